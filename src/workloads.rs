//! Pieces of work for the benchmarks, which cannot otherwise reach inside. Not part of the stable interface.

use crate::document::Document;
use crate::error::Result;
use crate::mechanism::sweep::Grid;
use crate::mechanism::two_pivot::TwoPivot;
use crate::mechanism::{Mechanism, Stop};
use std::hint::black_box;

/// The published five-link's ED circle crossed with its external torus.
pub fn circle_torus() -> Result<impl Fn() -> usize> {
    let mechanism = Mechanism::new(Document::open("five-link".as_ref())?.design);
    let geometry = &mechanism.solver_as::<TwoPivot>()?.geometry;
    let circle = geometry.output;
    let torus = geometry.torus(Stop::External);
    Ok(move || {
        black_box(black_box(&torus).cross_circle(black_box(&circle)))
            .isolated()
            .len()
    })
}

/// The five-link's construction, said over with new names until it has `count` objects, and then
/// evaluated for another crank length each time.
pub fn construction(count: usize) -> Result<impl FnMut() -> usize> {
    use crate::construction::{Evaluation, Memory, Step};
    const LINES: [&str; 10] = [
        "u# = line(point(0, 0, 0), vector(sin(alpha), cos(alpha), 0))",
        "A# = on(u#, f)",
        "k# = circle(A# + (a + b)*vector(0, 0, 1), cross(vector(0, 0, 1), direction(u#)), c)",
        "T# = revolve(k#, u#)",
        "s# = intersect(T#, plane(point(0, g, e), vector(0, 1, 0)))",
        "ed# = circle(point(0, g, e), vector(0, 1, 0), d)",
        "X# = intersect(ed#, s#)",
        "D# = nearest(X#, point(0, g, e + d))",
        "r# = intersect(sphere(D#, c), plane(A#, u#))",
        "psi# = angle(ed#, D#)",
    ];
    let line =
        |index: usize| LINES[index % LINES.len()].replace('#', &(index / LINES.len()).to_string());
    let mut document = Document::open("five-link-torus".as_ref())?;
    document.steps = vec![Step {
        make: (0..count).map(line).collect(),
        ..Step::default()
    }];
    let mechanism = Mechanism::new(document.design.clone());
    let (program, givens) = document.program(&mechanism)?;
    let mut inputs = givens.inputs(&mechanism, None);
    let mut memory = Memory::default();
    let mut frame = 0;
    Ok(move || {
        frame = (frame + 1) % 100;
        inputs.values[0] = (45.0 + 0.01 * f64::from(frame)).into();
        let evaluation = Evaluation::new(&program, &inputs, &mut memory);
        evaluation
            .objects()
            .filter(|(_, value)| value.is_defined())
            .count()
    })
}

/// A sweep of the published five-link over these ranges, written as CSV to nowhere, on so many threads.
pub fn sweep(ranges: &[&str], threads: usize) -> Result<impl Fn() -> bool + use<>> {
    let document = Document::open("five-link".as_ref())?;
    let axes = ranges.iter().map(|range| document.axis(range, None));
    let grid = Grid::new(document.design.clone(), axes.collect::<Result<_>>()?, 1)?;
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .map_err(|cause| crate::Error::Output(cause.to_string()))?;
    Ok(move || {
        pool.install(|| {
            crate::report::sweep::write(&mut std::io::sink(), &grid, Default::default(), &|_| {})
                .is_ok()
        })
    })
}

/// A frame of the viewer in which the first dimension is dragged, up to where the graphics driver takes over.
#[cfg(feature = "viewer")]
pub fn drag(mech: &str) -> Result<impl FnMut() -> usize> {
    let document = Document::open(mech.as_ref())?;
    let start = document.design.parameters()[0].value;
    let mut viewer = crate::viewer::headless::Viewer::new(document);
    let mut frame = 0;
    Ok(move || {
        frame = (frame + 1) % 100;
        viewer.drag(0, start * (1.0 - 0.001 * f64::from(frame)))
    })
}

/// Reads a multibody, and counts its assemblies at the given inputs.
pub fn every_assembly(text: &str) -> Result<usize> {
    let mechanism = Mechanism::as_given(Document::parse(text)?.design);
    let inputs = mechanism.solver().open_pose(0.0).inputs;
    let progress = crate::mechanism::Progress::default();
    Ok(mechanism.every_assembly(&inputs, &progress).poses.len())
}
