//! One solution for φ over one interval of ψ.

use crate::geometry::{Plane, Wave};
use crate::mechanism::two_pivot::{Coupler, Geometry};
use crate::mechanism::{Event, Stop};
use std::f64::consts::FRAC_PI_2;

/// The mechanism in the crank's own axes, scaled to unit size.
#[derive(Debug)]
pub struct Local {
    /// The output pin's coordinates: towards φ = 0, towards φ = 90°, and along the crank axis.
    out: Wave,
    pub up: Wave,
    along: Wave,
    crank: f64,
    coupler: Coupler,
    /// A typical size of [`Arc::advance`].
    advance_scale: f64,
}

/// The output pin at one ψ.
pub struct Pin {
    cos: f64,
    sin: f64,
    out: f64,
    pub up: f64,
    along: f64,
}

impl Pin {
    fn radius_squared(&self) -> f64 {
        self.out * self.out + self.up * self.up
    }
}

impl Local {
    pub fn new(geometry: &Geometry) -> Self {
        let (crank, shrink) = (&geometry.crank, geometry.reach().recip());
        let coordinate = |normal| {
            geometry.output.height_above(&Plane {
                origin: crank.centre,
                normal,
            }) * shrink
        };
        let coupler = match geometry.closing_coupler() {
            Coupler::Rod(length) => Coupler::Rod(length * shrink),
            Coupler::Hinged { b, c } => Coupler::Hinged {
                b: b * shrink,
                c: c * shrink,
            },
        };
        Self {
            out: coordinate(crank.x),
            up: coordinate(crank.y),
            along: coordinate(crank.axis()),
            crank: crank.radius * shrink,
            coupler,
            advance_scale: geometry.output.radius
                * shrink
                * match coupler {
                    Coupler::Rod(length) => length,
                    Coupler::Hinged { b, c } => c * (b + c),
                },
        }
    }

    /// A hinged coupler's CD leans away from B (0) or back towards it (1).
    pub fn leans(&self) -> usize {
        if matches!(self.coupler, Coupler::Rod(_)) {
            1
        } else {
            2
        }
    }

    #[inline]
    pub fn pin(&self, psi: f64) -> Pin {
        let (sin, cos) = libm::sincos(psi);
        Pin {
            cos,
            sin,
            out: self.out.at(cos, sin),
            up: self.up.at(cos, sin),
            along: self.along.at(cos, sin),
        }
    }

    /// r² = c² − h², the square of CD's shadow on the crank plane. A rod has no such limit.
    pub fn lean_squared(&self, pin: &Pin) -> f64 {
        if let Coupler::Hinged { c, .. } = self.coupler {
            (c - pin.along) * (c + pin.along)
        } else {
            1.0
        }
    }

    fn shadow(&self, pin: &Pin, lean: usize) -> f64 {
        // The root of mere rounding error would be large enough to pass for a length.
        let squared = self.lean_squared(pin);
        if squared > 2e-16 {
            squared.sqrt() * [1.0, -1.0][lean]
        } else {
            0.0
        }
    }

    /// The square of the coupler's reach within the crank plane.
    fn flat_squared(&self, pin: &Pin, shadow: f64) -> f64 {
        match self.coupler {
            Coupler::Rod(length) => (length - pin.along) * (length + pin.along),
            Coupler::Hinged { b, .. } => (b + shadow).powi(2),
        }
    }

    /// The loop closes when the output pin's coordinate in the crank's direction is this, over twice the crank.
    fn demand(&self, pin: &Pin, shadow: f64) -> f64 {
        pin.radius_squared() + self.crank * self.crank - self.flat_squared(pin, shadow)
    }

    /// Positive where there are two solutions for φ.
    pub fn room(&self, pin: &Pin, lean: usize) -> f64 {
        2.0 * self.crank * pin.radius_squared().sqrt()
            - self.demand(pin, self.shadow(pin, lean)).abs()
    }

    /// The output pin is on the crank axis and the loop closes, so it closes at any φ.
    pub fn is_pole(&self, psi: f64, lean: usize) -> bool {
        let pin = self.pin(psi);
        pin.radius_squared() < 1e-20
            && self.lean_squared(&pin) > -1e-15
            && self.room(&pin, lean).abs() < 1e-10
    }

    pub fn poles(&self) -> impl Iterator<Item = f64> {
        let roots = [self.out, self.up].map(|wave| wave.roots(1.0));
        let angles: arrayvec::ArrayVec<f64, 4> = roots
            .iter()
            .flat_map(|roots| roots.isolated())
            .map(|root| root.at)
            .collect();
        angles
            .into_iter()
            .filter(|psi| (0..self.leans()).any(|lean| self.is_pole(*psi, lean)))
    }
}

