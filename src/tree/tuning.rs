//! How long, and how finely, prices are tuned for a node.

use std::sync::Arc;

use super::domain::Choice;
use super::outlook::Outlook;
use super::prices::{Bound, Pricer, Prices, Quote, STEPS_IN_A_ROUND};
use super::shape::Shape;
use super::state::State;
use crate::gate::Gate;

/// The smoothing width is this share of the gap for each final, within these shares of a typical step's cost.
const WIDTH_BY_GAP: f64 = 0.2;
const WIDTHS_BY_COST: (f64, f64) = (0.008, 0.04);
/// The factor by which prices leap to test whether the deadlines can be met at all.
const LEAP: f32 = 16.0;

/// A round's effort, in bounds.
pub const ROUND_EFFORT: u64 = 5 * STEPS_IN_A_ROUND as u64 + 4;

#[derive(Clone, Copy)]
pub struct Patience {
    rounds: usize,
    /// A round that closes less of the gap than this has stalled, and this many may.
    fair_share: f64,
    stalls: usize,
    /// What a stall multiplies the smoothing width by.
    sharpening: f64,
    may_leap: bool,
}

impl Patience {
    pub const IN_A_DIVE: Self = Self { rounds: 6, fair_share: 0.1, stalls: 1, sharpening: 1.0, may_leap: false };
    pub const FOR_A_CASE: Self = Self { rounds: 60, fair_share: 0.02, stalls: 4, sharpening: 0.7, may_leap: true };

    /// All these rounds, however little they bring, narrowing the smoothing to a quarter.
    pub fn fixed(rounds: usize) -> Self {
        Self {
            rounds,
            fair_share: f64::INFINITY,
            stalls: rounds,
            sharpening: 0.25_f64.powf(1.0 / rounds as f64),
            may_leap: false,
        }
    }
}

pub type Priced = (Bound, Arc<Quote>);

/// Each method narrows the outlook, and returns `None` if the node cannot beat the cutoff.
pub struct Tuning<'node, 'run> {
    pub shape: &'node Shape,
    pub gate: &'node Gate,
    pub state: &'node State<'run>,
    pub pricer: &'node mut Pricer<'run>,
    pub cutoff: i64,
    /// Hears of each better bound at once.
    pub on_bound: &'node dyn Fn(i64),
}

impl Tuning<'_, '_> {
    /// For a whole case, from prices that were meant for another.
    pub fn settle(&mut self, outlook: &mut Outlook, prices: Prices, patience: Patience) -> Option<Priced> {
        let settled = self.improve_from(outlook, prices, patience)?;
        let is_far = settled.0.slack(self.cutoff) > f64::from(settled.1.prices.worth()) / 8.0;
        if !is_far || !patience.may_leap || outlook.domain.choices.contains(&Choice::Open) {
            return Some(settled);
        }
        // Prices rise only slowly towards showing that the finals cannot all be on time.
        let leapt = self.improve_from(outlook, settled.1.prices.scaled(LEAP), patience)?;
        Some(if leapt.0.floor() < settled.0.floor() { leapt } else { settled })
    }

    fn improve_from(&mut self, outlook: &mut Outlook, prices: Prices, patience: Patience) -> Option<Priced> {
        self.refresh(outlook)?;
        let quote = self.pricer.quote(prices, self.state, outlook, (outlook.bound - self.cutoff) as f64);
        self.improve(outlook, Arc::new(quote), patience)
    }

    pub fn improve(&mut self, outlook: &mut Outlook, quote: Arc<Quote>, patience: Patience) -> Option<Priced> {
        let mut best = (self.pricer.bound(&quote, self.state, outlook, self.cutoff)?, quote);
        let (mut prices, mut stalls) = (best.1.prices.clone(), 0);
        self.pricer.forget_momentum();
        for _ in 0..patience.rounds {
            self.refresh(outlook)?;
            let gap = best.0.slack(self.cutoff) + 1.0;
            let width = self.width(outlook, &prices, gap) * patience.sharpening.powi(stalls as i32);
            self.pricer.tune(&mut prices, self.state, outlook, width as f32);
            let quote = self.pricer.quote(prices.clone(), self.state, outlook, gap);
            let bound = self.pricer.bound(&quote, self.state, outlook, self.cutoff)?;
            let closed = (best.0.slack(self.cutoff) - bound.slack(self.cutoff)) / gap;
            if closed > 0.0 {
                best = (bound, Arc::new(quote));
                (self.on_bound)(bound.floor());
            }
            stalls += usize::from(closed < patience.fair_share);
            if stalls >= patience.stalls || self.gate.is_over() {
                break;
            }
        }
        self.refresh(outlook)?;
        Some((self.pricer.bound(&best.1, self.state, outlook, self.cutoff)?, best.1))
    }

    fn refresh(&mut self, outlook: &mut Outlook) -> Option<()> {
        self.cutoff = self.cutoff.max(self.gate.score());
        outlook.update(self.shape, self.state, self.cutoff).then_some(())
    }

    fn width(&self, outlook: &Outlook, prices: &Prices, gap: f64) -> f64 {
        let reduced = self.state.reduced;
        let work = reduced.production.iter().sum::<i64>().max(1) as f64;
        let step_cost = work.max(prices.worth().into()) / reduced.objects().len() as f64;
        let by_gap = WIDTH_BY_GAP * gap / (outlook.pending.len() + 2) as f64;
        by_gap.max(WIDTHS_BY_COST.0 * step_cost).min(WIDTHS_BY_COST.1 * step_cost)
    }
}
