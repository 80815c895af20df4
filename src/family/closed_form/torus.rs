//! The torus construction of the five-link and the RSSR. Its steps are files in
//! `assets/constructions`; the solver tells them which crossings lie on the circuit that is shown.

use super::frame;
use crate::construction::Value;
use crate::document::{Layer, Position, Subject};
use crate::error::Result;
use crate::family::construction::built_in::{BuiltIn, Settings};
use crate::geometry::Sheet;
use crate::language::t;
use crate::mechanism::two_pivot::construction::Constructed;
use crate::mechanism::two_pivot::{Geometry, TwoPivot};
use crate::mechanism::{Circuit, Event, Landmark, Stop};
use crate::scene::{Cursor, Request, Role, Scene, Stage};

/// The steps in which the crossings are found, and in which the mechanism takes its position.
const CROSSING_STEP: usize = 7;
const LAST_STEP: usize = 9;

/// The stationary positions that a view constructs.
pub struct Positions<'a> {
    request: &'a Request<'a>,
    geometry: &'a Geometry,
    position: Position,
    /// Those on the circuit shown.
    found: Vec<(Constructed, &'a Landmark)>,
    /// Those on other circuits.
    elsewhere: Vec<Constructed>,
}

fn stops(position: Position) -> &'static [Stop] {
    match position {
        Position::External => &[Stop::External],
        Position::Internal => &[Stop::Internal],
        Position::Both => &[Stop::External, Stop::Internal],
    }
}

/// What the files call a type of position.
fn numbered(stop: Stop) -> f64 {
    if stop == Stop::External { 1.0 } else { 2.0 }
}

/// The type that is `asked` for, unless the other says more about the circuit.
fn telling_position(asked: Position, circuit: Option<&Circuit>) -> Position {
    // An extreme counts for more than a mere stop.
    let weight = |stop| {
        let stationary = circuit.into_iter().flat_map(Circuit::stationary);
        let of_type = stationary.filter(|landmark| landmark.stop() == Some(stop));
        of_type.map(|landmark| landmark.extreme).max()
    };
    let [external, internal] = [Stop::External, Stop::Internal].map(weight);
    match asked {
        Position::External if internal > external => Position::Internal,
        Position::Internal if internal.is_none() && external.is_some() => Position::External,
        asked => asked,
    }
}

fn landmark_at<'a>(circuit: &'a Circuit, found: &Constructed) -> Option<&'a Landmark> {
    let place = Landmark {
        time: 0.0,
        phi: found.phi,
        psi: found.psi,
        event: Event::Nothing,
        extreme: false,
    };
    (circuit.stationary()).find(|landmark| circuit.same_place(landmark, &place))
}

impl<'a> Positions<'a> {
    pub fn of(request: &'a Request<'a>) -> Result<Self> {
        let geometry = &request.mechanism.solver_as::<TwoPivot>()?.geometry;
        let circuit = request.circuit();
        let position = telling_position(request.view.position, circuit);
        let mut found = Vec::new();
        let mut elsewhere = Vec::new();
        for one in stops(position)
            .iter()
            .flat_map(|stop| geometry.construct(*stop))
        {
            match circuit.and_then(|circuit| landmark_at(circuit, &one)) {
                Some(landmark) => found.push((one, landmark)),
                None => elsewhere.push(one),
            }
        }
        Ok(Self {
            request,
            geometry,
            position,
            found,
            elsewhere,
        })
    }

