//! How many freedoms a mechanism has, which of them are idle, and whether its inputs decide the rest.

use super::closure::{Condition, Equations};
use super::joint::{Motion, State};
use super::layout::{Layout, Rates};
use super::linear::{Vector, combine, random_vector, singular_directions};
use super::model::{Model, Source};
use super::screw::velocity_at;
use crate::geometry::tolerance::multibody::{
    CLOSED, EXACT_RANK, IDLE, ROUNDED_COORDINATES, ROUNDED_RANK, ROUNDED_ROWS,
};
use nalgebra::DMatrix;
use std::f64::consts::PI;

/// Random starts tried on rows whose guess does not close.
pub const STARTS: usize = 400;
/// How far from a pose the freedoms are counted, so that a singular pose does not mislead.
const PROBE: f64 = 0.25;

/// The freedom of a mechanism in a general pose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mobility {
    /// The joints' freedoms less the rank of the Jacobian.
    pub total: usize,
    /// Of those, the ones that move no joint centre, input or output.
    pub idle: usize,
    pub rank: usize,
    /// The constraints that repeat others.
    pub redundant: usize,
}

impl Mobility {
    /// How many inputs it needs.
    pub fn driven(&self) -> usize {
        self.total - self.idle
    }
}

/// How exactly the dimensions meet the conditions under which the mechanism moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Precision {
    /// The closure error allowed.
    pub misfit: f64,
    /// Singular values below this count as zero.
    pub negligible: f64,
}

impl Precision {
    const EXACT: Self = Self {
        misfit: CLOSED,
        negligible: EXACT_RANK,
    };

    pub fn loosest(model: &Model) -> Self {
        Self {
            misfit: match model.source {
                Source::Coordinates => ROUNDED_COORDINATES,
                Source::Rows => ROUNDED_ROWS,
            },
            negligible: ROUNDED_RANK,
        }
    }

    pub fn is_rounded(&self) -> bool {
        self.misfit > CLOSED
    }
}

/// The motions that keep some equations satisfied, to first order. Together they are orthonormal.
#[derive(Clone, Debug, Default)]
pub struct Freedoms {
    pub moving: Vec<Motion>,
    pub idle: Vec<Motion>,
    /// The greatest singular value that was taken for zero.
    pub noise: f64,
    /// The least that was not.
    pub margin: f64,
}

impl Freedoms {
    pub fn at(equations: &Equations, layout: &Layout, negligible: f64) -> Self {
        let directions = singular_directions(&equations.jacobian(layout, 0));
        let count = directions.partition_point(|direction| direction.value < negligible);
        let (free, bound) = directions.split_at(count);
        let motions: Vec<Motion> = free.iter().map(|free| free.vector.clone()).collect();
        let mut sorted = by_visibility(equations.model, layout, &motions);
        let moving = sorted.split_off(sorted.partition_point(|(seen, _)| *seen < IDLE));
        let [idle, moving] =
            [sorted, moving].map(|part| part.into_iter().map(|(_, motion)| motion).collect());
        Self {
            moving,
            idle,
            noise: free.last().map_or(0.0, |free| free.value),
            margin: bound.first().map_or(1.0, |bound| bound.value),
        }
    }

    fn all(&self) -> Vec<Motion> {
        [&self.moving[..], &self.idle[..]].concat()
    }
}

/// Recombines orthonormal motions by how much they move the joint centres, inputs and outputs;
/// the least first, each with that amount.
pub fn by_visibility(model: &Model, layout: &Layout, motions: &[Motion]) -> Vec<(f64, Motion)> {
    // Rows do not say where along its axis a sliding joint is.
    let watched = (model.joints.iter())
        .filter(|joint| model.source == Source::Coordinates || !joint.kind.slides());
    let seen = |motion: &Motion| {
        let rates = Rates::steady(motion.clone());
        let links = layout.link_motions(model, &rates);
        let mut seen = Vec::new();
        for joint in watched.clone() {
            let centre = layout.point(joint.links[1], &joint.centre(1));
            seen.extend(&velocity_at(&links[joint.links[1]].velocity, &centre));
        }
        let rate = |quantity: &super::quantity::Quantity| quantity.rates(layout, &rates, &links)[0];
        seen.extend(model.outputs.iter().map(rate));
        // The weight keeps a driven motion from being mixed into a spin that is not quite idle.
        seen.extend(model.inputs.iter().map(|input| rate(input) * 10.0 / IDLE));
        Vector::from_vec(seen)
    };
    if motions.is_empty() {
        return Vec::new();
    }
    let columns: Vec<Vector> = motions.iter().map(seen).collect();
    (singular_directions(&DMatrix::from_columns(&columns)).into_iter())
        .map(|weights| (weights.value, combine(motions, &weights.vector)))
        .collect()
}

