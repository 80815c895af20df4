use super::*;
use crate::construction::functions::{self, ALL};
use crate::language::Language;

#[test]
fn arithmetic_binds_as_in_a_textbook() {
    for (expression, value) in [
        ("1 + 2*3 - 4/8", 6.5),
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2^-1*4", 2.0),
        ("8/4/2 - 1 - 1", -1.0),
        ("−(.5 + 1.e1) × +2e-1", -2.1),
        ("sin(30°) + cos(60) + tan(45)", 2.0),
        ("atan2(1, -1) + acos(0) + asin(1) + atan(1)", 360.0),
        (
            "sqrt(abs(-16)) + max(1, 3, 2) + min(1, 2) + mod(-1, 3) + floor(1.5)",
            11.0,
        ),
        (
            "(1 < 2) + (2 <= 2) + (1 > 2) + (1 >= 2) + (1 == 1)  # three hold",
            3.0,
        ),
        ("ln(exp(2)) * sign(-3) + cos(pi*0)", -1.0),
    ] {
        assert_number(expression, value);
    }
}

#[test]
fn measures_of_objects_made_from_objects() {
    for (expression, value) in [
        ("distance(midpoint(O, point(6, 8, 0)), O)", 5.0),
        ("distance(point(3, 4, 9), line(O, Z))", 5.0),
        ("distance(torus(O, Z, 5, 1), point(0, 8, 4))", 4.0),
        ("distance(point(0, 0, 2), cone(O, Z, 30))", 1.0),
        ("distance(line(O, X), line(point(4, 5, 3), Y))", 3.0),
        ("distance(segment(O, O + X), line(point(5, 5, 3), Y))", 5.0),
        ("distance(plane(O, Z), line(O + 2*Z, X))", 2.0),
        ("distance(line(O + 2*Z, X + Z), plane(O, Z))", 0.0),
        ("distance(plane(O, Z), parallel(plane(O, Z), O - 2*Z))", 2.0),
        ("angle(X, Y - X)", 135.0),
        ("angle(O + X, O, O + X + Y)", 45.0),
        ("angle(X, -Y, Z)", 270.0),
        ("angle(line(O, X - sqrt(3)*Z), plane(O, Z))", 60.0),
        ("angle(circle(O, Z, 2), O - Y)", 270.0),
        ("angle(circle(O, Z, 2, Y), O - X)", 90.0),
        ("y(on(circle(O, Z, 2), 30)) + z(on(line(O, 5*Z), 2))", 3.0),
        ("length(arc(O, O + 2*X, O + Y)) / pi", 1.0),
        ("y(midpoint(arc(circle(O, Z, 2), 0, -180)))", -2.0),
        ("length(trim(circle(O, Z, 2), O + Y, O + X)) / pi", 3.0),
        (
            "length(trim(circle(O, Z, 2), plane(O + X, X))) / pi",
            4.0 / 3.0,
        ),
        ("radius(circle(O, O + 6*X, O + 8*Y))", 5.0),
        ("x(centre(rotate(sphere(O + Y, 1), line(O, Z), 90)))", -1.0),
        ("z(mirror(translate(O, Z), plane(O + 3*Z, Z)))", 5.0),
        ("height(O, bisector(O + Z, O + 3*Z))", -2.0),
        (
            "z(project(point(1, 2, 3), line(O, Z))) + z(foot(O, plane(O + Z, Z)))",
            4.0,
        ),
        ("length(project(circle(O, X, 2), plane(O, Z)))", 4.0),
        (
            "distance(O, project(circle(O, X + Z, 2), plane(O, Z)))",
            2f64.sqrt(),
        ),
        (
            "angle(pick(tangent(circle(O, Z, 1), O + 2*X), 1), -X)",
            30.0,
        ),
        (
            "distance(O, tangent(torus(O, Z, 5, 1), point(5, 0, 1)))",
            1.0,
        ),
        (
            "dot(direction(perpendicular(line(O, X), line(O - Z, Y))), Z)",
            -1.0,
        ),
        (
            "distance(O, perpendicular(line(O, X), point(2, 3, 0)))",
            2.0,
        ),
        ("count(ends(ray(O, X))) + y(cross(Z, X))", 2.0),
        (
            "choose(2, sqrt(-1), 7) + if(0, 1/0, 1) + defined(when(0, O))",
            8.0,
        ),
    ] {
        assert_number(expression, value);
    }
}

