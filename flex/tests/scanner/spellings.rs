use flex_scanner::{Item, Scanner, Wanted};
use seeded_dice::Dice;

use crate::{code, read, show};

const FILE: &str = r#"%x STRING TEMPLATE
%%
if                     return K;
[a-z_]+                return N;
[0-9]+(e[-+]?[0-9]+)?  return D;
not/" in"              return L;
\"                     BEGIN STRING;
<STRING>[^"\\]+|\\[nt] ;
<STRING>\"             BEGIN 0; return S;
<STRING><<EOF>>        yyerror("open");
`                      BEGIN TEMPLATE; return O;
<TEMPLATE>[^`]+        return T;
<TEMPLATE>`            BEGIN 0; return C;
[ \n]+|#.*             ;
.                      return yytext[0];
"#;

fn spellings<'a>(scanner: &'a Scanner, name: &str) -> Vec<&'a str> {
    scanner.spellings(code(name).unwrap()).collect()
}

#[test]
fn the_plainest_spelling_is_first() {
    let scanner = read(FILE).unwrap();
    let plain = ["K", "N", "D", "S", "L", "T"].map(|name| spellings(&scanner, name)[0]);
    assert_eq!(plain, ["if", "a", "0", "\"\"", "not", "a"]);
    assert_eq!(scanner.spellings(u32::from(b'(')).collect::<Vec<_>>(), ["("]);
    assert_eq!(scanner.spellings(Item::Gap).next(), Some(" "));
    assert_eq!(spellings(&read("%%\n[0-9]*\\.[0-9]* return D;").unwrap(), "D")[0], "0.0");
    assert!(spellings(&scanner, "Z").is_empty());
}

#[test]
fn spellings_take_every_part_of_a_pattern() {
    let scanner = read(FILE).unwrap();
    for (name, wanted) in
        [("D", ["9", "00", "0e+0", "0e-0"]), ("S", [r#""a""#, r#""\n""#, r#""\t""#, r#""é""#])]
    {
        let found = spellings(&scanner, name);
        assert!(wanted.iter().all(|text| found.contains(text)), "{found:?}");
    }
    assert!(scanner.spellings(Item::Gap).any(|gap| gap == "#a\n"));
}

#[test]
fn random_spellings_are_the_token_and_near_misses_are_not() {
    let scanner = read(FILE).unwrap();
    for name in ["N", "D", "S"] {
        let is_token = |text: &String| show(&scanner, text) == format!("{name}:{text}");
        let draw =
            |case| scanner.random_spelling(code(name).unwrap(), &mut Dice::new(1, case)).unwrap();
        let drawn: std::collections::HashSet<_> = (0..100).map(draw).collect();
        assert!(drawn.len() > 40 && drawn.iter().all(is_token), "{drawn:?}");
        assert!(!scanner.near_misses(code(name).unwrap()).iter().any(is_token));
    }
    assert!(scanner.near_misses(code("D").unwrap()).contains(&"0e".into()));
    assert!(scanner.near_misses(code("S").unwrap()).contains(&"\"".into()));
}

#[test]
fn gaps_give_way_where_they_would_change_the_tokens() {
    let scanner = read(FILE).unwrap();
    let write = |names: &str, gap| {
        let wanted = |name| Wanted {
            token: code(name).unwrap(),
            gap,
            spelling: spellings(&scanner, name)[0],
        };
        let written = scanner.write(&names.split(' ').map(wanted).collect::<Vec<_>>());
        written.is_exact.then_some(written.text)
    };
    assert_eq!(write("N O T C D", " ").as_deref(), Some(" a `a` 0"));
    assert_eq!(write("K N S D", "").as_deref(), Some("if a\"\"0"));
    assert_eq!(write("O T T", " "), None);
}
