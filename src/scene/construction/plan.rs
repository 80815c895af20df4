//! What a step shows and how, where the file does not say.
//!
//! What a step makes or uses stands out. Points and curves of earlier steps fade; planes and
//! solids go, since they would hide the rest. A solid that has been sectioned is shown cut open.

use crate::construction::look::{self, Look};
use crate::construction::{Evaluation, Item, Kinds, Object, Part, Step, Value};
use crate::document::Layer;
use crate::geometry::Plane;
use crate::geometry::descriptive::{Carrier, Shape, Surface};
use crate::scene::{Line, Mark, Role, Tone};
use clap::ValueEnum;

/// The colours that circles take in turn.
const CIRCLES: [Role; 3] = [Role::Output, Role::Crank, Role::Axial];
/// Likewise spheres.
const SPHERES: [Role; 3] = [Role::Helper, Role::External, Role::Internal];
/// Likewise surfaces other than planes and spheres.
const SOLIDS: [Role; 2] = [Role::External, Role::Internal];

/// One object, or one item of a list or a set, as it is to be drawn.
pub struct Drawn<'a> {
    pub object: &'a Object,
    pub value: Value,
    pub item: Item,
    /// What a view calls it.
    pub id: String,
    pub layer: Layer,
    /// The step shows it unasked. If not, it is on a layer that may be switched on.
    pub is_shown: bool,
    /// It is one of a set of crossings.
    pub is_crossing: bool,
    pub look: Look,
    pub role: Role,
    pub line: Line,
    pub tone: Tone,
    /// The plane by which this surface has been sectioned.
    pub knife: Option<Plane>,
    /// This step revolves it and does nothing more with it.
    pub is_being_swept: bool,
    /// The solid and the plane that it is the section of.
    pub section_of: Option<(&'a Surface, Plane)>,
}

/// Its name, with its number if it is one of several; or else its id, numbered from the second on
/// unless that has fields to tell the items apart.
fn id(evaluation: &Evaluation, name: &str, look: &Look, item: Item) -> String {
    let number = item.index + 1;
    match &look.id {
        Some(id) if id.contains('{') => evaluation.fill(id, item, Some(0)),
        Some(id) if number == 1 => id.clone(),
        None if item.count == 1 => name.to_owned(),
        id => format!("{}.{number}", id.as_deref().unwrap_or(name)),
    }
}

fn layer(value: &Value, look: &Look) -> Layer {
    let usual = match (value, value.surface().map(|one| one.carrier())) {
        (_, Some(Carrier::Sphere(_))) => Layer::Sphere,
        (_, Some(Carrier::Ruled { .. } | Carrier::Toroid { .. })) => Layer::Torus,
        (Value::Part(part), _) if matches!(**part, Part::Rod(_) | Part::Joint(_)) => {
            Layer::Mechanism
        }
        _ => Layer::Construction,
    };
    let named = look
        .layer
        .as_ref()
        .and_then(|name| Layer::from_str(name, true).ok());
    named.unwrap_or(usual)
}

impl Drawn<'_> {
    pub fn mark(&self) -> Option<Mark> {
        match self.look.mark {
            None => Some(Mark::of(self.role)),
            Some(look::Mark::Dot) => Some(Mark::Dot),
            Some(look::Mark::Ring) => Some(Mark::Ring),
            Some(look::Mark::Square) => Some(Mark::Square),
            Some(look::Mark::Cross) => Some(Mark::Cross),
            Some(look::Mark::None) => None,
        }
    }
}

impl From<look::Role> for Role {
    fn from(role: look::Role) -> Self {
        match role {
            look::Role::Ink => Self::Ink,
            look::Role::Frame => Self::Frame,
            look::Role::Crank => Self::Crank,
            look::Role::Coupler => Self::Coupler,
            look::Role::Output => Self::Output,
            look::Role::External => Self::External,
            look::Role::Internal => Self::Internal,
            look::Role::Axial => Self::Axial,
            look::Role::Helper => Self::Helper,
            look::Role::Warning => Self::Warning,
        }
    }
}

impl From<look::Weight> for Line {
    fn from(weight: look::Weight) -> Self {
        match weight {
            look::Weight::Bold => Self::Bold,
            look::Weight::Plain => Self::Plain,
            look::Weight::Thin => Self::Thin,
            look::Weight::Hair => Self::Hair,
            look::Weight::Axis => Self::Axis,
            look::Weight::Guide => Self::Guide,
        }
    }
}

