//! The one loop that waits for a child, asks it to end, and ends it.

use std::time::{Duration, Instant};

use super::family::Family;

/// Between these, the time from one look to the next is a fiftieth of the time so far.
const SHORTEST_REST: Duration = Duration::from_micros(200);
const LONGEST_REST: Duration = Duration::from_millis(10);
/// For the processes that a child leaves behind, such as a pool that has files to remove.
const TIDYING: Duration = Duration::from_millis(200);

/// What the caller wants after a look at the processes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wish {
    Wait,
    /// SIGTERM, and SIGKILL after the grace period.
    AskToEnd,
    Kill,
}

/// Returns once none of the processes is left.
pub fn watch(family: &mut Family, grace: Duration, mut look: impl FnMut(&Family) -> Wish) {
    let began = Instant::now();
    let mut patience = None;
    while family.refresh() {
        let wish = look(family);
        if wish == Wish::Kill || patience.is_some_and(|(since, length): (Instant, _)| since.elapsed() >= length) {
            break;
        }
        if patience.is_none() && family.end_of_leader().is_some() {
            family.ask_to_end();
            patience = Some((Instant::now(), TIDYING));
        } else if patience.is_none() && wish == Wish::AskToEnd {
            family.ask_to_end();
            patience = Some((Instant::now(), grace));
        }
        std::thread::sleep((began.elapsed() / 50).clamp(SHORTEST_REST, LONGEST_REST));
    }
    family.kill();
}
