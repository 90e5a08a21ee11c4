//! The evidence `cases`. Random plans are held against each term, since against an optimum the slack of the others
//! would hide a wrong tick.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;

use super::random_tree;
use crate::certificate::check::{Appraisal, Case, Facts, Meter, Workload, links, proved_bound};
use crate::certificate::evidence::{CaseNode, Cases, Charge, Evidence, Group, Period, PriceLeaf, Question};
use crate::problem::{Instance, Rules, Time};
use crate::testing::{all_solved, random_playback, seeded, solved};

fn random_times(count: usize, horizon: Time, random: &mut Pcg32) -> Vec<Time> {
    let mut times: Vec<Time> = (0..count).map(|_| random.random_range(0..=horizon)).collect();
    times.sort_unstable();
    times
}

/// Its periods overlap, and have nothing to do with its cells.
fn random_prices(instance: &Instance, groups: &[Group], random: &mut Pcg32) -> PriceLeaf {
    let horizon = instance.finals().iter().map(|target| target.deadline).max().unwrap();
    let mut edges = [vec![0], random_times(random.random_range(0..8), horizon, random)].concat();
    edges.dedup();
    let count = random.random_range(1..6);
    let ends = random_times(count, horizon, random).into_iter().zip(random_times(count, horizon, random));
    let is_moment: bool = random.random();
    let period = |(one, other): (Time, Time)| Period {
        from: one.min(other),
        to: if is_moment { one.min(other) } else { one.max(other) },
    };
    let most = *[2, 30, 3000].choose(random).unwrap();
    let charge = |_| vec![Charge { cell: random.random_range(0..count), amount: random.random_range(0..most) }];
    PriceLeaf {
        charges: groups.iter().flat_map(|group| &group.finals).map(charge).collect(),
        scale: 16,
        toll: random.random_range(-20 * most..20 * most),
        edges,
        periods: ends.map(period).collect(),
        prices: (0..count).map(|_| random.random_range(0..most)).collect(),
    }
}

fn random_question(finals: usize, random: &mut Pcg32) -> Question {
    let number = random.random_range(0..finals);
    if random.random() { Question::IsOnTime(number) } else { Question::AreMoreOnTime(number) }
}

pub(super) fn random_cases(instance: &Instance, random: &mut Pcg32) -> Cases {
    let groups = random_tree(instance, random).groups;
    let mut nodes = Vec::new();
    let mut open_sides = 1;
    while open_sides > 0 {
        match random.random_range(0..4) {
            0 => nodes.push(CaseNode::Narrow(random_prices(instance, &groups, random))),
            1 | 2 if nodes.len() < 5 => {
                nodes.push(CaseNode::Split(random_question(instance.final_count(), random)));
                open_sides += 1;
            }
            _ => {
                nodes.push(CaseNode::Leaf(random_prices(instance, &groups, random)));
                open_sides -= 1;
            }
        }
    }
    Cases { groups, nodes }
}

fn workload_of(facts: &Facts, groups: &[Group]) -> Workload {
    Workload::of_instance(facts, links(facts, groups, &mut Meter::new(0)).unwrap())
}

#[test]
fn any_tree_of_cases_gives_a_true_bound_whatever_it_claims() {
    for (index, case) in all_solved().enumerate() {
        let facts = Facts::new(&case.instance, case.rules);
        let mut random = seeded(index);
        for claimed in [case.optimum - 1, case.optimum, facts.first_bound(), i64::MAX] {
            let evidence = Evidence::Cases(random_cases(&case.instance, &mut random));
            let bound = proved_bound(&facts, &evidence, claimed, &mut Meter::new(0)).unwrap();
            assert!(bound >= case.optimum, "{evidence:?} {case}");
        }
    }
}

#[test]
fn a_case_bounds_each_of_its_plans_and_narrowing_keeps_those_above_the_cutoff() {
    let mut decided = 0;
    for (index, solved) in all_solved().enumerate() {
        let instance = &solved.instance;
        let mut random = seeded(index);
        let groups = random_tree(instance, &mut random).groups;
        let workload = workload_of(&Facts::new(instance, solved.rules), &groups);
        for _ in 0..10 {
            let playback = random_playback(solved, &mut random);
            let is_on_time: Vec<bool> = playback.deliveries.iter().map(|delivery| delivery.is_on_time()).collect();
            let answer = |question| match question {
                Question::IsOnTime(target) => is_on_time[target],
                Question::AreMoreOnTime(count) => is_on_time.iter().filter(|&&is_on_time| is_on_time).count() > count,
            };
            let mut case = Case::whole(instance.final_count());
            for _ in 0..random.random_range(0..6) {
                let question = random_question(instance.final_count(), &mut random);
                case.assume(question, answer(question));
            }
            let prices = random_prices(instance, &groups, &mut random);
            let appraisal = Appraisal::new(&workload, &prices, &case, &mut Meter::new(0)).unwrap();
            assert!(appraisal.bound >= playback.score, "{case:?} {prices:?} {solved}");
            for target in appraisal.narrow(&workload, &mut case, playback.score - 1).0 {
                assert_eq!(
                    case.fates[target] == crate::certificate::check::Fate::OnTime,
                    is_on_time[target],
                    "{prices:?} {solved}"
                );
                decided += 1;
            }
        }
    }
    assert!(decided > 500, "only {decided} finals were decided");
}

