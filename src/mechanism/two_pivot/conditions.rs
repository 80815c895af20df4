//! Why a loop does not close.

use super::{Coupler, Geometry};
use crate::geometry::tolerance::{OUT_OF_REACH, ZERO_LENGTH};
use crate::geometry::{reject, roots};
use crate::language::{Message, t};
use crate::numbers::short;
use std::f64::consts::TAU;

/// One way in which a loop can fail to close.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    pub failure: Message,
    pub formula: &'static str,
}

impl std::fmt::Display for Condition {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} ({})", self.failure, self.formula)
    }
}

impl Geometry {
    /// By how much each of the three conditions of the sphere–plane construction is met at `phi`.
    fn margins(&self, phi: f64) -> [f64; 3] {
        let plane = self.output.plane();
        let b = self.crank.point(phi);
        let length = self.last_link();
        let height = plane.height(&b).abs();
        let section = (length * length - height * height).max(0.0).sqrt();
        let centres = (plane.foot(&b) - self.output.centre).norm();
        let reaches = length - height;
        // The circles are not blamed where there is no section to speak of.
        let circles = [
            section + self.output.radius - centres,
            centres - (section - self.output.radius).abs(),
        ];
        [reaches, circles[0].max(-reaches), circles[1].max(-reaches)]
            .map(|margin| margin / self.reach())
    }

    /// The first condition that fails at `phi`; `None` if the loop closes, or the family has no
    /// words for it.
    pub fn failed_condition(&self, phi: f64) -> Option<Condition> {
        let mut margins = self.conditions.iter().zip(self.margins(phi));
        margins.find_map(|(condition, margin)| condition.filter(|_| margin < 0.0))
    }

    /// Each condition that fails somewhere, with the ranges of φ over which it does. They come from
    /// a scan at every degree, which finds a narrower range only where the margin dips towards it.
    pub fn failures(&self) -> Vec<(Condition, Vec<[f64; 2]>)> {
        let ranges = |index: usize| {
            roots::negative_ranges(|phi| self.margins(phi)[index], TAU, 360, ZERO_LENGTH)
        };
        let failures = (0..3).filter_map(|index| Some((self.conditions[index]?, ranges(index))));
        failures.filter(|(_, ranges)| !ranges.is_empty()).collect()
    }

    /// For a mechanism with no circuit: the link at fault, and the length that it would need.
    pub(super) fn why_it_never_closes(&self) -> String {
        let axis = self.crank.axis();
        let a = self.crank.radius;
        let least = |measure: &dyn Fn(f64, f64) -> f64| {
            let at = |psi| {
                let pin = self.output.point(psi) - self.crank.centre;
                measure(reject(&pin, &axis).norm(), pin.dot(&axis))
            };
            roots::least(at, 0.0, TAU, 360).1
        };
        let rigid = t!("closure-rigid").to_owned();
        let slack = OUT_OF_REACH * self.reach();
        let length = short(self.last_link());
        match self.coupler {
            Coupler::Rod(rod) => {
                let nearest = least(&|radial, along| (radial - a).hypot(along));
                let farthest = -least(&|radial, along| -(radial + a).hypot(along));

                if nearest > rod + slack {
                    t!("closure-rod-short", length, distance = short(nearest))
                } else if farthest < rod - slack {
                    t!("closure-rod-long", length, distance = short(farthest))
                } else {
                    rigid
                }
            }
            Coupler::Hinged { b, c } => {
                let height = least(&|_, along| along.abs());
                let from_c = |radial: f64, along: f64| {
                    (radial.clamp((a - b).abs(), a + b) - radial).hypot(along)
                };
                let nearest = least(&from_c);
                let farthest = -least(&|radial, along| -(radial + a + b).hypot(along));

                if height > c + slack {
                    t!("closure-short-of-plane", length, distance = short(height))
                } else if nearest > c + slack {
                    t!("closure-hinged-short", length, distance = short(nearest))
                } else if farthest < c - slack {
                    t!("closure-hinged-long", length, distance = short(farthest))
                } else {
                    rigid
                }
            }
        }
    }
}
