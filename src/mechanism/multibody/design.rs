//! A mechanism as the user gives it: joint centres and axes in one assembled pose.
//! Angles here are in degrees.

use crate::error::{Result, input_error};
use crate::geometry::V3;
use crate::geometry::tolerance::multibody::PARALLEL;
use crate::language::t;
use crate::mechanism::JointKind;

/// The name of the fixed link.
pub const FRAME: &str = "frame";
pub const MOST_JOINTS: usize = 128;
pub const MOST_POINTS: usize = 100;
/// Beyond this the squares of coordinates lose all meaning.
const LARGEST_NUMBER: f64 = 1e15;

/// One of a joint's variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    /// About `axis`.
    Turn,
    /// Along `axis`.
    Slide,
    /// About `axis2`.
    SecondTurn,
}

impl Variable {
    pub const ALL: [Self; 3] = [Self::Turn, Self::Slide, Self::SecondTurn];

    pub fn id(self) -> &'static str {
        ["turn", "slide", "turn2"][self as usize]
    }
}

impl JointKind {
    pub fn freedoms(self) -> usize {
        [1, 1, 2, 2, 3, 1, 3][self as usize]
    }

    /// What can be an input or an output. The first is meant unless another is named.
    pub fn variables(self) -> &'static [Variable] {
        match self {
            Self::Revolute | Self::Spherical | Self::Planar => &[Variable::Turn],
            Self::Prismatic => &[Variable::Slide],
            Self::Cylindrical | Self::Helical => &[Variable::Turn, Variable::Slide],
            Self::Universal => &[Variable::Turn, Variable::SecondTurn],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct JointDesign {
    pub name: String,
    pub kind: JointKind,
    /// The joint's variable is the motion of the second on the first.
    pub links: [String; 2],
    pub at: V3,
    /// Of any length. A ball needs it only as an input or output, to measure its turn about.
    pub axis: V3,
    /// A universal joint's axis in its second link.
    pub axis2: V3,
    /// How far a screw advances in one turn.
    pub pitch: f64,
    /// What its first variable reads in the given pose.
    pub value: f64,
}

impl JointDesign {
    /// A joint about Z that reads 0.
    pub fn new(name: &str, kind: JointKind, links: [&str; 2], at: V3) -> Self {
        Self {
            name: name.into(),
            kind,
            links: links.map(String::from),
            at,
            axis: V3::z(),
            axis2: V3::x(),
            pitch: 0.0,
            value: 0.0,
        }
    }

    fn check(&self) -> Result<()> {
        if self.links.iter().any(|link| link.trim().is_empty()) {
            return Err(input_error!("model-link-unnamed").at("links"));
        }
        if self.links[0] == self.links[1] {
            let link = &self.links[0];
            return Err(input_error!("model-link-joined-to-itself", link).at("links"));
        }
        check_numbers("at", self.at.as_slice())?;
        check_numbers("value", &[self.value])?;
        check_numbers("pitch", &[self.pitch])?;
        check_direction("axis", &self.axis)?;
        if self.kind == JointKind::Universal {
            check_direction("axis2", &self.axis2)?;
            check_apart(["axis2", "axis"], &self.axis2, &self.axis)?;
        }
        if self.kind == JointKind::Helical && self.pitch == 0.0 {
            return Err(input_error!("model-zero-pitch").at("pitch"));
        }
        Ok(())
    }
}

/// A named point fixed in a link.
#[derive(Clone, Debug, PartialEq)]
pub struct PointDesign {
    pub name: String,
    pub link: String,
    pub at: V3,
}

/// What an input or an output measures.
#[derive(Clone, Debug, PartialEq)]
pub enum Measured {
    /// The joint's first variable, unless another is named.
    Joint {
        joint: String,
        variable: Option<Variable>,
    },
    /// How far a named point or a joint lies along a fixed direction.
    Coordinate { point: String, along: V3 },
    /// The turn of a direction fixed in `link` about an axis fixed in `base`. It is counted from
    /// the direction `from` of `base`, or else from the given pose.
    Angle {
        link: String,
        direction: V3,
        base: String,
        about: V3,
        from: Option<V3>,
    },
}

/// An input or an output.
#[derive(Clone, Debug, PartialEq)]
pub struct Port {
    pub name: String,
    pub measured: Measured,
    /// What it reads in the given pose, if not what the joint or the geometry says.
    pub value: Option<f64>,
    /// The least and greatest value to which it is driven, if not as far as it goes.
    pub range: Option<[f64; 2]>,
}

impl Port {
    /// A joint's first variable, under the joint's name.
    pub fn joint(name: &str) -> Self {
        Self {
            name: name.into(),
            measured: Measured::Joint {
                joint: name.into(),
                variable: None,
            },
            value: None,
            range: None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct MultibodyDesign {
    pub joints: Vec<JointDesign>,
    /// The first is driven and the rest are held.
    pub inputs: Vec<Port>,
    pub outputs: Vec<Port>,
    pub points: Vec<PointDesign>,
}

impl MultibodyDesign {
    /// Those of the joints, then those of the points.
    pub fn place_names(&self) -> Vec<&str> {
        let joints = self.joints.iter().map(|joint| joint.name.as_str());
        joints
            .chain(self.points.iter().map(|point| point.name.as_str()))
            .collect()
    }

    /// The frame, then the other links as the joints first name them.
    pub fn links(&self) -> Vec<&str> {
        let mut links = vec![FRAME];
        for link in self.joints.iter().flat_map(|joint| &joint.links) {
            if !links.contains(&link.as_str()) {
                links.push(link);
            }
        }
        links
    }

    pub fn joint(&self, name: &str) -> Option<&JointDesign> {
        self.joints.iter().find(|joint| joint.name == name)
    }

    /// The link that carries a named point or a joint, and where it is in the given pose.
    pub fn place(&self, name: &str) -> Option<(&str, V3)> {
        let point = self.points.iter().find(|point| point.name == name);
        let of_joint = || (self.joint(name)).map(|joint| (joint.links[1].as_str(), joint.at));
        (point.map(|point| (point.link.as_str(), point.at))).or_else(of_joint)
    }

    /// Renames a joint or a point, in the inputs and outputs too.
    pub fn rename(&mut self, old: &str, new: &str) {
        let joints = self.joints.iter_mut().map(|joint| &mut joint.name);
        let mut names: Vec<&mut String> = joints
            .chain(self.points.iter_mut().map(|point| &mut point.name))
            .collect();
        for Port { name, measured, .. } in self.inputs.iter_mut().chain(&mut self.outputs) {
            if let Measured::Joint { joint: own, .. } | Measured::Coordinate { point: own, .. } =
                measured
                && own == old
            {
                names.extend([own, name]);
            }
        }
        for name in names.into_iter().filter(|name| *name == old) {
            new.clone_into(name);
        }
    }

    /// Succeeds if every name and number makes sense and every link is joined to the frame.
    /// Whether the mechanism can move is for its mobility to say.
    pub fn check(&self) -> Result<()> {
        self.check_links_and_joints()?;
        if self.inputs.is_empty() {
            return Err(input_error!("model-no-input").at("inputs"));
        }
        for (key, ports) in [("inputs", &self.inputs), ("outputs", &self.outputs)] {
            check_names(ports.iter().map(|port| &port.name)).map_err(|error| error.at(key))?;
            for port in ports {
                let place = format!("{key}: {}", port.name);
                self.check_port(port).map_err(|error| error.at(place))?;
            }
        }
        Ok(())
    }

    /// The part of [`Self::check`] that does not concern inputs and outputs.
    pub fn check_links_and_joints(&self) -> Result<()> {
        let count = self.joints.len();
        if !(1..=MOST_JOINTS).contains(&count) {
            return Err(input_error!("model-joint-limit", most = MOST_JOINTS, count).at("joints"));
        }
        if self.points.len() > MOST_POINTS {
            return Err(input_error!("model-point-limit", most = MOST_POINTS).at("points"));
        }
        let joint_names = self.joints.iter().map(|joint| &joint.name);
        check_names(joint_names.clone()).map_err(|error| error.at("joints"))?;
        let point_names = self.points.iter().map(|point| &point.name);
        check_names(joint_names.chain(point_names)).map_err(|error| error.at("points"))?;
        for joint in &self.joints {
            let place = t!("model-at-joint", name = joint.name);
            joint.check().map_err(|error| error.at(place))?;
        }
        for point in &self.points {
            let checked = self.check_link("link", &point.link);
            let checked = checked.and_then(|()| check_numbers("at", point.at.as_slice()));
            checked.map_err(|error| error.at(t!("model-at-point", name = point.name)))?;
        }
        self.check_connected()
    }

    fn check_link(&self, key: &str, link: &str) -> Result<()> {
        let links = self.links();
        if links.contains(&link) {
            return Ok(());
        }
        let links = links.join(", ");
        Err(input_error!("model-no-such-link", link, links).at(key))
    }

    fn check_connected(&self) -> Result<()> {
        let mut reached = vec![FRAME];
        let mut loose: Vec<&JointDesign> = self.joints.iter().collect();
        while let Some(index) = (loose.iter())
            .position(|joint| (joint.links.iter()).any(|link| reached.contains(&link.as_str())))
        {
            reached.extend(loose.remove(index).links.iter().map(String::as_str));
        }
        if loose.is_empty() {
            return Ok(());
        }
        let joints: Vec<&str> = loose.iter().map(|joint| joint.name.as_str()).collect();
        let mut links = self.links();
        links.retain(|link| !reached.contains(link));
        Err(input_error!(
            "model-disconnected",
            links = links.join(", "),
            joints = joints.join(", "),
            frame = FRAME
        ))
    }

    fn check_port(&self, port: &Port) -> Result<()> {
        check_numbers("value", port.value.as_slice())?;
        if let Some([from, to]) = port.range {
            check_numbers("range", &[from, to])?;
            if from >= to {
                return Err(input_error!("model-range-reversed").at("range"));
            }
        }
        match &port.measured {
            Measured::Joint { joint, variable } => {
                let Some(JointDesign { kind, .. }) = self.joint(joint) else {
                    let names: Vec<&str> = self.joints.iter().map(|joint| &*joint.name).collect();
                    let names = names.join(", ");
                    return Err(input_error!("model-no-such-joint", joint, names));
                };
                match variable.filter(|variable| !kind.variables().contains(variable)) {
                    Some(variable) => {
                        let letter = kind.letter();
                        let error = input_error!(
                            "model-no-such-variable",
                            letter,
                            variable = variable.id()
                        );
                        Err(error.at("variable"))
                    }
                    None => Ok(()),
                }
            }
            Measured::Coordinate { point, along } => {
                if self.place(point).is_none() {
                    return Err(input_error!("model-no-such-point", point).at("point"));
                }
                check_direction("along", along)
            }
            Measured::Angle {
                link,
                direction,
                base,
                about,
                from,
            } => {
                self.check_link("link", link)?;
                self.check_link("base", base)?;
                check_direction("about", about)?;
                let given = from.iter().map(|from| ("from", from));
                given
                    .chain([("direction", direction)])
                    .try_for_each(|(key, arm)| {
                        check_direction(key, arm)?;
                        check_apart([key, "about"], arm, about)
                    })
            }
        }
    }
}

fn check_names<'a>(names: impl Iterator<Item = &'a String>) -> Result<()> {
    let mut seen = std::collections::BTreeSet::new();
    for name in names {
        if name.trim().is_empty() {
            return Err(input_error!("model-name-empty"));
        }
        if !seen.insert(name) {
            return Err(input_error!("model-name-twice", name));
        }
    }
    Ok(())
}

fn check_numbers(key: &str, numbers: &[f64]) -> Result<()> {
    if numbers.iter().all(|number| number.abs() <= LARGEST_NUMBER) {
        return Ok(());
    }
    Err(input_error!("model-number-too-large").at(key))
}

fn check_direction(key: &str, direction: &V3) -> Result<()> {
    check_numbers(key, direction.as_slice())?;
    if direction.norm() * LARGEST_NUMBER < 1.0 {
        return Err(input_error!("model-zero-direction").at(key));
    }
    Ok(())
}

fn check_apart([key, other]: [&str; 2], first: &V3, second: &V3) -> Result<()> {
    if first.normalize().cross(&second.normalize()).norm() < PARALLEL {
        return Err(input_error!("model-parallel-directions", other).at(key));
    }
    Ok(())
}
