use std::collections::HashSet;

use rand::RngExt;

use super::{Instance, Plan, Recipe, Rules, Step, Time, generate, play};
use crate::testing::{seeded, seeds_and_rules};

/// Each step's end, by the rules as they are written: every fetch looks at all earlier steps.
fn ends_by_the_book(instance: &Instance, plan: &Plan, rules: Rules) -> Vec<Time> {
    let mut clocks = vec![0; instance.line_count()];
    let mut present = HashSet::new();
    let mut ends: Vec<Time> = Vec::new();
    for &Step { object, line } in plan.steps() {
        for &need in instance.dependencies(object) {
            if present.insert((need, line)) {
                let copies = plan.steps().iter().zip(&ends).filter(|(step, _)| step.object == need);
                let ranked = copies.map(|(step, end)| {
                    let arrival = end + rules.travel(instance.transport_time(need), step.line, line);
                    (rules.source_rank(step.line, arrival), arrival)
                });
                clocks[line] = clocks[line].max(ranked.min().unwrap().1);
            }
        }
        clocks[line] += instance.production_time(object);
        present.insert((object, line));
        ends.push(clocks[line]);
    }
    ends
}

fn instance_on_many_lines(seed: usize) -> Instance {
    let recipe = Recipe {
        seed: seed as u64,
        finals: 0.33,
        times: 0..=20,
        transport_times: 0..=6,
        dependencies: 4,
        ..Recipe::new(12, 16)
    };
    generate(&recipe).unwrap()
}

#[test]
fn many_copies_on_many_lines_play_as_the_rules_are_written() {
    for (seed, rules) in seeds_and_rules(400) {
        let mut random = seeded(seed);
        let instance = instance_on_many_lines(seed);
        let mut steps = Vec::new();
        for made in 1..=instance.object_count() {
            let repeats: Vec<usize> = (0..6).map(|_| random.random_range(0..made)).collect();
            for rank in [made - 1].into_iter().chain(repeats) {
                steps.push(Step { object: instance.order()[rank], line: random.random_range(0..16) });
            }
        }
        let plan = Plan::from_iter(steps);
        let played = play(&instance, &plan, rules).unwrap();
        let ends: Vec<Time> = played.steps.iter().map(|step| step.end).collect();
        assert_eq!(ends, ends_by_the_book(&instance, &plan, rules), "seed {seed}");
        for delivery in &played.deliveries {
            let copies = played.steps.iter().filter(|step| step.object == delivery.object);
            let times = copies.map(|step| step.end + rules.trip(instance.transport_time(step.object), step.line, 16));
            assert_eq!(delivery.time, times.min(), "seed {seed}");
        }
    }
}
