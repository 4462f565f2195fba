#pragma once

#include "core/labels/label.h"

#include <filesystem>

namespace auscult {

/// A row of the table of formats that labels can be written in.
struct LabelFormat {
    std::string id;
    std::string name;
    std::string extension;
    bool (*holds)(const Label&) = nullptr;
    std::string (*to_text)(const LabelSet&) = nullptr;
};

[[nodiscard]] std::span<const LabelFormat> label_formats();

/// The first with the file's extension; null if there is none.
[[nodiscard]] const LabelFormat* label_format_for(const std::filesystem::path& file);

/// Tells the format by the content. Only whether a third column of 0 to 4 means heart states can
/// depend on `extension`. Throws an Error that names the line at fault.
[[nodiscard]] LabelSet parse_labels(const std::string& text, const std::string& extension = {});

/// As parse_labels(), in any encoding. Throws a FileError.
[[nodiscard]] LabelSet read_labels(const std::filesystem::path& file);

/// Returns how many labels were left out because the format has no way to say them. Throws a
/// FileError if that would be all of them, or if `file` is a recording.
std::size_t write_labels(const std::filesystem::path& file, const LabelFormat& format,
                         LabelSet set);

/// The files beside a recording that have its stem and a label format's extension.
[[nodiscard]] std::vector<std::filesystem::path>
label_files_beside(const std::filesystem::path& recording);

} // namespace auscult
