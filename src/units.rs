//! The units in which engines count, and the one-way door from exact numbers to floating point.

use std::time::Duration;

/// Counted work, in inner-loop steps of a few nanoseconds. Unlike time, it is the same in every run.
pub type Effort = usize;
pub type Bytes = usize;

pub const MEGABYTE: Bytes = 1 << 20;
/// The engines count their effort so that a unit takes about this long on a current processor.
const NANOSECONDS_PER_EFFORT: usize = 3;

/// About the effort that takes this long.
pub fn effort_in(time: Duration) -> Effort {
    Effort::try_from(time.as_nanos()).unwrap_or(Effort::MAX) / NANOSECONDS_PER_EFFORT
}

/// To a microsecond, so that every file holds it exactly.
pub fn seconds(time: Duration) -> f64 {
    (time.as_secs_f64() * 1e6).round() / 1e6
}

pub fn bytes(limit: u64) -> Bytes {
    limit.try_into().unwrap_or(Bytes::MAX)
}

/// An index in four bytes, for tables that grow with the instance. The format's limits keep every index in range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Compact(u32);

impl Compact {
    /// Past the end of every table.
    pub const NONE: Self = Self(u32::MAX);

    #[inline]
    pub fn new(index: usize) -> Self {
        debug_assert!(u32::try_from(index).is_ok());
        Self(index as u32)
    }

    #[inline]
    pub fn get(self) -> usize {
        self.0 as usize
    }
}

/// Marks each place where a count, time or score leaves exact arithmetic.
pub trait Real: Copy {
    fn real(self) -> f64;

    #[inline]
    fn single(self) -> f32 {
        self.real() as f32
    }
}

impl Real for usize {
    #[inline]
    fn real(self) -> f64 {
        self as f64
    }
}

impl Real for i64 {
    #[inline]
    fn real(self) -> f64 {
        self as f64
    }
}

/// A count of lines, cells or steps, as a factor of a time. No table is long enough for this to wrap.
pub trait Count {
    fn signed(self) -> i64;
}

impl Count for usize {
    #[inline]
    fn signed(self) -> i64 {
        self.cast_signed() as i64
    }
}
