//! DXF for CAD programs: the scene in space, or the flat figure, on named layers.

mod arcs;
mod entities;
mod flat;
mod model;
mod pen;
mod skeleton;
mod space;

pub use entities::Cad;
pub use flat::encode_flat;
pub use model::encode_scene;

/// DXF sizes text by the height of its capitals. This is their share of the type size in Times New Roman.
const CAPITAL: f64 = 0.662;
/// Letters, dashes and points are sized for a model printed so many points across.
const SHEET: f64 = 400.0;