/// Why the inputs do not decide a motion. Each lists the joints or inputs at fault by name.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// No pose closes; this is the least error reached.
    Open {
        misfit: f64,
    },
    Rigid {
        joints: Vec<String>,
    },
    /// These joints can move while all inputs are held.
    UnderDriven {
        joints: Vec<String>,
    },
    /// These inputs cannot be set independently.
    OverDriven {
        inputs: Vec<String>,
    },
}

/// What the freedoms are in a general pose near the given one.
#[derive(Clone, Debug)]
pub struct Survey {
    /// The given pose; for rows, a closed pose, or failing that the nearest to one.
    pub start: State,
    /// A general pose near the start.
    pub probe: Layout,
    pub freedoms: Freedoms,
    pub precision: Precision,
    /// How many of the inputs can be set independently.
    pub independent_inputs: usize,
    /// The least singular value of the inputs' rates.
    leverage: f64,
}

impl Survey {
    pub fn new(model: &Model) -> Self {
        let mut rng = fastrand::Rng::with_seed(1);
        if model.source == Source::Coordinates {
            return Self::near(model, &Layout::new(model, model.given.clone()), &mut rng);
        }
        let equations = Equations::new(model, []);
        let mut nearest = Layout::new(model, model.given.clone());
        let mut surveys = Vec::new();
        for start in 0..=STARTS {
            let reach = if start == 0 { 0.0 } else { PI };
            let layout =
                equations.assemble(model.shaken(&model.given, reach, &mut rng), EXACT_RANK);
            if layout.misfit() < ROUNDED_ROWS && model.slides_within_limit(&layout.state) {
                let survey = Self::near(model, &layout, &mut rng);
                if survey.fault(model).is_none() {
                    return survey;
                }
                surveys.push(survey);
            } else if layout.misfit() < nearest.misfit() {
                nearest = layout;
            }
            if surveys.len() == 20 {
                break;
            }
        }
        let most_mobile = |survey: &Self| std::cmp::Reverse(survey.freedoms.moving.len());
        let best = surveys.into_iter().min_by_key(most_mobile);
        best.unwrap_or_else(|| Self::locked(&nearest, Vec::new()))
    }

    fn locked(start: &Layout, idle: Vec<Motion>) -> Self {
        Self {
            start: start.state.clone(),
            probe: start.clone(),
            freedoms: Freedoms {
                idle,
                ..Freedoms::default()
            },
            precision: Precision::EXACT,
            independent_inputs: 0,
            leverage: 0.0,
        }
    }

    /// Takes the dimensions to be exact if the inputs can then be set, and else to be rounded.
    fn near(model: &Model, start: &Layout, rng: &mut fastrand::Rng) -> Self {
        let exact = Self::probed(model, start, Precision::EXACT, rng);
        if exact.independent_inputs == model.inputs.len() && !exact.freedoms.moving.is_empty() {
            return exact;
        }
        let loosest = Precision::loosest(model);
        let mut rounded = Self::probed(model, start, loosest, rng);
        let gains = |survey: &Self| (survey.independent_inputs, survey.freedoms.moving.len());
        if gains(&rounded) <= gains(&exact) {
            return exact;
        }
        // The misfit grows round a circuit, and the probes see only a part of it.
        let seen = rounded.freedoms.noise.max(rounded.probe.misfit());
        rounded.precision = Precision {
            misfit: (300.0 * seen).clamp(100.0 * CLOSED, loosest.misfit),
            negligible: (100.0 * seen).clamp(EXACT_RANK, loosest.negligible),
        };
        rounded
    }

