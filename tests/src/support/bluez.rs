//! A mock of BlueZ, from python-dbusmock, on a D-Bus of its own.

use std::collections::HashMap;
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use dbus::arg::{AppendAll, PropMap, ReadAll, RefArg, Variant};
use dbus::blocking::Connection;
use dbus::channel::Channel;

use super::eventually;
use super::programs::Running;

const BLUEZ: &str = "org.bluez";
const ADAPTER: &str = "/org/bluez/hci0";
const DEVICE: &str = "org.bluez.Device1";
const MOCK: &str = "org.freedesktop.DBus.Mock";
const PROPERTIES: &str = "org.freedesktop.DBus.Properties";
const EDDYSTONE: &str = "0000feaa-0000-1000-8000-00805f9b34fb";
const PATIENCE: Duration = Duration::from_secs(30);
const BUS: &str = r#"<busconfig><listen>unix:tmpdir=/tmp</listen><policy context="default">
    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
</policy></busconfig>"#;

type Calls = (Vec<(u64, Vec<Any>)>,);

pub struct Bluez {
    connection: Connection,
    /// The last frame of each device.
    frames: HashMap<u8, Vec<u8>>,
    _processes: [Running; 2],
}

impl Bluez {
    /// The variable that leads a process to the bus in `folder`.
    pub fn variable(folder: &Path) -> (&'static str, String) {
        ("DBUS_SYSTEM_BUS_ADDRESS", format!("unix:path={}", folder.join("bus").display()))
    }

    /// Starts without an adapter.
    pub fn start(folder: &Path) -> Self {
        let (variable, address) = Self::variable(folder);
        std::fs::write(folder.join("bus.conf"), BUS).unwrap();
        let mut bus = Command::new("dbus-daemon");
        bus.args(["--nofork", "--print-address", "--address", &address, "--config-file"]);
        let (bus, _) = Running::with_first_line(bus.arg(folder.join("bus.conf")));
        let mut mock = Command::new("/usr/bin/python3");
        mock.args(["-m", "dbusmock", "--system", "--template", "bluez5"]).env(variable, &address);
        let mock = Running(mock.stdout(Stdio::null()).spawn().unwrap());

        let mut channel = Channel::open_private(&address).unwrap();
        channel.register().unwrap();
        let connection = Connection::from(channel);
        eventually(|| {
            let root = connection.with_proxy(BLUEZ, "/org/bluez", PATIENCE);
            root.method_call::<(), _, _, _>(MOCK, "ClearCalls", ()).map_err(|why| why.to_string())
        });
        Self { connection, frames: HashMap::new(), _processes: [mock, bus] }
    }

    /// It is switched on.
    pub fn add_adapter(&self) {
        self.call::<()>("/", "org.bluez.Mock", "AddAdapter", ("hci0", "tablet"));
    }

    pub fn remove_adapter(&mut self) {
        self.call::<()>("/", "org.bluez.Mock", "RemoveAdapterWithDevices", ("hci0",));
        self.frames.clear();
    }

    pub fn switch(&self, on: bool) {
        self.call::<()>(ADAPTER, PROPERTIES, "Set", ("org.bluez.Adapter1", "Powered", Variant(on)));
    }

    pub fn is_scanning(&self) -> bool {
        let property = ("org.bluez.Adapter1", "Discovering");
        self.call::<(Variant<bool>,)>(ADAPTER, PROPERTIES, "Get", property).0.0
    }

    /// `device` tells the senders apart, each of one kind. `power` is at one metre.
    pub fn ibeacon(&mut self, device: u8, id: ([u8; 16], u16, u16), power: i8, rssi: i16) {
        let (uuid, major, minor) = (id.0, id.1.to_be_bytes(), id.2.to_be_bytes());
        let frame = [&[0x02, 0x15][..], &uuid, &major, &minor, &power.to_be_bytes()].concat();
        let data = HashMap::from([(0x004C_u16, Variant(frame.clone()))]);
        self.advertise(device, frame, ("ManufacturerData", any(data)), rssi);
    }

    /// `power` is at one metre, and is sent as Eddystone's figure for no distance.
    pub fn eddystone(&mut self, device: u8, id: ([u8; 10], [u8; 6]), power: i8, rssi: i16) {
        let frame = [&[0, (power + 41).cast_unsigned()][..], &id.0, &id.1, &[0, 0]].concat();
        self.eddystone_frame(device, frame, rssi);
    }

