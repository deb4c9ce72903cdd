//! The figures as JSON and CSV.

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, to_value};

use super::Comparison;
use super::series::Series;

/// One figure. Each row repeats the setup, so that the files of several runs can be concatenated.
#[derive(Serialize)]
struct Row<'a> {
    section: &'a str,
    input: &'a str,
    stage: &'a str,
    metric: &'a str,
    value: String,
    seed: u64,
    versions: &'a str,
    profile: &'a str,
    hardware: &'a str,
    edition: &'a str,
}

/// Figures by name, for one stage on one input.
struct Group {
    section: &'static str,
    input: String,
    stage: String,
    figures: Value,
}

fn timed_groups(section: &'static str, all: &[Series<impl ToString>]) -> Result<Vec<Group>> {
    let mut groups = Vec::new();
    for series in all {
        for timing in &series.timings {
            let mut figures = to_value(timing)?;
            figures["bytes"] = series.extent.bytes.into();
            figures["tokens"] = series.extent.tokens.into();
            figures["distinct_share"] = series.extent.distinct_share.into();
            figures["includes_pipe"] = u8::from(timing.stage.includes_pipe).into();
            let (input, stage) = (series.input.to_string(), timing.stage.name.clone());
            for ratio in series.ratios.iter().filter(|ratio| ratio.stage == stage) {
                figures["time_over"][&ratio.over] = to_value(ratio.ratio)?;
            }
            groups.push(Group { section, input, stage, figures });
        }
    }
    Ok(groups)
}

/// The numbers in an object, each named by its path, as in `seconds.low`.
fn numbers(object: &Value) -> Vec<(String, String)> {
    let field = |(name, value): (&String, &Value)| match value {
        Value::Number(number) => vec![(name.clone(), number.to_string())],
        _ => numbers(value).into_iter().map(|(path, n)| (format!("{name}.{path}"), n)).collect(),
    };
    object.as_object().into_iter().flatten().flat_map(field).collect()
}

impl Comparison {
    pub(crate) fn to_json(&self) -> Result<String> {
        Ok(serde_json::to_string_pretty(self)? + "\n")
    }

    fn groups(&self) -> Result<Vec<Group>> {
        let mut groups = timed_groups("throughput", &self.throughput)?;
        groups.extend(timed_groups("by_size", &self.by_size)?);
        groups.extend(timed_groups("by_depth", &self.by_depth)?);
        let mut add = |section, input: &str, stage: &String, figures| {
            groups.push(Group { section, input: input.into(), stage: stage.clone(), figures });
        };
        for recovery in &self.recovery {
            add("recovery", "mutants", &recovery.parser, to_value(recovery)?);
        }
        for start in &self.huge_pages {
            add("huge_pages", "joined", &start.parser, to_value(start)?);
        }
        Ok(groups)
    }

    pub(crate) fn to_csv(&self) -> Result<String> {
        let (mut csv, setup) = (csv::Writer::from_writer(Vec::new()), &self.setup);
        for Group { section, input, stage, figures } in &self.groups()? {
            for (metric, value) in numbers(figures) {
                csv.serialize(Row {
                    section,
                    input,
                    stage,
                    metric: &metric,
                    value,
                    seed: setup.seed,
                    versions: &setup.versions,
                    profile: setup.profile,
                    hardware: &setup.hardware,
                    edition: setup.edition,
                })?;
            }
        }
        Ok(String::from_utf8(csv.into_inner()?)?)
    }
}
