#pragma once

#include "ui/state/playback.h"
#include "ui/state/recorder.h"
#include "ui/state/session.h"
#include "ui/state/settings.h"
#include "ui/state/subject.h"
#include "ui/state/timeline.h"

#include <QWidget>

namespace auscult::ui {

class Actions;

/// The row above the panes: which track, whose sound it is, the time, and how the panes draw.
class TrackBar : public QWidget {
    Q_OBJECT

public:
    TrackBar(Settings& settings, const Session& session, const Timeline& timeline,
             Playback& playback, const Recorder& recorder, const Subject& subject,
             const Actions& actions);
};

} // namespace auscult::ui
