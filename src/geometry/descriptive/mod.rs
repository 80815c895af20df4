//! Curves and surfaces of any kind, and their exact intersections.
//!
//! Every surface is a plane, or is swept by a line or a circle about an axis. Along any line or
//! circle the equation of such a surface is a quartic, so one routine, [`contact`], finds every
//! crossing; sections, and crossings of curves, are reduced to it.

mod carrier;
mod contact;
mod curve;
mod cutting;
mod meet;
mod meshed;
mod motion;
mod piece;
mod revolution;
mod section;
mod surface;
#[cfg(test)]
mod tests;

pub use carrier::Carrier;
pub use curve::{Curve, Strand};
pub use meet::{Crossing, Shape, Unsupported, meet};
pub use meshed::meet_meshed;
pub use motion::Motion;
pub use piece::{Line, Piece, Support, circle_about, circle_through};
pub use revolution::Revolution;
pub use section::sphere_section;
pub use surface::{Form, Surface};
