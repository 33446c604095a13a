{
use installer::network::check_hostname;
use installer::plan::Plan;
use installer::{users, zones};

use crate::{disk_menu, password, review};
}

default y=-2, scrollable, state Plan;

menu main, title "Install the system", exitstring "Quit";
    display action {
        message(tr!("Welcome. Nothing is written until you choose Install and confirm. ? shows help."))?;
    };
    option "Language",
        choose { arg.language } from { shown_languages() },
        action { menu_runtime::set_language(arg.language); };
    option { tr!("Disk: {disk}", disk = disk_menu::chosen_name(arg)) },
        key disk,
        action { disk_menu::choose(arg, &arg.available_disks())?; };
    option "Network", sub menu network;
    option "Time zone", choose { arg.zone } from { zones::list() };
    option "User account", sub menu account;
    option "Sets", choose many { arg.sets } from { &arg.available_sets };
    option "Install", key install, action {
        if !review::confirm_and_install(arg)? {
            m.stay();
        }
    }, exit;
    help {
Move with the arrows or a letter, and choose with Enter. In a long list, / filters.

Only the user account has no default. The system is installed into a folder: the disk is named in its etc/fstab, and is never opened.};

menu network, title "Network", exitstring "Back", escape;
    option "Host name",
        input { arg.hostname },
        validate "lowercase",
        validate { check_hostname(value) };
    option "Use DHCP", toggle { arg.dhcp };
    option "Address", input { arg.address }, when { !arg.dhcp };
    option "Gateway", input { arg.gateway }, when { !arg.dhcp };
    option "Name servers", input { arg.name_servers }, key name_server, when { !arg.dhcp };

menu account, title "User account", exitstring "Back", escape;
    option "User name",
        input { arg.users[0].name },
        key user,
        validate { users::check_name(value) };
    option "Password",
        password { arg.users[0].password },
        key user_password,
        validate { password::confirm(value) };
