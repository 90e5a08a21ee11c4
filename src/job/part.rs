//! Solving one part of a job.

use std::borrow::Cow;
use std::path::Path;
use std::time::{Duration, Instant};

use super::driver::Driver;
use super::folder::{Folder, Progress};
use super::records::{Outcome, Part, Steps, Ticket};
use super::seal::Sealed;
use crate::engines::tree::{PartialSearch, Purpose};
use crate::files::{self, folder_of, unwritable};
use crate::gate::Source;
use crate::parameters::parts::{PLAN_INTERVAL, PROOF_SHARE, SAVE_INTERVAL};
use crate::problem::{Error, Instance, Plan};
use crate::solve::Options;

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
pub fn solve_part(instance: &Instance, part: impl AsRef<Path>, options: &Options) -> Result<PartReport, Error> {
    let path = part.as_ref();
    let in_part = |cause: String| Error::input(cause).in_file(path.display());
    let ticket = Sealed::<Ticket>::read(path)?.content;
    let folder = Folder::open(folder_of(path), instance, options.rules)?;
    let part = folder.manifest.parts.iter().find(|part| ticket.job == folder.digest && part.name == ticket.part);
    let part = part.ok_or_else(|| in_part("it is a part of another job, or of an earlier split".to_owned()))?;
    let result = folder.file(&part.name, "result");
    files::probe(&result).map_err(|cause| unwritable(&result, &cause))?;

    let driver = Driver::new(instance, options)?;
    folder.check_numbering(&driver.context)?;
    let earlier = earlier_progress(&folder, part)?;
    driver.offer(earlier.best);
    driver.offer(folder.best_plan()?);
    driver.context.gate.offer_bound(folder.manifest.bound, Source::named("split"));
    let search = PartialSearch::new(
        &driver.context,
        folder.manifest.model,
        &earlier.remainder,
        Purpose::Proof,
        driver.memory_for_a_thread(),
        &|name| folder.head_start(name),
    )
    .map_err(|reason| in_part(format!("it cannot be searched: {reason}")))?;

    let attempt = Attempt { folder: &folder, part, driver: &driver, search: &search, earlier_seconds: earlier.seconds };
    attempt.run()?;
    let is_finished = attempt.save()?;
    let best = driver.best();
    Ok(PartReport { plan: best.plan, score: best.score, is_finished, elapsed: driver.began.elapsed() })
}

fn earlier_progress(folder: &Folder, part: &Part) -> Result<Progress, Error> {
    match folder.progress(part) {
        Ok(Some(progress)) => return Ok(progress),
        Ok(None) => {}
        Err(error) => log::warn!("{error}; the part is solved afresh"),
    }
    Ok(Progress { best: folder.best_plan()?, remainder: part.remainder.clone(), seconds: 0.0 })
}

struct Attempt<'run> {
    folder: &'run Folder<'run>,
    part: &'run Part,
    driver: &'run Driver<'run>,
    search: &'run PartialSearch,
    earlier_seconds: f64,
}

impl Attempt<'_> {
    fn run(&self) -> Result<(), Error> {
        let Driver { began, deadline, .. } = *self.driver;
        let gate = &self.driver.context.gate;
        let mut proof_ends = Some(began + (deadline - began).mul_f64(PROOF_SHARE));
        let mut told_score = gate.score();
        let mut next_look = Instant::now() + PLAN_INTERVAL;
        let mut next_save = Instant::now() + SAVE_INTERVAL;
        let warn = |error: Error| log::warn!("{error}; saving is tried again");
        self.driver.run(self.search, || {
            let now = Instant::now();
            if gate.score() > told_score {
                told_score = gate.score();
                log::info!("{:7.2} s  score {told_score}", began.elapsed().as_secs_f64());
                self.folder.kept_plan().keep_better(&self.driver.best()).unwrap_or_else(warn);
            }
            if now >= next_look {
                next_look = now + PLAN_INTERVAL;
                self.folder.kept_plan().play().into_iter().for_each(|kept| self.driver.offer(kept));
            }
            if now >= next_save {
                next_save = now + SAVE_INTERVAL;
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
        let best = self.driver.best();
        let is_finished = remainder.open_bound().min(self.folder.manifest.bound) <= best.score;
        let seconds = self.earlier_seconds + self.driver.processor_seconds();
        let plan = Steps::of(self.folder.instance, &best.plan);
        let outcome =
            Outcome { job: self.folder.digest.clone(), part: self.part.name.clone(), plan, remainder, seconds };
        let text = Sealed::new(outcome).text();
        let is_further =
            |other: Progress| other.remainder.pieces.is_empty() || (!is_finished && other.seconds > seconds);
        files::update(&self.folder.file(&self.part.name, "result"), || {
            let is_overtaken = self.folder.progress(self.part).ok().flatten().is_some_and(is_further);
            Ok(if is_overtaken { None } else { Some(Cow::Borrowed(text.as_str())) })
        })?;
        self.folder.kept_plan().keep_better(&best)?;
        Ok(is_finished)
    }
}
