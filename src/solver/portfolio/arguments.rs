//! Why each source's bound holds, in a sentence and with the page that argues it.

use crate::solver::bounds::{energy, forest, pooled};
use crate::solver::gate::Source;
use crate::solver::milp;
use crate::solver::proofs::{learning, tree};

pub struct Argument {
    pub source: Source,
    /// Its file in `models/`, without the extension.
    pub page: &'static str,
    pub summary: &'static str,
}

const fn argument(source: Source, page: &'static str, summary: &'static str) -> Argument {
    Argument { source, page, summary }
}
pub const ARGUMENTS: [Argument; 11] = [
    argument(Source::Start, "presolve", "every final has at least its own production and trip before it"),
    argument(Source::EarliestDelivery, "presolve", "no final arrives sooner than if it had all lines to itself"),
    argument(tree::SOURCE, "tree", "a branch and bound over the order of the steps has ruled out anything higher"),
    argument(learning::SOURCE, "learning", "a search that learns from its dead ends has refuted anything higher"),
    argument(pooled::SOURCE, "pooled", "a relaxation pools the lines' time, and charges for its use"),
    argument(
        forest::SOURCE,
        "forest",
        "a relaxation gives each final its own tree of ancestors, and charges for the lines' time",
    ),
    argument(energy::SOURCE, "energy", "the work that must fall into some interval would not fit on the lines"),
    argument(milp::LINEAR, "time-indexed", "a linear relaxation on a coarse grid of time allows no more"),
    argument(
        milp::BRANCHED,
        "time-indexed",
        "a relaxation on a coarse grid of time, with whole finals, allows no more",
    ),
    argument(milp::RELAXATION, "time-indexed", "linear relaxations of the time-indexed model allow no more"),
    argument(milp::SOURCE, "time-indexed", "HiGHS's branch and bound on the time-indexed model has found no more"),
];
