//! A loop's circuits and poses, from the paths that the search found.

use super::design::{self, ChainDesign, Port};
use super::model::{self, Layout, Model, Motion, State};
use super::path::Path;
use super::rates::{self, ChainRates};
use super::search::{self, LOOSE, Mobility, STARTS};
use crate::geometry::{V3, roots};
use crate::mechanism::pose::UNBOUNDED_RATE;
use crate::mechanism::{
    Circuit, Event, JointKind, JointPose, LinkPoint, Node, Point, Pose, Rates, Scale, Scales,
    Skeleton, Solver, Spot,
};
use crate::numbers::significant;

#[derive(Debug)]
pub struct Chain {
    pub(super) design: ChainDesign,
    pub(super) model: Model,
    search: search::Search,
}

impl Chain {
    pub fn solve(design: &ChainDesign) -> (Self, Vec<Circuit>) {
        let model = Model::new(design);
        let chain = Self {
            design: design.clone(),
            search: search::search(&model),
            model,
        };
        let circuit = |(index, path)| Circuit::new(index, chain.nodes(path), chain.scales());
        let circuits = chain.search.paths.iter().enumerate().map(circuit).collect();
        (chain, circuits)
    }

    pub fn mobility(&self) -> Option<Mobility> {
        self.search.mobility
    }

    /// The Grübler–Kutzbach count for one spatial loop.
    pub fn counted_mobility(&self) -> i64 {
        self.model.freedoms as i64 - 6
    }

    /// The greatest closure error on any circuit; with no circuit, the least that the search reached.
    pub fn residual(&self) -> f64 {
        self.search
            .paths
            .iter()
            .map(|path| path.residual)
            .reduce(f64::max)
            .unwrap_or(self.search.best.0)
    }

    pub fn gave_up(&self) -> bool {
        self.search.gave_up
    }

    /// The input and the output in the user's units.
    fn readings(&self, state: &State) -> [f64; 2] {
        let ports = [self.design.input, self.design.output];
        [0, 1].map(
            |which| match (state.values[self.model.ports[which]], ports[which]) {
                (
                    slide,
                    Port {
                        slides: true, zero, ..
                    },
                ) => slide * self.model.unit - zero,
                (turn, Port { zero, .. }) => turn - zero.to_radians(),
            },
        )
    }

    fn nodes(&self, path: &Path) -> Vec<Node> {
        let node = |along, state: &State, event| {
            let [phi, psi] = self.readings(state);
            Node {
                along,
                phi,
                psi,
                event,
            }
        };
        let step = |along: f64| &path.steps[along as usize];
        let (count, mut nodes) = (path.steps.len() as f64, Vec::new());
        for (index, step) in path.steps.iter().enumerate() {
            nodes.push(node(
                index as f64,
                &step.state,
                if step.event == Event::End {
                    Event::End
                } else {
                    Event::Nothing
                },
            ));
            if step.event == Event::ChangePoint {
                nodes.push(node(
                    index as f64 + 0.5,
                    &step.predict(&self.model, 0.5),
                    step.event,
                ));
            }
        }
        nodes.push(node(count, &path.end, Event::Nothing));
        for (port, event) in self
            .model
            .ports
            .into_iter()
            .zip([Event::DeadPoint, Event::Stationary(None)])
        {
            let samples: Vec<roots::Sample> = (0..)
                .map(f64::from)
                .zip(path.steps.iter().map(|step| step.tangent[port]))
                .collect();
            let rate = |along: f64| {
                step(along)
                    .tangent_at(&self.model, along.fract())
                    .map_or(0.0, |tangent| tangent[port])
            };
            let at_an_end = |along: &f64| {
                (along - along.round()).abs() < 1e-6
                    && step(along.round() % count).event == Event::End
            };
            let turns = roots::sign_changes(rate, &samples, count, 1e-10 + 100.0 * path.residual);
            let turns = turns.into_iter().filter(|along| !at_an_end(along));
            nodes.extend(turns.map(|along| {
                node(
                    along,
                    &step(along).at(&self.model, along.fract()).state,
                    event,
                )
            }));
        }
        nodes.sort_by(|a, b| a.along.total_cmp(&b.along));
        nodes
    }

