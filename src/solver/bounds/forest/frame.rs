//! What is still open, carried onto the grid's cells: which vertices may take a new copy, where and when.

use std::ops::Range;

use super::grid::Grid;
use super::lags::{Lags, Shortest};
use super::limits::Limits;
use super::row::{Cell, Cells, Rows};
use super::trees::Forest;
use super::vector::WIDTH;
use crate::problem::{NEVER, Time};
use crate::solver::presolve::Window;

/// A vertex that a new copy may serve.
#[derive(Clone)]
pub struct Place {
    pub vertex: usize,
    pub object: usize,
    /// Those of its children that have places too.
    pub children: Range<usize>,
    pub lags: Lags,
    /// Whether it takes a new copy whenever its final is made.
    pub is_necessary: bool,
    /// From its first start on any line to its last.
    pub rows: Rows,
}

/// A pending target's tree.
#[derive(Clone)]
pub struct Tree {
    pub target: usize,
    pub places: Range<usize>,
    pub may_miss: bool,
    /// What it would gain from a start at 0 on the last line.
    gain_from_zero: i64,
}

/// When a final may start on one line, and how much longer its trip is from there than from the last.
#[derive(Clone, Copy)]
pub struct Shipping {
    pub window: Window,
    pub detour: Time,
}

#[derive(Clone, Default)]
pub struct Frame {
    /// Parents come before their children.
    pub places: Vec<Place>,
    pub trees: Vec<Tree>,
    /// For each vertex.
    pub place_of: Vec<Option<usize>>,
    /// For each place and line, the cells in which it may start.
    starts: Vec<Cells>,
    /// For each tree and line.
    shippings: Vec<Shipping>,
    /// For each object and line, the cell in which a copy that is already placed arrives.
    arrivals: Vec<Cell>,
    /// For each object, the users that may take a new copy of it.
    users: Vec<Shortest>,
    /// The entries of a table with these rows, and how many vectors of all rows are not margins.
    pub length: usize,
    pub vectors: usize,
    pub lines: usize,
}

impl Frame {
    #[inline]
    pub fn starts(&self, place: usize) -> &[Cells] {
        &self.starts[place * self.lines..][..self.lines]
    }

    /// From a place's first start on any line to its last.
    #[inline]
    pub fn span(&self, place: usize) -> Cells {
        self.starts(place).iter().copied().fold(Cells::NONE, Cells::spanning)
    }

    #[inline]
    pub fn shippings(&self, tree: usize) -> &[Shipping] {
        &self.shippings[tree * self.lines..][..self.lines]
    }

    #[inline]
    pub fn arrivals(&self, object: usize) -> &[Cell] {
        &self.arrivals[object * self.lines..][..self.lines]
    }

    #[inline]
    pub fn root(&self, tree: usize) -> &Place {
        &self.places[self.trees[tree].places.start]
    }

    /// What a final gains on the last line from the beginning of its root's rows. Its delay counts from there.
    #[inline]
    pub fn first_gain(&self, grid: &Grid, tree: usize) -> i64 {
        self.trees[tree].gain_from_zero - grid.time_of(self.root(tree).rows.cells.first)
    }

    /// The most entries that one place has.
    pub fn longest_rows(&self) -> usize {
        self.places.iter().map(|place| place.rows.shift(self.lines)).max().unwrap_or(0)
    }

    /// The places of an object, tree by tree.
    #[inline]
    pub fn places_of(&self, forest: &Forest, object: usize) -> impl Iterator<Item = usize> + Clone {
        forest.appearances[object].iter().filter_map(|&vertex| self.place_of[vertex])
    }

    /// The same for tuning, which takes one tree at a time, so that all trees use the same entries.
    /// Rows begin at multiples of a vector's width, as those of the shares do.
    pub fn aligned(mut self) -> Self {
        let mut longest = 0;
        self.vectors = 0;
        for tree in 0..self.trees.len() {
            self.length = 0;
            for place in self.trees[tree].places.clone() {
                let Cells { first, end } = self.places[place].rows.cells;
                self.lay_out(place, Cells { first: first - first % WIDTH as Cell, end });
            }
            longest = longest.max(self.length);
        }
        self.length = longest;
        self
    }

    pub fn update(&mut self, limits: &Limits, may_miss: impl Fn(usize) -> bool) {
        self.clear(limits);
        for &target in limits.pending {
            self.open_tree(limits, target, may_miss(target));
        }
        self.leave_room_for_rivals(limits);
    }

    fn clear(&mut self, limits: &Limits) {
        self.lines = limits.grid.lines();
        self.places.clear();
        self.trees.clear();
        self.starts.clear();
        self.shippings.clear();
        self.place_of.clear();
        self.place_of.resize(limits.forest.vertices.len(), None);
        self.users.clear();
        self.users.resize(limits.latest.len(), Shortest::NONE);
        self.length = 0;
        self.vectors = 0;
        self.arrivals.clear();
        self.arrivals.extend(limits.arrivals.iter().map(|&arrival| limits.grid.cell_of(arrival)));
    }

