#include "ui/state/session/track_loader.h"

#include "core/audio/files/sound_file.h"
#include "core/denoise/aligned_file.h"
#include "core/dsp/levels.h"
#include "ui/state/words.h"

namespace auscult::ui {
namespace {

QString alignment_text(const AlignedSound& aligned) {
    QStringList sentences{TrackLoader::tr("It is now track B.")};
    if (aligned.delay_s != 0)
        sentences << (aligned.delay_s > 0 ? TrackLoader::tr("It was %1 ms late.")
                                          : TrackLoader::tr("It was %1 ms early."))
                         .arg(1000 * std::abs(aligned.delay_s), 0, 'f', 1);
    if (aligned.gain < 0)
        sentences << TrackLoader::tr("It was upside down.");
    if (std::abs(aligned.gain) != 1)
        sentences << TrackLoader::tr("Its level was changed by %1 dB, to fit A.")
                         .arg(Words::decibels(amplitude_to_db(std::abs(aligned.gain))));
    if (aligned.missing_s >= 0.05)
        sentences << TrackLoader::tr("It lacks %1 s of A, where B is silent.")
                         .arg(aligned.missing_s, 0, 'f', 2);
    return sentences.join(' ');
}

} // namespace

TrackLoader::TrackLoader(WorkerPool& pool, MethodTable& methods, Session& session)
    : methods_(methods), session_(session), worker_(pool, Lane::prompt, "aligning a track") {
    connect(&worker_, &Worker::failed, this, &TrackLoader::error);
    connect(&session, &Session::recording_changed, &worker_, &Worker::clear);
}

void TrackLoader::load(const std::filesystem::path& file) {
    worker_.replace(
        [file, recording = session_.recording()](Progress&) {
            return aligned_to(
                recording->signal,
                read_recording(file, {},
                               recording->full_rate ? recording->signal.rate_hz : highest_rate_hz)
                    .signal);
        },
        [this, file](const AlignedSound& aligned) {
            if (session_.is_live())
                return;
            session_.set_method(methods_.add(method_of_file(file, session_.fingerprint())));
            session_.set_track(Track::denoised);
            const QString name = to_text(file.filename()) + ": ";
            if (aligned.likeness < AlignedSound::least_likeness)
                Q_EMIT error(name + tr("It has little in common with A. Is it of this recording?"));
            Q_EMIT notice(name + alignment_text(aligned));
        });
}

} // namespace auscult::ui
