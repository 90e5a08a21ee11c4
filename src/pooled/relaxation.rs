//! What is relaxed, and its layout on one grid.

use std::ops::Range;

use crate::certificate::check::Span;
use crate::parameters::pooled::MOST_LINES;
use crate::presolve::{Groups, Profile, Reduced, Windows};
use crate::problem::Time;
use crate::units::{Bytes, Count, Effort, Real};

/// A group of objects, as one of its finals needs it.
pub struct Link {
    pub group: usize,
    pub target: usize,
    pub profile: Profile,
}

/// What all grids have in common.
pub struct Setting<'run> {
    pub reduced: &'run Reduced,
    pub groups: &'run Groups,
    pub spans: Vec<Span>,
    pub links: Vec<Link>,
    /// For each group that has work, its links.
    pub by_group: Vec<Range<usize>>,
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
        let (mut links, mut by_group) = (Vec::new(), Vec::new());
        for (group, members) in groups.all.iter().enumerate().filter(|(_, group)| group.work > 0) {
            let link =
                |(position, &target)| Link { group, target, profile: Profile::new(reduced, groups, members, position) };
            by_group.push(links.len()..links.len() + members.targets.len());
            links.extend(members.targets.iter().enumerate().map(link));
        }
        let has_trips = reduced.lines > 1 && reduced.targets.iter().any(|target| reduced.trip(target.object, 0) > 0);
        let own_lines = if has_trips { reduced.lines.min(reduced.targets.len()).min(MOST_LINES) } else { 0 };
        Self { reduced, groups, horizon: ends.fold(1, Time::max), spans, links, by_group, own_lines }
    }

    /// The lines worth telling apart, by distance from the last: those with multipliers, and the best without.
    pub fn distances(&self) -> Range<usize> {
        0..self.reduced.lines.min(self.own_lines + 1)
    }

    /// How much longer the trip is from this distance, and the latest start there.
    pub fn line_terms(&self, target: usize, span: Span, distance: usize) -> (Time, Time) {
        let (reduced, object) = (self.reduced, self.reduced.targets[target].object);
        let detour = reduced.trip(object, reduced.lines - 1 - distance) - reduced.trip(object, reduced.lines - 1);
        (detour, span.last.min(self.spans[target].last - detour))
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

    /// For leads of whole steps, how much less of a link's work is done at one more step's lead. Most are 0 and left out.
    pub fn drops(&self, link: usize, step: Time) -> impl Iterator<Item = (i64, Time)> {
        let (profile, longest) = (&self.links[link].profile, self.horizon / step + 1);
        let mut done = self.work(link);
        let drops = (profile.least_lead().div_euclid(step)..=longest).map_while(move |lead| {
            let later = (done > 0).then(|| if lead == longest { 0 } else { profile.done_by((lead + 1) * step) })?;
            Some((lead, std::mem::replace(&mut done, later) - later))
        });
        drops.filter(|&(_, drop)| drop > 0)
    }
}

/// The links' profiles on a grid. Moment `j` is the time `j × cell`.
pub struct Grid {
    pub cell: Time,
    pub cells: usize,
    /// For each link, its drops, with leads raised by `padding`.
    pub kernels: Vec<Vec<(usize, f32)>>,
    /// Rows that kernels slide along have this many entries before moment 0, and this many in all.
    pub padding: usize,
    pub stride: usize,
    /// Of one step of the descent.
    pub effort: Effort,
}

impl Grid {
    pub fn new(setting: &Setting, cell: Time) -> Self {
        let least = setting.links.iter().map(|link| link.profile.least_lead().div_euclid(cell)).fold(0, Time::min);
        let raised = |(lead, drop): (i64, Time)| (usize::try_from(lead - least).unwrap_or(0), drop.single());
        let kernels: Vec<Vec<_>> =
            (0..setting.links.len()).map(|link| setting.drops(link, cell).map(raised).collect()).collect();
        let (cells, padding) = (setting.cells(cell), usize::try_from(-least).unwrap_or(0));
        let stride = cells + 1 + kernels.iter().flatten().map(|&(lead, _)| lead).fold(padding, usize::max);
        let taps: usize = kernels.iter().map(|kernel| kernel.len() + 12).sum();
        let labels = setting.spans.len() * (5 * setting.distances().len() + 60);
        Self { cell, cells, kernels, padding, stride, effort: 500 + (cells + 24) * (taps + labels) / 14 }
    }

    pub fn moment(&self, index: usize) -> Time {
        index.signed() * self.cell
    }

    /// The cell of a time, and how far into it the time lies.
    #[inline]
    pub fn locate(&self, time: Time) -> (usize, f32) {
        (usize::try_from(time / self.cell).unwrap_or(0), (time % self.cell).single() / self.cell.single())
    }
}
