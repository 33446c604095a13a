//! The installation, from the first write to the last.

use menu_runtime::{ActionError, ActionResult, Error, Progress};

use crate::configure;
use crate::drive::{self, Drive};
use crate::plan::Plan;
use crate::sets::{Contents, Set};
use crate::target::Target;

pub fn run(plan: &mut Plan) -> ActionResult {
    // A set that is damaged must be found while the disk is still whole.
    let contents = inspect(&plan.sets)?;
    if plan.erases_disks {
        let disk = plan.disk.clone().ok_or("no disk is chosen")?;
        drive::check_fit(plan, &disk, &contents)?;
        let mut drive = Drive::erase(&disk)?;
        fill(plan, &contents, &drive.target, &drive.fstab())?;
        drive.install_boot_loader()?;
        drive.unmount()?;
        plan.installed = Some(disk.path().into());
    } else {
        let target = Target::create(plan.target.as_deref())?;
        let root = match &plan.disk {
            Some(disk) => format!("{} / ext4 defaults 0 1\n", disk.partition(1)),
            None => "tmpfs / tmpfs defaults 0 0\n".into(),
        };
        fill(plan, &contents, &target, &root)?;
        plan.installed = Some(target.root);
    }
    Ok(())
}

fn inspect(sets: &[Set]) -> Result<Vec<Contents>, Error> {
    Progress::new(tr!("Checking the sets")).percent().total(sets.len() as u64).run(|meter| {
        let mut contents = Vec::new();
        for set in sets {
            meter.set_detail(set)?;
            let found = Contents::of(set, meter);
            // An interrupt is to come out as itself, and not as a fault of the archive.
            meter.advance(found.is_ok().into())?;
            contents.push(found.map_err(|error| format!("cannot read the set {set}: {error}"))?);
        }
        Ok(contents)
    })
}

fn fill(plan: &Plan, contents: &[Contents], target: &Target, fstab: &str) -> ActionResult {
    Progress::new(tr!("Unpacking")).total(contents.iter().map(Contents::bytes).sum()).bytes().run(|meter| {
        for (set, contents) in plan.sets.iter().zip(contents) {
            meter.set_detail(set)?;
            let unpacked = contents.unpack(target, meter);
            meter.advance(0)?;
            unpacked.map_err(|error| unpacking_failed(set, error, target))?;
        }
        Ok(())
    })?;
    configure::write(plan, target, fstab)
}

/// Of a full disk, tar may only say how little it wrote.
fn unpacking_failed(set: &Set, error: ActionError, target: &Target) -> String {
    let cause = if target.is_full() { "No space left on device; " } else { "" };
    format!("cannot unpack {set}: {cause}{error}")
}
