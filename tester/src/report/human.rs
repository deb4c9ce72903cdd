//! The report for people. The other forms quote it.

use std::fmt::Write as _;
use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

use super::Report;
use super::excerpt::excerpt;
use crate::findings::Finding;
use crate::status::Status;
use crate::words::{join, one_line, plural, shown, visible};

/// Of a finding's other forms, so many are shown.
const SHOWN_EXAMPLES: usize = 4;

const BAD: Style = AnsiColor::Red.on_default().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const KNOWN: Style = AnsiColor::Yellow.on_default().bold();

fn paint(text: &str, style: Style, colour: bool) -> String {
    if colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
}

/// How the report for people is printed.
#[derive(Clone, Copy)]
pub struct Presentation {
    /// Whether it has colour.
    pub colour: bool,
    /// Whether it has every finding, however many there are.
    pub is_complete: bool,
}

pub(super) fn write(
    report: &Report,
    presentation: Presentation,
    out: &mut impl Write,
) -> io::Result<()> {
    let Presentation { colour, is_complete } = presentation;
    let digest = report.digest();
    if digest.is_some() {
        out.write_all(report.overview().as_bytes())?;
    }
    let all = || [&report.undescribed, &report.findings].map(|all| all.iter().collect());
    let [undescribed, findings] = digest.filter(|_| !is_complete).unwrap_or_else(all);
    let left_out =
        report.undescribed.len() + report.findings.len() - undescribed.len() - findings.len();
    for finding in undescribed {
        writeln!(out, "{}", describe_as("undescribed", KNOWN, finding, colour))?;
    }
    for finding in findings {
        write!(out, "{}", describe(finding, colour))?;
        if let lost @ 2.. = report.rules_lost_to(finding) {
            writeln!(out, "  because of it, {lost} rules were never accepted")?;
        }
        writeln!(out)?;
    }
    if left_out > 0 {
        let count = plural(left_out, "more finding");
        writeln!(out, "not shown: {count}; see `--all` or `--format html`")?;
    }
    out.write_all(summary(report, colour).as_bytes())
}

/// A finding as people read it.
pub fn describe(finding: &Finding, colour: bool) -> String {
    let (label, style) = if finding.known { ("known", KNOWN) } else { ("finding", BAD) };
    describe_as(label, style, finding, colour)
}

/// All of a finding's text may come from a file, so none of it is trusted.
fn describe_as(label: &str, style: Style, finding: &Finding, colour: bool) -> String {
    let mut text = paint(&format!("{label}[{}]", finding.kind), style, colour);
    _ = writeln!(text, ": {}", one_line(&finding.summary));
    let mut add =
        |line: &str, style| _ = writeln!(text, "  {}", paint(&one_line(line), style, colour));
    let plain = Style::new();
    let edition =
        finding.edition.as_ref().map(|edition| format!(" ({edition} edition)")).unwrap_or_default();
    let others = match finding.count {
        0 | 1 => String::new(),
        count => format!(" and {}", plural(count - 1, "more case")),
    };
    add(&format!("in {}{edition}{others}", finding.name), plain);
    for request in &finding.preceded_by {
        add(
            &format!("after a request for `{}`", shown(visible(request.as_bytes()).as_bytes())),
            plain,
        );
    }
    excerpt(finding).iter().chain(&finding.remarks).for_each(|line| add(line, plain));
    for line in &finding.diff {
        let style = match line.bytes().next() {
            Some(b'-') => AnsiColor::Red.on_default(),
            Some(b'+') => AnsiColor::Green.on_default(),
            _ => plain,
        };
        add(line, style);
    }
    let is_named = |production: &&String| {
        finding.construct.as_ref().is_some_and(|it| it.contains(*production))
    };
    let production = match (&finding.production, &finding.location) {
        (Some(production), Some(location)) => Some(format!("{production} ({location})")),
        (production, _) => production.as_ref().filter(|it| !is_named(it)).cloned(),
    };
    let others = finding.examples.iter().skip(1).filter(|_| finding.repetitions.is_empty());
    let others: Vec<_> = others
        .take(SHOWN_EXAMPLES)
        .map(|it| format!("`{}`", shown(visible(it.as_bytes()).as_bytes())))
        .collect();
    let others = Some(others.join("  ")).filter(|it| !it.is_empty());
    for (label, value) in [
        ("cause", finding.construct.as_ref()),
        ("also", others.as_ref()),
        ("production", production.as_ref()),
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
    let probes = Some(counts.probes)
        .filter(|&count| count > 0)
        .map(|count| format!(", and {}", plural(count, "probe")));
    lines.push(format!(
        "{} ({} from files, {} generated with seed {}), {} valid{}, through {}",
        plural(counts.cases, "case"),
        counts.cases.saturating_sub(counts.generated),
        counts.generated,
        report.seed,
        counts.valid,
        probes.unwrap_or_default(),
        if report.parsers.is_empty() {
            "the grammar alone".into()
        } else {
            report.parsers.join(", ")
        },
    ));
    lines.extend(comparisons(report));
    if counts.dumps + counts.edits > 0 {
        let (dumps, edits) =
            (plural(counts.dumps, "expected dump"), plural(counts.edits, "incremental edit"));
        lines.push(format!("compared {dumps} and {edits}"));
    }
    if counts.generated > 0 {
        let editions = match report.editions.as_slice() {
            [] => String::new(),
            [edition] => format!(" of the {edition} edition"),
            editions => format!(" of the {} editions", editions.join(" and ")),
        };
        lines.extend(
            super::coverage::words(&report.coverage)
                .map(|words| format!("generated cases cover {words}{editions}")),
        );
    }
    lines.extend(report.largest.words());
    if !report.undescribed.is_empty() {
        let count = plural(report.undescribed.len(), "way");
        lines.push(format!(
            "the original differs from the grammar in {count}, listed as undescribed"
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

/// One line for all parsers of which the same was compared.
fn comparisons(report: &Report) -> Vec<String> {
    let mut groups: Vec<(Vec<&str>, String)> = Vec::new();
    for parser in &report.parsers {
        let Some(words) = report.compared.get(parser).map(|compared| compared.words()) else {
            continue;
        };
        match groups.iter_mut().find(|(_, other)| *other == words) {
            Some((parsers, _)) => parsers.push(parser),
            None => groups.push((vec![parser], words)),
        }
    }
    groups.iter().map(|(parsers, words)| format!("{}: {words}", join(parsers))).collect()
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
