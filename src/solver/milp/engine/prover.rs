//! Lowering the bound: branching on the coarse forms, and then the exact form for each choice of finals that is left.

use std::time::Instant;

use super::decoder::guide_of;
use super::exact::{Exact, Next, grid_of};
use super::planner::Planner;
use super::sources::{BRANCHED, LINEAR, RELAXATION, SOURCE};
use crate::solver::engine::{Context, Seat, StandDown, Turn, require_memory};
use crate::solver::gate::Source;
use crate::solver::milp::coarse::{Round, Search, Setting, Top};
use crate::solver::milp::highs::Method;
use crate::solver::milp::parameters::{CHOOSER_MEMORY_DIVISOR, EXACT_LEAD};
use crate::solver::presolve::Windows;
use crate::units::{Bytes, Effort};

/// How far the prover may go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Coarse,
    /// The linear relaxation of the exact form.
    Exact,
    /// HiGHS's own branch and bound on that.
    HighsWord,
}

/// The sources of its bounds. Each relies on those before it, since the leaves keep their bounds.
const STAGES: [Source; 4] = [LINEAR, BRANCHED, RELAXATION, SOURCE];

/// What is to be done next.
enum Task {
    Branch,
    Refine(Effort),
    /// On the exact form, once every final's fate is decided.
    Exact(Effort),
    End(Turn),
}

pub struct Prover<'run> {
    seat: Seat<'run>,
    reach: Reach,
    search: Option<Search<'run>>,
    exact: Exact<'run>,
    task: Task,
    /// That of its bounds from now on.
    source: Source,
    counted_nodes: usize,
}

impl<'run> Prover<'run> {
    pub fn new(seat: Seat<'run>, reach: Reach) -> Self {
        let exact = Exact::new(seat, reach == Reach::HighsWord);
        Self { seat, reach, search: None, exact, task: Task::Branch, source: LINEAR, counted_nodes: 0 }
    }

    /// Present once it has nothing more to try.
    pub fn end(&self) -> Option<&Turn> {
        match &self.task {
            Task::End(end) => Some(end),
            Task::Branch | Task::Refine(_) | Task::Exact(_) => None,
        }
    }

    pub fn has_begun(&self) -> bool {
        self.search.is_some() || self.end().is_some()
    }

    pub fn next_effort(&self) -> Effort {
        match self.task {
            Task::Refine(effort) | Task::Exact(effort) => effort,
            Task::Branch | Task::End(_) => 0,
        }
    }

    pub fn step(&mut self) -> Effort {
        let effort = |prover: &Self| prover.search.as_ref().map_or(0, |search| search.effort) + prover.exact.effort;
        let before = effort(self);
        let began = Instant::now();
        self.task = self.work().unwrap_or_else(|reason| Task::End(Turn::StoodDown(reason)));
        self.seat.context.effort_since(began, effort(self) - before) + 1
    }

    /// Gives the planner the search's new solutions, or without one, posts them as guides. Returns the effort.
    pub fn hand_on_solutions(&mut self, planner: Option<&mut Planner>) -> Effort {
        let Some(search) = &mut self.search else { return 0 };
        let first = search.first_solution.take();
        let whole = search.whole_solution.take();
        if let Some(planner) = planner {
            let first_effort = first.map_or(0, |solution| planner.take_relaxation(&search.setting, solution));
            return first_effort + whole.map_or(0, |solution| planner.take_whole(&search.setting, &solution));
        }
        if let Some(solution) = first {
            self.seat.context.board.post_guide(self.source, guide_of(&search.setting, &solution));
        }
        0
    }

    /// Does the task, and returns the next.
    fn work(&mut self) -> Result<Task, StandDown> {
        let gate = &self.seat.context.gate;
        let round = Round { cutoff: gate.score(), should_stop: &|| gate.is_over() };
        let mut search = match self.search.take() {
            Some(search) => search,
            None if gate.is_over() => return Ok(Task::End(Turn::Finished)),
            None => self.begin().ok_or("not even its coarsest form fits its share of the memory limit")?,
        };
        let mut worked = Ok(());
        match (search.top(round.cutoff), &self.task) {
            (Top::Open, _) => search.advance(round),
            (Top::Whole, Task::Refine(_)) => search.refine(round),
            (Top::Whole, Task::Exact(_)) => worked = self.work_exactly(&mut search, round),
            // A better plan has changed what is to be done.
            _ => {}
        }
        let reported = worked.and_then(|()| self.report(&search));
        let task = self.next_task(&search);
        self.search = Some(search);
        reported.map(|()| task)
    }

