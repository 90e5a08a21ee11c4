//! How a worker runs HiGHS.

use super::highs::{Method, Settings, Wishes};
use crate::solver::engine::Seat;

impl<'run> Seat<'run> {
    pub fn highs(&self, method: Method) -> Settings<'run> {
        static NO_WISHES: Wishes = Wishes::NONE;
        let wishes = self.context.tunings.find().unwrap_or(&NO_WISHES);
        Settings { method, seed: self.seed, deadline: self.context.deadline, wishes }
    }
}
