use super::Learning;
use super::learner::Learner;
use crate::problem::{Instance, Rules};
use crate::solver::engine::Turn;
use crate::solver::proofs::tree;
use crate::solver::trial::Trial;
use crate::testing::{ALL_RULES, all_solved, magnified, medium, seeds_and_rules, solved};
use crate::units::{Effort, MEGABYTE};

fn exhaust(learner: &mut Learner) {
    while learner.advance().is_some() {}
}

#[test]
fn agrees_with_exhaustive_search() {
    for case in all_solved() {
        let trial = case.trial();
        trial.run::<Learning>(Effort::MAX);
        case.assert_proved(&trial);
    }
}

#[test]
fn checking_every_event_for_a_cycle_loses_nothing() {
    let mut cycles = 0;
    for case in all_solved() {
        let trial = case.trial();
        let mut learner = match case.has_scan() {
            true => Learner::with_scan(trial.reduced.whole(), &trial.gate),
            false => Learner::new(&trial.reduced, &trial.gate, trial.gate.score()),
        };
        learner.solver.cycle_patience = 0;
        exhaust(&mut learner);
        case.assert_proved(&trial);
        cycles += learner.solver.cycles;
    }
    assert!(cycles > 100, "only {cycles} cycles were found");
}

#[test]
fn agrees_with_the_tree_on_larger_instances() {
    for (seed, rules) in seeds_and_rules(400) {
        let instance = if seed % 3 == 0 { magnified(&medium(seed)) } else { medium(seed) };
        let [learnt, searched] = [(); 2].map(|()| Trial::new(&instance, rules));
        learnt.run::<Learning>(Effort::MAX);
        searched.run::<tree::Search>(Effort::MAX);
        let (score, _) = searched.result();
        assert_eq!([learnt.result(), searched.result()], [(score, score); 2], "seed {seed}:\n{instance}");
    }
}

#[test]
fn a_cutoff_above_the_optimum_becomes_the_bound() {
    for case in solved().iter().filter(|case| !case.rules.is_toliman()) {
        let trial = case.trial();
        let before = trial.gate.bound();
        exhaust(&mut Learner::new(&trial.reduced, &trial.gate, case.optimum + 1));
        assert_eq!(trial.result().1, before.min(case.optimum + 1), "{case}");
    }
}

#[test]
fn the_search_under_the_scan_is_exact_by_itself() {
    for case in solved().iter().filter(|case| case.has_scan()) {
        let trial = case.trial();
        exhaust(&mut Learner::with_scan(trial.reduced.whole(), &trial.gate));
        case.assert_proved(&trial);
    }
}

#[test]
fn it_says_why_it_stands_down() {
    let trial = Trial::new(&Instance::read("inputs/loose-60x5.txt").unwrap(), Rules::default());
    assert!(matches!(trial.run_within::<Learning>(1, MEGABYTE), Turn::StoodDown(reason) if reason.contains("1 MB")));
}

#[test]
fn the_model_takes_no_more_memory_than_its_estimate() {
    let files =
        ["inputs/loose-40x4.txt", "inputs/haul-25x5.txt", "inputs/loose-12x2.txt", "tests/cases/ladder-48x16.txt"];
    let independent = |lines: usize| {
        let mut builder = Instance::builder(lines);
        for id in (0..50).map(|number| format!("o{number}")) {
            builder.object(&id, 3, 1, &[]).final_object(&id, 1000, 0);
        }
        builder.build().unwrap()
    };
    for instance in files.map(|name| Instance::read(name).unwrap()).into_iter().chain([1, 4, 10].map(independent)) {
        for rules in &ALL_RULES[..2] {
            let trial = Trial::new(&instance, *rules);
            let whole = trial.reduced.whole();
            let any_source = Learner::new(&trial.reduced, &trial.gate, trial.gate.score()).solver.bytes();
            let with_scan = Learner::with_scan(whole, &trial.gate).solver.bytes();
            for (built, estimate) in
                [(any_source, Learner::bytes(&trial.reduced, false)), (with_scan, Learner::bytes(whole, true))]
            {
                assert!(built <= estimate && estimate <= 5 * built, "{built}, not {estimate}, for:\n{instance}");
            }
        }
    }
}
