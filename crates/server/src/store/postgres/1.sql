-- Format 1 of the server's tables in PostgreSQL. They are those of the embedded store, whose files
-- describe them. A column `rowid` keeps the order that SQLite keeps by itself.

-- One row. It is no part of a backup.
CREATE TABLE walkdown (format BIGINT NOT NULL, files TEXT NOT NULL);

CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE points (version BIGINT PRIMARY KEY, mark BIGINT NOT NULL);

CREATE TABLE objects (
    id BYTEA PRIMARY KEY,
    parent BYTEA NOT NULL,
    place BYTEA NOT NULL UNIQUE,
    version BIGINT NOT NULL UNIQUE,
    moved BIGINT NOT NULL DEFAULT 0,
    class BIGINT NOT NULL,
    name TEXT NOT NULL,
    sort_key TEXT COLLATE "C" NOT NULL,
    description TEXT NOT NULL,
    children BIGINT NOT NULL,
    documents BIGINT NOT NULL,
    deleted BOOLEAN NOT NULL,
    author BYTEA,
    record BYTEA NOT NULL
);
CREATE INDEX objects_by_parent ON objects (parent, sort_key);

CREATE TABLE records (
    object BYTEA NOT NULL,
    version BIGINT NOT NULL,
    record TEXT NOT NULL,
    rowid BIGINT GENERATED ALWAYS AS IDENTITY,
    PRIMARY KEY (object, version, rowid)
);

CREATE TABLE devices (id BYTEA PRIMARY KEY, device TEXT NOT NULL, rowid BIGINT GENERATED ALWAYS AS IDENTITY);

CREATE TABLE users (
    id BYTEA PRIMARY KEY,
    name TEXT NOT NULL,
    folded_name TEXT COLLATE "C" NOT NULL UNIQUE,
    role TEXT NOT NULL,
    password_hash TEXT
);

CREATE TABLE sessions (
    token_hash BYTEA PRIMARY KEY,
    "user" BYTEA NOT NULL REFERENCES users,
    device BYTEA NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_user ON sessions ("user");

CREATE TABLE changes (
    id BYTEA PRIMARY KEY,
    "user" BYTEA NOT NULL,
    device BYTEA NOT NULL,
    received_at BIGINT NOT NULL,
    change TEXT NOT NULL,
    outcome TEXT NOT NULL,
    open BOOLEAN NOT NULL,
    rowid BIGINT GENERATED ALWAYS AS IDENTITY
);
CREATE INDEX open_changes ON changes (rowid) WHERE open;

CREATE TABLE source_rows (
    register BIGINT NOT NULL,
    key TEXT COLLATE "C" NOT NULL,
    object BYTEA NOT NULL,
    parent BYTEA NOT NULL,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    record BYTEA NOT NULL
);
CREATE INDEX source_rows_by_key ON source_rows USING hash (key);

CREATE TABLE successions (predecessor BYTEA, successor BYTEA, PRIMARY KEY (predecessor, successor));

CREATE TABLE jobs (id BIGINT PRIMARY KEY, finished BOOLEAN NOT NULL, job TEXT NOT NULL);
CREATE INDEX open_jobs ON jobs (id) WHERE NOT finished;

CREATE TABLE watches (watched TEXT, "user" BYTEA, name TEXT COLLATE "C" NOT NULL, PRIMARY KEY (watched, "user"));
CREATE INDEX watches_by_user ON watches ("user");

CREATE TABLE notices (
    id BYTEA PRIMARY KEY,
    "user" BYTEA NOT NULL,
    notice TEXT NOT NULL,
    rowid BIGINT GENERATED ALWAYS AS IDENTITY
);
CREATE INDEX notices_by_user ON notices ("user", rowid);
CREATE TABLE inboxes ("user" BYTEA PRIMARY KEY, stamp BIGINT NOT NULL);

CREATE TABLE deliveries (
    id BYTEA PRIMARY KEY,
    due BIGINT,
    delivery TEXT NOT NULL,
    rowid BIGINT GENERATED ALWAYS AS IDENTITY
);
CREATE INDEX due_deliveries ON deliveries (due, rowid);
