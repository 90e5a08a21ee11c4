//! Running a study: solving a set of instances, and measuring the heuristics against the bounds.

mod agenda;
mod certificates;
mod child;
mod command;
mod contenders;
mod entrant;
mod heuristic;
mod hosted;
mod judge;
mod options;
mod runner;
mod runs;
mod supervisor;
mod task;
mod trial;
mod version;
mod work;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use self::contenders::{report_on_runs, spellings};
use self::entrant::Entrant;
use self::work::{Done, Work};
use super::results::{
    Entries, Entry, Finding, KnownBounds, PlanFolder, PlanStatus, Records, Row, Run, Scope, Shelf, Store,
};
use super::views::Study;
use crate::problem::Error;
use crate::report::{Provenance, VERSION};
use crate::system::files::{create_shared_folder, is_same_file, unwritable};
use crate::system::lock::Lock;
use crate::system::machine;
pub use heuristic::Heuristic;
pub use hosted::Host;
pub use options::{BenchObserver, BenchOptions};
pub use runner::Runner;
pub use trial::Trial;

/// How often the table is saved, if it has changed, while no instance finishes.
const TICK: Duration = Duration::from_millis(50);
/// Each takes columns of the table.
const MOST_SEEDS: u32 = 1_000;

/// The files given, and the instances in the folders given, as [`bench`] takes them.
///
/// # Errors
/// If a folder cannot be read, or holds no instance.
pub fn instance_files(sources: &[impl AsRef<Path>]) -> Result<Vec<PathBuf>, Error> {
    Ok(Entries::collect(sources)?.all.into_iter().map(|entry| entry.path).collect())
}

/// Solves the instances in these files and folders, runs the heuristics, and compares their plans with the bounds.
///
/// # Errors
/// If the study cannot begin. What goes wrong with one instance or plan is logged, and listed in [`Study::errors`].
pub fn bench(sources: &[impl AsRef<Path>], options: &BenchOptions) -> Result<Study, Error> {
    bench_observed(sources, options, &())
}

/// Like [`bench`], with an observer.
///
/// # Errors
/// As for [`bench`].
pub fn bench_observed(
    sources: &[impl AsRef<Path>],
    options: &BenchOptions,
    observer: &dyn BenchObserver,
) -> Result<Study, Error> {
    let solving = &options.solving;
    solving.check_engine_names()?;
    solving.wishes()?;
    if !(1..=MOST_SEEDS).contains(&options.seeds) {
        return Err(Error::input(format!("seeds: expected 1 to {MOST_SEEDS}, not {}", options.seeds)));
    }
    let core_sets = options.core_sets()?;
    let entries = Entries::collect(sources)?;
    let known_bounds = options.known_bounds.as_ref().map(|path| KnownBounds::read(path, &entries.all)).transpose()?;
    let table = options.csv.as_deref();
    let folders = PlanFolder::all(&options.plans, &entries, solving.rules, table)?;
    make_folders(options, &folders)?;
    let scope = Scope {
        accepts_tolerances: solving.trusts_highs(),
        files: entries.files,
        spellings: spellings(&folders, options),
    };
    let store = Store::open(table, scope, solving.cancellation.clone())?;
    if let Some(error) = store.read_only().filter(|_| options.retry) {
        return Err(error.clone());
    }
    let shelf = Shelf::open(table, store.read_only().is_none())?;
    let provenance = Provenance::new(solving, None);
    let entrants: Vec<Entrant> = options.heuristics.iter().map(|heuristic| Entrant::new(heuristic, options)).collect();
    let work = Work {
        options,
        observer,
        folders: &folders,
        entrants: &entrants,
        known_bounds: known_bounds.unwrap_or_default(),
        store: &store,
        records: Records::new(table, &shelf),
        shelf: &shelf,
        run: describe(&provenance),
        kept_open: 0.into(),
        runs_at_once: (options.jobs / entries.all.len().max(1)).max(1),
        free_cores: Lock::new(core_sets),
        machine: machine::description(),
        unusable: Lock::default(),
        errors: Lock::default(),
    };
    work.check_contenders()?;
    let done = work_through(&entries.all, &work);
    let saved = store.save();
    let (mut rows, findings): (Vec<Row>, Vec<Finding>) = done.into_iter().map(|done| row_of(done, &store)).unzip();
    report_what_is_left(&work, &rows, &saved);
    let mut contenders = work.contenders();
    if contenders.is_empty() {
        contenders = work.saved_contenders(&mut rows);
    }
    report_on_runs(&contenders, &rows);
    // A shared table can be long, so it is not written out once more beside its file.
    let csv = if table.is_none() { Some(store.text()?) } else { None };
    let mut study = Study::new(rows, &findings, contenders, provenance, csv);
    study.is_complete = study.rows.len() == entries.all.len();
    study.is_saved = saved.is_ok();
    study.errors = work.errors.lock().clone();
    Ok(study)
}

