{
use installer::plan::Plan;
use installer::users::{self, SshKey, User};
use installer::{languages, licence, network, zones};

use crate::disk;
}

default state Plan, form;

wizard setup, title "Install Example OS";
    page licence;
    page language;
    page target;
    page time;
    page network;
    page accounts;
    page review;
    finish "Install", action {
        if !disk::confirm_and_install(arg)? {
            m.stay();
        }
    };

menu licence, title "Licence";
    text { licence::text() };
    option "I agree", toggle { arg.agreed }, required;

menu language, title "Language";
    text "Which language should this installer and the new system speak?";
    option "Language",
        choose { arg.language } from { shown_languages() },
        id { item.code() },
        column "Language" { item.name() },
        column "Locale" { languages::locale(*item) },
        action { languages::switch_to(arg.language); };

menu target, title "Disk and software";
    text { disk::introduction(arg) };
    option "Disk",
        choose { arg.disk } from { arg.available_disks() },
        blank "none",
        describe "The new system has its root on this disk.",
        id { item.id },
        fact name { item.name },
        fact model { item.model },
        fact size { item.bytes },
        fact removable { item.is_removable },
        column "Device" { item.path() },
        column "Size" right { item.size() },
        column "Model" { item.model },
        detail { tr!("Known as {id}", id = item.id) };
    option "Software",
        choose many { arg.sets } from { &arg.available_sets },
        required,
        describe "The sets to unpack.";
    check { arg.check_disk() };

menu time, title "Time zone";
    text "Where does this machine stand? Servers usually keep UTC.";
    option "Time zone",
        choose { arg.zone } from { zones::list() },
        column "Zone" { item.name },
        column "Country" { item.country },
        detail { item.region };

menu network, title "Network";
    option "Host name",
        input { arg.hostname },
        required,
        validate "lowercase",
        validate { network::check_hostname(value) },
        describe "What this machine is called, such as web1 or web1.example.org.";
    option "Use DHCP",
        toggle { arg.dhcp },
        describe "Switch it off to give the machine a static address.";
    option "Address",
        input { arg.address },
        required,
        enabled { !arg.dhcp } else "DHCP provides it.",
        describe "With the length of its prefix, such as 192.168.1.2/24 or 2001:db8::2/64.";
    option "Gateway",
        input { arg.gateway },
        blank "none",
        enabled { !arg.dhcp } else "DHCP provides it.",
        describe "Without one, the machine reaches only its own network.";
    option "Name servers",
        input { arg.name_servers },
        blank "none",
        enabled { !arg.dhcp } else "DHCP provides them.",
        describe "Up to three addresses, with commas between.";
    check { arg.check_gateway() };

menu accounts, title "Accounts";
    text "Root stays locked, so at least one user must be an administrator.";
    option "Users",
        list { arg.users } of menu user,
        required,
        column "Name" { item.name },
        column "Full name" { item.full_name },
        column "Role" { if item.administrator { tr!("administrator") } else { tr!("user") } };
    check { users::check_all(&arg.users) };

menu user, title "User", state User;
    option "User name",
        input { arg.name },
        required,
        validate { users::check_name(value) },
        describe "The name to log in with, in small letters.";
    option "Full name", input { arg.full_name }, validate { users::check_full_name(value) };
    option "Administrator",
        toggle { arg.administrator },
        describe "Administrators are in the group wheel.";
    /* A password cannot be emptied by hand, so each of these two replaces the other. */
    option "Password",
        password { arg.password },
        confirm,
        validate { users::check_password(value) },
        action { if !arg.password.is_empty() { arg.password_hash.clear(); } },
        describe "It is stored as a hash.";
    option "Password hash",
        password { arg.password_hash },
        validate { users::check_hash(value) },
        action { if !arg.password_hash.is_empty() { arg.password.clear(); } },
        describe "In place of a password: what `openssl passwd -6` prints.";
    option "SSH keys",
        list { arg.ssh_keys } of menu ssh_key,
        column "Kind" { item.kind() },
        column "Comment" { item.comment() },
        describe "With a key, the user needs no password.";
    check { arg.check_login() };

menu ssh_key, title "SSH key", state SshKey;
    option "Public key",
        input { arg.public_key },
        required,
        validate { users::check_ssh_key(value) },
        describe "Paste the line in a file such as id_ed25519.pub.";

menu review, title "Summary";
    summary;
