//! Seeded nonsense must give a fault or an answer: never a panic, and never a NaN.

use super::*;
use crate::construction::functions::ALL;
use crate::geometry::Sphere;
use fastrand::Rng;

#[test]
fn any_text_is_parsed_or_refused_at_a_place_in_it() {
    const TOKENS: &str = "a t ψ′ point circle locus ( ( ) ) , , = == + - − * ^ / < 0 1.5 1e . ° # \" \\ \0 \u{301} 𝛼";
    let tokens: Vec<&str> = TOKENS.split(' ').chain([" "]).collect();
    let mut rng = Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let mut line = ["", "b = ", "b = "][rng.usize(0..3)].to_owned();
        line.extend((0..rng.usize(0..9)).map(|_| tokens[rng.usize(0..tokens.len())]));
        assert!(
            line.is_char_boundary(functions::completion::complete(&line, ["t"].into_iter()).start)
        );
        match compile(&[step(&line)]) {
            Ok(_) => accepted += 1,
            Err(fault) => {
                assert!(!fault.to_string().contains(char::is_control));
                assert!(fault.place.unwrap().column <= line.chars().count() + 1);
            }
        }
    }
    assert!(accepted > 1000, "{accepted}");
}

/// Small whole numbers make special positions common; the rest try the ends of the range.
const NUMBERS: [&str; 16] = [
    "0", "0", "1", "1", "1", "-1", "2", "2", "3", "5", "0.5", "45", "90", "t", "1e-170", "1e29",
];

/// Lines that are each a random call on earlier objects of the right kinds.
fn random_lines(rng: &mut Rng) -> String {
    let mut text = FRAME.to_owned();
    let mut made = vec![("O".to_owned(), Kinds::POINT)];
    made.extend(["X", "Y", "Z"].map(|name| (name.to_owned(), Kinds::VECTOR)));
    for index in 0..120 {
        // Every other call is one that makes or intersects shapes.
        let function = &ALL[rng.usize(0..if index % 2 == 0 { 29 } else { ALL.len() })];
        let mut arguments = Vec::new();
        let mut kinds = Vec::new();
        for parameter in &function.parameters {
            let mut options = made.clone();
            options.extend(NUMBERS.map(|number| (number.to_owned(), Kinds::NUMBER)));
            options.retain(|option| option.1.may_stand_for(parameter.kinds));
            if let Some((name, kind)) = rng.choice(options) {
                arguments.push(if parameter.name == "dimension" {
                    "t".to_owned()
                } else {
                    name
                });
                kinds.push(kind);
            }
        }
        let call = match &arguments[..] {
            [left, right] if function.is_operator() => format!("{left} {} {right}", function.name),
            _ => format!("{}({})", function.name, arguments.join(", ")),
        };
        let is_second_locus = function.name == "locus" && text.contains("locus");
        if arguments.len() == function.parameters.len() && !is_second_locus {
            let longer = format!("{text}\nv{index} = {call}");
            let Ok(program) = compile(&[step(&longer)]) else {
                continue;
            };
            text = longer;
            // What is undefined would soon leave nothing else to make.
            let value = at(&program, 1.0, &mut Memory::default()).values.pop();
            if value.is_some_and(|value| value.is_defined()) || rng.u8(0..8) == 0 {
                made.push((format!("v{index}"), function.gives(&kinds)));
            }
        }
    }
    text
}

fn has_null(json: &Json) -> bool {
    match json {
        Json::Null => true,
        Json::Array(items) => items.iter().any(has_null),
        Json::Object(fields) => fields.values().any(has_null),
        _ => false,
    }
}

#[test]
fn any_program_evaluates_to_finite_objects_of_the_promised_kinds() {
    let window = Sphere {
        centre: V3::zeros(),
        radius: 10.0,
    };
    for seed in 0..60 {
        let text = random_lines(&mut Rng::with_seed(seed));
        let program = program(&text);
        let mut memory = Memory::default();
        for t in [1.0, 0.0] {
            let evaluation = at(&program, t, &mut memory);
            for (slot, value) in evaluation.values.iter().enumerate() {
                let about = || format!("{} in\n{text}\n{value:?}", program.name(slot));
                assert!(!has_null(&json::value(value)), "{}", about());
                for item in value.items().iter().filter(|item| item.is_defined()) {
                    let is_promised = item.kind().may_stand_for(program.kinds(slot));
                    assert!(is_promised || text.contains("intersect"), "{}", about());
                    if let Some(revolution) = item.surface().and_then(|one| one.revolution()) {
                        let tolerance = 1e-2 * (10.0 + revolution.carrier.radius());
                        let sheets = revolution.profiles(tolerance, &window).into_iter();
                        let profiles: Vec<[f64; 2]> = sheets.flat_map(|sheet| sheet.1).collect();
                        assert!(
                            profiles.concat().iter().all(|x| x.is_finite()),
                            "{}",
                            about()
                        );
                    }
                }
            }
        }
    }
}