    pub fn file(&self) -> &'static str {
        if self.geometry.is_hinged() {
            "five-link-torus"
        } else {
            "rssr-torus"
        }
    }

    /// The dimensions with which the file, on its own, constructs one of them; an extreme if it can.
    pub fn settings(&self) -> Settings {
        match self
            .found
            .iter()
            .min_by_key(|(_, landmark)| !landmark.extreme)
        {
            Some((one, _)) => vec![
                ("position", numbered(one.stop)),
                ("psi_near", (10.0 * one.psi.to_degrees()).round() / 10.0),
                ("show_inner", f64::from(one.sheet == Sheet::Inner)),
            ],
            None => vec![("position", numbered(stops(self.position)[0]))],
        }
    }

    /// A plain rod sweeps one torus for both types, and the overview marks the extremes of both.
    fn shares_inner_sheet(&self) -> bool {
        let marked = if self.request.view.step == 0 {
            Position::Both
        } else {
            self.position
        };
        let mut all = stops(marked)
            .iter()
            .flat_map(|stop| self.geometry.construct(*stop));
        let is_shown = |one: &Constructed| {
            self.request
                .circuit()
                .is_some_and(|circuit| landmark_at(circuit, one).is_some())
        };
        !self.geometry.is_hinged() && all.any(|one| one.sheet == Sheet::Inner && is_shown(&one))
    }

    /// What makes the file construct all of them.
    fn known(&self) -> Vec<(&'static str, Value)> {
        let pin = |psi| Value::Point(self.geometry.output.point(psi));
        let found = || self.found.iter().map(|(one, _)| one);
        let tori = || stops(self.position).iter().copied();
        let holds_inner = |stop| {
            found().any(|one| one.sheet == Sheet::Inner && one.stop == stop)
                || self.shares_inner_sheet()
        };
        let others = self
            .elsewhere
            .iter()
            .filter(|one| one.sheet == Sheet::Outer);
        let extremes = self
            .request
            .circuit()
            .into_iter()
            .flat_map(Circuit::extremes);
        let mut known = vec![
            (
                "position",
                tori().map(|stop| numbered(stop).into()).collect(),
            ),
            (
                "show_inner",
                tori().map(|stop| holds_inner(stop).into()).collect(),
            ),
            (
                self.geometry.output_names()[0],
                found().map(|one| pin(one.psi)).collect(),
            ),
            (
                "kind",
                found().map(|one| numbered(one.stop).into()).collect(),
            ),
            (
                "sheet",
                found().map(|one| one.sheet.side().into()).collect(),
            ),
            ("others", others.map(|one| pin(one.psi)).collect()),
            ("others_apart", true.into()),
            ("turns", extremes.map(|extreme| pin(extreme.psi)).collect()),
        ];
        known.extend(self.request.running.then(|| ("stands", false.into())));
        known
    }
}

/// `overview` is the line that explains the opening picture.
pub fn scene(request: &Request, overview: &str) -> Result<Scene> {
    let positions = Positions::of(request)?;
    let geometry = positions.geometry;
    let construction = BuiltIn::named(positions.file())?;
    let evaluation = construction.knowing(request.mechanism, positions.known());
    let mut explanations = request.titles(&evaluation, construction.steps());
    explanations.insert(0, overview.to_owned());
    let mut scene = request.blank(&explanations)?;
    scene.position = Some(positions.position);
    scene.terse_angles = true;

    // Unless it is being moved, the mechanism ends in the first position.
    match (scene.step, positions.found.first()) {
        (LAST_STEP, Some((_, landmark))) if !request.running => {
            let cursor = Cursor::Time(landmark.time);
            Request {
                cursor,
                steady: false,
                ..*request
            }
            .draw_linkage(&mut scene, Stage::ALWAYS)?;
        }
        (CROSSING_STEP.., None) => {
            request.draw_linkage(&mut scene, Stage::ON_REQUEST)?;
            scene.notes.push(t!("torus-holds-no-position").to_owned());
        }
        (step, _) => request.draw_linkage(&mut scene, Stage::when(step == 0))?,
    }
    if scene.step == 0 && positions.found.is_empty() && request.circuit().is_some() {
        // Where the output never stops on it, the torus explains nothing unless it is asked for.
        scene.usually(Layer::Torus, false);
        scene.usually(Layer::Section, false);
    }
    request.draw_built_in(&mut scene, &evaluation, construction.steps());
    if scene.step == 0 {
        // The five-link's usual picture is this one, so to ask for its extremes is to ask for more of them.
        let in_full = geometry.is_hinged() && request.view.show == Subject::Extremes;
        request.draw_extremes(&mut scene, &Stage::ALWAYS, Stage::when(in_full));
        let mut pen = scene.pen(Layer::CrankCircle, Role::Crank, Stage::ALWAYS);
        frame::draw_turning(&mut pen, request, &geometry.crank);
    }
    let pose = request.pose();
    let laid_out = [Stage::steps(1..=1), Stage::steps(2..=2)];
    frame::draw_dimensions(request, &mut scene, geometry, &pose, laid_out);
    frame::draw_theorem(request, &mut scene, geometry, &pose);
    Ok(scene)
}
