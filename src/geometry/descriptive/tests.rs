use super::*;
use crate::geometry::random::{self, between};
use crate::geometry::{Circle, Plane, Sphere, V3, reject};
use fastrand::Rng;
use std::f64::consts::TAU;

const EVERYWHERE: Sphere = Sphere {
    centre: V3::new(0.0, 0.0, 0.0),
    radius: 20.0,
};

fn random_line(rng: &mut Rng) -> Line {
    Line {
        origin: random::vector(rng),
        direction: random::vector(rng).normalize(),
    }
}

fn random_support(rng: &mut Rng) -> Support {
    if rng.bool() {
        Support::Line(random_line(rng))
    } else {
        Support::Circle(random::circle(rng))
    }
}

/// A skew line or circle revolved, or one in a plane through the axis, or very nearly a sphere.
fn random_revolution(rng: &mut Rng) -> Revolution {
    let axis = random_line(rng);
    let orbit = axis.orbit(&random::vector(rng));
    let meridian = |major: f64, radius: f64| Circle {
        centre: orbit.centre + orbit.x * major,
        x: orbit.x,
        y: axis.direction,
        radius,
    };
    let generator = match rng.u8(0..6) {
        0 => Support::Circle(meridian(orbit.radius, between(rng, 0.1, 1.5))),
        1 => Support::Circle(meridian(10f64.powf(between(rng, -5.0, -2.0)), 1.0)),
        2 => Support::Line(Line {
            origin: orbit.point(0.0),
            direction: meridian(0.0, 1.0).direction(between(rng, 0.3, 2.8)),
        }),
        _ => random_support(rng),
    };
    Revolution::new(generator.whole(), axis, TAU).unwrap()
}

/// A point of the surface, made by turning the generator and not from any equation.
fn random_point(revolution: &Revolution, rng: &mut Rng) -> V3 {
    let generator = revolution.generator_at(between(rng, 0.0, TAU));
    generator.support.point(between(rng, -3.0, 3.0))
}

fn curve(support: Support) -> Shape {
    Curve::from(support.whole()).into()
}

fn points(first: &Shape, second: &Shape) -> Vec<Crossing> {
    match meet(first, second).unwrap().common {
        Shape::Points(points) => points,
        other => panic!("{other:?}"),
    }
}

fn near(crossings: &[Crossing], point: &V3, within: f64) -> Vec<Crossing> {
    let is_near = |found: &&Crossing| (found.point - point).norm() <= within;
    crossings.iter().filter(is_near).copied().collect()
}

/// A line or a circle that passes through `point` along the unit vector `direction`.
fn through(point: V3, direction: V3, rng: &mut Rng) -> Support {
    let radius = between(rng, 0.2, 2.0);
    let x = reject(&random::vector(rng), &direction).normalize();
    if rng.bool() {
        let origin = point - direction * radius;
        return Support::Line(Line { origin, direction });
    }
    Support::Circle(Circle {
        centre: point - x * radius,
        x,
        y: direction,
        radius,
    })
}

#[test]
fn a_planted_crossing_is_found_and_every_crossing_is_on_both() {
    let mut rng = Rng::with_seed(1);
    for case in 0..4000 {
        let revolution = random_revolution(&mut rng);
        let planted = random_point(&revolution, &mut rng);
        let support = through(planted, random::vector(&mut rng).normalize(), &mut rng);
        let found = points(&curve(support), &Surface::from(revolution).into());
        assert_eq!(near(&found, &planted, 1e-9).len(), 1, "{case}: {found:?}");
        assert!(
            found.len().is_multiple_of(2) && found.len() <= 4,
            "{case}: {found:?}"
        );
        for Crossing { point, .. } in found {
            let slack = 1e-10 * (1.0 + point.norm());
            assert!(revolution.carrier.gap(&point) < slack, "{case}");
            assert!(support.whole().holds(&point), "{case}");
        }
    }
}

