//! Figures with their 95% confidence intervals, shown with no more digits than those support.

use std::fmt;

use serde::Serialize;

/// The chance that an interval may miss on each side.
const TAIL: f64 = 0.025;
/// The standard deviations of a normal distribution that leave such a tail.
const DEVIATIONS: f64 = 1.96;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(super) struct Estimate {
    pub(super) value: f64,
    /// `None` if there were too few samples.
    #[serde(flatten)]
    pub(super) interval: Option<Interval>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(super) struct Interval {
    pub(super) low: f64,
    pub(super) high: f64,
}

/// There must be some `samples`.
pub(super) fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let sorted = sorted(samples);
    f64::midpoint(sorted[(sorted.len() - 1) / 2], sorted[sorted.len() / 2])
}

pub(super) fn sorted(samples: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut samples: Vec<f64> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    samples
}

impl Estimate {
    /// The median of independent samples. Its interval runs between two of them, and assumes
    /// nothing of their distribution. That takes at least six.
    pub(super) fn of_median(samples: impl IntoIterator<Item = f64>) -> Self {
        let sorted = sorted(samples);
        let count = sorted.len();
        // The true median is below sample `k` when at most `k` of `count` fair coins show heads.
        // Logarithms keep the chances of many coins from vanishing.
        let (mut log_chance, mut at_most) = (count as f64 * 0.5_f64.ln(), 0.0);
        let outermost = (0..count).take_while(|&heads| {
            at_most += log_chance.exp();
            log_chance += ((count - heads) as f64 / (heads + 1) as f64).ln();
            at_most <= TAIL
        });
        let between = |k: usize| Interval { low: sorted[k], high: sorted[count - 1 - k] };
        Self { interval: outermost.last().map(between), value: median(sorted) }
    }

    /// The mean of many independent samples, none of them negative.
    pub(super) fn of_mean(samples: impl Iterator<Item = f64> + Clone) -> Self {
        let count = samples.clone().count() as f64;
        let value = samples.clone().sum::<f64>() / count.max(1.0);
        let squares: f64 = samples.map(|sample| (sample - value).powi(2)).sum();
        let reach = DEVIATIONS * (squares / (count - 1.0) / count).sqrt();
        let interval = Interval { low: (value - reach).max(0.0), high: value + reach };
        Self { value, interval: (count > 1.0).then_some(interval) }
    }

    /// In another unit. `convert` must rise or fall steadily.
    pub(super) fn map(self, convert: impl Fn(f64) -> f64) -> Self {
        let interval = self.interval.map(|Interval { low, high }| {
            let (one, other) = (convert(low), convert(high));
            Interval { low: one.min(other), high: one.max(other) }
        });
        Self { value: convert(self.value), interval }
    }

    /// The power of ten of the last digit worth showing: the first digit of half the interval.
    /// A figure has one to three digits, and two if it has no interval.
    fn last_place(self) -> i32 {
        let place = |number: f64| number.log10().floor() as i32;
        let first = if self.value.is_normal() { place(self.value) } else { 0 };
        let last = self.interval.map_or(first - 1, |it| place((it.high - it.low) / 2.0));
        last.clamp(first - 2, first)
    }

    fn show(self, number: f64, round: fn(f64) -> f64) -> String {
        let (place, unit) = (self.last_place(), 10_f64.powi(self.last_place()));
        // A bound that is a whole number of units must not be pushed out by the division's error.
        let units = (number / unit * 1e6).round() / 1e6;
        format!("{:.*}", place.min(0).unsigned_abs() as usize, round(units) * unit)
    }

    /// The value alone.
    pub(super) fn rounded(self) -> String {
        self.show(self.value, f64::round)
    }
}

/// `210 (190–230)`. The interval is rounded outwards.
impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rounded())?;
        self.interval.map_or(Ok(()), |Interval { low, high }| {
            write!(f, " ({}–{})", self.show(low, f64::floor), self.show(high, f64::ceil))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interval_of_a_median_has_the_ranks_of_the_sign_test() {
        for (count, ranks) in
            [(5, None), (6, Some((1, 6))), (12, Some((3, 10))), (100, Some((40, 61)))]
        {
            let estimate = Estimate::of_median((1..=count).rev().map(f64::from));
            assert_eq!(estimate.value, f64::from(count + 1) / 2.0);
            assert_eq!(estimate.interval.map(|it| (it.low as u32, it.high as u32)), ranks);
        }
    }

    #[test]
    fn the_interval_of_a_mean_is_that_of_the_normal_distribution() {
        let coins = (0..400).map(|index| f64::from(index % 2));
        assert_eq!(Estimate::of_mean(coins).map(|share| 100.0 * share).to_string(), "50 (45–55)");
    }

    #[test]
    fn only_supported_digits_are_shown() {
        for (value, bounds, shown) in [
            (212.3, Some((195.0, 231.0)), "210 (190–240)"),
            (212.3, Some((210.4, 214.0)), "212 (210–214)"),
            (7.912, Some((7.9119, 7.9121)), "7.91 (7.91–7.92)"),
            (1.0, Some((1.0, 1.0)), "1.00 (1.00–1.00)"),
            (24.1, Some((11.0, 480.0)), "20 (10–480)"),
            (212.3, None, "210"),
            (0.0, None, "0.0"),
        ] {
            let interval = bounds.map(|(low, high)| Interval { low, high });
            assert_eq!(Estimate { value, interval }.to_string(), shown);
        }
    }
}
