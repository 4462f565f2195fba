#pragma once

#include "core/library/entry.h"
#include "core/library/listening_test.h"
#include "core/library/review.h"

namespace auscult {

/// A file that was seen to hold a recording.
struct Sighting {
    std::filesystem::path file; ///< Absolute.
    std::string stamp;          ///< As stamp_of() has it.
    std::string fingerprint;
    double seconds = 0;
    std::string date{}; ///< For a recording that is new: when the file was last written.
    /// From the label files beside it. The hash of their bytes is empty if there are none.
    std::string label_files_hash{};
    std::vector<Label> labels{};
};

/// What a file turned out to be.
enum class Arrival { added, known, copy, moved };

/// All that the library holds on a recording.
struct Dossier {
    Entry entry;
    std::vector<StoredLabel> labels{};
    std::vector<Review> reviews{};
};

struct MergeCounts {
    int recordings = 0; ///< That were new.
    int grades = 0;
    int labels = 0;
    int kept_own = 0; ///< The user's own grades that the other library has otherwise.
};

/// Recordings and what people have said about them, in an SQLite file that the user alone can read.
/// It is made when something is first saved. Each call is one transaction on a connection of its
/// own, so any thread may call, and several programs may share a library. Failures throw a
/// FileError. A recording is named by its fingerprint.
class Library {
public:
    explicit Library(const std::filesystem::path& folder) : file_(folder / "library.sqlite") {}

    /// In the user's data folder.
    [[nodiscard]] static std::filesystem::path default_folder();
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }

    /// In the order that they were added, unlisted ones too.
    [[nodiscard]] std::vector<Entry> entries() const;
    /// One that the library has never heard of comes back blank and unlisted.
    [[nodiscard]] std::vector<Entry> entries(std::span<const std::string> fingerprints) const;
    [[nodiscard]] Entry entry(const std::string& fingerprint) const;
    [[nodiscard]] Dossier dossier(const std::string& fingerprint) const {
        return {entry(fingerprint), labels_of(fingerprint), reviews_of(fingerprint)};
    }
    /// Of the listed recordings.
    [[nodiscard]] std::vector<Dossier> dossiers() const;

    /// By file, what was in it when it was last added. Labels are left out.
    [[nodiscard]] std::map<std::filesystem::path, Sighting>
    sightings_at(std::span<const std::filesystem::path> files) const;
    [[nodiscard]] std::vector<Sighting> sightings_of(const std::string& fingerprint) const;
    /// Those of `details` that are not empty are set for all. The answers are in the same order.
    std::vector<Arrival> add(std::span<const Sighting> sightings,
                             const Details& details = {}) const;

    void set_listed(const std::string& fingerprint, bool is_listed) const;
    void set_detail(const std::string& fingerprint, Detail detail, const std::string& text) const;
    void set_assessment(const std::string& fingerprint, const Assessment& assessment) const;

    /// In place of any by the same rater.
    void save(const std::string& fingerprint, const Grade& grade) const;
    void remove(const std::string& fingerprint, const Grade& grade) const;

    /// In order of time.
    [[nodiscard]] std::vector<StoredLabel> labels_of(const std::string& fingerprint) const;
    /// All or nothing. A saved label takes the place of any with its id.
    void change_labels(const std::string& fingerprint, std::span<const StoredLabel> removed,
                       std::span<const StoredLabel> saved) const;

    [[nodiscard]] std::vector<Review> reviews_of(const std::string& fingerprint) const;
    /// In place of any review of the same proposed mark.
    void save(const std::string& fingerprint, const Review& review) const;
    void remove(const std::string& fingerprint, const Review& review) const;

    /// All or nothing. Details fill only those that are empty. Of two versions of a grade or label
    /// the later wins, except that nothing by `own_name` is ever replaced.
    MergeCounts merge(std::span<const Dossier> dossiers, const std::string& own_name) const;

    /// The oldest first.
    [[nodiscard]] std::vector<ListeningTest> listening_tests() const;
    /// Returns it with its id.
    [[nodiscard]] ListeningTest add(ListeningTest test) const;
    void rate(const ListeningTest& test, int position, int rating) const;

    [[nodiscard]] std::optional<std::string> preference(const std::string& name) const;
    void set_preference(const std::string& name, const std::string& value) const;

    /// Makes a library in `folder` that is a copy of this one. It never replaces one.
    void back_up(const std::filesystem::path& folder) const;

private:
    std::filesystem::path file_;
};

} // namespace auscult
