//! How far a long search has come, and a way to stop it from another thread.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

#[derive(Debug, Default)]
pub struct Progress {
    cancelled: AtomicBool,
    /// The bits of an `f32`, which for positive numbers are ordered as the numbers are.
    share: AtomicU32,
}

impl Progress {
    /// Makes the search return soon with what it has, marked as incomplete.
    #[cfg(any(test, feature = "viewer"))]
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    /// From 0 to 1. It never falls.
    pub fn share(&self) -> f32 {
        f32::from_bits(self.share.load(Relaxed))
    }

    pub fn whole(&self) -> Stage<'_> {
        Stage {
            progress: self,
            from: 0.0,
            width: 1.0,
        }
    }
}

/// A part of a search, which takes up a part of its progress.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    progress: &'a Progress,
    from: f32,
    width: f32,
}

impl Stage<'_> {
    /// Begins part `index` of `count` equal ones.
    pub fn part(self, index: usize, count: usize) -> Self {
        let width = self.width / count as f32;
        let from = self.from + width * index as f32;
        self.progress.share.fetch_max(from.to_bits(), Relaxed);
        Self {
            from,
            width,
            ..self
        }
    }

    pub fn finish(self) {
        self.part(1, 1);
    }

    pub fn is_cancelled(self) -> bool {
        self.progress.is_cancelled()
    }
}
