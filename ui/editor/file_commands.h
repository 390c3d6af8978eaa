#pragma once

#include <QMenu>

namespace mathprog::ui {

class Actions;
class Document;
class Documents;
class Settings;

/// New, open, save and close, with the questions that keep text from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Documents& documents, Settings& settings, Actions& actions);

    /// Returns whether all of them could be opened.
    bool open(const QStringList& paths);
    /// Offers to save each changed document. Returns false when the user cancels or a save fails.
    bool settleAll();

signals:
    void openedTogether(const QList<mathprog::ui::Document*>& documents);

private:
    void addActions(Actions& actions);
    void listRecentFiles();
    QString startFolder() const;
    void askToOpen();
    bool save(Document* document);
    bool saveAs(Document* document);
    bool write(Document* document, const QString& path);
    bool settle(Document* document);
    void close(Document* document);

    Documents& documents_;
    Settings& settings_;
    QMenu recent_;
};

} // namespace mathprog::ui
