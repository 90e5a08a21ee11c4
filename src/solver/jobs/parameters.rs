//! The tuned numbers of splitting a proof into parts, and of solving one.

use std::ops::Range;
use std::time::Duration;

use crate::units::{Bytes, Effort};

/// The share of a first split's time that goes to the plan. The rest surveys the tree.
pub const PLAN_SHARE: f64 = 0.4;
/// The share of a part's time in which it goes straight for the proof. In the rest it lowers its bound.
pub const PROOF_SHARE: f64 = 0.85;
/// The tree's effort in a part before other engines join it.
pub const EFFORT_BEFORE_COMPANIONS: Effort = 100_000_000;
/// Each of them adds at most one in this many to the job's work.
pub const SHARES_OF_THE_TREE: usize = 16;
/// How often a part looks for a better plan or bound from the others.
pub const PLAN_INTERVAL: Duration = Duration::from_millis(500);
/// It saves how far it has come whenever its time has doubled, within these intervals.
pub const SAVE_INTERVALS: Range<Duration> = Duration::from_secs(1)..Duration::from_secs(20);
/// How long a thread waits for another to give it work.
pub const NAP: Duration = Duration::from_micros(300);
pub const MOST_PARTS: usize = 100_000;
/// What a part takes in the split, as measured: its share of the cutting, of the manifest and of writing the files.
pub const BYTES_FOR_A_PART: Bytes = 5 << 10;
pub const TIME_FOR_A_PART: Duration = Duration::from_micros(70);
/// The time for that which a split may take beyond its limit.
pub const TIME_FOR_PARTS_IN_ANY_CASE: Duration = Duration::from_millis(700);
