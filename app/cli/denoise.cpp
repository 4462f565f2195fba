#include "app/cli/command.h"
#include "core/audio/sound_writer.h"
#include "core/denoise/methods.h"
#include "core/denoise/tracks.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"

#include <fmt/core.h>

#include <set>

namespace auscult::cli {
namespace fs = std::filesystem;
namespace {

/// STEM.wav for the first input with that stem, then STEM-2.wav and so on, never taking another
/// input's own name. Case is ignored, as some disks do.
std::vector<fs::path> output_names(const std::vector<fs::path>& inputs) {
    std::set<std::string> stems;
    for (const fs::path& input : inputs)
        stems.insert(lower_case(input.stem().string()));
    std::set<std::string> taken;
    std::vector<fs::path> names;
    for (const fs::path& input : inputs) {
        const std::string stem = input.stem().string();
        std::string name = stem;
        for (int copy = 2;
             taken.contains(lower_case(name)) || (name != stem && stems.contains(lower_case(name)));
             ++copy)
            name = fmt::format("{}-{}", stem, copy);
        taken.insert(lower_case(name));
        names.emplace_back(name + ".wav");
    }
    return names;
}

fs::path resolved(const fs::path& file) {
    std::error_code unreachable;
    return fs::weakly_canonical(fs::absolute(file, unreachable), unreachable);
}

class Denoise : public Command {
public:
    explicit Denoise(CLI::App& app) {
        app.add_option("--out", folder_, "The folder for the results")
            ->required()
            ->type_name("DIR");
        app.add_option("--method", method_, "By default, the best for the organ")
            ->check(id_in(methods()));
        app.add_option("--organ", organ_, "What was recorded")
            ->capture_default_str()
            ->check(CLI::IsMember({"heart", "lung"}));
        app.add_option("--strength", strength_, "0 returns the input")
            ->capture_default_str()
            ->check(between(0, 1));
        app.add_option("--device", device_, "Where networks run")
            ->capture_default_str()
            ->check(CLI::IsMember({"auto", "cpu", "cuda"}));
        add_model_options(app, models_);
        app.add_option("inputs", arguments_, "Sound files or folders")->required();
    }

    ExitStatus run() override {
        if (device_ == "cuda")
            throw Error("CUDA is not available: this version runs networks on the CPU only");
        const Organ organ = organ_ == "lung" ? Organ::lung : Organ::heart;
        const Method& method = method_.empty() ? default_method(organ) : method_called(method_);
        if (!method.suits(organ))
            print_message(fmt::format("{} is not made for {} sounds, and may remove them",
                                      method.name, id_of(organ)));
        const ModelStore models(models_);
        const auto denoiser = method.make(models);

        const Inputs inputs(arguments_);
        const auto names = output_names(inputs.files());
        std::set<fs::path> originals;
        for (const fs::path& file : inputs.files())
            originals.insert(resolved(file));

        return inputs.for_each([&](std::size_t index, Recording recording) {
            const fs::path output = folder_ / names[index];
            if (originals.contains(resolved(output)))
                throw Error("the result would replace the input " + output.string() +
                            "; give --out another folder");
            // Beside x.flac, an x.wav is more likely a recording than an earlier result.
            if (fs::exists(output) && is_same_file(folder_, resolved(recording.file).parent_path()))
                throw Error("the result would replace " + output.string() +
                            ", which may be a recording; give --out another folder");
            Progress progress;
            const auto original = std::make_shared<const Signal>(std::move(recording.signal));
            const Tracks tracks(original, denoiser->denoise(*original, organ, progress));
            write_wav(output, tracks.mix(Track::denoised, strength_).render(),
                      recording.has_float_samples);
            fmt::print("{}\n", output.string());
        });
    }

private:
    std::string folder_;
    std::string method_;
    std::string organ_ = "heart";
    std::string device_ = "auto";
    double strength_ = 1;
    std::vector<std::string> arguments_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_denoise(CLI::App& app) {
    return std::make_unique<Denoise>(app);
}

} // namespace auscult::cli
