//! A prompt with invisible spans, whose colours become styles.

use crate::terminal::Style;
use crate::text::split_at_colors;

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
            let (span, after) = after.split_once([marker, '\x02']).unwrap_or((after, ""));
            for (other, parameters) in split_at_colors(span) {
                parsed.other_sequences.push_str(other);
                parameters.inspect(|parameters| style.apply(parameters));
            }
            rest = after;
        }
        parsed.runs.push((rest.into(), style));
        parsed
    }

    pub fn visible(&self) -> String {
        self.runs.iter().map(|(text, _)| text.as_str()).collect()
    }
}
