{
use translated::{Layout, Plan};
}

menu main, title "Set-up", state Plan;
    option "Deutsch", action { menu_runtime::set_language("de"); };
    option "Layout", choose { arg.layout } from { [Layout::Whole, Layout::Manual] };
    option "Mirror", choose { arg.mirror } from { [tr!("Nearest"), tr!("Fastest")] };
    option { tr!(context = "verb", "Open") }, action { arg.swap += 1; };
    option "Disks", action {
        let mut menu = menu_runtime::new_menu(tr!("Disks"));
        menu.push(menu_runtime::Entry::new(tr!("By hand")).action(|_, swap: &mut u32| {
            *swap += 10;
            Ok(())
        }));
        process_menu(&mut menu, &mut arg.swap)?;
    };
    option "Install",
        action { arg.erased = Question::new(tr!("Erase {disk}?", disk = "sda")).ask()?; };
    help {
Choose, and install.
};
