//! Checks content against a struct, and writes the expression that builds the struct from it.

use dictum_runtime::__private::Kind as ValueKind;

use super::input::{INTEGERS, StructField, Supply, Type, beside};
use super::{Schema, Struct};
use crate::base::{Code, Diagnostic, Level, names, suggest};
use crate::emit::put;
use crate::format::File;
use crate::model::{ClassId, MessageId, TableId, segments};
use crate::resolve::Compilation;

/// What the content has at a key.
#[derive(Clone, Copy, Default)]
pub struct AtKey {
    message: Option<MessageId>,
    table: Option<TableId>,
}

/// A `Template` field that gets a typed method.
pub struct Method<'a> {
    pub owner: String,
    pub field: &'a StructField,
    pub message: MessageId,
    pub optional: bool,
}

pub struct Fitter<'a> {
    pub compiled: &'a Compilation,
    pub schema: &'a Schema,
    pub locale: &'a str,
    /// The key that inline content lies under.
    pub inline: &'a str,
    pub diagnostics: Vec<Diagnostic>,
    /// The items that slices point into.
    pub statics: String,
    pub methods: Vec<Method<'a>>,
    /// Classes that a `Template` holds, which must be programs even without arguments.
    pub programs: Vec<ClassId>,
    /// Translations of numbers that do not fit their field, by message and slot.
    pub out_of_range: Vec<(MessageId, usize)>,
    pub is_const: bool,
    slices: usize,
}

/// A field, and the path of its struct.
#[derive(Clone, Copy)]
struct FieldOf<'a, 'p> {
    owner: &'p str,
    field: &'a StructField,
}

impl<'a> Fitter<'a> {
    pub fn new(compiled: &'a Compilation, schema: &'a Schema, locale: &'a str, inline: &'a str) -> Self {
        let (diagnostics, methods, programs, out_of_range) = Default::default();
        Self {
            compiled,
            schema,
            locale,
            inline,
            diagnostics,
            statics: String::new(),
            methods,
            programs,
            out_of_range,
            is_const: true,
            slices: 0,
        }
    }

    fn child(&self, table: Option<TableId>, key: &str) -> AtKey {
        let Some(table) = table.map(|id| &self.compiled.catalog.tables[id]) else { return AtKey::default() };
        let position = |keys: &[String]| keys.iter().position(|known| known == key);
        let (messages, children) = table.keys.split_at(table.messages.len().min(table.keys.len()));
        AtKey {
            message: position(messages).and_then(|index| table.messages[index]),
            table: position(children).and_then(|index| table.children[index]),
        }
    }

    pub fn find(&self, table: Option<TableId>, key: &str) -> AtKey {
        segments(key).fold(AtKey { message: None, table }, |found, segment| self.child(found.table, segment))
    }

    /// The expression for the root struct, whose fields lie under `key`.
    pub fn root(&mut self, key: &str) -> String {
        let top = Some(self.compiled.catalog.root.table);
        let table = if key.is_empty() { top } else { self.find(top, key).table };
        let own = &self.schema.root;
        self.object(own, &own.name, table, key)
    }

    fn object(&mut self, own: &'a Struct, path: &str, table: Option<TableId>, key: &str) -> String {
        let mut values = String::new();
        for field in &own.fields {
            let target = FieldOf { owner: path, field };
            let value = match &field.supply {
                Supply::Content(kind) => {
                    self.value(kind, self.find(table, &field.key), target, &names::join(key, &field.key))
                }
                Supply::Inline(kind, _) => {
                    let key = names::join(self.inline, &field.key);
                    self.value(kind, self.find(Some(self.compiled.catalog.root.table), &key), target, &key)
                }
                Supply::Computed { is_const, .. } => {
                    self.is_const &= is_const;
                    continue;
                }
            };
            put!(values, "{value},");
        }
        format!("{path}::__from_fields({}{values})", if super::computes(own) { "locale," } else { "" })
    }

