//! Following one circuit by arc-length continuation.

use super::model::{Layout, Link, Model, Motion, State, System, Twist, weakest_directions};
use crate::geometry::{V3, roots};
use crate::mechanism::{Event, JointKind};
use nalgebra::{DMatrix, DVector};

const LONGEST_STEP: f64 = 0.1;
const MOST_STEPS: usize = 30_000;
/// Branches that pass closer than about this are taken to cross; six typed digits cannot tell the difference.
const CROSSING: f64 = 3e-4;

/// One step: the points `state + u·length·tangent + u²·bend`, corrected square to the tangent, for u in [0, 1].
#[derive(Clone, Debug)]
pub struct Step {
    pub state: State,
    pub tangent: Motion,
    pub idle: Vec<Motion>,
    pub length: f64,
    bend: Motion,
    /// A change point lies half way along; an end lies at the start.
    pub event: Event,
    signature: DVector<f64>,
}

/// A closed state, and the correction that led to it.
pub struct Closed {
    pub state: State,
    pub layout: Layout,
    moved: Motion,
}

#[derive(Clone, Debug)]
pub struct Path {
    pub steps: Vec<Step>,
    /// The state after the last step: the first again, whole turns later.
    pub end: State,
    /// The greatest closure error met.
    pub residual: f64,
    /// The least and greatest d of each joint.
    pub strokes: Vec<[f64; 2]>,
    /// Which parts of the signature idle freedoms leave alone.
    telling: Vec<bool>,
}

impl Model {
    /// Newton's method in the plane through `state` that is square to `along` and to the idle freedoms.
    pub fn close(&self, mut state: State, along: &Motion, idle: &[Motion]) -> Closed {
        let (mut moved, mut layout) = (Motion::zeros(self.freedoms), self.lay_out(&state));
        for _ in 0..12 {
            let correction = (layout.error.norm() > 4e-15)
                .then(|| System::new(&layout, along, idle).solve(&-layout.error, 0.0));
            let Some(correction) = correction
                .flatten()
                .filter(|correction| correction.norm() < 1.0)
            else {
                break;
            };
            self.advance(&mut state, &correction);
            layout = self.lay_out(&state);
            moved += &correction;
            if correction.norm() < 1e-9 {
                break;
            }
        }
        Closed {
            state,
            layout,
            moved,
        }
    }

    pub fn unit_motion(&self, freedom: usize) -> Motion {
        Motion::from_fn(
            self.freedoms,
            |index, _| if index == freedom { 1.0 } else { 0.0 },
        )
    }

    /// Motions of one link alone between its two joints, such as a rod's spin between two balls, each with how
    /// much it would open the loop; the least first. Those that do not open it are the idle freedoms.
    pub fn idle_motions(&self, layout: &Layout) -> Vec<(f64, Motion)> {
        let of_link = |joints: &[Link]| {
            let free: Vec<usize> = (joints[0].freedoms.start..joints[1].freedoms.end)
                .filter(|freedom| !self.ports.contains(freedom))
                .collect();
            let screws = DMatrix::from_fn(6, free.len(), |row, column| {
                layout.screws[free[column]][row]
            });
            let widened = move |(value, own): (f64, Motion)| {
                (
                    value,
                    free.iter()
                        .zip(&own)
                        .map(|(freedom, rate)| self.unit_motion(*freedom) * *rate)
                        .sum(),
                )
            };
            weakest_directions(&screws).into_iter().map(widened)
        };
        let mut motions: Vec<(f64, Motion)> = self.links.windows(2).flat_map(of_link).collect();
        motions.sort_by(|a, b| a.0.total_cmp(&b.0));
        motions
    }

    /// What can be seen of a state: input, output, and where each link, joint and axis is.
    fn features(&self, state: &State, layout: &Layout) -> Vec<V3> {
        let port = |freedom: usize| match (
            state.values[freedom],
            layout.screws[freedom].fixed_rows::<3>(0).norm() > 0.5,
        ) {
            (angle, true) => V3::new(angle.cos(), angle.sin(), 0.0),
            (slide, false) => V3::x() * slide,
        };
        let mut features = self.ports.map(port).to_vec();
        for (frame, next) in layout.frames.iter().zip(&self.links[1..]) {
            features.extend([frame.translation.vector, frame.rotation * V3::x()]);
            features.extend((next.kind != JointKind::Spherical).then(|| frame.rotation * V3::z()));
        }
        features
    }

