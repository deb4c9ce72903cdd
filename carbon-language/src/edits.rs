//! Checks incremental reparsing against full parses, on edits that the source itself decides.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use carbon_syntax::Edition;
use fastrand::Rng;
use handwritten_parser::Document;

/// Plain typing, and everything whose effect can reach past its own declaration.
const INSERTIONS: &[&str] = &[
    "",
    "",
    "x",
    "1",
    " ",
    "\n",
    ";",
    "+",
    "\"",
    "'''\n",
    "(",
    ")",
    "{",
    "}",
    "[",
    "/*",
    "*/",
    "// ",
    "\r",
    "\u{FEFF}",
    "$",
    "else ",
    "private ",
    "fn F() {}\n",
    "\nimport P;\n",
    "\npackage P;\n",
    "impl ",
    "\nexport N;\n",
    "\n//@dump-sem-ir-begin\n",
    "\n//@dump-sem-ir-end\n",
    "\n//@dump-sem-ir-begin\n;\n//@dump-sem-ir-end\n",
    ".",
];

struct Edit {
    range: Range<usize>,
    text: Vec<u8>,
}

/// Describes the first edit after which the document differs from a full parse.
pub(super) fn check(source: &[u8], edition: Edition, count: u8) -> Result<(), String> {
    let mut hasher = DefaultHasher::new();
    source.hash(&mut hasher);
    let mut random = Rng::with_seed(hasher.finish());
    let mut document = Document::new_in(source, edition);
    let mut text = source.to_vec();
    let mut history = Vec::new();
    let mut undo: Option<Edit> = None;
    for _ in 0..count {
        // Undoing keeps the text near valid, where reparsing is local, and tests mending too.
        let edit = undo
            .take()
            .filter(|_| random.u8(..4) > 0)
            .unwrap_or_else(|| random_edit(&text, &mut random));
        let removed = text.splice(edit.range.clone(), edit.text.iter().copied()).collect();
        undo = Some(Edit {
            range: edit.range.start..edit.range.start + edit.text.len(),
            text: removed,
        });
        document.edit(edit.range.clone(), &edit.text).map_err(|error| error.to_string())?;
        history.push(edit);
        if *document.file() != handwritten_parser::parse_in(text.as_slice(), edition) {
            let describe =
                |edit: &Edit| format!("bytes {:?} to \"{}\"", edit.range, edit.text.escape_ascii());
            let edits: Vec<String> = history.iter().map(describe).collect();
            return Err(format!(
                "differs from a full parse after changing {}",
                edits.join(", then ")
            ));
        }
    }
    Ok(())
}

fn random_edit(text: &[u8], random: &mut Rng) -> Edit {
    let place = |random: &mut Rng| {
        let anywhere = random.usize(..=text.len());
        let start = match random.u8(..8) {
            0 => text.len(),
            1 | 2 => text[..anywhere]
                .iter()
                .rposition(|&byte| byte == b'\n')
                .map_or(0, |newline| newline + 1),
            _ => anywhere,
        };
        start..text.len().min(start + random.choice([0, 0, 0, 1, 1, 3, 30]).unwrap_or_default())
    };
    let range = place(random);
    if range.start == 0 || text[range.start - 1] == b'\n' {
        // Whole declarations, and the words that change what one means to the file's order.
        let line =
            random.choice(["fn F() {}\n", "import P;\n", "library default;\n", "impl ", "// ", ""]);
        if let Some(line) = line.filter(|line| !line.is_empty()) {
            return Edit { range: range.start..range.start, text: line.into() };
        }
    }
    let inserted = match random.u8(..6) {
        0 => &text[place(random)],
        _ => random.choice(INSERTIONS).map_or(&[][..], |text| text.as_bytes()),
    };
    Edit { range, text: inserted.to_vec() }
}
