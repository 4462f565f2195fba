#pragma once

#include "app/cli/command.h"

// What the commands that work through many files share.
namespace auscult::cli {

/// The --shard option.
class Shard {
public:
    explicit Shard(CLI::App& app);

    [[nodiscard]] bool is_whole() const { return count_ == 1; }
    /// Those of all the inputs that are this shard's.
    [[nodiscard]] std::vector<std::size_t> indices_among(std::size_t input_count) const;

private:
    void take(const std::string& text);

    int number_ = 1;
    int count_ = 1;
};

/// Shares the threads out among files, which keeps the cores busier than threads within one file
/// do. Returns how many files to work on at once.
[[nodiscard]] int spread_over_files(ModelStore::Options& options, std::size_t file_count);

} // namespace auscult::cli
