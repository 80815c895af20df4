//! The pictures that every family has: plans, plots and design maps.

pub mod map;
pub mod plans;
pub mod plots;
pub mod positions;
