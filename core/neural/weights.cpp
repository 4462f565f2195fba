#include "core/neural/weights.h"

#include "core/support/error.h"
#include "core/support/files.h"

#include <QCryptographicHash>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <fstream>

namespace auscult {
namespace {

static_assert(std::endian::native == std::endian::little, "safetensors is little-endian");

constexpr int format_version = 1;
constexpr auto version_key = "auscult_format";
constexpr auto checksum_key = "sha256";
constexpr auto metadata_key = "__metadata__";
constexpr std::size_t length_bytes = sizeof(std::uint64_t);

std::string checksum_of(std::string_view data) {
    return QCryptographicHash::hash(data, QCryptographicHash::Sha256).toHex().toStdString();
}

Array parse_array(const std::string& name, const nlohmann::json& entry, std::string_view data) {
    if (entry.at("dtype") != "F32")
        throw Error(name + " does not hold 32-bit floats");
    const auto begin = entry.at("data_offsets").at(0).get<std::uint64_t>();
    const auto end = entry.at("data_offsets").at(1).get<std::uint64_t>();
    if (begin > end || end > data.size())
        throw Error("the file is cut off");

    Array array{entry.at("shape").get<std::vector<std::int64_t>>(), {}};
    double claimed_bytes = sizeof(float); // a double cannot overflow on a hostile shape
    for (const std::int64_t extent : array.shape)
        claimed_bytes *= extent > 0 ? static_cast<double>(extent) : std::nan("");
    if (claimed_bytes != static_cast<double>(end - begin))
        throw Error("the shape of " + name + " does not match its size");
    array.values.resize((end - begin) / sizeof(float));
    std::memcpy(array.values.data(), data.data() + begin, end - begin);
    if (!std::ranges::all_of(array.values, [](float value) { return std::isfinite(value); }))
        throw Error(name + " holds numbers that are not finite");
    return array;
}

Weights parse_weights(std::string_view bytes) {
    std::uint64_t header_size = 0;
    if (bytes.size() <= length_bytes || bytes[length_bytes] != '{')
        throw Error("this is not a safetensors file");
    std::memcpy(&header_size, bytes.data(), length_bytes);
    if (header_size > bytes.size() - length_bytes)
        throw Error("the file is cut off");
    const auto header = nlohmann::json::parse(bytes.substr(length_bytes, header_size));
    const auto data = bytes.substr(length_bytes + header_size);

    Weights weights;
    for (const auto& entry : header.items()) {
        if (entry.key() == metadata_key)
            entry.value().get_to(weights.metadata);
        else
            weights.arrays[entry.key()] = parse_array(entry.key(), entry.value(), data);
    }
    const auto checksum = weights.metadata.extract(checksum_key);
    if (checksum && checksum.mapped() != checksum_of(data))
        throw Error("the checksum does not match");
    return weights;
}

} // namespace

Weights read_weights(const std::filesystem::path& file) {
    const std::string bytes = read_bytes(file);
    Weights weights;
    try {
        weights = parse_weights(bytes);
    } catch (const nlohmann::json::exception&) {
        throw FileError(file, "the weights are damaged: the header cannot be read");
    } catch (const Error& damage) {
        throw FileError(file, std::string("the weights are damaged: ") + damage.what());
    }
    const auto version = weights.metadata.extract(version_key);
    if (version && version.mapped() != std::to_string(format_version))
        throw FileError(file, "the weights are in format " + version.mapped() +
                                  ", which needs a newer Auscult");
    return weights;
}

void write_weights(const std::filesystem::path& file, const Weights& weights) {
    nlohmann::json header;
    std::string data;
    for (const auto& [name, array] : weights.arrays) {
        const std::size_t begin = data.size();
        data.append(reinterpret_cast<const char*>(array.values.data()),
                    array.values.size() * sizeof(float));
        header[name] = {
            {"dtype", "F32"}, {"shape", array.shape}, {"data_offsets", {begin, data.size()}}};
    }
    header[metadata_key] = weights.metadata;
    header[metadata_key][version_key] = std::to_string(format_version);
    header[metadata_key][checksum_key] = checksum_of(data);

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
