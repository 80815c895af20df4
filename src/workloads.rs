//! Pieces of work for the benchmarks, which cannot otherwise reach inside. Not part of the stable interface.

use crate::document::{Document, Subject, View};
use crate::error::Result;
use crate::figure::{P2, Projection, Rect, annotations, labels, plot};
use crate::mechanism::pair::Geometry;
use crate::mechanism::sweep::Grid;
use crate::mechanism::{Mechanism, Stop};
use crate::scene::{Palette, Request, subjects::plots};
use std::hint::black_box;

/// The published five-link's ED circle crossed with its external torus.
pub fn circle_torus() -> Result<impl Fn() -> usize> {
    let geometry = Geometry::of(&Document::open("five-link".as_ref())?.design);
    let torus = geometry.torus(Stop::External);
    Ok(move || {
        black_box(black_box(&torus).cross_circle(black_box(&geometry.output)))
            .isolated()
            .len()
    })
}

/// A sweep of `count` × `count` five-links about the published one, written as CSV to nowhere, on so many threads.
pub fn sweep(count: u64, threads: usize) -> Result<impl Fn() -> bool> {
    let document = Document::open("five-link".as_ref())?;
    let grid = Grid::new(
        document.design.clone(),
        vec![
            document.axis("a=10:60", Some(count))?,
            document.axis("b=50:100", Some(count))?,
        ],
        1,
    )?;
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

/// What the viewer works out anew in a frame in which the first dimension is dragged: the circuits, the scene, its
/// framing, labels, lines and meshes, and the plot.
pub fn drag(mech: &str) -> Result<impl FnMut() -> Result<usize>> {
    let (mut document, view, mut offsets) = (
        Document::open(mech.as_ref())?,
        View::default(),
        labels::Offsets::new(),
    );
    let (area, start, mut frame) = (
        Rect {
            low: P2::zeros(),
            high: P2::new(452.0, 336.0),
        },
        document.design.values[0],
        0,
    );
    Ok(move || {
        frame = (frame + 1) % 100;
        document
            .design
            .set(0, start * (1.0 - 0.001 * f64::from(frame)));
        let mechanism = Mechanism::new(document.design.clone());
        let request = Request {
            steady: true,
            accuracy: Some(2e-4 * mechanism.family().size()),
            ..Request::new(&document, &mechanism, &view)?
        };
        let scene = request.scene()?;
        let projection = Projection::fitting(request.eye(), scene.bounds(&request.eye()), &area);
        offsets = labels::place(
            &[annotations::sheet(&scene, &projection, &area)],
            &view.labels,
            &offsets,
            20.0,
        );
        let lines: usize = scene
            .items
            .iter()
            .flat_map(|item| item.lines(&projection.eye, 3.0 * projection.tolerance()))
            .map(|(path, _)| projection.visible(path, &area, &[], &[4.0, 1.6]).len())
            .sum();
        let facets = |item: &crate::scene::Item| {
            if let crate::scene::Shape::Surface(surface) = &item.shape {
                surface.mesh(64).triangles.len()
            } else {
                0
            }
        };
        let chart = plot::lay_out(
            &plots::chart(&request, Subject::Psi)?,
            P2::new(196.0, 104.0),
            Palette::Light,
        )
        .0;
        Ok(lines + scene.items.iter().map(facets).sum::<usize>() + chart.inks.len())
    })
}
