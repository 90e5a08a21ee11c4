//! Where the parts are while a plan is played. Each question takes constant or logarithmic time,
//! because a plan may ask it for every dependency on every line.

use super::{Rules, Time};
use crate::units::Compact;

/// What each line holds, in two bits for each object. A line takes memory once it is used.
pub(super) struct Holdings {
    words_per_line: usize,
    lines: Vec<Vec<Word>>,
}

/// For 64 objects.
#[derive(Clone, Copy, Default)]
struct Word {
    made: u64,
    /// Made on the line, or fetched to it.
    present: u64,
}

/// What one line holds.
pub(super) struct Holding<'line>(&'line mut [Word]);

impl Holdings {
    pub fn new(objects: usize, lines: usize) -> Self {
        Self { words_per_line: objects.div_ceil(64), lines: vec![Vec::new(); lines] }
    }

    pub fn clear(&mut self) {
        for words in &mut self.lines {
            words.fill(Word::default());
        }
    }

    #[inline]
    pub fn of_line(&mut self, line: usize) -> Holding<'_> {
        let words = &mut self.lines[line];
        if words.is_empty() {
            *words = vec![Word::default(); self.words_per_line];
        }
        Holding(words)
    }
}

impl Holding<'_> {
    /// Returns whether this is the object's first copy on the line.
    #[inline]
    pub fn make(&mut self, object: usize) -> bool {
        let word = &mut self.0[object / 64];
        insert(&mut word.present, object);
        insert(&mut word.made, object)
    }

    /// Returns whether the object was not there before.
    #[inline]
    pub fn fetch(&mut self, object: usize) -> bool {
        insert(&mut self.0[object / 64].present, object)
    }
}

#[inline]
fn insert(bits: &mut u64, object: usize) -> bool {
    let bit = 1 << (object % 64);
    let is_new = *bits & bit == 0;
    *bits |= bit;
    is_new
}

/// The first copy of an object on some line.
#[derive(Clone, Copy)]
pub(super) struct Made {
    pub step: Compact,
    pub line: Compact,
    pub end: Time,
}

impl Made {
    #[inline]
    pub fn arrival(self, rules: Rules, transport: Time, line: usize) -> Time {
        self.end + rules.travel(transport, self.line.get(), line)
    }
}

/// The copies that a fetch may take.
pub(super) enum Sources {
    /// For each object, the copy that all other lines fetch.
    Common(Vec<Option<Made>>),
    /// Where the first arrival counts and each hop costs: for each object, the copies that no other copy
    /// overtakes, by line. A copy that is overtaken on its own line is overtaken on every line, so
    /// the first to arrive anywhere is the nearest of these on one side or the other.
    Nearest(Vec<Vec<Made>>),
}

impl Sources {
    pub fn new(objects: usize, rules: Rules) -> Self {
        if rules.is_toliman() || rules.is_flat() {
            Self::Common(vec![None; objects])
        } else {
            Self::Nearest(vec![Vec::new(); objects])
        }
    }

    pub fn clear(&mut self) {
        match self {
            Self::Common(sources) => sources.fill(None),
            Self::Nearest(sources) => sources.iter_mut().for_each(Vec::clear),
        }
    }

    #[inline(always)]
    pub fn add(&mut self, rules: Rules, object: usize, transport: Time, new: Made) {
        match self {
            Self::Common(sources) => {
                let rank = |copy: Made| rules.source_rank(copy.line.get(), copy.end);
                if sources[object].is_none_or(|old| rank(new) <= rank(old)) {
                    sources[object] = Some(new);
                }
            }
            Self::Nearest(sources) => add_nearest(&mut sources[object], rules, transport, new),
        }
    }

    /// The copy that `line` fetches if it has none.
    #[inline(always)]
    pub fn find(&self, rules: Rules, object: usize, transport: Time, line: usize) -> Option<Made> {
        match self {
            Self::Common(sources) => sources[object],
            Self::Nearest(sources) => {
                let place = sources[object].partition_point(|copy| copy.line.get() < line);
                neighbours(&sources[object], place).min_by_key(|copy| copy.arrival(rules, transport, line))
            }
        }
    }
}

fn add_nearest(copies: &mut Vec<Made>, rules: Rules, transport: Time, new: Made) {
    let overtakes = |one: Made, other: Made| one.arrival(rules, transport, other.line.get()) <= other.end;
    let place = copies.partition_point(|copy| copy.line < new.line);
    if neighbours(copies, place).any(|old| overtakes(old, new)) {
        return;
    }
    let below = copies[..place].iter().rev().take_while(|&&old| overtakes(new, old)).count();
    let above = copies[place..].iter().take_while(|&&old| overtakes(new, old)).count();
    copies.splice(place - below..place + above, [new]);
}

/// The copies just before this place and at it.
#[inline]
fn neighbours(copies: &[Made], place: usize) -> impl Iterator<Item = Made> {
    copies[place.saturating_sub(1)..copies.len().min(place + 1)].iter().copied()
}
