//! Objects as JSON. Each has a `type`; lengths are in the file's unit and angles in degrees.

use super::evaluate::intersected;
use super::program::Object;
use super::{Evaluation, JointType, Part, Value};
use crate::geometry::descriptive::{Carrier, Curve, Form, Line, Piece, Revolution, Shape};
use crate::geometry::descriptive::{Support, Surface};
use crate::geometry::{Plane, V3};
use crate::language::t;
use serde_json::{Map, Value as Json, json};

/// Points of each strand of a curve that is no line or circle. Each is exact.
const POINTS_PER_STRAND: usize = 64;

/// Every object by name, in the order of their making.
pub fn objects(evaluation: &Evaluation) -> Map<String, Json> {
    let entry = |(object, made): (&Object, &Value)| {
        let parents = object.parents.iter();
        let parents: Vec<&str> = parents.map(|slot| evaluation.program.name(*slot)).collect();
        let mut fields = with(
            value(made),
            json!({"step": object.step, "parents": parents}),
        );
        if let Some(remark) = remark(object, made) {
            fields["reason"] = remark.into();
        }
        (object.name.clone(), fields)
    };
    evaluation.objects().map(entry).collect()
}

/// Why an object is undefined, empty, or a coincidence.
pub fn remark(object: &Object, made: &Value) -> Option<String> {
    match (made, intersected(&object.node)) {
        (Value::Undefined(why), _) => Some(why.to_string()),
        (Value::Coincident(_), Some([first, second])) => {
            Some(t!("objects-coincide", first, second))
        }
        (Value::Shape(Shape::Points(points)), Some([first, second])) if points.is_empty() => {
            Some(t!("undefined-apart", first, second))
        }
        _ => None,
    }
}

/// Adding zero turns −0 into 0.
pub fn xyz(vector: &V3) -> Json {
    json!([vector.x + 0.0, vector.y + 0.0, vector.z + 0.0])
}

fn with(mut fields: Json, more: Json) -> Json {
    if let (Json::Object(fields), Json::Object(more)) = (&mut fields, more) {
        fields.extend(more);
    }
    fields
}

pub fn value(made: &Value) -> Json {
    match made {
        Value::Number(number) => json!({"type": "number", "value": number + 0.0}),
        Value::Point(point) => json!({"type": "point", "points": [xyz(point)]}),
        Value::Vector(vector) => json!({"type": "vector", "components": xyz(vector)}),
        Value::Shape(made) => shape(made),
        Value::Coincident(common) => json!({"type": "coincident", "common": shape(common)}),
        Value::Part(made) => part(made),
        Value::Undefined(why) => {
            json!({"type": "undefined", "reason": why.to_string(), "left_out": why.is_intended})
        }
        Value::List(items) => {
            let items: Vec<Json> = items.iter().map(value).collect();
            let mut fields = json!({"type": "list", "items": items});
            if let Some(crossings) = made.crossings().filter(|found| !found.is_empty()) {
                fields["points"] = crossings.iter().map(|found| xyz(&found.point)).collect();
            }
            fields
        }
    }
}

fn shape(shape: &Shape) -> Json {
    match shape {
        Shape::Points(crossings) => {
            let points: Vec<Json> = crossings.iter().map(|found| xyz(&found.point)).collect();
            let touching: Vec<bool> = crossings.iter().map(|found| found.touching).collect();
            json!({"type": "points", "points": points, "touching": touching})
        }
        Shape::Curve(made) => made.as_piece().map_or_else(|| curve(made), piece),
        Shape::Surface(made) => surface(made),
    }
}

fn curve(curve: &Curve) -> Json {
    let strands = curve.strands.iter().map(|strand| {
        let point = |index| xyz(&strand.point(index as f64 / POINTS_PER_STRAND as f64));
        let through: Vec<Json> = (0..=POINTS_PER_STRAND).map(point).collect();
        json!({"type": "path", "through": through})
    });
    let lone = curve.lone.iter().map(|point| value(&Value::Point(*point)));
    let pieces = curve.pieces.iter().map(piece);
    let parts: Vec<Json> = pieces.chain(strands).chain(lone).collect();
    json!({"type": "curve", "parts": parts})
}

fn line(line: &Line) -> Json {
    json!({"point": xyz(&line.origin), "direction": xyz(&line.direction)})
}

