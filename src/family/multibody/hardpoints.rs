//! A spreadsheet's table of hardpoints, taken into a design or written from one.

use super::own_names::{self, Listed};
use crate::document::fields::{plain_key, suggestion};
use crate::document::table::{Row, Table};
use crate::document::{Document, Encoding, quantity, text};
use crate::error::{Result, input_error};
use crate::geometry::V3;
use crate::language::t;
use crate::mechanism::JointKind;
use crate::mechanism::multibody::{JointDesign, MultibodyDesign, PointDesign, Port};
use crate::report::csv::Dialect;
use std::io::Write;
use std::path::Path;

const AXES: [&str; 3] = ["x", "y", "z"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Column {
    Name,
    Kind,
    Link,
    At(usize),
    Axis(usize),
    SecondAxis(usize),
    Pitch,
}

/// A heading without the unit in its brackets, and that unit.
fn split_unit(heading: &str) -> (&str, &str) {
    let (words, unit) = heading.split_once(['(', '[', ',']).unwrap_or((heading, ""));
    (words, unit.trim_end_matches([')', ']', ' ']))
}

impl Column {
    fn headed(heading: &str) -> Option<Self> {
        // A Russian keyboard gives these for x and y.
        let key = plain_key(split_unit(heading).0)
            .replace('_', "")
            .replace('х', "x")
            .replace('у', "y");
        let starts = |words: &[&str]| words.iter().any(|word| key.starts_with(word));
        let axis = AXES.iter().position(|axis| key.ends_with(axis));
        match (axis, &key[..key.len() - usize::from(axis.is_some())]) {
            _ if starts(&["link", "body", "звено", "bənd"]) => Some(Self::Link),
            (Some(axis), "") => Some(Self::At(axis)),
            (Some(axis), "a" | "axis" | "ось" | "ox") => Some(Self::Axis(axis)),
            (Some(axis), "axis2" | "ось2" | "ox2") => Some(Self::SecondAxis(axis)),
            _ if starts(&["type", "kind", "тип", "növ"]) => Some(Self::Kind),
            _ if starts(&["pitch", "шаг", "addım"]) => Some(Self::Pitch),
            _ if starts(&[
                "name",
                "joint",
                "point",
                "hardpoint",
                "имя",
                "точка",
                "шарнир",
                "ad",
                "nöqtə",
            ]) =>
            {
                Some(Self::Name)
            }
            _ => None,
        }
    }
}

struct Hardpoints<'a> {
    table: Table,
    columns: Vec<Option<Column>>,
    unit: &'a mut Option<String>,
}

impl Hardpoints<'_> {
    /// The columns of this sort that `row` fills.
    fn filled(&self, row: &Row, wanted: Column) -> Vec<usize> {
        row.filled()
            .filter(|index| self.columns.get(*index) == Some(&Some(wanted)))
            .collect()
    }

    fn number(&mut self, row: &Row, column: Column) -> Result<Option<f64>> {
        let Some(&index) = self.filled(row, column).first() else {
            return Ok(None);
        };
        let unit = split_unit(self.table.heading(index)).1;
        let read = |cell: &str| match quantity::number(cell) {
            number if matches!(column, Column::Axis(_) | Column::SecondAxis(_)) => number,
            Ok(_) => quantity::length(&format!("{cell} {unit}"), self.unit),
            Err(_) => quantity::length(cell, self.unit),
        };
        self.table.read(row, index, read).map(Some)
    }

    /// Sets the coordinates that the row gives. Returns how many those are.
    fn vector(&mut self, row: &Row, column: fn(usize) -> Column, vector: &mut V3) -> Result<usize> {
        let given = [
            self.number(row, column(0))?,
            self.number(row, column(1))?,
            self.number(row, column(2))?,
        ];
        for (own, value) in vector.iter_mut().zip(given) {
            *own = value.unwrap_or(*own);
        }
        Ok(given.iter().flatten().count())
    }

    fn joint(&mut self, row: &Row, joint: &mut JointDesign, links: &[&str]) -> Result<()> {
        if let Some(&index) = self.filled(row, Column::Kind).first() {
            joint.kind = self
                .table
                .read(row, index, |cell| super::file::kind(&cell.into()))?;
        }
        for (own, link) in joint.links.iter_mut().zip(links) {
            (*link).clone_into(own);
        }
        for (column, axis) in [
            (Column::Axis as fn(_) -> _, &mut joint.axis),
            (Column::SecondAxis, &mut joint.axis2),
        ] {
            let mut given = V3::zeros();
            if self.vector(row, column, &mut given)? > 0 {
                *axis = given;
            }
        }
        joint.pitch = self.number(row, Column::Pitch)?.unwrap_or(joint.pitch);
        self.vector(row, Column::At, &mut joint.at).map(drop)
    }

    fn listed<'a>(&self, row: &'a Row) -> Result<Listed<'a>> {
        let cells = |column| (self.filled(row, column).into_iter()).map(|index| row.cell(index));
        let name = cells(Column::Name).next();
        let name = name.ok_or_else(|| input_error!("hardpoints-no-name", line = row.line))?;
        Ok((name, cells(Column::Link).collect()))
    }

    fn take(&mut self, row: &Row, design: &mut MultibodyDesign) -> Result<()> {
        let line = row.line;
        let (name, links) = self.listed(row)?;
        let has_kind = !self.filled(row, Column::Kind).is_empty();
        if design.place(name).is_none() {
            if self.vector(row, Column::At, &mut V3::zeros())? < 2 {
                return Err(input_error!("hardpoints-no-coordinates", line, name));
            }
            match links[..] {
                [first, second] if has_kind => design.joints.push(JointDesign::new(
                    name,
                    JointKind::Revolute,
                    [first, second],
                    V3::zeros(),
                )),
                [link] if !has_kind => design.points.push(PointDesign {
                    name: name.into(),
                    link: link.into(),
                    at: V3::zeros(),
                }),
                _ => {
                    let known = design.place_names();
                    let hint = suggestion(name, &known);
                    let listed = if known.is_empty() {
                        String::new()
                    } else {
                        format!(
                            " {}",
                            t!("hardpoints-known", names = with_links(design).join(", "))
                        )
                    };
                    return Err(input_error!(
                        "hardpoints-unknown",
                        line,
                        name,
                        hint = hint + &listed
                    ));
                }
            }
        }
        for point in design.points.iter_mut().filter(|point| point.name == name) {
            links
                .iter()
                .take(1)
                .for_each(|link| (*link).clone_into(&mut point.link));
            self.vector(row, Column::At, &mut point.at)?;
        }
        let mut joints = design.joints.iter_mut().filter(|joint| joint.name == name);
        joints.try_for_each(|joint| self.joint(row, joint, &links))
    }
}

