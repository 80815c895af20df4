//! The text of an exchange file (ISO 10303-21), and the geometry that all shapes are placed by.

use crate::geometry::descriptive::{Line, Support};
use crate::geometry::{Circle, V3};
use std::fmt::{self, Display};

/// A string may take 32 769 bytes, and one letter up to 16.
const LONGEST_TEXT: usize = 2000;
/// A longer list has an entry on each line, since some readers limit the length of a line.
const LONGEST_ROW: usize = 8;

/// A reference to an entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(usize);

impl Display for Id {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "#{}", self.0)
    }
}

/// The shortest digits that read back as `value`, with the point that a real must have.
pub fn real(value: f64) -> String {
    let digits = format!("{value:?}");
    match digits.split_once('e') {
        Some((mantissa, power)) if mantissa.contains('.') => format!("{mantissa}E{power}"),
        Some((mantissa, power)) => format!("{mantissa}.E{power}"),
        None => digits,
    }
}

/// A quoted string in printable ASCII.
pub fn text(words: &str) -> String {
    let bytes_of = |letter: &char| match letter {
        ' '..='~' => 1,
        '\0'..='\u{ffff}' => 2,
        _ => 4,
    };
    let letters: Vec<char> = words.chars().take(LONGEST_TEXT).collect();
    let escaped = |run: &[char]| match bytes_of(&run[0]) {
        1 => String::from_iter(run)
            .replace('\\', r"\\")
            .replace('\'', "''"),
        bytes => {
            let code = |letter: &char| format!("{:01$X}", u32::from(*letter), 2 * bytes);
            let codes: String = run.iter().map(code).collect();
            format!(r"\X{bytes}\{codes}\X0\")
        }
    };
    let runs = letters.chunk_by(|a, b| bytes_of(a) == bytes_of(b));
    format!("'{}'", String::from_iter(runs.map(escaped)))
}

pub fn list(entries: impl IntoIterator<Item = impl Display>) -> String {
    let entries: Vec<String> = entries.into_iter().map(|one| one.to_string()).collect();
    let is_long = entries.len() > LONGEST_ROW;
    format!("({})", entries.join(if is_long { ",\n" } else { "," }))
}

pub fn truth(value: bool) -> &'static str {
    if value { ".T." } else { ".F." }
}

#[derive(Default)]
pub struct Exchange {
    data: String,
    count: usize,
}

impl Exchange {
    pub fn add(&mut self, entity: impl Display) -> Id {
        self.count += 1;
        self.data += &format!("#{}={entity};\n", self.count);
        Id(self.count)
    }

    pub fn named_point(&mut self, name: &str, at: &V3) -> Id {
        let coordinates = list(at.iter().copied().map(real));
        self.add(format!("CARTESIAN_POINT({},{coordinates})", text(name)))
    }

    pub fn point(&mut self, at: &V3) -> Id {
        self.named_point("", at)
    }

    fn direction(&mut self, direction: &V3) -> Id {
        let ratios = list(direction.iter().copied().map(real));
        self.add(format!("DIRECTION('',{ratios})"))
    }

    pub fn axis(&mut self, axis: &Line) -> Id {
        let origin = self.point(&axis.origin);
        let direction = self.direction(&axis.direction);
        self.add(format!("AXIS1_PLACEMENT('',{origin},{direction})"))
    }

    /// The centre and the axes of `frame`.
    pub fn placement(&mut self, frame: &Circle) -> Id {
        let centre = self.point(&frame.centre);
        let axis = self.direction(&frame.axis());
        let x = self.direction(&frame.x);
        self.add(format!("AXIS2_PLACEMENT_3D('',{centre},{axis},{x})"))
    }

    /// A whole line or circle, with the same parameter as ours.
    pub fn support(&mut self, name: &str, support: &Support) -> Id {
        let name = text(name);
        match support {
            Support::Line(line) => {
                let origin = self.point(&line.origin);
                let direction = self.direction(&line.direction);
                let vector = self.add(format!("VECTOR('',{direction},1.)"));
                self.add(format!("LINE({name},{origin},{vector})"))
            }
            Support::Circle(circle) => {
                let placement = self.placement(circle);
                let radius = real(circle.radius);
                self.add(format!("CIRCLE({name},{placement},{radius})"))
            }
        }
    }

    /// The date is fixed, so that the same model gives the same bytes.
    pub fn finish(self, title: &str) -> Vec<u8> {
        let title = text(title);
        let lines = [
            "ISO-10303-21;",
            "HEADER;",
            &format!("FILE_DESCRIPTION(({title}),'2;1');"),
            &format!("FILE_NAME({title},'1970-01-01T00:00:00',(''),(''),'','Linkwright','');"),
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
            "ENDSEC;",
            "DATA;",
            self.data.trim_end(),
            "ENDSEC;",
            "END-ISO-10303-21;\n",
        ];
        lines.join("\n").into_bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reals_have_a_point_and_strings_are_escaped() {
        let reals = [1.0, -0.25, 1e-7, 1.5e21].map(real);
        assert_eq!(reals, ["1.0", "-0.25", "1.E-7", "1.5E21"]);
        assert_eq!(
            text("l'a\\ əШ\n𝛼"),
            r"'l''a\\ \X2\02590428000A\X0\\X4\0001D6FC\X0\'"
        );
    }
}
