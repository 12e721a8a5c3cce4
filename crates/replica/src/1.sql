-- Format 1 of a device's replica. Ids are UUIDs of 16 bytes; times are Unix milliseconds.

-- Where this replica stands with the server. One row.
CREATE TABLE state (
    -- The latest point in the server's history that any answer has named.
    known_version INTEGER,
    known_mark INTEGER,
    -- All writes up to this version have been pulled.
    pulled INTEGER,
    -- Where and when the last pull that ran to its end stopped.
    since INTEGER,
    pulled_at INTEGER,
    -- 1 if objects may lie outside all scopes, because a scope's root has moved.
    untidy INTEGER NOT NULL DEFAULT 0,
    -- Counts the events that make an answer still under way unusable.
    epoch INTEGER NOT NULL,
    setup_version INTEGER,
    setup TEXT
) STRICT;
INSERT INTO state (epoch) VALUES (0);

-- What the screen shows: the server's objects with the pending changes applied.
CREATE TABLE objects (
    number INTEGER PRIMARY KEY,
    id BLOB NOT NULL UNIQUE,
    parent BLOB NOT NULL,
    place BLOB NOT NULL,
    version INTEGER NOT NULL,
    class INTEGER NOT NULL,
    name TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    description TEXT NOT NULL,
    children INTEGER NOT NULL,
    -- The server's count of children, before local creations, moves and deletions.
    counted INTEGER NOT NULL,
    documents INTEGER NOT NULL,
    deleted INTEGER NOT NULL,
    author BLOB,
    record BLOB NOT NULL,
    -- 1 while the server has not confirmed that it belongs here. It then stays only until all
    -- scopes are fetched anew and it carries no unsent work.
    stray INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX objects_by_parent ON objects (parent, sort_key) WHERE NOT deleted;
CREATE INDEX containers_by_parent ON objects (parent, sort_key) WHERE children > 0 AND NOT deleted;
CREATE INDEX bin ON objects (sort_key) WHERE deleted;
CREATE INDEX objects_by_place ON objects (place);
CREATE INDEX strays ON objects (stray) WHERE stray;

-- One row for each object that has unsent work.
CREATE TABLE originals (
    id BLOB PRIMARY KEY,
    -- What the server last said of it, in postcard; NULL if it was created here.
    object BLOB,
    -- The parents that count it on the server and on the screen; NULL while it is deleted.
    was_in BLOB,
    is_in BLOB
) STRICT;
CREATE INDEX originals_by_was_in ON originals (was_in);
CREATE INDEX originals_by_is_in ON originals (is_in);

-- Who set which field to what. The field and the record are JSON.
CREATE TABLE records (
    object BLOB NOT NULL,
    version INTEGER NOT NULL,
    field TEXT NOT NULL,
    record TEXT NOT NULL,
    UNIQUE (object, version, field)
) STRICT;

-- The row id is objects.number. The tokens are described in search.rs.
CREATE VIRTUAL TABLE search USING fts5 (
    tokens, content = '', contentless_delete = 1, detail = none, tokenize = 'ascii'
);

CREATE TABLE outbox (
    number INTEGER PRIMARY KEY,
    id BLOB NOT NULL UNIQUE,
    object BLOB NOT NULL,
    -- The name of the field or the new object, in case the server drops the property.
    label TEXT NOT NULL,
    -- The version of the JSON in `change`.
    format INTEGER NOT NULL,
    change TEXT NOT NULL,
    -- Unsent work is pending, conflict or rejected. Accepted changes are kept to be sent again
    -- to a restored server. Withdrawn ones were reverted after they may have reached the server.
    state TEXT NOT NULL,
    -- 1 once it may have reached the server.
    sent INTEGER NOT NULL DEFAULT 0,
    -- 1 if it was accepted once, by a server that has been restored since.
    again INTEGER NOT NULL DEFAULT 0,
    -- 1 if it moves its object.
    moves INTEGER NOT NULL,
    reason TEXT,
    -- When it was first seen to be accepted or withdrawn, by the server's clock.
    closed_at INTEGER
) STRICT;
CREATE INDEX outbox_by_object ON outbox (object);
CREATE INDEX outbox_by_state ON outbox (state, closed_at);
CREATE INDEX pending_moves ON outbox (number) WHERE moves AND state = 'pending';

-- Conflicts and rejections that the user has dealt with, until the server has been told.
CREATE TABLE settled (id BLOB PRIMARY KEY, sent INTEGER NOT NULL DEFAULT 0) STRICT;

-- The parts of the tree that this device holds and keeps up to date.
CREATE TABLE scopes (
    root BLOB NOT NULL,
    -- branch: asked for by the user. browsed: one level, opened while online.
    kind TEXT NOT NULL,
    depth INTEGER,
    -- wanted, paused, complete, or stale (complete once, and to be fetched anew).
    state TEXT NOT NULL,
    -- The place at which the next page starts.
    next BLOB,
    received INTEGER NOT NULL DEFAULT 0,
    total INTEGER,
    -- Orders scopes by their last use.
    used INTEGER NOT NULL,
    PRIMARY KEY (root, kind)
) STRICT;

-- The templates that the server publishes, as JSON. One row at most.
CREATE TABLE templates (digest TEXT NOT NULL, files TEXT NOT NULL) STRICT;
