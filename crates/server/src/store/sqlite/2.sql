-- Format 2 of the server's database.

-- Which tasks wait for which. It repeats what their records say, to be read the other way round.
CREATE TABLE successions (
    predecessor BLOB NOT NULL,
    successor BLOB NOT NULL,
    PRIMARY KEY (predecessor, successor)
) STRICT, WITHOUT ROWID;

-- The queue of jobs, each as JSON, and the latest that have finished.
CREATE TABLE jobs (id INTEGER PRIMARY KEY, finished INTEGER NOT NULL, job TEXT NOT NULL) STRICT;
CREATE INDEX open_jobs ON jobs (id) WHERE NOT finished;
