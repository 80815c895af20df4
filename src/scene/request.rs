//! What is to be drawn: a mechanism, a view of it, and a moment.

use super::{Cut, Eye, Font, Preset, Scene};
use crate::document::{Camera, Document, Readout, Subject, View};
use crate::error::{Result, input_error};
use crate::geometry::tolerance::drawing::STRAY;
use crate::geometry::{Plane, Sphere, V3};
use crate::mechanism::{Circuit, Mechanism, Pose, Scale};
use crate::numbers::{fixed, significant, typeset};

/// Where the crank stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cursor {
    /// A share of the cycle of the view's circuit.
    Time(f64),
    /// A crank angle at which that circuit does not close.
    Open(f64),
}

impl Cursor {
    /// Where `view` puts the crank; by default half way through the first stroke, clear of both extremes.
    pub fn of(view: &View, mechanism: &Mechanism) -> Result<Self> {
        let input = mechanism.scales().input;
        let phi = view.phi.map(|phi| input.read(phi));
        if mechanism.circuits.is_empty() {
            return Ok(Self::Open(phi.unwrap_or(1.0)));
        }
        let circuit = mechanism.circuit(view.circuit)?;
        let Some(phi) = phi else {
            let times: Vec<f64> = circuit.stationary().map(|landmark| landmark.time).collect();
            let middle = if let [first, second, ..] = times[..] {
                (first + second) / 2.0
            } else {
                0.15
            };
            let round = input.read((input.report(circuit.spot(middle).phi) / 10.0).round() * 10.0);
            return Ok(Self::Time(
                circuit
                    .times_at(round)
                    .into_iter()
                    .find(|time| (time - middle).abs() < 0.02)
                    .unwrap_or(middle),
            ));
        };
        match &circuit.times_at(phi)[..] {
            [] => Ok(Self::Open(phi)),
            times => (times.get(view.pass - 1).map(|time| Self::Time(*time))).ok_or_else(|| {
                input_error!(
                    "picture-no-such-pass",
                    pass = view.pass,
                    count = times.len()
                )
            }),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub document: &'a Document,
    pub mechanism: &'a Mechanism,
    pub view: &'a View,
    pub cursor: Cursor,
    /// How much of the current step has been drawn, from 0 to 1.
    pub reveal: f64,
    /// The crank is being moved, so the mechanism is shown in every step.
    pub running: bool,
    /// Other moments will be shown too, so the layout must suit the whole cycle.
    pub steady: bool,
    /// How far paths may stray from their curves, if the scale of the picture is known.
    pub accuracy: Option<f64>,
    /// A dimension to draw although its layer is off.
    pub dimension: Option<&'a str>,
}

impl<'a> Request<'a> {
    /// A still picture of `view`.
    pub fn new(document: &'a Document, mechanism: &'a Mechanism, view: &'a View) -> Result<Self> {
        let accuracy = view
            .camera
            .and_then(|camera| camera.crop)
            .map(|crop| STRAY * crop.width);
        Ok(Self {
            document,
            mechanism,
            view,
            // What has no links is never open.
            cursor: match document.kind.has_links() {
                true => Cursor::of(view, mechanism)?,
                false => Cursor::Time(0.0),
            },
            reveal: 1.0,
            running: false,
            steady: false,
            accuracy,
            dimension: None,
        })
    }

    pub fn circuit(&self) -> Option<&'a Circuit> {
        self.mechanism.circuits.get(self.view.circuit - 1)
    }

    /// The pose at the cursor, as it is drawn.
    pub fn pose(&self) -> Pose {
        let solver = self.mechanism.solver();
        match (self.cursor, self.circuit()) {
            (Cursor::Time(time), Some(circuit)) => self.pose_at(circuit, time),
            (Cursor::Time(phi) | Cursor::Open(phi), _) => solver.as_drawn(solver.open_pose(phi)),
        }
    }

    /// The pose at `time`, as it is drawn.
    pub fn pose_at(&self, circuit: &Circuit, time: f64) -> Pose {
        self.mechanism
            .solver()
            .as_drawn(self.mechanism.pose(circuit, time))
    }

    /// Some joint is not drawn where it is.
    pub fn draws_joints_apart(&self) -> bool {
        self.circuit().is_some_and(|circuit| {
            self.pose_at(circuit, 0.0).points != self.mechanism.pose(circuit, 0.0).points
        })
    }

    /// Poses round the cycle; just the one if there is no cycle.
    pub fn cycle(&self, steps: usize) -> Vec<Pose> {
        self.circuit().map_or_else(
            || vec![self.pose()],
            |circuit| {
                (0..steps)
                    .map(|step| self.pose_at(circuit, step as f64 / steps as f64))
                    .collect()
            },
        )
    }

    /// The view's camera, or the usual one: square to a planar mechanism, else the north-east isometric.
    pub fn camera(&self) -> Camera {
        self.view.camera.unwrap_or_else(|| match self.view.show {
            Subject::Existence => Camera {
                azimuth: 18.0,
                elevation: 20.0,
                crop: None,
            },
            _ if self.mechanism.solver().is_planar() => Preset::Top.camera(self.mechanism),
            _ => Preset::Iso.camera(self.mechanism),
        })
    }

    pub fn eye(&self) -> Eye {
        self.camera().into()
    }

    /// The crank's speed. In motion it is negative while a rocking crank swings back.
    pub fn omega(&self) -> f64 {
        match (self.cursor, self.circuit()) {
            (Cursor::Time(time), Some(circuit)) if self.steady => {
                self.view.omega * circuit.heading(time)
            }
            _ => self.view.omega,
        }
    }

    pub fn rod_radius(&self) -> f64 {
        self.document
            .rod_radius
            .unwrap_or_else(|| self.mechanism.usual_rod_radius())
    }

    /// A number with the view's decimals, or else to so many `digits`.
    pub fn number(&self, value: f64, digits: usize) -> String {
        typeset(self.view.decimals.map_or_else(
            || significant(value, digits),
            |decimals| fixed(value, decimals),
        ))
    }

    /// A length likewise, with its unit.
    pub fn length(&self, value: f64, digits: usize) -> String {
        let unit = self.document.shown_unit().unwrap_or_default();
        format!("{} {unit}", self.number(value, digits))
            .trim_end()
            .to_owned()
    }

    /// An input or an output with its symbol.
    pub fn reading(&self, readout: &Readout, value: f64, decimals: usize) -> String {
        let value = match readout.scale {
            Scale::Angle => readout.value(value, self.view.decimals.unwrap_or(decimals)),
            Scale::Length(_) => self.length(value, decimals + 3),
        };
        format!("{} = {}", readout.symbol, typeset(value))
    }

    /// The cut by `plane` that takes away the viewer's side.
    pub fn cut_open(&self, plane: Plane) -> Cut {
        let normal = plane.normal * plane.normal.dot(&self.eye().towards).signum();
        Cut::Plane(Plane { normal, ..plane })
    }

    /// Likewise, unless so little of the sphere would be left that it no longer looks like one.
    pub fn cut_off_cap(&self, sphere: &Sphere, plane: Plane) -> Cut {
        match self.cut_open(plane) {
            Cut::Plane(plane) if plane.height(&sphere.centre) > 0.45 * sphere.radius => Cut::Whole,
            cut => cut,
        }
    }

    /// An empty scene with its explanations: the overview's, then each step's.
    pub fn blank(&self, explanations: &[impl AsRef<str>]) -> Result<Scene> {
        let (step, steps) = (self.view.step, explanations.len() - 1);
        if step > steps {
            return Err(match steps {
                0 => input_error!("picture-no-steps", step),
                _ => input_error!("picture-no-such-step", step, steps),
            });
        }
        let clip = self.view.clip.map(|clip| {
            let axis = V3::ith(clip.axis as usize, 1.0);
            Plane {
                origin: axis * clip.at,
                normal: if clip.flip { -axis } else { axis },
            }
        });
        Ok(Scene {
            size: self.mechanism.solver().size(),
            step,
            explanations: explanations
                .iter()
                .map(|line| line.as_ref().to_owned())
                .collect(),
            switched: self.view.layers.clone(),
            clip,
            wedge: self.view.wedge,
            towards: self.eye().towards,
            font: Font::of(self.view),
            accuracy: self.accuracy,
            ..Scene::default()
        })
    }
}
