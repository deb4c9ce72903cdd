//! Reads `forms.txt`, whose head explains its notation.

const FORMS: &str = include_str!("forms.txt");
const CONTROL_PICTURES: u32 = 0x2400;

/// Some text, and the program that it is tried in.
pub(super) struct Form {
    /// `None` if any place for an expression will do.
    pub(super) frame: Option<&'static str>,
    pub(super) text: Vec<u8>,
}

/// The forms that a default run must reach, and the others.
pub(super) fn read() -> [Vec<Form>; 2] {
    let parts = FORMS.split_once("※ Beyond the default run\n").expect("the forms have two parts");
    <[&str; 2]>::from(parts).map(read_part)
}

fn read_part(part: &'static str) -> Vec<Form> {
    let (mut forms, mut frame) = (Vec::new(), None);
    for line in part.lines().filter(|line| !line.starts_with('※')) {
        if let Some(new_frame) = line.strip_prefix('¶') {
            frame = new_frame.strip_prefix(' ');
            continue;
        }
        let texts = line.split_whitespace().flat_map(choices);
        forms.extend(texts.map(|text| Form { frame, text: bytes(&text) }));
    }
    forms
}

/// `frame`, with `text` in the place of its `§`.
pub(super) fn fill(frame: &str, text: &[u8]) -> Vec<u8> {
    let (before, after) = frame.split_once('§').expect("a frame has a place for the form");
    [&bytes(before), text, &bytes(after)].concat()
}

/// The parts of `text` before, between and after the first pair of `brackets`.
fn split_at_pair(text: &str, brackets: [char; 2]) -> Option<[&str; 3]> {
    let (before, rest) = text.split_once(brackets[0])?;
    let (inside, after) = rest.split_once(brackets[1]).expect("brackets in a form are closed");
    Some([before, inside, after])
}

/// Multiplies out each `⟨...⟩`.
fn choices(pattern: &str) -> Vec<String> {
    let Some([before, options, after]) = split_at_pair(pattern, ['⟨', '⟩']) else {
        return vec![pattern.to_owned()];
    };
    let options =
        options.split('¦').flat_map(|option| match option.chars().collect::<Vec<_>>()[..] {
            [first, '…', last] => (first..=last).map(String::from).collect(),
            _ => vec![option.to_owned()],
        });
    options.flat_map(|option| choices(&[before, &option, after].concat())).collect()
}

/// What a form with no choices stands for.
fn bytes(text: &str) -> Vec<u8> {
    let Some([before, inside, after]) = split_at_pair(text, ['‹', '›']) else {
        return text.chars().map(depicted).collect::<String>().into();
    };
    let inside = match inside.split_once('×') {
        Some((unit, count)) => bytes(unit).repeat(count.parse().expect("a count is decimal")),
        None => (0..inside.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&inside[at..at + 2], 16).expect("bytes are hexadecimal"))
            .collect(),
    };
    [bytes(before), inside, bytes(after)].concat()
}

fn depicted(picture: char) -> char {
    match picture {
        '␣' => ' ',
        '⇥' => '\t',
        '↵' => '\n',
        '␡' => '\x7F',
        '␀'..='␟' => char::from((u32::from(picture) - CONTROL_PICTURES) as u8),
        _ => picture,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_notation_gives_choices_bytes_and_repeats() {
        let forms = read_part("※ A remark.\n¶ <§>↵\n⟨a…b¦⟩␣␍  ‹F⟨E¦F⟩›‹⇥×2›\n");
        let sources: Vec<_> =
            forms.iter().map(|form| fill(form.frame.unwrap(), &form.text)).collect();
        assert_eq!(
            sources,
            [&b"<a \r>\n"[..], b"<b \r>\n", b"< \r>\n", b"<\xFE\t\t>\n", b"<\xFF\t\t>\n"]
        );
    }
}
