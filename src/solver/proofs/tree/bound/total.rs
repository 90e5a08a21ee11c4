//! A bound in whole numbers.

use crate::units::Real;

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
