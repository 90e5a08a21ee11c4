//! What the three methods of the local search have in common.

use crate::solver::gate::Source;
use crate::solver::plans::construction::Random;
use crate::units::Effort;

pub const SOURCE: Source = Source::named("local-search");
pub trait Method: Send {
    /// Works for about this long, and returns the effort. `None` once it has nothing more to try.
    fn advance(&mut self, effort: Effort, random: &mut Random) -> Option<Effort>;
}
