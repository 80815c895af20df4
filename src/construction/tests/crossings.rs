//! Special positions, whose answers are known, each also turned, shifted and scaled at random.

use super::*;
use crate::geometry::descriptive::{Line, Motion};
use crate::geometry::random;

/// Lengths are in units of `k`, about the origin `O` and along the axes `X`, `Y` and `Z`.
const SHAPES: &str = "u = line(O, Z)
    ring = revolve(circle(O + 5*k*X, Y, 3*k), u)
    horn = revolve(circle(O + 3*k*X, Y, 3*k), u)
    spindle = revolve(circle(O + 3*k*X, Y, 5*k), u)
    ball = revolve(circle(O, Y, 5*k), u)
    zone = revolve(circle(O + 4*k*X, X, 3*k), u)
    washer = revolve(circle(O + 4*k*X, Z, k), u)
    holed = revolve(line(O + 3*k*X, Y), u)
    tube = revolve(line(O + 2*k*X, Z), u)
    cone = revolve(line(O, X + Z), u)
    waist = revolve(line(O + 3*k*X, Y + Z), u)
    hoop = circle(O, Z, 5*k)";

/// What `intersect(operands)` gives in each of many frames, and the map from the plain frame to it.
fn in_frames(operands: &str, frames: usize, mut check: impl FnMut(&Json, &dyn Fn(V3) -> V3, f64)) {
    let mut rng = fastrand::Rng::with_seed(1);
    for frame in 0..frames {
        let moved = f64::from(u8::from(frame > 0));
        let k = [1.0, 1e-3, 37.0, 1e5][frame % 4];
        let axis = Line {
            origin: V3::zeros(),
            direction: random::vector(&mut rng).normalize(),
        };
        let turn = Motion::rotation(&axis, (moved * 6.0 * rng.f64()).sin_cos());
        let shift = random::vector(&mut rng) * (moved * k * [5.0, 50.0, 500.0][frame % 3]);
        let xyz = |v: V3| format!("({:e}, {:e}, {:e})", v.x, v.y, v.z);
        let [x, y, z] = [V3::x(), V3::y(), V3::z()].map(|unit| xyz(turn.vector(&unit)));
        let axes = format!("X = vector{x}\nY = vector{y}\nZ = vector{z}");
        let placed = format!("k = {k}\nO = point{}\n{axes}", xyz(shift));
        let text = format!("{placed}\n{SHAPES}\nresult = intersect({operands})");
        let objects = json::objects(&at(&program(&text), 0.0, &mut Memory::default()));
        check(
            &objects["result"],
            &|plain| shift + turn.vector(&plain) * k,
            k,
        );
    }
}

#[track_caller]
fn assert_meet(operands: &str, expected: &[[f64; 3]]) {
    in_frames(operands, 24, |found, place, k| {
        assert_eq!(found["type"], "points", "{operands}: {found}");
        let expected: Vec<V3> = expected.iter().map(|xyz| place(V3::from(*xyz))).collect();
        assert_same_points(&points_in(&found["points"]), &expected, 1e-8 * k, operands);
    });
}

/// `parts` are the types of what is common, each with its radius or length if it has one.
#[track_caller]
fn assert_share(operands: &str, coincident: bool, parts: &[(&str, f64)]) {
    in_frames(operands, 24, |found, _, k| {
        assert_eq!(
            found["type"] == "coincident",
            coincident,
            "{operands}: {found}"
        );
        let common = if coincident { &found["common"] } else { found };
        let all = common["parts"].as_array().cloned();
        let describe = |part: Json| {
            let size = part["radius"].as_f64().or(part["length"].as_f64());
            format!(
                "{} {:.7}",
                part["type"].as_str().unwrap(),
                size.unwrap_or(0.0) / k
            )
        };
        let mut found: Vec<_> = all
            .unwrap_or(vec![common.clone()])
            .into_iter()
            .map(describe)
            .collect();
        found.sort();
        let expected: Vec<_> = parts
            .iter()
            .map(|(kind, size)| format!("{kind} {size:.7}"))
            .collect();
        assert_eq!(found, expected, "{operands}");
    });
}

