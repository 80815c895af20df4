//! The path of a point, or of each of a set of crossings, as one number varies.

use super::evaluate::{Evaluator, Variation};
use super::follow::successors;
use super::program::{Call, Node, Program};
use super::reason::{Reason, deferred};
use super::{Memory, Value, limits};
use crate::geometry::V3;
use crate::geometry::descriptive::{Curve, Strand};
use crate::geometry::tolerance::construction::{SAME_POINT, size};
use std::sync::Arc;

/// Even steps over the whole range.
const STEPS: f64 = 90.0;
/// How often a step is halved to find where a point appears, vanishes or leaps.
const HALVINGS: u32 = 40;
/// A step is suspected of a leap if one half of it holds more than this share of the motion.
/// Where two crossings merge, the share is 0.71.
const UNEVEN: f64 = 0.8;
/// A leap by less than this share of a step's motion is passed over.
const NEGLIGIBLE: f64 = 1e-3;

/// Moving a mechanism counts as so many calls.
const MECHANISM: usize = 100;

/// Evaluates one expression again for any value of one number.
struct Tracer {
    program: Arc<Program>,
    variation: Option<Variation>,
    values: Vec<Value>,
    varied: usize,
    /// The slots that must be made again, in order.
    remade: Vec<usize>,
    subject: Arc<Node>,
}

#[derive(Clone)]
struct Sample {
    at: f64,
    points: Vec<V3>,
    memory: Arc<Memory>,
    /// The points leapt here, and are not joined to those of the sample marched from.
    leapt: bool,
    /// The calls that it took.
    work: usize,
}

impl Tracer {
    fn new(evaluator: &Evaluator, subject: &Arc<Node>, varied: usize) -> Self {
        let program = evaluator.program;
        let count = evaluator.values.len();
        let variation = evaluator
            .variation
            .filter(|_| varied < program.givens.len());
        let parents = |slot| program.object(slot).map_or(&[][..], |made| &made.parents);
        let mut moves = vec![false; count];
        for slot in 0..count {
            let moves_along = variation.is_some() && slot < program.givens.len();
            moves[slot] = slot == varied || moves_along || parents(slot).iter().any(|p| moves[*p]);
        }
        let mut wanted = Vec::new();
        subject.gather_parents(&mut wanted);
        let mut remade = Vec::new();
        while let Some(slot) = wanted.pop() {
            if std::mem::take(&mut moves[slot]) && slot != varied {
                remade.push(slot);
                wanted.extend(parents(slot));
            }
        }
        remade.sort_unstable();
        Self {
            program: program.clone(),
            variation: variation.cloned(),
            values: evaluator.values.clone(),
            varied,
            remade,
            subject: subject.clone(),
        }
    }

    /// The points at `at`, with each choice keeping to what `memory` says.
    fn sample(&self, at: f64, memory: &Memory) -> Sample {
        let mut memory = memory.clone();
        // Copying the values and the memory is work too.
        let copying = 1 + self.values.len() / 64 + memory.choices.len();
        let mut evaluator = Evaluator::new(&self.program, self.values.clone(), &mut memory);
        evaluator.work = copying;
        if let Some(variation) = &self.variation {
            let mut givens = variation(self.varied, at);
            let unknown = Value::undefined(deferred::t!("undefined-unsolved"));
            givens.resize(self.program.givens.len(), unknown);
            evaluator.work += MECHANISM;
            evaluator.values.splice(..givens.len(), givens);
        }
        evaluator.values[self.varied] = Value::Number(at);
        for slot in &self.remade {
            if let Some(object) = self.program.object(*slot) {
                evaluator.values[*slot] = evaluator.node(&object.node);
            }
        }
        let subject = evaluator.node(&self.subject);
        let crossings = subject.items().iter().filter_map(Value::crossings);
        Sample {
            at,
            points: crossings.flatten().map(|found| found.point).collect(),
            work: evaluator.work,
            memory: Arc::new(memory),
            leapt: false,
        }
    }

    /// Samples from `start` to `end`, crowded where the points appear, vanish or move suddenly.
    fn march(&self, start: Sample, end: f64, step: f64, work: &mut usize) -> Vec<Sample> {
        let origin = start.at;
        let steps = ((end - origin).abs() / step).ceil().min(STEPS) as usize;
        let mut samples = vec![start];
        for index in 1..=steps {
            let at = origin + (end - origin) * index as f64 / steps as f64;
            self.advance(&mut samples, at, work);
        }
        samples
    }

    /// Adds the sample at `end`, and before it as many as it takes to get there safely.
    fn advance(&self, samples: &mut Vec<Sample>, end: f64, work: &mut usize) {
        let mut ahead = vec![(end, 0)];
        let mut negligible = 0.0;
        while let Some(((at, halvings), last)) = ahead.pop().zip(samples.last()) {
            let middle = self.sample((last.at + at) / 2.0, &last.memory);
            let mut next = self.sample(at, &middle.memory);
            *work += middle.work + next.work;
            let longer_half = stride(last, &middle).max(stride(&middle, &next));
            if halvings == 0 {
                let reach = last.points.first().map_or(0.0, V3::norm);
                negligible = (NEGLIGIBLE * longer_half).max(SAME_POINT * size(0.0, reach));
            }
            let is_sudden = longer_half > negligible.max(UNEVEN * stride(last, &next));
            let count_changes = [&middle, &next]
                .iter()
                .any(|s| s.points.len() != last.points.len());
            if *work > limits::WORK {
                return;
            } else if halvings == HALVINGS {
                next.leapt = is_sudden;
                samples.push(next);
            } else if is_sudden || count_changes {
                ahead.extend([at, middle.at].map(|at| (at, halvings + 1)));
            } else {
                samples.extend([middle, next]);
            }
        }
    }
}

