//! `toliman bench`

mod child;
mod entries;
mod job;
mod store;
mod subject;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc;

use clap::{Args, value_parser};

use self::entries::{Entry, Heuristic};
use self::job::Job;
use self::store::{Store, folder_failure};
use super::common::{BudgetFlags, EngineFlags};
use super::console::LiveLine;
use super::context::Context;
use super::output::{OutputFile, print};
use super::signals;
use crate::problem::Error;
use crate::report::{Provenance, VERSION};
use crate::solve::Options;
use crate::study::{PlanStatus, Row, Run, Study, Style, performance_profile};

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
#[command(mut_arg("memory_limit", |flag| flag.help("Memory for each instance, in megabytes or with a unit, as in 4G")))]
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
    let (entries, heuristics) = (entries::collect(&arguments.sources)?, Heuristic::all(&arguments.plans)?);
    let (store, profile) = open_outputs(arguments, &entries)?;
    let options =
        Options { cancellation: signals::listen(), ..arguments.engines.apply(arguments.budget.options(context.rules)) };
    let provenance = Provenance::new(&options, None);
    let (run, kept_open, has_refuted_bound) = (describe(&provenance), 0.into(), false.into());
    let job = Job {
        arguments,
        context,
        options: &options,
        heuristics: &heuristics,
        store: &store,
        run,
        kept_open,
        has_refuted_bound,
    };
    let names: Vec<String> = heuristics.iter().map(|heuristic| heuristic.name.clone()).collect();
    let study = Study::new(work_through(&entries, &job), &names);
    let (code, is_complete) = (conclude(&job, &study, entries.len()), study.rows.len() == entries.len());
    let report = if arguments.json { study.json(&provenance, is_complete) } else { study.render(arguments.format) };
    if store.is_on_standard_output() || profile.as_ref().is_some_and(OutputFile::is_standard_output) {
        report.lines().for_each(|row| log::info!("{row}"));
    } else {
        print(&report)?;
    }
    profile.iter().try_for_each(|file| file.write(&performance_profile(&study.standings)))?;
    store.close().map(|()| code)
}

fn open_outputs(arguments: &Arguments, entries: &[Entry]) -> Result<(Store, Option<OutputFile>), Error> {
    let instances = || entries.iter().map(|entry| ("an instance", entry.path.as_path()));
    let table = arguments.csv.as_ref().map(|path| OutputFile::new(path, instances())).transpose()?;
    let protected = instances().chain(arguments.csv.as_deref().map(|path| ("the table", path)));
    let profile = arguments.profile.as_ref().map(|path| OutputFile::for_chart(path, protected)).transpose()?;
    if [&table, &profile].into_iter().flatten().filter(|file| file.is_standard_output()).count()
        + usize::from(arguments.json)
        > 1
    {
        return Err(Error::input("only one of --csv, --profile and --json can go to standard output"));
    }
    if let Some(folder) = arguments
        .save_plans
        .as_ref()
        .filter(|saved| arguments.plans.iter().any(|given| crate::files::is_same_file(saved, given)))
    {
        return Err(Error::input("this folder holds a heuristic's plans, which --save-plans would replace")
            .in_file(folder.display()));
    }
    for folder in [&arguments.save_plans, &arguments.certificates].into_iter().flatten() {
        std::fs::create_dir_all(folder).map_err(folder_failure(folder))?;
    }
    Ok((Store::open(table)?, profile))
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

/// The rows that were reached, in the order of the entries.
fn work_through(entries: &[Entry], job: &Job) -> Vec<Row> {
    let live = LiveLine::new("[{bar:30}] {pos}/{len} instances, {elapsed}", entries.len() as u64);
    live.iter().for_each(|LiveLine(bar)| bar.enable_steady_tick(std::time::Duration::from_millis(200)));
    let (next, (sender, finished), mut rows) = (&AtomicUsize::new(0), mpsc::channel(), vec![None; entries.len()]);
    std::thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, job.arguments.jobs.into()) {
            let pending = std::iter::repeat_with(|| next.fetch_add(1, SeqCst));
            scope.spawn(move || {
                pending.map_while(|index| sender.send((index, job.run(entries.get(index)?)?)).ok()).count()
            });
        }
        for ((index, row), count) in finished.into_iter().zip(1..) {
            match &live {
                Some(LiveLine(bar)) => bar.inc(1),
                None => log::info!("[{count}/{}] {}: {}", entries.len(), row.instance, row.status()),
            }
            rows[index] = Some(row);
        }
    });
    rows.into_iter().flatten().collect()
}

/// Says what was left undone, and returns the exit code.
fn conclude(job: &Job, study: &Study, entries: usize) -> i32 {
    if let kept @ 1.. = job.kept_open.load(SeqCst) {
        log::warn!(
            "{kept} unproved rows come from a run with other settings, and were kept; add --retry to solve them again"
        );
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
    let has_plan = |status| {
        study.rows.iter().flat_map(|row| row.plans.iter().take(job.heuristics.len())).any(|plan| plan.status == status)
    };
    match has_plan(PlanStatus::Unreadable) || study.rows.iter().any(|row| row.outcome.is_none()) {
        true => 2,
        false => (has_plan(PlanStatus::Invalid) || job.has_refuted_bound.load(SeqCst)).into(),
    }
}
