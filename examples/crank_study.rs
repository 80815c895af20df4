//! Lengthens the five-link's crank step by step, and draws the last design:
//! `cargo run --release --example crank_study [FIGURE]`.

fn main() -> Result<(), linkwright::Error> {
    let mut linkage = linkwright::Linkage::open("five-link")?;
    for crank in [20.0, 30.0, 40.0, 50.0, 60.0] {
        linkage.set("a", crank)?;
        if let Some((Some(swing), Some(ratio))) = linkage
            .circuits()
            .first()
            .map(|circuit| (circuit.swing, circuit.time_ratio))
        {
            println!("a = {crank} mm: swing {swing:.3}°, time ratio {ratio:.4}");
        }
    }
    linkage.write_figure(
        None,
        std::env::args()
            .nth(1)
            .as_deref()
            .unwrap_or("crank-study.pdf"),
    )
}
