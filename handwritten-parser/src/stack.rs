//! The stack of states. A popped state stays in its place, so that each handler reads just the
//! fields that it has, and one that comes round again is put back without being written.

use crate::state::State;

pub(crate) struct Stack {
    places: Vec<State>,
    depth: usize,
}

impl Stack {
    pub(crate) fn new() -> Self {
        Self { places: vec![State::Statement; 32], depth: 0 }
    }

    pub(crate) fn states(&self) -> &[State] {
        &self.places[..self.depth]
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, state: State) {
        match self.places.get_mut(self.depth) {
            Some(place) => *place = state,
            None => self.grow(state),
        }
        self.depth += 1;
    }

    #[cold]
    fn grow(&mut self, state: State) {
        self.places.push(state);
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<&State> {
        let top = self.depth.wrapping_sub(1);
        let state = self.places.get(top)?;
        self.depth = top;
        Some(state)
    }

    /// Undoes the latest `pop`, if nothing has been pushed since.
    #[inline(always)]
    pub(crate) fn put_back(&mut self) {
        self.depth += 1;
    }
}
