use fearless_simd::Level;

use super::Search;
use super::allowance::Fitting;
use super::bound::first_multipliers;
use super::cover::Cover;
use super::dive::{Diver, Halt, Settled};
use super::domain::Domain;
use super::pace::Aim;
use super::parameters::Patience;
use super::pass::Pass;
use super::shape::Shape;
use super::stage::{Stage, Worker};
use crate::problem::{Instance, Rules};
use crate::solver::engine::{LineMultipliers, Turn};
use crate::solver::gate::Source;
use crate::solver::presolve::Reduced;
use crate::solver::proofs::learning::Learning;
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{
    ALL_RULES, all_solved, close_call, contested, medium, rivals, seeds, seeds_and_rules, solved, stride,
};
use crate::units::{Effort, MEGABYTE};
use std::sync::Arc;

/// One stage alone, on a grid of this many cells with this many vertices.
fn search(trial: &Trial, has_scan: bool, (cells, vertices): (usize, usize), effort: Effort) -> Turn {
    let reduced = if has_scan { trial.reduced.whole() } else { &trial.reduced };
    let cutoff = trial.gate.score();
    let fitting = Fitting::new(reduced, cutoff, cells, vertices, MEMORY).unwrap();
    let stage = Stage::whole(Shape::new(reduced.clone(), has_scan), fitting, cutoff, reduced.earliest_delivery_bound());
    let mut worker = Worker::new(&stage, trial);
    trial.drive(effort, |turn| worker.advance(turn))
}

#[test]
fn agrees_with_exhaustive_search() {
    for case in all_solved() {
        let trial = case.trial();
        trial.run::<Search>(Effort::MAX);
        case.assert_proved(&trial);
    }
}

#[test]
fn agrees_with_three_threads_and_little_memory() {
    for case in solved().iter().step_by(3) {
        let trial = case.trial();
        std::thread::scope(|scope| {
            (0..3).for_each(|_| drop(scope.spawn(|| trial.run_within::<Search>(Effort::MAX, MEGABYTE))))
        });
        case.assert_proved(&trial);
    }
}

#[test]
fn the_search_under_the_scan_is_exact_by_itself() {
    for case in solved().iter().filter(|case| case.rules.is_toliman()) {
        let trial = case.trial();
        search(&trial, true, (64, 400), Effort::MAX);
        case.assert_proved(&trial);
    }
}

#[test]
fn very_coarse_grids_and_trees_that_repeat_no_object_stay_valid() {
    for (index, case) in all_solved().enumerate().filter(|(_, case)| !case.has_scan()) {
        for sizes in [(2 + index % 5, 400), (64, 0)] {
            let trial = case.trial();
            search(&trial, false, sizes, Effort::MAX);
            case.assert_proved(&trial);
        }
    }
}

/// How the multipliers of one pass are made.
#[derive(Clone, Copy, Debug)]
struct Setting {
    cells: usize,
    vertices: usize,
    rounds: usize,
    instructions: Level,
}

fn setting(seed: usize) -> Setting {
    Setting {
        cells: [200, 7, 17, 40, 200][seed % 5],
        vertices: if seed % 7 == 3 { 0 } else { 400 },
        rounds: [1, 4, 20][seed % 3],
        instructions: if seed % 11 == 4 { Level::baseline() } else { Level::new() },
    }
}

