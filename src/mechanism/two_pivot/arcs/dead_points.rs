//! Dead points, by isolating the real roots of one polynomial in ψ.
//!
//! Let p be the output pin's foot on the crank plane, h its height, and w the crank's direction.
//! The loop closes when 2a·p·w = K − 2br, where K = |p|² + h² + a² − b² − c² and r = ±√(c² − h²).
//! (For a rod, b is 0 and c is its length.) At a dead point the same holds for the derivatives by
//! ψ with w held still. These two equations are linear in w, and |w| = 1 then gives
//!
//! ```text
//! |r·M − N|² = r²·W²,   M = Kp′ − K′p,   N = 2b(r²p′ + hh′p),   W = 2a·p × p′.
//! ```
//!
//! That is E = r·O, with E = r²(|M|² − W²) + |N|² and O = 2M·N. So the dead points of both elbows
//! and both sides are the roots of the *resultant* E² − r²O², a trigonometric polynomial of degree
//! 8. For a rod, |M|² − W² does, of degree 2.
//!
//! The resultant only separates the dead points. Each is then found on its own arc, from the
//! crank's rate, which has lost no digits to squaring.

use super::super::Coupler;
use super::arc::Arc;
use super::cuts::Interval;
use super::frame::CrankFrame;
use crate::geometry::bernstein::{AngleRange, Bernstein, RootCount};
use crate::geometry::roots::{self, Sample};
use crate::geometry::tolerance::{CLEAR_OF_SINGULARITY, NARROWEST_RANGE, SAME_POSE};
use crate::geometry::{Wave, angle};
use std::cell::OnceCell;
use std::f64::consts::{FRAC_PI_2, TAU};

/// The ψ at which the search starts: no round angle, since symmetric designs have roots there.
const START: f64 = 0.123;

/// How many times an arc is sampled within a range where the resultant vanishes.
const SAMPLES_WHERE_VANISHING: u32 = 8;

/// Over a wider range, which must in any case be less than a half turn, one step seldom proves anything.
const WIDEST_SWING: f64 = 2.5;

/// The waves of which the resultant is made.
struct Resultant {
    m: [Wave; 2],
    w: Wave,
    hinge: Option<Hinge>,
    /// The size of a derivative by ψ, which is a factor of every term of M, N and W.
    scale: f64,
    crank: f64,
}

/// N = `level` − h·`tilted`, in which the third harmonics have cancelled.
struct Hinge {
    b: f64,
    c: f64,
    height: Wave,
    /// 2bc²p′.
    level: [Wave; 2],
    /// 2b(hp′ − h′p).
    tilted: [Wave; 2],
}

impl Resultant {
    fn new(frame: &CrankFrame) -> Self {
        let foot = [frame.x, frame.y];
        let a = frame.crank;
        let (b, c) = match frame.coupler {
            Coupler::Rod(length) => (0.0, length),
            Coupler::Hinged { b, c } => (b, c),
        };
        let k = frame.distance_squared + (a * a - b * b - c * c);
        let hinge = (b > 0.0).then(|| Hinge {
            b,
            c,
            height: frame.height,
            level: foot.map(|p| p.derivative() * (2.0 * b * c * c)),
            tilted: foot.map(|p| frame.height.wronskian(&p) * (2.0 * b)),
        });
        Self {
            m: foot.map(|p| k.wronskian(&p)),
            w: frame.x.wronskian(&frame.y) * (2.0 * a),
            hinge,
            scale: frame.output,
            crank: a,
        }
    }

    /// `Vanishes` is returned only once no arc can have two dead points in the range, except for
    /// such as rounding cannot tell from none.
    fn root_count(&self, range: &AngleRange) -> RootCount {
        let mx = range.wave(&self.m[0], self.scale);
        let my = range.wave(&self.m[1], self.scale);
        let w = range.wave(&self.w, self.crank * self.scale);
        let of_rod: Bernstein<5> = mx.squared() + my.squared() - w.squared();
        let (count, even_part) = match &self.hinge {
            None => (of_rod.root_count(), None),
            Some(hinge) => {
                let (resultant, even_part) = hinge.resultant(range, [mx, my], &of_rod, self.scale);
                (resultant.root_count(), Some(even_part))
            }
        };
        if count != RootCount::Vanishes {
            return count;
        }
        // On one arc the crank is at rest. On the other side of the pin it is the mirror image, and
        // turns back when the pin's bearing does, at W = 0. With the other elbow E − r·O is 2E.
        let unknown = |count| count == RootCount::Unknown;
        if unknown(w.root_count()) || even_part.is_some_and(|even| unknown(even.root_count())) {
            RootCount::Unknown
        } else {
            RootCount::Vanishes
        }
    }
}

