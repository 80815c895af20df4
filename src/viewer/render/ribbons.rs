//! Every line of the scene as one mesh of flat ribbons, dashed and weighted as on paper.

use super::material::{Cad, Coat};
use super::{colour, on_screen};
use crate::scene::{Line, Rgb, Stroke};
use crate::viewer::Phase;
use crate::viewer::ui::Interface;
use bevy::asset::RenderAssetUsages;
use bevy::mesh::{Indices, PrimitiveTopology};
use bevy::prelude::*;

/// Lines lie this many points before their true depth, so that a solid does not cut into its own outline.
const LIFT: f32 = 1.1;
/// Room beside a line for its smoothed edge.
const FRINGE: f32 = 0.5;

#[derive(Component)]
struct Lines;

pub fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn)
        .add_systems(Update, show.in_set(Phase::Show));
}

#[derive(Default)]
struct Ribbons {
    on_light: bool,
    positions: Vec<Vec3>,
    across: Vec<[f32; 2]>,
    colours: Vec<[f32; 4]>,
    indices: Vec<u32>,
}

/// A pale line on white paper as a strong colour that is partly transparent, so that it does not scratch solids.
fn see_through(pale: Rgb, on_light: bool) -> [f32; 4] {
    let linear = colour(pale).to_linear().to_vec3();
    let opacity = if on_light {
        (1.0 - linear.min_element()).max(0.01)
    } else {
        1.0
    };
    (1.0 - (1.0 - linear) / opacity).extend(opacity).into()
}

impl Ribbons {
    fn add(&mut self, path: &[Vec3], stroke: &Stroke) {
        let (half, paint) = (
            stroke.width as f32 / 2.0,
            see_through(stroke.colour, self.on_light),
        );
        let heading = |from: usize| {
            path.get(from + 1)
                .and_then(|to| (*to - path[from]).truncate().try_normalize())
        };
        let mut before = None;
        for (index, point) in path.iter().enumerate() {
            let after = heading(index);
            // A gentle bend shares one cross-section; a sharp corner ends one strip and starts the next.
            let sections = match (before, after) {
                (Some(a), Some(b)) if Vec2::dot(a, b) > 0.8 => {
                    [Some(((a + b) / (1.0 + Vec2::dot(a, b)), true)), None]
                }
                _ => [before.map(|a| (a, true)), after.map(|b| (b, false))],
            };
            for (along, joined) in sections.into_iter().flatten() {
                let first = self.positions.len() as u32;
                for side in [-1.0, 1.0] {
                    self.positions
                        .push(*point + (along.perp() * side * (half + FRINGE)).extend(LIFT));
                    self.across.push([side * (half + FRINGE), half]);
                    self.colours.push(paint);
                }
                if joined {
                    self.indices
                        .extend([first - 2, first - 1, first, first, first - 1, first + 1]);
                }
            }
            before = after;
        }
    }

    fn into_mesh(mut self) -> Mesh {
        // The engine cannot hold an empty mesh.
        self.add(
            &[Vec3::splat(-1e6), Vec3::splat(-1e6) + Vec3::X],
            &Stroke {
                colour: Rgb::BLACK,
                width: 0.0,
                dashes: &[],
            },
        );
        Mesh::new(
            PrimitiveTopology::TriangleList,
            RenderAssetUsages::default(),
        )
        .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
        .with_inserted_attribute(Mesh::ATTRIBUTE_UV_0, self.across)
        .with_inserted_attribute(Mesh::ATTRIBUTE_COLOR, self.colours)
        .with_inserted_indices(Indices::U32(self.indices))
    }
}

fn spawn(
    mut commands: Commands,
    mut meshes: ResMut<Assets<Mesh>>,
    mut materials: ResMut<Assets<Cad>>,
) {
    let material = MeshMaterial3d(materials.add(Cad {
        colour: LinearRgba::RED,
        coat: Coat::Line,
    }));
    commands.spawn((
        Lines,
        Mesh3d(meshes.add(Ribbons::default().into_mesh())),
        material,
        bevy::camera::visibility::NoFrustumCulling,
    ));
}

fn show(
    interface: Res<Interface>,
    lines: Single<(&Mesh3d, &MeshMaterial3d<Cad>), With<Lines>>,
    mut meshes: ResMut<Assets<Mesh>>,
    mut materials: ResMut<Assets<Cad>>,
) {
    let palette = interface.palette();
    let mut ribbons = Ribbons {
        on_light: palette.paper() == Rgb::WHITE,
        ..default()
    };
    if let Some(shown) = &interface.viewport.shown {
        let (projection, area) = (&shown.projection, shown.area);
        let tolerance = 0.06 / (projection.scale * interface.viewport.detail);
        let masks: Vec<_> = shown.labels.iter().map(|(_, rect)| *rect).collect();
        let mut strokes = Vec::new();
        for (item, (path, line)) in shown.scene.items.iter().flat_map(|item| {
            item.lines(&projection.eye, tolerance)
                .into_iter()
                .map(move |line| (item, line))
        }) {
            let stroke = palette.stroke(item.role, item.tone, line);
            let runs = projection.visible(
                path,
                &area,
                if line == Line::Edge { &[] } else { &masks },
                stroke.dashes,
            );
            strokes.extend(runs.into_iter().map(|run| (item, run, stroke)));
        }
        strokes.sort_by(|a, b| a.2.width.total_cmp(&b.2.width));
        for (item, path, stroke) in strokes {
            // Below about a pixel, a line pales instead of thinning.
            let width = stroke.width.max(0.5 / interface.viewport.detail);
            let stroke = Stroke {
                width,
                colour: stroke
                    .colour
                    .mix(palette.paper(), 1.0 - stroke.width / width),
                ..stroke
            };
            let placed = |point| {
                if item.is_overlay() {
                    on_screen(projection, point).with_z(shown.depth as f32 - 2.0 * LIFT)
                } else {
                    on_screen(projection, point)
                }
            };
            ribbons.add(&path.iter().map(placed).collect::<Vec<_>>(), &stroke);
        }
    }
    let paper = if ribbons.on_light {
        LinearRgba::RED
    } else {
        LinearRgba::BLACK
    };
    if materials
        .get(lines.1.id())
        .is_some_and(|material| material.colour != paper)
    {
        materials
            .get_mut(lines.1.id())
            .into_iter()
            .for_each(|mut material| material.colour = paper);
    }
    if let Some(mut mesh) = meshes.get_mut(lines.0.id()) {
        *mesh = ribbons.into_mesh();
    }
}
