{
use crate::fleet::{Fleet, User, Zfs, disks};
}

default state Fleet, form;

wizard setup, title "Set-up";
    page licence;
    page target;
    page network, when { arg.online };
    page accounts;
    page review;
    finish "Install", action {
        if Question::new("Erase the disk?").key("erase").dangerous().ask()? { arg.installs += 1 } else { m.stay() }
    };

menu licence, title "Licence";
    expand action { arg.trace.push("expand licence") };
    option "I agree", toggle { arg.agreed }, required, action { arg.trace.push("agreed") };
    option "Online", toggle { arg.online };
    option "Read it", action { arg.trace.push("read") };
    exit action { arg.trace.push("exit licence") };

menu target, title "Target";
    option "ZFS options",
        sub menu zfs with { arg.zfs },
        enabled { arg.fs == "zfs" } else "Only for ZFS",
        action { arg.trace.push("zfs") };
    option "Disk",
        choose { arg.disk } from { disks() },
        required,
        describe "It is erased.",
        id { item.id },
        fact model { item.model },
        fact size { item.bytes },
        fact removable { item.is_removable };
    option "Swap", input { arg.swap }, range { 1..=64 }, blank "automatic";
    option "File system",
        choose { arg.fs } from { ["ext4", "zfs", "f2fs"] },
        action { if arg.fs == "f2fs" { arg.swap = None } };
    option "Mirrors",
        choose many { arg.mirrors } from { disks() },
        id { item.id },
        fact size { item.bytes };
    check { if arg.swap == Some(13) { Err("That is unlucky.") } else { Ok(()) } };

menu zfs, title "ZFS", state Zfs;
    option "Sector shift", input { arg.ashift }, range { 9..=16 };
    option "Tuning", sub menu tuning;

menu tuning, title "Tuning", state Zfs;
    option "Compress", toggle { arg.compress };

menu network, title "Network";
    option "Host", input { arg.net.host }, required, validate "lowercase";
    option "Port", input { arg.net.port };

menu accounts, title "Accounts";
    option "Root password",
        password { arg.root_password },
        confirm,
        validate { if value.contains("weak") { Err(format!("{value} is too weak")) } else { Ok(()) } };
    option "Users", list { arg.users } of menu user, column "Name" { item.name };

menu user, title "User", state User;
    option "Name", input { arg.name }, required;
    option "Password", password { arg.password };

menu review, title "Summary";
    summary;

default no form;

menu hub, title "Hub";
    option "Target", sub menu target;
    option "Motto", sub menu motto;
    option "Install", finish, exit, action { arg.installs += 1 };
    exit action { arg.trace.push("exit hub") };

menu motto, title "Motto";
    option "Text", input { arg.motto }, validate "nonempty";
