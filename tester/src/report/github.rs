//! The report as GitHub Actions annotations.

use std::io::{self, Write};

use user_text::printable;

use super::Report;
use super::human::{describe, summary};
use crate::findings::Finding;
use crate::words::{one_line, plural};

/// GitHub keeps so many errors of one step, and as many warnings, and drops the rest in silence.
const MOST_OF_A_LEVEL: usize = 10;

struct Annotation {
    properties: String,
    message: String,
    /// What is said of it if there is no room.
    gist: String,
}

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    // The run's own errors come first: they say whether the findings are complete.
    let findings =
        |are_known| report.findings.iter().filter(move |it| it.known == are_known).map(of_finding);
    let errors: Vec<_> = report.errors.iter().map(|it| of_run(it)).chain(findings(false)).collect();
    let warnings: Vec<_> =
        report.warnings.iter().map(|it| of_run(it)).chain(findings(true)).collect();
    let has_failed = report.cut_short || report.fails_unexamined();
    let (errors, more_errors) =
        errors.split_at(errors.len().min(MOST_OF_A_LEVEL - usize::from(has_failed)));
    let (warnings, more_warnings) = warnings.split_at(warnings.len().min(MOST_OF_A_LEVEL));

    let mut text = summary(report, false);
    for (left_out, noun) in [(more_errors, "more error"), (more_warnings, "more warning")] {
        if !left_out.is_empty() {
            text += &format!(
                "left out, since GitHub shows only ten: {}\n",
                plural(left_out.len(), noun)
            );
            text.extend(left_out.iter().map(|it| format!("  {}\n", one_line(&it.gist))));
        }
    }
    let summary = [of_run(&text)];
    let (first, last) = summary.split_at(usize::from(has_failed));
    for (level, annotations) in
        [("error", first), ("error", errors), ("warning", warnings), ("notice", last)]
    {
        for Annotation { properties, message, .. } in annotations {
            writeln!(out, "::{level} {properties}::{}", data(message))?;
        }
    }
    Ok(())
}

fn of_run(message: &str) -> Annotation {
    Annotation {
        properties: "title=difftest".into(),
        message: message.into(),
        gist: message.into(),
    }
}

fn of_finding(finding: &Finding) -> Annotation {
    let line = finding.file_error_line.or(finding.line).unwrap_or(1);
    let place = finding.file.as_ref().map(|file| format!("file={},line={line},", property(file)));
    let title = format!("{} in {}", finding.kind, finding.name);
    let cause = finding.construct.as_ref().map(|cause| format!(": {cause}"));
    Annotation {
        properties: format!("{}title={}", place.unwrap_or_default(), property(&title)),
        message: describe(finding, false),
        gist: format!("{title}: {}{}", finding.summary, cause.unwrap_or_default()),
    }
}

/// On one line, source text cannot start a workflow command of its own.
fn data(text: &str) -> String {
    printable(text.trim_end()).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
