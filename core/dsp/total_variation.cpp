#include "core/dsp/total_variation.h"

#include <algorithm>
#include <deque>

namespace auscult {
namespace {

/// The derivative of the least cost so far, as a function of the newest sample's value. It rises,
/// and is made of straight pieces.
class CostSlope {
public:
    /// Adds the sample's squared error, then holds the derivative within ±`limit`, as a jump to the
    /// next sample would. Returns the values between which it is not held.
    std::pair<double, double> add(double sample, double limit) {
        Line low{1, -sample - held_at_};
        for (; !knots_.empty() && low.at(knots_.front().place) < -limit; knots_.pop_front())
            low = {low.gain + knots_.front().change.gain,
                   low.offset + knots_.front().change.offset};
        Line high{1, -sample + held_at_};
        for (; !knots_.empty() && high.at(knots_.back().place) > limit; knots_.pop_back())
            high = {high.gain - knots_.back().change.gain,
                    high.offset - knots_.back().change.offset};

        const double lowest = (-limit - low.offset) / low.gain;
        const double highest = (limit - high.offset) / high.gain;
        knots_.push_front({lowest, {low.gain, low.offset + limit}});
        knots_.push_back({highest, {-high.gain, limit - high.offset}});
        held_at_ = limit;
        return {lowest, highest};
    }

private:
    struct Line {
        double gain = 0;
        double offset = 0;

        [[nodiscard]] double at(double value) const { return gain * value + offset; }
    };
    struct Knot {
        double place = 0;
        Line change; ///< The piece on its right, less the piece on its left.
    };

    std::deque<Knot> knots_;
    double held_at_ = 0;
};

} // namespace

std::vector<float> denoise_total_variation(std::span<const float> y, double weight) {
    std::vector<float> x(y.begin(), y.end());
    if (y.empty() || weight <= 0)
        return x;
    CostSlope slope;
    std::vector<std::pair<double, double>> ranges(y.size());
    for (std::size_t i = 0; i < y.size(); ++i)
        ranges[i] = slope.add(y[i], i + 1 < y.size() ? weight : 0);
    double value = ranges.back().first;
    for (auto i = std::ssize(y) - 1; i >= 0; --i) {
        value = std::max(ranges[i].first, std::min(value, ranges[i].second));
        x[i] = static_cast<float>(value);
    }
    return x;
}

} // namespace auscult
