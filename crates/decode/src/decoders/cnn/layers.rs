//! The network's geometry. Convolutions become matrix products by copying out each 3×3 patch.

use serde::{Deserialize, Serialize};

/// The network of Ameri et al. 2018, fig. 2.
pub const PLAN: [LayerPlan; 5] = [
    LayerPlan { filters: 16, pools: true },
    LayerPlan { filters: 32, pools: true },
    LayerPlan { filters: 64, pools: true },
    LayerPlan { filters: 64, pools: false },
    LayerPlan { filters: 16, pools: false },
];

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct LayerPlan {
    pub filters: usize,
    /// Whether 2×2 max-pooling follows the convolution.
    pub pools: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    pub maps: usize,
}

impl Shape {
    pub fn len(self) -> usize {
        self.rows * self.columns * self.maps
    }
}

/// `len` values that go from `image` in one example to `patch` in its patches.
#[derive(Clone, Copy, Debug)]
struct Run {
    image: usize,
    patch: usize,
    len: usize,
}

/// A padded convolution, a rectifier and perhaps a pooling.
#[derive(Clone, Debug)]
pub struct Layer {
    pub input: Shape,
    pub filters: usize,
    pub output: Shape,
    runs: Vec<Run>,
    /// For each position of the input, the position of the output that it is pooled into.
    pooled_into: Vec<usize>,
}

impl Layer {
    pub fn stack(plan: &[LayerPlan], mut input: Shape) -> Vec<Self> {
        let layer = |&LayerPlan { filters, pools }| {
            let layer = Self::new(input, filters, if pools { 2 } else { 1 });
            input = layer.output;
            layer
        };
        plan.iter().map(layer).collect()
    }

    pub fn outputs_of(stack: &[Self]) -> usize {
        stack.last().map_or(0, |layer| layer.output.len())
    }

    fn new(input: Shape, filters: usize, pool: usize) -> Self {
        let Shape { rows, columns, maps } = input;
        let output = Shape { rows: rows.div_ceil(pool), columns: columns.div_ceil(pool), maps: filters };
        let (down, across) = (reach(rows), reach(columns));
        let (line_len, lines) = ((2 * across + 1) * maps, 2 * down + 1);
        let (mut runs, mut pooled_into) = (Vec::new(), Vec::new());
        for position in 0..rows * columns {
            let (row, column) = (position / columns, position % columns);
            let (left, right) = (column.saturating_sub(across), (column + across + 1).min(columns));
            runs.extend((row.saturating_sub(down)..(row + down + 1).min(rows)).map(|from| Run {
                image: (from * columns + left) * maps,
                patch: (position * lines + from + down - row) * line_len + (left + across - column) * maps,
                len: (right - left) * maps,
            }));
            pooled_into.push(row / pool * output.columns + column / pool);
        }
        Self { input, filters, output, runs, pooled_into }
    }

    pub fn patch_len(&self) -> usize {
        (2 * reach(self.input.rows) + 1) * (2 * reach(self.input.columns) + 1) * self.input.maps
    }

    /// Writes a row of `patches` for each position of each image.
    pub fn gather(&self, images: &[f32], patches: &mut Vec<f32>) {
        let each = self.pooled_into.len() * self.patch_len();
        fill(patches, images.len() / self.input.len() * each, 0.0);
        for (image, patches) in images.chunks_exact(self.input.len()).zip(patches.chunks_exact_mut(each)) {
            for run in &self.runs {
                patches[run.patch..][..run.len].copy_from_slice(&image[run.image..][..run.len]);
            }
        }
    }

    /// The transpose of [`Self::gather`], for gradients.
    pub fn scatter(&self, patches: &[f32], images: &mut Vec<f32>) {
        let each = self.pooled_into.len() * self.patch_len();
        fill(images, patches.len() / each * self.input.len(), 0.0);
        for (image, patches) in images.chunks_exact_mut(self.input.len()).zip(patches.chunks_exact(each)) {
            for run in &self.runs {
                let parts = &patches[run.patch..][..run.len];
                image[run.image..][..run.len].iter_mut().zip(parts).for_each(|(sum, part)| *sum += part);
            }
        }
    }

    /// The greatest of zero and the values in each pool.
    pub fn rectify_and_pool(&self, sums: &[f32], outputs: &mut Vec<f32>) {
        let each = self.pooled_into.len() * self.filters;
        fill(outputs, sums.len() / each * self.output.len(), 0.0);
        for (sums, pools) in sums.chunks_exact(each).zip(outputs.chunks_exact_mut(self.output.len())) {
            for (sums, pool) in sums.chunks_exact(self.filters).zip(&self.pooled_into) {
                for (most, &sum) in pools[pool * self.filters..][..self.filters].iter_mut().zip(sums) {
                    *most = if sum > *most { sum } else { *most };
                }
            }
        }
    }

