//! Heuristics that improve until they are stopped, and what a study says of their histories.

use serde_json::Value;

use crate::runs::{assert_near, prepared, texts};
use crate::support::*;

/// The runs of these scripts on the example, which get `{plan}` if they use `$1`.
fn runs_of(folder: &Folder, scripts: &[&str], flags: &str) -> Value {
    let mut command = format!("toliman bench example.txt --json --jobs 8 {flags}");
    for (number, script) in scripts.iter().enumerate() {
        folder.write(&format!("{number}.sh"), script);
        command += &format!(" --run 'h{number}=sh {number}.sh {}'", if script.contains("$1") { "{plan}" } else { "" });
    }
    folder.run(&command).json()["rows"][0]["plans"].take()
}

fn scores(runs: &Value) -> Vec<Option<i64>> {
    runs.as_array().unwrap().iter().map(|run| run["score"].as_i64()).collect()
}

#[test]
fn the_best_plan_that_was_handed_in_counts_at_the_limit() {
    let scripts = [
        "cp example.plan $1; cp best.plan draft; mv draft $1; sleep 1000",
        "cat best.plan; echo ---; cat example.plan; echo ---; head -n 2 example.plan; sleep 1000",
        "trap 'cat best.plan; exit' TERM; sleep 1000 & wait",
        "trap 'cp best.plan $1; exit' TERM; sleep 1000 & wait",
        "trap '' TERM; cat best.plan; echo ---; sleep 1000",
    ];
    let runs = runs_of(&prepared(), &scripts, "--run-limit 1 --grace 1");
    assert_eq!(scores(&runs), [Some(3127); 5], "{runs}");
    assert_eq!(texts(&runs, "ending"), ["timed-out"; 5]);
}

#[test]
fn toliman_itself_fares_well_when_it_is_stopped() {
    let runs = "--run 'saving=toliman solve {instance} -o {plan}' --run 'printing=toliman solve {instance}'";
    let answer = prepared().run(&format!("toliman bench hard.txt --only greedy --json --run-limit 1 {runs}")).json();
    assert_eq!(texts(&answer["rows"][0]["plans"], "status"), ["valid", "valid"], "{answer}");
}

#[test]
fn half_a_plan_is_never_taken_for_a_plan() {
    let scripts = [
        "head -n 2 best.plan; sleep 1000",
        "exec > $1; head -n 2 best.plan; sleep 1000",
        "head -n 2 best.plan; trap 'exit 1' TERM; sleep 1000 & wait",
        "head -n 2 best.plan; exit 1",
    ];
    let runs = runs_of(&prepared(), &scripts, "--run-limit 1");
    assert_eq!(texts(&runs, "status"), ["timed-out", "timed-out", "timed-out", "crashed"], "{runs}");
    assert!(texts(&runs, "message")[0].contains("may be half a plan"));
}

#[test]
fn output_is_read_whole_and_none_is_no_plan() {
    let scripts = [
        "head -n 2 best.plan; echo; tail -n +3 best.plan",
        "head -n 2 best.plan > /dev/stdout; tail -n +3 best.plan > /dev/stdout",
        "echo o5 0; echo ---; cat best.plan; echo ---; exit 1",
        "cat example.plan best.plan",
        "echo ---",
        "true",
        "touch $1",
    ];
    let runs = runs_of(&prepared(), &scripts, "");
    assert_eq!(scores(&runs), [Some(3127), Some(3127), Some(3127), Some(3112), Some(-6000), None, None], "{runs}");
    let messages = texts(&runs, "message");
    assert!(messages[2].contains("crashed after its plan") && messages[2].contains("1 of its plans cannot be played"));
    assert!(messages[3].contains("end each with a row ---"), "{}", messages[3]);
}

#[test]
fn a_run_is_told_its_limit_and_gets_a_gzipped_instance_as_text() {
    let folder = prepared();
    let ran = folder.run(
        r#"gzip -k example.txt
           toliman bench example.txt.gz --run-limit 7.5 --run 'input=sh -c "cat > read; echo {limit} > limit"' \
               --run 'named=cp {instance} copied'"#,
    );
    ran.succeeds();
    assert_eq!(
        ["read", "copied", "limit"].map(|name| folder.read(name)),
        [read(EXAMPLE), read(EXAMPLE), "7.5\n".into()]
    );
}

#[test]
fn the_history_gives_the_primal_integral_and_the_times_to_each_gap() {
    let folder = prepared();
    folder.write("slow.sh", "cat example.plan; echo ---; sleep 0.3; cat best.plan; echo ---; cat example.plan");
    let flags = "--run 'slow=sh slow.sh' --run fails=false --run-limit 50 --convergence curves.svg";
    let answer = folder.run(&format!("toliman bench example.txt --json {flags}")).json();
    let history = answer["rows"][0]["plans"][0]["history"].as_array().unwrap();
    assert_eq!(history.iter().map(|step| number(&step["score"])).collect::<Vec<_>>(), [3112, 3127]);
    let [first, second] = [0, 1].map(|step| history[step]["seconds"].as_f64().unwrap());
    assert!(first <= second && second >= 0.3);
    let [slow, fails] = [0, 1].map(|position| &answer["heuristics"][position]);
    assert_near(&slow["primal_integral"], first + (second - first) * 15.0 / 9127.0);
    assert_near(&fails["primal_integral"], 50.0);
    for (target, seconds) in [first, first, second, second].into_iter().enumerate() {
        assert_near(&slow["arrivals"][target]["median_seconds"], seconds);
        assert_eq!(fails["arrivals"][target]["runs"], 0);
    }
    assert_eq!(svg_texts(&folder.path("curves.svg"), "title"), ["slow", "fails"]);
}

#[test]
fn heuristics_are_compared_in_pairs_and_unequal_seeds_are_shown() {
    let folder = prepared();
    let study = "toliman bench set --plans once --run 'best=cat best.plan' --seeds 2";
    let answer = folder
        .run(&format!(
            "mkdir set once
             for value in 1 2 3 4 5 6; do
                 sed \"s/o4 40 8/o4 40 ${{value}}00/\" example.txt > set/$value.txt; cp example.plan once/$value.plan
             done
             {study} --json"
        ))
        .json();
    let pair = &answer["pairs"][0];
    assert!(pair["first"] == "once" && pair["better"] == 0 && pair["worse"] == 6, "{pair}");
    assert_near(&pair["p_value"], 2.0 / 64.0);
    assert_near(&pair["difference"], answer["heuristics"][0]["mean_relative_gap"].as_f64().unwrap());
    assert!(pair["interval"]["low"].as_f64() > Some(0.0));
    let tables = folder.run(study).succeeds().output;
    assert!(["once (1 seed)", "best (2 seeds)", "0.0312"].iter().all(|text| tables.contains(text)), "{tables}");
}
