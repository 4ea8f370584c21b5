//! From `oxc`'s syntax tree to a [`Module`].

use std::sync::Arc;

use oxc_ast::ast::{self, BindingPattern, Expression as E, Statement as S};
use oxc_span::{GetSpan, SourceType};

use super::module::{Item, Js, Module, Term};
use crate::base::{Code, Data, Diagnostic, Result, SourceId, Span, limits};

/// Each level of content is a call and an object, and wrappers add some more.
const DEPTH: usize = 4 * limits::DEPTH;

pub fn parse(text: &str, path: &str, source: SourceId) -> Result<Module> {
    const STACK_PER_BYTE: usize = 8 << 10;
    let too_deep = || Box::new(Diagnostic::too_deep(source.span(0..0)));
    // The parser recurses without a limit, by at most a few frames for each mark that is not a letter or a space.
    let nesting = text.bytes().filter(|byte| b"([{<!~+-=?*.`".contains(byte)).count() + text.matches(' ').count() / 4;
    let stack = (nesting * STACK_PER_BYTE + (8 << 20)).min(isize::MAX as usize / 2);
    let parser = std::thread::Builder::new().stack_size(stack);
    std::thread::scope(|scope| parser.spawn_scoped(scope, || parse_here(text, path, source)).ok()?.join().ok())
        .ok_or_else(too_deep)?
}

fn parse_here(text: &str, path: &str, source: SourceId) -> Result<Module> {
    let allocator = oxc_allocator::Allocator::default();
    let path = path.to_ascii_lowercase();
    let kind = if path.ends_with("ts") {
        SourceType::ts()
    } else if path.ends_with("tsx") {
        SourceType::tsx()
    } else {
        SourceType::jsx()
    };
    let parsed = oxc_parser::Parser::new(&allocator, text, kind).parse();
    if let Some(error) = parsed.diagnostics.errors().next() {
        let at = error
            .labels
            .iter()
            .next()
            .map_or(0..0, |label| label.offset() as usize..(label.offset() + label.len()) as usize);
        return Diagnostic::error(Code::FileSyntax, format!("invalid script: {}", error.message))
            .at(source.span(at))
            .fix("correct the syntax here")
            .into();
    }
    let mut lowering = Lowering { source, text, depth: 0, module: Module::default() };
    parsed.program.body.iter().for_each(|statement| lowering.statement(statement));
    Ok(lowering.module)
}

pub(super) struct Lowering<'t> {
    source: SourceId,
    pub text: &'t str,
    depth: usize,
    module: Module,
}

