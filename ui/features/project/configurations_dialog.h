#pragma once

#include "engine/project/run_edits.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace mathprog::ui {

class CurrentProject;
class OptionsForm;
class Verdict;

/// Edits all run configurations of the open project, and saves them when it is accepted.
class ConfigurationsDialog : public QDialog {
    Q_OBJECT

public:
    /// A new configuration starts as `pattern`.
    ConfigurationsDialog(CurrentProject& project, std::optional<RunConfiguration> pattern, QWidget* parent);

    void add();
    /// An unknown name selects the first.
    void select(const QString& name);
    QString selected() const;

    void accept() override;

private:
    QLayout* makeList();
    QWidget* makeDetails();
    std::ptrdiff_t countNamed(const std::string& name) const;
    void append(RunConfiguration run);
    void removeSelected();
    void load();
    void addModel(const QString& name);
    void addData(const QString& name, bool ticked);
    void browseModel();
    void browseData();
    void moveData(int step);
    std::vector<Override> readOverrides();
    void store();
    void listBases();
    void judge();
    QString problem() const;

    CurrentProject& project_;
    std::optional<RunConfiguration> pattern_;
    /// The project's runs when the dialog was opened. Another window may have changed them since.
    std::vector<RunConfiguration> opened_;
    std::vector<RunEdit> edits_;
    QListWidget* list_;
    QWidget* details_ = nullptr;
    QLineEdit* name_;
    QComboBox* base_ = nullptr;
    /// What a scenario takes from its base.
    QList<QWidget*> inherited_;
    /// The name by which the selected run's scenarios know it.
    std::string knownAs_;
    QComboBox* model_;
    QComboBox* dialect_ = nullptr;
    QListWidget* data_;
    QPlainTextEdit* overrides_;
    /// What is wrong with the text of that field.
    QString overridesProblem_;
    OptionsForm* options_;
    Verdict* verdict_;
    QDialogButtonBox* buttons_;
    QList<QWidget*> needSelection_;
};

} // namespace mathprog::ui
