//! A model with its mobility known: its assemblies, and its motion from one set of inputs to another.

use super::appearance::Appearance;
use super::assembly::{Found, MOST_ASSEMBLIES, Plan};
use super::closure::{Condition, Equations};
use super::joint::{Motion, State};
use super::layout::{Layout, Rates};
use super::linear::Vector;
use super::mobility::{Freedoms, Survey};
use super::model::Model;
use super::pressure::Transmission;
use super::progress::Stage;
use super::quantity::Dimension;
use crate::geometry::tolerance::multibody::{CANDIDATE, REGULAR, SAME_ASSEMBLY, SHORTEST_STEP};
use std::f64::consts::PI;
use std::sync::OnceLock;

/// The arithmetic allowed to a search for every assembly: a minute or two.
pub const PATIENT: usize = 100_000_000_000;
/// The arithmetic allowed to the random starts that back up such a search.
const BACKUP: usize = 100_000_000;

#[derive(Debug)]
pub struct Linkage {
    pub model: Model,
    pub survey: Survey,
    pub appearance: Appearance,
    pub transmission: Option<Transmission>,
    plan: OnceLock<Option<Plan>>,
}

/// Assemblies, each of which is kept once.
struct Collection<'a> {
    linkage: &'a Linkage,
    layouts: Vec<Layout>,
    signatures: Vec<Vector>,
}

impl Collection<'_> {
    /// Whether it is new.
    fn add(&mut self, layout: Layout) -> bool {
        let signature = (self.linkage.appearance).signature(&self.linkage.model, &layout);
        let tolerance = SAME_ASSEMBLY + 30.0 * layout.misfit();
        let is_same = |other: &Vector| {
            other
                .iter()
                .zip(&signature)
                .all(|(a, b)| (a - b).abs() < tolerance)
        };
        let is_new = !self.signatures.iter().any(is_same);
        if is_new {
            self.layouts.push(layout);
            self.signatures.push(signature);
        }
        is_new
    }
}

impl Linkage {
    pub fn new(model: Model) -> Self {
        let survey = Survey::new(&model);
        Self {
            appearance: Appearance::new(&model, &survey.probe, &survey.freedoms),
            transmission: Transmission::find(&model, &survey.probe),
            plan: OnceLock::new(),
            model,
            survey,
        }
    }

    pub fn plan(&self) -> Option<&Plan> {
        let is_driven = || self.survey.fault(&self.model).is_none();
        let plan = || is_driven().then(|| Plan::new(&self.model, &self.survey))?;
        self.plan.get_or_init(plan).as_ref()
    }

    pub fn start(&self) -> Layout {
        Layout::new(&self.model, self.survey.start.clone())
    }

    pub fn readings(&self, layout: &Layout) -> Vec<f64> {
        (self.model.inputs.iter())
            .map(|input| input.read(layout))
            .collect()
    }

    /// The solution that least squares reach from `state`, if they reach one.
    pub fn close(&self, equations: &Equations, state: State) -> Option<Layout> {
        let layout = equations.assemble(state, self.survey.precision.negligible);
        (equations.error(&layout) < self.survey.precision.misfit).then_some(layout)
    }

    /// The assemblies that the groups' equations give at these readings of the inputs.
    pub fn solve_groups(&self, readings: &[f64], most_work: usize, stage: Stage) -> Found<Layout> {
        let Some(plan) = self.plan() else {
            return Found::none(false);
        };
        let held = Condition::inputs(0, readings);
        let equations = Equations::new(&self.model, &held);
        let candidates = plan.candidates(&self.model, readings, most_work, stage);
        let near = 100.0 * (CANDIDATE + self.survey.precision.negligible);
        let is_near =
            |state: &State| equations.error(&Layout::new(&self.model, state.clone())) < near;
        let work = candidates.work + 5 * candidates.all.len() * self.model.cost();
        let states = candidates
            .all
            .into_iter()
            .take_while(|_| !stage.is_cancelled());
        Found {
            all: states
                .filter(is_near)
                .filter_map(|state| self.close(&equations, state))
                .collect(),
            complete: candidates.complete && !stage.is_cancelled(),
            work,
        }
    }

    /// Every assembly at these readings of the inputs, starting with those that are `known`.
    ///
    /// Random starts back up the groups' equations. They can add an assembly, and so refute that
    /// the list is complete, but they never establish it.
    pub fn assemblies(&self, readings: &[f64], known: Vec<Layout>, stage: Stage) -> Found<Layout> {
        let mut found = self.solve_groups(readings, PATIENT, stage);
        let mut solved = self.collection();
        (std::mem::take(&mut found.all).into_iter()).for_each(|layout| _ = solved.add(layout));
        let mut all = self.collection();
        for layout in known {
            found.complete &= !solved.add(layout.clone());
            all.add(layout);
        }
        let held = Condition::inputs(0, readings);
        let equations = Equations::new(&self.model, &held);
        let mut rng = fastrand::Rng::with_seed(4);
        let starts = match found.complete {
            true => (BACKUP / 100 / self.model.cost()).min(20),
            // The turns of a screw that no motion leads to are not worth listing.
            false if self.plan().is_none() => 0,
            false => (BACKUP / self.model.cost()).clamp(20, 2000),
        };
        for _ in (0..starts).take_while(|_| !stage.is_cancelled()) {
            let start = self.model.shaken(&self.survey.start, PI, &mut rng);
            let isolated = |layout: &Layout| self.rates(layout).is_some();
            if let Some(layout) = self.close(&equations, start).filter(isolated) {
                found.complete &= !solved.add(layout);
            }
        }
        solved
            .layouts
            .into_iter()
            .for_each(|layout| _ = all.add(layout));
        all.layouts.truncate(MOST_ASSEMBLIES);
        stage.finish();
        found.all = all.layouts;
        found
    }