#[test]
fn a_call_on_a_set_is_made_for_each_crossing() {
    let lines = "P = intersect(line(O, X), torus(O, Z, 5, 3))
        far = where(P, abs(x(P)) > 4)
        S = sphere(far, list(1, 2))
        Q = nearest(intersect(S, line(O, X)), O)
        r = sqrt(x(Q))";
    let objects = json::objects(&evaluate(lines));
    assert_eq!(objects["S"]["items"][1]["radius"], 2.0);
    let expected = [V3::x() * -7.0, V3::x() * 6.0];
    assert_same_points(&points_in(&objects["Q"]["points"]), &expected, 1e-12, "Q");
    assert_eq!(objects["r"]["items"][0]["type"], "undefined");
    assert_eq!(objects["r"]["items"][1]["type"], "number");
    assert_eq!(objects["S"]["parents"], serde_json::json!(["far"]));
    assert_number("distance(intersect(line(O, Z), plane(O + Z, Z)), O)", 1.0);
}

#[test]
fn what_cannot_be_made_says_why_and_the_rest_stands() {
    let lines = "k = circle(O, Z, 1)
        m = line(O + 2*X, Y)
        D = intersect(k, m)
        P = nearest(D, O)
        r = rod(O, P)
        j = support(joint(O, Z))";
    let objects = json::objects(&evaluate(lines));
    assert_eq!(objects["D"]["points"], serde_json::json!([]));
    let why = "it needs P, which is undefined: D is empty, as k and m do not meet";
    assert_eq!(objects["r"]["reason"], why);
    assert_eq!(objects["j"]["joint"], "R");
    for (expression, why) in [
        ("1/t", "division by zero: t is 0"),
        ("sqrt(t - 1)", "t - 1 is -1, which has no square root"),
        ("tan(90)", "infinite"),
        ("10^40", "too large"),
        ("circle(O, Z, t)", "a radius must be positive"),
        ("plane(O, 0*Z)", "0*Z is zero"),
        ("line(O, O)", "the same point"),
        ("revolve(line(O, Z), line(O, Z))", "sweeps no surface"),
        ("revolve(circle(O, Z, 1), line(O, Z))", "sweeps no surface"),
        ("pick(ends(segment(O, O + X)), 3)", "no number 3 among 2"),
        ("side(ends(segment(O, O + X)), plane(O - X, X))", "2 points"),
        ("pick(intersect(line(O, X), line(O, X)), 2)", "no number 2"),
        (
            "nearest(intersect(line(O, X), line(O, X)), O)",
            "a coincidence",
        ),
        (
            "intersect(torus(O, Z, 2, 1), torus(O, X, 2, 1))",
            "a plane or a sphere",
        ),
        ("list(1, 2) + list(1, 2, 3)", "cannot pair"),
    ] {
        let found = last(&format!("result = {expression}"));
        assert_eq!(found["type"], "undefined", "{expression}");
        assert!(found["reason"].as_str().unwrap().contains(why), "{found}");
    }
}

