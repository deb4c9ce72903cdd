//! Children that are ended with all that they started, as a wrapper script's parser must be.

use std::collections::BTreeMap;
use std::io;
use std::process::{Child, Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock};

use platform::Group;

/// By the id of the child. A group is ended when it is dropped.
static GROUPS: Mutex<BTreeMap<u32, Group>> = Mutex::new(BTreeMap::new());
/// Whether all have been ended. It is read for as long as a child is started and is in no group.
static HAVE_ENDED: RwLock<bool> = RwLock::new(false);

fn groups() -> MutexGuard<'static, BTreeMap<u32, Group>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Later children are ended at once. While the result is kept, none is started or seen to end.
pub(super) fn end_all_and_lock() -> impl Sized {
    let mut have_ended = HAVE_ENDED.write().unwrap_or_else(PoisonError::into_inner);
    *have_ended = true;
    let mut groups = groups();
    groups.clear();
    (have_ended, groups)
}

/// A child that is ended when dropped.
pub(crate) struct Process(pub(crate) Child);

impl Process {
    /// In a group of its own, so that Ctrl-C, which goes to the terminal's, is not taken for a crash.
    pub(crate) fn spawn(command: &mut Command) -> io::Result<Self> {
        let have_ended = HAVE_ENDED.read().unwrap_or_else(PoisonError::into_inner);
        let process = Self(Group::prepare(command).spawn()?);
        let group = Group::of(&process.0)?;
        if !*have_ended {
            groups().insert(process.0.id(), group);
        }
        Ok(process)
    }

    /// Ends it, and says how it ended.
    pub(crate) fn stop(&mut self) -> String {
        groups().remove(&self.0.id());
        _ = self.0.kill();
        self.0.wait().map_or_else(|error| error.to_string(), |status| status.to_string())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.stop();
    }
}

/// The status that a program chose, or `None` if it crashed.
pub(crate) fn exit_code(status: ExitStatus) -> Option<i32> {
    status.code().filter(|&code| !is_windows_exception(code))
}

/// Windows has no signals, and gives the code of the exception as the status.
fn is_windows_exception(code: i32) -> bool {
    const BREAKPOINT: u32 = 0x8000_0003;
    const FROM_CPP: u32 = 0xE06D_7363;
    const FROM_DOTNET: u32 = 0xE043_4352;
    matches!(code.cast_unsigned(), 0xC000_0000..=0xCFFF_FFFF | BREAKPOINT | FROM_CPP | FROM_DOTNET)
}

#[cfg(unix)]
mod platform {
    use std::io;
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Command};

    use rustix::process::{Pid, Signal, kill_process_group};

    pub(super) struct Group(Pid);

    impl Group {
        pub(super) fn prepare(command: &mut Command) -> &mut Command {
            command.process_group(0)
        }

        pub(super) fn of(child: &Child) -> io::Result<Self> {
            Ok(Self(Pid::from_child(child)))
        }
    }

    impl Drop for Group {
        fn drop(&mut self) {
            _ = kill_process_group(self.0, Signal::KILL);
        }
    }
}

#[cfg(windows)]
mod platform {
    use std::io;
    use std::os::windows::io::AsRawHandle;
    use std::os::windows::process::CommandExt;
    use std::process::{Child, Command};

    use win32job::{ExtendedLimitInfo, Job};

    const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;

    /// A job object, whose processes end when it is closed.
    pub(super) struct Group {
        _job: Job,
    }

    impl Group {
        pub(super) fn prepare(command: &mut Command) -> &mut Command {
            command.creation_flags(CREATE_NEW_PROCESS_GROUP)
        }

        pub(super) fn of(child: &Child) -> io::Result<Self> {
            let job =
                Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
            // This fails for a child that has already ended, which is no error.
            _ = job.assign_process(child.as_raw_handle() as isize);
            Ok(Self { _job: job })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::is_windows_exception;

    #[test]
    fn an_exception_on_windows_is_no_exit_status() {
        let [access_violation, stack_overflow] =
            [0xC000_0005_u32, 0xC000_00FD].map(u32::cast_signed);
        assert!([access_violation, stack_overflow].into_iter().all(is_windows_exception));
        assert!(![0, 1, 255, -1].into_iter().any(is_windows_exception));
    }
}
