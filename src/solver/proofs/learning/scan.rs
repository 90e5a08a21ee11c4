//! Supply under the first-line scan, with the row order as a decision. See `models/scan.md`.

use super::encoding::Encoder;
use super::solver::{Integer, Literal};

/// A part's copy on another line than its user's.
struct Supplier {
    line: usize,
    made: Literal,
    fetch: Literal,
    /// That it follows the user in the file, and so hides no other copy.
    stands_later: Literal,
}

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
            for &need in &reduced.needs[task.object] {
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
        let mut suppliers: Vec<Supplier> = Vec::new();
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
            suppliers.push(Supplier { line: source_line, fetch, made: copy.made, stands_later });
        }
        for supplier in &suppliers {
            for lower in suppliers.iter().filter(|other| reduced.rules.hides(other.line, supplier.line)) {
                self.solver.clause([!supplier.fetch, !lower.made, lower.stands_later]);
            }
            ways.push(supplier.fetch);
        }
        self.solver.clause(ways.into_iter().chain([!user.made]));
    }
}
