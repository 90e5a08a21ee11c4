//! Making a job, or cutting what is left of one.

use std::borrow::Cow;
use std::path::Path;

use super::driver::Driver;
use super::folder::{Folder, MANIFEST};
use super::merge::{JobStatus, Tally};
use super::records::{Manifest, Part, Start, Steps, Ticket};
use super::seal::Sealed;
use crate::engines::tree::{Cut, Model, PartialSearch, Purpose, Remainder};
use crate::files::{self, create_shared_folder, unwritable};
use crate::gate::Source;
use crate::kept::Played;
use crate::parameters::parts::{MOST_PARTS, PLAN_SHARE};
use crate::problem::{Error, Instance};
use crate::solve::{Engine, Options, solve};
use crate::units::Real;

/// Finds a good plan, does the root's work, and writes at most this many `.part` files of similar work in the job's folder.
/// Together they cover every schedule that could beat the plan; there is none if the split has proved it optimal.
///
/// If the folder holds a job already, only what its parts have left open is cut. The options' engines and gap play no role.
///
/// # Errors
/// If the tree cannot take the instance, the folder holds a job for something else, or it cannot be written.
pub fn split(instance: &Instance, job: impl AsRef<Path>, parts: usize, options: &Options) -> Result<JobStatus, Error> {
    let path = job.as_ref();
    if !(1..=MOST_PARTS).contains(&parts) {
        return Err(Error::input(format!("parts: expected 1 to {MOST_PARTS}, not {parts}")));
    }
    let earlier = path.join(MANIFEST).exists().then(|| Folder::open(path, instance, options.rules)).transpose()?;
    let driver = Driver::new(instance, options)?;
    let too_large = |reason: String| Error::input(format!("only the tree is searched in parts, and {reason}"));
    Model { has_scan: false, first_score: 0 }.admits(&driver.context).map_err(too_large)?;
    create_shared_folder(path)
        .and_then(|()| files::probe(&path.join(MANIFEST)))
        .map_err(|cause| unwritable(path, &cause))?;

    let work = match &earlier {
        Some(folder) => Work::left_in(folder, &driver, options)?,
        None => Work::of_model(false, i64::MAX, &driver, options)?,
    };
    let gate = &driver.context.gate;
    gate.offer_bound(work.bound, Source::named("split"));
    let mut cut = Cut { parts: Vec::new(), head_starts: Vec::new() };
    let mut unattained = work.remainder.unattained;
    if gate.score() < work.bound {
        let head_start = |name: &str| earlier.as_ref()?.head_start(name);
        let memory = driver.memory_for_a_worker(false);
        let search =
            PartialSearch::new(&driver.context, work.model, &work.remainder, Purpose::Survey, memory, &head_start)
                .map_err(too_large)?;
        driver.run(&search, Vec::new(), || ())?;
        if gate.score() < work.bound {
            cut = search.cut(&driver.context, parts);
        }
        unattained = search.remainder(&driver.context).unattained;
    }

    let best = driver.best();
    let [rules, transport] = options.rules.names().map(str::to_owned);
    let round = earlier.as_ref().map_or(1, |folder| folder.manifest.round + 1);
    let manifest = Sealed::new(Manifest {
        checksum: instance.checksum(),
        rules,
        transport,
        model: work.model,
        numbering: work.model.numbering(&driver.context),
        round,
        bound: work.bound,
        plan: Steps::of(instance, &best.plan),
        unattained,
        seconds: work.seconds + driver.processor_seconds(),
        parts: named(round, std::mem::take(&mut cut.parts)),
    });
    replace_manifest(path, &manifest, earlier.as_ref())?;
    let folder = Folder::open(path, instance, options.rules)?;
    write_parts(&folder, &manifest, cut)?;
    folder.kept_plan().keep_better(&best)?;
    remove_earlier_rounds(path, round);
    let status = Tally::new(&folder)?.status;
    if status.parts > 1 && (status.bound - status.score).real() > driver.context.reduced.mean_gain() / 2.0 {
        log::info!("the plan may lack a final, so the parts may be far from equal; a longer split would help");
    }
    Ok(status)
}

/// What is to be cut.
struct Work {
    model: Model,
    remainder: Remainder,
    bound: i64,
    /// Spent before this split.
    seconds: f64,
}

