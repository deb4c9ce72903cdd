//! Asks every parser for its opinion, in such a way that none can take the run down with it.

mod edits;
mod external;
mod patience;
mod protocol;
mod server;
mod worker;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};
use carbon_syntax::Tree;
use clap::Args;
pub(crate) use edits::MOST_EDITS;
pub(crate) use external::External;
use patience::Patience;
pub(crate) use patience::Wait;
use serde::{Deserialize, Serialize};
pub(crate) use server::serve;
use worker::Worker;

use crate::judge::Kind;
use crate::parser::{HANDWRITTEN, Parsers};
use crate::shape::Shape;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Clone, Debug)]
pub(crate) enum Opinion {
    /// An outside program need not give a tree.
    Accepts(Option<Shape>),
    Rejects(Rejection),
    Fails(Failure),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rejection {
    /// The code of the first error, if the parser has codes.
    pub(crate) code: Option<String>,
    pub(crate) message: String,
    pub(crate) recovered: Option<Tree>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Failure {
    pub(crate) kind: Kind,
    /// Where or how it failed, in words that do not depend on the source.
    pub(crate) place: String,
    pub(crate) message: String,
}

impl Failure {
    fn hang() -> Self {
        Self { kind: Kind::Hang, place: String::new(), message: "did not finish in time".into() }
    }
}

impl Opinion {
    pub(crate) fn verdict(&self) -> Option<bool> {
        match self {
            Self::Accepts(_) => Some(true),
            Self::Rejects(_) => Some(false),
            Self::Fails(_) => None,
        }
    }

    pub(crate) fn shape(&self) -> Option<&Shape> {
        if let Self::Accepts(shape) = self { shape.as_ref() } else { None }
    }

    pub(crate) fn tree(&self) -> Option<&Tree> {
        match self {
            Self::Accepts(Some(Shape::Tree(tree))) => Some(tree),
            Self::Rejects(rejection) => rejection.recovered.as_ref(),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Question<'a> {
    pub(crate) source: &'a [u8],
    /// How many successive edits to check incremental reparsing on.
    pub(crate) edits: u8,
    /// Whether a rejection should come with its message and recovered tree.
    pub(crate) in_detail: bool,
}

impl<'a> Question<'a> {
    /// A closer look at a source that has shown a finding of this kind.
    pub(crate) fn about(source: &'a [u8], kind: Kind) -> Self {
        Self {
            source,
            edits: if kind == Kind::Incremental { MOST_EDITS } else { 0 },
            in_detail: true,
        }
    }
}

/// The parsers to ask besides those that are built in.
#[derive(Args, Clone)]
pub(crate) struct PanelArgs {
    /// Add a program as one more parser. The word {} becomes the source's path; exit 0 accepts, 1 rejects
    #[arg(long = "external", value_name = "NAME=COMMAND")]
    pub(crate) externals: Vec<External>,
    /// Add the program built from `grammar export --format bison` as one more parser
    #[arg(long, value_name = "PROGRAM")]
    pub(crate) bison: Option<PathBuf>,
    /// How long a parser may take on a small case before that counts as a hang [default: 5s]
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    pub(crate) timeout: Option<Duration>,
}

/// Who is asked. All threads share it.
pub(crate) struct Roster {
    /// The parsers in this program, then the outside ones.
    pub(crate) names: Vec<String>,
    pub(crate) args: PanelArgs,
    /// One for all the parsers in this program, then one for each outside one.
    patience: Vec<Patience>,
}

impl Roster {
    pub(crate) fn new(parsers: &Parsers, args: PanelArgs) -> Result<Self> {
        let own = parsers.iter().map(|parser| parser.name());
        let names: Vec<String> =
            own.chain(args.externals.iter().map(External::name)).map(String::from).collect();
        ensure!(!parsers.is_empty(), "there is no parser to test");
        for (index, name) in names.iter().enumerate() {
            ensure!(!names[..index].contains(name), "two parsers are named `{name}`");
        }
        let timeout = args.timeout.unwrap_or(DEFAULT_TIMEOUT);
        ensure!(!timeout.is_zero(), "--timeout must be more than zero");
        let patience = (0..=args.externals.len()).map(|_| Patience::new(timeout)).collect();
        Ok(Self { names, args, patience })
    }

    pub(crate) fn reparses_incrementally(&self) -> bool {
        self.names[..self.own_count()].iter().any(|name| name == HANDWRITTEN)
    }

    fn own_count(&self) -> usize {
        self.names.len() - self.args.externals.len()
    }
}

/// One thread's line to the parsers.
pub(crate) struct Panel<'a> {
    pub(crate) roster: &'a Roster,
    worker: Worker<'a>,
    scratch: external::Scratch,
}

impl<'a> Panel<'a> {
    pub(crate) fn new(roster: &'a Roster) -> Self {
        Self { roster, worker: Worker::new(roster), scratch: external::Scratch::default() }
    }

    /// For each question, every parser's opinion in the roster's order.
    pub(crate) fn ask(&mut self, questions: &[Question], wait: Wait) -> Result<Vec<Vec<Opinion>>> {
        let mut answers = self.worker.ask(questions, wait)?;
        for (question, opinions) in questions.iter().zip(&mut answers) {
            for (external, patience) in
                self.roster.args.externals.iter().zip(&self.roster.patience[1..])
            {
                opinions.push(external.ask(question.source, &mut self.scratch, patience, wait)?);
            }
        }
        Ok(answers)
    }

    pub(crate) fn ask_one(&mut self, question: Question, wait: Wait) -> Result<Vec<Opinion>> {
        Ok(self.ask(&[question], wait)?.concat())
    }
}

/// Keeps Ctrl-C, which goes to the terminal's process group, from looking like a crash.
fn detach(command: &mut std::process::Command) -> &mut std::process::Command {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
    command
}
