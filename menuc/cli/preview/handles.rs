//! Static menus for a file that is read while the program runs.
//!
//! A static menu is built by a plain function, which is not told which menu it builds. So there is
//! a table of functions that differ only in their number, and each menu takes one when it is first named.

use std::cell::RefCell;

use menu_runtime::generated::File;
use menu_runtime::{Menu, StaticMenu};

use crate::cli::preview::Preview;
use crate::cli::preview::fields::Values;

type Build = for<'a> fn(Menu<'a, Values>) -> Menu<'a, Values>;

macro_rules! for_each_digit {
    ($function:ident $(, $higher:ident)*) => {[
        $function::<$($higher,)* 0>, $function::<$($higher,)* 1>, $function::<$($higher,)* 2>,
        $function::<$($higher,)* 3>, $function::<$($higher,)* 4>, $function::<$($higher,)* 5>,
        $function::<$($higher,)* 6>, $function::<$($higher,)* 7>, $function::<$($higher,)* 8>,
        $function::<$($higher,)* 9>,
    ]};
}

const MOST_MENUS: usize = 1000;

static FILE: File = File::new(None, None, &[]);

thread_local! {
    /// The menu that has each number.
    static NUMBERED: RefCell<Vec<(&'static Preview, usize)>> = const { RefCell::new(Vec::new()) };
}

impl Preview {
    /// What stands for `MENU_name`, for the menu at `index` in the model.
    pub(super) fn handle(&'static self, index: usize) -> StaticMenu<Values> {
        let number = NUMBERED.with_borrow_mut(|numbered| {
            let known = numbered.iter().position(|&(preview, menu)| std::ptr::eq(preview, self) && menu == index);
            known.or_else(|| {
                let next = numbered.len();
                (next < MOST_MENUS).then(|| numbered.push((self, index))).map(|()| next)
            })
        });
        FILE.menu(&self.compilation.model.menus[index].name, number.map_or(one_too_many, function))
    }
}

fn one_too_many(menu: Menu<'_, Values>) -> Menu<'_, Values> {
    menu.title(format!("One preview holds {MOST_MENUS} menus.\nStart another at this one."))
}

fn function(number: usize) -> Build {
    fn of_hundreds<const H: usize>(number: usize) -> Build {
        for_each_digit!(of_tens, H)[number / 10 % 10](number)
    }
    fn of_tens<const H: usize, const T: usize>(number: usize) -> Build {
        for_each_digit!(build, H, T)[number % 10]
    }
    fn build<const H: usize, const T: usize, const U: usize>(menu: Menu<'_, Values>) -> Menu<'_, Values> {
        build_numbered(menu, 100 * H + 10 * T + U)
    }
    for_each_digit!(of_hundreds)[number / 100](number)
}

#[inline(never)]
fn build_numbered(menu: Menu<'_, Values>, number: usize) -> Menu<'_, Values> {
    let (preview, index) = NUMBERED.with_borrow(|numbered| numbered[number]);
    preview.build(menu, &preview.compilation.model.menus[index])
}
