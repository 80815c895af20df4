//! Many designs at once: grids over dimensions, and solving one dimension for a wanted result.

use super::{Caption, Circuit, Design, Event, Landmark, Mechanism, Scales, two_pivot};
use crate::error::{Result, input_error};
use crate::geometry::roots;
use crate::geometry::tolerance::motion::GOAL_MET;
use crate::geometry::tolerance::motion::SAME_VALUE;
use rayon::prelude::*;

pub const MOST_ROWS: u64 = 100_000_000;

/// `count` even values of one of [`Design::parameters`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub parameter: usize,
    pub from: f64,
    pub to: f64,
    pub count: u64,
}

impl Axis {
    pub fn value(&self, index: u64) -> f64 {
        match index {
            0 => self.from,
            last if last + 1 == self.count => self.to,
            _ => self.from + (self.to - self.from) * index as f64 / (self.count - 1) as f64,
        }
    }
}

/// What one design comes to, on one circuit; in reported units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Outcome {
    /// How many were found. That is all of them in [`Grid::counted_outcome`], and 0 only if there is none.
    pub circuits: usize,
    pub crank_turns: bool,
    /// (φ, ψ) where the least and the greatest ψ are first reached.
    pub extremes: [Option<[f64; 2]>; 2],
    pub swing: Option<f64>,
    pub time_ratio: Option<f64>,
}

/// Whether the number of circuits matters. For a multibody it costs far more than the given circuit does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wanted {
    Counted,
    Chosen,
}

impl Outcome {
    /// `circuit` counts from 1.
    fn of(design: Design, circuit: usize, wanted: Wanted) -> Self {
        let among = |circuits, chosen: Option<&Circuit>, scales, captions| Self {
            circuits,
            ..chosen.map_or_else(Self::default, |chosen| Self::on(chosen, scales, captions))
        };
        if let Some(geometry) = design.two_pivot() {
            let (count, chosen) = two_pivot::ranked_circuit(&geometry, circuit - 1);
            return among(
                count,
                chosen.as_ref(),
                Scales::default(),
                Default::default(),
            );
        }
        let mechanism = if circuit == 1 && wanted == Wanted::Chosen {
            Mechanism::as_given(design)
        } else {
            Mechanism::new(design)
        };
        let circuits = &mechanism.circuits;
        among(
            circuits.len(),
            circuits.get(circuit - 1),
            mechanism.scales(),
            mechanism.solver().captions(),
        )
    }

    fn on(
        circuit: &Circuit,
        Scales { input, output }: Scales,
        [driver, follower]: [Caption; 2],
    ) -> Self {
        let angles = |landmark: &Landmark| {
            [
                driver.report(input, landmark.phi),
                follower.report(output, landmark.psi),
            ]
        };
        // The output of a suspension is often greatest where the input's range ends.
        let is_limit = |end: &&Landmark| {
            let mut limits = circuit.limits.into_iter().flatten();
            driver.has_range && limits.any(|limit| output.gap(limit, end.psi) < SAME_VALUE)
        };
        let middle = circuit.limits.map_or(0.0, |[low, high]| (low + high) / 2.0);
        Self {
            circuits: 1,
            crank_turns: circuit.crank_drives(),
            extremes: [false, true].map(|upper| {
                circuit
                    .extremes()
                    .chain(circuit.events(Event::End).filter(is_limit))
                    .find(|extreme| (extreme.psi > middle) == upper)
                    .map(angles)
            }),
            swing: circuit.swing().map(|swing| output.report_span(swing)),
            time_ratio: circuit.time_ratio(),
        }
    }
}

/// Every combination of the axes' values, the last axis changing fastest.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub design: Design,
    pub axes: Vec<Axis>,
    pub circuit: usize,
}

