//! `scripts/check_certificate.py` follows `models/certificate.md`. Where it agrees with the checker here, so does that page.

use std::fmt::Write;
use std::process::Command;

use rand::RngExt;

use super::cases::random_cases;
use super::forest::random_forest;
use super::{certified, evidence_of_each_kind, forge, random_tree};
use crate::certificate::check::{Facts, Meter, formula, proved_bound, verify};
use crate::certificate::evidence::{Certificate, Evidence, Node};
use crate::problem::Instance;
use crate::testing::{Solved, seeded, solved, solved_extremes, stride};

/// The instance with its objects in reverse, so that a row lists its dependencies by falling position, one of them twice.
fn reversed_text(instance: &Instance) -> String {
    let mut text = format!("{} {} {}\n", instance.object_count(), instance.final_count(), instance.line_count());
    for object in (0..instance.object_count()).rev() {
        let needs = instance.dependencies(object);
        let ids: Vec<&str> = needs.iter().chain(needs.first()).map(|&need| instance.id(need)).collect();
        let times = format!("{} {}", instance.production_time(object), instance.transport_time(object));
        writeln!(text, "{} {times} {} {}", instance.id(object), ids.len(), ids.join(" ")).unwrap();
    }
    for target in instance.finals() {
        writeln!(text, "{} {} {}", instance.id(target.object), target.deadline, target.value).unwrap();
    }
    text
}

/// One of each kind, and three random ones with exactly the bound that they prove.
fn certificates(case: &Solved, instance: &Instance, seed: usize) -> Vec<Certificate> {
    let facts = Facts::new(instance, case.rules);
    let proved = certified(instance, case.rules, 2);
    let mut random = seeded(seed);
    let drawn = [
        Evidence::Multipliers(random_tree(instance, &mut random)),
        Evidence::Forest(random_forest(&facts, &mut random)),
        Evidence::Cases(random_cases(instance, &mut random)),
    ];
    let drawn = drawn.map(|evidence| (proved_bound(&facts, &evidence, 0, &mut Meter::new(0)).unwrap(), evidence));
    let others = evidence_of_each_kind(&facts, case.optimum).into_iter().chain(drawn);
    others.map(|(bound, evidence)| Certificate { bound, evidence, ..proved.clone() }).collect()
}

/// What the page says at the edges: of the 64-bit sums, surplus rates, and hints after the conflict.
fn edge_cases(certificate: &Certificate, lines: usize) -> Vec<Certificate> {
    let changed = |change: &dyn Fn(&mut Evidence)| {
        let mut changed = Certificate { bound: 1 << 62, ..certificate.clone() };
        change(&mut changed.evidence);
        changed
    };
    let in_leaves = |change: &dyn Fn(&mut super::Leaf)| {
        changed(&|evidence| {
            let Evidence::Multipliers(tree) = evidence else { return };
            for node in &mut tree.nodes {
                if let Node::Leaf(leaf) = node {
                    change(leaf);
                }
            }
        })
    };
    let charge = |amount: i64| {
        in_leaves(&|leaf| {
            leaf.charges.iter_mut().for_each(Vec::clear);
            for link in leaf.charges.iter_mut().take(1) {
                link.extend([1 << 62, amount].map(|amount| crate::certificate::Charge { cell: 0, amount }));
            }
        })
    };
    let rows = |count: usize| in_leaves(&|leaf| leaf.rates.resize(count, vec![0; leaf.cells]));
    let mut surplus_hint = certificate.clone();
    match &mut surplus_hint.evidence {
        Evidence::Earliest | Evidence::Forest(_) | Evidence::Cases(_) => Vec::new(),
        Evidence::Multipliers(_) => vec![charge(1 << 62), charge((1 << 62) - 1), rows(lines), rows(lines + 1)],
        Evidence::Refutation(refutation) => {
            refutation.lemmas.insert(refutation.lemmas.len() - 1, i32::MAX);
            vec![surplus_hint]
        }
    }
}

