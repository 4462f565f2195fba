#include "app/cli/command.h"
#include "core/research/corpus/catalogue.h"
#include "core/support/error.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

class MakeIndex : public Command {
public:
    explicit MakeIndex(CLI::App& app) {
        app.add_option("--out", out_, "The new index.csv, or a folder for it")->required();
        CLI::App* const sets = app.add_option_group("Data sets")->require_option();
        sets->add_option("--icbhi", icbhi_, "ICBHI 2017, as published")->type_name("DIR");
        sets->add_option("--sprsound", sprsound_, "SPRSound, as published")->type_name("DIR");
        sets->add_option("--circor", circor_, "CirCor, as published")->type_name("DIR");
        sets->add_option("--public", downloads_,
                         "The shipped models' recordings, from a subfolder for each data set")
            ->type_name("DIR");
        sets->add_option("--folder", folders_, "A plain folder, and the name of its data set")
            ->type_name("[NAME=]DIR");
        app.add_option("--patient", patient_pattern_,
                       "In plain folders, a regular expression whose (group) is the patient");
        app.add_option("--val", shares_.val, "The share of the patients that go to val")
            ->capture_default_str()
            ->check(between(0, 1));
        app.add_option("--test", shares_.test, "The share that go to test")
            ->capture_default_str()
            ->check(between(0, 1));
        app.add_option("--seed", seed_, "Seeds the split")->capture_default_str();
    }

    ExitStatus run() override {
        if (shares_.val + shares_.test > 1)
            throw CLI::ValidationError("--val and --test add up to more than 1");
        const std::filesystem::path out(out_);
        const auto file =
            std::filesystem::is_directory(out) || !out.has_extension() ? out / "index.csv" : out;
        // Its split may be the only record of what a model has not seen.
        if (std::filesystem::exists(file))
            throw FileError(file, "it is there already; give --out another name");

        const SplitManifest manifest(ModelStore::installed().folder / "split.csv");
        Catalogue catalogue = gather(manifest);
        catalogue.split_by_patient(shares_, seed_, manifest);
        for (const auto* const messages : {&catalogue.notices(), &catalogue.problems()})
            for (const std::string& message : *messages)
                print_message(message);
        if (catalogue.entries().empty())
            throw Error("no recording could be used, so there is no index");
        write_index(file, catalogue.entries());
        print_counts(catalogue.entries());
        fmt::print("{}\n", file.string());
        return catalogue.problems().empty() ? done : input_failed;
    }

private:
    Catalogue gather(const SplitManifest& manifest) const {
        Catalogue catalogue;
        if (!downloads_.empty())
            catalogue.add_public(downloads_, manifest);
        for (const std::string& folder : icbhi_)
            catalogue.add_icbhi(folder);
        for (const std::string& folder : sprsound_)
            catalogue.add_sprsound(folder);
        for (const std::string& folder : circor_)
            catalogue.add_circor(folder);
        for (const std::string& argument : folders_) {
            const auto equals = argument.find('=');
            const bool is_named =
                equals > 0 && equals < argument.size() && !std::filesystem::is_directory(argument);
            const std::string folder = is_named ? argument.substr(equals + 1) : argument;
            catalogue.add_plain(is_named
                                    ? argument.substr(0, equals)
                                    : std::filesystem::weakly_canonical(folder).filename().string(),
                                folder, patient_pattern_);
        }
        return catalogue;
    }

    static void print_counts(const std::vector<IndexEntry>& entries) {
        std::map<std::pair<std::string, std::string>, std::multiset<std::string>> patients;
        for (const IndexEntry& entry : entries)
            patients[{entry.dataset, entry.split}].insert(entry.group);
        for (const auto& [part, groups] : patients)
            print_message(fmt::format("{}, {}: recordings {}, patients {}", part.first, part.second,
                                      groups.size(),
                                      std::set(groups.begin(), groups.end()).size()));
    }

    std::string out_;
    std::string downloads_;
    std::vector<std::string> icbhi_;
    std::vector<std::string> sprsound_;
    std::vector<std::string> circor_;
    std::vector<std::string> folders_;
    std::optional<std::string> patient_pattern_;
    Catalogue::Shares shares_;
    std::uint64_t seed_ = 1;
};

} // namespace

std::unique_ptr<Command> make_index(CLI::App& app) {
    return std::make_unique<MakeIndex>(app);
}

} // namespace auscult::cli
