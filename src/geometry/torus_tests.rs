use super::*;
use crate::geometry::random;
use crate::geometry::reject;
use std::f64::consts::TAU;

fn upright(major: f64, tube: f64) -> Torus {
    Torus {
        spine: Circle::flat(V3::zeros(), major),
        tube,
    }
}

fn miss(torus: &Torus, sheet: Sheet, point: &V3) -> f64 {
    let offset = point - torus.spine.centre;
    let radial = sheet.side() * reject(&offset, &torus.spine.axis()).norm();
    (radial - torus.spine.radius).hypot(offset.dot(&torus.spine.axis())) - torus.tube
}

fn kinds(torus: &Torus, circle: &Circle) -> Vec<(Sheet, bool)> {
    let hits = torus.cross_circle(circle);
    assert!(matches!(hits, Roots::At(_)));
    for hit in hits.isolated() {
        assert!(
            miss(torus, hit.sheet, &circle.point(hit.angle)).abs() < 1e-13,
            "{hit:?}"
        );
    }
    hits.isolated()
        .iter()
        .map(|hit| (hit.sheet, hit.touching))
        .collect()
}

#[test]
fn every_crossing_of_rings_horns_spindles_and_near_spheres_is_found() {
    let (mut rng, mut total) = (fastrand::Rng::with_seed(1), 0);
    for case in 0..1500 {
        let (spine, circle) = (random::circle(&mut rng), random::circle(&mut rng));
        let tube = random::between(&mut rng, 0.1, 1.5);
        let major = [
            spine.radius,
            spine.radius,
            tube,
            0.0,
            10f64.powi(-rng.i32(3..14)),
        ][case % 5];
        let torus = Torus {
            spine: spine.with_radius(major),
            tube,
        };
        let found = kinds(&torus, &circle);
        for sheet in Sheet::BOTH {
            let sampled = crate::geometry::roots::periodic(
                |t| miss(&torus, sheet, &circle.point(t)),
                TAU,
                400,
                0.0,
            );
            assert_eq!(
                found.iter().filter(|hit| hit.0 == sheet).count(),
                sampled.len(),
                "case {case}"
            );
        }
        total += found.len();
    }
    assert!(total > 1500);
}

#[test]
fn tangent_circles_touch_once() {
    assert_eq!(
        kinds(
            &upright(3.0, 1.0),
            &Circle::flat(V3::new(3.0, 4.0, 0.0), 1.0)
        ),
        [(Sheet::Outer, true)]
    );
    let doubly = Circle::flat(V3::new(0.6, 0.8, 0.0), 3.0);
    assert_eq!(
        kinds(&upright(3.0, 1.0), &doubly),
        [(Sheet::Outer, true); 2]
    );
    assert_eq!(
        kinds(&upright(1.0, 2.0), &Circle::flat(V3::x() * 0.7, 0.3)),
        [(Sheet::Inner, true)]
    );
}

#[test]
fn a_spindles_tip_is_on_both_sheets() {
    let through_tip = Circle::flat(V3::new(1.0, 0.0, 4.0), 1.0);
    assert_eq!(
        kinds(&upright(3.0, 5.0), &through_tip)
            .iter()
            .map(|hit| hit.0)
            .collect::<Vec<_>>(),
        Sheet::BOTH
    );
}

#[test]
fn parallels_meridians_and_villarceau_circles_lie_on_the_torus() {
    let torus = upright(5.0, 3.0);
    let villarceau = Circle {
        centre: V3::y() * 3.0,
        x: V3::y(),
        y: V3::new(0.8, 0.0, 0.6),
        radius: 5.0,
    };
    for circle in [
        Circle::flat(V3::z() * 1.8, 7.4),
        Circle {
            centre: torus.spine.point(0.7),
            x: torus.spine.direction(0.7),
            y: torus.spine.axis(),
            radius: torus.tube,
        },
        villarceau,
    ] {
        assert!(
            matches!(torus.cross_circle(&circle), Roots::Everywhere),
            "{circle:?}"
        );
    }
    assert_eq!(kinds(&torus, &Circle::flat(V3::z(), 5.0)), []);
}

#[test]
fn sections_lie_on_the_plane_and_the_sheet() {
    let (mut rng, mut points) = (fastrand::Rng::with_seed(2), 0);
    for case in 0..120 {
        let torus = Torus {
            spine: random::circle(&mut rng),
            tube: random::between(&mut rng, 0.1, 1.5),
        };
        let plane = match case % 4 {
            0 => Plane {
                origin: torus.spine.centre,
                normal: torus.spine.x,
            },
            1 => Plane {
                origin: random::vector(&mut rng),
                normal: torus.spine.axis(),
            },
            _ => random::circle(&mut rng).plane(),
        };
        let sheets = if torus.tube > torus.spine.radius {
            &Sheet::BOTH[..]
        } else {
            &[Sheet::Outer]
        };
        for &sheet in sheets {
            let surface = crate::geometry::Revolution::of_torus(&torus, sheet);
            for point in surface.section(&plane, 1e-3).concat() {
                assert!(
                    plane.height(&point).abs() < 1e-9 && miss(&torus, sheet, &point).abs() < 1e-9,
                    "case {case}"
                );
                points += 1;
            }
        }
    }
    assert!(points > 5000);
}
