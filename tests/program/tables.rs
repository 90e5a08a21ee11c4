//! A table is never misread, however it was joined, edited or saved.

use crate::support::*;

/// Two tables with one row each, whose heuristics came in another order.
const TWO_TABLES: &str = "mkdir good poor
    for name in example other; do cp example.plan poor/$name.plan; toliman solve $name.txt -o good/$name.plan; done
    toliman bench example.txt --plans good --plans poor --csv one.csv
    toliman bench other.txt --plans poor --plans good --csv two.csv;";
/// Adds a row, so that the table is written again.
const REWRITE: &str = "toliman bench small.txt --time-limit 0 --csv all.csv";

#[test]
fn joined_tables_are_read_each_under_its_own_heading() {
    let merge = format!("{}/scripts/merge-results.sh one.csv two.csv", env!("CARGO_MANIFEST_DIR"));
    for join in ["cat one.csv two.csv", r"cat one.csv; printf '\xef\xbb\xbf'; tr , ';' < two.csv", &merge] {
        let folder = Folder::new();
        folder.run(&format!("{TWO_TABLES} ({join}) > all.csv; {REWRITE}")).succeeds();
        assert_eq!(folder.column("all.csv", "good:score"), ["3127", "3137", ""], "{join}");
        assert_eq!(folder.column("all.csv", "poor:score"), ["3112", "3122", ""], "{join}");
    }
}

#[test]
fn a_row_that_has_lost_its_heading_or_its_line_ending_is_refused() {
    let folder = Folder::new();
    let headless = format!("{TWO_TABLES} (cat one.csv; tail -n 1 two.csv) > all.csv; {REWRITE}");
    folder.run(&headless).fails(2, "all.csv: row 3: plan_status and plan_score are those of poor");
    let glued = format!("(head -c -1 one.csv; cat two.csv) > all.csv; {REWRITE}");
    folder.run(&glued).fails(2, "all.csv: row 2: a second table's heading begins in the middle");
}

#[test]
fn spaces_after_commas_and_rewritten_names_duplicate_no_row() {
    for edit in [
        r#"s/,/, /g; s/"a, b"/"a,b"/g"#,
        r"s/\(^\|[^.0-9]\)007,/\17,/g; s/^1-2,/2-Jan,/",
        "s/toliman,flat/Toliman ,FLAT/",
    ] {
        let folder = Folder::new();
        let bench = "toliman bench 007 1-2 a,b --csv t.csv";
        folder.run(&format!("cp example.txt 007; cp example.txt 1-2; cp other.txt a,b; {bench}")).succeeds();
        let seconds = folder.column("t.csv", "seconds");
        folder.run(&format!("sed '{edit}' t.csv > edited; mv edited t.csv; cp other.txt z; {bench} z")).succeeds();
        assert_eq!(folder.column("t.csv", "instance"), ["007", "1-2", "a,b", "z"], "{edit}");
        assert_eq!(folder.column("t.csv", "seconds")[..3], seconds, "{edit}");
    }
}

#[test]
fn titles_means_and_totals_stay_as_they_are() {
    let folder = Folder::new();
    folder.run("toliman bench example.txt --csv t.csv").succeeds();
    let mean = "Mean,,3127,3127,0,=AVERAGE(F2:F2),,";
    let totals = "Total,,6254,6254,0,,,,,,,,,,,6,";
    folder.write("t.csv", &format!("My results,,,\n\n{}{mean}\n{totals}\n", folder.read("t.csv")));
    for _ in 0..2 {
        let ran = folder.run("toliman bench example.txt other.txt --csv t.csv").succeeds();
        assert!(ran.output.contains("2 instances: 2 optimal"));
        let saved = folder.read("t.csv");
        let rows: Vec<&str> = saved.lines().collect();
        assert!(rows.len() == 6 && rows[0] == "My results,,," && rows[3].starts_with(mean), "{saved}");
        assert!(rows[4].starts_with(totals) && rows[5].starts_with("other.txt,optimal"), "{saved}");
    }
}

#[test]
fn a_missing_column_is_named() {
    let script = "toliman bench example.txt --csv - | cut -d, -f1-13 > t.csv; toliman bench example.txt --csv t.csv";
    Folder::new().run(script).fails(2, "no column named checksum");
}

#[test]
fn three_decimal_places_are_not_taken_for_thousands() {
    let folder = Folder::new();
    let bench = "toliman bench example.txt --csv t.csv";
    folder.run(bench).succeeds();
    folder.write("t.csv", &folder.read("t.csv").replace("3127,3127,0,", "3127.000,3127.000,0.000,"));
    assert_eq!(folder.run(&format!("{bench} --json")).json()["rows"][0]["bound"], 3127);
}

#[test]
fn a_table_of_format_2_opens_whole_and_its_milp_row_is_marked() {
    let folder = Folder::new();
    let stored = "tests/cases/stored/table-format-2.csv";
    let results = folder.write("results.csv", &read(stored));
    toliman(&["bench", EXAMPLE, HARD, "tests/cases/skip-one.txt", "--csv", &results]).succeeds();
    let before = table(stored);
    let after = table(&results);
    assert_eq!(after.len(), before.len() + 1);
    for (before, after) in before.iter().zip(&after) {
        for (name, cell) in before.iter().filter(|(name, _)| *name != "format") {
            assert_eq!(after[name], *cell, "{name}");
        }
        assert_eq!(after["rests_on_tolerances"], (before["relaxation"] == "milp").to_string());
    }
}

/// Reading the table again for each row would be 10⁸ rows, so this is no close call.
#[test]
fn resuming_reads_the_table_once() {
    let folder = Folder::new();
    folder.run("toliman bench example.txt --csv t.csv").succeeds();
    let saved = folder.read("t.csv");
    let (heading, row) = saved.split_once('\n').unwrap();
    let mut rows = format!("{heading}\n");
    let instance = read(EXAMPLE);
    let plan = read(EXAMPLE_PLAN);
    for number in 0..6000 {
        folder.write(&format!("set/i{number}.txt"), &instance);
        folder.write(&format!("mine/i{number}.plan"), &plan);
        rows += &row.replacen("example", &format!("i{number}"), 1).replace("example", &format!("set/i{number}"));
    }
    folder.write("t.csv", &rows);
    folder.run("ulimit -t 60; toliman bench set --plans mine --csv t.csv -q").succeeds();
    assert_eq!(folder.column("t.csv", "mine:gap"), ["15"; 6000]);
}

#[test]
fn a_bound_that_rests_on_tolerances_is_marked_and_serves_only_those_who_ask() {
    let folder = Folder::new();
    let cells = || ["bound", "rests_on_tolerances", "other_bound"].map(|name| folder.column("t.csv", name).remove(0));
    let milp = "toliman bench example.txt --csv t.csv --engine milp";
    assert!(folder.run(milp).succeeds().output.contains("optimal*"));
    assert_eq!(cells(), ["3127", "true", ""]);
    let answer = folder.run("toliman bench example.txt --csv t.csv --engine greedy --json").json();
    let exact = answer["rows"][0]["bound"].to_string();
    assert!(answer["rows"][0]["status"] == "feasible" && answer["rows"][0]["rests_on_tolerances"] == false);
    assert_eq!(cells(), [&exact, "false", "3127"]);
    assert_eq!(folder.run(&format!("{milp} --json")).json()["rows"][0]["rests_on_tolerances"], true);
    assert_eq!(cells(), ["3127", "true", &exact]);
    folder.run("toliman bench example.txt --csv t.csv --retry").succeeds();
    assert_eq!(cells(), ["3127", "false", ""]);
}
