//! A TCP proxy on loopback that counts requests and can swallow replies.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;

use super::programs::Server;

pub struct Proxy {
    pub url: String,
    counts: Arc<Counts>,
}

struct Counts {
    requests: AtomicUsize,
    replies: AtomicUsize,
    bytes: AtomicUsize,
    /// The replies to requests after this one do not get through.
    last_answered: AtomicUsize,
}

impl Proxy {
    pub fn before(server: &Server) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let counts = Arc::new(Counts {
            requests: 0.into(),
            replies: 0.into(),
            bytes: 0.into(),
            last_answered: usize::MAX.into(),
        });
        let (target, shared) = (server.address.clone(), counts.clone());
        std::thread::spawn(move || {
            for client in listener.incoming().flatten() {
                let Ok(server) = TcpStream::connect(&target) else { continue };
                let (up, down) = (shared.clone(), shared.clone());
                pipe(&client, &server, move |chunk| {
                    up.bytes.fetch_add(chunk.len(), SeqCst);
                    up.requests.fetch_add(usize::from(chunk.starts_with(b"POST ")), SeqCst);
                    true
                });
                pipe(&server, &client, move |chunk| {
                    down.bytes.fetch_add(chunk.len(), SeqCst);
                    down.replies.fetch_add(usize::from(chunk.starts_with(b"HTTP/")), SeqCst);
                    down.requests.load(SeqCst) <= down.last_answered.load(SeqCst)
                });
            }
        });
        Self { url, counts }
    }

    pub fn requests(&self) -> usize {
        self.counts.requests.load(SeqCst)
    }

    /// In both directions, with HTTP's headers.
    pub fn bytes(&self) -> usize {
        self.counts.bytes.load(SeqCst)
    }

    /// How many the server has sent, swallowed or not.
    pub fn replies(&self) -> usize {
        self.counts.replies.load(SeqCst)
    }

    /// Lets the replies to this many more requests through, and swallows the rest.
    pub fn answer_only(&self, count: usize) {
        self.counts.last_answered.store(self.requests().saturating_add(count), SeqCst);
    }

    pub fn answer_all(&self) {
        self.answer_only(usize::MAX);
    }
}

fn pipe(from: &TcpStream, to: &TcpStream, passes: impl Fn(&[u8]) -> bool + Send + 'static) {
    let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
    std::thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        while let Ok(length @ 1..) = from.read(&mut buffer) {
            if passes(&buffer[..length]) && to.write_all(&buffer[..length]).is_err() {
                break;
            }
        }
        to.shutdown(Shutdown::Both).ok();
    });
}
