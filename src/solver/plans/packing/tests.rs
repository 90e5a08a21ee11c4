use rand::SeedableRng;

use super::Packing;
use super::layout::Layout;
use super::moves::Scope;
use super::start::packed;
use crate::problem::{Instance, Rules};
use crate::solver::engine::Guide;
use crate::solver::plans::construction::Random;
use crate::solver::schedule::{from_plan, value};
use crate::solver::trial::Trial;
use crate::testing::{medium, seeds_and_rules, solved};

const SCOPE: Scope = Scope { reach: 3, toggles: true, copying: 300 };

/// Whatever the layout breaks, its schedule is a valid plan; and an undone change leaves no trace.
#[test]
fn every_layout_gives_a_real_schedule_and_changes_undo() {
    for (seed, rules) in seeds_and_rules(200) {
        let trial = Trial::new(&medium(seed), rules).with_greedy_start();
        let mut random = Random::new(seed as u128 * 2 + 1);
        let reduced = &trial.reduced;
        let starts =
            [from_plan(reduced, &trial.gate.plan()), packed(reduced, &Guide::at_deadlines(reduced), 0.0, &mut random)];
        let mut layout = Layout::new(reduced, &starts[seed / 4 % 2], seed / 8 % 2 == 1);
        for change in (0..2000).take_while(|_| !reduced.targets.is_empty()) {
            let before = layout.schedule();
            if layout.change(SCOPE, f64::INFINITY, &mut random) && change % 3 > 0 {
                layout.keep();
            } else {
                layout.undo();
                assert_eq!(layout.schedule(), before, "seed {seed}");
            }
            if change % 50 == 0 {
                let played = trial.gate.offer_schedule(reduced, &before, super::SOURCE).unwrap();
                assert!(
                    reduced.scan_matters() && !layout.heeds_scan || played >= value(reduced, &before),
                    "seed {seed}"
                );
            }
        }
        assert_eq!(trial.gate.faults(), []);
    }
}

#[test]
fn it_reaches_the_optimum_of_most_tiny_instances() {
    let cases: Vec<_> = solved().iter().step_by(5).collect();
    let reaches = |case: &&&crate::testing::Solved| {
        let trial = case.trial();
        trial.run::<Packing>(2_000_000);
        case.assert_bounded(&trial);
        trial.result().0 == case.optimum
    };
    assert!(cases.iter().filter(reaches).count() * 10 > cases.len() * 8);
}

#[test]
fn it_meets_the_deadlines_of_a_plan_without_idle_time() {
    let instance = Instance::read("inputs/planted/planted-300x4-few-dense.txt").unwrap();
    let trial = Trial::new(&instance, Rules::default());
    trial.run::<Packing>(300_000_000);
    assert!(trial.result().0 >= 9296, "{:?}", trial.result());
}

#[test]
fn an_inserted_final_comes_with_all_its_parts() {
    for (seed, rules) in seeds_and_rules(200) {
        let trial = Trial::new(&medium(seed), rules);
        let mut random = Random::seed_from_u64(seed as u64);
        let mut layout = Layout::new(&trial.reduced, &[], false);
        for missing in (0..trial.reduced.targets.len()).rev() {
            layout.insert_final(None, &mut random);
            assert_eq!(layout.missing_finals().len(), missing, "seed {seed}");
            assert!(trial.gate.offer_schedule(&trial.reduced, &layout.schedule(), super::SOURCE).is_some());
        }
        assert_eq!(trial.gate.faults(), []);
    }
}

/// All that the layout is charged with, worked out afresh.
fn cost(layout: &Layout) -> f64 {
    let mut cost = 0.0;
    for &index in layout.lines.iter().flatten() {
        let step = &layout.steps[index];
        let haste = layout.ties[index].parts.iter().map(|&part| layout.steps[part].haste(layout.reduced.rules, step));
        cost += step.haste_weight * haste.sum::<i64>() as f64;
        if let Some(target) = step.ships {
            let lateness = layout.lateness(target, step);
            cost += (lateness + lateness.max(0) - layout.reduced.targets[target].prize) as f64;
        }
    }
    cost
}

#[test]
fn a_change_knows_its_loss_and_leaves_each_step_its_parts() {
    let mut most_copies = 0;
    for (seed, rules) in seeds_and_rules(100) {
        let trial = Trial::new(&medium(seed), rules).with_greedy_start();
        let reduced = &trial.reduced;
        let mut random = Random::seed_from_u64(seed as u64);
        let mut layout = Layout::new(reduced, &from_plan(reduced, &trial.gate.plan()), seed / 4 % 2 == 1);
        for _ in (0..1000).take_while(|_| !reduced.targets.is_empty()) {
            let before = cost(&layout);
            if !layout.change(SCOPE, f64::INFINITY, &mut random) {
                layout.undo();
                continue;
            }
            assert_eq!(cost(&layout), before + layout.loss, "seed {seed}");
            layout.keep();
            for &step in layout.lines.iter().flatten() {
                let mut parts: Vec<usize> =
                    layout.ties[step].parts.iter().map(|&part| layout.steps[part].object).collect();
                parts.sort_unstable();
                assert_eq!(parts, reduced.needs[layout.steps[step].object], "seed {seed}");
            }
            most_copies = layout.copies.iter().map(Vec::len).fold(most_copies, usize::max);
        }
    }
    assert!(most_copies > 2);
}

/// The finals each need one of three parts, which are quick to make and too slow to carry.
#[test]
fn it_makes_the_copies_that_a_long_plan_needs() {
    let mut builder = Instance::builder(6);
    for part in 0..3 {
        builder.object(&format!("p{part}"), 2, 500, &[]);
    }
    for index in 0..180 {
        let id = format!("f{index}");
        builder.object(&id, 10, 0, &[&format!("p{}", index % 3)]).final_object(&id, 310, 1000);
    }
    let trial = Trial::new(&builder.build().unwrap(), Rules::default());
    trial.run::<Packing>(100_000_000);
    assert!(trial.result().0 > 180 * 2000, "{:?}", trial.result());
}
