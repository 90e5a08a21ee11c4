//! The loop that gives out turns: weighted fair queueing, in which a free thread takes the engine that is
//! furthest behind its share. A lone thread charges counted effort, so that it repeats; several charge time.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Condvar;
use std::time::{Duration, Instant};

use super::favour::{Trend, favour, favour_for_promise};
use super::lineup::Entry;
use super::parameters::{LONGEST_TURN, MEMORY_OF_SUCCESS, SHORTEST_TURN, TURNS_PER_RUN};
use super::record::Records;
use crate::solver::engine::{Context, Seat, Subsolver, Turn};
use crate::system::lock::{self, Guard, Lock};
use crate::units::{Effort, Real, effort_in};

/// How long a thread without work sleeps before it looks whether the run is over.
const NAP: Duration = Duration::from_millis(20);

struct Worker<'run> {
    engine: usize,
    number: usize,
    subsolver: Option<Box<dyn Subsolver + 'run>>,
}

/// One engine's standing.
struct Queue<'run> {
    idle: VecDeque<Worker<'run>>,
    busy: usize,
    /// Its effort so far, each turn divided by its share.
    virtual_time: f64,
    /// The factor on its share.
    favour: f64,
    trend: Trend,
    /// Whether it has no work for a further worker until a busy one returns.
    is_blocked: bool,
    is_stopped: bool,
    /// The points that its plans have added, in all and lately.
    points: i64,
    recent_points: f64,
}

struct State<'run> {
    queues: Vec<Queue<'run>>,
    /// The effort charged by all threads.
    spent: Effort,
}

impl State<'_> {
    /// Returns the engine's part in the recent improvements of the plan, which fade as the run goes on.
    fn note_success(&mut self, engine: usize, points: i64, charge: Effort) -> f64 {
        self.spent = self.spent.saturating_add(charge);
        let fading = (-charge.real() / (MEMORY_OF_SUCCESS * self.spent.real() + 1.0)).exp();
        for queue in &mut self.queues {
            queue.recent_points *= fading;
        }
        let queue = &mut self.queues[engine];
        queue.recent_points += (points - queue.points).max(0).real();
        queue.points = queue.points.max(points);
        self.queues[engine].recent_points / (self.queues.iter().map(|queue| queue.recent_points).sum::<f64>() + 0.01)
    }
}

pub struct Scheduler<'run> {
    context: &'run Context,
    entries: &'run [Entry],
    records: &'run Records,
    threads: usize,
    seed: u64,
    state: Lock<State<'run>>,
    returned: Condvar,
}

impl<'run> Scheduler<'run> {
    pub fn new(
        context: &'run Context,
        entries: &'run [Entry],
        records: &'run Records,
        threads: usize,
        seed: u64,
    ) -> Self {
        let queue = |(engine, entry): (usize, &Entry)| Queue {
            idle: (0..entry.workers).map(|number| Worker { engine, number, subsolver: None }).collect(),
            busy: 0,
            virtual_time: 0.0,
            favour: 1.0,
            trend: Trend::default(),
            is_blocked: false,
            is_stopped: false,
            points: 0,
            recent_points: 0.0,
        };
        let state = Lock::new(State { queues: entries.iter().enumerate().map(queue).collect(), spent: 0 });
        Self { context, entries, records, threads, seed, state, returned: Condvar::new() }
    }

    /// Runs turns on this thread until the run is over or no engine has anything left.
    pub fn work(&self) {
        while let Some((mut worker, effort)) = self.next_turn() {
            let row = &self.entries[worker.engine].row;
            let gate = &self.context.gate;
            let began = Instant::now();
            self.records.begin_turn(row.name, worker.number);
            let turn = catch_unwind(AssertUnwindSafe(|| self.advance(&mut worker, effort)))
                .inspect_err(|panic| gate.report_panic(row.name, row.sources, &**panic))
                .ok();
            let statistics =
                worker.subsolver.as_ref().filter(|_| turn.is_some()).map(|subsolver| subsolver.statistics());
            self.records.end_turn(row.name, worker.number, statistics, turn.as_ref());
            let charge = match turn {
                Some(Turn::Worked(effort)) if self.threads == 1 => effort,
                _ if self.threads == 1 => 0,
                _ => effort_in(began.elapsed()),
            };
            self.settle(worker, turn, charge, gate.finds(row.sources).points);
        }
    }

