//! Where a whole curve meets a whole surface.
//!
//! The curve is cut at *knots* into stretches that hold one crossing at most. A knot that lies on
//! the surface is a contact, and a change of side between two knots brackets one. A polynomial
//! only places the knots; all that is decided is decided on the surface's own equation.

use super::{Carrier, Line, Strand, Support};
use crate::geometry::polynomial::{self, Quartic};
use crate::geometry::tolerance::construction::{INCIDENT, ROUNDING, TOUCHING};
use crate::geometry::{Circle, Plane, Sphere, V3, perpendicular, reject, roots};
use std::f64::consts::{FRAC_PI_4, PI};

/// A point that a curve shares with a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    /// The curve's parameter.
    pub at: f64,
    /// The curve stays on one side.
    pub touching: bool,
}

/// Every contact, each once; or `None` if the curve lies on the surface.
pub type Contacts = Option<Vec<Contact>>;

#[derive(Clone, Copy, Debug)]
struct Knot {
    at: f64,
    /// Which derivative vanishes here. The highest places a multiple root best.
    order: u8,
}

/// A curve, by some parameter, as a surface sees it.
struct Passage<'a, F> {
    carrier: &'a Carrier,
    point: F,
    size: f64,
}

impl<F: Fn(f64) -> V3> Passage<'_, F> {
    fn level(&self, at: f64) -> f64 {
        self.carrier.level(&(self.point)(at)).value
    }

    fn is_within(&self, at: f64, share: f64) -> bool {
        let point = (self.point)(at);
        let level = self.carrier.level(&point);
        let tolerance = share * self.size;
        let may_be = level.value.abs() <= 4.0 * tolerance * (level.steepness + tolerance);
        may_be && self.carrier.gap(&point) <= tolerance
    }

    fn contacts(&self, mut knots: Vec<Knot>) -> Vec<Contact> {
        knots.sort_by(|a, b| a.at.total_cmp(&b.at));
        let mut found = Vec::new();
        let mut last: Option<roots::Sample> = None;
        // Knots on the surface with none off it between them are one contact, blurred by rounding.
        let mut on_surface: Option<Knot> = None;
        for knot in knots {
            if self.is_within(knot.at, TOUCHING) {
                let better = on_surface.filter(|known| known.order >= knot.order);
                on_surface = better.or(Some(knot));
                continue;
            }
            let level = self.carrier.level(&(self.point)(knot.at));
            let has_side = level.value.abs() > ROUNDING * self.size * level.steepness;
            if !has_side {
                continue;
            }
            let here = (knot.at, level.value);
            let other_side = last.filter(|last| (last.1 > 0.0) != (here.1 > 0.0));
            if let Some(Knot { at, .. }) = on_surface.take() {
                let touching = last.is_some() && other_side.is_none();
                found.push(Contact { at, touching });
            } else if let Some(before) = other_side {
                let at = roots::bracketed(|at| self.level(at), before, here);
                let touching = false;
                found.push(Contact { at, touching });
            }
            last = Some(here);
        }
        found.extend(on_surface.map(|knot| Contact {
            at: knot.at,
            touching: false,
        }));
        found
    }
}

/// The quartic that agrees with `f` at −1, −½, 0, ½ and 1.
fn interpolate(f: impl Fn(f64) -> f64) -> Quartic {
    let [far_left, left, middle, right, far_right] = [-1.0, -0.5, 0.0, 0.5, 1.0].map(f);
    let far_even = (far_right + far_left) / 2.0 - middle;
    let near_even = (right + left) / 2.0 - middle;
    let far_odd = (far_right - far_left) / 2.0;
    let near_odd = (right - left) / 2.0;
    [
        middle,
        (8.0 * near_odd - far_odd) / 3.0,
        (16.0 * near_even - far_even) / 3.0,
        (4.0 * far_odd - 8.0 * near_odd) / 3.0,
        (4.0 * far_even - 16.0 * near_even) / 3.0,
    ]
}

/// Well beyond every root of `p`, by Cauchy's bound.
fn beyond_roots(p: &Quartic) -> f64 {
    let degree = p.iter().rposition(|term| *term != 0.0).unwrap_or(0);
    let ratios = p[..degree].iter().map(|term| (term / p[degree]).abs());
    2.0 + 2.0 * ratios.fold(0.0, f64::max)
}

