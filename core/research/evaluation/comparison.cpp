#include "core/research/evaluation/comparison.h"

#include "core/dsp/cwt.h"
#include "core/dsp/levels.h"
#include "core/research/evaluation/spectra.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {
namespace {

/// Each of the values, and then none, which stands for them all.
template <typename Value>
std::vector<std::optional<Value>> each_and_all(const std::vector<Value>& values) {
    std::vector<std::optional<Value>> choices(values.begin(), values.end());
    choices.emplace_back();
    return choices;
}

Curve curve_of(std::string name, const MeanSpectrum& spectrum, int rate_hz) {
    // What a filter has removed would otherwise stretch the scale.
    constexpr double floor_db = -70;
    std::vector<double> levels_db = spectrum.levels_db();
    for (double& level_db : levels_db)
        level_db = std::max(level_db, floor_db);
    return {std::move(name),
            evenly_spaced_hz({0, rate_hz / 2.0}, static_cast<int>(levels_db.size())), levels_db};
}

} // namespace

const Comparison::Entry& Comparison::add(const std::string& method, const Denoiser& denoiser) {
    struct Spectra {
        MeanSpectrum noisy;
        MeanSpectrum clean;
        MeanSpectrum denoised;
    };
    std::map<std::string, Spectra> by_noise;
    MixtureScores scores(denoiser, preset_.organ, mixtures_,
                         [&](const TestMixture& mixture, const Signal& output) {
                             const double level = rms(mixture.clean.samples);
                             Spectra& spectra = by_noise[mixture.noise];
                             spectra.noisy.add(mixture.noisy.samples, level);
                             spectra.clean.add(mixture.clean.samples, level);
                             spectra.denoised.add(output.samples, level);
                         });
    Chart chart{fmt::format("Mean spectra of {}: preset {}, split {}", method, preset_.id, split_),
                "Frequency, Hz", "Level against the clean sound's RMS, dB"};
    for (const std::string& noise : preset_.noises)
        chart.panels.push_back({noise,
                                {curve_of("noisy", by_noise[noise].noisy, preset_.rate_hz),
                                 curve_of("clean", by_noise[noise].clean, preset_.rate_hz),
                                 curve_of("denoised", by_noise[noise].denoised, preset_.rate_hz)}});
    entries_.push_back({method, std::move(scores), std::move(chart)});
    return entries_.back();
}

std::vector<std::vector<std::string>> Comparison::table() const {
    std::vector<std::vector<std::string>> rows{
        {"preset", "split", "method", "noise", "input_snr_db"}};
    for (const Metric& metric : metrics())
        rows[0].insert(rows[0].end(), {metric.field(), metric.field("_margin")});
    for (const Entry& entry : entries_) {
        for (const auto& noise : each_and_all(preset_.noises)) {
            for (const auto& level_db : each_and_all(preset_.input_snrs_db)) {
                rows.push_back({preset_.id, split_, entry.method, noise.value_or("all"),
                                level_db ? fmt::format("{}", *level_db) : "all"});
                for (std::size_t index = 0; index < metrics().size(); ++index) {
                    const auto [average, margin] = entry.scores.mean(index, noise, level_db);
                    for (const double value : {average, margin})
                        rows.back().push_back(
                            fmt::format("{:.{}f}", value, metrics()[index].decimals));
                }
            }
        }
    }
    return rows;
}

Chart Comparison::snr_chart() const {
    const std::vector<double>& levels_db = preset_.input_snrs_db;
    Chart chart{fmt::format("Preset {}, split {}: means with 95% intervals", preset_.id, split_),
                "Input SNR, dB", "Output SNR, dB"};
    for (const std::string& noise : preset_.noises) {
        ChartPanel panel{noise, {{"no denoising", levels_db, levels_db}}};
        for (const Entry& entry : entries_) {
            Curve curve{entry.method, levels_db, {}};
            for (const double level_db : levels_db) {
                const Estimate estimate = entry.scores.mean(metric_index("snr"), noise, level_db);
                curve.y.push_back(estimate.mean);
                curve.margins.push_back(estimate.margin);
            }
            panel.curves.push_back(std::move(curve));
        }
        chart.panels.push_back(std::move(panel));
    }
    return chart;
}

} // namespace auscult
