//! The commands that complete an installation.

use anyhow::{Context, Result};
use walkdown_pdfium::Wheel;

use crate::Output;

#[derive(clap::Subcommand)]
pub enum Setup {
    /// Print the script that lets a shell complete this program's commands
    Completions { shell: clap_complete::Shell },
    /// Fetch the library that draws PDFs, where it did not come with the program. It needs pip
    GetPdfium,
}

impl Setup {
    /// `P` is the program's command line.
    pub fn run<P: clap::CommandFactory>(self, output: Output) -> Result<()> {
        match self {
            Self::Completions { shell } => {
                let (mut program, mut script) = (P::command(), Vec::new());
                let name = program.get_name().to_owned();
                clap_complete::generate(shell, &mut program, name, &mut script);
                let script = String::from_utf8(script)?;
                output.verbatim(&serde_json::json!({ "script": script }), &script)
            }
            Self::GetPdfium => {
                let wheel = Wheel::of_user().context("This system has no data folder")?;
                if !wheel.library().exists() {
                    wheel.fetch(None)?;
                }
                output.print(&serde_json::json!({ "path": wheel.library() }), || {
                    vec![format!("PDFium is at {}", wheel.library().display())]
                })
            }
        }
    }
}
