//! Waiting until files can be read or written. A signal cuts the wait short.

use std::os::fd::BorrowedFd;
use std::time::Duration;

use rustix::event::Timespec;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    In,
    Out,
}

/// Which of `sources` have data or have ended.
pub(crate) fn wait_readable<const N: usize>(sources: [Option<BorrowedFd>; N], timeout: Option<Duration>) -> [bool; N] {
    let mut ready = [false; N];
    wait(&sources, Direction::In, timeout.and_then(|timeout| timeout.try_into().ok()), &mut ready);
    ready
}

/// It allocates nothing, so a signal handler may call it.
pub(super) fn wait_writable(sink: BorrowedFd, timeout: Option<Duration>) -> bool {
    let mut ready = [false];
    wait(&[Some(sink)], Direction::Out, timeout.and_then(|timeout| timeout.try_into().ok()), &mut ready);
    ready[0]
}

#[cfg(not(target_vendor = "apple"))]
fn wait(files: &[Option<BorrowedFd>], direction: Direction, timeout: Option<Timespec>, ready: &mut [bool]) {
    use rustix::event::{PollFd, PollFlags, poll};

    let flags = if direction == Direction::In { PollFlags::IN } else { PollFlags::OUT };
    let mut watched = [(); 3].map(|()| PollFd::from_borrowed_fd(rustix::stdio::stdin(), flags));
    let mut count = 0;
    for (slot, file) in watched.iter_mut().zip(files.iter().flatten()) {
        *slot = PollFd::from_borrowed_fd(*file, flags);
        count += 1;
    }
    _ = poll(&mut watched[..count], timeout.as_ref());
    let present = files.iter().zip(ready).filter(|(file, _)| file.is_some());
    for ((_, ready), result) in present.zip(&watched) {
        *ready = !result.revents().is_empty();
    }
}

/// There, `poll` does not work on `/dev/tty`.
#[cfg(target_vendor = "apple")]
#[allow(unsafe_code, reason = "`select` has no safe form")]
fn wait(files: &[Option<BorrowedFd>], direction: Direction, timeout: Option<Timespec>, ready: &mut [bool]) {
    use std::os::fd::AsRawFd;

    use rustix::event::{FdSetElement, FdSetIter, fd_set_bound, fd_set_insert, select};

    // Room for the 10,240 files that a process can have open.
    let mut set = [FdSetElement::default(); 320];
    let numbers = || files.iter().map(|file| file.map(|file| file.as_raw_fd()).filter(|&number| number < 10_240));
    numbers().flatten().for_each(|number| fd_set_insert(&mut set, number));
    let bound = fd_set_bound(&set);
    let (read, write) =
        if direction == Direction::In { (Some(&mut set[..]), None) } else { (None, Some(&mut set[..])) };
    // SAFETY: the set holds only files that are borrowed, and so open.
    if unsafe { select(bound, read, write, None, timeout.as_ref()) }.is_ok() {
        for (number, ready) in numbers().zip(ready) {
            *ready = FdSetIter::new(&set).any(|found| Some(found) == number);
        }
    }
}
