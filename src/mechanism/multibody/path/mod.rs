//! One circuit, as a closed sequence of steps.

mod events;
mod step;
mod tracer;

pub use step::{Station, Step};

use super::appearance::Appearance;
use super::closure::Condition;
use super::layout::Layout;
use super::linear::Vector;
use super::mobility::{Freedoms, Precision};
use super::model::Model;
use crate::geometry::roots;
use crate::geometry::tolerance::multibody::{SAME_ASSEMBLY, SHORTEST_STEP};
use tracer::Tracer;

const MOST_STEPS: usize = 20_000;

/// Why a path was followed no farther.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    Home,
    /// A slide runs off without end, or the input leaves its range.
    Limit,
    Stuck,
}

#[derive(Clone, Debug)]
pub struct Path {
    /// The last ends where the first starts, whole turns later. An open path goes there and back.
    pub steps: Vec<Step>,
    /// The steps before which an open path turns back.
    pub ends: Vec<usize>,
    /// It ends for another reason than a slide's limit.
    pub stuck: bool,
    /// Where it meets another branch or itself, in steps from the start.
    pub meetings: Vec<f64>,
    /// The greatest closure error met.
    pub misfit: f64,
    /// The least and greatest slide of each joint along its axis.
    pub strokes: Vec<[f64; 2]>,
    appearance: Appearance,
    /// At the start of each step.
    signatures: Vec<Vector>,
}

impl Path {
    /// Follows the circuit through a regular layout that has one freedom besides idle ones.
    /// `None` if it cannot take a single step.
    pub fn follow(
        model: &Model,
        held: &[Condition],
        precision: Precision,
        seed: &Layout,
        freedoms: &Freedoms,
    ) -> Option<Self> {
        let tolerance = if precision.is_rounded() {
            Precision::loosest(model).misfit
        } else {
            precision.misfit
        };
        let heading = freedoms.moving.first()?;
        let tracer = |sign: f64| {
            let heading = heading * sign;
            Tracer::new(model, held, tolerance, seed, &heading, &freedoms.idle)
        };
        let mut path = Self {
            steps: Vec::new(),
            ends: Vec::new(),
            stuck: false,
            meetings: Vec::new(),
            misfit: 0.0,
            strokes: Vec::new(),
            appearance: Appearance::new(model, seed, freedoms),
            signatures: Vec::new(),
        };
        let (ahead, ending) = path.march(model, tracer(1.0)?);
        path.steps = ahead;
        if ending != Ending::Home {
            let (behind, other_ending) = path.march(model, tracer(-1.0)?);
            path.stuck = ending == Ending::Stuck || other_ending == Ending::Stuck;
            let there = [reversed(&behind), std::mem::take(&mut path.steps)].concat();
            let back = reversed(&there);
            path.ends = vec![0, there.len()];
            path.steps = [there, back].concat();
        }
        path.steps.first()?;
        path.survey(model);
        Some(path)
    }

    fn march(&mut self, model: &Model, mut tracer: Tracer) -> (Vec<Step>, Ending) {
        let home = self.appearance.signature(model, tracer.layout());
        let mut steps: Vec<Step> = Vec::new();
        let mut start = home.clone();
        let mut setting_out = None;
        while steps.len() < MOST_STEPS {
            let Some(step) = tracer.step() else {
                break;
            };
            self.misfit = self.misfit.max(tracer.layout().misfit());
            let input = &model.inputs[0];
            if let Some(limit) = input.limit_passed(tracer.layout()) {
                let excess =
                    |share| input.read_near(&step.station(model, share).layout, limit) - limit;
                let share = roots::bracketed(excess, (0.0, excess(0.0)), (1.0, excess(1.0)));
                steps.extend((share > SHORTEST_STEP).then(|| step.part(0.0, share)));
                return (steps, Ending::Limit);
            }
            if !model.slides_within_limit(&tracer.layout().state) {
                return (steps, Ending::Limit);
            }
            let end = self.appearance.signature(model, tracer.layout());
            let chord = &end - &start;
            // A path may pass through its start the wrong way, which does not close it.
            let may_close =
                steps.len() > 1 && chord.dot(setting_out.get_or_insert(chord.clone())) > 0.0;
            setting_out.get_or_insert(chord);
            let passage = may_close.then(|| self.passage(model, &step, [&start, &end], &home));
            if let Some(share) = passage.flatten().filter(|share| *share < 1.0) {
                steps.extend((share > 0.0).then(|| step.part(0.0, share)));
                return (steps, Ending::Home);
            }
            steps.push(step);
            start = end;
        }
        (steps, Ending::Stuck)
    }

    fn survey(&mut self, model: &Model) {
        let starts: Vec<Layout> = self
            .steps
            .iter()
            .map(|step| step.rough(model, 0.0))
            .collect();
        let signature = |layout| self.appearance.signature(model, layout);
        self.signatures = starts.iter().map(signature).collect();
        let stroke = |joint: &super::joint::Joint| {
            let slides = starts.iter().map(|layout| joint.shift(&layout.state).z);
            slides.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], slide| {
                [low.min(slide), high.max(slide)]
            })
        };
        self.strokes = model.joints.iter().map(stroke).collect();
        self.find_meetings(model);
    }

    /// The share at which a step between two signatures passes through the signature `target`.
    fn passage(
        &self,
        model: &Model,
        step: &Step,
        [start, end]: [&Vector; 2],
        target: &Vector,
    ) -> Option<f64> {
        let tolerance = SAME_ASSEMBLY + 100.0 * self.misfit;
        let detour = target.metric_distance(start) + target.metric_distance(end);
        if detour > 1.1 * end.metric_distance(start) + 2.0 * tolerance {
            return None;
        }
        let chord = end - start;
        let offset = |layout: &Layout| self.appearance.signature(model, layout) - target;
        let ahead = |share: f64| offset(&step.rough(model, share)).dot(&chord);
        let share = roots::bracketed(ahead, (0.0, ahead(0.0)), (1.0, ahead(1.0)));
        let is_near = |layout: &Layout| offset(layout).norm() < tolerance;
        (is_near(&step.rough(model, share)) || is_near(&step.station(model, share).layout))
            .then_some(share)
    }

    /// Where the path looks as `layout` does, in steps from the start.
    pub fn place_of(&self, model: &Model, layout: &Layout) -> Option<f64> {
        let target = self.appearance.signature(model, layout);
        let count = self.steps.len();
        (0..count).find_map(|index| {
            let ends = [index, (index + 1) % count].map(|end| &self.signatures[end]);
            Some(index as f64 + self.passage(model, &self.steps[index], ends, &target)?)
        })
    }

    /// The step at `along`, counted in steps from the start, and the share of it.
    pub fn locate(&self, along: f64) -> (&Step, f64) {
        let index = (along as usize).min(self.steps.len() - 1);
        (&self.steps[index], along - index as f64)
    }

    pub fn station(&self, model: &Model, along: f64) -> Station {
        let (step, share) = self.locate(along);
        step.station(model, share)
    }
}

fn reversed(steps: &[Step]) -> Vec<Step> {
    steps.iter().rev().map(|step| step.part(1.0, 0.0)).collect()
}
