//! Writing an export in the background, and saying how it is getting on.

use super::order::Order;
use crate::error::{Result, input_error};
use crate::language::t;
use crate::viewer::job::{self, Task};
use crate::viewer::schedule::Phase;
use crate::viewer::session::Notice;
use bevy::prelude::*;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Resource, Default)]
pub struct Writing {
    /// It gives what to tell the user.
    task: Option<Task<Result<String>>>,
    percent: Arc<AtomicUsize>,
}

pub fn plugin(app: &mut App) {
    app.init_resource::<Writing>()
        .add_systems(Update, report.in_set(Phase::Listen));
}

impl Writing {
    pub fn start(&mut self, order: Order, path: PathBuf) -> Result<()> {
        if self.task.is_some() {
            return Err(input_error!("export-busy"));
        }
        self.percent = Arc::default();
        let percent = self.percent.clone();
        let progress = move |done: usize, total: usize| {
            percent.store(100 * done / total, Ordering::Relaxed);
            job::wake();
        };
        self.task = Some(Task::start(move || {
            let file = path.display();
            Ok(match order.write(&path, &progress)? {
                Some(warning) => t!("export-done-with-warning", file, warning),
                None => t!("export-done", file),
            })
        }));
        Ok(())
    }
}

fn report(mut writing: ResMut<Writing>, mut notice: ResMut<Notice>) {
    match Task::collect(&mut writing.task).map(Result::flatten) {
        Some(Ok(words)) => notice.tell(words),
        Some(Err(error)) => notice.complain(error),
        None if writing.task.is_some() => {
            let percent = writing.percent.load(Ordering::Relaxed);
            notice.tell(t!("export-progress", percent));
        }
        None => {}
    }
}
