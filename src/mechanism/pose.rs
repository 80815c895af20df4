//! One position of a mechanism, with its exact rates.

use crate::geometry::{Circle, V3};
use nalgebra::{IsometryMatrix3, Vector3};
use num_dual::DualNum;

/// A number with its first two derivatives by the crank angle.
pub type Jet = num_dual::Dual2_64;
/// A point with its first two derivatives by the crank angle.
pub type Moving = Vector3<Jet>;

/// An output this much faster than the crank is within about 1e-10 rad of a dead point.
pub const UNBOUNDED_RATE: f64 = 1e5;

pub fn constant(point: &V3) -> Moving {
    point.map(Jet::from_re)
}

pub fn on_circle(circle: &Circle, angle: Jet) -> Moving {
    let (sin, cos) = angle.sin_cos();
    Moving::from_fn(|i, _| {
        (cos * circle.x[i] + sin * circle.y[i]) * circle.radius + circle.centre[i]
    })
}

/// The angle between two lines, from 0 to a right angle; `None` if either has no direction.
pub fn angle_between_lines(first: &V3, second: &V3) -> Option<f64> {
    let (sine, cosine) = (first.cross(second).norm(), first.dot(second).abs());
    (sine + cosine > 0.0).then(|| sine.atan2(cosine))
}

/// dψ/dφ and d²ψ/dφ².
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rates {
    Finite([f64; 2]),
    /// At a dead point.
    Unbounded,
    /// Where branches cross, the position alone does not decide the motion.
    Undecided,
}

impl Rates {
    pub fn finite(self) -> Option<[f64; 2]> {
        if let Self::Finite(rates) = self {
            Some(rates)
        } else {
            None
        }
    }
}

/// Where a point is, with its first and second derivative by the crank angle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointState {
    pub at: V3,
    pub rates: Option<[V3; 2]>,
}

impl PointState {
    #[inline]
    pub fn fixed(at: V3) -> Self {
        let rates = Some([V3::new(0.0, 0.0, 0.0); 2]);
        Self { at, rates }
    }

    /// It has rates if all those of `path` are finite.
    pub fn moving(path: &Moving) -> Self {
        let rates = [path.map(|jet| jet.v1), path.map(|jet| jet.v2)];
        let finite = rates.iter().flatten().all(|rate| rate.is_finite());
        Self {
            at: path.map(|jet| jet.re),
            rates: finite.then_some(rates),
        }
    }

    /// Its place with its rates, which are NaN if it has none.
    pub fn path(&self) -> Moving {
        let [first, second] = self.rates.unwrap_or([V3::repeat(f64::NAN); 2]);
        Moving::from_fn(|axis, _| Jet::new(self.at[axis], first[axis], second[axis]))
    }

    pub fn named(&self, name: &str) -> Point {
        Point {
            name: name.into(),
            at: self.at,
            rates: self.rates,
        }
    }
}

/// A [`PointState`] with a name.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub name: String,
    pub at: V3,
    pub rates: Option<[V3; 2]>,
}

impl Point {
    pub fn fixed(name: &str, at: V3) -> Self {
        PointState::fixed(at).named(name)
    }

    pub fn moving(name: &str, path: &Moving) -> Self {
        PointState::moving(path).named(name)
    }

    pub fn state(&self) -> PointState {
        PointState {
            at: self.at,
            rates: self.rates,
        }
    }
}

/// In radians or lengths, with its first two derivatives by φ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Output {
    pub value: f64,
    pub rates: Option<[f64; 2]>,
}

/// The ways to close a mechanism at given inputs.
#[derive(Clone, Debug)]
pub struct Assemblies {
    pub poses: Vec<Pose>,
    /// It is known that there are no others.
    pub complete: bool,
}

/// Where one joint stands. A ball joint has no single angle.
#[derive(Clone, Debug, PartialEq)]
pub struct JointPose {
    pub theta: Option<f64>,
    pub d: f64,
    /// The least and greatest d on the circuit.
    pub stroke: [f64; 2],
    /// The first two derivatives of the direction of its axis.
    pub axis_rates: Option<[V3; 2]>,
    /// The placement of its second link: in a loop, the frame at that link's far end.
    pub frame: IsometryMatrix3<f64>,
}

/// `phi` and `psi` are radians, or lengths for a joint that slides. `psi` is NaN in a pose that does not close.
#[derive(Clone, Debug, PartialEq)]
pub struct Pose {
    pub phi: f64,
    pub psi: f64,
    pub rates: Rates,
    pub points: Vec<Point>,
    pub joints: Vec<JointPose>,
    /// How each link is placed, if the general solver placed it.
    pub links: Vec<IsometryMatrix3<f64>>,
    /// The inputs and outputs that the general solver knows; φ and ψ are the first of each.
    pub inputs: Vec<f64>,
    pub outputs: Vec<Output>,
    pub pressure_angle: Option<f64>,
}

impl Pose {
    /// The points that can be placed although the loop does not close.
    pub fn open(phi: f64, points: Vec<Point>) -> Self {
        Self {
            phi,
            psi: f64::NAN,
            rates: Rates::Undecided,
            points,
            joints: Vec::new(),
            links: Vec::new(),
            inputs: Vec::new(),
            outputs: Vec::new(),
            pressure_angle: None,
        }
    }

    pub fn closes(&self) -> bool {
        !self.psi.is_nan()
    }

    pub fn point(&self, name: &str) -> Option<&Point> {
        self.points.iter().find(|point| point.name == name)
    }

    pub fn at(&self, name: &str) -> Option<V3> {
        self.point(name).map(|point| point.at)
    }

    /// How unlike two poses are: the farthest apart of their points as a share of `size`, or their output angles.
    pub fn distance(&self, other: &Self, size: f64) -> f64 {
        let points = self
            .points
            .iter()
            .zip(&other.points)
            .map(|(a, b)| (a.at - b.at).norm() / size);
        let frames = self
            .joints
            .iter()
            .zip(&other.joints)
            .filter_map(|(a, b)| Some(a.theta? - b.theta?));
        points
            .chain(frames.map(|turn| crate::geometry::angle::signed(turn).abs()))
            .fold(0.0, crate::geometry::greater)
    }
}
