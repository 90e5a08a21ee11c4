//! Settings that only one engine understands.

use std::any::Any;
use std::sync::Arc;

/// Each is found by its type, which the engine declares for itself.
#[derive(Clone, Default)]
pub struct Tunings(Vec<Arc<dyn Any + Send + Sync>>);

impl Tunings {
    pub fn with(mut self, tuning: impl Any + Send + Sync) -> Self {
        self.0.push(Arc::new(tuning));
        self
    }

    pub fn find<Tuning: Any>(&self) -> Option<&Tuning> {
        self.0.iter().find_map(|tuning| tuning.downcast_ref())
    }

    /// The usual one, unless the run was given another.
    pub fn get<Tuning: Any + Clone + Default>(&self) -> Tuning {
        self.find().cloned().unwrap_or_default()
    }
}
