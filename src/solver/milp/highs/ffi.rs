//! The calls into C. All `unsafe` of the crate is here.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use highs_sys::*;

use super::Program;

static LIVE_SOLVERS: AtomicUsize = AtomicUsize::new(0);

/// What HiGHS reports or asks while it runs.
pub enum Event<'data> {
    /// A chance to stop, outside branch and bound.
    Pause,
    /// A chance to stop, with the best objective, the dual bound and the work so far.
    Standing {
        primal: f64,
        dual: f64,
        nodes: usize,
        pivots: usize,
    },
    Improved(&'data [f64]),
    WantsSolution,
}

pub enum Reply {
    Continue,
    Stop,
    Solution(Vec<f64>),
}

#[derive(Clone, Copy)]
pub enum Value<'text> {
    Flag(bool),
    Count(i32),
    Number(f64),
    /// HiGHS also reads the other kinds from their text.
    Word(&'text CStr),
}

struct Handler<'call> {
    respond: &'call mut dyn FnMut(Event) -> Reply,
    has_panicked: bool,
    /// A row of the log may come in pieces.
    unfinished_row: String,
}

impl Handler<'_> {
    fn log(&mut self, piece: &CStr) {
        self.unfinished_row.push_str(&piece.to_string_lossy());
        while let Some((row, rest)) = self.unfinished_row.split_once('\n') {
            log::info!("HiGHS: {row}");
            self.unfinished_row = rest.to_owned();
        }
    }
}

/// An instance of HiGHS. The pointer is valid from `new` until `drop`.
pub struct Highs(*mut c_void);

// SAFETY: between calls an instance holds nothing of the thread that used it. Each run looks up the pool of its own thread.
unsafe impl Send for Highs {}

fn checked(status: HighsInt, action: &str) -> Result<(), String> {
    if status == STATUS_ERROR { Err(format!("HiGHS could not {action}")) } else { Ok(()) }
}

#[cfg(test)]
fn c_text(text: &str) -> Result<std::ffi::CString, String> {
    std::ffi::CString::new(text).map_err(|_| format!("{text:?} holds a zero byte"))
}

impl Highs {
    pub fn new() -> Result<Self, String> {
        // SAFETY: takes no arguments.
        let mut highs = Self(unsafe { Highs_create() });
        LIVE_SOLVERS.fetch_add(1, SeqCst);
        guard_the_exit();
        highs.set(c"output_flag", Value::Flag(false))?;
        highs.set(c"log_to_console", Value::Flag(false))?;
        // The pool belongs to the calling thread, and cannot change size once it exists.
        highs.set(c"threads", Value::Count(1))?;
        Ok(highs)
    }

    pub fn set(&mut self, option: &CStr, value: Value) -> Result<(), String> {
        // SAFETY: the strings end in zero and outlive the call.
        let status = unsafe {
            match value {
                Value::Flag(flag) => Highs_setBoolOptionValue(self.0, option.as_ptr(), flag.into()),
                Value::Count(count) => Highs_setIntOptionValue(self.0, option.as_ptr(), count),
                Value::Number(number) => Highs_setDoubleOptionValue(self.0, option.as_ptr(), number),
                Value::Word(word) => Highs_setStringOptionValue(self.0, option.as_ptr(), word.as_ptr()),
            }
        };
        checked(status, &format!("set {option:?}"))
    }

    /// `None` if there is no such option.
    pub fn option_type(&self, option: &CStr) -> Option<HighsInt> {
        let mut kind = 0;
        // SAFETY: the string ends in zero, and `kind` has room for the answer.
        let status = unsafe { Highs_getOptionType(self.0, option.as_ptr(), &mut kind) };
        (status == STATUS_OK).then_some(kind)
    }

    pub fn option(&self, option: &CStr) -> Result<f64, String> {
        let mut number = 0.0;
        // SAFETY: the string ends in zero, and `number` has room for the answer.
        let status = unsafe { Highs_getDoubleOptionValue(self.0, option.as_ptr(), &mut number) };
        checked(status, &format!("read {option:?}")).map(|()| number)
    }

    /// With these limits on the columns instead of the program's own.
    pub fn load(&mut self, program: &Program, limits: &[(f64, f64)]) -> Result<(), String> {
        assert_eq!(limits.len(), program.column_count());
        let (lower, upper): (Vec<f64>, Vec<f64>) = limits.iter().copied().unzip();
        let count =
            |length: usize| HighsInt::try_from(length).map_err(|_| "the model is too large for HiGHS".to_owned());
        let columns = count(program.column_count())?;
        let rows = count(program.row_upper.len())?;
        let entries = count(program.entry_count())?;
        // SAFETY: `Program` keeps each array at the length of its columns, rows or entries; HiGHS copies them.
        let status = unsafe {
            Highs_passMip(
                self.0,
                columns,
                rows,
                entries,
                MATRIX_FORMAT_ROW_WISE,
                OBJECTIVE_SENSE_MAXIMIZE,
                program.constant,
                program.costs.as_ptr(),
                lower.as_ptr(),
                upper.as_ptr(),
                program.row_lower.as_ptr(),
                program.row_upper.as_ptr(),
                program.row_starts.as_ptr(),
                program.entry_columns.as_ptr(),
                program.entry_values.as_ptr(),
                program.integrality.as_ptr(),
            )
        };
        checked(status, "load the model")
    }

