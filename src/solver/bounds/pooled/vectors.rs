//! Loops over rows of numbers, written so that they compile to vector instructions.

const LANES: usize = 8;

#[inline]
pub fn add_scaled(sums: &mut [f32], terms: &[f32], factor: f32) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum += factor * term;
    }
}

#[inline]
pub fn larger(first: f32, second: f32) -> f32 {
    if first > second { first } else { second }
}

#[inline]
pub fn fold(values: &[f32], start: f32, combine: impl Fn(f32, f32) -> f32) -> f32 {
    let (chunks, rest) = values.as_chunks::<LANES>();
    let mut lanes = [start; LANES];
    for chunk in chunks {
        lanes = std::array::from_fn(|lane| combine(lanes[lane], chunk[lane]));
    }
    lanes.iter().chain(rest).fold(start, |total, &value| combine(total, value))
}

#[inline]
pub fn sum(values: &[f32]) -> f32 {
    fold(values, 0.0, |sum, value| sum + value)
}

/// A weight that falls like `exp(exponent)` for exponents up to 0, and is exactly 0 below −16.
#[inline]
pub fn soft_weight(exponent: f32) -> f32 {
    let root = larger(1.0 + exponent / 16.0, 0.0);
    // Cutting off the smallest keeps denormal numbers, which are slow, out of the tables.
    let square = if root > 0.3 { root * root } else { 0.0 };
    let fourth = square * square;
    let eighth = fourth * fourth;
    eighth * eighth
}
