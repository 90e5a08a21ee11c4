//! `toliman bench`

mod certificates;
mod child;
mod job;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use clap::{Args, value_parser};

use self::job::Job;
use super::common::{BudgetFlags, EngineFlags};
use super::console::{LiveLine, report_failure};
use super::context::Context;
use super::output::{OutputFile, print};
use super::signals;
use crate::files::{create_shared_folder, is_same_file, unwritable};
use crate::problem::Error;
use crate::report::{Provenance, VERSION};
use crate::study::{
    Entries, Entry, Finding, Heuristic, PlanStatus, Run, Scope, Shelf, Store, Study, Style, performance_profile,
};

/// How often the table is saved, if it has changed, while no instance finishes.
const TICK: Duration = Duration::from_millis(50);

const EXAMPLES: &str = "\
Examples:
  toliman bench inputs --time-limit 1 --csv results.csv
  toliman bench inputs --time-limit 60 --csv results.csv --retry --save-plans best
  toliman bench instances --plans tabu --plans genetic --csv results.csv --profile profile.svg

Run the same command again to resume: instances with a result in the CSV file are not solved twice.
Several runs may share one CSV file.";

/// Solve a set of instances, and compare your heuristics' plans with the bounds
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("time_limit", |flag| flag.help("Wall-clock limit for each instance; may be 0 or fractional")))]
#[command(mut_arg("memory_limit", |flag| flag.help("Memory for each instance, in megabytes or with a unit, as in 4G [default: 2000, or what ulimit and the control group allow]")))]
pub struct Arguments {
    /// Instance files, or folders of them
    #[arg(required = true, value_name = "FOLDER_OR_FILE")]
    sources: Vec<PathBuf>,
    #[command(flatten)]
    budget: BudgetFlags,
    #[command(flatten)]
    engines: EngineFlags,
    /// Save each row here as it finishes, and resume from the rows already here; - is standard output
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Solve the unproved rows again from their best plans, keeping the best score and bound
    #[arg(long)]
    retry: bool,
    /// A heuristic's folder, with its plan for each instance as NAME.plan, .out, .sol or .txt; may be repeated
    #[arg(long, value_name = "FOLDER")]
    plans: Vec<PathBuf>,
    /// Keep each instance's best plan in this folder
    #[arg(long, value_name = "FOLDER")]
    save_plans: Option<PathBuf>,
    /// Keep a certificate for each instance in this folder, which takes the time limit once more
    #[arg(long, value_name = "FOLDER")]
    certificates: Option<PathBuf>,
    /// Draw the heuristics' performance profile
    #[arg(long, value_name = "FILE.svg", requires = "plans")]
    profile: Option<PathBuf>,
    /// How the tables are printed
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
    /// Print one JSON object instead of the tables
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// How many instances to solve at once, each with its own threads and memory limit
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u16).range(1..=1024))]
    jobs: u16,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<i32, Error> {
    let entries = Entries::collect(&arguments.sources)?;
    let outputs = Outputs::open(arguments, &entries.all)?;
    let table = outputs.table.as_ref().filter(|file| file.is_replaceable()).map(OutputFile::given);
    let heuristics = Heuristic::all(&arguments.plans, &entries, context.rules, table)?;
    let mut options = arguments.budget.options(context.rules, arguments.jobs.into());
    arguments.engines.apply(&mut options);
    options.cancellation = signals::listen();
    let scope = Scope { accepts_tolerances: options.runs_milp(), files: entries.files };
    let store = Store::open(table, scope, options.cancellation.clone())?;
    if let Some(error) = store.read_only().filter(|_| arguments.retry) {
        return Err(error.clone());
    }
    let shelf = Shelf::open(table, store.read_only().is_none())?;
    let provenance = Provenance::new(&options, None);
    let job = Job {
        arguments,
        context,
        options: &options,
        heuristics: &heuristics,
        store: &store,
        shelf: &shelf,
        run: describe(&provenance),
        kept_open: 0.into(),
        exit_code: check_heuristics(&heuristics, &store).into(),
    };
    let findings = work_through(&entries.all, &job);
    let saved = store.save();
    let rows = findings.iter().map(|finding| store.preview(finding).row).collect();
    let names: Vec<String> = heuristics.iter().map(|heuristic| store.name_of(heuristic)).collect();
    let study = Study::new(rows, &names);
    let code = conclude(&job, &study, entries.all.len(), saved);
    let is_complete = study.rows.len() == entries.all.len();
    let report = if arguments.json { study.json(&provenance, is_complete) } else { study.render(arguments.format) };
    outputs.write(&report, &study, &store).map(|()| code)
}

struct Outputs {
    table: Option<OutputFile>,
    profile: Option<OutputFile>,
}

