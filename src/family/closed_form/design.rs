//! A design that is a table of dimensions, and how a file holds one.

use crate::document::{Kind, Reader, dimensions, link_points};
use crate::error::Result;
use crate::language::t;
use crate::mechanism::two_pivot::{Coupler, Geometry, TwoPivot};
use crate::mechanism::{Circuit, Design, Dimension, LinkPoint, Parameter, Solver, Specification};
use serde_json::{Map, Value, json};

/// A family whose dimensions give a crank circle, an output circle and a coupler.
#[derive(Debug)]
pub struct ClosedForm {
    pub id: &'static str,
    pub dimensions: &'static [Dimension],
    pub geometry: fn(&Dimensions) -> Geometry,
}

impl PartialEq for ClosedForm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

#[derive(Clone, PartialEq)]
pub struct Dimensions {
    family: &'static ClosedForm,
    /// In the order of [`ClosedForm::dimensions`].
    values: Vec<f64>,
    points: Vec<LinkPoint>,
}

impl std::fmt::Debug for Dimensions {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} {:?}", self.family.id, self.values)
    }
}

impl ClosedForm {
    pub fn with(&'static self, values: &[f64]) -> Dimensions {
        Dimensions {
            family: self,
            values: values.to_vec(),
            points: Vec::new(),
        }
    }

    /// The dimensions of `design`, if it is of this family.
    pub fn of<'a>(&self, design: &'a Design) -> Option<&'a Dimensions> {
        design
            .get::<Dimensions>()
            .filter(|found| found.family == self)
    }
}

impl Dimensions {
    pub fn numbers<const N: usize>(&self) -> [f64; N] {
        std::array::from_fn(|index| self.values[index])
    }

    pub fn geometry(&self) -> Geometry {
        (self.family.geometry)(self)
    }

    /// A link's x axis runs along it, so a point off that axis turns with the link's spin.
    fn spin_warnings(&self) -> impl Iterator<Item = String> {
        let geometry = self.geometry();
        let spins = matches!(geometry.coupler, Coupler::Rod(_)) && !geometry.planar;
        let off_axis = |point: &&LinkPoint| point.link == 1 && point.at.yz().norm() > 0.0;
        let loose = self.points.iter().filter(off_axis).filter(move |_| spins);
        loose.map(|point| t!("coupler-point-spins", name = point.name))
    }
}

impl Specification for Dimensions {
    fn parameters(&self) -> Vec<Parameter> {
        Parameter::list(self.family.dimensions, &self.values)
    }

    fn set(&mut self, index: usize, value: f64) {
        self.values[index] = value;
    }

    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        let (solver, circuits) = TwoPivot::solve(self.geometry(), &self.points);
        (Box::new(solver), circuits)
    }

    fn two_pivot(&self) -> Option<Geometry> {
        Some(self.geometry())
    }

    fn joint_names(&self) -> Vec<String> {
        let names = self.geometry().joint_names();
        names.iter().map(|name| (*name).to_owned()).collect()
    }

    fn link_points(&self) -> &[LinkPoint] {
        &self.points
    }

    fn link_points_mut(&mut self) -> Option<&mut Vec<LinkPoint>> {
        Some(&mut self.points)
    }
}

impl Kind for ClosedForm {
    fn id(&self) -> &'static str {
        self.id
    }

    fn keys(&self) -> &'static [&'static str] {
        &["dimensions", "points"]
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design> {
        let mut design = self.with(&dimensions::read(reader, self.dimensions, |_, _| None)?);
        // Files of format 1 may hold anything under this key, and must still open.
        match link_points::read(reader, &design.joint_names()) {
            Ok(points) => design.points = points,
            Err(fault) => reader.warnings.push(t!("coupler-points-unused", fault)),
        }
        reader.warnings.extend(design.spin_warnings());
        Ok(design.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        dimensions::write(design, top);
        link_points::write(design.link_points(), top);
    }

    fn schema(&self) -> Value {
        json!({
            "required": ["dimensions"],
            "properties": {
                "dimensions": dimensions::schema(self.dimensions, |_| true),
                "points": link_points::schema(),
            },
        })
    }
}
