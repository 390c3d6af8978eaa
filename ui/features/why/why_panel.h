#pragma once

#include "engine/text/message.h"
#include "ui/features/why/statement_marks.h"
#include "ui/features/why/why_search.h"
#include "ui/parts/widgets/panel.h"

#include <QTimer>

class QPushButton;

namespace mathprog::ui {

class Actions;
class CulpritModel;
class TableView;
class TextCard;

/// Why the last run is infeasible, with the repair, or why it is unbounded. The search starts when it comes into view.
class WhyPanel : public Panel {
    Q_OBJECT

public:
    WhyPanel(RunSession& session, Documents& documents, const Theme& theme, Actions& actions);

    /// Whether the last run is infeasible or unbounded.
    bool applies() const;
    /// See SensitivityTab::makeOffer().
    QWidget* makeOffer();

signals:
    void wanted();
    /// The user wants to try a repair: overrides of single members, each with the value that it has now.
    void valuesWanted(const std::vector<std::pair<mathprog::Override, QString>>& values);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeContent();
    bool isUnbounded() const;
    void showRun();
    void explain();
    void showProgress();
    void showCulprits(const Message& headline);
    void showData(const Causes& causes);
    void setOpen(int row, bool opens);
    void showRepair(const std::optional<Repair>& repair);
    void showDataRepair(const std::optional<DataRepair>& repair);
    void tryRepair();
    /// Gives some text a link to a place.
    QString linked(const QString& text, Span place);
    void follow(const QString& link);
    void showEnd(const QString& trouble = {});

    RunSession& session_;
    /// False until a search has begun, and again after one has ended early.
    bool hasAnswer_ = false;
    bool wasTried_ = false;
    CulpritModel* model_;
    QLabel* data_;
    QLabel* headline_;
    TableView* table_;
    TextCard* advice_;
    QLabel* activity_;
    QPushButton* stop_;
    QPushButton* again_;
    QAction* explain_;
    QAction* stopAction_;
    QPushButton* try_;
    /// By the number in a link.
    std::vector<Span> places_;
    QStringList smallestRepair_;
    DataRepair dataRepair_;
    QTimer ticking_;
    StatementMarks marks_;
    WhySearch search_;
};

} // namespace mathprog::ui
