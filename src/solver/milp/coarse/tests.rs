use std::sync::Arc;

use rand::RngExt;

use super::form::Form;
use super::grid::{Grid, Strain};
use super::model::Model;
use super::{Round, Search, Setting, Solution, Top};
use crate::certificate::check::{Facts, Meter, proved_bound};
use crate::certificate::{CaseNode, Cases, Evidence, Question};
use crate::problem::{Instance, Rules};
use crate::solver::milp::highs::{Method, Settings, Wishes};
use crate::solver::presolve::{Reduced, Windows};
use crate::solver::trial::MEMORY;
use crate::testing::{all_solved, random_playback, seeded, solved, stride};
use crate::units::{Bytes, Real};

fn setting(reduced: &Reduced, least_score: i64, memory: Bytes) -> Setting {
    let windows = Windows::new(reduced, least_score);
    Setting::new(reduced, &windows.due, windows.last_start(reduced), memory)
}

/// After this many refinements, by a strain that is drawn at random.
fn grid(setting: &Setting, refinements: usize, seed: usize) -> Grid {
    let mut random = seeded(seed);
    let mut grid = Grid::first(setting);
    for _ in 0..refinements {
        let starts = (0..grid.cells()).map(|_| random.random()).collect();
        grid = grid.refined(setting, &Strain { starts, pressed: setting.moments.concat() });
    }
    grid
}

fn settings(wishes: &Wishes) -> Settings<'_> {
    Settings { method: Method::Simplex, seed: 0, deadline: None, wishes }
}

/// Until the highest leaf is whole and no finer grid helps.
fn finish(search: &mut Search, cutoff: i64) {
    let round = Round { cutoff, should_stop: &|| false };
    loop {
        match search.top(cutoff) {
            Top::Open => search.advance(round),
            Top::Whole if search.refining_effort().is_some() => search.refine(round),
            Top::Whole | Top::Ended => return,
        }
    }
}

#[test]
fn no_grid_is_below_the_optimum_however_early_highs_stops() {
    let wishes = Wishes::default();
    let mut beat_presolve = 0;
    for (index, case) in all_solved().enumerate() {
        let reduced = Reduced::new(&case.instance, case.rules);
        if reduced.targets.is_empty() {
            continue;
        }
        // Without memory, each object keeps a link to one final.
        let memory = if index % 7 < 2 { 0 } else { MEMORY };
        let setting = setting(&reduced, if index % 3 == 0 { reduced.base } else { case.optimum }, memory);
        let [finished, stopped] = [false, true].map(|stops| {
            let model = Model::build(&setting, grid(&setting, index % 5 * 2, index), &|_| true).unwrap();
            Form::new(model, settings(&wishes)).unwrap().relax(&setting, &setting.whole, &|| stops)
        });
        assert!(finished.appraisal.bound.min(stopped.appraisal.bound) >= case.optimum, "{case}");
        beat_presolve += usize::from(finished.appraisal.bound < reduced.earliest_delivery_bound());
        if index < solved().len() {
            let objective = reduced.base.real() + finished.solution.unwrap().gains();
            assert!((finished.appraisal.bound.real() - objective + 0.5).abs() < 0.6, "{objective} {case}");
        }
    }
    assert!(beat_presolve > 100, "only {beat_presolve} bounds beat presolve");
}

#[test]
fn every_plan_is_a_solution_that_gains_as_much() {
    for (index, case) in solved().iter().enumerate() {
        let reduced =
            Reduced::with_earliest(&case.instance, case.rules, &Facts::new(&case.instance, case.rules).earliest);
        let deadlines: Vec<_> = reduced.targets.iter().map(|target| target.deadline).collect();
        let setting = Setting::new(&reduced, &deadlines, deadlines.iter().copied().max().unwrap_or(0), MEMORY);
        let model = Arc::new(Model::build(&setting, grid(&setting, index % 5, index), &|_| true).unwrap());
        let mut random = seeded(index);
        for _ in 0..5 {
            let playback = random_playback(case, &mut random);
            let start = |position: usize| {
                let step = playback.steps.iter().find(|step| step.object == case.instance.finals()[position].object);
                playback.deliveries[position].is_on_time().then(|| step.unwrap().start)
            };
            let starts: Vec<_> = reduced.final_positions().into_iter().map(start).collect();
            let solution = Solution::of_starts(&setting, model.clone(), &starts);
            assert!(model.program.admits(&solution.values), "{starts:?} {case}");
            assert!(solution.gains() + 1e-6 >= (playback.score - reduced.base).real(), "{starts:?} {case}");
        }
    }
}

/// Just below the optimum, the cutoff prunes and narrows as much as it ever may.
#[test]
fn branching_and_narrowing_keep_the_optimum() {
    let wishes = Wishes::default();
    let mut split = 0;
    for (index, case) in all_solved().enumerate().filter(|(index, _)| stride() == 1 || index % 3 == 0) {
        let reduced = Reduced::new(&case.instance, case.rules);
        let cutoff = if index % 4 == 0 { reduced.base - 1 } else { case.optimum - 1 };
        if reduced.targets.is_empty() {
            continue;
        }
        let mut search = Search::new(setting(&reduced, cutoff, MEMORY), settings(&wishes), 1 << 21, &|| false).unwrap();
        finish(&mut search, cutoff);
        assert!(search.bound() >= case.optimum && search.top_case().is_some(), "{case}");
        split += usize::from(search.has_split);
    }
    assert!(split > 10, "only {split} searches have branched");
}

/// Any ten of these fit and no eleven do, but every relaxation makes ten and a half unless the count is split.
#[test]
fn finals_of_equal_worth_are_settled_by_their_count() {
    let mut builder = Instance::builder(1);
    for number in 0..30 {
        let part = format!("part{number}");
        let id = format!("final{number}");
        builder.object(&part, 10, 0, &[]).object(&id, 0, 0, &[&part]).final_object(&id, 105, 1_000_000);
    }
    let instance = builder.build().unwrap();
    let facts = Facts::new(&instance, Rules::default());
    let reduced = Reduced::with_earliest(&instance, Rules::default(), &facts.earliest);
    let ten_at_once = reduced.base + 10 * (1_003_000 + 95);
    let wishes = Wishes::default();
    let setting = setting(&reduced, reduced.base, MEMORY);
    let mut search = Search::new(setting, settings(&wishes), MEMORY, &|| false).unwrap().with_transcript();
    finish(&mut search, ten_at_once);
    assert!(search.bound() <= ten_at_once && search.nodes < 10, "{} nodes", search.nodes);

    let nodes = search.transcript.as_ref().unwrap().evidence(ten_at_once, &reduced.final_positions()).unwrap();
    assert!(nodes.contains(&CaseNode::Split(Question::AreMoreOnTime(10))));
    let groups = search.setting.certificate_groups(&reduced);
    let checked = proved_bound(&facts, &Evidence::Cases(Cases { groups, nodes }), ten_at_once, &mut Meter::new(0));
    assert_eq!(checked, Ok(search.bound()));
}

#[test]
fn a_part_keeps_its_link_to_each_of_many_finals() {
    let mut builder = Instance::builder(1);
    builder.object("part", 10, 0, &[]);
    for id in (0..200).map(|number| format!("final{number}")) {
        builder.object(&id, 0, 0, &["part"]).final_object(&id, 10, 0);
    }
    let reduced = Reduced::new(&builder.build().unwrap(), Rules::default());
    assert_eq!(setting(&reduced, reduced.base, MEMORY).workload.links.len(), 200);
}
