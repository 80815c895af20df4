//! Trigonometric polynomials of degree two: what any quartic surface of revolution becomes along a circle.

use super::angle;
use super::polynomial::{self, Root};
use super::tolerance::ROUNDING;
use arrayvec::ArrayVec;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4};
use std::ops::{Add, Mul, Sub};

/// Angles in [0, 2π), ascending, or every angle.
#[derive(Clone, Debug, PartialEq)]
pub enum Roots<T = Root> {
    At(ArrayVec<T, 4>),
    Everywhere,
}

impl<T> Roots<T> {
    /// The roots that stand alone; none if there are roots everywhere.
    pub fn isolated(&self) -> &[T] {
        match self {
            Self::At(roots) => roots,
            Self::Everywhere => &[],
        }
    }
}

/// `mean + cos·cos t + sin·sin t`.
#[derive(Clone, Copy, Debug)]
pub struct Wave {
    pub mean: f64,
    pub cos: f64,
    pub sin: f64,
}

impl Wave {
    pub fn constant(mean: f64) -> Self {
        Self {
            mean,
            cos: 0.0,
            sin: 0.0,
        }
    }

    /// The value at the angle that has this cosine and sine.
    #[inline]
    pub fn at(&self, cos: f64, sin: f64) -> f64 {
        self.mean + self.cos * cos + self.sin * sin
    }

    /// The derivative at the angle that has this cosine and sine.
    pub fn slope(&self, cos: f64, sin: f64) -> f64 {
        self.sin * cos - self.cos * sin
    }

    pub fn derivative(&self) -> Self {
        Self {
            mean: 0.0,
            cos: self.sin,
            sin: -self.cos,
        }
    }

    /// `self·other′ − self′·other`, which is a wave again: its second harmonics cancel.
    pub fn wronskian(&self, other: &Self) -> Self {
        Self {
            mean: self.cos * other.sin - self.sin * other.cos,
            cos: self.mean * other.sin - self.sin * other.mean,
            sin: self.cos * other.mean - self.mean * other.cos,
        }
    }

    /// The farthest that the wave gets from its mean.
    #[inline]
    pub fn amplitude(&self) -> f64 {
        (self.cos * self.cos + self.sin * self.sin).sqrt()
    }

    /// Calls `visit` with the cosine and sine of each root, found without trigonometry, and whether it is double.
    /// `scale` is the size of the terms that were summed to make the wave; it decides what counts as zero.
    /// A wave that is zero throughout has no root to visit.
    #[inline]
    pub fn for_each_root(&self, scale: f64, mut visit: impl FnMut([f64; 2], bool)) {
        let amplitude_squared = self.cos * self.cos + self.sin * self.sin;
        let discriminant = amplitude_squared - self.mean * self.mean;
        let noise = ROUNDING * scale;
        let uncertainty = noise * (2.0 * self.mean.abs() + noise);
        let turned = |along: f64, across: f64| {
            [
                along * self.cos - across * self.sin,
                along * self.sin + across * self.cos,
            ]
        };
        if discriminant > uncertainty {
            let shrink = amplitude_squared.recip();
            let along = -self.mean * shrink;
            let across = discriminant.sqrt() * shrink;
            visit(turned(along, across), false);
            visit(turned(along, -across), false);
        } else if discriminant >= -uncertainty && amplitude_squared > noise * noise {
            visit(
                turned(-self.mean.signum() / amplitude_squared.sqrt(), 0.0),
                true,
            );
        }
    }

    /// It is zero throughout, to rounding. `scale` is as for [`Self::for_each_root`].
    #[inline]
    pub fn vanishes(&self, scale: f64) -> bool {
        let noise = ROUNDING * scale;
        self.mean.abs() <= noise && self.cos * self.cos + self.sin * self.sin <= noise * noise
    }

    /// Two simple roots, one double root or none; every angle if the wave is zero to rounding.
    /// `scale` is as for [`Self::for_each_root`].
    pub fn roots(&self, scale: f64) -> Roots {
        if self.vanishes(scale) {
            return Roots::Everywhere;
        }
        let mut roots = ArrayVec::<Root, 4>::new();
        self.for_each_root(scale, |[cos, sin], touching| {
            roots.push(Root {
                at: angle::positive(sin.atan2(cos)),
                touching,
            })
        });
        roots.sort_unstable_by(|a, b| a.at.total_cmp(&b.at));
        Roots::At(roots)
    }

