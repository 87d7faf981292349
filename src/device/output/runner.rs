//! An output's own thread: it drops stale decisions, and sends "stop" whenever fresh ones cease.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError, Weak};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::interface::{Delivery, Output, TimedControl};
use crate::device::prelude::*;

const THREAD_NAME: &str = "output";
const TICK: Duration = Duration::from_millis(10);
const RETRY_PAUSE: Duration = Duration::from_millis(500);
/// The longest that quitting waits for a "stop" to go out.
const SHUTDOWN_WAIT: Duration = Duration::from_secs(3);
/// The queue holds some seconds of messages, for an output that is still being opened.
const QUEUE_LENGTH: usize = 2048;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OutputStatus {
    /// What was last sent, in words; empty before anything was.
    pub last_sent: Option<Text>,
    /// Why nothing can be sent. The output keeps trying.
    pub problem: Option<Error>,
}

enum Request {
    Control(TimedControl),
    Stop,
    Samples(Chunk),
    Marker(String, Instant),
}

#[derive(Default)]
struct Shared {
    status: Mutex<OutputStatus>,
    closing: AtomicBool,
    closed: AtomicBool,
    switch_off: AtomicBool,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn close_all(outputs: &[Arc<Shared>], timeout: Duration) {
    outputs.iter().for_each(|output| output.closing.store(true, Ordering::SeqCst));
    let deadline = Instant::now() + timeout;
    while Instant::now() < deadline && outputs.iter().any(|output| !output.closed.load(Ordering::SeqCst)) {
        std::thread::sleep(TICK / 5);
    }
}

/// A panic inside a window's event loop may abort without unwinding, so outputs stop in the panic hook.
fn close_on_panic(output: &Arc<Shared>) {
    static OUTPUTS: Mutex<Vec<Weak<Shared>>> = Mutex::new(Vec::new());
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            let outputs: Vec<_> = lock(&OUTPUTS).iter().filter_map(Weak::upgrade).collect();
            // An output that panics sends its own stop as it unwinds, which waiting here would hold up.
            let is_output = std::thread::current().name() == Some(THREAD_NAME);
            close_all(&outputs, if is_output { Duration::ZERO } else { SHUTDOWN_WAIT });
            report(panic);
        }));
    });
    let mut outputs = lock(&OUTPUTS);
    outputs.retain(|known| known.strong_count() > 0);
    outputs.push(Arc::downgrade(output));
}

/// The engine's end of an output. No method blocks, and nothing is opened before the first thing is sent.
pub struct Runner {
    messages: Sender<Request>,
    shared: Arc<Shared>,
}

impl Runner {
    /// A decision counts for `fresh_for` after it was made.
    pub(super) fn spawn(fresh_for: Duration, open: Opener) -> Result<Self> {
        let ((messages, inbox), shared) = (bounded(QUEUE_LENGTH), Arc::<Shared>::default());
        let theirs = Arc::clone(&shared);
        let work = move || {
            let thread = OutputThread { open, output: None, retry_at: None, moving: false, shared: theirs };
            thread.run(&inbox, fresh_for)
        };
        if let Err(error) = std::thread::Builder::new().name(THREAD_NAME.into()).spawn(work) {
            let cause = msg!("device-output-cannot-start", error = error.to_string());
            return Err(Error::new(cause, msg!("device-close-programs")));
        }
        close_on_panic(&shared);
        Ok(Self { messages, shared })
    }

    /// A full queue means a stuck output. A "stop" lost this way is still sent, as the decisions go stale.
    fn send(&self, message: Request) {
        let _ = self.messages.try_send(message);
    }

    pub fn drive(&self, latest: TimedControl) {
        self.send(Request::Control(latest));
    }

    pub fn stop(&self) {
        self.send(Request::Stop);
    }

    pub fn samples(&self, chunk: Chunk) {
        self.send(Request::Samples(chunk));
    }

    pub fn marker(&self, text: &str) {
        self.send(Request::Marker(text.to_owned(), Instant::now()));
    }

    pub fn status(&self) -> OutputStatus {
        let mut status = lock(&self.shared.status).clone();
        if self.shared.closed.load(Ordering::SeqCst) {
            status.problem = Some(fault!("device-output-crashed"));
        }
        status
    }

    /// Sends the last "stop", and gives the reason if that or the work before it failed.
    pub fn close(self) -> Option<Error> {
        let crash = self.status().problem.filter(|_| self.shared.closed.load(Ordering::SeqCst));
        close_all(std::slice::from_ref(&self.shared), SHUTDOWN_WAIT);
        let is_stuck = !self.shared.closed.load(Ordering::SeqCst);
        let stuck = is_stuck.then(|| fault!("device-output-stop-unsent"));
        crash.or(stuck).or_else(|| lock(&self.shared.status).problem.clone())
    }

    /// Whether the user has asked through this output, since the last call, to switch outputs off.
    pub fn take_switch_off(&self) -> bool {
        self.shared.switch_off.swap(false, Ordering::SeqCst)
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        if !self.shared.closing.load(Ordering::SeqCst) {
            close_all(std::slice::from_ref(&self.shared), SHUTDOWN_WAIT);
        }
    }
}

type Opener = Box<dyn Fn() -> Result<Box<dyn Output>> + Send>;

struct OutputThread {
    open: Opener,
    output: Option<Box<dyn Output>>,
    retry_at: Option<Instant>,
    /// Whether a "stop" must still be sent, even if the connection has broken since.
    moving: bool,
    shared: Arc<Shared>,
}

