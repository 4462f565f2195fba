#include "core/library/import/recording_finder.h"

#include "core/audio/files/sound_formats.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace fs = std::filesystem;
namespace {

/// A spreadsheet turns 007 into 7.
std::string loose_key(const std::string& text) {
    const bool is_number = text.find_first_not_of("0123456789") == std::string::npos;
    return is_number ? text.substr(std::min(text.find_first_not_of('0'), text.size()))
                     : folded(text);
}

int shared_folder_count(const fs::path& a, const fs::path& b) {
    const auto firsts = split(folded(a.parent_path().string()), '/');
    const auto seconds = split(folded(b.parent_path().string()), '/');
    return static_cast<int>(
        std::mismatch(firsts.rbegin(), firsts.rend(), seconds.rbegin(), seconds.rend()).first -
        firsts.rbegin());
}

} // namespace

RecordingFinder::RecordingFinder(std::span<const Entry> entries, std::span<const Sighting> copies,
                                 fs::path folder)
    : folder_(std::move(folder)) {
    for (const Entry& entry : entries) {
        if (!entry.is_listed)
            continue;
        by_fingerprint_[entry.fingerprint] = &entry;
        add_place(entry.file, entry);
        if (!entry.details[Detail::patient].empty())
            by_patient_[loose_key(entry.details[Detail::patient])].push_back(&entry);
    }
    for (const Sighting& copy : copies)
        if (const auto found = by_fingerprint_.find(copy.fingerprint);
            found != by_fingerprint_.end() && found->second->file != copy.file)
            add_place(copy.file, *found->second);
}

void RecordingFinder::add_place(const fs::path& file, const Entry& entry) {
    by_stem_[loose_key(decode_text(file.stem().string()))].push_back({file, &entry});
}

RecordingFinder::Match RecordingFinder::find(const std::string& text) const {
    constexpr int exact = 10'000;
    if (const auto found = by_fingerprint_.find(lower_case(text)); found != by_fingerprint_.end())
        return {{found->second}, exact};
    std::string slashed = text;
    std::ranges::replace(slashed, '\\', '/');
    const fs::path given(slashed);
    // Without an extension, what follows a dot is part of the stem.
    const bool has_extension = has_sound_extension(given.string());
    const std::string stem = (has_extension ? given.stem() : given.filename()).string();
    auto places = by_stem_.find(loose_key(stem));
    if (places == by_stem_.end() && !has_extension)
        places = by_stem_.find(loose_key(given.stem().string()));
    if (places == by_stem_.end() || stem.empty())
        return {};

    const fs::path whole = (folder_ / given).lexically_normal();
    std::error_code error;
    const bool is_on_disk = given.has_parent_path() && fs::is_regular_file(whole, error);
    Match best{{}, -1};
    for (const auto& [file, entry] : places->second) {
        // A namesake in another folder may be another patient's.
        if ((is_on_disk && !is_same_file(file, whole)) ||
            (!has_extension && loose_key(stem) != places->first &&
             file.filename() != given.filename()))
            continue;
        const int closeness =
            4 * shared_folder_count(file, given) + 2 * static_cast<int>(file.stem() == stem) +
            static_cast<int>(lower_case(file.extension()) == lower_case(given.extension()));
        if (closeness > best.closeness)
            best = {{}, closeness};
        if (closeness == best.closeness && std::ranges::count(best.entries, entry) == 0)
            best.entries.push_back(entry);
    }
    return best;
}

RecordingFinder::Match RecordingFinder::find_patient(const std::string& code) const {
    const auto found = by_patient_.find(loose_key(code));
    if (found == by_patient_.end() || code.empty())
        return {};
    Match match{found->second};
    const auto differs = [&](const Entry* entry) {
        return entry->details[Detail::patient] != code;
    };
    if (!std::ranges::all_of(match.entries, differs))
        std::erase_if(match.entries, differs);
    return match;
}

} // namespace auscult
