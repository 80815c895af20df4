//! The direction from which a scene is seen.

use crate::document::Camera;
use crate::geometry::tolerance::drawing::NO_DIRECTION;
use crate::geometry::{V3, angle};
use crate::mechanism::{Gauge, Mechanism};

/// Orthonormal, with `towards` pointing at the viewer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Eye {
    pub right: V3,
    pub up: V3,
    pub towards: V3,
}

impl From<Camera> for Eye {
    fn from(camera: Camera) -> Self {
        let (sin, cos) = angle::sin_cos_degrees(camera.azimuth);
        let (rise, run) = angle::sin_cos_degrees(camera.elevation);
        let right = V3::new(-sin, cos, 0.0);
        let towards = V3::new(cos * run, sin * run, rise);
        Self {
            right,
            up: towards.cross(&right),
            towards,
        }
    }
}

impl Eye {
    pub const FROM_ABOVE: Self = Self {
        right: V3::new(1.0, 0.0, 0.0),
        up: V3::new(0.0, 1.0, 0.0),
        towards: V3::new(0.0, 0.0, 1.0),
    };

    /// The least and greatest coordinates of `points` to the right, upwards and towards the viewer.
    pub fn bounds<'a>(&self, points: impl IntoIterator<Item = &'a V3>) -> [V3; 2] {
        let seen = points.into_iter().map(|point| self.coordinates(point));
        seen.map(|point| [point, point])
            .reduce(|[low, high], [point, _]| [low.inf(&point), high.sup(&point)])
            .unwrap_or_default()
    }

    /// How far `point` lies to the right, upwards and towards the viewer.
    pub fn coordinates(&self, point: &V3) -> V3 {
        V3::new(
            point.dot(&self.right),
            point.dot(&self.up),
            point.dot(&self.towards),
        )
    }

    /// The point with these coordinates to the right, upwards and towards the viewer.
    pub fn point(&self, seen: V3) -> V3 {
        self.right * seen.x + self.up * seen.y + self.towards * seen.z
    }
}

/// The standard views.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Preset {
    /// North-east isometric
    #[value(alias = "isometric")]
    Iso,
    Front,
    Top,
    Side,
    /// Along the crank axis
    CrankAxis,
    /// Square to the output plane
    OutputPlane,
}

/// The camera that looks back along `direction`.
pub fn looking_from(direction: V3) -> Camera {
    let level = direction.x.hypot(direction.y);
    let azimuth = if level < NO_DIRECTION {
        -90.0
    } else {
        direction.y.atan2(direction.x).to_degrees()
    };
    Camera {
        azimuth,
        elevation: direction.z.atan2(level).to_degrees(),
        crop: None,
    }
}

impl Preset {
    pub fn camera(self, mechanism: &Mechanism) -> Camera {
        let axis = |pick: fn(crate::mechanism::Skeleton) -> Option<Gauge>| {
            let pose = mechanism.circuits.first().map_or_else(
                || mechanism.solver().open_pose(0.0),
                |circuit| mechanism.pose(circuit, 0.1),
            );
            match pick(mechanism.solver().skeleton(&pose)) {
                Some(Gauge::Turn(circle)) => circle.axis(),
                Some(Gauge::Slide([from, to])) => to - from,
                None => V3::z(),
            }
        };
        looking_from(match self {
            Self::Iso => V3::repeat(1.0),
            Self::Front => -V3::y(),
            Self::Top => V3::z(),
            Self::Side => V3::x(),
            Self::CrankAxis => axis(|skeleton| skeleton.input),
            Self::OutputPlane => axis(|skeleton| skeleton.output),
        })
    }
}
