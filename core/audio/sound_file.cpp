#include "core/audio/sound_file.h"

#include "core/audio/mp3_decoder.h"
#include "core/audio/wav_repair.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <fmt/core.h>
#include <sndfile.hh>

#include <algorithm>
#include <array>
#include <sstream>

namespace auscult {
namespace fs = std::filesystem;
namespace {

std::optional<std::int64_t> unclaimed_start(const fs::path& file) {
    return start_of_unclaimed_samples(first_bytes(file, 1 << 16),
                                      static_cast<std::int64_t>(fs::file_size(file)));
}

/// The same file as bare samples, of the kind that its header describes.
SndfileHandle without_header(const fs::path& file, const SndfileHandle& sound, sf_count_t start) {
    SndfileHandle bare(file.c_str(), SFM_READ,
                       SF_FORMAT_RAW | SF_ENDIAN_LITTLE | (sound.format() & SF_FORMAT_SUBMASK),
                       sound.channels(), sound.samplerate());
    if (bare.rawHandle() == nullptr)
        return sound;
    bare.command(SFC_SET_RAW_START_OFFSET, &start, sizeof start);
    bare.seek(0, SEEK_SET);
    return bare;
}

void check_length(const fs::path& file, std::int64_t frames, int rate_hz) {
    if (const std::int64_t most = std::min(most_frames, longest_s * rate_hz); frames > most)
        throw FileError(
            file,
            filled(Text::tr("it is longer than the limit at its rate, {:.1f} hours. Split it"),
                   static_cast<double>(most) / rate_hz / 3600));
}

struct OpenSound {
    SndfileHandle handle;
    std::optional<Mp3Decoder> mp3;

    /// A file that was written to a pipe, or as a stream, may not say how long it is.
    [[nodiscard]] std::optional<std::int64_t> stated_frames() const {
        if (mp3)
            return mp3->stated_frames();
        return handle.frames() == SF_COUNT_MAX ? std::nullopt : std::optional(handle.frames());
    }