/// How an arc meets the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Plain,
    /// On a torus: ψ turns back, along the other solution for φ.
    Fold,
    /// On a plane that caps the torus: ψ turns back, with CD leaning the other way.
    Cap,
    /// The output circle touches a torus: the two solutions cross.
    Crossing,
    /// The output circle touches a cap: the two leans cross.
    CapCrossing,
    /// A crossing with the output pin on the crank axis, where φ is only a limit.
    Pole,
}

/// Its parameter runs from 0 to 1 in the direction of the walk.
#[derive(Debug)]
pub struct Arc {
    pub psi: [f64; 2],
    pub ends: [End; 2],
    pub lean: usize,
    /// ±1 as the crank leads or trails the output pin; 0 if it keeps in line with it.
    pub side: f64,
    /// The output pin stays on the side of the crank axis where φ = 90°.
    pub above: bool,
    /// Whole turns added to φ, in radians.
    pub turns: f64,
}

/// The crank's angle from the output pin, as a cosine and sine with a common positive factor.
struct Lead {
    pin: Pin,
    shadow: f64,
    cos: f64,
    sin: f64,
}

/// How the crank moves at one place on an arc.
#[derive(Clone, Copy, Default)]
pub struct Advance {
    /// It has the sign of the crank's motion along the walk, which changes at the dead points; 0 if lost in rounding.
    pub value: f64,
    /// The crank's direction.
    crank: [f64; 2],
    /// BC's direction, if CD leans back. It whips round where D passes close above B, though φ and ψ hardly change.
    link: Option<[f64; 2]>,
}

impl Arc {
    /// Eased, because φ goes as the square root of ψ near a stationary position.
    pub fn psi(&self, along: f64) -> f64 {
        let eased = |along: f64| along * along * (3.0 - 2.0 * along) * (self.psi[1] - self.psi[0]);
        if along < 0.5 {
            self.psi[0] + eased(along)
        } else {
            self.psi[1] - eased(1.0 - along)
        }
    }

    fn end_at(&self, along: f64) -> End {
        match along {
            ..=0.0 => self.ends[0],
            1.0.. => self.ends[1],
            _ => End::Plain,
        }
    }

    /// A square root turns rounding error into its own root, so at an end the vanishing one is taken as exactly 0.
    #[inline(always)]
    fn lead(&self, local: &Local, psi: f64, end: End) -> Lead {
        let pin = local.pin(psi);
        let shadow = if matches!(end, End::Cap | End::CapCrossing) {
            0.0
        } else {
            local.shadow(&pin, self.lean)
        };
        let cos = local.demand(&pin, shadow);
        let (radius, flat) = (
            pin.radius_squared().sqrt(),
            local.flat_squared(&pin, shadow),
        );
        let sin_squared =
            ((radius + local.crank).powi(2) - flat) * (flat - (radius - local.crank).powi(2));
        let in_line =
            matches!(end, End::Fold | End::Crossing) || end != End::Plain && sin_squared < 1e-15;
        let sin = if in_line {
            0.0
        } else {
            sin_squared.max(0.0).sqrt()
        };
        Lead {
            pin,
            shadow,
            cos,
            sin,
        }
    }

    fn phi_at(&self, local: &Local, psi: f64, end: End) -> f64 {
        let Lead { pin, cos, sin, .. } = self.lead(local, psi, end);
        let half = if self.above { 1.0 } else { -1.0 };
        let bearing = half * FRAC_PI_2 + (-half * pin.out).atan2(half * pin.up);
        self.turns
            + bearing
            + if self.side == 0.0 {
                0f64.atan2(cos)
            } else {
                self.side * sin.atan2(cos)
            }
    }

    pub fn phi(&self, local: &Local, along: f64) -> f64 {
        let psi = self.psi(along);
        let (pole, far) = if along < 0.5 { (0, 1) } else { (1, 0) };
        let step = (self.psi[far] - self.psi[pole]).signum()
            * 1e-4f64.min((self.psi[1] - self.psi[0]).abs() / 100.0);
        let x = (psi - self.psi[pole]) / step;
        if self.ends[pole] == End::Pole && x < 1.0 {
            let [a, b, c] = [1.0, 2.0, 3.0]
                .map(|steps| self.phi_at(local, self.psi[pole] + steps * step, End::Plain));
            return a + (x - 1.0) * (b - a + (x - 2.0) * (a - 2.0 * b + c) / 2.0);
        }
        self.phi_at(local, psi, self.end_at(along))
    }

    /// At the crossing where it ends, the two solutions part as an odd power of the distance, and so change places.
    /// With an even power they only touch.
    pub fn changes_side(&self, local: &Local) -> bool {
        let step = ((self.psi[0] - self.psi[1]) / 20.0).clamp(-2e-3, 2e-3);
        let [near, far] =
            [step, 2.0 * step].map(|step| self.lead(local, self.psi[1] + step, End::Plain).sin);
        self.side != 0.0 && (far / near).log2().round() % 2.0 != 0.0
    }

