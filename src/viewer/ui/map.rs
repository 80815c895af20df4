//! The design map. It fills in from coarse to fine on other threads, and a click loads a design.

use super::{paint, widgets};
use crate::document::{MapColour, symbol};
use crate::figure::plot::{self, Axes};
use crate::figure::{Drawing, P2};
use crate::mechanism::sweep::{Grid, Outcome};
use crate::numbers::{short, significant};
use crate::scene::Palette;
use crate::scene::subjects::map;
use crate::viewer::job;
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, Weak};

const SCALE: f64 = 1.9;

struct Cells {
    outcomes: Mutex<Vec<Option<Outcome>>>,
    done: AtomicUsize,
}

/// Works until it is done or nobody holds `cells` any more. Each early cell stands in for a block of later ones.
fn fill(grid: &Grid, cells: &Weak<Cells>) {
    let [columns, rows] = [0, 1].map(|axis| grid.axes[axis].count as usize);
    for block in [16, 8, 4, 2, 1] {
        let corners = (0..columns)
            .step_by(block)
            .flat_map(|column| (0..rows).step_by(block).map(move |row| (column, row)));
        let fresh: Vec<(usize, usize)> = corners
            .filter(|(column, row)| block == 16 || column % (2 * block) + row % (2 * block) > 0)
            .collect();
        for batch in fresh.chunks(if grid.design.kind == crate::mechanism::Kind::Loop {
            4
        } else {
            2000
        }) {
            let outcomes: Vec<Outcome> = batch
                .par_iter()
                .map(|(column, row)| grid.outcome((column * rows + row) as u64))
                .collect();
            let Some(cells) = cells.upgrade() else { return };
            let Ok(mut all) = cells.outcomes.lock() else {
                return;
            };
            for (&(column, row), outcome) in batch.iter().zip(outcomes) {
                (column..columns.min(column + block)).for_each(|column| {
                    all[column * rows..][row..rows.min(row + block)].fill(Some(outcome))
                });
            }
            drop(all);
            cells.done.fetch_add(batch.len(), Ordering::Relaxed);
            job::wake();
        }
    }
}

type Key = (usize, MapColour, egui::Vec2, Palette, u64);

#[derive(Default)]
pub struct Map {
    work: Option<(Grid, Arc<Cells>)>,
    drawn: Option<(Key, Drawing, Axes)>,
}

impl Map {
    pub fn is_busy(&self) -> bool {
        self.work.as_ref().is_some_and(|(grid, _)| {
            self.drawn
                .as_ref()
                .is_none_or(|drawn| (drawn.0.0 as u64) < grid.rows())
        })
    }

    pub fn stop(&mut self) {
        *self = Self::default();
    }

