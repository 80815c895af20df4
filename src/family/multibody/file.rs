//! The joints, inputs, outputs and named points of a `multibody`, to and from JSON.

use crate::document::fields::{self, Fields, number};
use crate::document::{Kind, Reader, schema};
use crate::error::{Result, input_error};
use crate::geometry::V3;
use crate::language::{Message, message, t};
use crate::mechanism::multibody::{
    FRAME, JointDesign, MOST_JOINTS, Measured, MultibodyDesign, PointDesign, Port, Variable,
};
use crate::mechanism::{Design, JointKind, Measure};
use serde_json::{Map, Value, json};

const JOINT_KEYS: [&str; 8] = [
    "name", "type", "links", "at", "axis", "axis2", "pitch", "value",
];
const DIRECTION: Message = message!("bodies-expects-direction");

pub struct MultibodyFile;

impl Kind for MultibodyFile {
    fn id(&self) -> &'static str {
        "multibody"
    }

    fn keys(&self) -> &'static [&'static str] {
        &["joints", "inputs", "outputs", "points"]
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design> {
        let joints = reader
            .top
            .required("joints", t!("bodies-expects-joints"), fields::list)?;
        let mut design = MultibodyDesign::default();
        for (value, number) in joints.iter().zip(1..) {
            design
                .joints
                .push(joint(value, &format!("joints[{number}]"), reader)?);
        }
        for (name, value) in reader
            .top
            .optional("points", fields::object)?
            .into_iter()
            .flatten()
        {
            design.points.push(point(name, value, reader)?);
        }
        design.check_links_and_joints()?;
        design.inputs = ports("inputs", &design, reader)?;
        design.outputs = ports("outputs", &design, reader)?;
        for name in &design.linkage()?.appearance.indefinite {
            reader.warnings.push(t!("bodies-point-spins", name));
        }
        design.check().map(|()| design.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        let Some(design) = design.get::<MultibodyDesign>() else {
            return;
        };
        top.insert(
            "joints".into(),
            design.joints.iter().map(write_joint).collect(),
        );
        top.insert(
            "inputs".into(),
            design.inputs.iter().map(write_port).collect(),
        );
        if !design.outputs.is_empty() {
            top.insert(
                "outputs".into(),
                design.outputs.iter().map(write_port).collect(),
            );
        }
        let point = |point: &PointDesign| {
            (
                point.name.clone(),
                json!({"link": point.link, "at": triple(&point.at)}),
            )
        };
        if !design.points.is_empty() {
            top.insert("points".into(), design.points.iter().map(point).collect());
        }
    }

    fn schema(&self) -> Value {
        let text = json!({"type": "string"});
        let direction = json!({"anyOf": [schema::numbers(3), {"enum": ["x", "y", "z"]}]});
        let value = schema::quantity(Measure::Offset, "what it reads in the given pose");
        let joint = json!({"type": "object", "required": ["name", "type", "links", "at"], "properties": {
            "name": text,
            "type": {"enum": JointKind::LOWER_PAIRS.map(JointKind::letter)},
            "links": {"type": "array", "minItems": 2, "maxItems": 2, "items": text},
            "at": schema::numbers(3),
            "axis": direction,
            "axis2": direction,
            "pitch": schema::quantity(Measure::Offset, "how far a screw advances in one turn"),
            "value": value,
        }});
        let port = json!({"anyOf": [text, {"type": "object", "properties": {
            "name": text, "value": value, "range": schema::numbers(2),
            "joint": text, "variable": {"enum": Variable::ALL.map(Variable::id)},
            "point": text, "along": direction,
            "link": text, "direction": direction, "about": direction, "from": direction, "base": text,
        }}]});
        let point = json!({
            "type": "object",
            "required": ["link", "at"],
            "properties": {"link": text, "at": schema::numbers(3)},
        });
        json!({
            "required": ["joints", "inputs"],
            "properties": {
                "joints": {"type": "array", "minItems": 1, "maxItems": MOST_JOINTS, "items": joint},
                "inputs": {"type": "array", "minItems": 1, "items": port},
                "outputs": {"type": "array", "items": port},
                "points": {"type": "object", "additionalProperties": point},
            },
        })
    }
}

fn direction(value: &Value) -> Result<V3> {
    match value.as_str().map(fields::plain_key).as_deref() {
        Some("x") => Ok(V3::x()),
        Some("y") => Ok(V3::y()),
        Some("z") => Ok(V3::z()),
        Some(_) => Err(fields::mismatch(DIRECTION.text(), value)),
        None => fields::coordinates(value, &mut None),
    }
}

pub(super) fn kind(value: &Value) -> Result<JointKind> {
    let name = fields::squeezed(&fields::text(value)?);
    let is_named =
        |kind: &JointKind| kind.letter().eq_ignore_ascii_case(&name) || kind.name() == name;
    let found = JointKind::LOWER_PAIRS.into_iter().find(is_named);
    found.ok_or_else(|| fields::mismatch(t!("bodies-expects-type"), value))
}

fn links(value: &Value) -> Result<[String; 2]> {
    match &fields::list(value)?[..] {
        [first, second] => Ok([fields::text(first)?, fields::text(second)?]),
        other => Err(input_error!("bodies-link-count", count = other.len())),
    }
}

fn reading(value: &Value, is_length: bool, reader: &mut Reader) -> Result<f64> {
    let measure = if is_length {
        Measure::Offset
    } else {
        Measure::Angle
    };
    fields::measure(value, measure, &mut reader.unit)
}

fn joint(value: &Value, place: &str, reader: &mut Reader) -> Result<JointDesign> {
    let given = Fields::new(value, place, &JOINT_KEYS)?;
    given.refuse_unknown_numbers()?;
    reader.warnings.extend(given.near_misses());
    let name = given.required("name", t!("bodies-expects-name"), fields::text)?;
    let kind = given.required("type", t!("bodies-expects-type"), kind)?;
    let [first, second] = given.required("links", t!("bodies-expects-links"), links)?;
    let at = given.required("at", "[x, y, z]", |value| {
        fields::coordinates(value, &mut reader.unit)
    })?;
    let mut joint = JointDesign::new(&name, kind, [&first, &second], at);
    if kind != JointKind::Spherical || given.get("axis").is_some() {
        joint.axis = given.required("axis", DIRECTION.text(), direction)?;
    }
    if kind == JointKind::Universal {
        joint.axis2 = given.required("axis2", DIRECTION.text(), direction)?;
    }
    if kind == JointKind::Helical {
        joint.pitch = given.required("pitch", t!("bodies-expects-pitch"), |value| {
            reading(value, true, reader)
        })?;
    }
    for (key, own) in [
        ("axis2", JointKind::Universal),
        ("pitch", JointKind::Helical),
    ] {
        if kind != own && given.get(key).is_some() {
            let letter = own.letter();
            reader
                .warnings
                .push(t!("bodies-key-unused", place, key, letter));
        }
    }
    let value = given.optional("value", |value| {
        reading(value, kind == JointKind::Prismatic, reader)
    })?;
    joint.value = value.unwrap_or(0.0);
    Ok(joint)
}

fn point(name: &str, value: &Value, reader: &mut Reader) -> Result<PointDesign> {
    let given = Fields::new(value, &format!("points.{name}"), &["link", "at"])?;
    reader.warnings.extend(given.near_misses());
    Ok(PointDesign {
        name: name.into(),
        link: given.required("link", t!("bodies-expects-link"), fields::text)?,
        at: given.required("at", "[x, y, z]", |value| {
            fields::coordinates(value, &mut reader.unit)
        })?,
    })
}

fn ports(key: &str, design: &MultibodyDesign, reader: &mut Reader) -> Result<Vec<Port>> {
    let listed = reader
        .top
        .optional(key, fields::list)?
        .into_iter()
        .flatten();
    let read = |(value, number): (&Value, usize)| {
        let place = format!("{key}[{number}]");
        match value {
            Value::Object(_) => port(value, &place, design, reader),
            _ => Ok(Port::joint(
                &fields::text(value).map_err(|error| error.at(place))?,
            )),
        }
    };
    listed.zip(1..).map(read).collect()
}

fn variable(value: &Value) -> Result<Variable> {
    let id = fields::squeezed(&fields::text(value)?);
    let found = Variable::ALL
        .into_iter()
        .find(|variable| variable.id() == id);
    found.ok_or_else(|| fields::mismatch(t!("bodies-expects-variable"), value))
}

fn port(value: &Value, place: &str, design: &MultibodyDesign, reader: &mut Reader) -> Result<Port> {
    let with = |keys: &[&'static str]| {
        Fields::new(value, place, &[keys, &["name", "value", "range"]].concat())
    };
    let has = |key: &'static str| with(&[]).map(|given| given.get(key).is_some());
    let (given, measured, is_length) = if has("joint")? {
        let given = with(&["joint", "variable"])?;
        let joint = given.required("joint", t!("bodies-expects-joint"), fields::text)?;
        let variable = given.optional("variable", variable)?;
        let usual = design.joint(&joint).map(|joint| joint.kind.variables()[0]);
        let slides = variable.or(usual) == Some(Variable::Slide);
        (given, Measured::Joint { joint, variable }, slides)
    } else if has("point")? {
        let given = with(&["point", "along"])?;
        let point = given.required("point", t!("bodies-expects-point"), fields::text)?;
        let along = given.required("along", DIRECTION.text(), direction)?;
        (given, Measured::Coordinate { point, along }, true)
    } else {
        let given = with(&["link", "direction", "about", "from", "base"])?;
        let angle = Measured::Angle {
            link: given.required("link", t!("bodies-expects-measured"), fields::text)?,
            direction: given.required("direction", DIRECTION.text(), direction)?,
            about: given.required("about", DIRECTION.text(), direction)?,
            from: given.optional("from", direction)?,
            base: given
                .optional("base", fields::text)?
                .unwrap_or(FRAME.into()),
        };
        (given, angle, false)
    };
    given.refuse_unknown_numbers()?;
    reader.warnings.extend(given.near_misses());
    let name = match &measured {
        Measured::Joint { joint, .. } if given.get("name").is_none() => joint.clone(),
        _ => given.required("name", t!("bodies-expects-name"), fields::text)?,
    };
    let value = given.optional("value", |value| reading(value, is_length, reader))?;
    let range = given.optional("range", |value| match &fields::list(value)?[..] {
        [from, to] => Ok([
            reading(from, is_length, reader)?,
            reading(to, is_length, reader)?,
        ]),
        _ => Err(input_error!("bodies-range")),
    })?;
    if range.is_some() && !place.starts_with("inputs") {
        reader.warnings.push(t!("bodies-range-unused", place));
    }
    Ok(Port {
        name,
        measured,
        value,
        range,
    })
}

fn triple(vector: &V3) -> Value {
    vector.iter().copied().map(number).collect()
}

fn write_joint(joint: &JointDesign) -> Value {
    let mut entry = json!({"name": joint.name, "type": joint.kind.letter(), "links": joint.links});
    entry["at"] = triple(&joint.at);
    if joint.kind != JointKind::Spherical || joint.axis != V3::z() {
        entry["axis"] = triple(&joint.axis);
    }
    match joint.kind {
        JointKind::Universal => entry["axis2"] = triple(&joint.axis2),
        JointKind::Helical => entry["pitch"] = number(joint.pitch),
        _ => {}
    }
    if joint.value != 0.0 {
        entry["value"] = number(joint.value);
    }
    entry
}

fn write_port(port: &Port) -> Value {
    if *port == Port::joint(&port.name) {
        return port.name.clone().into();
    }
    let mut entry = json!({"name": port.name});
    match &port.measured {
        Measured::Joint { joint, variable } => {
            entry["joint"] = joint.clone().into();
            if let Some(variable) = variable {
                entry["variable"] = variable.id().into();
            }
        }
        Measured::Coordinate { point, along } => {
            entry["point"] = point.clone().into();
            entry["along"] = triple(along);
        }
        Measured::Angle {
            link,
            direction,
            base,
            about,
            from,
        } => {
            entry["link"] = link.clone().into();
            entry["direction"] = triple(direction);
            entry["about"] = triple(about);
            if let Some(from) = from {
                entry["from"] = triple(from);
            }
            if base != FRAME {
                entry["base"] = base.clone().into();
            }
        }
    }
    if let Some(range) = port.range {
        entry["range"] = range.into_iter().map(number).collect();
    }
    if let Some(value) = port.value {
        entry["value"] = number(value);
    }
    entry
}
