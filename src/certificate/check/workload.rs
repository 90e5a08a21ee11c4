//! The coarse form of the time-indexed model: the work that each final needs done by when, and what that costs it
//! under one leaf's prices. The argument is in `models/time-indexed.md`.

use super::Facts;
use super::meter::{Meter, Refusal};
use super::profile::Link;
use crate::certificate::evidence::{Period, PriceLeaf};
use crate::problem::{Final, Time};

/// With a leaf's amounts adding up to no more than this, no sum here passes 128 bits.
const MOST_AMOUNTS: i128 = 1 << 64;

/// When a final may start if it is to be on time, and what it gains.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub first: Time,
    pub last: Time,
    /// The gain of a start at time 0. Each tick later gains a point less.
    pub gain_at_zero: i64,
}

pub struct Workload {
    pub lines: i64,
    /// The score of the empty plan.
    pub base: i64,
    /// One for each final.
    pub candidates: Vec<Candidate>,
    /// Those of a group are adjacent.
    pub links: Vec<Link>,
    /// For each final, the positions of its links.
    pub links_of: Vec<Vec<usize>>,
}

/// The part of a link's work that is done, on average over a period, whenever its final is on time.
pub struct Demand {
    pub certain: Time,
    /// The inner steps that it took to work out.
    pub steps: usize,
}

impl Workload {
    pub fn new(lines: i64, base: i64, candidates: Vec<Candidate>, links: Vec<Link>) -> Self {
        let mut links_of = vec![Vec::new(); candidates.len()];
        for (position, link) in links.iter().enumerate() {
            links_of[link.target].push(position);
        }
        Self { lines, base, candidates, links, links_of }
    }

    /// With every start that the instance allows.
    pub fn of_instance(facts: &Facts, links: Vec<Link>) -> Self {
        let candidate = |target: &Final| {
            let lead = facts.lead(target, facts.instance.line_count() - 1);
            Candidate {
                first: facts.earliest[target.object],
                last: target.deadline - lead,
                gain_at_zero: facts.gain(target, lead),
            }
        };
        let candidates = facts.instance.finals().iter().map(candidate).collect();
        Self::new(facts.lines(), facts.empty_score(), candidates, links)
    }

    /// Also calls `add` with each cell, and the further work that is done if the final has started all through it.
    /// A final that has started during a part of the cell has that part of this work done.
    pub fn demand(&self, link: &Link, edges: &[Time], period: Period, mut add: impl FnMut(usize, Time)) -> Demand {
        let certain = link.done_by(self.candidates[link.target].last - period.from, self.lines);
        let cells = edges.len() - 1;
        let lead = |cell: usize| (edges[cell] - period.from).max(edges[cell + 1] - period.to);
        // Before this cell, a lead is so far below 0 that all the work is done.
        let begins_early = edges[..cells].partition_point(|&edge| edge - period.from <= -link.own);
        let ends_early = edges[1..].partition_point(|&edge| edge - period.to <= -link.own);
        let first_cell = begins_early.min(ends_early);
        let mut cell = first_cell;
        let mut done_before = link.work();
        loop {
            let done = if cell < cells { link.done_by(lead(cell), self.lines).max(certain) } else { certain };
            if cell > 0 && done < done_before {
                add(cell - 1, done_before - done);
            }
            if done == certain {
                return Demand { certain, steps: (2 + cell - first_cell) * (1 + link.ancestors.len()) };
            }
            done_before = done;
            cell += 1;
        }
    }

    /// No schedule pays more: the lines' time at its prices, and what the charges on each group exceed those by.
    pub fn most_paid(&self, leaf: &PriceLeaf, meter: &mut Meter) -> Result<i128, Refusal> {
        self.check_shape(leaf)?;
        let mut doubled = 0;
        for (period, &price) in leaf.periods.iter().zip(&leaf.prices) {
            doubled += i128::from(price) * i128::from(self.lines * (period.from + period.to));
        }
        let mut total = (doubled + 1) / 2;
        let mut charges = leaf.charges.iter();
        let mut charged = vec![0; leaf.periods.len()];
        for links in self.links.chunk_by(|first, second| first.group == second.group) {
            meter.spend(leaf.periods.len() + links[0].ancestors.len())?;
            charged.fill(0);
            for charge in charges.by_ref().take(links.len()).flatten() {
                charged[charge.cell] += i128::from(charge.amount);
            }
            total += i128::from(links[0].work()) * largest_excess(&charged, &leaf.prices);
        }
        Ok(total)
    }

