//! The public API as another crate uses it. CI also builds this without the `cli` feature.

use std::time::Duration;

use toliman::{
    BenchOptions, Certificate, Ending, Engine, ErrorKind, Exit, Heuristic, Instance, ModelFormat, Options, Page, Plan,
    Recipe, Rules, Scorer, Scoring, Source, Step, Stop, Style, Transport, bench, bound, certify, certify_observed,
    decode, engine_names, export, gantt, generate, mip_start, play, score, solve, solve_with_progress, verify,
    write_file,
};

fn read(name: &str) -> Instance {
    Instance::read(format!("inputs/{name}.txt")).unwrap()
}

#[track_caller]
fn sound(solved: Result<toliman::Solution, toliman::Error>) -> toliman::Solution {
    let solution = solved.unwrap();
    assert_eq!(solution.faults, []);
    solution
}

#[test]
fn solves_work_in_turn_and_at_once() {
    let work = |name: &str, engine, threads| {
        let mut options = Options::default();
        options.engine = engine;
        options.threads = threads;
        [(); 2].map(|()| sound(solve(&read(name), &options)).bound)
    };
    let jobs = [("example", Engine::Milp, 1), ("tight-10x3", Engine::Milp, 2), ("loose-15x3", Engine::Auto, 3)];
    let bounds = std::thread::scope(|scope| {
        jobs.map(|(name, engine, threads)| scope.spawn(move || work(name, engine, threads)))
            .map(|thread| thread.join().unwrap())
    });
    assert_eq!(bounds, [[3127; 2], [4158; 2], [6415; 2]]);
}

#[test]
fn progress_only_improves_and_ends_at_the_solution() {
    let instance = read("tight-15x3");
    let mut seen = Vec::new();
    let solution = solve_with_progress(&instance, &Options::default(), |progress| {
        assert_eq!(score(&instance, &progress.plan, Rules::default()), Ok(progress.score));
        seen.push((progress.score, progress.bound));
    })
    .unwrap();
    assert_eq!(solution.faults, []);
    assert!(seen.windows(2).all(|pair| pair[0].0 <= pair[1].0 && pair[0].1 >= pair[1].1));
    assert_eq!(seen.last(), Some(&(solution.score, solution.bound)));
}

#[test]
fn another_thread_can_cancel() {
    let mut options = Options::default();
    options.time_limit = Duration::MAX;
    let cancellation = options.cancellation.clone();
    std::thread::spawn(move || {
        std::thread::sleep(Duration::from_millis(100));
        cancellation.cancel();
    });
    assert_eq!(sound(solve(&read("long-60x5"), &options)).stop, Stop::Interrupted);
}

#[test]
fn mistakes_are_errors() {
    let refusal = |builder: &mut toliman::InstanceBuilder| builder.build().unwrap_err().to_string();
    assert!(refusal(Instance::builder(0).object("a", 1, 1, &[])).contains("1 to 1000 lines"));
    assert!(refusal(Instance::builder(1).object("a b", 1, 1, &[])).contains("not one word"));
    assert!(refusal(Instance::builder(1).object("a", u32::MAX, 1, &[])).contains("past the limit"));
    assert!(refusal(Instance::builder(1).object("a", 1, 1, &["b"])).contains("unknown object b"));
    let mut options = Options::default();
    options.warm_start = Some(Plan::from_iter([Step { object: 99, line: 0 }]));
    assert_eq!(solve(&read("example"), &options).unwrap_err().kind(), ErrorKind::InvalidPlan);
}

#[test]
fn an_instance_can_be_read_back() {
    let instance = read("example");
    let ids = |objects: &[usize]| objects.iter().map(|&object| instance.id(object)).collect::<Vec<_>>();
    let third = (0..instance.object_count()).find(|&object| instance.id(object) == "o3").unwrap();
    assert_eq!((instance.production_time(third), instance.transport_time(third)), (10, 3));
    assert_eq!(ids(instance.dependencies(third)), ["o2"]);
    let finals: Vec<_> = instance.finals().iter().map(|target| (instance.id(target.object), target.deadline)).collect();
    assert_eq!(finals, [("o4", 40), ("o5", 70), ("o6", 90)]);
    let in_order: Plan = instance.order().iter().map(|&object| Step { object, line: 0 }).collect();
    assert!(score(&instance, &in_order, Rules::default()).is_ok());
}

#[test]
fn a_played_plan_has_times_deliveries_and_a_chart() {
    let instance = read("example");
    let plan = Plan::read("inputs/example.plan", &instance, Rules::default()).unwrap();
    let playback = play(&instance, &plan, Rules::default()).unwrap();
    assert_eq!(playback.score, 3112);
    assert_eq!(playback.steps.len(), plan.steps().len());
    assert!(playback.steps.iter().all(|step| step.end - step.start == instance.production_time(step.object)));
    for delivery in &playback.deliveries {
        let step = playback.steps[delivery.step.unwrap()];
        let trip = instance.transport_time(step.object) * (2 - step.line as i64);
        assert_eq!((step.object, Some(step.end + trip)), (delivery.object, delivery.time));
    }
    assert!(gantt(&instance, &playback, Some(3127)).contains("Score 3112 (bound 3127)"));
}