impl Hinge {
    /// E² − r²O², and E.
    #[inline]
    fn resultant(
        &self,
        range: &AngleRange,
        [mx, my]: [Bernstein<3>; 2],
        of_rod: &Bernstein<5>,
        scale: f64,
    ) -> (Bernstein<17>, Bernstein<9>) {
        let one = range.wave(&Wave::constant(1.0), 0.0);
        let height = range.wave(&self.height, 1.0);
        let below_cap = range.wave(&(self.height * -1.0 + self.c), 1.0);
        let above_cap = range.wave(&(self.height + self.c), 1.0);
        let r_squared: Bernstein<5> = below_cap.times(&above_cap);
        let n = |axis: usize| -> Bernstein<5> {
            let level = range.wave(&self.level[axis], self.b * self.c * scale);
            let tilted = range.wave(&self.tilted[axis], self.b * scale);
            level.times(&one) - tilted.times(&height)
        };
        let nx = n(0);
        let ny = n(1);
        let even: Bernstein<9> = r_squared.times(of_rod) + nx.squared() + ny.squared();
        let half_odd: Bernstein<7> = mx.times(&nx) + my.times(&ny);
        let odd_squared: Bernstein<13> = (half_odd + half_odd).squared();
        (even.squared() - r_squared.times(&odd_squared), even)
    }
}

/// The search for the dead points of one mechanism.
pub struct DeadPoints {
    resultant: Resultant,
    /// Made when a path first needs it.
    isolation: OnceCell<Isolation>,
}

impl DeadPoints {
    pub fn new(frame: &CrankFrame) -> Self {
        Self {
            resultant: Resultant::new(frame),
            isolation: OnceCell::new(),
        }
    }

    /// Where the crank turns back on a closed path: the index of an arc, plus the place along it.
    ///
    /// Their number is even. A pair is missed only if the resultant between them is within its
    /// rounding error. Where the crank merely pauses, or rests throughout, there is none.
    pub fn on(&self, frame: &CrankFrame, intervals: &[Interval], arcs: &[Arc]) -> Vec<f64> {
        if self.are_ruled_out(arcs) {
            return Vec::new();
        }
        let isolate = || Isolation::new(&self.resultant, intervals);
        self.isolation.get_or_init(isolate).dead_points(frame, arcs)
    }

    /// A proof, in one step, that the resultant has no root over the whole swing of the output.
    fn are_ruled_out(&self, arcs: &[Arc]) -> bool {
        let [low, high] = Arc::output_range(arcs);
        let swing = || AngleRange::new(low - CLEAR_OF_SINGULARITY, high + CLEAR_OF_SINGULARITY);
        high - low < WIDEST_SWING && self.resultant.root_count(&swing()) == RootCount::None
    }
}

/// A range of ψ outside all of which there is no dead point.
#[derive(Clone, Copy, Debug)]
struct Enclosure {
    psi: [f64; 2],
    /// It holds one dead point at most, over all arcs. If not, the resultant vanishes in it.
    simple: bool,
}

/// The dead points of a mechanism, separated from each other.
struct Isolation {
    /// Ascending, within one turn from [`START`].
    enclosures: Vec<Enclosure>,
}

impl Isolation {
    /// Only the `intervals` in which the loop closes are searched.
    fn new(resultant: &Resultant, intervals: &[Interval]) -> Self {
        let closes_within = |range: &AngleRange| {
            let closing = |interval: &&Interval| interval.closes != [false; 2];
            let overlaps = |interval: &Interval| overlap(interval.psi, range.angles);
            intervals.iter().filter(closing).any(overlaps)
        };
        let quarter = |index: u8| {
            let from = START + FRAC_PI_2 * f64::from(index);
            AngleRange::new(from, from + FRAC_PI_2)
        };
        let mut ahead = Vec::with_capacity(16);
        ahead.extend((0..4).rev().map(quarter));
        let mut enclosures = Vec::new();
        while let Some(range) = ahead.pop() {
            if !closes_within(&range) {
                continue;
            }
            match resultant.root_count(&range) {
                RootCount::None => {}
                RootCount::Unknown if range.width() > NARROWEST_RANGE => {
                    let [lower, upper] = range.halves();
                    ahead.extend([upper, lower]);
                }
                count => enclosures.push(Enclosure {
                    psi: range.angles,
                    simple: count == RootCount::One,
                }),
            }
        }
        Self { enclosures }
    }

