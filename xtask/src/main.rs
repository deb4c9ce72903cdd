//! `cargo xtask renew` rewrites the generated parts of the LALRPOP grammar, and
//! `cargo xtask accept-precedence` the matrices that the operator table is held to.
//!
//! This program does not depend on that grammar, so it runs even when the stale one does not build.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use carbon_grammar::{Grammar, precedence_matrix};
use carbon_syntax::{Edition, TokenKind};

const RENEW: &str = "cargo xtask renew";
const ACCEPT: &str = "cargo xtask accept-precedence";

struct Generated {
    /// From the root of the workspace.
    path: PathBuf,
    text: String,
}

impl Generated {
    fn location(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(&self.path)
    }

    fn is_fresh(&self) -> bool {
        std::fs::read_to_string(self.location()).is_ok_and(|old| old == self.text)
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
        text: format!(
            "// The operator table must give this order. `{ACCEPT}` rewrites it.\n{}",
            precedence_matrix(edition)
        ),
    };
    Edition::ALL.iter().map(matrix).collect()
}

fn terminals() -> String {
    let name = |kind: &TokenKind| match kind.spelling() {
        Some(text) if *kind == kind.plain() => format!("{text:?}"),
        _ => kind.name().to_owned(),
    };
    let mut out =
        String::from("\nextern {\n    type Location = TokenId;\n    type Error = Infallible;\n\n");
    out.push_str("    enum Terminal {\n");
    for signal in ["MissingSemi", "Stuck", "Abandon"] {
        _ = writeln!(out, "        {signal} => Terminal::Signal(Signal::{signal}, <TokenId>),");
    }
    for kind in TokenKind::ALL {
        _ = writeln!(
            out,
            "        {} => Terminal::Token(T::{}, <TokenId>),",
            name(kind),
            kind.name()
        );
    }
    out.push_str("    }\n}\n\nAnyToken = {\n    MissingSemi,\n");
    for row in TokenKind::ALL.chunks(6) {
        _ = writeln!(out, "    {},", row.iter().map(name).collect::<Vec<_>>().join(", "));
    }
    out + "};\n"
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let files = match &arguments[..] {
        [task] if task == "renew" => generated_files(),
        [task] if task == "accept-precedence" => precedence_matrices(),
        _ => {
            eprintln!("usage: {RENEW}\n       {ACCEPT}");
            return ExitCode::from(2);
        }
    };
    // Leaving a fresh file alone spares a rebuild.
    for file in files.iter().filter(|file| !file.is_fresh()) {
        if let Err(error) = std::fs::write(file.location(), &file.text) {
            eprintln!("cannot write {}: {error}", file.path.display());
            return ExitCode::from(2);
        }
        println!("renewed {}", file.path.display());
    }
    for matrix in precedence_matrices().iter().filter(|matrix| !matrix.is_fresh()) {
        let path = matrix.path.display();
        eprintln!(
            "warning: the operator table differs from {path}; if you meant that, run `{ACCEPT}`"
        );
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_fresh(files: Vec<Generated>, remedy: &str) {
        for file in files {
            let committed = std::fs::read_to_string(file.location()).unwrap();
            let path = file.path.display();
            pretty_assertions::assert_eq!(committed, file.text, "{path} differs: see `{remedy}`");
        }
    }

    #[test]
    fn generated_files_are_fresh() {
        assert_fresh(generated_files(), RENEW);
    }

    #[test]
    fn the_operator_table_gives_the_committed_matrices() {
        assert_fresh(precedence_matrices(), ACCEPT);
    }
}
