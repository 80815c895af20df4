//! Where two surfaces meet, if one of them, the *knife*, is a plane or a sphere, or if they have
//! one axis.

use super::cutting::Cutting;
use super::meet::{Common, Meeting, Unsupported};
use super::piece::inside;
use super::{
    Carrier, Line, Piece, Revolution, Shape, Strand, Support, Surface, circle_about, contact,
};
use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL, TOUCHING};
use crate::geometry::{Circle, Plane, Sphere, V3};

/// The circle in which a plane cuts a sphere; `None` if it touches or misses.
pub fn sphere_section(sphere: &Sphere, plane: &Plane) -> Option<Circle> {
    let height = plane.height(&sphere.centre).abs();
    let squared = (sphere.radius - height) * (sphere.radius + height);
    (squared > 0.0).then(|| circle_about(plane.foot(&sphere.centre), plane.normal, squared.sqrt()))
}

/// What two surfaces share. Parts of it that are lines or circles are given as such.
pub fn of(first: &Surface, second: &Surface) -> Result<Meeting, Unsupported> {
    let mut pair = Pair {
        surface: first,
        knife: second,
        size: (first.carrier()).size_with(&second.carrier().anchor(), second.carrier().radius()),
        common: Common::default(),
    };
    if first.carrier().is_simple() && !second.carrier().is_simple() {
        std::mem::swap(&mut pair.surface, &mut pair.knife);
    }
    let carriers = (pair.surface.carrier(), pair.knife.carrier());
    let overlap = match (carriers, pair.surface.revolution()) {
        ((Carrier::Plane(one), Carrier::Plane(other)), _) => pair.two_planes(&one, &other),
        ((Carrier::Sphere(one), Carrier::Sphere(other)), _) => pair.two_spheres(&one, &other),
        ((Carrier::Sphere(sphere), Carrier::Plane(plane)), _)
        | ((Carrier::Plane(plane), Carrier::Sphere(sphere)), _) => {
            pair.sphere_and_plane(&sphere, &plane)
        }
        (_, Some(revolution)) if pair.shares_axis(&revolution.axis) => pair.parallels(revolution),
        ((_, knife), Some(revolution)) => pair.cut(&Cutting::new(revolution, knife)?),
        (_, None) => return Err(Unsupported::TwoCurvedSurfaces),
    };
    Ok(match overlap {
        Carriers::Same => pair.overlap(),
        Carriers::Different => Meeting {
            common: pair.common.into_shape(),
            coincident: false,
        },
    })
}

/// Whether two surfaces turned out to lie on one carrier.
enum Carriers {
    Same,
    Different,
}

struct Pair<'a> {
    surface: &'a Surface,
    knife: &'a Surface,
    size: f64,
    common: Common,
}

