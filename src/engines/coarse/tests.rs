use super::Coarse;
use super::branching::Branching;
use super::grid::CoarseGrid;
use super::model::{CoarseModel, start_windows};
use crate::engines::Turn;
use crate::gate::Source;
use crate::highs::{Linear, Method, Settings};
use crate::presolve::{Groups, Reduced, Windows};
use crate::problem::{Instance, Plan, Rules};
use crate::testing::{Trial, all_solved, solved, solved_extremes};
use crate::units::Effort;

fn linear<'model>(model: &'model CoarseModel, method: Method) -> Linear<'model> {
    Linear::new(&model.program, Settings { method, seed: 0 }).unwrap()
}

#[test]
fn no_coarse_grid_is_below_the_optimum() {
    let mut beat_presolve = 0;
    let mut beat_linear = 0;
    for (index, case) in all_solved().enumerate() {
        let reduced = Reduced::new(&case.instance, case.rules);
        let windows = Windows::new(&reduced, if index % 3 == 0 { reduced.base } else { case.optimum });
        let starts = start_windows(&reduced, &windows);
        let Some(end) = starts.iter().map(|window| window.end() + 1).max() else { continue };
        let mut grid = CoarseGrid::uniform(end, [1, 2, 3, 5, 40][index % 5]);
        grid.splits_groups = index % 7 < 3;
        grid.checkpoints = starts.iter().map(|window| *window.end()).collect();
        let groups = Groups::with_links(&reduced, [1, 2, 64][index / 5 % 3]);
        let model = CoarseModel::build(&reduced, &groups, &windows, &grid, &|_| true).unwrap();
        let [finished, stopped] = [false, true]
            .map(|stops| linear(&model, Method::InteriorPoint).solve(&[], &|| stops).unwrap().bound.unwrap());
        let mut branching = Branching::new(&model.program, model.indicators(&reduced), linear(&model, Method::Simplex));
        while branching.step(&|| false).unwrap() {}
        let whole = branching.bound().unwrap();
        assert!(finished.min(stopped).min(whole) >= case.optimum, "{finished} {stopped} {whole} {case}");
        beat_presolve += usize::from(finished < reduced.earliest_delivery_bound());
        beat_linear += usize::from(whole < finished);
    }
    assert!(beat_presolve > 30 && beat_linear > 10, "{beat_presolve} beat presolve, {beat_linear} the linear bound");
}

#[test]
fn refinement_ends_with_a_valid_bound_that_beats_presolve() {
    let mut tighter = 0;
    for case in solved().iter().step_by(5) {
        let trial = case.trial();
        assert!(trial.run::<Coarse>(Effort::MAX) == Turn::Finished || trial.gate.is_over(), "{case}");
        case.assert_bounded(&trial);
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 20, "only {tighter} bounds beat presolve");
}

#[test]
fn windows_narrower_than_any_tolerance_stay_open() {
    let mut tighter = 0;
    for case in solved_extremes() {
        let trial = case.trial().with_greedy_start();
        trial.run::<Coarse>(20_000_000);
        case.assert_bounded(&trial);
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 30, "only {tighter} bounds beat presolve");
}

#[test]
fn the_sliver_keeps_its_best_plan() {
    let instance = Instance::read("tests/cases/sliver.txt").unwrap();
    let trial = Trial::new(&instance, Rules::default()).with_greedy_start();
    trial.run::<Coarse>(100_000_000);
    assert!(trial.beats_presolve());
    let plan = Plan::read("tests/cases/sliver.plan", &instance, Rules::default()).unwrap();
    assert_eq!(trial.gate.offer_plan(plan, Source::WarmStart), Some(-5740));
    assert!(trial.result().1 >= -5740);
}
