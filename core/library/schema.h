#pragma once

#include <array>
#include <string_view>

namespace auscult {

/// Entry N takes a library from version N to N + 1. Released entries never change.
inline constexpr std::array<std::string_view, 2> migrations{
    "CREATE TABLE reviews (recording TEXT NOT NULL, proposed_kind TEXT NOT NULL, "
    "proposed_start_s REAL NOT NULL, proposed_end_s REAL NOT NULL, kind TEXT NOT NULL, "
    "start_s REAL NOT NULL, end_s REAL NOT NULL, accepted INTEGER NOT NULL, author TEXT NOT NULL, "
    "made_at TEXT NOT NULL, PRIMARY KEY (recording, proposed_kind, proposed_start_s, "
    "proposed_end_s))",

    R"(CREATE TABLE recordings (
        id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE, file BLOB NOT NULL DEFAULT '',
        seconds REAL NOT NULL DEFAULT 0, listed INTEGER NOT NULL DEFAULT 0,
        patient TEXT NOT NULL DEFAULT '', date TEXT NOT NULL DEFAULT '',
        organ TEXT NOT NULL DEFAULT '', site TEXT NOT NULL DEFAULT '',
        device TEXT NOT NULL DEFAULT '', notes TEXT NOT NULL DEFAULT '',
        model_organ TEXT, model_quality REAL, model_findings TEXT,
        label_texts TEXT NOT NULL DEFAULT '', label_files_hash TEXT NOT NULL DEFAULT '');
    CREATE TABLE places (file BLOB PRIMARY KEY, recording TEXT NOT NULL, stamp TEXT NOT NULL);
    CREATE INDEX places_by_recording ON places (recording);
    CREATE TABLE grades (
        recording TEXT NOT NULL, rater TEXT NOT NULL,
        grade INTEGER NOT NULL CHECK (grade BETWEEN 1 AND 5), made_at TEXT NOT NULL,
        PRIMARY KEY (recording, rater));
    CREATE TABLE labels (
        recording TEXT NOT NULL, id TEXT NOT NULL, start_s REAL NOT NULL, end_s REAL NOT NULL,
        text TEXT NOT NULL, tier TEXT NOT NULL, low_hz REAL, high_hz REAL, value REAL,
        author TEXT NOT NULL, made_at TEXT NOT NULL, from_file INTEGER NOT NULL,
        PRIMARY KEY (recording, id));
    CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE listening_tests (
        id INTEGER PRIMARY KEY, listener TEXT NOT NULL, seed INTEGER NOT NULL,
        made_at TEXT NOT NULL);
    CREATE TABLE trials (
        test INTEGER NOT NULL, position INTEGER NOT NULL, recording TEXT NOT NULL,
        organ TEXT NOT NULL, method TEXT NOT NULL, rating INTEGER NOT NULL,
        PRIMARY KEY (test, position)))"};

} // namespace auscult
