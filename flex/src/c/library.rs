//! C's operators, and the functions of Flex and of C's library that the interpreter knows.

use super::state::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    BitOr,
    BitXor,
    BitAnd,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Operator {
    /// The operator, and how tightly it binds.
    pub fn written(sign: &str) -> Option<(Self, u8)> {
        Some(match sign {
            "|" => (Self::BitOr, 2),
            "^" => (Self::BitXor, 3),
            "&" => (Self::BitAnd, 4),
            "==" => (Self::Equal, 5),
            "!=" => (Self::NotEqual, 5),
            "<" => (Self::Less, 6),
            ">" => (Self::Greater, 6),
            "<=" => (Self::LessOrEqual, 6),
            ">=" => (Self::GreaterOrEqual, 6),
            "<<" => (Self::ShiftLeft, 7),
            ">>" => (Self::ShiftRight, 7),
            "+" => (Self::Add, 8),
            "-" => (Self::Subtract, 8),
            "*" => (Self::Multiply, 9),
            "/" => (Self::Divide, 9),
            "%" => (Self::Remainder, 9),
            _ => return None,
        })
    }

    pub fn apply(self, left: &Value, right: &Value) -> Value {
        use Value::{Integer, Pointer, Unknown};
        match (left, right) {
            (Integer(left), Integer(right)) => {
                self.on_integers(*left, *right).map_or(Unknown, Integer)
            }
            (Pointer { bytes, offset }, Integer(step)) => match self {
                Self::Add | Self::Subtract => (self.on_integers(*offset, *step))
                    .map_or(Unknown, |offset| Pointer { bytes: bytes.clone(), offset }),
                Self::Equal | Self::NotEqual if *step == 0 => (self == Self::NotEqual).into(),
                _ => Unknown,
            },
            (Integer(_), Pointer { .. }) if self != Self::Subtract => self.apply(right, left),
            (Pointer { bytes, offset: left }, Pointer { bytes: other, offset: right })
                if bytes == other =>
            {
                self.apply(&Integer(*left), &Integer(*right))
            }
            _ => Unknown,
        }
    }

    fn on_integers(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::BitOr => Some(left | right),
            Self::BitXor => Some(left ^ right),
            Self::BitAnd => Some(left & right),
            Self::Equal => Some((left == right).into()),
            Self::NotEqual => Some((left != right).into()),
            Self::Less => Some((left < right).into()),
            Self::Greater => Some((left > right).into()),
            Self::LessOrEqual => Some((left <= right).into()),
            Self::GreaterOrEqual => Some((left >= right).into()),
            Self::ShiftLeft => left.checked_shl(right.try_into().ok()?),
            Self::ShiftRight => left.checked_shr(right.try_into().ok()?),
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right),
            Self::Remainder => left.checked_rem(right),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Routine {
    Text,
    Length,
    Start,
    Begin,
    PushState,
    PopState,
    TopState,
    Less,
    More,
    Input,
    Unput,
    SetLineStart,
    AtLineStart,
    SwitchBuffer,
    PopBuffer,
    HasBuffer,
    /// A call of `yylex` itself.
    Lex,
    Pure(PureFunction),
}

/// A function of C's library that changes nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PureFunction {
    Length,
    Copy,
    /// It is taken to succeed.
    Allocate,
    /// `atoi` and `strtol`, and their kin.
    ParseInteger {
        takes_radix: bool,
    },
    Compare {
        ignores_case: bool,
        is_bounded: bool,
    },
    FindByte {
        is_last: bool,
    },
    FindString,
    Span {
        of_members: bool,
    },
    IsInClass(fn(&u8) -> bool),
    ChangeCase(fn(&u8) -> u8),
}

impl Routine {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "YYText" | "yyget_text" => Self::Text,
            "YYLeng" | "yyget_leng" => Self::Length,
            "yy_push_state" => Self::PushState,
            "yy_pop_state" => Self::PopState,
            "yy_top_state" => Self::TopState,
            "yyless" => Self::Less,
            "yymore" => Self::More,
            "input" | "yyinput" => Self::Input,
            "unput" | "yyunput" => Self::Unput,
            "yy_set_bol" => Self::SetLineStart,
            "YY_AT_BOL" => Self::AtLineStart,
            "yy_switch_to_buffer"
            | "yypush_buffer_state"
            | "yyrestart"
            | "yy_scan_string"
            | "yy_scan_bytes"
            | "yy_scan_buffer"
            | "yy_flush_buffer"
            | "switch_streams" => Self::SwitchBuffer,
            "yypop_buffer_state" => Self::PopBuffer,
            "yylex" => Self::Lex,
            _ => Self::Pure(PureFunction::named(name)?),
        })
    }

    pub fn has_effect(self) -> bool {
        use Routine::{AtLineStart, HasBuffer, Length, Pure, Start, Text, TopState};
        !matches!(self, Text | Length | Start | TopState | AtLineStart | HasBuffer | Pure(_))
    }
}

