#include "ui/dialogs/restore_dialog.h"

#include "core/library/store/backups.h"
#include "ui/state/words.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>

namespace auscult::ui {

RestoreDialog::RestoreDialog(LibraryModel& library, QWidget* parent)
    : Sheet(tr("Restore a backup"), parent) {
    say(tr("The library goes back to how it was in the backup. The present one is kept beside it "
           "under another name, and no sound file is touched."));
    const std::vector<std::filesystem::path> folders = daily_backups(library.store());
    QStringList names;
    for (const std::filesystem::path& folder : folders)
        names << tr("The daily backup of %1").arg(to_text(folder.filename()));
    QComboBox* const picker = make_picker(tr("Backup"), names << tr("One in another folder…"));
    add(picker);
    connect(this, &QDialog::accepted, this, [&library, parent, folders, picker] {
        const std::filesystem::path folder =
            picker->currentIndex() < std::ssize(folders)
                ? folders[picker->currentIndex()]
                : to_path(QFileDialog::getExistingDirectory(parent, tr("Restore a backup")));
        if (!folder.empty())
            library.restore(folder);
    });
}

} // namespace auscult::ui