    fn value(&mut self, kind: &'a Type, found: AtKey, target: FieldOf<'a, '_>, key: &str) -> String {
        let catalog = &self.compiled.catalog;
        let is_list = found.table.map(|table| catalog.tables[table].length.is_some());
        let class = found.message.map(|id| catalog.class_of(id).kind);
        let text = found.message.map(|id| format!("text(M{id}, locale)")).unwrap_or_default();
        match (kind, class, found.message) {
            (Type::Struct(written), ..)
                if let Some(nested) = self
                    .schema
                    .get(&beside(target.owner, written))
                    .filter(|nested| self.schema.stands_alone(nested, &beside(target.owner, written))) =>
            {
                self.is_const &= self.schema.is_const(nested, &beside(target.owner, written));
                format!("{}::new(locale)", kind.spell(target.owner))
            }
            (Type::Struct(written), ..)
                if is_list == Some(false)
                    && let Some(nested) = self.schema.get(&beside(target.owner, written)) =>
            {
                self.object(nested, &kind.spell(target.owner), found.table, key)
            }
            (Type::Option(_), None, _) if found.table.is_none() => "::core::option::Option::None".to_owned(),
            (Type::Option(inner), ..) => {
                let some = format!("::core::option::Option::Some({})", self.value(inner, found, target, key));
                found.message.map_or(some.clone(), |id| {
                    format!(
                        "if template(M{id}, locale).is_embedded() {{ {some} }} else {{ ::core::option::Option::None }}"
                    )
                })
            }
            (Type::Slice(item), ..) if let (Some(true), Some(table)) = (is_list, found.table) => {
                self.slice(item, table, target, key)
            }
            (Type::Text, Some(ValueKind::Text), _) => text,
            (Type::Boolean, Some(ValueKind::Boolean), _) => format!("rt::boolean({text})"),
            (Type::Float(name), Some(ValueKind::Decimal), _) => format!("rt::decimal({text}) as {name}"),
            (Type::Float(name), Some(ValueKind::Integer), _) => format!("rt::integer({text}) as {name}"),
            (Type::Integer(index), Some(ValueKind::Integer), Some(id)) => {
                self.check_range(id, *index, target);
                format!("rt::integer({text}) as {}", INTEGERS[*index].0)
            }
            (Type::Template, Some(ValueKind::Text | ValueKind::Program), Some(id)) => {
                self.programs.push(catalog.messages[id].class);
                self.note_method(target, id);
                format!("template(M{id}, locale)")
            }
            _ => {
                self.mismatch(kind, found, target, key);
                String::new()
            }
        }
    }

    fn note_method(&mut self, FieldOf { owner, field }: FieldOf<'a, '_>, message: MessageId) {
        let optional = match &field.supply {
            _ if field.untyped => return,
            Supply::Content(Type::Template) | Supply::Inline(..) => false,
            Supply::Content(Type::Option(inner)) if **inner == Type::Template => true,
            _ => return,
        };
        let catalog = &self.compiled.catalog;
        match self.methods.iter().find(|method| method.owner == owner && method.field.name == field.name) {
            Some(first)
                if catalog.class_of(first.message).signature.arguments
                    != catalog.class_of(message).signature.arguments
                    || catalog.class_of(first.message).signature.tags != catalog.class_of(message).signature.tags =>
            {
                let problem = format!(
                    "the field `{}` of `{owner}` holds messages that take different arguments or tags",
                    field.name
                );
                let problem = Diagnostic::error(Code::FieldMismatch, problem)
                    .at(catalog.messages[message].span)
                    .related(catalog.messages[first.message].span, "unlike this one");
                self.diagnostics.push(
                    problem.token(field.span).fix("give them the same, or mark the field `#[dictionary(untyped)]`"),
                );
            }
            Some(_) => {}
            None => self.methods.push(Method { owner: owner.to_owned(), field, message, optional }),
        }
    }

    /// Every locale gets an array of all the items, and its slice is the start of that.
    fn slice(&mut self, item: &'a Type, table: TableId, target: FieldOf<'a, '_>, key: &str) -> String {
        let table = &self.compiled.catalog.tables[table];
        let in_source = self.compiled.tree.find(key).and_then(|node| node.source_items()).map_or(0, <[_]>::len);
        let (was_const, mut items) = (std::mem::replace(&mut self.is_const, true), Vec::new());
        for index in 0..table.messages.len().max(table.children.len()) {
            let found = AtKey {
                message: table.messages.get(index).copied().flatten(),
                table: table.children.get(index).copied().flatten(),
            };
            let before = self.diagnostics.len();
            let value = self.value(item, found, target, &names::join(key, &index.to_string()));
            // An item that only a translation has cannot fail the build. The list has been cut short of it.
            if index >= in_source
                && self.diagnostics[before..].iter().any(|diagnostic| diagnostic.level == Level::Error)
            {
                self.diagnostics.truncate(before);
                break;
            }
            items.push(value);
        }
        if !std::mem::replace(&mut self.is_const, was_const) {
            let problem = format!(
                "the items of `{}` are built at compile time, so they cannot have a computed field",
                target.field.name
            );
            self.diagnostics.push(
                Diagnostic::error(Code::InvalidDerive, problem)
                    .at(target.field.span)
                    .fix("make its function a `const fn`, and add `const` beside `with`"),
            );
        }
        self.slices += 1;
        let (id, locale, count, item) = (self.slices, self.locale, items.len(), item.spell(target.owner));
        let all = format!("<{locale} as rt::AnyLocale>::ALL");
        put!(
            self.statics,
            "#[allow(unused_variables)] const fn items_{id}(locale: {locale}) -> [{item}; {count}] {{ [{}] }}
            static ITEMS_{id}: [[{item}; {count}]; {all}.len()] = {{
                let (mut all, mut index) = ([const {{ items_{id}({all}[0]) }}; {all}.len()], 1);
                while index < all.len() {{ all[index] = items_{id}({all}[index]); index += 1; }}
                all
            }};",
            items.join(","),
        );
        format!("rt::first_items(&ITEMS_{id}[locale as usize], text(M{}, locale))", table.length.unwrap_or_default())
    }

