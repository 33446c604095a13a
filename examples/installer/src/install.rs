//! The installation, from the first write to the last.

use std::fmt::Display;
use std::io::{self, Read};

use menu_runtime::{ActionResult, Meter, Progress};

use crate::configure;
use crate::plan::Plan;
use crate::sets::Set;
use crate::target::Target;

/// Unpacks the sets under a progress bar with this `title`, and configures them.
pub fn run(plan: &mut Plan, title: impl Display) -> ActionResult {
    let archives = plan.sets.iter().map(Set::open).collect::<io::Result<Vec<_>>>()?;
    let target = Target::create(plan.target.as_deref())?;
    let total = archives.iter().map(|(_, size)| size).sum();
    Progress::new(title).total(total).bytes().run(|meter| {
        plan.sets.iter().zip(archives).try_for_each(|(set, (archive, _))| unpack(set, archive, &target, meter))
    })?;
    configure::write(plan, &target)?;
    plan.installed = Some(target.0);
    Ok(())
}

fn unpack(set: &Set, archive: impl Read, target: &Target, meter: &Meter) -> ActionResult {
    meter.set_detail(set)?;
    let unpacked = target.unpack(Metered(archive, meter));
    // An interrupt is to come out as itself, and not as a fault of the archive.
    meter.advance(0)?;
    unpacked.map_err(|error| format!("cannot unpack {set}: {}", error.to_string().escape_debug()).into())
}

/// Tells a meter how much is read.
struct Metered<'a, R>(R, &'a Meter);

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.advance(count as u64).map_err(io::Error::other)?;
        Ok(count)
    }
}
