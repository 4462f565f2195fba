#include "core/audio/files/decoders.h"

#include <mpg123.h>

#include <cmath>
#include <fstream>

namespace auscult {
namespace {

using Mpg123 = std::unique_ptr<mpg123_handle, decltype(&mpg123_delete)>;

class Mp3Decoder : public Decoder {
public:
    Mp3Decoder(const std::filesystem::path& file, Mpg123 handle, int rate_hz, int channels)
        : bytes_(file, std::ios::binary),
          handle_(std::move(handle)), header_{std::vector(channels, ChannelFormat{rate_hz})} {
        // Without the file's size, libmpg123 cannot guess a length.
        mpg123_set_filesize(handle_.get(), -1);
        if (const auto frames = mpg123_length(handle_.get()); frames > 0)
            header_.seconds = static_cast<double>(frames) / rate_hz;
    }

    [[nodiscard]] const SoundHeader& header() const override { return header_; }

    Damage decode(const Sink& sink) override {
        // A failure costs one frame, so a long run of them is the end.
        for (int failure_count = 0; failure_count < 1000;) {
            unsigned char* sound = nullptr;
            std::size_t size = 0;
            const int status = mpg123_decode_frame(handle_.get(), nullptr, &sound, &size);
            if (status == MPG123_DONE)
                break;
            failure_count = status == MPG123_OK ? 0 : failure_count + 1;
            if (status != MPG123_OK)
                continue;
            fill_gap(sink);
            const std::span samples(reinterpret_cast<const float*>(sound), size / sizeof(float));
            deinterleave(samples, header_.channels.size(), sink);
            frames_ += static_cast<std::int64_t>(samples.size() / header_.channels.size());
        }
        // Encoders count their padding in different ways.
        constexpr std::int64_t slack_frames = std::int64_t{3} * 1152;
        if (damage_.gaps_s.empty() &&
            seconds_of(frames_ + slack_frames) < header_.seconds.value_or(0))
            damage_.length = Damage::Length::cut_off;
        return damage_;
    }

private:
    [[nodiscard]] double seconds_of(std::int64_t frames) const {
        return static_cast<double>(frames) / header_.channels[0].rate_hz;
    }

    /// Files that were joined have tags between them.
    bool is_tag(std::int64_t at) {
        std::string start(3, '\0');
        bytes_.seekg(at).read(start.data(), std::ssize(start));
        return start == "ID3" || start == "TAG" || start == "APE";
    }

    /// Bytes that were skipped become as much silence as they would have held, so that what follows
    /// keeps its time.
    void fill_gap(const Sink& sink) {
        mpg123_frameinfo frame{};
        mpg123_info(handle_.get(), &frame);
        const std::int64_t at = mpg123_framepos(handle_.get());
        if (frame_count_ > 0 && at > next_at_ && !is_tag(next_at_)) {
            const auto lost_count =
                std::llround(static_cast<double>((at - next_at_) * frame_count_) /
                             static_cast<double>(frame_bytes_));
            const std::int64_t lost = lost_count * mpg123_spf(handle_.get());
            if (lost > 0)
                damage_.gaps_s.push_back(seconds_of(frames_));
            deal_silence(lost, header_.channels.size(), sink);
            frames_ += lost;
        }
        next_at_ = at + frame.framesize;
        frame_bytes_ += std::max(frame.framesize, 1);
        ++frame_count_;
    }

    std::ifstream bytes_;
    Mpg123 handle_;
    SoundHeader header_;
    Damage damage_;
    std::int64_t frames_ = 0;
    // Of MPEG's frames:
    std::int64_t next_at_ = 0;
    std::int64_t frame_bytes_ = 0;
    std::int64_t frame_count_ = 0;
};

} // namespace

std::unique_ptr<Decoder> open_mp3(const std::filesystem::path& file, int rate_hz, int channels) {
    Mpg123 owner(mpg123_new(nullptr, nullptr), mpg123_delete);
    mpg123_handle* const handle = owner.get();
    if (mpg123_param(handle, MPG123_ADD_FLAGS, MPG123_QUIET, 0) != MPG123_OK ||
        mpg123_param(handle, MPG123_RESYNC_LIMIT, -1, 0) != MPG123_OK ||
        mpg123_format_none(handle) != MPG123_OK ||
        mpg123_format(handle, rate_hz, channels, MPG123_ENC_FLOAT_32) != MPG123_OK ||
        mpg123_open(handle, file.string().c_str()) != MPG123_OK ||
        mpg123_getformat(handle, nullptr, nullptr, nullptr) != MPG123_OK)
        return nullptr;
    return std::make_unique<Mp3Decoder>(file, std::move(owner), rate_hz, channels);
}

} // namespace auscult
