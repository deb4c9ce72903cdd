//! What to write in place of the forms that other tools have, Kast above all.

const COMMENT: &str = "a comment starts with `#` and ends with its line";
const ONE_RULE_EACH: &str =
    "a part cannot be optional, repeated or one of several; write a rule for each form";
const QUOTES: &str = "keywords stand in straight double quotes";
const ASSOCIATIVITY: &str = "associativity is `<-` (left), `->` (right) or `--` (none)";
const NO_BLOCKS: &str = "rules stand in no block; remove this line";
const ONE_LINE: &str = "a rule stands on one line; join this one to the line before";
const ORDER: &str = "an order lists tighter levels first, as in `order Mul > Add`";
const RULE: &str = "a rule is written `syntax NAME <- PRIORITY = a \"+\" b`";

/// For a line that is foreign as a whole, by how it starts.
pub(super) fn for_line(line: &str) -> Option<&'static str> {
    let advice: [(&[&str], &str); 7] = [
        (&["//", "/*", "*", "--", "(*", ";"], COMMENT),
        (&["syntax_module", "module", "{", "}"], NO_BLOCKS),
        (&["impl "], "a rule has no implementation here; remove this line"),
        (&["use ", "import ", "include "], "a file stands alone; copy the rules into it"),
        (&["@syntax", "infix", "prefix", "postfix", "%", "rule "], RULE),
        (&["\"", "="], ONE_LINE),
        (&["|"], ONE_RULE_EACH),
    ];
    find(line, &advice)
}

/// For the rest of a line, from the place where it goes wrong.
pub(super) fn for_rest(rest: &str) -> Option<&'static str> {
    let advice: [(&[&str], &str); 9] = [
        (&["--"], COMMENT),
        (&["@\""], "a name has no `@`, quotes or spaces; use letters, digits, `_`, `-` and `.`"),
        (&["@"], "annotations are not supported; remove this one"),
        (&["//", "/*"], COMMENT),
        (&["'", "`", "“", "”", "‘", "’", "„"], QUOTES),
        (&["?", "|", "[", "{"], ONE_RULE_EACH),
        (&[","], "separate words by spaces alone"),
        (&[":"], "only a value takes a priority, as in `b:140`, and `=` comes before the parts"),
        (&[";"], "`;` can only end a complete line; give each rule a line of its own"),
    ];
    find(rest, &advice)
}

/// For a character that starts no word, between `before` and the `rest` of its line.
pub(super) fn for_stray(before: &str, rest: &str) -> String {
    match for_rest(rest) {
        Some(advice @ ONE_RULE_EACH) => format!("{QUOTES}, and {advice}"),
        Some(advice) => advice.to_owned(),
        None if before.starts_with("order") => ORDER.to_owned(),
        None if before.contains('=') => format!("{QUOTES}, and {ONE_RULE_EACH}"),
        None => format!("{RULE}, and {ASSOCIATIVITY}"),
    }
}

fn find(text: &str, advice: &[(&[&str], &'static str)]) -> Option<&'static str> {
    let applies = |starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
    advice.iter().find(|(starts, _)| applies(starts)).map(|&(_, advice)| advice)
}
