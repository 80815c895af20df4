//! Parts of a mesh, and their outlines.

use super::{Mesh, V3};
use std::collections::{BTreeMap, HashMap};

/// A place on the edge between two vertices, the lesser first; or at one vertex, given twice.
type Site = (u32, u32);

fn edges([a, b, c]: [u32; 3]) -> [(u32, u32); 3] {
    [(a, b), (b, c), (c, a)]
}

fn site(from: u32, to: u32) -> Site {
    (from.min(to), from.max(to))
}

impl Mesh {
    /// The part whose vertices are `inside`. `crossing` gives the share of the way from a vertex
    /// that is inside to one that is not at which the part ends. Vertices keep their numbers.
    pub fn part(&self, inside: &[bool], crossing: impl Fn(usize, usize) -> f64) -> Self {
        let mut kept = Self {
            points: self.points.clone(),
            normals: self.normals.clone(),
            triangles: Vec::new(),
        };
        let mut cut_edges = HashMap::new();
        for triangle in &self.triangles {
            let mut corners = arrayvec::ArrayVec::<u32, 4>::new();
            for (from, to) in edges(*triangle) {
                if inside[from as usize] {
                    corners.push(from);
                }
                if inside[from as usize] == inside[to as usize] {
                    continue;
                }
                corners.push(*cut_edges.entry(site(from, to)).or_insert_with(|| {
                    let [inner, outer] = if inside[from as usize] {
                        [from, to]
                    } else {
                        [to, from]
                    }
                    .map(|end| end as usize);
                    let share = crossing(inner, outer);
                    kept.points
                        .push(self.points[inner].lerp(&self.points[outer], share));
                    kept.normals
                        .push(self.normals[inner].lerp(&self.normals[outer], share));
                    kept.points.len() as u32 - 1
                }));
            }
            kept.triangles
                .extend((2..corners.len()).map(|i| [corners[0], corners[i - 1], corners[i]]));
        }
        kept
    }

    /// The part on which a smooth function of point and normal is not negative.
    pub fn part_above_zero(&self, value: impl Fn(&V3, &V3) -> f64) -> Self {
        let vertices = self.points.iter().zip(&self.normals);
        let values: Vec<f64> = vertices
            .map(|(point, normal)| value(point, normal))
            .collect();
        let inside: Vec<bool> = values.iter().map(|value| *value >= 0.0).collect();
        self.part(&inside, |inner, outer| {
            values[inner] / (values[inner] - values[outer])
        })
    }

    /// The part whose points pass a test. Its border is found by halving, to 1/64 of an edge; what
    /// lies wholly between vertices is missed.
    pub fn part_where(&self, test: impl Fn(&V3) -> bool) -> Self {
        let mut inside = vec![None; self.points.len()];
        for corner in self.triangles.as_flattened() {
            inside[*corner as usize].get_or_insert_with(|| test(&self.points[*corner as usize]));
        }
        let inside: Vec<bool> = inside
            .into_iter()
            .map(|passed| passed == Some(true))
            .collect();
        self.part_tested(&inside, test)
    }

    /// As [`Self::part_where`], when the test has already told which vertices are `inside`.
    pub fn part_tested(&self, inside: &[bool], test: impl Fn(&V3) -> bool) -> Self {
        self.part(inside, |inner, outer| {
            boundary(|share| test(&self.points[inner].lerp(&self.points[outer], share)))
        })
    }

