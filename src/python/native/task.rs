//! Long work on a thread of its own. Python waits for it in short spells, and so stays free to hear Ctrl-C.

use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::Duration;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use toliman::{Cancellation, Error};

use crate::error::{InternalError, guarded};

/// As much as a program's main thread has.
const STACK_BYTES: usize = 8 << 20;

/// A value that becomes a Python object on the thread that receives it.
type Parcel = Box<dyn FnOnce(Python<'_>) -> PyResult<Py<PyAny>> + Send>;

fn parcel<Value: for<'py> IntoPyObject<'py> + Send + 'static>(value: Value) -> Parcel {
    Box::new(|py| value.into_py_any(py))
}

enum Message {
    News(Parcel),
    End(PyResult<Parcel>),
}

/// What the work tells Python on its way.
#[derive(Clone)]
pub struct Reporter(Sender<Message>);

impl Reporter {
    pub fn tell<Value: for<'py> IntoPyObject<'py> + Send + 'static>(&self, news: Value) {
        // Nobody may be listening any more.
        _ = self.0.send(Message::News(parcel(news)));
    }
}

#[pyclass(frozen, module = "toliman._native")]
pub struct Task {
    messages: Mutex<Receiver<Message>>,
    /// It is kept here, since Ctrl-C can strike between any call and the use of what that returns.
    outcome: OnceLock<PyResult<Py<PyAny>>>,
    cancellation: Cancellation,
}

impl Task {
    pub fn start<Value: for<'py> IntoPyObject<'py> + Send + 'static>(
        cancellation: Cancellation,
        work: impl FnOnce(&Reporter) -> Result<Value, Error> + Send + 'static,
    ) -> PyResult<Self> {
        let (sender, messages) = mpsc::channel();
        let reporter = Reporter(sender);
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let outcome = guarded(|| work(&reporter));
            _ = reporter.0.send(Message::End(outcome.map(parcel)));
        })?;
        Ok(Self { messages: Mutex::new(messages), outcome: OnceLock::new(), cancellation })
    }
}

#[pymethods]
impl Task {
    /// Waits at most these seconds for the end or for news, and returns all news so far.
    fn wait(&self, py: Python<'_>, seconds: f64) -> PyResult<Vec<Py<PyAny>>> {
        let patience = Duration::try_from_secs_f64(seconds).unwrap_or_default();
        let received: Vec<Message> = py.detach(|| {
            let messages = self.messages.lock().unwrap_or_else(PoisonError::into_inner);
            messages.recv_timeout(patience).into_iter().chain(messages.try_iter()).collect()
        });
        let mut all_news = Vec::new();
        for message in received {
            match message {
                Message::News(news) => all_news.push(news(py)),
                Message::End(outcome) => _ = self.outcome.set(outcome.and_then(|value| value(py))),
            }
        }
        all_news.into_iter().collect()
    }

    fn has_ended(&self) -> bool {
        self.outcome.get().is_some()
    }

    /// What the work returned. It raises what the work failed with.
    fn outcome(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        match self.outcome.get() {
            Some(Ok(value)) => Ok(value.clone_ref(py)),
            Some(Err(error)) => Err(error.clone_ref(py)),
            None => Err(InternalError::new_err("the task has not ended")),
        }
    }

    fn cancel(&self) {
        self.cancellation.cancel();
    }
}
