#pragma once

#include "engine/analysis/members/member_table.h"
#include "engine/study/study.h"
#include "ui/session/tasks/latest_task.h"

#include <QDialog>
#include <set>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace mathprog::ui {

/// Chooses the labels of one index that a grid shows: by ticks, a pattern or their size, and alone or in groups.
class LabelDialog : public QDialog {
    Q_OBJECT

public:
    /// `table` is as it was before any grouping. The study's run offers the lookups.
    LabelDialog(std::shared_ptr<const MemberTable> table, std::size_t dimension, const LabelFilter& filter,
                const Study& study, QWidget* parent);

    LabelFilter filter() const;

private:
    void findLookups();
    /// The labels are those of the groups, where there are any.
    void loadLabels();
    void listLabels();
    void tickListed(bool on);

    std::shared_ptr<const MemberTable> table_;
    std::size_t dimension_;
    std::shared_ptr<const RunResult> run_;
    std::shared_ptr<const MemberTable> grouped_;
    std::set<std::string> ticked_;
    QComboBox* groups_;
    QLineEdit* search_;
    QListWidget* list_;
    QLabel* count_;
    QLineEdit* pattern_;
    QSpinBox* top_;
    LatestTask finding_;
    LatestTask grouping_;
    LatestTask listing_;
};

} // namespace mathprog::ui
