//! Operators, and functions of numbers and vectors. Angles are in degrees.

use super::{Arguments, Outcome, Row, row};
use crate::construction::Value;
use crate::construction::reason::{Reason, deferred};
use crate::geometry::V3;
use crate::geometry::angle::sin_cos_degrees;
use crate::geometry::tolerance::construction::TOUCHING;
use crate::language::{Message, message};
use crate::numbers::short;

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    row("+(number, number) -> number", message!("function-sum"), "", |a| of_two(a, |x, y| x + y)),
    row("+(vector, vector) -> vector", message!("function-sum"), "", |a| Ok(Value::Vector(sum(a, 1.0)?))),
    row("+(point, vector: vector|point) -> point", message!("function-shifted"), "", shifted),
    row("+(vector, point) -> point", message!("function-shifted"), "", shifted),
    row("-(number, number) -> number", message!("function-difference"), "", |a| of_two(a, |x, y| x - y)),
    row("-(vector, vector) -> vector", message!("function-difference"), "", difference),
    row("-(point, point) -> vector", message!("function-difference-of-points"), "", difference),
    row("-(point, vector) -> point", message!("function-shifted"), "", |a| Ok(Value::Point(sum(a, -1.0)?))),
    row("-(number) -> number", message!("function-opposite"), "", |a| of_one(a, |x| -x)),
    row("-(vector) -> vector", message!("function-opposite"), "", |a| Ok(Value::Vector(-a.xyz(0)?))),
    row("*(number, number) -> number", message!("function-product"), "", |a| of_two(a, |x, y| x * y)),
    row("*(vector: vector|point, number) -> =vector", message!("function-scaled"), "", |a| scaled(a, 0, 1)),
    row("*(number, vector: vector|point) -> =vector", message!("function-scaled"), "", |a| scaled(a, 1, 0)),
    row("/(number, number) -> number", message!("function-quotient"), "", quotient),
    row("/(vector: vector|point, number) -> =vector", message!("function-scaled"), "", shrunk),
    row("^(number, number) -> number", message!("function-power"), "", power),
    row("<(number, number) -> number", message!("function-comparison"), "", |a| compare(a, f64::lt)),
    row("<=(number, number) -> number", message!("function-comparison"), "", |a| compare(a, f64::le)),
    row(">(number, number) -> number", message!("function-comparison"), "", |a| compare(a, f64::gt)),
    row(">=(number, number) -> number", message!("function-comparison"), "", |a| compare(a, f64::ge)),
    row("==(number, number) -> number", message!("function-comparison"), "", |a| compare(a, f64::eq)),
    row("sqrt(x) -> number", message!("function-sqrt"), "", square_root),
    row("abs(x) -> number", message!("function-abs"), "", |a| of_one(a, f64::abs)),
    row("sign(x) -> number", message!("function-sign"), "", |a| of_one(a, |x| (x + 0.0).signum())),
    row("floor(x) -> number", message!("function-floor"), "", |a| of_one(a, f64::floor)),
    row("mod(x, period) -> number", message!("function-mod"), "", remainder),
    row("min(x…) -> number", message!("function-min"), "", |a| of_all(a, f64::min)),
    row("max(x…) -> number", message!("function-max"), "", |a| of_all(a, f64::max)),
    row("exp(x) -> number", message!("function-exp"), "", |a| of_one(a, f64::exp)),
    row("ln(x) -> number", message!("function-ln"), "", logarithm),
    row("sin(angle) -> number", message!("function-sin"), "", |a| of_one(a, |x| sin_cos_degrees(x).0)),
    row("cos(angle) -> number", message!("function-cos"), "", |a| of_one(a, |x| sin_cos_degrees(x).1)),
    row("tan(angle) -> number", message!("function-tan"), "", |a| of_one(a, tangent)),
    row("asin(x) -> number", message!("function-asin"), "", |a| inverse(a, f64::asin)),
    row("acos(x) -> number", message!("function-acos"), "", |a| inverse(a, f64::acos)),
    row("atan(x) -> number", message!("function-asin"), "", |a| of_one(a, |x| bearing(x, 1.0))),
    row("atan2(y, x) -> number", message!("function-atan2"), "", |a| of_two(a, bearing)),
    row("dot(u: vector, v: vector) -> number", message!("function-dot"), "", dot),
    row("cross(u: vector, v: vector) -> vector", message!("function-cross"), "", cross),
];

