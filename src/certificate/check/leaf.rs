//! The bound that one leaf's multipliers prove.

use super::profile::Link;
use super::tree::Span;
use super::{Facts, Meter, Refusal, add_product, overflow, signed};
use crate::certificate::Leaf;
use crate::problem::{Final, Time};

/// `i64::MIN` if the leaf holds no schedule.
pub fn leaf_bound(
    facts: &Facts,
    links: &[Link],
    leaf: &Leaf,
    spans: &[Span],
    meter: &mut Meter,
) -> Result<i64, Refusal> {
    if leaf.charges.len() != links.len() || leaf.rates.len() > facts.instance.line_count() {
        return Err("its charges or its rates do not match the links or the lines".to_owned());
    }
    let (mut total, mut links_of) = (capacity(facts, links, leaf, meter)?, vec![Vec::new(); spans.len()]);
    links.iter().zip(&leaf.charges).for_each(|(link, charges)| links_of[link.target].push((link, &charges[..])));
    let sums: Vec<Vec<i128>> =
        leaf.rates.iter().map(|rates| rate_sums(leaf, rates, meter)).collect::<Result<_, _>>()?;
    meter.spend(spans.len())?;
    for ((target, &span), links) in facts.instance.finals().iter().zip(spans).zip(&links_of) {
        let mut best = span.may_miss.then_some(0);
        if span.first <= span.last && facts.soonest(target) <= target.deadline {
            let costs = costs(facts, leaf, links, meter)?;
            meter.spend(costs.len() * (1 + sums.len()))?;
            for distance in 0..facts.instance.line_count().min(sums.len() + 1) {
                best = best.max(best_profit(facts, leaf, (target, span), &costs, (distance, sums.get(distance)))?);
            }
        }
        let Some(best) = best else { return Ok(i64::MIN) };
        total = total.checked_add(best).ok_or_else(overflow)?;
    }
    let points = add_product(total.div_euclid(leaf.scale.into()), facts.empty_score(), 1)?;
    Ok(points.try_into().unwrap_or(if points < 0 { i64::MIN } else { i64::MAX }))
}

/// No schedule pays more: the lines' time at each moment at the highest total charge on any group, and all the rates.
fn capacity(facts: &Facts, links: &[Link], leaf: &Leaf, meter: &mut Meter) -> Result<i128, Refusal> {
    let (cell, mut total) = (leaf.step * signed(leaf.parts), 0);
    let (mut heaviest, mut sums) = (vec![0; leaf.cells], vec![(usize::MAX, 0_i64); leaf.cells]);
    meter.spend(leaf.cells)?;
    for (link, charges) in links.iter().zip(&leaf.charges) {
        for &(moment, charge) in charges {
            let before = if sums[moment].0 == link.group { sums[moment].1 } else { 0 };
            sums[moment] = (link.group, before.checked_add(charge).ok_or_else(overflow)?);
            heaviest[moment] = sums[moment].1.max(heaviest[moment]);
        }
    }
    for (moment, &charge) in heaviest.iter().enumerate() {
        total = add_product(total, charge, signed(moment) * cell * facts.lines())?;
    }
    leaf.rates.iter().flatten().try_fold(total, |total, &rate| add_product(total, rate, cell))
}

/// A line's summed rates before each step.
fn rate_sums(leaf: &Leaf, rates: &[i64], meter: &mut Meter) -> Result<Vec<i128>, Refusal> {
    meter.spend(256 * leaf.cells * leaf.parts)?;
    let mut sums = vec![0];
    for step in 0..leaf.cells * leaf.parts {
        sums.push(add_product(sums[step], rates[step / leaf.parts], leaf.step)?);
    }
    Ok(sums)
}

/// What a final pays on its groups' work if it starts at each sample. The last sample stands for all later starts.
fn costs(
    facts: &Facts,
    leaf: &Leaf,
    links: &[(&Link, &[(usize, i64)])],
    meter: &mut Meter,
) -> Result<Vec<i128>, Refusal> {
    let samples = leaf.cells * leaf.parts;
    let mut costs = vec![0; samples + 2];
    for &(link, charges) in links.iter().filter(|(_, charges)| !charges.is_empty()) {
        let first_lead = (-link.own).div_euclid(leaf.step).max(-signed(samples));
        let mut done = link.done_by(first_lead * leaf.step, facts.lines());
        for lead in first_lead..=signed(samples) {
            let later = if lead == signed(samples) { 0 } else { link.done_by((lead + 1) * leaf.step, facts.lines()) };
            meter.spend(1 + link.ancestors.len() + if later < done { charges.len() } else { 0 })?;
            for &(moment, charge) in charges.iter().take_while(|_| later < done) {
                if let Ok(sample) = usize::try_from(signed(moment * leaf.parts) + lead) {
                    costs[sample.min(samples)] = add_product(costs[sample.min(samples)], charge, done - later)?;
                }
            }
            done = later;
            if done == 0 {
                break;
            }
        }
    }
    for sample in (0..samples).rev() {
        costs[sample] = costs[sample].checked_add(costs[sample + 1]).ok_or_else(overflow)?;
    }
    Ok(costs)
}

/// Sample `x` stands for the starts after `(x − 1) × step` up to `x × step`, with the best of each term among them.
fn best_profit(
    facts: &Facts,
    leaf: &Leaf,
    (target, span): (&Final, Span),
    costs: &[i128],
    (distance, sums): (usize, Option<&Vec<i128>>),
) -> Result<Option<i128>, Refusal> {
    let (lead, production) =
        (facts.lead(target, facts.instance.line_count() - 1 - distance), facts.production(target.object));
    let (last, whole) = (span.last.min(target.deadline - lead), (production / leaf.step - 1).max(0));
    let sample_of = |time: Time| usize::try_from((time + leaf.step - 1) / leaf.step).unwrap_or(0).min(costs.len() - 1);
    let (mut best, covered) = (None, usize::try_from(whole).unwrap_or(0));
    for sample in (sample_of(span.first)..=sample_of(last)).filter(|_| span.first <= last) {
        let mut paid = costs[sample];
        if let Some(sums) = sums {
            let rate = |step: usize| leaf.rates[distance].get(step / leaf.parts).copied().unwrap_or(0);
            let (sum, end) = (|step: usize| sums[step.min(sums.len() - 1)], sample + covered);
            let least_rate = rate(sample.saturating_sub(1)).min(rate(end)).min(rate(end + 1));
            paid = add_product(
                paid.checked_add(sum(end) - sum(sample)).ok_or_else(overflow)?,
                least_rate,
                production - whole * leaf.step,
            )?;
        }
        let start = span.first.max((signed(sample) - 1) * leaf.step + 1);
        best = best.max(Some(add_product(-paid, facts.gain(target, start + lead), leaf.scale)?));
    }
    Ok(best)
}
