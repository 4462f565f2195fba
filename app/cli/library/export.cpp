#include "app/cli/library/library_commands.h"
#include "app/cli/library/library_options.h"
#include "core/labels/label_meaning.h"
#include "core/library/export/data_set.h"
#include "core/library/export/tables.h"
#include "core/support/output_file.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

class LibraryExporting : public Command {
public:
    LibraryExporting(CLI::App& app, const std::filesystem::path& folder, const std::string& rater)
        : folder_(folder), rater_(rater) {
        app.add_option("out", out_, "A .json to merge, or a .csv")->required();
        add_choice<TableOf>(app, "--table", table_ids, table_,
                            "A tidy CSV with a row for each of these");
        app.add_option("--omit", omitted_,
                       "Any of patient, dates, notes, files, raters, fields, or a field's name")
            ->delimiter(',')
            ->allow_extra_args(false);
        app.add_option("--keep", kept_,
                       "Fields to keep, although patient, notes or fields is omitted")
            ->delimiter(',')
            ->allow_extra_args(false);
        add_json_flag(app, json_);
    }

    ExitStatus run() override {
        const Library library(folder_);
        const Omissions omissions = omissions_for(library);
        TableOutcome outcome;
        OutputFile(out_, OutputFile::input_at(library.file())).write([&](const auto& file) {
            if (!table_)
                outcome.row_count = export_library(library, file, rater_, omissions);
            else
                outcome =
                    export_table(library, file, *table_, omissions,
                                 analysis_weights_hashes(ModelStore(ModelStore::installed())));
        });
        const char* const unit = table_ ? "rows" : "recordings";
        json_ ? print_json({{"file", out_}, {unit, outcome.row_count}})
              : fmt::print("{} {}\n", outcome.row_count, unit);
        if (outcome.unanalysed_count > 0)
            print_message(fmt::format(
                "{} recordings have no rows until library add --assess has analysed them",
                outcome.unanalysed_count));
        return status_after(outcome.errors);
    }

private:
    /// A spreadsheet's columns may name the patient, and are free text as the notes are.
    [[nodiscard]] Omissions omissions_for(const Library& library) const {
        if (omitted_.empty())
            return {};
        const std::vector<Entry> entries = library.entries();
        const std::vector<std::string> names = field_names(listed_of(entries));
        std::set<std::string> words(omitted_.begin(), omitted_.end());
        const auto take = [&](const char* word) { return words.erase(word) > 0; };
        Omissions omissions{take("patient"), take("dates"),  take("notes"),
                            take("files"),   take("fields"), take("raters")};
        if (!omissions.fields && (omissions.patient || omissions.notes)) {
            omissions.fields = true;
            if (!names.empty() && kept_.empty())
                print_message(
                    "the imported fields are left out too; --keep names those that may stay");
        }
        for (const std::string& name : kept_)
            if (const std::string field = known_field("--keep", name, names); omissions.fields)
                omissions.excepted_fields.insert(field);
        for (const std::string& name : words) {
            const std::string field = known_field("--omit", name, names);
            omissions.fields ? void(omissions.excepted_fields.erase(field))
                             : void(omissions.excepted_fields.insert(field));
        }
        return omissions;
    }

    const std::filesystem::path& folder_;
    const std::string& rater_;
    std::string out_;
    std::optional<TableOf> table_;
    std::vector<std::string> omitted_;
    std::vector<std::string> kept_;
    bool json_ = false;
};

class LibraryDataSet : public Command {
public:
    LibraryDataSet(CLI::App& app, const std::filesystem::path& folder, const std::string& rater)
        : folder_(folder), rater_(rater) {
        app.add_option("out", out_, "A new folder")->required();
        app.add_option("--name", order_.name, "Of the data set")->capture_default_str();
        app.add_flag("--clips", order_.is_of_clips,
                     "A file for each label, not the whole recordings");
        app.add_option("--label-field", order_.label_field,
                       "The imported field that says what each recording holds");
        app.add_option_function<std::vector<std::string>>(
               "--means",
               [this](const std::vector<std::string>& texts) {
                   for (const std::string& text : texts)
                       order_.meanings.insert(name_and_value("--means", text));
               },
               "What a label of your own stands for, such as squeak=wheeze or door=noise")
            ->allow_extra_args(false)
            ->type_name("LABEL=KNOWN");
        app.add_option("--val", order_.val_share, "The share of the patients")
            ->capture_default_str()
            ->check(between(0, 1));
        app.add_option("--test", order_.test_share, "The share of the patients")
            ->capture_default_str()
            ->check(between(0, 1));
        app.add_option("--seed", order_.seed, "Deals the patients anew")->capture_default_str();
        add_query_options(app, query_);
        add_omit_option(app, order_.omissions);
    }

    ExitStatus run() override {
        if (order_.val_share + order_.test_share > 1)
            throw CLI::ValidationError("--val and --test add up to more than 1");
        const Library library(folder_);
        std::vector<FullEntry> chosen = library.full_entries(Timelines::with);
        std::vector<const Entry*> entries;
        entries.reserve(chosen.size());
        for (const FullEntry& full : chosen)
            entries.push_back(&full.entry);
        if (!order_.label_field.empty())
            order_.label_field =
                known_field("--label-field", order_.label_field, field_names(entries));
        query_.rater = rater_;
        std::set<std::string> selected;
        for (const Entry* const entry : select_checked(entries, query_))
            selected.insert(entry->fingerprint);
        std::erase_if(chosen, [&](const FullEntry& full) {
            return !selected.contains(full.entry.fingerprint);
        });

        for (const std::string& text : unknown_labels(chosen, order_.meanings))
            print_message(
                fmt::format("what is \"{0}\"? No file with it counts as normal until you say so "
                            "with --means \"{0}=KNOWN\", where KNOWN is one of {1}",
                            text, fmt::join(label_meanings, ", ")));
        Progress progress;
        const DataSetOutcome outcome = export_data_set(library, chosen, out_, order_, progress);
        std::ranges::for_each(outcome.errors, print_message);
        std::ranges::for_each(outcome.remarks, print_message);
        fmt::print("{} files in train, {} in val and {} in test\n", outcome.counts.at("train"),
                   outcome.counts.at("val"), outcome.counts.at("test"));
        return outcome.errors.empty() ? done : input_failed;
    }

private:
    const std::filesystem::path& folder_;
    const std::string& rater_;
    std::string out_;
    DataSetOrder order_;
    Query query_;
};

} // namespace

std::unique_ptr<Command> make_library_exporting(CLI::App& app, const std::filesystem::path& folder,
                                                const std::string& rater) {
    return std::make_unique<LibraryExporting>(app, folder, rater);
}

std::unique_ptr<Command> make_library_data_set(CLI::App& app, const std::filesystem::path& folder,
                                               const std::string& rater) {
    return std::make_unique<LibraryDataSet>(app, folder, rater);
}

} // namespace auscult::cli
