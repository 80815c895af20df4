//! How near links that share no joint come to each other.

use super::{Circuit, Mechanism, Scale, Skeleton};
use crate::geometry::tolerance::SAME_POSE;
use crate::geometry::{V3, parry, roots};

/// The narrowest gap between rods in one pose; negative where they run into each other.
#[derive(Clone, Debug)]
pub struct Gap {
    pub width: f64,
    /// On the centre lines of the two rods.
    pub between: [V3; 2],
    pub links: [String; 2],
}

/// `None` if all links share joints. A gap that cannot be measured counts as the narrowest, and is NaN.
pub fn narrowest(skeleton: &Skeleton, rod_radius: f64) -> Option<Gap> {
    let pairs = skeleton
        .bars
        .iter()
        .flat_map(|first| skeleton.bars.iter().map(move |second| (first, second)));
    let apart = pairs.filter(|(first, second)| skeleton.apart.contains(&[first.link, second.link]));
    let measured = apart.map(|(first, second)| {
        (
            parry::nearest_points(&first.ends, &second.ends),
            first,
            second,
        )
    });
    let distance = |points: &[V3; 2]| (points[0] - points[1]).norm();
    let (between, first, second) =
        measured.min_by(|a, b| nan_first(distance(&a.0), distance(&b.0)))?;
    Some(Gap {
        width: distance(&between) - 2.0 * rod_radius,
        between,
        links: [first.name.clone(), second.name.clone()],
    })
}

fn nan_first(a: f64, b: f64) -> std::cmp::Ordering {
    b.is_nan().cmp(&a.is_nan()).then(a.total_cmp(&b))
}

/// The gaps over a whole cycle.
#[derive(Clone, Debug)]
pub struct Clearance {
    pub least: Gap,
    pub time: f64,
    /// The ranges of time in which rods collide; a range may pass 1.
    pub collisions: Vec<[f64; 2]>,
}

/// Which way the input moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Increasing,
    Decreasing,
    Both,
}

/// A range of the input in which rods collide.
#[derive(Clone, Copy, Debug)]
pub struct Collision {
    /// The input increases from the first to the second, whichever way it is passed.
    pub range: [f64; 2],
    pub heading: Heading,
    pub share_of_cycle: f64,
}

impl Clearance {
    /// The collisions by the `input` of their circuit. A range that is passed again is listed once.
    pub fn by_input(&self, circuit: &Circuit, input: Scale) -> Vec<Collision> {
        let mut listed: Vec<Collision> = Vec::new();
        for &[from, to] in &self.collisions {
            let range = circuit.input_range_during([from, to]);
            let turns_back =
                (to - from) * circuit.travel - (range[1] - range[0]) > SAME_POSE * input.unit();
            let heading = match circuit.heading((from + to) / 2.0) {
                _ if turns_back => Heading::Both,
                1.0 => Heading::Increasing,
                _ => Heading::Decreasing,
            };
            let is_same = |seen: &&mut Collision| {
                (0..2).all(|end| input.gap(seen.range[end], range[end]) < SAME_POSE)
            };
            if let Some(seen) = listed.iter_mut().find(is_same) {
                seen.share_of_cycle += to - from;
                if seen.heading != heading {
                    seen.heading = Heading::Both;
                }
            } else {
                listed.push(Collision {
                    range,
                    heading,
                    share_of_cycle: to - from,
                });
            }
        }
        listed
    }
}

impl Mechanism {
    /// The radius at which rods are drawn and checked unless the user gives one.
    pub fn usual_rod_radius(&self) -> f64 {
        crate::numbers::rounded(self.solver().size() * 0.0075, 2)
    }

    /// `None` for a planar mechanism, whose links pass each other in layers, or if all links share joints.
    pub fn clearance(&self, circuit: &Circuit, rod_radius: f64) -> Option<Clearance> {
        const SAMPLES: usize = 240;
        if self.solver().is_planar() {
            return None;
        }
        let gap = |time| {
            narrowest(
                &self.solver().skeleton(&self.pose(circuit, time)),
                rod_radius,
            )
        };
        gap(0.0)?;
        let width = |time| gap(time).map_or(f64::INFINITY, |gap| gap.width);
        let widths: Vec<f64> = (0..SAMPLES)
            .map(|i| width(i as f64 / SAMPLES as f64))
            .collect();
        // Rods pass each other quickly, so every valley is searched and not only the one that looks deepest.
        let is_valley = |i: &usize| {
            let [before, here, after] = [i + SAMPLES - 1, *i, i + 1].map(|i| widths[i % SAMPLES]);
            here.is_nan() || (here < before && here <= after)
        };
        let mut valleys: Vec<usize> = (0..SAMPLES).filter(is_valley).chain([0]).collect();
        valleys.sort_by(|a, b| nan_first(widths[*a], widths[*b]));
        let floors = valleys.iter().take(8).map(|&i| {
            roots::minimum(
                width,
                (i as f64 - 1.0) / SAMPLES as f64,
                (i + 1) as f64 / SAMPLES as f64,
            )
        });
        let (time, least) = floors.min_by(|a, b| nan_first(a.1, b.1))?;
        let collisions = if least < 0.0 {
            roots::negative_ranges(width, 1.0, SAMPLES, 0.0)
        } else {
            Vec::new()
        };
        Some(Clearance {
            least: gap(time)?,
            time: time.rem_euclid(1.0),
            collisions,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanism::{Event, Node, Scales};

    #[test]
    fn a_range_that_a_rocking_crank_passes_both_ways_is_listed_once() {
        let node = |(along, phi)| Node {
            along,
            phi,
            psi: 0.0,
            event: Event::Nothing,
        };
        let nodes = [(0.0, -1.0), (1.0, 1.0), (2.0, -1.0)].map(node);
        let circuit = Circuit::new(0, nodes.to_vec(), Scales::default());
        let clearance = Clearance {
            least: Gap {
                width: -1.0,
                between: [V3::zeros(); 2],
                links: Default::default(),
            },
            time: 0.25,
            collisions: vec![[0.2, 0.3], [0.55, 0.6], [0.7, 0.8], [0.95, 1.1]],
        };
        let listed = clearance.by_input(&circuit, Scale::Angle);
        let expected = [
            ([-0.2, 0.2, 0.2], Heading::Both),
            ([0.6, 0.8, 0.05], Heading::Decreasing),
            ([-1.0, -0.6, 0.15], Heading::Both),
        ];
        assert_eq!(listed.len(), expected.len());
        for (found, (numbers, heading)) in listed.iter().zip(expected) {
            let own = [found.range[0], found.range[1], found.share_of_cycle];
            let agree = (0..3).all(|index| (own[index] - numbers[index]).abs() < 1e-12);
            assert!(agree && found.heading == heading, "{found:?}");
        }
    }
}
