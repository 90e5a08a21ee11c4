use rand::RngExt;

use super::{Multipliers, Pooling, Setting, exact};
use crate::problem::{Instance, Span};
use crate::solver::bounds::descent::Search;
use crate::solver::presolve::{Groups, Reduced, Windows};
use crate::testing::{all_solved, assert_done_in_random_plans, seeded, solved, stride};

#[test]
fn any_multipliers_give_a_valid_bound() {
    for (index, case) in all_solved().enumerate() {
        let reduced = Reduced::new(&case.instance, case.rules);
        let mut random = seeded(index);
        let groups = Groups::with_links(&reduced, [1, 2, 64][index % 3]);
        let setting = Setting::new(
            &reduced,
            &groups,
            &Windows::new(&reduced, if index % 2 == 0 { reduced.base } else { case.optimum }),
        );
        let step = setting.horizon / random.random_range(1..60) + 1;
        let mut multipliers = Multipliers::new(&setting, step << (index / 5 % 4));
        let size = [0.01, 0.3, 30.0, f32::INFINITY][index / 3 % 4];
        for value in [&mut multipliers.pooled, &mut multipliers.shares, &mut multipliers.on_lines].into_iter().flatten()
        {
            *value = size * random.random_range(-0.5..1.0);
        }
        assert!(exact::bound(&setting, &multipliers, step, &setting.spans) >= Some(case.optimum), "{case}");
    }
}

#[test]
fn the_search_never_goes_below_the_optimum_and_often_reaches_it() {
    let mut reached = 0;
    let mut branched = 0;
    for (index, case) in all_solved().enumerate().step_by(2 * stride()) {
        let reduced = Reduced::new(&case.instance, case.rules);
        let groups = Groups::new(&reduced);
        let windows = Windows::new(&reduced, if index % 4 == 0 { reduced.base } else { case.optimum });
        let mut search = Search::new(Pooling::new(Setting::new(&reduced, &groups, &windows)), 1 << 17);
        while search.nodes.len() < 12 && search.step(case.optimum).is_some() {}
        assert!(search.bound() >= case.optimum, "{} {case}", search.bound());
        reached += usize::from(search.bound() == case.optimum && case.optimum < reduced.earliest_delivery_bound());
        branched += usize::from(search.bound() < search.nodes[0].bound);
    }
    assert!(reached >= 41 / stride(), "only {reached} reached the optimum");
    assert!(branched >= 11 / stride(), "only {branched} gained by branching");
}

#[test]
fn a_final_that_must_be_made_and_has_no_start_leaves_no_schedule() {
    let reduced = Reduced::new(&Instance::read("inputs/example.txt").unwrap(), Default::default());
    let groups = Groups::new(&reduced);
    let setting = Setting::new(&reduced, &groups, &Windows::new(&reduced, reduced.base));
    let bound = |spans: &[Span]| exact::bound(&setting, &Multipliers::new(&setting, 1), 1, spans);
    assert_eq!(bound(&setting.spans), Some(reduced.earliest_delivery_bound()));
    let without_starts = |may_miss| vec![Span { first: 1, last: 0, may_miss }; 3];
    assert_eq!([bound(&without_starts(true)), bound(&without_starts(false))], [Some(reduced.base), None]);
}

#[test]
fn the_work_that_a_profile_calls_done_is_done() {
    for (index, case) in solved().iter().enumerate() {
        let reduced = Reduced::new(&case.instance, case.rules);
        let groups = Groups::new(&reduced);
        let setting = Setting::new(&reduced, &groups, &Windows::new(&reduced, reduced.base));
        for link in setting.links.iter().filter(|_| reduced.lines == case.instance.line_count()) {
            let objects: Vec<usize> =
                groups.all[link.group].objects.iter().map(|&object| reduced.original[object]).collect();
            let last = reduced.original[reduced.targets[link.target].object];
            assert_done_in_random_plans(case, index, (&objects, last), |lead| link.profile.done_by(lead));
        }
    }
}

/// Either final alone reaches the least score, so neither is required.
#[test]
fn a_final_whose_gain_is_exactly_the_slack_may_be_missed() {
    let reduced = Reduced::new(&"2 2 1\na 5 0 0\nb 5 0 0\na 5 1\nb 5 1\n".parse().unwrap(), Default::default());
    assert_eq!(
        [-999, -998].map(|least_score| Windows::new(&reduced, least_score).is_required),
        [[false; 2], [true; 2]]
    );
}

/// A cell of 37 ticks is not divided, so a start may lie far from its sample.
#[test]
fn sampling_never_overcharges_a_start_for_its_line() {
    let reduced = Reduced::new(&"1 1 2\nf 90 900 0\nf 1900 0\n".parse().unwrap(), Default::default()).whole().clone();
    let groups = Groups::new(&reduced);
    let mut random = seeded(0);
    let setting = Setting::new(&reduced, &groups, &Windows::new(&reduced, reduced.base));
    for start in 0..=setting.spans[0].last {
        let mut multipliers = Multipliers::new(&setting, 37);
        multipliers.on_lines.fill_with(|| random.random_range(0..9_u8).into());
        let on_lines: Vec<i64> = multipliers.of_line(0).map(|multiplier| multiplier / super::SCALE).collect();
        let occupation: i64 = (start..start + 90).map(|tick| on_lines[usize::try_from(tick / 37).unwrap()]).sum();
        let bound = |first, may_miss| {
            exact::bound(&setting, &multipliers, 37, &[Span { first, last: start, may_miss }]).unwrap()
        };
        assert!(bound(start, false) - bound(start + 1, true) >= setting.top_gain(0) - start - occupation, "{start}");
    }
}
