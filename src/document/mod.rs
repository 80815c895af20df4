//! Reading, checking and saving the user's file.

pub mod dimensions;
pub mod encoding;
pub mod examples;
pub mod fields;
mod json;
mod kind;
pub mod link_points;
pub mod quantity;
mod read;
mod readout;
mod save;
pub mod schema;
mod steps;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;
pub mod translation;
mod unused;
mod view;

pub use encoding::Encoding;
pub use kind::{Kind, Reader};
pub use readout::Readout;
pub use steps::Play;
#[cfg(any(test, feature = "viewer"))]
pub use view::Crop;
pub use view::{
    Anchor, Background, Callout, Camera, Clip, Direction, Distance, Hidden, Layer, MapColour,
    Position, Section, Style, Subject, Typeface, View,
};

use crate::construction::{Memory, Step};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::sweep::Axis;
use crate::mechanism::{Design, Parameter, Scale};
use std::collections::BTreeMap;
use std::path::Path;

/// The newest file format that this release reads, and the one it writes.
pub const FORMAT: u64 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub kind: &'static dyn Kind,
    pub design: Design,
    pub name: Option<String>,
    pub unit: Option<String>,
    pub rod_radius: Option<f64>,
    pub views: BTreeMap<String, View>,
    /// A construction of the user's own.
    pub steps: Vec<Step>,
    /// The crossings that its choices keep to while a dimension is dragged. It is not saved.
    pub followed: Memory,
    /// The dimension that moves in an animation, if one has been named. It is not saved.
    pub play: Option<Play>,
    /// Things in the file that were passed over but look like mistakes.
    pub warnings: Vec<String>,
    source: Option<std::sync::Arc<Source>>,
}

/// The text that a document was read from. Saving edits it, so comments and the user's own keys stay.
#[derive(Debug, PartialEq)]
struct Source {
    text: String,
    /// What it says, in the plain spelling.
    meaning: serde_json::Map<String, serde_json::Value>,
    /// The built-in example that it is, unless it came from a file.
    example: Option<&'static str>,
    /// The encoding that the user named for it.
    encoding: Option<Encoding>,
}

impl Document {
    pub fn new(kind: &'static dyn Kind, design: Design) -> Self {
        Self {
            kind,
            design,
            name: None,
            unit: None,
            rod_radius: None,
            views: BTreeMap::new(),
            steps: Vec::new(),
            followed: Memory::default(),
            play: None,
            warnings: Vec::new(),
            source: None,
        }
    }

    pub fn parse_among(kinds: &[&'static dyn Kind], text: &str) -> Result<Self> {
        Self::parse_source(kinds, text, examples::with_text(text), None)
    }

    fn parse_source(
        kinds: &[&'static dyn Kind],
        text: &str,
        example: Option<&'static str>,
        encoding: Option<Encoding>,
    ) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}');
        let mut document = read::document(kinds, &json::parse(text)?)?;
        let meaning = document.to_value();
        document.source = Some(
            Source {
                text: text.into(),
                meaning,
                example,
                encoding,
            }
            .into(),
        );
        Ok(document)
    }

