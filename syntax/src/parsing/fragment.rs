//! Pieces of a tree that join in constant time.
//!
//! A bottom-up or combinator parser has a rule's parts before it knows their order in the tree.
//! Linking nodes lets each rule return one small value, and makes a discarded part harmless.

use crate::{Node, NodeKind, TokenId};

/// A token that a rule needs: the real one, or a stand-in for one that is missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Anchor(u32);

impl Anchor {
    /// A stand-in, placed on the last token that the parser passed. Its nodes are error nodes.
    pub const fn missing(last_passed: TokenId) -> Self {
        Self(Node::error(NodeKind::Placeholder, last_passed).tagged_token)
    }

    /// A node on this token.
    #[inline(always)]
    pub const fn node(self, kind: NodeKind) -> Node {
        Node { tagged_token: self.0, kind }
    }
}

impl From<TokenId> for Anchor {
    #[inline]
    fn from(token: TokenId) -> Self {
        Self(token.0)
    }
}

/// A run of nodes in postorder, kept in a [`Fragments`]. Use each at most once.
/// The default is the empty run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fragment {
    first: u32,
    last: u32,
}

impl Fragment {
    /// Whether it has no node.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.first == 0
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)]
struct Link {
    node: Node,
    next: u32,
}

/// The store behind [`Fragment`]s.
#[derive(Clone, Debug)]
pub struct Fragments {
    /// Link 0 is no node: it ends every list, and is both ends of the empty one.
    links: Vec<Link>,
}

impl Fragments {
    /// A store with room for the tree of `token_count` tokens.
    pub fn new(token_count: usize) -> Self {
        let mut links = Vec::with_capacity(token_count + token_count / 8 + 1);
        links.push(Link { node: Node::new(NodeKind::Placeholder, TokenId(0)), next: 0 });
        Self { links }
    }

    /// `before`, then a new node.
    #[inline(always)]
    pub fn push(
        &mut self,
        before: Fragment,
        kind: NodeKind,
        anchor: impl Into<Anchor>,
    ) -> Fragment {
        let index = self.links.len() as u32;
        self.links.push(Link { node: anchor.into().node(kind), next: 0 });
        self.link(before, Fragment { first: index, last: index })
    }

    /// `before`, then `after`.
    #[inline(always)]
    pub fn join(&mut self, before: Fragment, after: Fragment) -> Fragment {
        if after.is_empty() { before } else { self.link(before, after) }
    }

    #[inline(always)]
    fn link(&mut self, before: Fragment, after: Fragment) -> Fragment {
        if before.is_empty() {
            return after;
        }
        self.links[before.last as usize].next = after.first;
        Fragment { first: before.first, last: after.last }
    }

    /// The nodes of `fragment`, in order.
    pub fn flatten(self, fragment: Fragment) -> Vec<Node> {
        let mut next = fragment.first as usize;
        let mut nodes = Vec::with_capacity(self.links.len());
        // The bound ends the walk even if a fragment was used twice and the list is a ring.
        while next != 0 && nodes.len() < nodes.capacity() {
            let link = self.links[next];
            nodes.push(link.node);
            next = link.next as usize;
        }
        nodes
    }
}

/// Builds a [`Fragment`] from parts in postorder. A part is a fragment, `Kind(token)` for a new
/// node, or `[kind](token)` where the kind is an expression.
///
/// ```
/// use carbon_syntax::parsing::Fragments;
/// use carbon_syntax::{NodeKind, TokenId, nodes};
///
/// let [a, plus, b] = [1, 2, 3].map(TokenId::new);
/// let mut store = Fragments::new(5);
/// let left = nodes![&mut store; IdentifierNameExpr(a)];
/// let sum = nodes![&mut store; left, IdentifierNameExpr(b), InfixOperatorPlus(plus)];
/// assert_eq!(store.flatten(sum)[2].kind(), NodeKind::InfixOperatorPlus);
/// ```
#[macro_export]
macro_rules! nodes {
    (@ $store:ident, $done:expr $(,)?) => { $done };
    (@ $store:ident, $done:expr, $kind:ident($token:expr) $(, $($rest:tt)*)?) => {
        $crate::nodes!(@ $store, $done, [$crate::NodeKind::$kind]($token) $(, $($rest)*)?)
    };
    (@ $store:ident, $done:expr, [$kind:expr]($token:expr) $(, $($rest:tt)*)?) => {{
        let done = $store.push($done, $kind, $token);
        $crate::nodes!(@ $store, done $(, $($rest)*)?)
    }};
    (@ $store:ident, $done:expr, $part:expr $(, $($rest:tt)*)?) => {{
        let part: Option<$crate::parsing::Fragment> = $part.into();
        let done = $store.join($done, part.unwrap_or_default());
        $crate::nodes!(@ $store, done $(, $($rest)*)?)
    }};
    ($store:expr; $($parts:tt)*) => {{
        let store: &mut $crate::parsing::Fragments = $store;
        $crate::nodes!(@ store, $crate::parsing::Fragment::default(), $($parts)*)
    }};
}
