//! Solving one part of a job.

use std::borrow::Cow;
use std::path::Path;
use std::time::{Duration, Instant};

use super::companion::Companion;
use super::driver::Driver;
use super::folder::{Folder, MANIFEST, Progress};
use super::keeper::Keeper;
use super::parameters::{PLAN_INTERVAL, PROOF_SHARE, SAVE_INTERVALS};
use super::records::{Outcome, Part, Steps, Ticket};
use super::seal::Sealed;
use crate::problem::{Error, Instance, Plan};
use crate::solver::engine::{Gauge, Seat, SharedState};
use crate::solver::gate::Source;
use crate::solver::portfolio::{Observer, Options};
use crate::solver::proofs::tree::{PartialSearch, Purpose};
use crate::system::files::{self, file_name, folder_of, unwritable};

const SAVED: Source = Source::named("job");

/// How one part has ended. Only [`merge`](crate::merge) says what holds for the instance.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PartReport {
    /// The best plan known to this part, which may be another part's.
    pub plan: Plan,
    /// What playing it scores.
    pub score: i64,
    /// Whether nothing of the part is left to search.
    pub is_finished: bool,
    /// How long this call took.
    pub elapsed: Duration,
}

/// Searches one part of a job, from where any earlier try has stopped, and saves its result beside the part's file.
/// It starts from the best plan that any part has saved. The options' engines and gap play no role.
///
/// # Errors
/// If the file is no part of the latest split for this instance and these rules, or the result cannot be saved.
/// The error then has the best plan, as [`Error::unsaved_plan`].
pub fn solve_part(instance: &Instance, part: impl AsRef<Path>, options: &Options) -> Result<PartReport, Error> {
    let path = part.as_ref();
    let in_part = |cause: String| Error::input(cause).in_file(path.display());
    let ticket = read_ticket(path)?;
    let folder = Folder::open(folder_of(path), instance, options.rules)?;
    let parts = &folder.manifest.parts;
    let is_meant = |part: &Part| match &ticket {
        Some(ticket) => ticket.job == folder.digest && part.name == ticket.part,
        None => file_name(path) == format!("{}.part", part.name),
    };
    let stranger = if ticket.is_some() {
        "it is a part of another job, or of an earlier split"
    } else {
        "the job has no such part"
    };
    let number = parts.iter().position(is_meant).ok_or_else(|| in_part(stranger.to_owned()))?;
    let part = &parts[number];
    let result = folder.file(&part.name, "result");
    files::probe(&result).map_err(|cause| unwritable(&result, &cause))?;

    let driver = Driver::new(instance, options)?;
    folder.check_numbering(&driver.context)?;
    driver.offer(folder.manifest.plan.play(instance, options.rules)?);
    driver.context.gate.offer_bound(folder.manifest.bound, SAVED);
    look_at_the_others(&folder, &driver);
    let earlier = earlier_progress(&folder, part);
    let earlier_seconds = earlier.as_ref().map_or(0.0, |earlier| earlier.seconds);
    let mut remainder = &part.remainder;
    if let Some(earlier) = &earlier {
        take_over(&driver, earlier);
        remainder = &earlier.remainder;
    }
    // The tree comes first, since the split has tuned its multipliers with all the memory.
    let [whole, shared] = [false, true].map(|has_learning| driver.memory_for_a_worker(has_learning));
    let has_learning = number == 0 && folder.manifest.model.has_same_grid(&driver.context, whole, shared);
    let memory = if has_learning { shared } else { whole };
    let head_start = |name: &str| folder.head_start(name);
    let search =
        PartialSearch::new(&driver.context, folder.manifest.model, remainder, Purpose::Proof, memory, &head_start)
            .map_err(|reason| in_part(format!("it cannot be searched: {reason}")))?;
    let seed = options.seed.wrapping_add(number as u64);
    let seat =
        Seat { context: &driver.context, memory, seed, shared: &SharedState::default(), gauge: &Gauge::default() };
    let mut companions = Vec::from_iter(Companion::local_search(seat));
    if has_learning {
        companions.extend(Companion::learning(seat, parts.len()));
    }

    let attempt = Attempt { folder: &folder, part, driver: &driver, search: &search, earlier_seconds };
    let is_finished = attempt.run(companions).and_then(|()| attempt.save()).map_err(|error| driver.with_plan(error))?;
    let best = driver.best();
    Ok(PartReport { plan: best.plan, score: best.score, is_finished, elapsed: driver.began.elapsed() })
}

