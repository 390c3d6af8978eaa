#pragma once

#include "engine/project/project.h"
#include "ui/session/runs/input_record.h"
#include "ui/session/runs/table_record.h"

#include <QFileSystemWatcher>

namespace mathprog::ui {

class CurrentProject;
class RunSession;
struct FinishedRun;

/// Remembers what each run configuration last gave, and notices when what it read has changed since.
class RunAnswers : public QObject {
    Q_OBJECT

public:
    struct Answer {
        /// The objective, or else the status.
        QString text;
        bool isOutOfDate = false;
    };

    RunAnswers(const CurrentProject& project, const OpenTexts& documents, RunSession& session, QObject* parent);

    /// Takes a run for the latest of that configuration.
    void note(const RunConfiguration& configuration, const FinishedRun& run);
    /// Its text is empty when the configuration has not been run as it is now.
    Answer of(const RunConfiguration& configuration) const;

signals:
    void changed();

private:
    struct Record {
        RunConfiguration configuration;
        std::vector<InputRecord> inputs;
        TableRecord tables;
        std::vector<Connection> connections;
        Answer answer;
        std::vector<Override> inherited;
    };

    bool hasChanged(const Record& record) const;
    void review();

    const CurrentProject& project_;
    const OpenTexts& documents_;
    /// By the configuration's name.
    std::map<std::string, Record> records_;
    QFileSystemWatcher watcher_;
};

} // namespace mathprog::ui
