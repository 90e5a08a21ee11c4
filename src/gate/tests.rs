use std::time::Instant;

use super::{Gate, Source, relative_gap};
use crate::problem::{Instance, Plan, Rules, Step};

fn example() -> (Gate, Plan) {
    let instance = Instance::read("inputs/example.txt").unwrap();
    let plan = Plan::read("inputs/example.plan", &instance, Rules::default()).unwrap();
    (Gate::new(&instance, Rules::default(), Instant::now(), 0), plan)
}

#[test]
fn a_bound_below_a_played_plan_is_refused() {
    let (gate, plan) = example();
    let before = gate.bound();
    assert_eq!(gate.offer_plan(plan, Source::WarmStart), Some(3112));
    gate.offer_bound(3000, Source::Milp);
    gate.offer_bound(3112, Source::Milp);
    assert_eq!((gate.bound(), gate.is_over()), (before, false));
}

#[test]
fn a_plan_above_a_bound_withdraws_all_from_that_source() {
    let (gate, plan) = example();
    gate.offer_bound(3140, Source::Tree);
    gate.offer_bound(3130, Source::Milp);
    gate.offer_bound(3100, Source::Milp);
    gate.offer_plan(plan, Source::LocalSearch);
    let (standing, _) = gate.seal();
    assert_eq!((standing.score, standing.bound, standing.source), (3112, 3140, Source::Tree));
}

#[test]
fn invalid_and_worse_plans_are_not_kept() {
    let (gate, plan) = example();
    gate.offer_plan(plan.clone(), Source::WarmStart);
    assert_eq!(gate.offer_plan([Step { object: 2, line: 0 }].into_iter().collect(), Source::Milp), None);
    assert_eq!(gate.offer_plan(Plan::default(), Source::Milp), Some(-6000));
    assert_eq!(*gate.plan(), plan);
}

#[test]
fn the_relative_gap_has_meaning_at_zero_and_below() {
    assert_eq!(relative_gap(0, 0, 0), 0.0);
    assert_eq!(relative_gap(0, 1000, -3000), 0.25);
    assert_eq!(relative_gap(-3000, -1000, -5000), 0.5);
    assert_eq!(relative_gap(-5000, -1000, -5000), 1.0);
}
