//! `toliman bench`

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{ArgGroup, Args, value_parser};

use super::common::{BudgetFlags, EngineFlags, parse_seconds};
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
#[command(group = ArgGroup::new("heuristics").args(["plans", "run"]).multiple(true))]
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
    /// Solve the unproved rows again from their best plans, keeping the best score and bound, and repeat the failed runs
    #[arg(long)]
    retry: bool,
    /// A heuristic's folder, with its plan for each instance as NAME.plan, .out, .sol or .txt; may be repeated. For several seeds, give it numbered subfolders, or write {seed} in its path
    #[arg(long, value_name = "FOLDER")]
    plans: Vec<PathBuf>,
    /// Run this heuristic on each instance; may be repeated. {instance}, {seed} and {plan} are replaced in the command's words. Without {instance} it gets the instance as standard input, and without {plan} it prints the plan
    #[arg(long, value_name = "NAME=COMMAND")]
    run: Vec<Heuristic>,
    /// Run each heuristic with the seeds from 1 to N
    #[arg(long, value_name = "N", default_value_t = BenchOptions::default().seeds, requires = "run")]
    seeds: u32,
    /// End a run after this long, and record it as timed out [default: 600]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true, requires = "run")]
    run_limit: Option<Duration>,
    /// Keep each instance's best plan in this folder
    #[arg(long, value_name = "FOLDER")]
    save_plans: Option<PathBuf>,
    /// Keep a certificate for each instance in this folder, which takes the time limit once more
    #[arg(long, value_name = "FOLDER")]
    certificates: Option<PathBuf>,
    /// Draw the heuristics' performance profile
    #[arg(long, value_name = "FILE.svg", requires = "heuristics")]
    profile: Option<PathBuf>,
    /// Write one web page with sortable tables, the profile, and quality against time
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

pub fn run(arguments: &Arguments, context: Context, runner: Runner) -> Result<i32, Error> {
    let files = instance_files(&arguments.sources)?;
    let outputs = Outputs::open(arguments, &files)?;
    let mut options = BenchOptions {
        solving: arguments.budget.options(context.rules, arguments.jobs.into()),
        csv: outputs.table.as_ref().filter(|file| file.is_replaceable()).map(|file| file.given().to_owned()),
        retry: arguments.retry,
        compares_settings: arguments.budget.is_given() || arguments.engines.is_given(),
        plans: arguments.plans.clone(),
        heuristics: arguments.run.clone(),
        seeds: arguments.seeds,
        run_limit: arguments.run_limit.unwrap_or(BenchOptions::default().run_limit),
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
}

impl Outputs {
    fn open(arguments: &Arguments, files: &[PathBuf]) -> Result<Self, Error> {
        let instances = || files.iter().map(|path| ("an instance", path.as_path()));
        let table = arguments.csv.as_ref().map(|path| OutputFile::unprobed(path, instances())).transpose()?;
        let protected: Vec<_> = instances().chain(arguments.csv.as_deref().map(|path| ("the table", path))).collect();
        let drawings = Drawings::open(arguments.profile.as_deref(), arguments.report.as_deref(), &protected)?;
        let outputs = Self { table, drawings };
        if outputs.on_standard_output() + usize::from(arguments.json) > 1 {
            return Err(Error::input("only one of --csv, --profile, --report and --json can go to standard output"));
        }
        Ok(outputs)
    }

    fn on_standard_output(&self) -> usize {
        usize::from(self.table.as_ref().is_some_and(OutputFile::is_standard_output))
            + self.drawings.on_standard_output()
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
        self.drawings.write(|| Ok(study.profile()), || Ok(study.html()))
    }
}