/// What later lines do with one slot.
#[derive(Clone, Default)]
struct Uses {
    /// The step that is shown makes something of it.
    now: bool,
    /// The step that is shown makes something of a section of it.
    through_section: bool,
    is_axis: bool,
    is_section: bool,
    /// The plane that it is a section by.
    section_by: Option<Plane>,
    /// The slot whose colour it shares: the surface that it generates, or that it is a section of.
    belongs_to: Option<usize>,
    /// It has been revolved into a surface by now.
    is_swept: bool,
    /// The last plane that it has been intersected with by now, and whether that cuts it.
    knife: Option<Plane>,
    is_cut: bool,
}

fn first_item(value: &Value) -> &Value {
    let mut items = value.items().iter();
    items.find(|item| item.is_defined()).unwrap_or(value)
}

/// A cut lays a face open in it. A cone or a cylinder, cut, would only look hollow.
fn bounds_a_solid(value: &Value) -> bool {
    let carrier = first_item(value).surface().map(Surface::carrier);
    matches!(carrier, Some(Carrier::Sphere(_) | Carrier::Toroid { .. }))
}

/// `last` is the last step that has been made, and `step` the one shown; 0 is the overview.
fn uses(evaluation: &Evaluation, step: usize, last: usize) -> Vec<Uses> {
    let mut uses = vec![Uses::default(); evaluation.values.len()];
    let kind = |slot: usize| first_item(&evaluation.values[slot]).kind();
    for (slot, (object, value)) in (evaluation.program.givens.len()..).zip(evaluation.objects()) {
        let made = first_item(value).kind();
        for parent in object.parents.iter().filter(|_| object.step == step) {
            uses[*parent].now = true;
            if let Some(surface) = uses[*parent]
                .belongs_to
                .filter(|_| uses[*parent].is_section)
            {
                uses[surface].through_section = true;
            }
        }
        match object.call() {
            Some(("revolve", slots)) if made == Kinds::REVOLVED => {
                if let Some(generator) = slots[0] {
                    uses[generator].belongs_to.get_or_insert(slot);
                    uses[generator].is_swept |= object.step <= last;
                }
                slots[1]
                    .into_iter()
                    .for_each(|axis| uses[axis].is_axis = true);
            }
            Some(("rotate", slots)) => slots[1].into_iter().for_each(|at| uses[at].is_axis = true),
            Some(("intersect", slots)) => {
                let mut solids = slots.into_iter().flatten();
                let Some(solid) = solids.find(|slot| kind(*slot) == Kinds::REVOLVED) else {
                    continue;
                };
                let is_section = first_item(value).curve().is_some();
                uses[slot].belongs_to = is_section.then_some(solid);
                uses[slot].is_section = is_section;
                let plane = |operand: &Value| match operand.surface()?.carrier() {
                    Carrier::Plane(plane) => Some(plane),
                    _ => None,
                };
                if object.step <= last {
                    let knife = evaluation.operands(object).iter().find_map(plane);
                    uses[slot].section_by = knife.filter(|_| is_section);
                    if knife.is_some() && (is_section || !uses[solid].is_cut) {
                        uses[solid].knife = knife;
                        uses[solid].is_cut =
                            is_section && bounds_a_solid(&evaluation.values[solid]);
                    }
                }
            }
            _ => {}
        }
    }
    uses
}

/// The colour of each slot.
fn roles(evaluation: &Evaluation, uses: &[Uses], looks: &[Look]) -> Vec<Role> {
    let mut circles = CIRCLES.into_iter().cycle();
    let mut solids = SOLIDS.into_iter().cycle();
    let mut spheres = SPHERES.into_iter().cycle();
    let own = |(slot, value): (usize, &Value)| {
        let value = first_item(value);
        let is_free = uses[slot].belongs_to.is_none() && looks[slot].hidden != Some(true);
        let usual = match (value.kind(), value.surface().map(|one| one.carrier())) {
            (_, Some(Carrier::Plane(_))) => Some(Role::Helper),
            (_, Some(Carrier::Sphere(_))) => spheres.next(),
            (_, Some(_)) => solids.next(),
            (Kinds::CIRCLE | Kinds::OTHER_CURVE, _) if is_free => circles.next(),
            _ => None,
        };
        looks[slot].role.map(Role::from).or(usual)
    };
    let own: Vec<Option<Role>> = evaluation.values.iter().enumerate().map(own).collect();
    let shared = |slot: usize| match own[uses[slot].belongs_to?]? {
        Role::Helper => Some(Role::Coupler),
        role => Some(role),
    };
    let role = |slot: usize| own[slot].or_else(|| shared(slot)).unwrap_or(Role::Ink);
    (0..own.len()).map(role).collect()
}

