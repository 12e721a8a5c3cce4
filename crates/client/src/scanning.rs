//! The one path of all scans: from a picture to a code, and from a code to objects or a position.

use jiff::Timestamp;
use walkdown_api::{
    Barcode, Decode, ErrorCode, Handle, Item, Match, ReadNameplate, Result, Scan, ScanKind,
    ScanReach, Scanned,
};
use walkdown_codes::Effort;
use walkdown_model::text::sort_key;
use walkdown_model::{
    Capability, Code, Filter, MAX_CODE_BYTES, Nameplate, Object, Query, Source, Unpacked,
};
use walkdown_replica::{Snapshot, UNLOCK_LASTS};
use walkdown_words::say;

use crate::Client;
use crate::error::{Fallible, explain};
use crate::query::Remote;
use crate::session::Session;
use crate::views::Viewer;

const MAX_MATCHES: usize = 50;
const MAX_RESEMBLING: usize = 12;
/// How many of a nameplate's fragments the server is asked for, and how many objects it may answer.
const ASKED: (usize, u32) = (20, 500);

enum Sought {
    Code(Code),
    Plate(Nameplate),
}

struct Candidate {
    object: Object,
    /// Its ancestors' names, if only the server has it.
    remote: Option<Vec<String>>,
    rank: f64,
    likeness: Option<f64>,
}

impl Candidate {
    fn is_exact(&self) -> bool {
        self.likeness.is_none_or(|likeness| likeness == 1.0)
    }
}

impl Handle<Decode> for Client {
    fn handle(&self, Decode { picture, is_frame }: Decode) -> Result<Vec<Barcode>> {
        let effort = if is_frame { Effort::Quick } else { Effort::Thorough };
        let codes = walkdown_codes::decode(&picture.0, effort)
            .map_err(|why| ErrorCode::Invalid.because(why))?;
        Ok(codes
            .into_iter()
            .map(|code| Barcode { format: code.format.into(), text: code.text })
            .collect())
    }
}

impl Handle<ReadNameplate> for Client {
    fn handle(&self, ReadNameplate { picture }: ReadNameplate) -> Result<String> {
        walkdown_codes::read_text(&picture.0).map_err(|why| ErrorCode::Invalid.because(why))
    }
}

impl Handle<Scan> for Client {
    fn handle(&self, Scan { text, kind, on_server }: Scan) -> Result<Scanned> {
        let session = self.session()?;
        let sought = match kind {
            ScanKind::Nameplate => Sought::Plate(Nameplate::new(&text)),
            _ if text.trim().is_empty() || text.len() > MAX_CODE_BYTES => {
                return Err(ErrorCode::Invalid.because(say!("code-length", most = MAX_CODE_BYTES)));
            }
            _ if let Some(marker) = walkdown_position::read_marker(&text) => {
                let (position, accuracy) = marker.map_err(explain)?;
                session.sensors.put(position, accuracy, Source::Marker);
                return Ok(Scanned {
                    is_marker: true,
                    position: Some(position),
                    ..Scanned::default()
                });
            }
            _ => Sought::Code(Code::new(&text)),
        };
        let (remote, reach) = session.ask_for(&sought, &text, on_server)?;
        let (candidates, mut scanned) = session.read(|replica| {
            let candidates = sought.candidates(replica, remote)?;
            let scanned = describe(&Viewer::new(replica)?, &candidates, reach)?;
            Ok((candidates, scanned))
        })?;
        if kind == ScanKind::Typed {
            return Ok(scanned);
        }

        let seen = candidates.iter().filter(|one| one.is_exact());
        let seen: Vec<_> = seen.map(|one| &one.object).collect();
        scanned.unlocked = self.unlock(&session, &seen)?.then_some(UNLOCK_LASTS.as_mins() as u32);
        if scanned.is_sure && session.sensors.settings().scan_sets_position {
            scanned.position = session.sensors.put_at(&candidates[0].object)?;
        }
        Ok(scanned)
    }
}