    fn advance(&self, worker: &mut Worker<'run>, effort: Effort) -> Turn {
        let entry = &self.entries[worker.engine];
        let seed = self.seed.wrapping_mul(1000).wrapping_add(worker.number as u64);
        let seat =
            Seat { context: self.context, memory: entry.memory, seed, shared: &entry.shared, gauge: &entry.gauge };
        worker.subsolver.get_or_insert_with(|| (entry.row.start)(seat)).advance(effort)
    }

    fn state(&self) -> Guard<'_, State<'run>> {
        self.state.lock()
    }

    /// Turns grow with the run: short ones let small instances end at once, long ones keep the caches warm.
    fn next_turn(&self) -> Option<(Worker<'run>, Effort)> {
        let mut state = self.state();
        while !self.context.gate.is_over() {
            if let Some(worker) = self.take_worker(&mut state) {
                return Some((worker, (state.spent / TURNS_PER_RUN).clamp(SHORTEST_TURN, LONGEST_TURN)));
            }
            if state.queues.iter().all(|queue| queue.busy == 0) {
                return None;
            }
            state = lock::wait(&self.returned, state, NAP);
        }
        None
    }

    fn take_worker(&self, state: &mut State<'run>) -> Option<Worker<'run>> {
        let mut next: Option<usize> = None;
        let mut soonest = f64::INFINITY;
        for (engine, queue) in state.queues.iter().enumerate().filter(|(_, queue)| !queue.is_blocked) {
            let Some(worker) = queue.idle.front() else { continue };
            let least = worker.subsolver.as_ref().map_or(0, |subsolver| subsolver.next_effort());
            let finish = queue.virtual_time + least.real() / (self.entries[engine].share * queue.favour);
            if finish < soonest {
                soonest = finish;
                next = Some(engine);
            }
        }
        let engine = next?;
        state.queues[engine].busy += 1;
        state.queues[engine].idle.pop_front()
    }

    /// `turn` is `None` after a panic, which stops all workers of the engine.
    fn settle(&self, worker: Worker<'run>, turn: Option<Turn>, charge: Effort, points: i64) {
        let mut state = self.state();
        let success = state.note_success(worker.engine, points, charge);
        let entry = &self.entries[worker.engine];
        let gate = &self.context.gate;
        let own_bound = gate.bound_of(entry.row.sources);
        state.queues[worker.engine].trend.note(charge, own_bound, points, gate.bound() - gate.score());
        let promise = worker.subsolver.as_ref().filter(|_| turn.is_some()).map_or(0.0, |subsolver| subsolver.promise());
        let favour = favour(self.context, &entry.row, &state.queues[worker.engine].trend, success, state.spent);
        let favour = favour + favour_for_promise(self.context, promise);
        let weight = entry.share * favour;
        let queue = &mut state.queues[worker.engine];
        queue.virtual_time += charge.real() / weight;
        queue.busy -= 1;
        queue.favour = favour;
        queue.is_blocked = turn == Some(Turn::Waiting) && queue.busy > 0;
        queue.is_stopped |= matches!(turn, None | Some(Turn::StoodDown(_)));
        if queue.is_stopped {
            queue.idle.clear();
        } else if turn == Some(Turn::Waiting) {
            queue.idle.push_back(worker);
        } else if turn != Some(Turn::Finished) {
            // One long search beats two short ones, so a second worker runs only beside the first.
            queue.idle.push_front(worker);
        }
        self.returned.notify_all();
    }
}
