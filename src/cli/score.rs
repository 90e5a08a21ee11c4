//! `toliman score`

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use clap::Args;

use super::common::BudgetFlags;
use super::console::report_failure;
use super::context::Context;
use super::drawings::Drawings;
use super::monitor::Monitor;
use super::output::print;
use super::report::{Ceiling, Measure, Scored, deliveries_table, failure_json, ranking_table, scored_json};
use crate::{Error, Instance, Options, Page, gantt, play, solve_observed};

const EXAMPLES: &str = "\
Examples:
  toliman score inputs/example.txt inputs/example.plan --gantt example.svg
  toliman score inputs/example.txt first.plan second.plan --bound --time-limit 10
  toliman score inputs/example.txt mine.plan --against best.plan";

/// Play plans and show their scores; with --bound, also how far from optimal they are
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The plan files, or - for standard input
    #[arg(required = true, value_name = "PLAN")]
    plans: Vec<PathBuf>,
    /// Search for a bound, starting from the best plan given, and rank the plans against it
    #[arg(long)]
    bound: bool,
    /// Set each plan against this better one, final by final
    #[arg(long, value_name = "PLAN")]
    against: Option<PathBuf>,
    #[command(flatten, next_help_heading = "With --bound")]
    budget: BudgetFlags,
    /// Draw the best plan given as a Gantt chart in SVG; - is standard output
    #[arg(long, help_heading = None::<&str>, value_name = "FILE.svg")]
    gantt: Option<PathBuf>,
    /// Write one web page about the best plan given, with a chart that zooms and what each final earns or loses
    #[arg(long, help_heading = None::<&str>, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Print one JSON object for each plan, a row each
    #[arg(long, help_heading = None::<&str>)]
    json: bool,
}

type Outcome = Result<Scored, Error>;

/// A bad plan is reported and sets the exit code, but does not keep the others from being scored.
pub fn run(arguments: &Arguments, context: Context) -> Result<i32, Error> {
    let options = arguments.bound.then(|| context.begin_run(&arguments.budget));
    let drawings = drawing_files(arguments)?;
    let instance = context.read_instance(&arguments.instance)?;
    let against = arguments.against.as_ref().map(|path| read_and_play(path, &instance, context)).transpose()?;
    let outcomes: Vec<Outcome> = arguments.plans.iter().map(|path| read_and_play(path, &instance, context)).collect();
    let code = outcomes.iter().filter_map(|outcome| outcome.as_ref().err()).map(report_failure).max().unwrap_or(0);
    let mut ranked: Vec<&Scored> = outcomes.iter().flatten().collect();
    ranked.sort_by_key(|scored| -scored.playback.score);
    let mut ceiling = None;
    if let Some(options) = options
        && let Some(&best) = ranked.first()
    {
        let start = against.as_ref().filter(|other| other.playback.score >= best.playback.score).unwrap_or(best);
        ceiling = Some(find_ceiling(&instance, options, start, context)?);
    }
    let measure = Measure { against: against.as_ref(), ceiling: ceiling.as_ref() };
    let report = if arguments.json {
        json_rows(arguments, &instance, &outcomes, measure)
    } else {
        tables(&instance, &outcomes, &ranked, measure)
    };
    if drawings.on_standard_output() > 0 {
        for row in report.lines() {
            log::info!("{row}");
        }
    } else {
        print(&report)?;
    }
    if let Some(best) = ranked.first() {
        let mut page = Page::new(&instance, &best.plan, context.rules);
        page.plan_name = Some(&best.name);
        page.solution = ceiling.as_ref().map(|ceiling| &ceiling.solution);
        page.against = against.as_ref().map(|other| &other.plan);
        page.against_name = against.as_ref().map(|other| other.name.as_str());
        let bound = page.solution.map(|solution| solution.bound);
        drawings.write(|| Ok(gantt(&instance, &best.playback, bound)), || page.html())?;
    }
    Ok(code)
}

/// In the order given or, against a bound, by rank.
fn json_rows(arguments: &Arguments, instance: &Instance, outcomes: &[Outcome], measure: Measure) -> String {
    let mut rows: Vec<_> = arguments.plans.iter().zip(outcomes).collect();
    if arguments.bound {
        rows.sort_by_key(|(_, outcome)| Reverse(outcome.as_ref().ok().map(|scored| scored.playback.score)));
    }
    let json = |(path, outcome): (&PathBuf, &Outcome)| match outcome {
        Ok(scored) => scored_json(instance, scored, measure),
        Err(error) => failure_json(path, error),
    };
    rows.into_iter().map(json).collect()
}

fn tables(instance: &Instance, outcomes: &[Outcome], ranked: &[&Scored], measure: Measure) -> String {
    let deliveries = outcomes.iter().flatten().map(|scored| deliveries_table(instance, scored, measure));
    let ranking = (measure.ceiling.is_some() || ranked.len() > 1).then(|| ranking_table(ranked, measure.ceiling));
    deliveries.chain(ranking).collect::<Vec<_>>().join("\n")
}

fn drawing_files(arguments: &Arguments) -> Result<Drawings, Error> {
    let plans = arguments.plans.iter().chain(&arguments.against).map(|path| ("a plan", path.as_path()));
    let inputs: Vec<_> = plans.chain([("the instance", arguments.instance.as_path())]).collect();
    let drawings = Drawings::open(arguments.gantt.as_deref(), arguments.report.as_deref(), &inputs)?;
    if arguments.json && drawings.on_standard_output() > 0 {
        return Err(Error::input("a chart or report can go to standard output only without --json"));
    }
    Ok(drawings)
}

fn read_and_play(path: &Path, instance: &Instance, context: Context) -> Outcome {
    let plan = context.read_plan(path, instance)?;
    Ok(Scored { name: path.display().to_string(), playback: play(instance, &plan, context.rules)?, plan })
}

fn find_ceiling(instance: &Instance, mut options: Options, start: &Scored, context: Context) -> Result<Ceiling, Error> {
    options.favours_bound = true;
    options.warm_start = Some(start.plan.clone());
    let solution = solve_observed(instance, &options, &mut Monitor::new(context.began, None))?;
    let best_known = play(instance, &solution.plan, context.rules)?;
    Ok(Ceiling { solution, best_known })
}
