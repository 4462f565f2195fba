#include "core/research/corpus/catalogue.h"

#include "core/audio/files/sound_file.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/random.h"
#include "core/support/table.h"

#include <QRegularExpression>

#include <algorithm>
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

/// The splits of one data set's patients, some of which may be given already.
void deal_patients(std::map<std::string, std::string>& splits, Catalogue::Shares shares,
                   std::uint64_t seed) {
    std::vector<std::string> open;
    std::set<std::string> given;
    for (const auto& [patient, split] : splits) {
        given.insert(split);
        // Published splits seldom have a val, so that is taken from their train.
        if (split.empty() || split == "train")
            open.push_back(patient);
    }
    Random(seed).shuffle(open);
    const auto total = static_cast<double>(open.size());
    for (const auto& [split, share] : {std::pair{"val", shares.val}, {"test", shares.test}}) {
        if (given.contains(split) || share == 0)
            continue;
        for (auto count = std::max(1L, std::lround(share * total)); count > 0 && open.size() > 1;
             --count) {
            splits[open.back()] = split;
            open.pop_back();
        }
    }
    for (const std::string& patient : open)
        splits[patient] = "train";
}

} // namespace

void Catalogue::add_each(const std::string& dataset, const fs::path& folder,
                         const std::function<void(IndexEntry&)>& describe) {
    for (const fs::path& file : sound_files_at(folder)) {
        try {
            std::ignore = read_recording(file);
            IndexEntry entry{file, lower_case(dataset), {}, patient_number(file), {}};
            describe(entry);
            entries_.push_back(std::move(entry));
        } catch (const FileError& error) {
            if (std::ranges::count(problems_, error.what()) == 0)
                problems_.emplace_back(error.what());
        }
    }
}

void Catalogue::add_icbhi(const fs::path& folder) {
    const auto files = files_by_name(folder);
    const auto list = files.find("icbhi_challenge_train_test.txt");
    std::map<std::string, std::string> official;
    if (list != files.end())
        official = read_official_split(list->second);
    else
        notices_.push_back(folder.string() + ": it holds no ICBHI_challenge_train_test.txt, so "
                                             "the split is not the official one");
    add_each("icbhi", folder, [&](IndexEntry& entry) {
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

void Catalogue::add_circor(const fs::path& folder) {
    const auto files = files_by_name(folder);
    add_each("circor", folder, [&](IndexEntry& entry) {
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

void Catalogue::split_by_patient(Shares shares, std::uint64_t seed) {
    // A patient given to two splits goes to the one that most needs to stay unseen.
    const std::map<std::string, int> rank{{"", 0}, {"train", 1}, {"val", 2}, {"test", 3}};
    std::map<std::string, std::map<std::string, std::string>> splits_by_dataset;
    for (const IndexEntry& entry : entries_)
        if (auto& split = splits_by_dataset[entry.dataset][entry.group];
            rank.at(entry.split) > rank.at(split))
            split = entry.split;
    std::erase_if(entries_, [&](const IndexEntry& entry) {
        const std::string& split = splits_by_dataset[entry.dataset][entry.group];
        const bool leaks = !entry.split.empty() && entry.split != split;
        if (leaks)
            notices_.push_back(entry.file.string() + ": left out, as its patient is in " + split);
        return leaks;
    });
    for (auto& [dataset, splits] : splits_by_dataset)
        deal_patients(splits, shares, seed);
    for (IndexEntry& entry : entries_)
        entry.split = splits_by_dataset[entry.dataset][entry.group];
}

} // namespace auscult
