//! The open cases, shared by the threads. The best bound among them bounds the instance.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::case::Case;
use super::pass::{Pass, Share};

/// A case that threads are working on.
pub struct Active {
    pub case: Case,
    pub pass: Option<Arc<Pass>>,
    pub workers: usize,
}

pub enum Job {
    Own(u64, Case),
    Join(u64, Arc<Pass>, Share),
    Wait,
    Done,
}

/// All that is not ruled out at one moment.
pub struct Snapshot {
    /// The highest bound first, among those that no thread is at.
    pub cases: Vec<Case>,
    pub unattained: Option<i64>,
}

#[derive(Default)]
pub struct Queue {
    /// By bound, then by age.
    open: BTreeMap<(i64, u64), Case>,
    pub active: BTreeMap<u64, Active>,
    /// The best value of a schedule that no row order was found to attain.
    pub unattained: Option<i64>,
    tickets: u64,
}

impl Queue {
    pub fn len(&self) -> usize {
        self.open.len()
    }

    pub fn push(&mut self, case: Case) {
        self.tickets += 1;
        self.open.insert((case.bound(), self.tickets), case);
    }

    /// Only the cases with the best bounds keep their multipliers; the others start afresh when their turn comes.
    pub fn limit_duals(&mut self, most: usize) {
        if self.open.len() > most {
            for case in self.open.values_mut().rev().skip(most.max(1)) {
                case.dual = None;
            }
        }
    }

    /// Nothing that is not yet ruled out scores more.
    pub fn bound(&self) -> Option<i64> {
        let open = self.open.last_key_value().map(|(&(bound, _), _)| bound);
        self.active.values().map(|active| active.case.bound()).chain(open).chain(self.unattained).max()
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut cases = Vec::new();
        for active in self.active.values() {
            let mut case = active.case.clone();
            if let Some(pass) = &active.pass {
                pass.lower(&mut case.cover);
            }
            cases.push(case);
        }
        cases.extend(self.open.values().rev().cloned());
        Snapshot { cases, unattained: self.unattained }
    }

    /// The last worker to leave a pass puts its case back, with what the pass has proved.
    pub fn leave(&mut self, ticket: u64, pass: &Pass) {
        let Some(mut active) = self.active.remove(&ticket) else { return };
        active.workers -= 1;
        if active.workers > 0 {
            self.active.insert(ticket, active);
        } else {
            active.case.note_pass(pass);
            self.push(active.case);
        }
    }

    /// The work with the best bound.
    pub fn next_job(&mut self, cutoff: i64) -> Job {
        self.open = self.open.split_off(&(cutoff + 1, 0));
        let best_open = self.open.last_key_value().map(|(&(bound, _), _)| bound);
        for (&ticket, active) in &mut self.active {
            if let Some(pass) = active.pass.as_ref().filter(|_| Some(active.case.bound()) > best_open)
                && let Some(share) = pass.take_share()
            {
                active.workers += 1;
                return Job::Join(ticket, pass.clone(), share);
            }
        }
        let Some((_, case)) = self.open.pop_last() else {
            return if self.active.is_empty() { Job::Done } else { Job::Wait };
        };
        self.tickets += 1;
        self.active.insert(self.tickets, Active { case: case.clone(), pass: None, workers: 1 });
        Job::Own(self.tickets, case)
    }
}
