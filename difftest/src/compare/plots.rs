//! Plots, as SVG.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::tables::size_label;
use super::{Comparison, Series};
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

/// Each stage's value on each input.
struct Plot {
    mark: Mark,
    unit: &'static str,
    inputs: Vec<String>,
    stages: Vec<(String, Vec<f64>)>,
}

impl Comparison {
    /// The lexer is left out, because its bars would dwarf the others.
    pub(crate) fn speed_plot(&self) -> Result<String> {
        let value = |series: &Series<_>, stage: usize| {
            series.megabytes_per_second_with_lexer(&series.timings[stage])
        };
        Plot::new(
            Mark::Bars,
            "MB/s, lexing included",
            &self.throughput,
            |kind| (*kind).to_owned(),
            value,
        )
        .draw(1)
    }

    pub(super) fn size_plot(&self) -> Result<String> {
        Plot::new(
            Mark::Lines,
            "ns/token",
            &self.by_size,
            |&bytes| size_label(bytes),
            time_per_token,
        )
        .draw(0)
    }

    pub(super) fn depth_plot(&self) -> Result<String> {
        Plot::new(
            Mark::Lines,
            "ns/token",
            &self.by_depth,
            |depth| format!("depth {depth}"),
            time_per_token,
        )
        .draw(0)
    }
}

fn time_per_token(series: &Series<usize>, stage: usize) -> f64 {
    series.nanoseconds_per_token(series.timings[stage].median_seconds)
}

impl Plot {
    fn new<Input>(
        mark: Mark,
        unit: &'static str,
        all: &[Series<Input>],
        label: impl Fn(&Input) -> String,
        value: impl Fn(&Series<Input>, usize) -> f64,
    ) -> Self {
        let stage = |(index, timing): (usize, &super::Timing)| {
            (one_line(&timing.stage), all.iter().map(|series| value(series, index)).collect())
        };
        let inputs = all.iter().map(|series| label(&series.input)).collect();
        Self { mark, unit, inputs, stages: all[0].timings.iter().enumerate().map(stage).collect() }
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
            .copied()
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
            let points = || (0..).map(f64::from).zip(values.iter().copied());
            if self.mark == Mark::Lines {
                chart.draw_series(LineSeries::new(points(), colour.stroke_width(2)))?;
                chart.draw_series(points().map(|point| Circle::new(point, 4, colour.filled())))?;
                continue;
            }
            let left = |x: f64| x - 0.4 + width * place as f64;
            let above = ("sans-serif", 14)
                .into_font()
                .color(&INK)
                .pos(Pos::new(HPos::Center, VPos::Bottom));
            chart.draw_series(points().map(|(x, y)| {
                Rectangle::new([(left(x), 0.0), (left(x) + 0.92 * width, y)], colour.filled())
            }))?;
            chart.draw_series(points().map(|(x, y)| {
                Text::new(
                    format!("{y:.0}"),
                    (left(x) + 0.46 * width, y + highest / 100.0),
                    above.clone(),
                )
            }))?;
        }
        area.present()?;
        drop((chart, legend, body, area));
        Ok(svg)
    }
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
