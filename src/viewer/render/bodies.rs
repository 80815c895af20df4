//! A named entity for each solid and each surface. It lives as long as its item is in the scene, and moves by its
//! `Transform`.

use super::area::Detail;
use super::finish::{dimming_role, finishes};
use super::material::{Cad, Coat, Finish};
use super::overlay::{Projected, Shown};
use super::screen::{direction_on_screen, on_screen, single};
use crate::figure::Projection;
use crate::geometry::{self, Sphere, V3};
use crate::scene::{Item, ItemId, Shape, Solid, Surface};
use crate::viewer::schedule::Phase;
use bevy::asset::RenderAssetUsages;
use bevy::camera::visibility::NoFrustumCulling;
use bevy::ecs::system::SystemParam;
use bevy::mesh::{Indices, PrimitiveTopology};
use bevy::prelude::*;
use std::collections::HashMap;

/// Of two cut faces in one plane, the later is set forward by this share of the scene's depth.
const STACKING: f64 = 2e-5;

/// The item of the scene that an entity shows.
#[derive(Component)]
pub struct Body(ItemId, Coat);

pub fn plugin(app: &mut App) {
    let system = show.run_if(resource_changed::<Shown>);
    app.add_systems(Update, system.in_set(Phase::Show));
}

/// A solid that is stretched, turned and moved to make every other of its kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum UnitSolid {
    Cylinder,
    Ball,
    Dome,
    Block,
}

impl UnitSolid {
    fn solid(self) -> Solid {
        let ball = Sphere {
            centre: V3::zeros(),
            radius: 1.0,
        };
        match self {
            Self::Cylinder => Solid::Cylinder {
                from: -V3::z(),
                to: V3::z(),
                radius: 1.0,
            },
            Self::Ball => Solid::Ball(ball),
            Self::Dome => Solid::Dome {
                ball,
                axis: V3::z(),
            },
            Self::Block => Solid::Block {
                centre: V3::zeros(),
                half: [V3::x(), V3::y(), V3::z()],
            },
        }
    }

    /// The kind of `solid`, and the transform that makes `solid` of it on the screen.
    fn of(solid: &Solid, projection: &Projection) -> (Self, Transform) {
        let round = |centre, axis: V3, half_sizes| {
            let z = axis.normalize();
            placement(
                projection,
                &centre,
                [geometry::perpendicular(&z), z],
                half_sizes,
            )
        };
        match *solid {
            Solid::Cylinder { from, to, radius } => {
                let half_sizes = V3::new(radius, radius, (to - from).norm() / 2.0);
                (
                    Self::Cylinder,
                    round((from + to) / 2.0, to - from, half_sizes),
                )
            }
            Solid::Ball(ball) => (
                Self::Ball,
                round(ball.centre, V3::z(), V3::repeat(ball.radius)),
            ),
            Solid::Dome { ball, axis } => (
                Self::Dome,
                round(ball.centre, axis, V3::repeat(ball.radius)),
            ),
            Solid::Block { centre, half } => {
                let axes = [half[0].normalize(), half[2].normalize()];
                let half_sizes = half.map(|edge| edge.norm()).into();
                (
                    Self::Block,
                    placement(projection, &centre, axes, half_sizes),
                )
            }
        }
    }
}

/// Takes a mesh's origin to `origin`, its x and z to the unit `axes`, and its unit lengths to `sizes`.
fn placement(projection: &Projection, origin: &V3, axes: [V3; 2], sizes: V3) -> Transform {
    let [x, z] = axes.map(|axis| direction_on_screen(projection, &axis));
    Transform {
        translation: on_screen(projection, origin),
        rotation: Quat::from_mat3(&Mat3::from_cols(x, z.cross(x), z)),
        scale: single(&(sizes * projection.scale)),
    }
}

/// `mesh` about `origin` and in units of `size`, so that f32 is enough at any scale.
fn engine_mesh(mesh: &geometry::Mesh, origin: &V3, size: f64) -> Mesh {
    let local = |point: &V3| single(&((point - origin) / size));
    let positions: Vec<Vec3> = mesh.points.iter().map(local).collect();
    let normals: Vec<Vec3> = mesh.normals.iter().map(single).collect();
    // The engine tells the outside of a triangle by the order of its corners.
    let outwards = |&[a, b, c]: &[u32; 3]| {
        let [first, second, third] = [a, b, c].map(|corner| positions[corner as usize]);
        let normal: Vec3 = [a, b, c]
            .iter()
            .map(|corner| normals[*corner as usize])
            .sum();
        let is_turned = (second - first).cross(third - first).dot(normal) < 0.0;
        if is_turned { [a, c, b] } else { [a, b, c] }
    };
    let indices = mesh.triangles.iter().flat_map(outwards).collect();
    Mesh::new(
        PrimitiveTopology::TriangleList,
        RenderAssetUsages::default(),
    )
    .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, positions)
    .with_inserted_attribute(Mesh::ATTRIBUTE_NORMAL, normals)
    .with_inserted_indices(Indices::U32(indices))
}

