#pragma once

#include "app/cli/command.h"
#include "core/analysis/analysis.h"

namespace auscult::cli {

/// What `classify` and `analyze` share: they analyse each input, and print its findings.
class Reporter {
public:
    /// Declares --compare, --json, the model options and the inputs.
    explicit Reporter(CLI::App& app);

    struct Entry {
        const Recording& recording;
        Analysis analysis;
        std::optional<DenoiserCheck> check{}; ///< None without --compare.
    };

    /// With no organ, each recording's is guessed.
    [[nodiscard]] ExitStatus for_each(std::optional<Organ> organ,
                                      const std::function<void(const Entry&)>& print) const;

    [[nodiscard]] bool wants_json() const { return json_; }

    [[nodiscard]] static Json to_json(const Entry& entry);
    /// The verdict in a line.
    static void print_verdict(const Entry& entry);
    /// A line for each mark, and for each change.
    static void print_marks(const Entry& entry);
    static void print_row(TimeSpan span, std::string_view text);

private:
    bool json_ = false;
    std::string compared_method_;
    std::vector<std::string> arguments_;
    std::optional<int> channel_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace auscult::cli
