//! The lines of test files at which parsers go wrong. A finding's own source is shrunk, and has others.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex_lite::Regex;

use super::subject::Graded;
use crate::answer::Kind;
use crate::case::Origin;
use crate::findings::{Finding, Sighting};
use crate::runner::Roster;

/// By the source, the parser's name and what it did.
#[derive(Default)]
pub(super) struct ErrorLines(BTreeMap<(Origin, String, Kind), usize>);

impl ErrorLines {
    pub(super) fn record(&mut self, Graded { case, answers, ruling }: &Graded, roster: &Roster) {
        let Origin::Corpus { line: first_line, .. } = case.origin else { return };
        for (parser, symptom) in ruling.faults() {
            let finding =
                Finding::new(&Sighting { case, answers, symptom, culprits: &[parser] }, roster);
            let stated = || line_in(&answers.of(parser).first_error()?.message);
            let lines = 1..=case.source.text.split(|&byte| byte == b'\n').count();
            if let Some(line) = finding.error_line.or_else(stated).filter(|it| lines.contains(it)) {
                let key = (case.origin.clone(), roster.name(parser).to_owned(), symptom.kind);
                self.0.insert(key, first_line + line - 1);
            }
        }
    }

    pub(super) fn of(&self, finding: &Finding) -> Option<usize> {
        self.0
            .get(&(finding.origin.clone()?, finding.parsers.first()?.clone(), finding.kind))
            .copied()
    }
}

/// A program's message may name a line, as in `case.c:3:1` or `at line 3`.
fn line_in(message: &str) -> Option<usize> {
    static LINE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"(?:\bcase(?:\.\w+)?[:(]|\b(?i:line) )(\d+)").expect("the pattern is sound")
    });
    LINE.captures(message)?[1].parse().ok()
}