fn of_one(a: &Arguments, function: fn(f64) -> f64) -> Outcome {
    Ok(function(a.number(0)?).into())
}

fn of_two(a: &Arguments, function: fn(f64, f64) -> f64) -> Outcome {
    Ok(function(a.number(0)?, a.number(1)?).into())
}

fn of_all(a: &Arguments, function: fn(f64, f64) -> f64) -> Outcome {
    let mut result = a.number(0)?;
    for index in 1..a.values.len() {
        result = function(result, a.number(index)?);
    }
    Ok(result.into())
}

fn compare(a: &Arguments, holds: fn(&f64, &f64) -> bool) -> Outcome {
    Ok(holds(&a.number(0)?, &a.number(1)?).into())
}

fn sum(a: &Arguments, sign: f64) -> Outcome<V3> {
    Ok(a.xyz(0)? + a.xyz(1)? * sign)
}

fn shifted(a: &mut Arguments) -> Outcome {
    Ok(Value::Point(sum(a, 1.0)?))
}

fn difference(a: &mut Arguments) -> Outcome {
    Ok(Value::Vector(sum(a, -1.0)?))
}

/// A point or a vector, as `model` is.
fn like(model: &Value, xyz: V3) -> Value {
    match model {
        Value::Point(_) => Value::Point(xyz),
        _ => Value::Vector(xyz),
    }
}

fn scaled(a: &Arguments, vector: usize, factor: usize) -> Outcome {
    Ok(like(&a.values[vector], a.xyz(vector)? * a.number(factor)?))
}

fn divisor(a: &Arguments) -> Outcome<f64> {
    match a.number(1)? {
        0.0 => Err(deferred::t!("undefined-division", divisor = a.text(1))),
        divisor => Ok(divisor),
    }
}

fn quotient(a: &mut Arguments) -> Outcome {
    Ok((a.number(0)? / divisor(a)?).into())
}

fn shrunk(a: &mut Arguments) -> Outcome {
    Ok(like(&a.values[0], a.xyz(0)? / divisor(a)?))
}

fn remainder(a: &mut Arguments) -> Outcome {
    Ok(a.number(0)?.rem_euclid(divisor(a)?).into())
}

/// `result`, if the first argument was one that it exists for. `otherwise` says what that
/// `argument`, with its `value`, lacks.
fn real(a: &Arguments, result: f64, otherwise: Message) -> Outcome {
    if result.is_nan() {
        let argument = ("argument", a.text(0).to_owned());
        let value = ("value", short(a.number(0)?));
        return Err(Reason::Deferred(otherwise, vec![argument, value]));
    }
    Ok(result.into())
}

fn power(a: &mut Arguments) -> Outcome {
    real(
        a,
        a.number(0)?.powf(a.number(1)?),
        message!("undefined-no-power"),
    )
}

fn square_root(a: &mut Arguments) -> Outcome {
    real(a, a.number(0)?.sqrt(), message!("undefined-no-root"))
}

fn logarithm(a: &mut Arguments) -> Outcome {
    real(a, a.number(0)?.ln(), message!("undefined-no-logarithm"))
}

fn tangent(degrees: f64) -> f64 {
    let (sin, cos) = sin_cos_degrees(degrees);
    sin / cos
}

fn bearing(y: f64, x: f64) -> f64 {
    (y + 0.0).atan2(x + 0.0).to_degrees()
}

/// A sine or cosine that only rounding has carried past ±1 still has its angle.
fn inverse(a: &Arguments, function: fn(f64) -> f64) -> Outcome {
    let ratio = match a.number(0)? {
        ratio if ratio.abs() <= 1.0 + TOUCHING => ratio.clamp(-1.0, 1.0),
        beyond => beyond,
    };
    real(
        a,
        function(ratio).to_degrees(),
        message!("undefined-no-angle"),
    )
}

fn dot(a: &mut Arguments) -> Outcome {
    Ok(a.xyz(0)?.dot(&a.xyz(1)?).into())
}

fn cross(a: &mut Arguments) -> Outcome {
    Ok(Value::Vector(a.xyz(0)?.cross(&a.xyz(1)?)))
}
