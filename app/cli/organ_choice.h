#pragma once

#include "app/cli/command.h"

namespace auscult::cli {

/// The --organ option. Without it, each recording's organ is guessed.
class OrganChoice {
public:
    explicit OrganChoice(CLI::App& app);

    [[nodiscard]] const std::optional<Organ>& given() const { return given_; }

    /// A guess is told on standard error. If the network cannot be had, it is the heart.
    [[nodiscard]] Organ of(const Recording& recording, const ModelStore& models) const;

private:
    std::optional<Organ> given_;
};

} // namespace auscult::cli
