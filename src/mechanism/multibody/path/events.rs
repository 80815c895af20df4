//! What happens along a path: branches meet, the input turns back, an output stops.

use super::{Path, Station};
use crate::geometry::roots::{self, Sample};
use crate::geometry::tolerance::multibody::{
    AT_END, AT_REST, BEFORE_END, BRANCHES_MEET, CONVERGED, DEAD_POINT, RATE_NOISE,
};
use crate::mechanism::multibody::layout::Layout;
use crate::mechanism::multibody::linear::LeastSquares;
use crate::mechanism::multibody::model::Model;
use crate::mechanism::multibody::quantity::Quantity;
use crate::mechanism::{Event, Node, Spot};

impl Station {
    /// The first two derivatives of a quantity's reading along the path.
    pub fn rates_of(&self, model: &Model, quantity: &Quantity) -> [f64; 2] {
        let motions = match quantity.freedom() {
            Some(_) => Vec::new(),
            None => self.layout.link_motions(model, &self.rates),
        };
        quantity.rates(&self.layout, &self.rates, &motions)
    }
}

/// A quantity along a path.
struct Course<'a> {
    quantity: &'a Quantity,
    /// At the start of each step and at the end of the last, with no jump of a whole turn.
    readings: Vec<f64>,
    rests: bool,
}

impl Course<'_> {
    fn value(&self, along: f64, layout: &Layout) -> f64 {
        self.quantity.shown(if self.rests {
            self.readings[0]
        } else {
            (self.quantity).read_near(layout, self.readings[along as usize])
        })
    }
}

impl Path {
    fn factors(&self, model: &Model, along: f64) -> LeastSquares {
        let (step, share) = self.locate(along.rem_euclid(self.steps.len() as f64));
        let layout = step.rough(model, share);
        let across = step.across(&layout, share);
        step.equations(model, &across).linearize(layout).factors
    }

    /// Searches each valley of the Jacobian's determinant for a zero.
    pub(super) fn find_meetings(&mut self, model: &Model) {
        let count = self.steps.len();
        let height = |along: f64| self.factors(model, along).log_volume();
        let heights: Vec<f64> = (0..count).map(|index| height(index as f64)).collect();
        let is_valley = |index: &usize| {
            let [before, after] = [count - 1, 1].map(|ahead| heights[(index + ahead) % count]);
            let here = heights[*index];
            // Next to a zero the determinant is at most about half of the greater neighbour.
            here < before && here <= after && here < before.max(after) - 0.4
        };
        let floor = |index: usize| roots::minimum(height, index as f64 - 1.0, index as f64 + 1.0).0;
        let singular = BRANCHES_MEET + 10.0 * self.misfit;
        let meetings = (0..count)
            .filter(|index| is_valley(index) && !self.ends.contains(index))
            .map(|index| floor(index).rem_euclid(count as f64))
            .filter(|along| self.factors(model, *along).least_singular_value() < singular);
        self.meetings = meetings.collect();
        for meeting in &self.meetings {
            for ahead in [count - 1, 0, 1] {
                self.steps[(*meeting as usize + ahead) % count].near_meeting = true;
            }
        }
    }

