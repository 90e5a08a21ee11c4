//! What a step pays for its line's time under one leaf of a forest, and which part of that each vertex pays.

use super::arithmetic::signed;
use super::forest::{Trees, Vertex};
use super::meter::{Meter, Refusal};
use crate::certificate::evidence::{ForestLeaf, Shares, WHOLE_SHARE_BITS};
use crate::problem::Time;

/// The worth of all time on one line at most. A cost times a share then fits 64 bits, as does a tree's sum of costs.
const LARGEST_WORTH: i64 = 1 << 46;

pub struct Prices<'leaf> {
    leaf: &'leaf ForestLeaf,
    /// Sample `x` stands for the starts from `x × step` to just before `(x + 1) × step`, and this one for all later.
    pub last_sample: usize,
    classes: Vec<Class>,
}

/// One class's rate in each step, and the worth of all time before that step. Both are as long again with the rate 0.
struct Class {
    rates: Vec<i64>,
    sums: Vec<i64>,
}

impl<'leaf> Prices<'leaf> {
    pub fn new(trees: &Trees, leaf: &'leaf ForestLeaf, meter: &mut Meter) -> Result<Self, Refusal> {
        if leaf.rates.len() != trees.sizes.len() || leaf.shares.len() != trees.shared_count {
            return Err("its rates or its shares do not match the classes or the vertices".to_owned());
        }
        if !leaf.premiums.is_empty() && leaf.premiums.len() != trees.shared_count {
            return Err("its premiums do not match the vertices".to_owned());
        }
        let last_sample = leaf.cells << leaf.halvings;
        meter.spend(64 * last_sample * leaf.rates.len())?;
        check_shares(trees, leaf, meter)?;
        let classes = leaf.rates.iter().map(|rates| Class::new(leaf, rates)).collect::<Result<_, _>>()?;
        Ok(Self { leaf, last_sample, classes })
    }

    /// No schedule pays more.
    pub fn capacity(&self, trees: &Trees) -> i128 {
        let worths = self.classes.iter().map(|class| i128::from(class.sums[self.last_sample]));
        worths.zip(&trees.sizes).map(|(worth, &lines)| worth * i128::from(lines)).sum()
    }

    /// The sample of a start, or the whole steps in a duration.
    pub fn sample(&self, time: Time) -> usize {
        usize::try_from(time / self.leaf.step).unwrap_or(0).min(self.last_sample)
    }

    /// Fills `costs`, which begins at sample `first`, with no more than a step pays from any start in each.
    #[inline(always)]
    pub fn fill_costs(&self, class: usize, production: Time, first: usize, costs: &mut [i64]) {
        let Class { rates, sums } = &self.classes[class];
        let step = self.leaf.step;
        let whole = self.sample(production);
        let rest = production % step;
        let count = costs.len();
        let begun = &sums[first..][..count];
        let ended = &sums[first + whole..][..count];
        let opening = &rates[first..][..count];
        let closing = &rates[first + whole..][..count];
        let beyond = &rates[first + whole + 1..][..count];
        for index in 0..count {
            let from_first_tick = ended[index] + rest * closing[index] - begun[index];
            // Each tick later leaves a tick of the opening step, and takes one of the two closing steps.
            let saving = (opening[index] - closing[index].min(beyond[index])).max(0);
            costs[index] = (from_first_tick - (step - 1) * saving).max(0);
        }
    }

    pub fn share(&self, vertex: &Vertex) -> Option<&Shares> {
        self.leaf.shares.get(vertex.shared?)
    }

    pub fn premium(&self, vertex: &Vertex) -> Option<&Shares> {
        self.leaf.premiums.get(vertex.shared?).filter(|premium| !premium.is_none())
    }

    /// Cuts these costs down to a share or a premium.
    #[inline(always)]
    pub fn take_part(&self, shares: &Shares, class: usize, first: usize, costs: &mut [i64]) {
        let halvings = self.leaf.halvings;
        let mut sample = first;
        let mut rest = costs;
        while !rest.is_empty() {
            let cell = sample >> halvings;
            let (in_cell, later) = rest.split_at_mut(rest.len().min(((cell + 1) << halvings) - sample));
            let left = shares.at(cell, class);
            let right = shares.at(cell + 1, class);
            for (part, cost) in (signed(sample - (cell << halvings))..).zip(&mut *in_cell) {
                *cost = (*cost * between(left, right, part, halvings)) >> WHOLE_SHARE_BITS;
            }
            sample += in_cell.len();
            rest = later;
        }
    }
}

impl Class {
    fn new(leaf: &ForestLeaf, at_edges: &[i64]) -> Result<Self, Refusal> {
        let mut rates = Vec::new();
        for edges in at_edges.windows(2) {
            rates.extend((0..1 << leaf.halvings).map(|part| between(edges[0], edges[1], part, leaf.halvings)));
        }
        rates.resize(2 * rates.len() + 2, 0);
        let mut sums = Vec::new();
        let mut sum: i64 = 0;
        for rate in &rates {
            sums.push(sum);
            sum = sum.saturating_add(rate.saturating_mul(leaf.step));
        }
        if sum > LARGEST_WORTH {
            return Err("the rates of a class are worth more than 2^46 in all".to_owned());
        }
        Ok(Self { rates, sums })
    }
}

/// The value `part` steps into a cell, on the straight line between its edges, rounded down.
#[inline(always)]
fn between(left: i64, right: i64, part: i64, halvings: u32) -> i64 {
    left + (((right - left) * part) >> halvings)
}

/// At no edge may the vertices of an object pay more than the whole. Between the edges they then cannot either.
fn check_shares(trees: &Trees, leaf: &ForestLeaf, meter: &mut Meter) -> Result<(), Refusal> {
    let classes = trees.sizes.len();
    if leaf.shares.iter().chain(&leaf.premiums).any(|shares| shares.rows.len() != 1 && shares.rows.len() != classes) {
        return Err("a vertex has neither one row of shares nor one for each class".to_owned());
    }
    meter.spend((leaf.shares.len() + leaf.premiums.len()) * classes * (leaf.cells + 1))?;
    for by_user in &trees.sharers {
        for class in 0..classes {
            let sum = |all: &[Shares], places: &[usize], edge: usize| {
                places.iter().filter_map(|&place| all.get(place)).map(|own| own.at(edge, class)).sum::<i64>()
            };
            let total = |edge: usize| {
                let shares: i64 = by_user.iter().map(|places| sum(&leaf.shares, places, edge)).sum();
                shares + by_user.iter().map(|places| sum(&leaf.premiums, places, edge)).fold(0, i64::max)
            };
            if (0..=leaf.cells).any(|edge| total(edge) > 1 << WHOLE_SHARE_BITS) {
                return Err("the vertices of an object pay more than its whole cost".to_owned());
            }
        }
    }
    Ok(())
}
