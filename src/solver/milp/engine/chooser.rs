//! Plans from HiGHS's own branch and bound on a coarse form: on a few finals at a time, and now and then on all.
//! A played plan needs no trust, so HiGHS's tolerances do not matter here.

use std::sync::Arc;
use std::time::Instant;

use rand::{RngExt, SeedableRng};

use super::decoder::Decoder;
use super::neighbourhood::{KINDS, Outlook};
use crate::problem::Time;
use crate::solver::engine::{Context, Seat};
use crate::solver::milp::coarse::{Setting, Solution};
use crate::solver::milp::highs::parameters::{BYTES_PER_ENTRY, EFFORT_PER_NODE};
use crate::solver::milp::highs::{Aim, Listener, MemoryWatch, Method, MipEnd, Settings, Work, solve_mip};
use crate::solver::milp::parameters::{
    CHOOSER_ENTRIES, CHOOSER_MEMORY_DIVISOR, FIRST_FREE, FIRST_WHOLE_EFFORT, GROWTH, LEAST_FREE, NEIGHBOURHOOD_EFFORT,
};
use crate::solver::plans::construction::Random;
use crate::solver::schedule::from_plan;
use crate::units::Effort;

/// The form in which finals are chosen.
struct Ground {
    setting: Arc<Setting>,
    relaxation: Solution,
    /// Whether HiGHS has found the best choice in it.
    is_exhausted: bool,
}

pub struct Chooser<'run> {
    seat: Seat<'run>,
    pub decoder: Decoder<'run>,
    random: Random,
    ground: Option<Ground>,
    /// For each kind of neighbourhood, how many finals it frees.
    sizes: [f64; KINDS.len()],
    rounds: usize,
    /// The effort that the next solve with every final free may take, and what the others have taken since the last.
    whole_allowance: Effort,
    since_whole: Effort,
}

impl<'run> Chooser<'run> {
    pub fn new(seat: Seat<'run>) -> Self {
        Self {
            seat,
            decoder: Decoder::new(seat.context),
            random: Random::seed_from_u64(seat.seed),
            ground: None,
            sizes: [FIRST_FREE; KINDS.len()],
            rounds: 0,
            whole_allowance: FIRST_WHOLE_EFFORT,
            since_whole: 0,
        }
    }

    pub fn has_work(&self) -> bool {
        self.ground.as_ref().is_some_and(|ground| !ground.is_exhausted)
    }

    pub fn next_effort(&self) -> Effort {
        if self.is_whole_due() { self.whole_allowance / 4 } else { 0 }
    }

    /// Rounds the first solution of a new form to a plan, and moves to that form unless it is too large.
    pub fn take_relaxation(&mut self, setting: &Arc<Setting>, relaxation: Solution) -> Effort {
        let effort = self.decoder.offer(setting, &relaxation);
        let entries = relaxation.model.program.entry_count();
        let fits = entries * BYTES_PER_ENTRY <= self.seat.memory / CHOOSER_MEMORY_DIVISOR;
        if fits && (self.ground.is_none() || entries <= CHOOSER_ENTRIES) {
            // A whole solution is the form's best, and its plan has just been offered.
            let is_exhausted = relaxation.is_whole();
            self.ground = Some(Ground { setting: setting.clone(), relaxation, is_exhausted });
        }
        effort
    }

    pub fn step(&mut self) -> Effort {
        let Some(mut ground) = self.ground.take() else { return 0 };
        let effort = self.solve_next(&mut ground);
        self.ground = Some(ground);
        effort
    }

    fn is_whole_due(&self) -> bool {
        self.since_whole >= self.whole_allowance
    }

    fn solve_next(&mut self, ground: &mut Ground) -> Effort {
        let place = self.rounds % KINDS.len();
        let size = self.sizes[place] as usize;
        if self.is_whole_due() || size >= ground.setting.target_count() {
            return self.solve_whole(ground);
        }
        let incumbent = incumbent_in(self.seat.context, ground);
        let outlook = Outlook {
            setting: &ground.setting,
            incumbent: incumbent.on_time(),
            relaxation: ground.relaxation.on_time(),
        };
        let is_free = outlook.free(KINDS[place], size, &mut self.random);
        let mut limits = incumbent.model.program.limits();
        for (target, &share) in incumbent.on_time().iter().enumerate().filter(|&(target, _)| !is_free[target]) {
            limits[target] = (share, share);
        }
        let (end, effort) = self.solve(ground, &limits, Aim::Neighbourhood, NEIGHBOURHOOD_EFFORT);
        let factor = if end == Some(MipEnd::Stopped) { 1.0 / GROWTH } else { GROWTH };
        self.sizes[place] = LEAST_FREE.max(factor * self.sizes[place]);
        self.rounds += 1;
        self.since_whole += effort;
        effort
    }

