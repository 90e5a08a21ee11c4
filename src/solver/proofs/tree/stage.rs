//! Working through the cases of one model, with any number of workers.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Instant;

use super::SOURCE;
use super::allowance::Fitting;
use super::bound::first_multipliers;
use super::case::{Case, Next};
use super::cover::Cover;
use super::dive::{Dive, Diver, Halt, Settled};
use super::domain::{Choice, Domain};
use super::parameters::{Patience, USUAL_SHARE_PERCENT};
use super::pass::{Pass, Share};
use super::queue::{Job, Queue, Snapshot};
use super::shape::Shape;
use crate::solver::bounds::forest::Multipliers;
use crate::solver::engine::{Bookmark, Context, Guide, Turn};
use crate::solver::gate::Gate;
use crate::system::lock::{Guard, Lock};
use crate::units::{Effort, effort_in};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Its cases hold all schedules, so its bound is the run's.
    Whole,
    /// Its passes mark where the work lies.
    Survey,
    /// Its passes aim straight at the cutoff. What they have searched is kept even if they do not end.
    Proof,
}

/// What the workers share.
pub struct Stage {
    pub shape: Shape,
    pub fitting: Fitting,
    purpose: Purpose,
    aims_at_proof: AtomicBool,
    first_multipliers: Multipliers,
    queue: Lock<Queue>,
    workers: AtomicUsize,
}

impl Stage {
    /// `bound` is presolve's or the tree's own, never another engine's.
    pub fn whole(shape: Shape, fitting: Fitting, cutoff: i64, bound: i64) -> Self {
        let everything = Case::new(Domain::new(&shape.reduced, cutoff), Cover::whole(bound));
        Self::new(shape, fitting, Purpose::Whole, vec![everything], None)
    }

    pub fn new(shape: Shape, fitting: Fitting, purpose: Purpose, cases: Vec<Case>, unattained: Option<i64>) -> Self {
        let mut queue = Queue::default();
        queue.unattained = unattained;
        for case in cases {
            queue.push(case);
        }
        Self {
            first_multipliers: first_multipliers(&shape.reduced, &fitting.grid),
            shape,
            fitting,
            purpose,
            aims_at_proof: (purpose == Purpose::Proof).into(),
            queue: Lock::new(queue),
            workers: AtomicUsize::new(0),
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        self.queue().snapshot()
    }

    /// Gives up the passes that aim at the proof.
    pub fn settle_for_a_bound(&self) {
        self.aims_at_proof.store(false, Ordering::Relaxed);
        for pass in self.queue().active.values().filter_map(|active| active.pass.as_ref()) {
            pass.abandon();
        }
    }

    /// With a gap of about a final, a much better plan may exist. Falling thresholds find that far sooner.
    fn goes_for_the_proof(&self, gap: i64) -> bool {
        self.aims_at_proof.load(Ordering::Relaxed) && gap < self.shape.reduced.mean_gain() as i64 / 2
    }

    fn offer_bound(&self, gate: &Gate) {
        if self.purpose == Purpose::Whole {
            gate.offer_bound(self.bound(gate), SOURCE);
        }
    }

    /// The queue is read first: whatever has left it was no better than the score read next.
    pub fn bound(&self, gate: &Gate) -> i64 {
        let open = self.queue().bound();
        open.unwrap_or(i64::MIN).max(gate.score())
    }

    fn queue(&self) -> Guard<'_, Queue> {
        self.queue.lock()
    }
}

pub struct Worker<'run> {
    pub stage: &'run Stage,
    context: &'run Context,
    pub diver: Diver<'run>,
    multipliers_seen: Bookmark,
    paused: Option<Paused>,
}

/// A dive that is to be resumed, and its case's ticket.
struct Paused {
    ticket: u64,
    dive: Dive,
}

impl<'run> Worker<'run> {
    pub fn new(stage: &'run Stage, context: &'run Context) -> Self {
        stage.workers.fetch_add(1, Ordering::Relaxed);
        let mut diver = Diver::new(&stage.shape, &stage.fitting, &context.gate);
        diver.marked = (stage.purpose == Purpose::Survey).then_some(0);
        Self { stage, context, multipliers_seen: Bookmark::default(), diver, paused: None }
    }

    pub fn advance(&mut self, effort: Effort) -> Turn {
        let began = self.diver.effort();
        let gate = self.diver.gate;
        self.diver.has_colleagues = self.stage.workers.load(Ordering::Relaxed) > 1;
        while self.diver.effort() - began < effort && !gate.is_over() {
            let mut ending = None;
            match self.paused.take() {
                Some(paused) => self.dive(paused, began.saturating_add(effort)),
                None => ending = self.take_job(),
            }
            self.stage.offer_bound(gate);
            match ending {
                Some(Turn::Waiting) if self.diver.effort() > began => break,
                Some(ending) => return ending,
                None => {}
            }
        }
        Turn::Worked(self.diver.effort() - began)
    }