/// The row with this study's own runs, even where the table keeps others.
fn row_of(Done { finding, runs }: Done, store: &Store) -> (Row, Finding) {
    let mut row = store.preview(&finding).row;
    row.enter_runs(runs);
    row.measure_plans(finding.empty_score);
    (row, finding)
}

fn make_folders(options: &BenchOptions, given: &[PlanFolder]) -> Result<(), Error> {
    if let Some(saved) = &options.save_plans
        && given.iter().any(|given| is_same_file(saved, &given.path))
    {
        let cause = "this folder holds a heuristic's plans, which --save-plans would replace";
        return Err(Error::input(cause).in_file(saved.display()));
    }
    for folder in [&options.save_plans, &options.certificates].into_iter().flatten() {
        create_shared_folder(folder).map_err(|cause| unwritable(folder, &cause))?;
    }
    Ok(())
}

fn describe(Provenance { options, .. }: &Provenance) -> Run {
    Run {
        version: VERSION.to_owned(),
        engine: options.engine.clone(),
        seed: options.seed.to_string(),
        threads: options.threads.to_string(),
        time_limit: options.time_limit.to_string(),
        memory_limit: options.memory_limit.to_string(),
    }
}

/// The instances that were reached, in the order of the entries. This thread reports and saves.
fn work_through(entries: &[Entry], work: &Work) -> Vec<Done> {
    let next = AtomicUsize::new(0);
    let (sender, finished) = mpsc::channel::<(usize, Done)>();
    let mut all_done = Vec::new();
    std::thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, work.options.jobs.max(1)) {
            scope.spawn(|| take_entries(entries, &next, work, sender));
        }
        let mut has_failed = false;
        loop {
            match finished.recv_timeout(TICK) {
                Ok((index, done)) => {
                    let row = work.store.preview(&done.finding).row;
                    all_done.push((index, done));
                    work.observer.on_row(&row, all_done.len());
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
            if work.store.is_save_due()
                && let Err(error) = work.store.save()
                && !has_failed
            {
                log::warn!("{error}; saving is tried again");
                has_failed = true;
            }
        }
    });
    all_done.sort_by_key(|&(index, _)| index);
    all_done.into_iter().map(|(_, done)| done).collect()
}

fn take_entries(entries: &[Entry], next: &AtomicUsize, work: &Work, sender: mpsc::Sender<(usize, Done)>) {
    loop {
        let index = next.fetch_add(1, SeqCst);
        let Some(done) = entries.get(index).and_then(|entry| work.run(entry)) else { return };
        _ = sender.send((index, done));
    }
}

fn report_what_is_left(work: &Work, rows: &[Row], saved: &Result<(), Error>) {
    let kept = work.kept_open.load(SeqCst);
    if kept > 0 && work.options.compares_settings {
        log::warn!(
            "{kept} unproved rows come from a run with other settings, and were kept; add --retry to solve them again"
        );
    }
    for entrant in work.entrants {
        entrant.report_unversioned_runs();
    }
    // Another run's claim to a plan may show only when the two meet in the table.
    for row in rows {
        if row.plans.iter().take(work.folders.len()).any(|plan| plan.status == PlanStatus::Contested) {
            work.note_error(Error::input(&row.error));
        }
    }
    if let Some(error) = work.store.read_only().filter(|_| work.store.has_unsaved()) {
        log::warn!("{error}; what this run adds to it is only shown");
    }
    if let Err(error) = saved {
        work.note_error(error.clone());
    }
}
