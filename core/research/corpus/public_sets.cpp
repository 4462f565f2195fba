#include "core/research/corpus/public_sets.h"

#include "core/support/error.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace auscult {
namespace {

/// A row of REFERENCE-SQI.csv has the record, its class and its quality.
void describe_physionet(IndexEntry& entry) {
    const std::filesystem::path file = entry.file.parent_path() / "REFERENCE-SQI.csv";
    for (TableRow& row : read_table(file)) {
        row.cells.resize(3);
        if (row.cells[0] != entry.file.stem().string())
            continue;
        const double abnormality = parse_number(row.cells[1]).value_or(0);
        const double quality = parse_number(row.cells[2]).value_or(-1);
        if (std::abs(abnormality) != 1 || (quality != 0 && quality != 1))
            throw FileError(file, "line " + std::to_string(row.line) +
                                      ": it needs a class of 1 or -1, then a quality of 1 or 0");
        entry.label = abnormality > 0 ? "abnormal" : "normal";
        entry.is_poor = quality == 0;
        return;
    }
    throw FileError(file, "it has no row for " + entry.file.stem().string());
}

/// As in "EP2_Asthma,E W,P L L R,52,F", where E W is an expiratory wheeze.
void describe_kauh(IndexEntry& entry, const std::string& name) {
    const std::vector<std::string> fields = split(name, ',');
    const std::vector<std::string> sounds = split(fields.size() > 1 ? fields[1] : "", ' ');
    const auto has = [&](const char* code) { return std::ranges::count(sounds, code) > 0; };
    const BreathLabel label = label_of(has("c") || has("crep"), has("w"));
    entry.label = label != BreathLabel::normal || has("n") ? id_of(label) : "";
    std::erase_if(entry.group, [](char letter) { return letter < '0' || letter > '9'; });
}

/// As in "F_LDM_A": the sex, the sound and the site. A ? leaves the murmur's phase open, since this
/// manikin's "systolic" murmurs fill the longer phase.
void describe_manikin(IndexEntry& entry, const std::string& sound, const std::string& site) {
    static const std::map<std::string, std::string> labels{
        {"n", "normal"},        {"t", "normal"},          {"af", "irregular ?"},
        {"avb", "irregular ?"}, {"esm", "murmur ?"},      {"msm", "murmur ?"},
        {"lsm", "murmur ?"},    {"ldm", "diastolic"},     {"s3", "s3"},
        {"s4", "s4"},           {"cc", "crackle coarse"}, {"fc", "crackle fine"},
        {"pr", "rub"},          {"r", "wheeze rhonchus"}, {"w", "wheeze"}};
    entry.group = sound;
    entry.label = labels.contains(sound) ? labels.at(sound) : "";
    entry.kind = site.size() == 3 ? "lung" : "heart"; // as in RUA, against A, RC and LUSB
}

} // namespace

void describe_as_published(IndexEntry& entry) {
    const std::string name = lower_case(entry.file.stem().string());
    std::vector<std::string> parts = split(name, '_');
    parts.resize(std::max<std::size_t>(parts.size(), 3));
    if (entry.dataset == "physionet") {
        describe_physionet(entry);
    } else if (entry.dataset == "kauh") {
        describe_kauh(entry, name);
    } else if (entry.dataset == "manikin") {
        describe_manikin(entry, parts[1], parts[2]);
    } else if (entry.dataset == "oahs") { // as in "New_MR_001"
        entry.label = parts[1] == "n" ? "normal" : parts[1];
        entry.group = name;
    } else if (entry.dataset == "pascal") { // as in "normal_noisynormal_109_1305653972028_A"
        entry.label = parts[0];
        entry.group = parts[2];
    } else if (entry.dataset == "hospital") { // as in "seg_1"
        entry.group = name;
    } else if (const auto numbers = split(name, '-'); numbers.size() > 2) {
        entry.group = numbers[entry.dataset == "ambient" ? 1 : 0]; // the clip, speaker or infant
    }
}

} // namespace auscult
