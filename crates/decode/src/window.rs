//! The newest samples, and whether they can be trusted.

/// A ring buffer of the newest rows. Each is stored twice, so that the window is always one slice.
pub struct Window {
    values: Vec<f32>,
    width: usize,
    next: usize,
}

impl Window {
    pub fn new(rows: usize, width: usize) -> Self {
        Self { values: vec![0.0; 2 * rows * width], width, next: 0 }
    }

    /// Stores the first `width` values of `row`, each passed through `convert`.
    #[inline]
    pub fn push(&mut self, row: &[f32], convert: impl Fn(f32) -> f32) {
        let length = self.values.len() / 2;
        let (first, second) = self.values.split_at_mut(length);
        let places = first[self.next..][..self.width].iter_mut().zip(&mut second[self.next..]);
        for ((first, second), &value) in places.zip(row) {
            *first = convert(value);
            *second = *first;
        }
        self.next = if self.next + self.width == length { 0 } else { self.next + self.width };
    }

    pub fn get(&self) -> &[f32] {
        &self.values[self.next..][..self.values.len() / 2]
    }
}

/// Notices breaks in the signal, a signal that has gone flat, and single channels that have.
pub struct SignalMonitor {
    window_rows: usize,
    previous: Vec<f32>,
    unbroken_rows: usize,
    /// How often the newest row has been repeated whole.
    repeats: usize,
    /// For each channel, the rows for which it has been constant while others changed.
    stuck_rows: Vec<usize>,
    is_dead: Vec<bool>,
}

impl SignalMonitor {
    pub fn new(channels: usize, window_rows: usize) -> Self {
        Self {
            window_rows,
            previous: vec![0.0; channels],
            unbroken_rows: 0,
            repeats: 0,
            stuck_rows: vec![0; channels],
            is_dead: vec![false; channels],
        }
    }

    pub fn observe(&mut self, row: &[f32]) {
        self.unbroken_rows = self.unbroken_rows.saturating_add(1);
        // A quiet channel repeats its value at random, so neither loop branches on that.
        if row.iter().zip(&self.previous).fold(true, |all, (value, previous)| all & (value == previous)) {
            self.repeats = self.repeats.saturating_add(1);
            return;
        }
        self.repeats = 0;
        for ((&value, previous), stuck) in row.iter().zip(&mut self.previous).zip(&mut self.stuck_rows) {
            *stuck = std::hint::select_unpredictable(value == *previous, stuck.saturating_add(1), 0);
            *previous = value;
        }
    }

    /// Notes a gap, or a row that was not all numbers.
    pub fn note_break(&mut self) {
        self.unbroken_rows = 0;
        self.repeats = 0;
    }

    /// Whether the newest window has no break.
    pub fn is_unbroken(&self) -> bool {
        self.unbroken_rows >= self.window_rows
    }

    pub fn is_flat(&self) -> bool {
        self.repeats.saturating_add(1) >= self.window_rows
    }

    /// For each channel, whether it has been constant for the whole window.
    pub fn dead_channels(&mut self) -> &[bool] {
        self.is_dead
            .iter_mut()
            .zip(&self.stuck_rows)
            .for_each(|(dead, stuck)| *dead = stuck + 1 >= self.window_rows);
        &self.is_dead
    }
}
