//! Cases on which finals are on time, the bound that a leaf's prices prove for one, and a tree that covers them all.

use super::arithmetic::signed;
use super::meter::{Meter, Refusal};
use super::workload::Workload;
use crate::certificate::evidence::{CaseNode, PriceLeaf, Question};

/// What a case leaves open to a final.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Open,
    OnTime,
    Missed,
    /// Two conditions contradict each other, so the case holds no schedule.
    Neither,
}

/// The schedules in which each final has its fate, and the number on time is within these limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub fates: Vec<Fate>,
    pub fewest: usize,
    pub most: usize,
}

impl Case {
    /// It holds every schedule.
    pub fn whole(finals: usize) -> Self {
        Self { fates: vec![Fate::Open; finals], fewest: 0, most: finals }
    }

    /// Whether it holds schedules with either answer, as far as its own conditions tell.
    pub fn leaves_open(&self, question: Question) -> bool {
        match question {
            Question::IsOnTime(target) => self.fates[target] == Fate::Open,
            Question::AreMoreOnTime(count) => (self.fewest..self.most).contains(&count),
        }
    }

    /// Keeps the schedules that give this answer.
    pub fn assume(&mut self, question: Question, answer: bool) {
        match question {
            Question::IsOnTime(target) => {
                let wanted = if answer { Fate::OnTime } else { Fate::Missed };
                let is_allowed = [Fate::Open, wanted].contains(&self.fates[target]);
                self.fates[target] = if is_allowed { wanted } else { Fate::Neither };
            }
            Question::AreMoreOnTime(count) if answer => self.fewest = self.fewest.max(count + 1),
            Question::AreMoreOnTime(count) => self.most = self.most.min(count),
        }
    }
}

/// What one leaf's prices say about one case.
pub struct Appraisal {
    /// No schedule of the case is worth more. It is `i64::MIN` if the case holds none.
    pub bound: i64,
    /// The same in units, above the empty plan's score.
    total: i128,
    scale: i64,
    /// For each open final that can be on time, the most that it keeps of its gain if it is.
    pub profits: Vec<(usize, i128)>,
}

impl Appraisal {
    pub fn new(workload: &Workload, leaf: &PriceLeaf, case: &Case, meter: &mut Meter) -> Result<Self, Refusal> {
        let empty = Self { bound: i64::MIN, total: 0, scale: leaf.scale, profits: Vec::new() };
        let count = if leaf.toll > 0 { case.most } else { case.fewest };
        let mut total = workload.most_paid(leaf, meter)? + i128::from(leaf.toll) * i128::from(signed(count));
        meter.spend(case.fates.len())?;
        if case.most < case.fewest || case.fates.contains(&Fate::Neither) {
            return Ok(empty);
        }
        let mut profits = Vec::new();
        for (target, &fate) in case.fates.iter().enumerate().filter(|&(_, &fate)| fate != Fate::Missed) {
            match (workload.profit(target, leaf, meter)?, fate) {
                (None, Fate::OnTime) => return Ok(empty),
                (None, _) => {}
                (Some(profit), Fate::OnTime) => total += profit,
                (Some(profit), _) => {
                    total += profit.max(0);
                    profits.push((target, profit));
                }
            }
        }
        Ok(Self { bound: workload.points(total, leaf.scale), total, scale: leaf.scale, profits })
    }

    /// Decides each open final whose less profitable fate leaves no schedule worth more than `cutoff`.
    /// Returns those finals, and a bound on the schedules that the case has lost.
    pub fn narrow(&self, workload: &Workload, case: &mut Case, cutoff: i64) -> (Vec<usize>, i64) {
        let mut decided = Vec::new();
        let mut lost = i64::MIN;
        for &(target, profit) in &self.profits {
            let otherwise = workload.points(self.total - profit.abs(), self.scale);
            if otherwise <= cutoff {
                case.assume(Question::IsOnTime(target), profit > 0);
                decided.push(target);
                lost = lost.max(otherwise);
            }
        }
        (decided, lost)
    }
}

/// A split whose second side is still to come, and how to get back to the case before it.
struct Fork {
    question: Question,
    changes: usize,
    fewest: usize,
    most: usize,
}

/// The case of the present node.
struct Walk {
    case: Case,
    /// Each change of a fate on the way here, with the fate before it.
    changes: Vec<(usize, Fate)>,
    forks: Vec<Fork>,
}

impl Walk {
    fn enter_first_side(&mut self, question: Question) {
        let Case { fewest, most, .. } = self.case;
        self.forks.push(Fork { question, changes: self.changes.len(), fewest, most });
        self.assume(question, false);
    }

    /// Returns false if no side is left.
    fn enter_next_side(&mut self) -> bool {
        let Some(fork) = self.forks.pop() else { return false };
        for (target, fate) in self.changes.drain(fork.changes..).rev() {
            self.case.fates[target] = fate;
        }
        self.case.fewest = fork.fewest;
        self.case.most = fork.most;
        self.assume(fork.question, true);
        true
    }

    fn assume(&mut self, question: Question, answer: bool) {
        if let Question::IsOnTime(target) = question {
            self.changes.push((target, self.case.fates[target]));
        }
        self.case.assume(question, answer);
    }
}

/// The largest bound of the leaves, and of what the narrowings have cut off.
pub fn largest_bound(workload: &Workload, nodes: &[CaseNode], claimed: i64, meter: &mut Meter) -> Result<i64, Refusal> {
    let finals = workload.candidates.len();
    let mut walk = Walk { case: Case::whole(finals), changes: Vec::new(), forks: Vec::new() };
    let mut bound = i64::MIN;
    for (index, node) in nodes.iter().enumerate() {
        let at_this_node = |cause: Refusal| format!("node {index}: {cause}");
        match node {
            CaseNode::Split(Question::IsOnTime(target)) if *target >= finals => {
                return Err(at_this_node(format!("there is no final {target}")));
            }
            CaseNode::Split(question) => walk.enter_first_side(*question),
            CaseNode::Narrow(leaf) => {
                let appraisal = Appraisal::new(workload, leaf, &walk.case, meter).map_err(at_this_node)?;
                let (decided, lost) = appraisal.narrow(workload, &mut walk.case, claimed);
                walk.changes.extend(decided.into_iter().map(|target| (target, Fate::Open)));
                bound = bound.max(lost);
            }
            CaseNode::Leaf(leaf) => {
                bound = bound.max(Appraisal::new(workload, leaf, &walk.case, meter).map_err(at_this_node)?.bound);
                if walk.enter_next_side() {
                    continue;
                }
                if index + 1 < nodes.len() {
                    return Err(format!("node {}: the tree has ended", index + 1));
                }
                return Ok(bound);
            }
        }
    }
    Err("tree: a side of some split is missing".to_owned())
}
