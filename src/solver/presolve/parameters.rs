//! The budgets of presolve.

/// Links between objects and finals, in all. Dropping the least urgent only relaxes, and keeps memory linear.
pub const LINK_BUDGET: usize = 2_000_000;
/// Links of one object; more rarely change a bound.
pub const MOST_LINKS: usize = 64;
/// Rounds that carry every object's description to its users and back. Two tell nearly all objects apart.
pub const HASH_ROUNDS: usize = 2;
/// Arcs followed to add up ancestors' work exactly, in well under a second; after that a forest stands in.
pub const WALK_BUDGET: usize = 8_000_000;
/// Effort for solving the objects alone, a few tenths of a second; and the most and the least for one of them.
pub const ALONE_EFFORT: usize = 40_000_000;
pub const ALONE_EFFORT_PER_OBJECT: usize = 2_000_000;
pub const ALONE_OVERHEAD: usize = 1_000;
/// That search gives up where so many objects wait for one line, or follow each other on it.
pub const MOST_PENDING: usize = 64;
pub const LONGEST_QUEUE: usize = 200;
