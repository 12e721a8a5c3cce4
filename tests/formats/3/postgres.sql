CREATE TABLE changes (
    id bytea NOT NULL,
    "user" bytea NOT NULL,
    device bytea NOT NULL,
    received_at bigint NOT NULL,
    change text NOT NULL,
    outcome text NOT NULL,
    open boolean NOT NULL,
    rowid bigint NOT NULL
);
ALTER TABLE changes ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME changes_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE deliveries (
    id bytea NOT NULL,
    due bigint,
    delivery text NOT NULL,
    rowid bigint NOT NULL
);
ALTER TABLE deliveries ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME deliveries_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE devices (
    id bytea NOT NULL,
    device text NOT NULL,
    rowid bigint NOT NULL
);
ALTER TABLE devices ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME devices_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE inboxes (
    "user" bytea NOT NULL,
    stamp bigint NOT NULL
);
CREATE TABLE jobs (
    id bigint NOT NULL,
    finished boolean NOT NULL,
    job text NOT NULL
);
CREATE TABLE notices (
    id bytea NOT NULL,
    "user" bytea NOT NULL,
    notice text NOT NULL,
    rowid bigint NOT NULL
);
ALTER TABLE notices ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notices_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE objects (
    id bytea NOT NULL,
    parent bytea NOT NULL,
    place bytea NOT NULL,
    version bigint NOT NULL,
    moved bigint DEFAULT 0 NOT NULL,
    class bigint NOT NULL,
    name text NOT NULL,
    sort_key text NOT NULL COLLATE pg_catalog."C",
    description text NOT NULL,
    children bigint NOT NULL,
    documents bigint NOT NULL,
    deleted boolean NOT NULL,
    author bytea,
    record bytea NOT NULL
);
CREATE TABLE points (
    version bigint NOT NULL,
    mark bigint NOT NULL
);
CREATE TABLE records (
    object bytea NOT NULL,
    version bigint NOT NULL,
    record text NOT NULL,
    rowid bigint NOT NULL
);
ALTER TABLE records ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME records_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE sessions (
    token_hash bytea NOT NULL,
    "user" bytea NOT NULL,
    device bytea NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE settings (
    key text NOT NULL,
    json text NOT NULL
);
CREATE TABLE source_rows (
    register bigint NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    object bytea NOT NULL,
    parent bytea NOT NULL,
    name text NOT NULL,
    description text NOT NULL,
    record bytea NOT NULL
);
CREATE TABLE successions (
    predecessor bytea NOT NULL,
    successor bytea NOT NULL
);
CREATE TABLE users (
    id bytea NOT NULL,
    name text NOT NULL,
    folded_name text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    password_hash text
);
CREATE TABLE walkdown (
    format bigint NOT NULL,
    files text NOT NULL
);
CREATE TABLE watches (
    watched text NOT NULL,
    "user" bytea NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C"
);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae4833729a9d817e8328a7a8f5', '\xc3838fd5506a887ba6843b4c9c5b6346', '\xa9903d2ff73345feab26b2fb54201764', 1797723670598, '{"id":"01a290ae-4833-729a-9d81-7e8328a7a8f5","object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","effect":{"set":{"field":{"property":113070442},"base":{"version":0,"value":{"number":1.5}},"value":{"number":7.5}}},"made_at":"2026-12-19T23:41:10.577733705Z"}', '{"accepted":{"version":11}}', false, 1);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47ca73d09e881e8bfe40d537', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-47ca-73d0-9e88-1e8bfe40d537","object":"01a290ae-47ca-73d0-9e88-1e8af94e1e37","effect":{"create":{"parent":"00000000-0000-0000-0000-000000000000","class":268435557,"name":"Work","values":[]}},"made_at":"2026-12-19T23:41:10.474675939Z"}', '{"accepted":{"version":15}}', false, 2);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47f9721789356ab6ef36dab9', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-47f9-7217-8935-6ab6ef36dab9","object":"01a290ae-47d9-71e2-8586-e8260f9254f2","effect":{"create":{"parent":"01a290ae-47ca-73d0-9e88-1e8af94e1e37","class":268435562,"name":"Gap","values":[[{"property":268435483},{"text":"A"}]]}},"made_at":"2026-12-19T23:41:10.520056778Z"}', '{"accepted":{"version":16}}', false, 3);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae480a775384673aae9b3294c0', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-480a-7753-8467-3aae9b3294c0","object":"01a290ae-47e9-717c-a516-5b0c69a63f32","effect":{"create":{"parent":"01a290ae-47ca-73d0-9e88-1e8af94e1e37","class":268435564,"name":"Sign","values":[[{"predecessor":"01a290ae-47d9-71e2-8586-e8260f9254f2"},{"reference":"01a290ae-47d9-71e2-8586-e8260f9254f2"}]]}},"made_at":"2026-12-19T23:41:10.53699476Z"}', '{"accepted":{"version":18}}', false, 4);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae481f748cbc3a190d0e9ea196', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-481f-748c-bc3a-190d0e9ea196","object":"01a290ae-47d9-71e2-8586-e8260f9254f2","effect":{"set":{"field":{"property":268435474},"base":{"version":0,"value":null},"value":{"result":{"verdict":{"value":{"number":0.5}},"by":"ana","at":"2026-12-19T23:41:10.556990183Z","position":null,"approved_by":null,"replaced":null,"findings":0}}}},"made_at":"2026-12-19T23:41:10.557074476Z"}', '{"accepted":{"version":20}}', false, 5);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae486275e09f1e1cffc818a4f3', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-4862-75e0-9f1e-1cffc818a4f3","object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","effect":{"set":{"field":{"property":113070442},"base":{"version":0,"value":{"number":1.5}},"value":{"number":8.5}}},"made_at":"2026-12-19T23:41:10.624321118Z"}', '"conflict"', true, 6);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae48747027bd22eec8dd91ad5c', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-4874-7027-bd22-eec8dd91ad5c","object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","effect":{"set":{"field":{"trait":"Padlock"},"base":{"version":0,"value":null},"value":{"text":"007"}}},"made_at":"2026-12-19T23:41:10.642180083Z"}', '{"accepted":{"version":21}}', false, 7);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae48857345b3d85aac4e3b8c47', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670736, '{"id":"01a290ae-4885-7345-b3d8-5aac4e3b8c47","object":"01a290ae-46ba-71db-a3bb-c8fc05885b9e","effect":{"set":{"field":{"property":113070442},"base":{"version":0,"value":null},"value":{"number":1.0}}},"made_at":"2026-12-19T23:41:10.659860937Z"}', '{"rejected":{"reason":"This branch is checked out by ben","words":{"key":"checked-out-by","with":{"user":"ben"}}}}', true, 8);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae48f9708c92490d137a94887d', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670814, '{"id":"01a290ae-48f9-708c-9249-0d137a94887d","object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","effect":{"set":{"field":{"property":205942216},"base":{"version":0,"value":{"integer":3}},"value":{"integer":4}}},"made_at":"2026-12-19T23:41:10.774753909Z"}', '{"accepted":{"version":25}}', false, 9);
INSERT INTO changes OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae490b707f90c508e9ff313707', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1797723670814, '{"id":"01a290ae-490b-707f-90c5-08e9ff313707","object":"01a290ae-46ba-71db-a3bb-c8f95e6afa6d","effect":{"set":{"field":{"property":205942216},"base":{"version":0,"value":{"integer":4}},"value":{"integer":9}}},"made_at":"2026-12-19T23:41:10.793546879Z"}', '{"accepted":{"version":26}}', false, 10);
INSERT INTO devices OVERRIDING SYSTEM VALUE VALUES ('\xa9903d2ff73345feab26b2fb54201764', '{"id":"a9903d2f-f733-45fe-ab26-b2fb54201764","state":"admitted","last_user":"ben","last_login":"2026-12-19T23:41:10.217815331Z"}', 1);
INSERT INTO devices OVERRIDING SYSTEM VALUE VALUES ('\x115cf716cbab492489383251592bf9f2', '{"id":"115cf716-cbab-4924-8938-3251592bf9f2","state":"admitted","last_user":"ana","last_login":"2026-12-19T23:41:10.353345843Z"}', 2);
INSERT INTO devices OVERRIDING SYSTEM VALUE VALUES ('\x65dab1a0ba624cf8b2271242f14ed3a5', '{"id":"65dab1a0-ba62-4cf8-b227-1242f14ed3a5","state":"admitted","last_user":"ben","last_login":"2026-12-19T23:41:13.384711327Z"}', 3);
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8f7f87df8fc', '\x00000000000000000000000000000000', '\x0102', 8, 0, 227994461, 'North', 'north', '', 2, 0, false, NULL, '\x00');
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8f844a5d0d4', '\x01a290ae46ba71dba3bbc8f7f87df8fc', '\x01020103', 25, 0, 213539180, 'P-1', 'p-011', '', 0, 0, false, NULL, '\x0b00acd7d432000103054e6f727468008fdaf5340001000100eaa2f5351601020000000000001e4000c6d1d6440001029a9999999919484000b980ce47000102666666666666304000f8e7875e00010303502d3100c8db99623201010800dbf4af680001040a323032352d30332d33310096e8867c000103074772c3b6c39f6501075061646c6f636b2a010303303037020001059a99999999194840666666666666304000');
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8f95e6afa6d', '\x01a290ae46ba71dba3bbc8f7f87df8fc', '\x01020104', 26, 0, 213539180, 'P-2', 'p-012', '', 0, 0, false, NULL, '\x0500acd7d432000103054e6f727468008fdaf5340001000000eaa2f535000102000000000000044000f8e7875e00010303502d3200c8db996234010112');
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8fab080940a', '\x00000000000000000000000000000000', '\x0105', 9, 0, 227994461, 'South', 'south', '', 2, 0, false, NULL, '\x00');
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8fb983beccf', '\x01a290ae46ba71dba3bbc8fab080940a', '\x01050106', 6, 0, 213539180, 'P-3', 'p-013', '', 0, 0, false, NULL, '\x0200acd7d43200010305536f75746800f8e7875e00010303502d33');
INSERT INTO objects VALUES ('\x01a290ae46ba71dba3bbc8fc05885b9e', '\x01a290ae46ba71dba3bbc8fab080940a', '\x01050107', 7, 0, 213539180, 'P-4', 'p-014', '', 0, 0, false, NULL, '\x0200acd7d43200010305536f75746800f8e7875e00010303502d34');
INSERT INTO objects VALUES ('\x01a290ae47ca73d09e881e8af94e1e37', '\x00000000000000000000000000000000', '\x010f', 24, 0, 268435557, 'Work', 'work', '', 2, 0, false, '\x5a55cd9ff1628944b34975e4110eb8aa', '\x0100918080800100010b384167414130413841414149434141414141414141414141414151466830412b41714e61354277414341414141414141434167414141413d3d');
INSERT INTO objects VALUES ('\x01a290ae47d971e28586e8260f9254f2', '\x01a290ae47ca73d09e881e8af94e1e37', '\x010f0110', 20, 0, 268435562, 'Gap', 'gap', '', 0, 0, false, '\x5a55cd9ff1628944b34975e4110eb8aa', '\x0200928080800128010d0202000000000000e03f03616e611e323032362d31322d31395432333a34313a31302e3535363939303138335a00000000009b808080010001030141');
INSERT INTO objects VALUES ('\x01a290ae47e9717ca5165b0c69a63f32', '\x01a290ae47ca73d09e881e8af94e1e37', '\x010f0112', 23, 0, 268435564, 'Sign', 'sign', '', 0, 0, false, '\x5a55cd9ff1628944b34975e4110eb8aa', '\x0200918080800100010b1c4141455141614b51726b665a63654b466875676d44354a5538673d3d0a1001a290ae47d971e28586e8260f9254f20001061001a290ae47d971e28586e8260f9254f2');
INSERT INTO points VALUES (1, 6695304474106840128);
INSERT INTO points VALUES (10, 3776772506457577080);
INSERT INTO points VALUES (11, 895059017636439395);
INSERT INTO points VALUES (12, 7153156031364318284);
INSERT INTO points VALUES (13, 8108675685209330066);
INSERT INTO points VALUES (14, -8312704054739319874);
INSERT INTO points VALUES (24, -5212991386003757597);
INSERT INTO points VALUES (26, 8445416155601950450);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae46ba71dba3bbc8f844a5d0d4', 11, '{"object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","version":11,"field":{"property":113070442},"value":{"number":7.5},"was":{"number":1.5},"by":"ben","committed_at":"2026-12-19T23:41:10.598481567Z","made_at":"2026-12-19T23:41:10.577733705Z"}', 1);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47ca73d09e881e8af94e1e37', 15, '{"object":"01a290ae-47ca-73d0-9e88-1e8af94e1e37","version":15,"field":"name","value":{"text":"Work"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.474675939Z"}', 2);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47d971e28586e8260f9254f2', 16, '{"object":"01a290ae-47d9-71e2-8586-e8260f9254f2","version":16,"field":{"property":268435483},"value":{"text":"A"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.520056778Z"}', 3);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47d971e28586e8260f9254f2', 16, '{"object":"01a290ae-47d9-71e2-8586-e8260f9254f2","version":16,"field":"name","value":{"text":"Gap"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.520056778Z"}', 4);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47e9717ca5165b0c69a63f32', 18, '{"object":"01a290ae-47e9-717c-a516-5b0c69a63f32","version":18,"field":{"predecessor":"01a290ae-47d9-71e2-8586-e8260f9254f2"},"value":{"reference":"01a290ae-47d9-71e2-8586-e8260f9254f2"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.53699476Z"}', 5);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47e9717ca5165b0c69a63f32', 18, '{"object":"01a290ae-47e9-717c-a516-5b0c69a63f32","version":18,"field":"name","value":{"text":"Sign"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.53699476Z"}', 6);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae47d971e28586e8260f9254f2', 20, '{"object":"01a290ae-47d9-71e2-8586-e8260f9254f2","version":20,"field":{"property":268435474},"value":{"result":{"verdict":{"value":{"number":0.5}},"by":"ana","at":"2026-12-19T23:41:10.556990183Z","position":null,"approved_by":null,"replaced":null,"findings":0}},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.557074476Z"}', 7);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae46ba71dba3bbc8f844a5d0d4', 21, '{"object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","version":21,"field":{"trait":"Padlock"},"value":{"text":"007"},"was":null,"by":"ana","committed_at":"2026-12-19T23:41:10.736171398Z","made_at":"2026-12-19T23:41:10.642180083Z"}', 8);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae46ba71dba3bbc8f844a5d0d4', 25, '{"object":"01a290ae-46ba-71db-a3bb-c8f844a5d0d4","version":25,"field":{"property":205942216},"value":{"integer":4},"was":{"integer":3},"by":"ana","committed_at":"2026-12-19T23:41:10.814856147Z","made_at":"2026-12-19T23:41:10.774753909Z"}', 9);
INSERT INTO records OVERRIDING SYSTEM VALUE VALUES ('\x01a290ae46ba71dba3bbc8f95e6afa6d', 26, '{"object":"01a290ae-46ba-71db-a3bb-c8f95e6afa6d","version":26,"field":{"property":205942216},"value":{"integer":9},"was":{"integer":4},"by":"ana","committed_at":"2026-12-19T23:41:10.814856147Z","made_at":"2026-12-19T23:41:10.793546879Z"}', 10);
INSERT INTO sessions VALUES ('\x4df4ab4f8d28813719245936c81bf822037e5e010ba8b065f191a19be8f43e35', '\xc3838fd5506a887ba6843b4c9c5b6346', '\xa9903d2ff73345feab26b2fb54201764', 1800315670217);
INSERT INTO sessions VALUES ('\x299bca3b6337d8f8484e272717c8227ec8e741ce3b02fd36bea031254300e6e2', '\x5a55cd9ff1628944b34975e4110eb8aa', '\x115cf716cbab492489383251592bf9f2', 1800315670353);
INSERT INTO sessions VALUES ('\xee71fb49cf6a1fcbf1fdc409a9cd9f6ca2b14adc4860e3dfad8452540b3ba4ec', '\xc3838fd5506a887ba6843b4c9c5b6346', '\x65dab1a0ba624cf8b2271242f14ed3a5', 1800315673384);
INSERT INTO settings VALUES ('project', '{"id":"e30b509e-f35d-4ca6-9369-aafa4b0f08a2","name":"Plant"}');
INSERT INTO settings VALUES ('setup_version', '14');
INSERT INTO settings VALUES ('registers', '[{"under":"00000000-0000-0000-0000-000000000000","class":213539180,"key":"tag","name":"tag","group_by":["area"],"parent":null,"columns":{},"class_names":[]}]');
INSERT INTO settings VALUES ('schema', '{"classes":[{"id":213539180,"name":"Pumps","base":null,"icon":null,"capabilities":["located"],"properties":[{"id":197260280,"name":"tag","type":"text"},{"id":106245036,"name":"area","type":"text"},{"id":113070442,"name":"flow","type":"number"},{"id":205942216,"name":"starts","type":"integer"},{"id":110980367,"name":"duty","type":"boolean"},{"id":218888795,"name":"due","type":"date"},{"id":260158486,"name":"note","type":"text"},{"id":144025798,"name":"lat","type":"number"},{"id":150175801,"name":"lon","type":"number"}]},{"id":227994461,"name":"Folder","base":null,"icon":"folder","capabilities":[],"properties":[]}]}');
INSERT INTO settings VALUES ('rules', '{"rules":[{"number":1,"allow":false,"rights":["delete"],"who":{"group":"Fitters"},"at":"01a290ae-46ba-71db-a3bb-c8fab080940a","only_object":true,"class":null,"property":null}],"last_number":1,"groups":{"Fitters":["5a55cd9f-f162-8944-b349-75e4110eb8aa"]},"check_outs":[{"root":"01a290ae-46ba-71db-a3bb-c8fc05885b9e","user":"c3838fd5-506a-887b-a684-3b4c9c5b6346","user_name":"ben","since":"2026-12-19T23:41:10.681651282Z"}]}');
INSERT INTO source_rows VALUES (0, ' 00000000-0000-0000-0000-000000000000 North', '\x01a290ae46ba71dba3bbc8f7f87df8fc', '\x00000000000000000000000000000000', '', '', '\x00');
INSERT INTO source_rows VALUES (0, 'P-1', '\x01a290ae46ba71dba3bbc8f844a5d0d4', '\x01a290ae46ba71dba3bbc8f7f87df8fc', 'P-1', '', '\x0a00acd7d432000103054e6f727468008fdaf5340001000100eaa2f535000102000000000000f83f00c6d1d6440001029a9999999919484000b980ce47000102666666666666304000f8e7875e00010303502d3100c8db99620001010600dbf4af680001040a323032352d30332d33310096e8867c000103074772c3b6c39f65020001059a99999999194840666666666666304000');
INSERT INTO source_rows VALUES (0, 'P-2', '\x01a290ae46ba71dba3bbc8f95e6afa6d', '\x01a290ae46ba71dba3bbc8f7f87df8fc', 'P-2', '', '\x0500acd7d432000103054e6f727468008fdaf5340001000000eaa2f535000102000000000000044000f8e7875e00010303502d3200c8db996200010108');
INSERT INTO source_rows VALUES (0, ' 00000000-0000-0000-0000-000000000000 South', '\x01a290ae46ba71dba3bbc8fab080940a', '\x00000000000000000000000000000000', '', '', '\x00');
INSERT INTO source_rows VALUES (0, 'P-3', '\x01a290ae46ba71dba3bbc8fb983beccf', '\x01a290ae46ba71dba3bbc8fab080940a', 'P-3', '', '\x0200acd7d43200010305536f75746800f8e7875e00010303502d33');
INSERT INTO source_rows VALUES (0, 'P-4', '\x01a290ae46ba71dba3bbc8fc05885b9e', '\x01a290ae46ba71dba3bbc8fab080940a', 'P-4', '', '\x0200acd7d43200010305536f75746800f8e7875e00010303502d34');
INSERT INTO successions VALUES ('\x01a290ae47d971e28586e8260f9254f2', '\x01a290ae47e9717ca5165b0c69a63f32');
INSERT INTO users VALUES ('\x5a55cd9ff1628944b34975e4110eb8aa', 'ana', 'ana', 'editor', '$argon2id$v=19$m=19456,t=2,p=1$uaQBsxCzwCAJ8KMevE6KuA$tHSvMbWzaW5jDK+szY4P71XNoWVHyJPwD2tW2znlfkk');
INSERT INTO users VALUES ('\xc3838fd5506a887ba6843b4c9c5b6346', 'ben', 'ben', 'editor', '$argon2id$v=19$m=19456,t=2,p=1$A6A+dXSauxwnnh6bBwgRfw$WSYfq5Y0TkU1brZQLx2E+GdfKUiByKIBufPDE/ffNgA');
INSERT INTO walkdown VALUES (1, '@FILES@');
SELECT pg_catalog.setval('changes_rowid_seq', 10, true);
SELECT pg_catalog.setval('deliveries_rowid_seq', 1, false);
SELECT pg_catalog.setval('devices_rowid_seq', 3, true);
SELECT pg_catalog.setval('notices_rowid_seq', 1, false);
SELECT pg_catalog.setval('records_rowid_seq', 10, true);
ALTER TABLE ONLY changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY devices
    ADD CONSTRAINT devices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY inboxes
    ADD CONSTRAINT inboxes_pkey PRIMARY KEY ("user");
