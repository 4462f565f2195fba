#include "core/library/import/details_import.h"

#include "core/library/examination_plan.h"
#include "core/support/text.h"

#include <set>

namespace auscult {
namespace {

/// As R, pandas and spreadsheets write what is missing.
bool means_missing(const std::string& cell) {
    return cell.empty() || cell == "NA" || cell == "N/A" || cell == "n/a" || cell == "#N/A" ||
           cell == "nan" || cell == "NaN" || cell == "NaT" || cell == "-";
}

std::optional<Organ> organ_meant_by(const std::string& text) {
    const std::string word = folded(text);
    for (const char* const start : {"heart", "cardi", "pcg", "cora", "心"})
        if (word.starts_with(start))
            return Organ::heart;
    for (const char* const start : {"lung", "resp", "pulm", "肺"})
        if (word.starts_with(start))
            return Organ::lung;
    return std::nullopt;
}

class ImportPlanner {
public:
    ImportPlanner(const DetailsTable& table, const RecordingFinder& finder, SiteAliases aliases,
                  std::optional<DayOrder> day_order)
        : table_(table), finder_(finder), aliases_(std::move(aliases)), day_order_(day_order) {
        plan_.is_by_patient = table.is_by_patient;
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            if (table.columns[i].detail == Detail::date)
                work_out_day_order(i);
            if (table.columns[i].detail || !table.columns[i].field.empty()) {
                plan_.columns.push_back(table.columns[i]);
                sources_.push_back(i);
            }
        }
    }

    DetailsImport plan() && {
        for (const TableRow& row : table_.rows)
            take_row(row);
        for (const auto& [entry, claims] : claims_)
            settle_claims(*entry, claims);
        return std::move(plan_);
    }

private:
    using Outcome = DetailsImport::Outcome;

    struct Claim {
        std::size_t row = 0;
        int closeness = 0;
    };

    /// One date such as 25/12 settles the column, unless another contradicts it.
    void work_out_day_order(std::size_t column) {
        std::set<DayOrder> orders;
        std::optional<std::pair<std::string, int>> ambiguous;
        for (const TableRow& row : table_.rows) {
            const DateReadings readings = read_date(row.cells[column]);
            if (const auto order = readings.only_order())
                orders.insert(*order);
            if (!ambiguous && readings.is_ambiguous())
                ambiguous = {row.cells[column], row.line};
        }
        if (orders.size() != 1)
            plan_.doubtful_date = ambiguous;
        else if (!day_order_)
            day_order_ = *orders.begin();
    }

    void take_row(const TableRow& source) {
        DetailsImport::Row& row = plan_.rows.emplace_back(DetailsImport::Row{source.line, {}});
        RecordingFinder::Match match;
        for (const std::size_t key : table_.keys) {
            if (!match.entries.empty() || source.cells[key].empty())
                continue;
            row.key = source.cells[key];
            match = table_.is_by_patient ? finder_.find_patient(row.key) : finder_.find(row.key);
        }
        for (const Entry* const entry : match.entries)
            row.files.push_back(entry->file);
        for (std::size_t i = 0; i < sources_.size(); ++i)
            row.cells.push_back(
                stored_form(plan_.columns[i].detail, source.cells[sources_[i]], row));

        if (std::any_of(source.cells.begin() + std::ssize(table_.columns), source.cells.end(),
                        [](const std::string& cell) { return !cell.empty(); }))
            refuse(row, Outcome::misshapen, Text::tr("it has more cells than the header"));
        else if (match.entries.empty())
            refuse(row, Outcome::no_match, Text::tr("no recording matches"));
        else if (match.entries.size() > 1 && !table_.is_by_patient)
            refuse(row, Outcome::several,
                   filled(Text::tr("{} recordings match. Give more of the path"),
                          match.entries.size()));
        else
            for (const Entry* const entry : match.entries)
                claims_[entry].push_back({plan_.rows.size() - 1, match.closeness});
    }

    static void refuse(DetailsImport::Row& row, Outcome outcome, const std::string& cause) {
        row.outcome = outcome;
        row.problems = {cause};
    }

