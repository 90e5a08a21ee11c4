//! Sixteen successive cells at a time, in the widest instructions that the processor has.
//!
//! Whatever handles a vector is inlined into the function that chose the instructions, or it could not use them.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16, mask32x16};

pub use super::row::WIDTH;
use super::row::{Cell, Cells};

pub type Wholes<Instructions> = i32x16<Instructions>;
pub type Reals<Instructions> = f32x16<Instructions>;

#[inline(always)]
pub fn wholes<S: Simd>(simd: S, table: &[i32], index: usize) -> Wholes<S> {
    Wholes::from_slice(simd, &table[index..index + WIDTH])
}

#[inline(always)]
pub fn reals<S: Simd>(simd: S, table: &[f32], index: usize) -> Reals<S> {
    Reals::from_slice(simd, &table[index..index + WIDTH])
}

#[inline(always)]
pub fn store<S: Simd, Vector: SimdBase<S>>(vector: Vector, table: &mut [Vector::Element], index: usize) {
    vector.store_slice(&mut table[index..index + WIDTH]);
}

#[inline(always)]
pub fn add_to<S: Simd>(table: &mut [f32], index: usize, vector: Reals<S>) {
    store(reals(vector.token(), table, index) + vector, table, index);
}

/// The numbers of the cells from this one on.
#[inline(always)]
pub fn cells_from<S: Simd>(simd: S, first: Cell) -> Wholes<S> {
    Wholes::load_array(simd, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]) + first
}

/// Each lane becomes the least of itself and those before it. Each step doubles how far back it has looked.
#[inline(always)]
pub fn least_so_far<S: Simd>(mut vector: Wholes<S>) -> Wholes<S> {
    vector = vector.min(vector.shift_elements_right::<1>(i32::MAX));
    vector = vector.min(vector.shift_elements_right::<2>(i32::MAX));
    vector = vector.min(vector.shift_elements_right::<4>(i32::MAX));
    vector.min(vector.shift_elements_right::<8>(i32::MAX))
}

/// Each lane becomes the least of itself and those after it.
#[inline(always)]
pub fn least_from_here<S: Simd>(mut vector: Wholes<S>) -> Wholes<S> {
    vector = vector.min(vector.shift_elements_left::<1>(i32::MAX));
    vector = vector.min(vector.shift_elements_left::<2>(i32::MAX));
    vector = vector.min(vector.shift_elements_left::<4>(i32::MAX));
    vector.min(vector.shift_elements_left::<8>(i32::MAX))
}

/// Each lane becomes the sum of itself and those before it.
#[inline(always)]
pub fn sum_so_far<S: Simd>(mut vector: Reals<S>) -> Reals<S> {
    vector += vector.shift_elements_right::<1>(0.0);
    vector += vector.shift_elements_right::<2>(0.0);
    vector += vector.shift_elements_right::<4>(0.0);
    vector + vector.shift_elements_right::<8>(0.0)
}

/// Which of the cells in `numbers` lie in the range.
#[inline(always)]
pub fn are_within<S: Simd>(numbers: Wholes<S>, cells: Cells) -> mask32x16<S> {
    numbers.simd_ge(cells.first) & numbers.simd_lt(cells.end)
}
