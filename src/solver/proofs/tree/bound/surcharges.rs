//! The premiums of the copies that are placed and still the last on their lines, so that their first user is yet to come.

use super::Dual;
use super::scene::Scene;
use crate::problem::Time;
use crate::solver::bounds::forest::{Cells, Frame, Grid, Shortest};

/// What a place pays if it starts on a line before `until`, which would make it the first user of the copy there.
#[derive(Clone, Copy)]
pub struct Surcharge {
    place: usize,
    pub user: usize,
    pub line: usize,
    pub until: Time,
    amount: i32,
}

#[derive(Default)]
pub struct Surcharges {
    /// Line by line.
    all: Vec<Surcharge>,
    on_line: Vec<Surcharge>,
    /// The most that a schedule pays, which the bound allows for.
    pub allowance: i64,
}

impl Surcharges {
    pub fn update(&mut self, scene: Scene, frame: &Frame, dual: &Dual) {
        self.all.clear();
        for line in 0..frame.lines {
            self.list_premiums(scene, frame, dual, line);
            let mut users = Shortest::NONE;
            for surcharge in &self.on_line {
                users.add(surcharge.user, scene.state.reduced.production[surcharge.user]);
            }
            for surcharge in &mut self.on_line {
                surcharge.until += users.other_than(surcharge.user);
            }
            self.on_line.retain(|own| frame.starts(own.place)[line].first < scene.grid.cell_of(own.until));
            // A single user never pays more than the bound would have to allow for.
            if self.on_line.windows(2).any(|pair| pair[0].user != pair[1].user) {
                self.all.extend(&self.on_line);
            }
        }
        self.allowance = self.most(|_| true);
    }

    /// Fills `on_line` for the line's last copy. So far, each surcharge holds only until that ends.
    fn list_premiums(&mut self, Scene { forest, grid, state, .. }: Scene, frame: &Frame, dual: &Dual, line: usize) {
        self.on_line.clear();
        let Some(last) = state.taken.iter().rfind(|taken| taken.branch.line == line) else { return };
        let cell = grid.cell_of(last.branch.start);
        for &vertex in &forest.appearances[last.branch.object] {
            let parent = forest.vertices[vertex].parent.and_then(|parent| frame.place_of[parent]);
            let premium = dual.multipliers.layout.rows(vertex).and_then(|rows| rows.premium);
            let Some((place, premium)) = parent.zip(premium) else { continue };
            let amount = if premium.cells.contains(cell) { dual.costs[premium.index(line, cell)] } else { 0 };
            if amount > 0 && !frame.starts(place)[line].is_empty() {
                let user = frame.places[place].object;
                self.on_line.push(Surcharge { place, user, line, until: state.clocks[line], amount });
            }
        }
    }

    /// Adds a place's surcharges to its costs, in the cells that end before they do.
    #[inline]
    pub fn add_to(&self, costs: &mut [i32], grid: &Grid, frame: &Frame, place: usize) {
        let rows = frame.places[place].rows;
        for surcharge in self.all.iter().filter(|surcharge| surcharge.place == place) {
            let cells = rows.cells.within(Cells { first: 0, end: grid.cell_of(surcharge.until) });
            for cost in &mut costs[rows.entries(surcharge.line, cells)] {
                *cost += surcharge.amount;
            }
        }
    }

    /// The most that a schedule pays, in which only some surcharges can fall due. Each line has one first user.
    pub fn most(&self, can_fall_due: impl Fn(&Surcharge) -> bool) -> i64 {
        let mut most = 0;
        for on_line in self.all.chunk_by(|first, second| first.line == second.line) {
            let of_its_user = |own: &Surcharge| {
                on_line.iter().filter(|other| other.user == own.user).map(|other| i64::from(other.amount)).sum()
            };
            most += on_line.iter().filter(|own| can_fall_due(own)).map(of_its_user).fold(0, i64::max);
        }
        most
    }
}