    /// The best of a few poses that finite motions from `start` lead to.
    fn probed(
        model: &Model,
        start: &Layout,
        precision: Precision,
        rng: &mut fastrand::Rng,
    ) -> Self {
        let equations = Equations::new(model, []);
        let at_start = Freedoms::at(&equations, start, precision.negligible);
        let mut probes: Vec<Self> = Vec::new();
        for attempt in 0..12 {
            if at_start.moving.is_empty() || probes.len() == 3 {
                break;
            }
            let motions = at_start.all();
            let mut weights = random_vector(rng, motions.len());
            weights
                .rows_mut(at_start.moving.len(), at_start.idle.len())
                .fill(0.0);
            let heading = combine(&motions, &weights.normalize());
            // A small circuit has no pose as far off as the usual probe.
            let distance = PROBE / f64::from(1 << (attempt / 3));
            let moved = start.moved(model, &(&heading * distance)).state;
            let away = Condition::plane(model.coordinate_rate(&moved, &heading), &moved);
            let held_away = Equations::new(model, [&away]);
            let probe = held_away.assemble(moved, precision.negligible);
            // What is only shaky has a misfit that falls with the square of the distance.
            if held_away.error(&probe) < precision.misfit * (distance / PROBE).powi(3).max(0.01) {
                let freedoms = Freedoms::at(&equations, &probe, precision.negligible);
                probes.push(Self::of(model, start, probe, freedoms, precision));
            }
        }
        let noise = probes
            .iter()
            .map(|probe| probe.freedoms.noise)
            .fold(0.0, f64::max);
        let merit = |survey: &Self| {
            let regularity = survey.freedoms.margin * survey.leverage;
            (survey.independent_inputs, regularity.to_bits())
        };
        match probes.into_iter().max_by_key(merit) {
            Some(mut best) => {
                best.freedoms.noise = noise;
                best
            }
            None => Self::locked(start, at_start.idle),
        }
    }

    fn of(
        model: &Model,
        start: &Layout,
        probe: Layout,
        freedoms: Freedoms,
        precision: Precision,
    ) -> Self {
        let strengths = singular_directions(&input_rates(model, &probe, &freedoms.moving));
        let mut strong = strengths
            .iter()
            .filter(|own| own.value > precision.negligible);
        Self {
            start: start.state.clone(),
            probe,
            freedoms,
            precision,
            independent_inputs: strong.clone().count(),
            leverage: strong.next().map_or(1.0, |weakest| weakest.value),
        }
    }

    /// `None` if no pose closes.
    pub fn mobility(&self, model: &Model) -> Option<Mobility> {
        let total = self.freedoms.moving.len() + self.freedoms.idle.len();
        let rank = model.freedoms - total;
        (self.probe.misfit() < Precision::loosest(model).misfit).then_some(Mobility {
            total,
            idle: self.freedoms.idle.len(),
            rank,
            redundant: (6 * model.loops.len()).saturating_sub(rank),
        })
    }

    pub fn fault(&self, model: &Model) -> Option<Fault> {
        if self.mobility(model).is_none() {
            let misfit = self.probe.misfit();
            return Some(Fault::Open { misfit });
        }
        let moving = &self.freedoms.moving;
        let rates = input_rates(model, &self.probe, moving);
        if self.independent_inputs == 0 && (moving.is_empty() || !model.inputs.is_empty()) {
            let joints = joint_names(model, moving, false);
            return Some(Fault::Rigid { joints });
        }
        if self.independent_inputs < model.inputs.len() {
            let ties = singular_directions(&rates.transpose());
            let ties = &ties[..model.inputs.len() - self.independent_inputs];
            let is_tied = |index: &usize| ties.iter().any(|tie| tie.vector[*index].abs() > IDLE);
            let tied = (0..model.inputs.len()).filter(is_tied);
            let inputs = tied.map(|index| model.inputs[index].name.clone()).collect();
            return Some(Fault::OverDriven { inputs });
        }
        let spare = singular_directions(&rates)
            .into_iter()
            .take(moving.len() - model.inputs.len());
        let spare: Vec<Motion> = spare
            .map(|weights| combine(moving, &weights.vector))
            .collect();
        (!spare.is_empty()).then(|| Fault::UnderDriven {
            joints: joint_names(model, &spare, true),
        })
    }
}

/// The rate of each input, by rows, under each motion.
fn input_rates(model: &Model, layout: &Layout, motions: &[Motion]) -> DMatrix<f64> {
    let gradient = |input: &super::quantity::Quantity| input.gradient(model, layout);
    let gradients: Vec<Motion> = model.inputs.iter().map(gradient).collect();
    DMatrix::from_fn(gradients.len(), motions.len(), |input, motion| {
        gradients[input].dot(&motions[motion])
    })
}

/// The joints that some of the motions move, or those that none does.
fn joint_names(model: &Model, motions: &[Motion], moved: bool) -> Vec<String> {
    let moves = |freedom: usize| motions.iter().any(|motion| motion[freedom].abs() > IDLE);
    (model.joints.iter())
        .filter(|joint| joint.freedoms.clone().any(moves) == moved)
        .map(|joint| joint.name.clone())
        .collect()
}