    std::string stored_form(std::optional<Detail> detail, const std::string& cell,
                            DetailsImport::Row& row) const {
        if (!detail)
            return cell;
        if (means_missing(cell))
            return {};
        if (detail == Detail::date) {
            const DateReadings readings = read_date(cell);
            if (!readings.is_date())
                row.problems.push_back(filled(Text::tr("\"{}\" is not a date"), cell));
            return readings.is_ambiguous() && !day_order_
                       ? ""
                       : readings.in(day_order_.value_or(DayOrder::day_first));
        }
        if (detail == Detail::site) {
            if (const Site* const site = site_meant_by(cell, aliases_))
                return std::string(site->id);
            row.problems.push_back(filled(Text::tr("\"{}\" is not a known site"), cell));
            return {};
        }
        if (detail == Detail::organ) {
            if (const auto organ = organ_meant_by(cell))
                return std::string(id_of(*organ));
            row.problems.push_back(filled(Text::tr("\"{}\" is neither heart nor lung"), cell));
            return {};
        }
        return cell;
    }

    /// The rows that name it best have it, unless they contradict each other.
    void settle_claims(const Entry& entry, std::span<const Claim> claims) {
        const Claim best = std::ranges::max(claims, {}, &Claim::closeness);
        std::vector<std::string> cells(sources_.size());
        std::vector<int> lines;
        bool conflicts = false;
        for (const Claim& claim : claims) {
            DetailsImport::Row& row = plan_.rows[claim.row];
            if (claim.closeness < best.closeness) {
                refuse(row, Outcome::no_match,
                       filled(Text::tr("line {} names that recording better"),
                              plan_.rows[best.row].line));
                continue;
            }
            lines.push_back(row.line);
            for (std::size_t i = 0; i < cells.size(); ++i) {
                conflicts |= !cells[i].empty() && !row.cells[i].empty() && cells[i] != row.cells[i];
                cells[i] = cells[i].empty() ? row.cells[i] : cells[i];
            }
        }
        if (!conflicts)
            return add_edit(entry, cells);
        for (const Claim& claim : claims)
            if (DetailsImport::Row& row = plan_.rows[claim.row]; claim.closeness == best.closeness)
                refuse(row, Outcome::conflicting,
                       filled(Text::tr("line {} names the same recording, and they differ"),
                              lines[row.line == lines[0] ? 1 : 0]));
    }

    void add_edit(const Entry& entry, const std::vector<std::string>& cells) {
        Details details = entry.details;
        const Site* site = nullptr;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const auto detail = plan_.columns[i].detail;
            if (cells[i].empty() || !detail)
                continue;
            if (detail == Detail::site)
                site = site_called(cells[i]);
            else if (detail == Detail::organ)
                details.set_organ(*organ_called(cells[i]));
            else
                details[*detail] = cells[i];
        }
        if (site != nullptr)
            details.set_site(site);
        Edit edit = edit_of_details(entry, details);
        for (std::size_t i = 0; i < cells.size(); ++i)
            if (!cells[i].empty() && !plan_.columns[i].detail)
                set_field(edit, entry, plan_.columns[i].field, cells[i]);
        if (!edit.after.details.empty() || !edit.after.fields.empty())
            plan_.edits.push_back(std::move(edit));
    }

    const DetailsTable& table_;
    const RecordingFinder& finder_;
    SiteAliases aliases_;
    std::optional<DayOrder> day_order_;
    std::vector<std::size_t> sources_; ///< The table's column for each of the plan's.
    std::map<const Entry*, std::vector<Claim>> claims_;
    DetailsImport plan_;
};

} // namespace

std::ptrdiff_t DetailsImport::count(Outcome outcome) const {
    return std::ranges::count(rows, outcome, &Row::outcome);
}

DetailsImport plan_import(const Library& library, const std::filesystem::path& file,
                          std::optional<DayOrder> day_order) {
    const std::vector<Entry> entries = library.entries();
    const RecordingFinder finder(entries, library.sightings(),
                                 std::filesystem::absolute(file).parent_path());
    const DetailsTable table = read_details_table(file, finder, field_names(listed_of(entries)));
    return ImportPlanner(table, finder, read_site_aliases(library), day_order).plan();
}

} // namespace auscult