impl Client {
    /// Returns whether any of the objects is of a kind that a scan unlocks.
    fn unlock(&self, session: &Session, objects: &[&Object]) -> Result<bool> {
        let setup = session.read(|replica| Ok(replica.setup()?))?;
        let locked =
            objects.iter().filter(|one| setup.schema.has(one.class, Capability::UnlockByScan));
        let locked: Vec<_> = locked.map(|one| one.id).collect();
        if locked.is_empty() {
            return Ok(false);
        }
        session.change(|replica| replica.unlock(&locked, Timestamp::now()))?;
        if self.live {
            let bell = self.bell.clone();
            std::thread::spawn(move || {
                std::thread::sleep(UNLOCK_LASTS.unsigned_abs());
                bell.content_changed();
            });
        }
        Ok(true)
    }
}

impl Session {
    /// A server that cannot be reached takes nothing from what the device has found.
    fn ask_for(&self, sought: &Sought, text: &str, on_server: bool) -> Result<(Remote, ScanReach)> {
        let (has_all, is_offline) = (
            self.read(|replica| {
                let id = if let Sought::Code(code) = sought { code.id } else { None };
                Ok(Viewer::new(replica)?.has_everything()
                    || id.map(|id| replica.object(id)).transpose()?.flatten().is_some())
            })?,
            self.is_offline(),
        );
        let filter = match sought {
            Sought::Code(_) => Filter { code: text.into(), ..Filter::default() },
            Sought::Plate(plate) => {
                let any =
                    plate.fragments().iter().take(ASKED.0).map(|one| Filter::words(one)).collect();
                Filter { any, ..Filter::default() }
            }
        };
        Ok(match on_server {
            _ if has_all || filter == Filter::default() => (Vec::new(), ScanReach::Everywhere),
            false if is_offline => {
                (Vec::new(), ScanReach::DeviceOnly(say!("searched-device-only")))
            }
            false => (Vec::new(), ScanReach::Device),
            true => {
                match self.query_server(Query { filter, limit: Some(ASKED.1), ..Query::default() })
                {
                    Ok((remote, _)) => (remote, ScanReach::Everywhere),
                    Err(error) => (
                        Vec::new(),
                        ScanReach::DeviceOnly(say!("server-not-asked", cause = error.message)),
                    ),
                }
            }
        })
    }
}

impl Sought {
    /// The likeliest first. What the device holds of an object goes before what the server says.
    fn candidates(&self, replica: &Snapshot, remote: Remote) -> Fallible<Vec<Candidate>> {
        let own: Vec<_> = match self {
            Self::Code(code) => replica.fitting(code, MAX_MATCHES + 1)?,
            Self::Plate(plate) => replica.resembling(plate)?,
        };
        let mut objects: Vec<_> = own.into_iter().map(|object| (object, None)).collect();
        for (object, path) in remote {
            objects.extend(replica.object(object.id)?.is_none().then_some((object, Some(path))));
        }
        let (setup, mut all) = (replica.setup()?, Vec::new());
        for (object, remote) in objects {
            let unpacked = Unpacked::new(&setup.schema, &object)?;
            let worth = match self {
                Self::Code(code) => unpacked.fit(code).map(|fit| (f64::from(fit as u8), None)),
                Self::Plate(plate) => {
                    plate.likeness(&unpacked).map(|like| (like.weight, Some(like.best)))
                }
            };
            all.extend(worth.map(|(rank, likeness)| Candidate { object, remote, rank, likeness }));
        }
        all.sort_by_cached_key(|one| sort_key(&one.object.name));
        all.sort_by(|a, b| b.rank.total_cmp(&a.rank));
        match self {
            Self::Code(_) => {
                all.truncate(all.iter().take_while(|one| one.rank == all[0].rank).count())
            }
            Self::Plate(_) => all.truncate(MAX_RESEMBLING),
        }
        Ok(all)
    }
}

fn describe(viewer: &Viewer, candidates: &[Candidate], reach: ScanReach) -> Fallible<Scanned> {
    let view = |Candidate { object, remote, likeness, .. }: &Candidate| {
        let (item, path) = match remote {
            Some(path) => (Item { is_remote: true, ..viewer.item(object)? }, path.clone()),
            None => viewer.located(object)?,
        };
        Ok(Match { item, path, likeness: likeness.map(|share| (share * 100.0) as u8) })
    };
    Ok(Scanned {
        matches: candidates.iter().take(MAX_MATCHES).map(view).collect::<Fallible<_>>()?,
        more: candidates.len() > MAX_MATCHES,
        is_sure: candidates
            .split_first()
            .is_some_and(|(first, rest)| first.is_exact() && !rest.iter().any(Candidate::is_exact)),
        reach,
        ..Scanned::default()
    })
}
