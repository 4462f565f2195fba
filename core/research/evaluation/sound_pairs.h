#pragma once

#include "core/dsp/signal.h"
#include "core/research/evaluation/metrics.h"

#include <filesystem>
#include <map>
#include <optional>

// Scoring on the user's own pairs of clean and noisy files.
namespace auscult {

/// The sound files in and below a folder, to be paired with those of another.
class FilesByStem {
public:
    /// Throws a FileError if it holds none.
    explicit FilesByStem(std::filesystem::path folder);

    [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }

    /// The one with the stem of `other`, in any case. Of several, it is the one in the same
    /// subfolder. Throws a FileError about `other` if there is not just one.
    [[nodiscard]] std::filesystem::path partner_of(const std::filesystem::path& other,
                                                   const FilesByStem& others) const;

private:
    [[nodiscard]] std::string subfolder_of(const std::filesystem::path& file) const;

    std::filesystem::path folder_;
    std::vector<std::filesystem::path> files_;
    std::multimap<std::string, std::filesystem::path> by_stem_;
};

/// At the rate of `clean`. Throws a FileError if it is not as long.
[[nodiscard]] Signal read_partner(const std::filesystem::path& file, const Signal& clean,
                                  std::optional<int> channel);

/// How one method, or one folder of outputs, did on each file.
class PairScores {
public:
    void add(const std::filesystem::path& clean_file, const Signal& clean, const Signal& estimate);

    /// By clean file, each of metrics().
    [[nodiscard]] const std::map<std::filesystem::path, std::vector<double>>& by_file() const {
        return by_file_;
    }

    /// Its margin is Student's. There must be a file.
    [[nodiscard]] Estimate mean(std::size_t metric) const;

    /// Its scores less the other's, on the files that both have.
    [[nodiscard]] PairScores less(const PairScores& other) const;

private:
    std::map<std::filesystem::path, std::vector<double>> by_file_;
};

} // namespace auscult
