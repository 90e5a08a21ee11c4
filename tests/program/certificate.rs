//! `certify` and `verify`. Forgeries are tested against exhaustive search beside the checker.

use std::path::Path;

use crate::support::*;

const STORED: &str = "tests/cases/stored/example-format-1.certificate";

#[test]
fn every_known_optimum_is_certified_unless_the_scan_decides_it() {
    let folder = Folder::new();
    let certificate = folder.path("certificate");
    for row in table("tests/cases/optima.csv") {
        let path = format!("tests/cases/{}.txt", row["instance"]);
        for (transport, optimum) in [("flat", &row["flat"]), ("per-hop", &row["per_hop"])] {
            let flags = ["--transport", transport, "--time-limit", "20", "--json"];
            let written = toliman(&[&["certify", &path, "-o", &certificate], &flags[..]].concat()).json();
            let checked = toliman(&["verify", &path, &certificate, "--json"]).json();
            assert_eq!(written, checked);
            assert_eq!((&checked["score"].to_string(), checked["transport"].as_str()), (optimum, Some(transport)));
            assert!(checked["optimal"] == true || checked["relaxation"] != "none", "{path}: {checked}");
            assert!(checked["optimal"] == true || ["scan-rule", "spare-step-pays"].contains(&row["instance"].as_str()));
        }
    }
}

#[test]
fn a_stored_certificate_still_verifies() {
    let ran = toliman(&["verify", EXAMPLE, STORED]).succeeds();
    assert!(ran.output.starts_with("score 3127\nbound 3127\noptimal"));
    for (version, evidence) in [(2, "forest"), (3, "cases"), (4, "forest")] {
        let stored = format!("tests/cases/stored/format-{version}");
        let verdict = toliman(&["verify", &format!("{stored}.txt"), &format!("{stored}.certificate"), "--json"]).json();
        assert!(verdict["valid"] == true && verdict["evidence"] == evidence);
    }
}

#[test]
fn a_large_instance_gets_multipliers_under_either_rules() {
    let folder = Folder::new();
    let large = "inputs/planted/planted-300x4-few-dense.txt";
    for rules in ["toliman", "hashcode"] {
        let certify = |limit| {
            toliman(&["certify", large, "--rules", rules, "--time-limit", limit, "-o", &folder.path("c")]).succeeds();
            toliman(&["verify", large, &folder.path("c"), "--json"]).json()
        };
        let first = certify("0");
        // A slow machine gets as long as it needs.
        let limits = ["0.5", "2", "8", "32", "128", "512"];
        let better = limits.into_iter().map(certify).find(|verdict| verdict["evidence"] != "earliest").unwrap();
        assert!(first["evidence"] == "earliest" && better["rules"] == rules);
        assert!(number(&better["score"]) <= number(&better["bound"]));
        assert!(number(&better["bound"]) < number(&first["bound"]));
    }
}

#[test]
fn a_refuted_certificate_exits_1_and_names_the_step() {
    let folder = Folder::new();
    let text = read(STORED);
    let lowered = folder.write("lowered", &text.replace("bound 3127", "bound 3126"));
    let ran = toliman(&["verify", EXAMPLE, &lowered, "--json"]).fails(1, "lowered: refuted at ");
    assert!(ran.json_rows()[0]["valid"] == false && ran.json_rows()[0]["step"] != "");
    toliman(&["verify", "tests/cases/skip-one.txt", STORED]).fails(1, "refuted at instance");
    toliman(&["verify", EXAMPLE, STORED, "--transport", "per-hop"]).fails(1, "refuted at rules");
}

#[test]
fn an_unreadable_certificate_exits_2_and_names_the_row() {
    let folder = Folder::new();
    let text = read(STORED);
    toliman(&["verify", EXAMPLE, &folder.write("cut", &text[..text.len() / 2])]).fails(2, "cut: row ");
    let later = folder.write("later", &text.replace("certificate 1", "certificate 99"));
    toliman(&["verify", EXAMPLE, &later]).fails(2, "later: row 1");
    toliman(&["verify", EXAMPLE, EXAMPLE_PLAN]).fails(2, "row 1");
}

/// Checks the standard files as an outside checker does: each lemma's hints must propagate to a conflict.
#[test]
fn the_dimacs_and_lrat_files_are_a_refutation() {
    let folder = Folder::new();
    let formula = folder.path("f.cnf");
    let proof = folder.path("f.lrat");
    toliman(&["verify", EXAMPLE, STORED, "--dimacs", &formula, "--lrat", &proof]).succeeds();
    let rows = |path: &str| -> Vec<Vec<i64>> {
        read(path).lines().filter_map(|row| row.split_whitespace().map(|word| word.parse().ok()).collect()).collect()
    };
    let mut clauses: Vec<Vec<i64>> = rows(&formula).iter().map(|row| row[..row.len() - 1].to_vec()).collect();
    assert!(
        read(&formula).lines().any(|row| row.starts_with("p cnf ") && row.ends_with(&format!(" {}", clauses.len())))
    );
    for row in rows(&proof) {
        let parts: Vec<&[i64]> = row[1..].split(|&number| number == 0).collect();
        let mut false_literals = parts[0].to_vec();
        let mut has_conflict = false;
        for &hint in parts[1] {
            let clause = &clauses[usize::try_from(hint).unwrap() - 1];
            let open: Vec<i64> = clause.iter().copied().filter(|literal| !false_literals.contains(literal)).collect();
            assert!(open.len() <= 1 && !has_conflict);
            has_conflict = open.is_empty();
            false_literals.extend(open.iter().map(|literal| -literal));
        }
        clauses.push(parts[0].to_vec());
        assert!(has_conflict && usize::try_from(row[0]) == Ok(clauses.len()));
    }
    assert_eq!(clauses.last(), Some(&Vec::new()));
}

#[test]
fn bench_keeps_certificates_and_shows_their_bounds() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    let kept = folder.path("kept");
    let ran = toliman(&["bench", EXAMPLE, "--csv", &results, "--certificates", &kept]).succeeds();
    assert!(ran.output.contains("certified") && column(&results, "certified_bound") == ["3127"]);
    let certificate = Path::new(&kept).join("example.certificate");
    assert_eq!(toliman(&["verify", EXAMPLE, certificate.to_str().unwrap(), "--json"]).json()["optimal"], true);
}
