//! A wizard whose first page switches the language.

mod menus {
    menu_runtime::include_menus!("wizard");
}

use menus::tr;

fn main() -> Result<(), menu_runtime::Error> {
    menu_runtime::process_menu(menus::MENU_setup, &mut translated::Plan::default())?;
    println!("{}", tr!("Done with {disks}", disks = translated::disks(2)));
    Ok(())
}
