//! A heuristic built on the library: it makes a plan, scores it and prints its gap to the bound.
//!
//!     cargo run --release --example heuristic -- inputs/loose-20x3.txt

use std::time::Duration;

use toliman::{Error, Instance, Options, Plan, Step, score, solve};

/// Takes the finals by deadline, and puts each object, after its dependencies, on the line with the least work.
fn earliest_deadline_first(instance: &Instance) -> Plan {
    let mut due = vec![i64::MAX; instance.object_count()];
    for target in instance.finals() {
        due[target.object] = target.deadline - instance.transport_time(target.object);
    }
    for &user in instance.order().iter().rev() {
        for &need in instance.dependencies(user) {
            due[need] = due[need].min(due[user]);
        }
    }
    let mut objects: Vec<usize> = instance.order().iter().copied().filter(|&object| due[object] < i64::MAX).collect();
    // The sort is stable, so dependencies stay ahead of their users.
    objects.sort_by_key(|&object| due[object]);
    let mut work = vec![0; instance.line_count()];
    let place = |object: usize| {
        let line = (0..work.len()).rev().min_by_key(|&line| work[line]).unwrap_or(0);
        work[line] += instance.production_time(object);
        Step { object, line }
    };
    objects.into_iter().map(place).collect()
}

fn main() -> Result<(), Error> {
    let instance = Instance::read(std::env::args().nth(1).unwrap_or_else(|| "inputs/example.txt".to_owned()))?;
    let mut options = Options::default();
    let plan = earliest_deadline_first(&instance);
    let own = score(&instance, &plan, options.rules)?;
    options.time_limit = Duration::from_secs(10);
    options.warm_start = Some(plan);
    let solution = solve(&instance, &options)?;
    println!(
        "score {own}, bound {}, gap {}; the best plan known scores {}",
        solution.bound,
        solution.bound - own,
        solution.score
    );
    Ok(())
}

#[test]
fn the_plan_is_valid_and_meets_the_examples_deadlines() {
    let instance = Instance::read("inputs/example.txt").unwrap();
    let own = score(&instance, &earliest_deadline_first(&instance), toliman::Rules::default()).unwrap();
    assert!((3000..=3127).contains(&own), "{own}");
}
