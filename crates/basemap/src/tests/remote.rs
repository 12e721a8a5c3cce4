use std::io::{BufRead, BufReader, Read};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, SystemTime};

use parking_lot::Mutex;

use super::*;
use crate::Remote;
use crate::unpack::MAX_BYTES;

/// Gives each request the same reply, and keeps what was asked.
struct TileServer {
    address: SocketAddr,
    reply: Arc<Mutex<Vec<u8>>>,
    requests: Arc<Mutex<Vec<String>>>,
    thread: Option<JoinHandle<()>>,
    cache: TempDir,
}

impl TileServer {
    fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let (address, cache) = (listener.local_addr().unwrap(), tempfile::tempdir().unwrap());
        let (reply, requests) = Default::default();
        let mut server = Self { address, reply, requests, thread: None, cache };
        let (reply, requests) = (server.reply.clone(), server.requests.clone());
        server.thread = Some(std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
                if head == ["stop"] {
                    return;
                }
                requests.lock().push(head.join("\n"));
                let reply = reply.lock().clone();
                if !reply.is_empty() && stream.write_all(&reply).is_ok() {
                    // Waits for the client to hang up.
                    stream.read_exact(&mut [0]).ok();
                }
            }
        }));
        server.answer("200 OK", &quartered(16, ImageFormat::Png));
        server
    }

    fn answer(&self, status: &str, body: &[u8]) {
        let length = body.len();
        let head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: image/png\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
        );
        *self.reply.lock() = [head.as_bytes(), body].concat();
    }

    fn hang_up(&self) {
        self.reply.lock().clear();
    }

    fn remote_at(&self, path: &str) -> Remote {
        let cache = self.cache.path().join("tiles");
        Remote::new(&format!("http://{}/{path}", self.address), cache).unwrap()
    }

    fn remote(&self) -> Remote {
        self.remote_at("{z}/{x}/{y}.png?key=secret")
    }

    fn asked(&self) -> usize {
        self.requests.lock().len()
    }

    fn cached(&self) -> Vec<PathBuf> {
        let entries = std::fs::read_dir(self.cache.path().join("tiles")).into_iter().flatten();
        entries.map(|entry| entry.unwrap().path()).collect()
    }

    fn age_the_cache(&self) {
        for path in self.cached() {
            let file = std::fs::File::options().write(true).open(path).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
        }
    }
}

impl Drop for TileServer {
    fn drop(&mut self) {
        TcpStream::connect(self.address).unwrap().write_all(b"stop\r\n\r\n").unwrap();
        self.thread.take().unwrap().join().unwrap();
    }
}

#[test]
fn a_template_is_checked_for_what_it_lacks() {
    let refusal = |template| key(Remote::new(template, PathBuf::new()));
    assert_eq!(refusal("file:///{z}/{x}/{y}.png"), "basemap-url-scheme");
    assert_eq!(refusal("tiles.example/{z}/{x}/{y}.png"), "basemap-url-scheme");
    assert_eq!(refusal("https://tiles.example/{z}/{x}.png"), "basemap-url-numbers");
    assert_eq!(refusal("https://tiles.example/{z}/{x}/{y}?key={key}"), "basemap-url-unknown");
    assert!(
        Remote::new(" https://{s}.tiles.example/%7Bz%7D/{X}/{-y}{r}\n", PathBuf::new()).is_ok()
    );
}

#[test]
fn a_request_fills_the_template_and_names_the_app() {
    let server = TileServer::start();
    server.remote_at("{s}/{z}/{x}/{y}/{-y}.png").tile(3, 2, 1, true).unwrap();
    let request = server.requests.lock()[0].clone();
    assert!(request.starts_with("GET /a/3/2/1/6.png ") && request.contains("agent: Walkdown/"));
}

#[test]
fn what_was_seen_shows_offline_and_is_fetched_once() {
    let server = TileServer::start();
    assert_eq!((server.remote().tile(1, 0, 0, false), server.asked()), (Ok(None), 0));
    let seen = server.remote().tile(1, 0, 0, true);
    assert_eq!(seen.clone().unwrap().unwrap().bytes, quartered(16, ImageFormat::Png));
    assert_eq!(server.remote().tile(1, 0, 0, true), seen);
    assert_eq!(server.remote().tile(1, 0, 0, false), seen);
    assert_eq!(middle(server.remote().tile(2, 0, 1, false)), BLUE);
    assert_eq!(server.remote_at("other/{z}/{x}/{y}").tile(1, 0, 0, false), Ok(None));
    assert_eq!(server.asked(), 1);
}

