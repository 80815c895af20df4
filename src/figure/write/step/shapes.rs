//! The solids and surfaces of a scene as exact boundaries.

use super::curves::recognised;
use super::exchange::{Exchange, Id, list, text};
use super::shell::Shell;
use crate::geometry::descriptive::{Carrier, Line, Piece, Revolution, Support};
use crate::geometry::tolerance::drawing::NO_DIRECTION;
use crate::geometry::{self, Circle, Mesh, Profile, V3};
use crate::scene::{Body, Cut, Solid};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

fn axis_of(frame: &Circle) -> Line {
    Line {
        origin: frame.centre,
        direction: frame.axis(),
    }
}

/// The circle in the first meridian of `frame` whose centre is `major` from the axis.
fn meridian_circle(frame: &Circle, major: f64, radius: f64) -> Circle {
    Circle {
        centre: frame.centre + frame.x * major,
        x: frame.x,
        y: frame.axis(),
        radius,
    }
}

/// The axis and the meridian of a round solid, from its lower pole to its upper one.
fn meridian(solid: &Solid) -> Option<(Line, Vec<Piece>)> {
    let quarter = |frame: &Circle, from: f64| {
        Piece::arc(meridian_circle(frame, 0.0, frame.radius), from, FRAC_PI_2)
    };
    let base = |frame: &Circle| Piece::segment(frame.centre, frame.point(0.0));
    let (frame, pieces) = match *solid {
        Solid::Cylinder { from, to, radius } => {
            let frame = Circle::about(from, (to - from).try_normalize(0.0)?, radius);
            let rim = to + frame.x * radius;
            let side = Piece::segment(frame.point(0.0), rim)?;
            (frame, vec![base(&frame)?, side, Piece::segment(rim, to)?])
        }
        Solid::Ball(ball) => {
            let frame = Circle::flat(ball.centre, ball.radius);
            let halves = [-FRAC_PI_2, 0.0].map(|from| quarter(&frame, from));
            (frame, halves.to_vec())
        }
        Solid::Dome { ball, axis } => {
            let frame = Circle::about(ball.centre, axis, ball.radius);
            (frame, vec![base(&frame)?, quarter(&frame, 0.0)])
        }
        Solid::Block { .. } => return None,
    };
    Some((axis_of(&frame), pieces))
}

/// A body from its first meridian through `sweep`, whatever the picture cuts away; of a spindle torus, both sheets.
/// `None` if its meridian is neither a line nor an arc.
pub fn uncut(body: &geometry::Revolution, sweep: f64, gap: f64) -> Option<Revolution> {
    let frame = &body.frame;
    let generator = match &body.profile {
        Profile::Circle { major, tube } if major.abs() <= gap => {
            Piece::arc(meridian_circle(frame, 0.0, *tube), -FRAC_PI_2, PI)
        }
        Profile::Circle { major, tube } => {
            Piece::arc(meridian_circle(frame, *major, *tube), -PI, TAU)
        }
        Profile::Path(points) => {
            let meridian = points.iter().map(|at| frame.x * at.x + frame.axis() * at.y);
            recognised(&Vec::from_iter(meridian.map(|at| frame.centre + at)), gap)?
        }
    };
    Revolution::new(generator, axis_of(frame), sweep)
}

/// The generator's parameters at which it may meet the axis.
fn nearest_to_axis(revolution: &Revolution, gap: f64) -> Vec<f64> {
    let axis = &revolution.axis;
    match revolution.generator.support {
        Support::Line(line) => Vec::from_iter(line.nearest_to(axis).map(|at| line.along(&at))),
        Support::Circle(circle) if revolution.is_meridional() => {
            let across = circle.axis().cross(&axis.direction);
            let major = axis.offset(&circle.centre).dot(&across);
            let is_apart = major.abs() >= circle.radius - gap;
            let cosine = match is_apart {
                true => -major.signum(),
                false => -major / circle.radius,
            };
            let widest = circle.angle_of(&(circle.centre + across));
            vec![widest + cosine.acos(), widest - cosine.acos()]
        }
        Support::Circle(circle) => {
            let slope = axis.direction.dot(&circle.axis());
            let pierced = axis.point(-circle.plane().height(&axis.origin) / slope);
            Vec::from_iter((slope.abs() > NO_DIRECTION).then(|| circle.angle_of(&pierced)))
        }
    }
}