    fn signature(&self, state: &State, layout: &Layout, telling: &[bool]) -> DVector<f64> {
        let kept = self
            .features(state, layout)
            .into_iter()
            .zip(telling)
            .filter(|(_, telling)| **telling);
        DVector::from_vec(
            kept.flat_map(|(feature, _)| <[f64; 3]>::from(feature))
                .collect(),
        )
    }

    fn telling_features(&self, state: &State, layout: &Layout, idle: &[Motion]) -> Vec<bool> {
        let features = self.features(state, layout);
        let mut telling = vec![true; features.len()];
        for motion in idle {
            let mut nudged = state.clone();
            self.advance(&mut nudged, &(motion * 1e-6));
            let moved = self.features(&nudged, &self.lay_out(&nudged));
            telling
                .iter_mut()
                .zip(moved.iter().zip(&features))
                .for_each(|(telling, (a, b))| *telling &= (a - b).norm() < 1e-9);
        }
        telling
    }
}

impl Step {
    pub fn predict(&self, model: &Model, share: f64) -> State {
        let mut state = self.state.clone();
        model.advance(
            &mut state,
            &(&self.tangent * (share * self.length) + &self.bend * (share * share)),
        );
        state
    }

    pub fn at(&self, model: &Model, share: f64) -> Closed {
        model.close(self.predict(model, share), &self.tangent, &self.idle)
    }

    /// The path's direction at `share`.
    pub fn tangent_at(&self, model: &Model, share: f64) -> Option<Motion> {
        System::new(&self.at(model, share).layout, &self.tangent, &self.idle)
            .solve(&Twist::zeros(), 1.0)
            .map(|tangent| tangent.normalize())
    }

    /// The share at which this step, which ends at the signature `end`, passes through the signature `target`.
    fn passes(
        &self,
        model: &Model,
        end: &DVector<f64>,
        target: &DVector<f64>,
        telling: &[bool],
    ) -> Option<f64> {
        let span = end.metric_distance(&self.signature);
        if target.metric_distance(&self.signature) + target.metric_distance(end)
            > 1.05 * span + 1e-4
        {
            return None;
        }
        let chord = end - &self.signature;
        let offset = |share| {
            let closed = self.at(model, share);
            model.signature(&closed.state, &closed.layout, telling) - target
        };
        let ends = [
            (0.0, (&self.signature - target).dot(&chord)),
            (1.0, (end - target).dot(&chord)),
        ];
        let share = roots::bracketed(|share| offset(share).dot(&chord), ends[0], ends[1]);
        (offset(share).norm() < 1e-4).then_some(share)
    }
}

/// The state that a step has reached, ready to step on from.
struct Foothold {
    step: Step,
    least_singular_value: f64,
    residual: f64,
}

struct Tracer<'a> {
    model: &'a Model,
    idle_count: usize,
    tolerance: f64,
    telling: Vec<bool>,
}

