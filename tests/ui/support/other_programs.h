#pragma once

#include <QStringList>

namespace mathprog::ui {

struct Outcome {
    bool succeeded = false;
    QString output;
    QString errors;
};

/// Runs a program that checks ours. Under Wine it is the one of the system below, and gets that system's paths.
/// Without a folder, it works in a scratch one.
Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder = {},
                   const QByteArray& input = {});

/// What pdftotext reads in the file.
QString pdfText(const QString& path, const QStringList& options = {});

} // namespace mathprog::ui
