use std::time::Duration;

use rand::SeedableRng;
use rand::seq::SliceRandom;

use super::{Engine, Options, Stop, solve};
use crate::problem::{Instance, Rules, score};
use crate::testing::{ALL_RULES, magnified, medium, seeds, solved};

fn options(rules: Rules, engine: Engine, threads: usize) -> Options {
    Options { rules, engine, threads, time_limit: Duration::from_secs(600), ..Options::default() }
}

#[test]
fn every_engine_agrees_with_exhaustive_search() {
    for (index, case) in solved().iter().enumerate() {
        for engine in [Engine::Auto, Engine::Milp, Engine::Tree] {
            let solution = solve(&case.instance, &options(case.rules, engine, 1 + index % 3)).unwrap();
            case.assert_proved(solution.score, solution.bound);
            assert_eq!(
                (score(&case.instance, &solution.plan, case.rules), solution.stop),
                (Ok(case.optimum), Stop::Proved)
            );
        }
        let greedy = solve(&case.instance, &options(case.rules, Engine::Greedy, 1)).unwrap();
        assert!((greedy.score..=greedy.bound).contains(&case.optimum), "{case}");
    }
}

#[test]
fn the_milp_and_the_tree_agree() {
    for (seed, rules) in seeds(24).map(|seed| (seed, ALL_RULES[seed as usize % 4])) {
        let instance = medium(seed);
        let [milp, tree] =
            [Engine::Milp, Engine::Tree].map(|engine| solve(&instance, &options(rules, engine, 1)).unwrap());
        assert_eq!([milp.score, milp.bound, tree.bound], [tree.score; 3], "seed {seed}:\n{instance}");
    }
}

#[test]
fn numbers_at_the_limit_are_proved_without_overflow() {
    for (seed, rules) in seeds(40).map(|seed| (seed, ALL_RULES[seed as usize % 4])) {
        assert!(
            solve(&magnified(&medium(seed)), &options(rules, Engine::Auto, 2)).unwrap().is_optimal(),
            "seed {seed}"
        );
    }
}

#[test]
fn one_thread_and_one_seed_repeat_the_plan() {
    for name in ["loose-18x4", "haul-18x4", "long-15x3"] {
        let instance = Instance::read(format!("inputs/{name}.txt")).unwrap();
        let [first, second] = [(); 2]
            .map(|()| solve(&instance, &Options { seed: 7, ..options(Rules::default(), Engine::Auto, 1) }).unwrap());
        assert!(first.is_optimal());
        assert_eq!(first.plan, second.plan);
    }
}

#[test]
fn ids_and_row_order_do_not_change_the_greedy_score() {
    let text = std::fs::read_to_string("inputs/large-2000x20.txt").unwrap();
    let mut rows: Vec<String> = text.lines().map(|row| row.replace("o1", "zz").replace("o2", "a")).collect();
    let mut random = rand_pcg::Pcg32::seed_from_u64(1);
    rows[1..=2000].shuffle(&mut random);
    rows[2001..].shuffle(&mut random);
    let [plain, shuffled] = [text, rows.join("\n")]
        .map(|text| solve(&text.parse().unwrap(), &options(Rules::default(), Engine::Greedy, 1)).unwrap());
    assert_eq!((plain.score, plain.bound), (shuffled.score, shuffled.bound));
}

#[test]
fn a_deep_chain_on_many_lines_is_proved() {
    let ids: Vec<String> = (0..50_000).map(|object| format!("o{object}")).collect();
    let mut builder = Instance::builder(1000);
    builder.object(&ids[0], 3, 2, &[]).final_object(&ids[49_999], 1_000_000, 5);
    ids.windows(2).for_each(|pair| _ = builder.object(&pair[1], 3, 2, &[&pair[0]]));
    let solution = solve(&builder.build().unwrap(), &options(Rules::default(), Engine::Auto, 2)).unwrap();
    assert_eq!((solution.score, solution.stop), (1005 + 1_000_000 - 150_002, Stop::Proved));
}

/// Forty parts cut from three equal stretches: only an exact split meets the deadline.
#[test]
fn the_greedy_start_finds_an_exact_split() {
    let mut lengths: Vec<u32> = Vec::new();
    for line in 0..3 {
        let pieces: Vec<u32> = (0..12).map(|piece| 500 + (line * 12 + piece + 20u32).pow(3) % 6007).collect();
        lengths.extend(pieces.iter().chain([&(80_000 - pieces.iter().sum::<u32>())]));
    }
    let ids: Vec<String> = (0..lengths.len()).map(|part| format!("p{part}")).collect();
    let mut builder = Instance::builder(3);
    ids.iter().zip(lengths).for_each(|(id, length)| _ = builder.object(id, length, 0, &[]));
    builder.object("all", 10, 0, &ids.iter().map(String::as_str).collect::<Vec<_>>()).final_object("all", 80_010, 7);
    assert_eq!(solve(&builder.build().unwrap(), &options(Rules::default(), Engine::Greedy, 1)).unwrap().score, 1007);
}

/// In these two, no row order attains the any-source optimum, and the tree alone is slow.
#[test]
fn larger_instances_that_the_scan_spoils_are_proved() {
    for (seed, threads) in [(505, 1), (2233, 2)] {
        assert!(solve(&magnified(&medium(seed)), &options(ALL_RULES[1], Engine::Auto, threads)).unwrap().is_optimal());
    }
}