/// Whether a pass that has nothing to spare finds a schedule of this value. Any cut that is a unit too eager loses it.
fn barest_pass_finds(trial: &Trial, value: i64, setting: Setting) -> bool {
    let shape = Shape::new(trial.reduced.clone(), false);
    let fitting = Fitting::new(&trial.reduced, value - 1, setting.cells, setting.vertices, MEMORY).unwrap();
    let mut diver = Diver::new(&shape, &fitting, &trial.gate);
    diver.relaxation.tuner.instructions = setting.instructions;
    // The diver looks for an equal of an unattained schedule, so this makes the cutoff one less.
    diver.unattained = Some(value);
    let mut domain = Domain::new(&trial.reduced, value - 1);
    let start = std::iter::once(first_multipliers(&trial.reduced, &fitting.grid));
    if let Some(Settled { dual, .. }) = diver.settle_case(&mut domain, start, Patience::fixed(setting.rounds), &|_| ())
    {
        diver.unattained = None;
        let aim = Aim::new(value - 1, Effort::MAX);
        let pass = Arc::new(Pass::new(domain, &Cover::whole(value), dual, aim, MEMORY));
        let mut dive = diver.begin(pass.clone(), pass.take_share().unwrap());
        let halt = diver.resume(&mut dive, Effort::MAX);
        assert!((halt == Halt::Ended && !pass.is_abandoned()) || trial.gate.is_over());
        return trial.gate.score() >= value || diver.unattained >= Some(value);
    }
    trial.gate.score() >= value
}

#[test]
fn narrowing_and_forecasts_keep_the_optimum_of_exhaustive_search() {
    for (index, case) in all_solved().enumerate().filter(|(_, case)| case.optimum > case.trial().gate.score()) {
        assert!(barest_pass_finds(&case.trial(), case.optimum, setting(index)), "{:?} {case}", setting(index));
    }
}

#[test]
fn premiums_keep_the_optimum_of_exhaustive_search() {
    for (index, case) in contested().iter().enumerate().filter(|(_, case)| case.optimum > case.trial().gate.score()) {
        let setting = Setting { rounds: 20, ..setting(index / 4) };
        assert!(barest_pass_finds(&case.trial(), case.optimum, setting), "{setting:?} {case}");
    }
}

/// Without premiums the root's bound is 10 points above the optimum, and 9 on `loose-25x5`.
#[test]
fn one_first_user_closes_half_of_the_roots_gap() {
    for (name, optimum, most_gap) in [("loose-18x4", 7578, 5), ("loose-25x5", 10_688, 4)] {
        let trial = Trial::new(&Instance::read(format!("inputs/{name}.txt")).unwrap(), Rules::default());
        let shape = Shape::new(trial.reduced.clone(), false);
        let fitting = Fitting::finest(&trial.reduced, optimum - 1, MEMORY).unwrap();
        let mut diver = Diver::new(&shape, &fitting, &trial.gate);
        diver.unattained = Some(optimum);
        let mut domain = Domain::new(&trial.reduced, optimum - 1);
        let start = std::iter::once(first_multipliers(&trial.reduced, &fitting.grid));
        let bound = diver.settle_case(&mut domain, start, Patience::FOR_A_CASE, &|_| ()).unwrap().bound;
        assert!((optimum..=optimum + most_gap).contains(&bound), "{name}: {bound}");
    }
}

#[test]
fn narrowing_and_forecasts_keep_what_the_learning_search_finds() {
    for (seed, rules) in seeds_and_rules(1_000) {
        let instance = match seed % 5 {
            0 => medium(seed),
            1 | 2 => close_call(seed),
            _ => rivals(seed, 5 + seed % 3),
        };
        let learned = Trial::new(&instance, rules);
        learned.run::<Learning>(20_000_000);
        let trial = Trial::new(&instance, rules);
        let value = learned.result().0;
        if value > trial.gate.score() {
            assert!(barest_pass_finds(&trial, value, setting(seed / 4)), "seed {seed}");
        }
    }
}

/// Beyond the reach of exhaustive search, the search that uses no dominance rule checks those rules.
#[test]
fn dominance_loses_nothing_on_larger_instances() {
    let mut confirmed = 0;
    for (seed, rules) in seeds(120).map(|seed| (seed, ALL_RULES[seed % 2])) {
        let [pruned, plain] = [(); 2].map(|()| Trial::new(&medium(seed), rules));
        search(&pruned, false, (64, 400), Effort::MAX);
        search(&plain, true, (64, 400), 5_000_000);
        let (score, bound) = pruned.result();
        let (plain_score, plain_bound) = plain.result();
        assert!(plain_score <= bound && score <= plain_bound, "seed {seed}");
        confirmed += usize::from(plain_score == plain_bound && plain_score == bound);
    }
    assert!(confirmed * 2 > seeds(120).len(), "the plain search finished only {confirmed} times");
}

