//! Dimensions that the user names, and how a file holds them.

use crate::construction::is_name;
use crate::document::fields::{self, number};
use crate::document::{Kind, Reader, quantity, schema};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::{Circuit, Design, Measure, Parameter, Pose, Skeleton, Solver};
use crate::mechanism::{Specification, Spot};
use serde_json::{Map, Value, json};

const MOST_DIMENSIONS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FreeDimensions(pub Vec<Parameter>);

/// A dimension that is named by one of these, perhaps with a number, is an angle.
const ANGLES: &str = "alpha beta gamma delta theta phi psi α β γ δ θ φ ψ";

fn names_an_angle(name: &str) -> bool {
    let mut words = name.split(|letter: char| !letter.is_alphabetic());
    (words.next()).is_some_and(|stem| ANGLES.split(' ').any(|angle| angle == stem))
}

impl FreeDimensions {
    /// Adds a dimension from text such as "45", "4.5 cm" or "60°".
    pub fn add(&mut self, name: &str, text: &str, unit: &mut Option<String>) -> Result<()> {
        if !is_name(name) {
            return Err(input_error!("free-dimension-name"));
        } else if self.0.iter().any(|known| known.name == name) {
            return Err(input_error!("free-dimension-repeated"));
        } else if self.0.len() >= MOST_DIMENSIONS {
            return Err(input_error!(
                "free-dimension-too-many",
                limit = MOST_DIMENSIONS
            ));
        }
        let may_be_length = quantity::length(text, &mut unit.clone()).is_ok();
        let is_angle = quantity::angle(text).is_ok() && (names_an_angle(name) || !may_be_length);
        let measure = if is_angle {
            Measure::Angle
        } else {
            Measure::Offset
        };
        self.0.push(Parameter {
            name: name.to_owned(),
            measure,
            meaning: "",
            value: quantity::measure(text, measure, unit)?,
        });
        Ok(())
    }
}

impl Specification for FreeDimensions {
    fn parameters(&self) -> Vec<Parameter> {
        self.0.clone()
    }

    fn set(&mut self, index: usize, value: f64) {
        self.0[index].value = value;
    }

    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        let lengths = self.0.iter().filter(|one| !one.measure.is_angle());
        let longest = lengths.map(|one| one.value.abs()).fold(0.0, f64::max);
        let size = if longest > 0.0 { 2.0 * longest } else { 1.0 };
        (Box::new(NoLinks { size }), Vec::new())
    }
}

/// The solver of what has nothing to solve.
#[derive(Debug)]
struct NoLinks {
    size: f64,
}

impl Solver for NoLinks {
    fn size(&self) -> f64 {
        self.size
    }

    fn pose(&self, spot: &Spot) -> Pose {
        self.open_pose(spot.phi)
    }

    fn open_pose(&self, phi: f64) -> Pose {
        Pose::open(phi, Vec::new())
    }

    fn skeleton(&self, _: &Pose) -> Skeleton {
        Skeleton::default()
    }

    fn why_it_cannot_move(&self) -> String {
        t!("construction-has-no-links").into()
    }

    fn is_planar(&self) -> bool {
        false
    }
}

pub struct ConstructionFile;

impl Kind for ConstructionFile {
    fn id(&self) -> &'static str {
        "construction"
    }

    fn keys(&self) -> &'static [&'static str] {
        &["dimensions"]
    }

    fn has_links(&self) -> bool {
        false
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design> {
        let mut dimensions = FreeDimensions::default();
        let given = reader.top.optional("dimensions", fields::object)?;
        for (name, value) in given.into_iter().flatten() {
            let text = fields::numeral(value);
            let added = text.and_then(|text| dimensions.add(name, &text, &mut reader.unit));
            let is_note = name.starts_with(['_', '$']) && !value.is_number();
            if !is_note {
                added.map_err(|error| error.at(format_args!("dimensions.{name}")))?;
            }
        }
        Ok(dimensions.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        let entry = |one: Parameter| {
            let needs_sign = one.measure.is_angle() && !names_an_angle(&one.name);
            let value = if needs_sign {
                format!("{}°", one.value).into()
            } else {
                number(one.value)
            };
            (one.name, value)
        };
        let entries = design.parameters().into_iter().map(entry);
        top.insert("dimensions".into(), entries.collect());
    }

    fn schema(&self) -> Value {
        let each = schema::quantity(Measure::Offset, "a number, a length or an angle");
        json!({"properties": {"dimensions": {"type": "object", "additionalProperties": each}}})
    }
}
