//! The report as one JSON object. It has no times, so equal runs give equal reports.

use std::io::{self, Write};

use carbon_grammar::Tally;
use serde_json::{Value, json};

use super::{Entry, FORMAT_VERSION, Report};
use crate::findings::Origin;

/// Thousands of pairs are missing from a short run; the first few are enough to act on.
const LISTED_MISSING: usize = 50;

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let tally = |tally: Tally| {
        let missing = &tally.missing[..tally.missing.len().min(LISTED_MISSING)];
        json!({"covered": tally.covered, "total": tally.total, "missing": missing})
    };
    let counts = report.counts;
    let value = json!({
        "format_version": FORMAT_VERSION,
        "parsers": report.parsers,
        "seed": report.seed,
        "cases": counts.cases,
        "generated": counts.generated,
        "generated_tokens": counts.generated_tokens,
        "valid": counts.valid,
        "dumps": counts.dumps,
        "edits": counts.edits,
        "coverage": {
            "node_kinds": tally(report.coverage.node_kinds()),
            "productions": tally(report.coverage.productions()),
            "pairs": tally(report.coverage.pairings()),
        },
        "findings": report.entries.iter().map(finding).collect::<Vec<_>>(),
        "errors": report.problems,
        "interrupted": report.was_interrupted,
    });
    writeln!(out, "{value:#}")
}

fn finding(entry: &Entry) -> Value {
    let Entry { finding, reproduce, saved } = entry;
    let place = match &finding.origin {
        Origin::Corpus { path, line, .. } => Some((path.to_string_lossy(), line)),
        Origin::Generated(_) => None,
    };
    let (file, line) = place.unzip();
    let diff = finding.evidence.diff.iter().map(|line| format!("{} {}", line.change, line.text));
    json!({
        "name": finding.origin.name(),
        "file": file,
        "line": line,
        "kind": finding.kind,
        "variety": finding.variety,
        "symptom": finding.evidence.symptom,
        "parsers": finding.parsers,
        "source": String::from_utf8_lossy(&finding.source),
        "count": finding.count,
        "summary": finding.evidence.summary,
        "remarks": finding.evidence.remarks,
        "diff": diff.collect::<Vec<_>>(),
        "reproduce": reproduce,
        "saved": saved.as_ref().map(|path| path.to_string_lossy()),
        "known": finding.is_known,
    })
}