#[test]
fn a_scorer_forgets_each_plan_before_the_next() {
    let instance = read("example");
    let plan = |steps: &[(&str, usize)]| Plan::from_ids(steps.iter().copied(), &instance);
    let plans = [plan(&[("o2", 0), ("o6", 1)]), plan(&[("o6", 1)]), plan(&[("o2", 1), ("o6", 1)])].map(Result::unwrap);
    for names in [["toliman", "flat"], ["hashcode", "per-hop"]] {
        let rules = Rules::named(names).unwrap();
        let mut scorer = Scorer::new(&instance, rules);
        assert!(plans.iter().all(|plan| scorer.score(plan.steps()) == score(&instance, plan, rules)));
    }
    assert_eq!(plan(&[("o2", 0), ("o7", 0)]).unwrap_err().row(), Some(2));
}

#[test]
fn a_bound_comes_with_its_history_and_measures_other_plans() {
    let solution = sound(bound(&read("example"), &Options::default()));
    assert_eq!(solution.bound, 3127);
    assert_eq!(solution.relative_gap_of(3112), 15.0 / 9127.0);
    assert_eq!(solution.history[0].source, Source::Start);
    let last = solution.history.last().unwrap();
    assert_eq!((last.score, last.bound), (3127, 3127));
}

#[test]
fn engines_are_chosen_by_name_and_say_what_they_did() {
    assert!(Engine::Tree.members().contains(&"learning") && "tree".parse() == Ok(Engine::Tree));
    assert!(Engine::Auto.members().iter().all(|name| engine_names().contains(name)));
    let mut options = Options::default();
    options.only = vec!["tree".to_owned()];
    let solution = sound(solve(&read("loose-12x2"), &options));
    assert_eq!((solution.plan_source, solution.bound_source), (Source::Tree, Source::Tree));
    assert_eq!(solution.engines.iter().map(|engine| engine.name).collect::<Vec<_>>(), ["greedy", "tree"]);
    assert!(solution.engines[1].plans > 0 && solution.engines[1].bounds > 0);
    options.only = vec!["trees".to_owned()];
    assert!(solve(&read("example"), &options).unwrap_err().to_string().contains("no engine trees; choose from greedy"));
}

#[test]
fn a_certificate_verifies_after_a_round_trip_and_a_forgery_does_not() {
    let instance = read("example");
    let certificate: Certificate = certify(&instance, &Options::default()).unwrap().to_string().parse().unwrap();
    assert_eq!(certificate.checksum, instance.checksum());
    let verdict = verify(&instance, &certificate).unwrap();
    assert_eq!((verdict.score, verdict.bound, verdict.is_optimal()), (3127, 3127, true));
    let mut forged = certificate.clone();
    forged.bound = 3126;
    let refusal = verify(&instance, &forged).unwrap_err();
    assert_eq!((refusal.kind(), refusal.step()), (ErrorKind::Refuted, Some("bound")));
    assert!(certificate.require_rules(Rules::new(Scoring::HashCode, Transport::Flat)).is_err());
}

#[test]
fn a_certificate_in_a_file_is_only_improved_and_goes_to_other_checkers() {
    let instance = read("example");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("example.certificate");
    std::fs::copy("tests/cases/stored/example-format-1.certificate", &path).unwrap();
    let mut options = Options::default();
    options.time_limit = Duration::ZERO;
    let (certificate, verdict) = certify_observed(&instance, &options, Some(&path), &mut ()).unwrap();
    assert_eq!((verdict.bound, Certificate::read(&path)), (3127, Ok(certificate.clone())));
    let proof = certificate.sat_proof(&instance).unwrap();
    assert!(proof.dimacs().starts_with("p cnf"));
    assert!(proof.lrat().ends_with(" 0\n"));
}

#[test]
fn the_model_goes_out_and_a_solution_comes_back() {
    let instance = read("example");
    let options = Options::default();
    let model = export(&instance, ModelFormat::Lp, &options).unwrap();
    assert!(model == std::fs::read_to_string("models/example.lp").unwrap());
    let instance = Instance::read("tests/cases/three-finals.txt").unwrap();
    let plan = decode(&instance, "tests/cases/solutions/cbc.sol", &options).unwrap();
    assert_eq!(score(&instance, &plan, options.rules), Ok(sound(solve(&instance, &options)).bound));
    assert!(mip_start(&instance, &plan, &options).unwrap().contains("on_time(a) 1\n"));
    let refusal = decode(&read("tight-08x2"), "tests/cases/solutions/cbc.sol", &options).unwrap_err();
    assert!(refusal.to_string().starts_with("tests/cases/solutions/cbc.sol: "));
}

