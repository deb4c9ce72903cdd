//! From the timed runs on one input to its figures.

use serde::Serialize;

use super::estimate::{Estimate, median, sorted};
use super::sample::{Round, Run, Sample};
use super::workload::Extent;

const LEXER: &str = "lexer";

/// The lexer, a parser or a server.
#[derive(Clone, PartialEq, Serialize)]
pub(crate) struct Stage {
    #[serde(rename = "stage")]
    pub(crate) name: String,
    /// Whether it runs in another program, so that its time includes talking to that.
    pub(crate) includes_pipe: bool,
}

/// The lexer's and each parser's timing on one input.
#[derive(Serialize)]
pub(super) struct Series<Input> {
    pub(super) input: Input,
    #[serde(flatten)]
    pub(super) extent: Extent,
    pub(super) timings: Vec<Timing>,
    pub(super) ratios: Vec<Ratio>,
}

/// One stage on one input. A parser's figures leave the lexer out; a server's cannot.
#[derive(Serialize)]
pub(super) struct Timing {
    #[serde(flatten)]
    pub(super) stage: Stage,
    /// This and the quartiles are of all runs together.
    median_seconds: f64,
    lower_quartile_seconds: f64,
    upper_quartile_seconds: f64,
    /// The median of each process's median.
    pub(super) seconds: Estimate,
    pub(super) seconds_with_lexer: Estimate,
    pub(super) allocations: Option<usize>,
    /// The most heap that was reserved at once, whether or not it was touched.
    pub(super) peak_bytes: Option<usize>,
}

/// One parser's time over another's in the same round. If either is a server, lexing counts.
#[derive(Serialize)]
pub(super) struct Ratio {
    pub(super) stage: String,
    pub(super) over: String,
    pub(super) ratio: Estimate,
}

/// The rounds on one input, process by process.
pub(super) struct Rounds(pub(super) Vec<Vec<Round>>);

impl Rounds {
    /// `None` unless every round has the figure.
    fn estimate(&self, figure: impl Fn(&Round) -> Option<f64>) -> Option<Estimate> {
        let of_process =
            |rounds: &Vec<Round>| rounds.iter().map(&figure).collect::<Option<Vec<_>>>();
        let medians: Option<Vec<f64>> = self.0.iter().map(|p| of_process(p).map(median)).collect();
        medians.map(Estimate::of_median)
    }

    fn timing(&self, stage: Stage, sample: impl Fn(&Round) -> Option<Sample>) -> Option<Timing> {
        let seconds = self.estimate(|round| Some(sample(round)?.parsing.seconds))?;
        let runs: Vec<Run> =
            self.0.iter().flatten().filter_map(&sample).map(|s| s.parsing).collect();
        let times = sorted(runs.iter().map(|run| run.seconds));
        let quartile = |number: usize| times[(times.len() - 1) * number / 4];
        Some(Timing {
            stage,
            median_seconds: quartile(2),
            lower_quartile_seconds: quartile(1),
            upper_quartile_seconds: quartile(3),
            seconds,
            seconds_with_lexer: self.estimate(|round| Some(sample(round)?.seconds_with_lexer()))?,
            allocations: runs[0].usage.map(|usage| usage.allocations),
            peak_bytes: runs[0].usage.map(|usage| usage.peak_bytes.unsigned_abs()),
        })
    }

    fn ratio(&self, one: usize, other: usize) -> Option<Estimate> {
        self.estimate(|round| {
            let (one, other) = (round[one]?, round[other]?);
            Some(match one.lexing.and(other.lexing) {
                Some(_) => one.parsing.seconds / other.parsing.seconds,
                None => one.seconds_with_lexer() / other.seconds_with_lexer(),
            })
        })
    }
}

/// The lexer runs before each parser. Its sample is the middle one of those runs.
fn lexer_alone(round: &Round) -> Option<Sample> {
    let mut runs: Vec<Run> = round.iter().flatten().filter_map(|sample| sample.lexing).collect();
    runs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
    runs.get(runs.len() / 2).map(|&run| Sample { lexing: None, parsing: run })
}

impl<Input> Series<Input> {
    /// Takes one of `timed` for each input. `stages` are those of a round's samples.
    pub(super) fn of_each(
        inputs: impl IntoIterator<Item = Input>,
        timed: &mut impl Iterator<Item = (Extent, Rounds)>,
        stages: &[Stage],
    ) -> Vec<Self> {
        let all = inputs.into_iter().zip(timed);
        all.map(|(input, (extent, rounds))| Self::new(input, extent, stages, &rounds)).collect()
    }

    fn new(input: Input, extent: Extent, stages: &[Stage], rounds: &Rounds) -> Self {
        let lexer = rounds.timing(Stage { name: LEXER.into(), includes_pipe: false }, lexer_alone);
        let parsers = (stages.iter().enumerate())
            .filter_map(|(index, stage)| rounds.timing(stage.clone(), |round| round[index]));
        let pairs = (0..stages.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
        let ratios = pairs.filter_map(|(one, other)| {
            let [stage, over] = [one, other].map(|index| stages[index].name.clone());
            Some(Ratio { stage, over, ratio: rounds.ratio(one, other)? })
        });
        let timings = lexer.into_iter().chain(parsers).collect();
        Self { input, extent, timings, ratios: ratios.collect() }
    }

    pub(super) fn timing(&self, stage: &Stage) -> Option<&Timing> {
        self.timings.iter().find(|timing| timing.stage == *stage)
    }

    pub(super) fn nanoseconds_per_token(&self, timing: &Timing) -> Estimate {
        timing.seconds.map(|seconds| seconds * 1e9 / self.extent.tokens as f64)
    }

    pub(super) fn megabytes_per_second_with_lexer(&self, timing: &Timing) -> Estimate {
        timing.seconds_with_lexer.map(|seconds| self.extent.bytes as f64 / 1e6 / seconds)
    }
}

/// The stages that any of the series has, the lexer first.
pub(super) fn stages_of<Input>(all: &[Series<Input>]) -> Vec<&Stage> {
    let mut stages = Vec::new();
    for timing in all.iter().flat_map(|series| &series.timings) {
        if !stages.contains(&&timing.stage) {
            stages.push(&timing.stage);
        }
    }
    stages
}

impl Stage {
    pub(super) fn label(&self) -> String {
        format!("{}{}", self.name, if self.includes_pipe { " (with the pipe)" } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ratio_is_of_runs_in_one_round_and_so_outlasts_a_drifting_machine() {
        let run = |seconds| Run { seconds, usage: None };
        let sample = |seconds| Some(Sample { lexing: Some(run(0.5)), parsing: run(seconds) });
        let process = |slowdown: f64| vec![vec![sample(slowdown), sample(3.0 * slowdown)]];
        let rounds = Rounds([1.0, 2.0, 1.5, 4.0, 1.25, 3.0].map(process).into());
        let stages = ["a", "b"].map(|name| Stage { name: name.into(), includes_pipe: false });
        let extent = Extent { bytes: 1, tokens: 1, distinct_share: 1.0 };
        let series = Series::new((), extent, &stages, &rounds);
        assert_eq!(series.timings[1].seconds.to_string(), "2 (1–4)");
        assert_eq!(series.ratios[0].ratio.to_string(), "3.00 (3.00–3.00)");
    }
}
