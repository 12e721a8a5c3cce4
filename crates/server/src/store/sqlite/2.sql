-- Format 2 of the server's database.

-- Which tasks wait for which. It repeats what their records say, to be read the other way round.
CREATE TABLE successions (
    predecessor BLOB NOT NULL,
    successor BLOB NOT NULL,
    PRIMARY KEY (predecessor, successor)
) STRICT, WITHOUT ROWID;
