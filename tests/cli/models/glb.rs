//! Binary glTF, held against the Khronos validator and decoded here.

use super::{V3, construction, examples, point, reader};
use crate::{Desk, NAME, list, named_desk, number, tool};
use nalgebra::{Matrix4, Quaternion, UnitQuaternion};
use serde_json::{Value, json};

/// It prints every error and warning, and then how many files it has read.
const VALIDATE: &str = "
    const [validator, ...files] = process.argv.slice(1);
    const check = file => require(validator).validateBytes(require('fs').readFileSync(file), {maxIssues: 0});
    Promise.all(files.map(check)).then(reports => {
        reports.forEach((report, index) => report.issues.messages
            .filter(issue => issue.severity < 2)
            .forEach(issue => console.log(files[index], issue.message, issue.pointer)));
        console.log(reports.length);
    });";

struct Model {
    json: Value,
    numbers: Vec<u8>,
}

fn index(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

impl Model {
    fn of(desk: &Desk, line: &str) -> Self {
        desk.ok(&format!("{line} -o m.glb"));
        let bytes = desk.bytes("m.glb");
        let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap());
        let (json, rest) = bytes[20..].split_at(length as usize);
        Self {
            json: serde_json::from_slice(json).unwrap(),
            numbers: rest[8..].to_vec(),
        }
    }

    fn rows(&self, accessor: &Value) -> Vec<Vec<f64>> {
        let accessor = &self.json["accessors"][index(accessor)];
        let view = &self.json["bufferViews"][index(&accessor["bufferView"])];
        let bytes = &self.numbers[index(&view["byteOffset"])..][..index(&view["byteLength"])];
        let words = bytes.as_chunks::<4>().0.iter();
        let floats = Vec::from_iter(words.map(|word| f64::from(f32::from_le_bytes(*word))));
        let rows = floats.chunks(floats.len() / index(&accessor["count"]));
        rows.map(<[f64]>::to_vec).collect()
    }

    fn nodes(&self) -> &Vec<Value> {
        list(&self.json["nodes"])
    }

    /// The outermost node of that name.
    fn node(&self, name: &str) -> usize {
        let found = self.nodes().iter().rposition(|node| node["name"] == name);
        found.unwrap_or_else(|| panic!("no node {name}"))
    }

    /// A node's property at the last key that is not after `seconds`.
    fn property(&self, node: usize, path: &str, seconds: f64) -> Option<Vec<f64>> {
        let animation = &self.json["animations"][0];
        let target = json!({"node": node, "path": path});
        let mut channels = animation["channels"].as_array().into_iter().flatten();
        let Some(channel) = channels.find(|channel| channel["target"] == target) else {
            return Some(
                self.nodes()[node][path]
                    .as_array()?
                    .iter()
                    .map(number)
                    .collect(),
            );
        };
        let sampler = &animation["samplers"][index(&channel["sampler"])];
        let times = self.rows(&sampler["input"]);
        let key = times.iter().rposition(|time| time[0] <= seconds)?;
        Some(self.rows(&sampler["output"]).remove(key))
    }

    fn placement(&self, node: usize, seconds: f64) -> Matrix4<f64> {
        let vector = |path, usual| {
            self.property(node, path, seconds)
                .map_or(usual, V3::from_vec)
        };
        let turn = self.property(node, "rotation", seconds);
        let turn = turn.map_or(Quaternion::identity(), |xyzw| {
            Quaternion::new(xyzw[3], xyzw[0], xyzw[1], xyzw[2])
        });
        let own = Matrix4::new_translation(&vector("translation", V3::zeros()))
            * UnitQuaternion::from_quaternion(turn).to_homogeneous()
            * Matrix4::new_nonuniform_scaling(&vector("scale", V3::repeat(1.0)));
        let is_parent = |other: &Value| {
            (other["children"].as_array()).is_some_and(|children| children.contains(&node.into()))
        };
        let parent = self.nodes().iter().position(is_parent);
        parent.map_or(own, |parent| self.placement(parent, seconds) * own)
    }

    /// The vertices that a node and its children show.
    fn vertices(&self, node: usize, seconds: f64) -> Vec<V3> {
        let own = &self.nodes()[node];
        let children = own["children"].as_array().into_iter().flatten();
        let mut all =
            Vec::from_iter(children.flat_map(|child| self.vertices(index(child), seconds)));
        let placement = self.placement(node, seconds);
        if own["mesh"].is_number() && placement.determinant() > 0.0 {
            for primitive in list(&self.json["meshes"][index(&own["mesh"])]["primitives"]) {
                let rows = self.rows(&primitive["attributes"]["POSITION"]).into_iter();
                all.extend(rows.map(|row| moved(&placement, &V3::from_vec(row))));
            }
        }
        all
    }
}

