//! `toliman solve`

use std::path::PathBuf;

use clap::Args;

use super::common::{BudgetFlags, EngineFlags, HighsFlags};
use super::context::Context;
use super::drawings::Drawings;
use super::monitor::Monitor;
use super::output::{OutputFile, print};
use super::plan_file::PlanFile;
use super::report::{part_json, part_text, solution_json, unmet_json};
use crate::problem::format::source_name;
use crate::report::Provenance;
use crate::{
    Conditions, Error, Instance, Options, Outcome, Page, Plan, Rules, Solution, gantt, play, solve_part, solve_under,
};

const EXAMPLES: &str = "\
Examples:
  toliman solve inputs/example.txt
  toliman solve inputs/tight-40x4.txt --time-limit 10 -o best.plan --gantt best.svg
  toliman solve inputs/tight-40x4.txt --warm-start best.plan -o best.plan --json
  toliman solve inputs/tight-30x3.txt --require o21";

/// The exit code when there is no plan to give.
const UNMET: i32 = 3;

/// Find the best plan, and prove it optimal or bound the gap
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// Keep the best plan in this file, instead of printing it at the end; a plan already there is the start
    #[arg(short, long, value_name = "PLAN")]
    output: Option<PathBuf>,
    #[command(flatten)]
    budget: BudgetFlags,
    #[command(flatten)]
    highs: HighsFlags,
    #[command(flatten)]
    engines: EngineFlags,
    /// Start from this plan; the result is never worse
    #[arg(long, value_name = "PLAN")]
    warm_start: Option<PathBuf>,
    /// Stop once the bound is at most this many points above the score
    #[arg(long, value_name = "POINTS", default_value_t = 0)]
    gap: u64,
    /// Consider only plans that have this final on time; may be repeated
    #[arg(long, value_name = "FINAL")]
    require: Vec<String>,
    /// Consider only plans that do not make this final; may be repeated
    #[arg(long, value_name = "FINAL")]
    forbid: Vec<String>,
    /// Draw the plan as a Gantt chart in SVG; - is standard output
    #[arg(long, value_name = "FILE.svg")]
    gantt: Option<PathBuf>,
    /// Write one web page with a chart that zooms, what each final earns, the run's history and what its bound rests on
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Solve just this part of a job that `split` has made, and save the result in the job's folder
    #[arg(long, value_name = "JOB/X.part", conflicts_with_all = ["output", "gantt", "report", "gap", "require", "forbid", "only", "engine", "highs_log", "highs_option"])]
    part: Option<PathBuf>,
    /// Print one JSON object instead of the plan
    #[arg(long)]
    json: bool,
    /// For the processes that `bench` starts: its options, which take the place of the flags
    #[arg(long, hide = true, value_parser = Options::from_handover)]
    handover: Option<Options>,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<i32, Error> {
    let mut options = options(arguments, context)?;
    let (output, drawings) = output_files(arguments)?;
    let instance = context.read_instance(&arguments.instance)?;
    let given = arguments.warm_start.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    if let Some(part) = &arguments.part {
        options.warm_start = given;
        let report = solve_part(&instance, part, &options)?;
        return print(&if arguments.json { part_json(part, &report) } else { part_text(part, &report) }).map(|()| 0);
    }
    let conditions = Conditions::new(&instance, &arguments.require, &arguments.forbid)
        .map_err(|error| error.or_in_file(source_name(&arguments.instance)))?;
    let mut file = output.as_ref().map(|output| PlanFile::new(output, &instance, context.rules).under(&conditions));
    options.warm_start = better_start(given, file.as_mut(), &instance, &conditions, context.rules)?;
    let provenance = arguments.json.then(|| Provenance::new(&options, Some(instance.checksum())));
    let solution = match solve_under(&instance, &conditions, &options, &mut Monitor::new(context.began, file.as_mut()))?
    {
        Outcome::Met(solution) => solution,
        Outcome::Unmet(unmet) => {
            log::warn!("{}", unmet.message(&conditions));
            print(&provenance.map(|provenance| unmet_json(&unmet, &conditions, provenance)).unwrap_or_default())?;
            return Ok(UNMET);
        }
    };
    let delivered = deliver(provenance, context, &instance, &solution, file);
    let own_bound = conditions.is_empty().then_some(solution.bound);
    let chart = || Ok(gantt(&instance, &play(&instance, &solution.plan, context.rules)?, own_bound));
    let mut page = Page::new(&instance, &solution.plan, context.rules);
    page.solution = Some(&solution);
    let drawn = drawings.write(chart, || page.html());
    // Freeing millions of ids would only delay the exit.
    std::mem::forget(instance);
    delivered.and(drawn).map(|()| 0)
}

