use rand::RngExt;

use super::Unfolding;
use crate::certificate::check::Facts;
use crate::problem::{Instance, Rules};
use crate::solver::bounds::descent::{Relaxation, Search};
use crate::solver::bounds::forest::Unfolded;
use crate::solver::bounds::pooled::Pooled;
use crate::solver::presolve::{Reduced, Windows};
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{all_solved, contested, seeded};

/// With the checker's earliest starts, as a prover has them.
fn reduced(instance: &Instance, rules: Rules) -> Reduced {
    Reduced::with_earliest(instance, rules, &Facts::new(instance, rules).earliest)
}

fn unfolding(reduced: &Reduced) -> Option<Unfolding<'_>> {
    let facts = Facts::new(&reduced.instance, reduced.rules);
    Unfolding::new(reduced, facts, &Windows::new(reduced, reduced.base), 100)
}

#[test]
fn whatever_the_descent_leaves_gives_a_valid_bound() {
    for (index, case) in all_solved().enumerate() {
        let reduced = reduced(&case.instance, case.rules);
        let Some(mut relaxation) = unfolding(&reduced) else { continue };
        let mut random = seeded(index);
        let mut first = relaxation.first_multipliers();
        // Only the finer grids have all classes, and premiums.
        for _ in 0..relaxation.size(&first).cell.ilog2().min(index as u32 % 4) {
            first = relaxation.halved(&first).unwrap();
        }
        let mut on_grid = relaxation.finish(relaxation.begin(first, relaxation.spans()));
        let multipliers = &mut on_grid.multipliers;
        let size = [0.01, 0.3, 30.0, 1e30, f32::INFINITY, f32::NAN][index / 4 % 6];
        for value in multipliers.lines.iter_mut().chain(multipliers.shares.iter_mut()) {
            *value = size * random.random_range(-0.5..1.0);
        }
        let halvings = random.random_range(0..=relaxation.size(&on_grid).cell.ilog2().min(3));
        assert!(relaxation.bound(&on_grid, halvings, relaxation.spans()) >= case.optimum, "{case}");
    }
}

/// Tuned multipliers press hardest on any start that the exact bound overcharges.
#[test]
fn the_search_never_goes_below_the_optimum_and_mostly_reaches_it() {
    let mut open = 0;
    let mut reached = 0;
    let mut branched = 0;
    let mut with_premiums = 0;
    for case in all_solved().chain(contested()) {
        let reduced = reduced(&case.instance, case.rules);
        let Some(relaxation) = unfolding(&reduced) else { continue };
        let first_bound = relaxation.first_bound();
        let mut search = Search::new(relaxation, MEMORY);
        let mut steps = 0;
        while steps < 1_500 && search.step(case.optimum).is_some() {
            steps += 1;
        }
        assert!(search.bound() >= case.optimum, "{} {case}", search.bound());
        open += usize::from(first_bound > case.optimum);
        reached += usize::from(first_bound > case.optimum && search.bound() == case.optimum);
        branched += usize::from(search.bound() < search.nodes[0].bound);
        with_premiums += usize::from(!search.relaxation.leaf(search.root_multipliers(), 0).premiums.is_empty());
    }
    assert!(with_premiums > 20, "{with_premiums}");
    assert!(2 * reached > open && branched > 4, "{reached} of {open} reached the optimum, {branched} by branching");
}

#[test]
fn the_engine_is_valid_within_presolves_windows() {
    for case in all_solved().step_by(2) {
        let trial = case.trial().with_greedy_start();
        trial.run::<Unfolded>(1_000_000);
        case.assert_bounded(&trial);
    }
}

#[test]
fn it_sees_transport_that_the_pooled_relaxation_does_not() {
    let instance = Instance::read("inputs/haul-60x5.txt").unwrap();
    let [pooled, unfolded] = [(); 2].map(|()| Trial::new(&instance, Rules::default()).with_greedy_start());
    pooled.run::<Pooled>(100_000_000);
    unfolded.run::<Unfolded>(100_000_000);
    let best_known = 25_755;
    let [pooled, unfolded] = [pooled, unfolded].map(|trial| trial.result().1 - best_known);
    assert!(0 <= unfolded && 2 * unfolded < pooled, "{unfolded} against {pooled}");
}

/// Independent jobs are best made shortest first, each on the line that is free soonest.
#[test]
fn the_grid_is_refined_until_independent_jobs_are_proved() {
    let mut random = seeded(1);
    let mut times: Vec<u32> = (0..20).map(|_| random.random_range(1..=100)).collect();
    let mut builder = Instance::builder(4);
    for (number, &time) in times.iter().enumerate() {
        builder.object(&format!("o{number}"), time, 0, &[]).final_object(&format!("o{number}"), 1_000_000, 0);
    }
    times.sort_unstable();
    let ends = times.iter().rev().zip(0..).map(|(&time, rank)| i64::from(time) * (1 + rank / 4));
    let optimum = 20 * 1_001_000 - ends.sum::<i64>();
    let instance = builder.build().unwrap();
    let reduced = reduced(&instance, Rules::default());
    let mut search = Search::new(unfolding(&reduced).unwrap(), MEMORY);
    while search.step(optimum).is_some() {}
    assert_eq!(search.bound(), optimum);
}
