//! A shaded surface of revolution, perhaps cut open.

use super::{Eye, Face, Line, darkness};
use crate::geometry::{Circle, Mesh, Plane, Profile, Revolution, V3, runs_where, trace};
use std::f64::consts::{PI, TAU};

/// Meridians in a whole turn: few that show the form in any style, and many that shade line art.
const MERIDIANS: u32 = 12;
const SHADE_LINES: u32 = 96;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cut {
    Whole,
    /// What lies on the side that the normal points to is cut away.
    Plane(Plane),
    /// Only the meridians from the angle `from` through `sweep`, which is positive, are left.
    Wedge {
        from: f64,
        sweep: f64,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    pub revolution: Revolution,
    pub cut: Cut,
    /// It is a part of the mechanism, and nothing shows through it.
    pub opaque: bool,
}

impl Body {
    /// A rod of this radius, bent along an arc.
    pub fn bent_rod(circle: Circle, sweep: f64, radius: f64) -> Self {
        let profile = Profile::Circle {
            major: circle.radius,
            tube: radius,
        };
        Self {
            revolution: Revolution {
                frame: circle,
                profile,
            },
            cut: Cut::Wedge { from: 0.0, sweep },
            opaque: true,
        }
    }

    /// The first meridian, and the turn from it to the last.
    fn turn(&self) -> [f64; 2] {
        if let Cut::Wedge { from, sweep } = self.cut {
            [from, sweep.min(TAU)]
        } else {
            [0.0, TAU]
        }
    }

    /// Not negative for a point of the surface that the cut leaves.
    fn depth_in_what_is_left(&self, point: &V3) -> f64 {
        let frame = &self.revolution.frame;
        match self.cut {
            Cut::Plane(plane) => -plane.height(point),
            Cut::Wedge { from, sweep } if sweep < TAU => {
                let ahead_of =
                    |angle: f64| (point - frame.centre).dot(&frame.direction(angle + PI / 2.0));
                let [past_first, before_last] = [ahead_of(from), -ahead_of(from + sweep)];
                if sweep > PI {
                    past_first.max(before_last)
                } else {
                    past_first.min(before_last)
                }
            }
            _ => 1.0,
        }
    }

    /// The curved surface, with `around` facets in a whole turn.
    pub fn mesh(&self, around: usize) -> Mesh {
        let [from, sweep] = self.turn();
        let profile = &self.revolution.profile;
        let columns = ((around as f64 * sweep / TAU).ceil() as usize).max(3);
        let (rows, is_ring) = match profile {
            Profile::Circle { major, tube } => {
                let share =
                    (tube / profile.reach()).sqrt() * (-major / tube).clamp(-1.0, 1.0).acos() / PI;
                (
                    ((around as f64 * share).ceil() as usize).max(16),
                    major > tube,
                )
            }
            Profile::Path(points) => ((points.len() - 1).max(around / 2), false),
        };
        let at = |u: f64, v: f64| self.revolution.at(from + u * sweep, v);
        let mesh = Mesh::grid(columns, rows, [sweep >= TAU, is_ring], at);
        if let Cut::Plane(plane) = self.cut {
            mesh.below(&plane)
        } else {
            mesh
        }
    }

    /// The flat faces that the cut lays open; none if the surface bounds no solid.
    pub fn faces(&self, tolerance: f64) -> Vec<Face> {
        let frame = &self.revolution.frame;
        let meridian = |around: f64, side: f64| {
            let normal = frame.direction(around + PI / 2.0) * side;
            Face::new(
                Plane {
                    origin: frame.centre,
                    normal,
                },
                vec![self.revolution.meridian(around, tolerance)],
            )
        };
        let mut faces = match self.cut {
            _ if !self.revolution.is_closed() => Vec::new(),
            Cut::Plane(plane) => vec![Face::new(plane, self.revolution.section(&plane, tolerance))],
            Cut::Wedge { from, sweep } if sweep < TAU => {
                vec![meridian(from, -1.0), meridian(from + sweep, 1.0)]
            }
            _ => Vec::new(),
        };
        faces.retain(|face| !face.outlines.is_empty());
        faces
    }

    /// Its contours and rims, and the meridians that show its form; hidden ones too.
    pub fn lines(&self, eye: &Eye, tolerance: f64) -> Vec<(Vec<V3>, Line)> {
        let revolution = &self.revolution;
        let [from, sweep] = self.turn();
        let outline = if self.opaque {
            Line::Edge
        } else {
            Line::Contour
        };
        let mut lines: Vec<_> = revolution
            .contours(&eye.towards, tolerance)
            .into_iter()
            .map(|path| (path, outline))
            .collect();
        if !revolution.is_closed() {
            let rim = |along| trace(|around| revolution.at(around, along).0, 0.0, TAU, tolerance);
            lines.extend([0.0, 1.0].map(|along| (rim(along), outline)));
        }
        let left = |(path, line): (Vec<V3>, Line)| {
            let runs = runs_where(&path, |point| self.depth_in_what_is_left(point));
            runs.into_iter().map(move |run| (run, line))
        };
        let meridians = (0..MERIDIANS).map(|index| TAU * f64::from(index) / f64::from(MERIDIANS));
        let meridians =
            meridians.filter(|turn| !self.opaque && *turn < sweep && (*turn > 0.0 || sweep >= TAU));
        // On a revolution that is not complete, they are the generator on its way round.
        let line = if sweep < TAU {
            Line::Contour
        } else {
            Line::Ruling
        };
        lines.extend(meridians.map(|turn| (revolution.meridian(from + turn, tolerance), line)));
        let mut lines: Vec<_> = lines.into_iter().flat_map(left).collect();
        if !revolution.is_closed() {
            let edges = match self.cut {
                Cut::Plane(plane) => revolution.section(&plane, tolerance),
                _ if sweep < TAU => [from, from + sweep]
                    .map(|end| revolution.meridian(end, tolerance))
                    .to_vec(),
                _ => Vec::new(),
            };
            lines.extend(edges.into_iter().map(|path| (path, Line::Bold)));
        }
        lines
    }

    /// For line art: meridians that crowd where the surface turns from the light, as in an engraving.
    pub fn shade_lines(&self, eye: &Eye) -> Vec<Vec<V3>> {
        const STEPS: u32 = 160;
        let [from, sweep] = self.turn();
        let mut lines = Vec::new();
        for index in
            (1..SHADE_LINES).filter(|index| !self.opaque && index % (SHADE_LINES / MERIDIANS) != 0)
        {
            let turn = TAU * f64::from(index) / f64::from(SHADE_LINES);
            let least = [0.62, 0.42, 0.22][index.trailing_zeros().min(2) as usize];
            let mut run = Vec::new();
            for step in (0..=STEPS).filter(|_| turn < sweep) {
                let (point, normal) = self
                    .revolution
                    .at(from + turn, f64::from(step) / f64::from(STEPS));
                let seen = eye.coordinates(&normal);
                if darkness(&(seen * seen.z.signum())) > least {
                    run.push(point);
                } else {
                    lines.push(std::mem::take(&mut run));
                }
            }
            lines.push(run);
        }
        // A short stroke would look like a fault.
        lines.retain(|run| run.len() > STEPS as usize / 8);
        lines
            .iter()
            .flat_map(|run| runs_where(run, |point| self.depth_in_what_is_left(point)))
            .collect()
    }
}
