//! Texts that a pattern matches, and texts that it just fails to match.

use regex_syntax::hir::{Class, Hir, HirKind};
use seeded_dice::Dice;

/// Characters from the plainest on.
const PLAIN_FIRST: &[u8] =
    b"abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_ \"'+-~.\n";
/// Members of a large class that other scanners tend to treat apart.
const SPECIAL: &[u8] = b" \t\n\r\"'\\*/#";
const NON_ASCII: &str = "é";
const MAX_VARIANTS: usize = 200;
const MAX_VARIED_LENGTH: usize = 256;

fn rank(byte: u8) -> usize {
    let listed = PLAIN_FIRST.iter().position(|&other| other == byte);
    listed.unwrap_or(if byte.is_ascii_graphic() { 100 } else { 400 } + usize::from(byte))
}

/// Orders texts from the plainest on.
pub(crate) fn plainness(text: &[u8]) -> (usize, usize, usize) {
    let is_odd = |byte: &&u8| !byte.is_ascii_graphic() && !b" \n".contains(byte);
    let has_bare_point = matches!(text, [b'.', b'0'..=b'9', ..] | [.., b'0'..=b'9', b'.']);
    let has_rare_escape = text.windows(2).any(|pair| pair[0] == b'\\' && pair[1] != b'n');
    let oddities = text.iter().filter(is_odd).count()
        + usize::from(has_bare_point)
        + usize::from(has_rare_escape);
    (oddities, text.len(), text.iter().map(|&byte| rank(byte)).sum())
}

/// The members of a class, in order. NUL is left out, as it ends a source for many programs.
fn members(class: &Class) -> Vec<u8> {
    let bytes = match class {
        Class::Bytes(bytes) => Some(bytes.clone()),
        Class::Unicode(characters) => characters.to_byte_class(),
    };
    bytes
        .iter()
        .flat_map(|bytes| bytes.iter())
        .flat_map(|range| range.start().max(1)..=range.end())
        .collect()
}

fn is_letter_in_both_cases(members: &[u8]) -> bool {
    matches!(members, [upper, lower] if upper.eq_ignore_ascii_case(lower))
}

fn has_non_ascii(members: &[u8]) -> bool {
    NON_ASCII.bytes().all(|byte| members.contains(&byte))
}

pub(crate) fn plain(hir: &Hir) -> Vec<u8> {
    let mut text = Vec::new();
    push_plain(hir, &mut text);
    text
}

/// A plain text that has each optional part once.
pub(crate) fn with_all_parts(hir: &Hir) -> Vec<u8> {
    match hir.kind() {
        HirKind::Repetition(repetition) if repetition.min <= 1 => with_all_parts(&repetition.sub),
        HirKind::Concat(parts) => parts.iter().flat_map(with_all_parts).collect(),
        _ => plain(hir),
    }
}

fn push_plain(hir: &Hir, text: &mut Vec<u8>) {
    match hir.kind() {
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(class) => match members(class) {
            members if text.ends_with(b"\\") && members.contains(&b'n') => text.push(b'n'),
            members => {
                let listed = PLAIN_FIRST.iter().copied().find(|byte| members.contains(byte));
                text.extend(listed.or_else(|| members.into_iter().min_by_key(|&byte| rank(byte))));
            }
        },
        HirKind::Repetition(repetition) if repetition.min > 0 => {
            text.extend(plain(&repetition.sub).repeat(repetition.min as usize))
        }
        HirKind::Concat(parts) => parts.iter().for_each(|part| push_plain(part, text)),
        HirKind::Alternation(parts) => text
            .extend(parts.iter().map(plain).min_by_key(|text| plainness(text)).unwrap_or_default()),
        _ => {}
    }
}

/// Which side of a pattern's edges to take.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Inside,
    Outside,
}

