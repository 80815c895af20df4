//! One solution for φ over one interval of ψ.

use super::super::Coupler;
use super::frame::{CrankFrame, Elbow, Pin};
use crate::geometry::Wave;
use crate::geometry::tolerance::{
    CLEAR_OF_SINGULARITY, CONTACT_STEP, CRANK_ROUNDING, NO_BEARING_SQUARED, ROOT_OF_ROUNDING,
    SURE_RATE, ZERO_COMPUTED_SQUARE,
};
use crate::mechanism::{Event, Stop};
use std::f64::consts::FRAC_PI_2;

/// How an arc meets the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Plain,
    /// On a torus: ψ turns back, along the other solution for φ.
    Fold,
    /// On a plane that caps the torus: ψ turns back, with the other elbow.
    Cap,
    /// The output circle touches a torus: the two solutions cross.
    Crossing,
    /// The output circle touches a cap: the two elbows cross.
    CapCrossing,
    /// A crossing with the output pin on the crank axis, where φ is only a limit.
    Pole,
}

/// Its parameter, `along`, runs from 0 to 1 in the direction of the walk.
#[derive(Debug)]
pub struct Arc {
    pub psi: [f64; 2],
    pub ends: [End; 2],
    pub elbow: Elbow,
    /// ±1 as the crank leads or trails the output pin; 0 if it keeps in line with it.
    pub side: f64,
    /// The output pin stays on the side of the crank axis where φ = 90°.
    pub above: bool,
    /// Whole turns added to φ, in radians.
    pub turns: f64,
}

/// The triangle of A, B and the output pin's foot on the crank plane.
struct Triangle {
    pin: Pin,
    projection: f64,
    /// The cosine and sine of its angle at A, both times 2aρ.
    cos: f64,
    sin: f64,
}

impl Arc {
    /// The least and greatest ψ on a path, which has at least one arc.
    pub fn output_range(arcs: &[Self]) -> [f64; 2] {
        let last = arcs[arcs.len() - 1].psi[1];
        let widen = |[low, high]: [f64; 2], arc: &Self| [low.min(arc.psi[0]), high.max(arc.psi[0])];
        arcs.iter().fold([last; 2], widen)
    }

    /// Exact at both ends. It is eased, because φ goes as the square root of ψ near a stationary
    /// position, and so is smooth in `along`.
    pub fn psi(&self, along: f64) -> f64 {
        let eased = |along: f64| along * along * (3.0 - 2.0 * along) * (self.psi[1] - self.psi[0]);
        if along < 0.5 {
            self.psi[0] + eased(along)
        } else {
            self.psi[1] - eased(1.0 - along)
        }
    }

    /// The inverse of [`Self::psi`]. Beyond the arc, it is the nearer end.
    pub fn along(&self, psi: f64) -> f64 {
        match (psi - self.psi[0]) / (self.psi[1] - self.psi[0]) {
            ..=0.0 => 0.0,
            1.0.. => 1.0,
            share => 0.5 - libm::sin(libm::asin(1.0 - 2.0 * share) / 3.0),
        }
    }

    fn end_at(&self, along: f64) -> End {
        match along {
            ..=0.0 => self.ends[0],
            1.0.. => self.ends[1],
            _ => End::Plain,
        }
    }

    /// A square root turns rounding error into its own root, so at an end the vanishing one is
    /// taken as exactly 0.
    #[inline(always)]
    fn triangle(&self, frame: &CrankFrame, psi: f64, end: End) -> Triangle {
        let pin = frame.pin(psi);
        let projection = match end {
            End::Cap | End::CapCrossing => 0.0,
            _ => frame.projection(&pin, self.elbow),
        };
        let radius = pin.radius_squared().sqrt();
        let span_squared = frame.span_squared(&pin, projection);
        // Heron's formula, which keeps its digits in a flat triangle.
        let short_of_longest = (radius + frame.crank).powi(2) - span_squared;
        let over_shortest = span_squared - (radius - frame.crank).powi(2);
        let sin_squared = short_of_longest * over_shortest;
        let in_line = match end {
            End::Fold | End::Crossing => true,
            End::Plain => sin_squared < 0.0,
            _ => sin_squared < ZERO_COMPUTED_SQUARE,
        };
        Triangle {
            cos: frame.cosine_term(&pin, projection),
            sin: if in_line { 0.0 } else { sin_squared.sqrt() },
            pin,
            projection,
        }
    }

    fn phi_at(&self, frame: &CrankFrame, psi: f64, end: End) -> f64 {
        let Triangle { pin, cos, sin, .. } = self.triangle(frame, psi, end);
        let half = if self.above { 1.0 } else { -1.0 };
        let bearing = half * FRAC_PI_2 + (-half * pin.x).atan2(half * pin.y);
        let lead = if self.side == 0.0 {
            0f64.atan2(cos)
        } else {
            self.side * sin.atan2(cos)
        };
        self.turns + bearing + lead
    }

