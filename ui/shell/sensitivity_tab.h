#pragma once

#include <QStackedWidget>

class QTabWidget;

namespace mathprog::ui {

class Actions;
class Documents;
class LineCard;
class RunRanges;
class RunSession;
class SensitivityPanel;
class Theme;
class WhyPanel;

/// The tab that explains a result: the ranges of a solution or, under the title "Why", the reason that there is none.
class SensitivityTab : public QStackedWidget {
    Q_OBJECT

public:
    /// The caller adds it to `tabs`.
    SensitivityTab(QTabWidget& tabs, RunSession& session, Documents& documents, const Theme& theme, Actions& actions);

    RunRanges& ranges() const { return *ranges_; }
    LineCard& card() const;
    /// A button for the status line, which shows only while there is something to explain. The caller owns it.
    QWidget* makeOffer() const;
    WhyPanel& why() const { return *why_; }

private:
    RunRanges* ranges_;
    SensitivityPanel* report_;
    WhyPanel* why_;
};

} // namespace mathprog::ui
