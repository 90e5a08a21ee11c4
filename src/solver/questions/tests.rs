use std::time::Duration;

use rand::RngExt;

use super::{Edit, Explanation, Figure, MissedFinal, Outcome, explain, solve_under};
use crate::problem::{Conditions, Final, Instance, Plan, Rules, Step, limits, play, score};
use crate::solver::portfolio::Options;
use crate::testing::{Solved, all_solved, magnified, optimum, optimum_under, random_playback, seeded, solved, stride};

fn options(rules: Rules, time_limit: Duration) -> Options {
    Options { rules, time_limit, threads: 1, ..Options::default() }
}

fn random_plan(case: &Solved, seed: usize) -> Plan {
    let steps = random_playback(case, &mut seeded(seed)).steps;
    steps.iter().map(|step| Step { object: step.object, line: step.line }).collect()
}

/// Returns whether the conditions lower the optimum, and whether they can be met at all.
fn check_conditions(case: &Solved, seed: usize) -> Option<(bool, bool)> {
    let Solved { instance, rules, .. } = case;
    let mut random = seeded(seed);
    let mut required = Vec::new();
    let mut forbidden = Vec::new();
    for target in instance.finals() {
        match random.random_range(0..5) {
            0 | 1 => required.push(target.object),
            2 => forbidden.push(target.object),
            _ => {}
        }
    }
    let expected = optimum_under(instance, *rules, &required, &forbidden)?;
    let ids = |objects: &[usize]| objects.iter().map(|&object| instance.id(object)).collect::<Vec<_>>();
    let conditions = Conditions::new(instance, ids(&required), ids(&forbidden)).unwrap();
    let mut options = options(*rules, Duration::from_secs(600));
    options.warm_start = seed.is_multiple_of(3).then(|| random_plan(case, seed));
    match solve_under(instance, &conditions, &options, &mut ()).unwrap() {
        Outcome::Met(solution) => {
            let playback = play(instance, &solution.plan, *rules).unwrap();
            assert_eq!([playback.score, solution.score, solution.bound], [expected; 3], "{conditions} {case}");
            assert!(conditions.are_met_by(instance, &playback) && solution.faults.is_empty(), "{conditions} {case}");
            let holds = |score: i64, bound: i64| (score..=bound).contains(&expected);
            assert!(solution.history.iter().all(|then| holds(then.score, then.bound)), "{conditions} {case}");
        }
        Outcome::Unmet(unmet) => assert!(expected == i64::MIN && unmet.proved_by.is_some(), "{conditions} {case}"),
    }
    Some((expected < case.optimum, expected > i64::MIN))
}

#[test]
fn conditions_give_the_optimum_of_exhaustive_search_or_are_proved_impossible() {
    let cases = all_solved().step_by(stride()).enumerate();
    let outcomes: Vec<_> = cases.filter_map(|(seed, case)| check_conditions(case, seed)).collect();
    let count = |outcome: (bool, bool)| outcomes.iter().filter(|&&own| own == outcome).count();
    assert!([(false, true), (true, true), (true, false)].into_iter().all(|outcome| count(outcome) > 100 / stride()));
}

/// Their rewards lie far above any value that a file can have.
#[test]
fn conditions_hold_with_every_number_near_the_limit() {
    let large =
        solved().iter().step_by(stride().max(3)).filter_map(|case| Solved::new(magnified(&case.instance), case.rules));
    assert!(large.enumerate().filter_map(|(seed, case)| check_conditions(&case, seed)).count() > 50);
}

#[track_caller]
fn assert_holds(figure: Figure, truth: i64, is_finished: bool, case: &Solved) {
    assert!(figure.least <= truth && figure.most.is_none_or(|most| truth <= most), "{truth} is not {figure} {case}");
    assert!(!is_finished || figure.exact().is_some(), "{truth} is only {figure} {case}");
}

/// Returns whether it could be on time. Exhaustive search may give up.
fn check_final(case: &Solved, missed: &MissedFinal, is_finished: bool) -> Option<bool> {
    let Solved { instance, rules, .. } = case;
    let object = instance.find(&missed.object).unwrap();
    let required = optimum_under(instance, *rules, &[object], &[])?;
    let can_be_on_time = required > i64::MIN;
    assert!(
        missed.can_be_on_time == Some(can_be_on_time) || (missed.can_be_on_time.is_none() && !is_finished),
        "{case}"
    );
    if let Some(cost) = missed.cost {
        assert_holds(cost, case.optimum - required, is_finished, case);
        let playback = play(instance, missed.plan.as_ref().unwrap(), *rules).unwrap();
        assert!(playback.deliveries.iter().any(|delivery| delivery.object == object && delivery.is_on_time()));
        assert!(!is_finished || playback.score == required, "{case}");
    }
    let deadline = missed.earliest_delivery.most?.min(limits::NUMBER);
    let alone = instance.changed(vec![Final { object, deadline, value: 0 }], instance.line_count());
    let points = optimum_under(&alone, *rules, &[object], &[]).filter(|&points| points > i64::MIN)?;
    assert_holds(missed.earliest_delivery, deadline + rules.bonus() - points, is_finished && !can_be_on_time, case);
    if let Some(last) = missed.chain.last() {
        assert_eq!((missed.chain[0].start, Some(last.arrival)), (0, missed.earliest_delivery.most), "{case}");
        assert!(missed.chain.windows(2).all(|pair| pair[0].end <= pair[0].arrival && pair[0].arrival == pair[1].start));
    }
    assert!(!is_finished || missed.chain.is_empty() == can_be_on_time, "{case}");
    Some(can_be_on_time)
}

