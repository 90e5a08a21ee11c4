//! Where results go.

use std::path::Path;

use crate::support::*;

#[test]
fn a_descriptor_is_written_in_place() {
    for script in ["-o /dev/stdout >> log", "-o /dev/fd/3 3>> log", "-o /dev/stderr 2>> log", "-o - >> log"] {
        let folder = Folder::new();
        let log = folder.write("log", "earlier\n");
        folder.run(&format!("toliman solve example.txt -q {script}")).succeeds();
        let plan = read(&log).strip_prefix("earlier\n").expect(script).to_owned();
        assert_eq!(score_of(EXAMPLE, &folder.write("plan", &plan)), 3127);
    }
}

#[test]
fn a_dash_is_standard_output() {
    for (script, start) in [
        ("bench example.txt --csv -", "instance,status"),
        ("solve example.txt -o plan --gantt -", "<svg"),
        ("certify example.txt -o -", "toliman-certificate "),
        ("generate --objects 5 --lines 2 -o -", "5 2 2"),
    ] {
        let folder = Folder::new();
        let output = folder.run(&format!("toliman {script}")).succeeds().output;
        assert!(output.starts_with(start) && !Path::new(&folder.path("-")).exists(), "{script}: {output}");
    }
    toliman(&["solve", EXAMPLE, "--gantt", "-"]).fails(2, "only with -o");
}

#[test]
fn a_dangling_link_is_followed() {
    let folder = Folder::new();
    folder.run("ln -s real link; toliman solve example.txt -o link; test -L link").succeeds();
    assert_eq!(score_of(EXAMPLE, &folder.path("real")), 3127);
    folder.run("ln -s loop loop; toliman solve example.txt -o loop").fails(2, "form a loop");
}

#[test]
fn a_chart_never_passes_for_another_kind_of_image() {
    let folder = Folder::new();
    toliman(&["solve", EXAMPLE, "--gantt", &folder.path("chart.PNG")]).fails(2, "charts are SVG");
    assert!(!Path::new(&folder.path("chart.PNG")).exists());
}

#[test]
fn a_better_plan_in_the_output_file_is_kept() {
    let folder = Folder::new();
    let instance = "inputs/tight-15x3.txt";
    let greedy = ["solve", instance, "--engine", "greedy", "--json", "-o", &folder.path("plan")];
    let first = number(&toliman(&greedy).json()["score"]);
    let best = number(&toliman(&["solve", instance, "--json", "-o", &folder.path("plan")]).json()["score"]);
    assert!(toliman(&greedy).succeeds().messages.contains("starting from the plan in"));
    assert!(first < best && score_of(instance, &folder.path("plan")) == best);
}

#[test]
fn escape_codes_in_an_id_never_reach_the_terminal() {
    let folder = Folder::new();
    let id = "o\x1b[2J4";
    let instance = folder.write("a\x1b[2J.txt", &read(EXAMPLE).replace("o4", id));
    let plan = folder.write("plan", &read(EXAMPLE_PLAN).replace("o4", id));
    let unknown = folder.write("unknown", "x\x1b[2J 0\n");
    for arguments in [vec!["score", &instance, &plan], vec!["score", &instance, &unknown], vec!["bench", &instance]] {
        let ran = toliman(&arguments);
        let shown = ran.output + &ran.messages;
        assert!(!shown.contains('\x1b') && shown.contains("\\u{1b}[2J"), "{shown}");
    }
}

#[test]
fn gzip_is_written_by_name_and_read_everywhere() {
    let folder = Folder::new();
    let script = "mkdir set mine; gzip < example.txt > set/one.txt.gz
        toliman solve set/one.txt.gz -o mine/one.plan.gz --gantt chart.svgz
        toliman certify set/one.txt.gz -o proof.gz; toliman verify - proof.gz < set/one.txt.gz
        toliman export set/one.txt.gz -o model.lp.gz; toliman generate --objects 5 --lines 2 -o new.gz
        for turn in 1 2; do toliman bench set --plans mine --csv results.csv.gz; done
        gzip --test mine/one.plan.gz proof.gz model.lp.gz new.gz; gzip --test < chart.svgz; gunzip results.csv.gz";
    folder.run(script).succeeds();
    assert_eq!(folder.column("results.csv", "mine:score"), ["3127"]);
    folder
        .run("head -c 40 set/one.txt.gz > cut.gz; toliman solve cut.gz")
        .fails(2, "cut.gz: cannot be unpacked as gzip");
    folder.run(r"printf 'PK\3\4\0' > one.zip; toliman solve one.zip").fails(2, "compressed with zip");
}
