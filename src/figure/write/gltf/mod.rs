//! Binary glTF for slides, Blender and web pages: a node for each named thing, moved through the frames of a cycle.
//!
//! What keeps its shape is one rigid node. Anything else is taken apart: each of its items moves rigidly if it can, is
//! stretched if it is straight, and is otherwise replaced from frame to frame.

mod file;
mod meshes;
mod motion;
mod rods;

use super::{Unit, nothing_to_model};
use crate::error::{Result, input_error};
use crate::figure::Page;
use crate::geometry::tolerance::drawing::COINCIDENT;
use crate::geometry::{Mesh, V3};
use crate::scene::{Item, ItemId, Scene, Shape, Solid};
use file::{File, single};
use gltf_json::animation::{Interpolation, Property};
use gltf_json::{Index, Node, scene::UnitQuaternion};
use meshes::{Mesher, Paint};
use motion::Track;
use nalgebra::Isometry3;
use std::collections::{BTreeMap, HashMap, HashSet};

/// No slide or web page would take more.
const MOST_MEGABYTES: usize = 200;

/// Some items in each frame.
type Frames<'a> = Vec<Vec<&'a Item>>;

/// How a scene becomes a model.
#[derive(Clone, Copy)]
pub struct Setting {
    pub unit: Unit,
    /// The direction of the scene that becomes Y.
    pub up: V3,
    /// From one frame to the next.
    pub seconds: f64,
}

/// The cylinders that repeat an earlier one, as those of two joints on one pin do. Ray tracers would shade both black.
fn twins(scene: &Scene) -> HashSet<&ItemId> {
    let is_near = |(a, b): (&V3, &V3)| (a - b).norm() <= COINCIDENT * scene.size;
    let mut earlier: Vec<[V3; 3]> = Vec::new();
    let mut twins = HashSet::new();
    for item in &scene.items {
        if let Shape::Solid(Solid::Cylinder { from, to, radius }) = item.shape {
            let own = [from, to, V3::x() * radius];
            let repeats = |other: &[V3; 3]| own.iter().zip(other).all(is_near);
            twins.extend(earlier.iter().any(repeats).then_some(&item.id));
            earlier.push(own);
        }
    }
    twins
}

/// The items under each name. An owner keeps its first name, though later ones may quote other readings.
fn named(scenes: &[Scene]) -> Vec<(&str, Frames<'_>)> {
    let mut groups: Vec<(&str, Frames)> = Vec::new();
    let mut group_of = HashMap::new();
    let lasting = scenes.iter().map(twins).reduce(|a, b| &a & &b);
    let twins = lasting.unwrap_or_default();
    let is_kept = |item: &&Item| meshes::is_modelled(item) && !twins.contains(&item.id);
    for (frame, scene) in scenes.iter().enumerate() {
        for item in scene.items.iter().filter(is_kept) {
            let group = *group_of.entry(&item.id.owner).or_insert_with(|| {
                let known = groups.iter().position(|(name, _)| *name == item.name);
                known.unwrap_or_else(|| {
                    groups.push((&item.name, vec![Vec::new(); scenes.len()]));
                    groups.len() - 1
                })
            });
            groups[group].1[frame].push(item);
        }
    }
    groups
}

/// Each item on its own.
fn apart<'a>(frames: &Frames<'a>) -> impl Iterator<Item = Frames<'a>> {
    let mut items: BTreeMap<&ItemId, Frames> = BTreeMap::new();
    for (frame, present) in frames.iter().enumerate() {
        for &item in present {
            let absent = || vec![Vec::new(); frames.len()];
            items.entry(&item.id).or_insert_with(absent)[frame].push(item);
        }
    }
    items.into_values()
}

struct Model {
    file: File,
    mesher: Mesher,
    /// In the scene's unit of length.
    metres: f64,
    seconds: f64,
}

impl Model {
    /// A node at `place` that shows `items` where they are.
    fn node(&mut self, name: &str, items: &[&Item], place: &Isometry3<f64>) -> Result<Node> {
        let mut parts: Vec<(Paint, Mesh)> = Vec::new();
        for item in items {
            let paint = self.mesher.paint(item);
            let known = parts.iter().position(|(other, _)| *other == paint);
            let part = known.unwrap_or_else(|| {
                parts.push((paint, Mesh::default()));
                parts.len() - 1
            });
            let mesh = self.mesher.mesh(item).unwrap_or_default();
            meshes::append(&mut parts[part].1, &mesh);
        }
        let back = place.rotation.inverse();
        for (_, mesh) in &mut parts {
            let local = |point: &V3| back * (point - place.translation.vector) * self.metres;
            mesh.points = mesh.points.iter().map(local).collect();
            mesh.normals = mesh.normals.iter().map(|normal| back * normal).collect();
        }
        let mesh = self.file.mesh(name, &parts);
        if self.file.size() >> 20 >= MOST_MEGABYTES {
            return Err(input_error!("model-too-large", limit = MOST_MEGABYTES));
        }
        Ok(Node {
            name: Some(name.to_owned()),
            mesh,
            translation: Some(single(&(place.translation.vector * self.metres))),
            rotation: Some(UnitQuaternion(place.rotation.coords.cast::<f32>().into())),
            ..Node::default()
        })
    }

