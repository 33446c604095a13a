//! Runs `console.mc`. With an argument, it has a signal handler and a panic hook of its own.

use std::error::Error;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

menu_runtime::include_menus!("console");

fn main() -> Result<(), Box<dyn Error>> {
    let terminated = Arc::new(AtomicBool::new(false));
    if std::env::args().len() > 1 {
        signal_hook::flag::register(signal_hook::consts::SIGTERM, terminated.clone())?;
        std::panic::set_hook(Box::new(|_| eprintln!("own hook")));
    }
    menu_runtime::process_menu(MENU_main, &mut ())?;
    println!("terminated: {}", terminated.load(Ordering::SeqCst));
    Ok(())
}
