//! Best-first branch and bound on which finals are on time, on ever finer grids.
//! A leaf keeps its bound from one grid to the next, and is solved again only when it is the highest.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::costs::{Costs, Doubt};
use super::form::{Form, Relaxed};
use super::grid::Grid;
use super::model::Model;
use super::refinement::Refinement;
use super::setting::Setting;
use super::solution::Solution;
use super::transcript::Transcript;
use crate::certificate::Question;
use crate::certificate::check::{Case, Fate};
use crate::solver::milp::highs::Settings;
use crate::solver::milp::parameters::{BUILDING_EFFORT_PER_ENTRY, BYTES_PER_ENTRY, DOUBTS_KEPT, PROBES};
use crate::units::{Bytes, Effort};

/// What one step of the search goes by.
#[derive(Clone, Copy)]
pub struct Round<'step> {
    /// Schedules that are worth no more than this are of no interest.
    pub cutoff: i64,
    pub should_stop: &'step dyn Fn() -> bool,
}

/// How the highest leaf stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Top {
    /// [`Search::advance`] has work to do on it.
    Open,
    /// Its solution makes whole finals, so only a finer form can lower its bound.
    Whole,
    /// No leaf is above the cutoff, or the memory is full.
    Ended,
}

struct Leaf {
    case: Case,
    bound: i64,
    /// The number of the form in which it was last solved, and what that left open.
    edition: usize,
    doubts: Vec<Doubt>,
    /// Its place in the transcript.
    node: usize,
}

pub struct Search<'run> {
    pub setting: Arc<Setting>,
    /// The solution of the latest form's first leaf, and of the latest whole leaf, for the caller to take.
    pub first_solution: Option<Solution>,
    pub whole_solution: Option<Solution>,
    pub transcript: Option<Transcript>,
    pub effort: Effort,
    pub nodes: usize,
    pub has_split: bool,
    highs: Settings<'run>,
    memory: Bytes,
    form: Form,
    edition: usize,
    refinement: Refinement,
    has_met_whole_leaf: bool,
    costs: Costs,
    /// By bound, and then by when they were put in. With what is closed, they hold every schedule.
    leaves: BTreeMap<(i64, usize), Leaf>,
    insertions: usize,
    /// A bound on all that has been cut off.
    closed: i64,
}

impl<'run> Search<'run> {
    /// `None` if not even the first form fits the memory, or if told to stop.
    pub fn new(setting: Setting, highs: Settings<'run>, memory: Bytes, should_stop: &dyn Fn() -> bool) -> Option<Self> {
        let memory = memory.saturating_sub(setting.bytes());
        let may_grow = |entries: usize| entries * BYTES_PER_ENTRY <= memory && !should_stop();
        let model = Model::build(&setting, Grid::first(&setting), &may_grow)?;
        let root = Leaf { case: setting.whole.clone(), bound: i64::MAX, edition: 0, doubts: Vec::new(), node: 0 };
        Some(Self {
            costs: Costs::new(&setting),
            setting: Arc::new(setting),
            first_solution: None,
            whole_solution: None,
            transcript: None,
            effort: BUILDING_EFFORT_PER_ENTRY * model.program.entry_count(),
            nodes: 0,
            has_split: false,
            highs,
            memory,
            form: Form::new(model, highs)?,
            edition: 1,
            refinement: Refinement::default(),
            has_met_whole_leaf: false,
            leaves: BTreeMap::from([((root.bound, 0), root)]),
            insertions: 0,
            closed: i64::MIN,
        })
    }

    /// Keeps every leaf's prices, for a certificate.
    pub fn with_transcript(self) -> Self {
        Self { transcript: Some(Transcript::new()), ..self }
    }

    pub fn bound(&self) -> i64 {
        self.highest().map_or(self.closed, |leaf| leaf.bound.max(self.closed))
    }

    pub fn top(&self, cutoff: i64) -> Top {
        match self.highest() {
            Some(leaf) if leaf.bound > cutoff && self.tree_bytes() + self.form_bytes() <= self.memory => {
                if leaf.edition == self.edition && leaf.doubts.is_empty() { Top::Whole } else { Top::Open }
            }
            _ => Top::Ended,
        }
    }

    pub fn top_case(&self) -> Option<&Case> {
        self.highest().map(|leaf| &leaf.case)
    }

    /// The bound without the highest leaf.
    pub fn bound_of_the_rest(&self) -> i64 {
        self.leaves.values().nth_back(1).map_or(self.closed, |leaf| leaf.bound.max(self.closed))
    }

