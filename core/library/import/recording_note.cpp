#include "core/library/import/recording_note.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/json.h"
#include "core/support/log.h"

#include <QFile>
#include <QLockFile>
#include <QUuid>

namespace auscult {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view start_of_note_1 = "Auscult recording note 1\n";
constexpr std::string_view start_of_note_2 = "Auscult recording note 2\n";

} // namespace

RecordingNote::RecordingNote(fs::path note) : note_(std::move(note)) {}

RecordingNote::RecordingNote(const fs::path& library_folder, const fs::path& file,
                             const Details& details)
    : note_(library_folder / "recording" /
            (QUuid::createUuid().toString(QUuid::Id128).toStdString() + ".note")),
      file_(fs::absolute(file)) {
    std::error_code ignored;
    fs::create_directories(note_.parent_path(), ignored);
    fs::permissions(note_.parent_path(), fs::perms::owner_all, ignored);
    std::ignore = lock();
    set_details(details);
}

RecordingNote::~RecordingNote() = default;

bool RecordingNote::lock() {
    lock_ = std::make_unique<QLockFile>(QFile::decodeName(note_.string().c_str()) + ".lock");
    lock_->setStaleLockTime(0); // a recording may last for hours
    return lock_->tryLock();
}

void RecordingNote::set_details(const Details& details) {
    details_ = details;
    Json object;
    for (const Detail detail : all_details)
        object[std::string(id_of(detail))] = details[detail];
    try {
        write_text(note_, std::string(start_of_note_2) + object.dump() + '\n' + file_.string());
    } catch (const std::exception& error) {
        log_failure("writing a recording note", error);
    }
}

bool RecordingNote::read() {
    const std::string text = read_bytes(note_);
    std::size_t end = start_of_note_1.size();
    if (text.starts_with(start_of_note_2)) {
        const std::size_t start = std::exchange(end, text.find('\n', end) + 1);
        const Json object = parse_json(text.substr(start, end - start));
        for (const Detail detail : all_details)
            details_[detail] = object.value(std::string(id_of(detail)), "");
    } else if (!text.starts_with(start_of_note_1)) {
        return false;
    }
    file_ = text.substr(end);
    return true;
}

void RecordingNote::remove() {
    std::error_code ignored;
    fs::remove(note_, ignored);
}

std::vector<std::shared_ptr<RecordingNote>>
RecordingNote::left_behind(const fs::path& library_folder) {
    std::vector<std::shared_ptr<RecordingNote>> found;
    std::error_code error;
    const std::vector<fs::path> paths(fs::directory_iterator(library_folder / "recording", error),
                                      {});
    for (const fs::path& path : paths) {
        const std::shared_ptr<RecordingNote> note(new RecordingNote(path));
        try {
            if (path.extension() != ".note" || !note->lock() || !note->read())
                continue;
        } catch (const std::exception&) {
            continue; // its recorder has just finished
        }
        if (fs::exists(note->file_, error))
            found.push_back(note);
        else if (fs::exists(note->file_.parent_path(), error)) // a drive may only be unplugged
            note->remove();
    }
    return found;
}

} // namespace auscult
