#pragma once

#include "core/labels/label_context.h"
#include "ui/state/library/annotations.h"
#include "ui/state/library/library_model.h"
#include "ui/state/notices.h"
#include "ui/state/session/timeline.h"
#include "ui/state/settings.h"

#include <QWidget>

namespace auscult::ui {

class Actions;

/// The parts of labelling that ask the user something: which word, and which file.
class Labelling : public QObject {
    Q_OBJECT

public:
    Labelling(LibraryModel& library, Annotations& annotations, const Timeline& timeline,
              const Settings& settings, Notices& notices, const Actions& actions, QWidget& window);

private:
    void ask_for_word(const std::function<void(const std::string&)>& use);
    void ask_for_band();
    void edit_vocabulary();
    void import_file();
    [[nodiscard]] std::optional<LabelContext> ask_how_to_read(const LabelQuestion& question);

    LibraryModel& library_;
    Annotations& annotations_;
    const Timeline& timeline_;
    const Settings& settings_;
    Notices& notices_;
    QWidget& window_;
    QAction* edit_vocabulary_;
    std::string last_word_;
};

} // namespace auscult::ui
