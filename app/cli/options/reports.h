#pragma once

#include "app/cli/options/batch.h"
#include "core/analysis/analyse.h"

namespace auscult::cli {

/// The hashes that an analysis of this organ, or of either, would bear.
[[nodiscard]] std::set<std::string> weights_in_use(const ModelStore& models,
                                                   std::optional<Organ> organ);

/// What `classify` and `analyze` share: they analyse each input, and print or save its findings.
class Reporter {
public:
    /// Declares --compare, the forms of output, --shard, the model options and the inputs.
    explicit Reporter(CLI::App& app);

    struct Entry {
        const ModelStore& models;
        const Recording& recording;
        Analysis analysis;
        bool is_organ_guessed = false;
        std::optional<DenoiserCheck> check{}; ///< None without --compare.

        [[nodiscard]] bool is_organ_in_doubt() const {
            return is_organ_guessed && analysis.guess.is_in_doubt;
        }
    };

    /// What a command says of an entry. Several threads call them at once.
    struct Forms {
        std::function<Json(const Entry&)> json;
        std::function<std::string(const Entry&)> text;
    };

    /// With no organ, each recording's is guessed.
    [[nodiscard]] ExitStatus run(std::optional<Organ> organ, const Forms& forms) const;

    [[nodiscard]] static Json to_json(const Entry& entry);
    /// The verdict in a line, and what was left out.
    [[nodiscard]] static std::string verdict_lines(const Entry& entry);
    /// A line for each mark, and for each change.
    [[nodiscard]] static std::string mark_lines(const Entry& entry);
    [[nodiscard]] static std::string span_line(TimeSpan span, std::string_view text);

private:
    [[nodiscard]] bool writes_table() const;
    /// Without its last line end.
    [[nodiscard]] std::string output_for(const Entry& entry, const Forms& forms) const;

    Shard shard_;
    bool json_ = false;
    bool csv_ = false;
    std::string out_;
    bool skips_existing_ = false;
    std::string compared_method_;
    std::vector<std::string> arguments_;
    std::optional<int> channel_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace auscult::cli
