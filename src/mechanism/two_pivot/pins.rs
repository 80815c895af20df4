//! The assemblies at one crank angle, and the motion of their joints. Every pose comes from here,
//! and nothing here allocates.

use super::closure::Arm;
use super::{Coupler, Geometry, TwoPivot};
use crate::geometry::tolerance::{ABOVE_CRANK_PIN, SAME_POSE};
use crate::geometry::{Circle, Roots, Sphere, Torus, V3, angle};
use crate::mechanism::pose::{Jet, Moving, PointState, constant};
use crate::mechanism::{LinkPoint, Rates};
use arrayvec::ArrayVec;
use num_dual::DualNum;

pub const MOST_JOINTS: usize = 5;

/// The moving joints of a pose, without names.
pub struct BarePose {
    pub psi: f64,
    pub rates: Rates,
    pub(super) crank_pin: PointState,
    /// C of a hinged coupler.
    pub(super) hinge: Option<PointState>,
    pub(super) output_pin: PointState,
}

/// The output can turn while the crank stands, so its assemblies cannot be listed.
#[derive(Debug)]
pub struct FreeOutput;

/// An output angle, in the form in which it was found.
#[derive(Clone, Copy)]
enum Found {
    Angle(f64),
    CosineAndSine([f64; 2]),
}

impl Found {
    #[inline]
    fn angle(self) -> f64 {
        match self {
            Self::Angle(psi) => psi,
            Self::CosineAndSine([cos, sin]) => angle::positive(libm::atan2(sin, cos)),
        }
    }

    #[inline]
    fn arm(self, output: &Circle) -> Arm {
        match self {
            Self::Angle(psi) => Arm::at(output, psi),
            Self::CosineAndSine(direction) => Arm::new(output, direction),
        }
    }
}

impl Geometry {
    /// The pose in which the arms close the loop. `free_direction` is asked for the direction of BC
    /// if they leave that open.
    #[inline(always)]
    pub(super) fn bare_pose(
        &self,
        [crank, output]: [&Arm; 2],
        psi: f64,
        rates: Rates,
        free_direction: impl FnOnce() -> V3,
    ) -> BarePose {
        let crank_pin = crank.pin(&self.crank.centre, Some([1.0, 0.0]));
        let output_pin = output.pin(&self.output.centre, rates.finite());
        let hinge = match self.coupler {
            Coupler::Rod(_) => None,
            Coupler::Hinged { b, .. } => self.hinge(b, crank_pin, output_pin).or_else(|| {
                let at = crank_pin.at + free_direction().normalize() * b;
                Some(PointState { at, rates: None })
            }),
        };
        BarePose {
            psi,
            rates,
            crank_pin,
            hinge,
            output_pin,
        }
    }

    /// In the order of [`Self::joint_names`].
    #[inline(always)]
    fn for_each_joint<'a>(&self, pose: &BarePose, mut visit: impl FnMut(&'a str, PointState)) {
        let [pin, pivot] = self.output_names();
        visit("A", PointState::fixed(self.crank.centre));
        visit("B", pose.crank_pin);
        if let Some(hinge) = pose.hinge {
            visit("C", hinge);
        }
        visit(pin, pose.output_pin);
        visit(pivot, PointState::fixed(self.output.centre));
    }

    /// Visits the joints and then the link points, with their names.
    #[inline(always)]
    pub fn for_each_point<'a>(
        &self,
        pose: &BarePose,
        link_points: &'a [LinkPoint],
        mut visit: impl FnMut(&'a str, PointState),
    ) {
        self.for_each_joint(pose, &mut visit);
        if !link_points.is_empty() {
            let mut joints = ArrayVec::<_, MOST_JOINTS>::new();
            self.for_each_joint(pose, |_, joint| joints.push(joint));
            for point in link_points {
                visit(&point.name, self.link_point(point, &joints));
            }
        }
    }

    /// Whether two output arms that close the loop with this crank put every joint in the same place.
    #[inline]
    fn is_one_assembly(&self, crank: &Arm, outputs: [&Arm; 2]) -> bool {
        let limit = (SAME_POSE * self.reach()).powi(2);
        let coincide = |[a, b]: [V3; 2]| (a - b).norm_squared() < limit;
        let hinge = |output| {
            let pose = self.bare_pose([crank, output], f64::NAN, Rates::Undecided, || crank.radial);
            pose.hinge.unwrap_or(pose.crank_pin).at
        };
        coincide(outputs.map(|output| output.radial)) && coincide(outputs.map(hinge))
    }

    /// C of a hinged coupler, at the distance `length` from B; `None` if D is right above B.
    fn hinge(&self, length: f64, b: PointState, d: PointState) -> Option<PointState> {
        let from = b.path();
        let span = d.path() - from;
        let part = |side: Moving| side * span.dot(&side);
        let level_span = part(constant(&self.crank.x)) + part(constant(&self.crank.y));
        let width = level_span.dot(&level_span).sqrt();
        (width.re > ABOVE_CRANK_PIN * self.reach()).then(|| {
            // BC points at the foot of D, or away from it.
            let link = level_span / width * Jet::from_re(length);
            let [towards, away] = [from + link, from - link].map(|c| PointState::moving(&c));
            let miss = |c: &PointState| ((c.at - d.at).norm() - self.last_link()).abs();
            std::cmp::min_by(towards, away, |a, b| miss(a).total_cmp(&miss(b)))
        })
    }
}

