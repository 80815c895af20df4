//! The picture of a construction that is written in steps.

mod artist;
mod curves;
mod moment;
mod parts;
mod plan;
mod surfaces;

use super::{Request, Scene, Stage};
use crate::construction::{Evaluation, Item, Kinds, Step, Value, json};
use crate::document::Layer;
use crate::error::Result;
use crate::geometry::Sphere;
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::language::t;
use artist::Artist;
use plan::Drawn;

/// At most so many undefined objects are named under a picture.
const MOST_WARNINGS: usize = 3;

impl Request<'_> {
    /// The picture of the document's own steps. They follow those of `built_in`, the overview of
    /// its family's construction, if it has one.
    pub fn own_steps(&self, built_in: Option<Scene>) -> Result<Scene> {
        let evaluation = self.evaluation()?;
        let steps = &self.document.steps;
        let mut explanations = match &built_in {
            Some(overview) => overview.explanations.clone(),
            None => vec![String::new()],
        };
        let before = explanations.len() - 1;
        explanations.extend(self.titles(&evaluation, steps));
        let mut scene = self.blank(&explanations)?;
        match built_in {
            Some(overview) if scene.step == 0 => {
                scene = overview;
                scene.explanations = explanations;
            }
            Some(_) => self.draw_linkage(&mut scene, Stage::ALWAYS)?,
            None => {
                let reach = evaluation.extent().radius;
                scene.size = 1.5 * reach;
                scene.is_flat = evaluation.is_flat(SAME_PLACE * reach);
            }
        }
        let drawn = plan::of_step(&evaluation, steps, scene.step.saturating_sub(before));
        let warnings = drawn.iter().filter_map(warning).take(MOST_WARNINGS);
        scene.notes.extend(warnings);
        self.draw_objects(&mut scene, &evaluation, drawn);
        Ok(scene)
    }

    /// The title of each step, with its values filled in.
    pub fn titles(&self, evaluation: &Evaluation, steps: &[Step]) -> Vec<String> {
        let title = |step: &Step| self.filled(evaluation, &step.title, Item::ONLY);
        steps.iter().map(title).collect()
    }

    /// Draws a family's built-in construction, but for the mechanism and its dimensions, which the
    /// family draws in its own way, and for points that those have lettered already.
    pub fn draw_built_in(&self, scene: &mut Scene, evaluation: &Evaluation, steps: &[Step]) {
        let mut drawn = plan::of_step(evaluation, steps, scene.step);
        let is_lettered = |one: &Drawn| {
            let mut points = scene.items.iter().filter_map(|item| item.id.point_name());
            one.value.kind() == Kinds::POINT && points.any(|name| name == one.id)
        };
        drawn.retain(|one| {
            !matches!(one.layer, Layer::Mechanism | Layer::Dimensions) && !is_lettered(one)
        });
        // The reader does not know the file's names.
        for one in drawn
            .iter_mut()
            .filter(|one| one.look.id.is_none() || one.look.label.is_none())
        {
            one.look
                .name
                .get_or_insert_with(|| one.layer.name().to_owned());
        }
        self.draw_objects(scene, evaluation, drawn);
    }

    fn filled(&self, evaluation: &Evaluation, template: &str, item: Item) -> String {
        // The unit is the user's text, and is put in last so that nothing in it is read as a field.
        let filled = evaluation.fill(template, item, self.view.decimals);
        match self.document.shown_unit() {
            Some(unit) => filled.replace("{unit}", unit),
            None => filled.replace(" {unit}", "").replace("{unit}", ""),
        }
    }

    fn draw_objects(&self, scene: &mut Scene, evaluation: &Evaluation, mut drawn: Vec<Drawn>) {
        drawn.retain(|one| one.value.kind() != Kinds::VECTOR && one.value.is_defined());
        let (drawn, switched_off): (Vec<_>, Vec<_>) = (drawn.into_iter()).partition(|one| {
            scene
                .pen(one.layer, one.role, Stage::when(one.is_shown))
                .is_on()
        });
        let extent = evaluation.extent();
        let whole = drawn.iter().filter(|one| one.look.near.is_none());
        let artist = Artist {
            request: self,
            evaluation,
            landmarks: whole.flat_map(|one| one.value.outline()).collect(),
            window: Sphere {
                radius: 1.3 * extent.radius,
                ..extent
            },
            size: scene.size,
            drawn: &drawn,
        };
        artist.draw(scene);
        for one in drawn.iter().chain(&switched_off).filter(|one| one.is_shown) {
            artist.offer_mesh_section(scene, one);
        }
    }
}

/// Why an object that ought to be seen is not there, unless a parent's absence explains it.
fn warning(drawn: &Drawn) -> Option<String> {
    let is_fault = match &drawn.value {
        Value::Undefined(why) => why.origin.is_none() && !why.is_intended,
        value => value.crossings().is_some_and(|none| none.is_empty()),
    };
    let why = json::remark(drawn.object, &drawn.value)
        .filter(|_| is_fault && drawn.is_shown && drawn.look.near.is_none())?;
    Some(t!("object-is-missing", name = drawn.object.name, why))
}
