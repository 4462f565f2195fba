#include "app/cli/library_commands.h"

#include "app/cli/library_options.h"
#include "core/library/corrections.h"
#include "core/library/exchange.h"
#include "core/library/intake.h"
#include "core/library/query.h"
#include "core/report/wording.h"
#include "core/support/site.h"

#include <QDate>

namespace auscult::cli {
namespace {

/// Declares an option whose value is one of `ids`, in the order of the enumeration.
template <typename Enum, typename Target>
void add_choice(CLI::App& app, const char* name, std::span<const std::string_view> ids,
                Target& target, const char* help) {
    const std::vector<std::string> names(ids.begin(), ids.end());
    app.add_option_function<std::string>(
           name,
           [names, &target](const std::string& id) {
               target = static_cast<Enum>(std::ranges::find(names, id) - names.begin());
           },
           help)
        ->check(CLI::IsMember(names));
}

class LibraryAdding : public Command {
public:
    LibraryAdding(CLI::App& app, const std::filesystem::path& folder) : folder_(folder) {
        app.add_option("files", arguments_, "Sound files or folders")->required();
        for (const Detail detail : all_details)
            app.add_option(
                fmt::format("--{}", detail == Detail::device ? "stethoscope" : id_of(detail)),
                details_[detail], "For all of them; from a folder, only where it is blank");
        std::vector<std::string> site_ids;
        for (const Site& site : sites())
            site_ids.emplace_back(site.id);
        app.get_option("--site")->check(CLI::IsMember(site_ids));
        app.get_option("--organ")->check(CLI::IsMember({"heart", "lung"}));
        app.get_option("--date")->check([](const std::string& text) {
            const bool is_date = QDate::fromString(text.c_str(), "yyyy-MM-dd").isValid();
            return is_date ? std::string() : text + " is not a date such as 2026-03-31";
        });
        app.add_flag("--assess", assesses_, "Also have the models judge quality and findings");
        add_model_options(app, options_);
        add_json_flag(app, json_);
    }

    ExitStatus run() override {
        const Library library(folder_);
        const CommandModels models(options_);
        const Inputs inputs(arguments_);
        std::vector<std::filesystem::path> files;
        std::ranges::transform(inputs.files(), std::back_inserter(files), place_of);
        bool is_whole = inputs.status() == done;
        std::set<std::filesystem::path> named;
        std::ranges::transform(arguments_, std::inserter(named, named.end()), place_of);
        try_daily_backup(library);
        constexpr std::size_t batch_size = 500; // so that others who share the library get a turn
        for (std::size_t first = 0; first < files.size(); first += batch_size) {
            const auto batch =
                std::span(files).subspan(first, std::min(batch_size, files.size() - first));
            Progress progress;
            const auto [sightings, errors] = survey(batch, library.sightings_at(batch), progress);
            std::ranges::for_each(errors, print_message);
            is_whole &= errors.empty();
            const std::vector<Arrival> arrivals = library.add(sightings, details_);
            for (std::size_t i = 0; i < arrivals.size(); ++i) {
                const Sighting& sighting = sightings[i];
                print(sighting, arrivals[i]);
                if (arrivals[i] != Arrival::added && details_ != Details())
                    settle_details(library, sighting, named.contains(sighting.file));
                if (assesses_)
                    is_whole &=
                        attempt(sighting.file, [&] { store_analysis(library, models, sighting); });
            }
        }
        if (kept_count_ > 0)
            print_message(fmt::format("{} known recordings keep the details that they had; to "
                                      "change one, name its file",
                                      kept_count_));
        if (trial_count_ > 0)
            print_message(fmt::format("{} analyses were not stored, because the weights are not "
                                      "the shipped ones; `analyze` prints them",
                                      trial_count_));
        return is_whole ? done : input_failed;
    }

private:
    void print(const Sighting& sighting, Arrival arrival) const {
        const char* const status =
            std::array{"added", "known", "copy", "moved"}[static_cast<int>(arrival)];
        if (json_)
            print_json({{"file", sighting.file.string()},
                        {"fingerprint", sighting.fingerprint},
                        {"status", status}});
        else
            fmt::print("{:<6} {}\n", status, sighting.file.string());
    }

