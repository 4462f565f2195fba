#include "ui/dialogs/examination/details_dialog.h"

#include "core/domain/site.h"
#include "core/report/wording/wording.h"
#include "ui/state/words.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {
namespace {

/// None if it was left alone, as an empty one over texts that differ was.
std::optional<std::string> typed_in(const QLineEdit& field) {
    const std::string text = field.text().trimmed().toStdString();
    return field.isModified() && (!text.empty() || field.placeholderText().isEmpty())
               ? std::optional(text)
               : std::nullopt;
}

} // namespace

DetailsDialog::DetailsDialog(std::vector<const Entry*> entries,
                             std::span<const std::string> field_names, QWidget* parent)
    : Sheet(tr("Edit details"), parent), entries_(std::move(entries)),
      place_(make_picker(tr("Organ or site"), {tr("As it is")})) {
    say(tr("What you change here goes to %n recording(s). Ctrl+Z takes it all back.", nullptr,
           static_cast<int>(entries_.size())));
    QList<QWidget*> form;
    for (const Detail detail : {Detail::patient, Detail::date, Detail::device, Detail::notes}) {
        form << (fields_[detail] =
                     make_shared_field(to_text(name_of(detail)), [detail](const Entry& entry) {
                         return entry.details[detail];
                     }));
    }
    for (const Organ organ : {Organ::heart, Organ::lung}) {
        place_->addItem(Words::name(organ), QString::fromUtf8(id_of(organ)));
        for (const Site& site : sites())
            if (site.organ == organ)
                place_->addItem("    " + to_text(site.name()), QString::fromUtf8(site.id));
    }
    form << place_;
    for (const std::string& name : field_names)
        form << (imported_[name] = make_shared_field(
                     to_text(name), [&name](const Entry& entry) { return entry.field(name); }));
    add_form(form);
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

QLineEdit*
DetailsDialog::make_shared_field(const QString& name,
                                 const std::function<std::string(const Entry&)>& text_of) const {
    const std::string first = text_of(*entries_.front());
    const bool is_shared =
        std::ranges::all_of(entries_, [&](const Entry* entry) { return text_of(*entry) == first; });
    auto* const field = new QLineEdit(is_shared ? to_text(first) : "");
    field->setAccessibleName(name);
    field->setPlaceholderText(is_shared ? QString() : tr("They differ"));
    return field;
}

std::vector<Edit> DetailsDialog::edits() const {
    const std::string place = place_->currentData().toString().toStdString();
    std::vector<Edit> edits;
    for (const Entry* const entry : entries_) {
        Details details = entry->details;
        for (const auto& [detail, field] : fields_)
            details[detail] = typed_in(*field).value_or(details[detail]);
        if (const auto organ = organ_called(place))
            details.set_organ(*organ);
        else if (const Site* const site = site_called(place))
            details.set_site(site);
        Edit edit = edit_of_details(*entry, details);
        for (const auto& [name, field] : imported_)
            set_field(edit, *entry, name, typed_in(*field).value_or(entry->field(name)));
        if (details != entry->details || !edit.after.fields.empty())
            edits.push_back(std::move(edit));
    }
    return edits;
}

} // namespace auscult::ui
