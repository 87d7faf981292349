//! The newest samples, and whether they can be trusted.

/// The newest rows, always in one piece because each is stored twice.
pub struct Window {
    values: Vec<f32>,
    width: usize,
    next: usize,
}

impl Window {
    pub fn new(rows: usize, width: usize) -> Self {
        Self { values: vec![0.0; 2 * rows * width], width, next: 0 }
    }

    pub fn push(&mut self, row: impl Iterator<Item = f32>) {
        let length = self.values.len() / 2;
        for (place, value) in (self.next..self.next + self.width).zip(row) {
            self.values[place] = value;
            self.values[place + length] = value;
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
    /// For each channel, the rows for which it has stood still while others moved.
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

    pub fn observe(&mut self, row: impl Iterator<Item = f32> + Clone) {
        self.unbroken_rows = self.unbroken_rows.saturating_add(1);
        if row.clone().eq(self.previous.iter().copied()) {
            self.repeats = self.repeats.saturating_add(1);
            return;
        }
        self.repeats = 0;
        for ((value, previous), stuck) in row.zip(&mut self.previous).zip(&mut self.stuck_rows) {
            *stuck = if value == *previous { stuck.saturating_add(1) } else { 0 };
            *previous = value;
        }
    }

    /// Notes a gap, or a row that was not all numbers.
    pub fn note_break(&mut self) {
        self.unbroken_rows = 0;
        self.repeats = 0;
    }

    /// Whether the newest window has no break.
    pub fn is_whole(&self) -> bool {
        self.unbroken_rows >= self.window_rows
    }

    pub fn is_flat(&self) -> bool {
        self.repeats.saturating_add(1) >= self.window_rows
    }

    /// For each channel, whether it has stood still for the whole window.
    pub fn dead_channels(&mut self) -> &[bool] {
        self.is_dead
            .iter_mut()
            .zip(&self.stuck_rows)
            .for_each(|(dead, stuck)| *dead = stuck + 1 >= self.window_rows);
        &self.is_dead
    }
}
