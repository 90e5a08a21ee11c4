use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use rand::seq::SliceRandom;

use super::run::run_portfolio;
use super::table::{PORTFOLIO, Row, Workers, row};
use super::{Engine, Options, Solution, Stop};
use crate::problem::{Error, Instance, Rules, score};
use crate::solver::engine::{Context, Seat, SharedState, StandDown, Statistics, Subsolver, Turn};
use crate::solver::gate::{FaultKind, Source};
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{ALL_RULES, magnified, medium, padded, seeded, seeds_and_rules, solved, solved_extremes};
use crate::units::{Bytes, Effort};

fn options(rules: Rules, engine: Engine, threads: usize) -> Options {
    Options { rules, engine, threads, time_limit: Duration::from_secs(600), ..Options::default() }
}

#[track_caller]
fn solve(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    let solution = super::solve(instance, options)?;
    assert_eq!(solution.faults, [], "{instance}");
    Ok(solution)
}

#[test]
fn every_engine_agrees_with_exhaustive_search() {
    for (index, case) in solved().iter().enumerate() {
        for engine in [Engine::Auto, Engine::Milp, Engine::Tree, Engine::Learning] {
            let solution = solve(&case.instance, &options(case.rules, engine, 1 + index % 3)).unwrap();
            let played = score(&case.instance, &solution.plan, case.rules);
            assert_eq!(
                (played, solution.bound, solution.stop),
                (Ok(case.optimum), case.optimum, Stop::Proved),
                "{case}"
            );
            assert!(engine == Engine::Milp || !solution.bound_source.rests_on_tolerances());
        }
        case.assert_sound(&solve(&case.instance, &options(case.rules, Engine::Greedy, 1)).unwrap());
    }
}

#[test]
fn the_milp_and_the_tree_agree() {
    for (seed, rules) in seeds_and_rules(24) {
        let instance = medium(seed);
        let [milp, tree] =
            [Engine::Milp, Engine::Tree].map(|engine| solve(&instance, &options(rules, engine, 1)).unwrap());
        assert_eq!([milp.score, milp.bound, tree.bound], [tree.score; 3], "seed {seed}:\n{instance}");
    }
}

#[test]
fn numbers_at_the_limit_are_proved_without_overflow() {
    for (index, case) in solved_extremes().iter().enumerate() {
        let solution = solve(&case.instance, &options(case.rules, Engine::Auto, 1 + index % 2)).unwrap();
        assert_eq!((solution.score, solution.bound), (case.optimum, case.optimum), "{case}");
    }
}

#[test]
fn the_engines_for_large_instances_never_go_below_the_optimum() {
    let mut tighter = 0;
    for case in solved_extremes() {
        let trial = Trial::new(&padded(&case.instance), case.rules);
        for row in PORTFOLIO.iter().filter(|row| row.choices.contains(&Engine::Auto)) {
            let shared = SharedState::default();
            if (row.share)(trial.traits) > 1.0 && (row.applies)(&trial, MEMORY).is_ok() {
                let mut worker = (row.start)(Seat { shared: &shared, ..trial.seat(MEMORY) });
                trial.drive(1_000_000, |effort| worker.advance(effort));
            }
        }
        case.assert_bounded(&trial);
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 30, "only {tighter} bounds beat presolve");
}

/// Claims a bound below the example's optimum, or else one above it and then panics.
struct Broken<'run, const PANICS: bool>(&'run Context);

impl<const PANICS: bool> Subsolver for Broken<'_, PANICS> {
    fn applies(_context: &Context, _memory: Bytes) -> Result<(), StandDown> {
        Ok(())
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Broken::<PANICS>(seat.context))
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        self.0.gate.offer_bound(if PANICS { 3128 } else { 0 }, Source::Named("broken"));
        assert!(!PANICS, "out of order");
        Turn::Finished
    }

    fn statistics(&self) -> Statistics {
        Statistics::default()
    }
}

