//! A linkage with its circuits, in the terms that all families share.

use super::joint::Joint;
use super::layout::{Layout, Rates as JointRates};
use super::linkage::Linkage;
use super::mobility::{Fault, Mobility, Precision};
use super::model::{Model, Source};
use super::path::Station;
use super::progress::Progress;
use super::quantity::{Dimension, Quantity};
use super::screw::{self, Frame, LinkMotion};
use super::search::{Circuits, Search};
use crate::geometry::V3;
use crate::geometry::tolerance::multibody::{DEAD_POINT, SAME_ASSEMBLY};
use crate::mechanism::{
    Assemblies, Circuit, JointKind, JointPose, Output, Point, Pose, Rates, Scale, Scales, Spot,
};

#[derive(Debug)]
pub struct Movement {
    pub linkage: Linkage,
    found: Circuits,
}

impl Movement {
    /// With `progress` it searches for all circuits, and without it follows only the given one.
    pub fn new(model: Model, progress: Option<&Progress>) -> Self {
        let linkage = Linkage::new(model);
        // Rows may close in several ways that differ in their mobility, so each way is tried.
        let is_worth_a_search = match linkage.model.source {
            // One freedom too many may be that of a double circuit.
            Source::Coordinates => {
                let inputs = linkage.model.inputs.len();
                (inputs..=inputs + 1).contains(&linkage.survey.freedoms.moving.len())
            }
            Source::Rows => linkage.survey.mobility(&linkage.model).is_some(),
        };
        let mut found = Circuits::default();
        if is_worth_a_search {
            let mut search = Search::new(&linkage);
            let given_moves =
                !search.found.paths.is_empty() || linkage.model.source == Source::Rows;
            // The assemblies of a double circuit's mechanism are known only from its circuits.
            let unwatched = Progress::default();
            let progress = progress.or(linkage.survey.fault(&linkage.model).map(|_| &unwatched));
            if let Some(progress) = progress.filter(|_| given_moves) {
                search.find_the_rest(progress.whole());
            }
            found = search.found;
        }
        let mut movement = Self { linkage, found };
        let is_faulty =
            movement.model().source == Source::Coordinates && movement.fault().is_some();
        if is_faulty
            && movement
                .circuits()
                .iter()
                .all(|circuit| circuit.travel == 0.0)
        {
            movement.found.paths.clear();
        }
        movement
    }

    pub fn model(&self) -> &Model {
        &self.linkage.model
    }

    pub fn mobility(&self) -> Option<Mobility> {
        self.linkage.survey.mobility(self.model())
    }

    pub fn fault(&self) -> Option<Fault> {
        self.linkage.survey.fault(self.model())
    }

    /// The misfit at which rounded dimensions jammed, if that left no circuit.
    pub fn jammed(&self) -> Option<f64> {
        self.found.jammed.filter(|_| self.found.paths.is_empty())
    }

    /// It moves only because a misfit is allowed.
    pub fn is_rounded(&self) -> bool {
        self.linkage.survey.precision.is_rounded()
    }

    /// The closure error allowed.
    pub fn tolerance(&self) -> f64 {
        match self.mobility() {
            Some(mobility) if mobility.redundant == 0 => self.linkage.survey.precision.misfit,
            _ => Precision::loosest(self.model()).misfit,
        }
    }

    /// The greatest closure error on any circuit; with no circuit, the least that was reached.
    pub fn residual(&self) -> f64 {
        let misfits = self.found.paths.iter().map(|path| path.misfit);
        misfits
            .reduce(f64::max)
            .unwrap_or_else(|| self.linkage.start().misfit())
    }

    /// Some circuit was met that was not followed all the way round.
    pub fn gave_up(&self) -> bool {
        self.found.gave_up
    }

    pub fn scale_of(&self, quantity: &Quantity) -> Scale {
        match quantity.dimension {
            Dimension::Length => Scale::Length(self.model().unit),
            _ => Scale::Angle,
        }
    }

    fn scales_for(&self, output: usize) -> Scales {
        let output = self.model().outputs.get(output);
        Scales {
            input: self.scale_of(&self.model().inputs[0]),
            output: output.map_or(Scale::Angle, |output| self.scale_of(output)),
        }
    }