#[test]
fn a_tangency_comes_once_and_parts_into_two_or_none() {
    let mut rng = Rng::with_seed(2);
    for case in 0..3000 {
        let revolution = random_revolution(&mut rng);
        let touched = random_point(&revolution, &mut rng);
        let normal = revolution.normal(&touched).unwrap();
        let along = reject(&random::vector(&mut rng), &normal).normalize();
        let support = through(touched, along, &mut rng);
        let found = points(&curve(support), &Surface::from(revolution).into());
        let at_touch = near(&found, &touched, 1e-7);
        assert!(
            matches!(at_touch[..], [one] if one.touching),
            "{case}: {found:?}"
        );

        // Next to a third crossing, the curve rises less from the surface than it is lifted.
        if near(&found, &touched, 0.05).len() > 1 {
            continue;
        }
        let counts = [1e-9, -1e-9].map(|lift| {
            let lifted = Motion::translation(normal * lift).piece(&support.whole());
            points(&curve(lifted.support), &Surface::from(revolution).into()).len()
        });
        assert_eq!(counts[0].min(counts[1]), found.len() - 1, "{case}");
        assert_eq!(counts[0].max(counts[1]), found.len() + 1, "{case}");
    }
}

#[test]
fn generators_and_parallels_coincide_with_their_surface() {
    let mut rng = Rng::with_seed(3);
    for case in 0..1000 {
        let revolution = random_revolution(&mut rng);
        let turned = revolution.generator_at(between(&mut rng, 0.0, TAU));
        let mirror = Plane {
            origin: revolution.axis.origin,
            normal: revolution.parallel(0.3).x,
        };
        let mirrored = Motion::reflection(&mirror).piece(&turned);
        let parallel = Support::Circle(revolution.parallel(between(&mut rng, -2.0, 2.0)));
        for support in [turned.support, mirrored.support, parallel] {
            let meeting = meet(&curve(support), &Surface::from(revolution).into()).unwrap();
            assert!(meeting.coincident, "{case}: {meeting:?}");
        }
    }
}

#[test]
fn curves_in_space_meet_where_they_were_made_to() {
    let mut rng = Rng::with_seed(4);
    for case in 0..3000 {
        let planted = random::vector(&mut rng);
        let [first, second] = [(); 2].map(|()| random::vector(&mut rng).normalize());
        let one = through(planted, first, &mut rng);
        let is_tangent = matches!(one, Support::Circle(_)) && rng.bool();
        let other = through(planted, if is_tangent { first } else { second }, &mut rng);
        for (a, b) in [(one, other), (other, one)] {
            let found = points(&curve(a), &curve(b));
            assert_eq!(found.len(), 1, "{case}: {found:?}");
            assert_eq!(near(&found, &planted, 1e-9).len(), 1, "{case}: {found:?}");
        }
    }
}

/// A plane or a sphere through `point` with the unit `normal` there.
fn knife_at(origin: V3, normal: V3, rng: &mut Rng) -> Surface {
    let radius = between(rng, 0.3, 2.0);
    if rng.bool() {
        return Plane { origin, normal }.into();
    }
    let centre = origin - normal * radius;
    Revolution::sphere(Sphere { centre, radius }).into()
}

/// Only the drawn parts of a shape, so that its equations cannot answer for it.
fn drawn(shape: &Shape) -> Shape {
    match shape {
        Shape::Curve(curve) => Shape::from(Curve {
            section_of: None,
            ..Curve::clone(curve)
        }),
        other => other.clone(),
    }
}

#[test]
fn a_section_lies_on_both_surfaces_and_passes_through_a_planted_point() {
    let mut rng = Rng::with_seed(5);
    for case in 0..600 {
        let revolution = random_revolution(&mut rng);
        let planted = random_point(&revolution, &mut rng);
        let is_tangent = case % 3 == 0;
        let normal = match revolution.normal(&planted) {
            Some(normal) if is_tangent => normal,
            _ => random::vector(&mut rng).normalize(),
        };
        let knife = knife_at(planted, normal, &mut rng);
        let meeting = meet(&Surface::from(revolution).into(), &knife.clone().into()).unwrap();
        let Shape::Curve(section) = drawn(&meeting.common) else {
            assert!(is_tangent && meeting.common.holds(&planted), "{case}");
            continue;
        };
        let parts = (section.strands.iter()).map(|strand| Curve {
            strands: vec![strand.clone()],
            ..Curve::default()
        });
        let feet = parts
            .chain([Curve::clone(&section)])
            .flat_map(|part| part.foot(&planted));
        let miss = feet
            .map(|foot| (foot.0 - planted).norm())
            .fold(1.0, f64::min);
        assert!(miss < 1e-6, "{case}: {miss}");
        for point in section.paths(1e-2, &EVERYWHERE).iter().flatten() {
            let gap = revolution.carrier.gap(point) + knife.carrier().gap(point);
            let is_cut_off = point.norm() > 0.99 * EVERYWHERE.radius;
            assert!(gap < 1e-9 || is_cut_off, "{case}: {gap}");
        }
    }
}

