//! How a group of items moves from frame to frame, found from their shapes alone.

use super::rods;
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::geometry::{Circle, V3, perpendicular, reject};
use crate::scene::{Body, Curve, Cut, Form, Item, Shape, Solid, Surface};
use nalgebra::{Isometry3, Unit, UnitQuaternion};
use std::f64::consts::{PI, TAU};

type Turn = UnitQuaternion<f64>;

/// Items that stray from a rigid motion by this share of the scene make that motion. It allows for poses next to a
/// branch point, and cannot be seen.
const RIGID_FIT: f64 = 1e-5;

/// The placement of a node in each frame.
pub struct Track {
    pub places: Vec<Isometry3<f64>>,
    /// Its scale along its own z.
    pub stretches: Vec<f64>,
}

/// Points that fix the place of some shapes, and the numbers that a rigid motion keeps.
#[derive(Default)]
struct Landmarks {
    points: Vec<V3>,
    lengths: Vec<f64>,
}

impl Landmarks {
    /// The first is the end of a bar, if the items are a link.
    fn of(items: &[&Item], size: f64) -> Self {
        let gap = RIGID_FIT * size;
        let bars = rods::centre_lines(items, gap);
        let mut marks = Self {
            points: bars.concat(),
            lengths: Vec::new(),
        };
        for item in items {
            match (&item.shape, rods::as_rod(item), bars.first()) {
                // Where a rod ends, and whether a ball rounds it off, changes as its joint moves. Only its axis counts.
                (_, Some((ends, _)), Some(bar)) => {
                    for foot in bar.map(|end| rods::axis(ends).foot(&end)) {
                        let is_new = marks.points.iter().all(|at| (at - foot).norm() > gap);
                        marks.points.extend(is_new.then_some(foot));
                    }
                }
                (Shape::Solid(Solid::Ball(_)), _, Some(_)) => {}
                (shape, ..) => marks.add(shape, size),
            }
        }
        marks
    }

    fn add(&mut self, shape: &Shape, size: f64) {
        match shape {
            Shape::Solid(solid) => self.add_solid(solid),
            Shape::Surface(Surface::Body(body)) => self.add_body(body),
            Shape::Surface(Surface::Face { face, .. }) => {
                self.points.extend(face.outlines.concat())
            }
            Shape::Surface(Surface::Film { form, .. }) => self.points.extend(match form {
                Form::Polygon(corners) => corners,
                Form::Free(mesh) => &mesh.points,
            }),
            Shape::Curve(Curve::Path(path), _) => self.points.extend(path),
            Shape::Curve(
                Curve::Arc {
                    circle,
                    from,
                    sweep,
                },
                _,
            ) => self.add_arc(circle, *from, *sweep),
            Shape::Mark(at, _) | Shape::Point(at) => self.points.push(*at),
            Shape::Head { tip, tail } => {
                // A head has one size, whatever the length of its shaft.
                let back = (tail - tip).try_normalize(0.0).unwrap_or_default();
                self.points.extend([*tip, tip + back * size]);
            }
            _ => {}
        }
    }

    fn add_solid(&mut self, solid: &Solid) {
        match *solid {
            Solid::Cylinder { from, to, radius } => {
                self.points.extend([from, to]);
                self.lengths.push(radius);
            }
            Solid::Ball(ball) => {
                self.points.push(ball.centre);
                self.lengths.push(ball.radius);
            }
            Solid::Dome { ball, axis } => {
                (self.points).extend([ball.centre, ball.centre + axis * ball.radius])
            }
            Solid::Block { centre, half } => {
                self.points.push(centre);
                self.points.extend(half.map(|edge| centre + edge));
            }
        }
    }

    /// A whole circle looks the same wherever it starts.
    fn add_arc(&mut self, circle: &Circle, from: f64, sweep: f64) {
        let pole = circle.centre + circle.axis() * circle.radius;
        self.points.extend([circle.centre, pole]);
        if sweep.abs() < TAU {
            (self.points).extend([from, from + sweep].map(|end| circle.point(end)));
        }
    }

    fn add_body(&mut self, body: &Body) {
        let profile = &body.revolution.profile;
        let frame = body.revolution.frame.with_radius(profile.reach());
        let meridian = [0.0, 0.3, 0.5, 1.0].map(|along| profile.at(along)[0]);
        self.lengths.extend(meridian.iter().flatten());
        match body.cut {
            Cut::Whole => self.add_arc(&frame, 0.0, TAU),
            Cut::Wedge { from, sweep } => self.add_arc(&frame, from, sweep),
            Cut::Plane(plane) => {
                self.add_arc(&frame, 0.0, TAU);
                let foot = plane.foot(&frame.centre);
                (self.points).extend([foot, foot + plane.normal * frame.radius]);
            }
        }
    }
}

/// The least turn from one direction to another.
pub fn turn_between(from: &V3, to: &V3) -> Turn {
    let normal = reject(&from.cross(to), &from.normalize());
    let angle = normal.norm().atan2(from.dot(to));
    match normal.try_normalize(0.0) {
        Some(axis) => Turn::from_scaled_axis(axis * angle),
        None if angle < PI => Turn::identity(),
        None => Turn::from_axis_angle(&Unit::new_normalize(perpendicular(&from.normalize())), PI),
    }
}

