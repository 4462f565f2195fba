#include "app/cli/command.h"
#include "core/denoise/method_table.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

Json to_json(const Method& method) {
    Json object{{"id", method.id},
                {"name", method.name},
                {"organs", Json::array()},
                {"rate_hz", method.rate_hz ? Json(*method.rate_hz) : Json()},
                {"trained", method.is_trained},
                {"default_for", Json::array()},
                {"summary", method.summary},
                {"caution", method.caution}};
    for (const Organ organ : method.organs) {
        const Band band = method.kept_band(organ);
        object["organs"].push_back(id_of(organ));
        object["keeps_hz"][std::string(id_of(organ))] = {band.low_hz, band.high_hz};
        if (&default_method(organ) == &method)
            object["default_for"].push_back(id_of(organ));
    }
    return object;
}

void print_plainly(const Method& method) {
    fmt::print("{:18} {}. {}\n", method.id, method.name, method.summary);
    if (!method.caution.empty())
        fmt::print("{:18} {}\n", "", method.caution);
    for (const Organ organ : method.organs) {
        const Band band = method.kept_band(organ);
        fmt::print("{:18} {}: keeps {} to {} Hz{}\n", "", id_of(organ), band.low_hz, band.high_hz,
                   &default_method(organ) == &method ? " (the default)" : "");
    }
}

class Methods : public Command {
public:
    explicit Methods(CLI::App& app) { add_json_flag(app, json_); }

    ExitStatus run() override {
        const MethodTable table(MethodTable::default_settings_folder());
        std::ranges::for_each(table.errors(), print_message);
        for (const Method* const method : table.offered())
            json_ ? print_json(to_json(*method)) : print_plainly(*method);
        return done;
    }

private:
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> make_methods(CLI::App& app) {
    return std::make_unique<Methods>(app);
}

} // namespace auscult::cli