fn moved(placement: &Matrix4<f64>, point: &V3) -> V3 {
    (placement * point.push(1.0)).xyz()
}

fn y_up(at: V3) -> V3 {
    V3::new(at.x, at.z, -at.y)
}

#[test]
fn the_validator_finds_no_fault_in_any_example() {
    let desk = Desk::new();
    let cycle = |name: &String| format!("animate {name} --frames 9");
    let mut lines = Vec::from_iter(examples(&desk, "examples").iter().map(cycle));
    lines.extend(
        examples(&desk, "constructions")
            .iter()
            .map(|name| format!("figure {name}")),
    );
    let others = [
        "animate rrss --frames 9",
        "animate villarceau --play r=1:3 --frames 6",
        "animate four-bar --show velocities --with angles --frames 5",
        "animate rssr --frames 1",
        "figure four-bar --show existence",
    ];
    lines.extend(others.map(String::from));
    let files = Vec::from_iter(
        lines
            .iter()
            .map(|line| line.replace(' ', "_").replace(':', "") + ".glb"),
    );
    for (line, file) in lines.iter().zip(&files) {
        desk.ok(&format!("{line} -o {file}"));
    }
    let validator = reader("node_modules/gltf-validator");
    let mut arguments = vec!["-e", VALIDATE, &validator];
    arguments.extend(files.iter().map(String::as_str));
    assert_eq!(
        tool(&desk, "node", &arguments),
        format!("{}\n", files.len())
    );
}

/// Each link must carry its joints where the solver has them, with its rod beside them, and end where it began.
fn check_links(example: &str, in_model: impl Fn(V3) -> V3, links: &[(&str, &str)]) {
    const FRAMES: usize = 12;
    let desk = Desk::new();
    let model = Model::of(
        &desk,
        &format!("animate {example} --frames {FRAMES} --fps 1"),
    );
    let table = desk.ok(&format!("table {example} --steps {FRAMES}"));
    let rows = Vec::from_iter(table.lines().map(|row| Vec::from_iter(row.split(','))));
    let solved = |joint: &str, frame: usize| {
        let heading = format!("x_{joint} ");
        let column = (rows[0].iter()).position(|cell| format!("{cell} ").starts_with(&heading));
        let cells = &rows[1 + frame % FRAMES][column.unwrap()..];
        in_model(V3::from_fn(|axis, _| cells[axis].parse().unwrap()))
    };
    for (link, joints) in links {
        let node = model.node(&format!("link {link}"));
        let own = &model.nodes()[node];
        assert!(
            own["mesh"].is_number() && own["children"].is_null(),
            "{example}: {link}"
        );
        let joints = Vec::from_iter(joints.split(' '));
        let length = (solved(joints[0], 0) - solved(joints[1], 0)).norm();
        let back = model.placement(node, 0.0).try_inverse().unwrap();
        for (frame, joint) in
            (0..=FRAMES).flat_map(|frame| joints.iter().map(move |one| (frame, one)))
        {
            let seconds = frame as f64;
            let wanted = solved(joint, frame);
            let carried = moved(&(model.placement(node, seconds) * back), &solved(joint, 0));
            let named = moved(&model.placement(model.node(joint), seconds), &V3::zeros());
            // The file's numbers have seven digits.
            let is_there = |at: V3| (at - wanted).norm() < 5e-6 * length;
            let is_beside = |vertex: &V3| (vertex - wanted).norm() < 0.35 * length;
            let is_drawn = model.vertices(node, seconds).iter().any(is_beside);
            assert!(
                is_there(carried) && is_there(named) && is_drawn,
                "{example}: {joint} of {link} in frame {frame}"
            );
        }
        assert!((model.placement(node, FRAMES as f64) * back).is_identity(1e-9));
    }
}

