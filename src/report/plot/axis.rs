//! Where a value lies along an axis, and which values are labelled.

/// The share of a logarithmic axis between 0 and its first power of ten.
const ROOM_FOR_ZERO: f64 = 0.09;
const MOST_TICKS: usize = 8;

pub struct Axis {
    pub title: &'static str,
    /// It follows each label.
    pub unit: &'static str,
    /// Ascending, from one end of the axis to the other.
    pub ticks: Vec<f64>,
    is_logarithmic: bool,
}

impl Axis {
    /// With round whole numbers at its ticks.
    pub fn linear(title: &'static str, unit: &'static str, least: f64, most: f64) -> Self {
        let most = most.max(least + 1.0);
        let mut steps = (0..20).flat_map(|power| [1, 2, 5].map(|digit| round_number(digit, power)));
        let step = steps.find(|step| most - least <= 6.0 * step).unwrap_or(most - least);
        let first = (least / step).floor() as i64;
        let last = (most / step).ceil() as i64;
        Self { title, unit, ticks: (first..=last).map(|tick| tick as f64 * step).collect(), is_logarithmic: false }
    }

    /// Wide enough for these values. If 0 is among them, it gets a place of its own before the rest.
    pub fn logarithmic(title: &'static str, unit: &'static str, values: &[f64]) -> Self {
        let positive = || values.iter().copied().filter(|&value| value > 0.0);
        let least_power = positive().reduce(f64::min).unwrap_or(1.0).log10().floor() as i32;
        let most_power = positive().reduce(f64::max).unwrap_or(1.0).log10().ceil() as i32;
        let decades = (most_power - least_power).max(1) as usize;
        let stride = decades.div_ceil(MOST_TICKS);
        let first_power = most_power - decades.next_multiple_of(stride) as i32;
        let digits: &[u32] = if decades <= 2 { &[1, 2, 5] } else { &[1] };
        let mut ticks = Vec::new();
        if values.contains(&0.0) {
            ticks.push(0.0);
        }
        for power in (first_power..most_power).step_by(stride) {
            ticks.extend(digits.iter().map(|&digit| round_number(digit, power)));
        }
        ticks.push(round_number(1, most_power));
        Self { title, unit, ticks, is_logarithmic: true }
    }

    pub fn least(&self) -> f64 {
        self.ticks[0]
    }

    pub fn most(&self) -> f64 {
        self.ticks[self.ticks.len() - 1]
    }

    /// Where the scale is broken between 0 and the rest, if it is.
    pub fn break_share(&self) -> Option<f64> {
        (self.is_logarithmic && self.least() == 0.0).then_some(ROOM_FOR_ZERO / 2.0)
    }

    /// From 0 at its beginning to 1 at its end. A value beyond either is put there.
    pub fn share(&self, value: f64) -> f64 {
        let between = |value: f64, least: f64, most: f64| ((value - least) / (most - least)).clamp(0.0, 1.0);
        if !self.is_logarithmic {
            between(value, self.least(), self.most())
        } else if value <= 0.0 {
            0.0
        } else if self.least() > 0.0 {
            between(value.ln(), self.least().ln(), self.most().ln())
        } else {
            ROOM_FOR_ZERO + (1.0 - ROOM_FOR_ZERO) * between(value.ln(), self.ticks[1].ln(), self.most().ln())
        }
    }

    pub fn label(&self, tick: f64) -> String {
        if tick > 0.0 && tick < 1e-4 { format!("{tick:e}{}", self.unit) } else { format!("{tick}{}", self.unit) }
    }
}

/// Parsing gives the number that prints as these digits, which multiplying may not.
fn round_number(digit: u32, power: i32) -> f64 {
    format!("{digit}e{power}").parse().expect("it is written as a number")
}
