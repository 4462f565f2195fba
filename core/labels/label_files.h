#pragma once

#include "core/labels/label_context.h"

#include <filesystem>

namespace auscult {

/// A row of the table of formats that labels can be written in.
struct LabelFormat {
    std::string id;
    std::string name;
    std::string extension;
    bool (*holds)(const Label&) = nullptr;
    std::string (*to_text)(const LabelSet&) = nullptr;
    /// What the user should know about how these labels are written, or nothing.
    std::string (*caveat)(const LabelSet&) = nullptr;
};

[[nodiscard]] std::span<const LabelFormat> label_formats();

/// The first with the longest extension that ends the file's name; null if there is none.
[[nodiscard]] const LabelFormat* label_format_for(const std::filesystem::path& file);

/// Tells the format by the content. Only whether a third column of 0 to 4 means heart states can
/// depend on `extension`. Throws a LabelQuestion, or an Error that names the line at fault.
[[nodiscard]] LabelSet parse_labels(const std::string& text, const std::string& extension = {},
                                    const LabelContext& context = {});

/// As parse_labels(), in any encoding, or the cue marks of a WAV file. Errors and notices name the
/// file.
[[nodiscard]] LabelSet read_labels(const std::filesystem::path& file,
                                   const LabelContext& context = {});

/// Returns how many labels were left out because the format has no way to say them. Throws a
/// FileError if that would be all of them, or if `file` is a recording.
std::size_t write_labels(const std::filesystem::path& file, const LabelFormat& format,
                         LabelSet set);

/// The files beside a recording that have its stem and a label format's ending.
[[nodiscard]] std::vector<std::filesystem::path>
label_files_beside(const std::filesystem::path& recording);

/// The sound file that label_files_beside() would find this one for.
[[nodiscard]] std::optional<std::filesystem::path>
recording_beside(const std::filesystem::path& labels);

} // namespace auscult
