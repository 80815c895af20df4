//! A crank-rocker's fourth length from the other three and the time ratio k.

mod rejection;
pub mod report;
pub mod scene;

use super::grashof::{self, Class, triangle_angle};
use crate::error::{Result, input_error};
use crate::geometry::tolerance::four_bar as tolerance;
use crate::geometry::{Circle, V3, polynomial, roots};
use crate::numbers::short;
use rejection::Rejection;
use std::f64::consts::{PI, TAU};

/// Three lengths, the index of the fourth (whose entry is ignored), and the wanted k.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Problem {
    pub k: f64,
    pub lengths: [f64; 4],
    pub unknown: usize,
    /// The greatest pressure angle allowed, in radians.
    pub pressure_limit: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub lengths: [f64; 4],
    /// D in the drawing of the construction: A at the origin, C₀ on +X, and Cₓ at the angle θ.
    pub pivot: V3,
    pub pressure_angle: f64,
    /// Why it will not do.
    pub rejection: Option<Rejection>,
}

/// The angles C₀AD and CₓAD.
pub fn ray_angles([l0, l1, l2, l3]: [f64; 4]) -> [f64; 2] {
    [l2 + l1, (l2 - l1).abs()].map(|ray| triangle_angle(l3, ray, l0))
}

/// The angle θ between the rays of a crank-rocker.
pub fn ray_gap(lengths: [f64; 4]) -> f64 {
    let [stretched, folded] = ray_angles(lengths);
    (folded - stretched).abs()
}

pub fn time_ratio(theta: f64) -> f64 {
    (PI + theta) / (PI - theta)
}

impl Problem {
    pub fn check_k(k: f64) -> Result<f64> {
        if (1.0..=1e6).contains(&k) {
            Ok(k)
        } else {
            Err(input_error!("crank-rocker-ratio", found = short(k)))
        }
    }

    pub fn theta(&self) -> f64 {
        PI * (self.k - 1.0) / (self.k + 1.0)
    }

    pub fn with(&self, length: f64) -> [f64; 4] {
        let mut lengths = self.lengths;
        lengths[self.unknown] = length;
        lengths
    }

    /// C₀ and Cₓ in the drawing of the construction.
    pub fn ray_ends(&self, [_, l1, l2, _]: [f64; 4]) -> [V3; 2] {
        [
            V3::x() * (l2 + l1),
            Circle::flat(V3::zeros(), l2 - l1).point(self.theta()),
        ]
    }

    /// Every candidate: the solutions first, from the least pressure angle up, then the rejected ones.
    pub fn candidates(&self) -> Vec<Candidate> {
        let mut candidates: Vec<Candidate> = Vec::new();
        for length in self
            .roots()
            .into_iter()
            .filter(|length| *length > tolerance::NO_LENGTH * self.size())
        {
            if candidates.iter().all(|seen| {
                (seen.lengths[self.unknown] - length).abs() > tolerance::SAME_LENGTH * self.size()
            }) {
                candidates.extend(self.judge(self.with(length)));
            }
        }
        candidates.sort_by(|a, b| {
            a.rejection
                .is_some()
                .cmp(&b.rejection.is_some())
                .then(a.pressure_angle.total_cmp(&b.pressure_angle))
        });
        candidates
    }

    fn size(&self) -> f64 {
        self.with(0.0).iter().sum()
    }

    fn roots(&self) -> Vec<f64> {
        let [l0, _, _, l3] = self.lengths;
        if self.k == 1.0 {
            let signs = [1.0, 1.0, -1.0, -1.0];
            let sum: f64 = self
                .with(0.0)
                .iter()
                .zip(signs)
                .map(|(length, sign)| sign * length * length)
                .sum();
            return vec![(-sum * signs[self.unknown]).sqrt()];
        }
        let [stretched, folded] = self.ray_ends(self.lengths);
        let meet = |first: Circle, second: &Circle| {
            first
                .cross_circle(second)
                .isolated()
                .iter()
                .map(|root| first.point(root.at))
                .collect::<Vec<_>>()
        };
        match self.unknown {
            0 => meet(Circle::flat(stretched, l3), &Circle::flat(folded, l3))
                .iter()
                .map(V3::norm)
                .collect(),
            3 => {
                let frame = Circle::flat(V3::zeros(), l0);
                let normal = (stretched - folded).normalize();
                let crossings = frame.cross_plane(&crate::geometry::Plane {
                    origin: (stretched + folded) / 2.0,
                    normal,
                });
                crossings
                    .isolated()
                    .iter()
                    .map(|root| (frame.point(root.at) - stretched).norm())
                    .collect()
            }
            _ => self.cubic_roots(),
        }
    }