/// The first words of the script's row, and for a valid certificate its last.
fn verdict(instance: &Instance, text: &str) -> (&'static str, String) {
    let Ok(certificate) = text.parse::<Certificate>() else { return ("unreadable", String::new()) };
    let Ok(score) = verify(instance, &certificate) else { return ("refuted", String::new()) };
    let facts = Facts::new(instance, certificate.rules);
    let mut meter = Meter::new(certificate.evidence.size());
    let allowed = meter.left();
    proved_bound(&facts, &certificate.evidence, certificate.bound, &mut meter).unwrap();
    let size = match &certificate.evidence {
        Evidence::Refutation(refutation) => formula(&facts, certificate.bound, refutation.radix).unwrap().size(),
        _ => 0,
    };
    let steps = allowed - meter.left();
    ("valid", format!("score {score}, bound {}, {steps} inner steps, formula size {size}", certificate.bound))
}

/// Python would take minutes over a forgery that asks for a vast formula or grid.
fn is_quick(instance: &Instance, text: &str) -> bool {
    let Ok(certificate) = text.parse::<Certificate>() else { return true };
    let is_small = |node: &Node<super::Leaf>| !matches!(node, Node::Leaf(leaf) if leaf.cells * leaf.parts > 600);
    match &certificate.evidence {
        Evidence::Earliest | Evidence::Cases(_) => true,
        Evidence::Multipliers(tree) => tree.nodes.iter().all(is_small),
        Evidence::Forest(forest) => {
            forest.nodes.iter().all(|node| !matches!(node, Node::Leaf(leaf) if leaf.cells << leaf.halvings > 1200))
        }
        Evidence::Refutation(refutation) => {
            let clauses = formula(&Facts::new(instance, certificate.rules), certificate.bound, refutation.radix);
            clauses.is_ok_and(|clauses| clauses.size() < 100_000)
        }
    }
}

#[test]
fn the_second_checker_gives_the_same_verdicts_and_counts() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new("python3");
    command.arg("scripts/check_certificate.py");
    let mut expected = Vec::new();
    let is_open = |case: &&Solved| Facts::new(&case.instance, case.rules).first_bound() > case.optimum;
    let cases = solved().iter().filter(is_open).step_by(7).chain(solved_extremes().iter().step_by(25));
    for (seed, case) in cases.enumerate().step_by(stride()) {
        let mut random = seeded(seed);
        let instance_text = reversed_text(&case.instance);
        let instance: Instance = instance_text.parse().unwrap();
        let instance_path = folder.path().join(format!("{seed}.txt"));
        std::fs::write(&instance_path, instance_text).unwrap();
        let mut texts = Vec::new();
        for certificate in certificates(case, &instance, seed) {
            let mut words: Vec<String> = certificate.to_string().split_whitespace().map(str::to_owned).collect();
            texts.push(words.join(" "));
            texts.push(Certificate { bound: certificate.bound - 1, ..certificate.clone() }.to_string());
            if seed % 4 == 0 {
                texts.extend(edge_cases(&certificate, instance.line_count()).iter().map(Certificate::to_string));
            }
            for _ in 0..random.random_range(1..3) {
                forge(&mut words, &mut random);
            }
            texts.push(words.join(" "));
        }
        for text in texts.iter().filter(|text| is_quick(&instance, text)) {
            let path = folder.path().join(format!("{}.certificate", expected.len()));
            std::fs::write(&path, text).unwrap();
            command.arg(&instance_path).arg(path);
            expected.push(verdict(&instance, text));
        }
    }
    let ran = command.output().unwrap();
    let answers = String::from_utf8(ran.stdout).unwrap();
    assert_eq!(answers.lines().count(), expected.len(), "{}", String::from_utf8_lossy(&ran.stderr));
    for (answer, (first, last)) in answers.lines().zip(&expected) {
        assert!(answer.starts_with(first) && answer.ends_with(last), "{answer}, not {first} {last}");
    }
    for kind in ["valid", "refuted", "unreadable"] {
        assert!(expected.iter().filter(|(first, _)| *first == kind).count() * stride() > 40, "{kind}");
    }
    let refutations = expected.iter().filter(|(first, last)| *first == "valid" && !last.ends_with("size 0"));
    assert!(refutations.count() * stride() > 30);
}