    /// `place` is the path that the state is on, with the idle motions there.
    fn pose_of(&self, state: &State, layout: &Layout, place: Option<(&Path, &[Motion])>) -> Pose {
        let (model, Scales { input, output }) = (&self.model, self.scales());
        let found = place.and_then(|(_, idle)| {
            ChainRates::new(layout, &model.unit_motion(model.ports[0]), idle)
        });
        let found = found.filter(|rates| rates.first.amax() < UNBOUNDED_RATE);
        let per_input = |unit: f64| [unit / input.unit(), unit / input.unit().powi(2)];
        let rates = match &found {
            Some(rates) => {
                let [first, second] = per_input(output.unit());
                Rates::Finite([
                    rates.first[model.ports[1]] * first,
                    rates.second[model.ports[1]] * second,
                ])
            }
            None if place.is_some() => Rates::Unbounded,
            None => Rates::Undecided,
        };
        let scaled = |frame: &model::Frame| {
            model::Frame::from_parts(
                (frame.translation.vector * model.unit).into(),
                frame.rotation,
            )
        };
        let joint = |index: usize| {
            let (theta, d) = model.joint_values(index, state);
            let stroke = place
                .map_or([d; 2], |(path, _)| path.strokes[index])
                .map(|end| end * model.unit);
            let axis = layout.before(index).rotation * V3::z();
            let axis_rates = found.as_ref().map(|rates| {
                let carrier = rates.link_motion(layout, model.links[index].freedoms.start);
                let [tip, tail] = [axis, V3::zeros()].map(|end| rates::point_rates(&carrier, &end));
                [0, 1].map(|order| (tip[order] - tail[order]) * per_input(1.0)[order])
            });
            JointPose {
                theta,
                axis_rates,
                d: d * model.unit,
                stroke,
                frame: scaled(&layout.frames[index]),
            }
        };
        let joints: Vec<JointPose> = (0..model.links.len()).map(joint).collect();
        // A point is carried by the freedoms before it; those of the frame are exactly at rest.
        let point = |name: String, at, carried_by: usize| {
            let moved = |rates: &ChainRates| {
                let ([first, second], [by_first, by_second]) = (
                    rates::point_rates(&rates.link_motion(layout, carried_by), &(at / model.unit)),
                    per_input(model.unit),
                );
                [first * by_first, second * by_second]
            };
            Point {
                name,
                at,
                rates: if carried_by.is_multiple_of(model.freedoms) {
                    Some(Default::default())
                } else {
                    found.as_ref().map(moved)
                },
            }
        };
        let at_joint = |(index, link): (usize, &model::Link)| {
            let on_frame = index + 1 == model.links.len() && !link.kind.slides();
            point(
                design::joint_name(index),
                scaled(&layout.before(index)).translation.vector,
                if on_frame { 0 } else { link.freedoms.start },
            )
        };
        let on_link = |rider: &LinkPoint| {
            let at = joints[rider.link]
                .frame
                .transform_point(&rider.at.into())
                .coords;
            point(rider.name.clone(), at, model.links[rider.link].freedoms.end)
        };
        let points = model
            .links
            .iter()
            .enumerate()
            .map(at_joint)
            .chain(self.design.points.iter().map(on_link))
            .collect();
        let [phi, psi] = self.readings(state);
        let pressure_angle = rates::pressure_angle(
            model,
            layout,
            [self.design.input.joint, self.design.output.joint],
        );
        Pose {
            phi,
            psi,
            rates,
            points,
            joints,
            pressure_angle,
        }
    }
}

impl Solver for Chain {
    fn size(&self) -> f64 {
        let links: f64 = self
            .design
            .rows
            .iter()
            .map(|row| row.numbers[0].hypot(row.numbers[2]))
            .sum();
        (0.8 * links).clamp(2.0 * self.model.unit, 3.5 * self.model.unit)
    }

    fn pose(&self, spot: &Spot) -> Pose {
        let (model, path @ Path { steps, .. }) = (&self.model, &self.search.paths[spot.path]);
        let index = (spot.from.along as usize).min(steps.len() - 1);
        let (step, input, start) = (&steps[index], model.ports[0], index as f64);
        let rough = spot.along() - start;
        // Away from dead points and crossings, the input itself says where to stop; else the step is searched.
        let closed = if step.tangent[input].abs() > 0.1 && step.event != Event::ChangePoint {
            let mut state = step.predict(model, rough);
            let short = (spot.phi - self.readings(&state)[0]) / self.scales().input.unit();
            model.advance(&mut state, &(&step.tangent * (short / step.tangent[input])));
            model.close(state, &model.unit_motion(input), &step.idle)
        } else if spot.crank_moves {
            let miss = |share| self.readings(&step.at(model, share).state)[0] - spot.phi;
            let [from, to] =
                [spot.from, spot.to].map(|node| (node.along - start, node.phi - spot.phi));
            step.at(model, roots::bracketed(miss, from, to))
        } else {
            step.at(model, rough)
        };
        Pose {
            phi: spot.phi,
            ..self.pose_of(&closed.state, &closed.layout, Some((path, &step.idle)))
        }
    }

    fn open_pose(&self, _phi: f64) -> Pose {
        let state = &self.search.best.1;
        Pose {
            psi: f64::NAN,
            ..self.pose_of(state, &self.model.lay_out(state), None)
        }
    }

    fn skeleton(&self, pose: &Pose) -> Skeleton {
        self.bars_and_joints(pose)
    }

    fn as_drawn(&self, pose: Pose) -> Pose {
        self.with_stand_offs(pose)
    }

    fn why_it_cannot_move(&self) -> String {
        let (counted, residual) = (self.counted_mobility(), significant(self.residual(), 2));
        match self.mobility().map(|mobility| mobility.driven()) {
            None if counted < 1 => format!(
                "the chain does not close: the least error from {STARTS} random starts is {residual}, against a tolerance of {LOOSE:e}. \
                 Its joints have {} freedoms where a general loop needs 7, so it closes and moves only with special dimensions",
                self.model.freedoms
            ),
            None => format!(
                "the chain does not close: the least error from {STARTS} random starts is {residual} of its longest link. Check the lengths and twists"
            ),
            Some(0) => format!(
                "the chain closes but is rigid: it has no freedom that moves the input or the output (Grübler–Kutzbach count {counted}). Add a joint or a freedom"
            ),
            Some(1) => format!(
                "the chain closes but does not go round within the tolerance of {LOOSE:e}: it is rigid or only shaky (Grübler–Kutzbach count {counted})"
            ),
            Some(driven) => format!(
                "the chain is under-driven: it has {driven} freedoms besides idle ones, and one input cannot decide its motion. Take away {}",
                driven - 1
            ),
        }
    }

    fn is_planar(&self) -> bool {
        self.design.rows.iter().all(|row| {
            row.kind == JointKind::Revolute
                && row.numbers[1] % 180.0 == 0.0
                && row.numbers[2] == 0.0
        })
    }

    fn scales(&self) -> Scales {
        let scale = |port: Port| {
            if port.slides {
                Scale::Length(self.model.unit)
            } else {
                Scale::Angle
            }
        };
        Scales {
            input: scale(self.design.input),
            output: scale(self.design.output),
        }
    }
}
