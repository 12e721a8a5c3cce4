//! Compiles the scripts, for an engine with limits and without files.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;
use rhai::debugger::{DebuggerCommand, DebuggerEvent};
use rhai::module_resolvers::DummyModuleResolver;
use rhai::{
    AST, Engine, EvalAltResult, ImmutableString, Module, OptimizationLevel, Position, Scope,
};
use walkdown_model::Schema;

use crate::call::{Answer, bounded, failure, note_step};
use crate::{Outcome, dates, objects};

/// The file whose functions all others call as `library::name()`.
pub const LIBRARY: &str = "library.rhai";

const MAX_STEPS: u64 = 100_000;
const MAX_CALL_DEPTH: usize = 32;
const MAX_NESTING: usize = 64;
const MAX_TEXT_BYTES: usize = 256 << 10;
pub(crate) const MAX_ITEMS: usize = 10_000;
const MAX_VARIABLES: usize = 64;
/// A program may have several projects open, and a server checks a package before it stores it.
const KEPT: usize = 4;

pub(crate) struct Compiled {
    sources: BTreeMap<String, String>,
    pub engine: Engine,
    pub files: BTreeMap<String, AST>,
}

impl Compiled {
    pub(crate) fn of(schema: &Schema) -> Outcome<Arc<Self>> {
        static RECENT: Mutex<Vec<Arc<Compiled>>> = Mutex::new(Vec::new());
        if let Some(known) = RECENT.lock().iter().find(|known| known.sources == schema.scripts) {
            return Ok(known.clone());
        }
        let compiled = Arc::new(bounded(LIBRARY, None, || Self::new(schema.scripts.clone()))?);
        let mut recent = RECENT.lock();
        recent.insert(0, compiled.clone());
        recent.truncate(KEPT);
        Ok(compiled)
    }

    fn new(sources: BTreeMap<String, String>) -> Outcome<Self> {
        let (mut engine, mut files) = (engine(), BTreeMap::new());
        let library = sources.get_key_value(LIBRARY);
        for (file, source) in
            library.into_iter().chain(sources.iter().filter(|one| one.0 != LIBRARY))
        {
            let mut ast = engine.compile(source).map_err(|cause| failure(file, &cause.into()))?;
            ast.set_source(file);
            if file == LIBRARY {
                let module = Module::eval_ast_as_new(Scope::new(), &ast, &engine);
                let module = module.map_err(|cause| failure(LIBRARY, &cause))?;
                engine.register_static_module("library", module.into());
            }
            files.insert(file.clone(), ast);
        }
        Ok(Self { sources, engine, files })
    }

    /// How many parameters each function of this name in the file has.
    pub(crate) fn arities(&self, file: &str, function: &str) -> Vec<usize> {
        let all = self.files.get(file).into_iter().flat_map(AST::iter_functions);
        all.filter(|one| one.name == function).map(|one| one.params.len()).collect()
    }
}

fn engine() -> Engine {
    let mut engine = Engine::new();
    engine
        .set_module_resolver(DummyModuleResolver)
        .set_max_operations(MAX_STEPS)
        .set_max_call_levels(MAX_CALL_DEPTH)
        .set_max_expr_depths(MAX_NESTING, MAX_NESTING)
        .set_max_string_size(MAX_TEXT_BYTES)
        .set_max_array_size(MAX_ITEMS)
        .set_max_map_size(MAX_ITEMS)
        .set_max_variables(MAX_VARIABLES)
        .set_strict_variables(true)
        .disable_symbol("eval")
        .on_print(|text| tracing::info!(text, "a script prints"))
        .on_debug(|text, file, _| tracing::info!(text, file, "a script prints"));
    engine.set_optimization_level(OptimizationLevel::None);
    // Rhai does not say where a limit was reached, so each step is followed.
    #[expect(deprecated, reason = "Rhai marks so what it may still change")]
    engine.register_debugger(
        |_, debugger| debugger,
        |_, event, _, file, at| {
            let is_step = matches!(event, DebuggerEvent::Start | DebuggerEvent::Step);
            if is_step {
                note_step(file, at)?;
            }
            Ok(DebuggerCommand::StepInto)
        },
    );

    engine.register_fn("sleep", |_: i64| -> Answer<()> { Err("A script cannot sleep".into()) });
    engine.register_fn("sleep", |_: f64| -> Answer<()> { Err("A script cannot sleep".into()) });
    engine.register_fn("replace", replace);
    engine.register_fn("replace", |text: &mut ImmutableString, old: char, new: &str| {
        replace(text, &old.to_string(), new)
    });
    objects::register(&mut engine);
    dates::register(&mut engine);
    engine
}

/// Rhai's own builds its result before it looks at the size.
fn replace(text: &mut ImmutableString, old: &str, new: &str) -> Answer<()> {
    if text.matches(old).count().saturating_mul(new.len()) > MAX_TEXT_BYTES {
        return Err(
            EvalAltResult::ErrorDataTooLarge("Length of string".into(), Position::NONE).into()
        );
    }
    *text = text.as_str().replace(old, new).into();
    Ok(())
}
