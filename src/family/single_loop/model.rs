//! The chain as a product of screw motions, scaled so that its longest link has length one.

use super::design::{ChainDesign, Port};
use crate::geometry::{V3, angle};
use crate::mechanism::JointKind;
use nalgebra::{
    DMatrix, DVector, Dyn, IsometryMatrix3, Matrix3, Rotation3, Translation3, UnitQuaternion,
    Vector6,
};

pub type Frame = IsometryMatrix3<f64>;
/// An angular velocity, then the velocity of the point at the origin.
pub type Twist = Vector6<f64>;
/// One number for each freedom of the chain.
pub type Motion = DVector<f64>;

pub fn twist(spin: V3, slide: V3) -> Twist {
    Twist::new(spin.x, spin.y, spin.z, slide.x, slide.y, slide.z)
}

pub fn halves(twist: &Twist) -> (V3, V3) {
    (
        V3::new(twist[0], twist[1], twist[2]),
        V3::new(twist[3], twist[4], twist[5]),
    )
}

#[derive(Clone, Debug)]
pub struct Link {
    pub kind: JointKind,
    /// The indices of this joint's freedoms.
    pub freedoms: std::ops::Range<usize>,
    /// A ball joint keeps a rotation, which has no gimbal lock, unless its theta is the input or the output.
    free_ball: bool,
    theta: f64,
    d: f64,
    tail: Frame,
}

#[derive(Clone, Debug)]
pub struct State {
    pub values: Motion,
    balls: Vec<UnitQuaternion<f64>>,
}

/// The chain laid out from its first joint, closed or not.
pub struct Layout {
    /// The frame at the far end of each link.
    pub frames: Vec<Frame>,
    /// One for each freedom.
    pub screws: Vec<Twist>,
    /// How far the last frame is from the first.
    pub error: Twist,
}

#[derive(Clone, Debug)]
pub struct Model {
    pub links: Vec<Link>,
    pub freedoms: usize,
    /// The user's length that counts as one.
    pub unit: f64,
    /// The freedoms that are the input and the output.
    pub ports: [usize; 2],
    /// Slides are followed this far and no farther.
    pub slide_limit: f64,
}

impl Model {
    pub fn new(design: &ChainDesign) -> Self {
        let lengths = || {
            design
                .rows
                .iter()
                .map(|row| row.numbers[0].hypot(row.numbers[2]))
        };
        let unit = Some(lengths().fold(0.0, f64::max))
            .filter(|unit| *unit > 1e-15)
            .unwrap_or(1.0);
        let (mut links, mut freedoms) = (Vec::new(), 0);
        for (joint, row) in design.rows.iter().enumerate() {
            let ([a, alpha, d, theta], count) = (row.numbers, [1, 1, 2, 2, 3][row.kind as usize]);
            let (sin, cos) = angle::sin_cos_degrees(alpha);
            let twist = Rotation3::from_matrix_unchecked(Matrix3::new(
                1.0, 0.0, 0.0, 0.0, cos, -sin, 0.0, sin, cos,
            ));
            links.push(Link {
                kind: row.kind,
                freedoms: freedoms..freedoms + count,
                free_ball: row.kind == JointKind::Spherical
                    && ![design.input.joint, design.output.joint].contains(&joint),
                theta: theta.to_radians(),
                d: d / unit,
                tail: Frame::from_parts(Translation3::new(a / unit, 0.0, 0.0), twist),
            });
            freedoms += count;
        }
        let freedom = |port: Port| {
            if port.slides {
                links[port.joint].freedoms.end - 1
            } else {
                links[port.joint].freedoms.start
            }
        };
        let slide_limit = 3.0 * (lengths().sum::<f64>() / unit).max(1.0);
        Self {
            ports: [design.input, design.output].map(freedom),
            links,
            freedoms,
            unit,
            slide_limit,
        }
    }

    /// The user's guesses.
    pub fn guess(&self) -> State {
        let mut values = Motion::zeros(self.freedoms);
        for link in &self.links {
            values[link.freedoms.start] = link.theta;
            if link.kind.slides() {
                values[link.freedoms.end - 1] = link.d;
            }
        }
        State {
            values,
            balls: self
                .links
                .iter()
                .map(|link| UnitQuaternion::from_euler_angles(0.0, 0.0, link.theta))
                .collect(),
        }
    }

    pub fn slides_within_limit(&self, state: &State) -> bool {
        self.links.iter().all(|link| {
            !link.kind.slides() || state.values[link.freedoms.end - 1].abs() <= self.slide_limit
        })
    }

    pub fn advance(&self, state: &mut State, motion: &Motion) {
        state.values += motion;
        for (link, ball) in self
            .links
            .iter()
            .zip(&mut state.balls)
            .filter(|(link, _)| link.free_ball)
        {
            let [z, y, x] = [0, 1, 2].map(|i| motion[link.freedoms.start + i]);
            *ball *= UnitQuaternion::from_scaled_axis(V3::new(x, y, z));
            ball.renormalize_fast();
        }
    }

    /// A joint's theta, if it has one, and its d.
    pub fn joint_values(&self, joint: usize, state: &State) -> (Option<f64>, f64) {
        let link = &self.links[joint];
        let theta = if link.kind == JointKind::Prismatic {
            link.theta
        } else {
            state.values[link.freedoms.start]
        };
        (
            (!link.free_ball).then_some(theta),
            if link.kind.slides() {
                state.values[link.freedoms.end - 1]
            } else {
                link.d
            },
        )
    }

