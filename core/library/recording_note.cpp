#include "core/library/recording_note.h"

#include "core/support/error.h"
#include "core/support/files.h"

#include <QFile>
#include <QLockFile>
#include <QUuid>

namespace auscult {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view note_start = "Auscult recording note 1\n";

/// None while the note's recorder is alive.
std::unique_ptr<QLockFile> lock_of(const fs::path& note) {
    auto lock = std::make_unique<QLockFile>(QFile::decodeName(note.string().c_str()) + ".lock");
    lock->setStaleLockTime(0); // a recording may last for hours
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

RecordingNote::RecordingNote(const fs::path& library_folder, const fs::path& file)
    : note_(library_folder / "recording" /
            (QUuid::createUuid().toString(QUuid::Id128).toStdString() + ".note")) {
    try {
        make_parent_folder(note_);
        fs::permissions(note_.parent_path(), fs::perms::owner_all); // a name may be a patient's
        lock_ = lock_of(note_);
        write_text(note_, std::string(note_start) + fs::absolute(file).string());
    } catch (const std::exception&) {
        lock_.reset();
    }
}

RecordingNote::~RecordingNote() {
    std::error_code ignored;
    fs::remove(note_, ignored);
}

std::vector<fs::path> RecordingNote::take_unfinished(const fs::path& library_folder) {
    std::vector<fs::path> files;
    std::error_code error;
    const std::vector<fs::path> notes(fs::directory_iterator(library_folder / "recording", error),
                                      {});
    for (const fs::path& note : notes) {
        const auto lock = note.extension() == ".note" ? lock_of(note) : nullptr;
        if (!lock)
            continue;
        try {
            const std::string text = read_bytes(note);
            if (!text.starts_with(note_start))
                continue;
            if (const fs::path file = text.substr(note_start.size()); fs::exists(file, error))
                files.push_back(file);
            fs::remove(note, error);
        } catch (const Error&) {
            continue; // its recorder has just finished
        }
    }
    return files;
}

} // namespace auscult