    std::int64_t read(std::span<float> samples) {
        return mp3 ? mp3->read(samples) : handle.read(samples.data(), std::ssize(samples));
    }
};

bool is_mpeg(int format) {
    const int coding = format & SF_FORMAT_SUBMASK;
    return coding >= SF_FORMAT_MPEG_LAYER_I && coding <= SF_FORMAT_MPEG_LAYER_III;
}

OpenSound open_sound(const fs::path& file) {
    require_readable(file);
    SndfileHandle sound(file.c_str());
    // libsndfile keeps its own reason in one place for all threads, so that is not to be trusted.
    if (sound.rawHandle() == nullptr)
        throw FileError(file, why_unreadable(file));
    if (sound.samplerate() < lowest_rate_hz || sound.samplerate() > highest_rate_hz)
        throw FileError(file,
                        filled(Text::tr("its rate, {} Hz, is outside the range of 1 to 192 kHz"),
                               sound.samplerate()));
    if (sound.channels() > most_channels)
        throw FileError(file, filled(Text::tr("it has {} channels, and the limit is {}"),
                                     sound.channels(), most_channels));
    OpenSound opened{sound, {}};
    if (is_mpeg(sound.format()))
        opened.mp3.emplace(file, sound.samplerate(), sound.channels());
    else if (const auto start = unclaimed_start(file))
        opened.handle = without_header(file, sound, *start);
    check_length(file, opened.stated_frames().value_or(0), sound.samplerate());
    return opened;
}

/// Reads in blocks until the sound ends, since a header may claim any length.
template <typename Visit>
void for_each_frame(OpenSound& sound, const Visit& visit) {
    // Short, since a decoder may lose the block in which a file breaks off.
    constexpr std::int64_t block_frames = 1024;
    const int channels = sound.handle.channels();
    std::vector<float> block(block_frames * channels);
    for (std::int64_t count = 0; (count = sound.read(block) / channels) > 0;)
        for (std::int64_t frame = 0; frame < count; ++frame)
            visit(std::span(block).subspan(frame * channels, channels));
}

/// Not a number, or so large that its square would not be one.
bool is_wild(float sample) {
    return !(std::abs(sample) < 1e12F);
}

struct ChannelChoice {
    int index = 0;
    bool channels_differ = false;
};

ChannelChoice loudest_channel(OpenSound sound) {
    std::vector<double> sums(sound.handle.channels());
    std::vector<double> energies(sums.size());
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
    return {static_cast<int>(std::ranges::max_element(energies) - energies.begin()), differ};
}

bool is_cut_off(OpenSound& sound, std::int64_t frames_read) {
    // Encoders count an MP3's padding in different ways.
    const std::int64_t slack_frames = sound.mp3 ? 3 * 1152 : 0;
    if (frames_read + slack_frames < sound.stated_frames().value_or(0))
        return true;
    // Other formats are trimmed to what is there, and only the log tells.
    std::array<char, 8192> log{};
    sound.handle.command(SFC_GET_LOG_INFO, log.data(), log.size() - 1);
    std::istringstream lines(log.data());
    for (std::string line; std::getline(lines, line);) {
        const auto has = [&](std::string_view text) { return line.find(text) < line.size(); };
        if (((has("data :") || has("SSND :")) && has("(should be")) || has("end-of-stream") ||
            has("End-Of-Stream") || has("does not match value from 'ds64'"))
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

Recording read_recording(const fs::path& file, std::optional<int> channel) {
    OpenSound opened = open_sound(file);
    const SndfileHandle& sound = opened.handle;
    Recording recording{{{}, sound.samplerate()}, file, has_float_samples(sound.format()), {}};
    recording.channel_count = sound.channels();
    if (channel && (*channel < 0 || *channel >= sound.channels()))
        throw FileError(file, filled(Text::tr("there is no channel {}: it has {}"), *channel + 1,
                                     sound.channels()));
    const auto loudest =
        !channel && sound.channels() > 1 ? loudest_channel(open_sound(file)) : ChannelChoice();
    recording.channel = channel.value_or(loudest.index);
    if (loudest.channels_differ)
        recording.notices.push_back(filled(Text::tr("channel {} of {} is the loudest, and is used"),
                                           loudest.index + 1, sound.channels()));

    // A header is believed only as far as the file's size bears it out.
    std::vector<float>& samples = recording.signal.samples;
    samples.reserve(
        std::min({sound.frames(), most_frames, 2 * static_cast<sf_count_t>(fs::file_size(file))}));

    std::int64_t wild_count = 0;
    for_each_frame(opened, [&](std::span<const float> frame) {
        if (samples.size() % (1 << 20) == 0)
            check_length(file, std::ssize(samples), recording.signal.rate_hz);
        const bool wild = is_wild(frame[recording.channel]);
        wild_count += wild ? 1 : 0;
        samples.push_back(wild ? 0 : frame[recording.channel]);
    });
    recording.flaws = flaws_of(sound, recording.signal);

    const bool cut_off = is_cut_off(opened, recording.signal.size());
    if (samples.empty())
        throw FileError(file, cut_off ? Text::tr("the file is cut off before any sound")
                                      : Text::tr("the file has a header but no sound"));
    if (unclaimed_start(file))
        recording.notices.push_back(
            filled(Text::tr("the header was never finished and claims no sound; the {:.1f} s that "
                            "the file holds are used"),
                   recording.signal.seconds()));
    else if (cut_off)
        recording.notices.push_back(
            filled(Text::tr("the file is cut off; the {:.1f} s that it holds are used"),
                   recording.signal.seconds()));
    if (wild_count > 0)
        recording.notices.push_back(
            filled(Text::tr("samples that are not finite were taken as silence ({})"), wild_count));
    return recording;
}

double claimed_seconds(const fs::path& file) {
    const OpenSound sound = open_sound(file);
    const std::int64_t frames = sound.stated_frames().value_or(0);
    // With no believable length in the header, only reading tells.
    if (frames == 0)
        return read_recording(file).signal.seconds();
    return static_cast<double>(frames) / sound.handle.samplerate();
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

} // namespace auscult
