//! Exact positions, circuits and extremes of linkages, with a viewer and figures for papers.
//!
//! ```
//! let mut linkage = linkwright::Linkage::open("five-link")?;
//! let external = &linkage.circuits()[0].stationary[0];
//! assert!((external.psi - 71.635_269_861).abs() < 1e-8);
//!
//! linkage.set("a", 50.0)?;
//! assert_eq!(linkage.assemblies(160.0).len(), 2);
//! # Ok::<(), linkwright::Error>(())
//! ```
//!
//! Angles are in degrees, in [0, 360), and rates are per radian. The library is small on purpose: all else that the
//! program does is reached through [`run`].

mod api;
mod cli;
mod construction;
mod document;
mod error;
mod export;
mod family;
mod figure;
mod files;
mod geometry;
mod language;
mod mechanism;
mod numbers;
mod report;
mod scene;
#[cfg(feature = "viewer")]
mod viewer;
#[cfg(feature = "workloads")]
#[doc(hidden)]
pub mod workloads;

pub use api::{Assembly, Circuit, DeadPoint, Dwell, Linkage, Motion, PointMotion, Stationary};
pub use cli::run;
pub use error::Error;
