use super::{
    Grid, Model, ModelFormat, Relaxation, Scan, decode, encode, export, mip_start, named_model, read_solution,
};
use crate::problem::{Instance, Rules, Step};
use crate::solver::gate::Source;
use crate::solver::milp::highs::{Aim, Listener, Method, Program, Work, solve_file, solve_mip};
use crate::solver::presolve::Windows;
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{close_call, medium, random_playback, seeded, seeds_and_rules, solved};
use crate::units::Real;

fn example() -> Instance {
    Instance::read("inputs/example.txt").unwrap()
}

#[test]
fn windows_cut_by_a_plan_admit_that_plan() {
    for (seed, rules) in seeds_and_rules(200) {
        let trial = Trial::new(&medium(seed), rules).with_greedy_start();
        let grid = Grid::new(&trial.reduced, Windows::new(&trial.reduced, trial.gate.score()));
        let model = Model::build(grid, Program::default(), &|| false).unwrap();
        let values = encode(&model, &trial.gate.plan()).unwrap_or_else(|| panic!("seed {seed}"));
        assert!(model.program.objective(&values).round() as i64 >= trial.result().0);
    }
}

/// The narrowest windows there can be: those that the optimum itself leaves, cut twice over as after a restart.
#[test]
fn windows_cut_by_reduced_costs_keep_the_optimum() {
    let mut shrunk = 0;
    for case in solved() {
        let trial = case.trial();
        let seat = trial.seat(MEMORY);
        let first = Grid::new(&trial.reduced, Windows::new(&trial.reduced, case.optimum));
        let starts_at_first = first.starts();
        let narrow = |grid| {
            Relaxation::solve(grid, seat.highs(Method::InteriorPoint), &|| false)
                .unwrap()
                .unwrap()
                .narrowed(case.optimum)
        };
        let grid = narrow(narrow(first));
        shrunk += usize::from(grid.starts() < starts_at_first / 2.0);
        let model = Model::build(grid, Program::default(), &|| false).unwrap();
        assert!(model.program.entry_count().real() <= model.grid.entries(), "{case}");
        let mut best = Best { program: &model.program, objective: model.program.objective(&[]) };
        solve_mip((&model.program, &model.program.limits()), seat.highs(Method::Simplex), Aim::Proof, &mut best)
            .unwrap();
        assert!(best.objective.round() as i64 >= case.optimum, "{case}");
    }
    assert!(shrunk * 4 > solved().len(), "{shrunk}");
}

/// Keeps the objective of the best solution.
struct Best<'model> {
    program: &'model Program,
    objective: f64,
}

impl Listener for Best<'_> {
    fn should_stop(&mut self, _work: Work) -> bool {
        false
    }

    fn solution(&mut self, values: &[f64]) {
        self.objective = self.objective.max(self.program.objective(values));
    }
}

/// Finals on one line, of which every other takes no time.
fn half_instant(count: u32) -> Instance {
    let mut builder = Instance::builder(1);
    for number in 0..count {
        let id = format!("o{number}");
        builder.object(&id, number % 2 * 3, 1, &[]).final_object(&id, 100, 0);
    }
    builder.build().unwrap()
}

#[test]
fn no_model_is_larger_than_its_estimate_or_far_smaller() {
    let seeded = seeds_and_rules(150).flat_map(|(seed, rules)| [(medium(seed), rules), (close_call(seed), rules)]);
    let tiny = solved().iter().map(|case| (case.instance.clone(), case.rules));
    for (instance, rules) in seeded.chain(tiny).chain([(half_instant(60), Rules::default())]) {
        let trial = Trial::new(&instance, rules);
        let whole = trial.reduced.whole();
        let on_one_line = |object: usize| {
            (0..whole.lines).map(move |line| {
                (line == object % whole.lines).then_some(crate::solver::presolve::Window { first: 0, last: 20 })
            })
        };
        let grids = [
            Grid::new(&trial.reduced, Windows::new(&trial.reduced, trial.reduced.base)),
            Grid::new(whole, Windows::new(whole, whole.base).widened()),
            Grid::new(whole, Windows::new(whole, whole.base))
                .confined(whole.objects().map(|object| on_one_line(object).collect()).collect()),
        ];
        for grid in grids {
            let mut model = Model::build(grid, Program::default(), &|| false).unwrap();
            let built = model.program.entry_count().real();
            let estimate = model.grid.entries();
            assert!(built <= estimate && estimate <= 4.0 * built + 2000.0, "{built}, not {estimate}:\n{instance}");
            Scan::add_to(&mut model);
            assert!(model.program.entry_count().real() - built <= Scan::entries(&model.grid), "{instance}");
        }
    }
}

