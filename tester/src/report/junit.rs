//! The report as JUnit XML: one test case for the run, and one for each finding and error.

use std::collections::BTreeMap;
use std::io::{self, Write};

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use user_text::printable;

use super::Report;
use super::human::{describe, summary, verdict};
use crate::findings::Finding;
use crate::words::shown;

struct TestCase {
    name: String,
    /// The element that says how it went.
    outcome: &'static str,
    message: String,
    text: String,
}

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let outcome = match (report.cut_short, report.fails_unexamined()) {
        (true, _) => "error",
        (_, true) => "failure",
        _ => "system-out",
    };
    let message = if outcome == "system-out" { String::new() } else { verdict(report) };
    let run = TestCase { name: "run".into(), outcome, message, text: summary(report, false) };
    let findings =
        report.findings.iter().zip(names(&report.findings)).map(|(finding, name)| TestCase {
            name,
            outcome: if finding.known { "skipped" } else { "failure" },
            message: finding.summary.clone(),
            text: describe(finding, false),
        });
    let problems = report.errors.iter().map(|problem| TestCase {
        name: problem.clone(),
        outcome: "error",
        message: problem.clone(),
        text: problem.clone(),
    });
    let cases: Vec<TestCase> = std::iter::once(run).chain(findings).chain(problems).collect();
    let count = |outcome| cases.iter().filter(|case| case.outcome == outcome).count().to_string();
    let totals = [
        ("name", "difftest".to_owned()),
        ("tests", cases.len().to_string()),
        ("failures", count("failure")),
        ("errors", count("error")),
    ];
    let attributes = || totals.iter().map(|(name, total)| (*name, total.as_str()));

    let mut xml = Writer::new_with_indent(&mut *out, b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    xml.create_element("testsuites").with_attributes(attributes()).write_inner_content(|xml| {
        // Jenkins's schema allows `skipped` only here.
        let suite = xml
            .create_element("testsuite")
            .with_attributes(attributes())
            .with_attribute(("skipped", count("skipped").as_str()));
        suite
            .write_inner_content(|xml| cases.iter().try_for_each(|case| write_case(xml, case)))
            .map(drop)
    })?;
    writeln!(out)
}

/// A test's history is kept by its name, so that says what is wrong, and not which case showed it.
fn names(findings: &[Finding]) -> Vec<String> {
    let mut counts = BTreeMap::<String, usize>::new();
    let name = |finding: &Finding| {
        // How many forms were seen changes with the seed.
        let cause = finding
            .construct
            .as_deref()
            .map(|cause| cause.split(", in the ").next().unwrap_or(cause));
        let cause = if finding.repetitions.is_empty() {
            cause
        } else {
            finding.triggers.first().map(String::as_str)
        };
        let what = match (cause, &finding.file) {
            (Some(cause), _) => cause.to_owned(),
            (None, Some(_)) => finding.name.clone(),
            (None, None) => shown(finding.symptom.as_ref().unwrap_or(&finding.source).as_bytes()),
        };
        let parts = [finding.kind.to_string(), finding.parsers.join(", "), what];
        let name = parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": ");
        match counts.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1) {
            1 => name,
            count => format!("{name} ({count})"),
        }
    };
    findings.iter().map(name).collect()
}

fn write_case(xml: &mut Writer<impl Write>, case: &TestCase) -> io::Result<()> {
    let (name, message) = (allowed_in_xml(&case.name), allowed_in_xml(&case.message));
    let element = xml
        .create_element("testcase")
        .with_attributes([("classname", "difftest"), ("name", &name)]);
    element.write_inner_content(|xml| {
        let attribute = Some(("message", message.as_str())).filter(|_| !message.is_empty());
        let outcome = xml.create_element(case.outcome).with_attributes(attribute);
        outcome.write_text_content(BytesText::new(&allowed_in_xml(&case.text))).map(drop)
    })?;
    Ok(())
}

/// XML cannot hold control characters or these two non-characters, not even as references.
fn allowed_in_xml(text: &str) -> String {
    printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
