//! From objects that name each other to a checked instance.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::ids::Ids;
use super::instance::{Contents, Final, Object};
use super::{Error, Instance, Lists, Time};

/// How many objects of a long cycle an error shows.
const SHOWN_OF_CYCLE: usize = 12;

pub(crate) struct DraftObject<'text> {
    pub id: &'text str,
    pub production: Time,
    pub transport: Time,
    /// Where its dependencies stand in [`Draft::needs`].
    pub needs: Range<usize>,
    pub row: Option<usize>,
    pub needs_row: Option<usize>,
}

pub(crate) struct DraftFinal<'text> {
    pub id: &'text str,
    pub deadline: Time,
    pub value: i64,
    pub row: Option<usize>,
}

/// An instance whose numbers are within the limits, but whose ids are unchecked.
#[derive(Default)]
pub(crate) struct Draft<'text> {
    pub lines: usize,
    pub objects: Vec<DraftObject<'text>>,
    pub needs: Vec<&'text str>,
    pub finals: Vec<DraftFinal<'text>>,
}

impl Draft<'_> {
    /// `file` names the source in warnings.
    pub fn resolve(&self, file: &str) -> Result<Instance, Error> {
        let ids = self.distinct_ids()?;
        let needs = self.resolve_needs(&ids, file)?;
        let finals = self.resolve_finals(&ids, file)?;
        let order = self.dependency_order(&needs)?;
        let times = |draft: &DraftObject| Object { production: draft.production, transport: draft.transport };
        let objects = self.objects.iter().map(times).collect();
        let has_hash_code_layout = self.objects.first().is_some_and(|first| first.row != first.needs_row);
        Ok(Instance(Arc::new(Contents {
            name: OnceLock::new(),
            lines: self.lines,
            ids: Arc::new(ids),
            objects,
            needs,
            finals,
            order,
            has_hash_code_layout,
        })))
    }

    fn distinct_ids(&self) -> Result<Ids, Error> {
        let mut ids = Ids::default();
        ids.reserve(self.objects.len());
        for object in &self.objects {
            if let Some(first) = ids.add(object.id) {
                let place = in_row(self.objects[first].row);
                let cause = format!("{} is already described{place}; rename or remove one", object.id);
                return Err(Error::input(cause).at(object.row));
            }
        }
        Ok(ids)
    }

    fn resolve_needs(&self, ids: &Ids, file: &str) -> Result<Lists, Error> {
        let mut needs = Lists::default();
        let mut list = Vec::new();
        for object in &self.objects {
            for id in &self.needs[object.needs.clone()] {
                list.push(ids.resolve(id, file, object.needs_row)?);
            }
            list.sort_unstable();
            list.dedup();
            needs.push(list.drain(..));
        }
        Ok(needs)
    }

    fn resolve_finals(&self, ids: &Ids, file: &str) -> Result<Vec<Final>, Error> {
        let mut seen = rustc_hash::FxHashMap::default();
        let resolve = |draft: &DraftFinal| {
            let object = ids.resolve(draft.id, file, draft.row)?;
            if let Some(first) = seen.insert(object, draft.row) {
                let cause = format!("{} is already a final{}; remove one", draft.id, in_row(first));
                return Err(Error::input(cause).at(draft.row));
            }
            Ok(Final { object, deadline: draft.deadline, value: draft.value })
        };
        self.finals.iter().map(resolve).collect()
    }

    fn dependency_order(&self, needs: &Lists) -> Result<Vec<usize>, Error> {
        let users = needs.reversed();
        let mut waiting: Vec<usize> = (0..needs.len()).map(|object| needs[object].len()).collect();
        let mut order: Vec<usize> = (0..needs.len()).filter(|&object| waiting[object] == 0).collect();
        let mut next = 0;
        while let Some(&object) = order.get(next) {
            next += 1;
            for &user in &users[object] {
                waiting[user] -= 1;
                if waiting[user] == 0 {
                    order.push(user);
                }
            }
        }
        match waiting.iter().position(|&count| count > 0) {
            None => Ok(order),
            Some(stuck) => Err(self.cycle_error(&cycle_behind(stuck, needs, &waiting))),
        }
    }

    fn cycle_error(&self, cycle: &[usize]) -> Error {
        let mut shown: Vec<&str> = cycle.iter().take(SHOWN_OF_CYCLE).map(|&object| self.objects[object].id).collect();
        if cycle.len() > SHOWN_OF_CYCLE {
            shown.push("...");
        }
        shown.push(shown[0]);
        let cause = format!("the dependencies form the cycle {}; remove one of them", shown.join(" -> "));
        Error::input(cause).at(self.objects[cycle[0]].needs_row)
    }
}

/// An object that never became ready needs another such object, so following them closes a cycle.
fn cycle_behind(stuck: usize, needs: &Lists, waiting: &[usize]) -> Vec<usize> {
    let mut position = vec![None; needs.len()];
    let mut path = Vec::new();
    let mut object = stuck;
    loop {
        if let Some(first) = position[object] {
            return path.split_off(first);
        }
        position[object] = Some(path.len());
        path.push(object);
        object = needs[object].iter().copied().find(|&need| waiting[need] > 0).unwrap_or(object);
    }
}

fn in_row(row: Option<usize>) -> String {
    row.map(|row| format!(" in row {row}")).unwrap_or_default()
}