    pub fn lay_out(&self, state: &State) -> Layout {
        let (mut frame, mut frames, mut screws) = (
            Frame::identity(),
            Vec::with_capacity(self.links.len()),
            Vec::with_capacity(self.freedoms),
        );
        for (joint, link) in self.links.iter().enumerate() {
            let (origin, (theta, d)) = (frame.translation.vector, self.joint_values(joint, state));
            let turns = [1, 0, 1, 2, 3][link.kind as usize];
            // A joint turns about its z, then a universal or a ball about the new y, then a ball about the new x.
            for (order, axis) in [2, 1, 0].into_iter().enumerate().take(turns.max(1)) {
                let direction: V3 = frame.rotation.matrix().column(axis).into();
                if order < turns {
                    screws.push(twist(direction, origin.cross(&direction)));
                }
                if let Some(theta) = theta {
                    turn(
                        &mut frame.rotation,
                        axis,
                        if order == 0 {
                            theta
                        } else {
                            state.values[link.freedoms.start + order]
                        },
                    );
                }
            }
            if link.free_ball {
                // Its freedoms are small turns of the link that it carries.
                frame.rotation *= state.balls[joint].to_rotation_matrix();
                for (order, axis) in [2, 1, 0].into_iter().enumerate() {
                    let direction: V3 = frame.rotation.matrix().column(axis).into();
                    screws[link.freedoms.start + order] =
                        twist(direction, origin.cross(&direction));
                }
            }
            let z: V3 = frame.rotation.matrix().column(2).into();
            if link.kind.slides() {
                screws.push(twist(V3::zeros(), z));
            }
            frame.translation.vector += z * d;
            frame *= link.tail;
            frames.push(frame);
        }
        let turned = UnitQuaternion::from_rotation_matrix(&frame.rotation);
        Layout {
            error: twist(
                turned.imag() * 2f64.copysign(turned.w),
                frame.translation.vector,
            ),
            frames,
            screws,
        }
    }
}

/// Turns a frame about one of its own axes.
fn turn(rotation: &mut Rotation3<f64>, axis: usize, angle: f64) {
    let ((sin, cos), matrix) = (angle.sin_cos(), rotation.matrix_mut_unchecked());
    let (first, second): (V3, V3) = (
        matrix.column((axis + 1) % 3).into(),
        matrix.column((axis + 2) % 3).into(),
    );
    matrix.set_column((axis + 1) % 3, &(first * cos + second * sin));
    matrix.set_column((axis + 2) % 3, &(second * cos - first * sin));
}

impl Layout {
    /// The Jacobian of the closure, with `rows` added below it.
    pub fn jacobian(&self, rows: &[&Motion]) -> DMatrix<f64> {
        DMatrix::from_fn(6 + rows.len(), self.screws.len(), |row, column| {
            if row < 6 {
                self.screws[column][row]
            } else {
                rows[row - 6][column]
            }
        })
    }

    /// The frame in which a joint's axis is z, at the joint.
    pub fn before(&self, joint: usize) -> Frame {
        joint
            .checked_sub(1)
            .map_or_else(Frame::identity, |link| self.frames[link])
    }
}

/// The closure equations with one more that fixes the place along the path, and one for each idle freedom.
/// It solves by least squares, so the redundant equations of an overconstrained chain do no harm.
pub struct System {
    factors: nalgebra::linalg::QR<f64, Dyn, Dyn>,
    upper: DMatrix<f64>,
    rows: usize,
}

impl System {
    pub fn new(layout: &Layout, along: &Motion, idle: &[Motion]) -> Self {
        let matrix = layout.jacobian(&[along].into_iter().chain(idle).collect::<Vec<_>>());
        let (rows, factors) = (matrix.nrows(), matrix.qr());
        Self {
            upper: factors.r(),
            factors,
            rows,
        }
    }

    /// The motion that opens the loop by `closure` and goes `along` the path, leaving idle freedoms alone.
    pub fn solve(&self, closure: &Twist, along: f64) -> Option<Motion> {
        let mut right = DVector::from_fn(self.rows, |row, _| match row {
            0..6 => closure[row],
            6 => along,
            _ => 0.0,
        });
        self.factors.q_tr_mul(&mut right);
        let motion = self.upper.is_square().then(|| {
            self.upper
                .solve_upper_triangular(&right.rows(0, self.upper.nrows()))
        })??;
        motion
            .iter()
            .all(|value| value.is_finite())
            .then_some(motion)
    }

    /// How far the equations are from singular, as they become where branches cross.
    pub fn least_singular_value(&self) -> f64 {
        self.upper
            .tr_mul(&self.upper)
            .symmetric_eigenvalues()
            .min()
            .max(0.0)
            .sqrt()
    }
}

/// The right singular vectors of `matrix` with their values, the least first.
pub fn weakest_directions(matrix: &DMatrix<f64>) -> Vec<(f64, Motion)> {
    let eigen = (!matrix.is_empty()).then(|| {
        matrix
            .tr_mul(matrix)
            .try_symmetric_eigen(f64::EPSILON, 1000)
    });
    let Some(eigen) = eigen.flatten() else {
        return Vec::new();
    };
    let direction = |index: usize| {
        (
            eigen.eigenvalues[index].max(0.0).sqrt(),
            eigen.eigenvectors.column(index).into(),
        )
    };
    let mut directions: Vec<(f64, Motion)> = (0..matrix.ncols()).map(direction).collect();
    directions.sort_by(|a, b| a.0.total_cmp(&b.0));
    directions
}
