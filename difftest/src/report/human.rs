//! The report for people. The other forms quote it.

use std::fmt::Write as _;
use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use carbon_grammar::Tally;
use similar::ChangeTag;

use super::{Entry, Report};
use crate::console::{one_line, plural};
use crate::findings::Finding;
use crate::shape::{lines, shown};

const SHOWN_SOURCE_LINES: usize = 20;

const BAD: Style = AnsiColor::Red.on_default().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const KNOWN: Style = AnsiColor::Yellow.on_default().bold();

fn paint(text: &str, style: Style, colour: bool) -> String {
    if colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
}

pub(super) fn write(report: &Report, colour: bool, out: &mut impl Write) -> io::Result<()> {
    for entry in &report.entries {
        writeln!(out, "{}", describe_entry(entry, colour))?;
    }
    out.write_all(summary(report, colour).as_bytes())
}

pub(super) fn describe_entry(entry: &Entry, colour: bool) -> String {
    let mut text = describe(&entry.finding, colour);
    _ = writeln!(text, "  reproduce: {}", one_line(&entry.reproduce));
    if let Some(path) = &entry.saved {
        _ = writeln!(text, "  saved as: {}", one_line(path.display().to_string()));
    }
    text
}

pub(crate) fn describe(finding: &Finding, colour: bool) -> String {
    let (label, style) = if finding.is_known { ("known", KNOWN) } else { ("finding", BAD) };
    let mut text = paint(&format!("{label}[{}]", finding.kind), style, colour);
    _ = writeln!(text, ": {}", one_line(&finding.evidence.summary));
    let others = match finding.count - 1 {
        0 => String::new(),
        others => format!(" and {}", plural(others, "more case")),
    };
    _ = writeln!(text, "  in {}{others}", one_line(finding.origin.name()));

    // Expected dumps are not what the reader came for.
    let mut source = lines(&finding.source)
        .filter(|line| !line.starts_with(b"// CHECK:"))
        .skip_while(|line| line.is_empty());
    for line in source.by_ref().take(SHOWN_SOURCE_LINES) {
        _ = writeln!(text, "{}", format!("  | {}", shown(line)).trim_end());
    }
    if source.next().is_some() {
        text.push_str("  | ...\n");
    }
    for remark in &finding.evidence.remarks {
        _ = writeln!(text, "  {remark}");
    }
    for line in &finding.evidence.diff {
        let style = match line.change {
            ChangeTag::Equal => Style::new(),
            ChangeTag::Delete => AnsiColor::Red.on_default(),
            ChangeTag::Insert => AnsiColor::Green.on_default(),
        };
        _ = writeln!(text, "  {}", paint(&format!("{} {}", line.change, line.text), style, colour));
    }
    text
}

pub(super) fn summary(report: &Report, colour: bool) -> String {
    let counts = report.counts;
    let mut text = format!(
        "{} ({} from files, {} generated with seed {}), {} valid, through {}\n",
        plural(counts.cases, "case"),
        counts.cases - counts.generated,
        counts.generated,
        report.seed,
        counts.valid,
        one_line(report.parsers.join(", ")),
    );
    _ = writeln!(
        text,
        "compared {} and {}",
        plural(counts.dumps, "expected dump"),
        plural(counts.edits, "incremental edit")
    );
    if counts.generated > 0 {
        let share = |tally: Tally, noun| match tally.covered == tally.total {
            true => format!("all {} {noun}", tally.total),
            false => format!("{} of {} {noun}", tally.covered, tally.total),
        };
        _ = writeln!(
            text,
            "generated cases cover {}, {} and {}",
            share(report.coverage.node_kinds(), "node kinds"),
            share(report.coverage.productions(), "productions"),
            share(report.coverage.pairings(), "parent-child pairs"),
        );
    }
    let (new, known) = (report.new_findings(), report.entries.len() - report.new_findings());
    let mut verdict = match (new, known) {
        (0, 0) => "no findings".to_owned(),
        (_, 0) => plural(new, "finding"),
        _ => format!("{}, {known} known", plural(new, "new finding")),
    };
    if !report.problems.is_empty() {
        _ = write!(verdict, ", but {}", plural(report.problems.len(), "error"));
    }
    if report.was_interrupted {
        verdict += " (interrupted)";
    }
    let style = if new == 0 && report.problems.is_empty() { GOOD } else { BAD };
    text + &paint(&verdict, style, colour) + "\n"
}
