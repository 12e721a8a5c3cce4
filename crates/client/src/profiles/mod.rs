//! The device's profiles.

mod xml;

use std::path::{Component, Path};

use walkdown_api::{
    CheckAddress, ErrorCode, Handle, ImportProfile, Profile, RemoveProfile, Result, SaveProfile,
};
use walkdown_model::text::same_name;
use walkdown_words::{Words, say};

use crate::Client;
use crate::device::DeviceFile;
use crate::link::{Address, Http};

impl Handle<SaveProfile> for Client {
    fn handle(&self, SaveProfile { profile }: SaveProfile) -> Result<()> {
        self.save_profile(profile).map(drop)
    }
}

impl Handle<ImportProfile> for Client {
    fn handle(&self, ImportProfile { file }: ImportProfile) -> Result<Profile> {
        let stem = Path::new(&file.name).file_stem().unwrap_or_default().to_string_lossy();
        let profile = xml::read(&file.bytes.0, &stem).map_err(|cause| {
            ErrorCode::Invalid.because(say!("not-a-profile", file = &file.name, cause = cause))
        })?;
        // The XML has no place for an authority, so one that was set before stays.
        let earlier = self.device.load()?.profile_named(&profile.name).cloned();
        self.save_profile(Profile { ca: earlier.and_then(|earlier| earlier.ca), ..profile })
    }
}

impl Handle<RemoveProfile> for Client {
    fn handle(&self, RemoveProfile { name }: RemoveProfile) -> Result<()> {
        let removed = self
            .device
            .update(|file| file.profiles.extract_if(.., |p| same_name(&p.name, &name)).count())?;
        self.bell.status_changed();
        (removed > 0)
            .then_some(())
            .ok_or(ErrorCode::NotFound.because(say!("no-such-profile", name = name)))
    }
}

impl Handle<CheckAddress> for Client {
    fn handle(&self, CheckAddress { server }: CheckAddress) -> Result<Option<Words>> {
        Ok(Address::read(&self.device.load()?.profile_for(&server)?.url)?.warning())
    }
}

impl Client {
    fn save_profile(&self, mut profile: Profile) -> Result<Profile> {
        let invalid = |message: Words| Err(ErrorCode::Invalid.because(message));
        profile.name = profile.name.trim().to_owned();
        if profile.name.is_empty() {
            return invalid(say!("profile-needs-name"));
        }
        if let Some(folder) = &profile.templates
            && (folder.contains('\\')
                || !Path::new(folder).components().all(|part| matches!(part, Component::Normal(_))))
        {
            return invalid(say!("profile-folder"));
        }
        profile.url = Address::read(&profile.url)?.to_string();
        Http::new(&profile)?;
        self.device.update(|file| file.put_profile(profile.clone()))?;
        self.bell.status_changed();
        Ok(profile)
    }
}

impl DeviceFile {
    pub(crate) fn profile_named(&self, name: &str) -> Option<&Profile> {
        self.profiles.iter().find(|profile| same_name(&profile.name, name.trim()))
    }

    /// The profile with this name or address, or else a new one for the address.
    pub(crate) fn profile_for(&self, server: &str) -> Result<Profile> {
        if server.trim().is_empty() {
            let default = self.profiles.iter().find(|profile| profile.is_default).cloned();
            return default.ok_or(ErrorCode::Invalid.because(say!("no-default-profile")));
        }
        if let Some(named) = self.profile_named(server) {
            return Ok(named.clone());
        }
        let url = Address::read(server)?.to_string();
        let known = self.profiles.iter().find(|profile| profile.url == url).cloned();
        Ok(known.unwrap_or_else(|| Profile { name: url.clone(), url, ..Profile::default() }))
    }

    pub(crate) fn put_profile(&mut self, profile: Profile) {
        for other in &mut self.profiles {
            other.is_default &= !profile.is_default;
        }
        match self.profiles.iter_mut().find(|other| same_name(&other.name, &profile.name)) {
            Some(earlier) => *earlier = profile,
            None => self.profiles.push(profile),
        }
    }
}
