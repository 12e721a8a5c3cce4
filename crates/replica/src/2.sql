-- Format 2 of a device's replica.

-- The reason of a rejection is JSON: a message with its arguments, or plain text.
UPDATE outbox SET reason = json_quote(reason) WHERE reason IS NOT NULL;

-- What the user has entered into query objects. It stays on the device. The field and the value are JSON.
CREATE TABLE criteria (
    object BLOB NOT NULL,
    field TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (object, field)
) STRICT;

-- The files that objects refer to. Their bytes are in a folder beside this database.
CREATE TABLE files (
    object BLOB NOT NULL,
    hash TEXT NOT NULL,
    size INTEGER NOT NULL,
    -- 1 until the device has it, or has been told that the server does not.
    due INTEGER NOT NULL,
    PRIMARY KEY (object, hash)
) STRICT;
CREATE INDEX due_files ON files (hash) WHERE due;
