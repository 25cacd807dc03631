//! The kernels that this processor runs against the portable ones, up to the edge of each width.

use super::*;

fn samples(m: Modulus, length: usize) -> [Vec<u64>; 2] {
    [vec![m.neg(1); length], (0..length as u64).map(|i| m.pow(m.reduce(5), i * i)).collect()]
}

#[test]
fn sums_agree() {
    fn check<T: Lane>(n: u64, terms: usize) {
        for values in samples(Modulus::new(n), 400) {
            let (weights, data) = (&weights::<T>(&values[..terms]), &weights::<T>(&values));
            for (start, stride) in [(3, 1), (160, -1)] {
                let block = Block { weights, data, start, stride };
                assert_eq!(block.sums(), portable::sums(&block));
            }
        }
    }
    check::<u32>(7, 100);
    check::<u32>(6553, 100);
    check::<u32>(32749, 4);
    check::<u64>(429_496_709, 100);
}

#[test]
fn combinations_agree() {
    for (m, length) in itertools::iproduct!([3, 32749, (1 << 30) - 35].map(Modulus::new), 15..30) {
        for values in samples(m, length + 2) {
            let (mut fast, mut plain, factors) =
                (values.clone(), values.clone(), [values[1], values[7], values[9]]);
            m.combine(&mut fast, &values[2..], factors);
            portable::combine(m, &mut plain, &values[2..], 0, factors);
            assert_eq!(fast, plain);
        }
    }
}

#[test]
fn tables_multiply() {
    for (m, size) in itertools::iproduct!([7, 65537, (1 << 61) - 1].map(Modulus::new), [3, 33, 64]) {
        for columns in samples(m, size * size) {
            let vector = &columns[1..size];
            let row = |i: usize| m.dot(columns[i..].iter().step_by(size).zip(vector));
            assert_eq!(
                Table::new(m, size, columns.clone()).apply(vector),
                Vec::from_iter((0..size).map(row))
            );
        }
    }
}
