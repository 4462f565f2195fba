#include "core/research/training/lung/lung_example.h"

#include "core/analysis/lung/breath_segmentation.h"
#include "core/dsp/framing.h"

namespace auscult {
namespace {

constexpr std::int64_t most_pools = 12;
constexpr std::size_t inspiration_row = lung_kinds.size();
constexpr std::size_t quality_row = inspiration_row + 1;
constexpr TimeSpan all_steps{-1, 1e6};

} // namespace

LungBatch::LungBatch(std::int64_t size, std::int64_t steps) : steps_(steps) {
    constexpr std::int64_t kinds = std::ssize(lung_kinds);
    arrays_ = {{"input", Array::zeros({size, 4 * steps, LungImager::bands, LungImager::planes})},
               {"parts", Array::zeros({size, breath_parts, steps})},
               {"frames", Array::zeros({size, kinds + 2, steps})},
               {"frame_weights", Array::zeros({size, kinds + 2, steps})},
               {"spans", Array::zeros({size, most_pools, steps})},
               {"pools", Array::zeros({size, most_pools, kinds})},
               {"pool_weights", Array::zeros({size, most_pools, kinds})}};
}

void LungBatch::fill(const std::string& name, std::int64_t index, std::size_t row, TimeSpan span,
                     double value) {
    constexpr double half_s = LungImager::step_s / 2;
    const auto track = arrays_.at(name).item(index).subspan(row * steps_, steps_);
    std::ranges::fill(part_in(span.moved_by(-half_s), LungImager::step_s, track),
                      static_cast<float>(value));
}

void LungBatch::set(std::int64_t index, const LungExample& example, const Array& image) {
    std::ranges::copy(image.values, arrays_.at("input").item(index).begin());
    for (std::size_t kind = 0; kind < lung_kinds.size(); ++kind) {
        const KindTruth& truth = example.truths[kind];
        fill("frame_weights", index, kind, all_steps, truth.absence_weight);
        for (const TimeSpan span : truth.unsure)
            fill("frame_weights", index, kind, span, 0);
        for (const TimeSpan span : truth.spans) {
            fill("frames", index, kind, span, 1);
            fill("frame_weights", index, kind, span, example.is_simulated ? 1.2 : 2.2);
        }
    }
    if (example.quality) {
        fill("frames", index, quality_row, all_steps, 0.02 + 0.96 * *example.quality);
        fill("frame_weights", index, quality_row, all_steps, 0.25);
    }
    set_breaths(index, example);
    set_pools(index, example);
}

void LungBatch::set_breaths(std::int64_t index, const LungExample& example) {
    for (const TimeSpan breath : example.whole_breaths) {
        const auto between = [&](double from, double to) {
            return TimeSpan{std::lerp(breath.start_s, breath.end_s, from),
                            std::lerp(breath.start_s, breath.end_s, to)};
        };
        // Labellers differ by a few steps, so the edge of a part is shared with its neighbour.
        constexpr double quarter = 0.25 / breath_parts;
        for (int part = 0; part < breath_parts; ++part) {
            const double start = static_cast<double>(part) / breath_parts;
            const auto share = [&](int of_part, double from, double to, double value) {
                fill("parts", index, (of_part + breath_parts) % breath_parts,
                     between(start + from * quarter, start + to * quarter), value);
            };
            share(part, 0, 4, 0.65);
            share(part, 1, 3, 1);
            share(part - 1, 0, 1, 0.35);
            share(part + 1, 3, 4, 0.35);
        }
        // No data set says where inspiration ends, but it is sure to be between these.
        for (const TimeSpan sure : {between(0.05, 0.25), between(0.6, 0.95)})
            fill("frame_weights", index, inspiration_row, sure, 0.1);
        fill("frames", index, inspiration_row, between(0, 0.25), example.is_simulated ? 0 : 1);
    }
    if (!example.is_simulated)
        return;
    fill("frame_weights", index, inspiration_row, all_steps, 0.2);
    for (const BreathCycle& cycle : example.chest.cycles)
        fill("frames", index, inspiration_row, cycle.inspiration, 1);
}

void LungBatch::set_pools(std::int64_t index, const LungExample& example) {
    for (std::int64_t i = 0; i < std::min(std::ssize(example.pools), most_pools); ++i) {
        const LungExample::Pool& pool = example.pools[i];
        fill("spans", index, i, pool.span, 1);
        for (std::size_t kind = 0; kind < lung_kinds.size(); ++kind) {
            const std::size_t cell = i * lung_kinds.size() + kind;
            arrays_.at("pools").item(index)[cell] = pool.holds[kind] == true ? 1 : 0;
            if (pool.holds[kind])
                arrays_.at("pool_weights").item(index)[cell] = static_cast<float>(
                    std::min(pool.span.seconds(), 3.0) / example.chest.sound.seconds());
        }
    }
}

} // namespace auscult
