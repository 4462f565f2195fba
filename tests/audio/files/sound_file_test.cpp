#include "core/audio/files/sound_file.h"
#include "core/audio/files/sound_writer.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/research/evaluation/metrics.h"
#include "core/support/files.h"
#include "tests/fixtures/fixtures.h"

#include <QScopeGuard>
#include <sndfile.hh>
#include <sys/resource.h>

using namespace auscult;
using namespace auscult::test;

namespace {

std::filesystem::path save(const std::filesystem::path& file, int format, const Signal& sound,
                           int channels = 1) {
    SndfileHandle(file.c_str(), SFM_WRITE, format, channels, sound.rate_hz)
        .write(sound.samples.data(), sound.size());
    return file;
}

QString notices_of(const Recording& recording) {
    QString all;
    for (const std::string& notice : recording.notices)
        all += QString::fromStdString(notice);
    return all;
}

} // namespace

class SoundFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reads_each_format_whole_or_cut_off_data() {
        QTest::addColumn<int>("format");
        QTest::addColumn<int>("rate_hz");
        QTest::addColumn<int>("least_snr_db");
        QTest::newRow("WAV 8") << (SF_FORMAT_WAV | SF_FORMAT_PCM_U8) << 1000 << 30;
        QTest::newRow("WAV 16") << (SF_FORMAT_WAV | SF_FORMAT_PCM_16) << 4000 << 75;
        QTest::newRow("WAV 24") << (SF_FORMAT_WAVEX | SF_FORMAT_PCM_24) << 192000 << 110;
        QTest::newRow("WAV float") << (SF_FORMAT_WAV | SF_FORMAT_FLOAT) << 11025 << 200;
        QTest::newRow("WAV 32") << (SF_FORMAT_WAV | SF_FORMAT_PCM_32) << 22050 << 120;
        QTest::newRow("RF64") << (SF_FORMAT_RF64 | SF_FORMAT_PCM_24) << 96000 << 110;
        QTest::newRow("AIFF") << (SF_FORMAT_AIFF | SF_FORMAT_PCM_16) << 8000 << 75;
        QTest::newRow("FLAC") << (SF_FORMAT_FLAC | SF_FORMAT_PCM_16) << 8000 << 75;
        QTest::newRow("Ogg") << (SF_FORMAT_OGG | SF_FORMAT_VORBIS) << 44100 << 15;
        QTest::newRow("MP3") << (SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III) << 48000 << 15;
    }

    void reads_each_format_whole_or_cut_off() {
        QFETCH(int, format);
        QFETCH(int, rate_hz);
        QFETCH(int, least_snr_db);
        const Scratch scratch;
        Signal sound = sine(200, 0.5, 4, rate_hz);
        add_scaled(sound.samples, white_noise(sound.size(), rate_hz).samples, 0.1);
        const auto file = save(scratch / "心音, take 1", format, sound);

        const Recording whole = read_recording(file);
        QCOMPARE(whole.signal.rate_hz, rate_hz);
        QCOMPARE(whole.signal.size(), sound.size());
        QVERIFY(snr_db(sound.samples, whole.signal.samples) > least_snr_db);
        QCOMPARE(notices_of(whole), "");
        COMPARE_NEAR(claimed_seconds(file), 4, 0.01);

        std::filesystem::resize_file(file, std::filesystem::file_size(file) * 2 / 3);
        const Recording part = read_recording(file);
        VERIFY_CONTAINS(notices_of(part), "cut off");
        COMPARE_NEAR(part.signal.seconds(), 2.3, 0.8);
    }

    void an_mp3_is_read_to_its_end_whatever_its_header_counts() {
        const Scratch scratch;
        constexpr int rate_hz = 48000;
        // The bit rate of the first frame is far above the mean in one, and far below in the other.
        for (const int noise_from_s : {0, 3}) {
            Signal sound{std::vector<float>(std::size_t{4} * rate_hz), rate_hz};
            std::ranges::copy(white_noise(rate_hz, rate_hz).samples,
                              sound.samples.begin() + std::int64_t{noise_from_s} * rate_hz);
            const std::string whole = read_bytes(
                save(scratch / "whole", SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, sound));
            const std::string uncounted = whole.substr(whole.find("\xFF\xFB", whole.find("Xing")));
            const auto file = scratch.write("stream.mp3", uncounted);
            COMPARE_NEAR(read_recording(file).signal.seconds(), 4, 0.06);
            QCOMPARE(notices_of(read_recording(file)), "");
            COMPARE_NEAR(claimed_seconds(file), 4, 0.06);
            COMPARE_NEAR(
                read_recording(scratch.write("joined.mp3", whole + whole)).signal.seconds(), 8,
                0.12);
        }
    }

    void a_flac_that_states_no_length_is_not_called_cut_off() {
        const Scratch scratch;
        std::string flac = read_bytes(
            save(scratch / "f", SF_FORMAT_FLAC | SF_FORMAT_PCM_16, white_noise(8000, 8000)));
        flac.replace(22, 4, 4, '\0'); // the count of frames
        const Recording recording = read_recording(scratch.write("stream.flac", flac));
        QCOMPARE(recording.signal.size(), 8000);
        QCOMPARE(notices_of(recording), "");
    }

    void takes_the_channel_with_the_sound() {
        const Signal tone = sine(100, 0.25, 1, 4000);
        // First a silent channel with an offset, then two in opposite phase.
        for (const bool opposed : {false, true}) {
            Signal stereo{{}, 4000};
            for (const float sample : tone.samples)
                stereo.samples.insert(stereo.samples.end(), {opposed ? -sample : 0.5F, sample});
            const Recording recording =
                read_recording(save(Scratch() / "s", SF_FORMAT_WAV | SF_FORMAT_FLOAT, stereo, 2));
            COMPARE_NEAR(rms(recording.signal.samples), rms(tone.samples), 1e-6);
            VERIFY_CONTAINS(notices_of(recording), opposed ? "channel 1 of 2" : "channel 2 of 2");
        }
    }

    void a_channel_can_be_chosen() {
        const Scratch scratch;
        const auto file = save(scratch / "s", SF_FORMAT_WAV | SF_FORMAT_FLOAT,
                               {{0.1F, 0.9F, -0.1F, -0.9F}, 4000}, 2);
        QCOMPARE(read_recording(file, 0).signal.samples, (std::vector{0.1F, -0.1F}));
        VERIFY_CONTAINS(error_of([&] { std::ignore = read_recording(file, 2); }), "no channel 3");
    }

    void a_header_that_was_never_finished_gives_all_the_sound() {
        const Scratch scratch;
        const Signal sound = white_noise(6000, 4000);
        for (const int format :
             {SF_FORMAT_WAV | SF_FORMAT_PCM_16, SF_FORMAT_WAVEX | SF_FORMAT_PCM_24,
              SF_FORMAT_WAV | SF_FORMAT_FLOAT, SF_FORMAT_RF64 | SF_FORMAT_PCM_16}) {
            const auto whole = save(scratch / "whole", format, sound, 2);
            const std::string good = read_bytes(whole);
            const bool is_rf64 = good.starts_with("RF64");
            for (const char filler : {'\0', '\xFF'}) {
                std::string bytes = good;
                if (is_rf64)
                    bytes.replace(20, 24, 24, '\0');
                else
                    bytes.replace(4, 4, 4, filler).replace(bytes.find("data") + 4, 4, 4, filler);
                const auto crashed = scratch.write("crashed.wav", bytes);
                QCOMPARE(read_recording(crashed, 1).signal.samples,
                         read_recording(whole, 1).signal.samples);
                VERIFY_CONTAINS(notices_of(read_recording(crashed, 1)), "0.8 s that");
                COMPARE_NEAR(claimed_seconds(crashed), 0.75, 0.02);
                QCOMPARE(read_bytes(crashed), bytes);
            }
        }
    }

    void a_file_beyond_the_limits_is_refused_by_its_header() {
        const Scratch scratch;
        const auto wide =
            save(scratch / "wide", SF_FORMAT_WAV | SF_FORMAT_PCM_16, white_noise(650, 4000), 65);
        VERIFY_CONTAINS(error_of([&] { std::ignore = read_recording(wide); }), "65 channels");
        std::string flac = read_bytes(
            save(scratch / "f", SF_FORMAT_FLAC | SF_FORMAT_PCM_16, white_noise(800, 8000)));
        flac[22] = '\x7F'; // the high byte of the count of frames
        VERIFY_CONTAINS(
            error_of([&] { std::ignore = read_recording(scratch.write("long", flac)); }),
            "12.0 hours");
    }

    void a_sound_held_at_a_lower_rate_keeps_its_time_and_what_its_samples_showed() {
        // After 1 s of silence, a sine of twice full scale, which is flat for two thirds of the
        // time.
        Signal sound = in_turn({sine(100, 0, 1, 48000), sine(100, 2, 3, 48000)});
        for (float& sample : sound.samples)
            sample = std::clamp(sample, -1.0F, 1.0F);
        const Scratch scratch;
        const auto file = scratch.write("a.wav", sound);
        const Recording held = read_recording(file, {}, 8000);
        QCOMPARE(held.signal.size(), 32000);
        QCOMPARE(held.file_rate_hz(), 48000);
        QVERIFY(snr_db(resample(sound, 8000).samples, held.signal.samples) > 100);
        QCOMPARE(held.flaws, read_recording(file).flaws);
        COMPARE_NEAR(held.raw_levels().value().sounding_s, 3, 1e-9);
        COMPARE_NEAR(held.raw_levels().value().clipped_share, 0.75 * 2 / 3, 0.01);
        QVERIFY(!read_recording(file, {}, 48000).full_rate);

        const Signal longer = white_noise(20 * 48000, 48000); // resampled in several batches
        QVERIFY(snr_db(resample(longer, 8000).samples,
                       read_recording(scratch.write("b.wav", longer), {}, 8000).signal.samples) >
                100);

        QCOMPARE(affordable_rate_hz(10 * 60), 48000);
        QCOMPARE(affordable_rate_hz(3600), 8000);
        QCOMPARE(affordable_rate_hz(longest_s), 8000);
    }

    void samples_that_are_not_finite_do_not_spread() {
        const Signal sound{{0.5F, std::nanf(""), INFINITY, -0.5F}, 4000};
        const Recording recording =
            read_recording(save(Scratch() / "n", SF_FORMAT_WAV | SF_FORMAT_FLOAT, sound));
        QCOMPARE(recording.signal.samples, (std::vector{0.5F, 0.0F, 0.0F, -0.5F}));
        VERIFY_CONTAINS(notices_of(recording), "not finite");
    }

    void bad_files_are_named_with_the_cause() {
        const Scratch scratch;
        const std::string good = read_bytes(scratch.write("good.wav", sine(100, 0.5, 1, 4000)));
        const std::vector<std::pair<std::filesystem::path, const char*>> cases{
            {scratch / "missing.wav", "no such file"},
            {scratch / "", "folder"},
            {scratch.write("empty.wav", ""), "empty"},
            {scratch.write("text.wav", "Dear colleague, here is the file."), "not a sound file"},
            {scratch.write("phone.wav", std::string(4, '\0') + "ftypM4A "),
             "this M4A (MP4) file is damaged"},
            {scratch.write("flac.oga", "OggS" + std::string(24, '\0') + "\177FLAC"),
             "this Ogg file is damaged"},
            {scratch.write("stub.wav", good.substr(0, 20)), "cut off"},
            {scratch.write("header.wav", good.substr(0, 44)), "cut off"},
            {scratch.write("nothing.wav", Signal{{}, 4000}), "no sound"},
            {scratch.write("slow.wav", sine(10, 0.5, 1, 499)), "499 Hz"}};
        for (const auto& bad : cases) {
            const QString error = error_of([&] { std::ignore = read_recording(bad.first); });
            VERIFY_CONTAINS(error, bad.first.c_str());
            VERIFY_CONTAINS(error, bad.second);
        }
    }

    void writing_neither_rounds_nor_clips() {
        const Scratch scratch;
        for (const Signal& sound :
             {Signal{{-1, 32767 / 32768.0F, 1 / 8388608.0F}, 4000}, Signal{{1.5F, -2}, 4000}})
            QCOMPARE(read_recording(scratch.write("a.wav", sound)).signal.samples, sound.samples);
    }

    void a_failed_write_leaves_the_old_file_and_no_litter() {
        const Scratch scratch;
        const auto file = scratch.write("kept", "old");
        const auto fail = [](const std::filesystem::path& temporary) {
            write_wav(temporary, sine(100, 0.5, 1, 4000), false);
            throw Error("the disk is full");
        };
        VERIFY_CONTAINS(error_of([&] { write_atomically(file, fail); }), "the disk is full");
        QCOMPARE(read_bytes(file), "old");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch / ""), {}), 1);
    }

    void a_folder_gives_its_sound_files() {
        const Scratch scratch;
        for (const char* const name :
             {"b.WAV", "a.txt", "._b.wav", "deep/c.flac", "d.M4A", "e.pdf"})
            scratch.write(name, "x");
        QString notices;
        QCOMPARE(
            sound_files_at(scratch / "", [&](const std::string& text) { notices += text.c_str(); }),
            (std::vector{scratch / "b.WAV", scratch / "d.M4A", scratch / "deep/c.flac"}));
        VERIFY_CONTAINS(notices, "passed over (1): e.pdf");
    }

    void a_file_too_large_for_memory_is_named() {
#ifdef AUSCULT_IS_SANITIZED
        QSKIP("A sanitizer cannot run under a limit on memory.");
#endif
        const Scratch scratch;
        const auto file = save(scratch / "large.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_U8,
                               {std::vector<float>(30'000'000), 48000});
        rlimit usual{};
        getrlimit(RLIMIT_DATA, &usual);
        const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_DATA, &usual); });
        const rlimit tight{100'000'000, usual.rlim_max}; // the samples take 120 MB
        setrlimit(RLIMIT_DATA, &tight);
        VERIFY_CONTAINS(error_of([&] { std::ignore = read_recording(file); }),
                        "large.wav: there is not enough memory");
    }
};

AUSCULT_TEST(SoundFileTest)
#include "sound_file_test.moc"
