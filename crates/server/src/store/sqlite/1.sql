-- Format 1 of the server's database. Ids are UUIDs of 16 bytes; times are Unix milliseconds.

-- Small JSON documents: the project's identity, its schema, rules and registers.
CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;

-- One row for each transaction that devices can see: its last version and a random mark.
CREATE TABLE points (version INTEGER PRIMARY KEY, mark INTEGER NOT NULL) STRICT;

CREATE TABLE objects (
    id BLOB NOT NULL UNIQUE,
    parent BLOB NOT NULL,
    place BLOB NOT NULL UNIQUE,
    version INTEGER NOT NULL UNIQUE,
    -- The version at which the place last changed, or 0.
    moved INTEGER NOT NULL DEFAULT 0,
    class INTEGER NOT NULL,
    name TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    description TEXT NOT NULL,
    children INTEGER NOT NULL,
    documents INTEGER NOT NULL,
    deleted INTEGER NOT NULL,
    author BLOB,
    record BLOB NOT NULL
) STRICT;
CREATE INDEX objects_by_parent ON objects (parent, sort_key);

-- Who set which field to what, as JSON.
CREATE TABLE records (object BLOB NOT NULL, version INTEGER NOT NULL, record TEXT NOT NULL) STRICT;
CREATE INDEX records_by_object ON records (object, version);

CREATE TABLE devices (id BLOB PRIMARY KEY, device TEXT NOT NULL) STRICT;

CREATE TABLE users (
    id BLOB PRIMARY KEY,
    name TEXT NOT NULL,
    folded_name TEXT NOT NULL UNIQUE,
    role TEXT NOT NULL,
    password_hash TEXT
) STRICT;

-- Only a token's SHA-256 is kept, so a copy of this file lets nobody in.
CREATE TABLE sessions (
    token_hash BLOB PRIMARY KEY,
    user BLOB NOT NULL REFERENCES users,
    device BLOB NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;

-- Every change that arrived, as JSON. Conflicting and rejected values are kept here too.
CREATE TABLE changes (
    id BLOB NOT NULL UNIQUE,
    user BLOB NOT NULL,
    device BLOB NOT NULL,
    received_at INTEGER NOT NULL,
    change TEXT NOT NULL,
    outcome TEXT NOT NULL,
    -- 1 for a conflict or a rejection, until its user has dealt with it.
    open INTEGER NOT NULL
) STRICT;
CREATE INDEX open_changes ON changes (open) WHERE open;

-- What the last import said of each key.
CREATE TABLE source_rows (
    register INTEGER NOT NULL,
    key TEXT NOT NULL,
    object BLOB NOT NULL,
    parent BLOB NOT NULL,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    record BLOB NOT NULL,
    UNIQUE (register, key)
) STRICT;
