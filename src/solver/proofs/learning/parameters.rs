//! The tuned numbers of the learning search.

use crate::units::Effort;

/// Steps that a literal's causes are followed to show that a nogood does not need it. More rarely remove one.
pub const REDUNDANCY_DEPTH: usize = 6;
/// Decision levels up to which a nogood is kept for good, as in the Glucose solver.
pub const PRECIOUS_LEVELS: u32 = 2;
/// How much each conflict counts against the next in choosing decisions.
pub const ACTIVITY_DECAY: f64 = 0.94;
/// Conflicts in a unit of the Luby sequence of restarts.
pub const RESTART_CONFLICTS: u32 = 50;
/// Events in one propagation after which each is checked for a cycle. Sound propagations seldom get there.
pub const SUSPICIOUSLY_MANY_EVENTS: usize = 1_000;
/// Nogoods at which the less used half is first forgotten, to keep propagation fast.
pub const FIRST_CLAUSE_LIMIT: usize = 2_000;
/// Nogoods by which that limit then rises each time.
pub const CLAUSE_LIMIT_STEP: usize = 200;
/// Measured bytes for each ordered pair of tasks that may meet, each further clause, and each pair of any tasks.
pub const BYTES_PER_PAIR: f64 = 1_600.0;
pub const BYTES_PER_CLAUSE: f64 = 400.0;
pub const BYTES_PER_TABLE_ENTRY: f64 = 32.0;
/// Choices that ordering the parts of one user may add; more slow the search down.
pub const MOST_SYMMETRY_CHOICES: usize = 20_000;
/// Effort after which a second solver tries to halve the gap. Easy proofs come sooner.
pub const EFFORT_BEFORE_PROBING: Effort = 50_000_000;
/// The relative gap below which halving it is about as hard as closing it.
pub const GAP_WORTH_PROBING: f64 = 0.02;
/// About what building a solver takes.
pub const SETUP_EFFORT: Effort = 1_000_000;
