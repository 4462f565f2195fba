#pragma once

#include "core/library/library.h"
#include "core/library/query.h"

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

/// The channel that the user chose for a recording, counted from 0.
[[nodiscard]] std::optional<int> read_channel(const Library& library,
                                              const std::string& fingerprint);
void write_channel(const Library& library, const std::string& fingerprint, int channel);

/// The words that labels are chosen from.
[[nodiscard]] std::vector<std::string> read_vocabulary(const Library& library);
/// A word to a line. Blank lines and repeats are left out; with none left, the usual words return.
void write_vocabulary(const Library& library, const std::string& lines);

} // namespace auscult
