//! Splitting lines where solids hide them.

use super::{P2, Projection, Rect};
use crate::geometry::V3;
use crate::geometry::parry::Obstacle;
use crate::scene::{Scene, Shape};

/// Lines are tested this often, in points, and each change is then closed in on.
const SPACING: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    Seen,
    Hidden,
}

pub struct Occluders<'a> {
    projection: &'a Projection,
    solids: Vec<(Rect, Obstacle)>,
}

impl<'a> Occluders<'a> {
    pub fn new(scene: &Scene, projection: &'a Projection) -> Self {
        let solids = scene.items.iter().filter_map(|item| {
            if let Shape::Solid(solid) = &item.shape {
                Some(solid)
            } else {
                None
            }
        });
        // A little thinner than drawn, so that a solid does not hide its own outline.
        let occluder = |solid: &crate::scene::Solid| {
            let outline = solid.outline(&projection.eye, 5.0 * projection.tolerance());
            (
                Rect::holding(projection.path(&outline.silhouette)),
                solid.obstacle(0.01),
            )
        };
        Self {
            projection,
            solids: solids.map(occluder).collect(),
        }
    }

    fn sight(&self, point: &V3) -> Sight {
        let place = self.projection.on_page(point);
        let hides = |(rect, solid): &(Rect, Obstacle)| {
            rect.contains(&place) && solid.hit(point, &self.projection.eye.towards).is_some()
        };
        if self.solids.iter().any(hides) {
            Sight::Hidden
        } else {
            Sight::Seen
        }
    }

    /// The parts of `path`, each with how it is seen.
    pub fn split(&self, path: &[V3]) -> Vec<(Vec<P2>, Sight)> {
        let on_page = |point: &V3| self.projection.on_page(point);
        let (mut done, mut piece, mut state) =
            (Vec::new(), vec![on_page(&path[0])], self.sight(&path[0]));
        for pair in path.windows(2) {
            let steps = ((on_page(&pair[1]) - on_page(&pair[0])).norm() / SPACING)
                .ceil()
                .max(1.0);
            let at = |step: f64| pair[0].lerp(&pair[1], step / steps);
            for step in (1..=steps as usize).map(|step| step as f64) {
                let next = self.sight(&at(step));
                if next != state {
                    let halve = |[low, high]: [f64; 2], _| {
                        if self.sight(&at((low + high) / 2.0)) == state {
                            [(low + high) / 2.0, high]
                        } else {
                            [low, (low + high) / 2.0]
                        }
                    };
                    let edge = on_page(&at((0..6).fold([step - 1.0, step], halve)[1]));
                    piece.push(edge);
                    done.push((
                        std::mem::replace(&mut piece, vec![edge]),
                        std::mem::replace(&mut state, next),
                    ));
                }
            }
            piece.push(on_page(&pair[1]));
        }
        done.push((piece, state));
        done.retain(|(piece, _)| Rect::holding(piece.iter().copied()).size().max() > 0.05);
        done
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Layer;
    use crate::geometry::Sphere;
    use crate::scene::{Eye, Role, Solid, Stage};

    #[test]
    fn a_ball_hides_the_line_behind_it_and_not_the_one_before_it() {
        let mut scene = Scene::default();
        scene
            .pen(Layer::Mechanism, Role::Ink, Stage::ALWAYS)
            .solid(Solid::Ball(Sphere {
                centre: V3::zeros(),
                radius: 1.0,
            }));
        let projection = Projection {
            eye: Eye::FROM_ABOVE,
            target: V3::zeros(),
            centre: P2::zeros(),
            scale: 10.0,
        };
        let occluders = Occluders::new(&scene, &projection);
        let split = |z: f64| occluders.split(&[V3::new(-3.0, 0.0, z), V3::new(3.0, 0.0, z)]);
        assert_eq!(split(2.0).len(), 1);
        let pieces = split(-2.0);
        assert_eq!(
            pieces.iter().map(|piece| piece.1).collect::<Vec<_>>(),
            [Sight::Seen, Sight::Hidden, Sight::Seen]
        );
        assert!((pieces[1].0[0].x + 10.0).abs() < 0.15);
    }
}
