#include "ui/dialogs/examination/details_dialog.h"

#include "core/report/wording.h"
#include "core/support/site.h"
#include "ui/state/words.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {

DetailsDialog::DetailsDialog(std::vector<const Entry*> entries, QWidget* parent)
    : Sheet(tr("Edit details"), parent), entries_(std::move(entries)),
      place_(make_picker(tr("Organ or site"), {tr("As it is")})) {
    say(tr("What you change here goes to %n recording(s). Ctrl+Z takes it all back.", nullptr,
           static_cast<int>(entries_.size())));
    QList<QWidget*> form;
    for (const Detail detail : {Detail::patient, Detail::date, Detail::device, Detail::notes}) {
        QLineEdit* const field = fields_[detail] =
            new QLineEdit(to_text(shared(detail).value_or("")));
        field->setAccessibleName(to_text(name_of(detail)));
        field->setPlaceholderText(shared(detail) ? QString() : tr("They differ"));
        form << field;
    }
    for (const Organ organ : {Organ::heart, Organ::lung}) {
        place_->addItem(Words::name(organ), QString::fromUtf8(id_of(organ)));
        for (const Site& site : sites())
            if (site.organ == organ)
                place_->addItem("    " + to_text(site.name()), QString::fromUtf8(site.id));
    }
    add_form(form << place_);
    QLabel* const hint = make_paragraph(tr("Write the date as in 2026-03-31."), "caution");
    add(hint);
    hint->hide();
    connect(fields_[Detail::date], &QLineEdit::textChanged, this,
            [this, hint](const QString& text) {
                const bool is_fine = text.trimmed().isEmpty() || Words::is_date(text.trimmed());
                hint->setHidden(is_fine);
                set_acceptable(is_fine);
            });
}

std::optional<std::string> DetailsDialog::shared(Detail detail) const {
    const std::string& first = entries_.front()->details[detail];
    const auto has_it = [&](const Entry* entry) { return entry->details[detail] == first; };
    return std::ranges::all_of(entries_, has_it) ? std::optional(first) : std::nullopt;
}

std::vector<Edit> DetailsDialog::edits() const {
    const std::string place = place_->currentData().toString().toStdString();
    std::vector<Edit> edits;
    for (const Entry* const entry : entries_) {
        Details details = entry->details;
        // An empty field over details that differ is one that was left alone.
        for (const auto& [detail, field] : fields_)
            if (const std::string text = field->text().trimmed().toStdString();
                field->isModified() && (!text.empty() || field->placeholderText().isEmpty()))
                details[detail] = text;
        if (const auto organ = organ_called(place))
            details.set_organ(*organ);
        else if (const Site* const site = site_called(place))
            details.set_site(site);
        if (details != entry->details)
            edits.push_back(edit_of_details(*entry, details));
    }
    return edits;
}

} // namespace auscult::ui
