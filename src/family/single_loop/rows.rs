//! From rows of Denavit–Hartenberg parameters to the model.
//!
//! Joint n joins link n to link n + 1, and the last link is the frame. A link's own coordinates
//! are the frame at its far end, so a joint's variables are the theta and the d of its row.

use super::design::{ChainDesign, Port, Row, joint_name};
use crate::geometry::{V3, angle};
use crate::mechanism::multibody::screw::{self, Frame};
use crate::mechanism::multibody::{FRAME, Joint, Marker, Model, Source, Variable};
use crate::mechanism::{JointKind, LinkPoint};

/// The part of Rz(theta)·Tz(d)·Tx(a)·Rx(alpha) that the joint does not vary.
fn fixed_part(row: &Row, unit: f64) -> Frame {
    let [a, alpha, d, theta] = row.numbers;
    let kind = row.kind;
    let theta = if kind == JointKind::Prismatic {
        theta
    } else {
        0.0
    };
    let d = if kind.slides() { 0.0 } else { d };
    let (sin, cos) = angle::sin_cos_degrees(alpha);
    let twist = screw::rotation_from([V3::x(), V3::new(0.0, cos, sin), V3::new(0.0, -sin, cos)]);
    let link = Frame::from_parts((V3::new(a, 0.0, d) / unit).into(), twist);
    screw::about_z(angle::sin_cos_degrees(theta)) * link
}

impl Model {
    /// The model of rows that have passed their check.
    pub fn from_rows(design: &ChainDesign) -> Self {
        let count = design.rows.len();
        let length = |row: &Row| row.numbers[0].hypot(row.numbers[2]);
        let longest = design.rows.iter().map(length).fold(0.0, f64::max);
        let unit = if longest.is_normal() { longest } else { 1.0 };
        let letter = |joint: usize| joint_name(joint % count);
        let joint = |(index, row): (usize, &Row)| {
            let frames = [Frame::identity(), fixed_part(row, unit).inverse()];
            Joint::new(
                letter(index),
                row.kind,
                [index, (index + 1) % count],
                frames,
            )
        };
        let link = |index: usize| match index {
            0 => FRAME.into(),
            _ => letter(index - 1) + &letter(index),
        };
        let joints = design.rows.iter().enumerate().map(joint).collect();
        let total: f64 = design.rows.iter().map(length).sum();
        let mut model = Self {
            unit,
            slide_limit: 3.0 * (total / unit).max(1.0),
            ..Self::new((0..count).map(link).collect(), joints, Source::Rows)
        };
        for (joint, row) in model.joints.iter().zip(&design.rows) {
            let [_, _, d, theta] = row.numbers;
            let turn = screw::about_z(angle::sin_cos_degrees(theta));
            let guess = Frame::from_parts((V3::z() * d / unit).into(), turn);
            joint.fit(&guess, &mut model.given);
        }
        let marker = |marker: &LinkPoint| Marker {
            name: marker.name.clone(),
            link: (marker.link + 1) % count,
            at: marker.at / unit,
        };
        model.markers = design.points.iter().map(marker).collect();
        let quantity = |port: Port| {
            let variable = if port.slides {
                Variable::Slide
            } else {
                Variable::Turn
            };
            let mut quantity = model.joint_variable(&letter(port.joint), port.joint, variable);
            quantity.offset = -if port.slides {
                port.zero
            } else {
                port.zero.to_radians()
            };
            vec![quantity]
        };
        [model.inputs, model.outputs] = [design.input, design.output].map(quantity);
        model
    }
}
