use std::sync::Arc;
use std::time::Instant;

use super::Tree;
use super::search::Stage;
use crate::gate::Gate;
use crate::presolve::Reduced;
use crate::testing::{ALL_RULES, Solved, medium, seeds, solved};

const MEMORY: usize = 1 << 26;

/// Starts from the empty plan, so that the tree has to find the optimum as well as prove it.
fn search(case: &Solved, threads: usize, memory: u64) -> Gate {
    let gate = case.gate();
    let tree = Tree::new(Arc::new(Reduced::new(&case.instance, case.rules)), &gate, memory, threads).unwrap();
    std::thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(|| tree.work(&gate, &mut |_| ())))));
    gate
}

#[test]
fn agrees_with_exhaustive_search() {
    for case in solved() {
        let gate = search(case, 1, MEMORY as u64);
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn agrees_with_three_threads_and_no_memory() {
    for case in solved().iter().step_by(3) {
        let gate = search(case, 3, 0);
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn the_search_under_the_scan_is_exact_by_itself() {
    for case in solved().iter().filter(|case| case.rules.is_toliman()) {
        let gate = case.gate();
        Stage::new(Reduced::new(&case.instance, case.rules).whole().clone(), true, &gate).unwrap().work(
            &gate,
            MEMORY,
            &mut |_| (),
        );
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn prices_on_a_very_coarse_grid_stay_valid() {
    for (index, case) in
        solved().iter().enumerate().filter(|(_, case)| !case.rules.is_toliman() || case.instance.line_count() < 3)
    {
        let (gate, reduced) = (case.gate(), Arc::new(Reduced::new(&case.instance, case.rules)));
        Stage::with_sizes(reduced, false, &gate, 2 + index % 5, 400).unwrap().work(&gate, MEMORY, &mut |_| ());
        case.assert_proved(gate.score(), gate.bound());
    }
}

#[test]
fn prices_on_trees_that_repeat_no_object_stay_valid() {
    for case in solved().iter().filter(|case| !case.rules.is_toliman() || case.instance.line_count() < 3) {
        let (gate, reduced) = (case.gate(), Arc::new(Reduced::new(&case.instance, case.rules)));
        Stage::with_sizes(reduced, false, &gate, 64, 0).unwrap().work(&gate, MEMORY, &mut |_| ());
        case.assert_proved(gate.score(), gate.bound());
    }
}

/// Beyond the reach of exhaustive search, the search that uses no dominance rule checks those rules.
#[test]
fn dominance_loses_nothing_on_larger_instances() {
    for (seed, rules) in seeds(120).map(|seed| (seed, ALL_RULES[seed as usize % 2])) {
        let instance = medium(seed);
        let reduced = Arc::new(Reduced::new(&instance, rules));
        let [pruned, plain] = [(); 2].map(|()| Gate::new(&instance, rules, Instant::now(), 0));
        Stage::new(reduced.clone(), false, &pruned).unwrap().work(&pruned, MEMORY, &mut |_| ());
        plain.offer_plan((*pruned.plan()).clone(), crate::gate::Source::WarmStart);
        let mut effort = 0;
        Stage::new(reduced, true, &plain).unwrap().work(&plain, MEMORY, &mut |more| {
            effort += more;
            if effort > 5_000_000 {
                plain.close();
            }
        });
        assert!(plain.score() <= pruned.bound(), "seed {seed}:\n{instance}");
    }
}
