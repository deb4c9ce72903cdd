//! A language that Bison and Flex files define, and `lex` and `parse` for it.

mod places;
mod trees;

use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use bison_language::{BisonLanguage, Cases, Parsed, Problem, ProblemKind};
use difftest_core::language::{IndexedLanguage, LanguageRef};
use serde::Deserialize;

use self::places::Places;
use self::trees::Printer;
use super::parse::{ParseArgs, TreeFormat, json};
use crate::config::Config;
use crate::console::{Console, Status, one_line};
use crate::corpus::read_input;

/// Expected tokens that an error names. JSON has them all.
const EXPECTED_SHOWN: usize = 16;

/// A user's language, and the tester's reference to it.
pub(super) struct UserLanguage {
    pub(super) own: BisonLanguage,
    pub(super) language: LanguageRef,
}

impl UserLanguage {
    /// `None` if the language is Carbon.
    pub(super) fn of(config: &Config) -> Result<Option<Self>> {
        let own = config.language.clone().map(BisonLanguage::load).transpose()?;
        Ok(own.map(|own| Self { language: IndexedLanguage::keep(own.clone()), own }))
    }

    pub(super) fn cases(&self, seed: u64, are_needed: bool) -> Result<Cases> {
        let cases = Cases::new(&self.own, self.language, seed);
        ensure!(
            !are_needed || cases.has_sentences(),
            "no valid source can be written; `difftest grammar check` says what is missing"
        );
        Ok(cases)
    }
}

fn status(problem: Option<&Problem>) -> Status {
    match problem {
        None => Status::Fine,
        Some(Problem { kind: ProblemKind::NoVerdict, .. }) => Status::Trouble,
        Some(_) => Status::Found,
    }
}

pub(super) fn lex(
    language: &BisonLanguage,
    files: &[PathBuf],
    console: &mut Console,
) -> Result<()> {
    for path in files {
        let Ok(text) = read_input(path).map_err(|error| console.trouble(error)) else { continue };
        let (name, lexed) = (one_line(path.display().to_string()), language.lex(&text));
        let mut places = Places::new(&text);
        for (&terminal, range) in lexed.terminals.iter().zip(&lexed.ranges) {
            let ((line, column), kind) =
                (places.at(range.start), one_line(language.name(terminal)));
            writeln!(
                console.out,
                "{name}:{line}:{column}\t{kind}\t{}",
                one_line(&text[range.clone()])
            )?;
        }
        console.raise(status(lexed.problem.as_ref()));
        if let Some(problem) = &lexed.problem {
            console.note(describe(&name, &text, problem, &[]));
        }
    }
    Ok(())
}

pub(super) fn parse(
    language: &BisonLanguage,
    args: &ParseArgs,
    console: &mut Console,
) -> Result<()> {
    let parse = |text: &[u8]| -> Parsed {
        language.parse(
            text,
            if args.terminals { language.lex_terminals(text) } else { language.lex(text) },
        )
    };
    if args.serve {
        return serve(language, parse, &mut console.out);
    }
    let is_json = args.format == TreeFormat::Json && !args.quiet;
    for path in &args.files {
        let name = path.to_string_lossy();
        let text = match read_input(path) {
            Ok(text) => text,
            Err(error) => {
                console.trouble(&error);
                if is_json {
                    json::write_error(&name, &error, &mut console.out)?;
                }
                continue;
            }
        };
        let parsed = parse(&text);
        console.raise(status(parsed.problem.as_ref()));
        if args.quiet {
            continue;
        }
        let (printer, out) = (Printer::new(language, &name, &text, &parsed), &mut console.out);
        match args.format {
            TreeFormat::Json => printer.json(out)?,
            TreeFormat::Yaml => printer.yaml(args.preorder, out)?,
            TreeFormat::Tree => printer.indented(out)?,
            TreeFormat::Dot => printer.dot(out)?,
        }
        if let Some(problem) = parsed.problem.as_ref().filter(|_| !is_json) {
            console.note(describe(&one_line(&*name), &text, problem, &language.expected(&parsed)));
        }
    }
    Ok(())
}

/// Answers every line with one line, a bad request too, until standard input ends.
fn serve(
    language: &BisonLanguage,
    parse: impl Fn(&[u8]) -> Parsed,
    out: &mut impl Write,
) -> Result<()> {
    #[derive(Deserialize)]
    struct Request {
        path: String,
    }
    for line in io::stdin().lock().split(b'\n') {
        let request = serde_json::from_slice::<Request>(&line?).context("bad request");
        let path = request.as_ref().map_or(String::new(), |request| request.path.clone());
        let read = |_| {
            carbon_syntax::read_source(Path::new(&path))
                .with_context(|| format!("cannot read {path}"))
        };
        match request.and_then(read) {
            Ok(text) => Printer::new(language, &path, &text, &parse(&text)).json(out)?,
            Err(error) => json::write_error(&path, &error, out)?,
        }
        out.flush()?;
    }
    Ok(())
}

fn describe(file: &str, text: &[u8], problem: &Problem, expected: &[&str]) -> String {
    let heading =
        if problem.kind == ProblemKind::NoVerdict { "error: no verdict" } else { "error" };
    let shown = one_line(expected[..expected.len().min(EXPECTED_SHOWN)].join(", "));
    let label = match expected.len() {
        0 => String::new(),
        1 => format!(" expected {shown}"),
        2..=EXPECTED_SHOWN => format!(" expected one of {shown}"),
        count => format!(" expected one of {shown} and {} more", count - EXPECTED_SHOWN),
    };
    format!(
        "{heading}: {}\n{}{label}\n",
        problem.message,
        places::excerpt(file, text, &problem.range)
    )
}
