//! Playing a plan. This is the only code that says what a plan scores.

use super::instance::Final;
use super::stock::{Holdings, Made, Sources};
use super::{Error, Instance, Plan, Rules, Step, Time, limits};
use crate::units::Compact;

/// Fetches up to which a playback lists them all. A short plan can make billions.
const LISTED_FETCHES: usize = 3_000;

/// A step of a plan, with its times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlayedStep {
    /// The object's position in its instance.
    pub object: usize,
    /// The assembly line, from 0.
    pub line: usize,
    /// When the line is free and all parts are there.
    pub start: i64,
    /// When the object is made.
    pub end: i64,
}

/// A part carried from the step that made it to the first step on another line that needs it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fetch {
    pub source: usize,
    pub user: usize,
    pub arrival: Time,
}

/// What became of one final.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Delivery {
    /// The final's position among the objects.
    pub object: usize,
    /// The latest delivery that is on time.
    pub deadline: i64,
    /// When its first copy reached the warehouse. `None` if it is not made.
    pub time: Option<i64>,
    /// The position in the plan of the step that made that copy.
    pub step: Option<usize>,
    /// Its share of the score, bonus or penalty included.
    pub points: i64,
}

impl Delivery {
    /// `None` unless it is made, and late.
    pub fn late_by(&self) -> Option<i64> {
        self.time.map(|time| time - self.deadline).filter(|&lateness| lateness > 0)
    }

    /// Whether it is made, and delivered by its deadline.
    pub fn is_on_time(&self) -> bool {
        self.time.is_some_and(|time| time <= self.deadline)
    }
}

/// What happens when a plan is played.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Playback {
    /// In the order of the plan.
    pub steps: Vec<PlayedStep>,
    /// In the order of the instance's finals.
    pub deliveries: Vec<Delivery>,
    /// The sum of their points.
    pub score: i64,
    /// All of them if they are few; otherwise one for each step that starts as a part arrives.
    pub(crate) fetches: Vec<Fetch>,
}

/// Plays a plan and returns its score.
///
/// # Errors
/// [`ErrorKind::InvalidPlan`](crate::ErrorKind::InvalidPlan) if a step names no object or line
/// of the instance, or needs an object that no earlier step makes.
pub fn score(instance: &Instance, plan: &Plan, rules: Rules) -> Result<i64, Error> {
    Scorer::new(instance, rules).score(plan.steps())
}

/// Plays a plan and returns its timed steps and its deliveries.
///
/// # Errors
/// As for [`score`].
pub fn play(instance: &Instance, plan: &Plan, rules: Rules) -> Result<Playback, Error> {
    play_rows(instance, plan, rules, |step| step + 1)
}

/// Like [`play`], for a plan whose steps stood in the given rows of a file.
pub(crate) fn play_rows(
    instance: &Instance,
    plan: &Plan,
    rules: Rules,
    row_of: impl Fn(usize) -> usize,
) -> Result<Playback, Error> {
    Factory::new(instance, rules, Fetches::up_to(LISTED_FETCHES)).play(plan, row_of)
}

/// Like [`play`], with another limit on the fetches that are all listed.
pub(crate) fn play_listing(instance: &Instance, plan: &Plan, rules: Rules, most: usize) -> Result<Playback, Error> {
    Factory::new(instance, rules, Fetches::up_to(most)).play(plan, |step| step + 1)
}

/// Scores plan after plan of one instance in the same memory, which is faster than [`score`] for short plans.
pub struct Scorer<'instance>(Factory<'instance, ()>);

impl<'instance> Scorer<'instance> {
    /// For plans under these rules.
    pub fn new(instance: &'instance Instance, rules: Rules) -> Self {
        Self(Factory::new(instance, rules, ()))
    }

    /// Plays the plan with these steps, and returns its score.
    ///
    /// # Errors
    /// As for [`score`].
    pub fn score(&mut self, steps: &[Step]) -> Result<i64, Error> {
        let Self(factory) = self;
        factory.clear();
        factory.run_all(steps, |step| step + 1)?;
        Ok(factory.instance.finals().iter().map(|target| factory.deliver(target).points).sum())
    }
}

/// Hears of each part that a step fetches. A plan that is only scored needs no witness.
trait Witness {
    fn on_fetch(&mut self, _fetch: Fetch) {}
    fn on_start(&mut self, _start: Time) {}
}

impl Witness for () {}

struct Fetches {
    /// Until there are more than the most.
    all: Vec<Fetch>,
    most: usize,
    /// Those that a step starts with, and the last to arrive for the step in hand.
    awaited: Vec<Fetch>,
    latest: Option<Fetch>,
}

impl Fetches {
    fn up_to(most: usize) -> Self {
        Self { all: Vec::new(), most, awaited: Vec::new(), latest: None }
    }
}

impl Witness for Fetches {
    fn on_fetch(&mut self, fetch: Fetch) {
        if self.latest.is_none_or(|latest| fetch.arrival >= latest.arrival) {
            self.latest = Some(fetch);
        }
        if self.all.len() <= self.most {
            self.all.push(fetch);
        }
    }

    fn on_start(&mut self, start: Time) {
        self.awaited.extend(self.latest.take().filter(|fetch| fetch.arrival == start));
    }
}

