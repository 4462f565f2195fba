#include "app/cli/options/batch.h"
#include "app/cli/options/method_choice.h"
#include "app/cli/options/organ_choice.h"
#include "app/cli/options/outputs.h"
#include "app/cli/options/tally.h"
#include "core/audio/files/sound_file.h"
#include "core/audio/files/sound_writer.h"
#include "core/denoise/both_organs.h"
#include "core/report/wording/wording.h"
#include "core/support/error.h"
#include "core/support/parallel.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace fs = std::filesystem;
namespace {

class Denoise : public Command {
public:
    explicit Denoise(CLI::App& app) : organ_choice_(app), shard_(app) {
        app.add_option("--out", folder_, "The folder for the results")
            ->required()
            ->type_name("DIR");
        app.add_option("--method", method_name_,
                       "By default auto, or the one whose weights you give")
            ->check(is_method());
        app.add_option("--strength", strength_, "0 returns the input")
            ->capture_default_str()
            ->check(between(0, 1));
        add_span_options(app, span_);
        app.add_option("--format", format_, "Of the results")
            ->capture_default_str()
            ->check(CLI::IsMember({"wav", "flac", "mp3"}));
        app.add_flag("--skip-existing", skips_existing_, "Pass over inputs that have a result");
        add_channel_option(app, channel_);
        add_json_flag(app, json_);
        add_model_options(app, models_);
        app.add_option("inputs", arguments_, "Sound files or folders")->required();
    }

    ExitStatus run() override {
        method_ = method_name_.empty() ? implied_method() : method_named(method_name_);
        if (const auto& organ = organ_choice_.given(); organ && !method_.suits(*organ))
            print_message(fmt::format("{} is not made for {} sounds, and may remove them",
                                      method_.name, id_of(*organ)));
        const Inputs inputs = find_inputs();
        const Outputs outputs(folder_, inputs.files(), '.' + format_);
        const std::vector<std::size_t> chosen = shard_.indices_among(inputs.files().size());
        const int workers = spread_over_files(models_, chosen.size());
        const CommandModels models(models_);
        if (models_.device == ComputeDevice::cuda)
            std::ignore = models.backend(); // the request is refused whatever the method
        const auto denoiser = method_.make(models);

        Tally tally(chosen.size());
        for_each_in_parallel(chosen.size(), workers, [&](std::size_t turn) {
            const fs::path& input = inputs.files()[chosen[turn]];
            std::string line;
            const bool succeeded = attempt(input, [&] {
                const Outputs::Output output = outputs.output_for(chosen[turn]);
                Json result{{"file", input.string()},   {"output", output.file.string()},
                            {"organ", nullptr},         {"organ_in_doubt", false},
                            {"method", method_.id},     {"noise_removed_db", nullptr},
                            {"warnings", Json::array()}};
                const bool is_skipped = skips_existing_ && output.exists;
                result["skipped"] = is_skipped;
                if (!is_skipped)
                    denoise_file(*denoiser, models, input, output, result);
                line = json_ ? json_line(result) : output.file.string();
            });
            tally.finish(turn, succeeded ? std::optional(line) : std::nullopt);
        });
        return tally.has_failed() ? input_failed : inputs.status();
    }

private:
    /// Whoever names weights means them to be used.
    const Method& implied_method() const {
        const auto is_meant = [this](const Method& method, bool by_name) {
            return method.suits(organ_choice_.given().value_or(method.organs.front())) &&
                   (by_name ? models_.own_weights.contains(method.id)
                            : fs::exists(models_.folder / (method.id + ".safetensors")));
        };
        for (const bool by_name : {true, false})
            for (const Method& method : methods())
                if (is_meant(method, by_name))
                    return method;
        return default_method(Organ::heart);
    }

    /// Results that land inside an input folder must not count as inputs, or each run and each
    /// shard would see another list.
    Inputs find_inputs() const {
        const bool results_land_inside = std::ranges::any_of(
            arguments_, [&](const std::string& argument) { return is_under(folder_, argument); });
        if (results_land_inside && !shard_.is_whole() && !skips_existing_)
            throw CLI::ValidationError("--shard",
                                       "--out is inside an input folder; give it another "
                                       "place, or add --skip-existing");
        Inputs inputs(arguments_);
        if (results_land_inside && skips_existing_)
            inputs.leave_out([&](const fs::path& file) { return is_under(file, folder_); });
        return inputs;
    }

    /// The whole is denoised all the same, so that a part is what it would be within the whole.
    std::pair<std::int64_t, std::int64_t> part_to_write(const Recording& recording) const {
        const Signal& signal = recording.signal;
        const std::int64_t first = signal.index_at(span_.start_s);
        const std::int64_t end = std::min(signal.size(), signal.index_at(span_.end_s));
        if (first >= end)
            throw FileError(recording.file,
                            fmt::format("it is {:.3f} s long, and holds nothing between "
                                        "--from and --to",
                                        signal.seconds()));
        return {first, end};
    }

    void denoise_file(const Denoiser& denoiser, const ModelStore& models, const fs::path& input,
                      const Outputs::Output& output, Json& result) const {
        Progress progress;
        const Recording recording = read_input(input, channel_);
        const auto [first, end] = part_to_write(recording);
        const OrganGuess guess = method_.organs.size() > 1 ? organ_choice_.of(recording, models)
                                                           : OrganGuess{method_.organs.front()};
        const auto of_both =
            guess.is_in_doubt ? make_denoiser_of_both_organs(method_, models) : nullptr;
        Signal blend =
            (of_both ? *of_both : denoiser).denoise(recording.signal, guess.organ, progress);
        if (json_)
            result.update(describe_removal(models, recording.signal, blend, guess.organ));
        result["organ_in_doubt"] = guess.is_in_doubt;
        if (guess.is_in_doubt)
            result["warnings"].push_back(organ_doubt_text());
        // Blended in place, since an hour of sound takes 700 MB a copy.
        scale(blend.samples, strength_);
        add_scaled(blend.samples, recording.signal.samples, 1 - strength_);
        blend.samples.resize(end);
        blend.samples.erase(blend.samples.begin(), blend.samples.begin() + first);
        write_sound(output.file, std::move(blend), recording.has_float_samples, output.comment);
    }

    Json describe_removal(const ModelStore& models, const Signal& original, const Signal& denoised,
                          Organ organ) const {
        Progress progress;
        const Removal removal = measure_removal(models, original, denoised, organ, progress);
        Json fields{{"organ", id_of(organ)},
                    {"noise_removed_db", rounded(removal.noise_removed_db(strength_), 1)},
                    {"summary", removal_text(removal, strength_)},
                    {"most_removed", Json::array()},
                    {"warnings", Json::array()}};
        for (const TimeSpan burst : removal.bursts())
            fields["most_removed"].push_back(
                {{"start", rounded(burst.start_s, 6)}, {"end", rounded(burst.end_s, 6)}});
        if (const std::string warning = beat_warning_text(removal, organ); !warning.empty())
            fields["warnings"].push_back(warning);
        return fields;
    }

    OrganChoice organ_choice_;
    Shard shard_;
    std::string folder_;
    std::string method_name_;
    Method method_;
    std::optional<int> channel_;
    TimeSpan span_{0, longest_s};
    std::string format_ = "wav";
    double strength_ = 1;
    bool skips_existing_ = false;
    bool json_ = false;
    std::vector<std::string> arguments_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_denoise(CLI::App& app) {
    return std::make_unique<Denoise>(app);
}

} // namespace auscult::cli
