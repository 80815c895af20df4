//! The areas of translucent surfaces and shaded solids, painted from back to front.

use super::{Drawing, Ink, P2, Paint, Projection, Rect};
use crate::geometry::{Mesh, V3, parry, reject};
use crate::scene::{Eye, Form, Item, Palette, Rgb, Scene, Shape, Solid, Surface};
use std::collections::BTreeMap;

type Nearness<'a> = Box<dyn Fn(&P2) -> Option<f64> + 'a>;

/// Something to be painted, with what decides its turn.
struct Patch<'a> {
    group: String,
    inks: Vec<Ink>,
    depth: f64,
    /// Its outline if it is convex, and how near to the viewer it is at a place within that.
    hull: Vec<P2>,
    nearness: Nearness<'a>,
}

fn twice_area(polygon: &[P2]) -> f64 {
    polygon
        .iter()
        .zip(polygon.iter().cycle().skip(1))
        .map(|(a, b)| (a - polygon[0]).perp(&(b - polygon[0])))
        .sum()
}

/// A point that two convex polygons share, and twice the area that they share.
fn overlap(first: &[P2], second: &[P2]) -> Option<(P2, f64)> {
    let (turn, lift) = (twice_area(second).signum(), |point: &P2| {
        V3::new(point.x, point.y, 0.0)
    });
    let sides = second
        .iter()
        .zip(second.iter().cycle().skip(1))
        .filter(|(a, b)| (*a - *b).norm() > 1e-6);
    let walls = sides.map(|(a, b)| crate::geometry::Plane {
        origin: lift(a),
        normal: lift(&(b - a)).cross(&V3::z()) * turn,
    });
    let shared: Vec<P2> = walls
        .fold(first.iter().map(lift).collect(), |kept: Vec<V3>, wall| {
            wall.keep_below(&kept)
        })
        .iter()
        .map(|point| point.xy())
        .collect();
    let area = twice_area(&shared);
    let moments = shared.windows(2).map(|pair| {
        (shared[0] + pair[0] + pair[1]) * (pair[0] - shared[0]).perp(&(pair[1] - shared[0]))
    });
    (area.abs() > 0.02).then(|| (moments.sum::<P2>() / (3.0 * area), area.abs()))
}

/// Paints each patch after those that it covers. A cycle is broken where that spoils the least area.
fn paint_in_order(drawing: &mut Drawing, mut patches: Vec<Patch>) {
    patches.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    let rects: Vec<Rect> = patches
        .iter()
        .map(|patch| Rect::holding(patch.hull.iter().copied()))
        .collect();
    let mut covers: Vec<Vec<(usize, f64)>> = vec![Vec::new(); patches.len()];
    for (a, b) in (0..patches.len())
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .filter(|&(a, b)| rects[a].shared_area(&rects[b]) > 0.0)
    {
        let Some((place, area)) = overlap(&patches[a].hull, &patches[b].hull) else {
            continue;
        };
        if let (Some(near_a), Some(near_b)) =
            ((patches[a].nearness)(&place), (patches[b].nearness)(&place))
        {
            let (front, back) = if near_a >= near_b { (a, b) } else { (b, a) };
            covers[front].push((back, area));
        }
    }
    let mut painted = vec![false; patches.len()];
    for _ in 0..patches.len() {
        let waiting = |index: usize| {
            covers[index]
                .iter()
                .filter(|(back, _)| !painted[*back])
                .fold(0.0, |sum, (_, area)| sum + area)
        };
        let Some(next) = (0..patches.len())
            .filter(|index| !painted[*index])
            .min_by(|a, b| waiting(*a).total_cmp(&waiting(*b)))
        else {
            break;
        };
        painted[next] = true;
        patches[next]
            .inks
            .iter()
            .for_each(|ink| drawing.add(&patches[next].group, ink.clone()));
    }
}

/// The border of the triangles that face one way, as closed paths. Filled as one path, they show no seams.
fn layer(mesh: &Mesh, projection: &Projection, side: f64) -> (Vec<Vec<P2>>, f64) {
    let places = projection.path(&mesh.points);
    let faces = |corners: &&[u32; 3]| {
        twice_area(&corners.map(|corner| places[corner as usize])) * side > 0.0
    };
    let mut edges: Vec<(u32, u32)> = mesh
        .triangles
        .iter()
        .filter(faces)
        .flat_map(|[a, b, c]| [(*a, *b), (*b, *c), (*c, *a)])
        .collect();
    edges.sort_unstable();
    let depth = edges
        .iter()
        .map(|edge| mesh.points[edge.0 as usize].dot(&projection.eye.towards))
        .sum::<f64>()
        / edges.len().max(1) as f64;
    let mut onward: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
    for (from, to) in edges
        .iter()
        .filter(|(from, to)| edges.binary_search(&(*to, *from)).is_err())
    {
        onward.entry(*from).or_default().push(*to);
    }
    let mut loops = Vec::new();
    for start in onward.keys().copied().collect::<Vec<_>>() {
        let corners = std::iter::successors(Some(start), |at| onward.get_mut(at)?.pop());
        loops.push(
            corners
                .map(|corner| places[corner as usize])
                .collect::<Vec<_>>(),
        );
    }
    loops.retain(|path| path.len() > 3);
    (loops, depth)
}