struct Factory<'instance, Watching> {
    instance: &'instance Instance,
    rules: Rules,
    clocks: Vec<Time>,
    holdings: Holdings,
    sources: Sources,
    /// For each object, the step whose copy would reach the warehouse first.
    shipped: Vec<Option<Compact>>,
    steps: Vec<PlayedStep>,
    witness: Watching,
}

impl Factory<'_, Fetches> {
    fn play(mut self, plan: &Plan, row_of: impl Fn(usize) -> usize) -> Result<Playback, Error> {
        self.run_all(plan.steps(), row_of)?;
        let deliveries: Vec<Delivery> = self.instance.finals().iter().map(|target| self.deliver(target)).collect();
        let score = deliveries.iter().map(|delivery| delivery.points).sum();
        let Fetches { all, most, awaited, .. } = self.witness;
        let fetches = if all.len() > most { awaited } else { all };
        Ok(Playback { steps: self.steps, fetches, deliveries, score })
    }
}

impl<'instance, Watching: Witness> Factory<'instance, Watching> {
    fn new(instance: &'instance Instance, rules: Rules, witness: Watching) -> Self {
        let objects = instance.object_count();
        Self {
            instance,
            rules,
            clocks: vec![0; instance.line_count()],
            holdings: Holdings::new(objects, instance.line_count()),
            sources: Sources::new(objects, rules),
            shipped: vec![None; objects],
            steps: Vec::new(),
            witness,
        }
    }

    fn clear(&mut self) {
        self.clocks.fill(0);
        self.holdings.clear();
        self.sources.clear();
        self.shipped.fill(None);
        self.steps.clear();
    }

    fn run_all(&mut self, steps: &[Step], row_of: impl Fn(usize) -> usize) -> Result<(), Error> {
        if steps.len() > limits::STEPS {
            return Err(Error::input(format!("more steps than the limit of {}", limits::STEPS)));
        }
        for (index, &step) in steps.iter().enumerate() {
            self.run(step).map_err(|cause| Error::invalid_plan(cause).at(row_of(index)))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn run(&mut self, step: Step) -> Result<(), String> {
        self.check(step)?;
        let Step { object, line } = step;
        // A later copy on the same line finds all its parts there, and serves nothing sooner than the first.
        let is_first = self.holdings.of_line(line).make(object);
        let start = if is_first { self.fetch_parts(step)? } else { self.clocks[line] };
        let played = PlayedStep { object, line, start, end: start + self.instance.object(object).production };
        self.clocks[line] = played.end;
        if is_first {
            self.stock(played);
        }
        self.steps.push(played);
        Ok(())
    }

    /// Returns when the step can start.
    #[inline(always)]
    fn fetch_parts(&mut self, Step { object, line }: Step) -> Result<Time, String> {
        let mut start = self.clocks[line];
        let mut holding = self.holdings.of_line(line);
        for &need in &self.instance.needs()[object] {
            let transport = self.instance.object(need).transport;
            let copy = self
                .sources
                .find(self.rules, need, transport, line)
                .ok_or_else(|| missing(self.instance, object, need))?;
            let arrival = copy.arrival(self.rules, transport, line);
            let is_fetched = holding.fetch(need);
            // Whether a part is there already is as good as random, so a branch would be slow.
            start = std::hint::select_unpredictable(is_fetched, start.max(arrival), start);
            if is_fetched {
                self.witness.on_fetch(Fetch { source: copy.step.get(), user: self.steps.len(), arrival });
            }
        }
        self.witness.on_start(start);
        Ok(start)
    }

    #[inline(always)]
    fn check(&self, Step { object, line }: Step) -> Result<(), String> {
        if object >= self.instance.object_count() {
            return Err(format!("the instance has no object at position {object}"));
        }
        if line >= self.clocks.len() {
            return Err(format!("there is no line {line}; lines are numbered 0 to {}", self.clocks.len() - 1));
        }
        Ok(())
    }

    /// Offers the step that is being played to later fetches and to the warehouse.
    #[inline(always)]
    fn stock(&mut self, step: PlayedStep) {
        let copy = Made { step: Compact::new(self.steps.len()), line: Compact::new(step.line), end: step.end };
        self.sources.add(self.rules, step.object, self.instance.object(step.object).transport, copy);
        let is_sooner = |other: Compact| self.delivery_time(step) < self.delivery_time(self.steps[other.get()]);
        if self.shipped[step.object].is_none_or(is_sooner) {
            self.shipped[step.object] = Some(copy.step);
        }
    }

    fn delivery_time(&self, step: PlayedStep) -> Time {
        step.end + self.rules.trip(self.instance.object(step.object).transport, step.line, self.clocks.len())
    }

    fn deliver(&self, &Final { object, deadline, value }: &Final) -> Delivery {
        let step = self.shipped[object].map(Compact::get);
        let time = step.map(|step| self.delivery_time(self.steps[step]));
        let points = match time {
            Some(time) if time <= deadline => value + deadline - time + self.rules.bonus(),
            _ => -self.rules.penalty(),
        };
        Delivery { object, deadline, time, step, points }
    }
}

#[cold]
fn missing(instance: &Instance, object: usize, need: usize) -> String {
    format!("{} needs {}, which no earlier step makes", instance.id(object), instance.id(need))
}
