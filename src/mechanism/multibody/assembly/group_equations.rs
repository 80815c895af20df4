//! The equations of one group in natural coordinates: a point and up to three directions of each
//! body. Most joints are then linear, and rigidity is quadratic.

use super::groups::{Group, Shape, Spin};
use super::quadrics::{Form, Quadric, Quadrics};
use super::ties::{Relation, Structure, Tie};
use crate::geometry::{V3, perpendicular, reject};
use crate::mechanism::multibody::linear::Vector;
use crate::mechanism::multibody::screw::{self, Frame, place, rotation_from};
use nalgebra::Rotation3;

/// A point or direction in the world, as three affine forms of the unknowns.
type Placed = [Form; 3];

/// An idle spin is fixed by setting a direction of the body square to this one, along which no
/// designer would lay an axis.
const ASKEW: V3 = V3::new(0.538_516_480_7, -0.316_227_766, 0.781_024_967_6);

struct Unknown {
    body: usize,
    shape: Shape,
    /// The index of its first coordinate. Index 0 stands for the number one.
    first: usize,
}

pub struct GroupEquations<'a> {
    unknowns: Vec<Unknown>,
    spins: &'a [Spin],
    known: &'a [Option<Frame>],
    size: usize,
}

fn dot(first: &Placed, second: &Placed) -> Quadric {
    first
        .iter()
        .cloned()
        .zip(second.iter().cloned())
        .map(Into::into)
        .collect()
}

fn difference(first: Placed, second: &Placed) -> Placed {
    std::array::from_fn(|i| &first[i] - &second[i])
}

impl<'a> GroupEquations<'a> {
    pub fn new(shapes: &[Shape], group: &'a Group, known: &'a [Option<Frame>]) -> Self {
        let mut size = 1;
        let unknown = |&body: &usize| {
            let mut shape = shapes[body].clone();
            if shape.basis.len() == 2 && group.spins.iter().any(|spin| spin.body == body) {
                shape.make_solid();
            }
            let first = size;
            size += 3 * (1 + shape.basis.len());
            Unknown { body, shape, first }
        };
        Self {
            unknowns: group.bodies.iter().map(unknown).collect(),
            spins: &group.spins,
            known,
            size,
        }
    }

    fn form(&self, index: usize, factor: f64) -> Form {
        let mut form = Form::zeros(self.size);
        form[index] = factor;
        form
    }

    fn constant(&self, vector: &V3) -> Placed {
        [0, 1, 2].map(|i| self.form(0, vector[i]))
    }

    /// `None` for a body that is solved later.
    fn placed(&self, body: usize, vector: &V3, is_point: bool) -> Option<Placed> {
        let Some(Unknown { shape, first, .. }) = self.unknowns.iter().find(|own| own.body == body)
        else {
            let pose = self.known[body]?;
            return Some(self.constant(&if is_point {
                place(&pose, vector)
            } else {
                pose * vector
            }));
        };
        let arm = if is_point {
            vector - shape.origin
        } else {
            *vector
        };
        Some([0, 1, 2].map(|i| {
            let mut form = self.form(first + i, f64::from(is_point));
            for (index, direction) in shape.basis.iter().enumerate() {
                form[first + 3 * (index + 1) + i] = arm.dot(direction);
            }
            form
        }))
    }

    fn equal_to(&self, mut quadric: Quadric, value: f64) -> Quadric {
        quadric.push([self.form(0, 1.0), self.form(0, -value)]);
        quadric
    }

    fn add_tie(&self, tie: &Tie, system: &mut Quadrics) -> Option<()> {
        let both = |vectors: [V3; 2], are_points: bool| {
            let [first, second] =
                [0, 1].map(|side| self.placed(tie.bodies[side], &vectors[side], are_points));
            first.zip(second)
        };
        let gap = |vectors, are_points| both(vectors, are_points).map(|(a, b)| difference(b, &a));
        match tie.relation {
            Relation::SamePoint(points) => system.linear.extend(gap(points, true)?),
            Relation::SameDirection(directions) => system.linear.extend(gap(directions, false)?),
            Relation::Cosine(directions, cosine) => {
                let (first, second) = both(directions, false)?;
                system
                    .defining
                    .push(self.equal_to(dot(&first, &second), cosine));
            }
            Relation::InPlane(points, normal) => {
                let normal = self.placed(tie.bodies[0], &normal, false)?;
                system.defining.push(dot(&normal, &gap(points, true)?));
            }
        }
        Some(())
    }