    /// The matrix entries of the present form.
    pub fn entries(&self) -> usize {
        self.form.model.program.entry_count()
    }

    pub fn bytes(&self) -> Bytes {
        self.setting.bytes() + self.form_bytes() + self.tree_bytes()
    }

    /// About what the next finer grid will take, if one is to be tried.
    pub fn refining_effort(&self) -> Option<Effort> {
        self.refinement.is_possible().then_some(self.refinement.next_effort)
    }

    /// Whether [`Self::advance`] will try a finer grid.
    pub fn is_refining_due(&self, cutoff: i64) -> bool {
        self.highest().is_some_and(|leaf| leaf.edition == self.edition && self.refinement.is_due(leaf.bound - cutoff))
    }

    /// Solves the highest leaf in the present form; or tries a finer form on it; or splits it.
    pub fn advance(&mut self, round: Round) {
        if self.is_refining_due(round.cutoff) {
            return self.refine(round);
        }
        let Some((_, mut leaf)) = self.leaves.pop_last() else { return };
        let began = self.effort;
        let bound_before = leaf.bound;
        if leaf.edition < self.edition {
            let relaxed = self.relax(&leaf.case, round);
            if self.nodes == 1 {
                self.first_solution.clone_from(&relaxed.solution);
                let hope = relaxed.solution.as_ref().map_or(0.0, |solution| solution.overcredit(&self.setting));
                self.refinement.note_first_grid(self.effort, hope);
            }
            self.settle(leaf, relaxed, round.cutoff);
        } else {
            let (doubt, sides) = self.choose_split(&mut leaf, round);
            self.split(&leaf, doubt.question, sides, round.cutoff);
            self.refinement
                .note_branching(self.effort - began, bound_before - self.bound().clamp(round.cutoff, bound_before));
        }
        if !self.has_met_whole_leaf && self.top(round.cutoff) == Top::Whole {
            self.has_met_whole_leaf = true;
            self.refinement.forget_failures();
        }
    }

    /// Solves the highest leaf on a finer grid. The search moves there if that pays, or if it has no other way on.
    pub fn refine(&mut self, round: Round) {
        let began = self.effort;
        let Some(mut form) = self.finer_form(round) else {
            self.refinement.give_up();
            return;
        };
        let Some((_, leaf)) = self.leaves.pop_last() else { return };
        let relaxed = form.relax(&self.setting, &leaf.case, round.should_stop);
        self.nodes += 1;
        self.effort += relaxed.effort;
        let fall = leaf.bound - relaxed.appraisal.bound.clamp(round.cutoff, leaf.bound);
        let pays = self.refinement.note_grid(self.effort - began, fall, leaf.bound - round.cutoff);
        let cells = form.model.grid.cells();
        let entries = form.model.program.entry_count();
        log::debug!("milp: {cells} cells and {entries} entries take {fall} off the bound {}", leaf.bound);
        if pays || leaf.doubts.is_empty() {
            self.form = form;
            self.edition += 1;
            self.refinement.rejected = None;
            self.first_solution.clone_from(&relaxed.solution);
            self.settle(leaf, relaxed, round.cutoff);
        } else {
            self.refinement.rejected = relaxed.solution;
            self.insert(leaf, round.cutoff);
        }
    }

    /// Splits the highest leaf on a final whose fate it leaves open. Returns false if there is none.
    pub fn decide(&mut self, round: Round) -> bool {
        let open = self.top_case().and_then(|case| case.fates.iter().position(|&fate| fate == Fate::Open));
        let Some(question) = open.map(Question::IsOnTime) else { return false };
        let Some((_, leaf)) = self.leaves.pop_last() else { return false };
        let sides = self.relax_sides(&leaf, question, round);
        self.split(&leaf, question, sides, round.cutoff);
        true
    }

    /// Takes over a bound on the highest leaf's case from a finer model.
    pub fn lower_top(&mut self, bound: i64, cutoff: i64) {
        if let Some((_, leaf)) = self.leaves.pop_last() {
            self.insert(Leaf { bound: leaf.bound.min(bound), ..leaf }, cutoff);
        }
    }

    fn highest(&self) -> Option<&Leaf> {
        self.leaves.values().next_back()
    }

    fn form_bytes(&self) -> Bytes {
        BYTES_PER_ENTRY * self.entries()
    }

    fn tree_bytes(&self) -> Bytes {
        let of_leaf = 2 * size_of::<Leaf>() + self.setting.target_count() + DOUBTS_KEPT * size_of::<Doubt>();
        self.leaves.len() * of_leaf + self.transcript.as_ref().map_or(0, Transcript::bytes)
    }