impl TwoPivot {
    /// Visits the output angles that close the loop with the crank pin at `centre`, a double root once.
    #[inline(always)]
    fn for_each_output(&self, centre: V3, mut visit: impl FnMut(Found)) -> Result<(), FreeOutput> {
        let Geometry { crank, output, .. } = &self.geometry;
        match self.closure.coupler {
            Coupler::Rod(radius) => {
                let (power, scale) = output.power_about(&Sphere { centre, radius });
                if power.vanishes(scale) {
                    return Err(FreeOutput);
                }
                power.for_each_root(scale, |direction, _| visit(Found::CosineAndSine(direction)));
            }
            Coupler::Hinged { b, c } => {
                let spine = Circle {
                    centre,
                    radius: b,
                    ..*crank
                };
                let Roots::At(hits) = (Torus { spine, tube: c }).cross_circle(output) else {
                    return Err(FreeOutput);
                };
                hits.iter().for_each(|hit| visit(Found::Angle(hit.angle)));
            }
        }
        Ok(())
    }

    /// Calls `visit` with the crank pin and the output pin of each assembly: once at a dead point,
    /// and never if the output can turn freely at `phi`.
    #[inline]
    pub fn for_each_position(&self, phi: f64, mut visit: impl FnMut([f64; 3], [f64; 3])) {
        let Geometry { crank, output, .. } = &self.geometry;
        let crank_pin = crank.centre + Arm::at(crank, phi).radial;
        let _free = self.for_each_output(crank_pin, |found| {
            let output_pin = output.centre + found.arm(output).radial;
            visit(crank_pin.into(), output_pin.into());
        });
    }

    /// Visits every assembly at `phi` once, by ascending ψ as it is reported. Where D is right above
    /// B, BC is laid along the crank.
    #[inline]
    pub fn for_each_assembly(
        &self,
        phi: f64,
        mut visit: impl FnMut(&BarePose),
    ) -> Result<(), FreeOutput> {
        let geometry = &self.geometry;
        let crank = Arm::at(&geometry.crank, phi);
        let mut outputs = ArrayVec::<(f64, Arm, Rates), 4>::new();
        self.for_each_output(geometry.crank.centre + crank.radial, |found| {
            // The rates do not wait for the angle, so the processor works on both at once.
            let output = found.arm(&geometry.output);
            let rates = self.closure.rates([&crank, &output]);
            outputs.push((found.angle(), output, rates));
        })?;
        outputs.sort_unstable_by(|a, b| angle::reported(a.0).total_cmp(&angle::reported(b.0)));
        for (index, (psi, output, rates)) in outputs.iter().enumerate() {
            let is_same = |(_, other, _): &(f64, Arm, Rates)| {
                geometry.is_one_assembly(&crank, [other, output])
            };
            if !outputs[..index].iter().any(is_same) {
                visit(&geometry.bare_pose([&crank, output], *psi, *rates, || crank.radial));
            }
        }
        Ok(())
    }
}