#[test]
fn lines_and_tori() {
    let along_x = |xs: &[f64]| xs.iter().map(|x| [*x, 0.0, 0.0]).collect::<Vec<_>>();
    assert_meet("line(O, X), ring", &along_x(&[-8.0, -2.0, 2.0, 8.0]));
    assert_meet("line(O, X), horn", &along_x(&[-6.0, 0.0, 6.0]));
    assert_meet("line(O, X), spindle", &along_x(&[-8.0, -2.0, 2.0, 8.0]));
    assert_meet("line(O, X), ball", &along_x(&[-5.0, 5.0]));
    assert_meet("segment(O, O + 8*k*X), ring", &along_x(&[2.0, 8.0]));
    assert_meet("line(O + 3*k*Z, X), ring", &[[-5., 0., 3.], [5., 0., 3.]]);
    assert_meet("line(O + 3*k*Z + 5*k*Y, X), ring", &[[0., 5., 3.]]);
    assert_meet("line(O + 8*k*Y, X), ring", &[[0., 8., 0.]]);
    let far = 60f64.sqrt();
    assert_meet(
        "line(O + 2*k*Y, X), ring",
        &[[-far, 2., 0.], [0., 2., 0.], [far, 2., 0.]],
    );
    assert_meet("u, ring", &[]);
    assert_meet("u, horn", &[[0.0; 3]]);
    assert_meet("u, spindle", &[[0., 0., -4.], [0., 0., 4.]]);
    assert_meet(
        "line(O + 4*k*Z, X), spindle",
        &[[-6., 0., 4.], [0., 0., 4.], [6., 0., 4.]],
    );
}

#[test]
fn circles_and_tori() {
    assert_meet("hoop, ring", &[]);
    assert_meet("circle(O, Y, 8*k), ring", &[[-8., 0., 0.], [8., 0., 0.]]);
    assert_meet("circle(O + 9*k*X, Z, k), ring", &[[8., 0., 0.]]);
    assert_meet("circle(O + 4*k*X, Z, 4*k), ring", &{
        let y = 15f64.sqrt() / 2.0;
        [[8., 0., 0.], [0.5, y, 0.], [0.5, -y, 0.]]
    });
    assert_meet("circle(O + 10008*k*X, Z, 10000*k), ring", &[[8., 0., 0.]]);
    assert_share("circle(O + 3*k*Z, Z, 5*k), ring", true, &[("circle", 5.0)]);
    assert_share("circle(O + 5*k*Y, X, 3*k), ring", true, &[("circle", 3.0)]);
    assert_share(
        "circle(O + 3*k*Y, 4*Z - 3*X, 5*k), ring",
        true,
        &[("circle", 5.0)],
    );
}

#[test]
fn a_surface_that_is_only_a_part_of_a_sphere_or_plane() {
    assert_meet("u, zone", &[]);
    assert_meet("line(O + 3*k*Z, X), zone", &[[-4., 0., 3.], [4., 0., 3.]]);
    assert_meet("line(O + 4*k*Z, X), zone", &[]);
    assert_meet("circle(O + 4*k*Z, Z, 3*k), zone", &[]);
    assert_share("circle(O, Y, 5*k), zone", true, &[("arc", 5.0); 2]);
    assert_meet("line(O + 4*k*Y, Z), washer", &[[0., 4., 0.]]);
    assert_meet("line(O + 2*k*Y, Z), washer", &[]);
    assert_meet("line(O + 5*k*Y, X), washer", &[[0., 5., 0.]]);
    assert_share("line(O, X), washer", true, &[("segment", 2.0); 2]);
    assert_meet("u, holed", &[]);
    assert_share("line(O, X), holed", true, &[("ray", 0.0); 2]);
    assert_share("zone, plane(O, Y)", false, &[("arc", 5.0); 2]);
    assert_meet("zone, plane(O + 4*k*Z, Z)", &[]);
}