    pub fn limit_first_columns(&mut self, limits: &[(f64, f64)]) -> Result<(), String> {
        let (lower, upper): (Vec<f64>, Vec<f64>) = limits.iter().copied().unzip();
        let last = HighsInt::try_from(limits.len()).unwrap_or(0) - 1;
        // SAFETY: HiGHS checks the range, and the arrays have an entry for each of its columns.
        let status = unsafe { Highs_changeColsBoundsByRange(self.0, 0, last, lower.as_ptr(), upper.as_ptr()) };
        checked(status, "change the columns' limits")
    }

    /// Multipliers under which the rows contradict each other, if HiGHS has them.
    pub fn dual_ray(&mut self) -> Option<Vec<f64>> {
        let mut has_ray = 0;
        // SAFETY: the buffer has an entry for each row.
        unsafe {
            let mut ray = vec![0.0; Highs_getNumRow(self.0) as usize];
            let status = Highs_getDualRay(self.0, &mut has_ray, ray.as_mut_ptr());
            (status != STATUS_ERROR && has_ray != 0).then_some(ray)
        }
    }

    #[cfg(test)]
    pub fn write_solution(&mut self, path: &str) -> Result<(), String> {
        // SAFETY: the string ends in zero and outlives the call.
        checked(unsafe { Highs_writeSolution(self.0, c_text(path)?.as_ptr()) }, "write the solution")
    }

    #[cfg(test)]
    pub fn read(&mut self, path: &str) -> Result<(), String> {
        // SAFETY: the string ends in zero and outlives the call.
        checked(unsafe { Highs_readModel(self.0, c_text(path)?.as_ptr()) }, "read the model")
    }

    /// Solves, and returns the model status.
    pub fn run(&mut self, respond: &mut dyn FnMut(Event) -> Reply) -> Result<HighsInt, String> {
        let mut handler = Handler { respond, has_panicked: false, unfinished_row: String::new() };
        let callbacks = [
            kHighsCallbackLogging,
            kHighsCallbackSimplexInterrupt,
            kHighsCallbackIpmInterrupt,
            kHighsCallbackMipInterrupt,
            kHighsCallbackMipImprovingSolution,
            kHighsCallbackCallbackMipUserSolution,
        ];
        // SAFETY: with one thread, HiGHS calls back only on this one and only during `Highs_run`.
        // The handler outlives that, and is unregistered after it.
        let (status, model_status) = unsafe {
            Highs_setCallback(self.0, Some(relay), (&raw mut handler).cast());
            for callback in callbacks {
                Highs_startCallback(self.0, callback);
            }
            let status = Highs_run(self.0);
            Highs_setCallback(self.0, None, null_mut());
            (status, Highs_getModelStatus(self.0))
        };
        checked(if handler.has_panicked { STATUS_ERROR } else { status }, "solve the model").map(|()| model_status)
    }

    pub fn number(&self, name: &CStr) -> Option<f64> {
        let mut number = f64::NAN;
        // SAFETY: the string ends in zero, and `number` has room for the answer.
        let status = unsafe { Highs_getDoubleInfoValue(self.0, name.as_ptr(), &mut number) };
        (status == STATUS_OK && number.is_finite()).then_some(number)
    }

    /// 0 where HiGHS has not counted.
    pub fn count(&self, name: &CStr) -> usize {
        let mut count = 0;
        // SAFETY: the string ends in zero, and `count` has room for the answer.
        unsafe { Highs_getIntInfoValue(self.0, name.as_ptr(), &mut count) };
        count.try_into().unwrap_or(0)
    }

    pub fn nodes(&self) -> usize {
        let mut nodes = 0;
        // SAFETY: the string ends in zero, and `nodes` has room for the answer.
        unsafe { Highs_getInt64InfoValue(self.0, c"mip_node_count".as_ptr(), &mut nodes) };
        nodes.try_into().unwrap_or(0)
    }

