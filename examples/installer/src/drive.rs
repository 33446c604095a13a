//! A disk that is installed on: its partitions, file systems and boot loader. Nothing else opens a device.

use std::fs;
use std::path::Path;

use menu_runtime::{ActionError, ActionResult, CommandWindow, OnInterrupt};
use rustix::fs::{Mode, OFlags};

use crate::disks::{Disk, size_text};
use crate::plan::Plan;
use crate::sets::Contents;
use crate::target::{Target, about};
use crate::tools;

pub const TOOLS: [&str; 6] = ["sfdisk", "mkfs.fat", "mkfs.ext4", "mount", "sync", "umount"];
const ROOT: &str = "/target";
const EFI: &str = "/target/efi";
const EFI_MIB: u64 = 128;
/// For the partition table and ext4's own needs, beside a tenth of the files' size.
const SPARE_MIB: u64 = 24;
/// What the sets must bring, and where the firmware and the boot loader look for it.
const BOOT_FILES: [(&str, &str); 3] =
    [("boot/bootx64.efi", "EFI/BOOT/BOOTX64.EFI"), ("boot/vmlinuz", "vmlinuz"), ("boot/initrd", "initrd")];

/// Finds what would stop the installation only after `disk` is erased.
pub fn check_fit(plan: &Plan, disk: &Disk, sets: &[Contents]) -> Result<(), String> {
    if let Some((file, _)) = BOOT_FILES.iter().find(|(file, _)| !sets.iter().any(|set| set.has(file))) {
        return Err(format!("the system could not start: none of the chosen sets has {file}"));
    }
    let needed = sets.iter().map(Contents::bytes).sum::<u64>() / 10 * 11 + ((EFI_MIB + SPARE_MIB) << 20);
    if disk.bytes < needed {
        return Err(format!("No space left on device: the system needs {}, more than {disk} has", size_text(needed)));
    }
    if !plan.available_disks().contains(disk) {
        return Err(format!("{disk} is no longer free"));
    }
    Ok(())
}

/// Dropping it unmounts it, so that another try finds the disk free.
pub struct Drive {
    pub target: Target,
    efi_partition: String,
    root_uuid: String,
    /// FAT has only eight digits.
    efi_id: String,
    mounted: Vec<&'static str>,
}

impl Drive {
    /// Gives `disk` an EFI partition and a root partition, and mounts the latter.
    pub fn erase(disk: &Disk) -> Result<Self, ActionError> {
        let (device, root_partition) = (disk.path(), disk.partition(2));
        let mut drive = Self {
            target: Target { root: ROOT.into(), has_owners: true },
            efi_partition: disk.partition(1),
            root_uuid: new_uuid()?,
            efi_id: new_uuid()?[..8].to_uppercase(),
            mounted: Vec::new(),
        };
        // The kernel refuses this while any part of the disk is in use, also in a way that no list shows.
        rustix::fs::open(&device, OFlags::RDWR | OFlags::EXCL, Mode::empty())
            .map_err(|error| format!("{device}: {error}"))?;

        let table = format!("label: gpt\nsize={EFI_MIB}MiB, type=uefi\ntype=linux\n");
        let partitioning = CommandWindow::new(tr!("Partitioning")).input(table).on_interrupt(OnInterrupt::Refuse);
        tools::run(&partitioning, &["sfdisk", "--wipe", "always", "--wipe-partitions", "always", &device])?;

        let formatting = CommandWindow::new(tr!("Making the file systems")).on_interrupt(OnInterrupt::Ask);
        tools::run(&formatting, &["mkfs.fat", "-i", &drive.efi_id, &drive.efi_partition])?;
        tools::run(&formatting, &["mkfs.ext4", "-F", "-U", &drive.root_uuid, &root_partition])?;
        fs::create_dir_all(ROOT)?;
        drive.mount("ext4", &root_partition, ROOT)?;
        Ok(drive)
    }

    fn mount(&mut self, kind: &str, partition: &str, place: &'static str) -> ActionResult {
        // Noted first, since an error may come from the terminal after the command has succeeded.
        self.mounted.push(place);
        let window = CommandWindow::new(tr!("Mounting")).on_interrupt(OnInterrupt::Refuse);
        tools::run(&window, &["mount", "-t", kind, partition, place])
    }

    pub fn fstab(&self) -> String {
        let (root, (high, low)) = (&self.root_uuid, self.efi_id.split_at(4));
        format!("UUID={root} / ext4 defaults 0 1\nUUID={high}-{low} /efi vfat noauto 0 0\n")
    }

    /// Installs systemd-boot where the firmware looks by itself, so that no EFI variable is needed.
    pub fn install_boot_loader(&mut self) -> ActionResult {
        self.target.folder("efi".as_ref())?;
        self.mount("vfat", &self.efi_partition.clone(), EFI)?;
        // The new system speaks on the console that this one does.
        let own_options = fs::read_to_string("/proc/cmdline")?;
        let consoles: Vec<&str> = own_options.split_whitespace().filter(|word| word.starts_with("console=")).collect();
        let options = format!("root=UUID={} rw quiet {}", self.root_uuid, consoles.join(" "));
        let entry = format!("title Example OS\nlinux /vmlinuz\ninitrd /initrd\noptions {options}\n");
        write_efi("loader/entries/example.conf", entry.as_bytes())?;
        for (source, copy) in BOOT_FILES {
            let source = Path::new(ROOT).join(source);
            write_efi(copy, &fs::read(&source).map_err(about(&source))?)?;
        }
        Ok(())
    }

    /// Only after this is everything on the disk.
    pub fn unmount(&mut self) -> ActionResult {
        let window = CommandWindow::new(tr!("Writing everything to the disk")).on_interrupt(OnInterrupt::Refuse);
        // Unlike unmounting, this reports a write that failed.
        tools::run(&window, &["sync", "-f", EFI, ROOT])?;
        tools::run(&window, &["umount", EFI, ROOT])?;
        self.mounted.clear();
        Ok(())
    }
}

impl Drop for Drive {
    fn drop(&mut self) {
        for place in self.mounted.iter().rev() {
            _ = tools::command("umount").arg(place).output();
        }
    }
}

/// FAT has neither modes nor links, so it needs none of a [`Target`]'s care.
fn write_efi(path: &str, content: &[u8]) -> std::io::Result<()> {
    let file = Path::new(EFI).join(path);
    file.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&file, content)).map_err(about(&file))
}

fn new_uuid() -> std::io::Result<String> {
    Ok(fs::read_to_string("/proc/sys/kernel/random/uuid")?.trim().into())
}