#[test]
fn a_mistake_has_its_place_and_cause() {
    for (line, column, cause) in [
        ("Ж = cirle(A, A, 1)", 5, "did you mean \"circle\"?"),
        ("B = XLINE(A, A)", 5, "did you mean \"line\"?"),
        ("B = a", 5, "did you mean \"A\"? Names are case-sensitive"),
        ("B = \u{410}", 5, "did you mean \"A\"? It looks alike"),
        ("B = B + 1", 5, "made from itself"),
        ("B = later", 5, "before it is made, in step 2, line 3"),
        (" A = 1", 2, "already made in step 1, line 1"),
        ("t = 1", 1, "already a dimension"),
        ("B = point(1, 2)", 5, "write point(x, y, z)"),
        (
            "B = sphere(A, A)",
            15,
            "needs a number here, but \"A\" is a point",
        ),
        ("B = A + 1", 9, "\"1\" is a number"),
        (
            "B = point(1, 2, 3",
            18,
            "expected \",\" or \")\", found the end",
        ),
        (
            "B = point(1, , 3)",
            14,
            "expected a number, a name or \"(\", found \",\"",
        ),
        ("B = 1 +", 8, "expected a number"),
        ("B = 4,5", 6, "the decimal mark is a point"),
        ("B = 2t", 6, "a product needs"),
        ("B = (1))", 8, "found \")\""),
        ("point(1, 2, 3)", 6, "expected \"=\""),
        ("= 1", 1, "expected a name"),
        ("B = 1e999", 5, "limit"),
        ("B = locus(A, 1, 0, 1)", 14, "the name of the dimension"),
        ("B = load(\"file\")", 10, "expected a number"),
    ] {
        let second = step(&format!("# a comment\n{line}\nlater = 1"));
        let fault = compile(&[step("A = point(0, 0, 0)"), second]).unwrap_err();
        let message = fault.to_string();
        let place = format!("step 2, line 2, column {column}: ");
        assert!(
            message.starts_with(&place) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn depth_and_count_are_limited() {
    let nested = |depth: usize| format!("a = {}1{}", "abs(".repeat(depth), ")".repeat(depth));
    let many = |count: usize| {
        (0..count)
            .map(|i| format!("a{i} = 1\n"))
            .collect::<String>()
    };
    let chain = |sign: &str, count: usize| format!("a = {}1", sign.repeat(count));
    for within in [nested(64), many(5000), chain("-", 199), chain("1^", 199)] {
        let evaluation = at(&program(&within), 0.0, &mut Memory::default());
        assert!(evaluation.values.iter().all(Value::is_defined));
    }
    for beyond in [nested(65), nested(100_000), many(5001), chain("-", 100_000)] {
        assert!(
            compile(&[step(&beyond)])
                .unwrap_err()
                .cause
                .contains("limit")
        );
    }
    let doubling = (1..=7).map(|i| format!("a{i} = list(a{0}, a{0})\n", i - 1));
    let found = last(&format!("a0 = 1\n{}", doubling.collect::<String>()));
    assert!(found["reason"].as_str().unwrap().contains("limit"));
}

#[test]
fn every_row_of_the_table_is_well_formed() {
    for function in ALL.iter() {
        let kinds: Vec<Kinds> = function.parameters.iter().map(|one| one.kinds).collect();
        assert!(function.gives(&kinds) != Kinds::NONE, "{function}");
        assert!(
            function.is_operator() || is_name(function.name),
            "{function}"
        );
        assert!(
            function.parameters.iter().all(|one| is_name(one.name)),
            "{function}"
        );
        assert!(function.help.text().ends_with('.'), "{function}");
        let explained = functions::explanation(function.name).unwrap();
        assert!(explained.contains(&format!("`{function}`")), "{function}");
        assert!(functions::reference().contains(&format!("`{}", function.name)));
    }
}

#[test]
fn completion_offers_names_and_the_open_call() {
    let help = functions::completion::complete(
        "k = circle(point(0, 0, 0), (ce",
        ["cell", "d"].into_iter(),
    );
    assert_eq!(help.words, ["cell", "centre("]);
    assert_eq!((help.start, help.call), (28, Some(("circle", 1))));
    assert_eq!(
        help.signatures()[0].to_string(),
        "circle(centre, normal, radius)"
    );
}

#[test]
fn looks_pass_from_step_to_step_and_labels_hold_values() {
    let steps = serde_json::json!([
        {"make": ["A = point(0, 0, 0)", "B = A", "r = list(-1.5, 0)"],
         "show": {"A B": {"role": "crank", "until": 2}, "A": {"role": "frame"}}},
        {"make": [], "show": {"A": {"hidden": true}, "B if r": {"role": "warning"}}}]);
    let mut steps: Vec<Step> = serde_json::from_value(steps).unwrap();
    let evaluation = at(&compile(&steps).unwrap(), 2.0, &mut Memory::default());
    let roles = |count, item| {
        let looks = evaluation.looks(&steps[..count], item);
        [1, 2].map(|slot| {
            looks[slot]
                .is_shown_in(count)
                .then(|| looks[slot].role.unwrap())
        })
    };
    assert_eq!(
        roles(1, 0),
        [Some(look::Role::Frame), Some(look::Role::Crank)]
    );
    assert_eq!(roles(2, 0), [None, Some(look::Role::Warning)]);
    assert_eq!(roles(2, 1), [None, Some(look::Role::Crank)]);
    let filled = |template, index| {
        evaluation.fill(
            template,
            crate::construction::Item { index, count: 2 },
            None,
        )
    };
    assert_eq!(
        filled("r_{t}{#} = {r:2}, {t} {A} {x", 0),
        "r_{t}1 = −1.50, 2 {A} {x"
    );
    assert_eq!(
        filled("{#:a;b} D_{t:e;i}{#t} {#r}{r:x;y}|x_{i;j}", 1),
        "b D_i2 |x_{i;j}"
    );
    steps[0].show.insert("b".to_owned(), look::Look::default());
    assert!(
        compile(&steps)
            .unwrap_err()
            .cause
            .contains("did you mean \"B\"")
    );
}

#[test]
fn a_reason_is_worded_in_the_language_of_its_reader() {
    let evaluation = evaluate("l = line(O, O)\nP = on(l, 1)");
    let Some(Value::Undefined(why)) = evaluation.get("P") else {
        panic!("P exists");
    };
    assert_eq!(
        why.to_string(),
        "it needs l, which is undefined: O and O are the same point"
    );
    assert_eq!(
        Language::Russian.speak(|| why.to_string()),
        "нужен объект l, а он не определён: O и O — одна и та же точка"
    );
}
