#include "ui/state/session/selection_meter.h"

namespace auscult::ui {

SelectionMeter::SelectionMeter(WorkerPool& pool, const Session& session, const Timeline& timeline)
    : session_(session), timeline_(timeline),
      worker_(pool, Lane::prompt, "measuring the selection") {
    connect(&timeline, &Timeline::sought, this, &SelectionMeter::measure);
    connect(&session, &Session::sound_changed, this, &SelectionMeter::measure);
}

const Spectrum* SelectionMeter::spectrum(Track track) const {
    const auto found = spectra_.find(track);
    return found != spectra_.end() ? &found->second : nullptr;
}

void SelectionMeter::measure() {
    if (timeline_.selection().empty() || !session_.recording()) {
        worker_.clear();
        if (!std::exchange(spectra_, {}).empty())
            Q_EMIT changed();
        return;
    }
    // Work under way is let finish, or nothing would show until the drag stops.
    is_stale_ = worker_.is_running();
    if (is_stale_)
        return;
    std::map<Track, Mix> sounds;
    for (const Track track : {Track::original, Track::denoised, session_.track()})
        if (track == Track::original || session_.tracks().is_denoised())
            sounds[track] = session_.mix(track);
    worker_.replace(
        [sounds, span = timeline_.selection()](Progress& progress) {
            std::map<Track, Spectrum> spectra;
            for (const auto& [track, sound] : sounds)
                spectra[track] = spectrum_of(sound, span, progress);
            return spectra;
        },
        [this](std::map<Track, Spectrum> spectra) {
            spectra_ = std::move(spectra);
            Q_EMIT changed();
            if (is_stale_)
                measure();
        });
}

} // namespace auscult::ui