impl Work {
    /// All of a model, after the portfolio has had its turn. `bound` is one that is known already.
    fn of_model(has_scan: bool, bound: i64, driver: &Driver, options: &Options) -> Result<Self, Error> {
        let solving = Options {
            time_limit: (driver.deadline - driver.began).mul_f64(PLAN_SHARE),
            began: Some(driver.began),
            warm_start: Some(driver.best().plan),
            engine: Engine::Auto,
            only: Vec::new(),
            gap: 0,
            ..options.clone()
        };
        let solution = solve(&driver.context.reduced.instance, &solving)?;
        log::info!("the portfolio has reached the score {} and the bound {}", solution.score, solution.bound);
        let model = Model { has_scan, first_score: solution.score };
        let bound = bound.min(solution.bound);
        driver.offer(Played { plan: solution.plan, score: solution.score });
        // The tree starts from no other engine's bound.
        let own_bound = driver.context.reduced.earliest_delivery_bound();
        Ok(Self { model, remainder: Remainder::everything(&driver.context, model, own_bound), bound, seconds: 0.0 })
    }

    fn left_in(folder: &Folder, driver: &Driver, options: &Options) -> Result<Self, Error> {
        folder.check_numbering(&driver.context)?;
        let Tally { status, remainder } = Tally::new(folder)?;
        let seconds = status.processor_time.as_secs_f64();
        driver.offer(Played { plan: status.plan, score: status.score });
        if status.needs_split {
            log::info!(
                "no row order attains the any-source optimum; the parts are now searched under the first-line scan"
            );
            return Ok(Self { seconds, ..Self::of_model(true, status.bound, driver, options)? });
        }
        Ok(Self { model: folder.manifest.model, remainder, bound: status.bound, seconds })
    }
}

fn start_name(round: usize, number: impl std::fmt::Display) -> String {
    format!("{round}-{number}")
}

/// Names of equal length, so that a shell lists them in order.
fn named(round: usize, remainders: Vec<Remainder>) -> Vec<Part> {
    let digits = remainders.len().to_string().len();
    let mut parts = Vec::new();
    for (mut remainder, number) in remainders.into_iter().zip(1..) {
        for piece in &mut remainder.pieces {
            piece.head_start = piece.head_start.as_ref().map(|number| start_name(round, number));
        }
        parts.push(Part { name: format!("{round}-{number:0digits$}"), remainder });
    }
    parts
}

/// This one step makes the new parts count instead of the old.
fn replace_manifest(folder: &Path, manifest: &Sealed<Manifest>, earlier: Option<&Folder>) -> Result<(), Error> {
    let path = folder.join(MANIFEST);
    files::update(&path, || {
        let present = path.exists().then(|| Sealed::<Manifest>::read(&path)).transpose()?;
        if present.map(|present| present.digest) != earlier.map(|earlier| earlier.digest.clone()) {
            return Err(Error::input("another split of this job has ended first").in_file(folder.display()));
        }
        Ok(Some(Cow::Owned(manifest.text())))
    })
}

fn write_parts(folder: &Folder, manifest: &Sealed<Manifest>, cut: Cut) -> Result<(), Error> {
    for (number, head_start) in cut.head_starts.into_iter().enumerate() {
        let name = start_name(manifest.content.round, number);
        let path = folder.file(&name, "start");
        files::replace(&path, &Sealed::new(Start { job: manifest.digest.clone(), name, head_start }).text())?;
    }
    for part in &manifest.content.parts {
        let ticket = Ticket { job: manifest.digest.clone(), part: part.name.clone() };
        files::replace(&folder.file(&part.name, "part"), &Sealed::new(ticket).text())?;
    }
    Ok(())
}

/// A file that stays is refused or ignored, so a failure here does no harm.
fn remove_earlier_rounds(folder: &Path, round: usize) {
    for entry in folder.read_dir().into_iter().flatten().flatten() {
        if round_of(&entry.file_name().to_string_lossy()).is_some_and(|own| own < round) {
            _ = std::fs::remove_file(entry.path());
        }
    }
}

/// `None` unless a split or a part has given the file its name.
fn round_of(file_name: &str) -> Option<usize> {
    let (name, extension) = file_name.split_once('.')?;
    let (round, number) = name.split_once('-')?;
    if number.parse::<usize>().is_err() || !["part", "result", "start"].contains(&extension) {
        return None;
    }
    round.parse().ok()
}
