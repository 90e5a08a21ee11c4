//! The terms of a multiplier bound, one by one. Against an optimum, the slack of the others would hide a wrong tick.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::certificate::check::{Facts, Link, Meter, leaf_bound, links, tree_bound};
use crate::certificate::evidence::{Group, Leaf, Node, Tree};
use crate::problem::{Span, Time};
use crate::solver::{Reduced, Windows, searched_evidence};
use crate::testing::{all_solved, assert_done_in_random_plans, feeds, seeded, solved, stride};
use crate::units::Count;

/// The first final with all its ancestors.
fn first_link(facts: &Facts) -> (Vec<usize>, Vec<Link>) {
    let instance = facts.instance;
    let last = facts.instance.finals()[0].object;
    let objects: Vec<usize> = (0..instance.object_count()).filter(|&object| feeds(instance, object, last)).collect();
    let group = Group { objects: objects.clone(), finals: vec![0] };
    (objects, links(facts, &[group], &mut Meter::new(0)).unwrap())
}

#[test]
fn the_work_that_a_link_calls_done_is_done() {
    for (index, case) in solved().iter().enumerate() {
        let facts = Facts::new(&case.instance, case.rules);
        let (objects, links) = first_link(&facts);
        let last = case.instance.finals()[0].object;
        assert_done_in_random_plans(case, index, (&objects, last), |lead| links[0].done_by(lead, facts.lines()));
    }
}

fn random_leaf(lines: usize, random: &mut Pcg32) -> Leaf {
    let step = random.random_range(1..5);
    let parts = random.random_range(1..3);
    let cells = random.random_range(1..12);
    let charges = (0..random.random_range(0..3))
        .map(|_| crate::certificate::Charge { cell: random.random_range(0..cells), amount: random.random_range(0..9) });
    let charges = vec![charges.collect()];
    let rates = (0..random.random_range(0..=lines)).map(|_| (0..cells).map(|_| random.random_range(0..9)).collect());
    Leaf { scale: 1, step, parts, cells, charges, rates: rates.collect() }
}

/// What the first final earns from this start and line, tick by tick.
fn profit(facts: &Facts, link: &Link, leaf: &Leaf, start: Time, distance: usize) -> Option<i64> {
    let target = &facts.instance.finals()[0];
    let cell = leaf.step * leaf.parts.signed();
    let delivery = start + facts.lead(target, facts.instance.line_count() - 1 - distance);
    let charge = |&crate::certificate::Charge { cell: moment, amount }| {
        amount * link.done_by(start - moment.signed() * cell, facts.lines())
    };
    let rate = |tick: Time| leaf.rates.get(distance)?.get(usize::try_from(tick / cell).unwrap());
    let occupation: i64 = (start..start + facts.production(target.object)).filter_map(rate).sum();
    let paid = occupation + leaf.charges[0].iter().map(charge).sum::<i64>();
    (delivery <= target.deadline).then(|| facts.gain(target, delivery) - paid)
}

#[test]
fn sampling_never_undervalues_a_start() {
    for (index, case) in solved().iter().cycle().take(20 * solved().len()).enumerate() {
        let facts = Facts::new(&case.instance, case.rules);
        let mut random = seeded(index);
        let (_, links) = first_link(&facts);
        let lines = case.instance.line_count();
        let leaf = random_leaf(lines, &mut random);
        let first = facts.earliest[case.instance.finals()[0].object] + random.random_range(0..4);
        let last = first + random.random_range(0..6);
        let mut spans = vec![Span { first: 1, last: 0, may_miss: true }; case.instance.final_count()];
        let without = leaf_bound(&facts, &links, &leaf, &spans, &mut Meter::new(0)).unwrap();
        spans[0] = Span { first, last, may_miss: false };
        let bound = leaf_bound(&facts, &links, &leaf, &spans, &mut Meter::new(0)).unwrap();
        let choices = (first..=last).flat_map(|start| (0..lines).map(move |distance| (start, distance)));
        let best = choices.filter_map(|(start, distance)| profit(&facts, &links[0], &leaf, start, distance)).max();
        assert!(best.is_none_or(|best| bound >= without + best), "{first} {last} {leaf:?} {case}");
    }
}

#[test]
fn a_split_loses_no_start() {
    let leaf = Node::Leaf(Leaf { scale: 1, step: 1, parts: 1, cells: 999, charges: Vec::new(), rates: Vec::new() });
    for case in solved() {
        let facts = Facts::new(&case.instance, case.rules);
        let earliest = facts.earliest[case.instance.finals()[0].object];
        for time in (earliest - 1).max(0)..=earliest {
            let tree =
                Tree { groups: Vec::new(), nodes: vec![Node::Split { target: 0, time }, leaf.clone(), leaf.clone()] };
            assert_eq!(tree_bound(&facts, &tree, &mut Meter::new(0)), Ok(facts.first_bound()), "{case}");
        }
    }
}

/// The solver has its own code for the same sum, so the two agree where presolve has cut neither lines nor times.
#[test]
fn the_checker_confirms_the_searches_own_bounds() {
    let mut confirmed = 0;
    for case in all_solved().step_by(stride()) {
        let facts = Facts::new(&case.instance, case.rules);
        let reduced = Reduced::with_earliest(&case.instance, case.rules, &facts.earliest);
        let dues = Windows::new(&reduced, reduced.base).due;
        if reduced.lines < case.instance.line_count()
            || reduced.targets.iter().zip(dues).any(|(target, due)| due < target.deadline)
        {
            continue;
        }
        for searched in searched_evidence(&facts, case.optimum, 3000) {
            assert_eq!(searched.checked, searched.own, "{case}");
            confirmed += 1;
        }
    }
    assert!(confirmed * stride() > 50, "only {confirmed} bounds were compared");
}
