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

/// How an array's values are stored.
struct Encoding {
    std::string_view dtype;
    std::size_t value_bytes = 0;
    std::size_t fewest_values = 0; ///< For Precision::compact to choose it.
};

/// Each version of the format adds one. A file bears the lowest version that holds its arrays.
constexpr std::array<Encoding, 3> encodings{{{"F32", 4}, {"F16", 2, 1 << 10}, {"I8", 1, 1 << 16}}};
constexpr std::array<std::string_view, encodings.size()> format_versions{"1", "2", "3"};
/// After the name of an 8-bit array, it names the factor for each of that array's rows.
constexpr auto scales_suffix = ".scales";
constexpr auto version_key = "auscult_format";
constexpr auto checksum_key = "sha256";
constexpr auto metadata_key = "__metadata__";
constexpr std::size_t length_bytes = sizeof(std::uint64_t);

template <typename Value>
std::vector<Value> values_in(std::string_view bytes) {
    std::vector<Value> values(bytes.size() / sizeof(Value));
    std::memcpy(static_cast<void*>(values.data()), bytes.data(), bytes.size());
    return values;
}

template <typename Value>
std::string bytes_of(const std::vector<Value>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

std::vector<float> decoded(std::string_view bytes, const Encoding& encoding) {
    if (encoding.dtype == "F32")
        return values_in<float>(bytes);
    std::vector<float> values(bytes.size() / encoding.value_bytes);
    if (encoding.dtype == "F16")
        qFloatFromFloat16(values.data(), values_in<qfloat16>(bytes).data(), std::ssize(values));
    else
        std::ranges::copy(values_in<std::int8_t>(bytes), values.begin());
    return values;
}

std::string encoded(const std::vector<float>& values, const Encoding& encoding) {
    if (encoding.dtype == "F32")
        return bytes_of(values);
    if (encoding.dtype == "I8")
        return bytes_of(std::vector<std::int8_t>(values.begin(), values.end()));
    std::vector<qfloat16> halves(values.size());
    qFloatToFloat16(halves.data(), values.data(), std::ssize(halves));
    return bytes_of(halves);
}

/// Turns each row into whole numbers from -127 to 127, and returns the scales that undo this.
Array quantise(Array& array) {
    Array scales = Array::zeros({array.shape.front()});
    for (std::int64_t row = 0; row < array.shape.front(); ++row) {
        const auto [lowest, highest] = std::ranges::minmax(array.item(row));
        scales.values[row] = std::max({-lowest, highest, 1e-30F}) / 127;
        for (float& value : array.item(row))
            value = std::round(value / scales.values[row]);
    }
    return scales;
}

void dequantise(const std::string& name, NamedArrays& arrays) {
    Array& array = arrays.at(name);
    const auto scales = arrays.extract(name + scales_suffix);
    if (!scales || array.shape.empty() || scales.mapped().shape != std::vector{array.shape.front()})
        throw Error(filled(Text::tr("{} has no scale for each row"), name));
    for (std::int64_t row = 0; row < array.shape.front(); ++row)
        for (float& value : array.item(row))
            value *= scales.mapped().values[row];
}

Array parse_array(const std::string& name, const nlohmann::json& entry, std::string_view data) {
    const auto* const encoding =
        std::ranges::find(encodings, entry.at("dtype").get<std::string>(), &Encoding::dtype);
    if (encoding == encodings.end())
        throw Error(filled(Text::tr("{} does not hold 16- or 32-bit floats"), name));
    const auto begin = entry.at("data_offsets").at(0).get<std::uint64_t>();
    const auto end = entry.at("data_offsets").at(1).get<std::uint64_t>();
    if (begin > end || end > data.size())
        throw Error(Text::tr("the file is cut off"));

    Array array{entry.at("shape").get<std::vector<std::int64_t>>(), {}};
    auto claimed_bytes =
        static_cast<double>(encoding->value_bytes); // a double cannot overflow on a hostile shape
    for (const std::int64_t extent : array.shape)
        claimed_bytes *= extent > 0 ? static_cast<double>(extent) : std::nan("");
    if (claimed_bytes != static_cast<double>(end - begin))
        throw Error(filled(Text::tr("the shape of {} does not match its size"), name));
    array.values = decoded(data.substr(begin, end - begin), *encoding);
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
    for (const auto& entry : header.items())
        if (weights.arrays.contains(entry.key()) && entry.value().at("dtype") == "I8")
            dequantise(entry.key(), weights.arrays);
    // Counting vectorises, where stopping at the first would not.
    for (const auto& [name, array] : weights.arrays)
        if (std::ranges::count_if(array.values, [](float each) { return !std::isfinite(each); }) >
            0)
            throw Error(filled(Text::tr("{} holds numbers that are not finite"), name));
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
    std::size_t newest = 0;
    const auto add = [&](const std::string& name, const Array& array, std::size_t encoding) {
        const std::size_t begin = data.size();
        data += encoded(array.values, encodings[encoding]);
        header[name] = {{"dtype", encodings[encoding].dtype},
                        {"shape", array.shape},
                        {"data_offsets", {begin, data.size()}}};
        newest = std::max(newest, encoding);
    };
    for (auto [name, array] : weights.arrays) {
        std::size_t encoding = precision == Precision::compact ? encodings.size() - 1 : 0;
        while (array.values.size() < encodings[encoding].fewest_values)
            --encoding;
        if (encodings[encoding].dtype == "I8")
            add(name + scales_suffix, quantise(array), 0);
        add(name, array, encoding);
    }
    header[metadata_key] = weights.metadata;
    header[metadata_key][version_key] = format_versions[newest];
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