    /// Replaces each of `sums` by its gradient: that of its pool's output if it won the pool, else zero.
    pub fn route_gradients(&self, sums: &mut [f32], outputs: &[f32], gradients: &[f32]) {
        let pools = outputs.chunks_exact(self.output.len()).zip(gradients.chunks_exact(self.output.len()));
        for (sums, (outputs, gradients)) in
            sums.chunks_exact_mut(self.pooled_into.len() * self.filters).zip(pools)
        {
            for (sums, pool) in sums.chunks_exact_mut(self.filters).zip(&self.pooled_into) {
                let pool = pool * self.filters..(pool + 1) * self.filters;
                for ((sum, &most), &gradient) in
                    sums.iter_mut().zip(&outputs[pool.clone()]).zip(&gradients[pool])
                {
                    *sum = if *sum == most { gradient } else { 0.0 };
                }
            }
        }
    }
}

/// Along an axis of length 1 a filter's outer weights would only ever meet padding, so they are left out.
fn reach(length: usize) -> usize {
    usize::from(length > 1)
}

fn fill(values: &mut Vec<f32>, len: usize, value: f32) {
    values.clear();
    values.resize(len, value);
}

/// A matrix stored row by row, or its transpose.
#[derive(Clone, Copy)]
pub struct View<'a> {
    values: &'a [f32],
    size: [usize; 2],
    strides: [isize; 2],
}

impl<'a> View<'a> {
    pub fn new(values: &'a [f32], columns: usize) -> Self {
        Self { values, size: [values.len() / columns, columns], strides: [columns as isize, 1] }
    }

    pub fn transposed(self) -> Self {
        Self { size: [self.size[1], self.size[0]], strides: [self.strides[1], self.strides[0]], ..self }
    }

    /// The library picks the widest vector instructions that the processor has, when it runs.
    pub fn times(self, other: Self, product: &mut Vec<f32>) {
        let ([rows, inner], [other_inner, columns]) = (self.size, other.size);
        assert_eq!(inner, other_inner, "the matrices must fit");
        product.resize(rows * columns, 0.0);
        let ([a_down, a_across], [b_down, b_across]) = (self.strides, other.strides);
        let (a, b, c) = (self.values.as_ptr(), other.values.as_ptr(), product.as_mut_ptr());
        // SAFETY: a view's size and strides stay inside its slice by construction, and `product` has
        // just been given rows × columns values that nothing else borrows.
        unsafe {
            matrixmultiply::sgemm(
                rows,
                inner,
                columns,
                1.0,
                a,
                a_down,
                a_across,
                b,
                b_down,
                b_across,
                0.0,
                c,
                columns as isize,
                1,
            );
        }
    }
}

/// Rows of `inputs` times `weights`, which has `outputs` columns.
pub fn multiply(inputs: &[f32], weights: &[f32], outputs: usize, product: &mut Vec<f32>) {
    View::new(inputs, weights.len() / outputs).times(View::new(weights, outputs), product);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_maps_shrink_as_in_the_papers_figure() {
        let outputs: Vec<_> = Layer::stack(&PLAN, Shape { rows: 192, columns: 8, maps: 1 })
            .iter()
            .map(|layer| layer.output)
            .collect();
        let expected = [(96, 4, 16), (48, 2, 32), (24, 1, 64), (24, 1, 64), (24, 1, 16)];
        assert_eq!(outputs, expected.map(|(rows, columns, maps)| Shape { rows, columns, maps }));
    }

    #[test]
    fn a_convolution_and_its_pooling_worked_by_hand() {
        let layer = Layer::new(Shape { rows: 2, columns: 3, maps: 1 }, 1, 2);
        let (mut patches, mut sums, mut pooled) = (Vec::new(), Vec::new(), Vec::new());
        layer.gather(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0], &mut patches);
        // Ten times the right neighbour, less the one above.
        multiply(&patches, &[0.0, -1.0, 0.0, 0.0, 0.0, 10.0, 0.0, 0.0, 0.0], 1, &mut sums);
        assert_eq!(sums, [20.0, 30.0, 0.0, 49.0, 58.0, -3.0]);
        layer.rectify_and_pool(&sums, &mut pooled);
        assert_eq!(pooled, [58.0, 0.0]);
    }
}
