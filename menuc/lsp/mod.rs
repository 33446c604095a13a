//! The language server. This file keeps the order of messages; `server` answers them.

mod completion;
mod diagnostics;
mod document;
mod glossary;
mod hover;
mod names;
mod paths;
mod programs;
mod rustc;
pub mod screen;
mod server;
mod statements;
mod symbols;
mod transport;
mod workspace;

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Sender};

use lsp_server::{ErrorCode, Message, Request, Response};
use serde_json::Value;

use crate::lsp::server::{Refusal, Server};
use crate::lsp::transport::Incoming;

enum Stage {
    Unstarted,
    Serving(Box<Server>),
    ShutDown,
}

/// Serves on the standard streams, and tells whether the client ended properly. It needs the parser's stack.
pub fn serve() -> io::Result<bool> {
    let (sender, inbox) = mpsc::channel();
    transport::listen(sender.clone())?;
    let (mut stage, mut waiting) = (Stage::Unstarted, None);
    while let Some(incoming) = waiting.take().or_else(|| inbox.recv().ok()) {
        let was_edit = is_edit(&incoming);
        match incoming {
            Err(malformed) => transport::refuse(malformed)?,
            Ok(Message::Request(request)) => transport::send(stage.respond(request, &sender))?,
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(Message::Notification(notification)) => {
                if let Stage::Serving(server) = &mut stage {
                    let request = guarded(|| server.take_note(&notification.method, &notification.params));
                    request.flatten().map_or(Ok(()), transport::send)?;
                }
            }
            Ok(Message::Response(_)) => {}
        }
        // Of edits that came while we worked, only the last is worth a check.
        waiting = inbox.try_recv().ok();
        if let Stage::Serving(server) = &mut stage
            && !(was_edit && waiting.as_ref().is_some_and(is_edit))
        {
            guarded(|| server.check()).into_iter().flatten().try_for_each(transport::send)?;
        }
    }
    Ok(matches!(stage, Stage::ShutDown))
}

impl Stage {
    fn respond(&mut self, Request { id, method, params }: Request, inbox: &Sender<Incoming>) -> Response {
        let answer = match (&*self, &*method) {
            (Self::Unstarted, "initialize") => {
                *self = Self::Serving(Box::new(Server::new(&params, inbox.clone())));
                Ok(Server::description())
            }
            (Self::Unstarted, _) => Err(Refusal(ErrorCode::ServerNotInitialized, "send `initialize` first".into())),
            (Self::ShutDown, _) => Err(Refusal(ErrorCode::InvalidRequest, "the server is shut down".into())),
            (_, "initialize") => Err(Refusal(ErrorCode::InvalidRequest, "the server is initialized already".into())),
            (_, "shutdown") => {
                *self = Self::ShutDown;
                Ok(Value::Null)
            }
            (Self::Serving(server), _) => guarded(|| server.answer(&method, &params))
                .unwrap_or_else(|| Err(Refusal(ErrorCode::InternalError, "a bug in menuc; see its log".into()))),
        };
        match answer {
            Ok(result) => Response::new_ok(id, result),
            Err(Refusal(code, message)) => Response::new_err(id, code as i32, message),
        }
    }
}

fn is_edit(incoming: &Incoming) -> bool {
    matches!(incoming, Ok(Message::Notification(notification)) if notification.method == "textDocument/didChange")
}

/// A bug must cost one answer and not the session. The panic is still written to the editor's log.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}
