//! Three lists of the stationary positions, none derived from another or from the solver's: the
//! exact intersections, the turning points of ψ(φ) found by marching, and the construction on
//! meshes. They are paired off one to one, so a position that any of the four lacks shows.

mod marching;
mod mesh;
#[cfg(test)]
mod tests;

pub use mesh::{FACETS, MeshConstruction};

use super::arcs::Arcs;
use super::{Geometry, TwoPivot};
use crate::geometry::angle;
use crate::geometry::tolerance::{SAME_POSE, SAME_POSITION_ON_MESH, SAME_STATIONARY_POSITION};
use crate::mechanism::{Circuit, Landmark, Stop};
use std::sync::OnceLock;

/// A pair (φ, ψ).
pub type Angles = [f64; 2];

/// The distance between two pairs of angles, whole turns aside.
fn distance(a: Angles, b: Angles) -> f64 {
    angle::signed(a[0] - b[0]).hypot(angle::signed(a[1] - b[1]))
}

/// A way to find the stationary positions without the solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Exact,
    Marching,
    Mesh,
}

impl Method {
    /// The sharpest first.
    pub const ALL: [Self; 3] = [Self::Exact, Self::Marching, Self::Mesh];
}

/// A position in one method's list. Marching does not know its type.
#[derive(Clone, Copy, Debug)]
struct Found {
    stop: Option<Stop>,
    angles: Angles,
}

impl Found {
    fn of_type(stop: Stop, angles: Angles) -> Self {
        let stop = Some(stop);
        Self { stop, angles }
    }
}

/// A reason for lists to differ although none is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Explanation {
    /// Only the mesh is at odds with the others, at a near-tangency that its facets cannot resolve.
    CoarseMesh,
    /// The closure curve has a cusp here, or its branches touch, so dψ/dφ has no one value.
    SingularPose,
}

/// A stationary position that the solver or any method has found, with what each says of it.
#[derive(Clone, Copy, Debug)]
pub struct Check {
    /// `None` if the solver lacks it.
    pub landmark: Option<Landmark>,
    /// The type and the angles, from the first that has it: the solver, then [`Method::ALL`].
    pub stop: Option<Stop>,
    pub angles: Angles,
    answers: [Option<Angles>; 3],
    /// Why it is not in every list, if there is a harmless reason.
    pub explanation: Option<Explanation>,
}

impl Check {
    fn new(found: Found, landmark: Option<Landmark>) -> Self {
        Self {
            landmark,
            stop: found.stop,
            angles: found.angles,
            answers: [None; 3],
            explanation: None,
        }
    }

    /// `None` if the method's list lacks this position.
    pub fn answer(&self, method: Method) -> Option<Angles> {
        self.answers[method as usize]
    }

    /// The solver and all three methods have it.
    pub fn is_unanimous(&self) -> bool {
        self.landmark.is_some() && self.answers.iter().all(Option::is_some)
    }

    fn explain(&self, geometry: &Geometry) -> Option<Explanation> {
        let too_coarse = |stop| mesh::is_too_coarse(geometry, stop, self.angles);
        if self.is_unanimous() {
            None
        } else if self.only_the_mesh_differs() && self.stop.is_some_and(too_coarse) {
            Some(Explanation::CoarseMesh)
        } else {
            let [phi, psi] = self.angles;
            geometry
                .is_singular(phi, psi)
                .then_some(Explanation::SingularPose)
        }
    }

    fn only_the_mesh_differs(&self) -> bool {
        let has = |method| self.answer(method).is_some();
        let others = [
            self.landmark.is_some(),
            has(Method::Exact),
            has(Method::Marching),
        ];
        others == [!has(Method::Mesh); 3]
    }
}

/// The lists that take milliseconds to find, each made when it is first asked for.
#[derive(Debug, Default)]
pub(super) struct Lists {
    mesh: OnceLock<MeshConstruction>,
    turning_points: OnceLock<Vec<Angles>>,
}

/// The exact intersections, each once. One at which branches cross is no stationary position.
fn exact_positions(geometry: &Geometry) -> Vec<Found> {
    let mut positions: Vec<Found> = Vec::new();
    for stop in [Stop::Axial, Stop::External, Stop::Internal] {
        for found in geometry.construct(stop) {
            let angles = [found.phi, found.psi];
            let known = |other: &Found| distance(other.angles, angles) < SAME_POSE;
            if !geometry.is_singular(found.phi, found.psi) && !positions.iter().any(known) {
                positions.push(Found::of_type(stop, angles));
            }
        }
    }
    positions
}

