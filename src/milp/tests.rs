use std::time::Instant;

use super::engine::{Relay, run_with_scan};
use super::grid::Grid;
use super::model::Model;
use super::warm_start::encode;
use super::{ModelFormat, Verdict, export, run};
use crate::gate::Gate;
use crate::heuristic::greedy;
use crate::highs::{Limits, Listener, Method, Program, Settings, solve_file, solve_mip};
use crate::presolve::{Reduced, Windows};
use crate::problem::{Instance, Rules};
use crate::testing::{ALL_RULES, medium, seeds, solved};

const MEMORY: u64 = 1 << 30;

fn example() -> Instance {
    Instance::read("inputs/example.txt").unwrap()
}

fn model(reduced: &Reduced, floor: i64) -> Model<'_> {
    Model::build(Grid::new(reduced, Windows::new(reduced, floor)), Program::default(), &|| false).unwrap()
}

#[test]
fn agrees_with_exhaustive_search_without_a_start() {
    for case in solved() {
        let gate = case.gate();
        let reduced = Reduced::new(&case.instance, case.rules);
        gate.offer_bound(reduced.earliest_delivery_bound(), crate::gate::Source::EarliestDelivery);
        if !gate.is_over() {
            assert_eq!(run(&reduced, &gate, MEMORY, Limits::default(), 0), Ok(Verdict::Ran));
        }
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn the_scan_model_is_exact_by_itself() {
    for case in solved().iter().filter(|case| case.rules.is_toliman() && case.optimum > case.gate().score()).step_by(7)
    {
        let gate = case.gate();
        run_with_scan(Reduced::new(&case.instance, case.rules).whole(), &gate, MEMORY, Limits::default(), 0).unwrap();
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn windows_cut_by_a_plan_admit_that_plan() {
    for (seed, rules) in seeds(200).map(|seed| (seed, ALL_RULES[seed as usize % 4])) {
        let instance = medium(seed);
        let (reduced, gate) = (Reduced::new(&instance, rules), Gate::new(&instance, rules, Instant::now(), 0));
        greedy(&reduced, &gate);
        let model = model(&reduced, gate.score());
        let values = encode(&model, &gate.plan()).unwrap_or_else(|| panic!("seed {seed}:\n{instance}"));
        assert!(model.program.objective(&values).round() as i64 >= gate.score());
        assert!(model.program.entry_count() as f64 <= 2.0 * model.grid.entries() + 50.0, "seed {seed}");
    }
}

/// Notes what HiGHS holds before it has found anything itself.
struct Witness<'run> {
    relay: Relay<'run>,
    held_unaided: Option<f64>,
    has_found: bool,
}

impl Listener for Witness<'_> {
    fn should_stop(&self) -> bool {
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
    let (instance, rules) = (Instance::read("inputs/loose-12x2.txt").unwrap(), Rules::default());
    let (reduced, gate) = (Reduced::new(&instance, rules), Gate::new(&instance, rules, Instant::now(), 0));
    greedy(&reduced, &gate);
    let model = model(&reduced, gate.score());
    let mut witness =
        Witness { relay: Relay::new(&model, None, &gate, gate.score()), held_unaided: None, has_found: false };
    solve_mip(
        &model.program,
        Settings { method: Method::InteriorPoint, limits: Limits::default(), seed: 0 },
        &mut witness,
    )
    .unwrap();
    assert_eq!(witness.held_unaided.map(f64::round), Some(gate.score() as f64));
}

#[test]
fn an_error_inside_highs_is_returned() {
    let mut program = Program::default();
    let variable = program.add_variable(format_args!("x"), good_lp::variable().binary());
    program.add_constraint(format_args!("absurd"), (1e200 * variable).leq(1));
    let (instance, rules) = (example(), Rules::default());
    let (reduced, gate) = (Reduced::new(&instance, rules), Gate::new(&instance, rules, Instant::now(), 0));
    let broken = Model { program, ..model(&reduced, reduced.base) };
    let before = gate.bound();
    assert_eq!(
        Relay::new(&broken, None, &gate, reduced.base).solve(Limits::default(), 0),
        Err("HiGHS could not load the model".to_owned())
    );
    assert_eq!(gate.bound(), before);
}

#[test]
fn huge_values_round_the_bound_outward() {
    let text = example().to_string().replace("o4 40 8", "o4 40 1000000000");
    let (instance, rules) = (text.parse().unwrap(), Rules::default());
    let gate = Gate::new(&instance, rules, Instant::now(), 0);
    run(&Reduced::new(&instance, rules), &gate, MEMORY, Limits::default(), 0).unwrap();
    assert_eq!(gate.score(), 3127 - 8 + 1_000_000_000);
    assert!(gate.bound() > gate.score());
}

fn solve_exported(instance: &Instance, format: ModelFormat, name: &str) -> (String, f64) {
    let (text, folder) = (export(instance, Rules::default(), format, MEMORY).unwrap(), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join(name), &text).unwrap();
    (text, solve_file(&folder.path().join(name)).unwrap().round())
}

#[test]
fn exported_models_solve_to_the_score() {
    let odd_ids = example().to_string().replace("o1", "a+b:é").replace("o2", "a-b:é").replace("o3", &"x".repeat(400));
    let unreachable = Instance::read("tests/cases/nothing-reachable.txt").unwrap();
    for (format, name) in [(ModelFormat::Lp, "model.lp"), (ModelFormat::Mps, "model.mps")] {
        for instance in [example(), odd_ids.parse().unwrap()] {
            let (text, optimum) = solve_exported(&instance, format, name);
            assert_eq!(optimum, 3127.0);
            assert!(text.contains("on_time(o4)") && text.contains("is exact"));
        }
        assert_eq!(solve_exported(&unreachable, format, name).1, -4000.0);
        let (text, optimum) = solve_exported(&Instance::read("tests/cases/scan-rule.txt").unwrap(), format, name);
        assert!(text.contains("is a relaxation") && optimum == 4020.0);
    }
}
