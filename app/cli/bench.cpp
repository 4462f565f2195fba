#include "app/cli/command.h"
#include "core/analysis/lung_classifier.h"
#include "core/corpus/mixing.h"
#include "core/corpus/synthesis.h"
#include "core/denoise/methods.h"

#include <fmt/core.h>

#include <chrono>

namespace auscult::cli {
namespace {

double seconds_taken(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

class Bench : public Command {
public:
    explicit Bench(CLI::App& app) {
        app.add_option("--seconds", seconds_, "The length of the synthetic recording")
            ->capture_default_str()
            ->check(between(1, 7200));
        add_json_flag(app, json_);
        add_model_options(app, models_);
    }

    ExitStatus run() override {
        const ModelStore models(models_);
        const double load_s = seconds_taken([&] { std::ignore = models.backend(); });
        if (json_)
            print_json({{"task", "load"}, {"seconds", rounded(load_s, 4)}});
        else
            fmt::print("{:10}{:8.3f} s\n", "load", load_s);

        Progress progress;
        const Signal heart = lengthened(synthetic_heart().noisy);
        const Signal lung = lengthened(synthetic_lung().noisy);
        for (const Method& method : methods()) {
            const auto denoiser = method.make(models);
            const Organ organ = method.organs.front();
            const Signal& sound = organ == Organ::heart ? heart : lung;
            measure(method.id, [&] { std::ignore = denoiser->denoise(sound, organ, progress); });
        }
        const LungClassifier classifier(models.network(LungClassifier::model_id));
        measure("classify", [&] { std::ignore = classifier.classify(lung, progress); });
        return done;
    }

private:
    Signal lengthened(const Signal& sound) const {
        Random random(1);
        return {excerpt(sound.samples, sound.index_at(seconds_), random), sound.rate_hz};
    }

    /// The median of five runs, which leaves out the slow first one.
    void measure(const std::string& task, const std::function<void()>& work) const {
        std::array<double, 5> times_s{};
        for (double& time_s : times_s)
            time_s = seconds_taken(work);
        std::ranges::sort(times_s);
        const double median_s = times_s[2];
        if (json_)
            print_json({{"task", task},
                        {"seconds", rounded(median_s, 4)},
                        {"times_real_time", rounded(seconds_ / median_s, 1)}});
        else
            fmt::print("{:10}{:8.3f} s {:8.0f} times real time\n", task, median_s,
                       seconds_ / median_s);
    }

    double seconds_ = 60;
    bool json_ = false;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_bench(CLI::App& app) {
    return std::make_unique<Bench>(app);
}

} // namespace auscult::cli
