//! The figures as tables, for the terminal and for pages.

use std::fmt::Write;

use super::Comparison;
use super::estimate::Estimate;
use super::recovery::Recovery;
use super::series::{Series, Stage, stages_of};
use super::workload::{Extent, WINDOW};
use crate::console::one_line;

/// A figure that was not measured.
const UNKNOWN: &str = "-";

pub(super) struct Table {
    /// What a Markdown page calls it.
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) explanation: String,
    /// The first row is the header, and each row's first cell its name.
    pub(super) rows: Vec<Vec<String>>,
}

fn row(name: &str, cells: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    [one_line(name)].into_iter().chain(cells.into_iter().map(|cell| cell.to_string())).collect()
}

fn or_unknown(figure: Option<impl ToString>) -> String {
    figure.map_or(UNKNOWN.to_owned(), |figure| figure.to_string())
}

fn percent(share: Estimate) -> Estimate {
    share.map(|share| 100.0 * share.min(1.0))
}

pub(super) fn size_label(bytes: usize) -> String {
    if bytes < 1 << 20 { format!("{} KiB", bytes >> 10) } else { format!("{} MiB", bytes >> 20) }
}

impl Table {
    fn new(
        (name, title): (&'static str, &'static str),
        explanation: impl Into<String>,
        header: Vec<String>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let rows = [header].into_iter().chain(rows).collect();
        Self { name, title, explanation: explanation.into(), rows }
    }

    /// A row for each stage and a column for each input, in nanoseconds a token.
    fn by_input<Input>(
        names: (&'static str, &'static str),
        explanation: &str,
        all: &[Series<Input>],
        label: impl Fn(&Input) -> String,
    ) -> Self {
        let times = |stage: &Stage| {
            let time =
                |series: &Series<_>| Some(series.nanoseconds_per_token(series.timing(stage)?));
            row(&stage.label(), all.iter().map(time).map(or_unknown))
        };
        let header = row("ns/token", all.iter().map(|series| label(&series.input)));
        Self::new(names, explanation, header, stages_of(all).into_iter().map(times))
    }

    pub(super) fn of_inputs<'a>(inputs: impl Iterator<Item = (&'a str, Extent)>) -> Self {
        let explanation = format!(
            "The sources come first, and then remixes of them. Distinct is the share of the runs of \
             {WINDOW} tokens whose kinds are those of no earlier run."
        );
        let rows = inputs.map(|(name, Extent { bytes, tokens, distinct_share })| {
            let distinct = format!("{:.0}%", 100.0 * distinct_share);
            row(name, [size_label(bytes), tokens.to_string(), distinct])
        });
        Self::new(("inputs", "Inputs"), explanation, row("", ["size", "tokens", "distinct"]), rows)
    }

    pub(super) fn of_recovery(all: &[Recovery]) -> [Self; 2] {
        let shared = all.iter().map(|Recovery { parser, estimates: it, .. }| {
            let shares = [it.share_adjacent, it.share_kept].map(percent);
            row(parser, [it.errors_per_fault, it.mean_distance].into_iter().chain(shares))
        });
        let explanation = format!(
            "Means over {} invalid sources, each made by deleting, replacing or inserting one \
             token. The distances are those of the first error.",
            all.first().map_or(0, |recovery| recovery.mutants)
        );
        let header =
            ["errors per fault", "tokens from edit", "% at or next to edit", "% of tree kept"];
        let shared =
            Self::new(("recovery", "Error recovery"), explanation, row("", header), shared);

        let alone = all.iter().filter_map(|it| Some((&it.parser, it.alone.as_ref()?)));
        let explanation = format!(
            "Every fault that the parser records, before the shared filter, on the {} of those \
             sources in which the lexer found nothing to repair.",
            alone.clone().next().map_or(0, |(_, alone)| alone.mutants)
        );
        let rows = alone.map(|(parser, it)| {
            let with_one = percent(it.share_with_one_error);
            row(parser, [it.errors_per_fault, with_one, it.filtered_errors_per_fault])
        });
        let header = row("", ["errors per fault", "% with one error", "after the filter"]);
        let names = ("recovery-alone", "Error recovery of each strategy by itself");
        [shared, Self::new(names, explanation, header, rows)]
    }
}

