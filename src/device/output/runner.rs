//! An output's own thread: it drops stale decisions, and sends "stop" whenever fresh ones cease.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError, Weak};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::{Done, Drive, Output, OutputSpec, Wiring};
use crate::device::Chunk;
use crate::error::{Error, Result};
use crate::language::{fault, tr};

/// How overdue a decision may be before the last one stops counting.
const GRACE: Duration = Duration::from_millis(150);
const THREAD_NAME: &str = "output";
const TICK: Duration = Duration::from_millis(10);
const RETRY_PAUSE: Duration = Duration::from_millis(500);
/// The longest that quitting waits for a "stop" to go out.
const FAREWELL: Duration = Duration::from_secs(3);
/// Some seconds of messages, for an output that is being opened.
const QUEUE_LENGTH: usize = 2048;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OutputStatus {
    /// What was last sent, in words; empty before anything was.
    pub last_sent: String,
    /// Why nothing can be sent. The output keeps trying.
    pub problem: Option<Error>,
}

enum Message {
    Drive(Drive),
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

fn close_all(outputs: &[Arc<Shared>], patience: Duration) {
    outputs.iter().for_each(|output| output.closing.store(true, Ordering::SeqCst));
    let deadline = Instant::now() + patience;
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
            close_all(&outputs, if is_output { Duration::ZERO } else { FAREWELL });
            report(panic);
        }));
    });
    let mut outputs = lock(&OUTPUTS);
    outputs.retain(|known| known.strong_count() > 0);
    outputs.push(Arc::downgrade(output));
}

/// The engine's end of an output. No method blocks, and nothing is opened before the first thing is sent.
pub struct Runner {
    messages: Sender<Message>,
    shared: Arc<Shared>,
}

impl Runner {
    pub fn start(spec: OutputSpec, wiring: Wiring) -> Result<Self> {
        spec.check(&wiring)?;
        let fresh_for = Duration::from_secs_f64(wiring.step_ms / 1000.0) + GRACE;
        Self::spawn(fresh_for, Box::new(move || spec.open(&wiring)))
    }

    fn spawn(fresh_for: Duration, open: Opener) -> Result<Self> {
        let ((messages, inbox), shared) = (bounded(QUEUE_LENGTH), Arc::<Shared>::default());
        let theirs = Arc::clone(&shared);
        let work = move || {
            Driver { open, output: None, retry_at: None, moving: false, shared: theirs }
                .run(&inbox, fresh_for)
        };
        std::thread::Builder::new().name(THREAD_NAME.into()).spawn(work).map_err(|error| {
            Error::new(
                tr!("device-output-cannot-start", error = error.to_string()),
                tr!("device-close-programs"),
            )
        })?;
        close_on_panic(&shared);
        Ok(Self { messages, shared })
    }

    /// A full queue means a stuck output. A "stop" lost this way is still sent, as the decisions go stale.
    fn send(&self, message: Message) {
        let _ = self.messages.try_send(message);
    }

    pub fn drive(&self, drive: Drive) {
        self.send(Message::Drive(drive));
    }

    pub fn stop(&self) {
        self.send(Message::Stop);
    }

    pub fn samples(&self, chunk: Chunk) {
        self.send(Message::Samples(chunk));
    }

    pub fn marker(&self, text: &str) {
        self.send(Message::Marker(text.to_owned(), Instant::now()));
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
        close_all(std::slice::from_ref(&self.shared), FAREWELL);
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
            close_all(std::slice::from_ref(&self.shared), FAREWELL);
        }
    }
}

type Opener = Box<dyn Fn() -> Result<Box<dyn Output>> + Send>;

struct Driver {
    open: Opener,
    output: Option<Box<dyn Output>>,
    retry_at: Option<Instant>,
    /// Whether a "stop" is owed. It stays owed across a broken connection.
    moving: bool,
    shared: Arc<Shared>,
}

impl Driver {
    fn run(mut self, inbox: &Receiver<Message>, fresh_for: Duration) {
        let (mut newest, mut due) = (None::<Drive>, Instant::now());
        loop {
            let closing = self.shared.closing.load(Ordering::SeqCst);
            let period = self.output.as_ref().and_then(|output| output.period());
            let until_due =
                period.filter(|_| newest.is_some()).map(|_| due.saturating_duration_since(Instant::now()));
            let first = inbox.recv_timeout(until_due.unwrap_or(TICK).min(TICK)).ok();
            let mut is_new = false;
            for message in first.into_iter().chain(inbox.try_iter().take(QUEUE_LENGTH)) {
                match message {
                    Message::Drive(drive) => (newest, is_new) = (Some(drive), true),
                    Message::Stop => {
                        newest = None;
                        self.stop();
                    }
                    Message::Samples(chunk) => drop(self.attempt(|output| output.samples(&chunk))),
                    Message::Marker(text, made) => drop(self.attempt(|output| output.marker(&text, made))),
                }
            }
            if closing {
                return;
            }
            // Opening can take seconds, so it comes before the decision's age is judged.
            if newest.is_some() {
                self.attempt(|_| Ok(()));
            }
            newest = newest.filter(|drive| drive.made.elapsed() <= fresh_for);
            let period = self.output.as_ref().and_then(|output| output.period());
            match (&newest, period) {
                (None, _) => self.stop(),
                (Some(drive), None) if is_new => self.drive(drive),
                (Some(drive), Some(period)) if Instant::now() >= due => {
                    // Keeps the beat, but never catches up on beats that were missed.
                    due = (due + period).max(Instant::now() + period / 2);
                    self.drive(drive);
                }
                _ => {}
            }
        }
    }

    fn drive(&mut self, drive: &Drive) {
        if self.output.is_none() {
            return;
        }
        self.moving = true;
        match self.attempt(|output| output.drive(drive)) {
            Some(Done::Sent(words)) => lock(&self.shared.status).last_sent = words,
            Some(Done::SwitchOff) => self.shared.switch_off.store(true, Ordering::SeqCst),
            None => {}
        }
    }

    fn stop(&mut self) {
        if self.moving && self.attempt(|output| output.stop()).is_some() {
            self.moving = false;
            lock(&self.shared.status).last_sent = tr!("device-output-sent-stop").into();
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
impl Drop for Driver {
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
    struct Puppet(Sender<String>, Receiver<Result<()>>);

    impl Puppet {
        fn call(&self, name: &str) -> Result<()> {
            let _ = self.0.send(name.to_owned());
            self.1.recv().unwrap_or(Ok(()))
        }
    }

    impl Output for Puppet {
        fn drive(&mut self, drive: &Drive) -> Result<Done> {
            self.call(drive.control.gesture.as_ref().unwrap().name()).map(|()| Done::Sent(String::new()))
        }

        fn stop(&mut self) -> Result<()> {
            self.call("stop")
        }
    }

    fn puppet(fresh_for_s: f64) -> (Runner, Receiver<String>, Sender<Result<()>>) {
        let ((report, calls), (outcomes, script)) = (bounded(100), bounded(100));
        let open = move || Ok(Box::new(Puppet(report.clone(), script.clone())) as Box<dyn Output>);
        (Runner::spawn(Duration::from_secs_f64(fresh_for_s), Box::new(open)).unwrap(), calls, outcomes)
    }

    #[test]
    fn a_stuck_output_holds_nothing_up_and_then_gets_only_the_newest_decision() {
        let (runner, calls, outcomes) = puppet(1000.0);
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
        let (runner, calls, outcomes) = puppet(0.2);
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