    pub fn scales(&self) -> Scales {
        self.scales_for(0)
    }

    /// The circuit on a path as the output with this index sees it. Its time is the same for all.
    pub fn circuit(&self, path: usize, output: usize) -> Circuit {
        let nodes = self.found.paths[path].nodes(self.model(), self.model().outputs.get(output));
        Circuit::new(path, nodes, self.scales_for(output))
    }

    pub fn circuits(&self) -> Vec<Circuit> {
        (0..self.found.paths.len())
            .map(|path| self.circuit(path, 0))
            .collect()
    }

    /// When the first of the circuits passes through the given pose.
    pub fn given_time(&self, first: &Circuit) -> Option<f64> {
        let (model, start) = (self.model(), self.linkage.start());
        let signature = |layout: &Layout| self.linkage.appearance.signature(model, layout);
        let distance = |time: &f64| {
            let layout = self.station(&first.spot(*time)).layout;
            signature(&layout).metric_distance(&signature(&start))
        };
        let phi = model.inputs[0].shown(model.inputs[0].read(&start));
        let times = first
            .times_at(phi)
            .into_iter()
            .chain(first.dead_points().map(|dead| dead.time));
        times.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    pub fn station(&self, spot: &Spot) -> Station {
        self.found.paths[spot.path].station_at(self.model(), spot)
    }

    pub fn pose(&self, spot: &Spot) -> Pose {
        let station = self.station(spot);
        let input = &self.model().inputs[0];
        let along = station.rates_of(self.model(), input);
        let moves = along[0].abs() > DEAD_POINT * station.rates.first.norm();
        let rates = moves.then(|| station.rates.by(along));
        let mut pose = self.pose_of(&station.layout, rates.as_ref().ok_or(Rates::Unbounded));
        pose.phi = spot.phi;
        for (joint, stroke) in pose
            .joints
            .iter_mut()
            .zip(&self.found.paths[spot.path].strokes)
        {
            joint.stroke = stroke.map(|end| end * self.model().unit);
        }
        pose
    }

    /// The pose in a closed layout that need not be on a known circuit.
    pub fn pose_in(&self, layout: &Layout) -> Pose {
        let rates =
            (self.linkage.rates(layout)).filter(|rates| rates.first.norm() * DEAD_POINT < 1.0);
        let why_none = || match self.linkage.is_branching(layout) {
            true => Rates::Undecided,
            false => Rates::Unbounded,
        };
        self.pose_of(layout, rates.as_ref().ok_or_else(why_none))
    }

    /// The start, as a pose of no circuit.
    pub fn open_pose(&self) -> Pose {
        Pose {
            psi: f64::NAN,
            ..self.pose_of(&self.linkage.start(), Err(Rates::Undecided))
        }
    }

    /// Every assembly at these values of the inputs. Circuits reach the first at the `known` spots.
    pub fn every_assembly(
        &self,
        values: &[f64],
        known: &[Spot],
        progress: &Progress,
    ) -> Assemblies {
        let (model, linkage) = (self.model(), &self.linkage);
        if self.found.paths.is_empty()
            && (model.source == Source::Coordinates || self.mobility().is_some())
        {
            return Assemblies {
                poses: Vec::new(),
                complete: false,
            };
        }
        let readings = model.readings_for(values);
        let has_inputs = |layout: &Layout| {
            let mut inputs = model.inputs.iter().zip(&readings);
            inputs.all(|(input, wanted)| {
                (input.read_near(layout, *wanted) - wanted).abs() < SAME_ASSEMBLY
            })
        };
        let on_circuits: Vec<(&Spot, Layout)> = (known.iter())
            .map(|spot| (spot, self.station(spot).layout))
            .filter(|(_, layout)| has_inputs(layout))
            .collect();
        let driven =
            (model.inputs.len() > 1).then(|| linkage.drive_from(linkage.start(), &readings));
        let layouts = on_circuits.iter().map(|(_, layout)| layout.clone());
        let found = linkage.assemblies(
            &readings,
            layouts.chain(driven.flatten()).collect(),
            progress.whole(),
        );
        // On a circuit the rates are known even where branches meet.
        let pose = |layout: &Layout| {
            let pose = match on_circuits
                .iter()
                .find(|(_, own)| own.state == layout.state)
            {
                Some((spot, _)) => self.pose(spot),
                None => self.pose_in(layout),
            };
            Pose {
                phi: values[0],
                inputs: values.to_vec(),
                ..pose
            }
        };
        Assemblies {
            poses: found.all.iter().map(pose).collect(),
            complete: found.complete,
        }
    }

    /// `rates` are by the reading of the first input, or else the reason that there are none.
    fn pose_of(&self, layout: &Layout, rates: Result<&JointRates, Rates>) -> Pose {
        let model = self.model();
        let by_phi = rates.map(|rates| rates.by([model.inputs[0].factor, 0.0]));
        let motions = (by_phi.as_ref().ok()).map(|rates| layout.link_motions(model, rates));
        let motions = motions.as_deref();
        let value = |quantity: &Quantity| quantity.shown(quantity.read(layout));
        let output = |quantity: &Quantity| Output {
            value: value(quantity),
            rates: (by_phi.as_ref().ok().zip(motions)).map(|(rates, motions)| {
                quantity
                    .rates(layout, rates, motions)
                    .map(|rate| rate * quantity.factor)
            }),
        };
        let outputs: Vec<Output> = model.outputs.iter().map(output).collect();
        let first_rates = outputs
            .first()
            .and_then(|first| first.rates)
            .unwrap_or_default();
        let in_world = |pose: &Frame| {
            let shift = model.world(&pose.translation.vector) - pose.rotation * model.origin;
            Frame::from_parts(shift.into(), pose.rotation)
        };
        let links: Vec<Frame> = layout.poses.iter().map(in_world).collect();
        let joint = |joint: &Joint| {
            let d = joint.shift(&layout.state).z * model.unit;
            let axis = layout.poses[joint.links[0]] * screw::axis(&joint.frames[0], 2);
            JointPose {
                theta: joint.turn().map(|turn| layout.state[turn]),
                d,
                stroke: [d; 2],
                axis_rates: motions.map(|motions| motions[joint.links[0]].of_direction(&axis)),
                frame: links[joint.links[1]],
            }
        };
        Pose {
            phi: value(&model.inputs[0]),
            psi: outputs.first().map_or(0.0, |first| first.value),
            rates: rates.map_or_else(|why| why, |_| Rates::Finite(first_rates)),
            points: self.points(layout, motions),
            joints: model.joints.iter().map(joint).collect(),
            pressure_angle: (self.linkage.transmission).and_then(|own| own.angle(model, layout)),
            inputs: model.inputs.iter().map(value).collect(),
            links,
            outputs,
        }
    }

    /// The joints, then the named points. Those of the frame are exactly at rest.
    fn points(&self, layout: &Layout, motions: Option<&[LinkMotion]>) -> Vec<Point> {
        let model = self.model();
        let point = |name: &str, carrier: usize, at: V3| Point {
            name: name.into(),
            at: model.world(&at),
            rates: match carrier {
                0 => Some(Default::default()),
                _ => motions
                    .map(|motions| motions[carrier].of_point(&at).map(|rate| rate * model.unit)),
            },
        };
        let centre = |joint: &Joint| {
            let stays = !joint.kind.slides() && joint.kind != JointKind::Planar;
            let is_fixed = stays && joint.links.contains(&0);
            // A row's joint is where its row starts.
            let on_first = model.source == Source::Rows || (is_fixed && joint.links[0] == 0);
            let side = usize::from(!on_first);
            let carrier = if is_fixed { 0 } else { joint.links[side] };
            point(
                &joint.name,
                carrier,
                layout.point(joint.links[side], &joint.centre(side)),
            )
        };
        let markers = (model.markers.iter())
            .map(|own| point(&own.name, own.link, layout.point(own.link, &own.at)));
        model.joints.iter().map(centre).chain(markers).collect()
    }
}
