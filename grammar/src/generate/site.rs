//! Places in the grammar.

use crate::model::ProductionId;

/// One item of one production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Site {
    pub(super) production: ProductionId,
    pub(super) item: usize,
}

/// A production directly under a parent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pairing {
    pub(super) site: Site,
    pub(super) child: ProductionId,
}