    fn begin(&self) -> Option<Search<'run>> {
        let Context { reduced, gate, .. } = self.seat.context;
        let windows = Windows::new(reduced, gate.score());
        let setting = Setting::new(reduced, &windows.due, windows.last_start(reduced), self.memory());
        Search::new(setting, self.seat.highs(Method::Simplex), self.memory(), &|| gate.is_over())
    }

    fn memory(&self) -> Bytes {
        self.seat.memory - self.seat.memory / CHOOSER_MEMORY_DIVISOR
    }

    fn work_exactly(&mut self, search: &mut Search, round: Round) -> Result<(), StandDown> {
        if search.decide(round) {
            return Ok(());
        }
        let Some(case) = search.top_case().cloned() else { return Ok(()) };
        let memory = self.seat.memory.saturating_sub(search.bytes());
        let bound = match self.exact.next(&case) {
            Next::Relax => {
                self.rely_on_all_before(RELAXATION)?;
                self.exact.relax(case)?
            }
            Next::Branch => {
                self.rely_on_all_before(SOURCE)?;
                self.exact.branch(search.bound_of_the_rest(), memory)?
            }
            Next::AddScan => return self.exact.solve_with_scan(search.bound(), memory),
            Next::Nothing => return Ok(()),
        };
        search.lower_top(bound, self.seat.context.gate.score());
        Ok(())
    }

    /// Its bounds are from this source now, unless they are from a later one already.
    fn rely_on_all_before(&mut self, source: Source) -> Result<(), StandDown> {
        let stage = |source: Source| STAGES.iter().position(|&stage| stage == source).unwrap_or(0);
        for place in stage(self.source)..stage(source) {
            if !self.seat.context.gate.may_rely(STAGES[place + 1], STAGES[place]) {
                return Err("its relaxation has been refuted".to_owned());
            }
            self.source = STAGES[place + 1];
        }
        Ok(())
    }

    fn report(&mut self, search: &Search) -> Result<(), StandDown> {
        if search.has_split {
            self.rely_on_all_before(BRANCHED)?;
        }
        if search.bound() < i64::MAX {
            self.seat.context.gate.offer_bound(search.bound(), self.source);
        }
        self.seat.gauge.add_nodes(search.nodes - self.counted_nodes);
        self.counted_nodes = search.nodes;
        self.seat.gauge.note_memory(search.bytes());
        Ok(())
    }

    fn next_task(&self, search: &Search) -> Task {
        let cutoff = self.seat.context.gate.score();
        match (search.top(cutoff), search.refining_effort()) {
            (Top::Open, Some(effort)) if search.is_refining_due(cutoff) => Task::Refine(effort),
            (Top::Open, _) => Task::Branch,
            (Top::Ended, _) => Task::End(self.too_large("its tree has filled its share of the memory limit".into())),
            (Top::Whole, refining) => match (self.exact_effort(search), refining) {
                (Ok(Some(exact)), Some(effort)) if effort * EXACT_LEAD < exact => Task::Refine(effort),
                (Ok(Some(exact)), _) => Task::Exact(exact),
                (Ok(None), _) => Task::End(Turn::Finished),
                (Err(_), Some(effort)) => Task::Refine(effort),
                (Err(reason), None) => Task::End(self.too_large(reason)),
            },
        }
    }

    /// About what the next work on the highest leaf in the exact form takes, if any is left; or why that form is ruled out.
    fn exact_effort(&self, search: &Search) -> Result<Option<Effort>, StandDown> {
        let Some(case) = search.top_case().filter(|_| self.reach != Reach::Coarse) else {
            return Err("it keeps to the coarse forms".to_owned());
        };
        let grid = grid_of(self.seat.context, case);
        require_memory(grid.bytes(0.0), self.seat.memory.saturating_sub(search.bytes()))?;
        Ok(self.exact.next_effort(case, &grid))
    }

    /// Only a caller who has asked for HiGHS's proof is owed an explanation that there is none.
    fn too_large(&self, reason: StandDown) -> Turn {
        if self.reach == Reach::HighsWord && !self.seat.context.gate.is_over() {
            return Turn::StoodDown(reason);
        }
        log::debug!("milp has no more bounds to give: {reason}");
        Turn::Finished
    }
}