/// The links tell a user with other names which joint is which.
fn with_links(design: &MultibodyDesign) -> Vec<String> {
    let joints = design
        .joints
        .iter()
        .map(|joint| format!("{} ({})", joint.name, joint.links.join("–")));
    joints
        .chain(
            design
                .points
                .iter()
                .map(|point| format!("{} ({})", point.name, point.link)),
        )
        .collect()
}

fn design_of(document: &Document) -> Result<&MultibodyDesign> {
    let design = document.design.get::<MultibodyDesign>();
    design.ok_or_else(|| input_error!("hardpoints-of-other-kind", kind = document.kind.id()))
}

/// Takes the table at `path` into the document. Returns what the user should be told.
pub fn load(document: &mut Document, path: &Path, encoding: Option<Encoding>) -> Result<String> {
    let design = design_of(document)?.clone();
    let take = || {
        let decoded = text::decode(&crate::files::read(path)?, encoding)?;
        let (design, remarks) = apply(design, &decoded.text, &mut document.unit)?;
        document.design = design.into();
        let said = Vec::from_iter([remarks].into_iter().chain(decoded.warning()));
        Ok(format!("{}: {}", path.display(), said.join(" ")))
    };
    take().map_err(|error: crate::Error| error.at(path.display()))
}

/// The table that [`load`] reads.
pub fn table(document: &Document) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    let written = write(&mut text, design_of(document)?, document.unit.as_deref());
    written.map_err(|cause| crate::Error::Output(cause.to_string()))?;
    Ok(text)
}

fn write(out: &mut dyn Write, design: &MultibodyDesign, unit: Option<&str>) -> std::io::Result<()> {
    let any = |is: fn(&JointDesign) -> bool| design.joints.iter().any(is);
    let has_axis = |joint: &JointDesign| joint.kind != JointKind::Spherical;
    let has_axis2 = |joint: &JointDesign| joint.kind == JointKind::Universal;
    let has_pitch = |joint: &JointDesign| joint.kind == JointKind::Helical;
    // The columns that no joint needs are left out from the right.
    let further = [(any(has_pitch), 7), (any(has_axis2), 6), (any(has_axis), 3)];
    let further = further
        .into_iter()
        .find_map(|(is_needed, count)| is_needed.then_some(count))
        .unwrap_or(0);
    let length = |name: &str| unit.map_or(name.to_owned(), |unit| format!("{name} ({unit})"));

    let mut csv = Dialect::default().writer(out);
    csv.texts(["name", "type", "link 1", "link 2"])?;
    csv.texts(AXES.map(length))?;
    let directions = ["axis", "axis2"].map(|key| AXES.map(|axis| format!("{key} {axis}")));
    csv.texts(
        directions
            .into_iter()
            .flatten()
            .chain([length("pitch")])
            .take(further),
    )?;
    csv.end_row()?;
    for joint in &design.joints {
        csv.texts([
            &joint.name,
            joint.kind.letter(),
            &joint.links[0],
            &joint.links[1],
        ])?;
        let axis = joint.axis.iter().map(|own| has_axis(joint).then_some(*own));
        let axis2 = joint
            .axis2
            .iter()
            .map(|own| has_axis2(joint).then_some(*own));
        let rest = axis
            .chain(axis2)
            .chain([has_pitch(joint).then_some(joint.pitch)]);
        csv.numbers(joint.at.iter().copied().map(Some).chain(rest.take(further)))?;
        csv.end_row()?;
    }
    for point in &design.points {
        csv.texts([&point.name, "", &point.link, ""])?;
        csv.numbers(
            point
                .at
                .iter()
                .copied()
                .map(Some)
                .chain(vec![None; further]),
        )?;
        csv.end_row()?;
    }
    csv.finish()
}

