//! The bound that given multipliers prove, in integers alone.

use super::multipliers::{Multipliers, SCALE};
use super::relaxation::Setting;
use crate::problem::{Span, Time};
use crate::units::Count;

/// One line's multiplier in each step, and their sums before it.
struct Line {
    on_lines: Vec<i64>,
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
    let mut total = evaluation.capacity();
    for (target, &span) in spans.iter().enumerate() {
        let mut best = span.may_miss.then_some(0);
        if span.first <= span.last {
            let costs = evaluation.costs(&setting.by_target[target]);
            for distance in setting.distances() {
                best = best.max(evaluation.best_profit(target, span, distance, &costs));
            }
        }
        total += best?;
    }
    let points = total.div_euclid(SCALE.into()).clamp((i64::MIN / 4).into(), (i64::MAX / 4).into());
    Some(setting.reduced.base + i64::try_from(points).ok()?)
}

impl<'bound> Evaluation<'bound> {
    fn new(setting: &'bound Setting, multipliers: &'bound Multipliers, step: Time) -> Self {
        let parts = index(multipliers.cell / step);
        let steps = multipliers.pooled.len() * parts;
        let line = |distance| {
            let mut on_lines: Vec<i64> =
                multipliers.of_line(distance).flat_map(|multiplier| std::iter::repeat_n(multiplier, parts)).collect();
            on_lines.resize(steps + 2, 0);
            let mut sums = vec![0];
            for &multiplier in &on_lines {
                sums.push(sums[sums.len() - 1] + i128::from(multiplier) * i128::from(step));
            }
            Line { on_lines, sums }
        };
        Self { setting, multipliers, step, steps, lines: setting.distances().map(line).collect() }
    }

    /// No schedule pays more than this.
    fn capacity(&self) -> i128 {
        let mut heaviest = vec![0; self.multipliers.pooled.len()];
        for links in &self.setting.by_group {
            let mut sums = vec![0; heaviest.len()];
            for charge in links.clone().flat_map(|link| self.multipliers.charges(link)) {
                sums[charge.cell] += i128::from(charge.amount);
                heaviest[charge.cell] = sums[charge.cell].max(heaviest[charge.cell]);
            }
        }
        let time = |moment| i128::from(self.multipliers.moment(moment) * self.setting.reduced.lines.signed());
        let pooled: i128 = heaviest.iter().enumerate().map(|(moment, charge)| charge * time(moment)).sum();
        let on_lines: i128 = self.lines.iter().map(|line| line.sums[self.steps]).sum();
        pooled + on_lines
    }

    /// What a final with these links pays on its work if it starts at each step. It never rises.
    fn costs(&self, links: &[usize]) -> Vec<i128> {
        let parts = self.multipliers.cell / self.step;
        // At first each start gets what the next one saves against it.
        let mut costs = vec![0; self.steps + 1];
        for &link in links {
            let drops = self.setting.drops(link, self.step);
            for charge in self.multipliers.charges(link) {
                for drop in &drops {
                    if let Ok(start) = usize::try_from(charge.cell.signed() * parts + drop.lead) {
                        costs[start.min(self.steps)] += i128::from(charge.amount) * i128::from(drop.work);
                    }
                }
            }
        }
        for start in (0..self.steps).rev() {
            costs[start] += costs[start + 1];
        }
        costs
    }

    /// Sample `x` stands for the starts after `(x − 1) × step` up to `x × step`, with the best of each term among them.
    /// They all cover some whole steps, and the rest of the production lies in the step before those or the two after.
    fn best_profit(&self, target: usize, span: Span, distance: usize, costs: &[i128]) -> Option<i128> {
        let terms = self.setting.line_terms(target, span, distance);
        if terms.last_start < span.first {
            return None;
        }
        let step = self.step;
        let Line { on_lines, sums } = &self.lines[distance];
        let top_gain = self.setting.top_gain(target) - terms.detour;
        let production = self.setting.production(target);
        let whole = index((production / step - 1).max(0));
        let rest = i128::from(production - whole.signed() * step);
        let profit = |sample: usize| {
            let soonest_start = span.first.max((sample.signed() - 1) * step + 1);
            let end = sample + whole;
            let least = on_lines[sample.saturating_sub(1)].min(on_lines[end]).min(on_lines[end + 1]);
            let occupation = sums[end] - sums[sample] + rest * i128::from(least);
            i128::from(top_gain - soonest_start) * i128::from(SCALE) - costs[sample] - occupation
        };
        let sample_of = |time: Time| index((time + step - 1) / step);
        (sample_of(span.first)..=sample_of(terms.last_start)).map(profit).max()
    }
}

fn index(count: i64) -> usize {
    usize::try_from(count).expect("times are not negative")
}
