#pragma once

#include "engine/analysis/sweep/sweep_plot.h"
#include "ui/features/whatif/sweep_form.h"
#include "ui/features/whatif/sweep_job.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;

namespace mathprog::ui {

class Documents;
class MemberBox;
class Overrides;
class Panel;
class PictureView;
class RunChoice;
class RunSession;
class SweepModel;
class TableView;
class Theme;
class Verdict;

/// Sets up a sweep of what Run runs, and shows it as a chart and a table while it goes. Closing it stops the sweep.
/// Each model has its own form and results, which come back with it.
class SweepWindow : public QDialog {
    Q_OBJECT

public:
    SweepWindow(const Documents& documents, RunChoice& choice, RunSession& session, Overrides& overrides,
                const Theme& theme, QWidget* parent);

    /// Puts a change into the form, unless its target is empty or a sweep is going.
    void propose(const Override& change);
    void proposeTradeOff();
    bool hasResults() const { return job_->sweep().has_value(); }
    bool isBusy() const { return job_->isRunning() || tabling_.isBusy(); }
    /// What is drawn, or null.
    const std::shared_ptr<const Plot>& plot() const { return plot_; }

    void reject() override;

signals:
    /// The view has the title of plot() for its name.
    void keepWanted(const mathprog::View& view);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A model's sweep, and what the form held when another model came to the front.
    struct ModelSweep {
        std::shared_ptr<SweepJob> job;
        SweepForm::State form;
        SweepChoice choice;
    };

    void followModel();
    QLayout* makeHeader();
    QLayout* makeChoices();
    QLayout* makeFooter();
    /// The files, and the other overrides, that Start would use.
    QString subjectText() const;
    void start();
    SweepChoice choice() const;
    void makeTable();
    /// Without a plot, `why` says why.
    void showTable(const std::shared_ptr<const SweepTable>& table, std::shared_ptr<const Plot> plot,
                   const QString& why);
    QString whyNoChart(const SweepTable& table) const;
    void showState();
    void showVerdict();
    void useValue();
    void saveTable();

    const Documents& documents_;
    RunChoice& choice_;
    RunSession& session_;
    Overrides& overrides_;
    SweepForm* form_;
    MemberBox* plotted_;
    MemberBox* against_;
    QPushButton* start_;
    QPushButton* stop_;
    QPushButton* use_ = nullptr;
    QPushButton* saveTable_ = nullptr;
    QPushButton* saveChart_ = nullptr;
    QPushButton* keep_ = nullptr;
    QProgressBar* progress_;
    QLabel* count_;
    Verdict* verdict_;
    Panel* chartArea_;
    PictureView* chart_;
    SweepModel* model_;
    TableView* table_;

    /// What is wrong with the form, from the last try to start.
    QString refusal_;
    /// By the model's name.
    std::map<QString, ModelSweep> sweeps_;
    /// The model that is shown, and its job, which is never null.
    QString sweptModel_;
    std::shared_ptr<SweepJob> job_;
    std::shared_ptr<const Plot> plot_;
    LatestTask tabling_;
    LatestTask saving_;
};

} // namespace mathprog::ui
