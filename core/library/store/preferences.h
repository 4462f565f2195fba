#pragma once

#include "core/library/query.h"
#include "core/library/store/library.h"

namespace auscult {

/// Where work stopped.
struct Bookmark {
    std::string fingerprint;
    std::filesystem::path file;
    Queue queue = Queue::all;
    Order order = Order::added;
};

/// Blank if the library has none.
[[nodiscard]] Bookmark read_bookmark(const Library& library);
void write_bookmark(const Library& library, const Bookmark& bookmark);

/// The words that labels are chosen from.
[[nodiscard]] std::vector<std::string> read_vocabulary(const Library& library);
/// A word to a line. Blank lines and repeats are left out; with none left, the usual words return.
[[nodiscard]] std::vector<std::string> vocabulary_in(const std::string& lines);
void write_vocabulary(const Library& library, const std::string& lines);

} // namespace auscult