/// The model's text, its optimum as a score, and the score of the plan decoded from HiGHS's solution file.
fn solve_exported(instance: &Instance, format: ModelFormat) -> (String, f64, i64) {
    let trial = Trial::new(instance, Rules::default());
    let folder = tempfile::tempdir().unwrap();
    let (name, sign) = if format == ModelFormat::Lp { ("model.lp", 1.0) } else { ("model.mps", -1.0) };
    let text = export(&trial.reduced, format, MEMORY).unwrap();
    std::fs::write(folder.path().join(name), &text).unwrap();
    let (optimum, solution) = solve_file(&folder.path().join(name)).unwrap();
    let model = named_model(&trial.reduced, MEMORY).unwrap();
    let steps = decode(&model, &read_solution(&solution, &model.program).unwrap());
    trial.gate.offer_schedule(&trial.reduced, &steps, Source::Milp);
    (text, sign * optimum.round(), trial.result().0)
}

#[test]
fn exported_models_solve_to_the_score_and_decode_to_a_plan() {
    let odd_ids = example().to_string().replace("o1", "a+b:é").replace("o2", "a-b:é").replace("o3", &"x".repeat(400));
    let case = |name: &str| Instance::read(format!("tests/cases/{name}.txt")).unwrap();
    for format in [ModelFormat::Lp, ModelFormat::Mps] {
        let instances =
            [example(), odd_ids.parse().unwrap(), case("nothing-reachable"), case("three-finals"), case("no-finals")];
        for (instance, best) in instances.iter().zip([3127, 3127, -4000, 11, 0]) {
            let (text, optimum, score) = solve_exported(instance, format);
            assert_eq!((optimum, score), (f64::from(best), best.into()));
            assert!(
                text.lines().all(|row| row.len() < 255) && text.contains("NEGATED") == (format == ModelFormat::Mps)
            );
        }
        let (text, optimum, score) = solve_exported(&case("scan-rule"), format);
        assert!(text.contains("is a relaxation") && optimum == 4020.0 && score <= 1024);
    }
}

#[test]
fn the_files_keep_to_the_core_of_their_formats() {
    let trial = Trial::new(&Instance::read("tests/cases/nothing-reachable.txt").unwrap(), Rules::default());
    let [lp, mps] = [ModelFormat::Lp, ModelFormat::Mps].map(|format| export(&trial.reduced, format, MEMORY).unwrap());
    let headings =
        |text: &str| text.lines().filter(|row| row.starts_with(char::is_alphabetic)).collect::<Vec<_>>().join(", ");
    assert_eq!(headings(&lp), "Maximize, Subject To, Bounds, End");
    assert_eq!(headings(&mps), "NAME toliman FREE, ROWS, COLUMNS, RHS, BOUNDS, ENDATA");
    assert!(lp.contains("score: - 4000 one_") && !mps.contains("limit minus_score"));
}

#[test]
fn any_plan_becomes_a_start_of_the_exported_model_that_is_worth_its_score() {
    for (index, case) in solved().iter().enumerate() {
        let trial = case.trial();
        let playback = random_playback(case, &mut seeded(index));
        let plan = playback.steps.iter().map(|step| Step { object: step.object, line: step.line }).collect();
        let start = mip_start(&trial.reduced, &plan, MEMORY).unwrap_or_else(|error| panic!("{error} {case}"));
        let program = named_model(&trial.reduced, MEMORY).unwrap().program;
        let values = read_solution(&start, &program).unwrap();
        assert!(program.objective(&values).round() as i64 >= playback.score, "{case}");
    }
}
