//! The design map. It fills in from coarse to fine on other threads, and a click loads a design.

use crate::document::{Subject, symbol};
use crate::figure::plot::{self, Axes};
use crate::figure::{Drawing, P2};
use crate::language::t;
use crate::mechanism::Effort;
use crate::mechanism::sweep::{Axis, Grid, Outcome};
use crate::numbers::short;
use crate::scene::subjects::map;
use crate::viewer::job::{self, Task};
use crate::viewer::probe::Named;
use crate::viewer::render::area::ViewArea;
use crate::viewer::session::{Notice, Preferences, Session, ShownView, take_up_design};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use bevy::prelude::{App, Commands, DetectChanges, InMut, Local, Res, ResMut, World};
use bevy_egui::egui::{self, Ui};
use rayon::prelude::*;
use std::sync::{Arc, Mutex, Weak};

/// The screen's points to one of the page's.
const SCALE: f64 = 1.9;
/// In each round one cell stands in for a block with this side.
const BLOCKS: [usize; 5] = [16, 8, 4, 2, 1];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Edge, bar)
        .add_panel(Dock::Centre, panel);
}

struct Cells {
    outcomes: Vec<Option<Outcome>>,
    /// How many are worked out, rather than copied from a neighbour.
    done: u64,
}

/// Works until it is done or nobody holds `cells` any more.
fn fill(grid: &Grid, cells: &Weak<Mutex<Cells>>) -> Option<()> {
    let [columns, rows] = [0, 1].map(|axis| grid.axes[axis].count as usize);
    let batch_size = match grid.design.effort() {
        Effort::Search => 4,
        Effort::Scan | Effort::ClosedForm => 2000,
    };
    for block in BLOCKS {
        let column_corners = |column| (0..rows).step_by(block).map(move |row| [column, row]);
        let corners = (0..columns).step_by(block).flat_map(column_corners);
        let is_new = |corner: &[usize; 2]| {
            block == BLOCKS[0] || corner.iter().any(|index| index % (2 * block) > 0)
        };
        for batch in corners
            .filter(is_new)
            .collect::<Vec<_>>()
            .chunks(batch_size)
        {
            let outcome = |[column, row]: &[usize; 2]| grid.outcome((column * rows + row) as u64);
            let outcomes: Vec<Outcome> = batch.par_iter().map(outcome).collect();
            let cells = cells.upgrade()?;
            let mut cells = cells.lock().ok()?;
            for (&[left, bottom], outcome) in batch.iter().zip(outcomes) {
                let top = rows.min(bottom + block);
                for column in left..columns.min(left + block) {
                    cells.outcomes[column * rows..][bottom..top].fill(Some(outcome));
                }
            }
            cells.done += batch.len() as u64;
            job::wake();
        }
    }
    Some(())
}

struct Drawn {
    /// The cells that were done by then.
    done: u64,
    drawing: Drawing,
    axes: Axes,
}

/// One map, as far as it has got.
struct Survey {
    grid: Grid,
    cells: Arc<Mutex<Cells>>,
    task: Option<Task<Option<()>>>,
    drawn: Option<Drawn>,
}

impl Survey {
    fn start(grid: Grid) -> Self {
        let outcomes = vec![None; grid.rows() as usize];
        let cells = Arc::new(Mutex::new(Cells { outcomes, done: 0 }));
        let own_grid = grid.clone();
        let own_cells = Arc::downgrade(&cells);
        Self {
            grid,
            cells,
            task: Some(Task::start(move || fill(&own_grid, &own_cells))),
            drawn: None,
        }
    }
}

fn cell_at(grid: &Grid, at: [f64; 2]) -> u64 {
    let index = |axis: &Axis, value: f64| {
        let last = axis.count - 1;
        let share = (value - axis.from) / (axis.to - axis.from);
        ((share * last as f64).round() as u64).min(last)
    };
    index(&grid.axes[0], at[0]) * grid.axes[1].count + index(&grid.axes[1], at[1])
}

