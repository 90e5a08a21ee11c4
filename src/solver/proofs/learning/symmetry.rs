//! Clauses that rule out schedules with an equal or better twin.

use super::encoding::Encoder;
use super::parameters::MOST_SYMMETRY_CHOICES;
use super::solver::Literal;

impl Encoder<'_> {
    pub fn break_symmetry(&mut self) {
        let reduced = self.reduced;
        if reduced.rules.is_flat() {
            self.order_lines();
        }
        for user in reduced.objects().filter(|&user| reduced.copies[user] == 1) {
            let is_plain_part = |&&part: &&usize| {
                reduced.needs[part].is_empty() && reduced.users[part].len() == 1 && reduced.target_of[part].is_none()
            };
            let mut parts: Vec<usize> = reduced.needs[user]
                .iter()
                .filter(is_plain_part)
                .filter_map(|&part| self.tasks.copies[part].clone().next())
                .collect();
            let users = self.tasks.all.iter().filter(|task| !reduced.needs[task.object].is_empty());
            if parts.len().pow(2) / 2 * users.count() > MOST_SYMMETRY_CHOICES {
                continue;
            }
            parts.sort_by_key(|&task| -reduced.transport[self.tasks.all[task].object]);
            for (position, &nearer) in parts.iter().enumerate() {
                for &farther in &parts[..position] {
                    self.order_parts(farther, nearer, user);
                }
            }
        }
    }

    /// Of two lines that ship nothing whose trip matters, the higher holds the earlier task in a fixed order.
    fn order_lines(&mut self) {
        let reduced = self.reduced;
        let tasks = &self.tasks.all;
        let is_final = |task: usize| reduced.target_of[tasks[task].object].is_some();
        let has_trip = |&task: &usize| is_final(task) && reduced.trip(tasks[task].object, 0) > 0;
        let (shipping, mut order): (Vec<usize>, Vec<usize>) = (0..tasks.len()).partition(has_trip);
        order.retain(|&task| reduced.copies[tasks[task].object] == 1);
        order.sort_by_key(|&task| (!is_final(task), -tasks[task].production));
        for line in 1..reduced.lines {
            let on = |line: usize| move |&task: &usize| tasks[task].on[line];
            for task in &shipping {
                self.solver.clause(shipping.iter().map(on(line)).chain([!on(line - 1)(task)]));
            }
            for (position, task) in order.iter().enumerate() {
                self.solver
                    .clause(shipping.iter().chain(&order[..position]).map(on(line)).chain([!on(line - 1)(task)]));
            }
        }
    }

    /// Parts of one user go on a line in order of transport, longest first, unless a step that needs something stands between.
    fn order_parts(&mut self, farther: usize, nearer: usize, user: usize) {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let mut excuses = vec![!tasks.before(nearer, farther)];
        for (index, _) in tasks
            .all
            .iter()
            .enumerate()
            .filter(|(_, task)| task.object != user && !reduced.needs[task.object].is_empty())
        {
            let orders = [tasks.before(nearer, index), tasks.before(index, farther)];
            if !orders.contains(&Literal::FALSE) {
                excuses.push(self.implying(orders));
            }
        }
        self.solver.clause(excuses);
    }
}