impl Pair<'_> {
    /// Adds as much of a line or circle on both carriers as both surfaces cover.
    fn add(&mut self, support: Support) {
        if matches!(support, Support::Circle(circle) if circle.radius <= INCIDENT * self.size) {
            return self.add_point(support.anchor());
        }
        let (parts, lone) = self.surface.clip(&support.whole());
        for part in parts {
            self.common.add_parts(&part, self.knife.clip(&part));
        }
        lone.into_iter().for_each(|point| self.add_point(point));
    }

    fn add_point(&mut self, point: V3) {
        if self.surface.holds(&point) && self.knife.holds(&point) {
            self.common.add_point(point, true, self.size);
        }
    }

    fn two_planes(&mut self, one: &Plane, other: &Plane) -> Carriers {
        let height = other.height(&one.origin);
        let along = one.normal.cross(&other.normal);
        match along.try_normalize(PARALLEL) {
            Some(direction) => {
                let origin = one.origin - direction.cross(&one.normal) * (height / along.norm());
                self.add(Support::Line(Line { origin, direction }));
            }
            None if height.abs() <= TOUCHING * self.size => return Carriers::Same,
            None => {}
        }
        Carriers::Different
    }

    fn sphere_and_plane(&mut self, sphere: &Sphere, plane: &Plane) -> Carriers {
        let depth = sphere.radius - plane.height(&sphere.centre).abs();
        if depth.abs() <= TOUCHING * self.size {
            self.add_point(plane.foot(&sphere.centre));
        } else if let Some(circle) = sphere_section(sphere, plane) {
            self.add(Support::Circle(circle));
        }
        Carriers::Different
    }

    fn two_spheres(&mut self, one: &Sphere, other: &Sphere) -> Carriers {
        let tolerance = TOUCHING * self.size;
        let apart = (other.centre - one.centre).norm();
        let sum = one.radius + other.radius;
        let difference = one.radius - other.radius;
        if apart <= tolerance && difference.abs() <= tolerance {
            return Carriers::Same;
        }
        let normal = (other.centre - one.centre) / apart;
        let along = (apart + sum * difference / apart) / 2.0;
        let depth = (sum - apart).min(apart - difference.abs());
        if depth.abs() <= tolerance {
            self.add_point(one.centre + normal * one.radius.copysign(along));
        } else if depth > 0.0 {
            // Heron's formula, whose factors keep their digits in a flat triangle.
            let outer = (sum + apart) * (sum - apart);
            let inner = (apart + difference) * (apart - difference);
            let radius = (outer * inner).sqrt() / (2.0 * apart);
            let centre = one.centre + normal * along;
            self.add(Support::Circle(circle_about(centre, normal, radius)));
        }
        Carriers::Different
    }

    /// The knife is a surface of revolution about `axis` too.
    fn shares_axis(&self, axis: &Line) -> bool {
        let is_on_axis = |point: &V3| axis.offset(point).norm() <= TOUCHING * self.size;
        match self.knife.carrier() {
            Carrier::Plane(plane) => axis.is_parallel_to(&plane.normal),
            Carrier::Sphere(sphere) => is_on_axis(&sphere.centre),
            Carrier::Ruled { axis: own, .. } | Carrier::Toroid { axis: own, .. } => {
                axis.is_parallel_to(&own.direction) && is_on_axis(&own.origin)
            }
        }
    }

    /// Surfaces with one axis meet in the parallels of the points where a generator meets one.
    fn parallels(&mut self, revolution: &Revolution) -> Carriers {
        let generator = &revolution.generator.support;
        let Some(contacts) = contact::with_surface(generator, &self.knife.carrier()) else {
            return Carriers::Same;
        };
        let axis = revolution.axis.direction;
        for contact in contacts {
            let Circle { centre, radius, .. } = revolution.parallel(contact.at);
            self.add(Support::Circle(circle_about(centre, axis, radius)));
        }
        Carriers::Different
    }

    fn cut(&mut self, cutting: &Cutting) -> Carriers {
        let Some(folds) = cutting.folds() else {
            self.add(cutting.meridian);
            return Carriers::Different;
        };
        let generator = cutting.revolution.generator;
        let mut stretches = generator.stretches(&folds);
        stretches.retain(|stretch| cutting.cosine(inside(*stretch, 0.5, self.size)).abs() < 1.0);

        let mut found: Vec<Support> = Vec::new();
        let mut branches = Vec::new();
        for stretch in &stretches {
            for side in [1.0, -1.0] {
                let shares = [0.15, 0.5, 0.85];
                let points = shares.map(|at| cutting.point(inside(*stretch, at, self.size), side));
                let is_known = |known: &Support| points.iter().all(|p| known.whole().holds(p));
                if !found.iter().any(is_known) {
                    match cutting.support_through(points) {
                        Some(support) => found.push(support),
                        None => branches.push(cutting.strand(*stretch, side, self.size)),
                    }
                }
            }
        }
        found.into_iter().for_each(|support| self.add(support));
        self.add_strands(branches, &cutting.revolution);

        for at in folds.into_iter().chain(generator.ends()) {
            let touched = generator.support.point(at);
            let is_reached = |span: &[f64; 2]| {
                let span = *span;
                Piece { span, ..generator }.holds(&touched)
            };
            if !stretches.iter().any(is_reached) {
                self.add_point(cutting.end(at, 1.0));
            }
        }
        Carriers::Different
    }

    fn add_strands(&mut self, mut strands: Vec<Strand>, revolution: &Revolution) {
        if strands.is_empty() {
            return;
        }
        let is_uncut = revolution.turns_fully() && self.surface.cuts.is_empty();
        if !(is_uncut && self.knife.is_whole()) {
            let keep = |point: &V3| self.surface.covers(point) && self.knife.covers(point);
            strands = strands.iter().flat_map(|s| s.split(keep)).collect();
        }
        self.common.curve.strands = strands;
        self.common.curve.section_of = Some([self.surface.clone(), self.knife.clone()]);
    }

    /// Two surfaces on one carrier coincide if their borders leave them anything in common.
    fn overlap(self) -> Meeting {
        let mut shared = if self.surface.is_whole() {
            self.knife.clone()
        } else {
            self.surface.clone()
        };
        shared.cuts = [&self.surface.cuts[..], &self.knife.cuts[..]].concat();
        let reaches = |one: &Surface, other: &Surface| {
            one.revolution().is_none_or(|revolution| {
                let middle = revolution.generator_at(revolution.sweep / 2.0);
                let mut lines = revolution.border();
                lines.push(middle.support);
                let mut parts = lines.iter().flat_map(|line| one.clip(&line.whole()).0);
                parts.any(|part| !other.clip(&part).0.is_empty())
            })
        };
        let coincident = reaches(self.surface, self.knife) || reaches(self.knife, self.surface);
        let common = if coincident {
            shared.into()
        } else {
            Shape::Points(Vec::new())
        };
        Meeting { common, coincident }
    }
}
