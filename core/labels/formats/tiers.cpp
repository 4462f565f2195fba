#include "core/labels/formats/tiers.h"

#include "core/labels/label_text.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace auscult {
namespace {

constexpr auto default_tier = "labels";

} // namespace

std::vector<Tier> tiers_of(const std::vector<Label>& labels) {
    std::vector<Tier> tiers;
    for (const Label& label : in_order_of_time(labels)) {
        const auto fitting = std::ranges::find_if(tiers, [&](const Tier& tier) {
            const Label& last = tier.back();
            return last.tier == label.tier && last.span.empty() == label.span.empty() &&
                   last.span.end_s <= label.span.start_s && last.span != label.span;
        });
        (fitting == tiers.end() ? tiers.emplace_back() : *fitting).push_back(label);
    }
    return tiers;
}

std::string TierNames::name_for(const std::string& tier) {
    const std::string plain = tier.empty() ? default_tier : tier;
    std::string name = plain;
    while (!use_counts_.try_emplace(name, 1).second)
        name = fmt::format("{} #{}", plain, ++use_counts_[plain]);
    return name;
}

std::string TierNames::tier_called(const std::string& name) {
    static const QRegularExpression number(" #\\d+$");
    const std::string plain = QString::fromStdString(name).remove(number).toStdString();
    const std::string& tier = use_counts_.contains(plain) ? plain : name;
    ++use_counts_[tier];
    return tier == default_tier ? "" : tier;
}

} // namespace auscult
