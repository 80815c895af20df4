//! Operators, and functions of numbers and vectors. Angles are in degrees.

use super::{Arguments, Outcome, Row, row};
use crate::construction::Value;
use crate::geometry::V3;
use crate::geometry::angle::sin_cos_degrees;
use crate::geometry::tolerance::construction::TOUCHING;
use crate::numbers::short;

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    row("+(number, number) -> number", "The sum.", "", |a| of_two(a, |x, y| x + y)),
    row("+(vector, vector) -> vector", "The sum.", "", |a| Ok(Value::Vector(sum(a, 1.0)?))),
    row("+(point, vector: vector|point) -> point", "The point shifted.", "", shifted),
    row("+(vector, point) -> point", "The point shifted.", "", shifted),
    row("-(number, number) -> number", "The difference.", "", |a| of_two(a, |x, y| x - y)),
    row("-(vector, vector) -> vector", "The difference.", "", difference),
    row("-(point, point) -> vector", "The vector to the first from the second.", "", difference),
    row("-(point, vector) -> point", "The point shifted.", "", |a| Ok(Value::Point(sum(a, -1.0)?))),
    row("-(number) -> number", "The opposite.", "", |a| of_one(a, |x| -x)),
    row("-(vector) -> vector", "The opposite.", "", |a| Ok(Value::Vector(-a.xyz(0)?))),
    row("*(number, number) -> number", "The product.", "", |a| of_two(a, |x, y| x * y)),
    row("*(vector: vector|point, number) -> =vector", "Scaled.", "", |a| scaled(a, 0, 1)),
    row("*(number, vector: vector|point) -> =vector", "Scaled.", "", |a| scaled(a, 1, 0)),
    row("/(number, number) -> number", "The quotient.", "", quotient),
    row("/(vector: vector|point, number) -> =vector", "Scaled.", "", shrunk),
    row("^(number, number) -> number", "The power.", "", power),
    row("<(number, number) -> number", "1 if so, else 0.", "", |a| compare(a, f64::lt)),
    row("<=(number, number) -> number", "1 if so, else 0.", "", |a| compare(a, f64::le)),
    row(">(number, number) -> number", "1 if so, else 0.", "", |a| compare(a, f64::gt)),
    row(">=(number, number) -> number", "1 if so, else 0.", "", |a| compare(a, f64::ge)),
    row("==(number, number) -> number", "1 if so, else 0.", "", |a| compare(a, f64::eq)),
    row("sqrt(x) -> number", "The square root.", "", square_root),
    row("abs(x) -> number", "The modulus.", "", |a| of_one(a, f64::abs)),
    row("sign(x) -> number", "−1 below zero, else 1.", "", |a| of_one(a, |x| (x + 0.0).signum())),
    row("floor(x) -> number", "The whole number below.", "", |a| of_one(a, f64::floor)),
    row("mod(x, period) -> number", "The remainder, never negative.", "", remainder),
    row("min(x…) -> number", "The least.", "", |a| of_all(a, f64::min)),
    row("max(x…) -> number", "The greatest.", "", |a| of_all(a, f64::max)),
    row("exp(x) -> number", "The exponential.", "", |a| of_one(a, f64::exp)),
    row("ln(x) -> number", "The natural logarithm.", "", logarithm),
    row("sin(angle) -> number", "The sine.", "", |a| of_one(a, |x| sin_cos_degrees(x).0)),
    row("cos(angle) -> number", "The cosine.", "", |a| of_one(a, |x| sin_cos_degrees(x).1)),
    row("tan(angle) -> number", "The tangent.", "", |a| of_one(a, tangent)),
    row("asin(x) -> number", "The angle from −90 to 90.", "", |a| inverse(a, f64::asin)),
    row("acos(x) -> number", "The angle from 0 to 180.", "", |a| inverse(a, f64::acos)),
    row("atan(x) -> number", "The angle from −90 to 90.", "", |a| of_one(a, |x| bearing(x, 1.0))),
    row("atan2(y, x) -> number", "The angle from −180 to 180.", "", |a| of_two(a, bearing)),
    row("dot(u: vector, v: vector) -> number", "The scalar product.", "", dot),
    row("cross(u: vector, v: vector) -> vector", "The vector product.", "", cross),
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
        0.0 => Err(format!("division by zero: {} is 0", a.text(1))),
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

/// `result`, if the first argument was one that it exists for.
fn real(a: &Arguments, result: f64, what: &str) -> Outcome {
    if result.is_nan() {
        let value = short(a.number(0)?);
        return Err(format!("{} is {value}, which has no {what}", a.text(0)));
    }
    Ok(result.into())
}

fn power(a: &mut Arguments) -> Outcome {
    real(a, a.number(0)?.powf(a.number(1)?), "fractional power")
}

fn square_root(a: &mut Arguments) -> Outcome {
    real(a, a.number(0)?.sqrt(), "square root")
}

fn logarithm(a: &mut Arguments) -> Outcome {
    real(a, a.number(0)?.ln(), "logarithm")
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
    real(a, function(ratio).to_degrees(), "angle, being beyond ±1")
}

fn dot(a: &mut Arguments) -> Outcome {
    Ok(a.xyz(0)?.dot(&a.xyz(1)?).into())
}

fn cross(a: &mut Arguments) -> Outcome {
    Ok(Value::Vector(a.xyz(0)?.cross(&a.xyz(1)?)))
}
