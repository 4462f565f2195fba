#include "core/audio/sound_formats.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace auscult {

namespace fs = std::filesystem;

namespace {

struct ForeignFormat {
    std::string_view name;
    std::string_view extension;
    std::size_t mark_offset = 0;
    std::string_view mark;
};

constexpr std::array foreign_formats{ForeignFormat{"3GP", ".3gp", 4, "ftyp3g"},
                                     ForeignFormat{"M4A (MP4)", ".m4a", 4, "ftyp"},
                                     ForeignFormat{"AAC", ".aac", 0, "\xFF\xF1"},
                                     ForeignFormat{"AAC", ".aac", 0, "\xFF\xF9"},
                                     ForeignFormat{"AMR", ".amr", 0, "#!AMR"},
                                     ForeignFormat{"Ogg FLAC", ".oga", 29, "FLAC"},
                                     ForeignFormat{"WebM", ".webm", 0, "\x1A\x45\xDF\xA3"},
                                     ForeignFormat{"WMA", ".wma", 0, "\x30\x26\xB2\x75"}};

} // namespace

std::vector<std::string> sound_file_extensions() {
    return {".wav", ".flac", ".ogg",  ".oga",  ".opus", ".mp3",
            ".aif", ".aiff", ".aifc", ".rf64", ".w64"};
}

std::string why_unreadable(const fs::path& file) {
    std::string head = first_bytes(file, 64);
    head.resize(64);
    for (const ForeignFormat& format : foreign_formats)
        if (head.compare(format.mark_offset, format.mark.size(), format.mark) == 0)
            return filled(Text::tr("Auscult cannot read {} files. Convert it to WAV, with Audacity "
                                   "or with: ffmpeg -i FILE converted.wav"),
                          format.name);
    return Text::tr("this is not a sound file, or its header is damaged or cut off. Auscult reads "
                    "WAV, FLAC, Ogg, MP3 and AIFF");
}

std::vector<fs::path> sound_files_at(const fs::path& path,
                                     const std::function<void(const std::string&)>& notify) {
    std::error_code error;
    if (!fs::is_directory(path, error))
        return {path};

    const auto extensions = sound_file_extensions();
    std::vector<fs::path> files;
    fs::recursive_directory_iterator entry(path, fs::directory_options::skip_permission_denied,
                                           error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        const fs::path& file = entry->path();
        const std::string extension = lower_case(file.extension().string());
        // macOS leaves a hidden "._name.wav" beside each file that it copies to a stick.
        if (std::error_code unreadable;
            entry->is_directory(unreadable) || file.filename().string().starts_with('.'))
            continue;
        if (std::ranges::count(extensions, extension) > 0)
            files.push_back(file);
        else if (notify &&
                 std::ranges::count(foreign_formats, extension, &ForeignFormat::extension) > 0)
            notify(file.string() + ": " + why_unreadable(file));
    }
    if (error)
        throw FileError(path, filled(Text::tr("the folder cannot be read: {}"), error.message()));
    if (files.empty())
        throw FileError(path, Text::tr("the folder holds no sound files"));
    std::ranges::sort(files);
    return files;
}

} // namespace auscult