/// Whether a step shows an object of this `kind` unasked.
fn is_usual(kind: Kinds, uses: &Uses, is_new: bool, step: usize, has_solids: bool) -> bool {
    let is_active = is_new || uses.now;
    match kind {
        Kinds::PLANE => is_active || (step == 0 && !has_solids),
        Kinds::REVOLVED => is_active || uses.through_section || step == 0,
        _ => is_active || !uses.is_swept,
    }
}

fn usual_line(kind: Kinds, uses: &Uses, is_new: bool) -> Line {
    match kind {
        _ if uses.is_section => Line::Bold,
        Kinds::LINE if uses.is_axis => Line::Axis,
        Kinds::LINE if uses.belongs_to.is_none() => Line::Thin,
        Kinds::DRAWN => Line::Thin,
        _ if is_new => Line::Bold,
        _ => Line::Plain,
    }
}

/// All that step number `step` shows, in the order of making; 0 is the overview.
pub fn of_step<'a>(evaluation: &'a Evaluation, steps: &[Step], step: usize) -> Vec<Drawn<'a>> {
    let last = if step == 0 { steps.len() } else { step };
    let uses = uses(evaluation, step, last);
    let mut looks_of_item = vec![evaluation.looks(&steps[..last], 0)];
    let roles = roles(evaluation, &uses, &looks_of_item[0]);
    let has_solids = (evaluation.values.iter()).any(bounds_a_solid);
    let mut drawn = Vec::new();
    for (slot, (object, value)) in (evaluation.program.givens.len()..).zip(evaluation.objects()) {
        let uses = &uses[slot];
        let is_new = object.step == step;
        let items = match value.shape() {
            _ if object.step > last => break,
            Some(Shape::Points(points)) if !points.is_empty() => {
                points.iter().map(|one| Value::Point(one.point)).collect()
            }
            _ => value.items().to_vec(),
        };
        while looks_of_item.len() < items.len() {
            looks_of_item.push(evaluation.looks(&steps[..last], looks_of_item.len()));
        }
        let count = items.len();
        for (index, value_of_item) in items.into_iter().enumerate() {
            let item = Item { index, count };
            let mut look = looks_of_item[index][slot].clone();
            look.label = look
                .overview_label
                .take()
                .filter(|_| step == 0)
                .or(look.label);
            let kind = value_of_item.kind();
            let is_asked_for = look.hidden == Some(false) || look.until.is_some();
            let is_shown = look.is_shown_in(last)
                && (is_asked_for || is_usual(kind, uses, is_new, step, has_solids));
            let is_shown = look.overview.filter(|_| step == 0).unwrap_or(is_shown);
            let layer = layer(&value_of_item, &look);
            // The signs that explain one step stay in that step.
            let is_sign = matches!(
                kind,
                Kinds::DRAWN | Kinds::POINT | Kinds::LINE | Kinds::NUMBER
            ) && layer != Layer::Coordinates;
            let may_be_asked_for = look.layer.is_some()
                && look.hidden != Some(true)
                && !is_sign
                && look.near.is_none();
            if !is_shown && !may_be_asked_for {
                continue;
            }
            let stands_out = is_new || uses.now || step == 0 || kind == Kinds::REVOLVED;
            let is_faded = look.faded.unwrap_or(!stands_out);
            let solid = uses
                .belongs_to
                .and_then(|solid| evaluation.values[solid].items().get(index)?.surface());
            drawn.push(Drawn {
                object,
                item,
                id: id(evaluation, &object.name, &look, item),
                layer,
                section_of: solid.zip(uses.section_by),
                is_shown,
                is_crossing: value.kind() == Kinds::POINTS,
                role: look.role.map_or(roles[slot], Role::from),
                line: look.line.map_or(usual_line(kind, uses, is_new), Line::from),
                tone: if is_faded { Tone::Faded } else { Tone::Full },
                knife: uses.knife.filter(|_| look.cut.unwrap_or(uses.is_cut)),
                is_being_swept: is_new
                    && !uses.now
                    && matches!(object.call(), Some(("revolve", _))),
                value: value_of_item,
                look,
            });
        }
    }
    drawn
}
