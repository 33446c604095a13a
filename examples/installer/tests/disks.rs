//! The list of disks, on a made-up `/sys` and `/proc`.

use std::fs;
use std::path::Path;

use installer::disks::{self, Obstacle};

fn write(root: &Path, path: &str, text: &str) {
    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
    fs::write(root.join(path), text).unwrap();
}

/// A machine with these disks, each with one file beside its size.
fn machine(disks: &[(&str, &str, &str)]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, file, text) in disks {
        write(root.path(), &format!("sys/block/{name}/device/uevent"), "");
        write(root.path(), &format!("sys/block/{name}/size"), "4194304\n");
        write(root.path(), &format!("sys/block/{name}/{file}"), text);
    }
    root
}

#[test]
fn real_disks_are_listed_under_ids_that_tell_them_apart() {
    let root = machine(&[
        ("nvme0c0n1", "hidden", "1\n"),
        ("nvme0n1", "wwid", "eui.0025\n"),
        ("sda", "device/wwid", "t10.ATA   Acme SSD  17\n"),
        ("sdb", "device/serial", "0000\n"),
        ("sdc", "device/serial", "0000\n"),
        ("vda", "serial", ""),
    ]);
    write(root.path(), "sys/block/loop0/size", "8\n");
    let ids: Vec<String> = disks::list(root.path()).into_iter().map(|disk| disk.id).collect();
    assert_eq!(ids, ["eui.0025", "t10.ATA_Acme_SSD_17", "0000-sdb", "0000-sdc", "vda"]);
}

#[test]
fn partitions_are_named_as_the_kernel_does() {
    let root = machine(&[("cciss!c0d0", "ro", "0"), ("nvme0n1", "ro", "0"), ("sda", "ro", "0")]);
    let partitions: Vec<String> = disks::list(root.path()).iter().map(|disk| disk.partition(2)).collect();
    assert_eq!(partitions, ["/dev/cciss/c0d0p2", "/dev/nvme0n1p2", "/dev/sda2"]);
}

#[test]
fn a_disk_that_is_read_only_or_in_use_says_so() {
    let root = machine(&[
        ("sda", "dev", "8:0\n"),
        ("sdb", "ro", "1\n"),
        ("sdc", "sdc1/partition", "1\n"),
        ("sdd", "sdd2/partition", "2\n"),
        ("sde", "sde1/partition", "1\n"),
        ("sdf", "holders/md0", ""),
    ]);
    write(root.path(), "sys/block/sdc/sdc1/dev", "8:33\n");
    let mounts = "21 1 8:33 / / rw - ext4 /dev/root rw\n22 21 0:40 / /home rw - btrfs /dev/sdd2 rw\n";
    write(root.path(), "proc/self/mountinfo", mounts);
    write(root.path(), "proc/swaps", "Filename Type Size Used Priority\n/dev/sde1 partition 8 0 -2\n");
    let obstacles: Vec<_> = disks::list(root.path()).iter().map(|disk| disk.obstacle).collect();
    assert_eq!(obstacles[..2], [None, Some(Obstacle::ReadOnly)]);
    assert_eq!(obstacles[2..], [Some(Obstacle::InUse); 4]);
}
