//! A child and all that it has started: finding them, signalling them, and learning how they have ended.

use std::collections::BTreeSet;
use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::time::Instant;

use nix::sys::signal::{Signal, kill, killpg};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::{Pid, getpgid};

use super::processes::{self, IS_INSPECTABLE, children, is_alive};

/// What shells and many programs exit with after SIGTERM.
const TERMINATED: i32 = 128 + Signal::SIGTERM as i32;
/// For a child whose status the system has thrown away.
const UNKNOWN_CODE: i32 = 255;

/// Which processes belong to the family.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// The leader's process group, and the descendants that were seen while their parents lived.
    Seen,
    /// All descendants of this process, which adopts the orphans among them and does nothing else.
    All,
}

pub struct Family {
    /// The child. Its id is that of a process group too.
    leader: Pid,
    reach: Reach,
    members: BTreeSet<Pid>,
    end_of_leader: Option<(ExitStatus, Instant)>,
    /// Those who were there when they were asked to end.
    asked: BTreeSet<Pid>,
    /// How the children of this process have ended since.
    answers: Vec<ExitStatus>,
    /// It holds the child's standard input, if that is a pipe.
    _child: Option<Child>,
}

impl Family {
    /// The child gets a process group of its own, which Ctrl-C at the terminal does not reach.
    pub fn start(mut command: Command, reach: Reach) -> io::Result<Self> {
        let mut family = Self::of(0, reach);
        let child = command.process_group(0).spawn().map_err(|cause| {
            io::Error::other(format!("{} cannot be started: {cause}", command.get_program().to_string_lossy()))
        })?;
        family.leader = Pid::from_raw(child.id().cast_signed());
        family._child = Some(child);
        Ok(family)
    }

    /// Of a child that is there already.
    pub fn of(leader: u32, reach: Reach) -> Self {
        #[cfg(target_os = "linux")]
        if reach == Reach::All {
            _ = nix::sys::prctl::set_child_subreaper(true);
        }
        Self {
            leader: Pid::from_raw(leader.cast_signed()),
            reach,
            members: BTreeSet::new(),
            end_of_leader: None,
            asked: BTreeSet::new(),
            answers: Vec::new(),
            _child: None,
        }
    }

    pub fn end_of_leader(&self) -> Option<(ExitStatus, Instant)> {
        self.end_of_leader
    }

    /// Notes who has come and gone, and returns whether any is left.
    pub fn refresh(&mut self) -> bool {
        for child in self.own_children() {
            self.reap(child, Some(WaitPidFlag::WNOHANG));
        }
        self.members = self.present_members();
        !self.members.is_empty() || (!IS_INSPECTABLE && killpg(self.leader, None).is_ok())
    }

    /// Each gets the signal once, since a second often means to give up at once.
    pub fn ask_to_end(&mut self) {
        self.asked = self.members.clone();
        self.signal(Signal::SIGTERM);
    }

    /// Each child that ends may leave its own children to this process, so this goes on until there is none.
    pub fn kill(&mut self) {
        loop {
            self.members = self.present_members();
            self.signal(Signal::SIGKILL);
            let mut killed = self.own_children();
            killed.retain(|&child| kill(child, Signal::SIGKILL).is_ok() || child == self.leader);
            if killed.is_empty() {
                return;
            }
            for child in killed {
                self.reap(child, None);
            }
        }
    }

    /// Whether some process has heeded the request to end, and none has failed or had to be killed.
    pub fn has_ended_in_order(&self) -> bool {
        let has_heeded = |status: &ExitStatus| matches!(status.code(), Some(0 | TERMINATED));
        let was_ended_by_it = |status: &ExitStatus| status.signal() == Some(Signal::SIGTERM as i32);
        self.answers.iter().any(has_heeded) && self.answers.iter().all(|end| has_heeded(end) || was_ended_by_it(end))
    }

    /// Whether the file was closed by its writer, and not by the writer's death.
    pub fn has_closed(&self, file: &Path) -> bool {
        let is_open = self.present_members().into_iter().any(|member| processes::is_writing(member, file));
        !is_open && self.end_of_leader.is_none() && is_alive(self.leader) && self.asked.iter().copied().all(is_alive)
    }

    /// What they hold together now, or what one of them has held before, in bytes.
    pub fn memory(&self) -> u64 {
        let largest = self.members.iter().copied().map(processes::peak_memory).max().unwrap_or(0);
        if self.members.len() == 1 {
            return largest;
        }
        largest.max(self.members.iter().copied().map(processes::share_of_memory).sum())
    }

    fn own_children(&self) -> BTreeSet<Pid> {
        let adopted = if self.reach == Reach::All { children(Pid::this()) } else { Vec::new() };
        adopted.into_iter().chain(self.end_of_leader.is_none().then_some(self.leader)).collect()
    }

    fn present_members(&self) -> BTreeSet<Pid> {
        let mut pending = Vec::from_iter(self.own_children());
        pending.extend(self.members.iter().copied().filter(|&member| is_alive(member)));
        let mut members = BTreeSet::new();
        while let Some(member) = pending.pop() {
            if members.insert(member) {
                pending.extend(children(member));
            }
        }
        members
    }

    fn signal(&self, signal: Signal) {
        _ = killpg(self.leader, signal);
        for &member in &self.members {
            if getpgid(Some(member)).is_ok_and(|group| group != self.leader) {
                _ = kill(member, signal);
            }
        }
    }

    fn reap(&mut self, child: Pid, flags: Option<WaitPidFlag>) {
        let status = match waitpid(child, flags) {
            Ok(WaitStatus::Exited(_, code)) => ExitStatus::from_raw(code << 8),
            Ok(WaitStatus::Signaled(_, signal, _)) => ExitStatus::from_raw(signal as i32),
            Ok(_) | Err(nix::Error::EINTR) => return,
            Err(_) => ExitStatus::from_raw(UNKNOWN_CODE << 8),
        };
        if child == self.leader {
            self.end_of_leader = Some((status, Instant::now()));
        }
        if !self.asked.is_empty() {
            self.answers.push(status);
        }
    }
}
