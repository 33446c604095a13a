//! Prints texts in the environment's language, without opening a menu.

#[macro_use]
mod menus {
    menu_runtime::include_menus!("hub");
}

fn main() {
    println!("{}: {}, {}, {}", menus::current_language().code(), tr!("Install"), tr!("Swap"), translated::disks(5));
}
