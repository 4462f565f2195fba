#pragma once

#include <QWidget>

namespace auscult::ui {

class Actions;
class Workstation;

/// The parts of labelling that ask the user something: which word, and which file.
class Labelling : public QObject {
    Q_OBJECT

public:
    Labelling(Workstation& station, const Actions& actions, QWidget& window);

private:
    void ask_for_word(const std::function<void(const std::string&)>& use);
    void edit_vocabulary();
    void import_file();

    Workstation& station_;
    QWidget& window_;
    QAction* edit_vocabulary_;
    std::string last_word_;
};

} // namespace auscult::ui
