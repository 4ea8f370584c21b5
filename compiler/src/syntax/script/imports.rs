//! Modules: loading one, and finding what it exports.

use std::collections::HashSet;
use std::path::Path;
use std::rc::Rc;

use super::evaluate::{Effects, Environment, Thing, unsupported};
use super::module::{Js, Module, Term};
use super::{Evaluator, parse};
use crate::base::{Code, Data, Diagnostic, Entry, Level, Result, SourceId, Span, Value, paths};
use crate::syntax::Nature;

const EXTENSIONS: [&str; 7] = ["ts", "tsx", "js", "jsx", "mjs", "cjs", "json"];

impl Evaluator<'_> {
    pub(super) fn load(&mut self, source: SourceId, effects: Effects) -> Result<Environment> {
        let file = self.session.sources.get(source);
        let module = parse::parse(&file.text, &file.name, source)?;
        if let Some(effect) = module.effect.filter(|_| effects == Effects::Refuse) {
            return Err(unsupported("what this statement may do", effect));
        }
        let name = file.name.clone();
        for target in module.assigned.iter().filter(|_| effects == Effects::Refuse) {
            let problem = "`Object.assign` does not change this object here: only its result has the other keys";
            let advice = Diagnostic::advice(Code::NotConstant, problem).at(*target);
            self.session.report(advice.fix("put `{}` before it, and use the result"));
        }
        let env = Environment { module: Rc::new(module), parameters: Rc::new([]) };
        self.modules.insert(name, env.clone());
        Ok(env)
    }

    pub(super) fn exported(&mut self, env: &Environment, name: &str) -> Result<Option<Thing>> {
        let find = |name| env.module.exports.iter().rfind(|(known, _)| known == name).map(|(_, term)| term);
        if let Some(term) = find(name) {
            return self.thing(env, term).map(Some);
        }
        for (specifier, span) in &env.module.reexports {
            let module = Term { js: Js::Import(specifier.clone()).into(), span: *span };
            if let Some(found) = self.enter(&module, |evaluator| evaluator.property(env, &module, name))? {
                return Ok(Some(found));
            }
        }
        // The properties of `module.exports` are its named exports.
        find("default").map_or(Ok(None), |default| self.property(env, default, name))
    }

    /// A module as one value: all that it exports by name, or else its default export.
    pub(super) fn namespace(&mut self, env: &Environment, span: Span) -> Result<Value> {
        let mut value = match env.module.exports.as_slice() {
            [(name, only)] if name == "default" => self.value(env, only)?,
            exports => {
                let entry = |(key, term): &(String, Term)| {
                    Ok(Entry { key: key.clone(), span: term.span, value: self.value(env, term)? })
                };
                Value { data: Data::Map(exports.iter().map(entry).collect::<Result<_>>()?), span }
            }
        };
        if let Data::Map(entries) = &mut value.data {
            self.add_reexports(env, entries);
        }
        Ok(value)
    }

    /// Adds the names that `export *` passes on. A release compiled the content without them, so one that cannot be
    /// worked out is left out with advice.
    fn add_reexports(&mut self, env: &Environment, entries: &mut Vec<Entry>) {
        let (mut modules, mut next, mut failures) = (vec![env.clone()], 0, Vec::new());
        let mut names: HashSet<_> = entries.iter().map(|entry| entry.key.clone()).collect();
        while let Some(outer) = modules.get(next).cloned() {
            next += 1;
            for (specifier, span) in &outer.module.reexports {
                let inner = match self.import(specifier, *span) {
                    Ok(Thing::Module(inner)) if !modules.iter().any(|it| Rc::ptr_eq(&it.module, &inner.module)) => {
                        inner
                    }
                    other => {
                        failures.extend(other.err());
                        continue;
                    }
                };
                for (key, term) in &inner.module.exports {
                    if key != "default" && names.insert(key.clone()) {
                        match self.value(&inner, term) {
                            Ok(value) => entries.push(Entry { key: key.clone(), span: term.span, value }),
                            Err(failure) => failures.push(failure),
                        }
                    }
                }
                modules.push(inner);
            }
        }
        for failure in failures {
            let problem = format!("{}; what `export *` would pass on from here is left out", failure.problem);
            self.session.report(Diagnostic { level: Level::Advice, problem, ..*failure });
        }
    }

    pub(super) fn import(&mut self, specifier: &str, span: Span) -> Result<Thing> {
        if let Some(package) = self.reader.packages.iter().find(|package| package.is_named(specifier)) {
            return Ok(Thing::Package(*package));
        }
        let written = specifier.trim_end_matches("?raw");
        let path = self.resolve(written, span)?;
        // The text of a module is not the module.
        let identity = format!("{path}{}", &specifier[written.len()..]);
        if let Some(env) = self.modules.get(&identity) {
            return Ok(Thing::Module(env.clone()));
        }
        // A dictionary stays one, even if another borrows from it.
        if !path.contains(".content.") {
            self.session.include(&path);
        }
        let source = self.session.open(&path)?;
        let text = self.session.sources.get(source).text.clone();
        let value =
            match self.reader.file_type(&path).filter(|_| written == specifier).map(|file_type| &file_type.nature) {
                Some(Nature::Script) => return self.load(source, Effects::Refuse).map(Thing::Module),
                Some(Nature::Page | Nature::Resource { .. }) | None => {
                    Value { data: Data::Text(text.to_string()), span: source.span(0..text.len()) }
                }
                Some(Nature::Data(parse)) => parse(&text, source)?,
            };
        let exports = vec![("default".to_owned(), Term { span: value.span, js: Js::Literal(value.data).into() })];
        let env = Environment { module: Rc::new(Module { exports, ..Module::default() }), parameters: Rc::new([]) };
        Ok(Thing::Module(self.modules.entry(identity).or_insert(env).clone()))
    }

    /// The file that a specifier names, from the package's folder.
    fn resolve(&mut self, specifier: &str, span: Span) -> Result<String> {
        let folder = self.session.package.join(&self.session.sources.get(span.source).name).with_file_name("");
        if specifier.starts_with('.') {
            let found = self.complete(&folder, specifier);
            return self.session.locate(found.as_deref().unwrap_or(specifier), span);
        }
        let (targets, real) = (self.aliases(specifier, &folder)?, self.session.fs.destination(&folder));
        match targets.iter().find_map(|target| self.complete(&folder, &format!("./{}", paths::relative(&real, target))))
        {
            Some(found) => self.session.locate(&found, span),
            None => {
                let problem = format!(
                    "content cannot depend on `{specifier}`, which is a package, or an alias that leads to no file"
                );
                let fix =
                    "import the file by a relative path or through `paths` in `tsconfig.json`, or write the value out";
                Diagnostic::error(Code::NotConstant, problem).at(span).fix(fix).into()
            }
        }
    }

    /// A relative specifier with the extension or index file that makes it name a file.
    fn complete(&self, folder: &Path, written: &str) -> Option<String> {
        // TypeScript imports `./a.ts` as `./a.js`.
        let stem = written.strip_suffix(".js").or(written.strip_suffix(".jsx")).unwrap_or(written);
        let guesses = [".", "/index."]
            .into_iter()
            .flat_map(|join| EXTENSIONS.map(|extension| format!("{stem}{join}{extension}")));
        [written.to_owned()].into_iter().chain(guesses).find(|guess| self.session.fs.is_file(&folder.join(guess)))
    }
}
