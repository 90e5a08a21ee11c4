//! When the steps of a layout start.

use super::layout::Layout;
use super::step::Step;
use crate::problem::Time;
use crate::solver::schedule::Placed;
use crate::units::Count;

impl Layout<'_> {
    /// The steps at the `fresh` positions wait for their parts. Later ones close up or give way, but wait no
    /// longer than they did. Returns false once pushing them has cost more than `limit`.
    pub fn retime(&mut self, line: usize, fresh: std::ops::Range<usize>, limit: f64) -> bool {
        let mut clock = self.clock(line, fresh.start);
        for position in fresh.start..self.lines[line].len() {
            let index = self.lines[line][position];
            let is_fresh = position < fresh.end;
            let old_line = self.steps[index].line;
            let old_start = self.steps[index].start;
            let start = match is_fresh {
                true => self.ready(index, line).max(clock),
                false if clock < old_start => self.ready(index, line).clamp(clock, old_start),
                false if clock > old_start && self.loss > limit => return false,
                false => clock,
            };
            if (line, start) != (old_line, old_start) {
                self.put(index, line, start);
            } else if !is_fresh {
                break;
            }
            clock = start + self.steps[index].production;
        }
        true
    }

    /// When the steps before a position have ended.
    #[inline]
    pub fn clock(&self, line: usize, position: usize) -> Time {
        position.checked_sub(1).map_or(0, |before| self.steps[self.lines[line][before]].end())
    }

    /// The position of the first step whose middle is not before this time.
    #[inline]
    pub fn position_at(&self, line: usize, time: Time) -> usize {
        self.lines[line].partition_point(|&step| self.steps[step].start + self.steps[step].production / 2 < time)
    }

    pub fn position_of(&self, step: usize) -> usize {
        let Step { line, start, .. } = self.steps[step];
        let steps = &self.steps;
        let first = self.lines[line].partition_point(|&other| steps[other].start < start);
        (first..self.lines[line].len())
            .chain(0..first)
            .find(|&position| self.lines[line][position] == step)
            .unwrap_or(0)
    }

    /// A real schedule with the same lines and, as far as the parts allow, the same order.
    pub fn schedule(&self) -> Vec<Placed> {
        let mut steps = self.steps.clone();
        let mut clocks = vec![0; self.lines.len()];
        let mut order: Vec<usize> = self.lines.iter().flatten().copied().collect();
        order.sort_by_key(|&step| steps[step].object);
        let mut ranks = vec![(0, 0); steps.len()];
        for &step in &order {
            let own = (steps[step].start, steps[step].production.min(1) + self.position_of(step).signed());
            ranks[step] = self.ties[step].parts.iter().map(|&need| ranks[need]).fold(own, Ord::max);
        }
        order.sort_by_key(|&step| ranks[step]);
        for &step in &order {
            let line = steps[step].line;
            let arrivals = self.ties[step].parts.iter().map(|&need| steps[need].arrival(self.reduced.rules, line));
            steps[step].start = arrivals.fold(clocks[line], Time::max);
            clocks[line] = steps[step].end();
        }
        order
            .into_iter()
            .map(|step| Placed { object: steps[step].object, line: steps[step].line, start: steps[step].start })
            .collect()
    }
}
