use rand::SeedableRng;

use super::Search;
use super::anneal::{Annealer, Settings};
use super::moves::Scope;
use super::sequence::Row;
use crate::construction::{Annealing, Random};
use crate::problem::{Instance, Rules};
use crate::schedule::from_plan;
use crate::testing::{Trial, all_solved, medium, seeds_and_rules};

#[test]
fn its_plans_are_valid_and_nearly_always_optimal_on_tiny_instances() {
    let mut tried = 0;
    let mut reached = 0;
    for case in all_solved().step_by(3) {
        let trial = case.trial();
        trial.run::<Search>(200_000);
        case.assert_bounded(&trial);
        tried += 1;
        reached += usize::from(trial.result().0 == case.optimum);
    }
    assert!(reached * 10 > tried * 9, "{reached} of {tried}");
}

#[test]
fn annealed_rows_score_at_least_what_the_annealer_claims() {
    for (seed, rules) in seeds_and_rules(100) {
        let trial = Trial::new(&medium(seed), rules).with_greedy_start();
        let reduced = &trial.reduced;
        let rows = from_plan(reduced, &trial.gate.plan()).iter().map(|step| Row::free(step.object)).collect();
        let scope = Scope { reach: 5, chooses_finals: true };
        let settings = Settings { scope, first_lateness_weight: 1.0, last_lateness_weight: 8.0 };
        let mut annealer = Annealer::new(reduced);
        let mut random = Random::seed_from_u64(seed as u64);
        let gain = annealer.anneal(rows, Annealing::new(5.0, 10.0, 100_000), settings, &trial.gate, &mut random);
        let played = trial.gate.offer_rows(reduced, &annealer.best_schedule(), super::SOURCE);
        assert!(played.unwrap() >= reduced.base + gain.unwrap(), "seed {seed}");
    }
}

#[test]
fn it_improves_the_greedy_start_of_a_long_plan() {
    let trial = Trial::new(&Instance::read("inputs/large-2000x20.txt").unwrap(), Rules::default()).with_greedy_start();
    let (before, _) = trial.result();
    trial.run::<Search>(30_000_000);
    assert!(trial.result().0 > before);
}
