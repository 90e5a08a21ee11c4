use rand::RngExt;

use super::chooser::Chooser;
use super::exact::{Exact, Next};
use super::relay::Relay;
use super::sources::SOURCE;
use super::{Milp, start_coarse};
use crate::certificate::Question;
use crate::certificate::check::Case;
use crate::problem::{Instance, Plan, Recipe, Rules, generate};
use crate::solver::engine::Turn;
use crate::solver::gate::Source;
use crate::solver::milp::coarse::{Round, Search, Setting};
use crate::solver::milp::exact::{Grid, Model};
use crate::solver::milp::highs::{Aim, Listener, Method, Program, Work, solve_mip};
use crate::solver::portfolio::{Engine, Options, solve};
use crate::solver::presolve::Windows;
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{seeded, seeds_and_rules, solved, solved_extremes, stride};
use crate::units::{Effort, Real};

fn trial(name: &str) -> Trial {
    Trial::new(&Instance::read(format!("inputs/{name}.txt")).unwrap(), Rules::default())
}

fn model(trial: &Trial) -> Model<'_> {
    let grid = Grid::new(&trial.reduced, Windows::new(&trial.reduced, trial.gate.score()));
    Model::build(grid, Program::default(), &|| false).unwrap()
}

#[test]
fn agrees_with_exhaustive_search_without_a_start() {
    for case in solved().iter().step_by(stride()) {
        let trial = case.trial().trusting_highs();
        assert!(!matches!(trial.run::<Milp>(Effort::MAX), Turn::StoodDown(_)), "{case}");
        case.assert_proved(&trial);
    }
}

/// HiGHS solves the tiny instances before it would restart, so these are larger, and the tree gives their optima.
/// The plan that narrows the model comes as if from another engine.
#[test]
fn restarts_keep_the_optimum() {
    let mut restarts = 0;
    for (seed, rules) in seeds_and_rules(12) {
        let recipe = Recipe { seed: seed as u64, times: 2..=9, tightness: 0.0, ..Recipe::new(9, 2) };
        let instance = generate(&recipe).unwrap();
        let optimum = solve(&instance, &Options { rules, engine: Engine::Tree, ..Options::default() }).unwrap().score;
        let trial = Trial::new(&instance, rules).trusting_highs();
        let whole = Case::whole(trial.reduced.targets.len());
        let mut exact = Exact::new(trial.seat(MEMORY), true);
        exact.restart_share = 1.0;
        let mut incumbent = trial.gate.score();
        exact.relax(whole.clone()).unwrap();
        let greedy = Trial::new(&instance, rules).with_greedy_start().gate.plan();
        trial.gate.offer_plan(Plan::clone(&greedy), Source::WarmStart);
        while exact.next(&whole) == Next::Branch && !trial.gate.is_over() {
            let bound = exact.branch_from(incumbent, i64::MIN, MEMORY).unwrap();
            incumbent = trial.gate.score();
            assert!(bound.max(incumbent) >= optimum, "seed {seed}");
            restarts += usize::from(exact.next(&whole) == Next::Branch);
        }
        assert_eq!(trial.result(), (optimum, optimum), "seed {seed}");
    }
    assert!(restarts >= 4, "only {restarts} restarts");
}

#[test]
fn the_scan_model_is_exact_by_itself() {
    for case in
        solved().iter().filter(|case| case.rules.is_toliman() && case.optimum > case.trial().gate.score()).step_by(7)
    {
        let trial = case.trial();
        Exact::new(trial.seat(MEMORY), true).solve_with_scan(trial.gate.bound(), MEMORY).unwrap();
        case.assert_proved(&trial);
    }
}

/// The relaxation's optimum is whole here, so its safe bound is the proof.
#[test]
fn its_relaxation_alone_gives_a_valid_bound_that_rests_on_no_tolerance() {
    let mut tighter = 0;
    for case in solved() {
        let trial = case.trial().with_greedy_start();
        trial.run::<super::Relaxed>(Effort::MAX);
        case.assert_bounded(&trial);
        assert!(!trial.gate.bound_source().rests_on_tolerances());
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 100, "only {tighter} bounds beat presolve");
}

