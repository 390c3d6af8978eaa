#pragma once

#include "ui/results/line_model.h"
#include "ui/widgets/panel.h"

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mathprog::ui {

class LineCard;
class RunSession;
class TableView;
class Theme;

/// The variables or the generated constraints of the last run, by declaration.
class LinePanel : public Panel {
    Q_OBJECT

public:
    LinePanel(Side side, RunSession& session, const Theme& theme);

private:
    QWidget* makeContent();
    void showRun();
    void listDeclarations();
    void search();
    void showCount();
    void showCurrent();
    Span currentStatement() const;

    RunSession& session_;
    LineSet set_;
    /// The declaration that the user picked, which is kept from run to run. Empty for all of them.
    std::optional<QString> picked_;
    LineModel* model_;
    QComboBox* declarations_;
    QLineEdit* filter_;
    QPushButton* activeOnly_;
    QLabel* count_;
    TableView* table_;
    LineCard* card_;
};

} // namespace mathprog::ui
