//! The menus as an answer file of version 2 sees them.

use menu_runtime::for_menuc::{MenuShape, OptionShape, Role};

use crate::check::model::{Field, Menu, MenuOption, Way};
use crate::check::reach::keeps_in_reach;
use crate::check::step_keys::is_fixed;
use crate::check::walk::{backwards, onwards};
use crate::compile::Compilation;
use crate::source::Sources;

/// Those of one file or several, in the order of their models. A wizard's pages come before its option.
#[derive(Default)]
pub struct Shapes {
    pub menus: Vec<MenuShape>,
    /// Those with a `finish` in reach, any of which a program may start with.
    pub roots: Vec<usize>,
    finishing: Vec<usize>,
}

impl Shapes {
    pub fn add(&mut self, Compilation { model, sources, .. }: &Compilation) {
        let (first, finishes) = (self.menus.len(), model.menus.iter().map(Menu::has_finish).collect());
        // A menu on a part or an item has its table inside another's.
        let mut is_inner = vec![false; model.menus.len()];
        for target in model.menus.iter().flat_map(Menu::targets).filter(|target| target.way.place().is_some()) {
            is_inner[target.menu] = true;
        }
        let is_inner = onwards(model, is_inner, keeps_in_reach);
        let is_root = backwards(model, finishes, keeps_in_reach);
        for (index, menu) in model.menus.iter().enumerate() {
            self.roots.extend(is_root[index].then_some(first + index));
            self.finishing.extend((menu.has_finish() && !is_inner[index]).then_some(first + index));
            self.menus.push(shape(menu, first, sources));
        }
    }

    /// The menu that every run comes to, if that is known.
    pub fn certain(&self) -> Option<usize> {
        if let [only] = self.finishing[..] { Some(only) } else { None }
    }
}

/// `first` is the index that the first menu of its file has.
fn shape(menu: &Menu, first: usize, sources: &Sources) -> MenuShape {
    let pages = menu.pages.iter().map(|page| OptionShape {
        key: String::new(),
        role: Role::Other,
        sub_menu: Some(first + page.target.menu),
        part: None,
        is_required: false,
        is_conditional: page.when.is_some(),
    });
    let options = pages.chain(menu.options.iter().map(|option| option_shape(option, first, sources))).collect();
    MenuShape { name: menu.name.clone(), is_fixed: is_fixed(menu, sources), options }
}

fn option_shape(option: &MenuOption, first: usize, sources: &Sources) -> OptionShape {
    let extras = option.extras();
    let role = match (option.field, option.list()) {
        (_, Some(items)) => Role::List(first + items.menu),
        (Some(Field::Input(_)), _) => Role::Text,
        (Some(Field::Password(_)), _) => Role::Secret,
        (Some(Field::Toggle(_)), _) => Role::Flag,
        (Some(Field::Choose { many, .. }), _) => {
            Role::Choice { many, facts: extras.facts.iter().map(|fact| sources.text(fact.name).into()).collect() }
        }
        (None, None) => Role::Other,
    };
    let target = option.target.filter(|_| !extras.finish);
    OptionShape {
        key: option.key(sources),
        role,
        sub_menu: target.filter(|target| target.way == Way::Sub).map(|target| first + target.menu),
        part: target.filter(|target| matches!(target.way, Way::With(_))).map(|target| first + target.menu),
        is_required: extras.required,
        is_conditional: option.when.or(extras.enabled).is_some(),
    }
}