    /// With S = 2(l1² + l2²), P = l2² − l1² and m = l0² − l3², the cosine rules combine to
    /// (P² + m² − 2mP cos θ)·S + 4(m − l0² sin²θ)·P² − 2P(P² + m²) cos θ = 0, a cubic in P.
    fn cubic_roots(&self) -> Vec<f64> {
        let size = self.size();
        let [l0, l1, l2, l3] = self.with(0.0).map(|length| (length / size).powi(2));
        let m = l0 - l3;
        let (sin, cos) = self.theta().sin_cos();
        // S is linear in P, because one of l1 and l2 is known.
        let s0 = 4.0 * (l1 + l2);
        let s1 = if self.unknown == 1 { -2.0 } else { 2.0 };
        let cubic = [
            m * m * s0,
            m * m * (s1 - 2.0 * cos) - 2.0 * m * cos * s0,
            s0 - 2.0 * m * cos * s1 + 4.0 * (m - l0 * sin * sin),
            s1 - 2.0 * cos,
            0.0,
        ];
        let length = |p: f64| size * (if self.unknown == 1 { l2 - p } else { l1 + p }).sqrt();
        if self.theta() < tolerance::NARROW_RAYS {
            // The cubic's two roots by k = 1 are lost in rounding here; the angles themselves still tell them apart.
            return [-1.0, 1.0]
                .map(|side| self.polished(length(m), side, tolerance::NEAR_EQUAL_STROKES))
                .to_vec();
        }
        let polished = |length: f64| {
            let [stretched, folded] = ray_angles(self.with(length));
            self.polished(length, (folded - stretched).signum(), tolerance::CUBIC_ROOT)
        };
        polynomial::roots(&cubic, -1.0, 1.0, |p| {
            tolerance::CUBIC_NOISE * (m * m + p * p)
        })
        .iter()
        .map(|root| polished(length(root.at)))
        .collect()
    }

    /// Refines a root on the angle equation itself, looking no farther than the share `within` from it.
    fn polished(&self, length: f64, side: f64, within: f64) -> f64 {
        let miss = |length| {
            let [stretched, folded] = ray_angles(self.with(length));
            folded - stretched - side * self.theta()
        };
        let [low, high] =
            [1.0 - within, 1.0 + within].map(|factor| (length * factor, miss(length * factor)));
        if low.1 * high.1 < 0.0 {
            roots::bracketed(miss, low, high)
        } else {
            length
        }
    }

    /// `None` for a root of the algebra that is no drawing at all.
    fn judge(&self, lengths: [f64; 4]) -> Option<Candidate> {
        let [l0, l1, l2, l3] = lengths;
        let [stretched, _] = ray_angles(lengths);
        let ends = self.ray_ends(lengths);
        let miss = |pivot: &V3| {
            ends.iter()
                .map(|end| ((pivot - end).norm() - l3).abs())
                .sum::<f64>()
        };
        let pivots =
            [stretched, -stretched].map(|angle| Circle::flat(V3::zeros(), l0).point(angle));
        let pivot = pivots
            .into_iter()
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .filter(|pivot| miss(pivot) < tolerance::CUBIC_ROOT * self.size())?;
        let class = Class::of(lengths);
        let pressure_angle = grashof::worst_pressure_angle(lengths);
        let [stretched, folded] = ray_angles(lengths);
        let opposite = ((stretched + folded).min(TAU - stretched - folded) - self.theta()).abs()
            < ((folded - stretched).abs() - self.theta()).abs();
        let rejection = if l1 >= l2 {
            Some(Rejection::LongCrank)
        } else if class != Class::Grashof(1) {
            Some(Rejection::OtherClass(class))
        } else if opposite {
            let k = time_ratio(ray_gap(lengths));
            Some(Rejection::TwoCircuits { k })
        } else {
            let angle = pressure_angle;
            let exceeded = self.pressure_limit.filter(|limit| angle > *limit);
            exceeded.map(|limit| Rejection::Steep { angle, limit })
        };
        Some(Candidate {
            lengths,
            pivot,
            pressure_angle,
            rejection,
        })
    }

    /// The values of the unknown between which the mechanism is a crank-rocker.
    pub fn crank_rocker_range(&self) -> Option<[f64; 2]> {
        let at_zero = grashof::excesses(self.with(0.0));
        let mut range = [0.0, f64::INFINITY];
        let mut unit = [0.0; 4];
        unit[self.unknown] = 1.0;
        for (excess, slope) in at_zero.into_iter().zip(grashof::excesses(unit)) {
            range = if slope > 0.0 {
                [range[0], range[1].min(-excess)]
            } else {
                [range[0].max(excess), range[1]]
            };
        }
        (range[0] < range[1]).then_some(range)
    }

    /// The least and greatest k that a crank-rocker with the three known lengths comes to.
    pub fn reachable(&self) -> Option<[f64; 2]> {
        let [low, high] = self.crank_rocker_range()?;
        let theta = |length| ray_gap(self.with(length));
        let has_k_of_one = Self { k: 1.0, ..*self }
            .roots()
            .iter()
            .any(|length| (low..=high).contains(length));

        let inset = tolerance::RANGE_INSET * (high - low);
        let least = if has_k_of_one || (self.unknown == 1) {
            0.0
        } else {
            roots::least(theta, low + inset, high - inset, 400).1
        };
        Some(
            [
                least,
                -roots::least(|length| -theta(length), low + inset, high - inset, 400).1,
            ]
            .map(time_ratio),
        )
    }

    /// A rough guess on either side of a solution for l1 or l2, to start false position from.
    pub fn approximations(&self, solution: f64) -> Vec<f64> {
        let Some([low, high]) = self.crank_rocker_range() else {
            return Vec::new();
        };
        let towards =
            |end: f64| solution + 0.6 * (end - solution).clamp(-0.5 * solution, 0.5 * solution);
        vec![towards(low), towards(high)]
    }
}
