#pragma once

#include "engine/analysis/members/line_set.h"
#include "ui/parts/widgets/choice_box.h"

namespace mathprog::ui {

/// Chooses a declaration by its name, or all lines by the empty name. The user's choice is kept from run to run.
class DeclarationBox : public ChoiceBox {
    Q_OBJECT

public:
    DeclarationBox();

    // After clear(), these fill it, and settle() ends that.

    /// The blocks that have lines, with the objectives last. With `all`, an entry of that text comes first where there
    /// are several.
    void addBlocks(const LineSet& set, const QString& all = {});
    /// The heading shows only if an entry follows it.
    void addHeading(const QString& text);
    void addName(const QString& name, const QString& text = {});
    /// Picks what the user picked before, or else what suits the first set of lines.
    void settle();

    /// Nothing while it is empty.
    std::optional<std::string> name() const;
    /// As if the user had picked it, but without the signal. Returns whether it is there.
    bool pick(const std::string& name);

    /// A long list opens with a field to search it.
    void showPopup() override;

signals:
    void picked();

private:
    std::optional<QString> picked_;
    std::optional<QString> suitable_;
    QString heading_;
};

} // namespace mathprog::ui
