//! Making a final from the schedules that it and its ancestors have when each is alone.

use super::parameters::HELPER_DEPTH;
use super::placer::Placer;
use crate::problem::Time;

/// A part that is to come from another line.
#[derive(Clone, Copy)]
struct Order {
    object: usize,
    /// When it should be there.
    due: Time,
}

impl Placer<'_> {
    /// Makes an object on this line, after the steps that precede it there when it is alone. Its other parts come
    /// from the copies that are in time, or are made likewise on other lines. It need not start before `wanted`.
    pub fn place_solo(&mut self, object: usize, line: usize, wanted: Time, busy: &mut Vec<usize>) {
        let reduced = self.partial.reduced;
        let queue = self.queue(object);
        let mut start = wanted.max(reduced.earliest[object]);
        let (mut steps, mut orders) = self.divide(&queue, line, start);
        let work: Time = steps[1..].iter().map(|&step| reduced.production[step]).sum();
        if self.clock(line) + work > start {
            // With the delay, more parts can come from elsewhere.
            start = self.clock(line) + work;
            (steps, orders) = self.divide(&queue, line, start);
        }
        busy.push(line);
        orders.sort_unstable_by_key(|order| (order.due, order.object));
        for order in orders {
            self.provide(order, line, busy);
        }
        busy.pop();
        for &step in steps.iter().rev() {
            self.place_with_ancestors(step, line);
        }
    }

    /// The object, and the steps before it, latest first.
    fn queue(&self, object: usize) -> Vec<usize> {
        let reduced = self.partial.reduced;
        let mut queue = vec![object];
        while let Some(before) = reduced.queues.get(&queue[queue.len() - 1]) {
            queue.extend(before.iter().rev());
        }
        queue
    }

    /// The steps of the queue that the line must make for the first to start on time, and the parts that they need besides.
    fn divide(&mut self, queue: &[usize], line: usize, start: Time) -> (Vec<usize>, Vec<Order>) {
        let reduced = self.partial.reduced;
        let mut steps = Vec::new();
        let mut orders = vec![Order { object: queue[0], due: start }];
        let mut clock = start + reduced.production[queue[0]];
        for &object in queue {
            self.effort += 8 + orders.len();
            let Some(place) = orders.iter().position(|order| order.object == object) else { continue };
            orders.swap_remove(place);
            clock -= reduced.production[object];
            steps.push(object);
            for &need in &reduced.needs[object] {
                self.effort += 8 + orders.len();
                orders.retain(|order| order.object != need);
                if !self.is_on(need, line) && self.partial.arrival(need, line) > clock {
                    orders.push(Order { object: need, due: clock });
                }
            }
        }
        (steps, orders)
    }

    /// Makes a part on the other line that is free first, if that brings it sooner than the copies so far.
    fn provide(&mut self, Order { object, due }: Order, line: usize, busy: &mut Vec<usize>) {
        let reduced = self.partial.reduced;
        let arrival = self.partial.arrival(object, line);
        self.effort += 2 * reduced.lines;
        let helpers = (0..reduced.lines).filter(|&helper| !busy.contains(&helper) && !self.is_on(object, helper));
        let Some(helper) = helpers.min_by_key(|&helper| self.clock(helper)) else { return };
        if arrival <= due || busy.len() > HELPER_DEPTH {
            return;
        }
        let steps = self.partial.len();
        self.place_solo(object, helper, due - reduced.production[object] - reduced.travel(object, helper, line), busy);
        if self.partial.arrival(object, line) >= arrival {
            self.undo_to(steps);
        }
    }

    /// Any that are missing go on the same line.
    fn place_with_ancestors(&mut self, object: usize, line: usize) {
        let reduced = self.partial.reduced;
        let mut pending = vec![object];
        while let Some(&next) = pending.last() {
            self.effort += 4 + reduced.needs[next].len();
            let waiting = pending.len();
            pending.extend(reduced.needs[next].iter().filter(|&&need| !self.partial.is_made(need)));
            if pending.len() == waiting {
                pending.pop();
                if !self.is_on(next, line) {
                    self.place_on(next, line);
                }
            }
        }
    }
}
