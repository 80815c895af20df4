//! Writing an export in the background, and saying how it is getting on.

use super::order::Order;
use crate::error::{Result, bad_input};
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
            return Err(bad_input!("the last export is still being written"));
        }
        self.percent = Arc::default();
        let percent = self.percent.clone();
        let progress = move |done: usize, total: usize| {
            percent.store(100 * done / total, Ordering::Relaxed);
            job::wake();
        };
        self.task = Some(Task::start(move || {
            let warning = order.write(&path, &progress)?;
            let warning = warning.map(|words| format!(". Warning: {words}."));
            Ok(format!(
                "Exported {}{}",
                path.display(),
                warning.unwrap_or_default()
            ))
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
            notice.tell(format!("Exporting… {percent} %"));
        }
        None => {}
    }
}
