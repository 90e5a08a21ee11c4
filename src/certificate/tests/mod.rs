mod cases;
mod forest;
mod second_checker;
mod terms;

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;

use super::check::{Facts, Meter, formula, tree_bound, verify};
use super::evidence::{Certificate, Evidence, Group, Leaf, Node, Radix, Tree};
use crate::problem::{Instance, Plan, Rules};
use crate::solver::{Options, back_solution, is_satisfiable, refuting_evidence, searched_evidence, solve};
use crate::testing::{Solved, all_solved, seeded, seeds, solved};

const RADIXES: [Radix; 4] = [
    Radix { base: 2, low_digits: 0 },
    Radix { base: 2, low_digits: 3 },
    Radix { base: 3, low_digits: 1 },
    Radix { base: 7, low_digits: 2 },
];

pub(super) fn certified(instance: &Instance, rules: Rules, threads: usize) -> Certificate {
    let options = Options { rules, threads, ..Options::default() };
    let solution = solve(instance, &options).unwrap();
    assert_eq!(solution.faults, []);
    back_solution(instance, &options, &solution, None, Instant::now() + Duration::from_secs(600))
}

/// A refutation, and the evidence of each relaxation, each with its bound.
pub(super) fn evidence_of_each_kind(facts: &Facts, optimum: i64) -> Vec<(i64, Evidence)> {
    let searched =
        searched_evidence(facts, optimum, 600).into_iter().map(|searched| (searched.checked, searched.evidence));
    searched.chain([refuting_evidence(facts, optimum)]).collect()
}

/// Valid certificates of all kinds. They hold the empty plan, so that only their evidence stands in a forger's way.
fn originals() -> &'static [(&'static Solved, Certificate)] {
    static ORIGINALS: OnceLock<Vec<(&Solved, Certificate)>> = OnceLock::new();
    ORIGINALS.get_or_init(|| {
        let open = solved().iter().filter(|case| Facts::new(&case.instance, case.rules).first_bound() > case.optimum);
        let certificates = |case: &'static Solved| {
            let all = evidence_of_each_kind(&Facts::new(&case.instance, case.rules), case.optimum);
            all.into_iter().map(move |(bound, evidence)| {
                (
                    case,
                    Certificate {
                        rules: case.rules,
                        checksum: case.instance.checksum(),
                        bound,
                        plan: Plan::default(),
                        evidence,
                    },
                )
            })
        };
        open.step_by(4).flat_map(certificates).collect()
    })
}

#[test]
fn the_checkers_earliest_starts_keep_the_optimum() {
    assert!(all_solved().all(|case| Facts::new(&case.instance, case.rules).first_bound() >= case.optimum));
}

#[test]
fn the_formula_is_satisfiable_exactly_up_to_the_optimum() {
    for (index, case) in solved().iter().enumerate() {
        let facts = Facts::new(&case.instance, case.rules);
        // A sum's clauses grow with the square of the top digit.
        let more_digits = if facts.first_bound() - case.optimum > 100 { 4 } else { 0 };
        let radix = RADIXES[index / 4 % 4];
        let radix = Radix { low_digits: (radix.low_digits + more_digits).min(6), ..radix };
        let beats = |bound| is_satisfiable(&formula(&facts, bound, radix).unwrap());
        assert!(beats(case.optimum - 1) && (case.has_scan() || !beats(case.optimum)), "{radix:?} {case}");
    }
}

#[test]
fn the_formula_holds_for_times_of_any_size() {
    for case in crate::testing::solved_extremes().iter().step_by(7) {
        let clauses =
            formula(&Facts::new(&case.instance, case.rules), case.optimum - 1, Radix { base: 20, low_digits: 6 });
        assert!(is_satisfiable(&clauses.unwrap()), "{case}");
    }
}

#[test]
fn certificates_verify_and_prove_the_optimum_unless_the_scan_spoils_it() {
    for (index, case) in solved().iter().enumerate().step_by(5) {
        let certificate = certified(&case.instance, case.rules, 1 + usize::from(index % 4 > 0));
        let read: Certificate = certificate.to_string().parse().unwrap();
        assert_eq!((verify(&case.instance, &read), &read), (Ok(case.optimum), &certificate), "{case}");
        assert!(case.has_scan() || certificate.bound == case.optimum, "{case}");
    }
}

#[test]
fn no_valid_certificate_backs_a_bound_below_the_optimum() {
    let kinds = |name| originals().iter().filter(|(_, certificate)| certificate.evidence.name() == name).count();
    let counts = ["multipliers", "forest", "cases", "refutation"].map(kinds);
    assert!(counts.iter().all(|&count| count > 10), "{counts:?}");
    for (case, certificate) in originals() {
        assert!(verify(&case.instance, certificate).is_ok(), "{case}");
        assert!(
            verify(&case.instance, &Certificate { bound: case.optimum - 1, ..certificate.clone() }).is_err(),
            "{case}"
        );
    }
}

pub(super) fn forge(words: &mut Vec<String>, random: &mut Pcg32) {
    const EXTREMES: [&str; 8] =
        ["0", "1", "-1", "4096", "1000000000", "2147483647", "4611686018427387904", "99999999999999999999"];
    // Half of the changes go to the first words of the evidence, where the sizes are.
    let reach = if random.random() { words.len() } else { words.len().min(60) };
    let place = random.random_range(0..reach);
    let other = random.random_range(0..words.len());
    match (random.random_range(0..9), words[place].parse::<i64>()) {
        (0, _) => drop(words.drain(place..words.len().min(place + random.random_range(1..6)))),
        (1, _) => words.swap(place, other),
        (2, _) => drop(words.splice(place.., ["end".to_owned()])),
        (3, _) => words[place] = EXTREMES.choose(random).unwrap().to_string(),
        (4, Ok(number)) => words[place] = number.saturating_mul(random.random_range(-1..4)).to_string(),
        (_, Ok(number)) => words[place] = number.saturating_add(random.random_range(-2..=2)).to_string(),
        _ => words.insert(place, words[other].clone()),
    }
}

