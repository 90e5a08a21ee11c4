use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;

use crate::certificate::check::{Facts, Meter, Trees, forest_leaf_bound, proved_bound};
use crate::certificate::evidence::{Branch, Evidence, Forest, ForestLeaf, Node, Shares, WHOLE_SHARE_BITS};
use crate::problem::{Instance, Rules, Span, Time};
use crate::testing::{all_solved, seeded, stride};

const WHOLE: i64 = 1 << WHOLE_SHARE_BITS;

/// Any classes, trees with some dependencies left out, and any multipliers, under one random split.
pub(super) fn random_forest(facts: &Facts, random: &mut Pcg32) -> Forest {
    let instance = facts.instance;
    let mut classes = vec![1];
    for _ in 1..instance.line_count() {
        if random.random_ratio(1, 3) { *classes.last_mut().unwrap() += 1 } else { classes.push(1) }
    }
    let mut trees = Vec::new();
    for target in instance.finals() {
        let mut objects = vec![target.object];
        let mut branches = Vec::new();
        let mut parent = 0;
        while parent < objects.len().min(12) {
            for &object in instance.dependencies(objects[parent]).iter().filter(|_| random.random_ratio(9, 10)) {
                objects.push(object);
                branches.push(Branch { parent, object });
            }
            parent += 1;
        }
        trees.push(branches);
    }
    let mut forest = Forest { classes, trees, nodes: Vec::new() };
    let trees = Trees::new(facts, &forest, &mut Meter::unlimited()).unwrap();
    let horizon = instance.finals().iter().map(|target| target.deadline).max().unwrap();
    forest.nodes.push(Node::Split {
        target: random.random_range(0..instance.final_count()),
        time: random.random_range(0..=horizon),
    });
    forest.nodes.extend([(); 2].map(|()| Node::Leaf(random_leaf(&trees, horizon, random))));
    forest
}

fn random_leaf(trees: &Trees, horizon: Time, random: &mut Pcg32) -> ForestLeaf {
    let cells = random.random_range(1..7);
    let most = *[2, 30, 300].choose(random).unwrap();
    let rates = trees.sizes.iter().map(|_| (0..=cells).map(|_| random.random_range(0..most)).collect()).collect();
    let rows = *[1, trees.sizes.len()].choose(random).unwrap();
    let mut shares = vec![Shares::default(); trees.shared_count];
    let mut premiums = vec![Shares::none(); trees.shared_count];
    for by_user in &trees.sharers {
        let mut left = vec![vec![WHOLE; cells + 1]; rows];
        for &shared in by_user.iter().flatten() {
            shares[shared] = random_part(&mut left, random);
        }
        for of_one_user in by_user {
            let mut left = left.clone();
            for &shared in of_one_user {
                premiums[shared] = random_part(&mut left, random);
            }
        }
    }
    if random.random_ratio(1, 3) {
        premiums.clear();
    }
    let step = random.random_range(1..=horizon / 8 + 1);
    ForestLeaf { scale: 16, step, halvings: random.random_range(0..3), cells, rates, shares, premiums }
}

/// Takes from what is left at each edge of each row.
fn random_part(left: &mut [Vec<i64>], random: &mut Pcg32) -> Shares {
    let first = random.random_range(0..2);
    let mut take = |left: &mut i64| {
        let taken = random.random_range(0..=*left);
        *left -= taken;
        taken
    };
    Shares { first, rows: left.iter_mut().map(|row| row[first..].iter_mut().map(&mut take).collect()).collect() }
}

fn bound(facts: &Facts, forest: &Forest) -> Result<i64, String> {
    proved_bound(facts, &Evidence::Forest(forest.clone()), 0, &mut Meter::new(0))
}

#[test]
fn any_forest_gives_a_true_bound() {
    for (index, case) in all_solved().enumerate().step_by(stride()) {
        let facts = Facts::new(&case.instance, case.rules);
        let mut random = seeded(index);
        for _ in 0..10 {
            let forest = random_forest(&facts, &mut random);
            assert!(bound(&facts, &forest).unwrap() >= case.optimum, "{forest:?} {case}");
        }
    }
}

