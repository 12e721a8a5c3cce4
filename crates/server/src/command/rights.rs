//! The `rights` commands.

use anyhow::Result;
use clap::{Args, Subcommand};
use walkdown_console::Output;
use walkdown_model::Right;
use walkdown_server::{NewRule, Project, RuleView};

#[derive(Subcommand)]
pub enum Command {
    /// Add a rule that grants rights
    Allow(Rule),
    /// Add a rule that takes rights away
    Deny(Rule),
    /// List the rules
    List,
    /// Remove a rule by its number
    Remove { number: u32 },
}

#[derive(Args)]
pub struct Rule {
    /// Any of view, edit, create and delete, with commas between
    #[arg(value_delimiter = ',', required = true)]
    rights: Vec<Right>,
    /// everyone, author, role:ROLE, group:NAME or user:NAME
    #[arg(long, value_name = "WHO")]
    to: String,
    /// For this object and all below it [default: /]
    #[arg(long, value_name = "OBJ", conflicts_with = "object")]
    branch: Option<String>,
    /// For this object alone
    #[arg(long, value_name = "OBJ")]
    object: Option<String>,
    /// Only for objects of this class, and what lies below them
    #[arg(long, value_name = "NAME")]
    class: Option<String>,
    /// Only for this property
    #[arg(long, value_name = "NAME")]
    property: Option<String>,
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    let allow = matches!(command, Command::Allow(_));
    match command {
        Command::Allow(rule) | Command::Deny(rule) => {
            let Rule { rights, to, branch, object, class, property } = rule;
            let (only_object, at) = (object.is_some(), object.or(branch));
            let numbers = project.add_rule(&NewRule {
                allow,
                rights,
                who: to,
                at,
                only_object,
                class,
                property,
            })?;
            let mut rules = project.rules()?;
            rules.retain(|rule| numbers.contains(&rule.number));
            output.list(&rules, line)
        }
        Command::List => output.list(&project.rules()?, line),
        Command::Remove { number } => {
            project.remove_rule(number)?;
            output.done(format!("Removed rule {number}"))
        }
    }
}

fn line(rule: &RuleView) -> String {
    let rights: Vec<_> = rule.rights.iter().map(Right::to_string).collect();
    let narrowed = [("class", &rule.class), ("property", &rule.property)];
    let narrowed =
        narrowed.iter().filter_map(|(what, name)| Some(format!(", {what} {}", name.as_ref()?)));
    format!(
        "{:>3}  {} {} to {}, {} {}{}",
        rule.number,
        if rule.allow { "allow" } else { "deny" },
        rights.join(","),
        rule.who,
        if rule.only_object { "object" } else { "branch" },
        rule.at,
        narrowed.collect::<String>(),
    )
}
