//! Roots and minima of functions of one variable.

use super::tolerance::TIGHT_BRACKET;

/// A sample `(x, f(x))`.
pub type Sample = (f64, f64);

/// The root between two samples of opposite sign, to rounding error (Chandrupatla's method).
/// If the signs agree, the sample nearer to zero is returned. Of several roots it finds any one,
/// and it takes a jump through zero for a root.
pub fn bracketed(mut f: impl FnMut(f64) -> f64, first: Sample, second: Sample) -> f64 {
    // The root stays between the newest sample, a, and b. The sample last given up is c.
    let (mut a, mut fa) = first;
    let (mut b, mut fb) = second;
    let nearer = |a, fa: f64, b, fb: f64| if fa.abs() < fb.abs() { a } else { b };
    if fa * fb >= 0.0 {
        return nearer(a, fa, b, fb);
    }
    let tolerance = TIGHT_BRACKET * a.abs().max(b.abs());
    let mut share = (fa / (fa - fb)).clamp(0.05, 0.95);
    for _ in 0..100 {
        let x = a + share * (b - a);
        let fx = f(x);
        let (c, fc) = if (fx > 0.0) == (fa > 0.0) {
            (a, fa)
        } else {
            (b, fb)
        };
        if (fx > 0.0) != (fa > 0.0) {
            (b, fb) = (a, fa);
        }
        (a, fa) = (x, fx);
        let least = tolerance / (b - a).abs();
        if fx == 0.0 || least >= 0.5 {
            break;
        }
        let run = (a - b) / (c - b);
        let rise = (fa - fb) / (fc - fb);
        let parabola_is_monotonic = rise * rise < run && (1.0 - rise).powi(2) < 1.0 - run;
        share = if parabola_is_monotonic {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        };
        share = share.clamp(least, 1.0 - least);
    }
    nearer(a, fa, b, fb)
}

