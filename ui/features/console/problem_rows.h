#pragma once

#include "engine/text/diagnostic.h"

#include <QListWidget>

class QPushButton;

namespace mathprog::ui {

class Theme;

/// A list of problems and their notes. Each row has its message on the left, and its place and any Fix button on the
/// right. An item's own text, which has both, is what a screen reader says.
class ProblemRows : public QListWidget {
    Q_OBJECT

public:
    struct Row {
        QString spoken;
        QString message;
        QString place;
        /// Nothing for a note of the problem above.
        std::optional<Severity> severity;
        /// What its fix does. Empty without one.
        QString fix;
        QString fixLabel;
    };

    explicit ProblemRows(const Theme& theme);

    /// The selection and the scrolled position stay.
    void setRows(std::vector<Row> rows);

    /// The height that would show them all.
    int fullHeight() const;

signals:
    void fixWanted(int row);

protected:
    void updateGeometries() override;
    void scrollContentsBy(int across, int down) override;

private:
    class Painter;
    struct Parts {
        QRect icon;
        QRect message;
        QRect place;
        QRect button;
        int height = 0;
    };

    /// For a row as wide as the list, with its top at 0.
    Parts partsOf(int row) const;
    void placeButtons();

    std::vector<Row> rows_;
    /// Only the rows in view have a button, so these are used again as the list scrolls.
    QList<QPushButton*> buttons_;
    QList<int> buttonRows_;
    int buttonWidth_ = 0;
};

} // namespace mathprog::ui
