//! Named objects, each made from its parents.
//!
//! [`Program::compile`] checks the lines of some [`Step`]s once: spelling, and the kinds of all
//! arguments. What can go wrong after that depends on the dimensions, and is no error: the object
//! is [`Value::Undefined`] and says why. A program can only compute geometry, and always ends.

mod evaluate;
mod extent;
mod fault;
mod follow;
pub mod functions;
mod given;
pub mod json;
mod kinds;
mod limits;
mod locus;
pub mod look;
mod program;
mod reason;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod value;

pub use evaluate::{Evaluation, Inputs};
pub use extent::ball_around;
pub use follow::Memory;
pub use given::Givens;
pub use kinds::Kinds;
pub use program::{Given, Object, Program, Step};
pub use syntax::is_name;
pub use template::Item;
pub use value::{Joint, JointType, Part, Value};
