//! Where a plan search begins its next run.

use std::sync::Arc;

use rand::RngExt;

use super::construction::Random;
use crate::solver::engine::{Bookmark, Context, Guide};

/// How a plan search chooses where to begin a run.
#[derive(Clone, Copy)]
pub struct Odds {
    /// That it follows a guide which is new to it, and one that it has followed before.
    pub new_guide: f64,
    pub known_guide: f64,
    /// That it otherwise takes the best plan.
    pub incumbent: f64,
}

pub enum Start {
    Guide(Arc<Guide>),
    Incumbent,
    /// From whatever the search can make by itself.
    Afresh,
}

#[derive(Default)]
pub struct Starts {
    /// At the latest guide that was followed.
    bookmark: Bookmark,
}

impl Starts {
    /// Whether the next start will be the first from a guide. That is never left to chance.
    pub fn is_first_guide_due(&self, context: &Context) -> bool {
        !self.bookmark.has_seen_any() && context.board.guide().is_some()
    }

    pub fn draw(&mut self, context: &Context, odds: Odds, random: &mut Random) -> Start {
        let chance: f64 = random.random();
        let mut guide = None;
        if !self.bookmark.has_seen_any() || chance < odds.new_guide {
            guide = context.board.new_guide(&mut self.bookmark);
        }
        if guide.is_none() && chance < odds.known_guide {
            guide = context.board.guide();
        }
        if let Some(guide) = guide {
            return Start::Guide(guide);
        }
        if random.random_bool(odds.incumbent) { Start::Incumbent } else { Start::Afresh }
    }
}
