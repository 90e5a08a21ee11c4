//! The names under which the MILP hands in its plans and bounds.

use crate::solver::gate::Source;
use crate::solver::milp::exact::Relaxation;

/// Its plans, and the bounds that are HiGHS's word.
pub const SOURCE: Source = Source::named("milp");
/// The same engine without plans and without the exact form.
pub const COARSE: Source = Source::named("coarse");
/// Its bounds that rest on no tolerance: from a coarse form alone, from branching on one, and from the exact form.
pub const LINEAR: Source = Source::named("coarse-lp");
pub const BRANCHED: Source = Source::named("coarse-milp");
pub const RELAXATION: Source = Relaxation::SOURCE;
