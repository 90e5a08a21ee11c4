//! The trees on one grid. Tuning looks only at starts on the edges of cells, and interpolates between them.

use std::ops::Range;

use super::setting::Setting;
use crate::certificate::check::{Span, Vertex};
use crate::problem::Time;
use crate::units::{Count, Real};

/// A duration in cells.
#[derive(Clone, Copy, Default)]
pub struct Lag {
    pub whole: usize,
    pub part: f32,
    /// The parent's first edge at which the child can have started that much sooner, give or take a cell.
    pub from: usize,
}

/// What a step takes of the cell in which it ends, as factors on the rates at that cell's edges.
#[derive(Clone, Copy, Default)]
pub struct Length {
    pub whole: usize,
    pub left: f32,
    pub right: f32,
}

#[derive(Clone)]
pub struct Place {
    /// The edges at which the vertex may start.
    pub edges: Range<usize>,
    pub length: Length,
    pub local: Lag,
    /// `None` where being carried is always as good.
    pub queued: Option<Lag>,
    pub carried: Lag,
    /// Where its row begins in a tree's tables, and among the shares if it has any.
    pub row: usize,
    pub shares: Option<usize>,
}

pub struct Grid {
    pub cell: Time,
    pub cells: usize,
    /// For each final and vertex; none for a final without a start.
    pub places: Vec<Vec<Place>>,
    /// For each vertex that shares its object: its edges, and where its shares begin.
    pub share_rows: Vec<ShareRow>,
    pub share_count: usize,
    /// The entries that the largest tree takes in a table.
    pub table_length: usize,
    /// Starts of all vertices.
    pub entries: usize,
}

#[derive(Clone, Default)]
pub struct ShareRow {
    pub edges: Range<usize>,
    pub offset: usize,
    pub length: Length,
}

/// A row of a table has this many entries before its first edge, and one after its last.
pub const PADDING: usize = 2;

impl Place {
    /// Where an edge stands in a tree's tables.
    #[inline(always)]
    pub fn index(&self, edge: usize) -> usize {
        self.row + PADDING + edge - self.edges.start
    }
}

impl Grid {
    pub fn new(setting: &Setting, cell: Time) -> Self {
        let mut grid = Self {
            cell,
            cells: usize::try_from(setting.horizon / cell).unwrap_or(0) + 2,
            places: Vec::new(),
            share_rows: vec![ShareRow::default(); setting.trees.shared_count],
            share_count: 0,
            table_length: 0,
            entries: 0,
        };
        for (target, (vertices, &span)) in setting.trees.all.iter().zip(&setting.spans).enumerate() {
            let span = Span { last: span.last.min(setting.free_starts[target]), ..span };
            let places = if span.first <= span.last { grid.place_tree(setting, vertices, span) } else { Vec::new() };
            grid.places.push(places);
        }
        grid
    }

    pub fn time(&self, edge: usize) -> Time {
        edge.signed() * self.cell
    }

    /// The edge at or before a time.
    pub fn edge(&self, time: Time) -> usize {
        usize::try_from(time / self.cell).unwrap_or(0).min(self.cells)
    }

    /// The edges round these starts.
    pub fn edges(&self, first: Time, last: Time) -> Range<usize> {
        self.edge(first)..self.edge(last + self.cell - 1) + 1
    }

    fn place_tree(&mut self, setting: &Setting, vertices: &[Vertex], span: Span) -> Vec<Place> {
        let mut edges = vec![self.edges(span.first, span.last); vertices.len()];
        let mut places = Vec::new();
        let mut row = 0;
        for (position, vertex) in vertices.iter().enumerate() {
            for &child in &vertex.children {
                let first = self.edge(setting.facts.earliest[vertices[child].object]);
                let end = edges[position].end.saturating_sub(self.edge(vertices[child].local));
                edges[child] = first..end.max(first + 1);
            }
            let edges = edges[position].clone();
            let lag = |time: Time| self.lag(time, setting.facts.earliest[vertex.object]);
            places.push(Place {
                edges: edges.clone(),
                length: self.length(setting.facts.production(vertex.object)),
                local: lag(vertex.local),
                queued: (vertex.queued < vertex.carried).then(|| lag(vertex.queued)),
                carried: lag(vertex.carried),
                row,
                shares: vertex.shared.map(|_| self.share_count),
            });
            row += PADDING + edges.len() + 1;
            self.entries += edges.len() + PADDING;
            if let Some(shared) = vertex.shared {
                self.share_rows[shared] =
                    ShareRow { edges: edges.clone(), offset: self.share_count, length: places[position].length };
                self.share_count += edges.len();
            }
        }
        self.table_length = self.table_length.max(row);
        places
    }

    fn lag(&self, time: Time, earliest: Time) -> Lag {
        let from = usize::try_from((earliest + time) / self.cell).unwrap_or(usize::MAX);
        Lag { whole: self.edge(time), part: (time % self.cell).single() / self.cell.single(), from }
    }

    /// The rate rises or falls by an equal amount with each tick of a cell.
    pub fn length(&self, time: Time) -> Length {
        let rest = (time % self.cell).real();
        let right = rest * (rest - 1.0) / (2.0 * self.cell.real());
        Length { whole: self.edge(time), left: (rest - right) as f32, right: right as f32 }
    }

    /// The factors on the rates at the edges of a whole cell.
    pub fn whole_cell(&self) -> [f32; 2] {
        [(self.cell + 1).single() / 2.0, (self.cell - 1).single() / 2.0]
    }
}