fn assert_tree_and_learning_agree(instance: &Instance, rules: Rules) {
    let [pruned, learned] = [(); 2].map(|()| Trial::new(instance, rules));
    search(&pruned, false, (64, 400), Effort::MAX);
    learned.run::<Learning>(Effort::MAX);
    assert!(learned.result().0 <= pruned.result().1 && pruned.result().0 <= learned.result().1, "{rules:?} {instance}");
}

/// A rule that is wrong by one tick shows in few instances, so these are many, and the learning search is the judge.
#[test]
fn no_rule_is_off_by_a_tick() {
    for (seed, rules) in seeds_and_rules(2_000).step_by(stride()) {
        assert_tree_and_learning_agree(&close_call(seed), rules);
    }
}

/// In each, a step misses by one tick the idle time that a rule would move it to.
#[test]
fn a_gap_that_is_one_tick_short_is_no_gap() {
    let too_long = "4 3 2\na 3 0 0\nu 1 0 1 a\nv 1 0 1 a\nc 4 0 0\nu 4 50\nv 4 50\nc 20 50\n";
    let too_far =
        "6 5 4\na 2 3 0\nb 1 0 0\nc 2 0 0\nd 1 4 1 b\ne 0 5 2 a c\nf 1 1 2 b c\na 7 1\nc 6 0\nd 6 1\ne 17 0\nf 12 1\n";
    assert_tree_and_learning_agree(&too_long.parse().unwrap(), ALL_RULES[2]);
    assert_tree_and_learning_agree(&too_far.parse().unwrap(), ALL_RULES[1]);
}

#[test]
fn another_sources_false_bound_does_not_become_the_trees() {
    let trial = Trial::new(&Instance::read("inputs/example.txt").unwrap(), Rules::default());
    trial.gate.offer_bound(-5000, Source::Milp);
    trial.run::<Search>(Effort::MAX);
    let standing = trial.gate.seal();
    assert_eq!((standing.best.score, standing.best.bound, standing.bound_source), (3127, 3127, Source::Tree));
    assert_eq!(trial.gate.faults().iter().map(|fault| fault.source.as_str()).collect::<Vec<_>>(), ["milp"]);
}

#[test]
fn the_tables_shrink_to_fit_or_the_tree_stands_down() {
    let reduced = Reduced::new(&Instance::read("tests/cases/ladder-48x16.txt").unwrap(), Rules::default());
    let cells = |megabytes: usize| {
        Fitting::finest(&reduced, reduced.base, megabytes * MEGABYTE).map(|fitting| fitting.grid.cells)
    };
    assert!(cells(4000).unwrap() > 4 * cells(300).unwrap());
    assert!(cells(10).unwrap_err().contains("memory limit"));
}

#[test]
fn a_multiplier_that_is_no_number_is_refused_and_would_prune_nothing() {
    for multiplier in [f64::NAN, f64::INFINITY, 1e300, -1.0] {
        assert!(LineMultipliers::new(1, vec![vec![0.0, multiplier]]).is_none(), "{multiplier}");
    }
    for case in solved().iter().filter(|case| !case.has_scan()).step_by(5) {
        let trial = case.trial();
        let shape = Shape::new(trial.reduced.clone(), false);
        let cutoff = case.optimum - 1;
        let fitting = Fitting::new(&trial.reduced, cutoff, 64, 400, MEMORY).unwrap();
        let spoilt = first_multipliers(&trial.reduced, &fitting.grid).scaled(f32::NAN);
        let mut diver = Diver::new(&shape, &fitting, &trial.gate);
        let mut domain = Domain::new(&trial.reduced, cutoff);
        let settled = diver.settle_case(&mut domain, [spoilt].into_iter(), Patience::FOR_A_CASE, &|_| ());
        assert!(settled.map_or(trial.gate.score(), |settled| settled.bound) >= case.optimum, "{case}");
    }
}
