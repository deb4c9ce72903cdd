//! The report as GitHub Actions annotations.

use std::io::{self, Write};

use user_text::printable;

use super::Report;
use super::human::{describe, summary};

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    for finding in &report.findings {
        let level = if finding.known { "warning" } else { "error" };
        let place = finding
            .file
            .as_ref()
            .map(|file| format!("file={},line={},", property(file), finding.line.unwrap_or(1)));
        let title = property(&format!("{} in {}", finding.kind, finding.name));
        writeln!(
            out,
            "::{level} {}title={title}::{}",
            place.unwrap_or_default(),
            data(&describe(finding, false))
        )?;
    }
    for (level, lines) in [("warning", &report.warnings), ("error", &report.errors)] {
        lines
            .iter()
            .try_for_each(|line| writeln!(out, "::{level} title=difftest::{}", data(line)))?;
    }
    let level = if report.cut_short || report.fails_unexamined() { "error" } else { "notice" };
    writeln!(out, "::{level} title=difftest::{}", data(&summary(report, false)))
}

/// On one line, source text cannot start a workflow command of its own.
fn data(text: &str) -> String {
    printable(text.trim_end()).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