    /// For each of the ascending `levels`, the closed outlines of the part on which `values`, one
    /// for each vertex, reach it. Outlines run as the triangles do, so holes run the other way.
    pub fn outlines(&self, values: &[f64], levels: &[f64]) -> Vec<Vec<Vec<V3>>> {
        let reached: Vec<usize> = values
            .iter()
            .map(|value| levels.partition_point(|level| level <= value))
            .collect();
        let reached = |vertex: u32| reached[vertex as usize];
        let mut onward = vec![BTreeMap::<Site, Vec<Site>>::new(); levels.len()];
        let mut link = |level: usize, from, to| onward[level].entry(from).or_default().push(to);
        for triangle in &self.triangles {
            let [a, b, c] = triangle.map(reached);
            for level in a.min(b).min(c)..a.max(b).max(c) {
                let crossing = |leaves: bool| {
                    let is_it = |&(from, to): &(u32, u32)| {
                        (reached(from) > level) == leaves && (reached(to) > level) != leaves
                    };
                    edges(*triangle)
                        .into_iter()
                        .find(is_it)
                        .map(|(from, to)| site(from, to))
                };
                if let (Some(exit), Some(entry)) = (crossing(true), crossing(false)) {
                    link(level, exit, entry);
                }
            }
        }
        for (from, to) in self.border() {
            for level in 0..reached(from).max(reached(to)) {
                let end = |vertex| {
                    if reached(vertex) > level {
                        (vertex, vertex)
                    } else {
                        site(from, to)
                    }
                };
                link(level, end(from), end(to));
            }
        }
        let place = |(from, to): Site, level: f64| {
            let [from, to] = [from as usize, to as usize];
            let share = if from == to {
                0.0
            } else {
                (level - values[from]) / (values[to] - values[from])
            };
            self.points[from].lerp(&self.points[to], share)
        };
        let chained = |(mut onward, level): (BTreeMap<Site, Vec<Site>>, &f64)| {
            let starts: Vec<Site> = onward.keys().copied().collect();
            let walk = |start| {
                let sites = std::iter::successors(Some(start), |at| onward.get_mut(at)?.pop());
                sites.map(|at| place(at, *level)).collect::<Vec<_>>()
            };
            starts
                .into_iter()
                .map(walk)
                .filter(|path| path.len() > 3)
                .collect()
        };
        onward.into_iter().zip(levels).map(chained).collect()
    }

    /// The closed outlines of the whole.
    pub fn outline(&self) -> Vec<Vec<V3>> {
        self.outlines(&vec![0.0; self.points.len()], &[0.0])
            .concat()
    }

    /// The edges that only one triangle has.
    fn border(&self) -> Vec<(u32, u32)> {
        let mut all: Vec<(u32, u32)> = self.triangles.iter().copied().flat_map(edges).collect();
        // One number compares faster than a pair.
        all.sort_unstable_by_key(|&(from, to)| {
            let (lesser, greater) = site(from, to);
            u64::from(lesser) << 32 | u64::from(greater)
        });
        let same = all.chunk_by(|a, b| site(a.0, a.1) == site(b.0, b.1));
        same.filter(|edges| edges.len() == 1)
            .map(|edges| edges[0])
            .collect()
    }
}

/// The share of the way at which a test that passes at 0 and fails at 1 changes, to 1/64.
pub fn boundary(passes: impl Fn(f64) -> bool) -> f64 {
    let halve = |share: f64, halving: i32| {
        share
            + 0.5f64
                .powi(halving)
                .copysign(if passes(share) { 1.0 } else { -1.0 })
    };
    (2..=6).fold(0.5, halve)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::PI;

    fn area(outlines: &[Vec<V3>]) -> f64 {
        let sides = outlines.iter().flat_map(|path| path.windows(2));
        sides.map(|ends| ends[0].cross(&ends[1]).z / 2.0).sum()
    }

    #[test]
    fn outlines_of_a_ring_hold_its_area_at_every_level() {
        let square = Mesh::grid(80, 80, [false; 2], |u, v| {
            (V3::new(4.0 * u - 2.0, 4.0 * v - 2.0, 0.0), V3::z())
        });
        let ring = square.part_where(|point| (1.0..1.9).contains(&point.norm()));
        let whole = PI * (1.9f64.powi(2) - 1.0);
        assert!((area(&ring.outline()) - whole).abs() < 0.01);
        let heights: Vec<f64> = ring.points.iter().map(|point| point.y).collect();
        let areas: Vec<f64> = ring
            .outlines(&heights, &[-3.0, 0.001, 3.0])
            .iter()
            .map(|level| area(level))
            .collect();
        assert!(
            (areas[0] - whole).abs() < 0.01
                && (areas[1] - whole / 2.0).abs() < 0.01
                && areas[2] == 0.0
        );
    }
}
