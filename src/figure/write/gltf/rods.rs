//! A link is drawn as rods that are cut where they enter joints, and those places move along it. Joined up again, they
//! are the same in every frame.

use crate::geometry::V3;
use crate::geometry::descriptive::Line;
use crate::scene::{Item, Shape, Solid};

/// The ends and the radius of an item that is a rod.
pub fn as_rod(item: &Item) -> Option<([V3; 2], f64)> {
    match item.shape {
        Shape::Solid(Solid::Cylinder { from, to, radius }) if item.id.is_link() => {
            Some(([from, to], radius))
        }
        _ => None,
    }
}

pub fn axis([from, to]: [V3; 2]) -> Line {
    Line {
        origin: from,
        direction: (to - from).normalize(),
    }
}

/// The segment that covers two, in the direction of the first, if they lie in line and touch.
pub fn joined(first: [V3; 2], second: [V3; 2], gap: f64) -> Option<[V3; 2]> {
    let line = axis(first);
    let length = line.along(&first[1]);
    let [one, other] = second.map(|end| line.along(&end));
    let is_in_line = second.iter().all(|end| line.offset(end).norm() <= gap);
    let touches = one.min(other) <= length + gap && one.max(other) >= -gap;
    let span = [one.min(other).min(0.0), one.max(other).max(length)];
    (is_in_line && touches).then(|| span.map(|at| line.point(at)))
}

/// The centre lines among `items`, with those that continue each other as one.
pub fn centre_lines(items: &[&Item], gap: f64) -> Vec<[V3; 2]> {
    let bars = items.iter().filter_map(|item| match item.shape {
        Shape::CentreLine(ends) if (ends[1] - ends[0]).norm() > gap => Some(ends),
        _ => None,
    });
    // Each with whether it was joined.
    let mut lines: Vec<([V3; 2], bool)> = Vec::new();
    for bar in bars {
        let mut line = (bar, false);
        let mut place = lines.len();
        for index in (0..lines.len()).rev() {
            if let Some(longer) = joined(lines[index].0, line.0, gap) {
                lines.remove(index);
                line = (longer, true);
                place = index;
            }
        }
        lines.insert(place, line);
    }
    let ends = lines.iter().flat_map(|(ends, _)| ends);
    let middle = ends.sum::<V3>() / (2 * lines.len()) as f64;
    // A guide is drawn from either end as its slider passes, so it gets a direction of its own.
    let directed = |([from, to], was_joined): ([V3; 2], bool)| {
        let is_backward = (from - middle).norm() > (to - middle).norm() + gap;
        if was_joined && is_backward {
            [to, from]
        } else {
            [from, to]
        }
    };
    lines.into_iter().map(directed).collect()
}

/// Adds a rod to `items`, as one with those of its radius that it overlaps.
pub fn add(items: &mut Vec<Item>, rod: &Item, mut ends: [V3; 2], gap: f64) {
    let Some((_, radius)) = as_rod(rod) else {
        return;
    };
    items.retain(|item| {
        let alike = as_rod(item).filter(|(_, other)| (other - radius).abs() <= gap);
        let longer = alike.and_then(|(other, _)| joined(other, ends, gap));
        ends = longer.unwrap_or(ends);
        longer.is_none()
    });
    let [from, to] = ends;
    items.push(Item {
        shape: Shape::Solid(Solid::Cylinder { from, to, radius }),
        ..rod.clone()
    });
}
