//! Velocities and accelerations: arrows on the mechanism, and vector polygons from a pole.

use crate::document::Layer;
use crate::error::Result;
use crate::geometry::tolerance::drawing::{COINCIDENT, NO_DIRECTION, RIGID, SAME_PLACE};
use crate::geometry::{V3, reject};
use crate::language::t;
use crate::mechanism::{Point, Pose, Rates, Scale};
use crate::numbers::{round_step, rounded, short, significant};
use crate::scene::{Line, Mark, Pen, Request, Role, Scene, Stage, Text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Velocity,
    Acceleration,
}

impl Order {
    fn letter(self) -> &'static str {
        ["v", "a"][self as usize]
    }

    fn layer(self) -> Layer {
        [Layer::Velocities, Layer::Accelerations][self as usize]
    }

    /// A point's velocity or acceleration at a steady crank speed.
    fn of(self, point: &Point, omega: f64) -> Option<V3> {
        Some(point.rates?[self as usize] * omega.powi(self as i32 + 1))
    }
}

/// So much velocity or acceleration to one length of the drawing, such that the longest vector is about `length`.
fn scale(request: &Request, order: Order, pose: &Pose, length: f64) -> f64 {
    let longest = |pose: &Pose| {
        pose.points
            .iter()
            .filter_map(|point| order.of(point, request.omega()))
            .map(|vector| vector.norm())
            .fold(0.0, f64::max)
    };
    let mut typical = longest(pose);
    if request.steady {
        // One scale for the cycle, except next to a dead point, where nothing fixed would fit.
        let mut all: Vec<f64> = request.cycle(24).iter().map(longest).collect();
        all.sort_by(f64::total_cmp);
        typical = all[all.len() * 4 / 5].max(typical / 2.5);
    }
    if typical > 0.0 {
        rounded(typical / length, 2)
    } else {
        1.0
    }
}

fn role_of(request: &Request, pose: &Pose, at: &V3) -> Role {
    let skeleton = request.skeleton(pose);
    let parts = skeleton.bars.iter().filter(|bar| {
        bar.ends
            .iter()
            .any(|end| (end - at).norm() < SAME_PLACE * request.rod_radius())
    });
    parts
        .map(|bar| Role::from(bar.part))
        .find(|role| matches!(role, Role::Crank | Role::Output))
        .unwrap_or(Role::Ink)
}

fn units(request: &Request, order: Order) -> String {
    let unit = t!("unit-per-second", unit = request.document.unit_symbol());
    unit + ["", "²"][order as usize]
}

fn arrows(request: &Request, scene: &mut Scene, pose: &Pose, order: Order, stage: Stage) {
    let size = scene.size;
    let mut pen = scene.pen(order.layer(), Role::Ink, stage);
    if !pen.is_on() {
        return;
    }
    let scale = scale(request, order, pose, 0.17 * size);
    for point in &pose.points {
        let Some(vector) = order
            .of(point, request.omega())
            .filter(|vector| vector.norm() > NO_DIRECTION * scale * size)
        else {
            continue;
        };
        let text = Text::from(order.letter()).sub(&point.name);
        let tip = point.at + vector / scale;
        pen.object(
            format!("arrow:{}", text.plain()),
            format!(
                "{} = {} {}",
                text.plain(),
                short(vector.norm()),
                units(request, order)
            ),
        );
        pen.arrow(
            point.at,
            tip,
            if order == Order::Velocity {
                Line::Bold
            } else {
                Line::Plain
            },
        )
        .label(text.plain(), text, tip);
    }
}

/// The arrows that any picture of the mechanism can be asked for.
pub fn draw_arrows(request: &Request, scene: &mut Scene, pose: &Pose) {
    for (order, subject) in [
        (Order::Velocity, crate::document::Subject::Velocities),
        (Order::Acceleration, crate::document::Subject::Accelerations),
    ] {
        arrows(
            request,
            scene,
            pose,
            order,
            Stage::when(request.view.show == subject),
        );
    }
}

/// The parts of one point's motion relative to another, with the superscript of each.
fn relative_parts(
    order: Order,
    base: &Point,
    point: &Point,
    omega: f64,
) -> Option<Vec<(&'static str, V3)>> {
    let relative = |order: Order| Some(order.of(point, omega)? - order.of(base, omega)?);
    let velocity = relative(Order::Velocity)?;
    let arm = point.at - base.at;
    let along = arm.try_normalize(0.0)?;
    let sliding = velocity.dot(&along);
    let across = reject(&velocity, &along);
    let slides = sliding.abs() > RIGID * velocity.norm();
    if order == Order::Velocity {
        return Some(if slides {
            vec![("τ", across), ("r", along * sliding)]
        } else {
            vec![("", velocity)]
        });
    }
    let normal = -along * (across.norm_squared() / arm.norm());
    let rest = relative(Order::Acceleration)? - normal;
    if !slides {
        return Some(vec![("n", normal), ("τ", rest)]);
    }
    let coriolis = across * (2.0 * sliding / arm.norm());
    Some(vec![
        ("n", normal),
        ("τ", reject(&rest, &along) - coriolis),
        ("k", coriolis),
        ("r", along * rest.dot(&along)),
    ])
}