impl PureFunction {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "strlen" => Self::Length,
            "strcmp" | "strncmp" | "strcasecmp" | "strncasecmp" => Self::Compare {
                ignores_case: name.contains("case"),
                is_bounded: name.contains('n'),
            },
            "strchr" | "strrchr" => Self::FindByte { is_last: name == "strrchr" },
            "atoi" | "atol" | "atoll" => Self::ParseInteger { takes_radix: false },
            "strtol" | "strtoll" | "strtoul" | "strtoull" => {
                Self::ParseInteger { takes_radix: true }
            }
            "malloc" | "calloc" | "realloc" | "strndup" => Self::Allocate,
            "strstr" => Self::FindString,
            "strspn" | "strcspn" => Self::Span { of_members: name == "strspn" },
            "tolower" => Self::ChangeCase(u8::to_ascii_lowercase),
            "toupper" => Self::ChangeCase(u8::to_ascii_uppercase),
            // Many programs have their own, such as `xstrdup` and `g_strdup`.
            _ if name.ends_with("strdup") => Self::Copy,
            _ => Self::IsInClass(character_class(name.strip_prefix("is")?)?),
        })
    }

    /// `None` if the result is not known. `yytext` is `None` if it is not.
    pub fn call(self, arguments: &[Value], yytext: Option<&[u8]>) -> Option<Value> {
        let string = |index: usize| {
            let Value::Pointer { bytes, offset } = arguments.get(index)? else { return None };
            let rest = bytes.as_deref().or(yytext)?.get(usize::try_from(*offset).ok()?..)?;
            rest.split(|&byte| byte == 0).next()
        };
        let integer = |index: usize| match arguments.get(index)? {
            Value::Integer(value) => Some(*value),
            _ => None,
        };
        let size = |size: usize| Value::Integer(size as i64);
        let found = |at: Option<usize>| {
            at.map_or(size(0), |at| Operator::Add.apply(&arguments[0], &size(at)))
        };
        Some(match self {
            Self::Length => size(string(0)?.len()),
            Self::Copy if arguments.len() == 1 => {
                Value::Pointer { bytes: Some(string(0)?.into()), offset: 0 }
            }
            Self::Copy => return None,
            // What lies outside a string is not known.
            Self::Allocate => Value::Pointer { bytes: Some([].into()), offset: i64::MAX / 2 },
            Self::ParseInteger { takes_radix } => {
                let radix = if takes_radix { integer(2)? } else { 10 };
                let radix = u32::try_from(radix).ok().filter(|radix| (2..=36).contains(radix))?;
                // Only digits alone are known, and only if the result can hold them.
                let digits =
                    str::from_utf8(string(0)?).ok().filter(|text| !text.starts_with('-'))?;
                let value = i64::from_str_radix(digits, radix).ok()?;
                Value::Integer(
                    Some(value).filter(|&value| takes_radix || value <= i32::MAX.into())?,
                )
            }
            Self::Compare { ignores_case, is_bounded } => {
                let bound =
                    if is_bounded { usize::try_from(integer(2)?).ok()? } else { usize::MAX };
                let fold = |byte: &u8| if ignores_case { byte.to_ascii_lowercase() } else { *byte };
                let (left, right) = (string(0)?.iter().take(bound), string(1)?.iter().take(bound));
                Value::Integer(left.map(fold).cmp(right.map(fold)) as i64)
            }
            Self::FindByte { is_last } => {
                let (text, wanted) = (string(0)?, integer(1)? as u8);
                let mut places =
                    (0..=text.len()).filter(|&at| *text.get(at).unwrap_or(&0) == wanted);
                found(if is_last { places.next_back() } else { places.next() })
            }
            Self::FindString => {
                let (text, wanted) = (string(0)?, string(1)?);
                found((0..=text.len()).find(|&at| text[at..].starts_with(wanted)))
            }
            Self::Span { of_members } => {
                let members = string(1)?;
                size(
                    string(0)?
                        .iter()
                        .take_while(|byte| members.contains(byte) == of_members)
                        .count(),
                )
            }
            Self::IsInClass(contains) => {
                u8::try_from(integer(0)?).is_ok_and(|byte| contains(&byte)).into()
            }
            Self::ChangeCase(change) => {
                let code = integer(0)?;
                Value::Integer(u8::try_from(code).map_or(code, |byte| change(&byte).into()))
            }
        })
    }
}

/// The class of `[:alpha:]` and of `isalpha`, by a name such as `alpha`.
pub(crate) fn character_class(name: &str) -> Option<fn(&u8) -> bool> {
    Some(match name {
        "alnum" => u8::is_ascii_alphanumeric,
        "alpha" => u8::is_ascii_alphabetic,
        "blank" => |byte| matches!(byte, b' ' | b'\t'),
        "cntrl" => u8::is_ascii_control,
        "digit" => u8::is_ascii_digit,
        "graph" => u8::is_ascii_graphic,
        "lower" => u8::is_ascii_lowercase,
        "print" => |byte| matches!(byte, b' '..=b'~'),
        "punct" => u8::is_ascii_punctuation,
        "space" => |byte| matches!(byte, b' ' | b'\t'..=b'\r'),
        "upper" => u8::is_ascii_uppercase,
        "xdigit" => u8::is_ascii_hexdigit,
        _ => return None,
    })
}
