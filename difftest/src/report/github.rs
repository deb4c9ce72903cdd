//! The report as GitHub Actions annotations.

use std::io::{self, Write};

use carbon_syntax::printable;

use super::Report;
use super::human::{describe_entry, summary};
use crate::findings::Origin;

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    for entry in &report.entries {
        let finding = &entry.finding;
        let level = if finding.is_known { "warning" } else { "error" };
        let place = match &finding.origin {
            Origin::Corpus { path, line, .. } => {
                format!("file={},line={line},", property(&path.to_string_lossy()))
            }
            Origin::Generated(_) => String::new(),
        };
        let title = property(&format!("{} in {}", finding.kind, finding.origin.name()));
        writeln!(out, "::{level} {place}title={title}::{}", data(&describe_entry(entry, false)))?;
    }
    for problem in &report.problems {
        writeln!(out, "::error title=difftest::{}", data(problem))?;
    }
    writeln!(out, "::notice title=difftest::{}", data(&summary(report, false)))
}

/// On one line, source text cannot start a workflow command of its own.
fn data(text: &str) -> String {
    printable(text.trim_end()).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
