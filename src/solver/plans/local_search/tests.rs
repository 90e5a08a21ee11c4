use super::Search;
use crate::problem::{Instance, Rules};
use crate::solver::gate::Source;
use crate::solver::plans::construction::Constructor;
use crate::solver::proofs::tree;
use crate::solver::trial::Trial;
use crate::testing::{all_solved, medium, seeds, seeds_and_rules, task_graph};
use crate::units::Effort;

#[test]
fn its_plans_are_valid_and_nearly_always_optimal_on_tiny_instances() {
    let mut tried = 0;
    let mut reached = 0;
    for case in all_solved().step_by(3) {
        let trial = case.trial();
        trial.run::<Search>(300_000);
        case.assert_bounded(&trial);
        tried += 1;
        reached += usize::from(trial.result().0 == case.optimum);
    }
    assert!(reached * 10 > tried * 9, "{reached} of {tried}");
}

#[test]
fn it_finds_the_shortest_schedule_of_nearly_every_task_graph() {
    let reaches = |&seed: &usize| {
        let [trial, searched] = [(); 2].map(|()| Trial::new(&task_graph(seed), Rules::default()));
        searched.run::<tree::Search>(Effort::MAX);
        trial.gate.offer_bound(searched.result().1, Source::Tree);
        trial.run::<Search>(6_000_000);
        trial.result() == searched.result()
    };
    assert!(seeds(100).filter(reaches).count() * 100 >= seeds(100).len() * 95);
}

#[test]
fn it_improves_the_greedy_start_of_a_long_plan() {
    let trial = Trial::new(&Instance::read("inputs/large-2000x20.txt").unwrap(), Rules::default()).with_greedy_start();
    let (before, _) = trial.result();
    trial.run::<Search>(30_000_000);
    assert!(trial.result().0 > before);
}

#[test]
fn finals_that_follow_their_own_schedules_make_a_real_one() {
    for (seed, rules) in seeds_and_rules(300) {
        let trial = Trial::new(&medium(seed), rules);
        let reduced = &trial.reduced;
        let mut constructor = Constructor::new(reduced);
        constructor.restart([0.0, f64::INFINITY][seed / 4 % 2]);
        for target in 0..reduced.targets.len() {
            constructor.add_solo(target);
        }
        let played = trial.gate.offer_schedule(reduced, &constructor.schedule(), super::SOURCE).unwrap();
        assert!(reduced.scan_matters() || played >= constructor.value(), "seed {seed}");
    }
}

#[test]
fn with_lines_enough_such_a_final_starts_at_its_earliest() {
    let trial = Trial::new(&Instance::read("tests/cases/dear-transport-2.txt").unwrap(), Rules::default());
    let reduced = &trial.reduced;
    let mut constructor = Constructor::new(reduced);
    for (index, target) in reduced.targets.iter().enumerate() {
        constructor.restart(f64::INFINITY);
        constructor.add_solo(index);
        assert_eq!(constructor.placer.partial.delivery(target.object), reduced.earliest_delivery(target));
    }
}
