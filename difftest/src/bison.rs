//! The C parser that Bison builds from the exported grammar, fed by our lexer through a pipe.
//! The protocol is described at the end of the exported file.

use std::io::{self, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::sync::Mutex;

use anyhow::{Context, Result, bail, ensure};
use carbon_syntax::parsing::{Faults, check_side_rules};
use carbon_syntax::{
    Code, Diagnostic, Edition, Node, NodeKind, Parse, Span, TokenId, TokenKind, Tokens, Tree,
};

use crate::Parser;

pub(crate) struct Bison(Mutex<Server>);

struct Server {
    child: Child,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl Bison {
    /// Unless `edition` is `None`, the program must have been exported for it.
    pub(crate) fn start(program: &Path, edition: Option<Edition>) -> Result<Self> {
        let context = || format!("cannot run {}", program.display());
        let program = program.canonicalize().with_context(context)?;
        // With no input, the server greets and ends, and most other programs just end.
        let trial = Command::new(&program).stdin(Stdio::null()).output().with_context(context)?;
        let name = program.display();
        let Some(&own) = Edition::ALL.iter().find(|&&own| trial.stdout == greeting(own)) else {
            bail!(
                "{name} was not built from this version's `difftest grammar export --format bison`"
            );
        };
        ensure!(
            edition.is_none_or(|edition| edition == own),
            "{name} was exported for another edition: add `--edition {own}`"
        );
        let mut child = Command::new(&program)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .with_context(context)?;
        let (requests, replies) =
            child.stdin.take().zip(child.stdout.take()).with_context(context)?;
        let mut server = Server { child, requests, replies: BufReader::new(replies) };
        server.replies.read_exact(&mut vec![0; trial.stdout.len()])?;
        Ok(Self(Mutex::new(server)))
    }
}

fn greeting(edition: Edition) -> Vec<u8> {
    let year = edition.name().parse().unwrap_or_default();
    [TokenKind::ALL.len() as u32, NodeKind::ALL.len() as u32, year].map(u32::to_ne_bytes).concat()
}

impl Server {
    fn read_numbers(&mut self, count: usize) -> io::Result<Vec<usize>> {
        let mut bytes = vec![0; 4 * count];
        self.replies.read_exact(&mut bytes)?;
        Ok(bytes.as_chunks().0.iter().map(|&number| u32::from_ne_bytes(number) as usize).collect())
    }

    /// No nodes stand for a syntax error.
    fn parse(&mut self, kinds: &[TokenKind]) -> io::Result<Vec<Node>> {
        let count = (kinds.len() as u32).to_ne_bytes();
        let request: Vec<u8> =
            count.into_iter().chain(kinds.iter().map(|&kind| kind as u8)).collect();
        self.requests.write_all(&request)?;
        let count = self.read_numbers(1)?[0];
        let numbers = self.read_numbers(2 * count)?;
        Ok(numbers
            .as_chunks()
            .0
            .iter()
            .map(|&[kind, token]| Node::new(NodeKind::ALL[kind], TokenId::new(token)))
            .collect())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

impl Parser for Bison {
    fn name(&self) -> &str {
        "bison"
    }

    fn parse(&self, tokens: &Tokens) -> Parse {
        // The harness reports a panic as this parser's finding.
        let nodes =
            self.0.lock().unwrap().parse(tokens.kinds()).expect("the Bison parser has crashed");
        if nodes.is_empty() {
            let ends = vec![
                Node::new(NodeKind::FileStart, TokenId::new(0)),
                Node::new(NodeKind::FileEnd, tokens.end()),
            ];
            let error = Diagnostic::new(Code::ExpectedToken, Span::default(), "syntax error");
            return Parse::new(Tree::new(ends), vec![error]);
        }
        let mut faults = Faults::default();
        check_side_rules(tokens, &nodes, &mut faults);
        faults.finish(tokens, nodes)
    }
}
