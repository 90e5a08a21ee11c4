//! The local search: rounds of growing effort, each of which picks a method and its settings at random.

mod anneal;
mod design;
mod moves;
mod order;
mod sequence;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use self::anneal::{Annealer, Settings};
use self::design::Designer;
use self::moves::Scope;
use self::sequence::Row;
use crate::construction::{Annealing, Constructor, Random};
use crate::engines::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::parameters::local_search::{
    COOLING, EXTRA_REACH, FIRST_LATENESS_POWERS, FIRST_ROUND_PER_OBJECT, FITTING_HEAT, FITTING_LATENESS_WEIGHT,
    GAIN_MEMORY, LAST_LATENESS_POWERS, LONGEST_ROUND, LONGEST_SHORT_ROUND, POLISHING_HEAT_POWERS, REDESIGN_PREMIUM,
    REDESIGN_SHARES, ROUND_GROWTH_DIVISOR, SHAKING_HEATS, SHORT_PLAN, SHORT_REDESIGN_DIVISOR,
};
use crate::presolve::Reduced;
use crate::schedule::{Placed, from_plan, trimmed};
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("local-search");

pub struct Search<'run> {
    context: &'run Context,
    random: Random,
    annealer: Annealer<'run>,
    designer: Designer<'run>,
    round_effort: Effort,
    rounds: usize,
    /// The points that each kind of round has added lately.
    annealing_gain: f64,
    redesign_gain: f64,
}

impl Subsolver for Search<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(bytes(&context.reduced), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Search {
            context,
            random: Random::seed_from_u64(seed),
            annealer: Annealer::new(&context.reduced),
            designer: Designer::new(context),
            round_effort: (FIRST_ROUND_PER_OBJECT * context.reduced.objects().len()).min(LONGEST_ROUND),
            rounds: 0,
            annealing_gain: 0.0,
            redesign_gain: 0.0,
        })
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        if self.context.reduced.targets.is_empty() { Turn::Finished } else { Turn::Worked(self.round()) }
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.rounds, conflicts: 0, memory: bytes(&self.context.reduced) }
    }
}

/// A construction, the rows being annealed with their history, and the plan that they came from.
fn bytes(reduced: &Reduced) -> Bytes {
    3 * Constructor::bytes(reduced)
}

impl Search<'_> {
    /// Runs one round, and returns its effort.
    fn round(&mut self) -> Effort {
        let Context { reduced, gate, .. } = self.context;
        let effort = self.round_effort;
        let score_before = gate.score();
        let incumbent = from_plan(reduced, &gate.plan());
        let is_short = incumbent.len() <= SHORT_PLAN;
        let faded = |gain: f64| GAIN_MEMORY * gain + (gate.score() - score_before).real();
        if self.wants_redesign(is_short) {
            self.redesign(&incumbent, effort, is_short);
            self.redesign_gain = faded(self.redesign_gain);
        } else {
            let adds_final = is_short && self.random.random();
            self.anneal(&incumbent, effort, adds_final);
            self.annealing_gain = faded(self.annealing_gain);
        }
        self.rounds += 1;
        let longest = if is_short { LONGEST_SHORT_ROUND } else { LONGEST_ROUND };
        self.round_effort = (effort + effort / ROUND_GROWTH_DIVISOR).min(longest);
        effort
    }

    /// The two kinds take turns on a short plan. On a long one, one kind often brings nearly all the points.
    fn wants_redesign(&mut self, is_short: bool) -> bool {
        if is_short {
            return self.rounds % 2 == 1;
        }
        if self.rounds < 2 {
            return self.rounds == 0;
        }
        let claim = REDESIGN_PREMIUM * (self.redesign_gain + 1.0);
        let share = REDESIGN_SHARES.end * claim / (claim + self.annealing_gain + 1.0);
        self.random.random_bool(share.max(REDESIGN_SHARES.start))
    }

    /// A short design is only the start for annealing, which gets most of the effort.
    fn redesign(&mut self, incumbent: &[Placed], effort: Effort, is_short: bool) {
        let Context { reduced, gate, .. } = self.context;
        let design_effort = if is_short { effort / SHORT_REDESIGN_DIVISOR } else { effort };
        let designed = self.designer.redesign(incumbent, design_effort, &mut self.random);
        if designed.value > gate.score() {
            gate.offer_schedule(reduced, &designed.schedule, SOURCE);
        }
        if is_short {
            self.anneal(&trimmed(reduced, &designed.schedule), effort, false);
        }
    }

    /// A short plan is shaken up, and may change its finals; a long one is only polished.
    fn anneal(&mut self, start: &[Placed], effort: Effort, adds_final: bool) {
        let Context { reduced, gate, .. } = self.context;
        let random = &mut self.random;
        let is_short = start.len() <= SHORT_PLAN;
        let frees_lines = is_short && random.random();
        let row_of = |step: &Placed| if frees_lines { Row::free(step.object) } else { Row::fixed(step) };
        let mut rows: Vec<Row> = start.iter().map(row_of).collect();
        let mut heat = if is_short {
            random.random_range(SHAKING_HEATS)
        } else {
            random.random_range(POLISHING_HEAT_POWERS).exp2()
        };
        let mut settings = Settings {
            scope: Scope { reach: reduced.lines + EXTRA_REACH, chooses_finals: is_short },
            first_lateness_weight: random.random_range(FIRST_LATENESS_POWERS).exp2(),
            last_lateness_weight: random.random_range(LAST_LATENESS_POWERS).exp2(),
        };
        if adds_final && self.annealer.mover.reach_for_final(&mut rows, random) {
            // Meeting the deadlines is then nearly all that counts.
            heat *= FITTING_HEAT;
            settings.scope.chooses_finals = false;
            settings.first_lateness_weight = FITTING_LATENESS_WEIGHT;
            settings.last_lateness_weight = FITTING_LATENESS_WEIGHT;
        }
        let hot = heat * reduced.typical_production(start.iter().map(|step| step.object));
        if let Some(gain) = self.annealer.anneal(rows, Annealing::new(hot, COOLING, effort), settings, gate, random) {
            self.offer_annealed(reduced.base + gain);
        }
    }

    fn offer_annealed(&mut self, value: i64) {
        let Context { reduced, gate, .. } = self.context;
        if value <= gate.score() {
            return;
        }
        let steps = self.annealer.best_schedule();
        // Trimming and reordering usually help, but the rows as annealed are sure of their value.
        if gate.offer_schedule(reduced, &steps, SOURCE) < Some(value) {
            gate.offer_rows(reduced, &steps, SOURCE);
        }
    }
}
