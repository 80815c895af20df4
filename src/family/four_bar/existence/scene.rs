//! The existence diagram of four-bars, with the present linkage running beside it.

use crate::document::Layer;
use crate::error::Result;
use crate::family::four_bar::existence;
use crate::family::four_bar::grashof::Class;
use crate::geometry::{Mesh, Plane, V3, trace};
use crate::language::t;
use crate::mechanism::Pose;
use crate::numbers::{listed, round_step, short, significant};
use crate::scene::linkage::{Build, HUB};
use crate::scene::{Form, Handle, Line, Mark, Request, Role, Scene, Stage};

fn role(class: Class) -> Role {
    match class {
        Class::Grashof(link) => [
            Role::DoubleCrank,
            Role::Crank,
            Role::TurningCoupler,
            Role::Output,
        ][link],
        _ => Role::Helper,
    }
}

fn middle(corners: &[V3]) -> V3 {
    corners.iter().sum::<V3>() / corners.len() as f64
}

fn closed(corners: &[V3]) -> Vec<V3> {
    corners.iter().chain(corners.first()).copied().collect()
}

pub fn scene(request: &Request, lengths: [f64; 4]) -> Result<Scene> {
    let point = existence::point(lengths);
    let view = request.view;
    let size = view.bounds.map_or_else(
        || V3::repeat(existence::usual_box(lengths)),
        |[l2, l3, l4]| V3::new(l2, l4, l3),
    );
    let mut scene = request.blank(&[t!("cells-overview")])?;
    scene.size = size.norm();
    axes(&mut scene, &size);
    cells(&mut scene, &size, view.cell);
    if view.cell == 0 {
        // The planes are faces of the cells, and are tinted themselves only when those are off.
        let bare = view.layers.get(&Layer::Cells) == Some(&false);
        bounds(&mut scene, &size, bare);
        variable_structure(&mut scene, &size, bare);
    }
    equal_strokes(&mut scene, &size, view.cell == 1);

    let slice = Plane {
        origin: point,
        normal: V3::ith(view.slice as usize, 1.0),
    };
    for cell in existence::cells(&size) {
        let corners = existence::face(&slice, &cell.walls, &size);
        let mut pen = scene.pen(Layer::Slice, role(cell.class), Stage::ON_REQUEST);
        if !corners.is_empty() {
            pen.object("slice", cell.class.description())
                .path(closed(&corners), Line::Thin)
                .film(corners, 2.5);
        }
    }
    let ratios = [point.x, point.z, point.y].map(|ratio| significant(ratio, 4));
    let text = format!("({})", listed(&ratios));
    let mut pen = scene.pen(Layer::Construction, Role::Ink, Stage::ALWAYS);
    let foot = V3::new(point.x, point.y, 0.0);
    pen.object("four-bar", t!("cells-four-bar"))
        .mark(point, Mark::Dot)
        .label("four-bar", text, point)
        .path(vec![point, foot, V3::x() * point.x], Line::Guide);
    scene.handles.push(Handle::DiagramPoint(slice));
    if view.cell == 0 {
        scene.notes.push(t!("cells-the-rest").to_owned());
    }
    scene.notes.push(t!(
        "cells-this-four-bar",
        class = Class::of(lengths).description()
    ));
    linkage(request, &mut scene, &size, lengths);
    Ok(scene)
}

fn axes(scene: &mut Scene, size: &V3) {
    let tick = 0.012 * size.norm();
    let mut pen = scene.pen(Layer::Axes, Role::Ink, Stage::ALWAYS);
    for (axis, (name, ratio)) in [("λ₂", "l₂/l₁"), ("λ₄", "l₀/l₁"), ("λ₃", "l₃/l₁")]
        .into_iter()
        .enumerate()
    {
        let along = V3::ith(axis, 1.0);
        let across = V3::ith(usize::from(axis == 0), -tick);
        let step = round_step(size[axis] / 5.0).max(1.0);
        pen.object(format!("axis:{axis}"), t!("cells-axis", name))
            .arrow(V3::zeros(), along * 1.18 * size[axis], Line::Plain)
            .label(name, format!("{name} = {ratio}"), along * 1.18 * size[axis]);
        for value in (1..)
            .map(|i| step * f64::from(i))
            .take_while(|value| *value <= size[axis])
        {
            pen.line(along * value, along * value + across, Line::Thin);
            if value == step || value + step > size[axis] {
                pen.label(
                    format!("{name} {value}"),
                    short(value),
                    along * value + across,
                );
            }
        }
    }
}

fn cells(scene: &mut Scene, size: &V3, alone: usize) {
    for (index, cell) in existence::cells(size)
        .into_iter()
        .enumerate()
        .filter(|(index, _)| alone == 0 || alone == index + 1)
    {
        let role = role(cell.class);
        let name = cell.class.description();
        // The non-Grashof cells are all the rest of the region, and would only veil the others.
        if alone == 0 && role == Role::Helper {
            continue;
        }
        let density = if alone > 0 { 1.3 } else { 1.5 };
        let mut pen = scene.pen(Layer::Cells, role, Stage::ALWAYS);
        for corners in cell
            .walls
            .iter()
            .map(|wall| existence::face(wall, &cell.walls, size))
            .filter(|corners| !corners.is_empty())
        {
            pen.object(format!("cell:{index}"), &name)
                .path(closed(&corners), Line::Thin)
                .film(corners, density);
        }
        if pen.is_on() {
            scene.legend.push((role, name));
        }
    }
}