#[test]
fn lines_and_ruled_surfaces() {
    assert_meet("u, tube", &[]);
    assert_meet("line(O + 2*k*Y, X + Z), tube", &[[0., 2., 0.]]);
    assert_share("line(O + 2*k*Y, Z), tube", true, &[("line", 0.0)]);
    assert_meet("u, cone", &[[0.0; 3]]);
    assert_meet("line(O, X), cone", &[[0.0; 3]]);
    assert_meet("line(O + 2*k*X, Z - X), cone", &[[1., 0., 1.]]);
    assert_meet("line(O + 2*k*Y, Z + X), cone", &[]);
    assert_share("line(O, Y - Z), cone", true, &[("line", 0.0)]);
    assert_share("line(O, Y + Z), cone(O, Z, 45)", true, &[("ray", 0.0)]);
    assert_meet("line(O + k*X, Z), cone(O, Z, 45)", &[[1., 0., 1.]]);
    assert_meet("line(O, X + Z), waist", &[]);
    assert_meet("line(O + 5*k*X, Z), waist", &[[5., 0., -4.], [5., 0., 4.]]);
    assert_meet("line(O + 3*k*X, Z), waist", &[[3., 0., 0.]]);
    assert_share("line(O + 3*k*X, Y - Z), waist", true, &[("line", 0.0)]);
}

#[test]
fn curves_and_planes() {
    assert_meet(
        "hoop, circle(O + 6*k*X, Z, 5*k)",
        &[[3., 4., 0.], [3., -4., 0.]],
    );
    assert_meet("hoop, circle(O + 7*k*X, -Z, 2*k)", &[[5., 0., 0.]]);
    assert_meet("hoop, circle(O + 3*k*X, Z, 2*k)", &[[5., 0., 0.]]);
    assert_meet("hoop, circle(O, Z, 2*k)", &[]);
    assert_meet("hoop, circle(O + k*Z, Z, 5*k)", &[]);
    assert_meet("hoop, circle(O, Y, 5*k)", &[[5., 0., 0.], [-5., 0., 0.]]);
    assert_share("hoop, circle(O, -Z, 5*k)", true, &[("circle", 5.0)]);
    assert_share("hoop, arc(hoop, 300, 100)", true, &[("arc", 5.0)]);
    assert_meet("hoop, line(O + 5*k*X, Y)", &[[5., 0., 0.]]);
    assert_meet("line(O + 5*k*X, Y), hoop", &[[5., 0., 0.]]);
    assert_meet("hoop, line(O + 3*k*X, Y)", &[[3., 4., 0.], [3., -4., 0.]]);
    assert_meet("line(O + k*X, Y), line(O + k*Y, X)", &[[1., 1., 0.]]);
    assert_meet("line(O + k*X, Y), line(O + k*Z, X)", &[]);
    assert_meet("line(O + k*X, Y), line(O, Y)", &[]);
    assert_share("u, line(O + k*Z, -Z)", true, &[("line", 0.0)]);
    assert_meet(
        "segment(O, O + k*X), segment(O + k*X, O + 2*k*X)",
        &[[1., 0., 0.]],
    );
    assert_meet("u, plane(O + k*X, X)", &[]);
    assert_share("u, plane(O + k*Y, X)", true, &[("line", 0.0)]);
    assert_meet("hoop, plane(O + 5*k*X, X + Z)", &[[5., 0., 0.]]);
    assert_share("hoop, ball", true, &[("circle", 5.0)]);
}

#[test]
fn planes_and_spheres() {
    assert_share("plane(O, X), plane(O + k*Y, Y)", false, &[("line", 0.0)]);
    assert_meet("plane(O, X), plane(O + k*X, X)", &[]);
    assert_share("plane(O, X), plane(O + k*Y, -X)", true, &[("plane", 0.0)]);
    assert_share("ball, plane(O + 3*k*X, X)", false, &[("circle", 4.0)]);
    assert_meet("plane(O + 5*k*X, X), ball", &[[5., 0., 0.]]);
    assert_share("ball, sphere(O + 6*k*X, 5*k)", false, &[("circle", 4.0)]);
    assert_meet("ball, sphere(O + 7*k*X, 2*k)", &[[5., 0., 0.]]);
    assert_meet("sphere(O + 3*k*X, 2*k), ball", &[[5., 0., 0.]]);
    assert_meet("ball, sphere(O, k)", &[]);
    assert_share("ball, sphere(O, 5*k)", true, &[("sphere", 5.0)]);
}

