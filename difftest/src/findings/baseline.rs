//! Known findings, read from an earlier JSON report.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::Finding;
use super::cause::Cause;
use crate::corpus::read_input;
use crate::judge::Kind;
use crate::report::FORMAT_VERSION;

#[derive(Default, Deserialize)]
pub(crate) struct Baseline {
    #[serde(default)]
    format_version: u32,
    findings: Vec<Known>,
}

#[derive(Deserialize)]
struct Known {
    name: String,
    kind: Kind,
    parsers: Vec<String>,
    source: String,
    variety: Option<String>,
    symptom: Option<String>,
}

impl Baseline {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let text = read_input(path)?;
        let context =
            || format!("{} is not a report from `difftest --format json`", path.display());
        // Windows PowerShell redirects output as UTF-16, and some editors add a byte order mark.
        ensure!(
            !text.starts_with(b"\xFF\xFE") && !text.starts_with(b"\xFE\xFF"),
            "{} is UTF-16; save it as UTF-8",
            path.display()
        );
        let text = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&text);
        let baseline: Self = serde_json::from_slice(text).with_context(context)?;
        ensure!(
            baseline.format_version <= FORMAT_VERSION,
            "{} was written by a newer difftest",
            path.display()
        );
        Ok(baseline)
    }

    pub(crate) fn knows(&self, finding: &Finding) -> bool {
        let cause = finding.cause();
        self.findings.iter().any(|known| {
            (known.kind, &known.parsers) == (finding.kind, &finding.parsers)
                && known
                    .variety
                    .as_ref()
                    .is_none_or(|variety| without_line(variety) == without_line(&finding.variety))
                && Cause::new(
                    known.kind,
                    &known.name,
                    known.source.as_bytes(),
                    known.symptom.clone(),
                )
                .explains(&cause)
        })
    }
}

/// A known panic stays known when an edit moves it to another line of its file.
fn without_line(variety: &str) -> &str {
    variety.rsplit_once(".rs:").map_or(variety, |(file, _)| file)
}