#[test]
fn unasked_it_gives_valid_bounds_that_rest_on_no_tolerance() {
    let mut proved = 0;
    let mut by_the_exact_form = 0;
    for case in solved().iter().step_by(stride()) {
        let trial = case.trial();
        assert!(!matches!(trial.run::<Milp>(Effort::MAX), Turn::StoodDown(_)), "{case}");
        case.assert_bounded(&trial);
        assert_eq!(trial.gate.bound_of(&[SOURCE]), None);
        proved += usize::from(trial.beats_presolve() && trial.result().1 == case.optimum);
        by_the_exact_form += usize::from(trial.gate.bound_source() == super::RELAXATION);
    }
    assert!(proved * stride() > 100 && by_the_exact_form * stride() > 30, "{proved} {by_the_exact_form}");
}

/// Without a plan, nothing is pruned, so each choice's own bound has to hold.
#[test]
fn some_choice_of_finals_keeps_the_optimum_in_the_exact_form() {
    for case in solved().iter().step_by(stride()) {
        let trial = case.trial();
        if trial.gate.is_over() {
            continue;
        }
        let targets = trial.reduced.targets.len();
        let mut exact = Exact::new(trial.seat(MEMORY), false);
        let mut bound_of = |choice: usize| {
            let mut fates = Case::whole(targets);
            for target in 0..targets {
                fates.assume(Question::IsOnTime(target), choice >> target & 1 == 1);
            }
            let bound = exact.relax(fates.clone()).unwrap();
            assert!(exact.next(&fates) == Next::Nothing);
            bound
        };
        assert!((0..1 << targets).map(&mut bound_of).max() >= Some(case.optimum), "{case}");
    }
}

#[test]
fn windows_narrower_than_any_tolerance_stay_open() {
    let mut tighter = 0;
    for case in solved_extremes() {
        let trial = case.trial().with_greedy_start();
        trial.run::<Milp>(20_000_000);
        case.assert_bounded(&trial);
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 30, "only {tighter} bounds beat presolve");
}

#[test]
fn the_sliver_keeps_its_best_plan() {
    let instance = Instance::read("tests/cases/sliver.txt").unwrap();
    let plan = Plan::read("tests/cases/sliver.plan", &instance, Rules::default()).unwrap();
    for is_trusted in [false, true] {
        let trial = Trial::new(&instance, Rules::default());
        let trial = if is_trusted { trial.trusting_highs() } else { trial }.with_greedy_start();
        trial.run::<Milp>(100_000_000);
        assert!(trial.beats_presolve());
        assert_eq!(trial.gate.offer_plan(plan.clone(), Source::WarmStart), Some(-5740));
        assert!(trial.result().1 >= -5740);
    }
}

#[test]
fn under_its_former_name_it_gives_only_coarse_bounds() {
    let trial = trial("tight-20x3");
    let mut worker = start_coarse(trial.seat(MEMORY));
    trial.drive(30_000_000, |effort| worker.advance(effort));
    assert_eq!(trial.gate.bound_source(), super::BRANCHED);
    assert_eq!(trial.gate.finds(&[SOURCE]).plans, 0);
}

/// Finals of no duration that need a few of the same parts, on one line with one deadline. Returns the most value
/// that fits, found by trying every set of parts. No earliness outweighs a unit of that value.
fn knapsack_of_shared_parts(seed: usize, finals: usize) -> (Instance, i64) {
    const PARTS: usize = 14;
    const DEADLINE: i64 = 70;
    let mut random = seeded(seed);
    let mut builder = Instance::builder(1);
    let ids: Vec<String> = (0..PARTS).map(|part| format!("part{part}")).collect();
    let times: Vec<i64> = (0..PARTS).map(|_| random.random_range(5..15)).collect();
    for (id, &time) in ids.iter().zip(&times) {
        builder.object(id, time as u32, 0, &[]);
    }
    let mut wishes = Vec::new();
    for id in (0..finals).map(|number| format!("final{number}")) {
        let parts = [(); 3].map(|()| random.random_range(0..PARTS));
        let value: i64 = random.random_range(1..100);
        builder.object(&id, 0, 0, &parts.map(|part| ids[part].as_str()));
        builder.final_object(&id, DEADLINE as u32, (value * UNIT - 3000) as u32);
        wishes.push((parts.iter().fold(0, |set, part| set | 1 << part), value));
    }
    let work = |set: usize| (0..PARTS).filter(|part| set >> part & 1 == 1).map(|part| times[part]).sum::<i64>();
    let value = |set: usize| wishes.iter().filter(|(parts, _)| parts & !set == 0).map(|(_, value)| value).sum();
    (builder.build().unwrap(), (0..1 << PARTS).filter(|&set| work(set) <= DEADLINE).map(value).max().unwrap())
}

