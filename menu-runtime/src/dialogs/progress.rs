//! A progress window, fed by the working code or by other threads.

use std::fmt::{self, Display};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use super::work::Supervisor;
use crate::dialogs::view::gauge::Gauge;
use crate::error::{ActionError, Error};
use crate::language::current::Inheritance;
use crate::session;
use crate::session::OnInterrupt;
use crate::session::shield::Shield;
use crate::terminal::Grid;
use crate::window::{Stage, Window};

const FRAME_INTERVAL: Duration = Duration::from_millis(250);
/// Line mode waits this long at first, and twice as long each time, for work that shows no tenths.
const FIRST_LINE_INTERVAL: Duration = Duration::from_secs(2);
const LONGEST_LINE_INTERVAL: Duration = Duration::from_secs(120);

/// A window that shows how far some work has come, with its rate and the time left.
///
/// However often it is fed, it draws four times a second.
///
/// ```no_run
/// use menu_runtime::Progress;
///
/// let files = ["base.tar", "man.tar"];
/// Progress::new("Copying").total(files.len() as u64).run_on_thread(|meter| {
///     for file in files {
///         meter.set_detail(file)?;
///         std::fs::copy(file, format!("/mnt/{file}"))?;
///         meter.advance(1)?;
///     }
///     Ok(())
/// })?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "call `run` to show it"]
pub struct Progress {
    title: String,
    total: Option<u64>,
    in_bytes: bool,
    percent_only: bool,
    on_interrupt: OnInterrupt,
}

impl Progress {
    /// Progress without a known total.
    pub fn new(title: impl Display) -> Self {
        Self {
            title: title.to_string(),
            total: None,
            in_bytes: false,
            percent_only: false,
            on_interrupt: OnInterrupt::Stop,
        }
    }

    /// The amount at which the work is complete.
    pub fn total(self, total: u64) -> Self {
        Self { total: Some(total), ..self }
    }

    /// Shows amounts as KiB, MiB and so on.
    pub fn bytes(self) -> Self {
        Self { in_bytes: true, ..self }
    }

    /// Shows only the percentage, for work whose amounts would mean nothing. The total is 100 unless it is set.
    pub fn percent(self) -> Self {
        Self { percent_only: true, total: self.total.or(Some(100)), ..self }
    }

    /// What Ctrl-C does. Unless set, the meter fails from then on.
    pub fn on_interrupt(self, then: OnInterrupt) -> Self {
        Self { on_interrupt: then, ..self }
    }

    /// Runs `work` on this thread. The window is redrawn only when this thread feeds the meter,
    /// so it suits many short steps. For long ones, use [`run_on_thread`](Self::run_on_thread).
    pub fn run<T>(self, work: impl FnOnce(&Meter) -> Result<T, ActionError>) -> Result<T, Error> {
        let _claim = session::claim()?;
        let shield = Shield::raise(self.on_interrupt);
        let meter = Meter(Arc::new(Shared {
            gauge: Mutex::new(Gauge {
                title: self.title,
                total: self.total,
                in_bytes: self.in_bytes,
                percent_only: self.percent_only,
                ..Gauge::default()
            }),
            done: AtomicU64::new(0),
            started: Instant::now(),
            owner: thread::current().id(),
            pace: Mutex::new(Pace { line_interval: FIRST_LINE_INTERVAL, ..Pace::default() }),
            supervisor: Mutex::new(Supervisor::new(shield.policy)),
            stopped: AtomicBool::new(false),
            ended: AtomicBool::new(false),
        }));
        let _window = session::park(Box::new(meter.clone()));
        meter.show_and_check()?;
        let result = work(&meter).map_err(Error::from_action);
        meter.0.ended.store(true, Relaxed);
        let value = result?;
        if meter.0.stopped.load(Relaxed) {
            return Err(Error::Interrupted);
        }
        meter.judge(meter.show())?;
        lock(&meter.0.supervisor).end(false).map(|()| value)
    }

    /// Runs `work` on another thread, while this one keeps the window moving.
    ///
    /// Use it for work that blocks, or that feeds the meter from several threads. After Ctrl-C the
    /// meter returns errors, and this waits for `work` to return. The work cannot ask questions.
    pub fn run_on_thread<T: Send>(
        self,
        work: impl FnOnce(&Meter) -> Result<T, ActionError> + Send,
    ) -> Result<T, Error> {
        self.run(|meter| {
            thread::scope(|scope| {
                let language = Inheritance::of_this_thread();
                let worker = thread::Builder::new().spawn_scoped(scope, || {
                    language.take_over();
                    session::with(|session| session.is_worker = true);
                    work(meter)
                })?;
                let mut watched = Ok(());
                while watched.is_ok() && !worker.is_finished() {
                    let nap = (meter.0.started.elapsed() / 4).clamp(Duration::from_millis(1), FRAME_INTERVAL / 5);
                    if lock(&meter.0.supervisor).is_alone() {
                        thread::sleep(nap);
                    } else {
                        watched = meter.judge(session::with(|session| session.backend.sleep(nap, None)));
                    }
                    watched = watched.and_then(|()| meter.tick());
                }
                meter.0.stopped.store(watched.is_err(), Relaxed);
                let result = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
                watched?;
                result
            })
        })
    }
}