    /// `encoding` is that of a file that is not Unicode. Without it one is guessed, with a warning,
    /// since saving writes every word of the file again, as UTF-8.
    pub fn read_among(
        kinds: &[&'static dyn Kind],
        path: &Path,
        encoding: Option<Encoding>,
    ) -> Result<Self> {
        let read = || -> Result<Self> {
            let decoded = text::decode(&crate::files::read(path)?, encoding)?;
            let mut document = Self::parse_source(kinds, &decoded.text, None, encoding)?;
            document.warnings.extend(decoded.warning());
            Ok(document)
        };
        read().map_err(|error| error.at(path.display()))
    }

    /// A path, or else the name of a built-in example.
    pub fn open_among(
        kinds: &[&'static dyn Kind],
        mech: &Path,
        encoding: Option<Encoding>,
    ) -> Result<Self> {
        match examples::find(mech) {
            Some(example) => Self::parse_among(kinds, example).map(|example| Self {
                steps: translation::translated(&example.steps),
                ..example
            }),
            None if mech.exists()
                || mech.components().count() > 1
                || mech.extension().is_some() =>
            {
                Self::read_among(kinds, mech, encoding)
            }
            None => {
                let names = examples::ALL.map(|(name, _)| name);
                let hint = fields::suggestion(&mech.to_string_lossy(), &names);
                Err(input_error!(
                    "document-not-found",
                    path = mech.display(),
                    hint,
                    names = names.join(", ")
                ))
            }
        }
    }

    /// The encoding that was named when its file was read.
    #[cfg(feature = "viewer")]
    pub fn named_encoding(&self) -> Option<Encoding> {
        self.source.as_ref()?.encoding
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        crate::files::write(path, self.to_text().as_bytes())
    }

    /// From now on, saving edits the text that `other` was read from, if that describes the same kind.
    #[cfg(feature = "viewer")]
    pub fn take_text_of(&mut self, other: &Self) {
        if self.kind == other.kind {
            self.source = other.source.clone();
        }
    }

    /// The same mechanism as another kind. Views and steps are of the old description, and go.
    pub fn restated(&self, kind: &'static dyn Kind, design: Design) -> Self {
        Self {
            kind,
            design,
            views: BTreeMap::new(),
            steps: Vec::new(),
            ..self.clone()
        }
    }

    /// The index and description of the dimension called `name`, in any spelling.
    pub fn parameter(&self, name: &str) -> Result<(usize, Parameter)> {
        let parameters = self.design.parameters();
        // Names that the user has chosen have only their own spelling.
        let wanted = match self.kind.has_links() {
            true => fields::plain_key(name),
            false => name.trim().to_owned(),
        };
        let names: Vec<&str> = parameters
            .iter()
            .map(|parameter| parameter.name.as_str())
            .collect();
        match names.iter().position(|name| *name == wanted) {
            Some(index) => Ok((index, parameters[index].clone())),
            None => Err(input_error!(
                "document-no-dimension",
                name,
                hint = fields::suggestion(name, &names),
                names = names.join(", ")
            )),
        }
    }

    /// Sets a dimension from text such as "45", "45,5", "45 mm" or "60°".
    pub fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let (index, parameter) = self.parameter(name)?;
        let mut unit = self.unit.clone();
        let value = quantity::measure(text, parameter.measure, &mut unit)
            .map_err(|error| error.at(&parameter.name))?;
        self.design.set(index, value);
        self.unit = unit;
        Ok(())
    }

    /// Reads "a=10:60:100", or "a=10:60" if there is a `usual_count`.
    pub fn axis(&self, text: &str, usual_count: Option<u64>) -> Result<Axis> {
        let shape = || match usual_count {
            Some(_) => input_error!("document-not-a-range", text),
            None => input_error!("document-not-an-axis", text),
        };
        let (name, range) = text.split_once('=').ok_or_else(shape)?;
        let (parameter, Parameter { measure, name, .. }) = self.parameter(name)?;
        let value = |text| {
            quantity::measure(text, measure, &mut self.unit.clone())
                .map_err(|error| error.at(&name))
        };
        let (from, to, count) = match (range.split(':').collect::<Vec<_>>().as_slice(), usual_count)
        {
            (&[from, to], Some(count)) => (from, to, count),
            (&[from, to, count], _) => (
                from,
                to,
                quantity::count(count, 1..=crate::mechanism::sweep::MOST_ROWS)
                    .map_err(|error| error.at(t!("document-axis-count")))?,
            ),
            _ => return Err(shape()),
        };
        Ok(Axis {
            parameter,
            from: value(from)?,
            to: value(to)?,
            count,
        })
    }

    /// Reads the position of a joint: an angle, or a length if it slides.
    pub fn position(&self, text: &str, scale: Scale) -> Result<f64> {
        if scale == Scale::Angle {
            quantity::angle(text)
        } else {
            quantity::length(text, &mut self.unit.clone())
        }
    }

    /// A saved view by its exact name, or else by one that differs only in case.
    pub fn view(&self, name: &str) -> Option<&View> {
        self.views.get(name).or_else(|| {
            self.views
                .iter()
                .find(|(saved, _)| saved.to_lowercase() == name.to_lowercase())
                .map(|(_, view)| view)
        })
    }

    /// The unit of length as people read it, if the document has one.
    pub fn shown_unit(&self) -> Option<&str> {
        self.unit.as_deref().map(quantity::unit_symbol)
    }

    /// The unit of length for the headings of reports and figures.
    pub fn unit_symbol(&self) -> &str {
        self.shown_unit().unwrap_or(t!("unit-unnamed"))
    }

    /// The unit of length for the headings of CSV, which is the same in every language.
    pub fn unit_name(&self) -> &str {
        self.unit.as_deref().unwrap_or("units")
    }

    /// A length with its unit, if the document has one.
    pub fn length(&self, value: f64, digits: usize) -> String {
        format!(
            "{} {}",
            crate::numbers::significant(value, digits),
            self.shown_unit().unwrap_or_default()
        )
        .trim_end()
        .to_owned()
    }

    /// Its name. That of a built-in example is in the language in use, until the user changes it.
    pub fn shown_name(&self) -> Option<&str> {
        let name = self.name.as_deref()?;
        let is_as_read =
            |source: &&Source| source.meaning.get("name").is_some_and(|read| read == name);
        let example = self
            .source
            .as_deref()
            .filter(is_as_read)
            .and_then(|source| source.example);
        Some(example.and_then(examples::title).unwrap_or(name))
    }

    /// The name, or failing that the kind.
    pub fn title(&self) -> &str {
        self.shown_name().unwrap_or(self.kind.id())
    }
}

/// A dimension's name as it is printed: α for alpha, l₀ for l0.
pub fn symbol(name: &str) -> String {
    let greek = fields::GREEK
        .iter()
        .fold(name.to_owned(), |name, (letter, spelt)| {
            name.replace(spelt, letter)
        });
    let stem = greek.trim_end_matches(|letter: char| letter.is_ascii_digit());
    format!(
        "{}{}",
        stem.replace('_', " "),
        greek[stem.len()..]
            .parse()
            .map(crate::numbers::subscript)
            .unwrap_or_default()
    )
}
