//! Runs the Tesseract program.

use std::io::{ErrorKind, Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use image::GrayImage;
use walkdown_words::{Words, say};

const DEADLINE: Duration = Duration::from_secs(30);

/// Tesseract's version, or why it is missing and how to install it.
pub fn text_reader() -> Result<String, Words> {
    let about = run(program()?.arg("--version"), Vec::new(), DEADLINE)?;
    let version = about.split_whitespace().nth(1).ok_or_else(|| say!("tesseract-missing"))?;
    Ok(version.trim_start_matches('v').into())
}

/// Tesseract's table of the words in a picture, with tabs between its columns.
pub(crate) fn table(picture: &GrayImage) -> Result<String, Words> {
    let header = format!("P5 {} {} 255\n", picture.width(), picture.height());
    let mut command = program()?;
    // Mode 11 looks for scattered text, and not for the columns of a page.
    command.args(["stdin", "stdout", "--psm", "11", "--dpi", "300"]);
    command.args(["-c", "tessedit_create_tsv=1"]);
    // Its threads spin while they wait, which makes it many times slower on a busy device.
    command.env("OMP_THREAD_LIMIT", "1");
    run(&mut command, [header.as_bytes(), picture].concat(), DEADLINE)
}

fn program() -> Result<Command, Words> {
    if cfg!(any(target_os = "android", target_os = "ios")) {
        return Err(say!("tesseract-not-here"));
    }
    // The installer for Windows leaves the PATH alone.
    let installed = std::env::var_os("ProgramFiles")
        .map(|folder| PathBuf::from(folder).join("Tesseract-OCR/tesseract.exe"))
        .filter(|path| cfg!(windows) && path.is_file());
    Ok(Command::new(installed.unwrap_or_else(|| "tesseract".into())))
}

fn run(command: &mut Command, input: Vec<u8>, deadline: Duration) -> Result<String, Words> {
    #[cfg(windows)]
    {
        const CREATE_NO_WINDOW: u32 = 0x0800_0000;
        std::os::windows::process::CommandExt::creation_flags(command, CREATE_NO_WINDOW);
    }
    let failed = |cause: String| say!("tesseract-failed", cause = cause);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(|error| match error.kind() {
        ErrorKind::NotFound => say!("tesseract-missing"),
        _ => failed(error.to_string()),
    })?;
    // Each pipe has a thread, since any of them may fill up.
    let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
    let (sender, answer) = mpsc::channel();
    thread::spawn(move || stdin.map(|mut pipe| pipe.write_all(&input)));
    let complaints = thread::spawn(move || all_of(stderr));
    thread::spawn(move || sender.send((all_of(stdout), complaints.join().unwrap_or_default())));

    let Ok((output, complaints)) = answer.recv_timeout(deadline) else {
        _ = child.kill();
        _ = child.wait();
        return Err(say!("tesseract-too-slow", seconds = deadline.as_secs()));
    };
    match child.wait().map_err(|error| failed(error.to_string()))? {
        status if status.success() => Ok(output),
        status => Err(failed(complaints.lines().next().map_or(status.to_string(), Into::into))),
    }
}

fn all_of(pipe: Option<impl Read>) -> String {
    let mut bytes = Vec::new();
    _ = pipe.map(|mut pipe| pipe.read_to_end(&mut bytes));
    String::from_utf8_lossy(&bytes).into()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_program_that_hangs_without_reading_is_ended() {
        let answer = run(Command::new("sleep").arg("600"), vec![0; 1 << 20], Duration::ZERO);
        assert_eq!(answer, Err(say!("tesseract-too-slow", seconds = 0u32)));
    }

    #[test]
    fn a_missing_program_and_a_failing_one_are_told_apart() {
        let answer = |name| run(&mut Command::new(name), Vec::new(), DEADLINE);
        assert_eq!(answer("/nowhere/tesseract"), Err(say!("tesseract-missing")));
        assert_eq!(answer("false"), Err(say!("tesseract-failed", cause = "exit status: 1")));
    }
}
