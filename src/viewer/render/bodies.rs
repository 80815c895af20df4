//! An entity for each solid and each surface.

use super::material::{Cad, Coat};
use super::{colour, direction_on_screen, on_screen, single};
use crate::figure::Projection;
use crate::geometry::{self, Sphere, V3};
use crate::scene::{Rgb, Shape, Solid, Surface};
use crate::viewer::Phase;
use crate::viewer::ui::Interface;
use bevy::asset::RenderAssetUsages;
use bevy::mesh::{Indices, PrimitiveTopology};
use bevy::prelude::*;
use std::collections::HashMap;

pub fn plugin(app: &mut App) {
    app.init_resource::<Stock>()
        .add_systems(Update, show.in_set(Phase::Show));
}

/// A surface's mesh, held about its first point at unit size so that f32 is enough at any scale.
struct Veil {
    surface: Surface,
    facets: usize,
    origin: V3,
    size: f64,
    mesh: Handle<Mesh>,
}

/// What is kept from frame to frame.
#[derive(Resource, Default)]
struct Stock {
    entities: Vec<Entity>,
    /// By the kind of solid and its number of facets.
    unit_meshes: HashMap<(u8, usize), Handle<Mesh>>,
    veils: Vec<Veil>,
    materials: HashMap<(Rgb, u16), Handle<Cad>>,
}

fn engine_mesh(mesh: &geometry::Mesh, origin: &V3, size: f64) -> Mesh {
    Mesh::new(
        PrimitiveTopology::TriangleList,
        RenderAssetUsages::default(),
    )
    .with_inserted_attribute(
        Mesh::ATTRIBUTE_POSITION,
        mesh.points
            .iter()
            .map(|point| single(&((point - origin) / size)))
            .collect::<Vec<_>>(),
    )
    .with_inserted_attribute(
        Mesh::ATTRIBUTE_NORMAL,
        mesh.normals.iter().map(single).collect::<Vec<_>>(),
    )
    .with_inserted_indices(Indices::U32(mesh.triangles.concat()))
}

/// Enough facets that none shows on a circle of this radius on the screen; they go up in doublings.
fn facets(radius: f64) -> usize {
    ((4.0 * radius.sqrt()) as usize)
        .next_power_of_two()
        .clamp(16, 256)
}

/// A solid as a unit solid of some kind, and the transform that puts it in place.
fn placed(solid: &Solid, projection: &Projection) -> (u8, Solid, Transform) {
    let unit = Sphere {
        centre: V3::zeros(),
        radius: 1.0,
    };
    let (kind, unit_solid, centre, axis, side, half) = match *solid {
        Solid::Cylinder { from, to, radius } => {
            let half = V3::new(radius, radius, (to - from).norm() / 2.0);
            (
                0,
                Solid::Cylinder {
                    from: -V3::z(),
                    to: V3::z(),
                    radius: 1.0,
                },
                (from + to) / 2.0,
                to - from,
                None,
                half,
            )
        }
        Solid::Ball(ball) => (
            1,
            Solid::Ball(unit),
            ball.centre,
            V3::z(),
            None,
            V3::repeat(ball.radius),
        ),
        Solid::Dome { ball, axis } => (
            2,
            Solid::Dome {
                ball: unit,
                axis: V3::z(),
            },
            ball.centre,
            axis,
            None,
            V3::repeat(ball.radius),
        ),
        Solid::Block { centre, half } => (
            3,
            Solid::Block {
                centre: V3::zeros(),
                half: [V3::x(), V3::y(), V3::z()],
            },
            centre,
            half[2],
            Some(half[0].normalize()),
            half.map(|edge| edge.norm()).into(),
        ),
    };
    let z = axis.normalize();
    let [x, z] = [side.unwrap_or_else(|| geometry::perpendicular(&z)), z]
        .map(|axis| direction_on_screen(projection, &axis));
    let rotation = Quat::from_mat3(&Mat3::from_cols(x, z.cross(x), z));
    (
        kind,
        unit_solid,
        Transform {
            translation: on_screen(projection, &centre),
            rotation,
            scale: single(&(half * projection.scale)),
        },
    )
}

