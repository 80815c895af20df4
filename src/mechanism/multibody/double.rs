//! Circuits along which two assemblies coincide, as when a coupler stays parallel to the crank axis.
//!
//! The Jacobian is singular all along such a circuit, and shows a freedom that is not there.
//! Holding a joint that rests on the circuit makes the equations regular again. One on which no
//! joint rests is not followed.

use super::closure::{Condition, Equations};
use super::layout::Layout;
use super::linear::Vector;
use super::mobility::Freedoms;
use super::model::Model;
use crate::geometry::tolerance::multibody::{CLOSED, REGULAR};

/// How far a held joint is shifted to see the loops open. They open by its square.
const SHIFT: f64 = 2e-5;
/// How far the circuit is tried, to see that the joint rests.
const TRIAL: f64 = 0.05;

/// `held` with one more condition, under which a layout next to `seed` has one regular freedom;
/// and that layout. `None` if `seed` is not on a double circuit.
pub fn deflate(
    model: &Model,
    held: &[Condition],
    seed: &Layout,
) -> Option<(Vec<Condition>, Layout)> {
    if Freedoms::at(&Equations::new(model, held), seed, REGULAR)
        .moving
        .len()
        != 2
    {
        return None;
    }
    let joints = model.joints.iter().filter(|joint| !joint.is_ball());
    let mut freedoms = joints.flat_map(|joint| joint.freedoms.clone());
    freedoms.find_map(|freedom| hold(model, held, seed, freedom))
}

fn hold(
    model: &Model,
    held: &[Condition],
    seed: &Layout,
    freedom: usize,
) -> Option<(Vec<Condition>, Layout)> {
    let shifted = |shift: f64| {
        let mut normal = Vector::zeros(seed.state.len());
        normal[freedom] = 1.0;
        let offset = seed.state[freedom] + shift;
        [held, &[Condition::Plane { normal, offset }]].concat()
    };
    let left = Freedoms::at(&Equations::new(model, &shifted(0.0)), seed, REGULAR);
    let [heading] = &left.moving[..] else {
        return None;
    };
    let closed = |shift: f64, distance: f64| {
        let start = seed.moved(model, &(heading * distance));
        let plane =
            |motion| Condition::plane(model.coordinate_rate(&start.state, motion), &start.state);
        let conditions: Vec<Condition> = ([heading].into_iter().chain(&left.idle))
            .map(plane)
            .chain(shifted(shift))
            .collect();
        let equations = Equations::new(model, &conditions);
        let layout = equations.correct(start).layout;
        (equations.error(&layout), layout)
    };
    // The seed is known only to the root of the rounding error. Two openings locate it sharply.
    let middle = |reach: f64| {
        let [below, above] = [-reach, reach].map(|shift| closed(shift, 0.0).0.sqrt());
        // A true second freedom would follow the shift.
        let opens = below.min(above).powi(2) > 0.1 * CLOSED;
        opens.then(|| reach * (below - above) / (below + above))
    };
    // Richardson's extrapolation takes out the error that goes with the square of the reach.
    let shift = (4.0 * middle(SHIFT)? - middle(2.0 * SHIFT)?) / 3.0;
    let rests = closed(shift, TRIAL).0 < CLOSED;
    rests.then(|| (shifted(shift), closed(shift, 0.0).1))
}
