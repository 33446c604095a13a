//! The README's picture is what the program shows. `INSTA_UPDATE=always` draws it anew, like the snapshots.

use std::fmt::Write;
use std::fs;

use pty::Terminal;
use vt100::{Cell, Color};

const PICTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/installer.svg");
const PALETTE: [&str; 8] = ["#16181d", "#b3261e", "#2e7d32", "#b58900", "#1f4aa8", "#8e44ad", "#16808c", "#eeeeec"];
const COLUMNS: u16 = 80;
const ROWS: u16 = 16;
/// Of a cell, in pixels.
const WIDTH: usize = 9;
const HEIGHT: usize = 18;

fn colors(cell: &Cell) -> (&'static str, &'static str) {
    let of = |color, usual: u8| PALETTE[usize::from(if let Color::Idx(index) = color { index % 8 } else { usual })];
    let (text, background) = (of(cell.fgcolor(), 7), of(cell.bgcolor(), 0));
    if cell.inverse() { (background, text) } else { (text, background) }
}

fn draw(screen: &vt100::Screen) -> String {
    let (width, height) = (usize::from(COLUMNS) * WIDTH + 24, usize::from(ROWS) * HEIGHT + 24);
    let (mut backgrounds, mut texts) = (String::new(), String::new());
    for row in 0..ROWS {
        let cells: Vec<(usize, &Cell)> =
            (0..COLUMNS).map(|column| screen.cell(row, column).unwrap()).enumerate().collect();
        for run in cells.chunk_by(|one, other| colors(one.1) == colors(other.1)) {
            let (x, y, (ink, paper)) = (run[0].0 * WIDTH, usize::from(row) * HEIGHT, colors(run[0].1));
            if paper != PALETTE[0] {
                _ = writeln!(
                    backgrounds,
                    r#"<rect x="{x}" y="{y}" width="{}" height="{HEIGHT}" fill="{paper}"/>"#,
                    run.len() * WIDTH
                );
            }
            // Each word gets its own place, so that any monospaced font keeps the columns.
            for word in run.split(|(_, cell)| cell.contents().trim().is_empty()).filter(|word| !word.is_empty()) {
                let text: String = word.iter().map(|(_, cell)| cell.contents()).collect();
                let (x, text) = (word[0].0 * WIDTH, text.replace('&', "&amp;").replace('<', "&lt;"));
                _ = writeln!(texts, r#"<text x="{x}" y="{}" fill="{ink}">{text}</text>"#, y + 14);
            }
        }
    }
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="-12 -12 {width} {height}" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">
<rect x="-12" y="-12" width="{width}" height="{height}" rx="6" fill="{}"/>
<g shape-rendering="crispEdges">
{backgrounds}</g>
{texts}</svg>
"#,
        PALETTE[0]
    )
}

#[test]
fn the_picture_is_up_to_date() {
    let mut terminal =
        Terminal::start_with(&mut pty::command(env!("CARGO_BIN_EXE_wizard")), (COLUMNS, ROWS), None, None);
    let next = "\x1b[B\x1b[B\r";
    terminal.shows("I agree").send(format!(" {}", next.repeat(4))).shows("Host name");
    terminal.send("web1.example.org\r\r\x1b[B192.0.2.10/24\r").shows("Without one");
    let picture = draw(terminal.settle(std::time::Duration::from_millis(50)).screen());
    if std::env::var_os("INSTA_UPDATE").is_some_and(|when| when == "always") {
        fs::write(PICTURE, &picture).unwrap();
    }
    assert!(fs::read_to_string(PICTURE).unwrap() == picture, "INSTA_UPDATE=always draws it anew:\n{}", terminal.text());
}
