//! Velocities, accelerations and the pressure angle of a closed chain, from its screws.

use super::model::{Layout, Model, Motion, System, Twist, halves, twist};
use crate::geometry::V3;

/// How fast a screw changes when the link that carries it moves with `carrier`.
fn drift(carrier: &Twist, screw: &Twist) -> Twist {
    let ((spin, slide), (axis, moment)) = (halves(carrier), halves(screw));
    twist(spin.cross(&axis), spin.cross(&moment) + slide.cross(&axis))
}

/// The first two derivatives of every freedom by the input.
pub struct ChainRates {
    pub first: Motion,
    pub second: Motion,
}

impl ChainRates {
    pub fn new(layout: &Layout, input: &Motion, idle: &[Motion]) -> Option<Self> {
        let system = System::new(layout, input, idle);
        let first = system.solve(&Twist::zeros(), 1.0)?;
        let unforced = Self {
            second: Motion::zeros(first.len()),
            first,
        };
        let second = system.solve(&-unforced.link_motion(layout, layout.screws.len())[1], 0.0)?;
        Some(Self { second, ..unforced })
    }

    /// The twist of the link that follows the first `count` freedoms, and its rate.
    pub fn link_motion(&self, layout: &Layout, count: usize) -> [Twist; 2] {
        let (mut velocity, mut acceleration) = (Twist::zeros(), Twist::zeros());
        for (index, screw) in layout.screws.iter().enumerate().take(count) {
            acceleration +=
                screw * self.second[index] + drift(&velocity, screw) * self.first[index];
            velocity += screw * self.first[index];
        }
        [velocity, acceleration]
    }
}

pub fn point_rates([velocity, acceleration]: &[Twist; 2], point: &V3) -> [V3; 2] {
    let ((spin, slide), (spin_rate, slide_rate)) = (halves(velocity), halves(acceleration));
    let speed = slide + spin.cross(point);
    [
        speed,
        slide_rate + spin_rate.cross(point) + spin.cross(&speed),
    ]
}

/// The angle between the load that the passive joints pass to the output link and the best load that the last of
/// them could pass. For a ball or a planar pin, that is the angle between the force and the pin's velocity.
pub fn pressure_angle(model: &Model, layout: &Layout, [input, output]: [usize; 2]) -> Option<f64> {
    let count = model.links.len();
    let neighbour = [(output + count - 1) % count, (output + 1) % count]
        .into_iter()
        .find(|joint| *joint != input)?;
    let pin = layout.before(neighbour).translation.vector;
    let about_pin = |freedom: usize| {
        let (axis, moment) = halves(&layout.screws[freedom]);
        twist(axis, moment + axis.cross(&pin))
    };
    // Gram–Schmidt takes out of the output's twist whatever the passive joints can follow without a load.
    let (mut left, mut basis) = (about_pin(model.ports[1]), Vec::<Twist>::with_capacity(6));
    let mut remove = |freedoms: &mut dyn Iterator<Item = usize>| {
        for freedom in freedoms.filter(|freedom| !model.ports.contains(freedom)) {
            if let Some(new) = basis
                .iter()
                .fold(about_pin(freedom), |screw, old| {
                    screw - old * old.dot(&screw)
                })
                .try_normalize(1e-4)
            {
                left -= new * new.dot(&left);
                basis.push(new);
            }
        }
        left
    };
    let best = remove(&mut model.links[neighbour].freedoms.clone());
    let passed = remove(&mut (0..model.freedoms));
    (best.norm() > 1e-9).then(|| (best - passed).norm().atan2(passed.norm()))
}
