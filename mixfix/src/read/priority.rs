//! A priority as it is written: a number or the name of a level.

use std::fmt;

use crate::limits::PRIORITY_DIGITS;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Priority {
    Number(Decimal),
    Named(String),
}

impl fmt::Display for Priority {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Named(name) => name.fmt(f),
        }
    }
}

/// A fixed-point number, so that `7.50` equals `7.5` and nothing is rounded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Decimal(i128);

pub(super) enum BadDecimal {
    Malformed,
    TooLong,
}

impl Decimal {
    pub fn parse(text: &str) -> Result<Self, BadDecimal> {
        let (sign, digits) = text.strip_prefix('-').map_or(("", text), |digits| ("-", digits));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
        for side in [whole, fraction] {
            if side.is_empty() || !side.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(BadDecimal::Malformed);
            }
            if side.len() > PRIORITY_DIGITS {
                return Err(BadDecimal::TooLong);
            }
        }
        let scaled = format!("{sign}{whole}{fraction:0<PRIORITY_DIGITS$}");
        scaled.parse().map(Self).map_err(|_| BadDecimal::TooLong)
    }

    /// `None` if the sum has too many digits.
    pub fn plus_one(self) -> Option<Self> {
        const ONE: i128 = 10_i128.pow(PRIORITY_DIGITS as u32);
        Some(Self(self.0 + ONE)).filter(|sum| sum.0 < ONE * ONE)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{:0>width$}", self.0.unsigned_abs(), width = PRIORITY_DIGITS + 1);
        let (whole, fraction) = digits.split_at(digits.len() - PRIORITY_DIGITS);
        let sign = if self.0 < 0 { "-" } else { "" };
        match fraction.trim_end_matches('0') {
            "" => write!(f, "{sign}{whole}"),
            fraction => write!(f, "{sign}{whole}.{fraction}"),
        }
    }
}