    pub fn squared(self) -> DoubleWave {
        let Self { mean, cos, sin } = self;
        let first = Self {
            mean: mean * mean + 0.5 * (cos * cos + sin * sin),
            cos: 2.0 * mean * cos,
            sin: 2.0 * mean * sin,
        };
        DoubleWave {
            first,
            cos: 0.5 * (cos * cos - sin * sin),
            sin: cos * sin,
        }
    }
}

impl Add<f64> for Wave {
    type Output = Self;
    #[inline]
    fn add(self, constant: f64) -> Self {
        Self {
            mean: self.mean + constant,
            ..self
        }
    }
}

impl Sub for Wave {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self {
            mean: self.mean - other.mean,
            cos: self.cos - other.cos,
            sin: self.sin - other.sin,
        }
    }
}

impl Mul<f64> for Wave {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self {
            mean: self.mean * factor,
            cos: self.cos * factor,
            sin: self.sin * factor,
        }
    }
}

/// `first + cos·cos 2t + sin·sin 2t`.
#[derive(Clone, Copy, Debug)]
pub struct DoubleWave {
    first: Wave,
    cos: f64,
    sin: f64,
}

impl Add for DoubleWave {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            first: self.first - other.first * -1.0,
            cos: self.cos + other.cos,
            sin: self.sin + other.sin,
        }
    }
}

impl Add<f64> for DoubleWave {
    type Output = Self;
    fn add(self, constant: f64) -> Self {
        Self {
            first: self.first + constant,
            ..self
        }
    }
}

impl DoubleWave {
    /// The same wave with `t` counted from the direction (`cos`, `sin`).
    fn counted_from(&self, cos: f64, sin: f64) -> Self {
        let cos2 = cos * cos - sin * sin;
        let sin2 = 2.0 * cos * sin;
        let first = Wave {
            cos: self.first.cos * cos + self.first.sin * sin,
            sin: self.first.slope(cos, sin),
            ..self.first
        };
        Self {
            first,
            cos: self.cos * cos2 + self.sin * sin2,
            sin: self.sin * cos2 - self.cos * sin2,
        }
    }

    fn at_half_turn(&self) -> f64 {
        self.first.mean - self.first.cos + self.cos
    }

    /// Up to four roots. Roots that rounding cannot tell apart come once, and a wave that is zero
    /// to rounding has them everywhere. `scale` is as for [`Wave::roots`].
    pub fn roots(&self, scale: f64) -> Roots {
        const H: f64 = FRAC_1_SQRT_2;
        const EIGHTHS: [(f64, f64); 8] = [
            (1., 0.),
            (H, H),
            (0., 1.),
            (-H, H),
            (-1., 0.),
            (-H, -H),
            (0., -1.),
            (H, -H),
        ];
        // tan(t/2) cannot reach a half turn, so that is put where the wave is farthest from zero.
        let mut start = 0;
        let mut wave = *self;
        for (eighth, &(cos, sin)) in EIGHTHS.iter().enumerate() {
            let turned = self.counted_from(cos, sin);
            if turned.at_half_turn().abs() > wave.at_half_turn().abs() {
                (start, wave) = (eighth, turned);
            }
        }
        let lead = wave.at_half_turn();
        let noise = ROUNDING * scale;
        if lead.abs() <= 4.0 * noise {
            return Roots::Everywhere;
        }
        let Wave { mean, cos, sin } = wave.first;
        let quartic = [
            mean + cos + wave.cos,
            2.0 * sin + 4.0 * wave.sin,
            2.0 * mean - 6.0 * wave.cos,
            2.0 * sin - 4.0 * wave.sin,
            lead,
        ];
        // Cauchy's bound on the roots, with a margin.
        let bound = 2.0
            + quartic
                .iter()
                .fold(0.0, |most: f64, term| most.max((term / lead).abs()));
        let mut roots =
            polynomial::roots(&quartic, -bound, bound, |x| noise * (1.0 + x * x).powi(2));
        for root in &mut roots {
            root.at = angle::positive(start as f64 * FRAC_PI_4 + 2.0 * root.at.atan());
        }
        roots.sort_unstable_by(|a, b| a.at.total_cmp(&b.at));
        Roots::At(roots)
    }
}
