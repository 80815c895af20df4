//! The constructions that find one length of a crank-rocker from its time ratio. They are files in
//! `assets/constructions`; the solver tells them which candidates will do.

use super::{Candidate, Problem, ray_angles};
use crate::document::View;
use crate::error::Result;
use crate::family::construction::built_in::{BuiltIn, Settings};
use crate::language::t;
use crate::numbers::{fixed, short, subscript};
use crate::scene::{Request, Scene};

pub fn problem(lengths: [f64; 4], view: &View) -> Problem {
    Problem {
        k: view.k,
        lengths,
        unknown: view.unknown,
        pressure_limit: view.max_pressure.map(f64::to_radians),
    }
}

/// The solution that `view` asks for, or the last one if there are fewer.
fn chosen<'a>(candidates: &'a [Candidate], view: &View) -> Option<&'a Candidate> {
    let solutions = candidates.iter().filter(|one| one.rejection.is_none());
    solutions.take(view.solution).last()
}

/// The unknown is l0 or l3.
fn direct(problem: &Problem, candidates: &[Candidate], view: &View) -> Settings {
    // The file numbers its crossings along the bisector, which runs to the left of C₀Cₓ.
    let [stretched, folded] = problem.ray_ends(problem.lengths);
    let along = |candidate: &Candidate| (folded - stretched).cross(&candidate.pivot).z;
    let is_second = match candidates {
        [best, other, ..] => along(other) < along(best),
        [best] => along(best) > (folded - stretched).cross(&stretched).z,
        [] => false,
    };
    let solutions = candidates
        .iter()
        .filter(|one| one.rejection.is_none())
        .count();
    // With k = 1 the second candidate is the mirror image of the first.
    let mirrored = if problem.theta() == 0.0 { 2 } else { 1 };
    vec![
        ("first", if is_second { 2.0 } else { 1.0 }),
        ("acceptable", (solutions * mirrored) as f64),
        ("solution", view.solution.min(solutions).max(1) as f64),
    ]
}

/// The unknown is l1 or l2. With no solution there is nothing to guess at, and the guesses are NaN.
fn by_approximation(problem: &Problem, chosen: Option<&Candidate>) -> Settings {
    let lengths = chosen.map_or([f64::NAN; 4], |solution| solution.lengths);
    let found = lengths[problem.unknown];
    let guesses = chosen.map_or(Vec::new(), |_| problem.approximations(found));
    let [first, second] = guesses.try_into().unwrap_or([f64::NAN; 2]);
    let [stretched, folded] = ray_angles(lengths);
    vec![
        ("unknown", problem.unknown as f64),
        ("known", problem.lengths[3 - problem.unknown]),
        ("sense", (folded - stretched).signum()),
        ("guess1", first),
        ("guess2", second),
        ("found", found),
    ]
}

/// The name of the file that constructs `problem`, and its settings.
pub fn file(problem: &Problem, candidates: &[Candidate], view: &View) -> (&'static str, Settings) {
    let (name, mut settings) = match problem.unknown {
        0 => ("synthesis-l0", direct(problem, candidates, view)),
        3 => ("synthesis-l3", direct(problem, candidates, view)),
        _ => (
            "synthesis-l1-l2",
            by_approximation(problem, chosen(candidates, view)),
        ),
    };
    settings.push(("k", problem.k));
    (name, settings)
}

fn verdict(problem: &Problem, chosen: Option<&Candidate>) -> String {
    let unknown = format!("l{}", subscript(problem.unknown));
    match (chosen, problem.reachable()) {
        (Some(found), _) => t!(
            "crank-rocker-verdict",
            k = short(problem.k),
            unknown,
            length = short(found.lengths[problem.unknown]),
            angle = fixed(found.pressure_angle.to_degrees(), 1)
        ),
        (None, Some([low, high])) => t!(
            "crank-rocker-verdict-range",
            unknown,
            k = short(problem.k),
            low = short(low),
            high = short(high)
        ),
        (None, None) => t!("crank-rocker-verdict-none", unknown),
    }
}

pub fn scene(request: &Request, lengths: [f64; 4]) -> Result<Scene> {
    let problem = problem(lengths, request.view);
    let candidates = problem.candidates();
    let chosen = chosen(&candidates, request.view);
    let (name, settings) = file(&problem, &candidates, request.view);
    let construction = BuiltIn::named(name)?;
    let evaluation = construction.evaluate(request.mechanism, &settings);
    let has_guesses = chosen.is_some() || matches!(problem.unknown, 0 | 3);
    let steps = construction.steps();
    let steps = if has_guesses { steps } else { &steps[..1] };
    let mut explanations = request.titles(&evaluation, steps);
    explanations.insert(0, t!("crank-rocker-overview").to_owned());
    let mut scene = request.blank(&explanations)?;
    request.draw_built_in(&mut scene, &evaluation, steps);
    for (number, candidate) in (1..).zip(&candidates) {
        let name = format!("D{number}");
        for item in (scene.items.iter_mut()).filter(|item| item.id.point_name() == Some(&name)) {
            item.name = match candidate.rejection {
                Some(reason) => reason.to_string(),
                None => t!("crank-rocker-candidate").to_owned(),
            };
        }
    }
    scene.notes.push(verdict(&problem, chosen));
    Ok(scene)
}
