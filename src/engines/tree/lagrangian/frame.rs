//! A search node, carried onto the forest's cells: which vertices may still take a new copy, and where.

use std::ops::Range;

use super::forest::Forest;
use super::row::{Cell, Cells, Rows};
use super::vector::WIDTH;
use crate::engines::tree::node::Node;
use crate::engines::tree::shape::has;
use crate::engines::tree::state::State;
use crate::problem::{NEVER, Time};

/// The least cells between a vertex's start and its parent's.
#[derive(Clone, Copy, Default)]
pub struct Lags {
    pub local: Cell,
    /// On the parent's line, with a sibling made in between.
    pub queued: Cell,
    pub carried: Cell,
}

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

#[derive(Clone, Default)]
pub struct Frame {
    /// Parents come before their children.
    pub places: Vec<Place>,
    /// For each target, its places; none unless it is pending.
    pub trees: Vec<Range<usize>>,
    /// For each vertex.
    pub place_of: Vec<Option<usize>>,
    /// For each place and line, the cells in which it may start.
    starts: Vec<Cells>,
    /// For each object and line, the cell in which a copy that is already placed arrives.
    arrivals: Vec<Cell>,
    /// The entries of a table with all these rows, and how many of its vectors are not margins.
    pub length: usize,
    pub vectors: usize,
    pub lines: usize,
}

/// What a frame is made from.
#[derive(Clone, Copy)]
pub struct Scene<'node> {
    pub forest: &'node Forest,
    pub state: &'node State<'node>,
    pub node: &'node Node,
}

/// What a final loses on one line, in ticks, against its best line and a start at the beginning of its first cell.
pub struct Delay {
    /// At its earliest start there, which may lie within a cell.
    pub least: Time,
    pub detour: Time,
}

impl Scene<'_> {
    #[inline]
    pub fn delay(self, target: usize, line: usize, first_cell: Cell) -> Delay {
        let reduced = self.state.reduced;
        let object = reduced.targets[target].object;
        let earliest = self.node.domain.windows(target)[line].first.max(self.node.free[line]);
        Delay {
            least: (earliest - self.forest.time_of(first_cell)).max(0),
            detour: reduced.trip(object, line) - reduced.trip(object, self.forest.lines - 1),
        }
    }

    /// What a final gains from its best line and the beginning of its first cell. Its delay counts from there.
    #[inline]
    pub fn first_gain(self, target: usize, first_cell: Cell) -> i64 {
        let reduced = self.state.reduced;
        let target = &reduced.targets[target];
        target.gain(self.forest.time_of(first_cell) + reduced.lead(target))
    }

    /// The cells that earlier bounds have left to a vertex.
    #[inline]
    fn kept(self, vertex: usize, line: usize) -> Cells {
        let all = Cells { first: 0, end: self.forest.cells as Cell };
        self.node.domain.vertex_cells.get(vertex * self.forest.lines + line).copied().unwrap_or(all)
    }
}

impl Frame {
    #[inline]
    pub fn starts(&self, place: usize) -> &[Cells] {
        &self.starts[place * self.lines..][..self.lines]
    }

    #[inline]
    pub fn arrivals(&self, object: usize) -> &[Cell] {
        &self.arrivals[object * self.lines..][..self.lines]
    }

    /// From a pending target's first start to its last.
    #[inline]
    pub fn root_cells(&self, target: usize) -> Cells {
        self.places[self.trees[target].start].rows.cells
    }

    /// The most entries that one place has on all lines.
    pub fn longest_rows(&self) -> usize {
        self.places.iter().map(|place| place.rows.shift(self.lines)).max().unwrap_or(0)
    }

    /// The places of an object, tree by tree.
    #[inline]
    pub fn places_of(&self, forest: &Forest, object: usize) -> impl Iterator<Item = usize> + Clone {
        forest.appearances[object].iter().filter_map(|&vertex| self.place_of[vertex])
    }

    /// The same with rows that begin at multiples of a vector's width. Tuning needs that to compare the places of an object.
    pub fn aligned(&self) -> Self {
        let mut aligned = Self { length: 0, vectors: 0, ..self.clone() };
        for (position, place) in self.places.iter().enumerate() {
            let Cells { first, end } = place.rows.cells;
            aligned.lay_out(position, Cells { first: first - first % WIDTH as Cell, end });
        }
        aligned
    }

    pub fn without_places(forest: &Forest) -> Self {
        Self { lines: forest.lines, place_of: vec![None; forest.vertices.len()], ..Self::default() }
    }

    /// A place that belongs to no tree. It only holds weights until they move to a node's frame.
    pub fn add_lone_place(&mut self, forest: &Forest, vertex: usize, starts: &[Cells]) {
        let place = self.places.len();
        self.starts.extend(starts);
        self.add_place(forest, vertex, Lags::default(), false);
        self.lay_out(place, self.span(place));
    }