impl Grid {
    pub fn new(design: Design, axes: Vec<Axis>, circuit: usize) -> Result<Self> {
        let parameters = design.parameters();
        for (index, axis) in axes.iter().enumerate() {
            let parameter = &parameters[axis.parameter];
            parameter
                .measure
                .check(axis.from)
                .and(parameter.measure.check(axis.to))
                .map_err(|error| error.at(&parameter.name))?;
            if axes[..index]
                .iter()
                .any(|other| other.parameter == axis.parameter)
            {
                return Err(input_error!("sweep-varied-twice", name = parameter.name));
            }
        }
        let grid = Self {
            design,
            axes,
            circuit,
        };
        if !(1..=MOST_ROWS).contains(&grid.rows()) {
            return Err(input_error!("sweep-row-limit", most = MOST_ROWS));
        }
        Ok(grid)
    }

    pub fn rows(&self) -> u64 {
        self.axes
            .iter()
            .fold(1, |rows, axis| rows.saturating_mul(axis.count))
    }

    pub fn values(&self, row: u64) -> impl Iterator<Item = f64> {
        let mut stride = self.rows();
        self.axes.iter().map(move |axis| {
            stride /= axis.count;
            axis.value(row / stride % axis.count)
        })
    }

    pub fn design(&self, row: u64) -> Design {
        let mut design = self.design.clone();
        self.axes
            .iter()
            .zip(self.values(row))
            .for_each(|(axis, value)| design.set(axis.parameter, value));
        design
    }

    /// It may leave the other circuits uncounted.
    pub fn outcome(&self, row: u64) -> Outcome {
        Outcome::of(self.design(row), self.circuit, Wanted::Chosen)
    }

    pub fn counted_outcome(&self, row: u64) -> Outcome {
        Outcome::of(self.design(row), self.circuit, Wanted::Counted)
    }

    pub fn outcomes(&self) -> Vec<Outcome> {
        (0..self.rows())
            .into_par_iter()
            .map(|row| self.outcome(row))
            .collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Swing,
    TimeRatio,
}

impl Goal {
    pub fn of(self, outcome: &Outcome) -> Option<f64> {
        if self == Self::Swing {
            outcome.swing
        } else {
            outcome.time_ratio
        }
    }

    /// What messages select on.
    pub fn id(self) -> &'static str {
        match self {
            Self::Swing => "swing",
            Self::TimeRatio => "time-ratio",
        }
    }
}

/// The values of one dimension that give a wanted result, and the least and greatest result seen in its range.
#[derive(Clone, Debug, PartialEq)]
pub struct Solved {
    pub values: Vec<(f64, Outcome)>,
    pub reached: Option<[f64; 2]>,
}

/// The range in which a dimension is searched unless the user gives one.
pub fn usual_axis(mechanism: &Mechanism, parameter: usize) -> Axis {
    let size = mechanism.solver().size();
    let (from, to) = match mechanism.design.parameters()[parameter].measure {
        super::Measure::Link => (size / 500.0, 1.5 * size),
        super::Measure::Offset => (-size, size),
        super::Measure::Angle => (-180.0, 180.0),
        super::Measure::Stroke => (1.0, 359.0),
    };
    Axis {
        parameter,
        from,
        to,
        count: if mechanism.design.effort() == super::Effort::Search {
            121
        } else {
            4001
        },
    }
}

