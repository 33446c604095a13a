//! A prompt with invisible spans, whose colours become styles.

use crate::terminal::{Color, Style};

#[derive(Default)]
pub(crate) struct StyledText {
    pub(super) runs: Vec<(String, Style)>,
    /// What the spans held besides colours, such as a window title.
    pub other_sequences: String,
}

impl StyledText {
    pub fn plain(text: &str) -> Self {
        Self { runs: vec![(text.into(), Style::PLAIN)], other_sequences: String::new() }
    }

    /// A span runs from one `marker` to the next, or to `\x02` as in readline.
    pub fn parse(prompt: &str, marker: char) -> Self {
        let (mut parsed, mut style, mut rest) = (Self::default(), Style::PLAIN, prompt);
        while let Some((visible, after)) = rest.split_once(marker) {
            parsed.runs.push((visible.into(), style));
            let (mut span, after) = after.split_once([marker, '\x02']).unwrap_or((after, ""));
            while let Some((before, sequence)) = span.split_once("\x1b[") {
                parsed.other_sequences.push_str(before);
                let (parameters, end) = sequence
                    .split_at(sequence.find(|other: char| !other.is_ascii_digit() && other != ';').unwrap_or(0));
                span = end.strip_prefix('m').inspect(|_| apply(parameters, &mut style)).unwrap_or_else(|| {
                    parsed.other_sequences.push_str("\x1b[");
                    sequence
                });
            }
            parsed.other_sequences.push_str(span);
            rest = after;
        }
        parsed.runs.push((rest.into(), style));
        parsed
    }

    pub fn visible(&self) -> String {
        self.runs.iter().map(|(text, _)| text.as_str()).collect()
    }
}

fn apply(parameters: &str, style: &mut Style) {
    let mut codes = parameters.split(';').map(|code| code.parse::<u8>().unwrap_or(0));
    while let Some(code) = codes.next() {
        let color = match code {
            30..38 | 40..48 => Color::Indexed(code % 10),
            90..98 | 100..108 => Color::Indexed(8 + code % 10),
            39 | 49 => Color::Default,
            38 | 48 if codes.next() == Some(5) => Color::Indexed(codes.next().unwrap_or(0)),
            38 | 48 => Color::Indexed(16 + codes.by_ref().take(3).fold(0, |cube, level| cube * 6 + level / 43)),
            _ => {
                match code {
                    0 => *style = Style::PLAIN,
                    1..10 => style.attributes |= 1 << code,
                    22 => style.attributes &= !0b110,
                    23..30 => style.attributes &= !(1 << (code - 20)),
                    _ => {}
                }
                continue;
            }
        };
        *(if matches!(code, 30..40 | 90..98) { &mut style.foreground } else { &mut style.background }) = color;
    }
}
