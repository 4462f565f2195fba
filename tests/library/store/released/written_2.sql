-- Synthetic recordings, as the release with version 2 of the library stored them. This file never changes.
CREATE TABLE grades ( recording TEXT NOT NULL, rater TEXT NOT NULL, grade INTEGER NOT NULL CHECK (grade BETWEEN 1 AND 5), made_at TEXT NOT NULL, PRIMARY KEY (recording, rater));
INSERT INTO "grades" VALUES('010f96b978a414b3f203d88687363d117f0bb743ae6cfe162e497146c400379f','ben',4,'2026-12-23T09:00:00Z');
INSERT INTO "grades" VALUES('885274dc9426e21965c6ff425b92019c227dfeaf017a7f87dbd473734372d664','ben',4,'2026-12-23T09:00:00Z');
CREATE TABLE labels ( recording TEXT NOT NULL, id TEXT NOT NULL, start_s REAL NOT NULL, end_s REAL NOT NULL, text TEXT NOT NULL, tier TEXT NOT NULL, low_hz REAL, high_hz REAL, value REAL, author TEXT NOT NULL, made_at TEXT NOT NULL, from_file INTEGER NOT NULL, PRIMARY KEY (recording, id));
INSERT INTO "labels" VALUES('885274dc9426e21965c6ff425b92019c227dfeaf017a7f87dbd473734372d664','60e25e5cf93f030e35a76fba563f11fc',1.5,2.25,'tos; niño','',NULL,NULL,NULL,'','',1);
CREATE TABLE listening_tests ( id INTEGER PRIMARY KEY, listener TEXT NOT NULL, seed INTEGER NOT NULL, made_at TEXT NOT NULL);
CREATE TABLE places (file BLOB PRIMARY KEY, recording TEXT NOT NULL, stamp TEXT NOT NULL);
INSERT INTO "places" VALUES(X'2F776172642F612E776176','010f96b978a414b3f203d88687363d117f0bb743ae6cfe162e497146c400379f','120044 -4638767758423248834');
INSERT INTO "places" VALUES(X'2F776172642F622E776176','885274dc9426e21965c6ff425b92019c227dfeaf017a7f87dbd473734372d664','180044 -4638767758422130547');
CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE recordings ( id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE, file BLOB NOT NULL DEFAULT '', seconds REAL NOT NULL DEFAULT 0, listed INTEGER NOT NULL DEFAULT 0, patient TEXT NOT NULL DEFAULT '', date TEXT NOT NULL DEFAULT '', organ TEXT NOT NULL DEFAULT '', site TEXT NOT NULL DEFAULT '', device TEXT NOT NULL DEFAULT '', notes TEXT NOT NULL DEFAULT '', model_organ TEXT, model_quality REAL, model_findings TEXT, label_texts TEXT NOT NULL DEFAULT '', label_files_hash TEXT NOT NULL DEFAULT '');
INSERT INTO "recordings" VALUES(1,'010f96b978a414b3f203d88687363d117f0bb743ae6cfe162e497146c400379f',X'2F776172642F612E776176',10.0,1,'P1','2026-03-04','heart','aortic','USB','it''s loud','heart',4.17253676356735336838e+00,'','','');
INSERT INTO "recordings" VALUES(2,'885274dc9426e21965c6ff425b92019c227dfeaf017a7f87dbd473734372d664',X'2F776172642F622E776176',15.0,1,'P2','2026-03-05','lung','trachea','','','lung',4.58190880687696,'crackle wheeze ','tos; niño','afd6d66b43d93c893094f06dd01624122a898e06b641781f24404741654ff8aa');
CREATE TABLE reviews (recording TEXT NOT NULL, proposed_kind TEXT NOT NULL, proposed_start_s REAL NOT NULL, proposed_end_s REAL NOT NULL, kind TEXT NOT NULL, start_s REAL NOT NULL, end_s REAL NOT NULL, accepted INTEGER NOT NULL, author TEXT NOT NULL, made_at TEXT NOT NULL, PRIMARY KEY (recording, proposed_kind, proposed_start_s, proposed_end_s));
CREATE TABLE trials ( test INTEGER NOT NULL, position INTEGER NOT NULL, recording TEXT NOT NULL, organ TEXT NOT NULL, method TEXT NOT NULL, rating INTEGER NOT NULL, PRIMARY KEY (test, position));
CREATE INDEX places_by_recording ON places (recording);
PRAGMA user_version = 2;
