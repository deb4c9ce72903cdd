//! What passes between the tester and a worker process: marked, length-prefixed postcard frames.

use std::io::{self, BufRead, Read};
use std::time::Duration;

use serde::{Deserialize, Serialize, Serializer};

use crate::answer::{Diagnostic, Failure, ParserId};
use crate::tree::NumberedNode;

/// Starts every frame, so that whatever a parser prints between two frames can be skipped. No text
/// has its first byte.
const MARK: &[u8; 8] = b"\xFFdiffte\x01";

/// Gets one [`TimedAnswer`] for each parser of each task, in order. A failure of the lexer ends its task.
#[derive(Serialize, Deserialize)]
pub(super) struct Request<'a> {
    #[serde(borrow)]
    pub(super) tasks: Vec<WorkerTask<'a>>,
    /// Whether to send each answer at once, so that a crash can be pinned on its parser.
    pub(super) step_by_step: bool,
}

/// One source, for the parsers in a worker process.
#[derive(Serialize, Deserialize)]
pub struct WorkerTask<'a> {
    /// Its bytes.
    #[serde(serialize_with = "as_one_piece")]
    pub text: &'a [u8],
    /// The edition of its language.
    pub edition: Option<&'a str>,
    /// How much to check beyond the verdict, the tree and the first error.
    pub effort: Effort,
    /// Each with its time limit.
    pub(super) parsers: Vec<(ParserId, Duration)>,
}

/// How much of a built-in parser is checked on a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    /// Whether to have it word its errors in full, which takes longer than parsing.
    pub has_messages: bool,
    /// How many successive edits to check incremental reparsing on.
    pub edits: u8,
}

impl Effort {
    /// The longest sequence of edits. A shorter one is always the start of it.
    pub const MOST_EDITS: u8 = 48;
    pub(crate) const MESSAGES: Self = Self { has_messages: true, edits: 0 };
    pub(crate) const FULL: Self = Self { has_messages: true, edits: Self::MOST_EDITS };
}

/// What a parser in a worker process says.
#[derive(Serialize, Deserialize)]
pub enum WorkerAnswer {
    /// Also a worker's greeting, which shows that the program is one.
    Nothing,
    /// It accepts with this tree.
    Accepts(#[serde(with = "packed_nodes")] Vec<NumberedNode>),
    /// It accepts with the same tree as the last who accepted this source.
    Ditto,
    /// It rejects.
    Rejects {
        /// Its first error.
        error: Diagnostic,
        /// From the grammar: the offsets at which a first error may start. None stand for any.
        places: Vec<usize>,
    },
    /// It fails. After a hang, the worker is gone.
    Fails(Failure),
}

pub(super) type TimedAnswer = (WorkerAnswer, Duration);

/// Serde would take the bytes one by one.
fn as_one_piece<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}

/// Nodes are most of what a worker sends, so they go as one piece too.
mod packed_nodes {
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::tree::NumberedNode;

    pub(super) fn serialize<S: Serializer>(
        nodes: &[NumberedNode],
        to: S,
    ) -> Result<S::Ok, S::Error> {
        let pack = |node: &NumberedNode| {
            let ([a, b, c, d], [e, f]) = (node.token.to_le_bytes(), node.kind.to_le_bytes());
            [a, b, c, d, e, f, u8::from(node.has_error)]
        };
        to.serialize_bytes(nodes.iter().map(pack).collect::<Vec<_>>().as_flattened())
    }

    pub(super) fn deserialize<'a, D: Deserializer<'a>>(
        from: D,
    ) -> Result<Vec<NumberedNode>, D::Error> {
        let unpack = |&[a, b, c, d, e, f, has_error]: &[u8; 7]| NumberedNode {
            token: u32::from_le_bytes([a, b, c, d]),
            kind: u16::from_le_bytes([e, f]),
            has_error: has_error != 0,
        };
        Ok(<&[u8]>::deserialize(from)?.as_chunks().0.iter().map(unpack).collect())
    }
}

pub(super) fn append_frame(out: &mut Vec<u8>, value: &impl Serialize) {
    out.extend_from_slice(MARK);
    out.extend_from_slice(&0u64.to_le_bytes());
    let start = out.len();
    postcard::to_io(value, &mut *out).expect("these types always serialize");
    let length = ((out.len() - start) as u64).to_le_bytes();
    out[start - length.len()..start].copy_from_slice(&length);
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
