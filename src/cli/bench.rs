//! `toliman bench`

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, value_parser};

use super::common::{BudgetFlags, EngineFlags, parse_memory, parse_seconds};
use super::console::{LiveLine, exit_code_of};
use super::context::Context;
use super::drawings::Drawings;
use super::output::{OutputFile, print};
use super::signals::{self, INTERRUPTED};
use crate::{
    BenchObserver, BenchOptions, Error, Heuristic, Instance, Row, Runner, Study, Style, bench_observed, instance_files,
};

const EXAMPLES: &str = "\
Examples:
  toliman bench inputs --time-limit 1 --csv results.csv
  toliman bench inputs --time-limit 60 --csv results.csv --retry --save-plans best
  toliman bench instances --plans tabu --plans genetic --csv results.csv --profile profile.svg
  toliman bench instances --run 'tabu=./tabu {instance} {seed}' --seeds 5 --csv results.csv --report study.html

Run the same command again to resume: no instance in the CSV file is solved twice, and no run is repeated.
Several runs may share one CSV file.";

/// Solve a set of instances, and compare your heuristics with the bounds
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("time_limit", |flag| flag.help("Wall-clock limit for solving each instance; may be 0 or fractional [default: 60]")))]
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
    /// Solve the unproved rows again from their best plans, keeping the best score and bound. Saved runs stay as they are
    #[arg(long)]
    retry: bool,
    /// A heuristic's folder, with its plan for each instance as NAME.plan, .out, .sol or .txt; may be repeated. For several seeds, give it numbered subfolders, or write {seed} in its path
    #[arg(long, value_name = "FOLDER")]
    plans: Vec<PathBuf>,
    #[command(flatten)]
    runs: RunFlags,
    /// Import bounds from a CSV file with the columns instance and bound. Heuristics are measured against those that are lower than toliman's, which are marked as unchecked
    #[arg(long, value_name = "FILE")]
    known_bounds: Option<PathBuf>,
    /// Keep each instance's best plan in this folder
    #[arg(long, value_name = "FOLDER")]
    save_plans: Option<PathBuf>,
    /// Keep a certificate for each instance in this folder, which takes the time limit once more
    #[arg(long, value_name = "FOLDER")]
    certificates: Option<PathBuf>,
    /// Draw the share of each heuristic's runs that end within each gap
    #[arg(long, value_name = "FILE.svg")]
    profile: Option<PathBuf>,
    /// Draw each heuristic's mean gap over time
    #[arg(long, value_name = "FILE.svg")]
    convergence: Option<PathBuf>,
    /// Write a table with one row for each run
    #[arg(long, value_name = "FILE.csv")]
    runs_csv: Option<PathBuf>,
    /// Write one web page with sortable tables and all plots
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// How the tables are printed
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
    /// Print one JSON object instead of the tables
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// How many instances to solve, or runs to make, at once; each instance has its own threads and memory limit
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u16).range(1..=1024))]
    jobs: u16,
}

#[derive(Args)]
struct RunFlags {
    /// Run this heuristic on each instance; may be repeated. {instance}, {seed}, {limit} and {plan} are replaced in the command's words. Without {instance} it gets the instance as standard input, and without {plan} it prints its plans, with a row --- after each
    #[arg(long, value_name = "NAME=COMMAND")]
    run: Vec<Heuristic>,
    /// Run each heuristic with the seeds from 1 to N
    #[arg(long, value_name = "N", default_value_t = BenchOptions::default().seeds, requires = "run")]
    seeds: u32,
    /// Send a run SIGTERM after this long. The best plan that it has handed in counts [default: 600]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true, requires = "run")]
    run_limit: Option<Duration>,
    /// Send SIGKILL this long after SIGTERM [default: 2]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true, requires = "run")]
    grace: Option<Duration>,
    /// End a run whose processes together hold more memory, in megabytes or with a unit, as in 4G
    #[arg(long, value_name = "SIZE", value_parser = parse_memory, requires = "run")]
    run_memory: Option<u64>,
    /// Hold each run to N cores of its own
    #[arg(long, value_name = "N", requires = "run")]
    run_cores: Option<usize>,
    /// Make the runs without a valid plan again. The tables show how many were repeated
    #[arg(long, requires = "run")]
    repeat_failed: bool,
}