/// Texts that are plain but for one part of the pattern. Those inside take every alternative, edge
/// of a class and count. Those outside are likely not to match, but may.
pub(crate) fn variants(hir: &Hir, side: Side) -> Vec<Vec<u8>> {
    if hir.properties().minimum_len().is_none_or(|length| length > MAX_VARIED_LENGTH) {
        return Vec::new();
    }
    let mut texts = match hir.kind() {
        HirKind::Literal(literal) if side == Side::Outside => {
            vec![literal.0[..literal.0.len() - 1].to_vec()]
        }
        HirKind::Class(class) => class_variants(&members(class), side),
        HirKind::Repetition(repetition)
            if repetition
                .sub
                .properties()
                .minimum_len()
                .is_some_and(|length| length <= MAX_VARIED_LENGTH) =>
        {
            let (min, max) = (repetition.min as usize, repetition.max.map(|max| max as usize));
            let one = plain(&repetition.sub);
            let counts = match side {
                Side::Inside => vec![Some(min + 1), Some(min + 2), max],
                Side::Outside => vec![min.checked_sub(1), max.map(|max| max + 1)],
            };
            let is_wanted = |&count: &usize| {
                count <= MAX_VARIED_LENGTH
                    && (side == Side::Outside || max.is_none_or(|max| count <= max))
            };
            let mut texts: Vec<_> = counts
                .into_iter()
                .flatten()
                .filter(is_wanted)
                .map(|count| one.repeat(count))
                .collect();
            let others = one.repeat(min.saturating_sub(1));
            texts.extend(
                variants(&repetition.sub, side)
                    .into_iter()
                    .map(|variant| [&others[..], &variant].concat()),
            );
            texts
        }
        HirKind::Concat(parts) => {
            let (mut whole, mut ends) = (Vec::new(), vec![0]);
            for part in parts {
                push_plain(part, &mut whole);
                ends.push(whole.len());
            }
            let mut texts = Vec::new();
            for (part, ends) in parts.iter().zip(ends.windows(2)) {
                let left_out = (side == Side::Outside).then(Vec::new);
                let middles = variants(part, side)
                    .into_iter()
                    .chain(left_out)
                    .take(MAX_VARIANTS - texts.len());
                texts.extend(
                    middles.map(|middle| [&whole[..ends[0]], &middle, &whole[ends[1]..]].concat()),
                );
            }
            texts
        }
        HirKind::Alternation(parts) => {
            let plain_ones = parts.iter().filter(|_| side == Side::Inside).map(plain);
            plain_ones.chain(parts.iter().flat_map(|part| variants(part, side))).collect()
        }
        _ => Vec::new(),
    };
    let alternatives = if let HirKind::Alternation(parts) = hir.kind() { parts.len() } else { 0 };
    texts.truncate(MAX_VARIANTS + alternatives);
    texts
}

fn class_variants(members: &[u8], side: Side) -> Vec<Vec<u8>> {
    if is_letter_in_both_cases(members) {
        return Vec::new();
    }
    let has = |byte: u8| members.binary_search(&byte).is_ok();
    let is_large = members.len() > 200;
    let is_wanted = |&byte: &u8| {
        let is_edge = has(byte - 1) != has(byte) || has(byte + 1) != has(byte);
        let is_readable = byte.is_ascii_graphic() || SPECIAL.contains(&byte);
        match side {
            Side::Inside if is_large => {
                has(byte) && (is_edge && is_readable || SPECIAL.contains(&byte))
            }
            // Signs that are neighbours were listed one by one, and are no range.
            Side::Inside => {
                has(byte) && (is_edge || !byte.is_ascii_alphanumeric() && members.len() < 32)
            }
            Side::Outside => !has(byte) && is_edge && (is_readable || is_large),
        }
    };
    let mut texts: Vec<Vec<u8>> = (1..0x7F).filter(is_wanted).map(|byte| vec![byte]).collect();
    if has_non_ascii(members) == (side == Side::Inside) {
        texts.push(NON_ASCII.into());
    }
    texts
}

pub(crate) fn push_random(hir: &Hir, dice: &mut Dice, text: &mut Vec<u8>) {
    match hir.kind() {
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(class) => {
            let members = members(class);
            let readable: Vec<u8> =
                members.iter().copied().filter(|byte| (b' '..=b'~').contains(byte)).collect();
            if has_non_ascii(&members) && dice.one_in(16) {
                text.extend(NON_ASCII.bytes());
            } else if !members.is_empty() {
                text.push(dice.pick(if readable.len() < 8 { &members } else { &readable }));
            }
        }
        HirKind::Repetition(repetition) => {
            let extra = if text.len() < 64 { dice.below(4) as u32 } else { 0 };
            let count = (repetition.min + extra).min(repetition.max.unwrap_or(u32::MAX));
            (0..count).for_each(|_| push_random(&repetition.sub, dice, text));
        }
        HirKind::Concat(parts) => parts.iter().for_each(|part| push_random(part, dice, text)),
        HirKind::Alternation(parts) => push_random(&parts[dice.below(parts.len())], dice, text),
        _ => {}
    }
}

/// Whether the pattern is `.` or much like it, and so is there to catch what is left.
pub(crate) fn is_catch_all(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Class(class) if members(class).len() > 128)
}
