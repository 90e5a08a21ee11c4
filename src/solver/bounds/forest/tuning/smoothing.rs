//! Minima that are rounded off where their arguments are close, so that they have a useful slope.

use fearless_simd::prelude::*;

use crate::solver::bounds::forest::vector::{Reals, WIDTH};

/// Arguments further apart than the width have their exact minimum.
#[derive(Clone, Copy)]
pub struct Smoothing<S: Simd> {
    width: Reals<S>,
    steepness: Reals<S>,
}

/// The slope of a minimum in its first argument.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Slope([f32; WIDTH]);

/// A flow that has passed a minimum in reverse, as it divides between the arguments.
pub struct Divided<S: Simd> {
    pub first: Reals<S>,
    pub second: Reals<S>,
}

impl<S: Simd> Smoothing<S> {
    #[inline(always)]
    pub fn new(simd: S, width: f32) -> Self {
        Self { width: Reals::splat(simd, width), steepness: Reals::splat(simd, 0.5 / width) }
    }

    #[inline(always)]
    pub fn simd(self) -> S {
        self.width.token()
    }

    #[inline(always)]
    pub fn least(self, first: Reals<S>, second: Reals<S>, slope: &mut Slope) -> Reals<S> {
        let lead = ((second - first) * self.steepness).max(-0.5).min(0.5);
        (lead + 0.5).store_array(&mut slope.0);
        let overlap = lead.abs() - 0.5;
        (overlap * -self.width).mul_add(overlap, first.min(second))
    }
}

impl Slope {
    #[inline(always)]
    pub fn divide<S: Simd>(&self, flow: Reals<S>) -> Divided<S> {
        let first = flow * Reals::load_array_ref(flow.token(), &self.0);
        Divided { first, second: flow - first }
    }
}