const UNIT: i64 = 100_000;

fn value_in(trial: &Trial, score: i64) -> i64 {
    (score - trial.reduced.base) / UNIT
}

#[test]
fn it_finds_and_proves_the_best_choice_among_finals_that_share_parts() {
    let mut beat_greedy = 0;
    for seed in 0..4 {
        let (instance, best) = knapsack_of_shared_parts(seed, 60);
        let trial = Trial::new(&instance, Rules::default()).with_greedy_start();
        beat_greedy += usize::from(value_in(&trial, trial.gate.score()) < best);
        let mut worker = <Milp as crate::solver::engine::Subsolver>::start(trial.seat(MEMORY));
        while value_in(&trial, trial.gate.bound()) > value_in(&trial, trial.gate.score()) {
            assert!(matches!(worker.advance(1), Turn::Worked(_)), "seed {seed}");
        }
        assert_eq!(value_in(&trial, trial.result().0), best, "seed {seed}");
        assert!(worker.statistics().nodes > 0 && worker.statistics().memory > 0);
    }
    assert!(beat_greedy > 1);
}

#[test]
fn highs_alone_reaches_the_best_choice_from_the_rounded_relaxation() {
    let mut improved = 0;
    for seed in 0..4 {
        let (instance, best) = knapsack_of_shared_parts(seed, 90);
        let trial = Trial::new(&instance, Rules::default());
        let seat = trial.seat(MEMORY);
        let windows = Windows::new(&trial.reduced, trial.reduced.base);
        let setting = Setting::new(&trial.reduced, &windows.due, 0, MEMORY);
        let mut search = Search::new(setting, seat.highs(Method::Simplex), MEMORY, &|| false).unwrap();
        search.advance(Round { cutoff: trial.reduced.base, should_stop: &|| false });
        let mut chooser = Chooser::new(seat);
        chooser.take_relaxation(&search.setting, search.first_solution.take().unwrap());
        let rounded = value_in(&trial, trial.gate.score());
        while chooser.has_work() {
            chooser.step();
        }
        assert_eq!(value_in(&trial, trial.result().0), best, "seed {seed}");
        improved += usize::from(rounded < best);
    }
    assert!(improved > 1);
}

/// Notes what HiGHS holds before it has found anything itself.
struct Witness<'run> {
    relay: Relay<'run>,
    held_unaided: Option<f64>,
    has_found: bool,
}

impl Listener for Witness<'_> {
    fn should_stop(&mut self, _work: Work) -> bool {
        self.held_unaided.is_some()
    }

    fn bound(&mut self, _bound: i64, held: f64) {
        self.held_unaided = self.held_unaided.or((held.is_finite() && !self.has_found).then_some(held));
    }

    fn solution(&mut self, _values: &[f64]) {
        self.has_found = true;
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        self.relay.suggestion()
    }
}

#[test]
fn highs_adopts_the_greedy_start() {
    let trial = trial("loose-12x2").with_greedy_start();
    let model = model(&trial);
    let start = trial.gate.score();
    let mut witness =
        Witness { relay: Relay::new(trial.seat(MEMORY), &model, start - 1), held_unaided: None, has_found: false };
    let settings = trial.seat(MEMORY).highs(Method::InteriorPoint);
    solve_mip((&model.program, &model.program.limits()), settings, Aim::Proof, &mut witness).unwrap();
    assert_eq!(witness.held_unaided.map(f64::round), Some(trial.result().0.real()));
}

#[test]
fn an_error_inside_highs_is_returned() {
    let mut program = Program::default();
    let variable = program.add_variable(format_args!("x"), good_lp::variable().binary());
    program.add_constraint(format_args!("absurd"), (1e200 * variable).leq(1));
    let trial = trial("example");
    let broken = Model { program, ..model(&trial) };
    let solved = Relay::new(trial.seat(MEMORY), &broken, trial.gate.score()).solve(MEMORY);
    assert_eq!(solved, Err("HiGHS could not load the model".to_owned()));
    assert!(!trial.beats_presolve());
}

#[test]
fn huge_values_round_the_bound_outward() {
    let text = std::fs::read_to_string("inputs/example.txt").unwrap().replace("o4 40 8", "o4 40 1000000000");
    let trial = Trial::new(&text.parse().unwrap(), Rules::default()).trusting_highs();
    trial.run::<Milp>(Effort::MAX);
    let (score, bound) = trial.result();
    assert!(score == 3127 - 8 + 1_000_000_000 && bound > score);
}