    fn open_tree(&mut self, limits: &Limits, target: usize, may_miss: bool) {
        let Limits { reduced, grid, .. } = limits;
        let root = self.places.len();
        let vertex = limits.forest.roots[target];
        let own = &reduced.targets[target];
        for (line, class) in grid.classes.iter().enumerate() {
            let Window { first, last } = limits.windows[target * self.lines + line];
            let window = Window { first: first.max(limits.free[line]), last };
            self.shippings.push(Shipping { window, detour: reduced.detour(own.object, class.distance) });
            self.starts.push(limits.keep(vertex, line, grid.cells_of(window)));
        }
        self.add_place(limits.forest, vertex, true);
        let mut place = root;
        while place < self.places.len() {
            self.open_children(limits, place);
            self.lay_out(place, self.span(place));
            place += 1;
        }
        self.trees.push(Tree { target, places: root..place, may_miss, gain_from_zero: own.gain(reduced.lead(own)) });
    }

    fn open_children(&mut self, limits: &Limits, parent: usize) {
        let vertices = &limits.forest.vertices;
        let parent_end = self.span(parent).end;
        let first_child = self.places.len();
        for child in vertices[self.places[parent].vertex].children.clone() {
            if !self.open_child(limits, child, parent, parent_end) {
                self.wait_for(vertices[child].object, parent);
            }
        }
        self.places[parent].children = first_child..self.places.len();
        self.set_lags(limits, first_child);
    }

    /// Gives the vertex a place, unless no new copy can serve it.
    fn open_child(&mut self, limits: &Limits, vertex: usize, parent: usize, parent_end: Cell) -> bool {
        let grid = limits.grid;
        let object = limits.forest.vertices[vertex].object;
        let latest = limits.latest[object];
        if latest < 0 {
            return false;
        }
        let end = (parent_end - grid.footprints[object].whole as Cell).min(grid.end_after(latest));
        for line in 0..self.lines {
            let first = grid.cell_of(limits.earliest[object * self.lines + line].max(limits.free[line]));
            self.starts.push(limits.keep(vertex, line, Cells { first, end }));
        }
        if self.span(self.places.len()).is_empty() {
            self.starts.truncate(self.places.len() * self.lines);
            return false;
        }
        let user = self.places[parent].object;
        self.users[object].add(user, limits.reduced.production[user]);
        let is_unmade = limits.arrivals[object * self.lines] == NEVER;
        self.add_place(limits.forest, vertex, self.places[parent].is_necessary && is_unmade);
        true
    }

    fn add_place(&mut self, forest: &Forest, vertex: usize, is_necessary: bool) {
        let object = forest.vertices[vertex].object;
        self.place_of[vertex] = Some(self.places.len());
        self.places.push(Place {
            vertex,
            object,
            children: 0..0,
            lags: Lags::default(),
            is_necessary,
            rows: Rows::default(),
        });
    }

    /// The parent must take this part from the copies that are already placed.
    fn wait_for(&mut self, object: usize, parent: usize) {
        let starts = &mut self.starts[parent * self.lines..][..self.lines];
        for (cells, &arrival) in starts.iter_mut().zip(&self.arrivals[object * self.lines..]) {
            *cells = Cells { first: cells.first.max(arrival), end: cells.end }.or_none();
        }
    }

    /// For the latest places, which are siblings. One that is queued leaves room for the shortest of the others.
    fn set_lags(&mut self, limits: &Limits, first_child: usize) {
        let reduced = limits.reduced;
        let grid = limits.grid;
        // On a single line, a child with siblings is the last or is queued.
        let is_one_line = self.lines == 1 && grid.classes[0].lines == 1;
        let mut siblings = Shortest::NONE;
        for sibling in &self.places[first_child..] {
            siblings.add(sibling.object, reduced.production[sibling.object]);
        }
        for Place { object, lags, .. } in &mut self.places[first_child..] {
            let production = reduced.production[*object];
            let lag = |time: Time| grid.lag(time, reduced.earliest[*object]);
            lags.local = lag(production);
            let sibling = siblings.other_than(*object);
            lags.queued = lag(production + sibling);
            lags.carried = if is_one_line && sibling < NEVER { lags.queued } else { lag(reduced.carried_lag(*object)) };
        }
    }

    /// A parent that is not a copy's first user leaves room for the shortest of the other users.
    fn leave_room_for_rivals(&mut self, limits: &Limits) {
        let reduced = limits.reduced;
        for Place { vertex, object, lags, .. } in &mut self.places {
            let user = limits.forest.vertices[*vertex].user;
            if user != *object {
                let rival = self.users[*object].other_than(user);
                lags.later = limits.grid.lag(reduced.production[*object] + rival, reduced.earliest[*object]);
            }
        }
    }

    fn lay_out(&mut self, place: usize, span: Cells) {
        let rows = Rows::new(if span.is_empty() { Cells::default() } else { span }, self.length);
        self.places[place].rows = rows;
        self.length += rows.shift(self.lines + 1);
        self.vectors += rows.cells.vectors() * self.lines;
    }
}
