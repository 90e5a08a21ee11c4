use rand::SeedableRng;

use super::allotment::Allotment;
use super::bill::{Bill, Walk};
use super::round::Rounds;
use super::{Method, Regrouping};
use crate::problem::{Instance, Rules};
use crate::solver::engine::Turn;
use crate::solver::plans::construction::Random;
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{medium, seeds_and_rules};
use crate::units::Effort;

/// The same finals, added to an empty allotment.
fn recomputed(bill: &Bill, allotment: &Allotment) -> Allotment {
    let mut fresh = Allotment::empty(bill);
    for (target, place) in allotment.places.iter().enumerate() {
        if let Some(place) = place {
            fresh.add(bill, target, place.line, bill.offers[place.line][target].unwrap());
        }
    }
    fresh
}

#[test]
fn every_round_keeps_its_books_and_leaves_loads_that_fit() {
    let mut rounds_with_a_missed_final = 0;
    for (seed, rules) in seeds_and_rules(300) {
        let trial = Trial::new(&medium(seed), rules);
        let reduced = &trial.reduced;
        if reduced.targets.is_empty() {
            continue;
        }
        let longest_journey = [None, Some(0), Some(2)][seed % 3];
        let bill = Bill::new(&mut Walk::new(reduced), longest_journey, usize::MAX).unwrap();
        let capacities = bill.capacities(reduced.lines, 0.5);
        let mut rounds = Rounds::new(bill, reduced.lines, 0.5, 0.3);
        let mut random = Random::seed_from_u64(seed as u64);
        for _ in 0..30 {
            rounds.play(&mut random);
            let Rounds { bill, trial: kept, .. } = &rounds;
            let fresh = recomputed(bill, kept);
            assert!(kept.work == fresh.work && (kept.gain - fresh.gain).abs() < 1e-6, "seed {seed}");
            for store in 0..=bill.lines {
                assert_eq!(kept.load(store), fresh.load(store), "seed {seed}");
                assert_eq!(kept.stores[store].missing, fresh.stores[store].missing, "seed {seed}");
                let limits = if store == bill.lines { &capacities } else { &bill.times };
                let due_by = |level: usize| kept.load(store)[..=level].iter().sum::<i64>();
                assert!((0..limits.len()).all(|level| due_by(level) <= limits[level]), "seed {seed}");
            }
            rounds_with_a_missed_final += usize::from(kept.places.contains(&None));
        }
    }
    assert!(rounds_with_a_missed_final > 1000);
}

/// Each of four lines has time for ten of 25 parts, which cannot travel. Every final needs parts of one set of ten, and
/// the sets overlap by half. The later finals also need a deeper part.
fn four_families(has_later_finals: bool) -> Instance {
    let mut builder = Instance::builder(4);
    let part = |family: usize, place: usize| format!("p{}", 5 * family + place % 10);
    for index in 0..25 {
        builder.object(&format!("p{index}"), 1, 1000, &[]);
    }
    for family in 0..4 {
        builder.object(&format!("deep{family}"), 5, 1000, &[&part(family, 3), &part(family, 4)]);
        for place in 0..12 {
            let id = format!("f{family}-{place}");
            let needs = [part(family, place), part(family, place * 3 + 1), part(family, place * 7 + 5)];
            builder.object(&id, 0, 0, &needs.each_ref().map(String::as_str)).final_object(&id, 10, 100_000);
        }
        if has_later_finals {
            let id = format!("late{family}");
            builder.object(&id, 2, 0, &[&format!("deep{family}"), &part(family, 8)]).final_object(&id, 17, 100_000);
        }
    }
    builder.build().unwrap()
}

#[test]
fn it_groups_finals_on_the_lines_where_they_share_parts() {
    for has_later_finals in [false, true] {
        let instance = four_families(has_later_finals);
        let all_on_time = 101_000 * instance.final_count() as i64;
        let trial = Trial::new(&instance, Rules::default()).with_greedy_start();
        assert!(trial.result().0 < all_on_time);
        let mut regrouping = Regrouping::new(&trial, MEMORY);
        let mut random = Random::seed_from_u64(0);
        let advance = |effort: Effort| regrouping.advance(effort, &mut random).map_or(Turn::Finished, Turn::Worked);
        assert_eq!(trial.drive(200_000_000, advance), Turn::Finished);
        assert!(trial.result().0 >= all_on_time);
    }
}
