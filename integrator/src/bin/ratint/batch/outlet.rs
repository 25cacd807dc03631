//! Replies go out in order and in whole lines: at once where someone may wait for them, else many together.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::Duration;
use std::{process, thread};

use super::{Progress, lock};
use crate::print::Reply;

/// A pipe takes so many bytes in one piece, so an interruption cannot cut a line.
const ATOMIC_WRITE: usize = 4096;

/// Threads stop running ahead of a slow integrand once their replies hold so many bytes.
const BACKLOG: usize = 64 << 20;

/// No reply that is due waits longer than this for the next one.
const PATIENCE: Duration = Duration::from_millis(25);

#[derive(Default)]
struct State {
    /// The place of the reply that is next in the order.
    due: usize,
    /// Replies that came before their turn, and their bytes.
    early: BTreeMap<usize, Reply>,
    backlog: usize,
    /// Replies in order that are not yet written.
    pending: Reply,
    /// After so many replies the input ran dry, so its writer may be waiting for them.
    awaited: usize,
    closed: bool,
    progress: Progress,
}

impl State {
    fn append(&mut self, reply: &Reply) {
        self.pending.failed |= reply.failed;
        if self.pending.answer.len() + reply.answer.len() > ATOMIC_WRITE {
            self.flush();
        }
        self.pending.answer.push_str(&reply.answer);
        self.pending.remarks.push_str(&reply.remarks);
        self.due += 1;
    }

    /// Ends the process if the output is gone: other threads may be deep in work, or blocked on the input.
    fn flush(&mut self) {
        if self.pending.size() == 0 {
            return;
        }
        if let Err(error) = self.progress.suspend(|| self.pending.write()) {
            self.progress.clear();
            let failed = self.pending.failed || self.early.values().any(|reply| reply.failed);
            process::exit(crate::conclude(crate::outcome(Err(error), failed)).into());
        }
        self.pending.answer.clear();
        self.pending.remarks.clear();
    }
}

pub struct Outlet {
    state: Mutex<State>,
    room: Condvar,
    /// A person reads both streams together, so each remark has to follow its answer.
    interactive: bool,
}

impl Outlet {
    pub fn new(progress: Progress) -> Self {
        let state = Mutex::new(State { progress, ..State::default() });
        Self { state, room: Condvar::new(), interactive: io::stdout().is_terminal() }
    }

    /// Takes the reply that has this place in the order.
    pub fn deliver(&self, place: usize, reply: Reply) {
        let mut state = lock(&self.state);
        if place != state.due {
            state.backlog += reply.size();
            state.early.insert(place, reply);
            let waited = self.room.wait_while(state, |state| state.backlog > BACKLOG);
            drop(waited.unwrap_or_else(PoisonError::into_inner));
            return;
        }
        let crowded = state.backlog > BACKLOG;
        let mut next = Some(reply);
        while let Some(reply) = next {
            state.append(&reply);
            if self.interactive || state.due == state.awaited {
                state.flush();
            }
            let due = state.due;
            next = state.early.remove(&due).inspect(|reply| state.backlog -= reply.size());
        }
        if crowded {
            self.room.notify_all();
        }
    }

    /// Has the first `count` replies written as soon as they are all known.
    pub fn hurry(&self, count: usize) {
        let mut state = lock(&self.state);
        state.awaited = count;
        if state.due == count {
            state.flush();
        }
    }

    /// Keeps a slow integrand from holding back the replies before it, until [`close`](Self::close).
    pub fn flush_regularly(&self) {
        loop {
            thread::park_timeout(PATIENCE);
            let mut state = lock(&self.state);
            if state.closed {
                return;
            }
            state.flush();
            let done = state.due + state.early.len();
            state.progress.show(done);
        }
    }

    /// Writes what is left, and says whether every integrand was answered.
    pub fn close(&self) -> bool {
        let mut state = lock(&self.state);
        state.closed = true;
        state.progress.clear();
        state.flush();
        !state.pending.failed
    }
}