    pub fn show(&mut self, ui: &mut Ui, rect: egui::Rect, session: &mut Session, palette: Palette) {
        let mut grid = match map::grid(&session.document, &session.mechanism, &session.view) {
            Ok(grid) => grid,
            Err(error) => return drop(ui.put(rect, egui::Label::new(error.to_string()))),
        };
        // The two dimensions that vary make no difference to the map, so loading a design does not start it over.
        grid.design = grid.design(0);
        if self.work.as_ref().is_none_or(|(known, _)| *known != grid) {
            let cells = Arc::new(Cells {
                outcomes: Mutex::new(vec![None; grid.rows() as usize]),
                done: AtomicUsize::new(0),
            });
            let (own, weak) = (grid.clone(), Arc::downgrade(&cells));
            std::thread::spawn(move || fill(&own, &weak));
            *self = Self {
                work: Some((grid, cells)),
                drawn: None,
            };
        }
        let (Some((grid, cells)), rect) = (&self.work, rect.shrink(12.0)) else {
            return;
        };
        let (done, Ok(outcomes)) = (cells.done.load(Ordering::Relaxed), cells.outcomes.lock())
        else {
            return;
        };
        let key = (
            done,
            session.view.colour_by,
            rect.size(),
            palette,
            session.generation,
        );
        if self.drawn.as_ref().is_none_or(|drawn| drawn.0 != key) {
            let chart = map::chart(&session.document, grid, &outcomes, session.view.colour_by);
            let (drawing, axes) = plot::lay_out(
                &chart,
                P2::new(rect.width().into(), rect.height().into()) / SCALE,
                palette,
            );
            self.drawn = Some((key, drawing, axes));
        }
        let Some((_, drawing, axes)) = &self.drawn else {
            return;
        };
        let (response, painter) = (
            ui.interact(rect, "map".into(), egui::Sense::click())
                .named("map"),
            ui.painter_at(rect),
        );
        paint::paint(&painter, drawing, rect.min, SCALE);
        if (done as u64) < grid.rows() {
            painter.text(
                rect.left_bottom(),
                egui::Align2::LEFT_BOTTOM,
                format!("{} %", 100 * done as u64 / grid.rows()),
                egui::FontId::proportional(12.0),
                ui.visuals().text_color(),
            );
        }
        let place = response.hover_pos().map(|pointer| {
            P2::new((pointer - rect.min).x.into(), (pointer - rect.min).y.into()) / SCALE
        });
        let Some(at) = place
            .filter(|place| axes.frame.contains(place))
            .map(|place| axes.in_chart(place))
        else {
            return;
        };
        let [column, row] = [0, 1]
            .map(|index| (grid.axes[index], at[index]))
            .map(|(axis, at)| {
                (((at - axis.from) / (axis.to - axis.from) * (axis.count - 1) as f64).round()
                    as u64)
                    .min(axis.count - 1)
            });
        let (cell, parameters) = (column * grid.axes[1].count + row, grid.design.parameters());
        let mut lines: Vec<String> = grid
            .axes
            .iter()
            .zip(grid.values(cell))
            .map(|(axis, value)| {
                format!(
                    "{} = {}",
                    symbol(&parameters[axis.parameter].name),
                    short(value)
                )
            })
            .collect();
        if let Some(outcome) = outcomes[cell as usize].filter(|_| done as u64 == grid.rows()) {
            lines.push(
                ["no assembly", "crank rocks", "crank turns"]
                    [usize::from(outcome.circuits > 0) + usize::from(outcome.crank_turns)]
                .to_owned(),
            );
            lines.extend(
                outcome
                    .swing
                    .map(|swing| format!("swing {}", short(swing)))
                    .into_iter()
                    .chain(outcome.time_ratio.map(|k| format!("k = {}", short(k)))),
            );
        }
        if response
            .on_hover_text_at_pointer(lines.join("\n"))
            .clicked()
        {
            session.document.design = grid.design(cell);
            session.follow_edits();
            session.choose_circuit(grid.circuit.min(session.mechanism.circuits.len()).max(1));
        }
    }
}

pub fn options(ui: &mut Ui, session: &mut Session) {
    let parameters = session.mechanism.design.parameters();
    if session.view.vary.len() != 2 {
        session.view.vary = [0, 1]
            .map(|parameter| map::usual_range(&session.mechanism, parameter))
            .to_vec();
    }
    for (index, title) in ["Across", "Up"].into_iter().enumerate() {
        let Ok(mut axis) = session.document.axis(&session.view.vary[index], None) else {
            continue;
        };
        let (before, mut chosen, mut count) = (axis, axis.parameter, axis.count as f64);
        widgets::heading(ui, title);
        ui.horizontal(|ui| {
            egui::ComboBox::from_id_salt(title)
                .width(50.0)
                .show_index(ui, &mut chosen, parameters.len(), |index| {
                    symbol(&parameters[index].name)
                })
                .named(title);
            widgets::number(ui, session, "cells", &mut count, 1.0, 2.0..=1000.0);
            ui.label("cells");
        });
        ui.horizontal(|ui| {
            for (end, word) in [(&mut axis.from, "from"), (&mut axis.to, "to")] {
                ui.label(word);
                *end = widgets::measure(
                    ui,
                    session,
                    &format!("{title} {word}"),
                    parameters[axis.parameter].measure,
                    *end,
                )
                .unwrap_or(*end);
            }
        });
        axis.count = count.round() as u64;
        if chosen != axis.parameter {
            session.view.vary[index] = map::usual_range(&session.mechanism, chosen);
        } else if axis != before {
            session.view.vary[index] = format!(
                "{}={}:{}:{}",
                parameters[chosen].name,
                significant(axis.from, 12),
                significant(axis.to, 12),
                axis.count
            );
        }
    }
    widgets::heading(ui, "Colour by");
    widgets::choice(
        ui,
        &mut session.view.colour_by,
        &[
            (MapColour::Swing, "swing"),
            (MapColour::TimeRatio, "time ratio"),
            (MapColour::Feasibility, "feasibility"),
        ],
    );
}
