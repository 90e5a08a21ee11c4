//! A heuristic's run while it lasts: its clock, its memory and its plans.

use std::io::{self, Read};
use std::path::Path;
use std::process::ExitStatus;
use std::sync::Arc;
use std::time::{Duration, Instant, UNIX_EPOCH};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;
use nix::unistd::Pid;

use super::account::{Account, Ending, Exit};
use super::family::{Family, Reach};
use super::log::{Listener, Log};
use super::order::Order;
use super::plan_file::PlanFile;
use super::processes;
use super::spool::Spool;
use super::watch::{Wish, watch};
use crate::system::lock::Lock;

/// How long a run may take to greet, unless its own limit is longer.
const TIME_TO_START: Duration = Duration::from_secs(120);
/// Measuring the memory rests this many times as long as it has taken.
const MEASURING_REST: u32 = 30;

pub struct Run<'order> {
    order: &'order Order,
    spool: Arc<Lock<Spool>>,
    log: Arc<Lock<Log>>,
    plan_file: Option<PlanFile>,
    /// The processor's time before its clock started. `None` while it has yet to greet.
    start_up: Option<Duration>,
    /// When it was asked to end.
    timed_out: Option<Instant>,
    peak_memory: u64,
    next_measuring: Instant,
    was_cancelled: bool,
    listeners: Vec<Listener>,
}

impl<'order> Run<'order> {
    pub fn prepare(
        order: &'order Order,
        output: impl Read + Send + 'static,
        messages: impl Read + Send + 'static,
    ) -> io::Result<Self> {
        let spool = Arc::new(Lock::new(Spool::create(Path::new(&order.spool))?));
        let log = Arc::new(Lock::new(Log::default()));
        let shared_spool = spool.clone();
        let shared_log = log.clone();
        let listeners = vec![
            Listener::start(output, move |bytes| shared_spool.lock().append(bytes))?,
            Listener::start(messages, move |bytes| shared_log.lock().add(bytes))?,
        ];
        Ok(Self {
            order,
            spool,
            log,
            plan_file: order.plan.as_ref().map(|path| PlanFile::new(Path::new(path))),
            start_up: (!order.greets).then_some(Duration::ZERO),
            timed_out: None,
            peak_memory: 0,
            next_measuring: Instant::now(),
            was_cancelled: false,
            listeners,
        })
    }

    pub fn follow(mut self, mut family: Family, reach: Reach, is_cancelled: &dyn Fn() -> bool) -> io::Result<Account> {
        watch(&mut family, self.order.limits.grace, |family| {
            self.was_cancelled = is_cancelled();
            if self.was_cancelled { Wish::Kill } else { self.look(family) }
        });
        if self.was_cancelled {
            return Err(io::Error::other("the run was stopped"));
        }
        let closings: Vec<Option<Instant>> = self.listeners.drain(..).map(Listener::finish).collect();
        self.hear_greeting();
        let (status, exited) = family.end_of_leader().expect("the leader was waited for");
        let ended = closings[0].filter(|_| self.order.greets).map_or(exited, |closed| closed.min(exited));
        let cpu_time = if reach == Reach::All { self.measure_the_ended() } else { None };

        let mut spool = self.spool.lock();
        if let Some(file) = &mut self.plan_file {
            file.last_look(&mut spool);
        }
        let exit = self.exit(status, spool.failure.as_ref());
        let has_answered = |asked| spool.has_rest_begun_after(asked) && family.has_ended_in_order();
        let is_rest_whole = exit != Exit::OutOfMemory && (status.success() || self.timed_out.is_some_and(has_answered));
        let ending = Ending {
            exit,
            time: ended.saturating_duration_since(spool.began),
            cpu_time,
            peak_memory: (processes::IS_INSPECTABLE || reach == Reach::All).then_some(self.peak_memory),
            last_words: self.log.lock().text(),
        };
        Ok(Account { ending, code: status.code(), harvest: spool.harvest(is_rest_whole)? })
    }

    fn look(&mut self, family: &Family) -> Wish {
        self.measure_memory(family);
        self.hear_greeting();
        let mut spool = self.spool.lock();
        let limit = self.order.limits.time;
        let limit = if self.start_up.is_some() { limit } else { limit.max(TIME_TO_START) };
        let is_at_limit =
            self.timed_out.is_none() && family.end_of_leader().is_none() && spool.began.elapsed() >= limit;
        if let Some(file) = self.plan_file.as_mut().filter(|file| file.is_due() || is_at_limit) {
            file.look(family, &mut spool);
        }
        if self.is_out_of_memory() || spool.failure.is_some() {
            Wish::Kill
        } else if is_at_limit {
            self.timed_out = Some(Instant::now());
            Wish::AskToEnd
        } else {
            Wish::Wait
        }
    }

    /// The run says when it began, since a short one may have ended by the time that its greeting is read.
    fn hear_greeting(&mut self) {
        let mut spool = self.spool.lock();
        if self.start_up.is_some() {
            return;
        }
        let Some(greeting) = spool.take_greeting() else { return };
        let mut times = greeting.split_whitespace().map(|word| Duration::try_from_secs_f64(word.parse().ok()?).ok());
        self.start_up = Some(times.next().flatten().unwrap_or_default());
        let age = times.next().flatten().and_then(|since_epoch| UNIX_EPOCH.checked_add(since_epoch)?.elapsed().ok());
        let now = Instant::now();
        spool.restart_clock(age.and_then(|age| now.checked_sub(age)).unwrap_or(now));
    }

    fn measure_memory(&mut self, family: &Family) {
        let began = Instant::now();
        if began >= self.next_measuring {
            self.peak_memory = self.peak_memory.max(family.memory());
            self.next_measuring = Instant::now() + MEASURING_REST * began.elapsed();
        }
    }

    /// Returns the processor's time of all descendants, and notes a peak of memory that came between two looks.
    fn measure_the_ended(&mut self) -> Option<Duration> {
        let usage = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?;
        let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
        let largest = u64::try_from(usage.max_rss()).ok()? * unit;
        // Until it begins its own program, a child counts as holding the memory of this process.
        if largest > processes::peak_memory(Pid::this()) {
            self.peak_memory = self.peak_memory.max(largest);
        }
        let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
        Some(Duration::from_micros(microseconds.try_into().ok()?).saturating_sub(self.start_up.unwrap_or_default()))
    }

    fn is_out_of_memory(&self) -> bool {
        self.order.limits.memory.is_some_and(|limit| self.peak_memory > limit)
    }

    fn exit(&self, status: ExitStatus, failure: Option<&io::Error>) -> Exit {
        if let Some(cause) = failure {
            Exit::Crashed(cause.to_string())
        } else if self.is_out_of_memory() {
            Exit::OutOfMemory
        } else if self.timed_out.is_some() {
            Exit::TimedOut
        } else if status.success() {
            Exit::Finished
        } else {
            Exit::Crashed(status.to_string())
        }
    }
}
