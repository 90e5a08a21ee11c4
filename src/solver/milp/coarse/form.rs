//! A coarse model in HiGHS, and the way from HiGHS's multipliers to a bound in integers.

use std::sync::Arc;

use super::model::Model;
use super::setting::Setting;
use super::solution::Solution;
use crate::certificate::check::{Appraisal, Case, Meter};
use crate::certificate::{Charge, PriceLeaf};
use crate::solver::milp::highs::{Linear, Method, Settings};
use crate::solver::milp::parameters::APPRAISAL_EFFORT_PER_ENTRY;
use crate::units::{Effort, Real};

/// A leaf's amounts add up to no more than this, well within what the checker allows.
const LARGEST_SUM: f64 = (1_u64 << 60) as f64;
const LARGEST_SCALE: f64 = (1_u64 << 50) as f64;
/// Rounding the multipliers costs at most about a point divided by this.
const PRECISION: f64 = 64.0;

pub struct Form {
    pub model: Arc<Model>,
    linear: Linear,
}

/// The linear relaxation of one case.
pub struct Relaxed {
    pub prices: PriceLeaf,
    /// It holds however early HiGHS stopped.
    pub appraisal: Appraisal,
    /// Present if HiGHS found one.
    pub solution: Option<Solution>,
    pub effort: Effort,
}

impl Form {
    /// `None` if HiGHS refuses the model.
    pub fn new(model: Model, settings: Settings) -> Option<Self> {
        let linear = Linear::new(&model.program, Settings { method: Method::Simplex, ..settings });
        let linear = linear.inspect_err(|cause| log::debug!("milp: {cause}")).ok()?;
        Some(Self { model: Arc::new(model), linear })
    }

    pub fn relax(&mut self, setting: &Setting, case: &Case, should_stop: &dyn Fn() -> bool) -> Relaxed {
        let limited = self.linear.limit_first_columns(&Model::limits_in(case));
        let solved = limited.and_then(|()| self.linear.solve(should_stop));
        // Without multipliers the leaf keeps its bound.
        let solved = solved.inspect_err(|cause| log::debug!("milp: {cause}")).unwrap_or_default();
        let appraise = |multipliers: &[f64], factor: f64| {
            let prices = Multipliers::of_rows(setting, &self.model, multipliers).rounded(setting, &self.model, factor);
            let appraisal = Appraisal::new(&setting.workload, &prices, case, &mut Meter::unlimited());
            (prices, appraisal.expect("the prices are made to fit"))
        };
        let (mut prices, mut appraisal) = appraise(&solved.multipliers, self.model.points);
        if let Some(ray) = &solved.ray {
            // Stretched as far as it goes, a true ray puts the bound below every score. A false one does no harm.
            for sign in [1.0, -1.0] {
                let signed: Vec<f64> = ray.iter().map(|entry| sign * entry).collect();
                let stretched = appraise(&signed, f64::INFINITY);
                if stretched.1.bound < appraisal.bound {
                    (prices, appraisal) = stretched;
                }
            }
        }
        let solution = solved.values.map(|values| Solution { model: self.model.clone(), values });
        let effort = solved.effort + APPRAISAL_EFFORT_PER_ENTRY * self.model.program.entry_count();
        Relaxed { prices, appraisal, solution, effort }
    }
}

/// Those of a [`PriceLeaf`], in units of the objective.
struct Multipliers {
    toll: f64,
    prices: Vec<f64>,
    /// Each with its link and its period.
    charges: Vec<(usize, usize, f64)>,
}

impl Multipliers {
    fn of_rows(setting: &Setting, model: &Model, by_row: &[f64]) -> Self {
        let of = |row: Option<usize>| {
            row.and_then(|row| by_row.get(row).copied()).filter(|value| value.is_finite()).unwrap_or(0.0)
        };
        let prices: Vec<f64> = model.capacity_rows.iter().map(|&(row, ticks)| of(row).max(0.0) / ticks).collect();
        let links = &setting.workload.links;
        let mut charges = Vec::new();
        for row in model.progress_rows.iter().filter(|row| of(Some(row.row)) > 0.0) {
            let charge =
                |link: usize| (link, row.period, by_row[row.row] / setting.groups[links[link].group].work.real());
            charges.extend(row.link.map(charge));
        }
        // A group with one final has no rows of its own: that final pays the prices.
        let priced: Vec<usize> = (0..prices.len()).filter(|&period| prices[period] > 0.0).collect();
        for link in (0..links.len()).filter(|&link| setting.groups[links[link].group].targets.len() == 1) {
            charges.extend(priced.iter().map(|&period| (link, period, prices[period])));
        }
        Self { toll: of(model.count_row), prices, charges }
    }

    /// Times the factor, or as much less as keeps their sum in range.
    fn rounded(&self, setting: &Setting, model: &Model, factor: f64) -> PriceLeaf {
        let links = &setting.workload.links;
        let charges = self.charges.iter().map(|&(_, _, charge)| charge);
        let sum = self.toll.abs() + self.prices.iter().copied().chain(charges).sum::<f64>();
        let room = LARGEST_SUM / sum.max(f64::EPSILON);
        let factor = factor.min(room);
        let charged_work = self.charges.iter().map(|&(link, ..)| setting.groups[links[link].group].work.real());
        let lines_time = model.periods.iter().map(|period| (setting.workload.lines * period.to).real());
        let ticks: f64 = charged_work.chain(lines_time).sum();
        let scale = (PRECISION * (ticks + links.len().real())).min(LARGEST_SCALE).min(room / factor).floor().max(1.0);
        let amount = |multiplier: f64| (multiplier * factor * scale).round() as i64;
        let mut charges = vec![Vec::new(); links.len()];
        for &(link, period, charge) in self.charges.iter().filter(|&&(_, _, charge)| amount(charge) > 0) {
            charges[link].push(Charge { cell: period, amount: amount(charge) });
        }
        PriceLeaf {
            scale: scale as i64,
            toll: amount(self.toll),
            edges: model.grid.edges.clone(),
            periods: model.periods.clone(),
            prices: self.prices.iter().map(|&price| amount(price)).collect(),
            charges,
        }
    }
}