    /// `None` if there is no finer grid, or it does not fit beside the present one.
    fn finer_form(&mut self, round: Round) -> Option<Form> {
        let mut solution = self.refinement.rejected.take();
        if solution.is_none()
            && let Some(case) = self.top_case().cloned()
        {
            solution = self.relax(&case, round).solution;
        }
        let solution = solution?;
        let grid = solution.model.grid.refined(&self.setting, &solution.strain(&self.setting));
        if grid == solution.model.grid {
            return None;
        }
        drop(solution);
        let room = self.memory.saturating_sub(self.tree_bytes() + self.form_bytes());
        let may_grow = |entries: usize| entries * BYTES_PER_ENTRY <= room && !(round.should_stop)();
        let model = Model::build(&self.setting, grid, &may_grow)?;
        self.effort += BUILDING_EFFORT_PER_ENTRY * model.program.entry_count();
        Form::new(model, self.highs)
    }

    fn relax(&mut self, case: &Case, round: Round) -> Relaxed {
        let relaxed = self.form.relax(&self.setting, case, round.should_stop);
        self.nodes += 1;
        self.effort += relaxed.effort;
        relaxed
    }

    /// For the answers no and yes.
    fn relax_sides(&mut self, leaf: &Leaf, question: Question, round: Round) -> [Relaxed; 2] {
        [self.relax(&side(&leaf.case, question, false), round), self.relax(&side(&leaf.case, question, true), round)]
    }

    /// Takes the most promising doubt. One that was never tried must still lead after its sides are solved.
    fn choose_split(&mut self, leaf: &mut Leaf, round: Round) -> (Doubt, [Relaxed; 2]) {
        self.costs.rank(&mut leaf.doubts);
        let mut probes = 0;
        loop {
            let doubt = leaf.doubts[0];
            let was_seen = self.costs.has_seen(doubt);
            let sides = self.relax_sides(leaf, doubt.question, round);
            let fall = |side: &Relaxed| leaf.bound - side.appraisal.bound.clamp(round.cutoff, leaf.bound);
            self.costs.note(doubt, sides.each_ref().map(fall));
            self.costs.rank(&mut leaf.doubts);
            if was_seen || probes == PROBES || leaf.doubts[0].question == doubt.question {
                return (doubt, sides);
            }
            probes += 1;
        }
    }

    fn split(&mut self, leaf: &Leaf, question: Question, sides: [Relaxed; 2], cutoff: i64) {
        self.has_split = true;
        let nodes = self.transcript.as_mut().map_or([0; 2], |transcript| transcript.split(leaf.node, question));
        for ((answer, relaxed), node) in [false, true].into_iter().zip(sides).zip(nodes) {
            let case = side(&leaf.case, question, answer);
            self.settle(Leaf { case, node, doubts: Vec::new(), ..*leaf }, relaxed, cutoff);
        }
    }

    /// Gives the leaf its new bound, decides the finals that the prices leave no choice, and puts it back.
    fn settle(&mut self, mut leaf: Leaf, Relaxed { prices, appraisal, solution, .. }: Relaxed, cutoff: i64) {
        leaf.bound = leaf.bound.min(appraisal.bound);
        leaf.edition = self.edition;
        let mut has_narrowed = false;
        if leaf.bound > cutoff {
            let (decided, lost) = appraisal.narrow(&self.setting.workload, &mut leaf.case, cutoff);
            has_narrowed = !decided.is_empty();
            self.closed = self.closed.max(lost);
            leaf.doubts = solution.as_ref().map_or_else(Vec::new, |solution| self.costs.doubts(solution));
            leaf.doubts.retain(|doubt| leaf.case.leaves_open(doubt.question));
            if leaf.doubts.is_empty() {
                self.whole_solution = solution.or(self.whole_solution.take());
            }
        }
        if let Some(transcript) = &mut self.transcript {
            transcript.note(leaf.node, prices, appraisal.bound, has_narrowed);
        }
        self.insert(leaf, cutoff);
    }

    fn insert(&mut self, leaf: Leaf, cutoff: i64) {
        self.insertions += 1;
        self.leaves.insert((leaf.bound, self.insertions), leaf);
        while let Some(lowest) = self.leaves.first_entry().filter(|lowest| lowest.get().bound <= cutoff) {
            self.closed = self.closed.max(lowest.remove().bound);
        }
    }
}

fn side(case: &Case, question: Question, answer: bool) -> Case {
    let mut side = case.clone();
    side.assume(question, answer);
    side
}
