use std::time::Instant;

use super::{FaultKind, Gate, Source, relative_gap};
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
    assert_eq!(faults(&gate), [(FaultKind::RefutedBound, "milp".to_owned())]);
}

#[test]
fn a_plan_above_a_bound_withdraws_all_from_that_source() {
    let (gate, plan) = example();
    gate.offer_bound(3140, Source::Tree);
    gate.offer_bound(3130, Source::Milp);
    gate.offer_bound(3100, Source::Milp);
    gate.offer_plan(plan, Source::LocalSearch);
    let standing = gate.seal();
    assert_eq!((standing.best.score, standing.best.bound, standing.bound_source), (3112, 3140, Source::Tree));
    assert_eq!(faults(&gate), [(FaultKind::RefutedBound, "milp".to_owned())]);
}

#[test]
fn invalid_and_worse_plans_are_not_kept() {
    let (gate, plan) = example();
    gate.offer_plan(plan.clone(), Source::WarmStart);
    assert_eq!(gate.offer_plan([Step { object: 2, line: 0 }].into_iter().collect(), Source::Milp), None);
    assert_eq!(gate.offer_plan(Plan::default(), Source::Milp), Some(-6000));
    assert_eq!(*gate.plan(), plan);
    assert_eq!(faults(&gate), [(FaultKind::InvalidPlan, "milp".to_owned())]);
}

#[test]
fn the_relative_gap_has_meaning_at_zero_and_below() {
    assert_eq!(relative_gap(0, 0, 0), 0.0);
    assert_eq!(relative_gap(0, 1000, -3000), 0.25);
    assert_eq!(relative_gap(-3000, -1000, -5000), 0.5);
    assert_eq!(relative_gap(-5000, -1000, -5000), 1.0);
}

fn faults(gate: &Gate) -> Vec<(FaultKind, String)> {
    gate.faults().into_iter().map(|fault| (fault.kind, fault.source)).collect()
}

#[test]
fn a_valid_bound_that_came_after_a_false_one_is_fallen_back_on() {
    let (gate, plan) = example();
    gate.offer_bound(3100, Source::Milp);
    gate.offer_bound(3135, Source::Learning);
    gate.offer_bound(3130, Source::Tree);
    gate.offer_bound(3150, Source::Tree);
    assert_eq!(gate.bound(), 3100);
    gate.offer_plan(plan, Source::LocalSearch);
    assert_eq!((gate.bound(), gate.bound_source()), (3130, Source::Tree));
}

#[test]
fn a_source_falls_with_its_premise() {
    let (gate, plan) = example();
    let premise = Source::Named("premise");
    assert!(gate.may_rely(Source::Tree, premise));
    gate.offer_bound(3140, Source::Learning);
    gate.offer_bound(3130, Source::Tree);
    gate.offer_bound(3100, premise);
    gate.offer_plan(plan, Source::LocalSearch);
    assert!(!gate.may_rely(Source::Learning, premise));
    assert_eq!((gate.bound(), faults(&gate)), (3140, vec![(FaultKind::RefutedBound, "premise".to_owned())]));
}

#[test]
fn among_equal_bounds_the_first_that_rests_on_no_tolerance_counts() {
    let (gate, _) = example();
    for source in [Source::Milp, Source::Tree, Source::Learning, Source::Tree] {
        gate.offer_bound(3127, source);
    }
    assert_eq!(gate.bound_source(), Source::Tree);
}

#[test]
fn a_bound_that_a_plan_reaches_ends_the_run_and_each_find_is_counted_and_told() {
    let (gate, plan) = example();
    gate.offer_bound(3113, Source::Tree);
    for source in [Source::Greedy, Source::LocalSearch] {
        _ = gate.offer_plan(plan.clone(), source);
    }
    assert!(!gate.is_over());
    gate.offer_bound(3112, Source::Tree);
    assert!(gate.is_over() && gate.faults().is_empty());
    let finds = gate.finds(&[Source::Tree, Source::Greedy, Source::LocalSearch]);
    let told: Vec<Source> = gate.news(std::time::Duration::ZERO).iter().map(|progress| progress.source).collect();
    assert_eq!(
        (finds.plans, finds.bounds, told),
        (1, 2, vec![Source::Start, Source::Tree, Source::Greedy, Source::Tree])
    );
}

#[test]
fn the_first_bound_is_each_final_made_at_once() {
    let instance: Instance = "3 3 2\na 5 2 0\nb 5 2 0\nc 5 2 0\na 6 9\nb 7 9\nc 10 9\n".parse().unwrap();
    assert_eq!(Gate::new(&instance, Rules::default(), Instant::now(), 0).bound(), -2000 + 1009 + 1012);
}

#[test]
fn a_schedule_is_played_and_its_points_are_credited() {
    let (gate, plan) = example();
    let reduced = crate::solver::presolve::Reduced::new(&gate.instance, Rules::default());
    let steps = crate::solver::schedule::from_plan(&reduced, &plan);
    assert_eq!(gate.offer_schedule(&reduced, &steps, Source::Greedy), Some(3112));
    assert_eq!(gate.finds(&[Source::Greedy]).points, 3112 + 6000);
    assert!(!gate.is_over());
    gate.close();
    assert!(gate.is_over());
}

#[test]
fn each_engine_that_panics_is_reported_once_and_loses_its_bound() {
    let (gate, _) = example();
    let first = gate.bound();
    gate.offer_bound(3130, Source::Tree);
    for engine in ["tree", "tree", "other"] {
        gate.report_panic(engine, &[Source::Tree], &"oops");
    }
    let expected = ["tree", "other"].map(|engine| (FaultKind::Panic, engine.to_owned()));
    assert_eq!((gate.bound(), faults(&gate)), (first, expected.to_vec()));
}
