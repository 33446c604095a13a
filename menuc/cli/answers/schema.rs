//! A JSON Schema for the answer files of version 2.

use std::collections::{BTreeMap, BTreeSet};

use menu_runtime::for_menuc::{OptionShape, Role, menus_on_state};
use serde_json::{Map, Value, json};

use crate::check::model::{MenuOption, Text};
use crate::cli::answers::shapes::Shapes;
use crate::compile::Compilation;

pub fn schema(compilation: &Compilation) -> Result<Value, Option<String>> {
    let mut shapes = Shapes::default();
    shapes.add(compilation);
    if shapes.roots.is_empty() {
        return Err(Some("these menus have no `finish`, so there is no answer file of version 2 for them".into()));
    }
    let mut writer = Writer { compilation, shapes: &shapes, wanted: BTreeSet::new() };
    let mut top = Table::default();
    top.insert(&["version".into()], json!({ "description": "The format of this file.", "const": 2 }), true);
    let ask = "The answers to questions, prompts, pickers and dynamic menus, by their keys.";
    top.insert(&["ask".into()], json!({ "description": ask, "type": "object" }), false);
    let starts: Vec<(usize, bool)> =
        shapes.roots.iter().map(|&root| (root, false)).chain(shapes.certain().map(|menu| (menu, true))).collect();
    for (menu, is_sure) in menus_on_state(&shapes.menus, &starts) {
        writer.add_menu(&mut top, menu, shapes.menus[menu].name.clone(), is_sure);
    }

    let mut definitions = Map::from_iter([("reference".into(), reference())]);
    while let Some((menu, is_sure)) = writer.wanted.pop_first() {
        let name = writer.definition_name(menu, is_sure);
        if !definitions.contains_key(&name) {
            definitions.insert(name, writer.part(menu, is_sure));
        }
    }
    let mut schema = top.into_value();
    // Editors' TOML support knows this draft best.
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["definitions"] = definitions.into();
    Ok(schema)
}

#[derive(Default)]
struct Table {
    values: Map<String, Value>,
    tables: BTreeMap<String, Table>,
    required: BTreeSet<String>,
    is_open: bool,
}

impl Table {
    fn insert(&mut self, key: &[String], schema: Value, is_required: bool) {
        let [name, rest @ ..] = key else { return };
        self.required.extend(is_required.then(|| name.clone()));
        if rest.is_empty() {
            self.values.insert(name.clone(), schema);
        } else {
            self.tables.entry(name.clone()).or_default().insert(rest, schema, is_required);
        }
    }

    fn into_value(mut self) -> Value {
        for (name, table) in self.tables {
            // A part and a dotted key may share a table, which neither then describes whole.
            let is_shared = self.values.contains_key(&name);
            self.values.insert(name, if is_shared { json!({ "type": "object" }) } else { table.into_value() });
        }
        let mut schema = json!({ "type": "object", "properties": self.values, "additionalProperties": self.is_open });
        if !self.required.is_empty() {
            schema["required"] = json!(self.required);
        }
        schema
    }
}

struct Writer<'w> {
    compilation: &'w Compilation,
    shapes: &'w Shapes,
    /// The menus on parts and items that are referred to, each with whether it is sure to be in reach.
    wanted: BTreeSet<(usize, bool)>,
}

