//! Making a job, or cutting what is left of one.

use std::path::Path;

use super::driver::Driver;
use super::folder::Folder;
use super::keeper::Keeper;
use super::merge::{JobStatus, Tally};
use super::parameters::{BYTES_FOR_A_PART, MOST_PARTS, PLAN_SHARE, TIME_FOR_A_PART, TIME_FOR_PARTS_IN_ANY_CASE};
use super::publish::{claim, publish, start_name};
use super::records::{Manifest, Part, Steps};
use super::seal::Sealed;
use crate::problem::{Error, Instance, Plan, Played};
use crate::solver::gate::Source;
use crate::solver::portfolio::{Engine, Observer, Options, solve_observed};
use crate::solver::proofs::tree::{Cut, Model, PartialSearch, Portion, Purpose, Remainder};
use crate::units::{Real, bytes};

/// Finds a good plan, does the root's work, and writes at most this many `.part` files of similar work in the job's folder.
/// Together they cover every schedule that could beat the plan; there is none if the split has proved it optimal.
///
/// If the folder holds a job already, only what its parts have left open is cut. The options' engines and gap play no role.
///
/// # Errors
/// If the tree cannot take the instance, the folder holds a job for something else or files that a job would replace,
/// or it cannot be written. The error then has any plan that was found, as [`Error::unsaved_plan`].
pub fn split(instance: &Instance, job: impl AsRef<Path>, parts: usize, options: &Options) -> Result<JobStatus, Error> {
    let path = job.as_ref();
    if !(1..=MOST_PARTS).contains(&parts) {
        return Err(Error::input(format!("parts: expected 1 to {MOST_PARTS}, not {parts}")));
    }
    let parts = affordable(parts, options);
    let mut driver = Driver::new(instance, options)?;
    driver.keep_back(TIME_FOR_A_PART * parts as u32);
    Model { has_scan: false, first_score: 0 }.admits(&driver.context).map_err(too_large)?;
    claim(path, &Sealed::new(unsplit(&driver)))?;
    let earlier = Folder::open(path, instance, options.rules)?;
    earlier.check_numbering(&driver.context)?;
    let status = split_again(&earlier, parts, &driver, options).map_err(|error| driver.with_plan(error))?;
    if status.parts > 1 && (status.bound - status.score).real() > driver.context.reduced.mean_gain() / 2.0 {
        log::info!("the plan may lack a final, so the parts may be far from equal; a longer split would help");
    }
    Ok(status)
}

fn affordable(parts: usize, options: &Options) -> usize {
    let time = (options.time_limit / 4 * 3).saturating_add(TIME_FOR_PARTS_IN_ANY_CASE);
    let in_time = time.div_duration_f64(TIME_FOR_A_PART) as usize;
    let most = in_time.min(bytes(options.memory_limit) / BYTES_FOR_A_PART).max(1);
    if parts > most {
        log::warn!("the limits on time and memory allow only {most} parts");
    }
    parts.min(most)
}

fn too_large(reason: String) -> Error {
    Error::input(format!("only the tree is searched in parts, and {reason}"))
}

/// The manifest of a job that has yet to be split. It has no parts, and its bound counts as unattained.
fn unsplit(driver: &Driver) -> Manifest {
    let reduced = &driver.context.reduced;
    let [rules, transport] = reduced.rules.names().map(str::to_owned);
    let model = Model { has_scan: false, first_score: 0 };
    let bound = reduced.earliest_delivery_bound();
    Manifest {
        checksum: reduced.instance.checksum(),
        rules,
        transport,
        model,
        numbering: model.numbering(&driver.context),
        round: 0,
        bound,
        plan: Steps::of(&reduced.instance, &Plan::default()),
        unattained: Some(bound),
        seconds: 0.0,
        parts: Vec::new(),
    }
}