fn bounds(scene: &mut Scene, size: &V3, tinted: bool) {
    let mut pen = scene.pen(Layer::Bounds, Role::Frame, Stage::ALWAYS);
    for (name, plane) in existence::bounds() {
        let corners = existence::face(&plane, &existence::walls(size), size);
        if !corners.is_empty() {
            pen.object(format!("bound:{name}"), t!("cells-plane", name))
                .path(
                    closed(&corners),
                    if tinted { Line::Plain } else { Line::Hair },
                );
            // Its far edge is clear of the cells.
            let far = corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .map(|(from, to)| (from + to) / 2.0);
            let far = far
                .max_by(|a, b| a.norm().total_cmp(&b.norm()))
                .unwrap_or_default();
            pen.label(name, name, far.lerp(&middle(&corners), 0.1));
            if tinted {
                pen.film(corners, 0.5);
            }
        }
    }
}

fn variable_structure(scene: &mut Scene, size: &V3, tinted: bool) {
    let walls = existence::walls(size);
    let mut pen = scene.pen(Layer::VariableStructure, Role::Ink, Stage::when(tinted));
    for plane in existence::dividers() {
        let corners = existence::face(&plane, &walls, size);
        pen.object("variable-structure-face", t!("cells-face"))
            .path(closed(&corners), Line::Guide);
        if tinted && !corners.is_empty() {
            pen.film(corners, 1.0);
        }
    }
    // Two faces meet where one λ is 1 and the other two are equal.
    let edges = [
        t!("cells-kites", equal = "l₁ = l₂"),
        t!("cells-kites", equal = "l₁ = l₀"),
        t!("cells-parallelograms").to_owned(),
    ];
    for (axis, name) in edges.into_iter().enumerate() {
        let start = V3::ith(axis, 1.0);
        let along = V3::repeat(1.0) - V3::ith(axis, 1.0);
        let reach = size[(axis + 1) % 3].min(size[(axis + 2) % 3]);
        pen.object(format!("edge:{axis}"), t!("cells-edge", name))
            .line(start, start + along * reach, Line::Bold);
    }
    pen.object("rhombus", t!("cells-rhombus"))
        .mark(V3::repeat(1.0), Mark::Ring);
}

fn equal_strokes(scene: &mut Scene, size: &V3, shown: bool) {
    let at = |u, v| existence::equal_strokes(size, u, v);
    let mesh = Mesh::grid(32, 24, [false, false], |u, v| {
        (
            at(u, v),
            at(u, v).component_mul(&V3::new(1.0, -1.0, 1.0)).normalize(),
        )
    });
    let tolerance = scene.tolerance();
    let mut pen = scene.pen(Layer::EqualStrokes, Role::Crank, Stage::when(shown));
    pen.object("equal-strokes", t!("cells-equal-strokes"))
        .curved_film(Form::Free(mesh.into()), 1.5)
        .label("k = 1", "k = 1", at(0.8, 0.15));
    for side in [0.0, 1.0] {
        pen.path(trace(|u| at(u, side), 0.0, 1.0, tolerance), Line::Thin);
    }
    for level in 1..=6 {
        pen.path(
            trace(|v| at(f64::from(level) / 6.0, v), 0.0, 1.0, tolerance),
            Line::Thin,
        );
    }
}

/// The linkage, turned to face the viewer, in a square of its own to the right of the diagram.
fn linkage(request: &Request, scene: &mut Scene, size: &V3, [l0, l1, _, l3]: [f64; 4]) {
    let eye = request.eye();
    let corners: Vec<V3> = (0..8)
        .map(|corner| {
            V3::from_fn(|axis, _| {
                if corner >> axis & 1 == 1 {
                    size[axis]
                } else {
                    0.0
                }
            })
        })
        .collect();
    let [low, high] = eye.bounds(&corners);
    let room = 0.5 * size.norm();
    let left = (-l1).min(l0 - l3);
    let right = l1.max(l0 + l3);
    let shrink = room / (right - left).max(2.0 * l1.max(l3));
    let centre = V3::new(high.x + 0.62 * room, (low.y + high.y) / 2.0, high.z);
    let moved = |point: &V3| eye.point(centre + (point - V3::x() * (left + right) / 2.0) * shrink);
    let pose: Pose = request.pose();
    let mut skeleton = request.skeleton(&pose);
    skeleton
        .bars
        .iter_mut()
        .for_each(|bar| bar.ends = bar.ends.each_ref().map(moved));
    skeleton
        .joints
        .iter_mut()
        .for_each(|joint| (joint.at, joint.axis) = (moved(&joint.at), eye.towards));
    let build = Build {
        radius: 0.012 * room,
        stack: Some(eye.towards),
        towards: eye.towards,
        down: -eye.up,
    };
    let mut pen = scene.pen(Layer::Mechanism, Role::Ink, Stage::ALWAYS);
    build.mechanism(&mut pen, &skeleton, &[]);
    for joint in &skeleton.joints {
        pen.role(Role::Ink)
            .label_beside(&joint.name, &joint.name, joint.at, HUB * build.radius);
    }
    if pen.is_on() && request.steady {
        scene
            .envelope
            .extend([-0.5, 0.5].map(|side| eye.point(centre + V3::new(side, side, 0.0) * room)));
    }
}
