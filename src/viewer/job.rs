//! Work done off the window's thread, which wakes the window when it is finished.

use crate::error::{Error, Result};
use crate::language::t;
use bevy::prelude::{App, First, Res, ResMut, Resource, Startup};
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use winit::event_loop::EventLoopProxy;

static WINDOW: OnceLock<Mutex<EventLoopProxy<WinitUserEvent>>> = OnceLock::new();
static STARTED: AtomicU64 = AtomicU64::new(0);
static FINISHED: AtomicU64 = AtomicU64::new(0);

/// How many tasks had finished when this frame began.
#[derive(Resource, Default)]
pub struct FinishedTasks(u64);

impl FinishedTasks {
    /// No task is running, and none has a result that this frame could not show.
    pub fn are_all(&self) -> bool {
        self.0 == STARTED.load(Ordering::SeqCst)
    }
}

pub fn plugin(app: &mut App) {
    let connect = |proxy: Res<EventLoopProxyWrapper>| {
        WINDOW.get_or_init(|| Mutex::new((**proxy).clone()));
    };
    let count = |mut finished: ResMut<FinishedTasks>| finished.0 = FINISHED.load(Ordering::SeqCst);
    app.init_resource::<FinishedTasks>()
        .add_systems(Startup, connect)
        .add_systems(First, count);
}

pub fn wake() {
    if let Some(Ok(window)) = WINDOW.get().map(Mutex::lock) {
        // It fails only when the window has gone.
        let _ = window.send_event(WinitUserEvent::WakeUp);
    }
}

/// Does `work`, and turns a panic in it into an error for the user. It must own, or only read, what it works on.
pub fn catching<T>(work: impl FnOnce() -> T) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let cause = formatted.or(panic.downcast_ref::<&str>().copied());
        let cause = cause.unwrap_or(t!("job-no-cause"));
        Error::Output(t!("job-failed", cause))
    })
}

/// One piece of work in a thread of its own.
pub struct Task<T>(Arc<Mutex<Option<Result<T>>>>);

impl<T: Send + 'static> Task<T> {
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let result = Arc::new(Mutex::new(None));
        let shared = result.clone();
        STARTED.fetch_add(1, Ordering::SeqCst);
        std::thread::spawn(move || {
            let value = catching(work);
            if let Ok(mut slot) = shared.lock() {
                *slot = Some(value);
            }
            FINISHED.fetch_add(1, Ordering::SeqCst);
            wake();
        });
        Self(result)
    }

    /// Empties `slot` and gives the result, once the task in it is finished. The error tells of a panic.
    pub fn collect(slot: &mut Option<Self>) -> Option<Result<T>> {
        let result = slot.as_ref()?.0.lock().ok()?.take()?;
        *slot = None;
        Some(result)
    }
}

/// A value that follows a key. Only one version is worked on at a time, so a fast drag queues nothing up.
pub struct Job<K, T> {
    started: Option<K>,
    task: Option<Task<(K, T)>>,
    latest: Option<(K, T)>,
}

impl<K, T> Default for Job<K, T> {
    fn default() -> Self {
        Self {
            started: None,
            task: None,
            latest: None,
        }
    }
}

impl<K: Clone + PartialEq + Send + 'static, T: Send + 'static> Job<K, T> {
    /// Sees to it that the value for `key` is, or will be, worked out by the closure that `prepare` makes.
    /// A panic is reported once, and is not tried again until the key changes.
    pub fn request<F>(&mut self, key: &K, prepare: impl FnOnce() -> F) -> Result<()>
    where
        F: FnOnce() -> T + Send + 'static,
    {
        let finished = Task::collect(&mut self.task).transpose();
        if self.task.is_none() && self.started.as_ref() != Some(key) {
            let work = prepare();
            let key = key.clone();
            self.started = Some(key.clone());
            self.task = Some(Task::start(move || (key, work())));
        }
        self.latest = finished?.or(self.latest.take());
        Ok(())
    }

    /// The last value finished, which may be for an earlier key.
    pub fn latest(&self) -> Option<&(K, T)> {
        self.latest.as_ref()
    }

    /// The value for `key`, once it is finished.
    pub fn value(&self, key: &K) -> Option<&T> {
        let (finished, value) = self.latest.as_ref()?;
        (finished == key).then_some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_reported_once_and_the_next_key_is_worked_out() {
        let mut job = Job::<u32, u32>::default();
        let mut ask = |key: u32| {
            let work = move || 12u32.checked_div(key).expect("no divisor");
            job.request(&key, || work)
                .map(|()| job.value(&key).copied())
        };
        let failure = std::iter::repeat_with(|| ask(0)).find_map(Result::err);
        assert!(failure.unwrap().to_string().contains("no divisor"));
        assert_eq!(ask(0), Ok(None));
        let next = std::iter::repeat_with(|| ask(4)).find_map(Result::unwrap);
        assert_eq!(next, Some(3));
    }
}
