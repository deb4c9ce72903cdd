//! `difftest merge`

use std::path::{Path, PathBuf};

use anyhow::Result;
use carbon_language::coverable_names;
use clap::Args;
use difftest_core::report::{Presentation, Report, ReportFormat};

use super::options::report_format_parser;
use crate::console::{Console, stdout_has_colour};
use crate::corpus::read_input;

#[derive(Args)]
pub(super) struct MergeArgs {
    /// Reports from `--format json`
    #[arg(required = true, value_name = "REPORT")]
    reports: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_parser = report_format_parser(), default_value = "human")]
    format: ReportFormat,
    /// Print every finding, however many one parser has
    #[arg(long)]
    all: bool,
}

pub(super) fn load_report(path: &Path) -> Result<Report> {
    Report::read(&read_input(path)?, &path.display().to_string())
}

pub(super) fn run(args: &MergeArgs, console: &mut Console) -> Result<()> {
    let (mut reports, mut unread) = (Vec::new(), Vec::new());
    for path in &args.reports {
        match load_report(path) {
            Ok(report) => reports.push(report),
            Err(error) => unread.push(format!("{error:#}")),
        }
    }
    let has_report = !reports.is_empty();
    let mut whole = Report::merge(reports, &coverable_names);
    whole.errors.extend(unread);
    whole.warnings.iter().for_each(|warning| console.warn(warning));
    whole.errors.iter().for_each(|error| console.trouble(error));
    console.raise(whole.status());
    if has_report || args.format != ReportFormat::Human {
        let presentation = Presentation { colour: stdout_has_colour(), is_complete: args.all };
        whole.write(args.format, presentation, &mut console.out)?;
    }
    Ok(())
}
