#pragma once

#include <QCoreApplication>

namespace mathprog::ui {

class Documents;
class RunChoice;

/// A model of our own, from resources/examples.
struct Example {
    Q_DECLARE_TR_FUNCTIONS(Example)

public:
    QString title;
    QString story;
    QString model;
    /// The first is attached to the run. The others are there to be tried in its place.
    QStringList data;

    static QList<Example> all();
    /// Opens copies that have no file yet, ready to run.
    void open(Documents& documents, RunChoice& choice) const;
};

} // namespace mathprog::ui