impl Lowering<'_> {
    fn span(&self, span: oxc_span::Span) -> Span {
        self.source.span(span.start as usize..span.end as usize)
    }

    pub fn term(&self, js: Js, span: oxc_span::Span) -> Term {
        Term { js: Arc::new(js), span: self.span(span) }
    }

    pub fn string(&self, text: &str, span: oxc_span::Span) -> Term {
        self.term(Js::Literal(Data::Text(text.to_owned())), span)
    }

    fn import(&self, from: &ast::StringLiteral<'_>, name: Option<(&str, oxc_span::Span)>) -> Term {
        let module = self.term(Js::Import(from.value.to_string()), from.span);
        name.map_or(module.clone(), |(name, span)| self.term(Js::Member(module, self.string(name, span)), span))
    }

    fn export(&mut self, name: &str, value: Term) {
        self.module.exports.push((name.to_owned(), value));
    }

    fn statement(&mut self, statement: &S<'_>) {
        match statement {
            S::ImportDeclaration(import) => {
                for specifier in import.specifiers.iter().flatten() {
                    let name = match specifier {
                        ast::ImportDeclarationSpecifier::ImportSpecifier(named) => {
                            Some(named.imported.name().to_string())
                        }
                        ast::ImportDeclarationSpecifier::ImportDefaultSpecifier(_) => Some("default".to_owned()),
                        ast::ImportDeclarationSpecifier::ImportNamespaceSpecifier(_) => None,
                    };
                    let value = self.import(&import.source, name.as_deref().map(|name| (name, specifier.span())));
                    self.module.bindings.push((specifier.local().name.to_string(), value));
                }
            }
            S::ExportDefaultDeclaration(export) if let Some(value) = export.declaration.as_expression() => {
                let value = self.expression(value);
                self.export("default", value);
            }
            S::ExportDefaultDeclaration(export)
                if let ast::ExportDefaultDeclarationKind::FunctionDeclaration(function) = &export.declaration =>
            {
                let value = self.function(&function.params, function.body.as_deref().and_then(returned));
                self.export("default", self.term(value, function.span));
            }
            S::TSExportAssignment(export) => {
                let value = self.expression(&export.expression);
                self.export("default", value);
            }
            S::ExportDeclaration(export) => {
                let before = self.module.bindings.len();
                self.declaration(&export.declaration);
                self.module.exports.extend_from_slice(&self.module.bindings[before..]);
            }
            S::ExportNamedDeclaration(export) => {
                for one in
                    export.specifiers.iter().filter(|one| export.export_kind.is_value() && one.export_kind.is_value())
                {
                    self.export(&one.exported.name(), self.term(Js::Name(one.local.name().to_string()), one.span));
                }
            }
            S::ExportFromDeclaration(export) => {
                for one in
                    export.specifiers.iter().filter(|one| export.export_kind.is_value() && one.export_kind.is_value())
                {
                    self.export(&one.exported.name(), self.import(&export.source, Some((&one.local.name(), one.span))));
                }
            }
            S::ExportAllDeclaration(export) if export.export_kind.is_type() && export.exported.is_none() => {}
            S::ExportAllDeclaration(export) => match &export.exported {
                Some(name) => self.export(&name.name(), self.import(&export.source, None)),
                None => self.module.reexports.push((export.source.value.to_string(), self.span(export.source.span))),
            },
            S::ExpressionStatement(statement) => self.effect(&statement.expression),
            S::EmptyStatement(_) | S::ExportDefaultDeclaration(_) => {}
            _ if let Some(declaration) = statement.as_declaration() => self.declaration(declaration),
            _ => self.module.effect = self.module.effect.or(Some(self.span(statement.span()))),
        }
    }

    /// CommonJS exports by assignment. Any other statement might change what the constants say.
    fn effect(&mut self, expression: &E<'_>) {
        let written = expression.span().source_text(self.text);
        if let E::AssignmentExpression(assignment) = expression {
            let target = assignment.left.span().source_text(self.text).trim_start_matches("module.");
            if let Some(name) = target
                .strip_prefix("exports.")
                .filter(|name| !name.contains(['.', '[']))
                .or((target == "exports").then_some("default"))
            {
                let value = self.expression(&assignment.right);
                return self.export(name, value);
            }
        }
        if !written.starts_with("console.") && !written.contains("__esModule") {
            self.module.effect = self.module.effect.or(Some(self.span(expression.span())));
        }
    }

    fn declaration(&mut self, declaration: &ast::Declaration<'_>) {
        match declaration {
            ast::Declaration::VariableDeclaration(variables) => {
                for variable in &variables.declarations {
                    let value = variable.init.as_ref().map(|init| self.expression(init));
                    self.bind(
                        &variable.id,
                        value
                            .unwrap_or_else(|| self.term(Js::Unsupported("a variable without a value"), variable.span)),
                    );
                }
            }
            ast::Declaration::FunctionDeclaration(function) => {
                let value = self.function(&function.params, function.body.as_deref().and_then(returned));
                let value = self.term(value, function.span);
                self.module.bindings.extend(function.id.as_ref().map(|id| (id.name.to_string(), value)));
            }
            ast::Declaration::TSEnumDeclaration(declared) => {
                let mut members = Vec::new();
                for member in &declared.body.members {
                    let value = member.initializer.as_ref().map(|value| self.expression(value));
                    let value = value.unwrap_or_else(|| {
                        self.term(Js::Unsupported("a member of an enum without a value"), member.span)
                    });
                    members.push((Some(self.string(&member.id.static_name(), member.span)), value));
                }
                self.module
                    .bindings
                    .push((declared.id.name.to_string(), self.term(Js::Object(members), declared.span)));
            }
            _ => {}
        }
    }

    fn bind(&mut self, pattern: &BindingPattern<'_>, value: Term) {
        match pattern {
            BindingPattern::BindingIdentifier(name) => self.module.bindings.push((name.name.to_string(), value)),
            BindingPattern::ObjectPattern(object) => {
                let parts = object.properties.iter().map(|it| (self.key(&it.key), Some(&it.value))).collect();
                self.destructure(parts, object.rest.as_deref(), value);
            }
            BindingPattern::ArrayPattern(array) => {
                let items = array.elements.iter().enumerate();
                let parts = items.map(|(index, item)| (self.string(&index.to_string(), array.span), item.as_ref()));
                self.destructure(parts.collect(), array.rest.as_deref(), value);
            }
            BindingPattern::AssignmentPattern(default) => {
                let either = Js::Coalesce(value, self.expression(&default.right));
                self.bind(&default.left, self.term(either, default.span));
            }
        }
    }

    /// `parts` are keys, each with its pattern unless it is passed over.
    fn destructure(
        &mut self,
        parts: Vec<(Term, Option<&BindingPattern<'_>>)>,
        rest: Option<&ast::BindingRestElement<'_>>,
        value: Term,
    ) {
        for (key, pattern) in &parts {
            if let Some(pattern) = pattern {
                self.bind(pattern, self.term(Js::Member(value.clone(), key.clone()), pattern.span()));
            }
        }
        if let Some(rest) = rest {
            let taken = parts.into_iter().map(|(key, _)| key).collect();
            self.bind(&rest.argument, self.term(Js::Rest(value, taken), rest.span));
        }
    }

    fn key(&mut self, key: &ast::PropertyKey<'_>) -> Term {
        match key.as_expression() {
            Some(computed) => self.expression(computed),
            None => self.string(&key.static_name().unwrap_or_default(), key.span()),
        }
    }

    pub fn expression(&mut self, expression: &E<'_>) -> Term {
        let expression = expression.get_inner_expression();
        self.nested(expression.span(), |lowering| lowering.lower(expression))
    }

    pub fn nested(&mut self, span: oxc_span::Span, lower: impl FnOnce(&mut Self) -> Js) -> Term {
        self.depth += 1;
        let js = if self.depth > DEPTH { Js::Unsupported("nesting more than 64 levels deep") } else { lower(self) };
        self.depth -= 1;
        self.term(js, span)
    }

    fn lower(&mut self, expression: &E<'_>) -> Js {
        match expression {
            E::StringLiteral(text) => Js::Literal(Data::Text(text.value.to_string())),
            E::NumericLiteral(number) => Js::Literal(Data::Number(number.value.to_string())),
            E::BooleanLiteral(flag) => Js::Literal(Data::Bool(flag.value)),
            E::NullLiteral(_) => Js::Literal(Data::Null),
            E::UnaryExpression(unary) => match (unary.operator.as_str(), &unary.argument) {
                ("-", E::NumericLiteral(number)) => Js::Literal(Data::Number((-number.value).to_string())),
                ("+", E::NumericLiteral(number)) => Js::Literal(Data::Number(number.value.to_string())),
                _ => Js::Unsupported("this operator"),
            },
            E::Identifier(name) => Js::Name(name.name.to_string()),
            E::TemplateLiteral(template) => {
                let mut parts = Vec::new();
                for (index, text) in template.quasis.iter().enumerate() {
                    parts.push(self.string(text.value.cooked.as_ref().unwrap_or(&text.value.raw), text.span));
                    parts.extend(template.expressions.get(index).map(|inner| self.expression(inner)));
                }
                Js::Template(parts)
            }
            E::BinaryExpression(first) if first.operator.as_str() == "+" => {
                let (mut operands, mut rest) = (Vec::new(), expression);
                while let E::BinaryExpression(sum) = rest
                    && sum.operator.as_str() == "+"
                {
                    operands.push(self.expression(&sum.right));
                    rest = &sum.left;
                }
                operands.push(self.expression(rest));
                operands.reverse();
                Js::Sum(operands)
            }
            E::LogicalExpression(or) if or.operator.as_str() != "&&" => {
                let join = if or.operator.as_str() == "||" { Js::Or } else { Js::Coalesce };
                join(self.expression(&or.left), self.expression(&or.right))
            }
            E::StaticMemberExpression(member) => {
                Js::Member(self.expression(&member.object), self.string(&member.property.name, member.property.span))
            }
            E::ComputedMemberExpression(member) => {
                Js::Member(self.expression(&member.object), self.expression(&member.expression))
            }
            E::CallExpression(call) if let Some(from) = call.common_js_require() => Js::Import(from.value.to_string()),
            E::CallExpression(call) => {
                match call.arguments.iter().map(ast::Argument::as_expression).collect::<Option<Vec<_>>>() {
                    Some(arguments) if call.callee.is_specific_member_access("Object", "assign") => {
                        let target = arguments.first().map(|first| first.get_inner_expression());
                        let shared = target.filter(|target| !matches!(target, E::ObjectExpression(_)));
                        self.module.assigned.extend(shared.map(|target| self.span(target.span())));
                        Js::Object(arguments.into_iter().map(|argument| (None, self.expression(argument))).collect())
                    }
                    Some(arguments) => Js::Call(
                        self.expression(&call.callee),
                        arguments.into_iter().map(|argument| self.expression(argument)).collect(),
                    ),
                    None => Js::Unsupported("a spread among arguments"),
                }
            }
            E::ArrayExpression(array) => Js::Array(array.elements.iter().map(|item| self.item(item)).collect()),
            E::ObjectExpression(object) => {
                Js::Object(object.properties.iter().map(|property| self.property(property)).collect())
            }
            E::ArrowFunctionExpression(arrow) => match &arrow.body {
                ast::ArrowFunctionBody::FunctionBody(body) => self.function(&arrow.params, returned(body)),
                body => self.function(&arrow.params, body.as_expression()),
            },
            E::FunctionExpression(function) => {
                self.function(&function.params, function.body.as_deref().and_then(returned))
            }
            E::JSXElement(element) => self.element(element),
            E::JSXFragment(fragment) => self.fragment(fragment),
            E::ConditionalExpression(_) => Js::Unsupported("a conditional"),
            E::BinaryExpression(_) | E::LogicalExpression(_) => Js::Unsupported("this operator"),
            _ => Js::Unsupported("this expression"),
        }
    }

    fn item(&mut self, item: &ast::ArrayExpressionElement<'_>) -> Item {
        match (item, item.as_expression()) {
            (ast::ArrayExpressionElement::SpreadElement(spread), _) => Item::Spread(self.expression(&spread.argument)),
            (_, Some(value)) => Item::One(self.expression(value)),
            _ => Item::One(self.term(Js::Literal(Data::Null), item.span())),
        }
    }

    fn property(&mut self, property: &ast::ObjectPropertyKind<'_>) -> (Option<Term>, Term) {
        match property {
            ast::ObjectPropertyKind::ObjectProperty(property) => {
                (Some(self.key(&property.key)), self.expression(&property.value))
            }
            ast::ObjectPropertyKind::SpreadProperty(spread) => (None, self.expression(&spread.argument)),
        }
    }

    fn function(&mut self, parameters: &ast::FormalParameters<'_>, body: Option<&E<'_>>) -> Js {
        let mut names = Vec::new();
        for parameter in &parameters.items {
            let named = |pattern: &BindingPattern<'_>| {
                if let BindingPattern::BindingIdentifier(name) = pattern { Some(name.name.to_string()) } else { None }
            };
            let found: Option<Vec<_>> = match &parameter.pattern {
                BindingPattern::ObjectPattern(object) => object
                    .properties
                    .iter()
                    .map(|it| Some((named(&it.value)?, it.key.static_name()?.into_owned())))
                    .collect(),
                pattern => named(pattern).map(|name| vec![(name.clone(), name)]),
            };
            match found.filter(|_| parameter.initializer.is_none()) {
                Some(found) => names.extend(found),
                None => return Js::Unsupported("a parameter with a default or a nested pattern"),
            }
        }
        body.map_or(Js::Unsupported("a function that does more than return a value"), |body| {
            Js::Function(names, self.expression(body))
        })
    }
}

fn returned<'b, 'a>(body: &'b ast::FunctionBody<'a>) -> Option<&'b E<'a>> {
    if let [S::ReturnStatement(only)] = body.statements.as_slice() { only.argument.as_ref() } else { None }
}
