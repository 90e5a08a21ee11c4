//! Sums that cannot overflow unnoticed.

use super::meter::Refusal;

/// From a leaf's total in units to its bound, rounded down.
pub fn points(empty_score: i64, total: i128, scale: i64) -> Result<i64, Refusal> {
    let points = total.div_euclid(scale.into()).checked_add(empty_score.into()).ok_or_else(overflow)?;
    Ok(points.try_into().unwrap_or(if points < 0 { i64::MIN } else { i64::MAX }))
}

/// `sum + first × second`.
#[inline]
pub fn add_product(sum: i128, first: i64, second: i64) -> Result<i128, Refusal> {
    sum.checked_add(i128::from(first) * i128::from(second)).ok_or_else(overflow)
}

pub fn overflow() -> Refusal {
    "evidence: a sum passes 128 bits".to_owned()
}

pub fn signed(count: usize) -> i64 {
    count.try_into().unwrap_or(i64::MAX)
}