    fn add_rigidity(&self, Unknown { shape, first, .. }: &Unknown, system: &mut Quadrics) {
        let entry =
            |column: usize, row: usize| self.form(first + 3 * (column % 3 + 1) + row % 3, 1.0);
        let column = |index: usize| [0, 1, 2].map(|row| entry(index, row));
        let row = |index: usize| [0, 1, 2].map(|column| entry(column, index));
        let rank = shape.basis.len();
        for (i, j) in (0..rank).flat_map(|j| (0..=j).map(move |i| (i, j))) {
            let orthonormal = |a: Placed, b: Placed| self.equal_to(dot(&a, &b), f64::from(i == j));
            let list = if j < 2 {
                &mut system.defining
            } else {
                &mut system.implied
            };
            list.push(orthonormal(column(i), column(j)));
            system
                .implied
                .extend((rank == 3).then(|| orthonormal(row(i), row(j))));
        }
        // Each column is the cross product of the other two, which rules out the mirror image.
        for (j, i) in (0..9)
            .map(|index| (index / 3, index % 3))
            .filter(|_| rank == 3)
        {
            let list = if j == 2 {
                &mut system.defining
            } else {
                &mut system.implied
            };
            list.push(vec![
                [entry(j + 1, i + 1), entry(j + 2, i + 2)],
                [-entry(j + 1, i + 2), entry(j + 2, i + 1)],
                [-entry(j, i), self.form(0, 1.0)],
            ]);
        }
    }

    pub fn system(&self, structure: &Structure) -> Quadrics {
        let mut system = Quadrics::new(self.size);
        // A solid body first: the others then hang on a variety of low degree.
        let mut order: Vec<&Unknown> = self.unknowns.iter().collect();
        order.sort_by_key(|unknown| std::cmp::Reverse(unknown.shape.basis.len()));
        for unknown in order {
            self.add_rigidity(unknown, &mut system);
        }
        let is_unknown = |body: &usize| self.unknowns.iter().any(|own| own.body == *body);
        for tie in (structure.ties.iter()).filter(|tie| tie.bodies.iter().any(is_unknown)) {
            self.add_tie(tie, &mut system);
        }
        for spin in self.spins {
            let side = self.placed(spin.body, &perpendicular(&spin.axis), false);
            (system.defining).extend(side.map(|side| dot(&side, &self.constant(&ASKEW))));
        }
        system
    }

    /// The poses of the group's bodies at a root. Each idle spin makes two roots of one assembly,
    /// and the second gives `None`.
    pub fn poses(&self, root: &Vector) -> Option<Vec<Frame>> {
        let pose = |Unknown { body, shape, first }: &Unknown| {
            let vector = |index: usize| V3::from_fn(|i, _| root[first + 3 * index + i]);
            let rotation = match shape.basis[..] {
                [] => Rotation3::identity(),
                [rod] => {
                    let across = rod.cross(&vector(1)).try_normalize(f64::EPSILON.sqrt());
                    let across = across.unwrap_or_else(|| perpendicular(&rod));
                    screw::about(&across, screw::turn_between(&rod, &vector(1), &across))
                }
                [x, y, ..] => triad(vector(1), vector(2)) * triad(x, y).inverse(),
            };
            let faces = |spin: &Spin| {
                (rotation * spin.axis.cross(&perpendicular(&spin.axis))).dot(&ASKEW) > 0.0
            };
            let mut spins = self.spins.iter().filter(|spin| spin.body == *body);
            let shift = vector(0) - rotation * shape.origin;
            spins
                .all(faces)
                .then(|| Frame::from_parts(shift.into(), rotation))
        };
        self.unknowns.iter().map(pose).collect()
    }
}

/// The rotation that takes x along `first`, and y towards `second`.
fn triad(first: V3, second: V3) -> Rotation3<f64> {
    let x = first.normalize();
    let y = reject(&second, &x).normalize();
    rotation_from([x, y, x.cross(&y)])
}
