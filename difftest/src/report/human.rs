//! The report for people. The other forms quote it.

use std::fmt::Write as _;
use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use carbon_syntax::Edition;

use super::Report;
use super::coverage::Share;
use super::excerpt::excerpt;
use crate::console::{Status, one_line, plural};
use crate::findings::Finding;
use crate::shape::shown;

const BAD: Style = AnsiColor::Red.on_default().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const KNOWN: Style = AnsiColor::Yellow.on_default().bold();

fn paint(text: &str, style: Style, colour: bool) -> String {
    if colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
}

pub(super) fn write(report: &Report, colour: bool, out: &mut impl Write) -> io::Result<()> {
    for finding in &report.findings {
        writeln!(out, "{}", describe(finding, colour))?;
    }
    out.write_all(summary(report, colour).as_bytes())
}

/// All of a finding's text may come from a file, so none of it is trusted.
pub(crate) fn describe(finding: &Finding, colour: bool) -> String {
    let (label, style) = if finding.known { ("known", KNOWN) } else { ("finding", BAD) };
    let mut text = paint(&format!("{label}[{}]", finding.kind), style, colour);
    _ = writeln!(text, ": {}", one_line(&finding.summary));
    let mut add =
        |line: &str, style| _ = writeln!(text, "  {}", paint(&one_line(line), style, colour));
    let plain = Style::new();
    let edition = Some(finding.edition()).filter(|&edition| edition != Edition::default());
    let edition = edition.map(|edition| format!(" ({edition} edition)")).unwrap_or_default();
    let others = match finding.count {
        0 | 1 => String::new(),
        count => format!(" and {}", plural(count - 1, "more case")),
    };
    add(&format!("in {}{edition}{others}", finding.name), plain);
    excerpt(finding).iter().chain(&finding.remarks).for_each(|line| add(line, plain));
    for line in &finding.diff {
        let style = match line.bytes().next() {
            Some(b'-') => AnsiColor::Red.on_default(),
            Some(b'+') => AnsiColor::Green.on_default(),
            _ => plain,
        };
        add(line, style);
    }
    for (label, value) in [
        ("cause", finding.construct.as_ref()),
        ("production", finding.production.as_ref()),
        ("reproduce", Some(&finding.reproduce).filter(|command| !command.is_empty())),
        ("saved as", finding.saved.as_ref()),
    ] {
        value.into_iter().for_each(|value| add(&format!("{label}: {value}"), plain));
    }
    text
}

pub(super) fn summary(report: &Report, colour: bool) -> String {
    let counts = report.counts;
    let mut lines = Vec::new();
    for known in &report.fixed {
        let what = known.construct.clone().unwrap_or_else(|| known.name.clone());
        lines.push(format!(
            "no longer occurs: {} of {}, {what}: `{}`",
            known.kind,
            known.parsers.join(", "),
            shown(known.bytes().trim_ascii())
        ));
    }
    lines.push(format!(
        "{} ({} from files, {} generated with seed {}), {} valid, through {}",
        plural(counts.cases, "case"),
        counts.cases.saturating_sub(counts.generated),
        counts.generated,
        report.seed,
        counts.valid,
        report.parsers.join(", "),
    ));
    lines.push(format!(
        "compared {} and {}",
        plural(counts.dumps, "expected dump"),
        plural(counts.edits, "incremental edit")
    ));
    if counts.generated > 0 {
        let share = |share: &Share, noun| match share.covered == share.total {
            true => format!("all {} {noun}", share.total),
            false => format!("{} of {} {noun}", share.covered, share.total),
        };
        let editions = match report.editions.as_slice() {
            [] => String::new(),
            [edition] => format!(" of the {edition} edition"),
            editions => format!(" of the {} editions", editions.join(" and ")),
        };
        lines.push(format!(
            "generated cases cover {}, {} and {}{editions}",
            share(&report.coverage.node_kinds, "node kinds"),
            share(&report.coverage.productions, "productions"),
            share(&report.coverage.pairs, "parent-child pairs"),
        ));
    }
    lines.extend(report.notes.iter().map(|note| format!("note: {note}")));
    lines.extend(report.resume.iter().map(|command| format!("to go on from here: {command}")));
    let text: String = lines.iter().map(|line| one_line(line) + "\n").collect();
    text + &paint(
        &verdict(report),
        if report.status() == Status::Fine { GOOD } else { BAD },
        colour,
    ) + "\n"
}

pub(super) fn verdict(report: &Report) -> String {
    let (new, known) = (report.new_findings(), report.findings.len() - report.new_findings());
    let mut verdict = match (new, known) {
        (0, 0) => "no findings".to_owned(),
        (_, 0) => plural(new, "finding"),
        _ => format!("{}, {known} known", plural(new, "new finding")),
    };
    if report.unexamined > 0 {
        _ = write!(verdict, ", and {} not examined", plural(report.unexamined, "failing case"));
    }
    if !report.errors.is_empty() {
        _ = write!(verdict, ", but {}", plural(report.errors.len(), "error"));
    }
    if report.interrupted {
        verdict += " (interrupted)";
    }
    verdict
}
