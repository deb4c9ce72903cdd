//! The state of one parse. No rule fails once it has added a node, so nothing here is ever
//! rolled back, and nodes go straight into postorder.

use carbon_syntax::operators::{Level, Levels};
use carbon_syntax::parsing::{Anchor, Faults};
use carbon_syntax::{Node, NodeKind, Tokens};

// A parser that borrowed its source would have to be built again for each. So rules read a copy of
// the tokens' kinds, and recovery, which also asks about lines and brackets, finds the rest here.
scoped_tls::scoped_thread_local!(pub(crate) static TOKENS: Tokens);

/// Where an item stands, which decides what it may be. It is every rule's context.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Scope {
    #[default]
    File,
    /// A body with nothing special about it, such as that of an `impl`.
    Regular,
    Class,
    Interface,
    /// A function body or a block in one.
    Block,
}

/// An operator that waits for the end of its last operand, or the slot of a whole expression.
#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    /// The operator's node and level.
    pub(crate) operation: Option<(Node, Level)>,
    /// The levels that the operand may have.
    pub(crate) accepts: Levels,
    /// The levels that this accepts, or anything around it in the same expression.
    pub(crate) reach: Levels,
    /// Whether an operator's token must follow the expression, and so is not the operand's to take.
    pub(crate) is_before_operator: bool,
}

#[derive(Default)]
pub(crate) struct Session {
    pub(crate) nodes: Vec<Node>,
    pub(crate) faults: Faults,
    /// Chains of operators wait here, and other chains in `deferred`, so that none recurses.
    pub(crate) waiting: Vec<Waiting>,
    pub(crate) deferred: Vec<Node>,
    /// The index of the node that holds the place of the latest declaration's introducer.
    pub(crate) introducer: usize,
}

impl Session {
    /// Real code has 1.01 to 1.07 nodes a token, by edition.
    pub(crate) fn for_tokens(count: usize) -> Self {
        Self { nodes: Vec::with_capacity(count + count / 8), ..Self::default() }
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, kind: NodeKind, anchor: impl Into<Anchor>) {
        self.nodes.push(anchor.into().node(kind));
    }

    /// Gives the node at `index` another kind, now that more is known.
    pub(crate) fn rename(&mut self, index: usize, kind: NodeKind) {
        self.nodes[index] = Node::new(kind, self.nodes[index].token());
    }
}
