//! One number for each class of lines, in the widest vector instructions that the processor has.

use fearless_simd::prelude::*;
use fearless_simd::{f32x4, f32x8, f32x16};

use crate::parameters::unfolded::REACH;

/// The cost of the impossible. Sums of it stay finite.
pub const IMPOSSIBLE: f32 = 1e25;

pub trait Lanes: SimdFloat<Self::Instructions, Element = f32> {
    type Instructions: Simd;

    /// The same number in every lane. Only a vector that exists shows which instructions may be used.
    #[inline(always)]
    fn filled(self, value: f32) -> Self {
        Self::splat(self.token(), value)
    }

    /// The lanes of the entry at this index, in a table of plain numbers.
    #[inline(always)]
    fn read(self, table: &[f32], index: usize) -> Self {
        Self::from_slice(self.token(), &table[index * Self::LEN..][..Self::LEN])
    }

    #[inline(always)]
    fn write(self, table: &mut [f32], index: usize) {
        self.store_slice(&mut table[index * Self::LEN..][..Self::LEN]);
    }

    /// With 0 in the lanes where `test` is not above `least`.
    #[inline(always)]
    fn only_where(self, test: Self, least: f32) -> Self {
        test.simd_gt(least).select(self, self.filled(0.0))
    }
}

impl<Instructions: Simd> Lanes for f32x4<Instructions> {
    type Instructions = Instructions;
}

impl<Instructions: Simd> Lanes for f32x8<Instructions> {
    type Instructions = Instructions;
}

impl<Instructions: Simd> Lanes for f32x16<Instructions> {
    type Instructions = Instructions;
}

/// Minima that are rounded off where their arguments are close, so that they have a useful slope.
#[derive(Clone, Copy)]
pub struct Smoothing {
    pub width: f32,
    /// Of the minimum of two, which is exact where they are further apart.
    reach: f32,
    steepness: f32,
    decay: f32,
}

/// A minimum of two, and its slope in the first.
pub struct Choice<Vector> {
    pub cost: Vector,
    pub first: Vector,
}

impl Smoothing {
    pub fn new(width: f32) -> Self {
        let reach = REACH * width;
        Self { width, reach, steepness: 0.5 / reach, decay: 1.0 / (16.0 * width) }
    }

    #[inline(always)]
    pub fn choose<Vector: Lanes>(self, first: Vector, second: Vector) -> Choice<Vector> {
        let lead = second - first;
        let overlap = (lead.filled(self.reach) - lead.abs()).max(0.0);
        let cost = first.min(second) - overlap * (overlap * (0.5 * self.steepness));
        Choice { cost, first: (lead * self.steepness + 0.5).max(0.0).min(1.0) }
    }

    /// About `exp(-excess / width)`, and exactly 0 beyond eleven widths, which keeps out slow denormal numbers.
    #[inline(always)]
    pub fn weight<Vector: Lanes>(self, excess: Vector) -> Vector {
        let root = excess * -self.decay + 1.0;
        let root = root.only_where(root, 0.3);
        let square = root * root;
        let fourth = square * square;
        let eighth = fourth * fourth;
        eighth * eighth
    }

    /// How far below the least of some costs their smooth minimum lies, given the sum of their weights.
    #[inline(always)]
    pub fn discount(self, weights: f32) -> f32 {
        // A number's bits, read as an integer, are its binary logarithm to within a tenth.
        let logarithm = (weights.to_bits().cast_signed() - 1.0_f32.to_bits().cast_signed()) as f32 / (1 << 23) as f32;
        self.width * std::f32::consts::LN_2 * logarithm
    }
}