    /// Continuous over the arc. Next to a pole, where the formula is 0/0, it is the parabola through
    /// three values that are clear of it.
    pub fn phi(&self, frame: &CrankFrame, along: f64) -> f64 {
        let psi = self.psi(along);
        let near = usize::from(along >= 0.5);
        if self.ends[near] == End::Pole {
            let pole = self.psi[near];
            let width = self.psi[1 - near] - pole;
            let step = width.signum() * CLEAR_OF_SINGULARITY.min(width.abs() / 100.0);
            let x = (psi - pole) / step;
            if x < 1.0 {
                let clear = |steps: f64| self.phi_at(frame, pole + steps * step, End::Plain);
                let [a, b, c] = [1.0, 2.0, 3.0].map(clear);
                return a + (x - 1.0) * (b - a + (x - 2.0) * (a - 2.0 * b + c) / 2.0);
            }
        }
        self.phi_at(frame, psi, self.end_at(along))
    }

    /// At the crossing where it ends, the two solutions part as an odd power of the distance, and so
    /// change places. With an even power they only touch.
    pub fn changes_side(&self, frame: &CrankFrame) -> bool {
        let step = ((self.psi[0] - self.psi[1]) / 20.0).clamp(-CONTACT_STEP, CONTACT_STEP);
        let parting = |step: f64| self.triangle(frame, self.psi[1] + step, End::Plain).sin;
        let power = (parting(2.0 * step) / parting(step)).log2().round();
        self.side != 0.0 && power % 2.0 != 0.0
    }

    /// What happens where the arc starts.
    pub fn first_event(&self, frame: &CrankFrame) -> Event {
        match self.ends[0] {
            End::Plain => Event::Nothing,
            End::Crossing | End::CapCrossing | End::Pole => Event::ChangePoint,
            End::Cap => Event::Stationary(Some(Stop::Axial)),
            End::Fold => Event::Stationary(Some(self.stop_at_first_fold(frame))),
        }
    }

    /// External if the coupler's first link points the way of the crank.
    fn stop_at_first_fold(&self, frame: &CrankFrame) -> Stop {
        let triangle = self.triangle(frame, self.psi[0], End::Fold);
        let foot = triangle.pin.radius_squared().sqrt().copysign(triangle.cos);
        let towards_foot = match frame.coupler {
            Coupler::Rod(_) => 1.0,
            Coupler::Hinged { b, .. } => b + triangle.projection,
        };
        if (foot - frame.crank) * towards_foot > 0.0 {
            Stop::External
        } else {
            Stop::Internal
        }
    }

    /// The crank's rate along the walk, times a positive factor that keeps it finite. It changes
    /// sign at the dead points, and is exactly 0 where rounding hides its sign.
    pub fn crank_rate(&self, frame: &CrankFrame, along: f64) -> f64 {
        let triangle = self.triangle(frame, self.psi(along), self.end_at(along));
        let pin = &triangle.pin;
        if pin.radius_squared() < NO_BEARING_SQUARED {
            return 0.0;
        }
        let heading = (self.psi[1] - self.psi[0]).signum();
        let slope = |wave: &Wave| wave.slope(pin.cos, pin.sin);
        if self.side == 0.0 {
            // The crank keeps in line with the pin, and turns back when the pin's bearing does.
            let rate = (pin.x * slope(&frame.y) - pin.y * slope(&frame.x)) * heading;
            return if rate.abs() <= CRANK_ROUNDING {
                0.0
            } else {
                rate
            };
        }
        let shrink = (2.0 * frame.crank * pin.radius_squared()).recip();
        let signed_sin = self.side * triangle.sin;
        let cos_phi = (triangle.cos * pin.x - signed_sin * pin.y) * shrink;
        let sin_phi = (triangle.cos * pin.y + signed_sin * pin.x) * shrink;
        // Half the rates by ψ of h², and of the squared distance from B to the pin.
        let rise = pin.height * slope(&frame.height);
        let stretch = (pin.x - frame.crank * cos_phi) * slope(&frame.x)
            + (pin.y - frame.crank * sin_phi) * slope(&frame.y)
            + rise;
        let closure_by_psi = match frame.coupler {
            Coupler::Rod(_) => stretch,
            Coupler::Hinged { b, .. } => {
                (triangle.projection * stretch + b * rise) * self.elbow.sign()
            }
        };
        let rate = closure_by_psi * self.side * heading;
        if rate.abs() <= SURE_RATE && rate.abs() <= triangle.rate_error(frame) {
            0.0
        } else {
            rate
        }
    }
}

impl Triangle {
    /// The rounding error of [`Arc::crank_rate`], which grows as either square root nears zero.
    fn rate_error(&self, frame: &CrankFrame) -> f64 {
        // Where D passes close above B, the error in `sin` shrinks along with their distance.
        let span = match frame.coupler {
            Coupler::Rod(_) => 1.0,
            Coupler::Hinged { b, .. } => {
                (10.0 * (b + self.projection).abs() + CRANK_ROUNDING).min(1.0)
            }
        };
        let from_sin = frame.crank * span / (self.sin + ROOT_OF_ROUNDING * span.sqrt());
        let from_projection = 1.0 / (self.projection.abs() + 3.0 * ROOT_OF_ROUNDING);
        CRANK_ROUNDING * (from_sin + from_projection)
    }
}