#[test]
fn a_tile_that_the_server_lacks_is_cut_from_a_cached_ancestor() {
    let server = TileServer::start();
    let remote = server.remote();
    remote.tile(1, 0, 0, true).unwrap();
    server.answer("404 Not Found", &plain(RED));
    assert_eq!(middle(remote.tile(2, 1, 0, true)), GREEN);
    assert_eq!(remote.tile(2, 3, 3, true), Ok(None));
}

#[test]
fn only_a_real_picture_is_passed_on_or_kept() {
    let server = TileServer::start();
    let remote = server.remote();
    let replies = [
        ("200 OK", b"<html>Log in</html>".to_vec(), "basemap-no-picture"),
        ("200 OK", plain(RED)[..50].into(), "basemap-no-picture"),
        ("200 OK", vec![0; MAX_BYTES + 1], "basemap-too-large"),
        ("403 Forbidden", plain(RED), "basemap-refused"),
    ];
    for (status, body, expected) in replies {
        server.answer(status, &body);
        assert_eq!(key(remote.tile(0, 0, 0, true)), expected);
    }
    assert!(server.cached().is_empty());
}

#[test]
fn after_a_failed_connection_the_server_is_left_alone_for_a_while() {
    let server = TileServer::start();
    let mut remote = server.remote();
    remote.server.pause = Duration::MAX;
    remote.tile(1, 0, 0, true).unwrap();
    server.hang_up();
    let failure = remote.tile(1, 1, 1, true).unwrap_err();
    assert!(!failure.to_string().contains("secret"));
    server.answer("200 OK", &plain(RED));
    assert_eq!(remote.tile(1, 1, 0, true), Err(failure));
    assert_eq!((middle(remote.tile(2, 1, 1, true)), server.asked()), (GREY, 2));
    remote.server.pause = Duration::ZERO;
    assert_eq!(middle(remote.tile(1, 1, 0, true)), RED);
}

#[test]
fn a_reply_that_stalls_meets_the_deadline() {
    let server = TileServer::start();
    let mut remote = server.remote();
    remote.server.deadline = Duration::from_millis(200);
    server.reply.lock().pop();
    assert_eq!(key(remote.tile(0, 0, 0, true)), "basemap-out-of-reach");
}

#[test]
fn an_old_or_damaged_tile_is_fetched_again_and_an_old_one_still_shows() {
    let server = TileServer::start();
    let seen = server.remote().tile(0, 0, 0, true);
    server.age_the_cache();
    server.hang_up();
    assert_eq!(server.remote().tile(0, 0, 0, true), seen);
    server.answer("200 OK", &plain(RED));
    assert_eq!(middle(server.remote().tile(0, 0, 0, true)), RED);
    std::fs::write(&server.cached()[0], &plain(RED)[..50]).unwrap();
    server.answer("200 OK", &plain(BLUE));
    assert_eq!(middle(server.remote().tile(0, 0, 0, true)), BLUE);
}

#[test]
fn a_full_cache_drops_its_oldest_tiles_and_nothing_else() {
    let server = TileServer::start();
    let mut remote = server.remote();
    remote.cache.max_bytes = 5 * 4096;
    (0..5).for_each(|x| drop(remote.tile(5, x, 0, true)));
    let other = server.cache.path().join("tiles/notes.txt");
    std::fs::write(&other, "mine").unwrap();
    server.age_the_cache();
    (5..8).for_each(|x| drop(remote.tile(5, x, 0, true)));
    let is_kept = |x: &u32| remote.tile(5, *x, 0, false).unwrap().is_some();
    let kept: Vec<_> = (0..8).filter(is_kept).collect();
    assert!(kept.len() <= 5 && kept.ends_with(&[5, 6, 7]) && other.exists(), "{kept:?}");
}
