#include "app/cli/library/library_options.h"

#include "core/library/store/backups.h"
#include "core/library/store/library_errors.h"

#include <fmt/ranges.h>

namespace auscult::cli {

void add_library_option(CLI::App& app, std::filesystem::path& folder) {
    folder = Library::default_folder();
    app.add_option_function<std::string>(
           "--library", [&folder](const std::string& name) { folder = name; },
           "The library's folder; by default the window's")
        ->type_name("DIR");
}

void add_omit_option(CLI::App& app, Omissions& omissions) {
    app.add_option_function<std::vector<std::string>>(
           "--omit",
           [&omissions](const std::vector<std::string>& names) {
               const auto has = [&](const char* name) {
                   return std::ranges::count(names, name) > 0;
               };
               omissions = {has("patient"), has("dates"),  has("notes"),
                            has("files"),   has("fields"), has("raters")};
           },
           "What to leave out, separated by commas")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember({"patient", "dates", "notes", "files", "fields", "raters"}));
}

void add_query_options(CLI::App& app, Query& query) {
    app.add_option("--search", query.text,
                   "Words in the name, the details, the fields or the labels");
    add_choice<Organ>(app, "--organ", std::array{id_of(Organ::heart), id_of(Organ::lung)},
                      query.organ, "Only this organ");
    add_choice<FindingKind>(app, "--finding", finding_kind_ids(), query.finding,
                            "Only those with this finding");
    app.add_option("--min-quality", query.lowest_quality, "Graded or scored")->check(between(1, 5));
    app.add_option("--max-quality", query.highest_quality, "Graded or scored")
        ->check(between(1, 5));
    add_choice<Queue>(app, "--queue", queue_ids, query.queue, "A queue for grading");
    add_choice<Order>(app, "--sort", order_ids, query.order, "The order");
    app.add_option_function<std::vector<std::string>>(
           "--field",
           [&query](const std::vector<std::string>& texts) {
               for (const std::string& text : texts)
                   query.fields.insert(name_and_value("--field", text));
           },
           "Only those whose imported field has this value")
        ->allow_extra_args(false)
        ->type_name("NAME=VALUE");
}

std::vector<const Entry*> select_checked(std::vector<const Entry*> entries, const Query& query) {
    Query checked = query;
    checked.fields.clear();
    for (const auto& [name, value] : query.fields)
        checked.fields[known_field("--field", name, field_names(entries))] = value;
    return select(std::move(entries), checked);
}

std::string known_field(const char* option, const std::string& name,
                        std::span<const std::string> names) {
    auto found = std::ranges::find(names, name);
    if (found == names.end())
        found = std::ranges::find(names, folded(name), folded);
    if (found == names.end())
        throw CLI::ValidationError(
            option, fmt::format("the library has no field called {}. It has: {}", name,
                                names.empty() ? "none" : fmt::to_string(fmt::join(names, ", "))));
    return *found;
}

std::shared_ptr<const ModelStore> models_for_many_files(ModelStore::Options options) {
    options.caller_count = options.resolved_thread_count();
    options.thread_count = 1;
    return std::make_shared<const ModelStore>(std::move(options));
}

ExitStatus status_after(std::span<const std::string> errors) {
    std::ranges::for_each(errors, print_message);
    return errors.empty() ? done : input_failed;
}

std::string with_interval(const Figure95& figure) {
    const auto& interval = figure.interval;
    return (figure.value ? fmt::format("{:.3f}", *figure.value) : "undefined") +
           (interval ? fmt::format(" [{:.2f}, {:.2f}]", interval->first, interval->second) : "");
}

void try_daily_backup(const Library& library) {
    try {
        back_up_daily(library);
    } catch (const DamagedLibrary&) {
        throw;
    } catch (const std::exception& error) {
        print_message(fmt::format("no daily backup was made: {}", error.what()));
    }
}

} // namespace auscult::cli
