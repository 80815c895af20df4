//! Why a root of the synthesis is not the crank-rocker that was asked for.

use crate::family::four_bar::grashof::Class;
use crate::language::t;
use crate::numbers::{fixed, short};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rejection {
    /// The crank is not shorter than the coupler.
    LongCrank,
    OtherClass(Class),
    /// The two extremes lie on different circuits, so that the real time ratio is `k`.
    TwoCircuits {
        k: f64,
    },
    /// The pressure `angle` passes its `limit`; in radians.
    Steep {
        angle: f64,
        limit: f64,
    },
}

impl std::fmt::Display for Rejection {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&match *self {
            Self::LongCrank => t!("crank-rocker-long-crank").to_owned(),
            Self::OtherClass(class) => t!("crank-rocker-other-class", class = class.description()),
            Self::TwoCircuits { k } => t!("crank-rocker-two-circuits", k = short(k)),
            Self::Steep { angle, limit } => t!(
                "crank-rocker-steep",
                angle = fixed(angle.to_degrees(), 2),
                limit = short(limit.to_degrees())
            ),
        })
    }
}
