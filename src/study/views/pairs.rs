//! Each heuristic against each other. The instances are the samples, each with its mean gap over the seeds.

use serde::Serialize;

use super::figures::Compared;
use super::statistics::{Interval, adjusted, interval, mean, signed_rank_test};
use crate::study::results::Contender;

/// Means that differ by less are equal but for rounding.
const NEGLIGIBLE: f64 = 1e-14;

#[derive(Serialize)]
pub struct Pair {
    pub first: String,
    pub second: String,
    #[serde(skip)]
    pub positions: [usize; 2],
    /// The instances on which the first has the smaller gap, and the larger.
    pub better: usize,
    pub worse: usize,
    /// The first's mean relative gap less the second's.
    pub difference: f64,
    pub interval: Option<Interval>,
    pub p_value: f64,
    /// For all pairs together.
    pub adjusted_p_value: f64,
}

/// There is none with fewer than two instances.
pub fn all_pairs(contenders: &[Contender], instances: &[Compared]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    if instances.len() < 2 {
        return pairs;
    }
    for first in 0..contenders.len() {
        for second in first + 1..contenders.len() {
            pairs.push(Pair::new(contenders, [first, second], instances));
        }
    }
    let p_values: Vec<f64> = pairs.iter().map(|pair| pair.p_value).collect();
    for (pair, p_value) in pairs.iter_mut().zip(adjusted(&p_values)) {
        pair.adjusted_p_value = p_value;
    }
    pairs
}

impl Pair {
    fn new(contenders: &[Contender], [first, second]: [usize; 2], instances: &[Compared]) -> Self {
        let difference = |instance: &Compared| {
            let difference = instance.figures[first].relative_gap - instance.figures[second].relative_gap;
            if difference.abs() < NEGLIGIBLE { 0.0 } else { difference }
        };
        let differences: Vec<f64> = instances.iter().map(difference).collect();
        let p_value = signed_rank_test(&differences);
        Self {
            first: contenders[first].name.clone(),
            second: contenders[second].name.clone(),
            positions: [first, second],
            better: differences.iter().filter(|&&difference| difference < 0.0).count(),
            worse: differences.iter().filter(|&&difference| difference > 0.0).count(),
            difference: mean(differences.iter().copied()).unwrap_or_default(),
            interval: interval(&differences),
            p_value,
            adjusted_p_value: p_value,
        }
    }
}
