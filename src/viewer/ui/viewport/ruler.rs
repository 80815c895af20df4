//! Measuring the distance between two points, and the angle between three.

use super::picking::{self, Hit};
use crate::document::{Document, Layer};
use crate::geometry::{Circle, V3, reject};
use crate::scene::{Line, Mark, Role, Scene, Stage};

#[derive(Default)]
pub struct Ruler {
    /// Each with the name of the point it snapped to, which it follows as the mechanism moves.
    picks: Option<Vec<(Option<String>, V3)>>,
}

impl Ruler {
    pub fn is_on(&self) -> bool {
        self.picks.is_some()
    }

    pub fn toggle(&mut self) {
        self.picks = self.picks.take().xor(Some(Vec::new()));
    }

    /// A click on nothing, or a fourth point, starts afresh.
    pub fn pick(&mut self, hit: Option<Hit>) {
        let Some(picks) = &mut self.picks else { return };
        if hit.is_none() || picks.len() == 3 {
            picks.clear();
        }
        picks.extend(hit.map(|hit| (hit.is_point.then(|| hit.item.name.clone()), hit.at)));
    }

    pub fn draw(&self, scene: &mut Scene, document: &Document) {
        let Some(picks) = &self.picks else { return };
        let now = |(name, at): &(Option<String>, V3)| {
            picking::named_points(scene)
                .find(|point| Some(point.0) == name.as_deref())
                .map_or(*at, |point| point.1)
        };
        let points: Vec<V3> = picks.iter().map(now).collect();
        scene.notes.push(
            "Measuring: click two points for a distance, a third for the angle at the second. M ends.".to_owned(),
        );
        let mut pen = scene.pen(Layer::Measurement, Role::Ink, Stage::ALWAYS);
        for (index, point) in points.iter().enumerate() {
            pen.mark(*point, Mark::Cross);
            if let Some(before) = index.checked_sub(1).map(|before| points[before]) {
                pen.line(before, *point, Line::Plain).label(
                    format!("distance {index}"),
                    document.length((point - before).norm(), 7),
                    (point + before) / 2.0,
                );
            }
        }
        if let [first, corner, last] = points[..] {
            let (from, to) = (first - corner, last - corner);
            let angle = from.cross(&to).norm().atan2(from.dot(&to));
            let Some(x) = from.try_normalize(0.0) else {
                return;
            };
            let arc = Circle {
                centre: corner,
                x,
                y: reject(&to, &x)
                    .try_normalize(1e-12 * to.norm())
                    .unwrap_or_else(|| crate::geometry::perpendicular(&x)),
                radius: 0.35 * from.norm().min(to.norm()),
            };
            pen.angle(arc, 0.0, angle).label(
                "measured angle",
                format!("{}°", crate::numbers::fixed(angle.to_degrees(), 4)),
                arc.point(angle / 2.0),
            );
        }
    }
}