    fn dead_points(&self, frame: &CrankFrame, arcs: &[Arc]) -> Vec<f64> {
        let mut places = Vec::new();
        for (index, arc) in arcs.iter().enumerate() {
            self.separate(arc, |along| places.push(index as f64 + along));
        }
        places.sort_by(f64::total_cmp);
        places.dedup();
        let period = arcs.len() as f64;
        let rate = |place: f64| {
            let place = place % period;
            arcs[place as usize].crank_rate(frame, place.fract())
        };
        let signed: Vec<Sample> = places
            .into_iter()
            .map(|place| (place, rate(place)))
            .filter(|(_, rate)| *rate != 0.0)
            .collect();
        let degenerate = self.enclosures.iter().any(|enclosure| !enclosure.simple);
        let root = |from, to| {
            let place = roots::bracketed(rate, from, to);
            let flat = || {
                [place + SAME_POSE, place + period - SAME_POSE]
                    .map(rate)
                    .contains(&0.0)
            };
            if degenerate && flat() {
                multiple_root(rate, from, to)
            } else {
                place
            }
        };
        let once_round = signed.first().map(|(place, rate)| (place + period, *rate));
        let following = signed.iter().copied().skip(1).chain(once_round);
        signed
            .iter()
            .zip(following)
            .filter(|(here, next)| (here.1 > 0.0) != (next.1 > 0.0))
            .map(|(here, next)| root(*here, next) % period)
            .collect()
    }

    /// Visits places of `arc` such that one lies on each side of any dead point, with no other
    /// dead point between them.
    fn separate(&self, arc: &Arc, mut visit: impl FnMut(f64)) {
        let low = arc.psi[0].min(arc.psi[1]);
        let high = arc.psi[0].max(arc.psi[1]);
        let first_turn = low - angle::positive(low - START) - START;
        let mut vanishing = false;
        for turns in [first_turn, first_turn + TAU] {
            for enclosure in &self.enclosures {
                let [from, to] = enclosure.psi.map(|psi| psi + turns);
                if to < low || from > high {
                    continue;
                }
                let [from, to] = [arc.along(from), arc.along(to)];
                let steps = if enclosure.simple {
                    1
                } else {
                    SAMPLES_WHERE_VANISHING
                };
                for step in 0..=steps {
                    visit(from + (to - from) * f64::from(step) / f64::from(steps));
                }
                vanishing |= !enclosure.simple;
            }
        }
        // Next to a multiple root rounding may hide the rate's sign, so it is taken farther off too.
        if vanishing {
            for step in 0..SAMPLES_WHERE_VANISHING {
                visit((f64::from(step) + 0.47) / f64::from(SAMPLES_WHERE_VANISHING));
            }
        }
    }
}

/// At a multiple root, `rate` is 0 over a wide stretch between two samples of opposite sign. The root
/// is the end of an arc, if the stretch holds one, for that is located exactly; or else its middle.
fn multiple_root(rate: impl Fn(f64) -> f64, from: Sample, to: Sample) -> f64 {
    let edge = |(mut outside, sign): Sample, mut inside: f64| {
        while (outside - inside).abs() > SAME_POSE {
            let middle = 0.5 * (outside + inside);
            if rate(middle) * sign > 0.0 {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        outside
    };
    let first = edge(from, to.0);
    let last = edge(to, first);
    let middle = 0.5 * (first + last);
    if (first..=last).contains(&middle.round()) {
        middle.round()
    } else {
        middle
    }
}

/// Whether two ascending ranges of angles, of up to a turn each, have a direction in common.
fn overlap(first: [f64; 2], second: [f64; 2]) -> bool {
    let offset = angle::positive(second[0] - first[0]);
    offset <= first[1] - first[0] || offset + (second[1] - second[0]) >= TAU
}
