#pragma once

#include "core/library/store/library.h"

#include <unordered_map>

namespace auscult {

/// Finds the recordings that a cell of a spreadsheet means.
class RecordingFinder {
public:
    /// The entries must outlive it. `folder` is where a relative path starts.
    RecordingFinder(std::span<const Entry> entries, std::span<const Sighting> copies,
                    std::filesystem::path folder);

    struct Match {
        std::vector<const Entry*> entries{};
        /// The higher, the more of the path agrees.
        int closeness = 0;
    };

    /// By fingerprint, path, name or stem, in any case. A path from another computer finds the
    /// files whose folders end most like it.
    [[nodiscard]] Match find(const std::string& text) const;

    /// Every recording of the patient with this code.
    [[nodiscard]] Match find_patient(const std::string& code) const;

private:
    struct Place {
        std::filesystem::path file;
        const Entry* entry = nullptr;
    };

    void add_place(const std::filesystem::path& file, const Entry& entry);

    std::filesystem::path folder_;
    std::unordered_map<std::string, const Entry*> by_fingerprint_;
    std::unordered_map<std::string, std::vector<Place>> by_stem_;
    std::unordered_map<std::string, std::vector<const Entry*>> by_patient_;
};

} // namespace auscult
