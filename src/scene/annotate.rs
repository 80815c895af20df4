//! The author's own words, notes and dimensions, laid over a finished picture.

use super::{Chart, Label, Request, Role, Scene, Shape, Stage, Text};
use crate::document::{Anchor, Layer, View};
use crate::geometry::V3;
use crate::language::t;

pub const TITLE: &str = "title";
const AXES: [&str; 3] = ["x axis", "y axis", "key"];

/// The author's wording for the label with this id, in which `{}` stands for its value.
/// `None` if the label is hidden.
pub fn worded(view: &View, id: &str, usual: Text) -> Option<Text> {
    let Some(wording) = view.wording.get(id) else {
        return Some(usual);
    };
    let plain = usual.plain();
    let value = plain
        .rsplit_once("= ")
        .map_or(plain.as_str(), |(_, value)| value);
    (!wording.trim().is_empty()).then(|| Text::marked_up(&wording.replace("{}", value)))
}

fn remark_id(index: usize) -> String {
    format!("remark {}", index + 1)
}

/// Lines under the picture are wrapped, so they take no markup.
fn reword_remarks(view: &View, remarks: &mut Vec<String>) {
    let own = |(index, usual): (usize, String)| {
        view.wording
            .get(&remark_id(index))
            .cloned()
            .unwrap_or(usual)
    };
    *remarks = std::mem::take(remarks)
        .into_iter()
        .enumerate()
        .map(own)
        .filter(|line| !line.trim().is_empty())
        .collect();
}

impl Scene {
    /// Where an anchor is; `None` if no point of that name is in this picture.
    pub fn locate(&self, anchor: &Anchor) -> Option<V3> {
        match anchor {
            Anchor::Place(at) => Some((*at).into()),
            Anchor::Point(name) => {
                let is_it = |item: &&super::Item| item.id.point_name() == Some(name);
                self.items
                    .iter()
                    .filter(is_it)
                    .find_map(super::Item::anchor)
            }
        }
    }

    /// The ids of all that can be reworded.
    pub fn label_ids(&self) -> Vec<String> {
        let labels = self.items.iter().filter_map(|item| match &item.shape {
            Shape::Label(label) => Some(label.id.clone()),
            _ => None,
        });
        let keys = (1..=self.legend.len()).map(|number| format!("key {number}"));
        labels
            .chain(keys)
            .chain((0..self.notes.len()).map(remark_id))
            .collect()
    }

    /// Notes and dimensions on points that are not in this picture wait for one that has them.
    pub fn annotate(&mut self, request: &Request) {
        let view = request.view;
        for (index, callout) in view.callouts.iter().enumerate() {
            let Some(at) = self.locate(&callout.at) else {
                continue;
            };
            let id = View::note_id(index);
            let label = Label {
                id: id.clone(),
                text: Text::marked_up(&callout.text),
                at,
                clearance: 0.0,
                led: true,
            };
            self.pen(Layer::Notes, Role::Ink, Stage::ALWAYS)
                .object(id, t!("drawn-note"))
                .add(Shape::Label(label));
        }
        for (index, distance) in view.distances.iter().enumerate() {
            let (Some(from), Some(to)) = (self.locate(&distance.from), self.locate(&distance.to))
            else {
                continue;
            };
            let id = View::distance_id(index);
            let offset = request.aside(&[from, to], 7.0);
            let mut pen = self.pen(Layer::Notes, Role::Ink, Stage::ALWAYS);
            pen.object(&id, t!("drawn-distance")).dimension(
                &id,
                request.number((to - from).norm(), 4),
                [from, to],
                offset,
            );
        }
        self.items.retain_mut(|item| {
            let Shape::Label(label) = &mut item.shape else {
                return true;
            };
            worded(view, &label.id, std::mem::take(&mut label.text))
                .map(|text| label.text = text)
                .is_some()
        });
        let mut number = 0;
        self.legend.retain_mut(|(_, words)| {
            number += 1;
            view.wording
                .get(&format!("key {number}"))
                .into_iter()
                .for_each(|own| words.clone_from(own));
            !words.trim().is_empty()
        });
        reword_remarks(view, &mut self.notes);
    }
}

fn mark_id(index: usize) -> String {
    format!("mark {}", index + 1)
}

impl Chart {
    /// The ids of all that can be reworded.
    pub fn label_ids(&self) -> Vec<String> {
        let axes = AXES
            .iter()
            .take(2 + usize::from(self.field.is_some()))
            .map(|id| (*id).to_owned());
        let labelled = self
            .marks
            .iter()
            .filter(|mark| mark.label.is_some())
            .count();
        axes.chain((0..labelled).map(mark_id))
            .chain((0..self.notes.len()).map(remark_id))
            .collect()
    }

    pub fn annotate(&mut self, view: &View) {
        self.font = super::Font::of(view);
        let titles = [&mut self.x.title, &mut self.y.title]
            .into_iter()
            .chain(self.field.as_mut().map(|field| &mut field.title));
        for (title, id) in titles.zip(AXES) {
            *title = worded(view, id, std::mem::take(title)).unwrap_or_default();
        }
        for (index, mark) in self
            .marks
            .iter_mut()
            .filter(|mark| mark.label.is_some())
            .enumerate()
        {
            mark.label = mark
                .label
                .take()
                .and_then(|text| worded(view, &mark_id(index), text));
        }
        reword_remarks(view, &mut self.notes);
    }
}
