#pragma once

#include "engine/project/project.h"
#include "ui/session/choice/run_options.h"

#include <QObject>

namespace mathprog::ui {

class CurrentProject;
class OpenTexts;
class RunAnswers;
class RunChoice;
class RunSession;

/// Ties the project's run configurations to what Run runs.
/// A configuration is active for as long as the model, the ticks and the options are its own.
class ConfigurationChoice : public QObject {
    Q_OBJECT

public:
    ConfigurationChoice(CurrentProject& project, OpenTexts& documents, RunChoice& choice, RunSession& session);

    /// Empty when none is.
    QString active() const;
    RunAnswers& answers() const { return *answers_; }
    /// Null when there is none of that name.
    const RunConfiguration* named(const QString& name) const;
    bool hasProject() const;

    bool choose(const QString& name);
    void run(const QString& name);
    /// Gives Run these options, and saves them in the active configuration.
    void setOptions(const RunOptions& options);
    /// Gives the model this dialect, and saves it in each of the model's configurations.
    void setDialect(Language dialect);

signals:
    void changed();

private:
    CurrentProject& project_;
    OpenTexts& documents_;
    RunChoice& choice_;
    RunSession& session_;
    /// Decides between configurations that differ only by name.
    QString chosen_;
    RunAnswers* answers_;
};

RunOptions optionsOf(const Project& project, const RunConfiguration& run);

/// Opens its model, and makes Run run it. Returns false when the model cannot be opened.
bool applyConfiguration(const Project& project, const RunConfiguration& run, OpenTexts& documents, RunChoice& choice);

} // namespace mathprog::ui
