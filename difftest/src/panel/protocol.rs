//! What passes between the harness and a worker process: marked, length-prefixed postcard frames.

use std::io::{self, BufRead, Read};
use std::time::Duration;

use carbon_syntax::{Node, NodeKind, TokenId, Tree};
use serde::{Deserialize, Serialize};

use crate::opinion::{Complaint, Failure, Seat};

/// Starts every frame, so that whatever a parser prints between two frames can be skipped. No text
/// has its first byte.
const MARK: &[u8; 8] = b"\xFFdiffte\x01";

/// Gets one [`Reply`] for each seat of each task, in order. A failure of the lexer ends its task.
#[derive(Serialize, Deserialize)]
pub(super) struct Request<'a> {
    #[serde(borrow)]
    pub(super) tasks: Vec<Task<'a>>,
    /// By seat.
    pub(super) time_limits: Vec<Duration>,
    /// Whether to send each reply at once, so that a crash can be pinned on its parser.
    pub(super) step_by_step: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Task<'a> {
    pub(super) source: &'a [u8],
    /// Its index in `Edition::ALL`.
    pub(super) edition: u8,
    pub(super) edits: u8,
    pub(super) seats: Vec<Seat>,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    /// Also a worker's greeting, which shows that the program did call `difftest::main`.
    Nothing,
    Accepts(WireTree),
    /// Accepts with the same tree as the last who accepted this source.
    Ditto,
    Rejects {
        errors: Vec<Complaint>,
        places: Vec<usize>,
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
    has_error: bool,
}

impl From<&Tree> for WireTree {
    fn from(tree: &Tree) -> Self {
        let wire = |node: &Node| WireNode {
            kind: node.kind() as u16,
            token: node.token().index() as u32,
            has_error: node.has_error(),
        };
        Self(tree.nodes().iter().map(wire).collect())
    }
}

impl From<WireTree> for Tree {
    fn from(wire: WireTree) -> Self {
        let node = |wire: WireNode| {
            let new = if wire.has_error { Node::error } else { Node::new };
            new(NodeKind::ALL[usize::from(wire.kind)], TokenId::new(wire.token as usize))
        };
        Self::new(wire.0.into_iter().map(node).collect())
    }
}

pub(super) fn append_frame(out: &mut Vec<u8>, value: &impl Serialize) {
    let body = postcard::to_stdvec(value).expect("these types always serialize");
    out.extend(MARK);
    out.extend((body.len() as u64).to_le_bytes());
    out.extend(body);
}

pub(super) fn read_frame<'a, T: Deserialize<'a>>(
    input: &mut impl BufRead,
    buffer: &'a mut Vec<u8>,
) -> io::Result<T> {
    let mut word = [0; 8];
    input.read_exact(&mut word)?;
    while word != *MARK {
        word.rotate_left(1);
        input.read_exact(&mut word[7..])?;
    }
    input.read_exact(&mut word)?;
    buffer.clear();
    input.take(u64::from_le_bytes(word)).read_to_end(buffer)?;
    postcard::from_bytes(buffer).map_err(io::Error::other)
}
