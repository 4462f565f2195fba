-- Synthetic reviews, as the release with version 1 of the library stored them. This file never changes.
CREATE TABLE reviews (recording TEXT NOT NULL, proposed_kind TEXT NOT NULL, proposed_start_s REAL NOT NULL, proposed_end_s REAL NOT NULL, kind TEXT NOT NULL, start_s REAL NOT NULL, end_s REAL NOT NULL, accepted INTEGER NOT NULL, author TEXT NOT NULL, made_at TEXT NOT NULL, PRIMARY KEY (recording, proposed_kind, proposed_start_s, proposed_end_s));
INSERT INTO "reviews" VALUES('a','crackle',2.0,2.7,'wheeze',2.0,3.0,1,'me','2026-12-22T09:00:00Z');
INSERT INTO "reviews" VALUES('a','wheeze',4.096,5.184,'wheeze',4.096,5.184,0,'Nuño O''Neil','2026-12-22T09:01:00Z');
INSERT INTO "reviews" VALUES('b','murmur',0.5,8.0,'murmur',0.5,8.0,1,'','2026-12-22T09:02:00Z');
PRAGMA user_version = 1;
