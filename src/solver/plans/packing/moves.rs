//! Random changes to a layout. Each returns false if it came to nothing or has already cost too much.

use std::ops::Range;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::layout::Layout;
use super::parameters::{
    CHANGE_EFFORT, DISTANCES_IN_HALF_REACHES, FOCUS_REACH, FOCUSED_PER_HUNDRED, GIVEN_STEPS, LEAPS_PER_THOUSAND,
    LEAST_LEAP, MOST_TOGGLED, NEIGHBOUR_REACH, RELATIVES_SHARE, REORDERS_UP_TO, SHIFTS_UP_TO, TAILS_UP_TO,
    TOGGLES_PER_THOUSAND,
};
use super::step::ABSENT;
use crate::problem::Time;
use crate::solver::plans::construction::Random;

/// The most steps that change lines together, from each side.
const SEGMENT: usize = 4;

/// Consecutive steps of a line.
#[derive(Clone, Copy)]
struct Segment {
    line: usize,
    first: usize,
    count: usize,
}

impl Segment {
    fn positions(self) -> Range<usize> {
        self.first..self.first + self.count
    }
}

/// What the moves may do.
#[derive(Clone, Copy)]
pub struct Scope {
    /// About how far in time a step moves.
    pub reach: Time,
    /// Whether finals may be added and dropped.
    pub toggles: bool,
    /// The moves in a thousand that change the copies.
    pub copying: u32,
}

