#pragma once

#include "app/cli/command.h"
#include "core/analysis/source/organ_guess.h"

namespace auscult::cli {

/// The --organ option. Without it, each recording's organ is guessed.
class OrganChoice {
public:
    explicit OrganChoice(CLI::App& app);

    [[nodiscard]] const std::optional<Organ>& given() const { return given_; }

    /// One that was given, or failing that `noted`, is never in doubt. A guess is told on standard
    /// error. If the network cannot be had, it is the heart.
    [[nodiscard]] OrganGuess of(const Recording& recording, const ModelStore& models,
                                std::optional<Organ> noted = {}) const;

    static void tell(const Recording& recording, const OrganGuess& guess);

private:
    std::optional<Organ> given_;
};

} // namespace auscult::cli