#[test]
fn a_recipe_repeats_and_is_checked() {
    let mut recipe = Recipe::new(20, 3);
    let first = generate(&recipe).unwrap();
    assert_eq!((first.object_count(), first.final_count(), first.line_count()), (20, 8, 3));
    assert_eq!(generate(&recipe).unwrap().checksum(), first.checksum());
    recipe.seed = 1;
    assert_ne!(generate(&recipe).unwrap().checksum(), first.checksum());
    recipe.tightness = f64::NAN;
    assert!(generate(&recipe).unwrap_err().to_string().starts_with("tightness: "));
}

#[test]
fn a_study_runs_in_this_process_and_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let plans = folder.path().join("mine");
    std::fs::create_dir(&plans).unwrap();
    std::fs::copy("inputs/example.plan", plans.join("example.plan")).unwrap();
    let mut options = BenchOptions::default();
    options.csv = Some(folder.path().join("results.csv"));
    options.plans = vec![plans];
    options.certificates = Some(folder.path().join("certificates"));
    let sources = ["inputs/example.txt", "inputs/tight-08x2.txt", "inputs/none.txt"];
    let study = bench(&sources, &options).unwrap();
    let rows: Vec<_> = study.rows.iter().map(|row| (row.bound(), row.score_of("mine"))).collect();
    assert_eq!(rows, [(Some(3127), Some(3112)), (Some(3122), None), (None, None)]);
    assert!(study.errors.len() == 1 && study.errors[0].to_string().contains("none.txt"));
    assert!(study.render(Style::Markdown).contains("| example.txt | 3112 | 15 |") && study.profile().contains("mine"));
    assert!(Certificate::read(folder.path().join("certificates/example.certificate")).is_ok());
    options.solving.time_limit = Duration::ZERO;
    assert!(bench(&sources[..2], &options).unwrap().rows.iter().all(|row| row.status() == "optimal"));
}

#[test]
fn a_study_runs_commands_and_functions() {
    let mut options = BenchOptions::default();
    let alone = Heuristic::custom("alone", "o4 on the seed's line", |trial| {
        write_file(trial.plan, &format!("o4 {}\n", trial.seed))?;
        Ok(Ending::new(Exit::Finished, Duration::from_secs(2)))
    });
    options.heuristics = vec!["fixed=cat inputs/example.plan".parse().unwrap(), alone.unwrap()];
    options.seeds = 2;
    let study = bench(&["inputs/example.txt"], &options).unwrap();
    let scores = ["fixed#2", "alone#1", "alone#2"].map(|name| study.rows[0].score_of(name));
    assert_eq!(scores, [Some(3112), Some(1025 - 4000), None]);
    assert!(study.html().contains("there is no line 2"));
}

#[test]
fn a_page_says_what_each_final_loses_and_what_the_bound_rests_on() {
    let instance = read("example");
    let rules = Rules::default();
    let plan = Plan::read("inputs/example.plan", &instance, rules).unwrap();
    let solution = sound(solve(&instance, &Options::default()));
    let mut page = Page::new(&instance, &plan, rules);
    // Alone, o4 would arrive just as soon.
    assert!(page.html().unwrap().contains("<td>23</td><td>1025</td><td>1025</td><td>0</td></tr>"));
    page.solution = Some(&solution);
    let html = page.html().unwrap();
    assert!(html.contains("The other plan scores 3127") && html.contains("The argument is in toliman's models/"));
}

#[test]
fn a_slow_observer_skips_changes_and_still_hears_the_last() {
    let mut options = Options::default();
    options.time_limit = Duration::from_secs(1);
    let mut heard = Vec::new();
    let solution = toliman::solve_with_progress(&read("long-60x5"), &options, |progress| {
        heard.push((progress.score, progress.bound));
        std::thread::sleep(Duration::from_millis(400));
    });
    let solution = solution.unwrap();
    assert!(heard.len() <= 8, "{heard:?}");
    assert_eq!(heard.last(), Some(&(solution.score, solution.bound)));
}

#[test]
fn conditions_and_explanations_agree() {
    use toliman::{Conditions, Outcome, explain, solve_under};

    let instance: Instance = "2 2 1\nnear 10 0 0\nfar 10 0 0\nnear 10 70\nfar 10 20\n".parse().unwrap();
    let options = Options::default();
    let under = |require: &[&str]| {
        let conditions = Conditions::new(&instance, require, &[]).unwrap();
        solve_under(&instance, &conditions, &options, &mut ()).unwrap()
    };
    let Outcome::Met(solution) = under(&["far"]) else { panic!("far can be on time") };
    assert_eq!((solution.score, solution.is_optimal()), (-980, true));
    assert_eq!(solution.conditions.to_string(), "far is on time");
    assert!(matches!(under(&["far", "near"]), Outcome::Unmet(unmet) if unmet.proved_by.is_some()));

    let explanation = explain(&instance, Some(&solution.plan), &options).unwrap();
    assert_eq!(explanation.optimum.exact(), Some(-930));
    assert_eq!(explanation.missed[0].cost.unwrap().exact(), Some(50));
    assert_eq!(explanation.missed[0].displaces, ["near"]);
    assert!(explanation.text().contains("2 lines") && explanation.json().contains("\"lines\":2"));
}
