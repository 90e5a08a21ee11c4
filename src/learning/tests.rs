use std::sync::Arc;
use std::time::Instant;

use super::Learner;
use crate::gate::Gate;
use crate::presolve::Reduced;
use crate::testing::{ALL_RULES, magnified, medium, seeds, solved};
use crate::tree::Tree;

fn exhaust(reduced: &Reduced, gate: &Gate) {
    let mut learner = Learner::new(reduced, gate, gate.score(), 1 << 30).unwrap();
    while learner.advance().is_some() {}
}

#[test]
fn agrees_with_exhaustive_search() {
    let mut spoilt = 0;
    for case in solved() {
        let (reduced, gate) = (Reduced::new(&case.instance, case.rules), case.gate());
        exhaust(&reduced, &gate);
        if reduced.scan_matters() && gate.score() < gate.bound() {
            assert!((gate.score()..=gate.bound()).contains(&case.optimum), "{case}");
            spoilt += 1;
        } else {
            case.assert_proved(gate.score(), gate.bound());
        }
    }
    assert!(spoilt * 20 < solved().len());
}

/// Under Hash Code rules, and on two lines, both searches are exact by themselves.
#[test]
fn agrees_with_the_tree_on_larger_instances() {
    for (seed, rules) in seeds(400).map(|seed| (seed, ALL_RULES[seed as usize % 4])) {
        let instance = if seed % 3 == 0 { magnified(&medium(seed)) } else { medium(seed) };
        let reduced = Arc::new(Reduced::new(&instance, rules));
        let [learnt, searched] = [(); 2].map(|()| Gate::new(&instance, rules, Instant::now(), 0));
        exhaust(&reduced, &learnt);
        Tree::new(reduced.clone(), &searched, 1 << 28, 1).unwrap().work(&searched, &mut |_| ());
        assert_eq!(searched.score(), searched.bound());
        assert!((learnt.score()..=learnt.bound()).contains(&searched.score()), "seed {seed}:\n{instance}");
        assert!(reduced.scan_matters() || learnt.score() == learnt.bound(), "seed {seed}:\n{instance}");
    }
}

#[test]
fn a_cutoff_above_the_optimum_becomes_the_bound() {
    for case in solved().iter().filter(|case| !case.rules.is_toliman()) {
        let (reduced, gate) = (Reduced::new(&case.instance, case.rules), case.gate());
        let before = gate.bound();
        let mut learner = Learner::new(&reduced, &gate, case.optimum + 1, 1 << 30).unwrap();
        while learner.advance().is_some() {}
        assert_eq!(gate.bound(), before.min(case.optimum + 1), "{case}");
    }
}

#[test]
fn the_search_under_the_scan_is_exact_by_itself() {
    for case in solved().iter().filter(|case| case.rules.is_toliman() && case.instance.line_count() > 2) {
        let (reduced, gate) = (Reduced::new(&case.instance, case.rules), case.gate());
        let mut learner = Learner::with_scan(reduced.whole(), &gate, 1 << 30).unwrap();
        while learner.advance().is_some() {}
        case.assert_proved(gate.score(), gate.bound());
    }
}
