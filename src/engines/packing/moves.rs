//! Random changes to a layout. Each returns false if it came to nothing or has already cost too much.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::layout::{ABSENT, Layout};
use crate::construction::Random;
use crate::parameters::packing::{FOCUS_REACH, FOCUSED_PER_HUNDRED, TOGGLES_PER_THOUSAND};
use crate::problem::Time;

/// The most steps that change lines together, from each side.
const SEGMENT: usize = 4;

impl Layout<'_> {
    /// `reach` is about how far in time a step moves, and `limit` the loss that would be accepted.
    pub fn change(&mut self, reach: Time, toggles: bool, limit: f64, random: &mut Random) -> bool {
        self.effort += 25;
        let kind = random.random_range(0..1000);
        if toggles && kind < TOGGLES_PER_THOUSAND {
            return self.toggle_final(random.random_range(0..self.graph.shipped.len()), random);
        }
        let step = self.step_to_move(random);
        let line = self.steps[step].line;
        if line == ABSENT {
            return false;
        }
        let position = self.position_of(step);
        let other = self.other_line(step, random);
        let distance = [reach / 2, reach, reach * 3, reach * 10][random.random_range(0..4)];
        let time = self.steps[step].start + random.random_range(-distance..=distance);
        match kind {
            _ if kind < 80 => self.shift(line, position, time, limit),
            _ if kind < 300 || other == line => {
                self.reorder(line, [position, self.position_at(line, time)], random.random(), limit)
            }
            _ if kind < 340 => self.exchange_tails([line, other], position, limit),
            _ => self.exchange_segments([line, other], [position, self.position_at(other, time)], limit, random),
        }
    }

    /// Any step, or one whose move could mend a violation: that step, one of its parts, or one just before it.
    fn step_to_move(&self, random: &mut Random) -> usize {
        let is_focused = random.random_range(0..100) < FOCUSED_PER_HUNDRED;
        let violation = if is_focused { self.violations.choose(random) } else { None };
        let Some(&step) = violation.filter(|&&step| self.steps[step].line != ABSENT) else {
            return random.random_range(0..self.steps.len());
        };
        match random.random_range(0..4) {
            0 => step,
            1 => self.graph.needs[step].choose(random).copied().unwrap_or(step),
            _ => {
                let position = self.position_of(step).saturating_sub(random.random_range(0..=FOCUS_REACH));
                self.lines[self.steps[step].line][position]
            }
        }
    }

    /// Any line, a neighbouring one, or that of a supplier or a user.
    fn other_line(&self, step: usize, random: &mut Random) -> usize {
        let line = self.steps[step].line;
        let lines = self.lines.len();
        let relative = match random.random_range(0..10) {
            0 => self.graph.needs[step].choose(random).map(|&need| self.steps[need].line),
            1 => self.graph.users[step].choose(random).map(|&user| self.steps[user].line),
            2..5 => (line + random.random_range(0..5)).checked_sub(2),
            _ => None,
        };
        relative.filter(|&other| other < lines && other != line).unwrap_or_else(|| random.random_range(0..lines))
    }

    /// Lets a hasty step wait for its parts, or starts a waiting one sooner.
    fn shift(&mut self, line: usize, position: usize, time: Time, limit: f64) -> bool {
        let step = self.lines[line][position];
        let clock = self.clock(line, position);
        let old = self.steps[step].start;
        let ready = self.ready(step, line).max(clock);
        let start = if old != ready && time % 2 == 0 { ready } else { time.clamp(clock, ready) };
        start != old && {
            self.put(step, line, start);
            self.retime(line, position + 1..position + 1, limit)
        }
    }

    /// Swaps two steps of a line, or moves the first to the place of the second.
    fn reorder(&mut self, line: usize, [from, to]: [usize; 2], swaps: bool, limit: f64) -> bool {
        let to = if to == from { from + 1 } else { to }.min(self.lines[line].len() - 1);
        let low = from.min(to);
        let high = from.max(to);
        match &mut self.edit(line)[low..=high] {
            [_] => return false,
            span if swaps => span.swap(0, high - low),
            span if from < to => span.rotate_left(1),
            span => span.rotate_right(1),
        }
        self.retime(line, low..high + 1, limit)
    }

    fn exchange_tails(&mut self, lines: [usize; 2], position: usize, limit: f64) -> bool {
        let other = self.position_at(lines[1], self.clock(lines[0], position));
        let tail = self.edit(lines[0]).split_off(position);
        let other_tail: Vec<usize> = self.edit(lines[1]).splice(other.., tail).collect();
        self.lines[lines[0]].extend(other_tail);
        self.retime(lines[0], position..usize::MAX, f64::INFINITY) && self.retime(lines[1], other..usize::MAX, limit)
    }

    /// A few steps of one line for a few of another, mostly as many as take about the same time.
    fn exchange_segments(&mut self, lines: [usize; 2], positions: [usize; 2], limit: f64, random: &mut Random) -> bool {
        let available = [0, 1].map(|side| (self.lines[lines[side]].len() - positions[side]).min(SEGMENT));
        let work = |side: usize, count: usize| -> Time {
            self.lines[lines[side]][positions[side]..][..count].iter().map(|&step| self.steps[step].production).sum()
        };
        let given = [1, 1, 1, 1, 2, 2, 3][random.random_range(0..7)].min(available[0]);
        let wanted = work(0, given);
        let taken = match random.random_range(0..8) {
            0 => 0,
            1 => available[1].min(1),
            _ => (0..=available[1]).min_by_key(|&count| (work(1, count) - wanted).abs()).unwrap_or(0),
        };
        let counts = [given, taken];
        let shorter = usize::from(work(1, taken) > wanted);
        let ranges = [0, 1].map(|side| positions[side]..positions[side] + counts[side]);
        let mut segments = [[0; SEGMENT]; 2];
        for side in 0..2 {
            segments[side][..counts[side]].copy_from_slice(&self.lines[lines[side]][ranges[side].clone()]);
        }
        for side in 0..2 {
            self.edit(lines[side]).splice(ranges[side].clone(), segments[1 - side][..counts[1 - side]].iter().copied());
        }
        let fresh = |side: usize| positions[side]..positions[side] + counts[1 - side];
        self.retime(lines[shorter], fresh(shorter), f64::INFINITY)
            && self.retime(lines[1 - shorter], fresh(1 - shorter), limit)
    }
}