impl Tracer<'_> {
    fn foothold(&self, state: State, layout: &Layout, heading: &Motion) -> Option<Foothold> {
        let idle: Vec<Motion> = match self.idle_count {
            0 => Vec::new(),
            count => self
                .model
                .idle_motions(layout)
                .into_iter()
                .take(count)
                .map(|(_, motion)| motion)
                .collect(),
        };
        let system = System::new(layout, heading, &idle);
        let tangent = system.solve(&Twist::zeros(), 1.0)?.normalize();
        let signature = self.model.signature(&state, layout, &self.telling);
        let step = Step {
            state,
            tangent,
            idle,
            length: 0.0,
            bend: Motion::zeros(self.model.freedoms),
            event: Event::Nothing,
            signature,
        };
        Some(Foothold {
            step,
            least_singular_value: system.least_singular_value(),
            residual: layout.error.norm(),
        })
    }

    /// Takes `step` with this length, if it stays on a gently curving path.
    fn try_step(&self, step: &mut Step, length: f64) -> Option<Foothold> {
        (step.length, step.bend) = (length, Motion::zeros(self.model.freedoms));
        let closed = step.at(self.model, 1.0);
        if closed.layout.error.norm() > self.tolerance
            || closed.moved.norm() > 0.1 * length + self.tolerance
        {
            return None;
        }
        step.bend = closed.moved;
        self.foothold(closed.state, &closed.layout, &step.tangent)
            .filter(|next| next.step.tangent.dot(&step.tangent) > 0.99)
    }

    /// Another branch can be no nearer than about the least singular value, so steps stay below that. Where it
    /// falls towards zero, branches cross, and one step leaps to the mirror point beyond the crossing.
    fn step_on(&self, here: &mut Foothold, before: Option<(f64, f64)>) -> Option<Foothold> {
        let margin = here.least_singular_value;
        if let Some((was, length)) = before.filter(|(was, _)| margin < CROSSING && margin < *was) {
            let leap = 2.0 * margin * length / (was - margin);
            if let Some(next) = (leap < LONGEST_STEP)
                .then(|| self.try_step(&mut here.step, leap))
                .flatten()
            {
                here.step.event = Event::ChangePoint;
                return Some(next);
            }
        }
        let longest = (0.5 * margin).clamp(0.1 * CROSSING, LONGEST_STEP);
        (0..12)
            .find_map(|halvings| self.try_step(&mut here.step, longest / f64::from(1 << halvings)))
    }
}

impl Path {
    /// Follows the circuit through a closed state until it comes round. `None` if it does not.
    pub fn follow(model: &Model, seed: &State, idle: &[Motion], tolerance: f64) -> Option<Self> {
        let layout = model.lay_out(seed);
        let heading = weakest_directions(&layout.jacobian(&idle.iter().collect::<Vec<_>>()))
            .into_iter()
            .next()?
            .1;
        let start = model.close(seed.clone(), &heading, idle);
        let tracer = Tracer {
            model,
            idle_count: idle.len(),
            tolerance,
            telling: model.telling_features(seed, &layout, idle),
        };
        let mut here = tracer.foothold(start.state, &start.layout, &heading)?;
        let (home, mut steps, mut before) = (here.step.signature.clone(), Vec::new(), None);
        let (mut residual, mut ends) = (here.residual, 0);
        while steps.len() < MOST_STEPS && ends <= 2 {
            let next = tracer.step_on(&mut here, before)?;
            if !model.slides_within_limit(&next.step.state) {
                (here.step.tangent, here.step.event, before, ends) =
                    (-&here.step.tangent, Event::End, None, ends + 1);
                continue;
            }
            (before, residual) = (
                Some((here.least_singular_value, here.step.length)),
                residual.max(next.residual),
            );
            let mut step = std::mem::replace(&mut here, next).step;
            // After one end the path runs back through its start the wrong way, which does not close it.
            let setting_out = steps.get(1).map(|second: &Step| &second.signature - &home);
            let may_close = setting_out
                .is_some_and(|chord| chord.dot(&(&here.step.signature - &step.signature)) > 0.0);
            if let Some(share) = may_close
                .then(|| step.passes(model, &here.step.signature, &home, &tracer.telling))
                .flatten()
                .filter(|share| *share < 1.0)
            {
                (step.length, step.bend) = (step.length * share, step.bend * (share * share));
                let end = step.at(model, 1.0).state;
                steps.push(step);
                let slides = |joint: usize| {
                    steps
                        .iter()
                        .map(move |step: &Step| [model.joint_values(joint, &step.state).1; 2])
                };
                let strokes = (0..model.links.len())
                    .filter_map(|joint| {
                        slides(joint).reduce(|[low, high], [d, _]| [low.min(d), high.max(d)])
                    })
                    .collect();
                return Some(Self {
                    steps,
                    end,
                    residual,
                    strokes,
                    telling: tracer.telling,
                });
            }
            steps.push(step);
        }
        None
    }

    pub fn contains(&self, model: &Model, state: &State) -> bool {
        let target = model.signature(state, &model.lay_out(state), &self.telling);
        let ends = self
            .steps
            .iter()
            .cycle()
            .skip(1)
            .map(|next| &next.signature);
        self.steps
            .iter()
            .zip(ends)
            .any(|(step, end)| step.passes(model, end, &target, &self.telling).is_some())
    }
}
