#include "app/cli/library/library_commands.h"
#include "app/cli/library/library_options.h"
#include "core/library/import/details_import.h"
#include "core/support/error.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

class LibraryImporting : public Command {
public:
    LibraryImporting(CLI::App& app, const std::filesystem::path& folder) : folder_(folder) {
        app.add_option("table", table_, "A CSV file with a row for each recording or patient")
            ->required();
        add_choice<DayOrder>(app, "--dates",
                             std::array<std::string_view, 2>{"day-first", "month-first"},
                             day_order_, "How to read a date such as 03/04/2026");
        app.add_flag("--dry-run", is_dry_run_, "Say what would happen, and change nothing");
        add_json_flag(app, json_);
    }

    ExitStatus run() override {
        const Library library(folder_);
        if (!exists(library.file()))
            throw FileError(library.file(), "there is no library here");
        const DetailsImport plan = plan_import(library, table_, day_order_);
        if (const auto& doubt = plan.doubtful_date; doubt && !day_order_)
            throw FileError(
                table_, fmt::format("line {}: is the day or the month first in {}? Give --dates "
                                    "day-first or --dates month-first. Nothing was imported",
                                    doubt->second, doubt->first));
        if (!is_dry_run_ && !plan.edits.empty()) {
            try_daily_backup(library);
            library.apply(plan.edits);
        }
        Json problems = Json::array();
        for (const DetailsImport::Row& row : plan.rows) {
            for (const std::string& problem : row.problems) {
                print_message(
                    fmt::format("{}: line {}: {}: {}", table_, row.line, row.key, problem));
                problems.push_back({{"line", row.line}, {"key", row.key}, {"problem", problem}});
            }
        }
        print(plan, problems);
        return problems.empty() ? done : input_failed;
    }

private:
    void print(const DetailsImport& plan, const Json& problems) const {
        std::vector<std::string> details;
        std::vector<std::string> fields;
        for (const DetailsTable::Column& column : plan.columns)
            column.detail ? details.emplace_back(id_of(*column.detail))
                          : fields.emplace_back(column.field);
        const auto matched = plan.count(DetailsImport::Outcome::matched);
        if (json_)
            return print_json({{"rows", plan.rows.size()},
                               {"matched", matched},
                               {"changed", plan.edits.size()},
                               {"by_patient", plan.is_by_patient},
                               {"details", details},
                               {"fields", fields},
                               {"problems", problems}});
        fmt::print("{} of {} rows match{}; {} recordings {}\n", matched, plan.rows.size(),
                   plan.is_by_patient ? " a patient" : "", plan.edits.size(),
                   is_dry_run_ ? "would change" : "changed");
        for (const auto& [title, names] : {std::pair{"details", details}, {"fields", fields}})
            if (!names.empty())
                fmt::print("{}: {}\n", title, fmt::join(names, ", "));
    }

    const std::filesystem::path& folder_;
    std::string table_;
    std::optional<DayOrder> day_order_;
    bool is_dry_run_ = false;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> make_library_importing(CLI::App& app,
                                                const std::filesystem::path& folder) {
    return std::make_unique<LibraryImporting>(app, folder);
}

} // namespace auscult::cli