fn describe(grid: &Grid, cell: u64, outcome: Option<Outcome>) -> String {
    let parameters = grid.design.parameters();
    let dimension = |(axis, value): (&Axis, f64)| {
        format!(
            "{} = {}",
            symbol(&parameters[axis.parameter].name),
            short(value)
        )
    };
    let mut lines: Vec<String> = grid
        .axes
        .iter()
        .zip(grid.values(cell))
        .map(dimension)
        .collect();
    if let Some(outcome) = outcome {
        let motion = match outcome.circuits {
            0 => t!("map-panel-no-assembly"),
            _ if outcome.crank_turns => t!("map-panel-crank-turns"),
            _ => t!("map-panel-crank-rocks"),
        };
        lines.push(motion.to_owned());
        lines.extend(
            outcome
                .swing
                .map(|swing| t!("map-panel-swing", swing = short(swing))),
        );
        lines.extend(outcome.time_ratio.map(|k| format!("k = {}", short(k))));
    }
    lines.join("\n")
}

/// Paints the map. Returns the cell that is clicked.
fn show(ui: &mut Ui, rect: egui::Rect, grid: &Grid, cells: &Cells, drawn: &Drawn) -> Option<u64> {
    let response = ui
        .interact(rect, "map".into(), egui::Sense::click())
        .named("map");
    let painter = ui.painter_at(rect);
    paint::paint(&painter, &drawn.drawing, rect.min, SCALE);
    let is_complete = cells.done == grid.rows();
    if !is_complete {
        let progress = format!("{} %", 100 * cells.done / grid.rows());
        let font = egui::FontId::proportional(12.0);
        let ink = ui.visuals().text_color();
        painter.text(
            rect.left_bottom(),
            egui::Align2::LEFT_BOTTOM,
            progress,
            font,
            ink,
        );
    }
    let offset = response.hover_pos()? - rect.min;
    let place = P2::new(offset.x.into(), offset.y.into()) / SCALE;
    if !drawn.axes.frame.contains(&place) {
        return None;
    }
    let cell = cell_at(grid, drawn.axes.in_chart(place));
    let outcome = cells.outcomes[cell as usize].filter(|_| is_complete);
    let response = response.on_hover_text_at_pointer(describe(grid, cell, outcome));
    response.clicked().then_some(cell)
}

fn bar(InMut(ui): InMut<Ui>, view: Res<ShownView>) {
    if view.show == Subject::Map {
        egui::Panel::top("map bar").show(ui, |ui| {
            ui.add_space(3.0);
            ui.label(t!("map-panel-advice"));
            ui.add_space(2.0);
        });
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    session: Session,
    area: Res<ViewArea>,
    preferences: Res<Preferences>,
    mut notice: ResMut<Notice>,
    mut commands: Commands,
    mut survey: Local<Option<Survey>>,
) {
    let Session {
        document,
        mechanism,
        view,
        ..
    } = &session;
    let earlier = survey.take();
    if view.show != Subject::Map {
        return;
    }
    let rect = ui.max_rect().shrink(12.0);
    let mut grid = match map::grid(document, mechanism, view) {
        Ok(grid) => grid,
        Err(error) => return drop(ui.place(rect, egui::Label::new(error.to_string()))),
    };
    // The two dimensions that vary make no difference to the map, so loading a design does not start it over.
    grid.design = grid.design(0);
    let same = earlier.filter(|earlier| earlier.grid == grid);
    let Survey {
        grid,
        cells,
        task,
        drawn,
    } = survey.insert(same.unwrap_or_else(|| Survey::start(grid)));
    if let Some(ended) = Task::collect(task) {
        notice.check(ended);
    }
    let Ok(cells) = cells.lock() else { return };
    let is_restyled = view.is_changed() || area.is_changed() || preferences.is_changed();
    drawn.take_if(|drawn| {
        drawn.done != cells.done || is_restyled || document.is_changed() || mechanism.is_changed()
    });
    let drawn = drawn.get_or_insert_with(|| {
        view.speak(|| {
            let chart = map::chart(document, mechanism, grid, &cells.outcomes, view.colour_by);
            let size = P2::new(rect.width().into(), rect.height().into()) / SCALE;
            let (drawing, axes) = plot::lay_out(&chart, size, preferences.palette());
            Drawn {
                done: cells.done,
                drawing,
                axes,
            }
        })
    });
    if let Some(cell) = show(ui, rect, grid, &cells, drawn) {
        let design = grid.design(cell);
        let circuit = grid.circuit;
        commands.queue(move |world: &mut World| take_up_design(world, design, circuit));
    }
}
