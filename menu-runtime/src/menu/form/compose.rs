//! From a menu and its state to the sheet that shows them.

use super::buttons;
use crate::error::Error;
use crate::menu::node::{EntryText, FieldKind, Node, Status};
use crate::menu::reach;
use crate::menu::scene::{Closing, Role, Scene};
use crate::menu::view::Settings;
use crate::menu::view::body::{Body, Content};
use crate::menu::view::sheet::{Button, ButtonKind, Focus, Sheet, SheetKind};
use crate::menu::view::table::{Heading, Row, RowKind, Table};
use crate::session;
use crate::terminal::Code;
use crate::window::Phrase;

/// The key and the effect of each button that the role gives.
pub(super) type Exits = Vec<(&'static str, Closing)>;

fn row(node: &mut dyn Node, entry: usize) -> Option<Row> {
    let traits = node.traits(entry);
    let kind = match (traits.status, traits.field) {
        (Status::Hidden, _) => return None,
        (Status::Disabled, _) => RowKind::Disabled,
        (Status::Unselectable, _) => RowKind::Unselectable,
        _ if traits.finishes => RowKind::Finish,
        (_, Some(FieldKind::Text | FieldKind::Secret)) => RowKind::Typed,
        (_, Some(FieldKind::Flag)) => RowKind::Toggle,
        _ => RowKind::Plain,
    };
    let mut cells = vec![node.text(entry, EntryText::Label)];
    cells.extend(traits.field.map(|_| reach::shown_value(node, entry)));
    let reason = traits.may_be_disabled.then(|| {
        let which = if kind == RowKind::Disabled { EntryText::DisabledReason } else { EntryText::FixedDisabledReason };
        let reason = node.text(entry, which);
        if reason.is_empty() { session::look().phrases.get(Phrase::Disabled).into() } else { reason }
    });
    Some(Row {
        cells,
        description: node.text(entry, EntryText::Description),
        reason,
        kind,
        is_required: traits.required,
        has_no_letter: !traits.lettered,
        spans: false,
        entry: Some(entry),
    })
}

/// Evaluates every text, and puts the cursor where `scene` has it.
pub(super) fn sheet(node: &mut dyn Node, scene: &mut Scene) -> Result<(Sheet, Exits), Error> {
    let presentation = node.presentation();
    let (exits, frame) = buttons::of(node, scene.role)?;
    let keys = exits.iter().map(|exit| (exit.key, exit.closing)).collect();
    let mut buttons: Vec<Button> = exits.into_iter().map(|exit| exit.button).collect();
    let mut table = Table::new(vec![Heading::default(); 2]);
    (0..node.len()).filter_map(|entry| row(node, entry)).for_each(|row| table.push(row));
    match presentation.exit_label.filter(|_| scene.role == Role::Plain) {
        Some(label) if presentation.is_form => {
            buttons.push(Button { label, letter: 'x', kind: ButtonKind::Primary, reserved: 0 })
        }
        Some(label) => {
            table.push(Row { cells: vec![label], kind: RowKind::ExitLine, entry: Some(node.len()), ..Row::default() })
        }
        None => {}
    }
    // A menu in which nothing can be chosen must not be a trap.
    let is_trap = buttons.is_empty()
        && table.rows().iter().all(|row| matches!(row.kind, RowKind::Disabled | RowKind::Unselectable));
    let escape = presentation.settings.escape || scene.role != Role::Plain || is_trap;
    let is_on_exit = presentation.position.0 == node.len();
    let position = if is_on_exit && scene.role != Role::Plain { (0, 0) } else { presentation.position };

    let kind = if presentation.is_form { SheetKind::Form } else { SheetKind::Menu };
    let mut sheet = Sheet::new(kind, node.title(), table, Settings { escape, ..presentation.settings }, position);
    (sheet.frame, sheet.buttons, sheet.list.rows.has_help) = (frame, buttons, presentation.has_help);
    let mut content = presentation.text.map(Content::Text);
    if presentation.has_summary {
        let mut lines = Vec::new();
        node.visit_root(&mut |root| reach::summary(root).map(|found| lines = found))?;
        // A first menu that only leads on by `next menu` has nothing to tell.
        content = Some(Content::Summary(if lines.is_empty() { reach::summary(node)? } else { lines }));
    }
    sheet.body = content.map(|content| Body::new(content, scene.body_top));

    if presentation.cursor_was_set {
        (scene.button, scene.move_by) = (None, None);
    } else if is_on_exit && scene.role == Role::Plain && presentation.is_form {
        scene.button = Some(0);
    }
    sheet.focus = scene.button.map_or(Focus::Row, Focus::Button);
    place_cursor(&mut sheet, node, scene);
    Ok((sheet, keys))
}

fn place_cursor(sheet: &mut Sheet, node: &dyn Node, scene: &mut Scene) {
    if let Some(fault) = scene.fault.take() {
        let here = fault.path.iter().position(|(menu, _)| *menu == node.identity());
        if let Some((_, entry)) = here.map(|at| fault.path[at]).filter(|(_, entry)| *entry < node.len()) {
            sheet.list.move_to_entry(entry);
            sheet.focus = Focus::Row;
        }
        sheet.fault = fault.text();
    }
    let key = scene.move_by.take();
    let has_aimed = key.is_some_and(|key| sheet.move_by(key) && key != Code::Enter);
    if !has_aimed {
        sheet.focus_safely();
    }
}
