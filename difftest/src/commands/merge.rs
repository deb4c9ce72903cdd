//! `difftest merge`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use crate::console::Console;
use crate::report::{Report, ReportFormat};

#[derive(Args)]
pub(super) struct MergeArgs {
    /// Reports from `--format json`
    #[arg(required = true, value_name = "REPORT")]
    reports: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    format: ReportFormat,
}

pub(super) fn run(args: &MergeArgs, console: &mut Console) -> Result<()> {
    let (mut reports, mut unread) = (Vec::new(), Vec::new());
    for path in &args.reports {
        match Report::load(path) {
            Ok(report) => reports.push(report),
            Err(error) => unread.push(format!("{error:#}")),
        }
    }
    let has_report = !reports.is_empty();
    let mut whole = Report::merge(reports);
    whole.errors.extend(unread);
    whole.warnings.iter().for_each(|warning| console.warn(warning));
    whole.errors.iter().for_each(|error| console.trouble(error));
    console.raise(whole.status());
    if has_report || args.format != ReportFormat::Human {
        whole.write(args.format, &mut console.out)?;
    }
    Ok(())
}
