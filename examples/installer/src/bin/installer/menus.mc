{
use installer::network::{Address, check_hostname};
use installer::plan::Plan;
use installer::{users, zones};

use crate::texts::*;
use crate::{disk_menu, password, review};
}

default y=-2, scrollable, state Plan;

menu main, title INSTALLER, exitstring QUIT;
    display action { message(WELCOME)?; };
    option LANGUAGE, choose { arg.language } from { TRANSLATED }, action { speak(arg.language); };
    option { like_a_field(DISK, disk_menu::chosen_name(arg)) }, key disk,
        action { disk_menu::choose(arg, &arg.available_disks())?; };
    option NETWORK, sub menu network;
    option TIME_ZONE, choose { arg.zone } from { zones::list() };
    option ACCOUNT, sub menu account;
    option SETS, choose many { arg.sets } from { &arg.available_sets };
    option INSTALL, key install, action {
        if !review::confirm_and_install(arg)? {
            m.stay();
        }
    }, exit;
    help HELP;

menu network, title NETWORK, exitstring BACK, escape;
    option HOST_NAME, input { arg.hostname }, validate "lowercase",
        validate { check_hostname(value).or(Err(BAD_HOST_NAME)) };
    option USE_DHCP, toggle { arg.dhcp };
    option ADDRESS, input { arg.address }, when { !arg.dhcp },
        validate { value.parse::<Address>().map(drop).or(Err(BAD_ADDRESS)) };
    option GATEWAY, input { arg.gateway }, when { !arg.dhcp };
    option NAME_SERVER, input { arg.name_servers }, key name_server, when { !arg.dhcp };

menu account, title ACCOUNT, exitstring BACK, escape;
    option USER_NAME, input { arg.users[0].name }, key user, validate { users::check_name(value).or(Err(BAD_USER_NAME)) };
    option PASSWORD, password { arg.users[0].password }, key user_password, validate { password::confirm(value) };
