-- Format 2 of the server's database.

UPDATE objects SET sort_key = substr(sort_key, 1, 512) WHERE length(sort_key) > 512;
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

-- Which tasks wait for which. It repeats what their records say, to be read the other way round.
CREATE TABLE successions (
    predecessor BLOB NOT NULL,
    successor BLOB NOT NULL,
    PRIMARY KEY (predecessor, successor)
) STRICT, WITHOUT ROWID;

-- The queue of jobs, each as JSON, and the latest that have finished.
CREATE TABLE jobs (id INTEGER PRIMARY KEY, finished INTEGER NOT NULL, job TEXT NOT NULL) STRICT;
CREATE INDEX open_jobs ON jobs (id) WHERE NOT finished;

-- What each user watches, as JSON, with the name that it had then.
CREATE TABLE watches (watched TEXT, user BLOB, name TEXT NOT NULL, PRIMARY KEY (watched, user)) STRICT, WITHOUT ROWID;
CREATE INDEX watches_by_user ON watches (user);

-- Each user's latest notifications as JSON, and a stamp that changes with them and with the watches.
CREATE TABLE notices (id BLOB NOT NULL UNIQUE, user BLOB NOT NULL, notice TEXT NOT NULL) STRICT;
CREATE INDEX notices_by_user ON notices (user);
CREATE TABLE inboxes (user BLOB PRIMARY KEY, stamp INTEGER NOT NULL) STRICT, WITHOUT ROWID;

-- The mails and webhook calls that are yet to arrive, as JSON. `due` is NULL once one is given up.
CREATE TABLE deliveries (id BLOB NOT NULL UNIQUE, due INTEGER, delivery TEXT NOT NULL) STRICT;
CREATE INDEX due_deliveries ON deliveries (due);