/// The turns that carry the first of `directions` to each, with no more spin than closes the cycle.
fn carried(directions: &[V3]) -> Vec<Turn> {
    let count = directions.len();
    let mut turns = vec![Turn::identity()];
    for frame in 0..count {
        let step = turn_between(&directions[frame], &directions[(frame + 1) % count]);
        turns.push(step * turns[frame]);
    }
    let spin = turns[count].scaled_axis();
    let unspun =
        |frame| turns[frame] * Turn::from_scaled_axis(spin * -(frame as f64 / count as f64));
    (0..count).map(unspun).collect()
}

/// The turn of the landmarks in each frame, judged by the three that lie farthest apart.
fn turns(frames: &[Landmarks], least: f64) -> Vec<Turn> {
    let arm = |marks: &Landmarks, index: usize| marks.points[index] - marks.points[0];
    let first = &frames[0];
    let greatest = |measure: &dyn Fn(V3) -> f64| {
        let measured = (0..first.points.len()).map(|index| (index, measure(arm(first, index))));
        let best = measured.max_by(|a, b| a.1.total_cmp(&b.1));
        best.filter(|best| best.1 > least).map(|best| best.0)
    };
    let Some(far) = greatest(&|arm| arm.norm()) else {
        return vec![Turn::identity(); frames.len()];
    };
    let along = arm(first, far).normalize();
    let Some(wide) = greatest(&|arm| reject(&arm, &along).norm()) else {
        return carried(&Vec::from_iter(frames.iter().map(|marks| arm(marks, far))));
    };
    let attitude = |marks| Turn::face_towards(&arm(marks, far), &arm(marks, wide));
    let back = attitude(first).inverse();
    frames.iter().map(|marks| attitude(marks) * back).collect()
}

fn placed(origin: V3, turn: Turn) -> Isometry3<f64> {
    Isometry3::from_parts(origin.into(), turn)
}

impl Track {
    /// The motion of items that keep their shape and their places among each other. Their node starts unturned.
    pub fn rigid(frames: &[Vec<&Item>], size: f64) -> Option<Self> {
        let frames = Vec::from_iter(frames.iter().map(|items| Landmarks::of(items, size)));
        let first = &frames[0];
        let origin = first.points.first()?;
        let counts = |marks: &Landmarks| [marks.points.len(), marks.lengths.len()];
        if frames.iter().any(|marks| counts(marks) != counts(first)) {
            return None;
        }
        let gap = RIGID_FIT * size;
        let place = |(marks, turn): (&Landmarks, Turn)| {
            let follows = |(was, is): (&V3, &V3)| {
                (marks.points[0] + turn * (was - origin) - is).norm() <= gap
            };
            let is_kept = |(was, is): (&f64, &f64)| (was - is).abs() <= gap;
            let fits = first.points.iter().zip(&marks.points).all(follows)
                && first.lengths.iter().zip(&marks.lengths).all(is_kept);
            fits.then(|| placed(marks.points[0], turn))
        };
        let turns = turns(&frames, SAME_PLACE * size);
        Some(Self {
            places: frames.iter().zip(turns).map(place).collect::<Option<_>>()?,
            stretches: vec![1.0; frames.len()],
        })
    }

    /// The motion of one straight line or rod whose length changes.
    pub fn stretched(frames: &[Vec<&Item>], size: f64) -> Option<Self> {
        let straight = |items: &Vec<&Item>| match items[..] {
            [item] => match &item.shape {
                Shape::Solid(Solid::Cylinder { from, to, radius }) => {
                    Some((*from, to - from, *radius))
                }
                Shape::Curve(Curve::Path(ends), _) if ends.len() == 2 => {
                    Some((ends[0], ends[1] - ends[0], 0.0))
                }
                _ => None,
            },
            _ => None,
        };
        let rods: Vec<_> = frames.iter().map(straight).collect::<Option<_>>()?;
        let (_, first, first_radius) = rods[0];
        let gap = RIGID_FIT * size;
        let fits = |(_, span, radius): &(V3, V3, f64)| {
            span.norm() > gap && (radius - first_radius).abs() <= gap
        };
        if !rods.iter().all(fits) {
            return None;
        }
        let upright = turn_between(&V3::z(), &first);
        let turns = carried(&Vec::from_iter(rods.iter().map(|rod| rod.1)));
        let places = rods.iter().zip(turns);
        Some(Self {
            places: Vec::from_iter(places.map(|(rod, turn)| placed(rod.0, turn * upright))),
            stretches: Vec::from_iter(rods.iter().map(|rod| rod.1.norm() / first.norm())),
        })
    }

    /// The items of the first frame, with each rod as long as it ever is, so that it always reaches into its joints.
    pub fn at_rest(&self, frames: &[Vec<&Item>], size: f64) -> Vec<Item> {
        let others = frames[0].iter().filter(|item| rods::as_rod(item).is_none());
        let mut rest = Vec::from_iter(others.copied().cloned());
        for (items, place) in frames.iter().zip(&self.places) {
            let back = self.places[0] * place.inverse();
            for item in items {
                if let Some((ends, _)) = rods::as_rod(item) {
                    let ends = ends.map(|end| back.transform_point(&end.into()).coords);
                    rods::add(&mut rest, item, ends, SAME_PLACE * size);
                }
            }
        }
        rest
    }
}
