//! Plots, as SVG. Whiskers show the confidence intervals.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::Comparison;
use super::estimate::{Estimate, Interval};
use super::series::{Series, Stage, Timing, stages_of};
use super::tables::size_label;
use crate::console::one_line;

const SIZE: (u32, u32) = (760, 340);
const FONT: (&str, u32) = ("sans-serif", 16);
const GRID: RGBColor = RGBColor(0xE4, 0xE6, 0xEA);
const INK: RGBColor = RGBColor(0x33, 0x38, 0x40);

/// Grey for the lexer, then colours that stay apart in the common kinds of colour blindness.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0x99, 0x9F, 0xA8),
    RGBColor(0x00, 0x72, 0xB2),
    RGBColor(0xE6, 0x9F, 0x00),
    RGBColor(0x00, 0x9E, 0x73),
    RGBColor(0xCC, 0x79, 0xA7),
    RGBColor(0xD5, 0x5E, 0x00),
    RGBColor(0x56, 0xB4, 0xE9),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Bars,
    Lines,
}

/// Each stage's value on each input, if it has one.
struct Plot {
    mark: Mark,
    unit: &'static str,
    inputs: Vec<String>,
    stages: Vec<(String, Vec<Option<Estimate>>)>,
}

impl Comparison {
    /// The lexer is left out, because its bars would dwarf the others.
    pub(crate) fn speed_plot(&self) -> Result<String> {
        Plot::new(
            Mark::Bars,
            "MB/s, lexing included",
            &self.throughput,
            |kind| (*kind).to_owned(),
            Series::megabytes_per_second_with_lexer,
        )
        .draw(1)
    }

    pub(super) fn size_plot(&self) -> Result<String> {
        Plot::new(
            Mark::Lines,
            "ns/token",
            &self.by_size,
            |&bytes| size_label(bytes),
            Series::nanoseconds_per_token,
        )
        .draw(0)
    }

    pub(super) fn depth_plot(&self) -> Result<String> {
        Plot::new(
            Mark::Lines,
            "ns/token",
            &self.by_depth,
            |depth| format!("depth {depth}"),
            Series::nanoseconds_per_token,
        )
        .draw(0)
    }
}

impl Plot {
    fn new<Input>(
        mark: Mark,
        unit: &'static str,
        all: &[Series<Input>],
        label: impl Fn(&Input) -> String,
        value: impl Fn(&Series<Input>, &Timing) -> Estimate,
    ) -> Self {
        let values = |stage: &Stage| {
            let on_input = |series: &Series<Input>| Some(value(series, series.timing(stage)?));
            (one_line(stage.label()), all.iter().map(on_input).collect())
        };
        let inputs = all.iter().map(|series| label(&series.input)).collect();
        Self { mark, unit, inputs, stages: stages_of(all).into_iter().map(values).collect() }
    }

    /// Draws the stages from `first_stage` on. A stage has the same colour in every plot.
    fn draw(&self, first_stage: usize) -> Result<String> {
        let mut svg = String::new();
        let area = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
        area.fill(&WHITE)?;
        let (legend, body) = area.split_vertically(34);
        let stages: Vec<_> =
            self.stages.iter().zip(COLOURS.iter().cycle()).skip(first_stage).collect();
        draw_legend(&legend, stages.iter().map(|((name, _), colour)| (name.as_str(), **colour)))?;

        let highest = stages
            .iter()
            .flat_map(|((_, values), _)| values)
            .filter_map(|estimate| estimate.map(top))
            .filter(|value| value.is_finite())
            .fold(1.0, f64::max);
        let mut chart = ChartBuilder::on(&body)
            .margin(8)
            .x_label_area_size(30)
            .y_label_area_size(62)
            .build_cartesian_2d(-0.5..self.inputs.len() as f64 - 0.5, 0.0..highest * 1.12)?;
        let input_at = |x: &f64| {
            self.inputs
                .get(x.round() as usize)
                .filter(|_| x.fract().abs() < 0.01)
                .cloned()
                .unwrap_or_default()
        };
        let font = || FONT.into_font().color(&INK);
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(GRID)
            .x_labels(self.inputs.len() + 1)
            .x_label_formatter(&input_at)
            .y_labels(6)
            .y_label_formatter(&|y| format!("{y:.0}"))
            .y_desc(self.unit)
            .label_style(font())
            .draw()?;

        let width = 0.8 / stages.len() as f64;
        for (place, ((_, values), colour)) in stages.iter().enumerate() {
            let (shift, whisker_colour) = match self.mark {
                Mark::Bars => (width * (place as f64 + 0.5) - 0.4, INK),
                Mark::Lines => (0.0, **colour),
            };
            let known =
                (0..).zip(values).filter_map(|(x, it)| Some((f64::from(x) + shift, (*it)?)));
            let points = known.clone().map(|(x, estimate)| (x, estimate.value));
            if self.mark == Mark::Lines {
                chart.draw_series(LineSeries::new(points.clone(), colour.stroke_width(2)))?;
                chart.draw_series(points.map(|point| Circle::new(point, 3, colour.filled())))?;
            } else {
                let half = 0.46 * width;
                let bar =
                    |(x, y)| Rectangle::new([(x - half, 0.0), (x + half, y)], colour.filled());
                chart.draw_series(points.map(bar))?;
                let above = ("sans-serif", 14).into_font().color(&INK);
                let above = above.pos(Pos::new(HPos::Center, VPos::Bottom));
                chart.draw_series(known.clone().map(|(x, estimate)| {
                    Text::new(
                        estimate.rounded(),
                        (x, top(estimate) + highest / 100.0),
                        above.clone(),
                    )
                }))?;
            }
            let intervals = known.filter_map(|(x, estimate)| Some((x, estimate.interval?)));
            chart.draw_series(intervals.map(|(x, it)| whisker(x, it, whisker_colour)))?;
        }
        area.present()?;
        drop((chart, legend, body, area));
        Ok(svg)
    }
}

fn top(estimate: Estimate) -> f64 {
    estimate.interval.map_or(estimate.value, |interval| interval.high)
}

/// A line from the lower bound to the upper, with a cap at each end.
fn whisker(x: f64, Interval { low, high }: Interval, colour: RGBColor) -> PathElement<(f64, f64)> {
    let (left, right) = (x - 0.03, x + 0.03);
    let path = [(left, low), (right, low), (x, low), (x, high), (left, high), (right, high)];
    PathElement::new(path, colour)
}

fn draw_legend<'a>(
    area: &DrawingArea<SVGBackend, Shift>,
    entries: impl Iterator<Item = (&'a str, RGBColor)>,
) -> Result<()> {
    let mut x = 72;
    for (name, colour) in entries {
        area.draw(&Rectangle::new([(x, 12), (x + 12, 24)], colour.filled()))?;
        area.draw(&Text::new(name, (x + 18, 12), FONT.into_font().color(&INK)))?;
        x += 44 + 7 * name.chars().count() as i32;
    }
    Ok(())
}
