//! What other programs may use. Everything here is promised for good.

mod motion;

pub use motion::{Motion, PointMotion};

use crate::document::{Document, View};
use crate::error::{Error, input_error};
use crate::family::Occasion;
use crate::mechanism::two_pivot::TwoPivot;
use crate::mechanism::{Landmark, Mechanism, Pose};
use crate::scene::Request;
use std::collections::BTreeMap;
use std::path::Path;

/// A mechanism file with its motion worked out.
#[derive(Debug)]
pub struct Linkage {
    document: Document,
    mechanism: Mechanism,
}

/// One connected closed path of poses. Leaving it means taking the mechanism apart.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Circuit {
    /// Whole turns of the crank in one cycle; 0 if it rocks.
    pub crank_turns: u32,
    /// Whole turns of the output in one cycle; 0 if it rocks.
    pub output_turns: u32,
    /// The angle between the extremes of an output that rocks.
    pub swing: Option<f64>,
    /// The longer crank stroke between the extremes over the shorter, where that is defined.
    pub time_ratio: Option<f64>,
    /// Where the output stands still, in the order of motion.
    pub stationary: Vec<Stationary>,
    /// The ranges over which the output rests, in the order of motion. They are not in `stationary`.
    pub dwells: Vec<Dwell>,
    /// Where the crank has to turn back.
    pub dead_points: Vec<DeadPoint>,
}

/// A position in which dψ/dφ = 0.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stationary {
    /// The crank angle.
    pub phi: f64,
    /// The output angle.
    pub psi: f64,
    /// "external", "internal" or "axial", in the families that have such types.
    pub kind: Option<&'static str>,
    /// ψ is the least or the greatest on its circuit.
    pub extreme: bool,
}

/// A range of the crank angle over which the output rests.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dwell {
    /// The crank angle at which it starts.
    pub from: f64,
    /// The crank angle at which it ends; less than `from` if it passes 0°.
    pub to: f64,
    /// The output angle.
    pub psi: f64,
}

/// A position that the crank cannot go on from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DeadPoint {
    /// The crank angle.
    pub phi: f64,
    /// The output angle.
    pub psi: f64,
}

/// One way to close the loop.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assembly {
    /// The crank angle.
    pub phi: f64,
    /// The output angle.
    pub psi: f64,
    /// dψ/dφ; `None` at a dead point or where branches cross.
    pub dpsi: Option<f64>,
    /// d²ψ/dφ²; `None` where `dpsi` is.
    pub d2psi: Option<f64>,
    /// The coordinates of each named point.
    pub points: BTreeMap<String, [f64; 3]>,
}

impl Linkage {
    fn of(document: Document) -> Self {
        Self {
            mechanism: Mechanism::new(document.design.clone()),
            document,
        }
    }

    /// Reads a mechanism file, or the built-in example of that name.
    pub fn open(mech: impl AsRef<Path>) -> Result<Self, Error> {
        Document::open(mech.as_ref()).map(Self::of)
    }

