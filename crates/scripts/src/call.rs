//! Calls one function of a script, and says where it has failed.

use std::cell::RefCell;
use std::collections::HashSet;
use std::time::{Duration, Instant};

use rhai::{CallFnOptions, Dynamic, EvalAltResult, Position, Scope};
use scoped_tls_hkt::scoped_thread_local;
use walkdown_model::{ClassId, Field, ObjectId, Schema};
use walkdown_words::say;

use crate::engine::Compiled;
use crate::objects::Handle;
use crate::{Fault, Outcome, World};

const PATIENCE: Duration = Duration::from_millis(800);
/// A function without an object may go through thousands, and gets this much for each new one.
const FOR_EACH_OBJECT: Duration = Duration::from_millis(5);
const MAX_REWARDED: usize = 4000;
/// Enough for the deepest nesting in the deepest call.
const STACK_BYTES: usize = 32 << 20;

pub(crate) type Answer<T> = Result<T, Box<EvalAltResult>>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Look,
    Change,
}

/// What the running function has got to.
struct Progress {
    file: String,
    at: Position,
    deadline: Instant,
    /// The objects that have put the deadline off. Absent if none may.
    rewarded: Option<HashSet<ObjectId>>,
    mode: Mode,
    read: Vec<(ObjectId, Field)>,
    /// It ends the call, even if the script catches it.
    broken: Option<String>,
}

// Rhai's functions can borrow nothing, so they find the world here.
scoped_thread_local!(static mut WORLD: for<'a> &'a mut (dyn World + 'a));
scoped_thread_local!(static PROGRESS: RefCell<Progress>);

/// A script's own no, which users read without its file and line.
#[derive(Clone)]
pub(crate) struct Refusal(pub String);

pub(crate) struct Call<'a> {
    pub file: &'a str,
    pub function: &'a str,
    pub this: Option<ObjectId>,
    pub arguments: Vec<Dynamic>,
    pub mode: Mode,
}

impl Call<'_> {
    pub(crate) fn run(self, world: &mut dyn World) -> Outcome<Dynamic> {
        self.run_noting(world, &mut Vec::new())
    }

    /// Also gives the fields that the function has read.
    pub(crate) fn run_noting(
        self,
        world: &mut dyn World,
        read: &mut Vec<(ObjectId, Field)>,
    ) -> Outcome<Dynamic> {
        let Self { file, function, this, arguments, mode } = self;
        let compiled = Compiled::of(world.schema())?;
        let ast = compiled
            .files
            .get(file)
            .ok_or_else(|| Fault::because(format!("There is no script {file}")))?;
        bounded(file, this, || {
            progress(|now| now.mode = mode);
            let (mut this, mut options) =
                (this.map(|id| Dynamic::from(Handle(id))), CallFnOptions::new());
            options.this_ptr = this.as_mut();
            let outcome = WORLD.set(world, || {
                compiled.engine.call_fn_with_options(
                    options,
                    &mut Scope::new(),
                    ast,
                    function,
                    arguments,
                )
            });
            match progress(|now| {
                read.append(&mut now.read);
                now.broken.take()
            }) {
                Some(cause) => Err(Fault::Storage(cause)),
                None => outcome.map_err(|cause| failure(file, &cause)),
            }
        })
    }
}

/// The scripts of a class and its bases that have the function, the class's own first.
pub(crate) fn defining(schema: &Schema, class: ClassId, function: &str) -> Outcome<Vec<String>> {
    let mut found = Vec::new();
    for file in schema.lineage(class).filter_map(|class| class.script.as_ref()) {
        if !found.contains(file) && defines(schema, file, function)? {
            found.push(file.clone());
        }
    }
    Ok(found)
}

pub(crate) fn defines(schema: &Schema, file: &str, function: &str) -> Outcome<bool> {
    // Looking at the text first spares most programs the start of the engine.
    Ok(schema.scripts.get(file).is_some_and(|source| source.contains(function))
        && !Compiled::of(schema)?.arities(file, function).is_empty())
}

