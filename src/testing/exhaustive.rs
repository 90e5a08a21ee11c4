//! Every plan of a tiny instance, row by row. It shares no code with presolve, the engines or the simulator.
//! It skips only repeats of an object on one line, steps that start after every final must have,
//! states seen before, and plans that a plain critical path shows to be no better.

use rustc_hash::FxHashSet;

use crate::problem::{Instance, Rules, Scoring, Transport};

const LINES: usize = 4;
const OBJECTS: usize = 8;
const MOST_STATES: usize = 400_000;
const UNMADE: i64 = 1 << 50;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Factory {
    clocks: [i64; LINES],
    ends: [[i64; LINES]; OBJECTS],
    present: [u8; LINES],
}

struct Search<'instance> {
    instance: &'instance Instance,
    rules: Rules,
    /// Objects: the finals that must be on time, and those that no step may make.
    required: &'instance [usize],
    forbidden: &'instance [usize],
    last_start: i64,
    seen: FxHashSet<Factory>,
    best: i64,
}

/// `None` for the rare instance with too many plans for a quick test.
pub fn optimum(instance: &Instance, rules: Rules) -> Option<i64> {
    optimum_under(instance, rules, &[], &[])
}

/// `i64::MIN` if no plan has the required objects on time and makes none of the forbidden ones.
pub fn optimum_under(instance: &Instance, rules: Rules, required: &[usize], forbidden: &[usize]) -> Option<i64> {
    let trips = i64::from(rules.scoring == Scoring::Toliman);
    let last_starts = instance.finals().iter().map(|target| {
        let times = instance.object(target.object);
        target.deadline - times.production - trips * times.transport
    });
    let last_start = last_starts.max().unwrap_or(0);
    let mut search =
        Search { instance, rules, required, forbidden, last_start, seen: FxHashSet::default(), best: i64::MIN };
    search.visit(&Factory { clocks: [0; LINES], ends: [[UNMADE; LINES]; OBJECTS], present: [0; LINES] })?;
    Some(search.best)
}

impl Search<'_> {
    fn visit(&mut self, factory: &Factory) -> Option<()> {
        if self.seen.len() >= MOST_STATES {
            return None;
        }
        self.best = self.best.max(self.points(&factory.ends));
        let lines = self.instance.line_count();
        let steps = (0..self.instance.object_count()).flat_map(|object| (0..lines).map(move |line| (object, line)));
        let played = steps
            .filter_map(|(object, line)| self.play(factory, object, line))
            .filter(|next| !self.seen.contains(next));
        let mut hopeful: Vec<(i64, Factory)> = played.map(|next| (self.points(&self.hopes(&next)), next)).collect();
        hopeful.sort_by_key(|&(hope, _)| std::cmp::Reverse(hope));
        for (hope, next) in hopeful {
            if hope > self.best && self.seen.insert(next) {
                self.visit(&next)?;
            }
        }
        Some(())
    }

    fn travel(&self, object: usize, source: usize, line: usize) -> i64 {
        let hops = source.abs_diff(line) as i64;
        self.instance.object(object).transport
            * if self.rules.transport == Transport::PerHop { hops } else { hops.min(1) }
    }

    fn play(&self, before: &Factory, object: usize, line: usize) -> Option<Factory> {
        if before.ends[object][line] != UNMADE || self.forbidden.contains(&object) {
            return None;
        }
        let mut after = *before;
        for &need in self.instance.needs()[object].iter().filter(|&&need| before.present[line] & 1 << need == 0) {
            let sources = (0..LINES).filter(|&source| before.ends[need][source] != UNMADE);
            let mut arrivals = sources.map(|source| before.ends[need][source] + self.travel(need, source, line));
            let arrival = if self.rules.scoring == Scoring::Toliman { arrivals.next()? } else { arrivals.min()? };
            after.clocks[line] = after.clocks[line].max(arrival);
            after.present[line] |= 1 << need;
        }
        if after.clocks[line] > self.last_start {
            return None;
        }
        after.clocks[line] += self.instance.object(object).production;
        after.ends[object][line] = after.clocks[line];
        after.present[line] |= 1 << object;
        Some(after)
    }

    /// When each object could end on each line, if no further step had to wait for a line.
    fn hopes(&self, factory: &Factory) -> [[i64; LINES]; OBJECTS] {
        let mut ends = factory.ends;
        let lines = 0..self.instance.line_count();
        for &object in self.instance.order() {
            for line in lines.clone().filter(|&line| factory.ends[object][line] == UNMADE) {
                let arrival = |&need: &usize| {
                    lines.clone().map(|source| ends[need][source] + self.travel(need, source, line)).min()
                };
                let start =
                    self.instance.needs()[object].iter().filter_map(arrival).fold(factory.clocks[line], i64::max);
                ends[object][line] = start + self.instance.object(object).production;
            }
        }
        ends
    }

    fn points(&self, ends: &[[i64; LINES]; OBJECTS]) -> i64 {
        let lines = self.instance.line_count();
        let is_toliman = i64::from(self.rules.scoring == Scoring::Toliman);
        let points = self.instance.finals().iter().map(|target| {
            let trip = |line: usize| is_toliman * self.instance.object(target.object).transport * (lines - line) as i64;
            let delivery = (0..lines).map(|line| ends[target.object][line] + trip(line)).min().unwrap();
            if delivery <= target.deadline {
                Some(target.value + target.deadline - delivery + 1000 * is_toliman)
            } else {
                (!self.required.contains(&target.object)).then_some(-2000 * is_toliman)
            }
        });
        points.sum::<Option<i64>>().unwrap_or(i64::MIN)
    }
}
