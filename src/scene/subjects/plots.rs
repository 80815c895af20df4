//! Plots over one cycle: ψ, its two derivatives and the pressure angle.

use crate::document::{Readout, Subject};
use crate::error::Result;
use crate::geometry::tolerance::motion::{LEVEL_CURVE, SAME_VALUE};
use crate::geometry::{V3, join, runs_where};
use crate::language::t;
use crate::mechanism::{Circuit, Event, Landmark, Pose, Scale};
use crate::numbers::{fixed, listed, range, typeset};
use crate::scene::linkage::landmark_name;
use crate::scene::{Chart, ChartAxis, ChartMark, Mark, Request, Role, Text};

/// How positions that run on without wrapping are put on an axis.
#[derive(Clone, Copy)]
struct Track {
    scale: Scale,
    shift: f64,
    /// The link turns fully, so the curve leaves at one edge and comes back at the other.
    wraps: bool,
    signed: bool,
}

impl Track {
    fn new(readout: &Readout, range: Option<[f64; 2]>) -> Self {
        let scale = readout.scale;
        let range =
            range.filter(|[low, high]| scale != Scale::Angle || high - low < std::f64::consts::TAU);
        let shift = range.map_or(0.0, |[low, _]| scale.report(low) - scale.report_span(low));
        // An angle that swings a little about zero, such as a camber, reads better as −5° than as 355°.
        let is_signed = |range: [f64; 2]| {
            let [low, high] = range.map(|end| scale.report_span(end) + shift);
            let is_about_zero = (330.0..360.0).contains(&low) && (360.0..390.0).contains(&high);
            scale == Scale::Angle && (is_about_zero || readout.is_signed && low > 180.0)
        };
        let signed = range.is_some_and(is_signed);
        Self {
            scale,
            shift: if signed { shift - 360.0 } else { shift },
            wraps: range.is_none(),
            signed,
        }
    }

    fn running(&self, value: f64) -> f64 {
        self.scale.report_span(value) + self.shift
    }

    fn shown(&self, value: f64) -> f64 {
        if self.wraps {
            self.scale.report(value)
        } else {
            self.running(value)
        }
    }

    /// `margin` is the share of the range that is added at each end.
    fn axis(&self, readout: &Readout, margin: f64, range: Option<[f64; 2]>) -> ChartAxis {
        let circular = self.scale == Scale::Angle && !self.signed;
        let range = range.filter(|_| !self.wraps).map_or([0.0, 360.0], |range| {
            padded(range.map(|value| self.running(value)), margin)
        });
        ChartAxis {
            title: readout.axis_title().into(),
            range,
            circular,
        }
    }
}

fn padded([low, high]: [f64; 2], share: f64) -> [f64; 2] {
    let margin = if high - low > LEVEL_CURVE * high.abs().max(SAME_VALUE) {
        share * (high - low)
    } else {
        (0.1 * high.abs()).max(1.0)
    };
    [low - margin, high + margin]
}

struct Plot<'a> {
    circuit: &'a Circuit,
    show: Subject,
    tracks: [Track; 2],
}

impl<'a> Plot<'a> {
    fn new(request: &Request<'a>, show: Subject) -> Result<Self> {
        let circuit = request.mechanism.circuit(request.view.circuit)?;
        let [input, output] = request.document.readouts(request.mechanism);
        let input_range = (circuit.crank_turns == 0).then(|| circuit.input_range());
        Ok(Self {
            circuit,
            show,
            tracks: [
                Track::new(&input, input_range),
                Track::new(&output, circuit.limits),
            ],
        })
    }

    fn value(&self, pose: &Pose, place: fn(&Track, f64) -> f64) -> Option<[f64; 2]> {
        let y = match self.show {
            Subject::Dpsi => pose.rates.finite()?[0],
            Subject::D2psi => pose.rates.finite()?[1],
            Subject::Pressure => pose.pressure_angle?.to_degrees(),
            _ => place(&self.tracks[1], pose.psi),
        };
        Some([place(&self.tracks[0], pose.phi), y])
    }
}

