//! Receives the platform's requests to end, on a thread of their own.

pub(super) use platform::{Signal, listen};

#[cfg(unix)]
mod platform {
    use std::ffi::c_int;
    use std::{io, mem, ptr, thread};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;

    #[derive(Clone, Copy)]
    pub(crate) struct Signal(c_int);

    impl Signal {
        pub(crate) fn is_quit(self) -> bool {
            self.0 == SIGQUIT
        }

        /// As if there had been no handler.
        pub(crate) fn end_program_if_quit(self) {
            if self.is_quit() {
                _ = signal_hook::low_level::emulate_default_handler(SIGQUIT);
            }
        }
    }

    /// A signal that the program was started to ignore, as `nohup` does, stays ignored.
    pub(crate) fn listen(handler: impl FnMut(Signal) + Send + 'static) -> io::Result<()> {
        let wanted = [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(|&it| !is_ignored(it));
        let mut signals = Signals::new(wanted)?;
        thread::Builder::new()
            .spawn(move || signals.forever().map(Signal).for_each(handler))
            .map(drop)
    }

    #[allow(unsafe_code)]
    fn is_ignored(signal: c_int) -> bool {
        // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it.
        unsafe {
            let mut action: libc::sigaction = mem::zeroed();
            libc::sigaction(signal, ptr::null(), &mut action) == 0
                && action.sa_sigaction == libc::SIG_IGN
        }
    }
}

#[cfg(windows)]
mod platform {
    use std::io;

    /// Ctrl-C, Ctrl-Break, or the closing of the console.
    #[derive(Clone, Copy)]
    pub(crate) struct Signal;

    impl Signal {
        pub(crate) fn is_quit(self) -> bool {
            false
        }

        pub(crate) fn end_program_if_quit(self) {}
    }

    pub(crate) fn listen(mut handler: impl FnMut(Signal) + Send + 'static) -> io::Result<()> {
        ctrlc::set_handler(move || handler(Signal)).map_err(io::Error::other)
    }
}