/// What a step pays, tick by tick.
fn true_cost(leaf: &ForestLeaf, class: usize, start: Time, production: Time) -> i64 {
    let rate = |tick: Time| {
        let step = tick / leaf.step;
        let cell = usize::try_from(step >> leaf.halvings).unwrap();
        let Some(&[left, right]) = leaf.rates[class].get(cell..cell + 2) else { return 0 };
        left + ((right - left) * (step % (1 << leaf.halvings))).div_euclid(1 << leaf.halvings)
    };
    (start..start + production).map(rate).sum()
}

/// The cheapest real schedule of `f`, which needs `a` and `b`, if it starts then on that one of two lines.
fn cheapest_schedule(facts: &Facts, leaf: &ForestLeaf, start: Time, class: usize) -> Option<i64> {
    let copies = |part: usize| {
        let ways = (0..2).flat_map(move |line| (0..=start).map(move |begun| (line, begun)));
        ways.filter(move |&(line, begun)| {
            begun + facts.production(part) + i64::from(line != class) * facts.least_travel(part) <= start
        })
    };
    let mut costs = Vec::new();
    for (line_a, start_a) in copies(0) {
        for (line_b, start_b) in copies(1) {
            if line_a != line_b || start_a + facts.production(0) <= start_b || start_b + facts.production(1) <= start_a
            {
                costs.push(
                    true_cost(leaf, line_a, start_a, facts.production(0))
                        + true_cost(leaf, line_b, start_b, facts.production(1)),
                );
            }
        }
    }
    Some(costs.into_iter().min()? + true_cost(leaf, class, start, facts.production(2)))
}

/// A leaf that is slack elsewhere would hide a lag or a cost that is one too high, so each start is looked at alone.
#[test]
fn no_start_of_a_tree_is_overcharged_and_single_ticks_are_nearly_exact() {
    let mut exact = 0;
    for seed in 0..300 {
        let mut random = seeded(seed);
        let [a, b, f, carry_a, carry_b] = [(); 5].map(|()| random.random_range(0..7));
        let instance: Instance =
            format!("3 1 2\na {a} {carry_a} 0\nb {b} {carry_b} 0\nf {f} 0 2 a b\nf 40 0\n").parse().unwrap();
        let facts = Facts::new(&instance, Rules::default());
        let branches = vec![Branch { parent: 0, object: 0 }, Branch { parent: 0, object: 1 }];
        let forest = Forest { classes: vec![1, 1], trees: vec![branches], nodes: Vec::new() };
        let trees = Trees::new(&facts, &forest, &mut Meter::unlimited()).unwrap();
        let leaf = ForestLeaf { scale: 1, ..random_leaf(&trees, 24, &mut random) };
        let bound = |span| forest_leaf_bound(&facts, &trees, &leaf, &[span], &mut Meter::unlimited()).unwrap();
        let without_it = bound(Span { first: 1, last: 0, may_miss: true });
        for start in 0..30 {
            let Some(cost) = (0..2).filter_map(|class| cheapest_schedule(&facts, &leaf, start, class)).min() else {
                continue;
            };
            let profit = 3040 - start - f - cost;
            let allowed = bound(Span { first: start, last: start, may_miss: false }) - without_it;
            assert!(allowed >= profit, "seed {seed}, start {start}");
            exact += usize::from(allowed == profit && cost > 0 && leaf.step == 1);
        }
    }
    assert!(exact > 100, "only {exact} starts were charged in full");
}