/// The least sample of a function with one valley between `low` and `high` (golden section).
/// It narrows the range to 4e-9 of its width. Of several valleys it finds any one.
pub fn minimum(mut f: impl FnMut(f64) -> f64, mut low: f64, mut high: f64) -> Sample {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let mut sample = |x| (x, f(x));
    let mut left = sample(high - GOLDEN * (high - low));
    let mut right = sample(low + GOLDEN * (high - low));
    for _ in 0..40 {
        if left.1 < right.1 {
            (high, right) = (right.0, left);
            left = sample(high - GOLDEN * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = sample(low + GOLDEN * (high - low));
        }
    }
    if left.1 < right.1 { left } else { right }
}

/// The least of `count + 1` even samples from `low` to `high`, refined between its neighbours.
/// A valley narrower than a step may be missed. NaN is never least; if all are NaN, the value is infinite.
pub fn least(mut f: impl FnMut(f64) -> f64, low: f64, high: f64, count: usize) -> Sample {
    let step = (high - low) / count as f64;
    let samples = (0..=count)
        .map(|i| low + step * i as f64)
        .map(|x| (x, f(x)));
    let coarse = samples.fold((low, f64::INFINITY), |best, next| {
        if next.1 < best.1 { next } else { best }
    });
    let fine = minimum(f, (coarse.0 - step).max(low), (coarse.0 + step).min(high));
    if fine.1 < coarse.1 { fine } else { coarse }
}

/// Where a periodic function changes sign, in [0, `period`) and in order.
///
/// `samples` ascend through one period. Values within `noise` of zero have no sign. Where the samples dip towards
/// zero, the dip is searched, so two roots between neighbouring samples are found too. This is a scan:
/// a pair that leaves no dip in the samples is missed.
pub fn sign_changes(
    mut f: impl FnMut(f64) -> f64,
    samples: &[Sample],
    period: f64,
    noise: f64,
) -> Vec<f64> {
    let signed: Vec<Sample> = samples
        .iter()
        .copied()
        .filter(|sample| sample.1.abs() > noise)
        .collect();
    let (Some(&first), Some(&last)) = (signed.first(), signed.last()) else {
        return Vec::new();
    };
    let wrap = |x: f64| {
        if (0.0..period).contains(&x) {
            x
        } else {
            x.rem_euclid(period) % period
        }
    };
    let mut f = |x| f(wrap(x));
    let mut roots = Vec::new();
    let mut before = (last.0 - period, last.1);
    for (i, &here) in signed.iter().enumerate() {
        let after = signed
            .get(i + 1)
            .copied()
            .unwrap_or((first.0 + period, first.1));
        if here.1 * after.1 < 0.0 {
            roots.push(bracketed(&mut f, here, after));
        } else if may_dip_through_zero(before, here, after) {
            let sign = here.1.signum();
            let (x, depth) = minimum(|x| sign * f(x), before.0, after.0);
            if depth < -noise {
                roots.push(bracketed(&mut f, before, (x, sign * depth)));
                roots.push(bracketed(&mut f, (x, sign * depth), after));
            }
        }
        before = here;
    }
    roots.iter_mut().for_each(|x| *x = wrap(*x));
    roots.sort_by(f64::total_cmp);
    roots
}

/// A convex valley lies above its secants continued, so it can reach zero only if they do.
fn may_dip_through_zero(before: Sample, here: Sample, after: Sample) -> bool {
    let rise_before = before.1.abs() - here.1.abs();
    let rise_after = after.1.abs() - here.1.abs();
    if before.1 * here.1 < 0.0 || rise_before <= 0.0 || rise_after < 0.0 {
        return false;
    }
    let gaps = (after.0 - here.0) / (here.0 - before.0);
    here.1.abs() < 2.0 * (rise_before * gaps).max(rise_after / gaps)
}

/// [`sign_changes`] from `count` even samples.
pub fn periodic(mut f: impl FnMut(f64) -> f64, period: f64, count: usize, noise: f64) -> Vec<f64> {
    let samples: Vec<Sample> = (0..count)
        .map(|i| period * i as f64 / count as f64)
        .map(|x| (x, f(x)))
        .collect();
    sign_changes(f, &samples, period, noise)
}

/// The ranges `[from, to]` of one period over which `f` is negative. `to` may pass the period.
/// Their ends are those that [`periodic`] finds.
pub fn negative_ranges(
    f: impl Fn(f64) -> f64,
    period: f64,
    count: usize,
    noise: f64,
) -> Vec<[f64; 2]> {
    let ends = periodic(&f, period, count, noise);
    if ends.is_empty() {
        let negative = (0..count).any(|i| f(period * i as f64 / count as f64) < -noise);
        return if negative {
            vec![[0.0, period]]
        } else {
            Vec::new()
        };
    }
    let ranges = (0..ends.len()).map(|i| {
        [
            ends[i],
            ends.get(i + 1).copied().unwrap_or(ends[0] + period),
        ]
    });
    ranges
        .filter(|[from, to]| f(((from + to) / 2.0) % period) < 0.0)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::{PI, TAU};

    #[test]
    fn bracketed_root_is_exact() {
        let f = |x: f64| x * x - 2.0;
        assert!((bracketed(f, (0.0, f(0.0)), (5.0, f(5.0))) - 2f64.sqrt()).abs() < 3e-15);
    }

    #[test]
    fn two_roots_between_neighbouring_samples_are_found() {
        let roots = periodic(|x| (x - 1.0).cos() - 0.999_999, TAU, 12, 1e-14);
        let half = 0.999_999f64.acos();
        assert_eq!(roots.len(), 2);
        assert!((roots[0] - (1.0 - half)).abs() < 1e-11 && (roots[1] - (1.0 + half)).abs() < 1e-11);
    }

    #[test]
    fn a_negative_range_may_pass_the_end_of_the_period() {
        let ranges = negative_ranges(|x| -x.cos(), TAU, 8, 1e-14);
        assert_eq!(ranges.len(), 1);
        assert!((ranges[0][0] - 1.5 * PI).abs() < 1e-12 && (ranges[0][1] - 2.5 * PI).abs() < 1e-12);
    }
}
