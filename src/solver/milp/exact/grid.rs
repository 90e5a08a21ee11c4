//! The time grid: which start times each object has.

use std::ops::RangeInclusive;

use crate::problem::Time;
use crate::solver::presolve::{Reduced, Window, Windows};

/// For each object and line, the starts of a copy, if there may be one.
pub type Confinement = Vec<Vec<Option<Window>>>;

/// Times on the grid are called ticks.
pub struct Grid<'reduced> {
    pub reduced: &'reduced Reduced,
    pub windows: Windows,
    /// The time of one tick, which divides every production and transport time.
    pub unit: Time,
    confinement: Option<Confinement>,
}

impl<'reduced> Grid<'reduced> {
    pub fn new(reduced: &'reduced Reduced, windows: Windows) -> Self {
        Self { reduced, windows, unit: reduced.time_unit(), confinement: None }
    }

    /// A part of the model. It bounds only the schedules that keep to these starts.
    pub fn confined(self, starts: Confinement) -> Self {
        Self { confinement: Some(starts), ..self }
    }

    pub fn is_confined(&self) -> bool {
        self.confinement.is_some()
    }

    /// The ticks of an object's window at which a copy may start on one of these lines.
    fn ticks_on(&self, object: usize, lines: std::ops::Range<usize>) -> RangeInclusive<Time> {
        let hull = |all: Window, one: Window| Window { first: all.first.min(one.first), last: all.last.max(one.last) };
        let Window { first, last } = match &self.confinement {
            Some(starts) => starts[object][lines].iter().flatten().copied().reduce(hull).unwrap_or(Window::EMPTY),
            None => Window { first: 0, last: Time::MAX },
        };
        (self.reduced.earliest[object].max(first) + self.unit - 1) / self.unit
            ..=self.windows.latest[object].min(last).div_euclid(self.unit)
    }

    pub fn duration(&self, object: usize) -> Time {
        self.reduced.production[object] / self.unit
    }

    /// The ticks from a copy's start on `source` until it can be used on `line`.
    pub fn lag(&self, object: usize, source: usize, line: usize) -> Time {
        self.duration(object) + self.reduced.travel(object, source, line) / self.unit
    }

    /// When a copy may start on some line.
    pub fn ticks(&self, object: usize) -> RangeInclusive<Time> {
        self.ticks_on(object, 0..self.reduced.lines)
    }

    /// When a copy on this line may start.
    pub fn start_ticks(&self, object: usize, line: usize) -> RangeInclusive<Time> {
        match self.reduced.target_of[object] {
            Some(target) if self.is_only_shipped(object) => self.shipping_ticks(target, line),
            _ => self.ticks_on(object, line..line + 1),
        }
    }

    /// When a copy on this line may start and still be delivered in time.
    pub fn shipping_ticks(&self, target: usize, line: usize) -> RangeInclusive<Time> {
        let object = self.reduced.targets[target].object;
        let latest = self.windows.due[target] - self.reduced.trip(object, line) - self.reduced.production[object];
        let ticks = self.ticks_on(object, line..line + 1);
        *ticks.start()..=latest.div_euclid(self.unit).min(*ticks.end())
    }

    /// Whether the object's one copy has no use but to be shipped.
    pub fn is_only_shipped(&self, object: usize) -> bool {
        self.reduced.users[object].is_empty() && self.reduced.copies[object] == 1
    }

    /// The tick by which every step has ended.
    pub fn horizon(&self) -> Time {
        self.reduced.objects().map(|object| self.ticks(object).end() + self.duration(object)).max().unwrap_or(0)
    }

    /// An object's id, made safe and distinct for use in a model file.
    pub fn label(&self, object: usize) -> String {
        // Two labels must fit into the 100 characters that CBC allows a name.
        const LONGEST: usize = 24;
        let id = self.reduced.instance.id(self.reduced.original[object]);
        let is_plain = |character: char| character.is_ascii_alphanumeric() || character == '_';
        if id.len() <= LONGEST && id.chars().all(is_plain) {
            return id.to_owned();
        }
        let plain: String =
            id.chars().take(LONGEST).map(|character| if is_plain(character) { character } else { '_' }).collect();
        format!("{plain}.{}", self.reduced.original[object] + 1)
    }

    /// A line's number in the instance.
    pub fn line_label(&self, line: usize) -> usize {
        line + self.reduced.first_line()
    }
}