    fn course<'a>(&self, quantity: &'a Quantity, knots: &[Station]) -> Course<'a> {
        let mut readings = vec![quantity.read(&knots[0].layout)];
        for knot in &knots[1..] {
            readings.push(quantity.read_near(&knot.layout, readings[readings.len() - 1]));
        }
        let still = AT_REST + 10.0 * self.misfit;
        Course {
            quantity,
            rests: (readings.iter()).all(|reading| (reading - readings[0]).abs() < still),
            readings,
        }
    }

    /// Where a quantity turns back, other than at an end of the path.
    fn reversals(&self, model: &Model, course: &Course, knots: &[Station]) -> Vec<f64> {
        if course.rests {
            return Vec::new();
        }
        let count = self.steps.len();
        let rate = |station: &Station| station.rates_of(model, course.quantity)[0];
        let mut samples: Vec<Sample> = Vec::new();
        for (index, knot) in knots[..count].iter().enumerate() {
            if self.ends.contains(&index) {
                samples.push((index as f64 - BEFORE_END, -rate(knot)));
            }
            samples.push((index as f64, rate(knot)));
        }
        let noise = RATE_NOISE + 10.0 * self.misfit;
        let rate_at = |along: f64| rate(&self.station(model, along));
        let mut found = roots::sign_changes(rate_at, &samples, count as f64, noise);
        let is_end = |along: &f64| {
            (along - along.round()).abs() < AT_END
                && self.ends.contains(&(along.round() as usize % count))
        };
        found.retain(|along| !is_end(along));
        found
    }

    /// The nodes of the path for one output; with none, ψ rests at 0.
    /// A quantity that rests has no stops, and reads the same throughout.
    pub fn nodes(&self, model: &Model, output: Option<&Quantity>) -> Vec<Node> {
        let knot = |index: usize| {
            let (step, share) = self.locate(index as f64);
            // An end may lie within a step that was cut short, where the interpolant is not exact.
            if self.ends.contains(&index) {
                step.station(model, share)
            } else {
                step.interpolated(model, share)
            }
        };
        let mut knots: Vec<Station> = (0..self.steps.len()).map(knot).collect();
        knots.push(self.station(model, self.steps.len() as f64));
        let input = self.course(&model.inputs[0], &knots);
        let output = output.map(|output| self.course(output, &knots));
        let node = |along: f64, layout: &Layout, event| Node {
            along,
            phi: input.value(along, layout),
            psi: (output.as_ref()).map_or(0.0, |output| output.value(along, layout)),
            event,
        };
        let at_knot = |(index, knot): (usize, &Station)| {
            let is_end = self.ends.contains(&index);
            let event = if is_end { Event::End } else { Event::Nothing };
            node(index as f64, &knot.layout, event)
        };
        let stops = (output.iter()).flat_map(|output| self.reversals(model, output, &knots));
        let dead_points = self.reversals(model, &input, &knots).into_iter();
        let events = (stops.map(|along| (along, Event::Stationary(None))))
            .chain(dead_points.map(|along| (along, Event::DeadPoint)))
            .chain(
                self.meetings
                    .iter()
                    .map(|&along| (along, Event::ChangePoint)),
            )
            .map(|(along, event)| node(along, &self.station(model, along).layout, event));
        let mut nodes: Vec<Node> = knots
            .iter()
            .enumerate()
            .map(at_knot)
            .chain(events)
            .collect();
        nodes.sort_by(|a, b| a.along.total_cmp(&b.along));
        nodes
    }

    /// The station at a spot between two of the path's nodes.
    pub fn station_at(&self, model: &Model, spot: &Spot) -> Station {
        let (step, from) = self.locate(spot.from.along);
        let to = from + (spot.to.along - spot.from.along);
        if !spot.crank_moves {
            return step.station(model, from + spot.share * (to - from));
        }
        let input = &model.inputs[0];
        let target = input.reading_for(spot.phi);
        let excess = |share: f64| match input.freedom() {
            Some((_, freedom)) => step.curve.coordinate(freedom, share) - target,
            None => input.read_near(&step.rough(model, share), target) - target,
        };
        // Next to a dead point the small error of the interpolant would move the root far.
        let ends = [(from, spot.from), (to, spot.to)]
            .map(|(share, node)| (share, input.reading_for(node.phi) - target));
        let [first, last] = ends.map(|(share, exact)| exact - excess(share));
        let mended =
            |share: f64| excess(share) + first + (last - first) * (share - from) / (to - from);
        let share = roots::bracketed(mended, ends[0], ends[1]);
        // How far along the path the input is still to go.
        let shortfall = |station: &Station| {
            let [rate, _] = station.rates_of(model, input);
            let short = target - input.read_near(&station.layout, target);
            if rate.abs() > DEAD_POINT {
                short / rate
            } else {
                0.0
            }
        };
        let mut station = step.station(model, share);
        if shortfall(&station).abs() > CONVERGED {
            let share = share + shortfall(&station) / step.curve.derivative(1, share).norm();
            station = step.station(model, share.clamp(from, to));
        }
        let rest = shortfall(&station);
        if rest.abs() < CONVERGED + self.misfit {
            station.layout = (station.layout).moved(model, &(&station.rates.first * rest));
        }
        station
    }
}
