#pragma once

#include <QMenu>

namespace mathprog::ui {

class Actions;
class Document;
class Documents;

/// Small models to write over. An empty model offers them until something is typed, and so does the File menu.
class Skeletons : public QObject {
    Q_OBJECT

public:
    struct Skeleton {
        QString title;
        QString description;
        /// In the resources.
        QString file;
    };

    Skeletons(Documents& documents, Actions& actions, QObject* parent);

    static QList<Skeleton> all();

private:
    void offerIn(Document& document);
    /// In the document in front if that is an empty model, and otherwise in a new one.
    void start(const Skeleton& skeleton);

    Documents& documents_;
    const Actions& actions_;
    QMenu menu_;
};

} // namespace mathprog::ui
