//! The bound that one leaf's multipliers prove: what all capacity is worth, plus each final's best profit.
//!
//! Sample `x` stands for the starts after `(x − 1) × step` up to `x × step`, with the best of each term among them.

use super::Facts;
use super::arithmetic::{add_product, overflow, points, signed};
use super::meter::{Meter, Refusal};
use super::profile::Link;
use crate::certificate::evidence::{Charge, Leaf};
use crate::problem::{Final, Span, Time};

/// A link, with what its final pays on it.
#[derive(Clone, Copy)]
struct Account<'leaf> {
    link: &'leaf Link,
    charges: &'leaf [Charge],
}

/// One line's rates.
struct Line<'leaf> {
    leaf: &'leaf Leaf,
    by_cell: &'leaf [i64],
    /// The worth of all time before each step.
    sums: Vec<i128>,
}

/// One final, and what it pays on its groups' work if it starts at each sample.
struct Choice<'leaf> {
    target: &'leaf Final,
    span: Span,
    costs: Vec<i128>,
}

/// `i64::MIN` if the leaf holds no schedule.
pub fn leaf_bound(
    facts: &Facts,
    links: &[Link],
    leaf: &Leaf,
    spans: &[Span],
    meter: &mut Meter,
) -> Result<i64, Refusal> {
    let line_count = facts.instance.line_count();
    if leaf.charges.len() != links.len() || leaf.rates.len() > line_count {
        return Err("its charges or its rates do not match the links or the lines".to_owned());
    }
    let mut total = capacity(facts, links, leaf, meter)?;
    let mut accounts_of = vec![Vec::new(); spans.len()];
    for (link, charges) in links.iter().zip(&leaf.charges) {
        accounts_of[link.target].push(Account { link, charges });
    }
    let mut lines = Vec::new();
    for rates in &leaf.rates {
        lines.push(Line::new(leaf, rates, meter)?);
    }
    meter.spend(spans.len())?;
    for ((target, &span), accounts) in facts.instance.finals().iter().zip(spans).zip(&accounts_of) {
        let mut best = span.may_miss.then_some(0);
        if span.first <= span.last && facts.soonest(target) <= target.deadline {
            let choice = Choice { target, span, costs: work_costs(facts, leaf, accounts, meter)? };
            meter.spend(choice.costs.len() * (1 + lines.len()))?;
            // Of the lines without rates, the one nearest the warehouse is the best.
            for distance in 0..line_count.min(lines.len() + 1) {
                let lead = facts.lead(target, line_count - 1 - distance);
                best = best.max(choice.best_profit(facts, leaf, lead, lines.get(distance))?);
            }
        }
        let Some(best) = best else { return Ok(i64::MIN) };
        total = total.checked_add(best).ok_or_else(overflow)?;
    }
    points(facts.empty_score(), total, leaf.scale)
}

/// No schedule pays more: the lines' time at each moment at the highest total charge on any group, and all the rates.
fn capacity(facts: &Facts, links: &[Link], leaf: &Leaf, meter: &mut Meter) -> Result<i128, Refusal> {
    meter.spend(leaf.cells)?;
    let cell_length = leaf.step * signed(leaf.parts);
    let mut total = 0;
    for (cell, charge) in heaviest_charges(links, leaf)?.into_iter().enumerate() {
        total = add_product(total, charge, signed(cell) * cell_length * facts.lines())?;
    }
    for &rate in leaf.rates.iter().flatten() {
        total = add_product(total, rate, cell_length)?;
    }
    Ok(total)
}

/// At the beginning of each cell, the most that the finals of one group pay together. A group's links are adjacent.
fn heaviest_charges(links: &[Link], leaf: &Leaf) -> Result<Vec<i64>, Refusal> {
    let mut heaviest = vec![0; leaf.cells];
    let mut sums = vec![0_i64; leaf.cells];
    let mut summed_group = vec![None; leaf.cells];
    for (link, charges) in links.iter().zip(&leaf.charges) {
        for &Charge { cell, amount } in charges {
            if summed_group[cell] != Some(link.group) {
                summed_group[cell] = Some(link.group);
                sums[cell] = 0;
            }
            sums[cell] = sums[cell].checked_add(amount).ok_or_else(overflow)?;
            heaviest[cell] = heaviest[cell].max(sums[cell]);
        }
    }
    Ok(heaviest)
}