/// `design` with the rows of `text` taken in, and what the user should be told. Without headings
/// the columns are name, x, y, z. The result has been checked.
pub fn apply(
    mut design: MultibodyDesign,
    text: &str,
    unit: &mut Option<String>,
) -> Result<(MultibodyDesign, String)> {
    let table = Table::parse(text, |cell| {
        matches!(Column::headed(cell), Some(Column::At(_)))
    })?;
    let headings = table.heading.iter().flat_map(|row| &row.cells);
    let mut columns: Vec<Option<Column>> = headings.map(|cell| Column::headed(cell)).collect();
    if !columns.contains(&Some(Column::At(0))) {
        columns = [Column::Name, Column::At(0), Column::At(1), Column::At(2)]
            .map(Some)
            .into();
    } else if !columns.contains(&Some(Column::Name)) {
        columns[0].get_or_insert(Column::Name);
    }
    let rows = table.rows.clone();
    let mut remarks = vec![t!("hardpoints-taken", count = rows.len())];
    let unused = rows
        .iter()
        .flat_map(Row::filled)
        .filter(|index| columns.get(*index).is_none_or(Option::is_none));
    for index in std::collections::BTreeSet::from_iter(unused) {
        remarks.push(t!("hardpoints-column-unused", number = index + 1));
    }
    let mut hardpoints = Hardpoints {
        table,
        columns,
        unit,
    };
    let listed = rows.iter().map(|row| hardpoints.listed(row));
    let listed = listed.collect::<Result<Vec<_>>>()?;
    let renamings = own_names::renamings(&design, &listed);
    for [old, new] in &renamings {
        design.rename(old, new);
    }
    if !renamings.is_empty() {
        let pairs = Vec::from_iter(renamings.iter().map(|pair| pair.join(" → ")));
        remarks.push(t!("hardpoints-renamed", names = pairs.join(", ")));
    }
    let mut named = std::collections::BTreeSet::new();
    for (row, &(name, _)) in rows.iter().zip(&listed) {
        hardpoints.take(row, &mut design)?;
        if !named.insert(name) {
            return Err(input_error!("hardpoints-repeated", line = row.line, name));
        }
    }
    let kept = Vec::from_iter(
        design
            .place_names()
            .into_iter()
            .filter(|name| !named.contains(name)),
    );
    if !kept.is_empty() {
        remarks.push(t!("hardpoints-kept", names = kept.join(", ")));
    }
    if let (true, Some(first)) = (design.inputs.is_empty(), design.joints.first()) {
        remarks.push(t!("hardpoints-input", name = first.name));
        design.inputs.push(Port::joint(&first.name));
    }
    design.check().map(|()| (design, remarks.join(" ")))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FOUR_BAR: &str = "Name\tType\tLink 1\tLink 2\tX (cm)\tY (cm)\tZ (cm)\taxis x\taxis y\taxis z\tremark\n\
        A\tR\tframe\tcrank\t0\t0\t0\t0\t0\t1\tmotor\n\
        B\tR\tcrank\tcoupler\t0\t2,5\t0\t0\t0\t1\n\
        C\tS\tcoupler\trocker\t8\t6\t0\n\
        D\trevolute\trocker\tframe\t9\t0\t0\t0\t0\t1\n\
        P\t\tcoupler\t\t4\t7\t0\n";

    #[test]
    fn a_table_builds_a_mechanism_and_a_shorter_one_moves_its_joints() {
        let mut unit = Some("mm".to_owned());
        let (design, remarks) = apply(MultibodyDesign::default(), FOUR_BAR, &mut unit).unwrap();
        assert_eq!(
            remarks,
            "Took 5 rows. Column 11 was not used. A is the input."
        );
        assert_eq!(design.joints[1].at, V3::new(0.0, 25.0, 0.0));
        assert_eq!(design.joints[2].kind, JointKind::Spherical);
        assert_eq!(
            design.place("P"),
            Some(("coupler", V3::new(40.0, 70.0, 0.0)))
        );
        let mut paste = |text| apply(design.clone(), text, &mut unit).map(|(design, _)| design);
        let moved = paste("C;81,5;60;0\nP;1;2;3\n").unwrap();
        assert_eq!(
            [moved.joints[2].at, moved.points[0].at],
            [V3::new(81.5, 60.0, 0.0), V3::new(1.0, 2.0, 3.0)]
        );
        for (text, cause) in [
            ("C;1;2;3\nQ;1;2;3", "line 2: there is no joint"),
            ("C;1;#REF!;3", "error value"),
            ("C;1;2;3\nC;1;2;4", "a row already"),
        ] {
            let error = paste(text).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
