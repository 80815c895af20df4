//! Every line of the scene as one mesh of flat ribbons, dashed and weighted as on paper.

use super::area::Detail;
use super::material::{Cad, Coat, Finish};
use super::overlay::{Projected, Shown};
use super::screen::colour;
use crate::figure::linework::Linework;
use crate::figure::{P2, Rect};
use crate::scene::{Rgb, Stroke};
use crate::viewer::schedule::Phase;
use bevy::asset::RenderAssetUsages;
use bevy::mesh::{Indices, PrimitiveTopology};
use bevy::prelude::*;

/// Room beside a line for its smoothed edge.
const FRINGE: f32 = 0.5;
/// About a pixel, in points. A thinner line pales instead of thinning.
const LEAST_WIDTH: f64 = 0.5;
/// The cosine of the sharpest bend that is mitred.
const GENTLE_BEND: f32 = 0.8;

#[derive(Component)]
struct Lines;

pub fn plugin(app: &mut App) {
    let system = show.run_if(resource_changed::<Shown>);
    app.add_systems(Startup, spawn)
        .add_systems(Update, system.in_set(Phase::Show));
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
    /// All lines of the scene, the thin ones first.
    fn of(shown: &Projected, detail: &Detail) -> Self {
        let Projected {
            projection,
            palette,
            ..
        } = shown;
        let labels: Vec<Rect> = shown.labels.iter().map(|label| label.rect).collect();
        let linework = Linework {
            projection,
            area: shown.area,
            occluders: &shown.occluders,
            palette: *palette,
            hidden: shown.hidden,
            labels: &labels,
            tolerance: detail.tolerance(projection.scale),
            is_moving: true,
        };
        let mut runs: Vec<_> = shown
            .scene
            .items
            .iter()
            .flat_map(|item| linework.strokes(item))
            .collect();
        runs.sort_by(|a, b| a.0.width.total_cmp(&b.0.width));
        let mut ribbons = Self {
            on_light: palette.paper() == Rgb::WHITE,
            ..default()
        };
        // What is hidden is already left out, so they go before everything.
        let foremost = shown.depth as f32 - 1.0;
        for (stroke, run) in runs {
            let width = stroke.width.max(LEAST_WIDTH / detail.0);
            let colour = stroke
                .colour
                .mix(palette.paper(), 1.0 - stroke.width / width);
            let on_screen = |at: &P2| Vec3::new(at.x as f32, -at.y as f32, foremost);
            let path: Vec<Vec3> = run.iter().map(on_screen).collect();
            ribbons.add(
                &path,
                &Stroke {
                    width,
                    colour,
                    ..stroke
                },
            );
        }
        ribbons
    }

    fn add(&mut self, path: &[Vec3], stroke: &Stroke) {
        let half = stroke.width as f32 / 2.0;
        let paint = see_through(stroke.colour, self.on_light);
        let heading = |from: usize| {
            path.get(from + 1)
                .and_then(|to| (*to - path[from]).truncate().try_normalize())
        };
        let mut before = None;
        for (index, point) in path.iter().enumerate() {
            let after = heading(index);
            // A gentle bend shares one cross-section; a sharp corner ends one strip and starts the next.
            let sections = match (before, after) {
                (Some(a), Some(b)) if Vec2::dot(a, b) > GENTLE_BEND => {
                    [Some(((a + b) / (1.0 + Vec2::dot(a, b)), true)), None]
                }
                _ => [before.map(|a| (a, true)), after.map(|b| (b, false))],
            };
            for (along, joined) in sections.into_iter().flatten() {
                let first = self.positions.len() as u32;
                for side in [-1.0, 1.0] {
                    self.positions
                        .push(*point + (along.perp() * side * (half + FRINGE)).extend(0.0));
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
    let material = MeshMaterial3d(materials.add(Cad::from(Finish::flat(Coat::Line, Rgb::WHITE))));
    commands.spawn((
        Lines,
        Name::new("lines"),
        Mesh3d(meshes.add(Ribbons::default().into_mesh())),
        material,
        bevy::camera::visibility::NoFrustumCulling,
    ));
}

fn show(
    shown: Res<Shown>,
    detail: Res<Detail>,
    lines: Single<(&Mesh3d, &MeshMaterial3d<Cad>), With<Lines>>,
    mut meshes: ResMut<Assets<Mesh>>,
    mut materials: ResMut<Assets<Cad>>,
) {
    let (mesh, material) = *lines;
    let ribbons = shown.0.as_ref().map(|shown| Ribbons::of(shown, &detail));
    let ribbons = ribbons.unwrap_or_default();
    let paper = if ribbons.on_light {
        Rgb::WHITE
    } else {
        Rgb::BLACK
    };
    let wanted = Cad::from(Finish::flat(Coat::Line, paper));
    if materials.get(material).is_some_and(|own| *own != wanted)
        && let Some(mut material) = materials.get_mut(material)
    {
        *material = wanted;
    }
    if let Some(mut mesh) = meshes.get_mut(mesh) {
        *mesh = ribbons.into_mesh();
    }
}
