//! A prompt with invisible spans, whose colours become styles.

use crate::terminal::Style;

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
                span = end.strip_prefix('m').inspect(|_| style.apply(parameters)).unwrap_or_else(|| {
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