/// Where a pose is on the plot.
#[cfg(feature = "viewer")]
pub fn place(request: &Request, show: Subject, pose: &Pose) -> Option<[f64; 2]> {
    Plot::new(request, show)
        .ok()?
        .value(pose, Track::shown)
        .filter(|_| pose.closes())
}

/// The pieces of `path` that lie in the chart, as it is shifted by whole turns along the axes that wrap.
fn wrapped(path: &[V3], ranges: [[f64; 2]; 2], wraps: [bool; 2]) -> Vec<Vec<V3>> {
    let mut pieces = vec![path.to_vec()];
    for axis in 0..2 {
        let turns = |point: &V3| {
            if wraps[axis] {
                (point[axis] / 360.0).floor() as i32
            } else {
                0
            }
        };
        let shifts =
            path.iter().map(turns).min().unwrap_or(0)..=path.iter().map(turns).max().unwrap_or(0);
        let shifted = |piece: &Vec<V3>, turns: i32| {
            piece
                .iter()
                .map(|point| point - V3::ith(axis, 360.0 * f64::from(turns)))
                .collect::<Vec<_>>()
        };
        let copies: Vec<Vec<V3>> = pieces
            .iter()
            .flat_map(|piece| shifts.clone().map(|turns| shifted(piece, turns)))
            .collect();
        let above = copies
            .iter()
            .flat_map(|copy| runs_where(copy, |point| point[axis] - ranges[axis][0]));
        pieces = above
            .flat_map(|run| runs_where(&run, |point| ranges[axis][1] - point[axis]))
            .collect();
    }
    pieces
}

pub fn chart(request: &Request, show: Subject) -> Result<Chart> {
    const SAMPLES: usize = 720;
    let plot = Plot::new(request, show)?;
    let mechanism = request.mechanism;
    let circuit = plot.circuit;
    let [input, output] = plot.tracks;
    let [across, up] = request.document.readouts(mechanism);
    // The curve is steepest at dead points, so samples crowd towards them.
    let near_dead = circuit.dead_points().flat_map(|dead| {
        (1..24).flat_map(move |i| {
            [-1.0, 1.0].map(|side| dead.time + side * (f64::from(i) / 240.0).powi(2))
        })
    });
    let landmarks = circuit
        .landmarks
        .iter()
        .map(|landmark| landmark.time)
        .chain(near_dead)
        .map(|time| time.rem_euclid(1.0));
    let mut times: Vec<f64> = (0..=SAMPLES)
        .map(|i| i as f64 / SAMPLES as f64)
        .chain(landmarks)
        .collect();
    times.sort_by(f64::total_cmp);
    let poses: Vec<Pose> = times
        .iter()
        .map(|time| mechanism.pose(circuit, *time))
        .collect();

    let y = match show {
        Subject::Dpsi | Subject::D2psi => {
            let rates = mechanism
                .cycle(circuit, 360)
                .filter_map(|pose| plot.value(&pose, Track::shown));
            let mut values: Vec<f64> = rates.map(|point| point[1]).chain([0.0]).collect();
            values.sort_by(f64::total_cmp);
            let skip = if circuit.dead_points().next().is_some() {
                values.len() / 12
            } else {
                0
            };
            let [name, unit] = &up.derivatives(&across)[usize::from(show == Subject::D2psi)];
            let title = format!("{name} ({unit})");
            ChartAxis {
                title: title.into(),
                range: padded(
                    [
                        values[skip].min(0.0),
                        values[values.len() - 1 - skip].max(0.0),
                    ],
                    0.14,
                ),
                circular: false,
            }
        }
        Subject::Pressure => ChartAxis {
            title: t!("chart-pressure-angle").into(),
            range: [0.0, 90.0],
            circular: true,
        },
        _ => output.axis(&up, 0.14, circuit.limits),
    };
    let mut chart = Chart::new(input.axis(&across, 0.04, Some(circuit.input_range())), y);
    let wraps = [input.wraps, output.wraps && show == Subject::Psi];
    let mut runs: Vec<Vec<V3>> = vec![Vec::new()];
    for pose in &poses {
        let (point, last) = (
            plot.value(pose, Track::running),
            runs.last().and_then(|run| run.last()).copied(),
        );
        let Some(point) = point.map(|[x, y]| V3::new(x, y, 0.0)) else {
            runs.push(Vec::new());
            continue;
        };
        let turns = |axis: usize| {
            last.filter(|_| wraps[axis]).map_or(0.0, |last| {
                ((last[axis] - point[axis]) / 360.0).round() * 360.0
            })
        };
        runs.last_mut()
            .into_iter()
            .for_each(|run| run.push(point + V3::new(turns(0), turns(1), 0.0)));
    }
    let pieces = runs
        .iter()
        .flat_map(|run| wrapped(run, [chart.x.range, chart.y.range], wraps))
        .collect();
    chart.paths = join(pieces, 0.0)
        .iter()
        .map(|path| path.iter().map(|point| [point.x, point.y]).collect())
        .collect();
    chart.times = poses
        .iter()
        .zip(&times)
        .filter_map(|(pose, time)| Some((plot.value(pose, Track::shown)?, *time)))
        .collect();
    if show == Subject::Pressure && chart.paths.is_empty() {
        chart.notes.push(t!("chart-no-pressure-angle").to_owned());
    }
    mark_landmarks(request, &plot, &mut chart);
    Ok(chart)
}