/// The ends ±`bound`, and between them the roots of each derivative of `p`.
fn knots(mut p: Quartic, bound: f64) -> Vec<Knot> {
    let mut knots = Vec::from([-bound, bound].map(|at| Knot { at, order: 0 }));
    let negligible = INCIDENT * p.iter().fold(0.0, |most, term| term.abs().max(most));
    for order in 1..=3 {
        let slope = [p[1], 2.0 * p[2], 3.0 * p[3], 4.0 * p[4], 0.0];
        for polynomial::Root { at, .. } in polynomial::roots(&slope, -bound, bound, |_| 0.0) {
            // A higher derivative may vanish beside a plain tangency by chance.
            let value = p.iter().rfold(0.0, |sum, term| sum * at + term);
            let is_multiple = order == 1 || value.abs() <= negligible;
            let order = if is_multiple { order } else { 0 };
            knots.push(Knot { at, order });
        }
        p = slope;
    }
    knots
}

/// A bounded surface is looked for within this many of its radii from its anchor.
const SEARCHED: f64 = 1.25;

fn of_line(line: &Line, carrier: &Carrier) -> Contacts {
    let size = carrier.size_with(&line.origin, 0.0);
    let middle = line.along(&carrier.anchor());
    let reach = if carrier.is_bounded() {
        SEARCHED * carrier.radius()
    } else {
        size + line.offset(&carrier.anchor()).norm()
    };
    let along = |x: f64| middle + reach * x;
    let passage = Passage {
        carrier,
        point: |x| line.point(along(x)),
        size,
    };
    let mut quartic = interpolate(|x| passage.level(x));
    quartic[carrier.degree() + 1..].fill(0.0);
    let mut bound = 1.0;
    if !carrier.is_bounded() {
        let probes = [-1.0, 0.0, 1.0];
        if probes.iter().all(|x| passage.is_within(*x, TOUCHING)) {
            return None;
        }
        // Along an asymptote the leading terms are rounding alone, and their roots at infinity.
        let steepness = probes.map(|x| carrier.level(&(passage.point)(x)).steepness);
        let noise = TOUCHING * size * steepness.into_iter().fold(0.0, f64::max);
        let leading = quartic[1..].iter_mut().rev();
        for term in leading.take_while(|term| term.abs() <= noise) {
            *term = 0.0;
        }
        bound = beyond_roots(&quartic);
    }
    Some(reparametrised(
        passage.contacts(knots(quartic, bound)),
        along,
    ))
}

/// The middle and the tangent of a quarter of the angle of the arc that comes near to a bounded
/// `carrier`, if that is less than half of the circle. Searching there alone keeps the digits of
/// a small surface on a large circle.
fn near_arc(circle: &Circle, carrier: &Carrier) -> Option<(f64, f64)> {
    let distance = circle.distance_squared_from(&carrier.anchor());
    let searched = (SEARCHED * carrier.radius()).powi(2);
    let cosine = (distance.mean - searched) / distance.amplitude();
    let spread = ((1.0 - cosine).max(0.0) / (1.0 + cosine)).sqrt();
    let is_short = carrier.is_bounded() && cosine > 0.0 && spread > 0.0;
    is_short.then(|| (circle.angle_of(&carrier.anchor()), spread))
}

fn of_circle(circle: &Circle, carrier: &Carrier) -> Contacts {
    let size = carrier.size_with(&circle.centre, circle.radius);
    let round = Passage {
        carrier,
        point: |at| circle.point(at),
        size,
    };
    let near = near_arc(circle, carrier);
    let (middle, spread) = match near {
        Some(arc) => arc,
        None => {
            let eighths: [f64; 8] = std::array::from_fn(|eighth| eighth as f64 * FRAC_PI_4);
            if eighths.iter().all(|at| round.is_within(*at, TOUCHING)) {
                return None;
            }
            // The tangent of half the angle cannot reach a half turn, so that goes where the
            // circle is farthest from the surface.
            let levels = eighths.map(|at| (at, round.level(at).abs()));
            let farthest = levels.into_iter().max_by(|a, b| a.1.total_cmp(&b.1));
            (farthest.map_or(0.0, |(at, _)| at - PI), 1.0)
        }
    };
    let ahead = circle.direction(middle) * circle.radius;
    let aside = circle.axis().cross(&ahead);
    let weight = |x: f64| 1.0 + (spread * x).powi(2);
    let point = |x: f64| {
        let tangent = spread * x;
        circle.centre + (ahead * (1.0 - tangent * tangent) + aside * (2.0 * tangent)) / weight(x)
    };
    let passage = Passage {
        carrier,
        point,
        size,
    };
    let power = if carrier.is_simple() { 1 } else { 2 };
    let mut quartic = interpolate(|x| passage.level(x) * weight(x).powi(power));
    quartic[2 * power as usize + 1..].fill(0.0);
    let bound = near.map_or_else(|| beyond_roots(&quartic), |_| 1.0);
    let angle = |x: f64| middle + 2.0 * (spread * x).atan();
    Some(reparametrised(
        passage.contacts(knots(quartic, bound)),
        angle,
    ))
}