/// When something was last shown.
#[derive(Default)]
struct Pace {
    frame: Duration,
    early_frames: u8,
    line: Option<Duration>,
    line_interval: Duration,
    tenths: Option<usize>,
}

struct Shared {
    gauge: Mutex<Gauge>,
    done: AtomicU64,
    started: Instant,
    /// The thread that has the terminal.
    owner: ThreadId,
    pace: Mutex<Pace>,
    supervisor: Mutex<Supervisor>,
    stopped: AtomicBool,
    ended: AtomicBool,
}

/// Feeds a [`Progress`] window. It can be cloned and sent to other threads.
///
/// Its methods fail once the user has interrupted or the terminal is gone, so that `?` stops the work.
#[derive(Clone)]
pub struct Meter(Arc<Shared>);

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Meter {
    /// Adds to the amount that is done.
    pub fn advance(&self, amount: u64) -> Result<(), Error> {
        self.0.done.fetch_add(amount, Relaxed);
        self.tick()
    }

    /// Sets the amount that is done.
    pub fn set(&self, done: u64) -> Result<(), Error> {
        self.0.done.store(done, Relaxed);
        self.tick()
    }

    /// Sets the total, once it is known.
    pub fn set_total(&self, total: u64) -> Result<(), Error> {
        lock(&self.0.gauge).total = Some(total);
        self.tick()
    }

    /// Sets the line above the bar, such as the name of the current file.
    pub fn set_detail(&self, detail: impl Display) -> Result<(), Error> {
        let detail = detail.to_string();
        lock(&self.0.gauge).detail = detail;
        // A long step may follow, so a few are shown at once. That allowance returns after such a step.
        let mut pace = lock(&self.0.pace);
        if self.0.started.elapsed() > pace.frame + 4 * FRAME_INTERVAL {
            pace.early_frames = 0;
        }
        if self.can_draw() && pace.early_frames < 3 {
            pace.early_frames += 1;
            drop(pace);
            self.judge(self.show())?;
        } else {
            drop(pace);
        }
        self.tick()
    }

    fn can_draw(&self) -> bool {
        thread::current().id() == self.0.owner && !self.0.ended.load(Relaxed)
    }

    fn tick(&self) -> Result<(), Error> {
        if self.0.stopped.load(Relaxed) {
            return Err(Error::Interrupted);
        }
        if !self.can_draw() {
            return Ok(());
        }
        let due = self.0.started.elapsed() >= lock(&self.0.pace).frame + FRAME_INTERVAL;
        if due { self.show_and_check() } else { self.judge(session::with(|session| session.backend.check())) }
    }

    fn show_and_check(&self) -> Result<(), Error> {
        self.judge(self.show().and_then(|()| session::with(|session| session.backend.check_work())))
    }

    /// Stops the work if `outcome` is a reason to.
    fn judge(&self, outcome: Result<(), Error>) -> Result<(), Error> {
        if outcome.is_ok() {
            return outcome;
        }
        let mut supervisor = lock(&self.0.supervisor);
        supervisor.judge(outcome).inspect_err(|_| self.0.stopped.store(true, Relaxed))?;
        lock(&self.0.gauge).note = supervisor.note();
        Ok(())
    }

    fn gauge(&self) -> Gauge {
        let elapsed = if self.0.ended.load(Relaxed) { Duration::ZERO } else { self.0.started.elapsed() };
        Gauge { done: self.0.done.load(Relaxed), elapsed, ..lock(&self.0.gauge).clone() }
    }

    fn show(&self) -> Result<(), Error> {
        let shown = if session::is_line_mode() { self.print() } else { session::with(|session| session.draw(None)) };
        lock(&self.0.pace).frame = self.0.started.elapsed();
        shown
    }

    /// Prints the start, each new tenth, a sign of life now and then, and the end.
    fn print(&self) -> Result<(), Error> {
        let (gauge, now) = (self.gauge(), self.0.started.elapsed());
        let mut pace = lock(&self.0.pace);
        let tenths = gauge.share(10);
        let overdue = pace.line.is_none_or(|last| now >= last + pace.line_interval);
        let news = tenths > pace.tenths || self.0.ended.load(Relaxed) && tenths != Some(10);
        if !overdue && !news {
            return Ok(());
        }
        if overdue {
            pace.line_interval = (pace.line_interval * 2).min(LONGEST_LINE_INTERVAL);
        }
        (pace.line, pace.tenths) = (Some(now), tenths);
        let percent = gauge.share(100).map(|percent| format!("{percent}%")).unwrap_or_default();
        let parts = [percent, gauge.figures(&session::look().phrases), gauge.detail];
        let parts: Vec<&str> = parts.iter().map(String::as_str).filter(|part| !part.is_empty()).collect();
        session::print_line(format!("{}: {}", gauge.title, parts.join(", ")).trim_end_matches([':', ' ']))
    }
}

impl Window for Meter {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        self.gauge().draw(grid, stage);
    }
}

impl fmt::Debug for Meter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Meter").field("done", &self.0.done).finish_non_exhaustive()
    }
}
