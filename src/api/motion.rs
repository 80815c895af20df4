//! Assemblies in bulk, lent to the caller instead of allocated.

use super::Linkage;
use crate::geometry::V3;
use crate::mechanism::pose::PointState;
use crate::mechanism::two_pivot::{MOST_JOINTS, TwoPivot};
use crate::mechanism::{LinkPoint, Rates, Scales};
use arrayvec::ArrayVec;

/// One assembly with all its rates, as [`Linkage::for_each_motion`] lends it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Motion<'a> {
    /// The output angle.
    pub psi: f64,
    /// dψ/dφ; `None` at a dead point or where branches cross.
    pub dpsi: Option<f64>,
    /// d²ψ/dφ²; `None` where `dpsi` is.
    pub d2psi: Option<f64>,
    /// The joints, fixed ones too, and the named points; in the same order in every assembly.
    pub points: &'a [PointMotion<'a>],
}

/// A point with its derivatives by φ: its velocity and acceleration at a steady crank speed of 1 rad/s.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PointMotion<'a> {
    /// As in [`Assembly::points`](super::Assembly::points).
    pub name: &'a str,
    /// Its coordinates.
    pub position: [f64; 3],
    /// `None` if it is unbounded, or the position does not decide it.
    pub velocity: Option<[f64; 3]>,
    /// `None` where `velocity` is.
    pub acceleration: Option<[f64; 3]>,
}

impl<'a> Motion<'a> {
    fn new(psi: f64, rates: Rates, points: &'a [PointMotion<'a>]) -> Self {
        Self {
            psi,
            dpsi: rates.finite().map(|rates| rates[0]),
            d2psi: rates.finite().map(|rates| rates[1]),
            points,
        }
    }
}

impl<'a> PointMotion<'a> {
    #[inline]
    fn new(name: &'a str, state: PointState) -> Self {
        let coordinates = |vector: V3| [vector.x, vector.y, vector.z];
        Self {
            name,
            position: coordinates(state.at),
            velocity: state.rates.map(|rates| coordinates(rates[0])),
            acceleration: state.rates.map(|rates| coordinates(rates[1])),
        }
    }
}

impl Linkage {
    /// Calls `visit` with the index of each crank angle and each assembly there: those of
    /// [`Self::assemblies`], in the same order, with the rates of every point. An angle at which the
    /// mechanism does not close is passed over.
    ///
    /// It allocates nothing for a four-bar, an RSSR or a five-link, except at an angle where the output
    /// can turn while the crank stands. Other kinds are slower, and allocate for each assembly.
    ///
    /// Two assemblies that meet, at a dead point or where branches cross, are visited as one. It has
    /// every position, but ψ has no rates there, nor have the points that depend on ψ. At a crossing,
    /// the other kinds give the rates along one of the branches instead.
    ///
    /// ```
    /// let linkage = linkwright::Linkage::open("four-bar")?;
    /// let angles: Vec<f64> = (0..360).map(f64::from).collect();
    /// let mut fastest = 0.0_f64;
    /// linkage.for_each_motion(&angles, |_, motion| {
    ///     let pin = motion.points.iter().find(|point| point.name == "C");
    ///     if let Some([x, y, _]) = pin.and_then(|pin| pin.velocity) {
    ///         fastest = fastest.max(x.hypot(y));
    ///     }
    /// });
    /// assert!(fastest > 2.0);
    /// # Ok::<(), linkwright::Error>(())
    /// ```
    pub fn for_each_motion(&self, angles: &[f64], mut visit: impl FnMut(usize, &Motion)) {
        self.lend_motions(angles, &mut visit);
    }

    /// Not generic, so that it is optimised with this crate and not with the caller's.
    fn lend_motions(&self, angles: &[f64], visit: &mut dyn FnMut(usize, &Motion)) {
        let Scales { input, output } = self.mechanism.scales();
        let closed_form = self.mechanism.solver_if::<TwoPivot>();
        let mut points = ArrayVec::<PointMotion, { MOST_JOINTS + LinkPoint::MOST }>::new();
        for (index, angle) in angles.iter().enumerate() {
            if !angle.is_finite() {
                continue;
            }
            let phi = input.read(*angle);
            if let Some(solver) = closed_form {
                let listed = solver.for_each_assembly(phi, |pose| {
                    points.clear();
                    solver
                        .geometry
                        .for_each_point(pose, &solver.points, |name, state| {
                            points.push(PointMotion::new(name, state));
                        });
                    visit(
                        index,
                        &Motion::new(output.report(pose.psi), pose.rates, &points),
                    );
                });
                if listed.is_ok() {
                    continue;
                }
            }
            for pose in self.mechanism.assemblies(phi) {
                let points: Vec<PointMotion> = (pose.points.iter())
                    .map(|point| PointMotion::new(&point.name, point.state()))
                    .collect();
                visit(
                    index,
                    &Motion::new(output.report(pose.psi), pose.rates, &points),
                );
            }
        }
    }
}