#[test]
fn a_forest_must_follow_the_instance_and_charge_nothing_twice() {
    let instance = Instance::read("inputs/example.txt").unwrap();
    let facts = Facts::new(&instance, Rules::default());
    let branch = |parent, object| Branch { parent, object };
    let trees = vec![vec![], vec![branch(0, 0), branch(0, 2), branch(2, 1)], vec![branch(0, 1)]];
    let shares = vec![Shares { first: 0, rows: vec![vec![WHOLE / 2; 2]] }; 2];
    let leaf = ForestLeaf {
        scale: 1,
        step: 1,
        halvings: 0,
        cells: 1,
        rates: vec![vec![1, 1]; 2],
        shares,
        premiums: Vec::new(),
    };
    let forest = Forest { classes: vec![1, 1], trees, nodes: vec![Node::Leaf(leaf.clone())] };
    assert!(bound(&facts, &forest).unwrap() >= 3127);
    let refusal = |change: &dyn Fn(&mut Forest, &mut ForestLeaf)| {
        let mut forest = forest.clone();
        let mut leaf = leaf.clone();
        change(&mut forest, &mut leaf);
        bound(&facts, &Forest { nodes: vec![Node::Leaf(leaf)], ..forest }).unwrap_err()
    };
    assert!(refusal(&|forest, _| forest.classes = vec![1]).contains("do not add up"));
    assert!(refusal(&|forest, _| forest.trees[0].push(branch(0, 1))).contains("does not need"));
    assert!(refusal(&|forest, _| forest.trees[2].push(branch(0, 1))).contains("rising order"));
    assert!(refusal(&|forest, _| forest.trees[2][0].parent = 1).contains("before its parent"));
    assert!(refusal(&|_, leaf| leaf.shares[1].rows[0][1] += 1).contains("more than its whole cost"));
    assert!(refusal(&|_, leaf| leaf.shares[1].rows.clear()).contains("neither one row"));
    assert!(refusal(&|_, leaf| leaf.shares.truncate(1)).contains("do not match"));
    let premium = Shares { first: 0, rows: vec![vec![1; 2]] };
    assert!(refusal(&|_, leaf| leaf.premiums = vec![premium.clone()]).contains("premiums do not match"));
    assert!(refusal(&|_, leaf| leaf.premiums = vec![premium.clone(); 2]).contains("more than its whole cost"));
    assert!(
        refusal(&|_, leaf| {
            leaf.step = 2;
            leaf.rates[0][0] = 1 << 46;
        })
        .contains("worth more")
    );
}

/// `u` and `v` both need `a`, which is quick to make and slow to carry. Each pays all of its cost, but only as a premium.
/// `u` then pays exactly where `v` does not fit between `a` and itself.
#[test]
fn only_the_first_user_of_a_copy_pays_its_premium() {
    let mut charged = 0;
    for seed in 0..200 {
        let mut random = seeded(seed);
        let [a, u, v] = [(); 3].map(|()| random.random_range(0..5));
        let instance: Instance =
            format!("3 2 2\na {a} 30 0\nu {u} 0 1 a\nv {v} 0 1 a\nu 40 0\nv 40 0\n").parse().unwrap();
        let facts = Facts::new(&instance, Rules::default());
        let forest =
            Forest { classes: vec![2], trees: vec![vec![Branch { parent: 0, object: 0 }]; 2], nodes: Vec::new() };
        let trees = Trees::new(&facts, &forest, &mut Meter::unlimited()).unwrap();
        let whole = Shares { first: 0, rows: vec![vec![WHOLE; 21]] };
        let rates = vec![vec![1; 21]];
        let leaf = ForestLeaf {
            scale: 1,
            step: 1,
            halvings: 0,
            cells: 20,
            rates,
            shares: vec![Shares::none(); 2],
            premiums: vec![whole; 2],
        };
        for start in a..12 {
            let spans =
                [Span { first: start, last: start, may_miss: false }, Span { first: 1, last: 0, may_miss: true }];
            let bound = forest_leaf_bound(&facts, &trees, &leaf, &spans, &mut Meter::unlimited()).unwrap();
            let premium = if start < a + v { a } else { 0 };
            assert_eq!(bound, -4000 + 40 + (3040 - start - u) - u - premium, "seed {seed}, start {start}");
            charged += usize::from(premium > 0);
        }
    }
    assert!(charged > 100);
}
