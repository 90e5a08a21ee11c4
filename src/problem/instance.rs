//! A checked instance.

use std::sync::Arc;

use super::ids::Ids;
use super::{InstanceBuilder, Lists, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Object {
    pub production: Time,
    pub transport: Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Final {
    pub object: usize,
    pub deadline: Time,
    pub value: i64,
}

#[derive(Debug)]
pub(super) struct Contents {
    pub lines: usize,
    pub ids: Ids,
    pub objects: Vec<Object>,
    pub needs: Lists,
    pub finals: Vec<Final>,
    pub order: Vec<usize>,
}

/// Objects, finals and assembly lines. An instance cannot change, and is cheap to clone.
#[derive(Clone, Debug)]
pub struct Instance(pub(super) Arc<Contents>);

impl Instance {
    /// Starts an instance with this many assembly lines.
    pub fn builder(lines: usize) -> InstanceBuilder {
        InstanceBuilder::new(lines)
    }

    /// The number of assembly lines.
    pub fn line_count(&self) -> usize {
        self.0.lines
    }

    /// The number of objects, finals included.
    pub fn object_count(&self) -> usize {
        self.0.objects.len()
    }

    /// The number of finals.
    pub fn final_count(&self) -> usize {
        self.0.finals.len()
    }

    /// The position of the object with exactly this id.
    pub fn find(&self, id: &str) -> Option<usize> {
        self.0.ids.exact(id)
    }

    /// The id of the object at this position.
    ///
    /// # Panics
    /// If `object` is not below [`Self::object_count`].
    pub fn id(&self, object: usize) -> &str {
        self.0.ids.spelling(object)
    }

    pub(crate) fn ids(&self) -> &Ids {
        &self.0.ids
    }

    pub(crate) fn object(&self, object: usize) -> Object {
        self.0.objects[object]
    }

    /// Each object's distinct dependencies.
    pub(crate) fn needs(&self) -> &Lists {
        &self.0.needs
    }

    pub(crate) fn finals(&self) -> &[Final] {
        &self.0.finals
    }

    /// All objects, each after its dependencies.
    pub(crate) fn order(&self) -> &[usize] {
        &self.0.order
    }
}