/// The farthest that any of the points `before` has moved.
fn stride(before: &Sample, now: &Sample) -> f64 {
    let now = &now.points;
    let pairs = before.points.iter().zip(successors(&before.points, now));
    let strides = pairs.filter_map(|(from, to)| Some((now[to?] - from).norm()));
    strides.fold(0.0, f64::max)
}

/// One point at one sample.
struct Station {
    at: f64,
    point: V3,
    memory: Arc<Memory>,
}

/// The unbroken runs of each point through ascending `samples`.
fn runs(samples: &[Sample]) -> Vec<Vec<Station>> {
    let mut finished = Vec::new();
    let mut open: Vec<Vec<Station>> = Vec::new();
    let mut before: &[V3] = &[];
    for sample in samples {
        let mut continued: Vec<Vec<Station>> = sample.points.iter().map(|_| Vec::new()).collect();
        for (run, successor) in open.into_iter().zip(successors(before, &sample.points)) {
            match successor.filter(|_| !sample.leapt) {
                Some(successor) => continued[successor] = run,
                None => finished.push(run),
            }
        }
        for (run, point) in continued.iter_mut().zip(&sample.points) {
            run.push(Station {
                at: sample.at,
                point: *point,
                memory: sample.memory.clone(),
            });
        }
        open = continued;
        before = &sample.points;
    }
    finished.extend(open);
    finished
}

/// The exact curve through two or more stations: each of its points is constructed anew.
fn strand(tracer: Arc<Tracer>, run: Vec<Station>) -> Strand {
    Strand::new(move |share| {
        let last = run.len() - 1;
        let at = run[0].at + (run[last].at - run[0].at) * Strand::eased(share);
        let next = run
            .partition_point(|station| station.at < at)
            .clamp(1, last);
        let [before, after] = [&run[next - 1], &run[next]];
        let part = (at - before.at) / (after.at - before.at);
        let expected = before.point.lerp(&after.point, part);
        let nearer = if part < 0.5 { before } else { after };
        let distance = |point: &V3| (point - expected).norm();
        let points = tracer.sample(at, &nearer.memory).points.into_iter();
        (points.min_by(|a, b| distance(a).total_cmp(&distance(b)))).unwrap_or(expected)
    })
}

/// `locus(point, varied, from, to)`. It is traced outwards from the present value, so that it is
/// the path of the crossing that is chosen now.
pub(super) fn trace(
    evaluator: &mut Evaluator,
    call: &Call,
    values: &[Value],
) -> Result<Value, Reason> {
    let (
        &Node::Slot(varied),
        &[
            _,
            Value::Number(now),
            Value::Number(from),
            Value::Number(to),
        ],
    ) = (&*call.arguments[1].node, values)
    else {
        return Err(deferred::t!("undefined-locus-arguments"));
    };
    if from == to {
        return Err(deferred::t!("undefined-locus-range"));
    }
    let [low, high] = [from.min(to), from.max(to)];
    let step = (high - low) / STEPS;
    let tracer = Arc::new(Tracer::new(evaluator, &call.arguments[0].node, varied));
    let start = if (low..=high).contains(&now) {
        tracer.sample(now, evaluator.memory)
    } else {
        tracer.sample(from, &Memory::default())
    };
    let mut samples = tracer.march(start.clone(), low, step, &mut evaluator.work);
    // Read backwards, a leap belongs to the sample on its other side.
    for index in 1..samples.len() {
        samples[index - 1].leapt = std::mem::take(&mut samples[index].leapt);
    }
    samples.reverse();
    let upwards = tracer.march(start, high, step, &mut evaluator.work);
    samples.extend(upwards.into_iter().skip(1));
    samples.dedup_by(|next, last| next.at == last.at);
    if evaluator.work > limits::WORK {
        let limit = limits::WORK;
        return Err(deferred::t!("undefined-too-much-work", limit));
    }
    let costs = samples.iter().map(|sample| sample.work);
    evaluator.costliest_point = costs.fold(evaluator.costliest_point, usize::max);

    if samples.iter().all(|sample| sample.points.is_empty()) {
        let [point, varied] = [0, 1].map(|index| &call.arguments[index].text);
        return Err(deferred::t!("undefined-locus-nowhere", point, varied));
    }
    let mut curve = Curve::default();
    for run in runs(&samples) {
        let first = run[0].point;
        let is_still = |station: &Station| {
            (station.point - first).norm() <= SAME_POINT * size(0.0, first.norm())
        };
        if !run.iter().all(is_still) {
            curve.strands.push(strand(tracer.clone(), run));
        } else if !curve.holds(&first) {
            curve.lone.push(first);
        }
    }
    Ok(curve.into())
}