#[test]
fn the_work_that_a_period_demands_is_done_on_average() {
    let mut demands = 0;
    for (index, solved) in solved().iter().enumerate() {
        let instance = &solved.instance;
        let mut random = seeded(index);
        let groups = random_tree(instance, &mut random).groups;
        let workload = workload_of(&Facts::new(instance, solved.rules), &groups);
        let PriceLeaf { edges, periods, .. } = random_prices(instance, &groups, &mut random);
        let steps = random_playback(solved, &mut random).steps;
        let step_of = |object: usize| steps.iter().find(|step| step.object == object).unwrap();
        for link in &workload.links {
            let start = step_of(instance.finals()[link.target].object).start;
            let part = step_of(groups[link.group].objects[0]);
            let done_at = |moment: Time| (moment.clamp(part.start, part.end) - part.start) as f64;
            for &period in periods.iter().filter(|_| start <= workload.candidates[link.target].last) {
                let in_tick = |tick: Time| (done_at(tick) + done_at(tick + 1)) / 2.0;
                let ticks = (period.to - period.from) as f64;
                let mean = if ticks > 0.0 {
                    (period.from..period.to).map(in_tick).sum::<f64>() / ticks
                } else {
                    done_at(period.to)
                };
                let mut demanded = 0.0;
                let add = |cell: usize, work: Time| {
                    let started = (edges[cell + 1] - start) as f64 / (edges[cell + 1] - edges[cell]) as f64;
                    demanded += work as f64 * started.clamp(0.0, 1.0);
                };
                let certain = workload.demand(link, &edges, period, add).certain;
                assert!(demanded + certain as f64 <= mean + 1e-3, "{edges:?} {period:?} {solved}");
                demands += usize::from(demanded > 0.0);
            }
        }
    }
    assert!(demands > 500, "only {demands} demands depended on the start");
}

#[test]
fn a_tree_must_be_whole_and_its_prices_in_order() {
    let instance = Instance::read("inputs/example.txt").unwrap();
    let facts = Facts::new(&instance, Rules::default());
    let groups = random_tree(&instance, &mut seeded(1)).groups;
    let prices = random_prices(&instance, &groups, &mut seeded(1));
    let refusal = |nodes: Vec<CaseNode>| {
        let evidence = Evidence::Cases(Cases { groups: groups.clone(), nodes });
        proved_bound(&facts, &evidence, 0, &mut Meter::new(0)).unwrap_err()
    };
    let leaf = || CaseNode::Leaf(prices.clone());
    let decide = |target| CaseNode::Split(Question::IsOnTime(target));
    assert!(refusal(vec![decide(0), leaf()]).contains("a side of some split is missing"));
    assert!(refusal(vec![CaseNode::Narrow(prices.clone())]).contains("a side of some split is missing"));
    assert!(refusal(vec![leaf(), leaf()]).contains("the tree has ended"));
    assert!(refusal(vec![decide(3), leaf(), leaf()]).contains("there is no final 3"));
    let changed = |change: &dyn Fn(&mut PriceLeaf)| {
        let mut prices = prices.clone();
        change(&mut prices);
        refusal(vec![CaseNode::Leaf(prices)])
    };
    assert!(changed(&|prices| prices.edges.clear()).contains("do not rise from 0"));
    assert!(changed(&|prices| prices.edges = vec![0, 5, 5]).contains("do not rise from 0"));
    assert!(changed(&|prices| prices.periods[0] = Period { from: 2, to: 1 }).contains("out of order"));
    assert!(changed(&|prices| prices.periods.push(Period { from: 0, to: 0 })).contains("out of order"));
    assert!(changed(&|prices| drop(prices.charges.pop())).contains("do not match the links"));
    assert!(changed(&|prices| prices.charges[0] = vec![Charge { cell: 0, amount: 1 << 62 }; 5]).contains("2^64"));
}