    /// The columns' values and the rows' multipliers; zeros where HiGHS has none.
    pub fn solution(&self) -> (Vec<f64>, Vec<f64>) {
        // SAFETY: the buffers have the model's dimensions, and HiGHS skips null pointers.
        unsafe {
            let mut values = vec![0.0; Highs_getNumCol(self.0) as usize];
            let mut multipliers = vec![0.0; Highs_getNumRow(self.0) as usize];
            Highs_getSolution(self.0, values.as_mut_ptr(), null_mut(), null_mut(), multipliers.as_mut_ptr());
            (values, multipliers)
        }
    }
}

impl Drop for Highs {
    fn drop(&mut self) {
        // SAFETY: the pointer came from `Highs_create` and is not used again.
        unsafe { Highs_destroy(self.0) }
        LIVE_SOLVERS.fetch_sub(1, SeqCst);
    }
}

unsafe extern "C" fn relay(
    callback: c_int,
    message: *const c_char,
    report: *const HighsCallbackDataOut,
    answer: *mut HighsCallbackDataIn,
    handler: *mut c_void,
) {
    // SAFETY: `handler` is the one that `run` registered; HiGHS's pointers are null or valid for this call.
    let (handler, report, answer) = unsafe { (&mut *handler.cast::<Handler>(), report.as_ref(), answer.as_mut()) };
    if callback == kHighsCallbackLogging {
        if !message.is_null() {
            // SAFETY: a message ends in zero.
            let piece = unsafe { CStr::from_ptr(message) };
            handler.has_panicked |= catch_unwind(AssertUnwindSafe(|| handler.log(piece))).is_err();
        }
        return;
    }
    let event = match report {
        Some(report) if callback == kHighsCallbackMipInterrupt => Event::Standing {
            primal: report.mip_primal_bound,
            dual: report.mip_dual_bound,
            nodes: report.mip_node_count.try_into().unwrap_or(0),
            pivots: report.mip_total_lp_iterations.try_into().unwrap_or(0),
        },
        Some(report) if callback == kHighsCallbackMipImprovingSolution && !report.mip_solution.is_null() => {
            // SAFETY: HiGHS gives the length with the pointer.
            Event::Improved(unsafe {
                std::slice::from_raw_parts(report.mip_solution, report.mip_solution_size as usize)
            })
        }
        _ if callback == kHighsCallbackCallbackMipUserSolution => Event::WantsSolution,
        _ => Event::Pause,
    };
    let may_stop = matches!(event, Event::Pause | Event::Standing { .. });
    let reply = catch_unwind(AssertUnwindSafe(|| (handler.respond)(event)));
    handler.has_panicked |= reply.is_err();
    match (reply.unwrap_or(Reply::Stop), answer) {
        (Reply::Stop, Some(answer)) if may_stop => answer.user_interrupt = 1,
        (Reply::Solution(values), Some(answer)) => {
            // SAFETY: HiGHS checks the length and copies the values.
            let status = unsafe { Highs_setCallbackSolution(answer, values.len() as HighsInt, values.as_ptr()) };
            // Without this flag the solution is silently ignored.
            answer.user_has_solution = (status != STATUS_ERROR).into();
        }
        _ => {}
    }
}

/// Ends the process without running C++ destructors, which would free
/// global data under a HiGHS thread that has not yet noticed the end of the run.
#[cfg(any(feature = "cli", all(target_os = "linux", target_env = "gnu")))]
pub fn exit_without_cleanup(code: i32) -> ! {
    unsafe extern "C" {
        safe fn _exit(code: c_int) -> !;
    }
    _exit(code)
}

/// Makes a program that exits while HiGHS is at work skip those destructors. Only glibc tells a handler the exit code.
/// Handlers run latest first, so this one comes before the destructors, which were registered when the code was loaded.
fn guard_the_exit() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        unsafe extern "C" {
            fn on_exit(handler: extern "C" fn(c_int, *mut c_void), argument: *mut c_void) -> c_int;
            fn fflush(stream: *mut c_void) -> c_int;
        }
        extern "C" fn leave_if_busy(code: c_int, _argument: *mut c_void) {
            if LIVE_SOLVERS.load(SeqCst) > 0 {
                // SAFETY: a null stream stands for all of them.
                unsafe { fflush(null_mut()) };
                exit_without_cleanup(code);
            }
        }
        static REGISTERED: std::sync::Once = std::sync::Once::new();
        // SAFETY: the handler ignores its argument, and stays loaded: neither a program nor Python unloads this code.
        REGISTERED.call_once(|| _ = unsafe { on_exit(leave_if_busy, null_mut()) });
    }
}

/// glibc reserves 64 MB of addresses for each thread's allocations. This makes all threads use the first one's.
#[cfg(feature = "cli")]
pub fn share_one_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        const M_ARENA_MAX: c_int = -8;
        unsafe extern "C" {
            safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        }
        mallopt(M_ARENA_MAX, 1);
    }
}
