//! The figures as tables, for the terminal and for the page.

use std::fmt::Write;

use super::timing::LEXER;
use super::{Comparison, Series};
use crate::console::one_line;

pub(super) struct Table {
    pub(super) title: &'static str,
    pub(super) explanation: String,
    /// The first row is the header, and each row's first cell its name.
    pub(super) rows: Vec<Vec<String>>,
}

fn row(name: &str, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    [name.to_owned()].into_iter().chain(cells).collect()
}

pub(super) fn size_label(bytes: usize) -> String {
    if bytes < 1 << 20 { format!("{} KiB", bytes >> 10) } else { format!("{} MiB", bytes >> 20) }
}

/// A row for each stage and a column for each input, in nanoseconds a token.
fn by_input<Input>(all: &[Series<Input>], label: impl Fn(&Input) -> String) -> Vec<Vec<String>> {
    let stage = |index: usize| {
        let cell = |series: &Series<Input>| {
            format!("{:.1}", series.nanoseconds_per_token(series.timings[index].median_seconds))
        };
        row(&all[0].timings[index].stage, all.iter().map(cell))
    };
    let header = row("ns/token", all.iter().map(|series| label(&series.input)));
    [header].into_iter().chain((0..all[0].timings.len()).map(stage)).collect()
}

impl Comparison {
    pub(super) fn headline(&self) -> Table {
        let joined = &self.throughput[0];
        let header =
            ["MB/s with lexer", "ns/token alone", "spread", "allocations", "peak heap / input"];
        let stages = joined.timings.iter().map(|timing| {
            let unknown = || "-".to_owned();
            let cells = [
                format!("{:.0}", joined.megabytes_per_second_with_lexer(timing)),
                format!("{:.1}", joined.nanoseconds_per_token(timing.median_seconds)),
                format!("{:.0}%", 100.0 * timing.spread()),
                timing.allocations.map_or_else(unknown, |count| count.to_string()),
                timing.peak_bytes.map_or_else(unknown, |peak| {
                    format!("{:.1}", peak as f64 / joined.bytes as f64)
                }),
            ];
            row(&timing.stage, cells)
        });
        Table {
            title: "Throughput",
            explanation: format!(
                "The top-level declarations joined into one source of {} and {} tokens. Medians of {} interleaved runs; \
                 the spread is the interquartile range. Only the first column adds the {LEXER} to a parser.",
                size_label(joined.bytes),
                joined.tokens,
                self.setup.runs,
            ),
            rows: [row("", header.map(String::from))].into_iter().chain(stages).collect(),
        }
    }

    pub(super) fn kinds(&self) -> Table {
        Table {
            title: "By kind of input",
            explanation: "Broken code has one token changed in each declaration. Files are parsed one by one, so each \
                          parser's cost of starting counts."
                .into(),
            rows: by_input(&self.throughput, |kind| (*kind).to_owned()),
        }
    }

    pub(super) fn sizes(&self) -> Table {
        let explanation = "Equal figures along a row mean linear time.".into();
        Table {
            title: "Growth with size",
            explanation,
            rows: by_input(&self.by_size, |&bytes| size_label(bytes)),
        }
    }

    pub(super) fn depths(&self) -> Table {
        let explanation = "Calls nested this deep, repeated to the same size.".into();
        Table {
            title: "Growth with nesting",
            explanation,
            rows: by_input(&self.by_depth, usize::to_string),
        }
    }

    pub(super) fn recoveries(&self) -> Table {
        let header = ["errors per fault", "tokens from edit", "at or next to edit", "tree kept"];
        let parsers = self.recovery.iter().map(|recovery| {
            let means = [recovery.errors_per_fault, recovery.mean_distance]
                .map(|mean| format!("{mean:.2}"));
            let shares = [recovery.share_adjacent, recovery.share_kept]
                .map(|share| format!("{:.1}%", 100.0 * share));
            row(&recovery.parser, means.into_iter().chain(shares))
        });
        Table {
            title: "Error recovery",
            explanation: format!(
                "Means over {} invalid sources, each made by deleting, replacing or inserting one token. The distances are \
                 those of the first error.",
                self.recovery.first().map_or(0, |recovery| recovery.mutants)
            ),
            rows: [row("", header.map(String::from))].into_iter().chain(parsers).collect(),
        }
    }

    /// What was measured, and on what.
    pub(super) fn setup_lines(&self) -> [String; 2] {
        let setup = &self.setup;
        let origin = if setup.paths.is_empty() {
            "the generator".to_owned()
        } else {
            setup.paths.join(", ")
        };
        [
            one_line(format!("{} valid sources from {origin}; seed {}", setup.sources, setup.seed)),
            one_line(format!("{}; {} build; {}", setup.versions, setup.profile, setup.hardware)),
        ]
    }

    pub(crate) fn to_text(&self) -> String {
        let mut out = self.setup_lines().join("\n") + "\n";
        for Table { title, rows, .. } in
            [self.headline(), self.kinds(), self.sizes(), self.depths(), self.recoveries()]
        {
            let width = |column: usize| {
                rows.iter().map(|row| row[column].chars().count()).max().unwrap_or_default()
            };
            _ = writeln!(out, "\n{title}");
            for row in &rows {
                _ = write!(out, "  {:<1$}", one_line(&row[0]), width(0));
                (1..row.len())
                    .for_each(|column| _ = write!(out, "  {:>1$}", row[column], width(column)));
                out.push('\n');
            }
        }
        out
    }
}
