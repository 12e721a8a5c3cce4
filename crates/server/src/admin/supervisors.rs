//! The supervisors, who approve tasks by their tag and their PIN.

use argon2::Argon2;
use argon2::password_hash::PasswordHasher;
use walkdown_model::text::same_name;
use walkdown_model::{Code, ProjectId, Supervisor};
use walkdown_protocol::ProjectInfo;

use super::check_name;
use crate::Project;
use crate::accounts::{hash_password, password_fits};
use crate::error::{Error, Result, refuse};
use crate::settings::Supervisors;
use crate::tree::Tree;

const SHORTEST_PIN: usize = 4;

/// All tags of a project share their salt, so that one slow hash finds whose a tag is.
pub fn hash_tag(project: ProjectId, code: &str) -> Result<String> {
    let (code, salt) = (Code::new(code).canonical(), project.bytes());
    Ok(Argon2::default()
        .hash_password_with_salt(code.as_bytes(), &salt)
        .map_err(Error::storage)?
        .to_string())
}

pub fn pin_fits(supervisor: &Supervisor, code: &str, pin: &str) -> Result<bool> {
    password_fits(&secret(code, pin), &supervisor.pin)
}

fn secret(code: &str, pin: &str) -> String {
    format!("{}\n{}", Code::new(code).canonical(), pin.trim())
}

impl Project {
    /// Adds a supervisor, or replaces the one of this name.
    pub fn set_supervisor(
        &self,
        name: &str,
        qualifications: &[String],
        code: &str,
        pin: &str,
    ) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        set(&mut tree, name, qualifications, code, pin)?;
        tree.commit()
    }

    pub fn remove_supervisor(&self, name: &str) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        let Supervisors(mut all) = tree.store().setting()?;
        if all.extract_if(.., |one| same_name(&one.name, name.trim())).count() == 0 {
            return refuse(format!("There is no supervisor {name}"));
        }
        put(&mut tree, all)?;
        tree.commit()
    }

    pub fn supervisors(&self) -> Result<Vec<Supervisor>> {
        Ok(self.store.read()?.setting::<Supervisors>()?.0)
    }
}

pub(crate) fn set(
    tree: &mut Tree,
    name: &str,
    qualifications: &[String],
    code: &str,
    pin: &str,
) -> Result<()> {
    let name = check_name("supervisor", name)?.to_owned();
    let qualifications = qualifications
        .iter()
        .map(|one| check_name("qualification", one).map(String::from))
        .collect::<Result<_>>()?;
    if pin.trim().len() < SHORTEST_PIN || !pin.trim().bytes().all(|digit| digit.is_ascii_digit()) {
        return refuse(format!("A PIN is at least {SHORTEST_PIN} digits"));
    }
    if code.trim().is_empty() {
        return refuse("The tag's code is empty");
    }
    let project = tree
        .store()
        .find_setting::<ProjectInfo>()?
        .ok_or(Error::storage("the project has no id"))?;
    let (Supervisors(mut all), tag) = (tree.store().setting()?, hash_tag(project.id, code)?);
    all.retain(|one| !same_name(&one.name, &name));
    if let Some(other) = all.iter().find(|one| one.tag == tag) {
        return refuse(format!("This is the tag of {}", other.name));
    }
    all.push(Supervisor { name, qualifications, tag, pin: hash_password(&secret(code, pin))? });
    put(tree, all)
}

fn put(tree: &mut Tree, all: Vec<Supervisor>) -> Result<()> {
    tree.change_setup();
    tree.writer().put_setting(&Supervisors(all))
}
