#include "core/research/training/ensemble.h"

#include "core/research/evaluation/heart_trial.h"
#include "core/research/evaluation/lung_trial.h"
#include "core/research/training/heart/limit_calibrator.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

Weights join(const std::vector<const Weights*>& members) {
    if (members.size() == 1)
        return *members.front();
    Weights joined;
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (const auto& [name, array] : members[i]->arrays)
            joined.arrays[std::to_string(i) + '.' + name] = array;
        for (const char* const key : {"architecture", "seed", "steps", "seconds", "fold",
                                      "left_out", "recipe", "split_manifest"}) {
            const auto found = members[i]->metadata.find(key);
            joined.metadata[key] +=
                (i > 0 ? "+" : "") + (found != members[i]->metadata.end() ? found->second : "");
        }
    }
    return joined;
}

std::shared_ptr<const Network> load_joined(const std::vector<const Weights*>& members,
                                           const Backend& backend) {
    const Weights weights = join(members);
    return backend.load(weights.metadata.at("architecture"), weights.arrays);
}

Index as_seen_by(const Weights& member, const Index& index) {
    const auto text = member.metadata.find("fold");
    const auto fold = text != member.metadata.end() ? Fold::parse(text->second) : std::nullopt;
    return fold ? with_fold_moved(index, *fold, "val") : index;
}

/// A data set that was left out must not set the thresholds that it is then judged by.
Index without_left_out(const Weights& member, const Index& index) {
    std::vector<IndexEntry> entries = index.entries();
    if (const auto names = member.metadata.find("left_out"); names != member.metadata.end())
        for (const std::string& name : split(names->second, ','))
            std::erase_if(entries, [&](const IndexEntry& entry) { return is_from(entry, name); });
    return {index.file(), std::move(entries)};
}

/// KAUH labels no breaths, and OAHS is too easy to say how sure an answer may be.
bool suits_calibration(const IndexEntry& entry, Organ organ) {
    return !entry.is_poor &&
           (organ == Organ::heart ? entry.dataset == "circor"
                                  : entry.dataset == "icbhi" || entry.dataset == "sprsound");
}

} // namespace

Weights member_of(const Weights& weights, const std::string& architecture) {
    const auto joined = weights.metadata.find("architecture");
    if (joined == weights.metadata.end() || joined->second.find('+') == std::string::npos)
        return weights;
    const std::vector<std::string> architectures = split(joined->second, '+');
    const auto index = (std::ranges::find(architectures, architecture) - architectures.begin()) %
                       std::ssize(architectures);
    const std::string prefix = std::to_string(index) + '.';
    Weights member{{}, {{"architecture", architectures[index]}}};
    for (const auto& [name, array] : weights.arrays)
        if (name.starts_with(prefix))
            member.arrays[name.substr(prefix.size())] = array;
    return member;
}

EnsembleMembers::EnsembleMembers(const std::vector<std::filesystem::path>& files) {
    for (const std::filesystem::path& file : files) {
        Weights weights = read_weights(file);
        const std::string& own = weights.metadata["model"];
        const bool is_classifier = own == heart_model_id || own == lung_model_id ||
                                   own == classifier_id(Organ::heart) ||
                                   own == classifier_id(Organ::lung);
        if (!is_classifier || (!members_.empty() && own != model()))
            throw FileError(
                file,
                "the weights must all be for add, all for heart, all for lung, or all for murmur");
        if (weights.metadata["architecture"].find('+') != std::string::npos)
            throw FileError(file, "it is an ensemble already; name its members instead");
        members_.push_back(std::move(weights));
    }
}

std::vector<FindingKind> EnsembleMembers::kinds() const {
    if (model() != heart_model_id && model() != lung_model_id)
        return finding_kinds_of(organ());
    return {named_kinds_of(organ()).begin(), named_kinds_of(organ()).end()};
}

std::vector<const Weights*> EnsembleMembers::all_members() const {
    std::vector<const Weights*> all;
    all.reserve(members_.size());
    for (const Weights& member : members_)
        all.push_back(&member);
    return all;
}

std::vector<Prediction> EnsembleMembers::cross_validate(const Index& index,
                                                        const Backend& backend) const {
    if (model() == heart_model_id)
        return try_heart_sounds(HeartListener(load_joined(all_members(), backend)), index, "val");
    if (model() == lung_model_id)
        return try_lung_sounds(LungListener(load_joined(all_members(), backend)),
                               without_left_out(members_.front(), index), "val");
    std::vector<std::vector<const Weights*>> judges(index.entries().size());
    for (const Weights& member : members_) {
        const Index seen = as_seen_by(member, index);
        for (std::size_t i = 0; i < judges.size(); ++i)
            if (seen.entries()[i].split == "val" && suits_calibration(seen.entries()[i], organ()))
                judges[i].push_back(&member);
    }
    std::map<std::vector<const Weights*>, std::vector<IndexEntry>> sittings;
    for (std::size_t i = 0; i < judges.size(); ++i)
        if (!judges[i].empty())
            sittings[judges[i]].push_back(index.entries()[i]);

    std::vector<Prediction> predictions;
    for (const auto& [members, entries] : sittings) {
        const Classifier classifier(load_joined(members, backend), organ());
        std::ranges::move(predict_all(classifier, entries), std::back_inserter(predictions));
    }
    return predictions;
}

std::vector<UnseenSource> EnsembleMembers::hear_unseen(const Index& index, const Backend& backend,
                                                       const SourceClassifier& sources) const {
    std::map<std::string, std::vector<const Weights*>> strangers;
    for (const Weights& member : members_)
        if (member.metadata.contains("left_out"))
            for (const std::string& name : split(member.metadata.at("left_out"), ','))
                strangers[name].push_back(&member);
    std::vector<UnseenSource> unseen;
    for (const auto& [name, members] : strangers) {
        std::vector<IndexEntry> entries;
        for (const IndexEntry& entry : index.entries())
            if (is_from(entry, name) && entry.split != "test" && !entry.is_poor)
                entries.push_back(entry);
        entries = with_valve_diagnoses(std::move(entries));
        if (organ() == Organ::heart)
            std::erase_if(entries, [](const IndexEntry& entry) { return !entry.has_murmur(); });
        if (entries.empty())
            continue;
        const auto network = load_joined(members, backend);
        if (model() == heart_model_id)
            unseen.push_back({name, predict_hearts(HeartListener(network), entries)});
        else if (model() == lung_model_id)
            unseen.push_back({name, predict_lungs(LungListener(network), entries, &sources)});
        else
            unseen.push_back({name, predict_all(Classifier(network, organ(), sources), entries)});
    }
    return unseen;
}

Weights EnsembleMembers::joined(const Index& index, const Backend& backend,
                                std::span<const Calibration> calibrations) const {
    Weights weights = join(all_members());
    weights.metadata["model"] = model();
    weights.metadata[calibration_key] = calibrations_to_json(kinds(), calibrations);
    if (model() == heart_model_id) {
        const HeartListener listener(load_joined(all_members(), backend),
                                     {calibrations.begin(), calibrations.end()});
        weights.metadata[heart_limits_key] = to_json_text(fit_heart_limits(listener, index));
    }
    return weights;
}

} // namespace auscult
