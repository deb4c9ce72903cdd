//! Random scanners, compared with what Flex builds from them.

use std::fmt::Write;
use std::process::Command;

use flex_scanner::PieceKind;
use seeded_dice::Dice;

const TEXTS: usize = 150;
const CONDITIONS: [&str; 3] = ["INITIAL", "IN", "EX"];
/// Scans each argument, and prints each token's code and where the scanner then is.
const MAIN: &str = r#"%%
int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    YY_BUFFER_STATE buffer = yy_scan_string(argv[i]);
    count = depth = 0;
    yy_more_flag = 0;
    for (int code; (code = yylex()) > 0;) printf("%d@%d ", code, (int) (yy_c_buf_p - buffer->yy_ch_buf));
    printf("\n");
    yylex_destroy();
  }
}
"#;

fn pattern(dice: &mut Dice, depth: usize, definitions: usize) -> String {
    const ATOMS: [&str; 14] = [
        "a",
        "b",
        "c",
        "a",
        "B",
        ".",
        "\\n",
        "\"ab\"",
        "[ab]",
        "[^a]",
        "[[:upper:]c]",
        "\\x61",
        "[a-c]{-}[b]",
        "(?s:.)",
    ];
    let mut inner = || pattern(dice, depth - 1, definitions);
    match if depth == 0 { None } else { Some((inner(), inner())) } {
        Some((left, right)) => match dice.below(9) {
            0..=2 => left + &right,
            3 => format!("({left}|{right})"),
            4 | 5 => format!("({left}){}{right}", dice.pick(&["*", "?", "{0,2}"])),
            6 => format!("({left}){}", dice.pick(&["+", "{2}", "{1,}", "{1,3}"])),
            7 => format!("(?{}:{left})", dice.pick(&["i", "-i"])),
            _ => left,
        },
        None if definitions > 0 && dice.one_in(5) => format!("{{D{}}}", dice.below(definitions)),
        None => dice.pick(&ATOMS).into(),
    }
}

fn action(dice: &mut Dice) -> String {
    let (condition, token) = (dice.pick(&CONDITIONS), dice.pick(&["A", "B", "C", "D"]));
    let effect = match dice.below(12) {
        0 | 1 => format!("BEGIN({condition});"),
        2 => format!("depth++; yy_push_state({condition});"),
        3 => "if (depth > 0) { depth--; yy_pop_state(); }".into(),
        4 => "if (yyleng > 1) yyless(yyleng - 1);".into(),
        5 => return "{ yymore(); }".into(),
        6 => "count += yyleng;".into(),
        _ => String::new(),
    };
    let exit = match dice.below(8) {
        0 | 1 => String::new(),
        2 => "return yytext[0];".into(),
        3 => "return count % 3 && YY_START != IN ? E : F + yyleng;".into(),
        4 => format!("GIVE({token});"),
        _ => format!("return {token};"),
    };
    format!("{{ {effect} {exit} }}")
}

fn scanner(dice: &mut Dice) -> String {
    let mut file = String::from(
        "%option noyywrap stack yymore\n%s IN\n%x EX\n%{\nenum { A = 300, B, C, D, E, F };\n\
         static int count, depth;\n#define GIVE(t) do { count++; return t; } while (0)\n\
         #define ECHO\n%}\n",
    );
    file += dice.pick(&["", "", "", "%option caseless\n"]);
    for number in 0..2 {
        writeln!(file, "D{number} {}|{}", pattern(dice, 1, number), pattern(dice, 0, number))
            .unwrap();
    }
    file += "%%\n";
    for _ in 0..3 + dice.below(8) {
        let prefix = dice.pick(&["", "", "", "<IN>", "<EX>", "<*>", "<INITIAL,EX>"]);
        let depth = dice.below(4);
        let mut rule = format!("{}{}", dice.pick(&["", "", "", "", "^"]), pattern(dice, depth, 2));
        match dice.below(10) {
            0 => rule += "$",
            1 => rule = format!("{rule}/{}", pattern(dice, 1, 0)),
            2 => rule = format!("{rule} |\n{}", pattern(dice, 1, 2)),
            _ => {}
        }
        let rule = format!("{rule} {}", action(dice));
        match !prefix.is_empty() && dice.one_in(3) {
            true => writeln!(file, "{prefix}{{\n  {rule}\n}}").unwrap(),
            false => writeln!(file, "{prefix}{rule}").unwrap(),
        }
    }
    file + dice.pick(&["", "<EX><<EOF>> { BEGIN(INITIAL); return D; }\n"])
}

#[test]
#[ignore = "needs flex and cc"]
fn random_scanners_give_the_tokens_of_flex() {
    let count = std::env::var("SCANNERS").map_or(40, |count| count.parse().unwrap());
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("against-flex");
    std::fs::create_dir_all(&folder).unwrap();
    let run = |command: &mut Command| {
        let output = command.current_dir(&folder).output().unwrap();
        assert!(
            output.status.success(),
            "{command:?}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        output
    };
    let (mut compared, mut tokens) = (0, 0);
    for case in 0..count {
        let dice = &mut Dice::new(20, case);
        let file = scanner(dice) + MAIN;
        std::fs::write(folder.join("random.l"), &file).unwrap();
        let warnings = run(Command::new("flex").arg("random.l")).stderr;
        // Flex's manual says that it cannot match these properly.
        if String::from_utf8_lossy(&warnings).contains("dangerous trailing context") {
            continue;
        }
        run(Command::new("cc").args(["-w", "lex.yy.c", "-o", "random"]));
        let mut text = || {
            (0..dice.below(14))
                .map(|_| dice.pick(&['a', 'a', 'b', 'b', 'c', 'B', 'A', '\n']))
                .collect()
        };
        let texts: Vec<String> = (0..TEXTS).map(|_| text()).collect();
        let printed =
            String::from_utf8(run(Command::new(folder.join("random")).args(&texts)).stdout)
                .unwrap();
        assert_eq!(printed.lines().count(), TEXTS);

        let ours = crate::read(&file).unwrap();
        for (text, line) in texts.iter().zip(printed.lines()) {
            // A token's range leaves out the line ends that were matched after it.
            let trimmed = |end: usize| text[..end.min(text.len())].trim_end().len();
            let pairs = line.split_whitespace().filter_map(|token| token.split_once('@'));
            let expected: Vec<_> = pairs
                .map(|(code, end)| {
                    (PieceKind::Token(code.parse().unwrap()), trimmed(end.parse().unwrap()))
                })
                .collect();
            let pieces =
                ours.scan(text.as_bytes()).filter(|piece| piece.kind != PieceKind::Skipped);
            let found: Vec<_> =
                pieces.map(|piece| (piece.kind, trimmed(piece.range.end))).collect();
            assert_eq!(found, expected, "case {case}, on {text:?} with\n{file}");
            tokens += found.len();
        }
        compared += 1;
    }
    println!("{compared} scanners and {tokens} tokens agree");
    assert!(compared > count / 2 && tokens > 100 * compared as usize);
}