#[test]
fn searching_a_section_finds_what_its_equations_give() {
    let mut rng = Rng::with_seed(6);
    for case in 0..200 {
        let generator = Support::Circle(random::circle(&mut rng)).whole();
        let revolution = Revolution::new(generator, random_line(&mut rng), TAU).unwrap();
        let planted = random_point(&revolution, &mut rng);
        let knife = knife_at(planted, random::vector(&mut rng).normalize(), &mut rng);
        let section = meet(&Surface::from(revolution).into(), &knife.into()).unwrap();
        let other = knife_at(planted, random::vector(&mut rng).normalize(), &mut rng).into();
        let exact = points(&section.common, &other);
        let searched = points(&drawn(&section.common), &other);
        assert_eq!(exact.len(), searched.len(), "{case}");
        assert_eq!(near(&exact, &planted, 1e-9).len(), 1, "{case}");
        for found in &exact {
            assert_eq!(near(&searched, &found.point, 1e-7).len(), 1, "{case}");
        }
    }
}

#[test]
fn a_partial_surface_keeps_the_crossings_that_its_generator_reaches() {
    let mut rng = Rng::with_seed(7);
    for case in 0..2000 {
        let whole = random_revolution(&mut rng);
        let generator = Piece {
            span: [-1.0, 1.0],
            ..whole.generator
        };
        let part = Revolution::new(generator, whole.axis, 2.0).unwrap();
        let at = between(&mut rng, -2.0, 2.0);
        let turn = between(&mut rng, -1.0, 3.0);
        let planted = whole.generator_at(turn).support.point(at);
        let support = through(planted, random::vector(&mut rng).normalize(), &mut rng);
        let found = points(&curve(support), &Surface::from(part).into());
        let is_reached = at.abs() < 1.0 && (0.0..2.0).contains(&turn);
        let count = near(&found, &planted, 1e-9).len();
        assert_eq!(count, usize::from(is_reached), "{case}");
    }
}

#[test]
fn the_foot_on_a_surface_is_nearer_than_any_other_point_and_square_to_it() {
    let mut rng = Rng::with_seed(8);
    for case in 0..300 {
        let revolution = random_revolution(&mut rng);
        let point = random::vector(&mut rng) * 2.0;
        let foot = revolution.foot(&point);
        let normal = revolution.normal(&foot).unwrap();
        assert!(normal.cross(&(point - foot)).norm() < 1e-7, "{case}");
        for _ in 0..50 {
            let other = random_point(&revolution, &mut rng);
            assert!((other - point).norm() >= (foot - point).norm(), "{case}");
        }
    }
}

#[test]
fn a_spindle_has_a_profile_for_each_sheet_and_a_sphere_has_one() {
    let axis = Line {
        origin: V3::zeros(),
        direction: V3::z(),
    };
    for (major, sheets) in [(2.0, 1), (0.5, 2), (0.0, 1)] {
        let meridian = circle_about(V3::x() * major, V3::y(), 1.0);
        let revolution = Revolution::new(Support::Circle(meridian).whole(), axis, TAU).unwrap();
        let profiles = revolution.profiles(1e-4, &EVERYWHERE);
        assert_eq!(profiles.len(), sheets);
        for [radius, height] in profiles.into_iter().flat_map(|sheet| sheet.1) {
            let misses = [radius, -radius].map(|out| ((out - major).hypot(height) - 1.0).abs());
            assert!(misses[0] < 1e-12 || misses[1] < 1e-12);
        }
    }
}

#[test]
fn a_mesh_finds_nearly_the_same_crossings() {
    let mut rng = Rng::with_seed(9);
    for case in 0..6 {
        let generator = Support::Circle(random::circle(&mut rng)).whole();
        let revolution = Revolution::new(generator, random_line(&mut rng), TAU).unwrap();
        let planted = random_point(&revolution, &mut rng);
        let crossing = curve(through(
            planted,
            revolution.normal(&planted).unwrap(),
            &mut rng,
        ));
        let surface = Surface::from(revolution).into();
        let exact = points(&crossing, &surface);
        let meshed = meet_meshed(&surface, &crossing, 256, &EVERYWHERE).unwrap();
        assert_eq!(meshed.len(), exact.len(), "{case}");
        for rough in meshed {
            assert_eq!(near(&exact, &rough, 1e-2).len(), 1, "{case}");
        }
    }
}
