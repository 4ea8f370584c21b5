//! Modules: loading one, and finding what it exports.

use std::rc::Rc;

use super::evaluate::{Effects, Environment, Thing, unsupported};
use super::module::{Js, Module, Term};
use super::{Evaluator, parse};
use crate::base::{Code, Data, Diagnostic, Result, SourceId, Span, Value};
use crate::syntax::Nature;

const EXTENSIONS: [&str; 7] = ["ts", "tsx", "js", "jsx", "mjs", "cjs", "json"];

impl Evaluator<'_> {
    pub(super) fn load(&mut self, source: SourceId, effects: Effects) -> Result<Environment> {
        let file = self.session.sources.get(source);
        let module = parse::parse(&file.text, &file.name, source)?;
        if let Some(effect) = module.effect.filter(|_| effects == Effects::Refuse) {
            return Err(unsupported("what this statement may do", effect));
        }
        let env = Environment { module: Rc::new(module), parameters: Rc::new([]) };
        self.modules.insert(file.name.clone(), env.clone());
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

    pub(super) fn import(&mut self, specifier: &str, span: Span) -> Result<Thing> {
        if let Some(package) = self.reader.packages.iter().find(|package| package.is_named(specifier)) {
            return Ok(Thing::Package(*package));
        }
        if !specifier.starts_with('.') {
            let problem = Diagnostic::error(
                Code::NotConstant,
                format!("content cannot depend on `{specifier}`, which is a package or an alias"),
            );
            return problem.at(span).fix("import the file by a relative path, or write the value out").into();
        }
        let written = specifier.trim_end_matches("?raw");
        // TypeScript imports `./a.ts` as `./a.js`.
        let stem = written.strip_suffix(".js").or(written.strip_suffix(".jsx")).unwrap_or(written);
        let guesses = [".", "/index."]
            .into_iter()
            .flat_map(|join| EXTENSIONS.map(|extension| format!("{stem}{join}{extension}")));
        let folder = self.session.package.join(&self.session.sources.get(span.source).name).with_file_name("");
        let found =
            [written.to_owned()].into_iter().chain(guesses).find(|guess| self.session.fs.is_file(&folder.join(guess)));
        let path = self.session.locate(found.as_deref().unwrap_or(written), span)?;
        if let Some(env) = self.modules.get(&path) {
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
                Some(Nature::Page) | None => {
                    Value { data: Data::Text(text.to_string()), span: source.span(0..text.len()) }
                }
                Some(Nature::Data(parse)) => parse(&text, source)?,
            };
        let exports = vec![("default".to_owned(), Term { span: value.span, js: Js::Literal(value.data).into() })];
        let env = Environment { module: Rc::new(Module { exports, ..Module::default() }), parameters: Rc::new([]) };
        Ok(Thing::Module(self.modules.entry(path).or_insert(env).clone()))
    }
}