    /// Reads the text of a mechanism file.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Document::parse(text).map(Self::of)
    }

    /// What was passed over or guessed in reading the file, in words for the user.
    pub fn warnings(&self) -> &[String] {
        &self.document.warnings
    }

    /// Changes a dimension and works the motion out again.
    pub fn set(&mut self, dimension: &str, value: f64) -> Result<(), Error> {
        let (index, parameter) = self.document.parameter(dimension)?;
        self.document.design.set(
            index,
            parameter
                .measure
                .check(value)
                .map_err(|error| error.at(dimension))?,
        );
        self.mechanism = Mechanism::new(self.document.design.clone());
        Ok(())
    }

    /// Saves atomically, keeping the comments and extra keys of the file that was read.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.document.save(path.as_ref())
    }

    /// Every circuit, the one a designer would want first; none if the mechanism cannot move.
    pub fn circuits(&self) -> Vec<Circuit> {
        let scales = self.mechanism.scales();
        let dead = |at: &Landmark| DeadPoint {
            phi: scales.input.report(at.phi),
            psi: scales.output.report(at.psi),
        };
        let stationary = |at: &Landmark| Stationary {
            phi: dead(at).phi,
            psi: dead(at).psi,
            kind: at.stop().map(|stop| stop.id()),
            extreme: at.extreme,
        };
        let dwells = |circuit: &crate::mechanism::Circuit| {
            let dwells = circuit.dwells.iter().map(|dwell| Dwell {
                from: scales.input.report(dwell.start.phi),
                to: scales.input.report(dwell.end_phi),
                psi: scales.output.report(dwell.start.psi),
            });
            dwells.collect()
        };
        let circuit = |circuit: &crate::mechanism::Circuit| Circuit {
            crank_turns: circuit.crank_turns,
            output_turns: circuit.output_turns,
            swing: circuit
                .swing()
                .map(|swing| scales.output.report_span(swing)),
            time_ratio: circuit.time_ratio(),
            stationary: circuit.stationary().map(stationary).collect(),
            dwells: dwells(circuit),
            dead_points: circuit.dead_points().map(dead).collect(),
        };
        self.mechanism.circuits.iter().map(circuit).collect()
    }

    fn assembly(&self, pose: Pose) -> Assembly {
        let (scales, rates) = (self.mechanism.scales(), pose.rates.finite());
        Assembly {
            phi: scales.input.report(pose.phi),
            psi: scales.output.report(pose.psi),
            dpsi: rates.map(|rates| rates[0]),
            d2psi: rates.map(|rates| rates[1]),
            points: pose
                .points
                .into_iter()
                .map(|point| (point.name, point.at.into()))
                .collect(),
        }
    }

    /// Every assembly at the crank angle `phi`, by ascending ψ. For many angles, see [`Self::for_each_motion`].
    pub fn assemblies(&self, phi: f64) -> Vec<Assembly> {
        let poses = phi.is_finite().then(|| {
            self.mechanism
                .assemblies(self.mechanism.scales().input.read(phi))
        });
        poses
            .into_iter()
            .flatten()
            .map(|pose| self.assembly(pose))
            .collect()
    }

    /// Calls `visit` with the crank pin and the output pin of each assembly at `phi`, without rates: the fastest way.
    /// It serves the four-bar, the RSSR and the five-link; for other kinds it is an error.
    #[inline]
    pub fn for_each_position(
        &self,
        phi: f64,
        visit: impl FnMut([f64; 3], [f64; 3]),
    ) -> Result<(), Error> {
        let Some(solver) = self.mechanism.solver_if::<TwoPivot>() else {
            let kind = self.document.kind.id();
            return Err(input_error!("library-no-closed-form", kind));
        };
        solver.for_each_position(phi.to_radians(), visit);
        Ok(())
    }

    /// `steps` poses evenly spread over one cycle of the circuit with this index in [`Self::circuits`].
    pub fn cycle(
        &self,
        circuit: usize,
        steps: usize,
    ) -> Result<impl Iterator<Item = Assembly>, Error> {
        Ok(self
            .mechanism
            .cycle(self.mechanism.circuit(circuit.saturating_add(1))?, steps)
            .map(|pose| self.assembly(pose)))
    }

    /// Writes a saved view, or else the default one, as .svg, .pdf, .png or .dxf.
    pub fn write_figure(&self, view: Option<&str>, path: impl AsRef<Path>) -> Result<(), Error> {
        let saved = view.map(|name| {
            self.document
                .view(name)
                .cloned()
                .ok_or_else(|| input_error!("library-no-such-view", name))
        });
        let chosen = || View::default().settled(&self.document, &self.mechanism, Occasion::Still);
        let view = saved.unwrap_or_else(chosen)?;
        let request = Request::new(&self.document, &self.mechanism, &view)?;
        crate::export::require_assembly(&request)?;
        crate::export::figure(&request, path.as_ref(), crate::export::USUAL_DPI)
    }
}
