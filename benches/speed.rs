//! The figures of docs/speed.md. `scripts/peers.py` runs these beside other programs.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use linkwright::{Linkage, Motion, workloads};
use std::hint::black_box;
use std::process::ExitCode;
use std::time::Duration;

fn kinematics(criterion: &mut Criterion) {
    let cross = workloads::circle_torus().unwrap();
    criterion.bench_function("circle-torus", |bencher| bencher.iter(&cross));
    for mech in ["rssr", "four-bar"] {
        let linkage = Linkage::open(mech).unwrap();
        let mut step = 0;
        let mut next_angle = move || {
            step = (step + 1) % 360;
            black_box(f64::from(step))
        };
        let keep = |crank, output| {
            black_box((crank, output));
        };
        criterion.bench_function(&format!("{mech}-pose"), |bencher| {
            bencher.iter(|| linkage.for_each_position(next_angle(), keep).unwrap())
        });
        criterion.bench_function(&format!("{mech}-assemblies"), |bencher| {
            bencher.iter(|| linkage.assemblies(next_angle()))
        });
    }
    let angles: Vec<f64> = (0..360).map(f64::from).collect();
    for mech in ["five-link", "rssr", "four-bar"] {
        let linkage = Linkage::open(mech).unwrap();
        let keep = |index: usize, motion: &Motion| {
            black_box((index, motion));
        };
        criterion.bench_function(&format!("{mech}-360-poses-with-rates"), |bencher| {
            bencher.iter(|| linkage.for_each_motion(black_box(&angles), keep))
        });
    }
}

fn sweeps(criterion: &mut Criterion) {
    // About the published design every crank turns. Far from it many rock, and have dead points to locate.
    let near = ["a=10:60:100", "b=50:100:100"];
    let far = [
        "a=20:200:10",
        "b=20:140:10",
        "c=20:140:10",
        "alpha=5:175:10",
    ];
    let mut group = criterion.benchmark_group("sweep");
    for (name, ranges, threads) in [
        ("10k-one-core", &near[..], 1),
        ("10k", &near, 0),
        ("10k-far", &far, 0),
    ] {
        let sweep = workloads::sweep(ranges, threads).unwrap();
        group
            .throughput(Throughput::Elements(10_000))
            .sample_size(10)
            .bench_function(name, |bencher| bencher.iter(|| assert!(sweep())));
    }
}

#[cfg(not(feature = "viewer"))]
fn dragging(_: &mut Criterion) {
    eprintln!("The drag benchmarks are left out: they need the viewer feature.");
}

#[cfg(feature = "viewer")]
fn dragging(criterion: &mut Criterion) {
    for mech in ["five-link", "rssr", "four-bar", "slotted-link"] {
        let mut drag = workloads::drag(mech).unwrap();
        criterion.bench_function(&format!("drag-{mech}"), |bencher| bencher.iter(&mut drag));
    }
}

fn loops(criterion: &mut Criterion) {
    let linkage = Linkage::open("7r").unwrap();
    let mut group = criterion.benchmark_group("7r");
    group
        .sample_size(10)
        .bench_function("cycle-720", |bencher| {
            bencher.iter(|| {
                linkage
                    .cycle(0, 720)
                    .unwrap()
                    .map(|pose| pose.psi)
                    .sum::<f64>()
            })
        });
    group.bench_function("search", |bencher| {
        bencher.iter(|| Linkage::open("7r").unwrap())
    });
}

fn constructions(criterion: &mut Criterion) {
    let mut evaluate = workloads::construction(200).unwrap();
    assert_eq!(evaluate(), 200);
    criterion.bench_function("construction-200", |bencher| bencher.iter(&mut evaluate));
}

fn multibodies(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("multibody");
    group.sample_size(10);
    for mech in ["jansen", "wishbone"] {
        let linkage = Linkage::open(mech).unwrap();
        let cycle = || {
            linkage
                .cycle(0, 1000)
                .unwrap()
                .map(|pose| pose.psi)
                .sum::<f64>()
        };
        group.bench_function(format!("{mech}-1000-poses"), |bencher| bencher.iter(cycle));
    }
    let published = include_str!("../tests/reference/multibody/stewart-40.json");
    let published: serde_json::Value = serde_json::from_str(published).unwrap();
    let stewart = published["mechanism"].to_string();
    for (name, text) in [
        (
            "six-bar",
            include_str!("../assets/examples/stephenson.json"),
        ),
        (
            "eight-bar",
            include_str!("../tests/reference/multibody/eight-bar.json"),
        ),
        ("stewart-40", stewart.as_str()),
    ] {
        let assemblies = || workloads::every_assembly(text).unwrap();
        group.bench_function(format!("{name}-assemblies"), |bencher| {
            bencher.iter(assemblies)
        });
    }
}

fn figures(criterion: &mut Criterion) {
    let folder = tempfile::tempdir().unwrap();
    let mut group = criterion.benchmark_group("figure");
    for (command, extension) in [("figure", "svg"), ("figure", "png"), ("animate", "gif")] {
        let path = folder.path().join("five-link").with_extension(extension);
        let run = || {
            assert_eq!(
                linkwright::run([
                    "linkwright",
                    command,
                    "five-link",
                    "-o",
                    path.to_str().unwrap()
                ]),
                ExitCode::SUCCESS
            )
        };
        group
            .sample_size(10)
            .bench_function(extension, |bencher| bencher.iter(run));
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().warm_up_time(Duration::from_millis(500)).measurement_time(Duration::from_secs(2));
    targets = kinematics, sweeps, dragging, loops, multibodies, constructions, figures
}
criterion_main!(benches);
