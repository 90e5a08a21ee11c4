//! Splitting a proof into parts, and solving one.

use std::ops::Range;
use std::time::Duration;

use crate::units::{Bytes, Effort};

/// The share of a first split's time that goes to the plan. The rest surveys the tree.
pub const PLAN_SHARE: f64 = 0.4;
/// The share of a part's time in which it goes straight for the proof. In the rest it lowers its bound.
pub const PROOF_SHARE: f64 = 0.85;
/// A survey marks its place after this many bounds at least, and after its pass's effort so far divided by this.
pub const LEAST_MARK_SPACING: usize = 2;
pub const MARKS_IN_A_PASS: usize = 2_000;
/// Marks for each part, below which they say too little.
pub const MARKS_FOR_A_PART: f64 = 3.0;
/// The most by which the work of the hardest case is taken to grow from its bound down to the score.
pub const GROWTH_OVER_THE_GAP: f64 = 1e4;
/// What a case takes even if no pass has been through it.
pub const LEAST_CASE_EFFORT: Effort = 2_000_000;
/// The share by which a part may miss its size, if that puts a cut one step nearer the root.
pub const LEEWAY: f64 = 0.03;
/// Steps beyond those that all its sequences share, down to which a part tunes the nodes at its ends at once.
pub const TRUNK_STEPS: usize = 4;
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
/// The most landmarks in a part, and in a job. The cut tells at least the first number of places apart.
pub const LANDMARKS_IN_A_PART: usize = 50;
pub const LANDMARKS_IN_A_JOB: usize = 4_000;
