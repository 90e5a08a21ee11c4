//! Sharing out time and memory among the engines.

use crate::units::{Bytes, Effort};

/// Objects, after presolve, up to which an instance is small: the searches may prove it.
pub const SMALL_OBJECTS: usize = 64;
/// Finals for each line up to which lines have time to spare, where learning does about as well as the tree.
pub const FEW_FINALS_PER_LINE: usize = 2;
/// Objects up to which it is medium: the searches still improve its bound.
pub const MEDIUM_OBJECTS: usize = 128;
/// Objects up to which it is large. Beyond, it is huge: a single run of the pooled relaxation takes seconds.
pub const LARGE_OBJECTS: usize = 20_000;
/// Objects for each final above which a large instance has few finals, where packing seldom finds the best plan.
pub const OBJECTS_PER_FEW_FINALS: usize = 10;
/// Effort of all threads before the later shares apply. Most proofs by learning come within it.
pub const OPENING: Effort = 1_200_000_000;
/// The shortest and longest turn. The first is far below the time that a process takes to start.
pub const SHORTEST_TURN: Effort = 30_000;
pub const LONGEST_TURN: Effort = 5_000_000;
/// A turn is the effort so far divided by this, so that no engine waits long against the age of the run.
pub const TURNS_PER_RUN: usize = 40;
/// The further shares of a plan search that brought all recent improvements: each suits other instances.
pub const SUCCESS_BONUS: f64 = 4.0;
/// The same for the engine that holds the bound, unless the instance is small.
pub const LEADER_BONUS: f64 = 2.0;
/// The same for an engine that gives bounds, while it is also improving the plan.
pub const PROMISE_BONUS: f64 = 12.0;
/// The least part of its share that an engine keeps when its own bound is far behind.
pub const LEAST_FAVOUR: f64 = 0.15;
/// The part of the run so far over which an improvement fades to a third.
pub const MEMORY_OF_SUCCESS: f64 = 0.15;
/// Where only the bound is wanted, engines that give only plans get this many times less.
pub const PLAN_SHARE_DIVISOR: u8 = 8;
/// The instance, its presolved form and its plans, as measured at a million objects.
pub const BYTES_PER_OBJECT: Bytes = 450;
/// The same for each dependency.
pub const BYTES_PER_ARC: Bytes = 48;
/// The part of the limit that is shared out. The rest is for what the allocator keeps back.
pub const USABLE_MEMORY_PERCENT: usize = 85;
/// The engines get this much however low the limit, so that small instances are still proved.
pub const LEAST_MEMORY: Bytes = 16 << 20;
