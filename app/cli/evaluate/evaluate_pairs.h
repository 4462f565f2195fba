#pragma once

#include "app/cli/options/organ_choice.h"
#include "core/denoise/methods.h"

namespace auscult::cli {

/// The part of `evaluate` that scores methods, and other programs' outputs, on the user's pairs.
class PairsEvaluation {
public:
    /// Declares --clean, --noisy, --outputs, --organ and --channel.
    explicit PairsEvaluation(CLI::App& app);

    [[nodiscard]] bool is_wanted() const { return !clean_.empty(); }

    /// With no methods and no outputs, it takes all the methods that suit the organ. `csv_file`
    /// gets a row for each method and file.
    [[nodiscard]] ExitStatus run(const std::vector<std::string>& method_names,
                                 const ModelStore& models, bool as_json,
                                 const std::string& csv_file) const;

private:
    [[nodiscard]] std::vector<Method> chosen_methods(const std::vector<std::string>& names) const;

    OrganChoice organ_choice_;
    std::string clean_;
    std::string noisy_;
    std::vector<std::string> outputs_;
    std::optional<int> channel_;
};

} // namespace auscult::cli