/// For each sample. The last one stands for all later starts, and pays nothing.
fn work_costs(facts: &Facts, leaf: &Leaf, accounts: &[Account], meter: &mut Meter) -> Result<Vec<i128>, Refusal> {
    let samples = leaf.cells * leaf.parts;
    let mut costs = vec![0; samples + 2];
    for account in accounts.iter().filter(|account| !account.charges.is_empty()) {
        account.add_savings(facts, leaf, &mut costs, meter)?;
    }
    // A start pays what all later ones save.
    for sample in (0..samples).rev() {
        costs[sample] = costs[sample].checked_add(costs[sample + 1]).ok_or_else(overflow)?;
    }
    Ok(costs)
}

impl Account<'_> {
    /// Adds to each sample what the next one saves against it.
    ///
    /// A start `lead` steps after a charge pays that on `done_by(lead)`. So one step later it saves the charge on
    /// the drop in that work. Most drops are 0, and the leads end once no work is left.
    fn add_savings(&self, facts: &Facts, leaf: &Leaf, savings: &mut [i128], meter: &mut Meter) -> Result<(), Refusal> {
        let samples = leaf.cells * leaf.parts;
        let last_lead = signed(samples);
        let first_lead = (-self.link.own).div_euclid(leaf.step).max(-last_lead);
        let done_by = |lead: i64| if lead > last_lead { 0 } else { self.link.done_by(lead * leaf.step, facts.lines()) };
        let mut done = done_by(first_lead);
        for lead in first_lead..=last_lead {
            let drop = done - done_by(lead + 1);
            let charges = if drop > 0 { self.charges } else { &[] };
            meter.spend(1 + self.link.ancestors.len() + charges.len())?;
            for charge in charges {
                if let Ok(sample) = usize::try_from(signed(charge.cell * leaf.parts) + lead) {
                    let saving = &mut savings[sample.min(samples)];
                    *saving = add_product(*saving, charge.amount, drop)?;
                }
            }
            done -= drop;
            if done == 0 {
                break;
            }
        }
        Ok(())
    }
}

impl<'leaf> Line<'leaf> {
    fn new(leaf: &'leaf Leaf, by_cell: &'leaf [i64], meter: &mut Meter) -> Result<Self, Refusal> {
        meter.spend(256 * leaf.cells * leaf.parts)?;
        let mut sums = vec![0];
        for step in 0..leaf.cells * leaf.parts {
            sums.push(add_product(sums[step], by_cell[step / leaf.parts], leaf.step)?);
        }
        Ok(Self { leaf, by_cell, sums })
    }

    fn rate(&self, step: usize) -> i64 {
        self.by_cell.get(step / self.leaf.parts).copied().unwrap_or(0)
    }

    fn worth_before(&self, step: usize) -> i128 {
        self.sums[step.min(self.sums.len() - 1)]
    }

    /// Adds no more than any start of the sample pays for the line. All of them cover some whole steps.
    /// The rest of the production lies in the step before those, or in the two after.
    fn add_occupation(&self, paid: i128, sample: usize, production: Time) -> Result<i128, Refusal> {
        let whole_steps = (production / self.leaf.step - 1).max(0);
        let end = sample + usize::try_from(whole_steps).unwrap_or(0);
        let paid = paid.checked_add(self.worth_before(end) - self.worth_before(sample)).ok_or_else(overflow)?;
        let least_rate = self.rate(sample.saturating_sub(1)).min(self.rate(end)).min(self.rate(end + 1));
        add_product(paid, least_rate, production - whole_steps * self.leaf.step)
    }
}

impl Choice<'_> {
    /// On a line from which the delivery follows `lead` after the start. `None` if no start there is in time.
    fn best_profit(
        &self,
        facts: &Facts,
        leaf: &Leaf,
        lead: Time,
        line: Option<&Line>,
    ) -> Result<Option<i128>, Refusal> {
        let first = self.span.first;
        let last = self.span.last.min(self.target.deadline - lead);
        if last < first {
            return Ok(None);
        }
        let last_sample = self.costs.len() - 1;
        let sample_of = |time: Time| usize::try_from((time + leaf.step - 1) / leaf.step).unwrap_or(0).min(last_sample);
        let mut best = None;
        for sample in sample_of(first)..=sample_of(last) {
            let mut paid = self.costs[sample];
            if let Some(line) = line {
                paid = line.add_occupation(paid, sample, facts.production(self.target.object))?;
            }
            let soonest_start = first.max((signed(sample) - 1) * leaf.step + 1);
            let profit = add_product(-paid, facts.gain(self.target, soonest_start + lead), leaf.scale)?;
            best = best.max(Some(profit));
        }
        Ok(best)
    }
}
