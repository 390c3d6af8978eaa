#pragma once

#include <QWidget>

class QLabel;

namespace mathprog::ui {

/// Groups of cards under headings, in as many columns as fit. Short groups share a row.
class CardShelves : public QWidget {
public:
    CardShelves();

    /// Takes the cards, and deletes any that the group had. A group without cards is hidden.
    void setGroup(const QString& heading, const QList<QWidget*>& cards);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Group {
        QLabel* heading;
        QList<QWidget*> cards;
    };

    int fittingColumns() const;
    void arrange();

    QList<Group> groups_;
    int columns_ = 0;
};

} // namespace mathprog::ui
