//! The areas of bodies, films and solids, each painted only where it is seen.

use super::visibility::{Cover, Occluder, Occluders, facets, strongest};
use super::{Drawing, Ink, P2, Paint, Projection, Rect};
use crate::geometry::tolerance::drawing::NO_DIRECTION;
use crate::geometry::{Mesh, Plane, V3, reject};
use crate::scene::{
    Body, Form, Item, LIGHT, Palette, Rgb, Scene, Shape, Solid, Surface, darkness, lit,
};

/// Tones of a shaded surface. Neighbours differ by less than the eye can tell.
const TONES: usize = 44;
/// How often, in points, a solid and a flat surface are tested for what covers them.
const SOLID_SPACING: f64 = 0.5;
const FLAT_SPACING: f64 = 1.2;

/// A flat or convex area on the page, in the terms of [`Projection::seen`].
struct Patch<'a> {
    outlines: Vec<Vec<P2>>,
    /// Its nearness at a place; `None` off it.
    depth: &'a dyn Fn(&P2) -> Option<f64>,
    spacing: f64,
}

fn flattened(outlines: Vec<Vec<V3>>) -> Vec<Vec<P2>> {
    outlines
        .iter()
        .map(|outline| outline.iter().map(V3::xy).collect())
        .collect()
}

/// A closed outline without the tiny sides that a mesh's corners leave, which look like kinks to a fit.
fn evened(mut outline: Vec<P2>) -> Vec<P2> {
    const SHORTEST_SIDE: f64 = 0.45;
    outline.dedup_by(|next, kept| (*next - *kept).norm() < SHORTEST_SIDE);
    outline.push(outline[0]);
    outline
}

impl Patch<'_> {
    /// A grid over the part of it within `area`, laid along its length so that a rod needs few cells.
    fn grid(&self, area: &Rect) -> Mesh {
        let corners = || self.outlines.iter().flatten();
        let first = corners().next().copied().unwrap_or_default();
        let farthest = corners()
            .map(|corner| corner - first)
            .max_by(|a, b| a.norm().total_cmp(&b.norm()));
        let along = farthest
            .and_then(|chord| chord.try_normalize(0.0))
            .unwrap_or_else(P2::x);
        let across = P2::new(-along.y, along.x);
        let turned = |place: &P2| P2::new(place.dot(&along), place.dot(&across));
        let limit = Rect::holding(area.outline().iter().map(turned));
        let own = Rect::holding(corners().map(turned));
        let extent = Rect {
            low: limit.nearest(&own.low),
            high: limit.nearest(&own.high),
        }
        .grown(self.spacing / 2.0);
        let cells =
            (extent.size() / self.spacing).map(|cells| cells.ceil().clamp(1.0, 400.0) as usize);
        Mesh::grid(cells.x, cells.y, [false; 2], |u, v| {
            let place = extent.low + extent.size().component_mul(&P2::new(u, v));
            ((along * place.x + across * place.y).push(0.0), V3::z())
        })
    }

    /// Its outlines for each value that `class` takes on it; where that is `None`, it is not seen.
    fn parts<C: Copy + Ord>(
        self,
        area: &Rect,
        class: impl Fn(&V3) -> Option<C>,
    ) -> Vec<(C, Vec<Vec<P2>>)> {
        let class_at = |point: &V3| Some(class(&point.xy().push((self.depth)(&point.xy())?)));
        let grid = self.grid(area);
        let at_vertices: Vec<_> = grid.points.iter().map(class_at).collect();
        let mut classes = std::collections::BTreeSet::<Option<C>>::new();
        classes.extend(at_vertices.iter().flatten());
        if let (Some(Some(only)), 1) = (classes.first(), classes.len()) {
            return vec![(*only, self.outlines)];
        }
        let part = |own: C| {
            let wanted = Some(Some(own));
            let inside: Vec<bool> = at_vertices.iter().map(|class| *class == wanted).collect();
            let part = grid.part_tested(&inside, |point| class_at(point) == wanted);
            (own, flattened(part.outline()))
        };
        classes.into_iter().flatten().map(part).collect()
    }
}

