//! A plane or a surface of revolution, less what planes have cut away.

use super::{Carrier, Piece, Revolution, Support, contact};
use crate::geometry::tolerance::construction::INCIDENT;
use crate::geometry::{Plane, V3};

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Plane(Plane),
    Revolved(Box<Revolution>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    pub form: Form,
    /// Only what is on the side that each normal points to is kept.
    pub cuts: Vec<Plane>,
}

impl From<Plane> for Surface {
    fn from(plane: Plane) -> Self {
        Self {
            form: Form::Plane(plane),
            cuts: Vec::new(),
        }
    }
}

impl From<Revolution> for Surface {
    fn from(revolution: Revolution) -> Self {
        Self {
            form: Form::Revolved(Box::new(revolution)),
            cuts: Vec::new(),
        }
    }
}

impl Surface {
    pub fn carrier(&self) -> Carrier {
        match &self.form {
            Form::Plane(plane) => Carrier::Plane(*plane),
            Form::Revolved(revolution) => revolution.carrier,
        }
    }

    pub fn revolution(&self) -> Option<&Revolution> {
        match &self.form {
            Form::Plane(_) => None,
            Form::Revolved(revolution) => Some(revolution),
        }
    }

    /// It is known to cover all of its carrier.
    pub fn is_whole(&self) -> bool {
        self.cuts.is_empty() && self.revolution().is_none_or(Revolution::is_whole)
    }

    /// What is left of it on the side that the normal of `plane` points to.
    pub fn trimmed(&self, plane: &Plane) -> Self {
        let mut trimmed = self.clone();
        trimmed.cuts.push(*plane);
        trimmed
    }

    pub fn holds(&self, point: &V3) -> bool {
        let carrier = self.carrier();
        let tolerance = INCIDENT * carrier.size_with(point, 0.0);
        let is_on_form = match &self.form {
            Form::Plane(plane) => plane.height(point).abs() <= tolerance,
            Form::Revolved(revolution) => revolution.holds(point),
        };
        is_on_form && self.cuts.iter().all(|cut| cut.height(point) >= -tolerance)
    }

    /// As [`Self::holds`], for a point that is known to lie on its carrier.
    pub fn covers(&self, point: &V3) -> bool {
        self.is_whole() || self.holds(point)
    }

    /// Its point nearest to `point`; `None` if that part has been cut away or is not swept.
    pub fn foot(&self, point: &V3) -> Option<V3> {
        let foot = match &self.form {
            Form::Plane(plane) => plane.foot(point),
            Form::Revolved(revolution) => revolution.foot(point),
        };
        self.covers(&foot).then_some(foot)
    }

    /// A unit normal at `point`; `None` off the surface, and where it has none, as at an apex.
    pub fn normal(&self, point: &V3) -> Option<V3> {
        match &self.form {
            _ if !self.holds(point) => None,
            Form::Plane(plane) => Some(plane.normal),
            Form::Revolved(revolution) => revolution.normal(point),
        }
    }

    /// The parts that it covers of a `piece` on its carrier, and the points that it covers alone.
    pub fn clip(&self, piece: &Piece) -> (Vec<Piece>, Vec<V3>) {
        if self.is_whole() {
            return (vec![*piece], Vec::new());
        }
        let support = &piece.support;
        let mut breaks: Vec<f64> = piece.ends().collect();
        let mut add = |contacts: contact::Contacts| {
            breaks.extend(contacts.iter().flatten().map(|contact| contact.at));
        };
        for cut in &self.cuts {
            add(contact::with_surface(support, &Carrier::Plane(*cut)));
        }
        let border = self.revolution().map(Revolution::border);
        for edge in border.iter().flatten() {
            add(contact::with_curve(support, edge));
        }
        // An edge may have shrunk to a point on the axis, as at the apex of a cone.
        if let Some(revolution) = self.revolution() {
            add(contact::with_curve(
                support,
                &Support::Line(revolution.axis),
            ));
        }
        piece.split(&breaks, |point| self.holds(point))
    }
}
