//! Supply under the first-line scan, with the row order as a decision. See `models/scan.md`.

use super::encoding::Encoder;
use super::solver::{Integer, Literal};

impl Encoder<'_> {
    /// Needs a task for every object on every line. Returns each task's place in the plan file.
    pub fn supply_by_scan(&mut self) -> Vec<Integer> {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let ranks: Vec<Integer> = tasks.all.iter().map(|_| self.solver.integer(0, tasks.all.len() as i64)).collect();
        for (index, task) in tasks.all.iter().enumerate() {
            for (other, &rank) in ranks.iter().enumerate() {
                self.solver.difference(tasks.before(other, index), [rank, ranks[index]], 1);
            }
            for &need in reduced.needs[task.object].iter() {
                self.scan_for(need, index, &ranks);
            }
        }
        ranks
    }

    /// A dependency was made on the line, or fetched there by an earlier step, or is fetched now
    /// from a copy that every lower one follows in the file.
    fn scan_for(&mut self, need: usize, index: usize, ranks: &[Integer]) {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let user = &self.tasks.all[index];
        let line = index - tasks.copies[user.object].start;
        let bringers = reduced.users[need].iter().chain([&need]).flat_map(|&object| tasks.copies[object].clone());
        let mut ways: Vec<Literal> = bringers.map(|bringer| tasks.before(bringer, index)).collect();
        // For each other line: its number, and the literals for fetching its copy and for that copy hiding none.
        let mut sources: Vec<(usize, Literal, [Literal; 2])> = Vec::new();
        for (source_line, source) in tasks.copies[need].clone().enumerate().filter(|&(other, _)| other != line) {
            let copy = &tasks.all[source];
            let fetch = self.implying([copy.made, user.made]);
            let stands_later = self.implying([copy.made, user.made]);
            self.solver.difference(
                fetch,
                [copy.start, user.start],
                copy.production + reduced.travel(need, source_line, line),
            );
            self.solver.difference(fetch, [ranks[source], ranks[index]], 1);
            self.solver.difference(stands_later, [ranks[index], ranks[source]], 1);
            sources.push((source_line, fetch, [!copy.made, stands_later]));
        }
        for &(source_line, fetch, _) in &sources {
            for &(_, _, [is_unmade, is_later]) in
                sources.iter().filter(|other| reduced.rules.hides(other.0, source_line))
            {
                self.solver.clause([!fetch, is_unmade, is_later]);
            }
            ways.push(fetch);
        }
        self.solver.clause(ways.into_iter().chain([!user.made]));
    }
}
