//! The question before a wizard is left.

use crate::dialogs::Question;
use crate::error::Error;
use crate::session::{self, InterruptScope};
use crate::window::{Phrase, Window};

/// It is no part of answer files: only an abort that was confirmed is a step.
pub(super) fn is_meant() -> Result<bool, Error> {
    let _plain = InterruptScope::plain();
    Question::new(session::look().phrases.get(Phrase::AbortQuestion)).dangerous().ask_person()
}

pub(in crate::menu) fn after_interrupt(top: Option<&mut dyn Window>) -> Result<(), Error> {
    let look = session::look();
    let picture = session::with(|session| {
        let stage = session.current_stage(&look);
        (!session.abilities.line_mode).then(|| session.compose(top, stage))
    });
    let _beneath = picture.map(|picture| session::park(Box::new(picture)));
    if is_meant()? { Err(Error::Aborted) } else { Ok(()) }
}
