//! The multipliers as the descent holds them, and rounded to whole numbers.

use super::relaxation::Setting;
use crate::certificate::Charge;
use crate::problem::Time;
use crate::solver::bounds::descent::between;
use crate::units::{Count, Real};

/// Whole units to a point. Rounded multipliers stay below 2⁵⁸, so that no sum of their products passes 2¹²⁷.
pub const SCALE: i64 = 1 << 24;
const LARGEST: f64 = 1e10;

#[derive(Clone)]
pub struct Multipliers {
    pub cell: Time,
    /// For each moment, the multiplier of "the work done by then is at most the lines times then".
    pub pooled: Vec<f32>,
    /// For each link and moment, the part of that which its final pays on the group's work.
    pub shares: Vec<f32>,
    /// For each distance and cell, what a shipped copy pays for each tick on that line.
    pub on_lines: Vec<f32>,
}

impl Multipliers {
    pub fn new(setting: &Setting, cell: Time) -> Self {
        let cells = setting.cells(cell);
        let even =
            |links: &std::ops::Range<usize>| std::iter::repeat_n(1.0 / links.len().single(), links.len() * cells);
        let shares = setting.by_group.iter().flat_map(even).collect();
        Self { cell, pooled: vec![0.0; cells], shares, on_lines: vec![0.0; setting.own_lines * cells] }
    }

    pub fn zeroed(&self) -> Self {
        let zeros = |row: &[f32]| vec![0.0; row.len()];
        Self {
            cell: self.cell,
            pooled: zeros(&self.pooled),
            shares: zeros(&self.shares),
            on_lines: zeros(&self.on_lines),
        }
    }

    /// The same on cells of half the length.
    pub fn halved(&self, setting: &Setting) -> Self {
        let cell = self.cell / 2;
        let cells = self.pooled.len();
        let resample = |rows: &[f32], value: &dyn Fn(&[f32], usize) -> f32| {
            rows.chunks(cells).flat_map(|row| (0..setting.cells(cell)).map(move |index| value(row, index))).collect()
        };
        Self {
            cell,
            pooled: resample(&self.pooled, &|row, index| between(row, index) / 2.0),
            shares: resample(&self.shares, &between),
            on_lines: resample(&self.on_lines, &|row, index| row[index / 2]),
        }
    }

    /// What a link's final pays, in units, where it pays anything.
    pub fn charges(&self, link: usize) -> impl Iterator<Item = Charge> {
        let shares = &self.shares[link * self.pooled.len()..];
        let amounts = self.pooled.iter().zip(shares).map(|(pooled, share)| units(pooled * share));
        amounts.enumerate().map(|(cell, amount)| Charge { cell, amount }).filter(|charge| charge.amount > 0)
    }

    /// A line's multiplier in each cell, in units.
    pub fn of_line(&self, distance: usize) -> impl Iterator<Item = i64> {
        self.on_lines.chunks(self.pooled.len()).nth(distance).into_iter().flatten().map(|&multiplier| units(multiplier))
    }

    pub fn moment(&self, index: usize) -> Time {
        index.signed() * self.cell
    }
}

/// Never negative, whatever the descent has done: the conversion takes NaN to 0.
fn units(multiplier: f32) -> i64 {
    (f64::from(multiplier).clamp(0.0, LARGEST) * SCALE.real()) as i64
}
