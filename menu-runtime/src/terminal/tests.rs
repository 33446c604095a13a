//! Properties of the decoder and the painter, which no public call shows in isolation.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::painter::Painter;
use super::*;

fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

fn decode(chunks: &[&[u8]]) -> Vec<Key> {
    let (mut decoder, mut keys) = (Decoder::default(), Vec::new());
    for chunk in chunks {
        chunk.iter().for_each(|&byte| decoder.push(byte));
        keys.extend(std::iter::from_fn(|| decoder.next_key()));
    }
    decoder.pause();
    assert!(!decoder.is_mid_key());
    keys.extend(std::iter::from_fn(|| decoder.next_key()));
    keys
}

fn codes(bytes: &[u8]) -> Vec<Code> {
    decode(&[bytes]).into_iter().filter(|key| !key.is_noise()).map(|key| key.code).collect()
}

const KEYS: &[(&[u8], &[Code])] = &[
    (b"\x1b[A\x1bOA", &[Code::Up, Code::Up]),
    (b"\x1b[H\x1bOH\x1b[1~\x1b[7~", &[Code::Home; 4]),
    (b"\x1b[F\x1bOF\x1b[4~\x1b[8~", &[Code::End; 4]),
    (b"\r\n\r\0\x1bOM\n", &[Code::Enter; 4]),
    (b"\x1bOq\x1bOw\x1bOm", &[Code::Char('1'), Code::Char('7'), Code::Char('-')]),
    (b"\x1b[M #%\x1b[M \xa0\xff\x1b[M \xc4\x80!\x1b[<0;3;4m\x1b[32;3;4M", &[]),
    (b"\x1b\x1b[200~y\x1b[201~", &[Code::Escape, Code::Paste]),
    (b"\x1bv", &[Code::Alt('v')]),
    ("é語".as_bytes(), &[Code::Char('é'), Code::Char('語')]),
    (b"\xe9b\xff\xe8\xaac", &[Code::Char('b'), Code::Char('c')]),
    (b"\x1b[1;5D\x1b[[A\x1b[2$\x1b[?62;c\x1b\x1b[A", &[]),
    (b"\x1b]11;rgb:00/00/00\x07\x1bP1$r0m\x1b\\", &[]),
    (b"\x1b[1;\x03", &[Code::Ctrl('c')]),
    (b"\x1b[200~\x1b[A\r\x1b[201~", &[Code::Paste]),
];

#[test]
fn a_pause_ends_an_unfinished_key() {
    assert_eq!(codes(b"\x1b"), [Code::Escape]);
    assert_eq!(codes(b"\x1b\x1b"), [Code::Escape; 2]);
    assert_eq!(codes(b"\x1bPa"), [Code::Alt('P'), Code::Char('a')]);
    assert_eq!(codes(b"\x1b[1;"), []);
}

fn colors() -> impl Strategy<Value = Color> {
    prop_oneof![Just(Color::Default), Just(Color::Blue), any::<u8>().prop_map(Color::Indexed)]
}

type Stroke = (usize, usize, usize, String, Style);

fn frames() -> impl Strategy<Value = Vec<Grid>> {
    let style = (colors(), colors(), prop::sample::select(vec![0, Style::REVERSE, 1 << 1, 1 << 4 | Style::REVERSE]))
        .prop_map(|(foreground, background, attributes)| Style { foreground, background, attributes });
    let stroke = (0..14usize, 0..5usize, 0..14usize, "(a|b| |語|é|e\u{301}|\t|\x1b|─){0,8}", style);
    let frame = (prop::collection::vec(stroke, 0..8), 0..14usize, 0..5usize);
    (2..14usize, 1..5usize, prop::collection::vec(frame, 1..5)).prop_map(|(columns, rows, frames)| {
        let draw = |(strokes, x, y): (Vec<Stroke>, usize, usize)| {
            let mut grid = Grid::new(Size { columns, rows });
            for (x, y, width, text, style) in strokes {
                grid.write(Rect { x, y, width, height: 1 }, &text, style);
            }
            grid.place_cursor(x, y);
            grid
        };
        frames.into_iter().map(draw).collect()
    })
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn known_sequences_give_their_keys_in_any_order(picks in prop::collection::vec(prop::sample::select(KEYS), 0..8)) {
        let bytes: Vec<u8> = picks.iter().flat_map(|(bytes, _)| bytes.iter().copied()).collect();
        let expected: Vec<Code> = picks.iter().flat_map(|(_, codes)| codes.iter().copied()).collect();
        prop_assert_eq!(codes(&bytes), expected);
    }

    #[test]
    fn any_bytes_give_the_same_keys_however_they_are_split(
        bytes in prop::collection::vec(prop_oneof![any::<u8>(), prop::sample::select(&b"\x1b\x1b[[O]P;120~A\r\n"[..])], 0..400),
        size in 1..9usize,
    ) {
        prop_assert_eq!(decode(&bytes.chunks(size).collect::<Vec<_>>()), decode(&[&bytes]));
    }

    #[test]
    fn an_emulator_that_replays_the_changes_shows_the_grid(frames in frames(), modern: bool, inline: bool) {
        let (size, surface) = (frames[0].size(), if inline { Surface::Inline } else { Surface::Screen });
        let mut painter = Painter::new(Abilities { charset: crate::text::Charset::Unicode, colors: 256, modern, ..Abilities::default() }, surface);
        let count = |count: usize| std::num::NonZero::new(count as u16).unwrap();
        let mut emulator = vt100::Parser::new(count(size.rows), count(size.columns), 0);
        for frame in frames {
            emulator.process(painter.paint(frame.clone()).as_bytes());
            let screen = emulator.screen();
            for y in 0..size.rows {
                for (x, cell) in frame.row(y).iter().enumerate().filter(|(_, cell)| cell.width > 0) {
                    let seen = screen.cell(y as u16, x as u16).unwrap();
                    let color = |color: Color| color.index(256).map_or(vt100::Color::Default, vt100::Color::Idx);
                    prop_assert_eq!(seen.contents().trim(), cell.symbol().trim());
                    prop_assert_eq!((seen.fgcolor(), seen.bgcolor()), (color(cell.style.foreground), color(cell.style.background)));
                    prop_assert_eq!(seen.inverse(), cell.style.attributes & Style::REVERSE != 0);
                }
            }
            prop_assert_eq!(screen.cursor_position(), (frame.cursor().1 as u16, frame.cursor().0 as u16));
            prop_assert_eq!(painter.paint(frame), "");
        }
    }
}
