#include "app/cli/options/reports.h"

#include "app/cli/options/method_choice.h"
#include "app/cli/options/organ_choice.h"
#include "app/cli/options/results_file.h"
#include "app/cli/options/tally.h"
#include "core/domain/analysis_json.h"
#include "core/domain/analysis_table.h"
#include "core/report/wording/wording.h"
#include "core/support/parallel.h"
#include "core/support/table.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

std::string results_header() {
    std::vector<std::string> names{"file", "seconds", "organ", "organ_in_doubt"};
    append_names(names, analysis_columns());
    return to_csv({names});
}

std::string results_row(const Reporter::Entry& entry) {
    std::vector<std::string> cells{as_utf8(entry.recording.file.string()),
                                   fmt::format("{:.3f}", entry.recording.signal.seconds()),
                                   std::string(id_of(entry.analysis.organ)),
                                   truth_cell(entry.is_organ_in_doubt())};
    append_cells(cells, analysis_columns(), analysis_fields(entry.analysis));
    return to_csv({cells});
}

} // namespace

std::set<std::string> weights_in_use(const ModelStore& models, std::optional<Organ> organ) {
    std::set<std::string> hashes;
    for (const Organ each : {Organ::heart, Organ::lung})
        if (organ.value_or(each) == each)
            hashes.insert(analysis_weights_hash(models, each));
    return hashes;
}

Reporter::Reporter(CLI::App& app) : shard_(app) {
    app.add_option("--compare", compared_method_, "Also say what this denoiser removes or adds")
        ->check(is_method());
    add_channel_option(app, channel_);
    add_json_flag(app, json_);
    app.add_flag("--csv", csv_, "Print a table, with a row for each recording")->excludes("--json");
    auto* const out =
        app.add_option("--out", out_, "Write a .csv, or under any other name JSON lines")
            ->type_name("FILE");
    app.add_flag("--skip-existing", skips_existing_, "Pass over inputs that --out has a result for")
        ->needs(out);
    add_model_options(app, models_);
    app.add_option("inputs", arguments_, "Sound files or folders")->required();
}

bool Reporter::writes_table() const {
    return csv_ || (!json_ && lower_case(out_).ends_with(".csv"));
}

std::string Reporter::output_for(const Entry& entry, const Forms& forms) const {
    if (!writes_table() && (json_ || !out_.empty()))
        return json_line(forms.json(entry));
    std::string text = writes_table() ? results_row(entry) : forms.text(entry);
    text.pop_back();
    return text;
}

ExitStatus Reporter::run(std::optional<Organ> organ, const Forms& forms) const {
    const Inputs inputs(arguments_);
    std::vector<std::size_t> chosen = shard_.indices_among(inputs.files().size());
    ModelStore::Options options = models_;
    const int workers = spread_over_files(options, chosen.size());
    const CommandModels models(options);
    const auto denoiser =
        compared_method_.empty() ? nullptr : method_named(compared_method_).make(models);

    const std::string header = writes_table() ? results_header() : "";
    std::optional<ResultsFile> file;
    std::function<void(const std::string&)> write;
    if (out_.empty()) {
        fmt::print("{}", header);
    } else {
        file.emplace(out_, ResultsFile::Layout{header}, inputs.files(),
                     skips_existing_ ? weights_in_use(models, organ) : std::set<std::string>());
        write = std::bind_front(&ResultsFile::append, &*file);
        std::erase_if(chosen, [&](std::size_t index) { return file->has(inputs.files()[index]); });
    }

    Tally tally(chosen.size(), write);
    for_each_in_parallel(chosen.size(), workers, [&](std::size_t turn) {
        const std::filesystem::path& input = inputs.files()[chosen[turn]];
        std::optional<std::string> output;
        std::ignore = attempt(input, [&] {
            Progress progress;
            const Recording recording = read_input(input, channel_);
            Entry entry{models, recording, analyse(models, recording.signal, organ, progress),
                        !organ};
            if (!organ)
                OrganChoice::tell(recording, entry.analysis.guess);
            if (denoiser)
                entry.check = check_denoiser(
                    models, entry.analysis,
                    denoiser->denoise(recording.signal, entry.analysis.organ, progress), progress);
            output = output_for(entry, forms);
        });
        tally.finish(turn, std::move(output));
    });
    if (file)
        file->finish();
    return tally.has_failed() ? input_failed : inputs.status();
}

Json Reporter::to_json(const Entry& entry) {
    Json object{{"file", entry.recording.file.string()}};
    object.update(classification_fields(entry.analysis));
    if (entry.check) {
        object["removed"] = object["added"] = Json::array();
        for (const FindingChange& change : entry.check->changes)
            object[change.is_added ? "added" : "removed"].push_back(json_of(change.finding));
    }
    return object;
}

std::string Reporter::verdict_lines(const Entry& entry) {
    const std::string file = entry.recording.file.string();
    const Analysis& analysis = entry.analysis;
    if (analysis.refusal)
        return fmt::format("{}: cannot assess: {}\n", file, *analysis.refusal);
    std::vector<std::string> parts;
    for (const KindReading& reading : analysis.readings)
        if (reading.is_uncertain)
            parts.push_back(fmt::format("{} uncertain", id_of(reading.kind)));
        else if (reading.is_suspected ||
                 std::ranges::count(finding_kinds_of(analysis.organ), reading.kind) > 0)
            parts.push_back(fmt::format("{} {} {:.2f}", id_of(reading.kind),
                                        analysis.is_calibrated ? "probability" : "score",
                                        reading.probability));
    std::string lines = fmt::format("{}: {}\n", file, fmt::join(parts, ", "));
    if (const std::string hindrance = hindrance_text(analysis); !hindrance.empty())
        lines += fmt::format("  {}\n", hindrance);
    if (entry.analysis.guess.change)
        lines += fmt::format("  {}\n", organ_change_text(entry.analysis.guess));
    for (const UnusableStretch& stretch : analysis.left_out)
        lines += span_line(stretch.span, "left out: " + name_of(stretch.source));
    return lines;
}

std::string Reporter::mark_lines(const Entry& entry) {
    std::string lines;
    const auto add = [&](const Finding& finding, std::string_view remark) {
        lines += span_line(finding.span, fmt::format("{:7}  {:.2f}{}", id_of(finding.kind),
                                                     finding.probability, remark));
    };
    for (const Finding& finding : entry.analysis.findings)
        add(finding, "");
    for (const FindingChange& change : entry.check.value_or(DenoiserCheck()).changes)
        add(change.finding, change.is_added ? "  only after denoising" : "  gone after denoising");
    return lines;
}

std::string Reporter::span_line(TimeSpan span, std::string_view text) {
    return fmt::format("  {:7.2f} to {:7.2f} s  {}\n", span.start_s, span.end_s, text);
}

} // namespace auscult::cli
