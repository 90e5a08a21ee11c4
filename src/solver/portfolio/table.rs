//! Which engines run, in what order and with what share. Each engine has one row.

use super::Engine::{self, Auto, Greedy, Learning, Milp, Tree};
use crate::solver::bounds::{energy, forest, pooled};
use crate::solver::engine::{Context, Seat, StandDown, Subsolver, Traits};
use crate::solver::gate::Source;
use crate::solver::milp;
use crate::solver::plans::{greedy, local_search, packing};
use crate::solver::proofs::{learning, tree};
use crate::units::Bytes;

/// The first row runs to its end before any other. The others take turns, earlier rows first among equals.
#[rustfmt::skip]
pub const PORTFOLIO: &[Row] = {
    use Workers::{Each, One};
    const ALL: &[Engine] = &[Auto, Milp, Tree, Learning, Greedy];
    const GRIDLESS: &[Engine] = &[Auto, Tree];
    const LEARNING: &[Engine] = &[Auto, Tree, Learning];
    const MILP: &[Source] = &[milp::SOURCE, milp::LINEAR, milp::BRANCHED, milp::RELAXATION];
    const COARSE: &[Source] = &[milp::COARSE, milp::LINEAR, milp::BRANCHED];
    &[
    // engine, sources                                     --engine, workers, memory, share of the time
    row::<greedy::Greedy>(&[greedy::SOURCE],               ALL,           One,  0,  |_| 1.0),
    row::<learning::Learning>(&[learning::SOURCE],         LEARNING,      One,  3,  |it| it.provable * (8.0 + 25.0 * it.roomy + 90.0 * spread_out(it))),
    row::<local_search::Search>(&[local_search::SOURCE],   GRIDLESS,      Each, 2,  |it| by_size(it, 5.0, 20.0 - 6.0 * it.shallow)).only_plans(),
    row::<tree::Search>(&[tree::SOURCE],                   GRIDLESS,      Each, 10, |it| it.provable * (85.0 - 30.0 * it.roomy - 30.0 * spread_out(it))),
    row::<pooled::Pooled>(&[pooled::SOURCE],               &[Auto],       One,  4,  |it| by_size(it, 2.5, 16.0)),
    row::<forest::Unfolded>(&[forest::SOURCE],             &[Auto],       One,  4,  |it| by_size(it, 2.0, 5.0 + 20.0 * it.shallow)),
    row::<packing::Packing>(&[packing::SOURCE],            GRIDLESS,      Each, 1,  |it| by_size(it, 4.0, 12.0 + 16.0 * it.shallow)).only_plans(),
    row::<energy::Energy>(&[energy::SOURCE],               GRIDLESS,      One,  0,  |it| 2.0 + 8.0 * (1.0 - it.shallow)),
    row::<milp::Milp>(MILP,                                &[Auto, Milp], One,  4,  |it| by_size(it, 0.7, 2.0 + 4.0 * it.overloaded)),
    row::<milp::Milp>(COARSE,                              &[],           One,  6,  |_| 10.0).started_by(milp::start_coarse),
    row::<milp::Relaxed>(&[milp::RELAXATION],              &[],           One,  6,  |_| 10.0),
    ]
};

/// Between a share for instances that can be proved, and one for the others.
fn by_size(traits: Traits, if_provable: f64, otherwise: f64) -> f64 {
    traits.provable * if_provable + (1.0 - traits.provable) * otherwise
}

/// Lines are plenty and transport is dear, so that copies decide and the tree's multipliers on the lines say little.
fn spread_out(traits: Traits) -> f64 {
    (traits.roomy * traits.hauling).powi(3)
}

/// Names that `--only` still takes, each with the engine that does its work.
pub const FORMER_NAMES: &[(&str, Source)] =
    &[("neighbourhood", local_search::SOURCE), ("justification", local_search::SOURCE)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Workers {
    One,
    /// One for each thread.
    Each,
}

#[derive(Clone, Copy)]
pub struct Row {
    pub name: &'static str,
    pub choices: &'static [Engine],
    pub workers: Workers,
    /// Its weight in sharing out the memory.
    pub memory: usize,
    /// Its weight in sharing out the time, before anything is known of how it does.
    pub share: fn(Traits) -> f64,
    pub sources: &'static [Source],
    pub gives_only_plans: bool,
    pub applies: fn(&Context, Bytes) -> Result<(), StandDown>,
    pub start: fn(Seat<'_>) -> Box<dyn Subsolver + '_>,
}

/// An engine is named after the first of its sources.
pub const fn row<Worker: Subsolver>(
    sources: &'static [Source],
    choices: &'static [Engine],
    workers: Workers,
    memory: usize,
    share: fn(Traits) -> f64,
) -> Row {
    let applies = Worker::applies;
    let start = Worker::start;
    Row { name: sources[0].name(), choices, workers, memory, share, sources, gives_only_plans: false, applies, start }
}

impl Row {
    const fn only_plans(self) -> Self {
        Self { gives_only_plans: true, ..self }
    }

    const fn started_by(self, start: fn(Seat<'_>) -> Box<dyn Subsolver + '_>) -> Self {
        Self { start, ..self }
    }
}
