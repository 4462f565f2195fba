#pragma once

#include <QListWidget>

namespace auscult::ui {

class Workstation;

/// The marks of the recording on show, a row for each. Choosing one plays it.
class MarkList : public QListWidget {
    Q_OBJECT

public:
    explicit MarkList(Workstation& station);

private:
    void update_rows();

    const Workstation& station_;
};

} // namespace auscult::ui
