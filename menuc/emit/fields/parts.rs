//! `list` and `sub menu ... with`, which run another menu on a part of the state.

use quote::quote;

use crate::check::model::{Extras, Target};
use crate::emit::emitter::Emitter;
use crate::emit::fields::{Body, accessor_through};
use crate::emit::template::hole;
use crate::source::Span;

impl Emitter<'_> {
    pub(super) fn sub_menu_with(&mut self, body: &mut Body, place: Span, target: Target) {
        let state = self.state(&self.model.menus[target.menu]);
        self.statement(body, "with", place, &[&self.splice(place), &self.constant(target), &state], || {
            let (menu, state) = (hole(2), hole(3));
            let place = accessor_through(quote!(PartPlace::<#state, _>));
            quote!(let mc_entry = mc_entry.sub_menu_with::<#state>(#menu, #place);)
        });
    }

    pub(super) fn list(&mut self, body: &mut Body, place: Span, target: Target, extras: &Extras) {
        self.statement(body, "list", place, &[&self.splice(place)], || {
            let place = accessor_through(quote!(ListPlace));
            quote!(let (mc_place, _mc_types) = ::menu_runtime::generated::items(#place);)
        });
        match extras.new_item {
            Some(code) => {
                let (item, is_expression) = self.value_shape(code, 1);
                self.statement(body, &format!("new {is_expression}"), code, &[&self.splice(code)], || {
                    let state = hole(0);
                    quote! {
                        let mc_fresh = _mc_types.fresh(|#[allow(unused_variables)] arg: &#state| {
                            #[allow(unreachable_code)]
                            ::menu_runtime::generated::fresh(#item)
                        });
                    }
                });
            }
            None => self.statement(
                body,
                "default item",
                place,
                &[],
                || quote!(let mc_fresh = ::menu_runtime::generated::DefaultItem::fresh(&_mc_types);),
            ),
        }
        let state = self.state(&self.model.menus[target.menu]);
        self.statement(body, "item menu", target.span, &[&self.constant(target), &state], || {
            let (menu, state) = (hole(1), hole(2));
            quote! {
                let mc_menu = ::menu_runtime::generated::EditedBy::<#state>::menu(&_mc_types, #menu);
                let mc_field = ::menu_runtime::List::new(mc_place, mc_menu, mc_fresh);
            }
        });
        self.item_blocks(body, extras);
        self.statement(body, "end of list", place, &[], || quote!(let mc_entry = mc_entry.list(mc_field);));
    }
}