#[test]
fn sections_that_are_lines_or_circles_are_known_as_such() {
    assert_share(
        "ring, plane(O, Z)",
        false,
        &[("circle", 2.0), ("circle", 8.0)],
    );
    assert_share("ring, plane(O + 3*k*Z, Z)", false, &[("circle", 5.0)]);
    assert_share("ring, plane(O, X + Y)", false, &[("circle", 3.0); 2]);
    assert_share("spindle, plane(O, X)", false, &[("circle", 5.0); 2]);
    assert_share("ring, plane(O, 4*Z - 3*X)", false, &[("circle", 5.0); 2]);
    assert_share("ring, sphere(O + 5*k*Y, 3*k)", false, &[("circle", 3.0)]);
    assert_share("ring, tube", false, &[("circle", 2.0)]);
    assert_meet("ring, plane(O + 8*k*X, X)", &[[8., 0., 0.]]);
    assert_meet("ring, plane(O + 9*k*X, X)", &[]);
    assert_share("tube, plane(O + k*X, X)", false, &[("line", 0.0); 2]);
    assert_share("tube, plane(O + 2*k*Y, Y)", false, &[("line", 0.0)]);
    assert_share("cone, plane(O, X)", false, &[("line", 0.0); 2]);
    assert_share("cone, plane(O, 2*X + Z)", false, &[("line", 0.0); 2]);
    assert_share("cone, plane(O, X + Z)", false, &[("line", 0.0)]);
    assert_meet("cone, plane(O, X + 2*Z)", &[[0.0; 3]]);
    assert_share("waist, plane(O + 3*k*Y, Y)", false, &[("line", 0.0); 2]);
    assert_share("waist, plane(O, X + Z)", false, &[("line", 0.0); 2]);
    assert_share("ring, rotate(ring, u, 10)", true, &[("torus", 0.0)]);
}

#[test]
fn a_section_is_crossed_exactly() {
    let section = "intersect(ring, plane(O + 3*k*Y, Y))";
    let top = [[-4., 3., 3.], [4., 3., 3.]];
    assert_meet(&format!("{section}, line(O + 3*k*(Y + Z), X)"), &top);
    assert_meet(&format!("plane(O + 3*k*Z, Z), {section}"), &top);
    assert_meet(&format!("{section}, line(O + 4*k*X + 3*k*Z, Y)"), &top[1..]);
    let four = [top[0], top[1], [-4., 3., -3.], [4., 3., -3.]];
    let wide = "cylinder(u, 5*k)";
    assert_meet(&format!("{section}, {wide}"), &four);
    assert_meet(
        &format!("{section}, intersect({wide}, sphere(O, sqrt(34)*k))"),
        &four,
    );
    assert_meet(&format!("trim({section}, plane(O, Z)), {wide}"), &top);
    in_frames(&format!("{section}, ring"), 24, |found, _, _| {
        assert_eq!(found["type"], "coincident");
    });
}

/// A shape placed by small whole numbers, among which special positions are the rule.
fn on_grid(rng: &mut fastrand::Rng, kind: u8) -> String {
    let mut vector = |reach: i32| loop {
        let [x, y, z] = [(); 3].map(|()| rng.i32(-reach..=reach) * i32::from(rng.bool()));
        if reach > 1 || [x, y, z] != [0; 3] {
            return format!("({x}*X + {y}*Y + {z}*Z)");
        }
    };
    let placed = format!("O + k*{}, {}", vector(3), vector(1));
    let centre = format!("O + k*{}", vector(2));
    let radius = rng.u8(1..=5);
    match kind {
        0 => format!("line({placed})"),
        1 => format!("circle({placed}, {radius}*k)"),
        2 => format!("plane({placed})"),
        3 => format!("sphere({centre}, {radius}*k)"),
        4 => format!("revolve({}, u)", on_grid(rng, 0)),
        _ => format!("revolve({}, u)", on_grid(rng, 1)),
    }
}

#[test]
fn no_answer_depends_on_the_frame() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..600 {
        let kinds = [rng.u8(0..4), rng.u8(0..9)];
        let operands = kinds.map(|kind| on_grid(&mut rng, kind)).join(", ");
        let mut plain: Option<Json> = None;
        in_frames(&operands, 4, |found, place, k| {
            let plain = plain.get_or_insert_with(|| found.clone());
            assert_eq!(found["type"], plain["type"], "{operands}");
            if found["type"] == "points" {
                let expected: Vec<V3> =
                    points_in(&plain["points"]).into_iter().map(place).collect();
                assert_same_points(&points_in(&found["points"]), &expected, 1e-7 * k, &operands);
            }
        });
    }
}