/// Scans the one axis of `grid` and refines each crossing. Values with a turning crank come first, the nearest to
/// the present one leading.
pub fn solve(grid: &Grid, goal: Goal, wanted: f64) -> Solved {
    let axis = grid.axes[0];
    let outcome = |value| {
        let mut design = grid.design.clone();
        design.set(axis.parameter, value);
        Outcome::of(design, grid.circuit, Wanted::Chosen)
    };
    let miss = |value| {
        goal.of(&outcome(value))
            .map_or(f64::NAN, |result| result - wanted)
    };
    let misses = grid
        .outcomes()
        .into_iter()
        .map(|outcome| goal.of(&outcome).map_or(f64::NAN, |result| result - wanted));
    let samples: Vec<roots::Sample> = (0..).map(|index| axis.value(index)).zip(misses).collect();
    let mut found = Vec::new();
    for (index, pair) in samples.windows(2).enumerate() {
        let (mut first, mut second) = if pair[0].1.is_nan() {
            (pair[1], pair[0])
        } else {
            (pair[0], pair[1])
        };
        // Results change fastest just before they cease to exist, so that edge is closed in on.
        for _ in 0..if second.1.is_nan() && !first.1.is_nan() {
            40
        } else {
            0
        } {
            let middle = (first.0 + second.0) / 2.0;
            let middle = (middle, miss(middle));
            if middle.1 * first.1 > 0.0 {
                first = middle
            } else {
                second = middle
            }
        }
        if first.1 * second.1 <= 0.0 {
            found.push(roots::bracketed(miss, first, second));
        } else if let Some(before) = index.checked_sub(1).map(|before| samples[before]) {
            // A time ratio of 1 is touched, never crossed.
            let rise = before.1.abs().max(pair[1].1.abs()) - pair[0].1.abs();
            if pair[0].1.abs() < before.1.abs().min(pair[1].1.abs()).min(rise)
                && before.1 * pair[0].1 > 0.0
            {
                let valley =
                    roots::minimum(|value| miss(value) * before.1.signum(), before.0, pair[1].0).0;
                let valley = (valley, miss(valley));
                found.extend([before, pair[1]].map(|end| roots::bracketed(miss, end, valley)));
            }
        }
    }
    // A jump from one circuit to another also changes the sign, but is no solution.
    found.retain(|value| miss(*value).abs() <= GOAL_MET * wanted);
    found.dedup_by(|a, b| (*a - *b).abs() <= GOAL_MET * (axis.to - axis.from).abs());
    let present = grid.design.parameters()[axis.parameter].value;
    let mut values: Vec<(f64, Outcome)> = found
        .into_iter()
        .map(|value| (value, outcome(value)))
        .collect();
    values.sort_by(|a, b| {
        b.1.crank_turns
            .cmp(&a.1.crank_turns)
            .then((a.0 - present).abs().total_cmp(&(b.0 - present).abs()))
    });
    let results = || {
        samples
            .iter()
            .map(|sample| sample.1 + wanted)
            .filter(|result| !result.is_nan())
    };
    Solved {
        values,
        reached: results()
            .reduce(f64::min)
            .zip(results().reduce(f64::max))
            .map(Into::into),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::family::tests::{example, random_design};
    use crate::family::{five_link, four_bar, rssr};

    #[test]
    fn a_closed_form_gives_alone_the_circuit_that_it_gives_among_all() {
        let mut rng = fastrand::Rng::with_seed(16);
        let forms = [
            &five_link::FORM,
            &five_link::FORM,
            &rssr::FORM,
            &four_bar::FORM,
        ];
        let mut compared = 0;
        for case in 0..6000 {
            let design = random_design(&mut rng, forms[case % 4], case);
            let all = Mechanism::new(design.clone().into()).circuits;
            for index in 0..=all.len() {
                let (count, alone) = two_pivot::ranked_circuit(&design.geometry(), index);
                let alone = alone
                    .map(|circuit| Outcome::on(&circuit, Scales::default(), Default::default()));
                let among = (all.get(index))
                    .map(|circuit| Outcome::on(circuit, Scales::default(), Default::default()));
                assert_eq!((count, alone), (all.len(), among), "{design:?}");
            }
            compared += all.len();
        }
        assert!(compared > 6000, "{compared}");
    }

    #[test]
    fn a_multibody_comes_to_the_same_without_its_other_circuits() {
        let design = example("stephenson").design;
        let counted = Outcome::of(design.clone(), 1, Wanted::Counted);
        let chosen = Outcome::of(design, 1, Wanted::Chosen);
        assert!(counted.circuits > 1);
        assert_eq!(
            chosen,
            Outcome {
                circuits: 1,
                ..counted
            }
        );
    }
}
