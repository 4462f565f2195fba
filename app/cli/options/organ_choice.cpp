#include "app/cli/options/organ_choice.h"

#include "core/support/error.h"

#include <fmt/core.h>

namespace auscult::cli {

OrganChoice::OrganChoice(CLI::App& app) {
    app.add_option_function<std::string>(
           "--organ",
           [this](const std::string& id) { given_ = id == "lung" ? Organ::lung : Organ::heart; },
           "What was recorded; guessed if not given")
        ->check(CLI::IsMember({"heart", "lung"}));
}

OrganGuess OrganChoice::of(const Recording& recording, const ModelStore& models,
                           std::optional<Organ> noted) const {
    if (given_ || noted)
        return {given_ ? *given_ : *noted};
    try {
        Progress progress;
        const OrganGuess guess = guess_organ(models, recording.signal, progress);
        tell(recording, guess);
        return guess;
    } catch (const Error& error) {
        print_message(fmt::format("{}: taken as a heart sound, for want of a guess: {}",
                                  recording.file.string(), error.what()));
        return {Organ::heart};
    }
}

void OrganChoice::tell(const Recording& recording, const OrganGuess& guess) {
    print_message(
        fmt::format("{}: guessed to be a {} sound{}", recording.file.string(), id_of(guess.organ),
                    guess.is_in_doubt ? ", but that is in doubt; choose with --organ" : ""));
}

} // namespace auscult::cli
