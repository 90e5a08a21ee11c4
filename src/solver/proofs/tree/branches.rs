//! Which steps may come next, and the dominance rules that need no table.

use super::node::Node;
use super::shape::{Shape, has, members};
use super::state::{Branch, State};
use crate::problem::{NEVER, Time};
use crate::solver::schedule::Placed;

pub struct Brancher<'state> {
    pub shape: &'state Shape,
    pub state: &'state State<'state>,
    pub node: &'state Node,
}

impl Brancher<'_> {
    /// Fills `branches` in the order of the search.
    pub fn list_branches(&self, branches: &mut Vec<Branch>) {
        let shape = self.shape;
        let state = self.state;
        branches.clear();
        let last = self.last_next_start();
        let everything = (0..state.reduced.objects().len()).map(super::shape::only).sum();
        let candidates = members(if shape.has_scan { everything } else { self.node.live });
        for object in candidates.filter(|&object| shape.needs[object] & !state.made == 0) {
            for line in (0..state.reduced.lines).filter(|&line| state.copies(object).all(|copy| copy.line != line)) {
                let step = Placed { object, line, start: state.clocks[line].max(state.ready(object, line)) };
                if shape.has_scan {
                    self.add_scanned(step, last, branches);
                } else if step.start <= last && state.may_follow(object, line, step.start) {
                    self.add_undominated(step, branches);
                }
            }
        }
        branches.sort_unstable();
        branches.dedup();
    }

    /// After this, something that must still start could not.
    fn last_next_start(&self) -> Time {
        let node = self.node;
        let any = node.pending.iter().filter_map(|&target| node.domain.last_start(target)).max().unwrap_or(-1);
        members(node.required).map(|object| node.workload.first_by[object]).fold(any, Time::min)
    }

    fn branch(&self, Placed { object, line, start }: Placed, ships: bool) -> Branch {
        Branch { start, takes_time: self.state.reduced.production[object] > 0, line, object, ships }
    }

    fn may_ship(&self, step: Placed) -> bool {
        self.node.shipping(self.state, step.object).is_some_and(|windows| windows[step.line].contains(step.start))
    }

    /// Under the scan a step may have to wait for any copy, and may serve only to fetch.
    fn add_scanned(&self, soonest: Placed, last: Time, branches: &mut Vec<Branch>) {
        let state = self.state;
        let reduced = self.state.reduced;
        let object = soonest.object;
        let copies = reduced.needs[object].iter().flat_map(|&need| state.copies(need));
        let starts = copies.map(|copy| copy.arrival(reduced, soonest.line).max(soonest.start)).chain([soonest.start]);
        let has_purpose = !reduced.users[object].is_empty() || !reduced.needs[object].is_empty();
        for start in starts.filter(|&start| start <= last && state.may_follow(object, soonest.line, start)) {
            let step = Placed { start, ..soonest };
            branches.extend(self.may_ship(step).then(|| self.branch(step, true)));
            branches.extend(has_purpose.then(|| self.branch(step, false)));
        }
    }

    fn add_undominated(&self, step: Placed, branches: &mut Vec<Branch>) {
        let state = self.state;
        let node = self.node;
        let Placed { object, line, start } = step;
        let may_supply = node.starts(object)[line] < NEVER
            && start <= node.latest[object]
            && step.end(state.reduced) < state.arrivals(object)[line];
        for (ships, is_allowed) in [(false, may_supply), (true, self.may_ship(step))] {
            if is_allowed && !self.has_mirror_image(step) && !self.fits_a_gap(step, ships) && !self.leaves_room(step) {
                branches.push(self.branch(step, ships));
            }
        }
    }

    /// Whether an equal schedule, with two objects or two lines exchanged, comes earlier in the search.
    fn has_mirror_image(&self, step: Placed) -> bool {
        let shape = self.shape;
        let state = self.state;
        if shape.twins[step.object] & !state.made != 0 {
            return true;
        }
        let is_empty =
            |line: usize| state.clocks[line] == 0 && state.taken.iter().all(|taken| taken.branch.line != line);
        if !state.reduced.rules.is_flat() || !is_empty(step.line) || !self.is_anonymous(step.line) {
            return false;
        }
        let follows_later_object = state.taken.split_last().is_some_and(|(last, earlier)| {
            let last = last.branch;
            let was_first = earlier.iter().all(|taken| taken.branch.line != last.line);
            was_first
                && last.takes_time
                && last.start == step.start
                && last.object > step.object
                && self.is_anonymous(last.line)
                && (shape.has_equal_trips || !last.ships)
        });
        follows_later_object || (0..step.line).any(|line| is_empty(line) && self.is_anonymous(line))
    }

    /// Whether the line's distance from the warehouse can no longer matter.
    fn is_anonymous(&self, line: usize) -> bool {
        self.shape.has_equal_trips
            || self.node.pending.iter().all(|&target| self.node.domain.windows(target)[line].is_empty())
    }

    /// How much sooner a copy on `line` must start than one on `other`, to be at least as good everywhere.
    fn head_start(&self, object: usize, line: usize, other: usize, ships: bool) -> Time {
        let reduced = self.state.reduced;
        let to_supply = if reduced.users[object].is_empty() { 0 } else { reduced.travel(object, line, other) };
        let to_ship = if ships { reduced.trip(object, line) - reduced.trip(object, other) } else { 0 };
        to_supply.max(to_ship)
    }

    /// Whether the step could go, at no loss, into idle time that earlier steps left.
    fn fits_a_gap(&self, step: Placed, ships: bool) -> bool {
        let state = self.state;
        let production = self.state.reduced.production[step.object];
        let mut gaps = state.taken.iter().filter(|taken| taken.branch.start - taken.clock >= production.max(1));
        gaps.any(|taken| {
            let Branch { line, start: gap_end, .. } = taken.branch;
            let start = taken.clock.max(state.ready(step.object, line));
            start + production.max(1) <= gap_end
                && start + self.head_start(step.object, line, step.line, ships) <= step.start
        })
    }

    /// Whether a required object could be made on the line before the step, and be everywhere
    /// no later than any copy that starts after it.
    fn leaves_room(&self, step: Placed) -> bool {
        step.start > self.state.clocks[step.line]
            && self.could_precede(step.line, step.start, |_| step.start, step.start)
    }

    /// Whether some required object fits on the line by `idle_until`, starting before `before`,
    /// and so beats all its copies that start at `otherwise` or later.
    fn could_precede(&self, line: usize, idle_until: Time, otherwise: impl Fn(usize) -> Time, before: Time) -> bool {
        let state = self.state;
        let reduced = self.state.reduced;
        members(self.node.required).filter(|&object| self.shape.needs[object] & !state.made == 0).any(|object| {
            let start = state.clocks[line].max(state.ready(object, line));
            let ships = self.node.shipping(state, object).is_some();
            let head_start =
                || self.head_start(object, line, 0, ships).max(self.head_start(object, line, reduced.lines - 1, ships));
            start < before
                && start + reduced.production[object] <= idle_until
                && start + head_start() <= otherwise(object)
        })
    }

    /// Whether every completion is dominated, through a copy that nothing will use or a line left idle.
    pub fn is_wasteful(&self) -> bool {
        let state = self.state;
        let lines = 0..self.state.reduced.lines;
        let soonest = |object| {
            lines
                .clone()
                .map(|line| self.node.first_start(state, object, line).max(self.node.free[line]))
                .fold(NEVER, Time::min)
        };
        let is_idle = |line: usize| {
            state.clocks[line] < state.now() && self.could_precede(line, self.node.free[line], soonest, state.now())
        };
        (0..state.taken.len()).any(|step| self.is_spare(step)) || lines.clone().any(is_idle)
    }

    fn is_spare(&self, step: usize) -> bool {
        let state = self.state;
        let taken = &self.state.taken[step];
        let copy = state.placed(step);
        let before = state.arrivals_before(step);
        let needed_by = self.node.needed_by(copy.object);
        let may_be_used = |line: usize| {
            copy.arrival(state.reduced, line).max(needed_by[line]).max(self.node.free[line]) < before[line]
        };
        debug_assert!(has(state.made, copy.object));
        taken.uses == 0 && !taken.branch.ships && !(0..before.len()).any(may_be_used)
    }
}