fn check_changes(case: &Solved, explanation: &Explanation, is_finished: bool) {
    let is_quick_to_search = |lines: usize| lines <= 4 && lines * case.instance.object_count() <= 15;
    for change in explanation.changes.iter().filter(|change| is_quick_to_search(change.lines)) {
        let later = |&target: &Final| {
            let deadline = (target.deadline * i64::from(100 + change.later_percent) + 99) / 100;
            Final { deadline: deadline.min(limits::NUMBER), ..target }
        };
        let changed = case.instance.changed(case.instance.finals().iter().map(later).collect(), change.lines);
        assert_eq!(score(&changed, &change.plan, case.rules), Ok(change.optimum.least));
        if let Some(truth) = optimum(&changed, case.rules) {
            assert_holds(change.optimum, truth, is_finished, case);
            assert_holds(change.gain, truth - case.optimum, is_finished, case);
        }
    }
}

/// Few of the usual cases have a final that is late even alone.
fn with_deadlines_cut(case: &Solved, percent: i64) -> Option<Solved> {
    let cut = |&target: &Final| Final { deadline: target.deadline * percent / 100, ..target };
    let finals = case.instance.finals().iter().map(cut).collect();
    Solved::new(case.instance.changed(finals, case.instance.line_count()), case.rules)
}

#[test]
fn every_figure_holds_the_truth_and_is_exact_given_time() {
    let mut finals = Vec::new();
    let mut ranges = 0;
    for (seed, case) in all_solved().step_by(3 * stride()).enumerate() {
        let Some(case) = &with_deadlines_cut(case, [100, 70, 100, 85, 60][seed % 5]) else { continue };
        let given = random_plan(case, seed);
        for (time_limit, is_finished) in [(Duration::ZERO, false), (Duration::from_secs(600), true)] {
            let explanation = explain(&case.instance, Some(&given), &options(case.rules, time_limit)).unwrap();
            assert_eq!(explanation.faults, []);
            assert_eq!(score(&case.instance, &explanation.plan, case.rules), Ok(explanation.optimum.least));
            assert_holds(explanation.optimum, case.optimum, is_finished, case);
            let differences = explanation.differences.as_ref().unwrap();
            assert_holds(differences.gain, case.optimum - differences.score, is_finished, case);
            finals.extend(explanation.missed.iter().filter_map(|missed| check_final(case, missed, is_finished)));
            check_changes(case, &explanation, is_finished);
            ranges += usize::from(!explanation.is_exact());
        }
    }
    let possible = finals.iter().filter(|&&can_be_on_time| can_be_on_time).count();
    assert!(possible > 5 && finals.len() - possible > 20 && ranges > 20, "{possible} of {}, {ranges}", finals.len());
}

#[test]
fn each_kind_of_difference_is_named() {
    let text = "6 3 2\npart 5 50 0\nleft 5 0 1 part\nright 20 0 1 part\nspare 2 0 0\nquick 1 0 0\nidle 1 0 0\n\
        left 12 0\nright 25 0\nquick 100 0\n";
    let instance = text.parse::<Instance>().unwrap();
    let rules = Rules::default();
    let given = Plan::parse("spare 0\npart 0\nleft 0\nright 0\n", &instance, rules).unwrap();
    let explanation = explain(&instance, Some(&given), &options(rules, Duration::from_secs(600))).unwrap();
    let differences = explanation.differences.unwrap();
    assert_eq!((differences.makes, differences.drops), (vec!["right".to_owned(), "quick".to_owned()], Vec::new()));
    let edit = |id: &str| differences.steps.iter().find(|step| step.object == id).map(|step| step.edit);
    let expected = [Some(Edit::Added), Some(Edit::LeftOut), Some(Edit::Copied), None];
    assert_eq!(["quick", "spare", "part", "idle"].map(edit), expected);
    // The two lines are alike, so either final may be the one that moves.
    let mut others = ["left", "right"].map(edit);
    others.sort_unstable();
    assert_eq!(others, [Some(Edit::Moved), Some(Edit::Retimed)]);
}