#[test]
fn rigid_links_carry_their_joints_where_the_solver_has_them() {
    let spatial = |at: V3| y_up(at / 1000.0);
    let planar = |at: V3| at / 1000.0;
    let five = [("AB", "A B"), ("BC", "B C"), ("CD", "C D"), ("ED", "E D")];
    check_links("five-link", spatial, &five);
    check_links("rssr", spatial, &five[..1]);
    check_links("bennett", spatial, &five[..3]);
    check_links("four-bar", planar, &five[..2]);
    check_links("slotted-link", |in_metres| in_metres, &five[..2]);
    check_links("jansen", planar, &[("bde", "B1 D E"), ("j", "C1 D")]);
    check_links(
        "wishbone",
        spatial,
        &[("upright", "B C F"), ("tie_rod", "E F")],
    );
}

#[test]
fn every_link_that_is_drawn_rigid_is_one_node() {
    let desk = Desk::new();
    let mut taken_apart = Vec::new();
    for example in examples(&desk, "examples") {
        let model = Model::of(&desk, &format!("animate {example} --frames 15"));
        for node in model
            .nodes()
            .iter()
            .filter(|node| node["children"].is_array())
        {
            let link = node["name"].as_str().unwrap().strip_prefix("link ");
            taken_apart.extend(link.map(|link| format!("{link} of {example}")));
        }
    }
    // The driven leg is drawn telescopic, and the plate with the forks of a joint that it only passes through.
    taken_apart.sort();
    assert_eq!(
        taken_apart,
        ["barrel1 of stewart.json", "plate of swashplate.json"]
    );
}

#[test]
fn a_still_has_its_name_and_no_motion() {
    let desk = named_desk();
    let model = Model::of(&desk, "figure m.json --phi 30");
    assert!(model.json["animations"].is_null() && model.json["scenes"][0]["name"] == NAME);
    let solved = point(&desk.json("pose m.json --phi 30 --json")["assemblies"][0]["points"]["D"]);
    let found = moved(&model.placement(model.node("D"), 0.0), &V3::zeros());
    assert!((found - y_up(solved / 1000.0)).norm() < 1e-7);
}

#[test]
fn what_a_played_dimension_changes_is_shown_as_it_is_in_each_frame() {
    let desk = Desk::new();
    let lines = [
        "O = point(0, 0, 0)",
        "S = sphere(O, r)",
        "s = segment(O, point(r, 0, 10))",
        "k = circle(O, vector(0, 0, 1), r - 15)",
    ];
    construction(&desk, json!({"r": 10}), &lines);
    let model = Model::of(&desk, "animate c.json --play r=10:30 --frames 4 --fps 1");
    for (frame, radius) in [10.0f64, 20.0, 30.0, 20.0, 10.0].into_iter().enumerate() {
        let reach = |name: &str| {
            let vertices = model.vertices(model.node(name), frame as f64);
            vertices
                .iter()
                .map(|at| 1000.0 * at.norm())
                .reduce(f64::max)
        };
        assert!((reach("S").unwrap() - radius).abs() < 1e-4, "{frame}");
        assert!(
            (reach("s").unwrap() - radius.hypot(10.0)).abs() < 0.01,
            "{frame}"
        );
        assert_eq!(reach("k").is_some(), radius > 15.0, "{frame}");
    }
}
