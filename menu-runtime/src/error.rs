//! Why a call into the runtime ended early.

use std::{error, fmt, io};

/// Any error that an action can raise with `?`.
pub type ActionError = Box<dyn error::Error + Send + Sync>;

/// What an action returns.
pub type ActionResult = Result<(), ActionError>;

/// Why a menu or dialog ended without an answer.
///
/// `Debug` prints the same sentence as `Display`, so `main` can return it.
///
/// ```no_run
/// use menu_runtime::{Error, Question};
///
/// match Question::new("Reboot?").ask() {
///     Ok(answer) => println!("{answer}"),
///     Err(Error::Interrupted) => std::process::exit(130),
///     Err(error) => eprintln!("{error}"),
/// }
/// ```
#[non_exhaustive]
pub enum Error {
    /// The process has no terminal that it could use.
    NoTerminal(io::Error),
    /// The user pressed Ctrl-C.
    Interrupted,
    /// The user left a wizard without finishing it.
    Aborted,
    /// The terminal hung up, or its input ended.
    Disconnected,
    /// A signal came that would have ended any process but process 1.
    #[non_exhaustive]
    Signalled {
        /// Its number.
        signal: i32,
    },
    /// `user_menu_init` failed.
    Init(ActionError),
    /// An action failed. Its error is also the [`source`](error::Error::source).
    Action(ActionError),
    /// A file or a command could not be used. The message names it.
    Io(io::Error),
    /// An answer file has faults, or does not fit the run.
    #[non_exhaustive]
    Answers {
        /// One line for each fault, with the file's name and line.
        message: String,
    },
}

impl Error {
    /// An action's error, unless it only passed on one of ours.
    pub(crate) fn from_action(error: ActionError) -> Self {
        error.downcast().map_or_else(Self::Action, |ours| *ours)
    }

    /// `error`, with the thing that it happened to in front.
    pub(crate) fn io(subject: impl fmt::Display, error: io::Error) -> Self {
        Self::Io(io::Error::new(error.kind(), format!("{subject}: {error}")))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoTerminal(cause) if cause.kind() == io::ErrorKind::ResourceBusy => {
                write!(f, "this thread cannot use the terminal: {cause}")
            }
            Self::NoTerminal(cause) => write!(
                f,
                "no terminal to show the menus on: {cause}; set MENU_MODE=line to use standard input and output"
            ),
            Self::Interrupted => f.write_str("interrupted"),
            Self::Aborted => f.write_str("aborted"),
            Self::Disconnected => f.write_str("the terminal hung up or its input ended"),
            Self::Signalled { signal } => write!(f, "stopped by signal {signal}"),
            Self::Init(cause) => write!(f, "the menus could not start: {cause}"),
            Self::Action(cause) => cause.fmt(f),
            Self::Io(cause) => cause.fmt(f),
            Self::Answers { message } => f.write_str(message),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")?;
        let mut deeper = error::Error::source(self).and_then(error::Error::source);
        while let Some(cause) = deeper {
            write!(f, ": {cause}")?;
            deeper = cause.source();
        }
        Ok(())
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        match self {
            Self::NoTerminal(cause) | Self::Io(cause) => Some(cause),
            Self::Init(cause) | Self::Action(cause) => Some(cause.as_ref()),
            _ => None,
        }
    }
}