type Body<'a> = (
    &'a mut Mesh3d,
    &'a mut MeshMaterial3d<Cad>,
    &'a mut Transform,
);

fn show(
    interface: Res<Interface>,
    mut stock: ResMut<Stock>,
    mut commands: Commands,
    mut meshes: ResMut<Assets<Mesh>>,
    mut materials: ResMut<Assets<Cad>>,
    mut bodies: Query<Body>,
) {
    let (stock, palette, mut wanted) = (&mut *stock, interface.palette(), Vec::new());
    let mut old_veils = std::mem::take(&mut stock.veils);
    for (shown, item) in interface
        .viewport
        .shown
        .iter()
        .flat_map(|shown| shown.scene.items.iter().map(move |item| (shown, item)))
    {
        let (projection, size, detail) = (
            &shown.projection,
            shown.scene.size,
            interface.viewport.detail,
        );
        let (mesh, transform, paint, opacity, coat) = match &item.shape {
            Shape::Solid(solid) => {
                let (kind, unit, transform) = placed(solid, projection);
                let facets = facets(f64::from(transform.scale.x) * detail);
                let mesh = stock.unit_meshes.entry((kind, facets)).or_insert_with(|| {
                    meshes.add(engine_mesh(&unit.mesh(facets), &V3::zeros(), 1.0))
                });
                (
                    mesh.clone(),
                    transform,
                    palette.body(item.role, item.tone),
                    1.0,
                    Coat::Solid,
                )
            }
            Shape::Surface(surface) => {
                let facets = facets(0.5 * size * projection.scale * detail);
                let veil = match old_veils
                    .iter()
                    .position(|veil| veil.facets == facets && veil.surface == *surface)
                {
                    Some(index) => old_veils.swap_remove(index),
                    None => {
                        let mesh = surface.mesh(facets);
                        let Some(&origin) =
                            mesh.points.first().filter(|_| !mesh.triangles.is_empty())
                        else {
                            continue;
                        };
                        Veil {
                            surface: surface.clone(),
                            facets,
                            origin,
                            mesh: meshes.add(engine_mesh(&mesh, &origin, size)),
                            size,
                        }
                    }
                };
                let [x, y, z] =
                    [V3::x(), V3::y(), V3::z()].map(|axis| direction_on_screen(projection, &axis));
                let (translation, scale) = (
                    on_screen(projection, &veil.origin),
                    Vec3::splat((veil.size * projection.scale) as f32),
                );
                let (mesh, transform) = (
                    veil.mesh.clone(),
                    Transform {
                        translation,
                        rotation: Quat::from_mat3(&Mat3::from_cols(x, y, z)),
                        scale,
                    },
                );
                stock.veils.push(veil);
                let coat = if palette.paper() == Rgb::WHITE {
                    Coat::VeilOnLight
                } else {
                    Coat::VeilOnDark
                };
                (
                    mesh,
                    transform,
                    palette.colour(item.role),
                    (palette.veil(item.tone) * surface.density).min(0.9),
                    coat,
                )
            }
            _ => continue,
        };
        let material = || {
            materials.add(Cad {
                colour: colour(paint).with_alpha(opacity as f32).into(),
                coat,
            })
        };
        wanted.push((
            Mesh3d(mesh),
            MeshMaterial3d(
                stock
                    .materials
                    .entry((paint, (opacity * 1e4) as u16))
                    .or_insert_with(material)
                    .clone(),
            ),
            transform,
        ));
    }
    stock
        .entities
        .drain(wanted.len().min(stock.entities.len())..)
        .for_each(|entity| commands.entity(entity).despawn());
    for (index, (mesh, material, transform)) in wanted.into_iter().enumerate() {
        match stock
            .entities
            .get(index)
            .and_then(|entity| bodies.get_mut(*entity).ok())
        {
            Some((mut own_mesh, mut own_material, mut own_transform)) => {
                own_mesh.set_if_neq(mesh);
                own_material.set_if_neq(material);
                own_transform.set_if_neq(transform);
            }
            None => stock.entities.push(
                commands
                    .spawn((
                        mesh,
                        material,
                        transform,
                        bevy::camera::visibility::NoFrustumCulling,
                    ))
                    .id(),
            ),
        }
    }
}