fn mark_landmarks(request: &Request, plot: &Plot, chart: &mut Chart) {
    let mechanism = request.mechanism;
    let circuit = plot.circuit;
    let mut readouts = request.document.readouts(mechanism);
    for (readout, track) in readouts.iter_mut().zip(plot.tracks) {
        readout.is_signed |= track.signed;
    }
    let [input, output] = readouts;
    let at = |time| plot.value(&mechanism.pose(circuit, time), Track::shown);
    for dwell in &circuit.dwells {
        let Landmark { time, phi, psi, .. } = dwell.start;
        let range = range(&input.value(phi, 2), &input.value(dwell.end_phi, 2));
        let label = Text::from(t!("chart-dwell", psi = output.value(psi, 2))).line(range);
        let label = (plot.show == Subject::Psi).then_some(label);
        for (time, label) in [(time, label), (time + dwell.duration, None)] {
            let mark = |at| ChartMark {
                at,
                role: Role::Ink,
                mark: Mark::Ring,
                label,
            };
            chart.marks.extend(at(time).map(mark));
        }
    }
    for landmark in &circuit.landmarks {
        let (role, mark) = match landmark.event {
            Event::Stationary(stop) => (stop.into(), Mark::of(stop.into())),
            Event::Dwell => continue,
            Event::DeadPoint => (Role::Warning, Mark::Cross),
            _ => (Role::Ink, Mark::Ring),
        };
        let label = match landmark.event {
            _ if plot.show != Subject::Psi => None,
            Event::Stationary(_) if landmark.extreme => {
                let place = [input.value(landmark.phi, 2), output.value(landmark.psi, 2)];
                let angles = format!("({})", listed(&place.map(typeset)));
                Some(Text::from(landmark_name(circuit, landmark)).line(angles))
            }
            Event::DeadPoint => Some(t!("event-dead-point").into()),
            Event::ChangePoint => Some(t!("event-branch-point").into()),
            _ => None,
        };
        match at(landmark.time) {
            Some(at) if (chart.y.range[0]..=chart.y.range[1]).contains(&at[1]) => {
                chart.marks.push(ChartMark {
                    at,
                    role,
                    mark,
                    label,
                })
            }
            _ if landmark.event == Event::DeadPoint => {
                chart.uprights.push(plot.tracks[0].shown(landmark.phi))
            }
            _ => {}
        }
    }
    if !chart.uprights.is_empty() {
        chart.notes.push(t!("chart-unbounded").to_owned());
    }
    if let Some((time, worst)) = mechanism
        .worst_pressure_angle(circuit)
        .filter(|_| plot.show == Subject::Pressure)
    {
        let label = Some(t!("chart-worst", angle = fixed(worst.to_degrees(), 2)).into());
        chart.marks.extend(at(time).map(|at| ChartMark {
            at,
            role: Role::Ink,
            mark: Mark::Dot,
            label,
        }));
    }
}
