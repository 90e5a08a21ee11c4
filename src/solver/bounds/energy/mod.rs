//! Energetic reasoning: a final starts only once the work that must fall within each window of time fits there.
//! It suits one final on many equal lines. See `models/energy.md`.

#[cfg(test)]
mod tests;

use crate::problem::Time;
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn};
use crate::solver::gate::Source;
use crate::solver::presolve::Reduced;
use crate::units::{Bytes, Count, Effort};

/// Objects at most: its time grows with their fourth power.
const MOST_OBJECTS: usize = 200;
/// Finals at most. It lets each have the factory to itself, which is far from the truth for more.
const MOST_FINALS: usize = 6;
/// Times that one start is put off. It rarely takes more than three, but long times could creep.
const MOST_ROUNDS: usize = 20;

pub const SOURCE: Source = Source::named("energy");

/// An object's first copy: it starts no sooner than `head`, and ends at least `tail` before the moment in question.
#[derive(Clone, Copy)]
struct Task {
    head: Time,
    production: Time,
    tail: Time,
}

pub struct Energy<'run> {
    context: &'run Context,
    /// For each object, whether each other is its ancestor, and the least time from that one's end to its start.
    gaps: Vec<Vec<Option<Time>>>,
    heads: Vec<Time>,
    effort: Effort,
}

impl Subsolver for Energy<'_> {
    fn applies(Context { reduced, .. }: &Context, _memory: Bytes) -> Result<(), StandDown> {
        let fits = reduced.objects().len() <= MOST_OBJECTS && reduced.targets.len() <= MOST_FINALS;
        if fits { Ok(()) } else { Err(format!("it takes at most {MOST_OBJECTS} objects and {MOST_FINALS} finals")) }
    }

    fn start(Seat { context, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Energy { context, gaps: Vec::new(), heads: Vec::new(), effort: 0 })
    }

    /// Takes the objects in order, since each one's start rests on those of its ancestors.
    fn advance(&mut self, effort: Effort) -> Turn {
        let reduced = &self.context.reduced;
        let began = self.effort;
        while self.heads.len() < reduced.objects().len() {
            if self.effort - began > effort {
                return Turn::Worked(self.effort - began);
            }
            self.add(self.heads.len());
        }
        let deliveries =
            reduced.targets.iter().map(|target| (target, self.heads[target.object] + reduced.lead(target)));
        let gains = deliveries
            .filter(|&(target, delivery)| delivery <= target.deadline)
            .map(|(target, delivery)| target.gain(delivery));
        self.context.gate.offer_bound(reduced.base + gains.sum::<i64>(), SOURCE);
        Turn::Finished
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.heads.len(), conflicts: 0, memory: 8 * self.heads.len().pow(2) }
    }
}

impl Energy<'_> {
    fn add(&mut self, object: usize) {
        let reduced = &self.context.reduced;
        let gaps = self.gaps_before(object);
        let task = |(other, gap): (usize, &Option<Time>)| {
            Some(Task { head: self.heads[other], production: reduced.production[other], tail: (*gap)? })
        };
        let tasks: Vec<Task> = gaps.iter().enumerate().filter_map(task).collect();
        let mut start =
            tasks.iter().map(|task| task.head + task.production + task.tail).fold(reduced.earliest[object], Time::max);
        for _ in 0..MOST_ROUNDS {
            let Some(delay) = self.overload(&tasks, start, reduced.lines.signed()) else { break };
            start += delay;
        }
        self.heads.push(start);
        self.gaps.push(gaps);
    }

    /// Between an ancestor and the object lie the longest chain, and all the work that needs the one and serves the other.
    fn gaps_before(&mut self, object: usize) -> Vec<Option<Time>> {
        let reduced = &self.context.reduced;
        let mut gaps = vec![None; object];
        for &need in &reduced.needs[object] {
            gaps[need] = Some(0);
        }
        for ancestor in (0..object).rev() {
            let Some(chain) = gaps[ancestor] else { continue };
            let between = (ancestor + 1..object)
                .filter(|&other| self.gaps[other][ancestor].is_some())
                .filter_map(|other| Some((gaps[other]?, other)));
            let gap = chain.max(least_span(reduced, between.collect()));
            gaps[ancestor] = Some(gap);
            for &need in &reduced.needs[ancestor] {
                gaps[need] = gaps[need].max(Some(gap + reduced.production[ancestor]));
            }
            self.effort += 4 * (object - ancestor) + reduced.needs[ancestor].len();
        }
        gaps
    }

    /// If the tasks cannot all be done for this start: by how much at least it must be delayed.
    fn overload(&mut self, tasks: &[Task], start: Time, lines: Time) -> Option<Time> {
        let [heads, tails] =
            [|task: &Task| task.head, |task: &Task| task.tail].map(|time| distinct(tasks.iter().map(time)));
        self.effort += heads.len() * tails.len() * tasks.len() / 2;
        let windows =
            heads.iter().flat_map(|&from| tails.iter().map(move |&before| (from, before, start - before - from)));
        let excess = |(from, before, length): (Time, Time, Time)| {
            let inside =
                |task: &Task| (task.production + (task.head - from).min(task.tail - before).min(0)).clamp(0, length);
            tasks.iter().map(inside).sum::<Time>() - lines * length
        };
        let worst = windows.filter(|&(.., length)| length >= 0).map(excess).max().filter(|&excess| excess > 0)?;
        Some((worst + lines - 1) / lines)
    }
}

fn distinct(times: impl Iterator<Item = Time>) -> Vec<Time> {
    let mut times: Vec<Time> = times.collect();
    times.sort_unstable();
    times.dedup();
    times
}

/// The time that these objects take, each with its tail: those with a tail of at least some length share the lines before it.
fn least_span(reduced: &Reduced, mut objects: Vec<(Time, usize)>) -> Time {
    let lines = reduced.lines.signed();
    let mut work = 0;
    objects.sort_unstable();
    let span = |&(tail, object): &(Time, usize)| {
        work += reduced.production[object];
        tail + (work + lines - 1) / lines
    };
    objects.iter().rev().map(span).max().unwrap_or(0)
}
