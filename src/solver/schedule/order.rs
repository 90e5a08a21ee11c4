//! Choosing a row order in which the first-line scan delays no step. See `models/scan.md`.

use rustc_hash::FxHashSet;

use super::copies::Copies;
use super::placed::Placed;
use crate::solver::presolve::Reduced;

/// Steps above which a schedule gets one pass, without backtracking. No search proves plans that long.
const BACKTRACKING_STEPS: usize = 400;
/// States visited before the answer is "unknown", a few milliseconds' worth.
const BACKTRACKING_STATES: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ordering {
    /// In the order returned, no step starts later than scheduled.
    OnTime,
    /// Every order delays some step.
    Impossible,
    /// The search for an order was cut short.
    Unknown,
}

/// A valid row order for a schedule in which every step comes after its suppliers and
/// after the steps before it on its line.
pub fn order_rows(reduced: &Reduced, schedule: &[Placed]) -> (Vec<Placed>, Ordering) {
    let copies = Copies::new(reduced.objects().len(), schedule);
    let has_copies = || reduced.objects().any(|object| copies.of(object).nth(1).is_some());
    if !reduced.scan_matters() || !has_copies() {
        return (schedule.to_vec(), Ordering::OnTime);
    }
    let mut writer = Writer::new(reduced, schedule, copies);
    let outcome = if writer.is_on_time_as_given() {
        Ordering::OnTime
    } else if schedule.len() <= BACKTRACKING_STEPS {
        writer.search(&mut FxHashSet::default())
    } else {
        Ordering::Unknown
    };
    writer.force_the_rest();
    (writer.written.iter().map(|&step| schedule[step]).collect(), outcome)
}

/// Writes rows one at a time, each the next step of some line.
struct Writer<'schedule> {
    reduced: &'schedule Reduced,
    schedule: &'schedule [Placed],
    copies: Copies,
    by_line: Vec<Vec<usize>>,
    /// For each step, the dependencies that it is the first on its line to need or make.
    fetches: Vec<Vec<usize>>,
    /// For each step, the copies that would mislead one of its fetches.
    misleading: Vec<Vec<usize>>,
    /// For each step, how many unwritten fetches it would mislead.
    misleads: Vec<u32>,
    heads: Vec<usize>,
    is_written: Vec<bool>,
    written: Vec<usize>,
}

impl<'schedule> Writer<'schedule> {
    fn new(reduced: &'schedule Reduced, schedule: &'schedule [Placed], copies: Copies) -> Self {
        let mut writer = Self {
            reduced,
            schedule,
            copies,
            by_line: vec![Vec::new(); reduced.lines],
            fetches: vec![Vec::new(); schedule.len()],
            misleading: vec![Vec::new(); schedule.len()],
            misleads: vec![0; schedule.len()],
            heads: vec![0; reduced.lines],
            is_written: vec![false; schedule.len()],
            written: Vec::new(),
        };
        let mut present = vec![FxHashSet::default(); reduced.lines];
        for (index, step) in schedule.iter().enumerate() {
            writer.by_line[step.line].push(index);
            for &need in &reduced.needs[step.object] {
                if present[step.line].insert(need) {
                    writer.add_fetch(index, need);
                }
            }
            present[step.line].insert(step.object);
        }
        writer
    }

    /// A copy misleads a fetch if it is too late for it, and hides a copy that is not.
    fn add_fetch(&mut self, step: usize, need: usize) {
        self.fetches[step].push(need);
        let rules = self.reduced.rules;
        let line_of = |copy: usize| self.schedule[copy].line;
        let in_time = || self.copies.of(need).filter(|&copy| self.is_in_time(copy, step));
        let hides_one = |copy: usize| in_time().any(|other| rules.hides(line_of(copy), line_of(other)));
        let late = self.copies.of(need).filter(|&copy| !self.is_in_time(copy, step) && hides_one(copy));
        for copy in late.collect::<Vec<_>>() {
            self.misleading[step].push(copy);
            self.misleads[copy] += 1;
        }
    }

    fn is_in_time(&self, copy: usize, step: usize) -> bool {
        self.schedule[copy].arrival(self.reduced, self.schedule[step].line) <= self.schedule[step].start
    }

    /// Whether the scan would now find each of the step's fetches in time.
    fn is_supplied(&self, step: usize) -> bool {
        self.fetches[step].iter().all(|&need| {
            let made = self.copies.of(need).filter(|&copy| self.is_written[copy]);
            let rank = |&copy: &usize| {
                let copy = self.schedule[copy];
                let line = self.schedule[step].line;
                self.reduced.rules.source_rank(copy.line, copy.arrival(self.reduced, line))
            };
            made.min_by_key(rank).is_some_and(|copy| self.is_in_time(copy, step))
        })
    }

    fn head(&self, line: usize) -> Option<usize> {
        self.by_line[line].get(self.heads[line]).copied()
    }

    fn write(&mut self, step: usize) {
        self.heads[self.schedule[step].line] += 1;
        self.is_written[step] = true;
        for &copy in &self.misleading[step] {
            self.misleads[copy] -= 1;
        }
        self.written.push(step);
    }

    fn erase_to(&mut self, rows: usize) {
        for step in self.written.drain(rows..) {
            self.heads[self.schedule[step].line] -= 1;
            self.is_written[step] = false;
            for &copy in &self.misleading[step] {
                self.misleads[copy] += 1;
            }
        }
    }

    fn is_on_time_as_given(&mut self) -> bool {
        for step in 0..self.schedule.len() {
            if !self.is_supplied(step) {
                self.erase_to(0);
                return false;
            }
            self.write(step);
        }
        true
    }

    /// A supplied step that misleads nothing is never better written later.
    fn write_harmless(&mut self) {
        let mut rows = usize::MAX;
        while self.written.len() != rows {
            rows = self.written.len();
            for line in 0..self.heads.len() {
                while let Some(step) =
                    self.head(line).filter(|&step| self.misleads[step] == 0 && self.is_supplied(step))
                {
                    self.write(step);
                }
            }
        }
    }

    fn search(&mut self, seen: &mut FxHashSet<Vec<usize>>) -> Ordering {
        self.write_harmless();
        if self.written.len() == self.schedule.len() {
            return Ordering::OnTime;
        }
        if seen.len() >= BACKTRACKING_STATES {
            return Ordering::Unknown;
        }
        if !seen.insert(self.heads.clone()) {
            return Ordering::Impossible;
        }
        let rows = self.written.len();
        for line in 0..self.heads.len() {
            let Some(step) = self.head(line).filter(|&step| self.is_supplied(step)) else { continue };
            self.write(step);
            match self.search(seen) {
                Ordering::Impossible => self.erase_to(rows),
                settled => return settled,
            }
        }
        Ordering::Impossible
    }

    /// Where nothing harmless is left, the earliest unwritten step is at least valid.
    fn force_the_rest(&mut self) {
        self.write_harmless();
        while let Some(step) = (0..self.heads.len()).filter_map(|line| self.head(line)).min() {
            self.write(step);
            self.write_harmless();
        }
    }
}
