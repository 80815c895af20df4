//! Work done off the window's thread, which wakes the window when it is finished.

use bevy::prelude::*;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};
use std::sync::{Mutex, OnceLock};
use std::thread::JoinHandle;

static WINDOW: OnceLock<Mutex<winit::event_loop::EventLoopProxy<WinitUserEvent>>> = OnceLock::new();

pub fn plugin(app: &mut App) {
    app.add_systems(Startup, |proxy: Res<EventLoopProxyWrapper>| {
        drop(WINDOW.set(Mutex::new((**proxy).clone())))
    });
}

pub fn wake() {
    if let Some(Ok(window)) = WINDOW.get().map(Mutex::lock) {
        // It fails only when the window has gone.
        let _ = window.send_event(WinitUserEvent::WakeUp);
    }
}

/// One piece of work in a thread of its own.
pub struct Task<T> {
    result: std::sync::Arc<Mutex<Option<T>>>,
    thread: JoinHandle<()>,
}

impl<T: Send + 'static> Task<T> {
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let result = std::sync::Arc::new(Mutex::new(None));
        let shared = result.clone();
        let thread = std::thread::spawn(move || {
            let value = work();
            shared
                .lock()
                .into_iter()
                .zip([value])
                .for_each(|(mut slot, value)| *slot = Some(value));
            wake();
        });
        Self { result, thread }
    }

    /// Empties `slot` and gives the result, once the task in it is finished.
    pub fn collect(slot: &mut Option<Self>) -> Option<T> {
        let task = slot.as_ref()?;
        let ended = task.thread.is_finished();
        let value = task.result.lock().ok()?.take();
        if ended || value.is_some() {
            *slot = None;
        }
        value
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
    /// Sees to it that the value for `key` is, or will be, worked out.
    pub fn request<F: FnOnce() -> T + Send + 'static>(&mut self, key: K, work: impl FnOnce() -> F) {
        if let Some(done) = Task::collect(&mut self.task) {
            self.latest = Some(done);
        }
        if self.task.is_none() && self.started.as_ref() != Some(&key) {
            let work = work();
            self.started = Some(key.clone());
            self.task = Some(Task::start(move || (key, work())));
        }
    }

    pub fn is_busy(&self) -> bool {
        self.task.is_some()
    }

    /// The last value finished, which may be for an earlier key.
    pub fn latest(&self) -> Option<&(K, T)> {
        self.latest.as_ref()
    }
}