impl Writer<'_> {
    fn definition_name(&self, menu: usize, is_sure: bool) -> String {
        format!("{}{menu}", if is_sure { "menu-" } else { "conditional-menu-" })
    }

    fn refer(&mut self, menu: usize, is_sure: bool) -> Value {
        self.wanted.insert((menu, is_sure));
        json!({ "$ref": format!("#/definitions/{}", self.definition_name(menu, is_sure)) })
    }

    /// The table of a menu on a part or an item, with those of its sub menus inside.
    fn part(&mut self, first: usize, is_sure: bool) -> Value {
        let mut table = self.fields(first, is_sure);
        let taken: BTreeSet<String> = table.values.keys().chain(table.tables.keys()).cloned().collect();
        for (menu, is_sure) in menus_on_state(&self.shapes.menus, &[(first, is_sure)]).into_iter().skip(1) {
            let name = &self.shapes.menus[menu].name;
            self.add_menu(
                &mut table,
                menu,
                if taken.contains(name) { format!("{name}#2") } else { name.clone() },
                is_sure,
            );
        }
        table.into_value()
    }

    fn add_menu(&mut self, outer: &mut Table, menu: usize, name: String, is_sure: bool) {
        let table = self.fields(menu, is_sure);
        let (is_required, mut schema) = (!table.required.is_empty(), table.into_value());
        if let Some(title) = self.compilation.model.menus[menu].settings.title.as_ref().and_then(Text::literal) {
            schema["description"] = title.into();
        }
        // The two names that the file needs for itself can only be those of menus without fields.
        if !outer.values.contains_key(&name) {
            outer.insert(&[name], schema, is_required);
        }
    }

    fn fields(&mut self, index: usize, is_sure: bool) -> Table {
        let (menu, shape) = (&self.compilation.model.menus[index], &self.shapes.menus[index]);
        let mut table = Table { is_open: !shape.is_fixed, ..Table::default() };
        let options = shape.options.iter().zip(shape.dotted_keys()).skip(menu.pages.len());
        for ((shape, key), option) in options.zip(&menu.options) {
            let is_sure = is_sure && !shape.is_conditional;
            if let Some(mut schema) = self.value(shape, is_sure) {
                schema["description"] = description(option).into();
                table.insert(&key, schema, is_sure && shape.is_required);
            }
        }
        table
    }

    fn value(&mut self, option: &OptionShape, is_sure: bool) -> Option<Value> {
        let or_reference = |own: Value| json!({ "anyOf": [own, { "$ref": "#/definitions/reference" }] });
        let single = || or_reference(json!({ "type": ["string", "number", "boolean"] }));
        Some(match &option.role {
            Role::Other => json!({ "allOf": [self.refer(option.part?, is_sure)] }),
            Role::Text => single(),
            Role::Secret => or_reference(json!({ "type": "string" })),
            Role::Flag => or_reference(json!({ "type": "boolean" })),
            Role::Choice { many, facts } => {
                let named = if *many { or_reference(json!({ "type": "array", "items": single() })) } else { single() };
                json!({ "anyOf": [named, rule(facts, &single())] })
            }
            Role::List(menu) => json!({ "type": "array", "items": self.refer(*menu, true) }),
        })
    }
}

fn description(option: &MenuOption) -> String {
    let texts = [Some(&option.label), option.extras().description.as_ref()];
    texts.into_iter().flatten().filter_map(Text::literal).collect::<Vec<_>>().join("\n\n")
}

fn reference() -> Value {
    let name = |description: &str| json!({ "description": description, "type": "string", "minLength": 1 });
    json!({
        "type": "object",
        "properties": {
            "env": name("The environment variable that holds the value."),
            "file": name("The file that holds the value, relative to this one."),
        },
        "additionalProperties": false,
        "minProperties": 1,
        "maxProperties": 1,
    })
}

fn rule(facts: &[String], test: &Value) -> Value {
    let tests: Map<String, Value> = facts.iter().cloned().chain(["id".into()]).map(|it| (it, test.clone())).collect();
    let fact = if facts.is_empty() { json!(false) } else { json!({ "enum": facts }) };
    json!({
        "type": "object",
        "properties": {
            "where": {
                "description": "Tests that a choice must pass: a glob for a text, a comparison for a number.",
                "type": "object",
                "properties": tests,
                "additionalProperties": false,
            },
            "smallest": fact,
            "largest": fact,
        },
        "additionalProperties": false,
        "minProperties": 1,
        "not": { "required": ["smallest", "largest"] },
    })
}