impl Comparison {
    /// Those that have any figure.
    pub(super) fn tables(&self) -> Vec<Table> {
        let inputs = self.throughput.iter().map(|series| (series.input, series.extent));
        let timed = [
            self.headline(),
            Table::of_inputs(inputs),
            Table::by_input(
                ("kinds", "By kind of input"),
                "Broken code has one token changed in each declaration; a parser with no recovery, \
                 such as Bison's, stops at the first. Files are parsed one by one, so each \
                 parser's cost of starting counts.",
                &self.throughput,
                |&kind| kind.to_owned(),
            ),
            self.ratios(),
            Table::by_input(
                ("sizes", "Growth with size"),
                "Equal figures along a row mean linear time.",
                &self.by_size,
                |&bytes| size_label(bytes),
            ),
            Table::by_input(
                ("depths", "Growth with nesting"),
                "Calls nested this deep, repeated to the same size.",
                &self.by_depth,
                usize::to_string,
            ),
            self.cold_starts(),
        ];
        let all = timed.into_iter().chain(Table::of_recovery(&self.recovery));
        all.filter(|table| table.rows.len() > 1).collect()
    }

    fn headline(&self) -> Table {
        let joined = &self.throughput[0];
        let Extent { bytes, distinct_share, .. } = joined.extent;
        let stages = joined.timings.iter().map(|timing| {
            let cells = [
                joined.megabytes_per_second_with_lexer(timing).to_string(),
                joined.nanoseconds_per_token(timing).to_string(),
                or_unknown(timing.allocations),
                or_unknown(
                    timing.peak_bytes.map(|peak| format!("{:.1}", peak as f64 / bytes as f64)),
                ),
            ];
            row(&timing.stage.label(), cells)
        });
        let explanation = format!(
            "On {} of declarations in the {} edition, {:.0}% of it distinct. Only the first column \
             adds the lexer to a parser.",
            size_label(bytes),
            self.setup.edition,
            100.0 * distinct_share,
        );
        let header = ["MB/s with lexer", "ns/token alone", "allocations", "peak heap / input"];
        Table::new(("throughput", "Throughput"), explanation, row("", header), stages)
    }

    fn ratios(&self) -> Table {
        let stages = &stages_of(&self.throughput)[1..];
        let pairs = (0..stages.len()).flat_map(|one| (0..one).map(move |other| [one, other]));
        let rows = pairs.map(|pair| {
            let [one, other] = pair.map(|index| stages[index]);
            let ratio = |series: &Series<_>| {
                let mut all = series.ratios.iter();
                Some(all.find(|it| it.stage == one.name && it.over == other.name)?.ratio)
            };
            let name = format!("{} / {}", one.label(), other.label());
            row(&name, self.throughput.iter().map(ratio).map(or_unknown))
        });
        let explanation = "Each ratio is of two runs in one round, so the machine's drift cancels. \
                           The lexer is left out, except beside an outside server.";
        let header = row("time", self.throughput.iter().map(|series| series.input));
        Table::new(("ratios", "One parser's time over another's"), explanation, header, rows)
    }

    fn cold_starts(&self) -> Table {
        let rows = self.huge_pages.iter().map(|it| {
            let speed = |time: Estimate| time.map(|seconds| it.bytes as f64 / 1e6 / seconds);
            row(
                &it.parser,
                [speed(it.seconds_with_huge_pages), speed(it.seconds_without), it.ratio],
            )
        });
        let explanation = format!(
            "A fresh process lexes and parses {} once. This program's allocator asks for huge \
             pages, which the libraries do not; the kernel's policy is \"{}\".",
            size_label(self.huge_pages.first().map_or(0, |it| it.bytes)),
            self.setup.huge_pages.as_deref().unwrap_or_default(),
        );
        let header = row("", ["MB/s with them", "MB/s without", "time without / with"]);
        Table::new(("huge-pages", "Huge pages"), explanation, header, rows)
    }

    pub(crate) fn to_text(&self) -> String {
        let mut out = self.setup.lines().join("\n") + "\n";
        for Table { title, rows, .. } in self.tables() {
            let width = |column: usize| {
                rows.iter().map(|row| row[column].chars().count()).max().unwrap_or_default()
            };
            _ = writeln!(out, "\n{title}");
            for row in &rows {
                _ = write!(out, "  {:<1$}", row[0], width(0));
                (1..row.len())
                    .for_each(|column| _ = write!(out, "  {:>1$}", row[column], width(column)));
                out.push('\n');
            }
        }
        out
    }
}
