//! From the portfolio's table to the engines of one run, each with its part of the memory limit.

use std::sync::Arc;

use super::Options;
use super::adjustable::Shares;
use super::parameters::{
    BYTES_PER_ARC, BYTES_PER_OBJECT, LEAST_MEMORY, LEAST_SHARE, PLAN_SHARE_DIVISOR, USABLE_MEMORY_PERCENT,
};
use super::table::{Row, Workers};
use crate::solver::engine::{Context, Gauge, SharedState, StandDown};
use crate::units::{Bytes, bytes};

/// An engine that takes part.
pub struct Entry {
    pub row: Row,
    pub share: f64,
    pub workers: usize,
    /// For each worker.
    pub memory: Bytes,
    pub shared: SharedState,
    pub gauge: Arc<Gauge>,
}

pub struct Lineup {
    pub entries: Vec<Entry>,
    pub stood_down: Vec<(Row, StandDown)>,
}

impl Lineup {
    /// An engine that does not fit leaves its memory to the others, later rows first.
    pub fn new(rows: &[Row], context: &Context, options: &Options) -> Self {
        log::debug!("{:.2?}", context.traits);
        let chosen = rows.iter().filter(|row| options.chooses(row)).map(|&row| Entry::new(row, context, options));
        let (entries, idle): (Vec<_>, Vec<_>) = chosen.partition(|entry| entry.share >= LEAST_SHARE);
        let reason = |entry: Entry| (entry.row, "the portfolio gives it no time at this size".to_owned());
        let mut lineup = Self { entries, stood_down: idle.into_iter().map(reason).collect() };
        loop {
            lineup.share_out(budget(context, options));
            let refusal =
                |(index, entry): (usize, &Entry)| Some((index, (entry.row.applies)(context, entry.memory).err()?));
            let Some((index, reason)) = lineup.entries.iter().enumerate().rev().find_map(refusal) else {
                return lineup;
            };
            lineup.stood_down.push((lineup.entries.remove(index).row, reason));
        }
    }

    fn share_out(&mut self, budget: Bytes) {
        let weights: usize = self.entries.iter().map(|entry| entry.row.memory).sum();
        for entry in &mut self.entries {
            entry.memory = budget / weights.max(1) * entry.row.memory / entry.workers;
        }
    }
}

impl Entry {
    pub fn new(row: Row, Context { traits, tunings, .. }: &Context, options: &Options) -> Self {
        let mut share = (row.share)(*traits) * tunings.get::<Shares>().0.get(row.name).unwrap_or(&1.0);
        if options.asks_for(&row) {
            share = share.max(1.0);
        }
        // Where a proof is in reach, a good plan is what lets the searches lower the bound.
        if options.favours_bound && row.gives_only_plans {
            share *= traits.provable + (1.0 - traits.provable) / PLAN_SHARE_DIVISOR;
        }
        let workers = if row.workers == Workers::Each { options.threads } else { 1 };
        Self { row, share, workers, memory: 0, shared: SharedState::default(), gauge: Arc::default() }
    }
}

/// What the limit leaves beside the instance, its presolved form and its plans.
fn budget(context: &Context, options: &Options) -> Bytes {
    let instance = &context.reduced.instance;
    let held = BYTES_PER_OBJECT * instance.object_count() + BYTES_PER_ARC * instance.needs().total();
    (bytes(options.memory_limit).saturating_sub(held) / 100 * USABLE_MEMORY_PERCENT).max(LEAST_MEMORY)
}
