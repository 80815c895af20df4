//! The general solver: any links and lower pairs, in any number of loops.
//!
//! A [`MultibodyDesign`] or the rows of a loop become a [`Model`]. A [`Linkage`] knows its mobility
//! and finds its assemblies; a [`Movement`] has its circuits too, and gives poses.

mod appearance;
mod assembly;
mod closure;
mod coordinates;
mod describe;
mod design;
mod double;
mod joint;
mod layout;
mod linear;
mod linkage;
mod mobility;
mod model;
mod movement;
mod path;
mod pressure;
mod progress;
mod quantity;
pub mod screw;
mod search;

pub use design::{
    FRAME, JointDesign, MOST_JOINTS, Measured, MultibodyDesign, PointDesign, Port, Variable,
};
pub use joint::Joint;
pub use linkage::Linkage;
pub use mobility::{Fault, STARTS};
pub use model::{Marker, Model, Source};
pub use movement::Movement;
pub use progress::Progress;
pub use quantity::{Dimension, Quantity};