fn part(revolution: &Revolution, span: [f64; 2]) -> Revolution {
    let mut part = *revolution;
    part.generator.span = span;
    part
}

/// Its parts between the points where the generator meets the axis: the nappes of a cone, or the sheets of a torus.
fn sheets(revolution: &Revolution, gap: f64) -> Vec<Revolution> {
    let mut poles = nearest_to_axis(revolution, gap);
    poles.retain(|at| revolution.parallel(*at).radius <= gap);
    let mut spans = revolution.generator.stretches(&poles);
    spans.retain(|[from, to]| revolution.parallel(from.midpoint(*to)).radius > gap);
    Vec::from_iter(spans.into_iter().map(|span| part(revolution, span)))
}

/// The faces of a sheet. The inner one of a spindle torus is halved, or OpenCASCADE misses some of its sections.
fn faces(sheet: Revolution) -> Vec<Revolution> {
    let [from, to] = sheet.generator.span;
    let middle = from.midpoint(to);
    let outward = sheet.parallel(middle).x;
    let centre = sheet.axis.offset(&sheet.generator.support.anchor());
    let is_inner = matches!(sheet.carrier, Carrier::Toroid { .. }) && centre.dot(&outward) < 0.0;
    match is_inner {
        true => vec![part(&sheet, [from, middle]), part(&sheet, [middle, to])],
        false => vec![sheet],
    }
}

/// Each gives `None` for what is too small to have a face.
impl Exchange {
    fn closed(&mut self, name: &str, gap: f64, fill: impl FnOnce(&mut Shell)) -> Option<Id> {
        let mut shell = Shell::new(self, gap);
        fill(&mut shell);
        let shell = shell.finish("CLOSED_SHELL")?;
        Some(self.add(format!("MANIFOLD_SOLID_BREP({},{shell})", text(name))))
    }

    fn open(&mut self, gap: f64, fill: impl FnOnce(&mut Shell)) -> Option<Id> {
        let mut shell = Shell::new(self, gap);
        fill(&mut shell);
        shell.finish("OPEN_SHELL")
    }

    fn surface(&mut self, name: &str, shell: Id) -> Id {
        let shells = list([shell]);
        self.add(format!(
            "SHELL_BASED_SURFACE_MODEL({},{shells})",
            text(name)
        ))
    }

    pub fn solid(&mut self, name: &str, solid: &Solid, gap: f64) -> Option<Id> {
        if let Solid::Block { .. } = solid {
            let corners = solid.mesh(0).points;
            let sides = corners.chunks(4);
            return self.closed(name, gap, |shell| {
                sides.for_each(|side| shell.polygon(side))
            });
        }
        let (axis, pieces) = meridian(solid)?;
        let revolved = |piece| Revolution::new(piece, axis, TAU);
        let faces: Vec<_> = pieces.into_iter().map(revolved).collect::<Option<_>>()?;
        self.closed(name, gap, |shell| {
            faces.iter().for_each(|face| shell.revolve(face, false))
        })
    }

    pub fn bent_rod(&mut self, name: &str, rod: &Body, gap: f64) -> Option<Id> {
        let sweep = match rod.cut {
            Cut::Wedge { sweep, .. } => sweep,
            _ => TAU,
        };
        let tube = uncut(&rod.revolution, sweep, gap)?;
        self.closed(name, gap, |shell| shell.revolve(&tube, true))
    }

    /// A surface for each sheet.
    pub fn revolution(&mut self, name: &str, revolution: &Revolution, gap: f64) -> Vec<Id> {
        let surface = |sheet: Revolution| {
            let faces = faces(sheet);
            let shell = self.open(gap, |shell| {
                faces.iter().for_each(|face| shell.revolve(face, false))
            })?;
            Some(self.surface(name, shell))
        };
        let sheets = sheets(revolution, gap).into_iter();
        sheets.filter_map(surface).collect()
    }

    pub fn polygon(&mut self, name: &str, corners: &[V3], gap: f64) -> Option<Id> {
        let shell = self.open(gap, |shell| shell.polygon(corners))?;
        Some(self.surface(name, shell))
    }

    /// For a surface that is known only by its mesh.
    pub fn facets(&mut self, name: &str, mesh: &Mesh, gap: f64) -> Option<Id> {
        let shell = self.open(gap, |shell| {
            for triangle in &mesh.triangles {
                shell.polygon(&triangle.map(|corner| mesh.points[corner as usize]));
            }
        })?;
        Some(self.surface(name, shell))
    }
}
