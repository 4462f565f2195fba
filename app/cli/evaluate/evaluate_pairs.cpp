#include "app/cli/evaluate/evaluate_pairs.h"

#include "app/cli/options/method_choice.h"
#include "core/research/evaluation/sound_pairs.h"
#include "core/support/error.h"
#include "core/support/output_file.h"
#include "core/support/table.h"

namespace auscult::cli {
namespace {

/// The noisy files themselves, a method or a folder of outputs.
struct Contender {
    std::string name;
    std::optional<FilesByStem> files{};
    std::unique_ptr<Denoiser> denoiser{};
    PairScores scores{};
};

Json means_of(const PairScores& scores) {
    Json object{{"count", scores.by_file().size()}};
    for (std::size_t index = 0; index < metrics().size(); ++index) {
        const Metric& metric = metrics()[index];
        const auto [mean, margin] = scores.mean(index);
        object[metric.field()] = rounded(mean, metric.decimals);
        object[metric.field("_margin")] =
            scores.by_file().size() > 1 ? Json(rounded(margin, metric.decimals)) : Json();
    }
    return object;
}

/// The pairs count as one level of one noise, so that the fields are those of the presets.
Json pairs_object(const Contender& own, std::span<const Contender> all) {
    Json object{{"preset", "pairs"}, {"split", nullptr}, {"method", own.name}, {"noise", "all"}};
    object["input_snrs_db"] = Json::array();
    if (const PairScores& noisy = all.front().scores; !noisy.by_file().empty())
        object["input_snrs_db"].push_back(rounded(noisy.mean(metric_index("snr")).mean, 2));
    const Json means = means_of(own.scores);
    object.update(means);
    for (const Metric& metric : metrics()) {
        object["output_" + metric.field("s")].push_back(means[metric.field()]);
        object["output_" + metric.field("_margins")].push_back(means[metric.field("_margin")]);
    }
    object["differences"] = Json::array();
    for (const Contender& other : all)
        if (const PairScores difference = own.scores.less(other.scores);
            &other != &own && !difference.by_file().empty())
            object["differences"]
                .emplace_back(Json{{"against", other.name}})
                .update(means_of(difference));
    return object;
}

void print_pair_means(const std::string& title, const PairScores& scores) {
    if (scores.by_file().empty())
        return;
    fmt::print("{:30}{:6}", title, scores.by_file().size());
    for (std::size_t index = 0; index < metrics().size(); ++index) {
        const auto [mean, margin] = scores.mean(index);
        const int decimals = metrics()[index].decimals;
        fmt::print(
            "{:>17}",
            fmt::format("{:.{}f}", mean, decimals) +
                (scores.by_file().size() > 1 ? fmt::format(" ±{:.{}f}", margin, decimals) : ""));
    }
    fmt::print("\n");
}

void print_pairs_table(std::span<const Contender> all) {
    fmt::print("{:30}{:>6}", "Mean, with its 95% margin", "files");
    for (const Metric& metric : metrics())
        fmt::print("{:>17}", metric.name);
    fmt::print("\n");
    for (const Contender& contender : all)
        print_pair_means(contender.name, contender.scores);
    fmt::print("\nPaired differences\n");
    for (std::size_t later = 1; later < all.size(); ++later)
        for (const Contender& earlier : all.first(later))
            print_pair_means(all[later].name + " - " + earlier.name,
                             all[later].scores.less(earlier.scores));
}

Cells rows_of_pairs(std::span<const Contender> all) {
    Cells rows{{"preset", "split", "method", "file"}};
    for (const Metric& metric : metrics())
        rows[0].push_back(metric.field());
    for (const Contender& contender : all) {
        for (const auto& [file, scores] : contender.scores.by_file()) {
            rows.push_back({"pairs", "", contender.name, as_utf8(file.string())});
            for (const double score : scores)
                rows.back().push_back(fmt::format("{:.6g}", score));
        }
    }
    return rows;
}

/// Returns whether every contender could be scored on it.
bool score_clean_file(const std::filesystem::path& file, const FilesByStem& cleans,
                      std::span<Contender> all, Organ organ, std::optional<int> channel) {
    const Signal clean = read_input(file, channel).signal;
    if (peak(clean.samples) == 0)
        throw FileError(file, "it is silent, so nothing can be measured against it");
    std::optional<Signal> noisy;
    bool is_whole = true;
    for (Contender& contender : all) {
        is_whole &= attempt(file, [&] {
            Progress progress;
            if (contender.files) {
                const Signal partner =
                    read_partner(contender.files->partner_of(file, cleans), clean, channel);
                contender.scores.add(file, clean, partner);
                if (&contender == &all.front())
                    noisy = partner;
            } else if (contender.denoiser && noisy) {
                contender.scores.add(file, clean,
                                     contender.denoiser->denoise(*noisy, organ, progress));
            }
        });
    }
    return is_whole;
}

} // namespace

PairsEvaluation::PairsEvaluation(CLI::App& app) : organ_choice_(app) {
    auto* const clean =
        app.add_option("--clean", clean_, "Clean files of your own, in place of a preset")
            ->type_name("DIR");
    app.add_option("--noisy", noisy_, "Their noisy versions, with the same stems")
        ->type_name("DIR")
        ->needs(clean);
    app.add_option("--outputs", outputs_, "Another program's results for them")
        ->type_name("NAME=DIR")
        ->needs(clean);
    add_channel_option(app, channel_);
    app.get_option("--organ")->description("What the pairs hold")->needs(clean);
    app.get_option("--channel")->needs(clean);
}

std::vector<Method> PairsEvaluation::chosen_methods(const std::vector<std::string>& names) const {
    std::vector<Method> chosen;
    if (names.empty() && !outputs_.empty())
        return chosen;
    if (noisy_.empty() || !organ_choice_.given())
        throw CLI::RequiredError(noisy_.empty() ? "--noisy" : "--organ");
    std::ranges::transform(names, std::back_inserter(chosen), method_named);
    if (names.empty())
        std::ranges::copy_if(methods(), std::back_inserter(chosen), [this](const Method& method) {
            return method.suits(*organ_choice_.given());
        });
    return chosen;
}

ExitStatus PairsEvaluation::run(const std::vector<std::string>& method_names,
                                const ModelStore& models, bool as_json,
                                const std::string& csv_file) const {
    std::vector<Contender> all;
    all.push_back({"noisy", noisy_.empty() ? std::nullopt : std::optional(FilesByStem(noisy_))});
    for (const Method& method : chosen_methods(method_names))
        all.push_back({method.id, {}, method.make(models)});
    for (const std::string& text : outputs_) {
        const auto [name, folder] = name_and_value("--outputs", text);
        if (std::ranges::count(all, name, &Contender::name) > 0)
            throw CLI::ValidationError("--outputs", "the name " + name + " is taken");
        all.push_back({name, FilesByStem(folder)});
    }

    const FilesByStem cleans(clean_);
    bool is_whole = true;
    for (const Contender& contender : all)
        for (const auto& file :
             contender.files ? contender.files->files() : std::vector<std::filesystem::path>())
            is_whole &=
                attempt(file, [&] { std::ignore = cleans.partner_of(file, *contender.files); });
    for (const std::filesystem::path& file : cleans.files()) {
        bool is_scored = false;
        std::ignore = attempt(file, [&] {
            is_scored = score_clean_file(file, cleans, all,
                                         organ_choice_.given().value_or(Organ::heart), channel_);
        });
        is_whole &= is_scored;
    }

    for (const Contender& contender : std::span(all).subspan(1))
        if (as_json && !contender.scores.by_file().empty())
            print_json(pairs_object(contender, all));
    if (!as_json)
        print_pairs_table(all);
    if (!csv_file.empty())
        OutputFile(csv_file, OutputFile::input_at(clean_)).write([&](const auto& file) {
            write_table(file, rows_of_pairs(all));
        });
    return is_whole ? done : input_failed;
}

} // namespace auscult::cli
