//! The bound that given multipliers prove, in integers alone.

use super::multipliers::{Multipliers, SCALE};
use super::relaxation::Setting;
use crate::certificate::check::Span;
use crate::problem::Time;
use crate::units::Count;

/// One line's rate in each step, and their sums before it.
struct Line {
    rates: Vec<i64>,
    sums: Vec<i128>,
}

struct Evaluation<'bound> {
    setting: &'bound Setting<'bound>,
    multipliers: &'bound Multipliers,
    step: Time,
    steps: usize,
    lines: Vec<Line>,
}

/// Starts are looked at in steps that divide the cell. `None` if a final that may not be missed has no start left.
pub fn bound(setting: &Setting, multipliers: &Multipliers, step: Time, spans: &[Span]) -> Option<i64> {
    let evaluation = Evaluation::new(setting, multipliers, step);
    let mut links_of = vec![Vec::new(); spans.len()];
    setting.links.iter().enumerate().for_each(|(index, link)| links_of[link.target].push(index));
    let mut total = evaluation.capacity();
    for (target, &span) in spans.iter().enumerate() {
        let best = (span.first <= span.last)
            .then(|| evaluation.best_profit(target, span, &evaluation.costs(&links_of[target])));
        total += best.flatten().max(span.may_miss.then_some(0))?;
    }
    let points = total.div_euclid(SCALE.into()).clamp((i64::MIN / 4).into(), (i64::MAX / 4).into());
    Some(setting.reduced.base + i64::try_from(points).ok()?)
}

impl<'bound> Evaluation<'bound> {
    fn new(setting: &'bound Setting, multipliers: &'bound Multipliers, step: Time) -> Self {
        let parts = index(multipliers.cell / step);
        let steps = multipliers.pooled.len() * parts;
        let line = |distance| {
            let mut rates: Vec<i64> =
                multipliers.line_rates(distance).flat_map(|rate| std::iter::repeat_n(rate, parts)).collect();
            rates.resize(steps + 2, 0);
            let mut sums = vec![0];
            rates.iter().for_each(|&rate| sums.push(sums[sums.len() - 1] + i128::from(rate) * i128::from(step)));
            Line { rates, sums }
        };
        Self { setting, multipliers, step, steps, lines: setting.distances().map(line).collect() }
    }

    /// No schedule pays more than this.
    fn capacity(&self) -> i128 {
        let mut heaviest = vec![0; self.multipliers.pooled.len()];
        for links in &self.setting.by_group {
            let mut sums = vec![0; heaviest.len()];
            links
                .clone()
                .flat_map(|link| self.multipliers.charges(link))
                .for_each(|(moment, charge)| sums[moment] += i128::from(charge));
            heaviest.iter_mut().zip(sums).for_each(|(most, sum)| *most = sum.max(*most));
        }
        let time = |moment| i128::from(self.multipliers.moment(moment) * self.setting.reduced.lines.signed());
        let pooled: i128 = heaviest.iter().enumerate().map(|(moment, weight)| weight * time(moment)).sum();
        pooled + self.lines.iter().map(|line| line.sums[self.steps]).sum::<i128>()
    }

    /// What a final with these links pays on its work if it starts at each step. It never rises.
    fn costs(&self, links: &[usize]) -> Vec<i128> {
        let (mut costs, parts) = (vec![0; self.steps + 1], self.multipliers.cell / self.step);
        for &link in links {
            let drops: Vec<(i64, Time)> = self.setting.drops(link, self.step).collect();
            for (moment, charge) in self.multipliers.charges(link) {
                for &(lead, drop) in &drops {
                    if let Ok(start) = usize::try_from(moment.signed() * parts + lead) {
                        costs[start.min(self.steps)] += i128::from(charge) * i128::from(drop);
                    }
                }
            }
        }
        (0..self.steps).rev().for_each(|start| costs[start] += costs[start + 1]);
        costs
    }

    /// Sample `x` stands for the starts after `(x − 1) × step` up to `x × step`, with the best of each term among them.
    fn best_profit(&self, target: usize, span: Span, costs: &[i128]) -> Option<i128> {
        let (setting, step, top_gain) = (self.setting, self.step, self.setting.top_gain(target));
        let production = setting.reduced.production[setting.reduced.targets[target].object];
        let whole = index((production / step - 1).max(0));
        let rest = i128::from(production - whole.signed() * step);
        let on_line = |(distance, line): (usize, &Line)| {
            let (detour, last) = setting.line_terms(target, span, distance);
            let profit = |sample: usize| {
                let gain = top_gain - detour - span.first.max((sample.signed() - 1) * step + 1);
                let least_rate = line.rates[sample.saturating_sub(1)]
                    .min(line.rates[sample + whole])
                    .min(line.rates[sample + whole + 1]);
                let occupation = line.sums[sample + whole] - line.sums[sample] + rest * i128::from(least_rate);
                i128::from(gain) * i128::from(SCALE) - costs[sample] - occupation
            };
            let sample_of = |time: Time| index((time + step - 1) / step);
            (span.first <= last).then(|| (sample_of(span.first)..=sample_of(last)).map(profit).max())?
        };
        self.lines.iter().enumerate().filter_map(on_line).max()
    }
}

fn index(count: i64) -> usize {
    usize::try_from(count).expect("times are not negative")
}
