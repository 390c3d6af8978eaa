#pragma once

#include "engine/project/project.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace mathprog::ui {

class Verdict;

/// Chooses a report's title, scenarios, views and texts. It is accepted by Save and by Export.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// `isNew` tells whether the plan's name is yet to be taken in the project.
    ReportDialog(const Project& project, ReportPlan plan, bool isNew, QWidget* parent);

    ReportPlan plan() const;
    bool wantsExport() const { return wantsExport_; }

private:
    QLayout* makeParts(const Project& project);
    void insertPart(ReportPlan::Part part);
    void movePart(int step);
    void listParts(int current);

    std::vector<ReportPlan::Part> parts_;
    QLineEdit* title_;
    QListWidget* scenarios_;
    QListWidget* list_;
    QPlainTextEdit* text_;
    bool wantsExport_ = false;
};

} // namespace mathprog::ui
