//! Ctrl+C and its kin wait for the moment in which a file is put in place.
//!
//! At all other times there is nothing to clear away, because unfinished content has no name on the disk.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Once, RwLock};

/// What shells report for a program that Ctrl+C has ended.
const INTERRUPTED: i32 = 130;

static MAY_HANDLE_SIGNALS: AtomicBool = AtomicBool::new(false);
/// Shared by all who are putting a file in place, and taken whole by whoever ends the program.
static PLACING: RwLock<()> = RwLock::new(());

/// Only the command line may say so: the window has its own handler, and a library's host must be left its own.
pub fn allow_handler() {
    MAY_HANDLE_SIGNALS.store(true, Ordering::Relaxed);
}

/// Returns when no file is half in place.
#[cfg(feature = "viewer")]
pub fn wait_for_files() {
    drop(PLACING.write());
}

/// Does `work` to its end even if the program is told to stop meanwhile.
pub(super) fn deferred<T>(work: impl FnOnce() -> T) -> T {
    // The handler comes as late as it can, for only a death by the signal itself also stops a shell's loop.
    static HANDLER: Once = Once::new();
    if MAY_HANDLE_SIGNALS.load(Ordering::Relaxed) {
        HANDLER.call_once(|| {
            // It declines where signals are already handled or ignored, as under nohup, and that is right.
            let _ = ctrlc::try_set_handler(|| {
                let _alone = PLACING.write();
                std::process::exit(INTERRUPTED);
            });
        });
    }
    let _placing = PLACING.read();
    work()
}
