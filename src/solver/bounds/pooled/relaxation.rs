//! What is relaxed, and its layout on one grid.

use std::ops::Range;

use super::parameters::MOST_LINES;
use crate::problem::{Lists, Span, Time};
use crate::solver::presolve::{Groups, Profile, Reduced, Windows};
use crate::units::{Bytes, Count, Effort, Real};

/// A group of objects, as one of its finals needs it.
pub struct Link {
    pub group: usize,
    pub target: usize,
    pub profile: Profile,
}

/// What a final has from one line.
pub struct LineTerms {
    /// How much longer its trip is than from the last line.
    pub detour: Time,
    pub last_start: Time,
}

/// A final that starts this many steps after some moment needs this much more work done by then than one step later.
pub struct WorkDrop {
    pub lead: i64,
    pub work: Time,
}

/// What all grids have in common.
pub struct Setting<'run> {
    pub reduced: &'run Reduced,
    pub groups: &'run Groups,
    pub spans: Vec<Span>,
    pub links: Vec<Link>,
    /// For each group that has work, its links.
    pub by_group: Vec<Range<usize>>,
    /// For each target, its links.
    pub by_target: Lists,
    /// How many of the last lines have multipliers of their own.
    pub own_lines: usize,
    /// No shipped copy ends later.
    pub horizon: Time,
}

impl<'run> Setting<'run> {
    pub fn new(reduced: &'run Reduced, groups: &'run Groups, windows: &Windows) -> Self {
        let spans: Vec<Span> = (0..reduced.targets.len()).map(|target| windows.span(reduced, target)).collect();
        let ends =
            reduced.targets.iter().zip(&spans).map(|(target, span)| span.last + reduced.production[target.object]);
        let mut links = Vec::new();
        let mut by_group = Vec::new();
        for (group, members) in groups.all.iter().enumerate().filter(|(_, group)| group.work > 0) {
            let link =
                |(position, &target)| Link { group, target, profile: Profile::new(reduced, groups, members, position) };
            by_group.push(links.len()..links.len() + members.targets.len());
            links.extend(members.targets.iter().enumerate().map(link));
        }
        let mut of_each_target = vec![Vec::new(); spans.len()];
        for (index, link) in links.iter().enumerate() {
            of_each_target[link.target].push(index);
        }
        let mut by_target = Lists::default();
        for own in of_each_target {
            by_target.push(own);
        }
        let has_trips = reduced.lines > 1 && reduced.targets.iter().any(|target| reduced.trip(target.object, 0) > 0);
        let own_lines = if has_trips { reduced.lines.min(reduced.targets.len()).min(MOST_LINES) } else { 0 };
        Self { reduced, groups, horizon: ends.fold(1, Time::max), spans, links, by_group, by_target, own_lines }
    }

    /// The lines worth telling apart, by distance from the last: those with multipliers, and the best without.
    pub fn distances(&self) -> Range<usize> {
        0..self.reduced.lines.min(self.own_lines + 1)
    }

    pub fn line_terms(&self, target: usize, span: Span, distance: usize) -> LineTerms {
        let reduced = self.reduced;
        let object = reduced.targets[target].object;
        let last_line = reduced.lines - 1;
        let detour = reduced.trip(object, last_line - distance) - reduced.trip(object, last_line);
        LineTerms { detour, last_start: span.last.min(self.spans[target].last - detour) }
    }

    pub fn production(&self, target: usize) -> Time {
        self.reduced.production[self.reduced.targets[target].object]
    }

    /// What a start at time 0 on the last line would gain.
    pub fn top_gain(&self, target: usize) -> i64 {
        let target = &self.reduced.targets[target];
        target.gain(self.reduced.lead(target))
    }

    pub fn work(&self, link: usize) -> Time {
        self.groups.all[self.links[link].group].work
    }

    pub fn cells(&self, cell: Time) -> usize {
        usize::try_from(self.horizon / cell).unwrap_or(0) + 2
    }

    /// About the memory of one set of multipliers.
    pub fn bytes(&self, cell: Time) -> Bytes {
        size_of::<f32>() * self.cells(cell) * (self.links.len() + self.own_lines + self.spans.len() + 1)
    }

    /// A link's profile as its drops, which add up to its work. Most leads have none.
    pub fn drops(&self, link: usize, step: Time) -> Vec<WorkDrop> {
        let profile = &self.links[link].profile;
        let longest = self.horizon / step + 1;
        let mut drops = Vec::new();
        let mut lead = profile.least_lead().div_euclid(step);
        let mut done = self.work(link);
        while done > 0 {
            let later = if lead == longest { 0 } else { profile.done_by((lead + 1) * step) };
            if later < done {
                drops.push(WorkDrop { lead, work: done - later });
            }
            done = later;
            lead += 1;
        }
        drops
    }
}

/// A drop on a grid, with its lead raised by the grid's padding.
pub struct Tap {
    pub offset: usize,
    pub work: f32,
}

/// A time as a cell, and the share of that cell which lies before it.
#[derive(Clone, Copy)]
pub struct Position {
    pub cell: usize,
    pub part: f32,
}

/// The links' profiles on a grid. Moment `j` is the time `j × cell`.
pub struct Grid {
    pub cell: Time,
    pub cells: usize,
    /// For each link.
    pub kernels: Vec<Vec<Tap>>,
    /// Rows that kernels slide along have this many entries before moment 0, and this many in all.
    pub padding: usize,
    pub stride: usize,
    /// Of one step of the descent.
    pub effort: Effort,
}

impl Grid {
    pub fn new(setting: &Setting, cell: Time) -> Self {
        let least = setting.links.iter().map(|link| link.profile.least_lead().div_euclid(cell)).fold(0, Time::min);
        let tap =
            |drop: &WorkDrop| Tap { offset: usize::try_from(drop.lead - least).unwrap_or(0), work: drop.work.single() };
        let kernel = |link| setting.drops(link, cell).iter().map(tap).collect();
        let kernels: Vec<Vec<Tap>> = (0..setting.links.len()).map(kernel).collect();
        let cells = setting.cells(cell);
        let padding = usize::try_from(-least).unwrap_or(0);
        let stride = cells + 1 + kernels.iter().flatten().map(|tap| tap.offset).fold(padding, usize::max);
        // As measured: the work on a row is that of its taps, and of twelve more for a link or five for a line.
        let taps: usize = kernels.iter().map(|kernel| kernel.len() + 12).sum();
        let labels = setting.spans.len() * (5 * setting.distances().len() + 60);
        Self { cell, cells, kernels, padding, stride, effort: 500 + (cells + 24) * (taps + labels) / 14 }
    }

    pub fn moment(&self, index: usize) -> Time {
        index.signed() * self.cell
    }

    /// The entries of a line's row, which has room for the end of a step that starts in the last cell.
    #[inline]
    pub fn line_stride(&self) -> usize {
        self.cells + 2
    }

    #[inline]
    pub fn locate(&self, time: Time) -> Position {
        let cell = usize::try_from(time / self.cell).unwrap_or(0);
        Position { cell, part: (time % self.cell).single() / self.cell.single() }
    }
}
