#pragma once

#include "ui/state/input/recorder.h"
#include "ui/state/session/current_source.h"
#include "ui/state/session/playback.h"
#include "ui/state/session/session.h"
#include "ui/state/session/timeline.h"
#include "ui/state/settings.h"

#include <QWidget>

namespace auscult::ui {

class Actions;

/// The row above the panes: which track, whose sound it is, the time, and how the panes draw.
class TrackBar : public QWidget {
    Q_OBJECT

public:
    TrackBar(Settings& settings, const Session& session, const Timeline& timeline,
             Playback& playback, const Recorder& recorder, const CurrentSource& current_source,
             const Actions& actions);
};

} // namespace auscult::ui
