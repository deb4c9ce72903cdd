//! The packed spans against a plain list of them.

use quickcheck::Gen;

use super::*;

/// On both sides of each limit of the packing.
const LENGTHS: &[usize] = &[0, 1, 1, 2, MAX_SHORT, MAX_SHORT + 1, 255, 256, PAGE, PAGE + 1];
const GAPS: &[usize] = &[0, 0, 0, 1, 1, 128, PAGE - 1, PAGE, 2 * PAGE];
const CASES: u64 = 500;

/// `count` spans from `start` on, and the end of the last.
fn random_spans(random: &mut Gen, count: usize, start: usize) -> (Vec<Span>, usize) {
    let mut end = start;
    let next = |_| {
        let start = end + random.choose(GAPS).unwrap();
        end = start + random.choose(LENGTHS).unwrap();
        Span::new(start, end)
    };
    ((0..count).map(next).collect(), end)
}

fn assert_holds(packed: &Spans, spans: &[Span]) {
    for (index, &span) in spans.iter().enumerate() {
        assert_eq!(packed.get(index), span);
        if let Some(next) = spans.get(index + 1) {
            assert_eq!(packed.has_gap_after(index), span.end != next.start, "{index} of {spans:?}");
        }
        for offset in [span.start(), span.start() + 1, span.end(), usize::MAX] {
            let before = spans.partition_point(|span| span.start() < offset);
            assert_eq!(packed.count_before(offset), before, "{offset} in {spans:?}");
        }
    }
    // Equal tokens must be stored alike, however they came about.
    assert_eq!(*packed, spans.iter().copied().collect());
}

#[test]
fn spans_come_back_whether_added_alone_or_in_batches() {
    for seed in 0..CASES {
        let (spans, _) = random_spans(&mut Gen::from_size_and_seed(0, seed), 12, 0);
        let (mut packed, mut offsets, mut lasts) = (Spans::default(), Vec::new(), Vec::new());
        for &span in &spans {
            if packed.is_ordinary(span) {
                offsets.push(span.start as u16);
                lasts.push(span.range().len() as u8 - 1);
            } else {
                packed.extend(&std::mem::take(&mut offsets), &std::mem::take(&mut lasts));
                packed.push(span);
            }
        }
        packed.extend(&offsets, &lasts);
        assert_holds(&packed, &spans);
        packed.pop();
        assert_holds(&packed, &spans[..spans.len() - 1]);
    }
}

#[test]
fn a_splice_moves_what_follows_it() {
    for seed in 0..CASES {
        let random = &mut Gen::from_size_and_seed(0, seed);
        let counts = [(); 4].map(|()| *random.choose(&[0, 1, 2, 5]).unwrap());
        let (before, start) = random_spans(random, counts[0], 0);
        let (stale, stale_end) = random_spans(random, counts[1].max(1), start);
        let (new, new_end) = random_spans(random, counts[2], start);
        let (mut after, _) = random_spans(random, counts[3], stale_end);

        let mut packed: Spans = [&before[..], &stale, &after].concat().into_iter().collect();
        let distance = new_end.cast_signed() - stale_end.cast_signed();
        packed.splice(before.len()..before.len() + stale.len(), &new, distance);
        after.iter_mut().for_each(|span| span.shift(distance as u32));
        assert_holds(&packed, &[before, new, after].concat());
    }
}

#[test]
fn pages_are_found_among_thousands_of_tokens() {
    let random = &mut Gen::from_size_and_seed(0, 1);
    let (mut spans, mut end) = (Vec::new(), 0);
    for run in [1021, 1020, 1019, 3000, 1] {
        spans.extend((end..end + run).map(|start| Span::new(start, start + 1)));
        let far;
        (far, end) = random_spans(random, 3, end + run + PAGE);
        spans.extend(far);
        assert_holds(&spans.iter().copied().collect(), &spans);
    }
}
