//! `choose` and `choose many`.

use quote::quote;

use crate::check::model::Extras;
use crate::emit::emitter::Emitter;
use crate::emit::fields::{Body, accessor, accessor_through};
use crate::emit::template::hole;
use crate::source::Span;

impl Emitter<'_> {
    pub(super) fn choose(&mut self, body: &mut Body, place: Span, from: Span, many: bool, extras: &Extras) {
        let Extras { blank, id, facts, columns, detail, .. } = extras;
        // The runtime has a lighter field for these.
        let is_plain = blank.is_none() && id.or(*detail).is_none() && facts.is_empty() && columns.is_empty();
        let (items, shape) = self.items_shape(from, 2);
        let key = format!("choose {many} {is_plain} {shape}");
        self.statement(body, &key, from, &[&self.splice(place), &self.splice(from)], || {
            let (state, generated) = (hole(0), quote!(::menu_runtime::generated));
            let place = if many { accessor_through(quote!(ManyPlace)) } else { accessor() };
            let from = quote! {
                |#[allow(unused_variables)] arg: &mut #state| {
                    let _mc_items = #items;
                    #[allow(unreachable_code)]
                    #generated::offer(::std::vec::Vec::new(), _mc_items)
                }
            };
            match (is_plain, many) {
                (true, true) => quote!(let mc_entry = mc_entry.choose_many(#place, #from);),
                (true, false) => quote!(let mc_entry = #generated::ChoicePlace::plain(mc_entry, #place, #from);),
                (false, true) => quote!(let (mc_field, _mc_types, mc_choose) = #generated::choose_many(#place, #from);),
                (false, false) => {
                    quote!(let (mc_field, _mc_types, mc_choose) = #generated::ChoicePlace::choose(#place, #from);)
                }
            }
        });
        if !is_plain {
            self.blank(body, extras);
            self.item_blocks(body, extras);
            self.statement(body, "end of choose", place, &[], || quote!(let mc_entry = mc_choose(mc_entry, mc_field);));
        }
    }
}
