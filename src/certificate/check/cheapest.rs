//! The bound that one leaf of a forest proves: each final takes the cheapest schedule of its own tree.

use fearless_simd::{Level, dispatch};

use super::Facts;
use super::arithmetic::{points, signed};
use super::forest::{Trees, Vertex};
use super::meter::{Meter, Refusal};
use super::prices::Prices;
use crate::certificate::evidence::ForestLeaf;
use crate::problem::{Final, Span, Time};

/// Above every cost of a tree. Two of them can be added.
const IMPOSSIBLE: i64 = 1 << 61;

/// Vertices times classes times samples of one tree, which bounds the memory.
const MOST_ENTRIES: usize = 1 << 26;

/// A cost for each sample from `first` on, in each class.
struct Table {
    first: usize,
    rows: Vec<Vec<i64>>,
    /// The same with the premium, if the vertex has one.
    premium_rows: Vec<Vec<i64>>,
}

impl Table {
    /// The rows and lags of a child on its parent's line. To be closer than `later`, it pays its premium.
    #[inline(always)]
    fn ways_on_line(&self, class: usize, lag: Time, later: Time) -> impl Iterator<Item = (&[i64], Time)> {
        let as_first = self.premium_rows.get(class).filter(|_| lag < later).map(|row| (&row[..], lag));
        let plain = (&self.rows[class][..], if as_first.is_some() { later } else { lag });
        as_first.into_iter().chain([plain])
    }
}

/// `i64::MIN` if the leaf holds no schedule.
pub fn forest_leaf_bound(
    facts: &Facts,
    trees: &Trees,
    leaf: &ForestLeaf,
    spans: &[Span],
    meter: &mut Meter,
) -> Result<i64, Refusal> {
    let prices = Prices::new(trees, leaf, meter)?;
    let mut total = prices.capacity(trees);
    meter.spend(spans.len())?;
    for ((target, &span), vertices) in facts.instance.finals().iter().zip(spans).zip(&trees.all) {
        let mut best = span.may_miss.then_some(0);
        let last = span.last.min(target.deadline - facts.lead(target, trees.best_lines[0]));
        if span.first <= last {
            let samples = prices.sample(last) + 1;
            let with_premium = vertices.iter().filter_map(|vertex| prices.premium(vertex)).count();
            let entries = (vertices.len() + with_premium) * trees.sizes.len() * samples;
            if entries > MOST_ENTRIES {
                return Err("the tables of a tree would be too large".to_owned());
            }
            meter.spend(entries / 4)?;
            // The same integer code is compiled for each kind of processor, and the fastest is chosen.
            let costs = dispatch!(Level::new(), _ => tree_costs(facts, &prices, vertices, trees.sizes.len(), samples));
            let choice = Choice { facts, prices: &prices, leaf, target, span };
            for (&line, row) in trees.best_lines.iter().zip(&costs.rows) {
                best = best.max(choice.best_profit(line, costs.first, row));
            }
        }
        let Some(best) = best else { return Ok(i64::MIN) };
        total += best;
    }
    points(facts.empty_score(), total, leaf.scale)
}

/// One final's choice of a start.
struct Choice<'leaf> {
    facts: &'leaf Facts<'leaf>,
    prices: &'leaf Prices<'leaf>,
    leaf: &'leaf ForestLeaf,
    target: &'leaf Final,
    span: Span,
}

impl Choice<'_> {
    /// `costs` are those of its tree on this line, from sample `first` on.
    fn best_profit(&self, line: usize, first: usize, costs: &[i64]) -> Option<i128> {
        let lead = self.facts.lead(self.target, line);
        let last = self.span.last.min(self.target.deadline - lead);
        if last < self.span.first {
            return None;
        }
        let mut best = None;
        for sample in self.prices.sample(self.span.first).max(first)..=self.prices.sample(last) {
            let cost = costs[sample - first];
            if cost < IMPOSSIBLE {
                let start = self.span.first.max(signed(sample) * self.leaf.step);
                let gain = i128::from(self.facts.gain(self.target, start + lead));
                best = best.max(Some(gain * i128::from(self.leaf.scale) - i128::from(cost)));
            }
        }
        best
    }
}