fn split_again(earlier: &Folder, parts: usize, driver: &Driver, options: &Options) -> Result<JobStatus, Error> {
    let mut keeper = Keeper::new(earlier.kept_plan(), driver);
    let work = Work::left_in(earlier, driver, options, &mut keeper)?;
    let gate = &driver.context.gate;
    gate.offer_bound(work.bound, Source::named("split"));
    let mut cut = Cut { parts: Vec::new(), head_starts: Vec::new() };
    let mut unattained = work.remainder.unattained;
    if gate.score() < work.bound {
        let head_start = |name: &str| earlier.head_start(name);
        let memory = driver.memory_for_a_worker(false);
        let search =
            PartialSearch::new(&driver.context, work.model, &work.remainder, Purpose::Survey, memory, &head_start)
                .map_err(too_large)?;
        driver.run(&search, Vec::new(), || keeper.on_tick())?;
        if gate.score() < work.bound {
            cut = search.cut(&driver.context, parts);
        }
        unattained = search.remainder(&driver.context).unattained;
    }

    let best = driver.best();
    earlier.kept_plan().keep_better(&best)?;
    let round = earlier.manifest.round + 1;
    let manifest = Sealed::new(Manifest {
        model: work.model,
        numbering: work.model.numbering(&driver.context),
        round,
        bound: work.bound,
        plan: Steps::of(earlier.instance, &best.plan),
        unattained,
        seconds: work.seconds + driver.processor_seconds(),
        parts: named(round, cut.parts),
        ..unsplit(driver)
    });
    publish(earlier, &manifest, cut.head_starts)?;
    Ok(Tally::new(&Folder::new(earlier.path, earlier.instance, earlier.rules, manifest))?.status)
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
    fn of_model(
        has_scan: bool,
        bound: i64,
        driver: &Driver,
        options: &Options,
        keeper: &mut Keeper,
    ) -> Result<Self, Error> {
        let solving = Options {
            time_limit: (driver.deadline - driver.began).mul_f64(PLAN_SHARE),
            began: Some(driver.began),
            warm_start: Some(driver.best().plan),
            engine: Engine::Auto,
            only: Vec::new(),
            gap: 0,
            ..options.clone()
        };
        let solution = solve_observed(&driver.context.reduced.instance, &solving, keeper)?;
        log::info!("the portfolio has reached the score {} and the bound {}", solution.score, solution.bound);
        let model = Model { has_scan, first_score: solution.score };
        let bound = bound.min(solution.bound);
        driver.offer(Played { plan: solution.plan, score: solution.score });
        // The tree starts from no other engine's bound.
        let own_bound = driver.context.reduced.earliest_delivery_bound();
        Ok(Self { model, remainder: Remainder::everything(&driver.context, model, own_bound), bound, seconds: 0.0 })
    }

    fn left_in(folder: &Folder, driver: &Driver, options: &Options, keeper: &mut Keeper) -> Result<Self, Error> {
        let Tally { status, remainders } = Tally::new(folder)?;
        let seconds = status.processor_time.as_secs_f64();
        driver.offer(Played { plan: status.plan, score: status.score });
        if folder.manifest.round == 0 {
            return Self::of_model(false, status.bound, driver, options, keeper);
        }
        if status.needs_split {
            log::info!(
                "no row order attains the any-source optimum; the parts are now searched under the first-line scan"
            );
            return Ok(Self { seconds, ..Self::of_model(true, status.bound, driver, options, keeper)? });
        }
        Ok(Self { model: folder.manifest.model, remainder: Remainder::union(remainders), bound: status.bound, seconds })
    }
}

/// Names of equal length, so that a shell lists them in order.
fn named(round: usize, portions: Vec<Portion>) -> Vec<Part> {
    let digits = portions.len().to_string().len();
    let mut parts = Vec::new();
    for (Portion { mut remainder, landmarks }, number) in portions.into_iter().zip(1..) {
        for piece in &mut remainder.pieces {
            piece.head_start = piece.head_start.as_ref().map(|number| start_name(round, number));
        }
        parts.push(Part { name: format!("{round}-{number:0digits$}"), remainder, landmarks });
    }
    parts
}