pub struct Painter<'a> {
    pub scene: &'a Scene,
    pub projection: &'a Projection,
    pub area: Rect,
    pub occluders: &'a Occluders,
    pub palette: Palette,
}

impl Painter<'_> {
    /// Bodies, then their cut faces, then films: all that lies behind the mechanism or shows it through.
    pub fn surfaces(&self) -> Drawing {
        let mut drawing = Drawing::default();
        let mut all = self.occluders.near(&self.area);
        all.retain(|occluder| occluder.cover != Cover::Part);
        let is_face = |occluder: &Occluder| {
            matches!(
                self.item(occluder).shape,
                Shape::Surface(Surface::Face { .. })
            )
        };
        all.sort_by_key(|occluder| (occluder.cover == Cover::Film, is_face(occluder)));
        let bodies: Vec<&Occluder> = all
            .iter()
            .copied()
            .filter(|occluder| occluder.cover == Cover::Body)
            .collect();
        for occluder in all {
            let item = self.item(occluder);
            let Shape::Surface(surface) = &item.shape else {
                continue;
            };
            let inks = match surface {
                Surface::Body(body) => {
                    let tone = |darkness| self.palette.shade(item.role, item.tone, darkness);
                    self.shaded(
                        body,
                        |point| strongest(&bodies, point).is_none(),
                        TONES,
                        tone,
                    )
                }
                Surface::Face { face, .. } => {
                    let paint = Paint::Flat(self.palette.cut_face(item.role, item.tone), 1.0);
                    self.flat(&face.plane, &face.outlines, occluder, &bodies, paint)
                }
                Surface::Film { form, density } => {
                    let paint = Paint::Flat(
                        self.palette.colour(item.role),
                        self.palette.film(item.tone) * density,
                    );
                    self.film(form, occluder, &bodies, paint)
                }
            };
            inks.into_iter()
                .for_each(|ink| drawing.add(&format!("{}-surface", item.layer), ink));
        }
        drawing
    }

    /// The mechanism, from back to front. Each part yields to those before it that lie nearer.
    pub fn parts(&self, drawing: &mut Drawing) {
        let all = self.occluders.near(&self.area);
        let mut parts: Vec<&Occluder> = all
            .iter()
            .copied()
            .filter(|occluder| occluder.cover == Cover::Part)
            .collect();
        let nearness = |occluder: &Occluder| match &self.item(occluder).shape {
            Shape::Solid(solid) => self.projection.seen(&solid.centre()).z,
            _ => f64::NEG_INFINITY,
        };
        parts.sort_by(|a, b| nearness(a).total_cmp(&nearness(b)));
        for (index, part) in parts.iter().enumerate() {
            let item = self.item(part);
            let surfaces = all.iter().filter(|occluder| occluder.cover != Cover::Part);
            // A bent rod can hide a part of itself.
            let others = parts[..index + usize::from(matches!(item.shape, Shape::Surface(_)))]
                .iter()
                .chain(surfaces)
                .copied();
            let others: Vec<&Occluder> = others
                .filter(|other| other.relief.extent.meets(&part.relief.extent))
                .collect();
            let colour = |point: &V3| self.colour_as_seen(item, &others, point);
            let inks = match &item.shape {
                Shape::Solid(solid) => self.solid(solid, part, colour),
                Shape::Surface(Surface::Body(body)) => self.bent_rod(body, colour),
                _ => Vec::new(),
            };
            inks.into_iter().for_each(|ink| drawing.add("solids", ink));
        }
    }

    fn item(&self, occluder: &Occluder) -> &Item {
        &self.scene.items[occluder.item]
    }

    /// The colour of a part at a point of it, as what lies before it changes that; `None` if it is hidden.
    fn colour_as_seen(&self, part: &Item, occluders: &[&Occluder], point: &V3) -> Option<Rgb> {
        let own = self.palette.body(part.role, part.tone);
        let Some(occluder) = strongest(occluders, point) else {
            return Some(own);
        };
        let cover = self.item(occluder);
        match &cover.shape {
            _ if occluder.cover == Cover::Part => None,
            Shape::Surface(Surface::Film { density, .. }) => Some(own.mix(
                self.palette.colour(cover.role),
                self.palette.film(cover.tone) * density,
            )),
            _ => Some(self.palette.seen_through(own, cover.role)),
        }
    }

    /// The side of a body that faces the viewer, on the page, with normals that point at the viewer.
    fn near_sides(&self, body: &Body) -> Vec<Mesh> {
        let mut mesh = body.mesh(facets(
            body.revolution.profile.reach() * self.projection.scale,
        ));
        mesh.points
            .iter_mut()
            .for_each(|point| *point = self.projection.seen(point));
        let side = |side: f64| {
            let normals = mesh
                .normals
                .iter()
                .map(|normal| self.projection.eye.coordinates(normal) * side)
                .collect();
            Mesh {
                normals,
                ..mesh.clone()
            }
            .part_above_zero(|_, normal| normal.z)
        };
        // The inside of a closed body is never seen.
        let is_closed = matches!(
            body.revolution.profile,
            crate::geometry::Profile::Circle { .. }
        );
        [1.0, -1.0]
            .into_iter()
            .take(if is_closed { 1 } else { 2 })
            .map(side)
            .collect()
    }

    /// Each tone is laid over the lighter ones, so no seam can show between them.
    fn shaded(
        &self,
        body: &Body,
        is_seen: impl Fn(&V3) -> bool,
        tones: usize,
        tone: impl Fn(f64) -> Rgb,
    ) -> Vec<Ink> {
        let levels: Vec<f64> = (0..tones)
            .map(|level| level as f64 / tones as f64)
            .collect();
        let mut inks = Vec::new();
        for side in self.near_sides(body) {
            let seen = side.part_where(&is_seen);
            let values: Vec<f64> = seen
                .normals
                .iter()
                .map(|normal| darkness(&normal.normalize()))
                .collect();
            for (outlines, level) in seen.outlines(&values, &levels).into_iter().zip(&levels) {
                let paint = Paint::Tone(tone(level + 0.5 / tones as f64));
                inks.extend((!outlines.is_empty()).then(|| {
                    Ink::Fill(flattened(outlines).into_iter().map(evened).collect(), paint)
                }));
            }
        }
        inks
    }

    fn bent_rod(&self, body: &Body, colour: impl Fn(&V3) -> Option<Rgb>) -> Vec<Ink> {
        let sides = self.near_sides(body);
        let colours: std::collections::BTreeSet<Rgb> = sides
            .iter()
            .flat_map(|side| &side.points)
            .filter_map(&colour)
            .collect();
        let in_colour = |own: Rgb| {
            self.shaded(
                body,
                |point| colour(point) == Some(own),
                6,
                |darkness| lit(own, darkness),
            )
        };
        colours.into_iter().flat_map(in_colour).collect()
    }

    fn flat(
        &self,
        plane: &Plane,
        outlines: &[Vec<V3>],
        own: &Occluder,
        bodies: &[&Occluder],
        paint: Paint,
    ) -> Vec<Ink> {
        let outlines: Vec<Vec<P2>> = outlines
            .iter()
            .map(|outline| self.projection.path(outline))
            .collect();
        let is_face = own.cover == Cover::Body;
        if is_face && plane.normal.dot(&self.projection.eye.towards) < NO_DIRECTION {
            return Vec::new();
        } else if bodies.is_empty() {
            return vec![Ink::Fill(outlines, paint)];
        }
        // A film that lies in a cut face gives way to it.
        let lift = V3::z() * if is_face { 0.0 } else { -1.0 };
        let patch = Patch {
            outlines,
            depth: &|place| own.relief.depth(place),
            spacing: FLAT_SPACING,
        };
        let parts = patch.parts(&self.area, |point| {
            strongest(bodies, &(point + lift)).is_none().then_some(())
        });
        parts
            .into_iter()
            .map(|((), outlines)| Ink::Fill(outlines, paint.clone()))
            .collect()
    }

    fn film(&self, form: &Form, own: &Occluder, bodies: &[&Occluder], paint: Paint) -> Vec<Ink> {
        match form {
            Form::Polygon(corners) => {
                let plane = Plane {
                    origin: corners[0],
                    normal: self.projection.eye.towards,
                };
                self.flat(
                    &plane,
                    &[[corners, &corners[..1]].concat()],
                    own,
                    bodies,
                    paint,
                )
            }
            Form::Free(mesh) => {
                let points = mesh
                    .points
                    .iter()
                    .map(|point| self.projection.seen(point))
                    .collect();
                let mesh = Mesh {
                    points,
                    ..Mesh::clone(mesh)
                };
                let layer = |side: f64| {
                    let facing = mesh.part_above_zero(|_, normal| {
                        side * normal.dot(&self.projection.eye.towards)
                    });
                    flattened(
                        facing
                            .part_where(|point| strongest(bodies, point).is_none())
                            .outline(),
                    )
                };
                let layers = [1.0, -1.0]
                    .map(layer)
                    .into_iter()
                    .filter(|outlines| !outlines.is_empty());
                layers
                    .map(|outlines| Ink::Fill(outlines, paint.clone()))
                    .collect()
            }
        }
    }

    fn solid(
        &self,
        solid: &Solid,
        own: &Occluder,
        colour: impl Fn(&V3) -> Option<Rgb>,
    ) -> Vec<Ink> {
        let eye = &self.projection.eye;
        let outline = solid.outline(eye, self.projection.tolerance());
        let faces = outline
            .faces
            .iter()
            .filter(|_| !self.item(own).id.is_link())
            .map(|(path, normal)| (path, Some(eye.coordinates(normal))));
        let mut inks = Vec::new();
        for (path, normal) in [(&outline.silhouette, None)].into_iter().chain(faces) {
            let path = self.projection.path(path);
            let depth = |place: &P2| {
                own.relief
                    .depth(place)
                    .filter(|_| normal.is_none() || encloses(&path, place))
            };
            let patch = Patch {
                outlines: vec![path.clone()],
                depth: &depth,
                spacing: SOLID_SPACING,
            };
            for (colour, outlines) in patch.parts(&self.area, &colour) {
                let flat = normal.map(|normal| Paint::Flat(lit(colour, darkness(&normal)), 1.0));
                inks.push(Ink::Fill(
                    outlines,
                    flat.unwrap_or_else(|| self.roundness(solid, colour)),
                ));
            }
        }
        inks
    }

    /// The gradient that shades the round side of a solid.
    fn roundness(&self, solid: &Solid, colour: Rgb) -> Paint {
        let projection = self.projection;
        let eye = &projection.eye;
        match solid {
            Solid::Cylinder { from, to, radius } => {
                let axis = (to - from).normalize();
                let front = reject(&eye.towards, &axis)
                    .try_normalize(NO_DIRECTION)
                    .unwrap_or(eye.up);
                let side = axis.cross(&front);
                let stop = |stop: u8| {
                    let across = f64::from(stop) / 3.0 - 1.0;
                    let normal = side * across + front * (1.0 - across * across).sqrt();
                    lit(colour, darkness(&eye.coordinates(&normal)))
                };
                let ends =
                    [-radius, *radius].map(|across| projection.on_page(&(from + side * across)));
                Paint::Linear(ends, (0..=6).map(stop).collect())
            }
            Solid::Ball(ball) | Solid::Dome { ball, .. } => {
                let highlight = ball.centre + eye.point(LIGHT) * 0.8 * ball.radius;
                let stops = [0.0, 0.06, 0.27, 0.64, 1.0].map(|darkness| lit(colour, darkness));
                Paint::Radial(
                    projection.on_page(&highlight),
                    1.5 * ball.radius * projection.scale,
                    stops.to_vec(),
                )
            }
            Solid::Block { .. } => Paint::Flat(colour, 1.0),
        }
    }
}

/// Whether a closed convex path goes round `place`.
fn encloses(path: &[P2], place: &P2) -> bool {
    let turns = || {
        path.windows(2)
            .map(|ends| (ends[0] - place).perp(&(ends[1] - place)))
    };
    turns().all(|turn| turn >= 0.0) || turns().all(|turn| turn <= 0.0)
}