/// Gives each check at most one of the positions that `method` has found, the nearest pairs first.
/// Each position that is left over becomes a check of its own.
fn pair_off(checks: &mut Vec<Check>, method: Method, positions: &[Found]) {
    let reach = match method {
        Method::Exact | Method::Marching => SAME_STATIONARY_POSITION,
        Method::Mesh => SAME_POSITION_ON_MESH,
    };
    let mut pairs = Vec::new();
    for (check, known) in checks.iter().enumerate() {
        for (position, found) in positions.iter().enumerate() {
            let gap = distance(known.angles, found.angles);
            // Beside the rim of a torus, positions of two types are nearer than a mesh can tell.
            let other_type = method == Method::Mesh && found.stop != known.stop;
            if gap < reach {
                pairs.push((if other_type { gap + reach } else { gap }, check, position));
            }
        }
    }
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut unpaired: Vec<Option<Found>> = positions.iter().copied().map(Some).collect();
    for (_, check, position) in pairs {
        let answer = &mut checks[check].answers[method as usize];
        if answer.is_none() {
            *answer = unpaired[position].take().map(|found| found.angles);
        }
    }
    for found in unpaired.into_iter().flatten() {
        let mut check = Check::new(found, None);
        check.answers[method as usize] = Some(found.angles);
        checks.push(check);
    }
}

/// One check for each of the solver's `landmarks`, in their order, and then one for each position
/// that only methods have. The `lists` are in the order of [`Method::ALL`].
fn compare(geometry: &Geometry, landmarks: &[Landmark], lists: &[Vec<Found>; 3]) -> Vec<Check> {
    let of_solver = |landmark: &Landmark| {
        let found = Found {
            stop: landmark.stop(),
            angles: [landmark.phi, landmark.psi],
        };
        Check::new(found, Some(*landmark))
    };
    let mut checks: Vec<Check> = landmarks.iter().map(of_solver).collect();
    for (method, list) in Method::ALL.into_iter().zip(lists) {
        pair_off(&mut checks, method, list);
    }
    for check in &mut checks {
        check.explanation = check.explain(geometry);
    }
    checks
}

impl TwoPivot {
    /// The construction done on meshes.
    pub fn mesh_construction(&self) -> &MeshConstruction {
        (self.lists.mesh).get_or_init(|| MeshConstruction::new(&self.geometry))
    }

    /// What each method finds in the whole mechanism, in the order of [`Method::ALL`].
    fn independent_lists(&self) -> [Vec<Found>; 3] {
        let march = || marching::turning_points(&self.geometry);
        let turning_points = self.lists.turning_points.get_or_init(march).iter();
        [
            exact_positions(&self.geometry),
            turning_points
                .map(|&angles| Found { stop: None, angles })
                .collect(),
            self.mesh_construction().positions.clone(),
        ]
    }

    /// One check for each stationary position of `circuit`, in order, and then one for each that
    /// the solver lacks. Such a one is given with the circuit that passes nearest to it, or with
    /// every circuit if none reaches its φ, so it is never lost.
    pub fn cross_check(&self, circuit: &Circuit) -> Vec<Check> {
        // A method's position may belong to another circuit, so all of them take part.
        let (_, mut others) = Arcs::join(&self.geometry);
        others.retain(|other| other.spot(0.0).path != circuit.spot(0.0).path);
        let all = [circuit].into_iter().chain(&others);
        let landmarks: Vec<Landmark> = all.flat_map(Circuit::stationary).copied().collect();
        let mut checks = compare(&self.geometry, &landmarks, &self.independent_lists());
        checks.drain(circuit.stationary().count()..landmarks.len());
        checks.retain(|check| {
            let gap = |circuit| self.output_gap(circuit, check.angles);
            check.landmark.is_some() || !others.iter().any(|other| gap(other) < gap(circuit))
        });
        checks
    }

    /// How near the output of `circuit` comes to ψ when its crank is at φ; infinite if it never is.
    fn output_gap(&self, circuit: &Circuit, [phi, psi]: Angles) -> f64 {
        let gap = |time| angle::signed(self.arcs.angles(&circuit.spot(time)).1 - psi).abs();
        let gaps = circuit.times_at(phi).into_iter().map(gap);
        gaps.min_by(f64::total_cmp).unwrap_or(f64::INFINITY)
    }
}
