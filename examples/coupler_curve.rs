//! Describes a spherical four-bar as a loop and prints the path of a point on its coupler as CSV:
//! `cargo run --release --example coupler_curve`.

use std::io::Write;

const MECHANISM: &str = r#"{
  "kind": "loop",
  "joints": [{"type": "R", "alpha": 25}, {"type": "R", "alpha": 70}, {"type": "R", "alpha": 60}, {"type": "R", "alpha": 80}],
  "points": {"P": {"link": 2, "at": [0.6, 0, 0.8]}}
}"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut out = std::io::stdout().lock();
    writeln!(out, "phi,x,y,z")?;
    for pose in linkwright::Linkage::parse(MECHANISM)?.cycle(0, 36)? {
        let [x, y, z] = pose.points["P"];
        writeln!(out, "{:.1},{x:.6},{y:.6},{z:.6}", pose.phi)?;
    }
    Ok(())
}
