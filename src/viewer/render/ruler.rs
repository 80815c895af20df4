//! Measuring the distance between two points, and the angle between three.

use crate::document::{Document, Layer};
use crate::geometry::{Circle, V3, perpendicular, reject};
use crate::language::t;
use crate::numbers::fixed;
use crate::scene::{ItemId, Line, Mark, Pen, Role, Scene, Stage};
use bevy::prelude::Resource;

/// Two legs whose angle has a smaller sine than this are in line, and span no plane of their own.
const IN_LINE: f64 = 1e-12;
/// The radius of an angle's arc, as a share of its shorter leg.
const ARC_SHARE: f64 = 0.35;

struct Pick {
    /// The point that it snapped to, which it follows as the mechanism moves.
    point: Option<ItemId>,
    at: V3,
}

impl Pick {
    fn place_in(&self, scene: &Scene) -> V3 {
        let mut items = scene.items.iter();
        let point = items.find(|item| Some(&item.id) == self.point.as_ref());
        point.and_then(|point| point.anchor()).unwrap_or(self.at)
    }
}

/// The places picked so far; `None` while the ruler is put away.
#[derive(Resource, Default)]
pub struct Ruler(Option<Vec<Pick>>);

impl Ruler {
    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn toggle(&mut self) {
        self.0 = self.0.take().xor(Some(Vec::new()));
    }

    pub fn start_afresh(&mut self) {
        self.0.iter_mut().for_each(Vec::clear);
    }

    /// Takes a place, which may be that of a `point` of the scene. A fourth starts afresh.
    pub fn pick(&mut self, at: V3, point: Option<ItemId>) {
        let Some(picks) = &mut self.0 else { return };
        if picks.len() == 3 {
            picks.clear();
        }
        picks.push(Pick { point, at });
    }

    pub(super) fn draw(&self, scene: &mut Scene, document: &Document) {
        let Some(picks) = &self.0 else { return };
        let points: Vec<V3> = picks.iter().map(|pick| pick.place_in(scene)).collect();
        scene.notes.push(t!("ruler-instructions").to_owned());
        let mut pen = scene.pen(Layer::Measurement, Role::Ink, Stage::ALWAYS);
        for point in &points {
            pen.mark(*point, Mark::Cross);
        }
        for (ends, number) in points.windows(2).zip(1..) {
            let length = document.length((ends[1] - ends[0]).norm(), 7);
            let middle = (ends[0] + ends[1]) / 2.0;
            pen.line(ends[0], ends[1], Line::Plain).label(
                format!("measured distance {number}"),
                length,
                middle,
            );
        }
        if let [first, corner, last] = points[..] {
            draw_angle(&mut pen, corner, first - corner, last - corner);
        }
    }
}

/// The angle at `corner` from one leg to the other; nothing if the first has no length.
fn draw_angle(pen: &mut Pen, corner: V3, from: V3, to: V3) {
    let Some(x) = from.try_normalize(0.0) else {
        return;
    };
    let across = reject(&to, &x).try_normalize(IN_LINE * to.norm());
    let arc = Circle {
        centre: corner,
        x,
        y: across.unwrap_or_else(|| perpendicular(&x)),
        radius: ARC_SHARE * from.norm().min(to.norm()),
    };
    let angle = from.cross(&to).norm().atan2(from.dot(&to));
    let reading = format!("{}°", fixed(angle.to_degrees(), 4));
    pen.angle(arc, 0.0, angle)
        .label("measured angle", reading, arc.point(angle / 2.0));
}
