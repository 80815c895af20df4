//! How much a construction may ask for, so that no file can exhaust the stack, memory or patience.

/// Letters in one line.
pub const LINE_LENGTH: usize = 10_000;
/// Brackets within brackets.
pub const NESTING: usize = 64;
/// Operators in one line; a chain of them nests as brackets do.
pub const OPERATORS: usize = 200;
pub const OBJECTS: usize = 5_000;
pub const STEPS: usize = 1_000;
/// Calls and operators in all lines together.
pub const CALLS: usize = 50_000;
/// Items of a list, and parts or cuts of one object.
pub const PARTS: usize = 64;
/// Curves made one from another by moving, trimming or projecting.
pub const DERIVATIONS: usize = 64;
/// Calls in one evaluation, with those made to trace and search loci: about a second's work.
pub const WORK: usize = 2_000_000;
