#include "ui/dialogs/patient_eraser.h"

#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/sheet.h"
#include "ui/widgets/widgets.h"

#include <QListWidget>

namespace auscult::ui {
namespace {

void list_files(Sheet& sheet, const QString& heading,
                std::span<const std::filesystem::path> files) {
    if (files.empty())
        return;
    sheet.say(heading);
    auto* const list = new QListWidget;
    list->setAccessibleName(heading);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const std::filesystem::path& file : files)
        list->addItem(to_text(file));
    list->setFixedHeight(std::min(list->count(), 5) * list->sizeHintForRow(0) + 12);
    sheet.add(list);
}

} // namespace

PatientEraser::PatientEraser(Workstation& station, QWidget& window)
    : station_(station), window_(window) {
    // The patient's sound must not stay on show.
    connect(&station.library, &LibraryModel::erased, this,
            [&station] { station.playlist.open_samples(); });
}

void PatientEraser::offer() {
    station_.library.ask([patient = station_.current_source.details()[Detail::patient]](
                             const Library& library) { return plan_erasure(library, patient); },
                         this, [this](const Erasure& erasure) { confirm(erasure); });
}

void PatientEraser::confirm(const Erasure& erasure) {
    const QString code = to_text(erasure.patient);
    auto* const sheet = new Sheet(tr("Erase patient"), &window_);
    sheet->say(tr("Recordings of %1: %2. Their details, notes, grades and labels go from the "
                  "library and its daily backups. This cannot be undone.")
                   .arg(code, QString::number(erasure.fingerprints.size())));
    list_files(*sheet, tr("Takes that are deleted:"), erasure.takes);
    list_files(*sheet, tr("Your own files, which are left:"), erasure.other_files);
    QLineEdit* const typed = make_field(tr("Type the code to confirm"));
    sheet->add_form({typed});
    sheet->set_acceptable(false);
    connect(typed, &QLineEdit::textChanged, sheet,
            [sheet, code](const QString& text) { sheet->set_acceptable(text == code); });
    sheet->ask_then([this, erasure] {
        if (const auto& plan = station_.guide.plan();
            plan && plan->visit.patient == erasure.patient)
            station_.guide.finish();
        station_.library.erase(erasure);
    });
    typed->setFocus();
}

} // namespace auscult::ui
