//! A column's whole course in a few hundred bars, gathered in one pass.

const MAX_BARS: usize = 512;

#[derive(Clone, Debug, Default)]
pub struct Trace {
    bars: Vec<[f64; 2]>,
    /// A bar spans two to the power of this many values.
    doublings: u32,
    values: usize,
}

impl Trace {
    pub(super) fn push(&mut self, value: f64) {
        if self.values >> self.doublings == MAX_BARS {
            let merged = |[a, b]: &[[f64; 2]; 2]| [a[0].min(b[0]), a[1].max(b[1])];
            self.bars = self.bars.as_chunks().0.iter().map(merged).collect();
            self.doublings += 1;
        }
        match self.bars.get_mut(self.values >> self.doublings) {
            Some([least, _]) if value < *least => *least = value,
            Some([_, greatest]) if value > *greatest => *greatest = value,
            Some(_) => {}
            None => self.bars.push([value; 2]),
        }
        self.values += 1;
    }

    /// The least and the greatest value of each stretch, so that no burst is skipped.
    pub fn bars(&self) -> &[[f64; 2]] {
        &self.bars
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_spike_in_a_long_column_shows_at_its_place() {
        let mut trace = Trace::default();
        (0..4096).for_each(|row| trace.push(if row == 1027 { -9.0 } else { 1.0 }));
        assert_eq!(trace.bars().len(), 512);
        assert_eq!(trace.bars().iter().position(|bar| *bar == [-9.0, 1.0]), Some(128));
    }
}