/// The least cost of the whole tree for each start of its root below sample `end`.
#[inline(always)]
fn tree_costs(facts: &Facts, prices: &Prices, vertices: &[Vertex], classes: usize, end: usize) -> Table {
    let mut ends = vec![end; vertices.len()];
    for (position, vertex) in vertices.iter().enumerate() {
        for &child in &vertex.children {
            let is_open_ended = ends[position] > prices.last_sample;
            let lag = if is_open_ended { 0 } else { prices.sample(vertices[child].local) };
            ends[child] = ends[position].saturating_sub(lag);
        }
    }
    // For each vertex: the least cost of its subtree if it starts by each sample, in each class and, last, in any.
    let mut by_then: Vec<Option<Table>> = vertices.iter().map(|_| None).collect();
    let mut position = vertices.len();
    loop {
        position -= 1;
        let vertex = &vertices[position];
        let first = prices.sample(facts.earliest[vertex.object]).min(ends[position]);
        let mut children = Vec::new();
        for &child in &vertex.children {
            let table = by_then[child].take().expect("children come after their parents");
            children.push((&vertices[child], table));
        }
        let mut table = Table { first, rows: Vec::new(), premium_rows: Vec::new() };
        for class in 0..classes {
            let mut costs = vec![0; ends[position] - first];
            prices.fill_costs(class, facts.production(vertex.object), first, &mut costs);
            let premiums = prices.premium(vertex).map(|premium| (premium, costs.clone()));
            if let Some(share) = prices.share(vertex) {
                prices.take_part(share, class, first, &mut costs);
            }
            add_children(prices, &children, class, first, &mut costs);
            if let Some((premium, mut with_premium)) = premiums {
                prices.take_part(premium, class, first, &mut with_premium);
                add(&mut with_premium, &costs);
                table.premium_rows.push(with_premium);
            }
            table.rows.push(costs);
        }
        if position == 0 {
            return table;
        }
        take_least_so_far(&mut table);
        by_then[position] = Some(table);
    }
}

/// Only one child can be the last on the vertex's line. Each other is made there earlier, or carried.
#[inline(always)]
fn add_children(prices: &Prices, children: &[(&Vertex, Table)], class: usize, first: usize, costs: &mut [i64]) {
    if children.is_empty() {
        return;
    }
    let mut none_last = costs.to_vec();
    let mut otherwise = costs.to_vec();
    for (child, table) in children {
        let any_line = &table.rows[table.rows.len() - 1];
        let reader = Reader { prices, parent_first: first, child_first: table.first };
        otherwise.fill(IMPOSSIBLE);
        for (row, lag) in table.ways_on_line(class, child.queued, child.later) {
            reader.lower(&mut otherwise, row, lag, |_| 0);
        }
        reader.lower(&mut otherwise, any_line, child.carried, |_| 0);
        add(costs, &otherwise);
        for (row, lag) in table.ways_on_line(class, child.local, child.later) {
            reader.lower(costs, row, lag, |index| none_last[index]);
        }
        add(&mut none_last, &otherwise);
    }
}

#[inline(always)]
fn add(sums: &mut [i64], terms: &[i64]) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum = IMPOSSIBLE.min(*sum + term);
    }
}

/// Reads a child's rows for a parent, each of which begins at its own first sample.
struct Reader<'prices> {
    prices: &'prices Prices<'prices>,
    parent_first: usize,
    child_first: usize,
}

impl Reader<'_> {
    /// Lowers each of the parent's costs to `rest` plus that of a child that starts `lag` sooner or more.
    /// A parent in the last sample may start at any later time, so its child has no lag.
    #[inline(always)]
    fn lower(&self, costs: &mut [i64], by_then: &[i64], lag: Time, rest: impl Fn(usize) -> i64) {
        let soonest = self.child_first + self.prices.sample(lag);
        let skipped = soonest.saturating_sub(self.parent_first).min(costs.len());
        let lagged = by_then.get(self.parent_first.saturating_sub(soonest)..).unwrap_or_default();
        for ((cost, child), index) in costs[skipped..].iter_mut().zip(lagged).zip(skipped..) {
            *cost = (*cost).min(rest(index) + child);
        }
        let last = self.prices.last_sample - self.parent_first;
        if let Some(cost) = costs.get_mut(last) {
            *cost = (*cost).min(rest(last) + by_then[self.prices.last_sample - self.child_first]);
        }
    }
}

/// Turns costs at each start into costs by each start, and adds the row for any class.
#[inline(always)]
fn take_least_so_far(table: &mut Table) {
    for row in table.rows.iter_mut().chain(&mut table.premium_rows) {
        let mut least = IMPOSSIBLE;
        for cost in row {
            least = least.min(*cost);
            *cost = least;
        }
    }
    let mut anywhere = table.rows[0].clone();
    for row in &table.rows[1..] {
        for (anywhere, &cost) in anywhere.iter_mut().zip(row) {
            *anywhere = cost.min(*anywhere);
        }
    }
    table.rows.push(anywhere);
}
