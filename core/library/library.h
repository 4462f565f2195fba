#pragma once

#include "core/library/review.h"

namespace auscult {

/// What the user has said about recordings, in an SQLite file that they alone can read. It is made
/// when something is first saved. Each call is one transaction on a connection of its own, so any
/// thread may call, and several programs may share a library. Failures throw a FileError.
class Library {
public:
    explicit Library(const std::filesystem::path& folder) : file_(folder / "library.sqlite") {}

    /// In the user's data folder.
    [[nodiscard]] static std::filesystem::path default_folder();

    [[nodiscard]] std::vector<Review> reviews_of(const std::string& fingerprint) const;

    /// In place of any review of the same proposed mark.
    void save(const std::string& fingerprint, const Review& review) const;
    void remove(const std::string& fingerprint, const Review& review) const;

private:
    std::filesystem::path file_;
};

} // namespace auscult
