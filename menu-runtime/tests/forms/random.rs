//! Random keys and sizes.

use menu_runtime::testing::Script;
use menu_runtime::{Error, process_menu};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Plan, hub, ready, wizard};

#[derive(Clone, Debug)]
enum Move {
    Key(&'static str),
    Resize(usize, usize),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let keys = "<Enter> <Enter> <Enter> <Down> <Down> <Down><Down><Down><Down><Enter> <Down><Enter> <Up> <Tab> <BackTab> \
        <Left> <Right> <Space> <Esc> <PgDn> <PgUp> <End> <Home> <BS> <C-u> <F1> / 語 0 1 2 3 4 9 x n f s b n<Enter> f<Enter>";
    let key = prop::sample::select(keys.split_whitespace().collect::<Vec<_>>()).prop_map(Move::Key);
    prop::collection::vec(
        prop_oneof![15 => key, 1 => (1..50usize, 1..16usize).prop_map(|(x, y)| Move::Resize(x, y))],
        0..150,
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 200, ..ProptestConfig::default()
    })]

    /// The finish action asserts that every rule holds.
    #[test]
    fn no_keys_and_no_size_make_it_panic_or_finish_with_a_fault(
        moves in moves(), lines in prop::bool::weighted(0.2), is_hub in prop::bool::weighted(0.2), ashift in 7..11u8,
    ) {
        let mut script = if lines { Script::new().line_mode() } else { Script::new().size(40, 12) };
        for step in moves {
            script = match step {
                Move::Key(key) => script.press(key),
                Move::Resize(columns, rows) => script.resize(columns, rows),
            };
        }
        let mut plan = Plan { ashift, ..ready() };
        let run = script.hang_up().run(|| loop {
            if let Err(error @ (Error::Disconnected | Error::Action(_))) = process_menu(&mut if is_hub { hub() } else { wizard() }, &mut plan) {
                return error;
            }
        });
        prop_assert!(matches!(run.result(), Error::Disconnected));
    }
}
