//! How near links that share no joint come to each other.

use super::{Circuit, Mechanism, Skeleton};
use crate::geometry::{V3, parry, roots};

/// The narrowest gap between rods in one pose; negative where they run into each other.
#[derive(Clone, Debug)]
pub struct Gap {
    pub width: f64,
    /// On the centre lines of the two rods.
    pub between: [V3; 2],
    pub links: [String; 2],
}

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
        measured.min_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0)))?;
    Some(Gap {
        width: distance(&between) - 2.0 * rod_radius,
        between,
        links: [first.name.clone(), second.name.clone()],
    })
}

/// The gaps over a whole cycle.
#[derive(Clone, Debug)]
pub struct Clearance {
    pub least: Gap,
    pub time: f64,
    /// The ranges of time in which rods collide; a range may pass 1.
    pub collisions: Vec<[f64; 2]>,
}

impl Mechanism {
    /// The radius at which rods are drawn and checked unless the user gives one.
    pub fn usual_rod_radius(&self) -> f64 {
        crate::numbers::significant(self.solver().size() * 0.0075, 2)
            .parse()
            .unwrap_or(1.0)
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
            widths[*i] <= widths[(i + 1) % SAMPLES]
                && widths[*i] < widths[(i + SAMPLES - 1) % SAMPLES]
        };
        let mut valleys: Vec<usize> = (0..SAMPLES).filter(is_valley).chain([0]).collect();
        valleys.sort_by(|a, b| widths[*a].total_cmp(&widths[*b]));
        let floors = valleys.iter().take(8).map(|&i| {
            roots::minimum(
                width,
                (i as f64 - 1.0) / SAMPLES as f64,
                (i + 1) as f64 / SAMPLES as f64,
            )
        });
        let (time, least) = floors.min_by(|a, b| a.1.total_cmp(&b.1))?;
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
