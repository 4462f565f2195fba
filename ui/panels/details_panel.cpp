#include "ui/panels/details_panel.h"

#include "core/report/wording.h"
#include "ui/actions/actions.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/chest_diagram.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDate>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace auscult::ui {

DetailsPanel::DetailsPanel(Workstation& station, const Actions& actions)
    : station_(station), site_(make_picker(to_text(name_of(Detail::site)), {})),
      diagram_(new ChestDiagram), notes_(new QPlainTextEdit),
      next_site_(make_button(actions.record_next_site)) {
    auto* const form = new QGridLayout;
    const auto add_row = [form](QWidget* field) {
        const int row = form->rowCount();
        form->addWidget(make_label(field->accessibleName(), "muted"), row, 0);
        form->addWidget(field, row, 1);
    };
    for (const Detail detail : {Detail::patient, Detail::date, Detail::device}) {
        QLineEdit* const field = fields_[detail] = make_field(to_text(name_of(detail)));
        add_row(field);
        connect(field, &QLineEdit::textEdited, this,
                [this, detail](const QString& text) { take(detail, text.trimmed()); });
        connect(field, &QLineEdit::editingFinished, this, &DetailsPanel::show_details);
    }
    add_row(site_);
    fields_[Detail::patient]->setPlaceholderText(tr("A code, not a name"));
    fields_[Detail::date]->setPlaceholderText(tr("YYYY-MM-DD"));
    notes_->setAccessibleName(to_text(name_of(Detail::notes)));
    notes_->setPlaceholderText(notes_->accessibleName());
    notes_->setTabChangesFocus(true);
    notes_->setMinimumHeight(40);
    notes_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    leave_on_escape(*notes_);
    next_site_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(fields_[Detail::patient]);

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form);
    layout->addWidget(diagram_);
    layout->addWidget(next_site_);
    layout->addWidget(notes_, 1);

    connect(notes_, &QPlainTextEdit::textChanged, this,
            [this] { take(Detail::notes, notes_->toPlainText()); });
    connect(diagram_, &ChestDiagram::picked, &station, &Workstation::choose_site);
    connect(site_, &QComboBox::activated, this, [this] {
        station_.choose_site(site_called(site_->currentData().toString().toStdString()));
    });
    connect(&station, &Workstation::details_changed, this, &DetailsPanel::show_details);
    connect(&station.session, &Session::choices_changed, this, &DetailsPanel::show_details);
    show_details();
}

void DetailsPanel::take(Detail detail, const QString& text) {
    if (detail == Detail::date && !text.isEmpty() &&
        !QDate::fromString(text, "yyyy-MM-dd").isValid())
        return;
    const QScopedValueRollback typing(is_typing_, true);
    Details details = station_.details();
    details[detail] = text.toStdString();
    station_.set_details(details, true);
}

void DetailsPanel::show_details() {
    if (is_typing_)
        return;
    const Details details = station_.details();
    for (const auto& [detail, field] : fields_) {
        if (field->text() != to_text(details[detail])) {
            field->setText(to_text(details[detail]));
            field->setCursorPosition(0);
        }
    }
    if (const QSignalBlocker not_typed(notes_);
        notes_->toPlainText() != to_text(details[Detail::notes]))
        notes_->setPlainText(to_text(details[Detail::notes]));

    const Organ organ = station_.session.organ();
    site_->clear();
    site_->addItem(tr("Not given"));
    for (const Site& site : sites())
        if (site.organ == organ)
            site_->addItem(to_text(site.name()), QString::fromUtf8(site.id));
    site_->setCurrentIndex(std::max(0, site_->findData(to_text(details[Detail::site]))));
    diagram_->show_sites(organ, site_called(details[Detail::site]));
    next_site_->setVisible(station_.next_site() != nullptr);
}

} // namespace auscult::ui
