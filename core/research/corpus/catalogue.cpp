#include "core/research/corpus/catalogue.h"

#include "core/audio/files/sound_file.h"
#include "core/research/corpus/public_sets.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/hash.h"
#include "core/support/table.h"

#include <QRegularExpression>
#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <set>

namespace auscult {
namespace fs = std::filesystem;
namespace {

/// By name in lower case, wherever in the folder they lie.
std::map<std::string, fs::path> files_by_name(const fs::path& folder) {
    if (!fs::is_directory(folder))
        throw FileError(folder, "there is no such folder");
    std::map<std::string, fs::path> files;
    for (const auto& entry :
         fs::recursive_directory_iterator(folder, fs::directory_options::skip_permission_denied))
        files.try_emplace(lower_case(entry.path().filename().string()), entry.path());
    return files;
}

/// The file of this ending that belongs to a recording: beside it, or else anywhere in the set.
fs::path labels_of(const fs::path& sound, const std::string& extension,
                   const std::map<std::string, fs::path>& files) {
    if (auto beside = fs::path(sound).replace_extension(extension); fs::exists(beside))
        return beside;
    const auto found = files.find(lower_case(sound.stem().string()) + extension);
    if (found == files.end())
        throw FileError(sound, "its " + extension + " file of labels is missing");
    return found->second;
}

/// All three published sets start a file's name with the patient's number.
std::string patient_number(const fs::path& sound) {
    const std::string stem = sound.stem().string();
    return stem.substr(0, stem.find('_'));
}

std::string overall_label(const std::vector<LabelledBreath>& breaths) {
    int bits = 0;
    for (const LabelledBreath& breath : breaths)
        bits |= static_cast<int>(breath.label);
    return std::string(id_of(static_cast<BreathLabel>(bits)));
}

/// From the stem of each recording in lower case to "train" or "test".
std::map<std::string, std::string> read_official_split(const fs::path& file) {
    std::map<std::string, std::string> splits;
    for (const TableRow& row : read_table(file)) {
        const std::string split = row.cells.size() > 1 ? lower_case(row.cells[1]) : "";
        if (split == "train" || split == "test")
            splits[lower_case(row.cells[0])] = split;
        else if (!splits.empty())
            throw FileError(file, "line " + std::to_string(row.line) +
                                      ": it needs a recording's name, then train or test");
    }
    if (splits.empty())
        throw FileError(file, "no row has a recording's name, then train or test");
    return splits;
}

/// The lines "#Key: value" of a CirCor patient's file, in lower case.
std::map<QString, QString> read_circor_facts(const fs::path& file) {
    std::map<QString, QString> facts;
    for (const QString& line : QString::fromStdString(read_text(file)).toLower().split('\n'))
        if (line.trimmed().startsWith('#'))
            facts[line.section(':', 0, 0).remove('#').trimmed()] = line.section(':', 1).trimmed();
    if (!facts.contains("murmur"))
        throw FileError(file, "it has no line \"#Murmur:\"");
    return facts;
}

/// From 0 to 1. It goes by the patient alone, so that adding others moves nobody.
double lot_of(const std::string& patient, std::uint64_t seed) {
    return std::ldexp(static_cast<double>(std::stoul(
                          hash_of(fmt::format("{} {}", seed, patient)).substr(0, 8), nullptr, 16)),
                      -32);
}

/// The splits of one data set's patients, some of which may be given already.
void deal_patients(std::map<std::string, std::string>& splits, const std::set<std::string>& settled,
                   Catalogue::Shares shares, std::uint64_t seed) {
    std::deque<std::pair<double, std::string>> open;
    std::set<std::string> given;
    for (const auto& [patient, split] : splits) {
        if (settled.contains(patient))
            continue;
        given.insert(split);
        // Published splits seldom have a val, so that is taken from their train.
        if (split.empty() || split == "train")
            open.emplace_back(lot_of(patient, seed), patient);
    }
    std::ranges::sort(open);
    // Even a tiny set gets one patient in each.
    for (bool is_first = settled.empty();
         !given.contains("val") && shares.val > 0 && open.size() > (settled.empty() ? 1 : 0) &&
         (std::exchange(is_first, false) || open.front().first < shares.val);
         open.pop_front())
        splits[open.front().second] = "val";
    for (bool is_first = settled.empty();
         !given.contains("test") && shares.test > 0 && open.size() > (settled.empty() ? 1 : 0) &&
         (std::exchange(is_first, false) || open.back().first >= 1 - shares.test);
         open.pop_back())
        splits[open.back().second] = "test";
    for (const auto& [lot, patient] : open)
        splits[patient] = "train";
}

/// Of two splits, the one that more needs to stay unseen is the greater.
int rank_of(const std::string& split) {
    static const std::map<std::string, int> ranks{{"", 0}, {"train", 1}, {"val", 2}, {"test", 3}};
    return ranks.at(split);
}

} // namespace

void Catalogue::add_each(const std::string& dataset, const fs::path& folder,
                         const std::function<void(IndexEntry&)>& describe) {
    for (const fs::path& file : sound_files_at(folder)) {
        IndexEntry entry{file, lower_case(dataset), {}, patient_number(file), {}};
        if (wanted_ && !wanted_->strike_off(entry))
            continue;
        try {
            const Signal sound = read_recording(file).signal;
            const std::string content =
                hash_of(std::string(reinterpret_cast<const char*>(sound.samples.data()),
                                    sizeof(float) * sound.samples.size()));
            describe(entry);
            contents_[file] = content;
            entries_.push_back(std::move(entry));
        } catch (const FileError& error) {
            if (std::ranges::count(problems_, error.what()) == 0)
                problems_.emplace_back(error.what());
        }
    }
}

void Catalogue::add_icbhi(const fs::path& folder, const std::string& dataset) {
    const auto files = files_by_name(folder);
    const auto list = files.find("icbhi_challenge_train_test.txt");
    std::map<std::string, std::string> official;
    if (list != files.end())
        official = read_official_split(list->second);
    else
        notices_.push_back(folder.string() + ": it holds no ICBHI_challenge_train_test.txt, so "
                                             "the split is not the official one");
    add_each(dataset, folder, [&](IndexEntry& entry) {
        entry.labels_file = labels_of(entry.file, ".txt", files);
        entry.label = overall_label(read_labelled_breaths(entry));
        if (const auto found = official.find(lower_case(entry.file.stem().string()));
            found != official.end())
            entry.split = found->second;
        else if (!official.empty())
            notices_.push_back(
                entry.file.string() +
                ": the official split does not list it, so it goes with its patient");
    });
}

void Catalogue::add_sprsound(const fs::path& folder) {
    const auto files = files_by_name(folder);
    add_each("sprsound", folder, [&](IndexEntry& entry) {
        entry.labels_file = labels_of(entry.file, ".json", files);
        entry.label = overall_label(read_labelled_breaths(entry));
        entry.is_poor =
            lower_case(read_text(entry.labels_file)).find("\"poor quality\"") != std::string::npos;
    });
}

void Catalogue::add_circor(const fs::path& folder, const std::string& dataset) {
    const auto files = files_by_name(folder);
    add_each(dataset, folder, [&](IndexEntry& entry) {
        entry.labels_file = labels_of(entry.file, ".tsv", files);
        const auto patient_file = files.find(lower_case(entry.group) + ".txt");
        if (patient_file == files.end())
            return notices_.push_back(entry.file.string() + ": there is no " + entry.group +
                                      ".txt, so it has no label");
        auto facts = read_circor_facts(patient_file->second);
        const QString site =
            QString::fromStdString(entry.file.stem().string()).toLower().section('_', 1, 1);
        if (facts["murmur"] == "absent")
            entry.label = "normal";
        else if (facts["murmur"] == "present" && facts["murmur locations"].contains(site))
            entry.label = "murmur";
        // A child who came to both screenings has two numbers.
        if (const int other = facts["additional id"].section('.', 0, 0).toInt(); other > 0)
            entry.group = std::min(entry.group, std::to_string(other));
    });
}

void Catalogue::add_public(const fs::path& downloads, const SplitManifest& manifest) {
    wanted_ = manifest;
    for (const auto& [dataset, count] : manifest.counts()) {
        const fs::path folder = downloads / download_of(dataset);
        if (!fs::is_directory(folder))
            continue;
        if (folder.filename() == "icbhi")
            add_icbhi(folder, dataset);
        else if (folder.filename() == "circor")
            add_circor(folder, dataset);
        else if (dataset == "sprsound")
            add_sprsound(folder);
        else
            add_each(dataset, folder, describe_as_published);
    }
    for (const auto& [dataset, count] : std::exchange(wanted_, std::nullopt)->counts())
        problems_.push_back(fmt::format("{}: {} of the recordings of {} are missing",
                                        (downloads / download_of(dataset)).string(), count,
                                        dataset));
}

void Catalogue::add_plain(const std::string& dataset, const fs::path& folder,
                          const std::optional<std::string>& patient_pattern) {
    static const std::set<std::string> splits{"train", "val", "test"};
    static const std::set<std::string> labels{"normal",  "abnormal", "murmur",
                                              "crackle", "wheeze",   "both"};
    if (!fs::is_directory(folder))
        throw FileError(folder, "there is no such folder");
    const QRegularExpression pattern(QString::fromStdString(patient_pattern.value_or("(.)")));
    if (!pattern.isValid() || pattern.captureCount() != 1)
        throw Error("the patient pattern must be a regular expression with one (group)");
    add_each(dataset, folder, [&](IndexEntry& entry) {
        const fs::path relative = entry.file.lexically_relative(folder);
        std::optional<std::string> patient;
        for (const fs::path& part : relative.parent_path()) {
            const std::string name = lower_case(part.string());
            if (splits.contains(name))
                entry.split = name;
            else if (labels.contains(name))
                entry.label = name;
            else if (!patient)
                patient = part.string();
        }
        if (patient_pattern)
            patient = pattern.match(relative.generic_string().c_str()).captured(1).toStdString();
        entry.group = patient.value_or(relative.stem().string());
        if (entry.group.empty())
            throw FileError(entry.file, "the patient pattern does not fit its path");
    });
}

std::set<std::pair<std::string, std::string>> Catalogue::follow(const SplitManifest& manifest) {
    std::map<std::pair<std::string, std::string>, std::string> known;
    for (const IndexEntry& entry : entries_)
        if (const std::string split = manifest.split_of(entry); !split.empty())
            known[{entry.dataset, entry.group}] = split;
    std::set<std::pair<std::string, std::string>> patients;
    for (IndexEntry& entry : entries_) {
        const auto found = known.find({entry.dataset, entry.group});
        if (found == known.end())
            continue;
        const std::string own = manifest.split_of(entry);
        entry.split = own.empty() ? found->second : own;
        patients.insert(found->first);
    }
    return patients;
}

void Catalogue::leave_out_split_copies() {
    std::map<std::string, const IndexEntry*> keepers;
    for (const IndexEntry& entry : entries_)
        if (const IndexEntry*& keeper = keepers[contents_.at(entry.file)];
            keeper == nullptr || rank_of(entry.split) > rank_of(keeper->split))
            keeper = &entry;
    std::vector<IndexEntry> kept;
    for (const IndexEntry& entry : entries_)
        if (const IndexEntry& keeper = *keepers.at(contents_.at(entry.file));
            keeper.split == entry.split)
            kept.push_back(entry);
        else
            notices_.push_back(
                fmt::format("{}: left out, as it is the same sound as {}, which is in {}",
                            entry.file.string(), keeper.file.string(), keeper.split));
    entries_ = std::move(kept);
}

void Catalogue::split_by_patient(Shares shares, std::uint64_t seed, const SplitManifest& manifest) {
    std::map<std::string, std::set<std::string>> settled;
    for (const auto& [dataset, patient] : follow(manifest))
        settled[dataset].insert(patient);
    // A patient given to two splits goes to the one that most needs to stay unseen.
    std::map<std::string, std::map<std::string, std::string>> splits_by_dataset;
    for (const IndexEntry& entry : entries_)
        if (auto& split = splits_by_dataset[entry.dataset][entry.group];
            rank_of(entry.split) > rank_of(split))
            split = entry.split;
    std::erase_if(entries_, [&](const IndexEntry& entry) {
        const std::string& split = splits_by_dataset[entry.dataset][entry.group];
        const bool leaks = !entry.split.empty() && entry.split != split;
        if (leaks)
            notices_.push_back(entry.file.string() + ": left out, as its patient is in " + split);
        return leaks;
    });
    for (auto& [dataset, splits] : splits_by_dataset)
        deal_patients(splits, settled[dataset], shares, seed);
    for (IndexEntry& entry : entries_)
        entry.split = splits_by_dataset[entry.dataset][entry.group];
    leave_out_split_copies();
}

} // namespace auscult
