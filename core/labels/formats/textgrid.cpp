#include "core/labels/formats/textgrid.h"

#include "core/labels/formats/tiers.h"
#include "core/labels/label_text.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

/// Praat reads only the numbers and the quoted texts, and the long form's other words are
/// ornament. So one reader serves both forms.
class PraatReader {
public:
    explicit PraatReader(std::string_view text) : rest_(text) {}

    [[nodiscard]] int line() const { return line_; }

    bool is_at_end() {
        while (!rest_.empty() && std::string_view("\"+-.0123456789").find(rest_[0]) == npos) {
            line_ += rest_[0] == '\n' ? 1 : 0;
            const std::size_t end = rest_[0] == '!'   ? rest_.find('\n')
                                    : rest_[0] == '[' ? rest_.find_first_of("]\n")
                                                      : word_end();
            rest_.remove_prefix(std::clamp<std::size_t>(end, 1, rest_.size()));
        }
        return rest_.empty();
    }

    double number() {
        require_more();
        const std::string word(rest_.substr(0, word_end()));
        const auto value = parse_number(word);
        if (!value)
            throw line_error(line_, Text::tr("a number is missing or mistyped"));
        rest_.remove_prefix(word.size());
        return *value;
    }

    std::int64_t count() {
        const double value = number();
        if (value < 0 || value > 1e9 || value != std::round(value))
            throw line_error(line_, filled(Text::tr("{} is not a count"), value));
        return std::llround(value);
    }

    std::string text() {
        require_more();
        if (rest_[0] != '"')
            throw line_error(line_, Text::tr("a text in quotation marks is missing"));
        std::string result;
        for (std::size_t at = 1; at < rest_.size(); ++at) {
            if (rest_[at] == '"' && !rest_.substr(++at).starts_with('"')) {
                rest_.remove_prefix(at);
                line_ += static_cast<int>(std::ranges::count(result, '\n'));
                return trimmed(result);
            }
            result += rest_[at];
        }
        throw line_error(line_, Text::tr("a quotation mark is never closed"));
    }

private:
    static constexpr auto npos = std::string_view::npos;

    [[nodiscard]] std::size_t word_end() const { return rest_.find_first_of(" \t\n=\""); }

    void require_more() {
        if (is_at_end())
            throw line_error(line_, Text::tr("the file ends too early"));
    }

    std::string_view rest_;
    int line_ = 1;
};

struct TierHead {
    std::string name;
    bool has_points = false;
};

TierHead read_tier_head(PraatReader& reader, TierNames& names) {
    const std::string kind = reader.text();
    if (kind != "IntervalTier" && kind != "TextTier")
        throw line_error(reader.line(), filled(Text::tr("\"{}\" is not a kind of tier"), kind));
    const std::string name = reader.text();
    reader.number();
    reader.number();
    return {names.tier_called(name), kind == "TextTier"};
}

void read_item(PraatReader& reader, const TierHead& tier, std::vector<Label>& labels) {
    const double start_s = reader.number();
    const double end_s = tier.has_points ? start_s : reader.number();
    const int line = reader.line();
    if (std::string text = reader.text(); !text.empty() || tier.has_points)
        labels.push_back({checked_span(line, start_s, end_s), std::move(text), tier.name});
}

void read_tier_by_tier(PraatReader& reader, std::vector<Label>& labels) {
    TierNames names;
    for (std::int64_t tiers_left = reader.count(); tiers_left > 0; --tiers_left) {
        const TierHead tier = read_tier_head(reader, names);
        for (std::int64_t left = reader.count(); left > 0; --left)
            read_item(reader, tier, labels);
    }
}

/// All the tiers are named first, and then each item starts with its tier's number.
void read_chronologically(PraatReader& reader, std::vector<Label>& labels) {
    TierNames names;
    std::vector<TierHead> tiers;
    for (std::int64_t left = reader.count(); left > 0; --left)
        tiers.push_back(read_tier_head(reader, names));
    while (!reader.is_at_end()) {
        const std::int64_t number = reader.count();
        if (number < 1 || number > std::ssize(tiers))
            throw line_error(reader.line(), filled(Text::tr("there is no tier {}"), number));
        read_item(reader, tiers[number - 1], labels);
    }
}

std::string praat_text(std::string_view text) {
    std::string result = "\"";
    for (const char letter : text)
        result.append(letter == '"' ? 2 : 1, letter);
    return result + '"';
}

/// Intervals must cover the whole time, so empty ones fill the gaps.
Tier without_gaps(const Tier& tier, double end_s) {
    Tier whole;
    const auto fill_to = [&](double time_s) {
        if (const TimeSpan gap{whole.empty() ? 0 : whole.back().span.end_s, time_s}; !gap.empty())
            whole.push_back({gap, ""});
    };
    for (const Label& label : tier) {
        fill_to(label.span.start_s);
        whole.push_back(label);
    }
    fill_to(end_s);
    return whole;
}

std::string tier_text(const Tier& tier, double end_s, TierNames& names) {
    const bool has_points = !tier.empty() && tier.front().span.empty();
    const Tier items = has_points ? tier : without_gaps(tier, end_s);
    std::string text = fmt::format(
        "        class = \"{}\"\n        name = {}\n        xmin = 0\n        xmax = {}\n"
        "        {}: size = {}\n",
        has_points ? "TextTier" : "IntervalTier",
        praat_text(names.name_for(tier.empty() ? "" : tier.front().tier)), decimal_text(end_s),
        has_points ? "points" : "intervals", items.size());
    for (std::size_t i = 0; i < items.size(); ++i)
        text += filled(has_points ? "        points [{0}]:\n            number = {1}\n"
                                    "            mark = {3}\n"
                                  : "        intervals [{0}]:\n            xmin = {1}\n"
                                    "            xmax = {2}\n            text = {3}\n",
                       i + 1, decimal_text(items[i].span.start_s),
                       decimal_text(items[i].span.end_s), praat_text(items[i].text));
    return text;
}

} // namespace

LabelSet parse_textgrid(const std::string& text) {
    PraatReader reader(text);
    const bool is_chronological = reader.text().starts_with("Praat chronological");
    if (!is_chronological && reader.text() != "TextGrid")
        throw line_error(reader.line(), Text::tr("this Praat file is not a TextGrid"));
    reader.number();
    const double end_s = reader.number();
    LabelSet set{{}, checked_span(reader.line(), 0, end_s).end_s};
    if (is_chronological)
        read_chronologically(reader, set.labels);
    else if (text.find("<absent>") == std::string::npos || !reader.is_at_end())
        read_tier_by_tier(reader, set.labels);
    if (!reader.is_at_end())
        throw line_error(reader.line(), Text::tr("there is more here than the sizes above say"));
    set.labels = in_order_of_time(std::move(set.labels));
    return set;
}

std::string to_textgrid(const LabelSet& set) {
    std::vector<Tier> tiers = tiers_of(set.labels);
    if (tiers.empty())
        tiers.emplace_back();
    const double end_s = set.end_s() > 0 ? set.end_s() : 1; // Praat refuses a grid of no length
    std::string text = fmt::format("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n"
                                   "xmin = 0\nxmax = {}\ntiers? <exists>\nsize = {}\nitem []:\n",
                                   decimal_text(end_s), tiers.size());
    TierNames names;
    for (std::size_t i = 0; i < tiers.size(); ++i)
        text += fmt::format("    item [{}]:\n{}", i + 1, tier_text(tiers[i], end_s, names));
    return text;
}

} // namespace auscult
