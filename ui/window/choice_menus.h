#pragma once

#include "ui/state/input/device_list.h"
#include "ui/state/input/recorder.h"
#include "ui/state/library/playlist.h"
#include "ui/state/notices.h"
#include "ui/state/session/session.h"

#include <QMenu>

namespace auscult::ui {

/// Menus of choices, which are filled each time that they open.
class ChoiceMenus {
    Q_DECLARE_TR_FUNCTIONS(auscult::ui::ChoiceMenus)

public:
    [[nodiscard]] static QMenu* channels(const Session& session, Playlist& playlist,
                                         QWidget* parent);
    [[nodiscard]] static QMenu* input_channels(Recorder& recorder, QWidget* parent);
    [[nodiscard]] static QMenu* languages(Settings& settings, Notices& notices, QWidget* parent);
    [[nodiscard]] static QMenu* outputs(const DeviceList& devices, const Settings& settings,
                                        const std::function<void(const QString&)>& choose,
                                        QAction* look_again, QWidget* parent);
};

} // namespace auscult::ui