    fn collection(&self) -> Collection<'_> {
        Collection {
            linkage: self,
            layouts: Vec::new(),
            signatures: Vec::new(),
        }
    }

    /// The inputs held as they are, then a plane across each idle freedom.
    fn restraints(&self, layout: &Layout) -> Vec<Condition> {
        let mut restraints = Condition::inputs(0, &self.readings(layout));
        if !self.survey.freedoms.idle.is_empty() {
            let equations = Equations::new(&self.model, &restraints);
            let idle = Freedoms::at(&equations, layout, self.survey.precision.negligible).idle;
            let normal = |motion: &Motion| self.model.coordinate_rate(&layout.state, motion);
            restraints.extend(
                idle.iter()
                    .map(|motion| Condition::plane(normal(motion), &layout.state)),
            );
        }
        restraints
    }

    /// The rates by the first input while the others are held. `None` in a singular pose.
    pub fn rates(&self, layout: &Layout) -> Option<Rates> {
        let restraints = self.restraints(layout);
        let equations = Equations::new(&self.model, &restraints);
        let here = equations.linearize(layout.clone());
        let is_regular = here.factors.least_singular_value() > 0.1 * REGULAR;
        is_regular.then(|| equations.rates(&here, &[1.0]))?
    }

    /// Whether branches meet at a closed layout.
    pub fn is_branching(&self, layout: &Layout) -> bool {
        let held = Condition::inputs(1, &self.readings(layout)[1..]);
        let negligible = self.survey.precision.negligible.max(REGULAR);
        let freedoms = Freedoms::at(&Equations::new(&self.model, &held), layout, negligible);
        freedoms.moving.len() > 1
    }

    /// Moves all inputs steadily from a closed layout to the readings `target`, on one branch.
    /// `None` if a dead point bars the way.
    fn drive(&self, mut layout: Layout, target: &[f64]) -> Option<Layout> {
        let from = self.readings(&layout);
        let travel: Vec<f64> = target
            .iter()
            .zip(&from)
            .map(|(to, from)| to - from)
            .collect();
        let mut done = if travel.iter().all(|way| *way == 0.0) {
            1.0
        } else {
            0.0
        };
        while done < 1.0 {
            let restraints = self.restraints(&layout);
            let equations = Equations::new(&self.model, &restraints);
            let here = equations.linearize(layout);
            let rates = equations.rates(&here, &travel)?;
            let speed = rates.first.norm();
            let attempt = |share: f64| {
                let reached = if share < 1.0 - done {
                    done + share
                } else {
                    1.0
                };
                let readings: Vec<f64> = from
                    .iter()
                    .zip(&travel)
                    .map(|(from, way)| from + way * reached)
                    .collect();
                let motion = &rates.first * share + &rates.second * (0.5 * share * share);
                let predicted = here.layout.moved(&self.model, &motion);
                let held = Condition::inputs(0, &readings);
                let next =
                    Equations::new(&self.model, held.iter().chain(&restraints[held.len()..]));
                let closed = next.correct(predicted.clone());
                let correction = closed.layout.state.metric_distance(&predicted.state);
                let margin = closed.factors.least_singular_value().min(share * speed);
                let error = next.error(&closed.layout);
                let on_course = correction < 0.1 * margin + 10.0 * error + SAME_ASSEMBLY;
                (on_course && error < self.survey.precision.misfit)
                    .then_some((reached, closed.layout))
            };
            let halved =
                |share: &f64| Some(share * 0.5).filter(|half| half * speed > SHORTEST_STEP);
            let longest = (0.1 / speed).min(1.0 - done);
            let reached = std::iter::successors(Some(longest), halved).find_map(attempt);
            (done, layout) = reached.filter(|(reached, _)| *reached > done)?;
        }
        Some(layout)
    }

    /// The assembly at `target` that `start` moves to, with angles going the shorter way round.
    pub fn drive_from(&self, start: Layout, target: &[f64]) -> Option<Layout> {
        let nearest = |((input, from), to): ((&super::quantity::Quantity, f64), &f64)| match input
            .dimension
        {
            Dimension::Angle => crate::geometry::angle::unwrap(*to, from),
            _ => *to,
        };
        let inputs = self.model.inputs.iter().zip(self.readings(&start));
        let target: Vec<f64> = inputs.zip(target).map(nearest).collect();
        self.drive(start, &target)
    }
}
