use rand::RngExt;

use super::Reduced;
use crate::problem::{Instance, Rules, Scoring, Transport};
use crate::solver::proofs::learning::Learning;
use crate::solver::trial::Trial;
use crate::testing::{ALL_RULES, optimum, seeded, seeds, stride};
use crate::units::Effort;

/// Only the last object is a final. Some steps take no time, and journeys are long enough for copies to pay.
fn one_deep_final(seed: usize, objects: usize, lines: usize) -> Instance {
    let mut random = seeded(seed);
    let ids: Vec<String> = (0..objects).map(|object| format!("o{object}")).collect();
    let mut builder = Instance::builder(lines);
    for (object, id) in ids.iter().enumerate() {
        let density = if object + 1 == objects { 0.7 } else { 0.35 };
        let needs: Vec<&str> =
            ids[..object].iter().filter(|_| random.random_bool(density)).map(String::as_str).collect();
        builder.object(id, random.random_range(0..7), random.random_range(0..12), &needs);
    }
    builder.final_object(&ids[objects - 1], 500, 1).build().unwrap()
}

#[test]
fn no_plan_starts_an_object_before_it_can_alone() {
    let mut checked = 0;
    let mut sharper = 0;
    for seed in seeds(900).step_by(stride()) {
        let instance = one_deep_final(seed, 5 + seed % 2, 2 + seed / 8 % 2);
        let rules = ALL_RULES[seed / 2 % 4];
        let bound = Reduced::sharpened(&instance, rules).earliest_delivery_bound();
        let is_sharper = bound < Reduced::new(&instance, rules).earliest_delivery_bound();
        if let Some(optimum) = (is_sharper || seed < 40).then(|| optimum(&instance, rules)).flatten() {
            assert!(bound >= optimum, "under {rules:?}:\n{instance}");
            checked += 1;
            sharper += usize::from(is_sharper);
        }
    }
    assert!(sharper > 20 / stride(), "only {sharper} of {checked} were sharper");
}

/// The search that proves the optimum is not told of the sharper starts.
#[test]
fn with_a_line_for_each_object_that_start_is_exact() {
    let rules = Rules::new(Scoring::HashCode, Transport::Flat);
    for seed in seeds(150) {
        let objects = 7 + seed % 4;
        let instance = one_deep_final(seed, objects, objects);
        let trial = Trial::on(Reduced::new(&instance, rules));
        trial.run::<Learning>(Effort::MAX);
        let bound = Reduced::sharpened(&instance, rules).earliest_delivery_bound();
        assert_eq!(trial.result(), (bound, bound), "{instance}");
    }
}

#[test]
fn finals_that_can_never_be_on_time_are_not_counted() {
    let instance = Instance::read("tests/cases/dear-transport-2.txt").unwrap();
    let reduced = Reduced::sharpened(&instance, Rules::default());
    assert_eq!((reduced.targets.len(), reduced.earliest_delivery_bound()), (6, 58_508));
}