impl Layout<'_> {
    /// `limit` is the loss that would be accepted.
    pub fn change(&mut self, Scope { reach, toggles, copying }: Scope, limit: f64, random: &mut Random) -> bool {
        self.effort += CHANGE_EFFORT;
        let kind = random.random_range(0..1000);
        if toggles && kind < TOGGLES_PER_THOUSAND {
            return self.toggle_final(random.random_range(0..self.reduced.targets.len()), random);
        }
        if self.steps.is_empty() {
            return false;
        }
        if (TOGGLES_PER_THOUSAND..TOGGLES_PER_THOUSAND + LEAPS_PER_THOUSAND).contains(&kind) {
            return self.leap(random.random_range(0..self.reduced.targets.len()), limit, random);
        }
        let step = self.step_to_move(random);
        let line = self.steps[step].line;
        if line == ABSENT {
            return false;
        }
        let position = self.position_of(step);
        let other = self.other_line(step, random);
        let distance = reach * DISTANCES_IN_HALF_REACHES[random.random_range(0..DISTANCES_IN_HALF_REACHES.len())] / 2;
        let time = self.steps[step].start + random.random_range(-distance..=distance);
        if kind >= 1000 - copying {
            return match random.random_range(0..3) {
                0 => self.copy_part(step, random),
                1 => self.carry(step, other, time, random),
                _ => self.drop_copy(step),
            };
        }
        if kind < SHIFTS_UP_TO {
            return self.shift(line, position, time, limit);
        }
        if kind < REORDERS_UP_TO || other == line {
            let to = self.position_at(line, time);
            if position.abs_diff(to) > 1 && random.random_bool(RELATIVES_SHARE) {
                return self.move_with_relatives(line, position, to, limit);
            }
            return self.reorder(line, position, to, random.random(), limit);
        }
        if kind < TAILS_UP_TO {
            return self.exchange_tails(line, position, other, limit);
        }
        let given = Segment { line, first: position, count: 0 };
        let taken = Segment { line: other, first: self.position_at(other, time), count: 0 };
        self.exchange_segments(given, taken, limit, random)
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
            1 => self.ties[step].parts.choose(random).copied().unwrap_or(step),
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
            0 => self.ties[step].parts.choose(random).map(|&need| self.steps[need].line),
            1 => self.ties[step].users.choose(random).map(|&user| self.steps[user].line),
            2..5 => (line + random.random_range(0..=2 * NEIGHBOUR_REACH)).checked_sub(NEIGHBOUR_REACH),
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
        if start == old {
            return false;
        }
        self.put(step, line, start);
        self.retime(line, position + 1..position + 1, limit)
    }

    /// Swaps two steps of a line, or moves the first to the place of the second.
    fn reorder(&mut self, line: usize, from: usize, to: usize, swaps: bool, limit: f64) -> bool {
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

    /// Moves a step along its line. The parts that it would overtake go with it, or if it goes later, its users.
    fn move_with_relatives(&mut self, line: usize, from: usize, to: usize, limit: f64) -> bool {
        let span = from.min(to)..(from.max(to) + 1).min(self.lines[line].len());
        let is_sooner = to < from;
        let mut passed = self.lines[line][span.clone()].to_vec();
        if is_sooner {
            passed.reverse();
        }
        let mut moved: Vec<usize> = passed.drain(..1).collect();
        passed.retain(|&step| {
            let relatives = if is_sooner { &self.ties[step].users } else { &self.ties[step].parts };
            let follows = relatives.iter().any(|relative| moved.contains(relative));
            moved.extend(follows.then_some(step));
            !follows
        });
        self.effort += 20 + 4 * span.len();
        if passed.is_empty() {
            return false;
        }
        passed.append(&mut moved);
        if is_sooner {
            passed.reverse();
        }
        self.edit(line)[span.clone()].copy_from_slice(&passed);
        self.retime(line, span, limit)
    }

    /// Takes a final to any earlier place on its line at which its parts are there.
    fn leap(&mut self, target: usize, limit: f64, random: &mut Random) -> bool {
        let Some(step) = self.shipper(target) else { return false };
        let line = self.steps[step].line;
        let from = self.position_of(step);
        let soonest = self.position_at(line, self.ready(step, line));
        soonest + LEAST_LEAP < from && self.reorder(line, from, random.random_range(soonest..from), false, limit)
    }

    /// Two lines trade all their steps from about the same time on.
    fn exchange_tails(&mut self, line: usize, position: usize, other: usize, limit: f64) -> bool {
        let other_position = self.position_at(other, self.clock(line, position));
        let tail = self.edit(line).split_off(position);
        let other_tail: Vec<usize> = self.edit(other).splice(other_position.., tail).collect();
        self.lines[line].extend(other_tail);
        let [own, others] = [(line, position), (other, other_position)].map(|(line, first)| Segment {
            line,
            first,
            count: self.lines[line].len() - first,
        });
        self.settle([own, others], limit)
    }

    /// A few steps of one line for a few of another, mostly as many as take about the same time. It chooses the counts.
    fn exchange_segments(&mut self, mut given: Segment, mut taken: Segment, limit: f64, random: &mut Random) -> bool {
        given.count = GIVEN_STEPS[random.random_range(0..GIVEN_STEPS.len())].min(self.longest(given));
        let wanted = self.work(given);
        let mismatch = |&count: &usize| (self.work(Segment { count, ..taken }) - wanted).abs();
        taken.count = match random.random_range(0..8) {
            0 => 0,
            1 => self.longest(taken).min(1),
            _ => (0..=self.longest(taken)).min_by_key(mismatch).unwrap_or(0),
        };
        let takes_more = self.work(taken) > wanted;
        let given_steps = self.copy_of(given);
        let taken_steps = self.copy_of(taken);
        let on_own_line = self.replace(given, &taken_steps[..taken.count]);
        let on_other_line = self.replace(taken, &given_steps[..given.count]);
        // The line that is relieved goes first, since the limit applies only once all gains are counted.
        self.settle(if takes_more { [on_other_line, on_own_line] } else { [on_own_line, on_other_line] }, limit)
    }

    /// Finds suppliers and times for two segments that have changed lines. The limit applies to the second.
    fn settle(&mut self, segments: [Segment; 2], limit: f64) -> bool {
        for (segment, limit) in segments.into_iter().zip([f64::INFINITY, limit]) {
            for position in segment.positions() {
                self.resupply(self.lines[segment.line][position], segment.line);
            }
            if !self.retime(segment.line, segment.positions(), limit) {
                return false;
            }
        }
        for segment in segments {
            for position in segment.positions() {
                self.redirect_users(self.steps[self.lines[segment.line][position]].object, None);
            }
        }
        self.release_orphans(MOST_TOGGLED)
    }

    /// The most steps that a segment can have from where it begins.
    fn longest(&self, segment: Segment) -> usize {
        (self.lines[segment.line].len() - segment.first).min(SEGMENT)
    }

    fn work(&self, segment: Segment) -> Time {
        self.lines[segment.line][segment.positions()].iter().map(|&step| self.steps[step].production).sum()
    }

    fn copy_of(&self, segment: Segment) -> [usize; SEGMENT] {
        let mut steps = [0; SEGMENT];
        steps[..segment.count].copy_from_slice(&self.lines[segment.line][segment.positions()]);
        steps
    }

    /// Returns where the new steps stand.
    fn replace(&mut self, segment: Segment, steps: &[usize]) -> Segment {
        self.edit(segment.line).splice(segment.positions(), steps.iter().copied());
        Segment { count: steps.len(), ..segment }
    }
}