    /// Returns the end of the turn, if there is no job.
    fn take_job(&mut self) -> Option<Turn> {
        let mut queue = self.stage.queue();
        if queue.len() > self.stage.fitting.allowance.cases {
            return Some(Turn::StoodDown("its open cases have filled its share of the memory limit".to_owned()));
        }
        let cutoff = self.diver.cutoff();
        let job = queue.next_job(cutoff);
        drop(queue);
        match job {
            Job::Own(ticket, case) => self.take_case(ticket, case, cutoff),
            Job::Join(ticket, pass, share) => self.join(ticket, pass, share),
            Job::Wait => return Some(Turn::Waiting),
            Job::Done => return Some(Turn::Finished),
        }
        None
    }

    /// The case's bound is above the cutoff.
    fn take_case(&mut self, ticket: u64, case: Case, cutoff: i64) {
        let stage = self.stage;
        match case.next(cutoff, self.diver.relaxation.size(), self.effort_left()) {
            Next::Tune(patience) => {
                let tuned = self.tune(ticket, case, patience);
                let mut queue = stage.queue();
                let children = tuned.into_iter().flat_map(|case| case.split(&self.diver.relaxation.intents()));
                for case in children {
                    queue.push(case);
                }
                queue.active.remove(&ticket);
                queue.limit_duals(stage.fitting.allowance.duals_in_cases);
            }
            Next::Dive(dual, mut aim) => {
                if stage.goes_for_the_proof(case.bound() - cutoff) {
                    aim = case.aim_of_a_part(cutoff);
                }
                let pass = Arc::new(Pass::new(case.domain, &case.cover, dual, aim, stage.fitting.allowance.memo));
                let share = pass.take_share().expect("a pass aims below its case's bound");
                stage.queue().active.entry(ticket).and_modify(|active| active.pass = Some(pass.clone()));
                self.join(ticket, pass, share);
            }
        }
    }

    fn join(&mut self, ticket: u64, pass: Arc<Pass>, share: Share) {
        self.diver.forget_subtrees();
        self.paused = Some(Paused { ticket, dive: self.diver.begin(pass, share) });
    }

    /// About what all workers can still do in their part of the run.
    fn effort_left(&self) -> Effort {
        let Some(deadline) = self.context.deadline else { return Effort::MAX };
        let each = effort_in(deadline.saturating_duration_since(Instant::now())) / 100 * USUAL_SHARE_PERCENT;
        each.saturating_mul(self.stage.workers.load(Ordering::Relaxed))
    }

    /// `None` if the case cannot beat the cutoff.
    fn tune(&mut self, ticket: u64, mut case: Case, patience: Patience) -> Option<Case> {
        let stage = self.stage;
        let cutoff = self.diver.cutoff();
        let gate = self.diver.gate;
        let own = case.multipliers().unwrap_or(&stage.first_multipliers).clone();
        let posted =
            self.context.board.new_line_multipliers(&mut self.multipliers_seen).filter(|_| !stage.shape.has_scan);
        let grid = &stage.fitting.grid;
        let posted = posted.map(|posted| own.with_lines(grid, |line, time| posted.at(line, time + grid.cell / 2)));
        let starts = [posted, Some(own)];
        let on_bound = |bound: i64| {
            stage.queue().active.entry(ticket).and_modify(|active| active.case.lower(bound));
            stage.offer_bound(gate);
        };
        let Settled { bound, dual } =
            self.diver.settle_case(&mut case.domain, starts.into_iter().flatten(), patience, &on_bound)?;
        case.note_tuning(bound, dual, cutoff);
        if !stage.shape.has_scan && !case.domain.choices.contains(&Choice::Open) {
            // This choice of finals is now the most promising, so the plan searches should try it.
            let intents = self.diver.relaxation.intents();
            self.context.board.post_guide(SOURCE, Guide { intents });
        }
        Some(case)
    }

    fn dive(&mut self, Paused { ticket, mut dive }: Paused, until: Effort) {
        let halt = self.diver.resume(&mut dive, until);
        // A schedule that was not attained must be on record before its stretch counts as searched.
        let mut queue = self.stage.queue();
        queue.unattained = queue.unattained.max(self.diver.unattained);
        self.diver.report(&mut dive);
        drop(queue);
        if halt == Halt::Paused {
            self.paused = Some(Paused { ticket, dive });
        } else if let Some(share) = dive.pass.take_share() {
            self.paused = Some(Paused { ticket, dive: self.diver.begin(dive.pass, share) });
        } else {
            self.stage.queue().leave(ticket, &dive.pass);
        }
    }
}
