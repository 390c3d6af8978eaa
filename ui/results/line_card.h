#pragma once

#include "ui/results/line_set.h"

#include <QTextBrowser>

namespace mathprog::ui {

class Theme;

/// One variable or generated constraint as algebra, with a link to its statement.
class LineCard : public QTextBrowser {
    Q_OBJECT

public:
    explicit LineCard(const Theme& theme);

    void showLine(const LineSet& set, std::size_t line);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString algebra(const LineSet& set, std::size_t line) const;
    QString variable(const LineSet& set, const QString& text, std::size_t column) const;
    void fitHeight();

    const Theme& theme_;
};

} // namespace mathprog::ui