    pub fn first_event(&self, local: &Local) -> Event {
        match self.ends[0] {
            End::Plain => Event::Nothing,
            End::Crossing | End::CapCrossing | End::Pole => Event::ChangePoint,
            End::Cap => Event::Stationary(Some(Stop::Axial)),
            End::Fold => {
                let Lead {
                    pin, shadow, cos, ..
                } = self.lead(local, self.psi[0], End::Fold);
                let beyond_b = pin.radius_squared().sqrt().copysign(cos) - local.crank;
                let towards_pin = if let Coupler::Hinged { b, .. } = local.coupler {
                    b + shadow
                } else {
                    1.0
                };
                Event::Stationary(Some(if beyond_b * towards_pin > 0.0 {
                    Stop::External
                } else {
                    Stop::Internal
                }))
            }
        }
    }

    pub fn advance(&self, local: &Local, along: f64) -> Advance {
        let Lead {
            pin,
            shadow,
            cos,
            sin,
        } = self.lead(local, self.psi(along), self.end_at(along));
        let scale = 2.0 * local.crank * pin.radius_squared();
        if scale < 1e-16 * local.crank {
            return Advance::default();
        }
        let crank = [
            cos * pin.out - self.side * sin * pin.up,
            cos * pin.up + self.side * sin * pin.out,
        ]
        .map(|side| side * scale.recip());
        let slope = |wave: &Wave| wave.slope(pin.cos, pin.sin);
        if self.side == 0.0 {
            // The crank keeps in line with the pin, and turns back when the pin's bearing does.
            let turning = (pin.out * slope(&local.up) - pin.up * slope(&local.out))
                * (self.psi[1] - self.psi[0]).signum();
            return Advance {
                value: if turning.abs() > 1e-14 { turning } else { 0.0 },
                crank,
                link: None,
            };
        }
        let rise = pin.along * slope(&local.along);
        let span = [
            pin.out - local.crank * crank[0],
            pin.up - local.crank * crank[1],
        ];
        let stretch = span[0] * slope(&local.out) + span[1] * slope(&local.up) + rise;
        let link = match local.coupler {
            Coupler::Hinged { b, .. } if shadow < 0.0 && (b + shadow).abs() > 1e-7 => {
                Some(span.map(|side| side / (b + shadow)))
            }
            _ => None,
        };
        let by_psi = match local.coupler {
            Coupler::Rod(_) => stretch,
            Coupler::Hinged { b, .. } => (shadow * stretch + b * rise) * [1.0, -1.0][self.lean],
        };
        let noise = || {
            // Where D passes close above B, the rounding error in `sin` shrinks along with their distance.
            let width = match local.coupler {
                Coupler::Rod(_) => 1.0,
                Coupler::Hinged { b, .. } => (10.0 * (b + shadow).abs() + 1e-14).min(1.0),
            };
            1e-14
                * (local.crank * width / (sin + 1e-8 * width.sqrt()) + 1.0 / (shadow.abs() + 3e-8))
        };
        let advance = by_psi * self.side * (self.psi[1] - self.psi[0]).signum();
        Advance {
            value: if advance.abs() > 1e-5 || advance.abs() > noise() {
                advance
            } else {
                0.0
            },
            crank,
            link,
        }
    }

    /// Samples [`Self::advance`] over [0, 1), so finely that neither link turns much between samples.
    pub fn sample_advance(&self, local: &Local, mut emit: impl FnMut(f64, f64)) {
        const WIDEST_TURN: f64 = 0.4;
        let widest = 1.0
            / ((self.psi[1] - self.psi[0]).abs() * 1.5 / WIDEST_TURN)
                .ceil()
                .max(2.0);
        let curvature = 0.5 * local.advance_scale;
        let (mut along, mut step, mut here) = (0.0, widest, self.advance(local, 0.0));
        while along < 1.0 {
            let next_along = if along + step > 1.0 - 1e-9 {
                1.0
            } else {
                along + step
            };
            let next = self.advance(local, next_along);
            let turn_squared =
                (next.crank[0] - here.crank[0]).powi(2) + (next.crank[1] - here.crank[1]).powi(2);
            // A group of dead points can hide only where both values are within the reach of the curvature.
            let stride_squared = turn_squared + (self.psi(next_along) - self.psi(along)).powi(2);
            let flat = stride_squared > 1e-4
                && here.value.abs().max(next.value.abs()) < stride_squared * curvature;
            let whips = here
                .link
                .zip(next.link)
                .is_some_and(|(a, b)| a[0] * b[0] + a[1] * b[1] < 0.8);
            if (flat || whips || turn_squared > WIDEST_TURN * WIDEST_TURN) && step > 1e-4 {
                step /= 2.0;
                continue;
            }
            emit(along, here.value);
            (along, here) = (next_along, next);
            if 4.0 * turn_squared < WIDEST_TURN * WIDEST_TURN {
                step = widest.min(2.0 * step);
            }
        }
    }
}
