#include "core/support/statistics.h"

#include "core/support/random.h"

#include <array>

namespace auscult {

double student_t(int degrees) {
    // From a table, and then by Fisher's expansion.
    constexpr std::array first{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306};
    if (degrees <= std::ssize(first))
        return first[degrees - 1];
    const double step = 1.0 / degrees;
    return 1.95996 + step * (2.3723 + step * (2.8225 + step * 2.556));
}

Figure95 bootstrapped(const std::map<std::string, Tallies>& by_patient,
                      const std::function<std::optional<double>(const Tallies&)>& figure) {
    constexpr int resample_count = 1000;
    std::vector<Tallies> patients;
    patients.reserve(by_patient.size());
    for (const auto& [patient, tallies] : by_patient)
        patients.push_back(tallies);
    if (patients.empty())
        return {};
    const auto of_sum = [&](const auto& patient_at) {
        Tallies sum(patients.front().size());
        for (std::size_t i = 0; i < patients.size(); ++i)
            std::ranges::transform(sum, patient_at(i), sum.begin(), std::plus());
        return figure(sum);
    };
    Figure95 result{of_sum([&](std::size_t i) -> const Tallies& { return patients[i]; })};
    if (!result.value || patients.size() < 2)
        return result;
    Random random(1);
    std::vector<double> values;
    for (int i = 0; i < resample_count; ++i)
        if (const auto value =
                of_sum([&](std::size_t) -> const Tallies& { return random.pick(patients); }))
            values.push_back(*value);
    std::ranges::sort(values);
    const std::size_t tail = values.size() / 40;
    if (!values.empty())
        result.interval = {values[tail], values[values.size() - 1 - tail]};
    return result;
}

} // namespace auscult
