//! Options that several commands share.

use clap::ValueEnum;

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum ExportFormat {
    Bison,
    Lalrpop,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum GraphFormat {
    Mermaid,
    Dot,
}