    fn check_shape(&self, leaf: &PriceLeaf) -> Result<(), Refusal> {
        if leaf.charges.len() != self.links.len() {
            return Err("its charges do not match the links".to_owned());
        }
        if leaf.edges.first() != Some(&0) || !leaf.edges.is_sorted_by(|earlier, later| earlier < later) {
            return Err("its edges do not rise from 0".to_owned());
        }
        let never_fall =
            leaf.periods.is_sorted_by(|earlier, later| earlier.from <= later.from && earlier.to <= later.to);
        if !never_fall || leaf.periods.iter().any(|period| period.to < period.from) {
            return Err("its periods are out of order".to_owned());
        }
        let charges = leaf.charges.iter().flatten().map(|charge| &charge.amount);
        if charges.chain(&leaf.prices).map(|&amount| i128::from(amount)).sum::<i128>() > MOST_AMOUNTS {
            return Err("its prices and charges add up to more than 2^64".to_owned());
        }
        Ok(())
    }

    /// The most that a final keeps of its gain, in units, if it is on time. `None` if it cannot be.
    pub fn profit(&self, target: usize, leaf: &PriceLeaf, meter: &mut Meter) -> Result<Option<i128>, Refusal> {
        let Candidate { first, last, gain_at_zero } = self.candidates[target];
        if last < first {
            return Ok(None);
        }
        let edges = &leaf.edges;
        meter.spend(edges.len())?;
        let mut paid = i128::from(leaf.toll);
        let mut by_cell = vec![0; edges.len() - 1];
        for &link in &self.links_of[target] {
            for charge in &leaf.charges[link] {
                let amount = i128::from(charge.amount);
                let add = |cell: usize, work: Time| by_cell[cell] += amount * i128::from(work);
                let demand = self.demand(&self.links[link], edges, leaf.periods[charge.cell], add);
                meter.spend(demand.steps)?;
                paid += amount * i128::from(demand.certain);
            }
        }
        // The profit is linear between edges, so it is largest at an edge or at an end of the window.
        let gain = |start: Time| i128::from(leaf.scale) * i128::from(gain_at_zero - start);
        let after_the_cells = first.max(edges[by_cell.len()]);
        let mut best = (after_the_cells <= last).then(|| gain(after_the_cells) - paid);
        for (cell, &cost) in by_cell.iter().enumerate().rev() {
            let begin = edges[cell];
            let end = edges[cell + 1];
            if first <= end && begin <= last {
                for start in [first.max(begin), last.min(end)] {
                    best = best.max(Some(gain(start) - paid - part_of(cost, end - start, end - begin)));
                }
            }
            paid += cost;
        }
        Ok(best)
    }

    /// From a total in units to a score, rounded down.
    pub fn points(&self, total: i128, scale: i64) -> i64 {
        let points = total.div_euclid(scale.into()) + i128::from(self.base);
        points.try_into().unwrap_or(if points < 0 { i64::MIN } else { i64::MAX })
    }
}

/// A group's work stays done, so the most that it can be overcharged is from some period to the last.
fn largest_excess(charged: &[i128], prices: &[i64]) -> i128 {
    let mut excess = 0;
    let mut largest = 0;
    for (charge, &price) in charged.iter().zip(prices).rev() {
        excess += charge - i128::from(price);
        largest = excess.max(largest);
    }
    largest
}

/// `⌊cost × part / whole⌋`, without forming the product.
fn part_of(cost: i128, part: Time, whole: Time) -> i128 {
    if part == 0 {
        return 0;
    }
    if part == whole {
        return cost;
    }
    let part = i128::from(part);
    let whole = i128::from(whole);
    cost / whole * part + cost % whole * part / whole
}
