//! What passes between the harness and a worker process: length-prefixed postcard frames.

use std::io::{self, Read};
use std::time::Duration;

use carbon_syntax::{Node, NodeKind, TokenId, Tree};
use serde::{Deserialize, Serialize};

use super::{Failure, Question};

/// A worker's first bytes. They show that the program did call `difftest::main`.
pub(super) const GREETING: &[u8] = b"difftest worker\n";

/// Gets one [`Reply`] for each question and parser, question by question.
#[derive(Serialize, Deserialize)]
pub(super) struct Request<'a> {
    #[serde(borrow)]
    pub(super) questions: Vec<Question<'a>>,
    /// How many parsers have answered the first question already, in a worker that has since died.
    pub(super) answered: usize,
    pub(super) time_limit: Duration,
    /// Whether to send each reply at once, so that a crash can be pinned on its parser.
    pub(super) step_by_step: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Accepts(WireTree),
    /// Accepts with the same tree as the parser before.
    Ditto,
    Rejects {
        code: String,
        message: String,
        recovered: Option<WireTree>,
    },
    /// After a hang, the worker is gone.
    Fails(Failure),
}

#[derive(Serialize, Deserialize)]
pub(super) struct WireTree(Vec<WireNode>);

#[derive(Serialize, Deserialize)]
struct WireNode {
    kind: u16,
    token: u32,
}

impl From<&Tree> for WireTree {
    fn from(tree: &Tree) -> Self {
        let wire =
            |node: &Node| WireNode { kind: node.kind() as u16, token: node.token().index() as u32 };
        Self(tree.nodes().iter().map(wire).collect())
    }
}

impl From<WireTree> for Tree {
    fn from(wire: WireTree) -> Self {
        let node = |wire: WireNode| {
            Node::new(NodeKind::ALL[usize::from(wire.kind)], TokenId::new(wire.token as usize))
        };
        Self::new(wire.0.into_iter().map(node).collect())
    }
}

pub(super) fn append_frame(out: &mut Vec<u8>, value: &impl Serialize) {
    let body = postcard::to_stdvec(value).expect("these types always serialize");
    out.extend((body.len() as u64).to_le_bytes());
    out.extend(body);
}

pub(super) fn read_frame<'a, T: Deserialize<'a>>(
    input: &mut impl Read,
    buffer: &'a mut Vec<u8>,
) -> io::Result<T> {
    let mut length = [0; 8];
    input.read_exact(&mut length)?;
    buffer.clear();
    input.take(u64::from_le_bytes(length)).read_to_end(buffer)?;
    postcard::from_bytes(buffer).map_err(io::Error::other)
}