pub fn run(arguments: &Arguments, context: Context, runner: Runner) -> Result<i32, Error> {
    let files = instance_files(&arguments.sources)?;
    let outputs = Outputs::open(arguments, &files)?;
    let runs = &arguments.runs;
    let defaults = BenchOptions::default();
    let mut options = BenchOptions {
        solving: arguments.budget.options(context.rules, arguments.jobs.into()),
        csv: outputs.table.as_ref().filter(|file| file.is_replaceable()).map(|file| file.given().to_owned()),
        retry: arguments.retry,
        compares_settings: arguments.budget.is_given() || arguments.engines.is_given(),
        plans: arguments.plans.clone(),
        heuristics: runs.run.clone(),
        seeds: runs.seeds,
        run_limit: runs.run_limit.unwrap_or(defaults.run_limit),
        grace: runs.grace.unwrap_or(defaults.grace),
        run_memory: runs.run_memory,
        run_cores: runs.run_cores,
        repeat_failed: runs.repeat_failed,
        known_bounds: arguments.known_bounds.clone(),
        save_plans: arguments.save_plans.clone(),
        certificates: arguments.certificates.clone(),
        jobs: arguments.jobs.into(),
        runner,
    };
    arguments.engines.apply(&mut options.solving);
    options.solving.cancellation = signals::listen();
    let study = bench_observed(&files, &options, &Display::new(context, files.len()))?;
    if !study.is_complete {
        let advice =
            if arguments.csv.is_some() { "run the same command to resume" } else { "with --csv, a run can be resumed" };
        log::warn!("stopped after {} of {} instances; {advice}", study.rows.len(), files.len());
    }
    let report = if arguments.json { study.json() } else { study.render(arguments.format) };
    outputs.write(&report, &study)?;
    Ok(exit_code(&study))
}

fn exit_code(study: &Study) -> i32 {
    if !study.is_complete {
        return signals::exit_code().unwrap_or(INTERRUPTED);
    }
    if study.rows.iter().any(|row| row.score().is_none()) {
        return 2;
    }
    let by_signal = if study.is_saved { None } else { signals::exit_code() };
    by_signal.or(study.errors.iter().map(exit_code_of).max()).unwrap_or(0)
}

/// A bar on a terminal, else a row for each instance.
struct Display {
    context: Context,
    instances: usize,
    live: Option<LiveLine>,
}

impl Display {
    fn new(context: Context, instances: usize) -> Self {
        let live = LiveLine::new("[{bar:30}] {pos}/{len} instances, {elapsed}", instances as u64);
        if let Some(LiveLine(bar)) = &live {
            bar.enable_steady_tick(Duration::from_millis(200));
        }
        Self { context, instances, live }
    }
}

impl BenchObserver for Display {
    fn read_instance(&self, path: &Path) -> Result<Instance, Error> {
        self.context.read_instance(path)
    }

    fn on_row(&self, row: &Row, done: usize) {
        match &self.live {
            Some(LiveLine(bar)) => bar.inc(1),
            None => log::info!("[{done}/{}] {}: {}", self.instances, row.instance(), row.status()),
        }
    }
}

struct Outputs {
    table: Option<OutputFile>,
    drawings: Drawings,
    convergence: Option<OutputFile>,
    runs: Option<OutputFile>,
}

impl Outputs {
    fn open(arguments: &Arguments, files: &[PathBuf]) -> Result<Self, Error> {
        let has_heuristics = !arguments.plans.is_empty() || !arguments.runs.run.is_empty();
        let shows_heuristics =
            [&arguments.profile, &arguments.convergence, &arguments.runs_csv].iter().any(|path| path.is_some());
        if shows_heuristics && !has_heuristics && arguments.csv.is_none() {
            return Err(Error::input(
                "there is no heuristic to show; give --run or --plans, or a saved study with --csv",
            ));
        }
        let mut protected: Vec<_> = files.iter().map(|path| ("an instance", path.as_path())).collect();
        let table = arguments.csv.as_ref().map(|path| OutputFile::unprobed(path, protected.clone())).transpose()?;
        protected.extend(arguments.csv.as_deref().map(|path| ("the table", path)));
        protected.extend(arguments.known_bounds.as_deref().map(|path| ("the file of known bounds", path)));
        let runs = arguments.runs_csv.as_ref().map(|path| OutputFile::new(path, protected.clone())).transpose()?;
        protected.extend(arguments.runs_csv.as_deref().map(|path| ("the table of runs", path)));
        let convergence =
            arguments.convergence.as_ref().map(|path| OutputFile::for_chart(path, protected.clone())).transpose()?;
        protected.extend(arguments.convergence.as_deref().map(|path| ("the convergence plot", path)));
        let drawings = Drawings::open(arguments.profile.as_deref(), arguments.report.as_deref(), &protected)?;
        let outputs = Self { table, drawings, convergence, runs };
        if outputs.on_standard_output() + usize::from(arguments.json) > 1 {
            return Err(Error::input(
                "only one of the tables, the plots, --report and --json can go to standard output",
            ));
        }
        Ok(outputs)
    }

    fn on_standard_output(&self) -> usize {
        let files = [&self.table, &self.convergence, &self.runs].into_iter().flatten();
        files.filter(|file| file.is_standard_output()).count() + self.drawings.on_standard_output()
    }

    fn write(&self, report: &str, study: &Study) -> Result<(), Error> {
        if self.on_standard_output() > 0 {
            for row in report.lines() {
                log::info!("{row}");
            }
        } else {
            print(report)?;
        }
        // A pipe or a device gets the table once, at the end.
        if let Some(stream) = &self.table
            && let Some(text) = study.csv()
        {
            stream.write(text)?;
        }
        if let Some(file) = &self.runs {
            file.write(&study.runs_csv())?;
        }
        if let Some(file) = &self.convergence {
            file.write(&study.convergence())?;
        }
        self.drawings.write(|| Ok(study.profile()), || Ok(study.html()))
    }
}
