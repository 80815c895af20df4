//! What stands between a point and the viewer.

use super::depth::Relief;
use super::{P2, Projection, Rect};
use crate::geometry::tolerance::drawing::{FACET_PT, SLACK_PT};
use crate::geometry::{Plane, V3};
use crate::scene::{Item, Scene, Shape, Solid, Surface};
use std::f64::consts::PI;
use std::sync::Arc;

/// What a thing does to what is behind it; the strongest last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    /// A film tints it.
    Film,
    /// A body, or its cut face, dims it.
    Body,
    /// A part of the mechanism hides it.
    Part,
}

/// The facets in a whole turn that keep a surface of this radius, in points, smooth on the page.
pub fn facets(radius: f64) -> usize {
    ((PI * (radius / (2.0 * FACET_PT)).sqrt()) as usize).clamp(24, 320)
}

#[derive(Clone)]
pub struct Occluder {
    /// Its index among the items of the scene.
    pub item: usize,
    pub cover: Cover,
    pub relief: Arc<Relief>,
    slack: f64,
    /// The plane in which it lies, if it is flat, as [`Projection::seen`] gives it and facing the viewer.
    plane: Option<Plane>,
}

fn plane_of(shape: &Shape, projection: &Projection) -> Option<Plane> {
    let Shape::Surface(Surface::Face { face, .. }) = shape else {
        return None;
    };
    let Plane { origin, normal } = face.plane;
    let seen = projection.seen(&origin);
    let normal =
        (projection.seen(&(origin + normal / projection.scale)) - seen).try_normalize(0.0)?;
    Some(Plane {
        origin: seen,
        normal: normal * normal.z.signum(),
    })
}

impl Occluder {
    /// False only if it covers no point of a short `chord`. A part counts even behind the chord, as it breaks hatching.
    pub fn may_cover(&self, chord: &[V3; 2]) -> bool {
        let is_before = |plane: Plane| {
            chord
                .iter()
                .all(|end| plane.height(end) >= -0.5 * self.slack * plane.normal.z)
        };
        let within = Rect::holding(chord.iter().map(V3::xy)).grown(self.slack);
        let farthest = match self.cover {
            Cover::Part => f64::NEG_INFINITY,
            _ => chord[0].z.min(chord[1].z) + self.slack,
        };
        self.relief.may_come_nearer(&within, farthest) && !self.plane.is_some_and(is_before)
    }

    fn covers_beside(&self, point: &V3, side: &P2) -> bool {
        let probe = point + side.push(1.0) * self.slack;
        let is_before = |plane: Plane| plane.height(&probe) > 0.0;
        !self.plane.is_some_and(is_before) && self.relief.hides(&probe)
    }
}

/// Every solid and surface of a scene, ready to be asked what it covers.
#[derive(Clone, Default)]
pub struct Occluders {
    all: Vec<Occluder>,
    /// The surfaces that they were made from, and how those were seen.
    surfaces: Vec<(Surface, Arc<Relief>)>,
    seen: Option<(Projection, Rect)>,
}

impl Occluders {
    /// Surfaces that stand as they did for `earlier` are not worked out again.
    pub fn new(scene: &Scene, projection: &Projection, area: &Rect, earlier: &Self) -> Self {
        let mut own = Self {
            seen: Some((*projection, *area)),
            ..Self::default()
        };
        let known = if earlier.seen == own.seen {
            &earlier.surfaces[..]
        } else {
            &[]
        };
        for (item, Item { shape, .. }) in scene.items.iter().enumerate() {
            let (cover, relief, roughness) = match shape {
                Shape::Solid(solid) => {
                    // Seams are polygons, which lie a little within the solid.
                    let radius = if let Solid::Cylinder { radius, .. } = solid {
                        *radius
                    } else {
                        0.0
                    };
                    (
                        Cover::Part,
                        Arc::new(Relief::of_solid(solid, projection)),
                        0.02 * radius * projection.scale,
                    )
                }
                Shape::Surface(surface) => {
                    let radius = surface.radius() * projection.scale;
                    let relief = match known.iter().find(|(old, _)| old == surface) {
                        Some((_, relief)) => relief.clone(),
                        None => Relief::of_mesh(
                            &surface.mesh(facets(radius)),
                            projection,
                            &area.grown(2.0),
                        )
                        .into(),
                    };
                    own.surfaces.push((surface.clone(), relief.clone()));
                    let cover = match surface {
                        Surface::Film { .. } => Cover::Film,
                        Surface::Body(body) if body.opaque => Cover::Part,
                        _ => Cover::Body,
                    };
                    (
                        cover,
                        relief,
                        1.5 * radius * (PI / facets(radius) as f64).powi(2),
                    )
                }
                _ => continue,
            };
            own.all.push(Occluder {
                item,
                cover,
                relief,
                slack: roughness.max(SLACK_PT),
                plane: plane_of(shape, projection),
            });
        }
        own.all
            .sort_by_key(|occluder| std::cmp::Reverse(occluder.cover));
        own
    }

    /// Those that may cover something within `extent`, the strongest first.
    pub fn near(&self, extent: &Rect) -> Vec<&Occluder> {
        self.all
            .iter()
            .filter(|occluder| occluder.relief.extent.meets(extent))
            .collect()
    }
}

/// What covers a point given by [`Projection::seen`], of `occluders` that come strongest first. It must
/// be covered all round, so nothing covers a point on its own near side, or one on its outline.
pub fn strongest<'a>(occluders: &[&'a Occluder], point: &V3) -> Option<&'a Occluder> {
    const SIDES: [P2; 3] = [
        P2::new(0.0, 1.0),
        P2::new(-0.866, -0.5),
        P2::new(0.866, -0.5),
    ];
    let beside = |side: &P2| {
        occluders
            .iter()
            .copied()
            .find(|occluder| occluder.covers_beside(point, side))
    };
    let weaker = |known: &'a Occluder, side| {
        Some(std::cmp::min_by_key(known, beside(side)?, |occluder| {
            occluder.cover
        }))
    };
    SIDES[1..].iter().try_fold(beside(&SIDES[0])?, weaker)
}