fn reparametrised(mut contacts: Vec<Contact>, parameter: impl Fn(f64) -> f64) -> Vec<Contact> {
    for contact in &mut contacts {
        contact.at = parameter(contact.at);
    }
    contacts
}

/// Where a whole line or circle meets `carrier`, to rounding error.
pub fn with_surface(support: &Support, carrier: &Carrier) -> Contacts {
    match support {
        Support::Line(line) => of_line(line, carrier),
        Support::Circle(circle) => of_circle(circle, carrier),
    }
}

/// Where `strand` meets `carrier`. Each contact is exact, but the knots are samples and the
/// turning points between them, so ripples finer than [`Strand::SAMPLES`] could hide a pair.
pub fn along_strand(strand: &Strand, carrier: &Carrier) -> Contacts {
    let passage = Passage {
        carrier,
        point: |at| strand.point(at),
        size: carrier.size_with(&strand.point(0.5), 0.0),
    };
    let probes = [0.11, 0.23, 0.37, 0.5, 0.61, 0.79, 0.93];
    if probes.iter().all(|at| passage.is_within(*at, INCIDENT)) {
        return None;
    }
    let samples: Vec<roots::Sample> = Strand::samples()
        .map(|at| (at, passage.level(at)))
        .collect();
    let mut knots: Vec<Knot> = Strand::samples().map(|at| Knot { at, order: 0 }).collect();
    for three in samples.windows(3) {
        let fall = three[0].1 - three[1].1;
        if fall * (three[2].1 - three[1].1) >= 0.0 && fall != 0.0 {
            let depth = |at| fall.signum() * passage.level(at);
            let (at, _) = roots::minimum(depth, three[0].0, three[2].0);
            knots.push(Knot { at, order: 1 });
        }
    }
    Some(passage.contacts(knots))
}

/// Two surfaces that cross squarely in `support` and nowhere else. For a line, the first is the
/// plane that is most nearly square to `across`.
fn surfaces_through(support: &Support, across: &V3) -> [Carrier; 2] {
    match support {
        Support::Circle(circle) => {
            let sphere = Sphere {
                centre: circle.centre,
                radius: circle.radius,
            };
            [Carrier::Sphere(sphere), Carrier::Plane(circle.plane())]
        }
        Support::Line(line) => {
            let square = reject(&reject(across, &line.direction), &line.direction);
            let first =
                (square.try_normalize(INCIDENT)).unwrap_or_else(|| perpendicular(&line.direction));
            let origin = line.origin;
            [first, line.direction.cross(&first)]
                .map(|normal| Carrier::Plane(Plane { origin, normal }))
        }
    }
}

/// Where a curve meets `other`, given where it meets any surface.
fn through_surfaces(
    other: &Support,
    across: &V3,
    point: impl Fn(f64) -> V3,
    contacts: impl Fn(&Carrier) -> Contacts,
) -> Contacts {
    let whole = other.whole();
    let [first, second] = surfaces_through(other, across).map(|carrier| {
        let mut found = contacts(&carrier)?;
        found.retain(|contact| whole.holds(&point(contact.at)));
        Some(found)
    });
    // A shallow crossing of one surface is ill-conditioned; the other then finds the point.
    match (first, second) {
        (Some(first), Some(second)) if second.len() > first.len() => Some(second),
        (first, second) => first.or(second),
    }
}

/// Where one whole line or circle meets another, in any position in space.
pub fn with_curve(support: &Support, other: &Support) -> Contacts {
    let across = match (support, other) {
        (Support::Circle(circle), Support::Line(line)) => circle.axis().cross(&line.direction),
        _ => support.velocity(0.0),
    };
    let contacts = |carrier: &Carrier| with_surface(support, carrier);
    through_surfaces(other, &across, |at| support.point(at), contacts)
}

/// Where `strand` meets a whole line or circle, as surely as [`along_strand`].
pub fn strand_with_curve(strand: &Strand, other: &Support) -> Contacts {
    let across = strand.point(0.37) - other.anchor();
    let contacts = |carrier: &Carrier| along_strand(strand, carrier);
    through_surfaces(other, &across, |at| strand.point(at), contacts)
}