ALTER TABLE ONLY jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY objects
    ADD CONSTRAINT objects_pkey PRIMARY KEY (id);
ALTER TABLE ONLY objects
    ADD CONSTRAINT objects_place_key UNIQUE (place);
ALTER TABLE ONLY objects
    ADD CONSTRAINT objects_version_key UNIQUE (version);
ALTER TABLE ONLY points
    ADD CONSTRAINT points_pkey PRIMARY KEY (version);
ALTER TABLE ONLY records
    ADD CONSTRAINT records_pkey PRIMARY KEY (object, version, rowid);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (key);
ALTER TABLE ONLY successions
    ADD CONSTRAINT successions_pkey PRIMARY KEY (predecessor, successor);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_folded_name_key UNIQUE (folded_name);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY watches
    ADD CONSTRAINT watches_pkey PRIMARY KEY (watched, "user");
CREATE INDEX due_deliveries ON deliveries USING btree (due, rowid);
CREATE INDEX notices_by_user ON notices USING btree ("user", rowid);
CREATE INDEX objects_by_parent ON objects USING btree (parent, sort_key);
CREATE INDEX open_changes ON changes USING btree (rowid) WHERE open;
CREATE INDEX open_jobs ON jobs USING btree (id) WHERE (NOT finished);
CREATE INDEX sessions_by_expiry ON sessions USING btree (expires_at);
CREATE INDEX sessions_by_user ON sessions USING btree ("user");
CREATE INDEX source_rows_by_key ON source_rows USING hash (key);
CREATE INDEX watches_by_user ON watches USING btree ("user");
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_user_fkey FOREIGN KEY ("user") REFERENCES users(id);
