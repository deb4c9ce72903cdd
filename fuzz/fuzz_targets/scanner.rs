//! Any bytes as a Flex file, and what follows a NUL as the text to scan: no panic and no hang.

#![no_main]

use flex_scanner::{Item, Options, Scanner, Wanted};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(2, |&byte| byte == 0);
    let (file, text) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let token = |name: &str| (name.len() == 1).then(|| 300 + u32::from(name.as_bytes()[0] % 4));
    let Ok(scanner) = Scanner::read(file, &Options::new(&token)) else { return };
    for piece in scanner.scan(text) {
        assert!(text.get(piece.range).is_some());
    }
    scanner.near_misses(Item::Gap);
    let plain =
        |token| Some(Wanted { token, gap: " ", spelling: scanner.spellings(token).next()? });
    let wanted: Vec<_> = (300..304).filter_map(plain).collect();
    assert_eq!(scanner.write(&wanted).ranges.len(), wanted.len());
});
