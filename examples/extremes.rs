//! Prints the extreme positions of a mechanism: `cargo run --release --example extremes [MECH]`.

fn main() -> Result<(), linkwright::Error> {
    let linkage =
        linkwright::Linkage::open(std::env::args().nth(1).as_deref().unwrap_or("five-link"))?;
    for (circuit, number) in linkage.circuits().iter().zip(1..) {
        for stop in circuit.stationary.iter().filter(|stop| stop.extreme) {
            println!(
                "circuit {number}: φ = {:8.4}°, ψ = {:8.4}°  {}",
                stop.phi,
                stop.psi,
                stop.kind.unwrap_or("")
            );
        }
    }
    Ok(())
}
