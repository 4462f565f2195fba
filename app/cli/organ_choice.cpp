#include "app/cli/organ_choice.h"

#include "core/analysis/sound_source.h"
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

Organ OrganChoice::of(const Recording& recording, const ModelStore& models) const {
    if (given_)
        return *given_;
    const std::string file = recording.file.string();
    try {
        Progress progress;
        const Organ organ = guess_source(models, recording.signal, progress).organ();
        print_message(fmt::format("{}: guessed to be a {} sound", file, id_of(organ)));
        return organ;
    } catch (const Error& error) {
        print_message(
            fmt::format("{}: taken as a heart sound, for want of a guess: {}", file, error.what()));
        return Organ::heart;
    }
}

} // namespace auscult::cli