fn solve_beside<const PANICS: bool>(others: &[&str]) -> Solution {
    let broken = row::<Broken<PANICS>>(&[Source::Named("broken")], &[Engine::Auto], Workers::One, 0, |_| 100.0);
    let rest = PORTFOLIO.iter().copied().filter(|row| others.contains(&row.name));
    let rows: Vec<Row> = [PORTFOLIO[0], broken].into_iter().chain(rest).collect();
    let instance = Instance::read("inputs/example.txt").unwrap();
    run_portfolio(rows.leak(), &instance, &options(Rules::default(), Engine::Auto, 1), &mut ()).unwrap()
}

#[test]
fn a_new_engine_needs_only_a_row_and_its_faults_are_reported() {
    let refuted = solve_beside::<false>(&["tree"]);
    let panicked = solve_beside::<true>(&["tree"]);
    for (solution, kind) in [(&refuted, FaultKind::RefutedBound), (&panicked, FaultKind::Panic)] {
        assert_eq!((solution.score, solution.bound, solution.bound_source), (3127, 3127, Source::Tree));
        assert_eq!(
            solution.faults.iter().map(|fault| (fault.kind, &*fault.source)).collect::<Vec<_>>(),
            [(kind, "broken")]
        );
    }
    assert_eq!(panicked.faults[0].message, "out of order");
    assert_eq!(solve_beside::<true>(&[]).bound_source, Source::EarliestDelivery);
}

#[test]
fn an_engine_that_has_stalled_gives_way_to_one_that_gains_late() {
    /// Its effort so far. The one that leaps ends the run at a fixed effort of its own.
    static EFFORTS: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];
    struct Idler<'run, const LEAPS: bool>(&'run Context);
    impl<const LEAPS: bool> Subsolver for Idler<'_, LEAPS> {
        fn applies(_: &Context, _: Bytes) -> Result<(), StandDown> {
            Ok(())
        }
        fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
            Box::new(Idler::<LEAPS>(seat.context))
        }
        fn advance(&mut self, effort: Effort) -> Turn {
            if EFFORTS[usize::from(LEAPS)].fetch_add(effort, SeqCst) > 1_000_000_000 && LEAPS {
                self.0.gate.offer_bound(self.0.gate.score(), Source::Named("leaping"));
            }
            Turn::Worked(effort)
        }
        fn statistics(&self) -> Statistics {
            Statistics::default()
        }
    }
    let stalled = row::<Idler<false>>(&[Source::Named("stalled")], &[Engine::Auto], Workers::One, 1, |_| 90.0);
    let leaping = row::<Idler<true>>(&[Source::Named("leaping")], &[Engine::Auto], Workers::One, 1, |_| 10.0);
    let instance = Instance::read("tests/cases/dear-transport-2.txt").unwrap();
    let rows = vec![PORTFOLIO[0], stalled, leaping].leak();
    run_portfolio(rows, &instance, &options(Rules::default(), Engine::Auto, 1), &mut ()).unwrap();
    let [stalled, leaping] = EFFORTS.each_ref().map(|effort| effort.load(SeqCst));
    assert!((leaping..5 * leaping).contains(&stalled), "{stalled} {leaping}");
}

#[test]
fn one_thread_and_one_seed_repeat_the_plan() {
    for name in ["loose-18x4", "haul-18x4", "long-15x3"] {
        let instance = Instance::read(format!("inputs/{name}.txt")).unwrap();
        let [first, second] = [(); 2]
            .map(|()| solve(&instance, &Options { seed: 7, ..options(Rules::default(), Engine::Auto, 1) }).unwrap());
        assert!(first.is_optimal());
        assert_eq!(first.plan, second.plan);
    }
}

#[test]
fn ids_and_row_order_do_not_change_the_greedy_score() {
    let text = std::fs::read_to_string("inputs/large-2000x20.txt").unwrap();
    let mut rows: Vec<String> = text.lines().map(|row| row.replace("o1", "zz").replace("o2", "a")).collect();
    let mut random = seeded(1);
    rows[1..=2000].shuffle(&mut random);
    rows[2001..].shuffle(&mut random);
    let [plain, shuffled] = [text, rows.join("\n")]
        .map(|text| solve(&text.parse().unwrap(), &options(Rules::default(), Engine::Greedy, 1)).unwrap());
    assert_eq!((plain.score, plain.bound), (shuffled.score, shuffled.bound));
}