/// `None` if a crash has lost the file or its content. Its name then says all that it would.
fn read_ticket(path: &Path) -> Result<Option<Ticket>, Error> {
    let is_lost = path.metadata().map_or(true, |file| file.is_file() && file.len() == 0);
    if is_lost && folder_of(path).join(MANIFEST).exists() {
        return Ok(None);
    }
    Sealed::<Ticket>::read(path).map(|sealed| Some(sealed.content))
}

fn earlier_progress(folder: &Folder, part: &Part) -> Option<Progress> {
    folder.progress(part).inspect_err(|error| log::warn!("{error}; the part is solved afresh")).ok()?
}

fn take_over(driver: &Driver, progress: &Progress) {
    driver.offer(progress.best.clone());
    driver.context.gate.offer_bound(progress.bound, SAVED);
}

/// Any part may have found a better plan, and the first a lower bound.
fn look_at_the_others(folder: &Folder, driver: &Driver) {
    if let Some(kept) = folder.kept_plan().play() {
        driver.offer(kept);
    }
    if let Ok(Some(first)) = folder.progress(&folder.manifest.parts[0]) {
        take_over(driver, &first);
    }
}

struct Attempt<'run> {
    folder: &'run Folder<'run>,
    part: &'run Part,
    driver: &'run Driver<'run>,
    search: &'run PartialSearch,
    earlier_seconds: f64,
}

impl Attempt<'_> {
    fn run(&self, companions: Vec<Companion>) -> Result<(), Error> {
        let Driver { began, deadline, .. } = *self.driver;
        let mut proof_ends = Some(began + (deadline - began).mul_f64(PROOF_SHARE));
        let mut keeper = Keeper::new(self.folder.kept_plan(), self.driver);
        let mut next_look = Instant::now() + PLAN_INTERVAL;
        let mut next_save = Instant::now() + SAVE_INTERVALS.start;
        let warn = |error: Error| log::warn!("{error}; saving is tried again");
        self.driver.run(self.search, companions, || {
            let now = Instant::now();
            keeper.on_tick();
            if now >= next_look {
                next_look = now + PLAN_INTERVAL;
                look_at_the_others(self.folder, self.driver);
            }
            if now >= next_save {
                next_save = now + began.elapsed().min(SAVE_INTERVALS.end);
                self.save().map(drop).unwrap_or_else(warn);
            }
            if proof_ends.is_some_and(|end| now >= end) {
                proof_ends = None;
                self.search.settle_for_a_bound();
            }
        })
    }

    /// Returns whether the part is finished. Any try's result is valid, so of two at once the further one stays.
    fn save(&self) -> Result<bool, Error> {
        let remainder = self.search.remainder(&self.driver.context);
        let bound = self.driver.context.gate.bound();
        let best = self.driver.best();
        let is_finished = remainder.open_bound().min(bound) <= best.score;
        let seconds = self.earlier_seconds + self.driver.processor_seconds();
        let outcome = Outcome {
            job: self.folder.digest.clone(),
            part: self.part.name.clone(),
            plan: Steps::of(self.folder.instance, &best.plan),
            remainder,
            bound: Some(bound).filter(|&bound| bound < self.folder.manifest.bound),
            seconds,
        };
        let text = Sealed::new(outcome).text();
        let is_further = |other: Progress| {
            let has_finished = other.remainder.open_bound().min(other.bound) <= other.best.score;
            if is_finished { has_finished && other.bound <= bound } else { has_finished || other.seconds > seconds }
        };
        files::update(&self.folder.file(&self.part.name, "result"), || {
            let is_overtaken = self.folder.progress(self.part).ok().flatten().is_some_and(is_further);
            Ok(if is_overtaken { None } else { Some(Cow::Borrowed(text.as_str())) })
        })?;
        self.folder.kept_plan().keep_better(&best)?;
        Ok(is_finished)
    }
}