pub(crate) fn bounded<T>(file: &str, this: Option<ObjectId>, work: impl FnOnce() -> T) -> T {
    let start = Progress {
        file: file.into(),
        at: Position::START,
        deadline: Instant::now() + PATIENCE,
        rewarded: this.is_none().then(HashSet::new),
        mode: Mode::Look,
        read: Vec::new(),
        broken: None,
    };
    PROGRESS.set(&RefCell::new(start), || stacker::maybe_grow(STACK_BYTES / 2, STACK_BYTES, work))
}

fn progress<T>(look: impl FnOnce(&mut Progress) -> T) -> T {
    PROGRESS.with(|now| look(&mut now.borrow_mut()))
}

pub(crate) fn note_step(file: Option<&str>, at: Position) -> Answer<()> {
    progress(|now| {
        if !at.is_none() {
            file.filter(|file| *file != now.file)
                .into_iter()
                .for_each(|file| file.clone_into(&mut now.file));
            now.at = at;
        }
        match Instant::now() < now.deadline {
            true => Ok(()),
            false => Err(EvalAltResult::ErrorTerminated(Dynamic::UNIT, at).into()),
        }
    })
}

pub(crate) fn note_use(object: ObjectId) {
    progress(|now| {
        if now.rewarded.as_mut().is_some_and(|all| all.len() < MAX_REWARDED && all.insert(object)) {
            now.deadline += FOR_EACH_OBJECT;
        }
    });
}

pub(crate) fn note_read(object: ObjectId, field: Field) {
    progress(|now| now.read.push((object, field)));
}

pub(crate) fn check_may_change() -> Outcome<()> {
    progress(|now| now.mode == Mode::Change).then_some(()).ok_or_else(Fault::read_only)
}

/// For the functions that scripts call.
pub(crate) fn in_world<T>(work: impl FnOnce(&mut dyn World) -> Outcome<T>) -> Answer<T> {
    if !WORLD.is_set() {
        return Err("Objects and the clock can be used only within a function".into());
    }
    WORLD.with(|world| work(world)).map_err(|fault| {
        if let Fault::Storage(cause) = &fault {
            progress(|now| now.broken = Some(cause.clone()));
        }
        EvalAltResult::ErrorRuntime(Dynamic::from(fault), Position::NONE).into()
    })
}

pub(crate) fn failure<'a>(mut file: &'a str, mut error: &'a EvalAltResult) -> Fault {
    use EvalAltResult::*;
    while let ErrorInFunctionCall(_, source, inner, _) = error {
        (file, error) = (if source.is_empty() { file } else { source }, inner);
    }
    let limit = match error {
        ErrorTooManyOperations(_) | ErrorTerminated(..) => Some(say!("script-too-long")),
        ErrorStackOverflow(_) => Some(say!("script-too-deep")),
        ErrorDataTooLarge(..) | ErrorTooManyVariables(_) => Some(say!("script-too-large")),
        _ => None,
    };
    let cause = match error {
        ErrorRuntime(thrown, _) => match thrown.clone().try_cast() {
            Some(Refusal(why)) => return Fault::because(why),
            None => thrown
                .clone()
                .try_cast()
                .map_or_else(|| thrown.to_string().into(), |fault: Fault| fault.words()),
        },
        ErrorFunctionNotFound(call, _) if call.contains("(()") || call.contains("())") => {
            format!("{call} does not work on an empty value. `value ?? 0` gives one in its place")
                .into()
        }
        ErrorDotExpr(what, _) if what.contains("type '()'") => {
            "There is no object or value here. `find` gives () for a path that fits nothing".into()
        }
        other => {
            let text = other.to_string();
            text.rsplit_once(" (line ").map_or(&*text, |(what, _)| what).into()
        }
    };
    let (file, at) = match error.position() {
        at if at.is_none() || limit.is_some() => progress(|now| (now.file.clone(), now.at)),
        at => (file.to_owned(), at),
    };
    let line = at.line().unwrap_or(1).to_string();
    let words = |cause| say!("script-failed", file = &file, line = &line, cause = cause);
    limit.map_or_else(|| Fault::Refused(words(cause)), |limit| Fault::Overrun(words(limit)))
}
