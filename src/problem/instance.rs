//! A checked instance.

use std::sync::{Arc, OnceLock};

use super::ids::Ids;
use super::{Lists, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Object {
    pub production: Time,
    pub transport: Time,
}

/// An object that scores if it reaches the warehouse in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Final {
    /// Its position among the objects.
    pub object: usize,
    /// The latest delivery that is on time.
    pub deadline: i64,
    /// What it earns on time, apart from the bonus and the time to spare.
    pub value: i64,
}

#[derive(Debug)]
pub(super) struct Contents {
    /// That of the file that it was read from.
    pub name: OnceLock<String>,
    pub lines: usize,
    pub ids: Arc<Ids>,
    pub objects: Vec<Object>,
    pub needs: Lists,
    pub finals: Vec<Final>,
    pub order: Vec<usize>,
    pub has_hash_code_layout: bool,
}

/// Objects, finals and assembly lines. An instance cannot change, and is cheap to clone.
#[derive(Clone, Debug)]
pub struct Instance(pub(super) Arc<Contents>);

impl Instance {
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

    /// How long it takes to make the object at this position.
    ///
    /// # Panics
    /// If `object` is not below [`Self::object_count`].
    pub fn production_time(&self, object: usize) -> i64 {
        self.object(object).production
    }

    /// How long it takes to carry the object at this position to the next line.
    ///
    /// # Panics
    /// If `object` is not below [`Self::object_count`].
    pub fn transport_time(&self, object: usize) -> i64 {
        self.object(object).transport
    }

    /// The positions of the distinct objects that the one at this position needs.
    ///
    /// # Panics
    /// If `object` is not below [`Self::object_count`].
    pub fn dependencies(&self, object: usize) -> &[usize] {
        &self.needs()[object]
    }

    /// Whether its file had the dependencies on rows of their own, which suggests that Hash Code's rules are meant.
    pub fn has_hash_code_layout(&self) -> bool {
        self.0.has_hash_code_layout
    }

    /// What charts and pages call it.
    pub(crate) fn name(&self) -> Option<&str> {
        self.0.name.get().map(String::as_str)
    }

    /// An instance is named once.
    pub(crate) fn set_name(&self, name: String) {
        _ = self.0.name.set(name);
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

    /// The finals, in the order in which they were given.
    pub fn finals(&self) -> &[Final] {
        &self.0.finals
    }

    /// The positions of all objects, each after its dependencies.
    pub fn order(&self) -> &[usize] {
        &self.0.order
    }
}