    fn check_range(&mut self, id: MessageId, integer: usize, FieldOf { owner, field }: FieldOf<'a, '_>) {
        let (catalog, (name, least, most)) = (&self.compiled.catalog, INTEGERS[integer]);
        let message = &catalog.messages[id];
        for (slot, rendition) in message.renditions.iter().enumerate() {
            let Some(value) = rendition
                .as_ref()
                .and_then(|it| it.text()?.trim().parse::<i128>().ok())
                .filter(|value| !(least..=most).contains(value))
            else {
                continue;
            };
            let level = if slot == catalog.locales.default_slot() { Level::Error } else { Level::Broken };
            let problem = Diagnostic::new(
                Code::OutOfRange,
                level,
                format!("the field `{}` of `{owner}` is `{name}`, which cannot hold {value}", field.name),
            );
            let problem = problem.at(self.compiled.span_in(&message.key, slot)).token(field.span).key(&message.key);
            self.diagnostics.push(
                problem
                    .locale(catalog.locales[catalog.locales.slots[slot]].tag.as_str())
                    .fix("correct the number, or widen the type"),
            );
            self.out_of_range.push((id, slot));
        }
    }

    fn mismatch(&mut self, kind: &Type, found: AtKey, FieldOf { owner, field }: FieldOf<'a, '_>, key: &str) {
        let (catalog, tree) = (&self.compiled.catalog, &self.compiled.tree);
        let (what, fits) = match (found.message.map(|id| catalog.class_of(id).kind), found.table) {
            (Some(ValueKind::Text), _) => ("text", "`&'static str`"),
            (Some(ValueKind::Program), _) => ("a message with arguments or tags", "`dictum::Template`"),
            (Some(ValueKind::Integer), _) => ("a whole number", "an integer"),
            (Some(ValueKind::Decimal), _) => ("a decimal number", "`f64`"),
            (Some(ValueKind::Boolean), _) => ("a boolean", "`bool`"),
            (None, Some(table)) if catalog.tables[table].length.is_some() => ("a list", "a slice"),
            (None, Some(_)) => ("a table", "a struct that derives `Dictionary`"),
            (None, None) => {
                let parent = key.strip_suffix(&field.key).unwrap_or(key).trim_end_matches('.');
                let group = tree.find(parent);
                let known = group.unwrap_or(tree).children.iter().map(|child| child.key.as_str());
                let hint = Some(suggest(&field.key, known).text)
                    .filter(|hint| hint.ends_with('?'))
                    .map(|hint| format!("{hint} Then use `rename` or `rename_all`. Or "));
                let place = group.map(|group| group.span).or(self.compiled.files.first().map(File::start));
                let problem = Diagnostic::error(
                    Code::FieldWithoutContent,
                    format!(
                        "the field `{}` of `{owner}` has no content: the default locale lacks `{}`",
                        field.name, field.key
                    ),
                );
                let fix = if self.schema.root.patterns.is_empty() {
                    "give it `#[t(en = \"…\")]`, or give the struct a `path`"
                } else {
                    "add the key, or make the field an `Option`"
                };
                return self.diagnostics.push(problem.at(place).token(field.span).fix(hint.unwrap_or_default() + fix));
            }
        };
        let expected = kind.spell(owner).replace("rt::", "").replace("::core::option::", "");
        let problem = Diagnostic::error(
            Code::FieldMismatch,
            format!("the field `{}` of `{owner}` holds `{expected}`, but the content has {what}", field.name),
        );
        let place = self.compiled.span_in(key, catalog.locales.default_slot());
        self.diagnostics
            .push(problem.at(place).token(field.span).key(key).fix(format!("change the content, or make it {fits}")));
    }
}