fn plane(plane: &Plane) -> Json {
    json!({"point": xyz(&plane.origin), "normal": xyz(&plane.normal)})
}

fn piece(piece: &Piece) -> Json {
    let [from, to] = piece.span;
    let ends = || {
        let [from, to] = piece.span.map(|end| xyz(&piece.support.point(end)));
        json!({"from": from, "to": to})
    };
    match piece.support {
        Support::Line(whole) if piece.is_whole() => with(json!({"type": "line"}), line(&whole)),
        Support::Line(whole) if piece.is_endless() => {
            let (start, sense) = if from.is_finite() {
                (from, 1.0)
            } else {
                (to, -1.0)
            };
            let ray = Line {
                origin: whole.point(start),
                direction: whole.direction * sense,
            };
            with(json!({"type": "ray"}), line(&ray))
        }
        Support::Line(_) => with(json!({"type": "segment", "length": to - from}), ends()),
        Support::Circle(circle) => {
            let fields = json!({
                "type": "circle",
                "centre": xyz(&circle.centre),
                "normal": xyz(&circle.axis()),
                "radius": circle.radius,
            });
            if piece.is_closed() {
                return fields;
            }
            let arc = json!({"type": "arc", "sweep": (to - from).to_degrees()});
            with(with(fields, arc), ends())
        }
    }
}

fn surface(surface: &Surface) -> Json {
    let mut fields = match &surface.form {
        Form::Plane(flat) => with(json!({"type": "plane"}), plane(flat)),
        Form::Revolved(revolved) => revolution(revolved),
    };
    if !surface.cuts.is_empty() {
        fields["cuts"] = surface.cuts.iter().map(plane).collect();
    }
    fields
}

fn revolution(revolution: &Revolution) -> Json {
    let axis = &revolution.axis;
    let is_meridional = revolution.is_meridional();
    let own = match revolution.carrier {
        Carrier::Sphere(sphere) => {
            let fields = json!({"centre": xyz(&sphere.centre), "radius": sphere.radius});
            if revolution.is_whole() {
                return with(json!({"type": "sphere"}), fields);
            }
            with(json!({"type": "spherical-zone"}), fields)
        }
        Carrier::Plane(_) => json!({"type": "annulus"}),
        Carrier::Ruled { line, .. } => match axis.nearest_to(&line) {
            None => json!({"type": "cylinder", "radius": revolution.carrier.radius()}),
            Some(apex) if is_meridional => {
                let slope = line.direction.angle(&axis.direction).to_degrees();
                json!({"type": "cone", "apex": xyz(&apex), "half_angle": slope.min(180.0 - slope)})
            }
            Some(centre) => {
                let throat = line.offset(&centre).norm();
                json!({"type": "hyperboloid", "centre": xyz(&centre), "throat_radius": throat})
            }
        },
        Carrier::Toroid { axis, circle } if is_meridional => json!({
            "type": "torus",
            "centre": xyz(&axis.origin),
            "major_radius": (circle.centre - axis.origin).norm(),
            "tube_radius": circle.radius,
        }),
        Carrier::Toroid { .. } => json!({"type": "toroid"}),
    };
    let swept = json!({
        "axis": line(axis),
        "generator": piece(&revolution.generator),
        "sweep": revolution.sweep.to_degrees(),
    });
    with(own, swept)
}

fn part(part: &Part) -> Json {
    match part {
        Part::Rod([from, to])
        | Part::Dimension {
            ends: [from, to], ..
        } => json!({
            "type": if matches!(part, Part::Rod(_)) { "rod" } else { "dimension" },
            "from": xyz(from),
            "to": xyz(to),
            "length": (to - from).norm(),
        }),
        Part::Ground(at) => json!({"type": "support", "at": xyz(at)}),
        Part::Radius(sphere) => json!({"type": "arrow", "length": sphere.radius}),
        Part::Arrow(along) => json!({"type": "arrow", "along": piece(along)}),
        Part::Joint(joint) => {
            let letter = match joint.kind {
                JointType::Revolute => "R",
                JointType::Prismatic => "P",
                JointType::Spherical => "S",
            };
            json!({"type": "joint", "joint": letter, "at": xyz(&joint.at), "axis": xyz(&joint.axis)})
        }
    }
}
