#include "core/audio/sound_file.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"

#include <fmt/core.h>
#include <sndfile.hh>

#include <algorithm>
#include <array>
#include <sstream>

namespace auscult {
namespace fs = std::filesystem;
namespace {

SndfileHandle open_sound(const fs::path& file) {
    require_readable(file);
    SndfileHandle sound(file.c_str());
    if (sound.rawHandle() == nullptr) {
        // libsndfile keeps the reason in one place for all threads, so it is not to be trusted
        // here.
        throw FileError(file, "this is not a sound file, or its header is damaged or cut off. "
                              "Auscult reads WAV, FLAC, Ogg, MP3 and AIFF");
    }
    if (sound.samplerate() < lowest_rate_hz || sound.samplerate() > highest_rate_hz)
        throw FileError(file, fmt::format("its rate, {} Hz, is outside the range of 1 to 192 kHz",
                                          sound.samplerate()));
    return sound;
}

/// Reads in blocks until the sound ends, since a header may claim any length.
template <typename Visit>
void for_each_frame(SndfileHandle& sound, const Visit& visit) {
    constexpr std::int64_t block_frames = 1024;
    const int channels = sound.channels();
    std::vector<float> block(block_frames * channels);
    for (std::int64_t count = 0; (count = sound.readf(block.data(), block_frames)) > 0;)
        for (std::int64_t frame = 0; frame < count; ++frame)
            visit(std::span(block).subspan(frame * channels, channels));
}

/// Not a number, or so large that its square would not be one.
bool is_wild(float sample) {
    return !(std::abs(sample) < 1e12F);
}

struct ChannelChoice {
    std::size_t index = 0;
    bool channels_differ = false;
};

ChannelChoice loudest_channel(SndfileHandle sound) {
    std::vector<double> sums(sound.channels());
    std::vector<double> energies(sound.channels());
    double frames = 0;
    bool differ = false;
    for_each_frame(sound, [&](std::span<const float> frame) {
        for (std::size_t channel = 0; channel < frame.size(); ++channel) {
            const double sample = is_wild(frame[channel]) ? 0 : frame[channel];
            sums[channel] += sample;
            energies[channel] += sample * sample;
            differ = differ || frame[channel] != frame[0];
        }
        ++frames;
    });
    for (std::size_t channel = 0; channel < sums.size(); ++channel)
        energies[channel] -= sums[channel] * sums[channel] / std::max(frames, 1.0);
    return {static_cast<std::size_t>(std::ranges::max_element(energies) - energies.begin()),
            differ};
}

bool is_cut_off(SndfileHandle& sound, std::int64_t frames_read) {
    // An MP3's length is an estimate.
    const bool is_mp3 = (sound.format() & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    if (static_cast<double>(frames_read) <
        static_cast<double>(sound.frames()) * (is_mp3 ? 0.95 : 1))
        return true;
    // Other formats are trimmed to what is there, and only the log tells.
    std::array<char, 8192> log{};
    sound.command(SFC_GET_LOG_INFO, log.data(), log.size() - 1);
    std::istringstream lines(log.data());
    for (std::string line; std::getline(lines, line);) {
        const auto has = [&](std::string_view text) { return line.find(text) < line.size(); };
        if (((has("data :") || has("SSND :")) && has("(should be")) || has("end-of-stream") ||
            has("End-Of-Stream"))
            return true;
    }
    return false;
}

bool has_float_samples(int format) {
    constexpr std::array exact_in_24_bits{SF_FORMAT_PCM_S8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16,
                                          SF_FORMAT_PCM_24};
    return std::ranges::count(exact_in_24_bits, format & SF_FORMAT_SUBMASK) == 0;
}

Flaws flaws_of(const SndfileHandle& sound, const Signal& signal) {
    FlawTracker tracker(signal.rate_hz);
    tracker.push(signal.samples);
    const char* const comment = sound.getString(SF_STR_COMMENT);
    return {gaps_in_comment(comment != nullptr ? comment : ""), tracker.flaws().clipped};
}

} // namespace

Recording read_recording(const fs::path& file) {
    SndfileHandle sound = open_sound(file);
    Recording recording{{{}, sound.samplerate()}, file, has_float_samples(sound.format()), {}};
    const auto channel = sound.channels() > 1 ? loudest_channel(open_sound(file)) : ChannelChoice();
    if (channel.channels_differ)
        recording.notices.push_back(fmt::format("channel {} of {} is the loudest, and is used",
                                                channel.index + 1, sound.channels()));

    std::int64_t wild_count = 0;
    for_each_frame(sound, [&](std::span<const float> frame) {
        const bool wild = is_wild(frame[channel.index]);
        wild_count += wild ? 1 : 0;
        recording.signal.samples.push_back(wild ? 0 : frame[channel.index]);
    });
    recording.signal.samples.shrink_to_fit();
    recording.flaws = flaws_of(sound, recording.signal);

    const bool cut_off = is_cut_off(sound, recording.signal.size());
    if (recording.signal.samples.empty())
        throw FileError(file, cut_off ? "the file is cut off before any sound"
                                      : "the file has a header but no sound");
    if (cut_off)
        recording.notices.push_back(
            fmt::format("the file is cut off; the {:.1f} s that it holds are used",
                        recording.signal.seconds()));
    if (wild_count > 0)
        recording.notices.push_back(
            fmt::format("samples that are not finite were taken as silence ({})", wild_count));
    return recording;
}

double claimed_seconds(const fs::path& file) {
    const SndfileHandle sound = open_sound(file);
    // With no believable length in the header, only reading tells.
    if (sound.frames() == 0 || sound.frames() == SF_COUNT_MAX)
        return read_recording(file).signal.seconds();
    return static_cast<double>(sound.frames()) / sound.samplerate();
}

void refuse_to_replace_original(const fs::path& file) {
    std::error_code error;
    if (fs::is_regular_file(file, error) &&
        (SndfileHandle(file.c_str()).rawHandle() != nullptr ||
         std::ranges::count(sound_file_extensions(), lower_case(file.extension().string())) > 0))
        throw FileError(file, Text::tr("it is a recording, and was left as it is"));
    if (first_bytes(file, 15) == "SQLite format 3")
        throw FileError(file, Text::tr("it is a library, and was left as it is"));
}

std::vector<std::string> sound_file_extensions() {
    return {".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3", ".aif", ".aiff", ".rf64", ".w64"};
}

std::vector<fs::path> sound_files_at(const fs::path& path) {
    std::error_code error;
    if (!fs::is_directory(path, error))
        return {path};
    const auto extensions = sound_file_extensions();
    std::vector<fs::path> files;
    fs::recursive_directory_iterator entry(path, fs::directory_options::skip_permission_denied,
                                           error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        // macOS leaves a hidden "._name.wav" beside each file that it copies to a stick.
        std::error_code unreadable;
        if (!entry->is_directory(unreadable) &&
            !entry->path().filename().string().starts_with('.') &&
            std::ranges::count(extensions, lower_case(entry->path().extension().string())) > 0)
            files.push_back(entry->path());
    }
    if (error)
        throw FileError(path, "the folder cannot be read: " + error.message());
    if (files.empty())
        throw FileError(path, "the folder holds no sound files");
    std::ranges::sort(files);
    return files;
}

} // namespace auscult
