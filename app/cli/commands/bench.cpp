#include "app/cli/command.h"
#include "core/analysis/features/lung_image.h"
#include "core/analysis/heart/heart_listener.h"
#include "core/denoise/methods.h"
#include "core/denoise/tiler.h"
#include "core/denoise/waveform_denoiser.h"
#include "core/domain/summary.h"
#include "core/dsp/cwt.h"
#include "core/neural/deep_filter_layout.h"
#include "core/report/pdf/report.h"
#include "core/research/evaluation/metrics.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/synthesis.h"

#include <QTemporaryDir>
#include <fmt/core.h>

#include <chrono>

namespace auscult::cli {
namespace {

double seconds_taken(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The median of five runs.
double median_seconds(const std::function<void()>& work) {
    // Just after LibTorch loads, its libraries' idle threads still hold a core.
    for (double warming_s = 0; warming_s < 0.5;)
        warming_s += seconds_taken(work);
    std::array<double, 5> times_s{};
    for (double& time_s : times_s)
        time_s = seconds_taken(work);
    std::ranges::sort(times_s);
    return times_s[2];
}

/// The numbers that a task's networks gave. A task that returns none is not compared with the CPU.
using Answers = std::vector<float>;

Answers answers_in(const std::vector<KindReading>& readings) {
    Answers answers;
    std::ranges::transform(readings, std::back_inserter(answers), [](const KindReading& reading) {
        return static_cast<float>(reading.probability);
    });
    return answers;
}

/// A network alone, on frames that lie end to end, to compare with other frameworks.
struct LayersTask {
    std::string model;
    std::vector<std::int64_t> frame_shape;
    double frame_s = 0;
};

class Bench : public Command {
public:
    explicit Bench(CLI::App& app) {
        app.add_option("--seconds", seconds_, "The length of the synthetic recording")
            ->capture_default_str()
            ->check(between(1, 7200));
        app.add_option("--task", tasks_, "Only these; by default all")
            ->delimiter(',')
            ->check(id_in(methods()) |
                    CLI::IsMember({"classify", "classify-cycles", "murmur", "analyze-lung",
                                   "analyze-heart", "report-lung", "report-heart", "exam",
                                   "lunet-layers", "uformer-layers", "cwt-unet-layers",
                                   "auto-layers", "heart-layers", "lung-layers", "cwt"}));
        app.add_flag("--against-cpu", is_against_cpu_,
                     "Also run the networks on the CPU, and compare. --device cuda implies it");
        add_json_flag(app, json_);
        add_model_options(app, models_);
    }

    ExitStatus run() override {
        const CommandModels models(models_);
        const double load_s = seconds_taken([&] { std::ignore = models.backend(); });
        if (json_)
            print_json({{"task", "load"}, {"seconds", rounded(load_s, 4)}});
        else
            fmt::print("{:18}{:8.3f} s\n", "load", load_s);

        if (is_against_cpu_ || models_.device == ComputeDevice::cuda) {
            ModelStore::Options on_cpu = models_;
            on_cpu.device = ComputeDevice::cpu;
            cpu_models_.emplace(on_cpu);
        }

        Progress progress;
        const Signal heart = lengthened(synthetic_heart().noisy);
        const Signal lung = lengthened(synthetic_lung().noisy);
        for (const Method& method : methods())
            measure(method.id, models, [&](const ModelStore& store) {
                const Organ organ = method.organs.front();
                Signal denoised = method.make(store)->denoise(organ == Organ::heart ? heart : lung,
                                                              organ, progress);
                return method.is_trained ? std::move(denoised.samples) : Answers();
            });
        const auto measure_analysis = [&](const char* task, const Signal& sound,
                                          std::optional<Organ> organ) {
            measure(task, models, [&](const ModelStore& store) {
                return answers_in(analyse(store, sound, organ, progress).readings);
            });
        };
        measure_analysis("classify", lung, Organ::lung);
        measure("classify-cycles", models, [&](const ModelStore& store) {
            return answers_in(Classifier(store, Organ::lung).classify(lung, progress).readings());
        });
        measure("murmur", models, [&](const ModelStore& store) {
            return answers_in(HeartListener(store).classify(heart, {}, progress).readings());
        });
        measure_analysis("analyze-lung", lung, {});
        measure_analysis("analyze-heart", heart, {});
        measure_report(models, lung, Organ::lung);
        measure_report(models, heart, Organ::heart);
        measure_examination(models);
        measure_layers(models);
        measure_cwt(models);
        return status_;
    }

private:
    Signal lengthened(const Signal& sound) const {
        Random random(1);
        return {excerpt(sound.samples, sound.index_at(seconds_), random), sound.rate_hz};
    }

    void measure_report(const ModelStore& models, const Signal& sound, Organ organ) {
        measure(fmt::format("report-{}", id_of(organ)), models, [&](const ModelStore& store) {
            const QTemporaryDir folder;
            Progress progress;
            write_report(folder.filePath("report.pdf").toStdString(), {sound, {}, false, {}},
                         {{}, organ, &default_method(organ)}, store, progress);
            return Answers();
        });
    }

    /// Ten sites, four of the heart and six of the lungs, which share the time between them.
    void measure_examination(const ModelStore& models) {
        std::vector<const Site*> plan = usual_sites(Organ::heart);
        plan.resize(4);
        std::ranges::copy(usual_sites(Organ::lung), std::back_inserter(plan));
        plan.resize(10);
        std::array sounds{lengthened(synthetic_heart().noisy), lengthened(synthetic_lung().noisy)};
        for (Signal& sound : sounds)
            sound.samples.resize(sound.samples.size() / plan.size());
        measure("exam", models, [&](const ModelStore& store) {
            Progress progress;
            std::vector<SiteTake> takes;
            takes.reserve(plan.size());
            for (const Site* const site : plan)
                takes.push_back(
                    {site,
                     {},
                     {},
                     analyse(store, sounds[static_cast<int>(site->organ)], site->organ, progress)});
            std::ignore = summarise(std::move(takes));
            return Answers();
        });
    }

    void measure_layers(const ModelStore& models) {
        const auto on_waveform = [](const char* model, FramedDenoiser::Framing framing) {
            return LayersTask{model,
                              {framing.frame_samples},
                              static_cast<double>(framing.frame_samples) / framing.rate_hz};
        };
        const auto tiler = Tiler::make(Transform::cwt);
        for (const LayersTask& task :
             {on_waveform("lunet", lunet_framing), on_waveform("uformer", uformer_framing),
              LayersTask{"cwt-unet",
                         {tiler->rows(), tiler->columns()},
                         double{Tiler::frame_samples} / Tiler::rate_hz},
              LayersTask{"auto", {deep_filter_layout::channels, 402, deep_filter_layout::bins}, 8},
              LayersTask{"heart",
                         {600, HeartImager::bands, HeartImager::planes},
                         600 * HeartImager::step_s},
              LayersTask{"lung",
                         {896, LungImager::bands, LungImager::planes},
                         224 * LungImager::step_s}}) {
            std::vector<std::int64_t> shape = task.frame_shape;
            shape.insert(shape.begin(), std::llround(std::ceil(seconds_ / task.frame_s)));
            if (!is_chosen(task.model + "-layers"))
                continue;
            Array frames = Array::zeros(shape);
            Random random(1);
            std::ranges::generate(frames.values,
                                  [&] { return static_cast<float>(random.normal()); });
            measure(task.model + "-layers", models, [&](const ModelStore& store) {
                return store.network(task.model)->run(frames).values;
            });
        }
    }

    /// 64 scales at 2 kHz, with a coefficient for every sample. The wavelets are made beforehand,
    /// as ssqueezepy's are.
    void measure_cwt(const ModelStore& models) {
        if (!is_chosen("cwt"))
            return;
        constexpr int rate_hz = 2000;
        Random random(1);
        const auto sound = coloured_noise(std::llround(seconds_ * rate_hz), 0, random);
        Cwt cwt(log_spaced_hz({4, 950}, 64), 13.4, rate_hz,
                power_of_two_at_least(std::ssize(sound)));
        measure("cwt", models, [&](const ModelStore&) {
            std::ignore = cwt.forward_in_full(sound, models_.resolved_thread_count());
            return Answers();
        });
    }

    bool is_chosen(const std::string& task) const {
        return tasks_.empty() || std::ranges::count(tasks_, task) > 0;
    }

    void measure(const std::string& task, const ModelStore& models,
                 const std::function<Answers(const ModelStore&)>& work) {
        if (!is_chosen(task))
            return;
        Answers answers;
        const double median_s = median_seconds([&] { answers = work(models); });
        Json line{{"task", task},
                  {"seconds", rounded(median_s, 4)},
                  {"times_real_time", rounded(seconds_ / median_s, 1)}};
        std::string text = fmt::format("{:18}{:8.3f} s {:8.0f} times real time", task, median_s,
                                       seconds_ / median_s);
        if (cpu_models_ && !answers.empty()) {
            Answers usual;
            const double speed_up = median_seconds([&] { usual = work(*cpu_models_); }) / median_s;
            // Answers differ in number if the devices guessed different organs.
            const double difference_percent =
                usual.size() == answers.size() ? prd_percent(usual, answers) : 100;
            line["speed_up"] = rounded(speed_up, 2);
            line["difference_percent"] = rounded(difference_percent, 4);
            text += fmt::format(" {:6.1f} times the CPU's speed, {:.4f}% from its answers",
                                speed_up, difference_percent);
            if (std::isnan(difference_percent) || difference_percent > 1) {
                print_message(task + ": the answers differ from the CPU's. Use --device cpu");
                status_ = input_failed;
            }
        }
        json_ ? print_json(line) : fmt::print("{}\n", text);
    }

    double seconds_ = 60;
    std::vector<std::string> tasks_;
    bool is_against_cpu_ = false;
    bool json_ = false;
    ModelStore::Options models_ = ModelStore::installed();
    std::optional<ModelStore> cpu_models_;
    ExitStatus status_ = done;
};

} // namespace

std::unique_ptr<Command> make_bench(CLI::App& app) {
    return std::make_unique<Bench>(app);
}

} // namespace auscult::cli
