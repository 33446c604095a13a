//! The blocks that would have run.

use menu_runtime::{ActionResult, message, message_table};

use crate::cli::labels::one_line;
use crate::source::{Sources, Span};

/// How many of the latest blocks the message area shows.
const BLOCKS_SHOWN: usize = 3;

pub struct Trail {
    blocks: Vec<String>,
    /// Where the blocks since the last choice start.
    recent: usize,
    is_shown: bool,
}

impl Trail {
    pub fn new(is_shown: bool) -> Self {
        Self { blocks: Vec::new(), recent: 0, is_shown }
    }

    pub fn start_choice(&mut self) {
        self.recent = self.blocks.len();
    }

    pub fn note(&mut self, what: &str, code: Span, sources: &Sources) {
        let (source, code_start) = (sources.file(code.file), one_line(sources.text(code)));
        self.blocks.push(format!("{}:{}: would run {what} {{ {code_start} }}", source.name(), source.line(code.start)));
    }

    pub fn show(&self) -> ActionResult {
        if self.is_shown {
            let first = self.recent.max(self.blocks.len().saturating_sub(BLOCKS_SHOWN));
            message("")?;
            message_table(self.blocks[first..].join("\n"))?;
        }
        Ok(())
    }

    pub fn listing(&self) -> String {
        self.blocks.iter().map(|block| format!("{block}\n")).collect()
    }
}
