//! From what a parser reads by itself to a finished parse.

use super::{Faults, cascade, headings, mend};
use crate::{Node, Parse, TokenId, Tokens, Tree};

/// With more errors than this besides those of its headings, a file is not worth a second reading.
const MAX_OTHER_ERRORS: usize = 400;

/// What one run of a parser gives, before anything shared has filtered or worded its faults.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The tree, in postorder.
    pub nodes: Vec<Node>,
    /// All that the parser found wrong.
    pub faults: Faults,
}

impl Reading {
    /// Puts the two together.
    pub fn new(nodes: Vec<Node>, faults: Faults) -> Self {
        Self { nodes, faults }
    }

    /// The parse with one error for each mistake, in the parser's plain words.
    fn finish(mut self, tokens: &Tokens) -> Parse {
        if !tokens.diagnostics().is_empty() {
            mark_lexical_errors(tokens, &mut self.nodes);
        }
        Parse::new(Tree::new(self.nodes), cascade::diagnostics(tokens, self.faults))
    }
}

impl Faults {
    /// The finished parse, with one diagnostic for each mistake, lexical ones included. They have
    /// no suggestions, since those must be tried: see [`parse_with`].
    pub fn finish(self, tokens: &Tokens, nodes: Vec<Node>) -> Parse {
        advised(Reading::new(nodes, self).finish(tokens), tokens, None)
    }
}

/// Parses with `read`, which is called once on valid code. On broken code it is called again, mostly
/// on short mended excerpts, so that each parser checks its suggestions with itself.
pub fn parse_with(tokens: &Tokens, read: impl Fn(&Tokens) -> Reading) -> Parse {
    parse_keeping(tokens, |tokens| (read(tokens), ())).0
}

/// [`parse_with`] without its advice, which is most of the work on a short broken source.
///
/// The verdict is the same, and so is the tree unless there are hundreds of errors. Errors keep the
/// parser's plain codes and places, and have no suggestions. Compare them only with others from this
/// function: advice can rename an error, move it back by a token, and drop those that follow from it.
pub fn parse_without_advice(tokens: &Tokens, read: impl Fn(&Tokens) -> Reading) -> Parse {
    parse_finishing(tokens, &|tokens| (read(tokens), ()), |reading| reading.finish(tokens)).0
}

/// [`parse_with`], with what else `read` noted on the run that gave the tree.
pub fn parse_keeping<Notes>(
    tokens: &Tokens,
    read: impl Fn(&Tokens) -> (Reading, Notes),
) -> (Parse, Notes) {
    let read_excerpt = |excerpt: &Tokens| {
        let faults = read(excerpt).0.faults;
        match headings::culprits(excerpt, &faults).as_slice() {
            [] => faults,
            culprits => read_corrected(excerpt, culprits, &read).0.faults,
        }
    };
    let finish = |reading: Reading| advised(reading.finish(tokens), tokens, Some(&read_excerpt));
    parse_finishing(tokens, &read, finish)
}

/// Reads the tokens, and reads them again if a function's heading has misled the parser.
fn parse_finishing<Notes>(
    tokens: &Tokens,
    read: &impl Fn(&Tokens) -> (Reading, Notes),
    finish: impl Fn(Reading) -> Parse,
) -> (Parse, Notes) {
    let (reading, notes) = read(tokens);
    let culprits = headings::culprits(tokens, &reading.faults);
    let parse = finish(reading);
    if culprits.is_empty() || has_many_other_errors(tokens, &parse, &culprits) {
        return (parse, notes);
    }
    let (reading, notes) = read_corrected(tokens, &culprits, read);
    (finish(reading), notes)
}

fn read_corrected<Notes>(
    tokens: &Tokens,
    culprits: &[TokenId],
    read: &impl Fn(&Tokens) -> (Reading, Notes),
) -> (Reading, Notes) {
    let corrected = headings::corrected(tokens, culprits);
    let (mut reading, notes) = read(&corrected);
    headings::reword(&corrected, &mut reading.faults);
    (reading, notes)
}

fn advised(mut parse: Parse, tokens: &Tokens, read: Option<mend::Reader>) -> Parse {
    if !parse.is_valid() {
        parse.diagnostics = mend::advise(tokens, parse.diagnostics, read);
    }
    parse
}

/// A second reading doubles the cost, which a file that is broken throughout is not worth. The
/// margin keeps it from being one that, read again, an incremental parse would take in parts.
fn has_many_other_errors(tokens: &Tokens, parse: &Parse, culprits: &[TokenId]) -> bool {
    let before = |offset| parse.diagnostics.partition_point(|error| error.span.start() < offset);
    let caused = |&culprit: &TokenId| {
        let after_body = tokens.span(tokens.after_group(culprit.next())).start();
        before(after_body + 1) - before(tokens.span(culprit).start())
    };
    parse.diagnostics.len() > MAX_OTHER_ERRORS + culprits.iter().map(caused).sum::<usize>()
}

/// Marks the nodes of made-up brackets and of malformed tokens.
fn mark_lexical_errors(tokens: &Tokens, nodes: &mut [Node]) {
    let mut is_wrong: Vec<bool> = tokens.ids().map(|token| tokens.is_made_up(token)).collect();
    for diagnostic in tokens.diagnostics() {
        let token = tokens.at_or_after(diagnostic.span.start());
        let is_inside = tokens.span(token).contains(diagnostic.span.start());
        is_wrong[token.index()] |= is_inside && !cascade::is_about_brackets(diagnostic);
    }
    for node in nodes {
        if is_wrong.get(node.token().index()) == Some(&true) {
            *node = Node::error(node.kind(), node.token());
        }
    }
}
