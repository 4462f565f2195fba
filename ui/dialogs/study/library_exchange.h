#pragma once

#include "core/library/export/data_set.h"
#include "ui/dialogs/saver.h"

namespace auscult::ui {

class Actions;

/// What goes into the library and out of it as a whole: spreadsheets, tables, data sets and
/// backups.
class LibraryExchange : public QObject {
    Q_OBJECT

public:
    LibraryExchange(Workstation& station, const Actions& actions, Saver& saver, QWidget& window);

private:
    void import_details();
    void export_library();
    void export_data_set();
    void write_data_set(const std::filesystem::path& folder, std::vector<std::string> fingerprints);
    void back_up();

    Workstation& station_;
    Saver& saver_;
    QWidget& window_;
    Omissions omissions_;
    int form_index_ = 0;
    DataSetOrder data_set_;
};

} // namespace auscult::ui