impl OutputThread {
    fn run(mut self, inbox: &Receiver<Request>, fresh_for: Duration) {
        let (mut newest, mut due) = (None::<TimedControl>, Instant::now());
        loop {
            let closing = self.shared.closing.load(Ordering::SeqCst);
            let period = self.output.as_ref().and_then(|output| output.period());
            let until_due =
                period.filter(|_| newest.is_some()).map(|_| due.saturating_duration_since(Instant::now()));
            let first = inbox.recv_timeout(until_due.unwrap_or(TICK).min(TICK)).ok();
            let mut is_new = false;
            for message in first.into_iter().chain(inbox.try_iter().take(QUEUE_LENGTH)) {
                match message {
                    Request::Control(latest) => (newest, is_new) = (Some(latest), true),
                    Request::Stop => {
                        newest = None;
                        self.stop();
                    }
                    Request::Samples(chunk) => drop(self.attempt(|output| output.samples(&chunk))),
                    Request::Marker(text, made) => drop(self.attempt(|output| output.marker(&text, made))),
                }
            }
            if closing {
                return;
            }
            // Opening can take seconds, so it comes before the decision's age is judged.
            if newest.is_some() {
                self.attempt(|_| Ok(()));
            }
            newest = newest.filter(|latest| latest.made.elapsed() <= fresh_for);
            let period = self.output.as_ref().and_then(|output| output.period());
            match (&newest, period) {
                (None, _) => self.stop(),
                (Some(latest), None) if is_new => self.drive(latest),
                (Some(latest), Some(period)) if Instant::now() >= due => {
                    // Keeps to the period, but never catches up on periods that were missed.
                    due = (due + period).max(Instant::now() + period / 2);
                    self.drive(latest);
                }
                _ => {}
            }
        }
    }

    fn drive(&mut self, latest: &TimedControl) {
        if self.output.is_none() {
            return;
        }
        self.moving = true;
        match self.attempt(|output| output.drive(latest)) {
            Some(Delivery::Sent(words)) => lock(&self.shared.status).last_sent = Some(words),
            Some(Delivery::SwitchOff) => self.shared.switch_off.store(true, Ordering::SeqCst),
            None => {}
        }
    }

    fn stop(&mut self) {
        if self.moving && self.attempt(|output| output.stop()).is_some() {
            self.moving = false;
            lock(&self.shared.status).last_sent = Some(msg!("device-output-sent-stop").into());
        }
    }

    /// Does `act`, opening the output first if it is time to try that. A failure closes it.
    fn attempt<T>(&mut self, act: impl FnOnce(&mut dyn Output) -> Result<T>) -> Option<T> {
        if self.output.is_none() && self.retry_at.is_some_and(|at| Instant::now() < at) {
            return None;
        }
        let outcome = match &mut self.output {
            Some(output) => act(output.as_mut()),
            None => (self.open)().and_then(|output| act(self.output.insert(output).as_mut())),
        };
        if outcome.is_err() {
            (self.output, self.retry_at) = (None, Some(Instant::now() + RETRY_PAUSE));
        }
        lock(&self.shared.status).problem = outcome.as_ref().err().cloned();
        outcome.ok()
    }
}

/// Also runs if the output itself panics.
impl Drop for OutputThread {
    fn drop(&mut self) {
        // A connection that turns out to be broken is opened once more.
        for _ in 0..2 {
            self.retry_at = None;
            self.stop();
        }
        self.shared.closed.store(true, Ordering::SeqCst);
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::drive;
    use super::*;

    /// Reports each call and then waits for its outcome, so that a test can make it as slow as it likes.
    struct FakeOutput(Sender<String>, Receiver<Result<()>>);

    impl FakeOutput {
        fn call(&self, name: &str) -> Result<()> {
            let _ = self.0.send(name.to_owned());
            self.1.recv().unwrap_or(Ok(()))
        }
    }

    impl Output for FakeOutput {
        fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
            self.call(latest.control.gesture.as_ref().unwrap().name()).map(|()| Delivery::Sent("".into()))
        }

        fn stop(&mut self) -> Result<()> {
            self.call("stop")
        }
    }

    fn fake_runner(fresh_for_s: f64) -> (Runner, Receiver<String>, Sender<Result<()>>) {
        let ((report, calls), (outcomes, script)) = (bounded(100), bounded(100));
        let open = move || Ok(Box::new(FakeOutput(report.clone(), script.clone())) as Box<dyn Output>);
        (Runner::spawn(Duration::from_secs_f64(fresh_for_s), Box::new(open)).unwrap(), calls, outcomes)
    }

    #[test]
    fn a_stuck_output_holds_nothing_up_and_then_gets_only_the_newest_decision() {
        let (runner, calls, outcomes) = fake_runner(1000.0);
        runner.drive(drive("fist", 1.0));
        assert_eq!(calls.recv().unwrap(), "fist");
        (0..500).for_each(|_| runner.drive(drive("flexion", 1.0)));
        runner.drive(drive("ulnar", 1.0));
        drop(outcomes);
        assert_eq!(calls.recv().unwrap(), "ulnar");
        drop(runner);
        assert_eq!(calls.iter().collect::<Vec<_>>(), ["stop"]);
    }

    #[test]
    fn decisions_that_cease_end_in_a_stop_which_is_repeated_until_it_gets_through() {
        let (runner, calls, outcomes) = fake_runner(0.2);
        outcomes.send(Ok(())).unwrap();
        outcomes.send(Err(Error::new("the receiver has gone", ""))).unwrap();
        drop(outcomes);
        while calls.is_empty() {
            runner.drive(drive("fist", 1.0));
            std::thread::sleep(Duration::from_millis(300));
        }
        assert_eq!(calls.iter().take(3).collect::<Vec<_>>(), ["fist", "stop", "stop"]);
    }
}