impl Outputs {
    fn open(arguments: &Arguments, entries: &[Entry]) -> Result<Self, Error> {
        let instances = || entries.iter().map(|entry| ("an instance", entry.path.as_path()));
        let table = arguments.csv.as_ref().map(|path| OutputFile::unprobed(path, instances())).transpose()?;
        let protected = instances().chain(arguments.csv.as_deref().map(|path| ("the table", path)));
        let profile = arguments.profile.as_ref().map(|path| OutputFile::for_chart(path, protected)).transpose()?;
        let outputs = Self { table, profile };
        if outputs.on_standard_output() + usize::from(arguments.json) > 1 {
            return Err(Error::input("only one of --csv, --profile and --json can go to standard output"));
        }
        if let Some(saved) = &arguments.save_plans
            && arguments.plans.iter().any(|given| is_same_file(saved, given))
        {
            let cause = "this folder holds a heuristic's plans, which --save-plans would replace";
            return Err(Error::input(cause).in_file(saved.display()));
        }
        for folder in [&arguments.save_plans, &arguments.certificates].into_iter().flatten() {
            create_shared_folder(folder).map_err(|cause| unwritable(folder, &cause))?;
        }
        Ok(outputs)
    }

    fn on_standard_output(&self) -> usize {
        [&self.table, &self.profile].into_iter().flatten().filter(|file| file.is_standard_output()).count()
    }

    fn write(&self, report: &str, study: &Study, store: &Store) -> Result<(), Error> {
        if self.on_standard_output() > 0 {
            report.lines().for_each(|row| log::info!("{row}"));
        } else {
            print(report)?;
        }
        // A pipe or a device gets the table once, at the end.
        if let Some(stream) = self.table.as_ref().filter(|file| !file.is_replaceable()) {
            stream.write(&store.text()?)?;
        }
        self.profile.iter().try_for_each(|file| file.write(&performance_profile(&study.standings)))
    }
}

/// Says what is doubtful before any time is spent, and returns the exit code so far.
fn check_heuristics(heuristics: &[Heuristic], store: &Store) -> i32 {
    let mut code = 0;
    for heuristic in heuristics {
        let folder = heuristic.folder.display();
        if !heuristic.has_plans() {
            let cause = "it holds no plan for any of these instances; name each NAME.plan, .out, .sol or .txt";
            code = report_failure(&Error::input(cause).in_file(&folder));
        }
        if store.takes_old_columns(heuristic) {
            log::warn!("the table does not say where the plans of {} were; {folder} takes its columns", heuristic.name);
        }
    }
    code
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

/// What finds the rows that were reached, in the order of the entries. This thread reports and saves.
fn work_through(entries: &[Entry], job: &Job) -> Vec<Finding> {
    let live = LiveLine::new("[{bar:30}] {pos}/{len} instances, {elapsed}", entries.len() as u64);
    live.iter().for_each(|LiveLine(bar)| bar.enable_steady_tick(Duration::from_millis(200)));
    let next = AtomicUsize::new(0);
    let (sender, finished) = mpsc::channel();
    let mut findings = Vec::new();
    std::thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, job.arguments.jobs.into()) {
            scope.spawn(|| take_entries(entries, &next, job, sender));
        }
        let mut has_failed = false;
        loop {
            match finished.recv_timeout(TICK) {
                Ok((index, finding)) => {
                    let row = job.store.preview(&finding).row;
                    findings.push((index, finding));
                    match &live {
                        Some(LiveLine(bar)) => bar.inc(1),
                        None => log::info!("[{}/{}] {}: {}", findings.len(), entries.len(), row.instance, row.status()),
                    }
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
            if job.store.is_save_due()
                && let Err(error) = job.store.save()
                && !has_failed
            {
                log::warn!("{error}; saving is tried again");
                has_failed = true;
            }
        }
    });
    findings.sort_by_key(|&(index, _)| index);
    findings.into_iter().map(|(_, finding)| finding).collect()
}

fn take_entries(entries: &[Entry], next: &AtomicUsize, job: &Job, sender: mpsc::Sender<(usize, Finding)>) {
    loop {
        let index = next.fetch_add(1, SeqCst);
        let Some(finding) = entries.get(index).and_then(|entry| job.run(entry)) else { return };
        _ = sender.send((index, finding));
    }
}

/// Says what was left undone, and returns the exit code.
fn conclude(job: &Job, study: &Study, entries: usize, saved: Result<(), Error>) -> i32 {
    let mut code = job.exit_code.load(SeqCst);
    if let kept @ 1.. = job.kept_open.load(SeqCst) {
        log::warn!(
            "{kept} unproved rows come from a run with other settings, and were kept; add --retry to solve them again"
        );
    }
    // Another run's claim to a plan may show only when the two meet in the table.
    for row in &study.rows {
        if row.plans.iter().take(job.heuristics.len()).any(|plan| plan.status == PlanStatus::Contested) {
            code = report_failure(&Error::input(&row.error));
        }
    }
    if let Some(error) = job.store.read_only().filter(|_| job.store.has_unsaved()) {
        log::warn!("{error}; what this run adds to it is only shown");
    }
    if let Err(error) = saved {
        code = report_failure(&error);
        code = signals::exit_code().unwrap_or(code);
    }
    if study.rows.len() < entries {
        let advice = if job.arguments.csv.is_some() {
            "run the same command to resume"
        } else {
            "with --csv, a run can be resumed"
        };
        log::warn!("stopped after {} of {entries} instances; {advice}", study.rows.len());
        return signals::exit_code().unwrap_or(130);
    }
    if study.rows.iter().any(|row| row.outcome.is_none()) { 2 } else { code }
}
