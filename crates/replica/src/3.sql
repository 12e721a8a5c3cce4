-- Format 3 of a device's replica.

-- The spatial index. `cell` is the position's number along a Z curve over the web map, so each tile
-- is one range. `tone` is how much attention the object needs. All are NULL without a position.
ALTER TABLE objects ADD COLUMN cell INTEGER;
ALTER TABLE objects ADD COLUMN lat REAL;
ALTER TABLE objects ADD COLUMN lon REAL;
ALTER TABLE objects ADD COLUMN tone INTEGER;
CREATE INDEX spots ON objects (cell, lat, lon, tone) WHERE cell IS NOT NULL AND NOT deleted;
CREATE INDEX objects_by_class ON objects (class);

-- When the objects that a scan unlocks were last scanned, by the device's clock.
CREATE TABLE unlocks (object BLOB PRIMARY KEY, at INTEGER NOT NULL) STRICT, WITHOUT ROWID;

-- What the work on this device adds to the rollup of `parent` by way of `object`, in postcard.
CREATE TABLE shifts (object BLOB, parent BLOB, shift BLOB NOT NULL, PRIMARY KEY (parent, object)) STRICT, WITHOUT ROWID;
CREATE INDEX shifts_by_object ON shifts (object);

-- Which tasks wait for which, as the screen shows them.
CREATE TABLE successions (predecessor BLOB, successor BLOB, PRIMARY KEY (predecessor, successor)) STRICT, WITHOUT ROWID;
CREATE INDEX successions_by_successor ON successions (successor);

-- The user's notifications and watches as JSON, with the edits below applied. It has one row at most.
CREATE TABLE inbox (inbox TEXT NOT NULL, stamp INTEGER NOT NULL, unread INTEGER NOT NULL) STRICT;
-- What the user has done to the inbox, until the server has heard of it.
CREATE TABLE inbox_edits (number INTEGER PRIMARY KEY AUTOINCREMENT, edit TEXT NOT NULL) STRICT;

-- The search index, which search/mod.rs describes. A key names a segment and a gram.
DROP TABLE search;
CREATE TABLE grams (key INTEGER PRIMARY KEY, members BLOB NOT NULL) STRICT;
-- Each object's name and codes, with only their letters and digits.
CREATE TABLE codes (number INTEGER, code TEXT, PRIMARY KEY (number, code)) STRICT, WITHOUT ROWID;
CREATE INDEX codes_by_code ON codes (code);
-- The objects written since their segment was indexed, with their searched text. It is NULL for those of a download.
-- The stamp tells one write of an object from the next.
CREATE TABLE unindexed (number INTEGER PRIMARY KEY, text TEXT, stamp INTEGER NOT NULL DEFAULT (random())) STRICT;
INSERT INTO unindexed (number) SELECT number FROM objects;
