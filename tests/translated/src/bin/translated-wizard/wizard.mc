{
use translated::{Layout, Plan};
}

default state Plan, form;

wizard setup, title "Set-up";
    page language;
    page target;
    finish "Install", action {
        arg.erased = Question::new(tr!("Erase {disk}?", disk = Layout::Whole)).ask()?;
    };

menu language, title "Language";
    text "Pick a language.";
    option "Language",
        choose { arg.language } from { shown_languages() },
        id { item.code() },
        action { menu_runtime::set_language(arg.language); };

menu target, title "Target";
    option "Layout",
        choose { arg.layout } from { [Layout::Whole, Layout::Manual] },
        column "Kind" { item };
    option "Swap", input { arg.swap }, range { 0..=64 }, describe "Space for paging.";
    option "Gateway", input { arg.gateway }, blank "none";
    option "Mirror",
        input { arg.mirror },
        enabled { arg.gateway.is_some() } else "Needs a gateway.";
