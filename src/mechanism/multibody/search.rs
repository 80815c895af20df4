//! The search for circuits: through the given pose, through the assemblies at many values of the
//! input, through the places where known circuits meet others, and from seeded random starts.
//! A circuit that the input reaches only over a narrow range may be missed.

use super::closure::{Condition, Equations};
use super::double;
use super::layout::Layout;
use super::linkage::Linkage;
use super::mobility::{Freedoms, STARTS};
use super::path::Path;
use super::progress::Stage;
use super::quantity::Dimension;
use crate::geometry::tolerance::multibody::REGULAR;
use std::f64::consts::{PI, TAU};

/// No more circuits than this are followed.
pub const MOST_CIRCUITS: usize = 256;
/// The values of the input at which all assemblies are found, if that is quick.
const SAMPLES: usize = 24;
/// The arithmetic allowed to each of the samples, the random starts and the paths: about a second.
const ALLOWANCE: usize = 1_000_000_000;
/// How far from a singular pose a regular one is looked for.
const NUDGE: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub struct Circuits {
    /// The one through the start comes first, if it can be followed.
    pub paths: Vec<Path>,

    /// There are more than were followed, or one could not be followed to its end.
    pub gave_up: bool,
    /// The least misfit at which a path of rounded dimensions jammed.
    pub jammed: Option<f64>,
}

pub struct Search<'a> {
    linkage: &'a Linkage,
    /// All inputs but the first.
    held: Vec<Condition>,
    readings: Vec<f64>,
    rng: fastrand::Rng,
    work: usize,
    failures: usize,
    pub found: Circuits,
}

impl<'a> Search<'a> {
    /// Follows the circuit through the start.
    pub fn new(linkage: &'a Linkage) -> Self {
        let start = linkage.start();
        let readings = linkage.readings(&start);
        let mut search = Self {
            linkage,
            held: Condition::inputs(1, &readings[1..]),
            readings,
            rng: fastrand::Rng::with_seed(5),
            work: 0,
            failures: 0,
            found: Circuits::default(),
        };
        if start.misfit() < linkage.survey.precision.misfit {
            search.try_seed(&start);
            for _ in 0..20 {
                if search.found.paths.is_empty() {
                    search.try_near(&start, NUDGE);
                }
            }
        }
        search
    }

    fn is_spent(&self) -> bool {
        self.found.paths.len() >= MOST_CIRCUITS || self.work > 4 * ALLOWANCE || self.failures > 5
    }

    fn try_near(&mut self, layout: &Layout, reach: f64) {
        let model = &self.linkage.model;
        let state = model.shaken(&layout.state, reach, &mut self.rng);
        if let Some(seed) = self
            .linkage
            .close(&Equations::new(model, &self.held), state)
        {
            self.try_seed(&seed);
        }
    }

    /// Follows the circuit through a closed layout, if it is new and the layout is regular.
    fn try_seed(&mut self, seed: &Layout) {
        let Linkage { model, survey, .. } = self.linkage;
        let is_known = |path: &Path| path.place_of(model, seed).is_some();
        let is_within =
            model.slides_within_limit(&seed.state) && model.inputs[0].limit_passed(seed).is_none();
        if !is_within || self.found.paths.iter().any(is_known) {
            return;
        }
        if self.is_spent() {
            self.found.gave_up = true;
            return;
        }
        let precision = survey.precision;
        let regular = |held: &[Condition], seed: &Layout| {
            let freedoms = Freedoms::at(&Equations::new(model, held), seed, precision.negligible);
            let is_regular = freedoms.margin > 30.0 * REGULAR.max(freedoms.noise);
            (freedoms.moving.len() == 1 && is_regular)
                .then(|| Path::follow(model, held, precision, seed, &freedoms))
        };
        let double = || {
            let (held, seed) = double::deflate(model, &self.held, seed)?;
            let is_new = |path: &Path| path.place_of(model, &seed).is_none();
            self.found
                .paths
                .iter()
                .all(is_new)
                .then(|| regular(&held, &seed))?
        };
        let Some(followed) = regular(&self.held, seed).or_else(double) else {
            return;
        };
        let Some(path) = followed else {
            self.failures += 1;
            return;
        };
        self.work += 8 * path.steps.len() * model.cost();
        if path.stuck && precision.is_rounded() {
            self.failures += 1;
            self.found.jammed.get_or_insert(path.misfit);
            return;
        }
        self.found.gave_up |= path.stuck;
        self.found.paths.push(path);
    }

    /// Seeds from all assemblies at values of the input that fill its range ever more finely.
    fn sweep(&mut self, stage: Stage) {
        let model = &self.linkage.model;
        let width = match model.inputs[0].dimension {
            Dimension::Angle => TAU,
            _ => 2.0 * model.slide_limit / 3.0,
        };

        let usual = [-0.5, 0.5].map(|side| self.readings[0] + side * width);
        let [least, greatest] = model.inputs[0].range.unwrap_or(usual);
        let mut work = 0;
        for sample in 0..SAMPLES {
            let golden = (0.5 + 0.618_033_988_749_895 * sample as f64).fract();
            let readings = [&[least + (greatest - least) * golden], &self.readings[1..]].concat();
            let allowance = if sample == 0 {
                ALLOWANCE
            } else {
                ALLOWANCE / 4
            };
            let found =
                (self.linkage).solve_groups(&readings, allowance, stage.part(sample, SAMPLES));
            let seeds = found.all.iter().take_while(|_| !stage.is_cancelled());
            seeds.for_each(|seed| self.try_seed(seed));
            work += found.work;
            if work > ALLOWANCE / 4 || stage.is_cancelled() || self.is_spent() {
                break;
            }
        }
    }

    /// Finds the other circuits. Without a quick way to all assemblies, it leans on random starts.
    pub fn find_the_rest(&mut self, stage: Stage) {
        let model = &self.linkage.model;
        let is_quick = |sizes: Vec<usize>| sizes.len() > 1 || model.loops.len() > 1;
        if self
            .linkage
            .plan()
            .is_some_and(|plan| is_quick(plan.group_sizes()))
        {
            self.sweep(stage.part(0, 2));
        }
        // A screw can be put together at any turn, which makes no circuit worth listing.
        let starts = if model.has_screws() { 0 } else { STARTS };
        let starts = starts.min(ALLOWANCE / 100 / model.cost());
        let start = self.linkage.start();
        for index in (0..starts).take_while(|_| !stage.is_cancelled()) {
            stage.part(1, 2).part(index, starts);
            self.try_near(&start, PI);
        }
        let mut next = 0;
        while next < self.found.paths.len() && !stage.is_cancelled() && !self.is_spent() {
            let path = &self.found.paths[next];
            let meeting = |along: &f64| path.station(model, *along).layout;
            for meeting in path.meetings.iter().map(meeting).collect::<Vec<_>>() {
                (0..8).for_each(|_| self.try_near(&meeting, 3.0 * NUDGE));
            }
            next += 1;
        }
        self.found.gave_up |= stage.is_cancelled() || self.failures > 0;
        stage.finish();
    }
}