/// The polygon about the origin.
fn polygon(request: &Request, pen: &mut Pen, pose: &Pose, order: Order, scale: f64, pole: V3) {
    let omega = request.omega();
    let tiny = 2.0 * SAME_PLACE * request.mechanism.solver().size();
    let image = |point: &Point| order.of(point, omega).map(|vector| pole + vector / scale);
    let described = |text: &Text, vector: V3| {
        format!(
            "{} = {} {}",
            text.plain(),
            short(vector.norm()),
            units(request, order)
        )
    };
    let mut at_pole = ["p", "π"][order as usize].to_owned();
    for point in &pose.points {
        let (Some(tip), letter) = (image(point), point.name.to_lowercase()) else {
            continue;
        };
        if (tip - pole).norm() < COINCIDENT * tiny {
            at_pole += &format!(", {letter}");
        } else {
            let name = described(
                &Text::from(order.letter()).sub(&point.name),
                (tip - pole) * scale,
            );
            pen.role(role_of(request, pose, &point.at))
                .object(format!("plan:{}", point.name), name)
                .arrow(pole, tip, Line::Bold)
                .label(format!("plan {letter}"), letter, tip);
        }
    }
    pen.role(Role::Ink)
        .object("plan:pole", t!("plan-pole"))
        .mark(pole, Mark::Ring)
        .label("pole", at_pole, pole);
    for [base, point] in request
        .skeleton(pose)
        .relations
        .iter()
        .filter_map(|names| Some([pose.point(&names[0])?, pose.point(&names[1])?]))
    {
        let (Some(start), Some(parts)) = (image(base), relative_parts(order, base, point, omega))
        else {
            continue;
        };
        let parts: Vec<_> = parts
            .into_iter()
            .filter(|(_, vector)| vector.norm() / scale > tiny)
            .collect();
        let from_pole = (start - pole).norm() < COINCIDENT * tiny;
        let mut tail = start;
        let pair = format!("{}{}", point.name, base.name);
        for (script, vector) in &parts {
            let text = Text::from(order.letter()).sub(&pair).sup(script);
            let tip = tail + vector / scale;
            // A lone part from the pole is the absolute vector, which is there already.
            if !(from_pole && parts.len() == 1) {
                pen.object(format!("plan:{pair}:{script}"), described(&text, *vector))
                    .arrow(
                        tail,
                        tip,
                        if parts.len() == 1 {
                            Line::Plain
                        } else {
                            Line::Thin
                        },
                    );
            }
            pen.label(format!("plan {}", text.plain()), text, (tail + tip) / 2.0);
            tail = tip;
        }
        if parts.len() > 1 && !from_pole {
            pen.object(
                format!("plan:{pair}"),
                described(
                    &Text::from(order.letter()).sub(&pair),
                    (tail - start) * scale,
                ),
            )
            .line(start, tail, Line::Guide);
        }
    }
}

pub fn scene(request: &Request, order: Order) -> Result<Scene> {
    let explanation = match order {
        Order::Velocity => {
            t!("plan-of-velocities")
        }
        Order::Acceleration => {
            t!("plan-of-accelerations")
        }
    };
    let pose = request.pose();
    let eye = request.eye();
    let mut scene = request.blank(&[explanation.to_owned()])?;
    request.draw_linkage(&mut scene, Stage::ALWAYS)?;
    request.draw_joint_axes(&mut scene, &request.skeleton(&pose), false);
    if !matches!(pose.rates, Rates::Finite(_)) {
        let cause = if pose.closes() {
            t!("plan-at-dead-point")
        } else {
            t!("plan-not-closed")
        };
        scene.notes.push(cause.to_owned());
        return Ok(scene);
    }
    let size = scene.size;
    let length = 0.65 * scene.size;
    let scale = scale(request, order, &pose, length);
    // The plan stands to the right of the mechanism; while that moves, there is room for it to turn all round.
    let (beside, [low, high]) = if request.steady {
        let [low, high] = eye.bounds(&scene.envelope);
        (
            [low, high + V3::x() * 0.1 * size],
            [V3::repeat(-length), V3::repeat(length)],
        )
    } else {
        let mut trial = Scene {
            size,
            ..Scene::default()
        };
        polygon(
            request,
            &mut trial.pen(Layer::Plan, Role::Ink, Stage::ALWAYS),
            &pose,
            order,
            scale,
            V3::zeros(),
        );
        (scene.bounds(&eye), trial.bounds(&eye))
    };
    let middle = (beside[0] + beside[1] - low - high) / 2.0;
    let pole = V3::new(beside[1].x + 0.15 * size - low.x, middle.y, middle.z);
    let mut pen = scene.pen(Layer::Plan, Role::Ink, Stage::ALWAYS);
    polygon(request, &mut pen, &pose, order, scale, eye.point(pole));

    let amount = round_step(0.25 * length * scale);
    let start = eye.point(V3::new(
        pole.x + (low.x + high.x - amount / scale) / 2.0,
        pole.y + low.y - 0.1 * size,
        pole.z,
    ));
    let end = start + eye.right * (amount / scale);
    let tick = eye.up * 0.012 * size;
    pen.role(Role::Ink)
        .object("scale-of-the-plan", t!("plan-scale-bar"))
        .path(vec![start + tick, start, end, end + tick], Line::Plain);
    pen.label(
        "scale",
        format!("{} {}", short(amount), units(request, order)),
        (start + end) / 2.0,
    );
    if pen.is_on() {
        let omega = request.omega();
        let speed = match request.mechanism.scales().input {
            Scale::Angle => t!(
                "plan-crank-speed",
                omega = significant(omega, 4),
                rpm = significant(omega * 30.0 / std::f64::consts::PI, 4)
            ),
            Scale::Length(_) => t!(
                "plan-input-speed",
                speed = short(omega),
                unit = units(request, Order::Velocity)
            ),
        };
        if request.draws_joints_apart() {
            scene.notes.push(t!("plan-joints-apart").to_owned());
        }
        let unit = request.document.shown_unit().unwrap_or(t!("plan-unit"));
        scene.notes.push(t!(
            "plan-scale",
            speed,
            scale = short(scale),
            units = units(request, order),
            unit
        ));
        scene
            .envelope
            .extend([low, high].map(|corner| eye.point(pole + corner)));
    }
    Ok(scene)
}