    pub fn eddystone_frame(&mut self, device: u8, frame: Vec<u8>, rssi: i16) {
        let data = HashMap::from([(EDDYSTONE.to_owned(), Variant(frame.clone()))]);
        self.advertise(device, frame, ("ServiceData", any(data)), rssi);
    }

    /// Gives the device's address.
    pub fn pair(&self, device: u8, name: &str) -> String {
        let names = ["Name", "Alias"].map(|property| (property, any(name.to_owned())));
        self.add_device(device, names.into_iter().chain([("Paired", any(true))]));
        address(device)
    }

    /// Waits for the app to call a paired device's serial profile, and gives the device's end.
    pub fn answer(&self, device: u8) -> UnixStream {
        let last = |path: &str, method: &str| {
            let (mut calls,): Calls = self.call(path, MOCK, "GetMethodCalls", (method,));
            let (_, arguments) = calls.pop().ok_or(format!("{method} was not called"))?;
            Ok(arguments[0].as_str().unwrap().to_owned())
        };
        let wanted = eventually(|| last(&path(device), "ConnectProfile"));
        assert_eq!(wanted, "00001101-0000-1000-8000-00805f9b34fb");
        self.call::<()>(&path(device), MOCK, "ClearCalls", ());
        let profile = eventually(|| last("/org/bluez", "RegisterProfile"));

        // The mock does not note who called, but it is the newest on the bus.
        let bus = self.connection.with_proxy("org.freedesktop.DBus", "/", PATIENCE);
        let (names,): (Vec<String>,) =
            bus.method_call("org.freedesktop.DBus", "ListNames", ()).unwrap();
        let app = names.iter().max_by_key(|name| name.strip_prefix(":1.")?.parse::<u32>().ok());
        let (near, far) = UnixStream::pair().unwrap();
        let socket = std::fs::File::from(std::os::fd::OwnedFd::from(near));
        let arguments = (dbus::Path::from(path(device)), socket, PropMap::new());
        let app = self.connection.with_proxy(app.unwrap(), profile, PATIENCE);
        let () = app.method_call("org.bluez.Profile1", "NewConnection", arguments).unwrap();
        far.set_read_timeout(Some(PATIENCE)).unwrap();
        far
    }

    /// Like BlueZ, it tells only the strength of a frame that is the same as the last.
    fn advertise(&mut self, device: u8, frame: Vec<u8>, data: (&str, Any), rssi: i16) {
        let mut changes = vec![("RSSI", any(rssi)), data];
        match self.frames.insert(device, frame.clone()) {
            None => return self.add_device(device, changes),
            Some(last) if last == frame => changes.truncate(1),
            Some(_) => {}
        }
        for (property, value) in changes {
            self.call::<()>(&path(device), PROPERTIES, "Set", (DEVICE, property, value));
        }
    }

    /// The template's own `AddDevice` gives the advertised data the wrong types.
    fn add_device<'a>(&self, device: u8, more: impl IntoIterator<Item = (&'a str, Any)>) {
        let flags = ["Connected", "Trusted", "Blocked", "LegacyPairing", "ServicesResolved"];
        let mut properties = HashMap::from(flags.map(|flag| (flag, any(false))));
        properties.extend(["Paired", "Bonded"].map(|flag| (flag, any(false))));
        properties.insert("Address", any(address(device)));
        properties.insert("AddressType", any("public".to_owned()));
        properties.extend(more);
        let (path, methods) = (path(device), vec![("ConnectProfile", "s", "", "")]);
        self.call::<()>("/", MOCK, "AddObject", (&path, DEVICE, properties, methods));
        let interfaces = HashMap::from([(DEVICE.to_owned(), PropMap::new())]);
        let added = vec![any(dbus::Path::from(path)), any(interfaces)];
        let signal = ("org.freedesktop.DBus.ObjectManager", "InterfacesAdded", "oa{sa{sv}}", added);
        self.call::<()>("/", MOCK, "EmitSignal", signal);
    }

    fn call<R: ReadAll>(&self, path: &str, interface: &str, name: &str, with: impl AppendAll) -> R {
        self.connection
            .with_proxy(BLUEZ, path, PATIENCE)
            .method_call(interface, name, with)
            .unwrap()
    }
}

type Any = Variant<Box<dyn RefArg>>;

fn any(value: impl RefArg + 'static) -> Any {
    Variant(Box::new(value))
}

fn address(device: u8) -> String {
    format!("02:00:00:00:00:{device:02X}")
}

fn path(device: u8) -> String {
    format!("{ADAPTER}/dev_{}", address(device).replace(':', "_"))
}