    /// A node that follows `track`, and returns to its start one frame after its end.
    fn moving(&mut self, name: &str, items: &[&Item], track: &Track) -> Result<Index<Node>> {
        let start = track.places[0];
        let node = self.node(name, items, &start)?;
        let node = self.file.node(node);
        let count = track.places.len();
        let seconds = self.seconds;
        let keys = || (0..=count).map(|frame| (frame as f64 * seconds, frame % count));
        let shift = |place: &Isometry3<f64>| place.translation.vector - start.translation.vector;
        let least = COINCIDENT * self.mesher.size;
        let shifts = track.places.iter().any(|place| shift(place).norm() > least);
        let turn = |place: &Isometry3<f64>| place.rotation.angle_to(&start.rotation);
        let turns = track.places.iter().any(|place| turn(place) > COINCIDENT);
        let smooth = Interpolation::Linear;
        if shifts {
            let at = |frame: usize| single(&(track.places[frame].translation.vector * self.metres));
            let keys = keys().map(|(time, frame)| (time, at(frame)));
            self.file.animate(node, Property::Translation, smooth, keys);
        }
        if turns {
            // Of the two quaternions of a turn, the one nearer to the last is reached the short way round.
            let mut last = start.rotation.coords;
            let keys = keys().map(|(time, frame)| {
                let own = track.places[frame].rotation.coords.normalize();
                last = own * own.dot(&last).signum();
                (time, <[f32; 4]>::from(last.cast::<f32>()))
            });
            self.file.animate(node, Property::Rotation, smooth, keys);
        }
        if track.stretches.iter().any(|stretch| *stretch != 1.0) {
            let keys =
                keys().map(|(time, frame)| (time, [1.0, 1.0, track.stretches[frame] as f32]));
            self.file.animate(node, Property::Scale, smooth, keys);
        }
        Ok(node)
    }

    /// A node for each run of equal frames, which has no size outside its run. glTF has no other way to hide it.
    fn replaced(&mut self, name: &str, frames: &Frames) -> Result<Vec<Index<Node>>> {
        let mut nodes = Vec::new();
        let mut next = 0;
        for run in frames.chunk_by(|a, b| a == b) {
            let shown = next..next + run.len();
            next = shown.end;
            if run[0].is_empty() {
                continue;
            }
            let scale = |frame: usize| [f32::from(shown.contains(&(frame % frames.len()))); 3];
            let node = Node {
                scale: Some(scale(0)),
                ..self.node(name, &run[0], &Isometry3::identity())?
            };
            let node = self.file.node(node);
            let mut changes = vec![0, shown.start, shown.end, frames.len()];
            changes.dedup();
            // A frame is shown for half its time on either side of its moment.
            let time = |frame: usize| (frame as f64 - 0.5).max(0.0) * self.seconds;
            let keys = changes.iter().map(|&frame| (time(frame), scale(frame)));
            let end = (frames.len() as f64 * self.seconds, scale(0));
            let keys = keys.chain([end]);
            (self.file).animate(node, Property::Scale, Interpolation::Step, keys);
            nodes.push(node);
        }
        Ok(nodes)
    }

    fn add(&mut self, name: &str, frames: &Frames) -> Result<Index<Node>> {
        let size = self.mesher.size;
        if let Some(track) = Track::rigid(frames, size) {
            return self.moving(name, &Vec::from_iter(&track.at_rest(frames, size)), &track);
        }
        let mut children = Vec::new();
        let mut changing: Frames = vec![Vec::new(); frames.len()];
        let mut shown = frames.clone();
        for items in &mut shown {
            items.retain(|item| meshes::has_mesh(item));
        }
        for item in apart(&shown) {
            match Track::rigid(&item, size).or_else(|| Track::stretched(&item, size)) {
                Some(track) => children.push(self.moving(name, &item[0], &track)?),
                None => (changing.iter_mut().zip(item)).for_each(|(all, own)| all.extend(own)),
            }
        }
        children.extend(self.replaced(name, &changing)?);
        Ok(self.file.node(Node {
            name: Some(name.to_owned()),
            children: (!children.is_empty()).then_some(children),
            ..Node::default()
        }))
    }
}

/// A model of one scene, or of the frames of a cycle.
pub fn encode(scenes: &[Scene], page: &Page, setting: Setting) -> Result<Vec<u8>> {
    let first = scenes.first().ok_or_else(nothing_to_model)?;
    let mut model = Model {
        file: File::default(),
        mesher: Mesher {
            palette: page.palette,
            size: first.size,
            tolerance: first.tolerance(),
        },
        metres: setting.unit.millimetres / 1000.0,
        seconds: setting.seconds,
    };
    let groups = named(scenes);
    let nodes = groups.iter().map(|(name, frames)| model.add(name, frames));
    let children = nodes.collect::<Result<Vec<_>>>()?;
    let mut file = model.file;
    if !file.has_meshes() {
        return Err(nothing_to_model());
    } else if scenes.len() > 1 && !file.moves() {
        return Err(input_error!("model-motionless"));
    }
    let name = super::model_name(page);
    let upright = motion::turn_between(&setting.up, &V3::y());
    let whole = file.node(Node {
        name: Some(name.to_owned()),
        children: Some(children),
        rotation: Some(UnitQuaternion(upright.coords.cast::<f32>().into())),
        ..Node::default()
    });
    file.finish(name, whole)
}