    fn solve_whole(&mut self, ground: &mut Ground) -> Effort {
        let limits = ground.relaxation.model.program.limits();
        let (end, effort) = self.solve(ground, &limits, Aim::Plans, self.whole_allowance);
        ground.is_exhausted = end != Some(MipEnd::Stopped);
        self.whole_allowance = self.whole_allowance.saturating_mul(2);
        self.since_whole = 0;
        effort
    }

    /// `aim` is given the limit on nodes. The end is `None` if HiGHS has failed, or has run out of memory.
    fn solve(
        &mut self,
        ground: &Ground,
        limits: &[(f64, f64)],
        aim: fn(usize) -> Aim,
        allowance: Effort,
    ) -> (Option<MipEnd>, Effort) {
        let program = &ground.relaxation.model.program;
        let settings = Settings { seed: self.random.random(), ..self.seat.highs(Method::Simplex) };
        self.seat.gauge.note_memory(BYTES_PER_ENTRY * program.entry_count());
        let mut courier = Courier {
            seat: self.seat,
            ground,
            decoder: &mut self.decoder,
            allowance,
            began: Instant::now(),
            work: Work::default(),
            decoding_effort: 0,
            watch: MemoryWatch::new(self.seat.memory),
            suggested: i64::MIN,
            best_gains: f64::MIN,
        };
        let solved = solve_mip((program, limits), settings, aim(allowance / EFFORT_PER_NODE), &mut courier);
        let (end, work) = solved.inspect_err(|cause| log::debug!("milp: {cause}")).ok().unzip();
        courier.count(work.unwrap_or(courier.work));
        (end.filter(|_| !courier.watch.is_exceeded()), courier.effort())
    }
}

fn incumbent_in(Context { reduced, gate, .. }: &Context, ground: &Ground) -> Solution {
    let mut starts: Vec<Option<Time>> = vec![None; reduced.targets.len()];
    for step in from_plan(reduced, &gate.plan()) {
        let Some(target) = reduced.target_of[step.object] else { continue };
        if step.delivery(reduced) <= reduced.targets[target].deadline {
            starts[target] = starts[target].or(Some(step.start));
        }
    }
    Solution::of_starts(&ground.setting, ground.relaxation.model.clone(), &starts)
}

/// Carries plans between HiGHS and the gate.
struct Courier<'solve, 'run> {
    seat: Seat<'run>,
    ground: &'solve Ground,
    decoder: &'solve mut Decoder<'run>,
    /// HiGHS is stopped once it has taken this much.
    allowance: Effort,
    began: Instant,
    work: Work,
    decoding_effort: Effort,
    watch: MemoryWatch,
    /// The score of the latest plan that HiGHS was offered, and the gains of the best solution that it has.
    suggested: i64,
    best_gains: f64,
}

impl Courier<'_, '_> {
    fn count(&mut self, work: Work) {
        self.seat.gauge.add_nodes(self.work.catch_up(work));
    }

    fn effort(&self) -> Effort {
        let counted = self.work.effort(&self.ground.relaxation.model.program) + self.decoding_effort;
        self.seat.context.effort_since(self.began, counted)
    }
}

impl Listener for Courier<'_, '_> {
    fn should_stop(&mut self, work: Work) -> bool {
        self.count(work);
        self.effort() > self.allowance || self.seat.context.gate.is_over() || self.watch.is_exceeded()
    }

    fn solution(&mut self, values: &[f64]) {
        let solution = Solution { model: self.ground.relaxation.model.clone(), values: values.to_vec() };
        if solution.gains() > self.best_gains + 0.5 {
            self.best_gains = solution.gains();
            self.decoding_effort += self.decoder.offer(&self.ground.setting, &solution);
        }
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        let score = self.seat.context.gate.score();
        if score == self.suggested {
            return None;
        }
        self.suggested = score;
        let incumbent = incumbent_in(self.seat.context, self.ground);
        if incumbent.gains() <= self.best_gains {
            return None;
        }
        self.best_gains = incumbent.gains();
        Some(incumbent.values)
    }
}
