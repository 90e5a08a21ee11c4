//! Multipliers ready for use, and the bounds that they give.

use fearless_simd::Simd;

use super::rounded::Rounded;
use crate::forest::{Cells, Grid, Multipliers, Place, ShareRows, Sharing, Strip};
use crate::units::Real;

/// Multipliers, with their rounded form for a node and all below it.
pub struct Dual {
    pub multipliers: Multipliers,
    pub(super) rounded: Rounded,
}

impl Dual {
    /// For a node whose bound is about `gap` above the cutoff.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, grid: &Grid, multipliers: Multipliers, sharing: &Sharing, gap: f64) -> Self {
        Self { rounded: Rounded::new(simd, grid, &multipliers, sharing, gap), multipliers }
    }

    /// A vertex's rows in the table of costs, which must hold these cells.
    #[inline]
    pub(super) fn rows(&self, vertex: usize, cells: Cells) -> ShareRows {
        const NARROWER: &str = "a node keeps only cells that its ancestors kept";
        let rows = self.multipliers.layout.rows(vertex).expect(NARROWER);
        assert!(cells.is_empty() || cells.within(rows.share.cells) == cells, "{NARROWER}");
        rows
    }

    /// Those of a contested place's premiums.
    #[inline]
    pub(super) fn premium_rows(&self, place: &Place) -> Strip {
        self.rows(place.vertex, place.rows.cells).premium.expect("only a place with a premium is contested")
    }
}

/// Points and units. The scale is a power of two, so that converting between them is exact.
#[derive(Clone, Copy)]
pub struct Bound {
    pub(super) points: i64,
    pub(super) units: i64,
    pub(super) scale: f64,
}

impl Bound {
    pub fn rounded_down(self) -> i64 {
        self.points + (self.units.real() / self.scale).floor() as i64
    }

    /// How many points may yet be lost while still beating the cutoff.
    pub fn slack(self, cutoff: i64) -> f64 {
        (self.points - cutoff - 1).real() + self.units.real() / self.scale
    }

    /// The same in whole units: whatever loses more does not beat the cutoff.
    pub(super) fn spare_units(self, cutoff: i64) -> i64 {
        let above = ((self.points - cutoff - 1).real() * self.scale).floor();
        self.units.saturating_add(above as i64)
    }
}
