//! Instances that differ from a given one, for asking what would be if it did.

use std::sync::{Arc, OnceLock};

use super::ids::Ids;
use super::instance::Contents;
use super::{Final, Instance, Lists};

impl Instance {
    /// The same objects, with other finals and lines.
    pub(crate) fn changed(&self, finals: Vec<Final>, lines: usize) -> Self {
        let Contents { ids, objects, needs, order, .. } = &*self.0;
        Self(Arc::new(Contents {
            name: OnceLock::new(),
            lines,
            ids: ids.clone(),
            objects: objects.clone(),
            needs: needs.clone(),
            finals,
            order: order.clone(),
            has_hash_code_layout: false,
        }))
    }

    /// Only these objects, numbered by their place in the list. It must rise, and hold all their dependencies.
    pub(crate) fn restricted(&self, kept: &[usize]) -> Self {
        let position = |object: &usize| kept.binary_search(object).ok();
        let mut ids = Ids::default();
        let mut needs = Lists::default();
        for &object in kept {
            ids.add(self.id(object));
            needs.push(self.dependencies(object).iter().filter_map(position));
        }
        let renumbered = |target: &Final| Some(Final { object: position(&target.object)?, ..*target });
        Self(Arc::new(Contents {
            name: OnceLock::new(),
            lines: self.line_count(),
            ids: Arc::new(ids),
            objects: kept.iter().map(|&object| self.object(object)).collect(),
            needs,
            finals: self.finals().iter().filter_map(renumbered).collect(),
            order: self.order().iter().filter_map(position).collect(),
            has_hash_code_layout: false,
        }))
    }
}
