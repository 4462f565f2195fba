#include "core/neural/weights.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/hash.h"
#include "core/support/text.h"

#include <QFloat16>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <fstream>

namespace auscult {
namespace {

static_assert(std::endian::native == std::endian::little, "safetensors is little-endian");

/// Version 2 adds 16-bit floats. A file without them is still written as version 1.
constexpr std::array<std::string_view, 2> format_versions{"1", "2"};
constexpr std::size_t fewest_halved_values = 1 << 16;
constexpr auto version_key = "auscult_format";
constexpr auto checksum_key = "sha256";
constexpr auto metadata_key = "__metadata__";
constexpr std::size_t length_bytes = sizeof(std::uint64_t);

Array parse_array(const std::string& name, const nlohmann::json& entry, std::string_view data) {
    const bool is_half = entry.at("dtype") == "F16";
    if (!is_half && entry.at("dtype") != "F32")
        throw Error(filled(Text::tr("{} does not hold 16- or 32-bit floats"), name));
    const std::size_t value_bytes = is_half ? sizeof(qfloat16) : sizeof(float);
    const auto begin = entry.at("data_offsets").at(0).get<std::uint64_t>();
    const auto end = entry.at("data_offsets").at(1).get<std::uint64_t>();
    if (begin > end || end > data.size())
        throw Error(Text::tr("the file is cut off"));

    Array array{entry.at("shape").get<std::vector<std::int64_t>>(), {}};
    auto claimed_bytes =
        static_cast<double>(value_bytes); // a double cannot overflow on a hostile shape
    for (const std::int64_t extent : array.shape)
        claimed_bytes *= extent > 0 ? static_cast<double>(extent) : std::nan("");
    if (claimed_bytes != static_cast<double>(end - begin))
        throw Error(filled(Text::tr("the shape of {} does not match its size"), name));
    array.values.resize((end - begin) / value_bytes);
    std::vector<qfloat16> halves(is_half ? array.values.size() : 0);
    void* const target = is_half ? static_cast<void*>(halves.data()) : array.values.data();
    std::memcpy(target, data.data() + begin, end - begin);
    qFloatFromFloat16(array.values.data(), halves.data(), std::ssize(halves));
    // Counting vectorises, where stopping at the first would not.
    if (std::ranges::count_if(array.values, [](float value) { return !std::isfinite(value); }) > 0)
        throw Error(filled(Text::tr("{} holds numbers that are not finite"), name));
    return array;
}

/// PyTorch saves these as integers. They play no part in a network's answers.
bool is_batch_counter(const std::string& name, const nlohmann::json& entry) {
    return name.ends_with("num_batches_tracked") && entry.at("dtype") == "I64";
}

Weights parse_weights(std::string_view bytes) {
    std::uint64_t header_size = 0;
    if (bytes.size() <= length_bytes || bytes[length_bytes] != '{')
        throw Error(Text::tr("this is not a safetensors file"));
    std::memcpy(&header_size, bytes.data(), length_bytes);
    if (header_size > bytes.size() - length_bytes)
        throw Error(Text::tr("the file is cut off"));
    const auto header = nlohmann::json::parse(bytes.substr(length_bytes, header_size));
    const auto data = bytes.substr(length_bytes + header_size);

    Weights weights;
    for (const auto& entry : header.items()) {
        if (entry.key() == metadata_key)
            entry.value().get_to(weights.metadata);
        else if (!is_batch_counter(entry.key(), entry.value()))
            weights.arrays[entry.key()] = parse_array(entry.key(), entry.value(), data);
    }
    const auto checksum = weights.metadata.extract(checksum_key);
    if (checksum && checksum.mapped() != hash_of(data))
        throw Error(Text::tr("the checksum does not match"));
    return weights;
}

} // namespace

Weights read_weights(const std::filesystem::path& file) {
    const std::string bytes = read_bytes(file);
    Weights weights;
    try {
        weights = parse_weights(bytes);
    } catch (const nlohmann::json::exception&) {
        throw FileError(file, Text::tr("the weights are damaged: the header cannot be read"));
    } catch (const Error& damage) {
        throw FileError(file, filled(Text::tr("the weights are damaged: {}"), damage.what()));
    }
    const auto version = weights.metadata.extract(version_key);
    if (version && std::ranges::count(format_versions, version.mapped()) == 0)
        throw FileError(
            file, filled(Text::tr("the weights are in format {}, which needs a newer Auscult"),
                         version.mapped()));
    return weights;
}

void write_weights(const std::filesystem::path& file, const Weights& weights, Precision precision) {
    nlohmann::json header;
    std::string data;
    bool has_halves = false;
    for (const auto& [name, array] : weights.arrays) {
        const std::size_t begin = data.size();
        const bool is_half =
            precision == Precision::half && array.values.size() >= fewest_halved_values;
        has_halves |= is_half;
        std::vector<qfloat16> halves(is_half ? array.values.size() : 0);
        qFloatToFloat16(halves.data(), array.values.data(), std::ssize(halves));
        const auto bytes =
            is_half ? std::as_bytes(std::span(halves)) : std::as_bytes(std::span(array.values));
        data.append(reinterpret_cast<const char*>(bytes.data()), bytes.size());
        header[name] = {{"dtype", is_half ? "F16" : "F32"},
                        {"shape", array.shape},
                        {"data_offsets", {begin, data.size()}}};
    }
    header[metadata_key] = weights.metadata;
    header[metadata_key][version_key] = format_versions[has_halves ? 1 : 0];
    header[metadata_key][checksum_key] = hash_of(data);

    std::string text = header.dump();
    text.resize((text.size() + 7) / 8 * 8, ' '); // readers that map the file want aligned data
    const std::uint64_t header_size = text.size();
    write_atomically(file, [&](const std::filesystem::path& temporary) {
        std::ofstream out(temporary, std::ios::binary);
        out.write(reinterpret_cast<const char*>(&header_size), length_bytes) << text << data;
        out.close();
        if (!out)
            throw std::system_error(errno, std::generic_category());
    });
}

} // namespace auscult