    /// For a known recording, whose blanks have been filled. Only naming its file changes the rest.
    void settle_details(const Library& library, const Sighting& sighting, bool is_named) {
        const Entry entry = library.entry(sighting.fingerprint);
        Details wanted = details_;
        for (const Detail detail : all_details)
            if (wanted[detail].empty())
                wanted[detail] = entry.details[detail];
        const Edit edit = edit_of_details(entry, wanted);
        if (edit.after.details.empty())
            return;
        if (!is_named) {
            ++kept_count_;
            return;
        }
        library.apply(edit);
        for (const auto& [detail, text] : edit.after.details)
            print_message(fmt::format(R"({}: {} changed from "{}" to "{}")", sighting.file.string(),
                                      id_of(detail), entry.details[detail], text));
    }

    void store_analysis(const Library& library, const ModelStore& models,
                        const Sighting& sighting) {
        Progress progress;
        const auto [entry, labels, reviews] = library.full_entry(sighting.fingerprint);
        const Recording recording = read_input(sighting.file, entry.channel);
        const Analysis analysis =
            corrected(analyse(models, recording.signal, entry.details.organ(), progress),
                      recording.signal, corrections_in(labels));
        if (analysis.weights_hash == analysis_weights_hash(shipped_, analysis.organ))
            library.set_analysis(entry.fingerprint, to_stored(analysis, recording.channel));
        else
            ++trial_count_;
    }

    const std::filesystem::path& folder_;
    std::vector<std::string> arguments_;
    Details details_;
    bool assesses_ = false;
    bool json_ = false;
    ModelStore::Options options_ = ModelStore::installed();
    ModelStore shipped_{ModelStore::installed()};
    int kept_count_ = 0;
    int trial_count_ = 0;
};

class LibraryListing : public Command {
public:
    LibraryListing(CLI::App& app, const std::filesystem::path& folder, const std::string& rater)
        : folder_(folder), rater_(rater) {
        app.add_option("--search", query_.text, "Words in the name, the details or the labels");
        add_choice<Organ>(app, "--organ", std::array{id_of(Organ::heart), id_of(Organ::lung)},
                          query_.organ, "Only this organ");
        add_choice<FindingKind>(app, "--finding", finding_kind_ids, query_.finding,
                                "Only those with this finding");
        app.add_option("--min-quality", query_.lowest_quality, "Graded or scored")
            ->check(between(1, 5));
        app.add_option("--max-quality", query_.highest_quality, "Graded or scored")
            ->check(between(1, 5));
        add_choice<Queue>(app, "--queue", queue_ids, query_.queue, "A queue for grading");
        add_choice<Order>(app, "--sort", order_ids, query_.order, "The order");
        add_json_flag(app, json_);
    }

    ExitStatus run() override {
        const std::vector<Entry> entries = Library(folder_).entries();
        std::vector<const Entry*> listed;
        for (const Entry& entry : entries)
            if (entry.is_listed)
                listed.push_back(&entry);
        query_.rater = rater_;
        const ModelStore shipped(ModelStore::installed());
        for (const Entry* const entry : select(std::move(listed), query_)) {
            if (json_) {
                Json object = json_of(*entry);
                if (const auto& analysis = entry->analysis)
                    object["model"]["stale"] =
                        !entry->has_analysis_by(analysis_weights_hash(shipped, analysis->organ));
                object["copies"] = entry->place_count - 1;
                print_json(object);
            } else {
                fmt::print("{:<10}  {:<10}  {:<5}  {:>5}  {:>3}  {}\n",
                           entry->details[Detail::date], entry->details[Detail::patient],
                           entry->organ() ? id_of(*entry->organ()) : "",
                           clock_text(entry->seconds, 0),
                           entry->quality() ? fmt::format("{:.1f}", *entry->quality()) : "",
                           entry->file.string());
            }
        }
        return done;
    }

private:
    const std::filesystem::path& folder_;
    const std::string& rater_;
    Query query_;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> make_library_adding(CLI::App& app, const std::filesystem::path& folder) {
    return std::make_unique<LibraryAdding>(app, folder);
}

std::unique_ptr<Command> make_library_listing(CLI::App& app, const std::filesystem::path& folder,
                                              const std::string& rater) {
    return std::make_unique<LibraryListing>(app, folder, rater);
}

} // namespace auscult::cli