    pub fn update(&mut self, scene: Scene) {
        self.clear(scene);
        for &target in &scene.node.pending {
            let root = self.places.len();
            self.open_root(scene, target);
            let mut place = root;
            while place < self.places.len() {
                self.open_children(scene, place);
                self.lay_out(place, self.span(place));
                place += 1;
            }
            self.trees[target] = root..self.places.len();
        }
    }

    fn clear(&mut self, Scene { forest, state, .. }: Scene) {
        self.lines = forest.lines;
        self.places.clear();
        self.starts.clear();
        self.trees.clear();
        self.trees.resize(forest.roots.len(), 0..0);
        self.place_of.clear();
        self.place_of.resize(forest.vertices.len(), None);
        self.length = 0;
        self.vectors = 0;
        self.arrivals.clear();
        for object in state.reduced.objects() {
            self.arrivals.extend(state.arrivals(object).iter().map(|&arrival| forest.cell_of(arrival)));
        }
    }

    fn open_root(&mut self, scene: Scene, target: usize) {
        let Scene { forest, node, .. } = scene;
        let vertex = forest.roots[target];
        for (line, window) in node.domain.windows(target).iter().enumerate() {
            let first = window.first.max(node.free[line]);
            let mut cells = Cells::NONE;
            if first <= window.last {
                cells = Cells { first: forest.cell_of(first), end: forest.cell_of(window.last) + 1 };
            }
            self.starts.push(cells.within(scene.kept(vertex, line)).or_none());
        }
        self.add_place(forest, vertex, Lags::default(), true);
    }

    fn open_children(&mut self, scene: Scene, parent: usize) {
        let parent_end = self.span(parent).end;
        let first_child = self.places.len();
        for child in scene.forest.vertices[self.places[parent].vertex].children.clone() {
            if !self.open_child(scene, child, parent, parent_end) {
                self.wait_for(scene.forest.vertices[child].object, parent);
            }
        }
        self.places[parent].children = first_child..self.places.len();
        if self.places.len() - first_child > 1 {
            self.queue(scene, first_child);
        }
    }

    /// Gives the vertex a place, unless no new copy can serve it.
    fn open_child(&mut self, scene: Scene, vertex: usize, parent: usize, parent_end: Cell) -> bool {
        let Scene { forest, state, node } = scene;
        let object = forest.vertices[vertex].object;
        if node.latest[object] < 0 {
            return false;
        }
        let local = forest.footprints[object].whole as Cell;
        let end = (parent_end - local).min(forest.cell_of(node.latest[object]) + 1);
        for (line, &start) in node.starts(object).iter().enumerate() {
            let cells = Cells { first: forest.cell_of(start.max(node.free[line])), end };
            self.starts.push(cells.within(scene.kept(vertex, line)).or_none());
        }
        if self.span(self.places.len()).is_empty() {
            self.starts.truncate(self.places.len() * self.lines);
            return false;
        }
        let lags =
            Lags { local, queued: forest.cell_of(NEVER), carried: forest.cell_of(state.reduced.carried_lag(object)) };
        let is_necessary = self.places[parent].is_necessary && !has(state.made, object);
        self.add_place(forest, vertex, lags, is_necessary);
        true
    }

    fn add_place(&mut self, forest: &Forest, vertex: usize, lags: Lags, is_necessary: bool) {
        let object = forest.vertices[vertex].object;
        self.place_of[vertex] = Some(self.places.len());
        self.places.push(Place { vertex, object, children: 0..0, lags, is_necessary, rows: Rows::default() });
    }

    /// The parent must take this part from the copies that are already placed.
    fn wait_for(&mut self, object: usize, parent: usize) {
        let starts = &mut self.starts[parent * self.lines..][..self.lines];
        for (cells, &arrival) in starts.iter_mut().zip(&self.arrivals[object * self.lines..]) {
            *cells = Cells { first: cells.first.max(arrival), end: cells.end }.or_none();
        }
    }

    /// Each of the latest places, which are siblings, leaves room for the shortest of the others.
    fn queue(&mut self, Scene { forest, state, .. }: Scene, first_child: usize) {
        let siblings = &mut self.places[first_child..];
        let mut shortest: Time = NEVER;
        let mut second_shortest: Time = NEVER;
        for sibling in siblings.iter() {
            let production = state.reduced.production[sibling.object];
            second_shortest = second_shortest.min(shortest.max(production));
            shortest = shortest.min(production);
        }
        for sibling in siblings {
            let production = state.reduced.production[sibling.object];
            let other = if production == shortest { second_shortest } else { shortest };
            sibling.lags.queued = forest.cell_of(production + other);
        }
    }

    #[inline]
    fn span(&self, place: usize) -> Cells {
        self.starts(place).iter().copied().fold(Cells::NONE, Cells::spanning)
    }

    fn lay_out(&mut self, place: usize, span: Cells) {
        let rows = Rows::new(if span.is_empty() { Cells::default() } else { span }, self.length);
        self.places[place].rows = rows;
        self.length += rows.shift(self.lines + 1);
        self.vectors += rows.cells.vectors() * self.lines;
    }
}
