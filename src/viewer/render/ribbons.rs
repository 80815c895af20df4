//! Every line of the scene as one mesh of flat ribbons, dashed and weighted as on paper.

use super::material::Cad;
use super::{colour, on_screen};
use crate::scene::{Rgb, Stroke};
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
    app.add_systems(Startup, spawn).add_systems(Update, show.in_set(Phase::Show));
}

#[derive(Default)]
struct Ribbons {
    positions: Vec<Vec3>,
    across: Vec<[f32; 2]>,
    colours: Vec<[f32; 4]>,
    indices: Vec<u32>,
}

impl Ribbons {
    fn solid(&mut self, path: &[Vec3], stroke: &Stroke) {
        let (half, paint) = (stroke.width as f32 / 2.0, colour(stroke.colour).to_linear().to_f32_array());
        let heading = |from: usize| path.get(from + 1).and_then(|to| (*to - path[from]).truncate().try_normalize());
        let mut before = None;
        for (index, point) in path.iter().enumerate() {
            let after = heading(index);
            // A gentle bend shares one cross-section; a sharp corner ends one strip and starts the next.
            let sections = match (before, after) {
                (Some(a), Some(b)) if Vec2::dot(a, b) > 0.8 => [Some(((a + b) / (1.0 + Vec2::dot(a, b)), true)), None],
                _ => [before.map(|a| (a, true)), after.map(|b| (b, false))],
            };
            for (along, joined) in sections.into_iter().flatten() {
                let first = self.positions.len() as u32;
                for side in [-1.0, 1.0] {
                    self.positions.push(*point + (along.perp() * side * (half + FRINGE)).extend(LIFT));
                    self.across.push([side * (half + FRINGE), half]);
                    self.colours.push(paint);
                }
                if joined {
                    self.indices.extend([first - 2, first - 1, first, first, first - 1, first + 1]);
                }
            }
            before = after;
        }
    }

    fn add(&mut self, path: &[Vec3], stroke: &Stroke) {
        if stroke.dashes.is_empty() {
            return self.solid(path, stroke);
        }
        let (mut index, mut left, mut dash) = (0, stroke.dashes[0] as f32, vec![path[0]]);
        for pair in path.windows(2) {
            let (length, mut done) = ((pair[1] - pair[0]).truncate().length(), 0.0);
            while length - done > left {
                done += left;
                dash.push(pair[0].lerp(pair[1], done / length));
                if index % 2 == 0 {
                    self.solid(&dash, stroke);
                }
                dash.drain(..dash.len() - 1);
                index += 1;
                left = stroke.dashes[index % stroke.dashes.len()] as f32;
            }
            left -= length - done;
            dash.push(pair[1]);
        }
        if index % 2 == 0 {
            self.solid(&dash, stroke);
        }
    }

    fn into_mesh(mut self) -> Mesh {
        // The engine cannot hold an empty mesh.
        self.solid(&[Vec3::splat(-1e6), Vec3::splat(-1e6) + Vec3::X], &Stroke { colour: Rgb::BLACK, width: 0.0, dashes: &[] });
        Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::default())
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
            .with_inserted_attribute(Mesh::ATTRIBUTE_UV_0, self.across)
            .with_inserted_attribute(Mesh::ATTRIBUTE_COLOR, self.colours)
            .with_inserted_indices(Indices::U32(self.indices))
    }
}

fn spawn(mut commands: Commands, mut meshes: ResMut<Assets<Mesh>>, mut materials: ResMut<Assets<Cad>>) {
    let material = MeshMaterial3d(materials.add(Cad { colour: LinearRgba::RED, is_line: true }));
    commands.spawn((Lines, Mesh3d(meshes.add(Ribbons::default().into_mesh())), material, bevy::camera::visibility::NoFrustumCulling));
}

fn show(interface: Res<Interface>, lines: Single<(&Mesh3d, &MeshMaterial3d<Cad>), With<Lines>>, mut meshes: ResMut<Assets<Mesh>>, mut materials: ResMut<Assets<Cad>>) {
    let (palette, mut ribbons) = (interface.palette(), Ribbons::default());
    if let Some(shown) = &interface.viewport.shown {
        let (projection, area) = (&shown.projection, interface.viewport.area.grown(4.0));
        let tolerance = 0.06 / (projection.scale * interface.viewport.detail);
        let mut strokes: Vec<_> = shown.scene.items.iter().flat_map(|item| item.lines(&projection.eye, tolerance).into_iter().map(|(path, line)| (path, palette.stroke(item.role, item.tone, line)))).collect();
        strokes.sort_by(|a, b| a.1.width.total_cmp(&b.1.width));
        for (path, stroke) in strokes {
            // Below about a pixel, lines would fade out rather than thin.
            let stroke = Stroke { width: stroke.width.max(0.5 / interface.viewport.detail), ..stroke };
            for run in projection.within(path, &area) {
                ribbons.add(&run.iter().map(|point| on_screen(projection, point)).collect::<Vec<_>>(), &stroke);
            }
        }
    }
    let paper = if palette.paper() == Rgb::WHITE { LinearRgba::RED } else { LinearRgba::BLACK };
    if materials.get(lines.1.id()).is_some_and(|material| material.colour != paper) {
        materials.get_mut(lines.1.id()).into_iter().for_each(|mut material| material.colour = paper);
    }
    if let Some(mut mesh) = meshes.get_mut(lines.0.id()) {
        *mesh = ribbons.into_mesh();
    }
}
