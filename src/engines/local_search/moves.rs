//! Random changes to a list of rows. Some leave it unplayable; the evaluation rejects those.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::sequence::Row;
use crate::construction::Random;
use crate::parameters::local_search::{
    COPY_SEARCH, DEEPER_COPY_SHARE, EXCHANGE_SHARE, FAR_SHARE, FINALS_SHARE, MOVES, Move, REPLACING_SHARE,
};
use crate::presolve::Reduced;
use crate::units::Compact;

pub struct Mover<'reduced> {
    reduced: &'reduced Reduced,
    /// For each object, the move that last marked it.
    marks: Vec<u64>,
    stamp: u64,
    spare: Vec<Row>,
    /// Each kind as often as it is to be drawn.
    kinds: Vec<Move>,
}

/// What a move may touch.
#[derive(Clone, Copy)]
pub struct Scope {
    /// How far a single row moves.
    pub reach: usize,
    /// Whether finals may be added and dropped.
    pub chooses_finals: bool,
}

impl<'reduced> Mover<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        let kinds = MOVES.into_iter().flat_map(|(kind, percent)| std::iter::repeat_n(kind, percent)).collect();
        Self { reduced, marks: vec![0; reduced.objects().len()], stamp: 0, spare: Vec::new(), kinds }
    }

    pub fn change(&mut self, rows: &mut Vec<Row>, scope: Scope, random: &mut Random) {
        let count = rows.len();
        if scope.chooses_finals && (count == 0 || random.random_bool(FINALS_SHARE)) {
            return self.change_finals(rows, random);
        }
        if count == 0 {
            return;
        }
        let first = random.random_range(0..count);
        let reach = if random.random_bool(FAR_SHARE) { count } else { scope.reach };
        let second = random.random_range(first.saturating_sub(reach)..count.min(first + reach + 1));
        let one = rows[first];
        let other = rows[second];
        match self.kinds[random.random_range(0..self.kinds.len())] {
            Move::Relocate => self.relocate(rows, first, second),
            Move::RelocateToOtherLine => {
                rows[first].line = self.other_line(one, random);
                self.relocate(rows, first, second);
            }
            Move::ChangeLine => rows[first].line = self.other_line(one, random),
            Move::SwapRows => rows.swap(first, second),
            Move::SwapObjects => {
                rows[first].object = other.object;
                rows[second].object = one.object;
            }
            Move::SwapLines => {
                rows[first].line = other.line;
                rows[second].line = one.line;
            }
            Move::ExchangeLines => self.exchange_lines(&mut rows[first.min(second)..], random),
            Move::Postpone => self.postpone_with_suppliers(&mut rows[first.min(second)..=first.max(second)]),
            Move::CopyDependency => self.copy_dependency(rows, first, second, random),
            Move::DropCopy => drop_copy(rows, first),
        }
    }

    fn other_line(&self, row: Row, random: &mut Random) -> Option<u16> {
        let line = random.random_range(0..self.reduced.lines) as u16;
        Some(line).filter(|_| row.line != Some(line))
    }

    fn unmark_all(&mut self) {
        self.stamp += 1;
    }

    fn mark(&mut self, objects: &[usize]) {
        for &object in objects {
            self.marks[object] = self.stamp;
        }
    }

    fn is_marked(&self, object: usize) -> bool {
        self.marks[object] == self.stamp
    }

    /// Moves a row, and with it the rows in its way that it needs or that need it.
    fn relocate(&mut self, rows: &mut [Row], from: usize, to: usize) {
        let reduced = self.reduced;
        let span = &mut rows[from.min(to)..=from.max(to)];
        // Moving a row up is moving it down in the reversed list, with parts for users.
        let links = if to < from { &reduced.needs } else { &reduced.users };
        if to < from {
            span.reverse();
        }
        self.unmark_all();
        self.move_to_end(span, |mover, index, object| {
            let follows = index == 0 || mover.is_marked(object);
            mover.mark(if follows { &links[object] } else { &[] });
            follows
        });
        if to < from {
            span.reverse();
        }
    }

    /// Moves to the end of the span a final in it, with the rows that only it needs there.
    fn postpone_with_suppliers(&mut self, span: &mut [Row]) {
        let reduced = self.reduced;
        let is_final = |row: &Row| reduced.target_of[row.object.get()].is_some();
        let Some(chosen) = span.iter().position(is_final) else { return };
        let chosen = span.len() - 1 - chosen;
        span.reverse();
        self.unmark_all();
        self.move_to_end(span, |mover, index, object| {
            let stays = index < chosen || mover.is_marked(object);
            mover.mark(if stays { &reduced.needs[object] } else { &[] });
            stays
        });
        span.reverse();
    }

    /// A stable partition.
    fn move_to_end(&mut self, span: &mut [Row], mut moves: impl FnMut(&mut Self, usize, usize) -> bool) {
        self.spare.clear();
        for index in 0..span.len() {
            let row = span[index];
            if moves(self, index, row.object.get()) {
                self.spare.push(row);
            } else {
                span[index - self.spare.len()] = row;
            }
        }
        let stayed = span.len() - self.spare.len();
        span[stayed..].copy_from_slice(&self.spare);
    }

    /// Two lines trade all their steps from here on, or for a stretch.
    fn exchange_lines(&self, rows: &mut [Row], random: &mut Random) {
        let first = rows[0].line;
        let second = Some(random.random_range(0..self.reduced.lines) as u16);
        let length = if random.random() { rows.len() } else { random.random_range(1..=rows.len()) };
        for row in &mut rows[..length] {
            if row.line == first {
                row.line = second;
            } else if row.line == second {
                row.line = first;
            }
        }
    }

    /// Makes one of a row's dependencies again, on that row's line; at times with its own dependencies.
    fn copy_dependency(&self, rows: &mut Vec<Row>, user: usize, place: usize, random: &mut Random) {
        let Row { mut object, line } = rows[user];
        let place = if random.random() { user } else { place.min(user) };
        while let needs @ [_, ..] = &self.reduced.needs[object.get()] {
            object = Compact::new(needs[random.random_range(0..needs.len())]);
            rows.insert(place, Row { object, line });
            if !random.random_bool(DEEPER_COPY_SHARE) {
                return;
            }
        }
    }

    /// Adds a final that the rows lack, at times in place of another. Returns whether there is one.
    pub fn reach_for_final(&mut self, rows: &mut Vec<Row>, random: &mut Random) -> bool {
        let finals = self.reduced.targets.iter().map(|target| target.object);
        let (made, missing): (Vec<usize>, Vec<usize>) =
            finals.partition(|&object| rows.iter().any(|row| row.object.get() == object));
        if missing.is_empty() {
            return false;
        }
        let exchanges = missing.len() > 1 && random.random_bool(EXCHANGE_SHARE);
        let drops = exchanges || random.random_bool(REPLACING_SHARE);
        if drops && let Some(&dropped) = made.choose(random) {
            self.drop_final(rows, dropped);
        }
        for &added in missing.sample(random, 1 + usize::from(exchanges)) {
            let place = random.random_range(0..=rows.len());
            self.add_final(rows, added, place);
        }
        true
    }

    fn change_finals(&mut self, rows: &mut Vec<Row>, random: &mut Random) {
        let targets = &self.reduced.targets;
        for _ in 0..random.random_range(1..=2) {
            let object = targets[random.random_range(0..targets.len())].object;
            if rows.iter().any(|row| row.object.get() == object) {
                self.drop_final(rows, object);
            } else {
                let place = random.random_range(0..=rows.len());
                self.add_final(rows, object, place);
            }
        }
    }

    /// Drops the final, unless another needs it, and whatever only it needed.
    fn drop_final(&mut self, rows: &mut Vec<Row>, dropped: usize) {
        let reduced = self.reduced;
        self.unmark_all();
        let mut kept = Vec::with_capacity(rows.len());
        for &row in rows.iter().rev() {
            let object = row.object.get();
            let is_other_final = object != dropped && reduced.target_of[object].is_some();
            if is_other_final || self.is_marked(object) {
                self.mark(&reduced.needs[object]);
                kept.push(row);
            }
        }
        kept.reverse();
        *rows = kept;
    }

    /// Appends the final and its missing ancestors, then moves it up to `place`.
    fn add_final(&mut self, rows: &mut Vec<Row>, added: usize, place: usize) {
        self.unmark_all();
        for row in rows.iter() {
            self.mark(&[row.object.get()]);
        }
        let before = rows.len();
        let mut pending = vec![added];
        while let Some(object) = pending.pop() {
            if !self.is_marked(object) {
                self.mark(&[object]);
                rows.push(Row::free(object));
                pending.extend(&self.reduced.needs[object]);
            }
        }
        rows[before..].sort_unstable_by_key(|row| row.object);
        if let Some(last) = (before..rows.len()).last() {
            self.relocate(rows, last, place);
        }
    }
}

/// Drops the first row from `from` on whose object another row makes too.
fn drop_copy(rows: &mut Vec<Row>, from: usize) {
    let has_twin = |index: usize| rows.iter().filter(|row| row.object == rows[index].object).count() > 1;
    if let Some(index) = (from..rows.len()).take(COPY_SEARCH).find(|&index| has_twin(index)) {
        rows.remove(index);
    }
}
