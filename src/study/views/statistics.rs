//! Means, confidence intervals, and a test of paired differences.

use serde::Serialize;
use statrs::distribution::{ContinuousCDF, Normal, StudentsT};
use statrs::statistics::{Data, OrderStatistics, RankTieBreaker};

use crate::units::Real;

const CONFIDENCE: f64 = 0.95;
/// With more differences, the normal distribution is close enough to that of the sum of ranks.
const MOST_FOR_AN_EXACT_TEST: usize = 50;

#[derive(Clone, Copy, Serialize)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

/// `None` of no values.
pub fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let values: Vec<f64> = values.collect();
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len().real())
}

/// The sample standard deviation, which needs two values.
pub fn deviation(values: &[f64]) -> Option<f64> {
    let [first, _, ..] = values else { return None };
    // Measured from one of them, equal values give exactly 0.
    let offsets = || values.iter().map(|value| value - first);
    let middle = mean(offsets())?;
    let squares: f64 = offsets().map(|offset| (offset - middle).powi(2)).sum();
    Some((squares / (values.len() - 1).real()).sqrt())
}

/// Student's confidence interval for the mean, which needs two values.
pub fn interval(values: &[f64]) -> Option<Interval> {
    let count = values.len().real();
    let standard_error = deviation(values)? / count.sqrt();
    let quantile = StudentsT::new(0.0, 1.0, count - 1.0).ok()?.inverse_cdf((1.0 + CONFIDENCE) / 2.0);
    let middle = mean(values.iter().copied())?;
    Some(Interval { low: middle - quantile * standard_error, high: middle + quantile * standard_error })
}

/// The two-sided p-value of Wilcoxon's signed-rank test. Zeros are left out, and equal sizes share their ranks.
pub fn signed_rank_test(differences: &[f64]) -> f64 {
    let differences: Vec<f64> = differences.iter().copied().filter(|&difference| difference != 0.0).collect();
    if differences.is_empty() {
        return 1.0;
    }
    let sizes: Vec<f64> = differences.iter().map(|difference| difference.abs()).collect();
    let ranks = Data::new(sizes).ranks(RankTieBreaker::Average);
    let total: f64 = ranks.iter().sum();
    let of_positive = ranks.iter().zip(&differences).filter(|&(_, &difference)| difference > 0.0);
    let positive_sum: f64 = of_positive.map(|(rank, _)| rank).sum();
    let lesser_sum = positive_sum.min(total - positive_sum);
    let tail = if ranks.len() <= MOST_FOR_AN_EXACT_TEST {
        chance_of_at_most(lesser_sum, &ranks)
    } else {
        let variance = ranks.iter().map(|rank| rank * rank).sum::<f64>() / 4.0;
        Normal::standard().cdf((lesser_sum - total / 2.0) / variance.sqrt())
    };
    (2.0 * tail).min(1.0)
}

/// How likely the ranks add up to no more than this, if a coin decides on each whether it counts.
fn chance_of_at_most(sum: f64, ranks: &[f64]) -> f64 {
    let halves = |number: f64| (2.0 * number).round() as usize;
    let mut ways = vec![0.0; halves(sum) + 1];
    ways[0] = 1.0;
    for rank in ranks.iter().copied().map(halves) {
        for reached in (rank..ways.len()).rev() {
            ways[reached] += ways[reached - rank];
        }
    }
    ways.iter().sum::<f64>() / ranks.len().real().exp2()
}

/// Holm's correction for making all these tests together.
pub fn adjusted(p_values: &[f64]) -> Vec<f64> {
    let mut ascending: Vec<usize> = (0..p_values.len()).collect();
    ascending.sort_by(|&first, &second| p_values[first].total_cmp(&p_values[second]));
    let mut adjusted = vec![0.0; p_values.len()];
    let mut largest: f64 = 0.0;
    for (rank, test) in ascending.into_iter().enumerate() {
        largest = largest.max((p_values.len() - rank).real() * p_values[test]);
        adjusted[test] = largest.min(1.0);
    }
    adjusted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_near(value: f64, expected: f64) {
        assert!((value / expected - 1.0).abs() < 1e-6, "{value} is not {expected}");
    }

    /// The expected values are SciPy's, with a test of all permutations where sizes are equal.
    #[test]
    fn tests_and_intervals_agree_with_scipy() {
        let distinct = [6.0, 8.0, 14.0, 16.0, 23.0, 24.0, 28.0, 29.0, 41.0, -48.0, 49.0, 56.0, 60.0, -67.0, 75.0];
        assert_near(signed_rank_test(&distinct), 0.041259766);
        assert_near(signed_rank_test(&[1.0, 1.0, -1.0, 0.0, 2.0, 3.0, 3.0, -4.0, 5.0]), 0.21875);
        let many: Vec<f64> = (0..80).map(|step| f64::from(step % 23 - 8)).collect();
        assert_near(signed_rank_test(&many), 0.010315811);
        assert_near(signed_rank_test(&[0.0, 0.0]), 1.0);
        let Interval { low, high } = interval(&distinct).unwrap();
        assert_near(low, 0.031193318);
        assert_near(high, 41.835473);
        assert!(interval(&[1.0]).is_none());
    }

    #[test]
    fn the_correction_keeps_the_order_of_the_tests() {
        assert_eq!(adjusted(&[0.25, 0.015625, 0.1875, 0.75]), [0.5625, 0.0625, 0.5625, 0.75]);
    }
}
