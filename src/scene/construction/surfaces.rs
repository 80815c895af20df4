//! Planes as films, and surfaces of revolution as shaded bodies.

use super::artist::Artist;
use super::plan::Drawn;
use crate::construction::ball_around;
use crate::geometry::descriptive::{Carrier, Curve, Form, Revolution, Support, Surface};
use crate::geometry::descriptive::{circle_about, sphere_section};
use crate::geometry::{self, Circle, Plane, Profile, Sheet, Torus, V3, runs_where, trace};
use crate::scene::{self, Cut, Line, Mark, Pen, Role};
use std::f64::consts::TAU;

/// A quarter of a revolution is left undone, so that the curve that makes it can be seen.
const SHOWN_SWEEP: f64 = 0.75;
/// The facets each way of a surface that is drawn as a film, and the lines that show its form.
const FILM_FACETS: usize = 64;
const FILM_LINES: u32 = 12;

/// The plane that faces the other way.
fn reversed(plane: &Plane) -> Plane {
    Plane {
        normal: -plane.normal,
        ..*plane
    }
}

impl Artist<'_> {
    /// Returns a place for its label, if that is yet to come.
    pub(super) fn surface(&self, pen: &mut Pen, drawn: &Drawn, surface: &Surface) -> Option<V3> {
        let revolution = match &surface.form {
            Form::Plane(plane) => return self.plane(pen, plane, &surface.cuts),
            Form::Revolved(revolution) => self.shortened(revolution),
        };
        pen.add(scene::Shape::Swept(Box::new(revolution)));
        // A body has one cut, and the ends of its sweep are flat.
        let cut = match (&surface.cuts[..], revolution.turns_fully()) {
            ([], true) => self.usual_cut(drawn, &revolution),
            ([cut], true) => Cut::Plane(reversed(cut)),
            ([], false) if revolution.is_meridional() => Cut::Wedge {
                from: 0.0,
                sweep: revolution.sweep * self.revealed(drawn),
            },
            _ => return self.film(pen, revolution, &surface.cuts),
        };
        for mut sheet in self.sheets(&revolution, pen.tolerance()) {
            // A revolution that is only shown unfinished opens towards the viewer.
            let is_free = revolution.turns_fully();
            if is_free && sheet.frame.y.dot(&self.request.eye().towards) > 0.0 {
                sheet.frame.y = -sheet.frame.y;
                sheet.profile = upside_down(sheet.profile);
            }
            if let (Cut::Wedge { sweep, .. }, true) = (cut, is_free) {
                draw_progress(pen, drawn, &sheet, sweep);
            }
            pen.body(
                sheet,
                cut,
                drawn.knife.is_none() || !surface.cuts.is_empty(),
            );
        }
        if let (Some(text), None) = (self.label(drawn), self.label_place(drawn)) {
            pen.label_on_body(
                &drawn.id,
                text,
                &self.request.eye(),
                self.subject_before(drawn),
            );
        }
        if let (Carrier::Sphere(sphere), Cut::Plane(knife), []) =
            (revolution.carrier, cut, &surface.cuts[..])
        {
            // The outline of what is cut away keeps it a sphere to the eye.
            let outline = self.outline_of(&sphere);
            let whole = trace(|angle| outline.point(angle), 0.0, TAU, pen.tolerance());
            for run in runs_where(&whole, |point| knife.height(point)) {
                pen.path(run, Line::Hair);
            }
        }
        None
    }

    /// The middle of what stands before `drawn`, if that is a backdrop.
    fn subject_before(&self, drawn: &Drawn) -> Option<V3> {
        let is_backdrop = |one: &Drawn| one.look.backdrop == Some(true) || one.look.near.is_some();
        (self.request.view.step == 0 && is_backdrop(drawn)).then(|| {
            let subject = self.drawn.iter().filter(|one| !is_backdrop(one));
            ball_around(&Vec::from_iter(subject.flat_map(|one| one.value.outline()))).centre
        })
    }

    fn revealed(&self, drawn: &Drawn) -> f64 {
        const LEAST: f64 = 0.002;
        let reveal = self.request.reveal.clamp(LEAST, 1.0);
        if drawn.is_being_swept { reveal } else { 1.0 }
    }

    fn usual_cut(&self, drawn: &Drawn, revolution: &Revolution) -> Cut {
        match (drawn.knife, revolution.carrier) {
            (Some(knife), Carrier::Sphere(sphere)) if drawn.look.cut.is_none() => {
                self.request.cut_off_cap(&sphere, knife)
            }
            (Some(knife), _) => self.request.cut_open(knife),
            (None, _) if drawn.is_being_swept && revolution.is_meridional() => Cut::Wedge {
                from: 0.0,
                sweep: SHOWN_SWEEP * TAU * self.revealed(drawn),
            },
            (None, _) => Cut::Whole,
        }
    }

    /// Points round the circles in which it cuts the spheres that are shown, which would otherwise swallow it.
    fn rims_of_spheres(&self, plane: &Plane) -> Vec<V3> {
        let rim = |one: &Drawn| {
            let Carrier::Sphere(sphere) = one.value.surface()?.carrier() else {
                return None;
            };
            let circle = sphere_section(&sphere, plane)?;
            Some([0.0, 0.25, 0.5, 0.75].map(|share| circle.point(share * TAU)))
        };
        let shown = self.drawn.iter().filter(|one| one.is_shown);
        shown.filter_map(rim).flatten().collect()
    }

    /// The rectangle that holds all that lies in the plane.
    fn plane(&self, pen: &mut Pen, plane: &Plane, cuts: &[Plane]) -> Option<V3> {
        let lies_in = |point: &V3| self.is_same_place(&plane.foot(point), point);
        let others = self.drawn.iter().filter(|one| one.line != Line::Axis);
        let outlines = others.map(|one| one.value.outline());
        let within = Vec::from_iter(outlines.filter(|outline| outline.iter().all(lies_in)));
        let mut held = within.concat();
        if within.iter().all(|outline| outline.len() < 2) {
            held.extend(self.rims_of_spheres(plane));
        }
        held.extend(Some(plane.origin).filter(|origin| self.window_holds(origin)));
        let middle = plane.foot(&ball_around(&self.landmarks).centre);
        let frame = circle_about(held.first().copied().unwrap_or(middle), plane.normal, 1.0);
        let range = |direction: V3| {
            let reaches = || held.iter().map(|at| (at - frame.centre).dot(&direction));
            let [low, high] = [reaches().fold(0.0, f64::min), reaches().fold(0.0, f64::max)];
            let margin = (0.5 * self.overshoot()).max(2.5 * self.overshoot() - (high - low) / 2.0);
            [low - margin, high + margin]
        };
        let [[left, right], [bottom, top]] = [frame.x, frame.y].map(range);
        let corners = [(left, bottom), (right, bottom), (right, top), (left, top)];
        let whole = corners.map(|(x, y)| frame.centre + frame.x * x + frame.y * y);
        let trimmed = |corners: Vec<V3>, cut| reversed(cut).keep_below(&corners);
        let corners = cuts.iter().fold(whole.to_vec(), trimmed);
        let up = self.request.eye().up;
        let highest = (corners.iter().copied()).max_by(|a, b| a.dot(&up).total_cmp(&b.dot(&up)));
        if corners.len() >= 3 {
            pen.film(corners, 1.0);
        }
        highest
    }

    /// The heights along its axis between which an endless ruled surface is drawn.
    pub(super) fn heights(&self, revolution: &Revolution) -> Option<[f64; 2]> {
        let Carrier::Ruled { axis, line } = revolution.carrier else {
            return None;
        };
        let least = 2.0 * self.overshoot();
        let waist = axis.nearest_to(&line).filter(|at| self.window_holds(at));
        let marks = self.landmarks.iter().chain(&waist).chain([&axis.origin]);
        let heights = || marks.clone().map(|point| revolution.axis.along(point));
        let low = heights().fold(f64::INFINITY, f64::min);
        let high = heights().fold(f64::NEG_INFINITY, f64::max);
        let margin = self.overshoot().max(2.0 * least - (high - low) / 2.0);
        (revolution.generator.is_endless()).then_some([low - margin, high + margin])
    }

    fn window_holds(&self, point: &V3) -> bool {
        (point - self.window.centre).norm() <= self.window.radius
    }

    /// With its generator cut to a length that suits the picture.
    pub(super) fn shortened(&self, revolution: &Revolution) -> Revolution {
        let mut short = *revolution;
        let own = revolution.generator.span;
        short.generator.span = revolution.span_within(&self.window).unwrap_or(own);
        if let (Some(heights), Support::Line(line)) =
            (self.heights(revolution), revolution.generator.support)
        {
            let axis = &revolution.axis;
            let climb = line.direction.dot(&axis.direction);
            let [one, other] = heights.map(|height| (height - axis.along(&line.origin)) / climb);
            let [from, to] = short.generator.span;
            let span = [from.max(one.min(other)), to.min(one.max(other))];
            if span[0] < span[1] {
                short.generator.span = span;
            }
        }
        short
    }

    /// Each sheet as a body, whose angles start at the generator.
    fn sheets(&self, revolution: &Revolution, tolerance: f64) -> Vec<geometry::Revolution> {
        let axis = revolution.axis;
        match (revolution.carrier, revolution.is_whole()) {
            (Carrier::Sphere(sphere), true) => {
                return vec![geometry::Revolution::of_sphere(&sphere, axis.direction)];
            }
            (Carrier::Toroid { circle, .. }, _) if revolution.is_meridional() => {
                let sheets = self.torus_sheets(revolution, &circle);
                if !sheets.is_empty() {
                    return sheets;
                }
            }
            _ => {}
        }
        let sheet = |(start, mut profile): (V3, Vec<[f64; 2]>)| {
            // Normals point outwards if the profile runs anticlockwise, seen with the axis up.
            let area = |ends: &[[f64; 2]]| (ends[0][0] + ends[1][0]) * (ends[1][1] - ends[0][1]);
            if profile.windows(2).map(area).sum::<f64>() < 0.0 {
                profile.reverse();
            }
            geometry::Revolution {
                frame: Circle {
                    centre: axis.origin,
                    x: start,
                    y: axis.direction.cross(&start),
                    radius: 0.0,
                },
                profile: Profile::Path(profile.into_iter().map(Into::into).collect()),
            }
        };
        let profiles = revolution.profiles(tolerance, &self.window);
        profiles.into_iter().map(sheet).collect()
    }

    /// The sheets of a torus that are swept whole; none if the generator ends off the axis.
    fn torus_sheets(&self, revolution: &Revolution, tube: &Circle) -> Vec<geometry::Revolution> {
        let Revolution {
            axis, generator, ..
        } = revolution;
        let spine = axis.orbit(&tube.centre);
        let is_on_axis = |end| self.is_same_place(&axis.foot(&tube.point(end)), &tube.point(end));
        let is_swept = |sheet: &Sheet| match sheet {
            Sheet::Inner if tube.radius <= spine.radius => false,
            _ => generator.holds(&(tube.centre + spine.x * (sheet.side() * tube.radius))),
        };
        let body = |sheet: Sheet| {
            // The inner sheet starts across the axis, which shows only in a part of a turn.
            let side = if revolution.turns_fully() {
                1.0
            } else {
                sheet.side()
            };
            let spine = Circle {
                x: spine.x * side,
                y: spine.y * side,
                ..spine
            };
            geometry::Revolution::of_torus(
                &Torus {
                    spine,
                    tube: tube.radius,
                },
                sheet,
            )
        };
        let is_whole = generator.is_closed() || generator.ends().all(is_on_axis);
        let sheets = [Sheet::Inner, Sheet::Outer].into_iter();
        sheets
            .filter(|sheet| is_whole && is_swept(sheet))
            .map(body)
            .collect()
    }

    /// For what no body can be: a skew generator part of the way round, or several cuts.
    fn film(&self, pen: &mut Pen, revolution: Revolution, cuts: &[Plane]) -> Option<V3> {
        let surface = Surface {
            cuts: cuts.to_vec(),
            ..revolution.into()
        };
        let mesh = surface.mesh(FILM_FACETS, &self.window)?;
        pen.curved_film(scene::Form::Free(mesh.into()), 1.5);
        let turns = (0..=FILM_LINES).map(|line| f64::from(line) / f64::from(FILM_LINES));
        let mut lines = Curve {
            pieces: Vec::from_iter(turns.map(|at| revolution.generator_at(at * revolution.sweep))),
            ..Curve::default()
        };
        for end in revolution.generator.ends() {
            let parallel = revolution.parallel(end);
            let rim = geometry::descriptive::Piece::arc(parallel, 0.0, revolution.sweep);
            lines.pieces.push(rim);
        }
        let kept = cuts.iter().fold(lines, |lines, cut| lines.trimmed(cut));
        let paths = kept.paths(pen.tolerance(), &self.window);
        let anchor = self.outermost(paths.concat());
        for path in paths {
            pen.path(path, Line::Thin);
        }
        anchor
    }
}

