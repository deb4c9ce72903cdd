//! `cargo xtask renew` rewrites the generated parts of the LALRPOP grammar.
//!
//! This program does not depend on that grammar, so it runs even when the stale one does not build.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use carbon_grammar::Grammar;
use carbon_syntax::TokenKind;

const RENEW: &str = "cargo xtask renew";

struct Generated {
    path: PathBuf,
    text: String,
}

fn generated_files() -> [Generated; 2] {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lalrpop-grammar/src/grammar");
    let file = |name: &str, source: &str, body: String| Generated {
        path: folder.join(name),
        text: format!("// Generated from {source} by `{RENEW}`.\n{body}"),
    };
    [
        file(
            "operators.lalrpop",
            "syntax/src/operators/table.rs",
            Grammar::carbon().lalrpop_operators(),
        ),
        file("terminals.lalrpop", "syntax/src/token_kind.rs", terminals()),
    ]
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
    if !std::env::args().skip(1).eq(["renew"]) {
        eprintln!("usage: {RENEW}");
        return ExitCode::from(2);
    }
    for Generated { path, text } in generated_files() {
        // Leaving a fresh file alone spares a rebuild.
        if std::fs::read_to_string(&path).is_ok_and(|old| old == text) {
            continue;
        }
        if let Err(error) = std::fs::write(&path, text) {
            eprintln!("cannot write {}: {error}", path.display());
            return ExitCode::from(2);
        }
        println!("renewed {}", path.file_name().unwrap_or_default().display());
    }
    ExitCode::SUCCESS
}

#[test]
fn generated_files_are_fresh() {
    for Generated { path, text } in generated_files() {
        let committed = std::fs::read_to_string(&path).unwrap();
        pretty_assertions::assert_eq!(
            committed,
            text,
            "{} is stale: run `{RENEW}`",
            path.display()
        );
    }
}
