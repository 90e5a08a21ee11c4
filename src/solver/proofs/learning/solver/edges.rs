//! Differences that hold under a condition: `head ≥ tail + lag`.

use super::trail::{Conflict, Integer, Literal, Reason, Trail};

#[derive(Clone, Copy)]
struct Edge {
    condition: Literal,
    tail: Integer,
    head: Integer,
    lag: i32,
    number: u32,
}

#[derive(Default)]
pub struct Edges {
    all: Vec<Edge>,
    /// For each integer, the edges of which it is the tail or the condition.
    watching: Vec<Vec<Edge>>,
}

impl Edges {
    pub fn add_variable(&mut self) {
        self.watching.extend([Vec::new(), Vec::new()]);
    }

    pub fn bytes(&self) -> usize {
        3 * size_of_val(&self.all[..]) + 2 * size_of_val(&self.watching[..])
    }

    /// Adds the edge, and its mirror image for the upper bounds.
    pub fn add(
        &mut self,
        trail: &mut Trail,
        condition: Literal,
        [tail, head]: [Integer; 2],
        lag: i32,
    ) -> Result<(), Conflict> {
        for (tail, head) in [(tail, head), (-head, -tail)] {
            let edge = Edge { condition, tail, head, lag, number: self.all.len() as u32 };
            self.all.push(edge);
            self.watching[tail.index()].push(edge);
            self.watching[condition.integer.index()].push(edge);
            edge.propagate(trail)?;
        }
        Ok(())
    }

    /// Returns the number of edges looked at.
    #[inline]
    pub fn propagate(&self, trail: &mut Trail, moved: Integer) -> Result<usize, Conflict> {
        let edges = &self.watching[moved.index()];
        edges.iter().try_for_each(|edge| edge.propagate(trail)).map(|()| edges.len())
    }

    /// Fails if the event's causes run round a cycle of edges whose lags sum to more than zero.
    /// Left alone, such a cycle raises its bounds one lap at a time, across a range of up to 10⁹.
    pub fn check_for_cycle(&self, trail: &mut Trail, mut event: usize) -> Result<(), Conflict> {
        let mut path: Vec<Edge> = Vec::new();
        while let Reason::Edge(number) = trail.events[event].reason {
            let edge = self.all[number as usize];
            path.push(edge);
            if let Some(first) = path.iter().position(|earlier| earlier.head == edge.tail) {
                let gains = path[first..].iter().map(|edge| i64::from(edge.lag)).sum::<i64>() > 0;
                let conditions: Vec<Literal> = path[first..].iter().map(|edge| edge.condition).collect();
                return if gains { trail.infer(Literal::FALSE, &conditions) } else { Ok(()) };
            }
            let [_, cause] = self.causes(number, trail.events[event].literal.value);
            let Some(earlier) = trail.first_event(cause) else { break };
            event = earlier;
        }
        Ok(())
    }

    /// Drops the edges that can no longer do anything. Only without decisions.
    pub fn forget_settled(&mut self, trail: &Trail) {
        let is_open = |edge: &Edge| {
            !trail.is_false(edge.condition) && trail.upper(edge.tail) + i64::from(edge.lag) > trail.lower(edge.head)
        };
        for edges in &mut self.watching {
            edges.retain(is_open);
        }
    }

    /// The weakest causes for the edge's head being at least `value`.
    #[inline]
    pub fn causes(&self, edge: u32, value: i32) -> [Literal; 2] {
        let edge = &self.all[edge as usize];
        [edge.condition, edge.tail.at_least(i64::from(value) - i64::from(edge.lag))]
    }

    #[inline]
    pub fn causes_of_break(&self, edge: u32, tail: i32) -> [Literal; 2] {
        let edge = &self.all[edge as usize];
        [edge.tail.at_least(tail.into()), edge.head.at_most(i64::from(tail) + i64::from(edge.lag) - 1)]
    }
}

impl Edge {
    #[inline]
    fn propagate(&self, trail: &mut Trail) -> Result<(), Conflict> {
        if trail.is_false(self.condition) {
            return Ok(());
        }
        let tail = trail.lower(self.tail);
        let reached = tail + i64::from(self.lag);
        let most = trail.upper(self.head);
        if reached > most {
            // Half of the excess goes to each side, which keeps both causes general.
            trail.set(!self.condition, Reason::BrokenEdge(self.number, (tail - (reached - most - 1) / 2) as i32))
        } else if trail.is_true(self.condition) {
            trail.set(self.head.at_least(reached), Reason::Edge(self.number))
        } else {
            Ok(())
        }
    }
}
