#include "core/library/store/preferences.h"

#include <QtGlobal>

#include <algorithm>

namespace auscult {

namespace {

template <typename Enum, std::size_t Count>
Enum value_called(const std::array<std::string_view, Count>& ids, const std::string& id) {
    const auto found = std::ranges::find(ids, id);
    return static_cast<Enum>(found != ids.end() ? found - ids.begin() : 0);
}

} // namespace

Bookmark read_bookmark(const Library& library) {
    const auto lines = split(library.preference("bookmark").value_or(""), '\n');
    if (lines.size() < 4)
        return {};
    return {lines[0], lines[3], value_called<Queue>(queue_ids, lines[1]),
            value_called<Order>(order_ids, lines[2])};
}

void write_bookmark(const Library& library, const Bookmark& bookmark) {
    library.set_preference("bookmark", fmt::format("{}\n{}\n{}\n{}", bookmark.fingerprint,
                                                   queue_ids[static_cast<int>(bookmark.queue)],
                                                   order_ids[static_cast<int>(bookmark.order)],
                                                   bookmark.file.string()));
}

std::vector<std::string> read_vocabulary(const Library& library) {
    return vocabulary_in(library.preference("vocabulary").value_or(""));
}

std::vector<std::string> vocabulary_in(const std::string& lines) {
    std::vector<std::string> words;
    for (const std::string& line : split(lines, '\n'))
        if (std::string word = trimmed(line); !word.empty() && std::ranges::count(words, word) == 0)
            words.push_back(std::move(word));
    if (!words.empty())
        return words;
    // They are stored in English, so that raters of all languages can be compared.
    return {QT_TRANSLATE_NOOP("Label", "speech"),
            QT_TRANSLATE_NOOP("Label", "rubbing"),
            QT_TRANSLATE_NOOP("Label", "cough"),
            QT_TRANSLATE_NOOP("Label", "crying"),
            QT_TRANSLATE_NOOP("Label", "noise"),
            QT_TRANSLATE_NOOP("Label", "crackle"),
            QT_TRANSLATE_NOOP("Label", "wheeze"),
            QT_TRANSLATE_NOOP("Label", "murmur"),
            QT_TRANSLATE_NOOP("Label", "normal"),
            QT_TRANSLATE_NOOP("Label", "inspiration"),
            QT_TRANSLATE_NOOP("Label", "expiration"),
            "S3",
            "S4",
            QT_TRANSLATE_NOOP("Label", "systolic murmur"),
            QT_TRANSLATE_NOOP("Label", "diastolic murmur"),
            QT_TRANSLATE_NOOP("Label", "continuous murmur")};
}

void write_vocabulary(const Library& library, const std::string& lines) {
    library.set_preference("vocabulary", lines);
}

} // namespace auscult