#[test]
fn a_forgery_is_refused_or_true() {
    let mut refused = 0;
    let mut accepted = 0;
    for seed in seeds(4000) {
        let mut random = seeded(seed);
        let (own, original) = originals().choose(&mut random).unwrap();
        let (other, _) = originals().choose(&mut random).unwrap();
        let case = if seed % 5 == 0 { other } else { own };
        let bound = if seed % 2 == 0 { case.optimum - 1 } else { original.bound };
        let text = Certificate { bound, rules: case.rules, checksum: case.instance.checksum(), ..original.clone() }
            .to_string();
        let mut words: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
        for _ in 0..random.random_range(0..3) {
            forge(&mut words, &mut random);
        }
        let Ok(forged) = words.join(" ").parse::<Certificate>() else { continue };
        if verify(&case.instance, &forged).is_ok() {
            assert!(forged.bound >= case.optimum, "seed {seed}: {case}");
            accepted += 1;
        } else {
            refused += 1;
        }
    }
    assert!(refused > 500 && accepted > 100, "{refused} refused, {accepted} accepted");
}

/// Each object is a group, paid for by a final that needs it, under one random split.
pub(super) fn random_tree(instance: &Instance, random: &mut Pcg32) -> Tree {
    let needs =
        |target: usize, object: usize| crate::testing::feeds(instance, object, instance.finals()[target].object);
    let group = |object| Group {
        objects: vec![object],
        finals: (0..instance.final_count()).filter(|&target| needs(target, object)).collect(),
    };
    let groups: Vec<Group> = (0..instance.object_count()).map(group).collect();
    let target = random.random_range(0..instance.final_count());
    let horizon = instance.finals().iter().map(|target| target.deadline).max().unwrap();
    let split = Node::Split { target, time: random.random_range(0..=horizon) };
    let mut leaf = || {
        let parts = random.random_range(1..4);
        let cells = random.random_range(1..9);
        let most = *[2, 30, 3000].choose(random).unwrap();
        let step = random.random_range(1..=horizon / 6 + 1);
        let charges = groups
            .iter()
            .flat_map(|group| &group.finals)
            .map(|_| vec![super::Charge { cell: random.random_range(0..cells), amount: random.random_range(0..most) }])
            .collect();
        let rates = (0..random.random_range(0..=instance.line_count()))
            .map(|_| (0..cells).map(|_| random.random_range(0..most)).collect())
            .collect();
        Node::Leaf(Leaf { scale: 16, step, parts, cells, charges, rates })
    };
    Tree { nodes: vec![split, leaf(), leaf()], groups }
}

#[test]
fn any_tree_of_multipliers_gives_a_true_bound() {
    for (index, case) in all_solved().enumerate() {
        let facts = Facts::new(&case.instance, case.rules);
        let mut random = seeded(index);
        for _ in 0..10 {
            let tree = random_tree(&case.instance, &mut random);
            assert!(tree_bound(&facts, &tree, &mut Meter::new(0)).unwrap() >= case.optimum, "{tree:?} {case}");
        }
    }
}

#[test]
fn a_tree_must_be_whole_and_its_groups_true() {
    let instance = Instance::read("inputs/example.txt").unwrap();
    let facts = Facts::new(&instance, Rules::default());
    let tree = random_tree(&instance, &mut seeded(1));
    let refusal = |change: &dyn Fn(&mut Tree)| {
        let mut tree = tree.clone();
        change(&mut tree);
        tree_bound(&facts, &tree, &mut Meter::new(0)).unwrap_err()
    };
    assert!(refusal(&|tree| tree.nodes.truncate(2)).contains("a side of some split is missing"));
    assert!(refusal(&|tree| drop(tree.nodes.remove(0))).contains("the tree has ended"));
    assert!(refusal(&|tree| tree.groups[0].objects.push(1)).contains("listed twice"));
    assert!(refusal(&|tree| tree.groups[0].finals[0] = 0).contains("does not need"));
}

#[test]
fn a_small_file_cannot_buy_a_long_check() {
    let instance = Instance::read("inputs/large-2000x20.txt").unwrap();
    let leaf = Node::Leaf(Leaf { scale: 1, step: 1, parts: 256, cells: 4096, charges: Vec::new(), rates: Vec::new() });
    let nodes = [vec![Node::Split { target: 0, time: 1 << 29 }; 50], vec![leaf; 51]].concat();
    let evidence = Evidence::Multipliers(Tree { groups: Vec::new(), nodes });
    let certificate = Certificate {
        rules: Rules::default(),
        checksum: instance.checksum(),
        bound: 1 << 40,
        plan: Plan::default(),
        evidence,
    };
    assert!(verify(&instance, &certificate).unwrap_err().contains("far longer to check"));
    let text = format!("toliman-certificate 1 rules toliman flat instance x bound 0 plan {}", i32::MAX);
    assert!(text.parse::<Certificate>().unwrap_err().to_string().contains("cut short"));
}
