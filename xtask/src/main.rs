//! `cargo xtask renew` rewrites the generated parts of the LALRPOP grammar.
//! `cargo xtask accept-precedence` also rewrites the matrices that the operator table is held to.
//!
//! This program does not depend on that grammar, so it runs even when the stale one does not build.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use carbon_grammar::{Grammar, precedence_matrix, unaccepted_precedence};
use carbon_syntax::{Edition, TokenKind};

const RENEW: &str = "cargo xtask renew";

struct Generated {
    /// From the root of the workspace.
    path: PathBuf,
    text: String,
}

impl Generated {
    fn location(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(&self.path)
    }
}

fn generated_files() -> Vec<Generated> {
    const TABLE: &str = "syntax/src/operators/table.rs";
    let file = |path: &str, source: &str, body: String| Generated {
        path: path.into(),
        text: format!("// Generated from {source} by `{RENEW}`.\n{body}"),
    };
    let folder = "lalrpop-grammar/src/grammar";
    let mut files =
        vec![file(&format!("{folder}/terminals.lalrpop"), "syntax/src/token_kind.rs", terminals())];
    for &edition in Edition::ALL {
        let rules = Grammar::of(edition).lalrpop_operators();
        files.push(file(&format!("{folder}/y{edition}/operators.lalrpop"), TABLE, rules));
    }
    files
}

/// They are renewed apart from the rest, so that a change of precedence never passes unseen.
fn precedence_matrices() -> Vec<Generated> {
    let matrix = |&edition| Generated {
        path: format!("grammar/y{edition}.precedence").into(),
        text: precedence_matrix(edition),
    };
    Edition::ALL.iter().map(matrix).collect()
}

fn terminals() -> String {
    let name = |kind: &TokenKind| match kind.spelling() {
        Some(text) if *kind == kind.plain() => format!("{text:?}"),
        _ => kind.name().to_owned(),
    };
    let mut out = String::from("\nextern {\n    enum Word {\n");
    for gap in ["Item", "Declaration", "Arm", "Pattern", "Expression"] {
        _ = writeln!(out, "        No{gap} => Word(Terminal::Gap(Gap::{gap}), <Anchor>),");
    }
    for kind in TokenKind::ALL {
        let (name, variant) = (name(kind), kind.name());
        _ = writeln!(out, "        {name} => Word(Terminal::Token(T::{variant}), <Anchor>),");
    }
    out + "    }\n}\n"
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = match &arguments[..] {
        [task] if task == "renew" => renew().map(|()| {
            let changes = Edition::ALL.iter().filter_map(|&edition| unaccepted_precedence(edition));
            changes.for_each(|change| eprintln!("warning: {change}"));
        }),
        [task] if task == "accept-precedence" => {
            renew().and_then(|()| write(precedence_matrices()))
        }
        _ => Err(format!("usage: {RENEW}\n       cargo xtask accept-precedence")),
    };
    outcome.map_or_else(
        |problem| {
            eprintln!("{problem}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn renew() -> Result<(), String> {
    // This finds a conflict at once, where LALRPOP can take minutes to explain it.
    match Edition::ALL.iter().find_map(|&edition| Grammar::of(edition).conflict()) {
        Some(conflict) => Err(conflict.to_owned()),
        None => write(generated_files()),
    }
}

fn write(files: Vec<Generated>) -> Result<(), String> {
    for file in files {
        let (location, path) = (file.location(), file.path.display());
        // Leaving a fresh file alone spares a rebuild.
        if !std::fs::read_to_string(&location).is_ok_and(|old| old == file.text) {
            std::fs::write(location, file.text)
                .map_err(|error| format!("cannot write {path}: {error}"))?;
            println!("renewed {path}");
        }
    }
    Ok(())
}

#[test]
fn generated_files_are_fresh() {
    for file in generated_files() {
        let committed = std::fs::read_to_string(file.location()).unwrap();
        let path = file.path.display();
        pretty_assertions::assert_eq!(committed, file.text, "{path} is stale: run `{RENEW}`");
    }
}