#[test]
fn a_deep_chain_on_many_lines_is_proved() {
    let ids: Vec<String> = (0..50_000).map(|object| format!("o{object}")).collect();
    let mut builder = Instance::builder(1000);
    builder.object(&ids[0], 3, 2, &[]).final_object(&ids[49_999], 1_000_000, 5);
    for pair in ids.windows(2) {
        _ = builder.object(&pair[1], 3, 2, &[&pair[0]]);
    }
    let solution = solve(&builder.build().unwrap(), &options(Rules::default(), Engine::Auto, 2)).unwrap();
    assert_eq!((solution.score, solution.stop), (1005 + 1_000_000 - 150_002, Stop::Proved));
}

/// Forty parts cut from three equal stretches: only an exact split meets the deadline.
#[test]
fn the_greedy_start_finds_an_exact_split() {
    let mut lengths: Vec<u32> = Vec::new();
    for line in 0..3 {
        let pieces: Vec<u32> = (0..12).map(|piece| 500 + (line * 12 + piece + 20u32).pow(3) % 6007).collect();
        lengths.extend(pieces.iter().chain([&(80_000 - pieces.iter().sum::<u32>())]));
    }
    let ids: Vec<String> = (0..lengths.len()).map(|part| format!("p{part}")).collect();
    let mut builder = Instance::builder(3);
    for (id, length) in ids.iter().zip(lengths) {
        _ = builder.object(id, length, 0, &[]);
    }
    builder.object("all", 10, 0, &ids.iter().map(String::as_str).collect::<Vec<_>>()).final_object("all", 80_010, 7);
    assert_eq!(solve(&builder.build().unwrap(), &options(Rules::default(), Engine::Greedy, 1)).unwrap().score, 1007);
}

/// In these two, no row order attains the any-source optimum, and the tree alone is slow.
#[test]
fn larger_instances_that_the_scan_spoils_are_proved() {
    for (seed, threads) in [(505, 1), (2233, 2)] {
        assert!(solve(&magnified(&medium(seed)), &options(ALL_RULES[1], Engine::Auto, threads)).unwrap().is_optimal());
    }
}

/// Like HiGHS in some phases, this engine does not hear that the run is over.
#[test]
fn a_caller_can_wait_until_every_thread_has_ended() {
    static IS_RUNNING: AtomicBool = AtomicBool::new(false);
    struct Deaf;
    impl Subsolver for Deaf {
        fn applies(_: &Context, _: Bytes) -> Result<(), StandDown> {
            Ok(())
        }
        fn start(_: Seat<'_>) -> Box<dyn Subsolver + '_> {
            Box::new(Self)
        }
        fn advance(&mut self, _: Effort) -> Turn {
            IS_RUNNING.store(true, SeqCst);
            std::thread::sleep(Duration::from_secs(1));
            IS_RUNNING.store(false, SeqCst);
            Turn::Finished
        }
        fn statistics(&self) -> Statistics {
            Statistics::default()
        }
    }
    let rows = vec![PORTFOLIO[0], row::<Deaf>(&[Source::Named("deaf")], &[Engine::Auto], Workers::One, 1, |_| 1.0)];
    let instance = Instance::read("inputs/example.txt").unwrap();
    let options = options(Rules::default(), Engine::Auto, 1);
    let cancellation = options.cancellation.clone();
    std::thread::spawn(move || {
        while !IS_RUNNING.load(SeqCst) {
            std::thread::yield_now();
        }
        cancellation.cancel();
    });
    let solution = run_portfolio(rows.leak(), &instance, &options, &mut ()).unwrap();
    solution.wait_for_threads();
    assert!(!IS_RUNNING.load(SeqCst) && solution.faults.is_empty());
}
