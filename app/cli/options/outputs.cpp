#include "app/cli/options/outputs.h"

#include "core/audio/files/sound_writer.h"
#include "core/library/import/fingerprint.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace fs = std::filesystem;
namespace {

/// Case is ignored, as some disks do.
std::vector<fs::path> output_names(const std::vector<fs::path>& inputs,
                                   const std::string& extension) {
    std::set<std::string> stems;
    for (const fs::path& input : inputs)
        stems.insert(lower_case(input.stem().string()));
    std::set<std::string> taken;
    std::vector<fs::path> names;
    for (const fs::path& input : inputs) {
        const std::string stem = input.stem().string();
        std::string name = stem;
        for (int copy = 2;
             taken.contains(lower_case(name)) || (name != stem && stems.contains(lower_case(name)));
             ++copy)
            name = fmt::format("{}-{}", stem, copy);
        taken.insert(lower_case(name));
        names.emplace_back(name + extension);
    }
    return names;
}

fs::path resolved(const fs::path& file) {
    std::error_code unreachable;
    return fs::weakly_canonical(fs::absolute(file, unreachable), unreachable);
}

} // namespace

Outputs::Outputs(fs::path folder, std::vector<fs::path> inputs, const std::string& extension)
    : folder_(std::move(folder)), inputs_(std::move(inputs)),
      names_(output_names(inputs_, extension)) {
    for (const fs::path& file : inputs_)
        originals_.insert(resolved(file));
}

Outputs::Output Outputs::output_for(std::size_t index) const {
    const fs::path& input = inputs_[index];
    require_readable(input);
    Output output{folder_ / names_[index], "Auscult result 1 of " + fingerprint_of_file(input)};
    if (originals_.contains(resolved(output.file)))
        throw FileError(input, "the result would replace the input " + output.file.string() +
                                   "; give --out another folder");
    output.exists = fs::is_regular_file(output.file);
    if (output.exists && comment_in_sound(output.file) != output.comment)
        throw FileError(
            input,
            "the result would replace " + output.file.string() +
                ", which was not made from it and may be a recording; give --out another folder");
    return output;
}

bool is_under(const fs::path& path, const fs::path& folder) {
    const fs::path way = resolved(path).lexically_relative(resolved(folder));
    return !way.empty() && way != "." && *way.begin() != "..";
}

} // namespace auscult::cli
