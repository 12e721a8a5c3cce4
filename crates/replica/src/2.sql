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
    -- 1 until the device has it, or has been told that the server does not. 2 is the same for a
    -- file that is fetched only if its document is pinned.
    due INTEGER NOT NULL,
    -- 1 if it comes with its branch. Once it is cleared, it does so only when that is asked for anew.
    comes INTEGER NOT NULL,
    -- 1 if clearing online documents leaves it.
    kept INTEGER NOT NULL,
    -- 1 if it is a document's current revision, and named as a PDF.
    is_drawing INTEGER NOT NULL,
    PRIMARY KEY (object, hash)
) STRICT;
CREATE INDEX due_files ON files (due) WHERE due;
CREATE INDEX files_by_hash ON files (hash);
CREATE INDEX drawings ON files (hash) WHERE is_drawing AND due = 0;

-- The PDFs whose text has been looked through, and the tags on their pages.
CREATE TABLE read_drawings (hash TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
CREATE TABLE tags (tag TEXT, hash TEXT, page INTEGER, PRIMARY KEY (tag, hash, page)) STRICT, WITHOUT ROWID;

-- Documents and marks are attached: they are listed and counted apart from the children.
ALTER TABLE objects ADD COLUMN attached INTEGER NOT NULL DEFAULT 0;
ALTER TABLE objects ADD COLUMN counted_documents INTEGER NOT NULL DEFAULT 0;
ALTER TABLE originals ADD COLUMN attached INTEGER NOT NULL DEFAULT 0;
DROP INDEX objects_by_parent;
DROP INDEX originals_by_was_in;
DROP INDEX originals_by_is_in;
CREATE INDEX objects_by_parent ON objects (parent, attached, sort_key) WHERE NOT deleted;
CREATE INDEX originals_by_was_in ON originals (was_in, attached);
CREATE INDEX originals_by_is_in ON originals (is_in, attached);
