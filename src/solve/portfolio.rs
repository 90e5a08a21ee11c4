//! Which engines run at which size, in what order and with what share. This is the only list of them.

use super::Engine::{self, Auto, Greedy, Learning, Milp, Tree};
use crate::engines::{self, Context, Seat, StandDown, Subsolver};
use crate::gate::Source;
use crate::parameters::portfolio::{
    FEW_FINALS_PER_LINE, LARGE_OBJECTS, MEDIUM_OBJECTS, OBJECTS_PER_FEW_FINALS, SMALL_OBJECTS,
};
use crate::presolve::Reduced;
use crate::units::Bytes;

/// The first row runs to its end before any other. The others take turns, earlier rows first among equals.
/// Shares of time go by the instance's size and by whether it has few finals or many. Each pair is for the opening and after it.
#[rustfmt::skip]
pub const PORTFOLIO: &[Row] = {
    use engines::{energy, greedy, justification, learning, local_search, milp, packing, pooled, tree, unfolded};
    use Workers::{Each, One};
    const ALL: &[Engine] = &[Auto, Milp, Tree, Learning, Greedy];
    const GRIDLESS: &[Engine] = &[Auto, Tree];
    const LEARNING: &[Engine] = &[Auto, Tree, Learning];
    const WITH_MILP: &[Engine] = &[Auto, Milp];
    const MILP: &[Source] = &[milp::SOURCE, milp::LINEAR, milp::BRANCHED, milp::RELAXATION];
    const COARSE: &[Source] = &[milp::COARSE, milp::LINEAR, milp::BRANCHED];
    &[
    // engine, sources                                              --engine, workers, memory  small     small     medium    large     large     huge
    //                                                                                         few       many                few       many
    row::<greedy::Greedy>(&[greedy::SOURCE],                        ALL,      One,  0,        [[ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1]]),
    row::<learning::Learning>(&[learning::SOURCE],                  LEARNING, One,  3,        [[42, 30], [15,  5], [ 6,  3], [ 0,  0], [ 0,  0], [ 0,  0]]),
    row::<local_search::Search>(&[local_search::SOURCE],            GRIDLESS, Each, 2,        [[ 6,  4], [ 8,  3], [ 8,  6], [10, 12], [ 5,  5], [ 8,  8]]).only_plans(),
    row::<tree::Search>(&[tree::SOURCE],                            GRIDLESS, Each, 10,       [[52, 60], [72, 85], [10, 40], [ 0,  0], [ 0,  0], [ 0,  0]]),
    row::<pooled::Pooled>(&[pooled::SOURCE],                        &[Auto],  One,  4,        [[ 5,  4], [ 4,  2], [20,  8], [20,  8], [20, 12], [30, 20]]),
    row::<unfolded::Unfolded>(&[unfolded::SOURCE],                  &[Auto],  One,  4,        [[ 1,  1], [ 4,  3], [30, 12], [ 5,  3], [40, 16], [ 1,  1]]),
    row::<packing::Packing>(&[packing::SOURCE],                     GRIDLESS, Each, 1,        [[ 1,  2], [ 1,  6], [ 8, 10], [16,  6], [26, 28], [ 1,  1]]).only_plans(),
    row::<justification::Justification>(&[justification::SOURCE],   GRIDLESS, Each, 1,        [[ 3,  2], [ 3,  1], [ 8,  4], [ 8,  7], [ 6,  4], [ 4,  4]]).only_plans(),
    row::<energy::Energy>(&[energy::SOURCE],                        GRIDLESS, One,  0,        [[ 2,  2], [ 2,  2], [10, 10], [ 2,  2], [ 2,  2], [ 2,  2]]),
    row::<milp::Milp>(MILP,                                         WITH_MILP, One, 4,        [[ 1,  1], [ 1,  1], [ 4,  4], [ 5,  6], [ 5,  5], [ 1,  1]]),
    row::<milp::Milp>(COARSE,                                       &[],      One,  6,        [[ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1]]).started_by(milp::start_coarse),
    row::<milp::Relaxed>(&[milp::RELAXATION],                       &[],      One,  6,        [[ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1], [ 1,  1]]),
    ]
};

/// Names that `--only` still takes, each with the engine that does its work.
pub const FORMER_NAMES: &[(&str, Source)] = &[("neighbourhood", engines::local_search::SOURCE)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Workers {
    One,
    /// One for each thread.
    Each,
}

/// An engine's weight in sharing out the time, in the opening and after it.
pub type Shares = [u8; 2];

#[derive(Clone, Copy)]
pub struct Row {
    pub name: &'static str,
    pub choices: &'static [Engine],
    pub workers: Workers,
    /// Its weight in sharing out the memory.
    pub memory: usize,
    shares: [Shares; 6],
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
    shares: [Shares; 6],
) -> Row {
    let applies = Worker::applies;
    let start = Worker::start;
    Row { name: sources[0].name(), choices, workers, memory, shares, sources, gives_only_plans: false, applies, start }
}

impl Row {
    const fn only_plans(self) -> Self {
        Self { gives_only_plans: true, ..self }
    }

    const fn started_by(self, start: fn(Seat<'_>) -> Box<dyn Subsolver + '_>) -> Self {
        Self { start, ..self }
    }

    pub fn shares(&self, reduced: &Reduced) -> Shares {
        self.shares[match reduced.objects().len() {
            objects if objects <= SMALL_OBJECTS => {
                usize::from(reduced.targets.len() > FEW_FINALS_PER_LINE * reduced.lines)
            }
            objects if objects <= MEDIUM_OBJECTS => 2,
            objects if objects > LARGE_OBJECTS => 5,
            objects => 3 + usize::from(reduced.targets.len() * OBJECTS_PER_FEW_FINALS > objects),
        }]
    }
}
