//! `menuc lsp`: the server, and the process that draws a menu for it.

use std::io::ErrorKind;

use crate::cli::report::Outcome;
use crate::lsp;

pub fn serve() -> Outcome {
    match lsp::serve() {
        Ok(true) => Ok(()),
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Some(format!("cannot serve: {cause}"))),
        _ => Err(Some("the editor left without `shutdown`".into())),
    }
}

pub fn draw() -> Outcome {
    let (_compilation, _menu) = lsp::screen::take_order().ok_or(None)?;
    #[cfg(unix)]
    {
        let screen = super::preview::preview(_compilation, _menu, Some(crate::check::lint::size::USUAL_SCREEN))?;
        super::print(screen.as_bytes())?;
    }
    Ok(())
}
