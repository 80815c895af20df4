use super::tolerance::{ON_BOTH_SHEETS, POLISHING_STEPS, SPHERICAL_TORUS, TRANSVERSAL};
use super::{Circle, Plane, Roots, Sphere, V3, Wave, angle};
use arrayvec::ArrayVec;

/// The surface swept by a circle of radius `tube` whose centre runs along `spine`.
/// It is a ring, a horn or a spindle as `tube` is below, at or above the spine's radius, and a sphere if that is 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Torus {
    pub spine: Circle,
    pub tube: f64,
}

/// The inner sheet is swept by the part of the tube circle that lies beyond the axis; only a spindle has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Outer,
    Inner,
}

impl Sheet {
    pub const BOTH: [Self; 2] = [Self::Outer, Self::Inner];

    /// +1 if a point of the sheet is on the same side of the axis as the centre of its tube circle, else −1.
    pub fn side(self) -> f64 {
        if self == Self::Outer { 1.0 } else { -1.0 }
    }
}

/// A point that a circle shares with a torus.
#[derive(Clone, Copy, Debug)]
pub struct TorusHit {
    /// The angle along the circle.
    pub angle: f64,
    pub sheet: Sheet,
    /// The circle meets the sheet without passing through it.
    pub touching: bool,
}

/// A circle as seen from a torus: how far its points are from the axis, and along it.
struct Passage<'a> {
    torus: &'a Torus,
    across: [Wave; 2],
    along: Wave,
}

impl Passage<'_> {
    /// About the distance from each sheet at `angle`, and its rate.
    fn misses(&self, angle: f64) -> [(f64, f64); 2] {
        let (sin, cos) = angle.sin_cos();
        let [(x, dx), (y, dy), (h, dh)] = [self.across[0], self.across[1], self.along]
            .map(|wave| (wave.at(cos, sin), wave.slope(cos, sin)));
        let radial = (x * x + y * y).sqrt();
        let tube = self.torus.tube;
        let radial_rate = if radial > 0.0 {
            (x * dx + y * dy) / radial
        } else {
            0.0
        };
        Sheet::BOTH.map(|sheet| {
            let out = sheet.side() * radial - self.torus.spine.radius;
            (
                (out * out + h * h - tube * tube) / (2.0 * tube),
                (out * sheet.side() * radial_rate + h * dh) / tube,
            )
        })
    }

    /// The quartic mixes both sheets and loses digits where they are close; Newton on one sheet wins them back.
    fn polish(&self, sheet: Sheet, mut angle: f64, (mut miss, mut rate): (f64, f64)) -> f64 {
        for _ in 0..3 {
            let step = miss / rate;
            if !POLISHING_STEPS.contains(&step.abs()) {
                break;
            }
            let next = self.misses(angle - step)[sheet as usize];
            if next.0.abs() >= miss.abs() {
                break;
            }
            angle -= step;
            (miss, rate) = next;
        }
        angle::positive(angle)
    }
}

impl Torus {
    /// It is a spindle, or a sphere.
    pub fn has_inner_sheet(&self) -> bool {
        self.tube > self.spine.radius
    }

    /// The point and outward normal at `around` the axis and `over` the tube (0 farthest out, π/2 along the axis).
    pub fn point_and_normal(&self, around: f64, over: f64) -> (V3, V3) {
        let outward = self.spine.direction(around);
        let (sin, cos) = over.sin_cos();
        let normal = outward * cos + self.spine.axis() * sin;
        (
            self.spine.centre + outward * self.spine.radius + normal * self.tube,
            normal,
        )
    }

    /// Where `circle` meets the torus, to rounding error; [`Roots::Everywhere`] if it lies on it.
    /// A point on both sheets (a spindle's tip, or anywhere on a sphere) comes once for each.
    pub fn cross_circle(&self, circle: &Circle) -> Roots<TorusHit> {
        let centre = self.spine.centre;
        let major = self.spine.radius;
        let tube = self.tube;
        let height = |normal| {
            circle.height_above(&Plane {
                origin: centre,
                normal,
            })
        };
        let passage = Passage {
            torus: self,
            across: [height(self.spine.x), height(self.spine.y)],
            along: height(self.spine.axis()),
        };
        let distance = circle.distance_squared_from(&centre);
        let terms = distance.mean + major * major + tube * tube;
        if major * major <= SPHERICAL_TORUS * terms {
            let Roots::At(roots) = circle.cross_sphere(&Sphere {
                centre,
                radius: tube,
            }) else {
                return Roots::Everywhere;
            };
            let hits = roots.iter().flat_map(|root| {
                Sheet::BOTH.map(|sheet| TorusHit {
                    angle: root.at,
                    sheet,
                    touching: root.touching,
                })
            });
            return Roots::At(hits.collect());
        }
        // With h the height along the axis, the torus is (|p|² − R² − r²)² + (2Rh)² = (2Rr)².
        let power = distance + -(major * major + tube * tube);
        let lift = passage.along * (2.0 * major);
        let width = (2.0 * major * tube).powi(2);
        let reach = |wave: Wave| wave.mean.abs() + wave.amplitude();
        let scale = terms * (reach(power) + reach(lift)) + width;
        let Roots::At(roots) = (power.squared() + lift.squared() + -width).roots(scale) else {
            return Roots::Everywhere;
        };

        let size = terms.sqrt();
        let mut hits = ArrayVec::new();
        for root in roots {
            let misses = passage.misses(root.at);
            let nearer = if misses[0].0.abs() <= misses[1].0.abs() {
                Sheet::Outer
            } else {
                Sheet::Inner
            };
            for sheet in Sheet::BOTH {
                let (miss, rate) = misses[sheet as usize];
                // A double root is a tangency of one sheet, or a plain crossing of both at once.
                let on_both = root.touching
                    && self.has_inner_sheet()
                    && misses
                        .iter()
                        .all(|miss| miss.0.abs() < ON_BOTH_SHEETS * size);
                let touching =
                    root.touching && !(on_both && rate.abs() > TRANSVERSAL * circle.radius);
                if (sheet == nearer || on_both) && !hits.is_full() {
                    let angle = if touching {
                        root.at
                    } else {
                        passage.polish(sheet, root.at, (miss, rate))
                    };
                    hits.push(TorusHit {
                        angle,
                        sheet,
                        touching,
                    });
                }
            }
        }
        Roots::At(hits)
    }
}

#[cfg(test)]
#[path = "torus_tests.rs"]
mod tests;