fn surface_patches<'a>(
    item: &Item,
    surface: &Surface,
    projection: &'a Projection,
    palette: Palette,
) -> Vec<Patch<'a>> {
    let paint = Paint::Flat(
        palette.colour(item.role),
        palette.veil(item.tone) * surface.density,
    );
    let (mesh, towards) = (surface.mesh(128), projection.eye.towards);
    let patch = |(loops, depth): (Vec<Vec<P2>>, f64)| {
        let (hull, plane) = match &surface.form {
            Form::Polygon(corners) => (
                projection.path(corners),
                Some((corners[0], mesh.normals[0])),
            ),
            _ => (Vec::new(), None),
        };
        let nearness = move |place: &P2| {
            plane.map(|(origin, normal)| {
                (origin - projection.in_space(place)).dot(&normal) / normal.dot(&towards)
            })
        };
        (!loops.is_empty()).then(|| Patch {
            group: format!("{}-surface", item.layer),
            inks: vec![Ink::Fill(loops, paint.clone())],
            depth,
            hull,
            nearness: Box::new(nearness),
        })
    };
    [1.0, -1.0]
        .into_iter()
        .filter_map(|side| patch(layer(&mesh, projection, side)))
        .collect()
}

/// `colour` as lit from the viewer's upper left. The viewer's shader does the same.
fn lit(colour: Rgb, normal: &V3, eye: &Eye) -> Rgb {
    let light = normal.dot(&eye.point(V3::new(-0.37, 0.52, 0.77))).max(0.0);
    colour
        .mix(Rgb::BLACK, 0.38 * (1.0 - light))
        .mix(Rgb::WHITE, 0.3 * light.powi(12))
}

fn solid_patch<'a>(
    solid: &Solid,
    colour: Rgb,
    projection: &'a Projection,
    reach: f64,
) -> Patch<'a> {
    let (eye, outline) = (
        &projection.eye,
        solid.outline(&projection.eye, projection.tolerance()),
    );
    let paint = match solid {
        Solid::Cylinder { from, to, radius } => {
            let front = reject(&eye.towards, &(to - from).normalize())
                .try_normalize(1e-6)
                .unwrap_or(eye.up);
            let side = (to - from).normalize().cross(&front);
            let stops = (0..=6)
                .map(|stop| f64::from(stop) / 3.0 - 1.0)
                .map(|across| {
                    lit(
                        colour,
                        &(side * across + front * (1.0 - across * across).sqrt()),
                        eye,
                    )
                });
            Paint::Linear(
                [-radius, *radius].map(|across| projection.on_page(&(from + side * across))),
                stops.collect(),
            )
        }
        Solid::Ball(ball) | Solid::Dome { ball, .. } => {
            let stops = [0.0f64, 0.35, 0.75, 1.2, 1.6].map(|slant| {
                lit(
                    colour,
                    &(eye.point(V3::new(-0.37, 0.52, 0.77)) * slant.cos()
                        + eye.point(V3::new(0.81, 0.58, 0.0)) * slant.sin()),
                    eye,
                )
            });
            Paint::Radial(
                projection
                    .on_page(&(ball.centre + eye.point(V3::new(-0.3, 0.42, 0.0)) * ball.radius)),
                1.5 * ball.radius * projection.scale,
                stops.to_vec(),
            )
        }
        Solid::Block { .. } => Paint::Flat(colour, 1.0),
    };
    let faces = outline.faces.iter().map(|(path, normal)| {
        Ink::Fill(
            vec![projection.path(path)],
            Paint::Flat(lit(colour, normal, eye), 1.0),
        )
    });
    let inks = [Ink::Fill(vec![projection.path(&outline.silhouette)], paint)]
        .into_iter()
        .chain(faces)
        .collect();
    let (depth, obstacle, towards) = (
        solid.centre().dot(&eye.towards),
        solid.obstacle(0.0),
        eye.towards,
    );
    let lift = depth - projection.target.dot(&towards) + reach;
    let nearness = move |place: &P2| {
        obstacle
            .hit(&(projection.in_space(place) + towards * lift), &-towards)
            .map(|distance| lift - distance)
    };
    let hull = projection.path(&solid.outline(eye, 0.3 / projection.scale).silhouette);
    Patch {
        group: "solids".to_owned(),
        inks,
        depth,
        hull,
        nearness: Box::new(nearness),
    }
}

pub fn paint(drawing: &mut Drawing, scene: &Scene, projection: &Projection, palette: Palette) {
    let veils = scene.items.iter().filter_map(|item| {
        if let Shape::Surface(surface) = &item.shape {
            Some((item, surface))
        } else {
            None
        }
    });
    let veils: Vec<(&Item, &Surface)> = veils.collect();
    paint_in_order(
        drawing,
        veils
            .iter()
            .flat_map(|(item, surface)| surface_patches(item, surface, projection, palette))
            .collect(),
    );

    // Solids go over the surfaces, each tinted by the layers that lie in front of it.
    let meshes: Vec<Mesh> = veils.iter().map(|(_, surface)| surface.mesh(24)).collect();
    let patch = |item: &Item| {
        let Shape::Solid(solid) = &item.shape else {
            return None;
        };
        let tinted = veils.iter().zip(&meshes).fold(
            palette.body(item.role, item.tone),
            |colour, ((veil, surface), mesh)| {
                // A ray through an edge or a corner hits several triangles of one layer.
                let mut depths: Vec<f64> =
                    parry::mesh_hits(mesh, &solid.centre(), &projection.eye.towards).collect();
                depths.sort_by(f64::total_cmp);
                depths.dedup_by(|a, b| *a - *b < 1e-6 * scene.size);
                let layers = depths
                    .iter()
                    .filter(|depth| **depth > 0.02 * scene.size)
                    .count();
                colour.mix(
                    palette.colour(veil.role),
                    1.0 - (1.0 - palette.veil(veil.tone) * surface.density).powi(layers as i32),
                )
            },
        );
        Some(solid_patch(solid, tinted, projection, scene.size))
    };
    paint_in_order(drawing, scene.items.iter().filter_map(patch).collect());
}