fn options(arguments: &Arguments, context: Context) -> Result<Options, Error> {
    if let Some(options) = &arguments.handover {
        return Ok(context.begin_with(options.clone()));
    }
    let mut options = context.begin_run(&arguments.budget);
    arguments.highs.apply(&mut options)?;
    arguments.engines.apply(&mut options);
    options.gap = arguments.gap;
    Ok(options)
}

fn output_files(arguments: &Arguments) -> Result<(Option<OutputFile>, Drawings), Error> {
    let instance = ("the instance", arguments.instance.as_path());
    let plans = [&arguments.output, &arguments.warm_start].into_iter().flatten().map(|path| ("a plan", path.as_path()));
    let protected: Vec<_> = plans.chain([instance]).collect();
    let drawings = Drawings::open(arguments.gantt.as_deref(), arguments.report.as_deref(), &protected)?;
    let output = arguments.output.as_ref().map(|path| OutputFile::new(path, [instance])).transpose()?;
    let output = output.filter(|file| !file.is_standard_output());
    if drawings.on_standard_output() > 0 && (output.is_none() || arguments.json) {
        return Err(Error::input(
            "a chart or report can go to standard output only with -o for the plan, and without --json",
        ));
    }
    Ok((output, drawings))
}

/// The output file may hold a better plan from an earlier run.
fn better_start(
    given: Option<Plan>,
    file: Option<&mut PlanFile>,
    instance: &Instance,
    conditions: &Conditions,
    rules: Rules,
) -> Result<Option<Plan>, Error> {
    let Some(file) = file else { return Ok(given) };
    let saved = file.look();
    file.check()?;
    let played = given.as_ref().and_then(|plan| play(instance, plan, rules).ok());
    let given_score = played.filter(|played| conditions.are_met_by(instance, played)).map(|played| played.score);
    let Some(saved_score) = file.score().filter(|&saved_score| Some(saved_score) > given_score) else {
        return Ok(given);
    };
    let path = file.output().target().display();
    log::info!("starting from the plan in {path}, which scores {saved_score}; remove it to start afresh");
    Ok(saved)
}

/// A plan that cannot be saved goes to standard output, so that it is not lost.
fn deliver(
    provenance: Option<Provenance>,
    context: Context,
    instance: &Instance,
    solution: &Solution,
    file: Option<PlanFile>,
) -> Result<(), Error> {
    let saved = file.map(|file| save(file, solution));
    if let Some(provenance) = provenance {
        print(&solution_json(instance, solution, provenance, &play(instance, &solution.plan, context.rules)?))?;
    } else if saved != Some(Ok(())) {
        print(&solution.plan.to_text(instance, context.rules))?;
    }
    saved.unwrap_or(Ok(()))
}

fn save(mut file: PlanFile, solution: &Solution) -> Result<(), Error> {
    file.save(&solution.plan, solution.score)?;
    if let Some(better) = file.score().filter(|&score| score > solution.score) {
        log::warn!("{} keeps another run's plan, which scores {better}", file.output().given().display());
    }
    Ok(())
}