/// The centre of a torus's generator where it started and where it is, and the way that is left to go.
fn draw_progress(pen: &mut Pen, drawn: &Drawn, sheet: &geometry::Revolution, sweep: f64) {
    const ARROW_GAP: f64 = 0.06;
    let Profile::Circle { major, tube } = sheet.profile else {
        return;
    };
    if major <= 0.0 {
        return;
    }
    let spine = sheet.frame.with_radius(major);
    for centre in [0.0, sweep].map(|turn| spine.point(turn)) {
        pen.mark(centre, Mark::of(drawn.role))
            .line(spine.centre, centre, Line::Thin);
    }
    if sweep >= SHOWN_SWEEP * TAU {
        let path = spine.with_radius(major.max(0.5 * tube));
        let left = TAU - sweep - 2.0 * ARROW_GAP;
        pen.role(Role::Ink)
            .arc_arrow(path, sweep + ARROW_GAP, left, Line::Plain)
            .role(drawn.role);
    }
}

/// The same profile, for an axis that points the other way.
fn upside_down(profile: Profile) -> Profile {
    match profile {
        Profile::Path(points) => {
            let flipped = points.iter().rev().map(|at| [at.x, -at.y].into());
            Profile::Path(flipped.collect())
        }
        circle => circle,
    }
}
