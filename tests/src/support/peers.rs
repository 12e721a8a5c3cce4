//! A mail server, an OPC UA server, an MQTT broker and a stand-in for S3, each of which can be stopped and started again.

use std::net::{TcpListener, TcpStream};
use std::process::{Command, Stdio};

use tempfile::TempDir;

use super::eventually;
use super::programs::{Running, python};

pub struct Peer {
    pub host: String,
    pub port: u16,
    command: fn(&Self) -> Command,
    folder: TempDir,
    process: Option<Running>,
}

impl Peer {
    /// Each is stopped at first.
    fn new(command: fn(&Self) -> Command) -> Self {
        let host = super::own_host();
        let port = TcpListener::bind((&*host, 0)).unwrap().local_addr().unwrap().port();
        Self { host, port, command, folder: TempDir::new().unwrap(), process: None }
    }

    pub fn aiosmtpd() -> Self {
        Self::new(|peer| {
            let mut command = python();
            command.args([
                "-m",
                "aiosmtpd",
                "-n",
                "-l",
                &peer.address(),
                "-c",
                "aiosmtpd.handlers.Mailbox",
                "mail",
            ]);
            command
        })
    }

    /// `ns=2;i=2` stays 6.7, and `ns=2;i=3` changes every second.
    pub fn asyncua() -> Self {
        Self::new(|peer| {
            let mut command = python();
            command.args([
                "-c",
                "from asyncua.tools import uaserver; uaserver()",
                "--populate",
                "--url",
                &format!("opc.tcp://{}", peer.address()),
            ]);
            command
        })
    }

    pub fn mosquitto() -> Self {
        Self::new(|peer| {
            let settings = format!("listener {} {}\nallow_anonymous true\n", peer.port, peer.host);
            std::fs::write(peer.folder.path().join("broker.conf"), settings).unwrap();
            let mut command = Command::new("/usr/sbin/mosquitto");
            command.args(["-c", "broker.conf"]);
            command
        })
    }

    /// Started, with the bucket `plant`.
    pub fn moto() -> Self {
        let mut moto = Self::new(|peer| {
            let mut command = python();
            command.args(["-m", "moto.server", "-H", &peer.host, "-p", &peer.port.to_string()]);
            command
        });
        moto.empty_the_bucket();
        moto
    }

    /// moto keeps all in memory.
    pub fn empty_the_bucket(&mut self) {
        self.stop();
        self.start();
        let http = crate::support::http::client();
        let bucket = http.put(format!("http://{}/plant", self.address())).header(
            "authorization",
            "AWS4-HMAC-SHA256 Credential=key/20200101/us-east-1/s3/aws4_request",
        );
        bucket.send().unwrap().error_for_status().unwrap();
    }

    /// What a server needs to use moto.
    pub fn s3_variables(&self) -> Vec<(&'static str, String)> {
        let endpoint = format!("http://{}", self.address());
        let keys = [
            ("AWS_ACCESS_KEY_ID", "key"),
            ("AWS_SECRET_ACCESS_KEY", "secret"),
            ("NO_PROXY", &self.host),
        ];
        [("AWS_ENDPOINT", &*endpoint)]
            .iter()
            .chain(&keys)
            .map(|(name, value)| (*name, value.to_string()))
            .collect()
    }

    pub fn address(&self) -> String {
        format!("{}:{}", self.host, self.port)
    }

    pub fn start(&mut self) {
        let mut command = (self.command)(self);
        self.process = Some(Running(
            command
                .current_dir(&self.folder)
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
        ));
        eventually(|| {
            TcpStream::connect(self.address()).map_err(|cause| format!("{command:?}: {cause}"))
        });
    }

    pub fn stop(&mut self) {
        self.process = None;
    }

    pub fn publish(&self, topic: &str, payload: &str, flags: &[&str]) {
        let mut command = Command::new("mosquitto_pub");
        command
            .args(["-h", &self.host, "-p", &self.port.to_string(), "-t", topic, "-m", payload])
            .args(flags);
        assert!(command.status().unwrap().success());
    }

    pub fn mails(&self) -> Vec<String> {
        let files =
            std::fs::read_dir(self.folder.path().join("mail/new")).into_iter().flatten().flatten();
        files.map(|file| std::fs::read_to_string(file.path()).unwrap()).collect()
    }
}