/// Enough facets that none shows on a circle of this radius on the screen; they go up in steps, so that zooming seldom makes a new mesh.
fn facets(radius: f64) -> usize {
    let wanted = (4.0 * radius.sqrt()) as usize;
    wanted.clamp(16, 256).next_multiple_of(16)
}

/// A surface's own mesh, which is kept until the surface or its number of facets changes.
struct SurfaceMesh {
    surface: Surface,
    facets: usize,
    origin: V3,
    size: f64,
    mesh: Handle<Mesh>,
}

/// A mesh, and what puts it in place.
type Placed = (Mesh3d, Transform);

/// Meshes and materials, each made once.
#[derive(SystemParam)]
struct Library<'w, 's> {
    detail: Res<'w, Detail>,
    meshes: ResMut<'w, Assets<Mesh>>,
    materials: ResMut<'w, Assets<Cad>>,
    solids: Local<'s, HashMap<(UnitSolid, usize), Handle<Mesh>>>,
    surfaces: Local<'s, HashMap<ItemId, SurfaceMesh>>,
    paints: Local<'s, HashMap<Finish, Handle<Cad>>>,
}

impl Library<'_, '_> {
    fn material(&mut self, finish: Finish) -> MeshMaterial3d<Cad> {
        let material = self
            .paints
            .entry(finish)
            .or_insert_with(|| self.materials.add(Cad::from(finish)));
        MeshMaterial3d(material.clone())
    }

    fn solid(&mut self, solid: &Solid, shown: &Projected) -> Placed {
        let (unit, transform) = UnitSolid::of(solid, &shown.projection);
        let facets = facets(f64::from(transform.scale.x) * self.detail.0);
        let mesh = self.solids.entry((unit, facets)).or_insert_with(|| {
            let mesh = unit.solid().mesh(facets);
            self.meshes.add(engine_mesh(&mesh, &V3::zeros(), 1.0))
        });
        (Mesh3d(mesh.clone()), transform)
    }

    /// `None` if all of the surface is cut away.
    fn surface(&mut self, item: &Item, surface: &Surface, shown: &Projected) -> Option<Placed> {
        let size = shown.scene.size;
        let facets = facets(surface.radius() * shown.projection.scale * self.detail.0);
        let is_current = |kept: &SurfaceMesh| kept.facets == facets && kept.surface == *surface;
        if !self.surfaces.get(&item.id).is_some_and(is_current) {
            let mesh = surface.mesh(facets);
            let origin = mesh.points[mesh.triangles.first()?[0] as usize];
            let made = SurfaceMesh {
                surface: surface.clone(),
                facets,
                origin,
                size,
                mesh: self.meshes.add(engine_mesh(&mesh, &origin, size)),
            };
            self.surfaces.insert(item.id.clone(), made);
        }
        let kept = &self.surfaces[&item.id];
        let axes = [V3::x(), V3::z()];
        let transform = placement(&shown.projection, &kept.origin, axes, V3::repeat(kept.size));
        Some((Mesh3d(kept.mesh.clone()), transform))
    }

    fn placed(&mut self, item: &Item, shown: &Projected) -> Option<Placed> {
        match &item.shape {
            Shape::Solid(solid) => Some(self.solid(solid, shown)),
            Shape::Surface(surface) => self.surface(item, surface, shown),
            _ => None,
        }
    }
}

fn show(
    shown: Res<Shown>,
    mut library: Library,
    mut bodies: Query<(
        Entity,
        &Body,
        &mut Mesh3d,
        &mut MeshMaterial3d<Cad>,
        &mut Transform,
    )>,
    mut commands: Commands,
) {
    let mut wanted = std::collections::BTreeMap::new();
    if let Some(shown) = &shown.0 {
        let dimmed_by = dimming_role(&shown.scene);
        for (index, item) in shown.scene.items.iter().enumerate() {
            let Some((mesh, transform)) = library.placed(item, shown) else {
                continue;
            };
            for finish in finishes(item, shown.palette, dimmed_by) {
                let setback = match finish.coat {
                    Coat::Backdrop => finish.coat.setback() - STACKING * index as f64,
                    // What lies in a cut face is seen.
                    Coat::Mask => STACKING,
                    coat => coat.setback(),
                };
                let mut transform = transform;
                transform.translation.z -= (setback * shown.depth) as f32;
                wanted.insert(
                    (item.id.clone(), finish.coat),
                    (mesh.clone(), library.material(finish), transform),
                );
            }
        }
    }
    library
        .surfaces
        .retain(|id, _| wanted.keys().any(|(own, _)| own == id));
    for (entity, Body(id, coat), mut own_mesh, mut own_material, mut own_transform) in &mut bodies {
        match wanted.remove(&(id.clone(), *coat)) {
            Some((mesh, material, transform)) => {
                own_mesh.set_if_neq(mesh);
                own_material.set_if_neq(material);
                own_transform.set_if_neq(transform);
            }
            None => commands.entity(entity).despawn(),
        }
    }
    for ((id, coat), appearance) in wanted {
        let name = match coat {
            Coat::Dimmed | Coat::Mask => Name::new(format!("{coat:?} {id}")),
            _ => Name::new(id.to_string()),
        };
        commands.spawn((Body(id, coat), name, appearance, NoFrustumCulling));
    }
}
