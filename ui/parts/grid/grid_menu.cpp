#include "ui/parts/grid/grid_menu.h"

namespace mathprog::ui {

GridMenu::GridMenu(const QList<QAction*>& sorting, QWidget* parent) : QMenu(tr("&Grid"), parent) {
    GridLayout& layout = choices_.layout;
    const auto addSwitch = [this](const QString& name, const QString& text, bool& on) {
        return add(this, name, text, [&on] { on = !on; }, [&on] { return on; });
    };
    add(this, "list", tr("&List"), [&] { layout.makeList(); }, [&] { return !layout.isPivot(); });
    pivot_ = add(
        this, "pivot", tr("&Pivot Table"), [&, this] { layout.makePivot(*table_); }, [&] { return layout.isPivot(); });
    swap_ = add(this, "swap", tr("S&wap Rows and Columns"), [&] {
        const std::vector<std::size_t> down(layout.in(Zone::Rows).begin(), layout.in(Zone::Rows).end());
        layout.rows.resize(layout.panelCount);
        std::ranges::copy(std::exchange(layout.columns, down), std::back_inserter(layout.rows));
    });
    addSeparator();
    totals_ = addSwitch("totals", tr("&Totals"), layout.totals);
    totalsOverTime_ = addSwitch("totalsOverTime", tr("Totals over T&ime"), layout.totalsOverTime);
    addSwitch("heat", tr("&Heat Colours"), layout.heat);
    addSwitch("hideZeros", tr("Hide &Zeros"), layout.hideZeros);
    addFormats();
    addSeparator();
    addActions(sorting);
    addSeparator();
    addAction(tr("&Reset the Layout"), this, &GridMenu::resetWanted)->setObjectName("grid.reset");
    setEnabled(false);
}

QAction* GridMenu::add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& change,
                       const std::function<bool()>& isOn) {
    QAction* action = menu->addAction(text, this, [this, change] {
        if (!table_)
            return;
        change();
        emit chosen(choices_);
    });
    action->setObjectName("grid." + name);
    action->setCheckable(isOn != nullptr);
    if (isOn)
        ticks_.emplace_back(action, isOn);
    return action;
}

void GridMenu::addFormats() {
    using enum NumberFormat::Style;
    QMenu* menu = addMenu(tr("&Number Format"));
    NumberFormat& format = choices_.format;
    const auto addStyle = [&](const QString& name, const QString& text, NumberFormat::Style style, int decimals = 0) {
        add(
            menu, name, text, [=, &format] { format = {style, decimals, format.grouped}; },
            [=, &format] { return format.style == style && format.decimals == decimals; });
    };
    addStyle("automatic", tr("&Automatic"), Automatic);
    addStyle("decimals0", tr("&Whole Numbers"), Fixed);
    addStyle("decimals1", tr("&1 Decimal"), Fixed, 1);
    for (const int decimals : {2, 3, 4})
        addStyle(QString("decimals%1").arg(decimals), tr("&%1 Decimals").arg(decimals), Fixed, decimals);
    addStyle("percent", tr("&Percent"), Percent);
    addStyle("scientific", tr("&Scientific"), Scientific);
    addStyle("full", tr("All &Digits"), Full);
    menu->addSeparator();
    add(
        menu, "grouped", tr("&Group Thousands"), [&] { format.grouped = !format.grouped; },
        [&] { return format.grouped; });
}

void GridMenu::showChoices(std::shared_ptr<const MemberTable> table, const GridChoices& choices) {
    table_ = std::move(table);
    choices_ = choices;
    setEnabled(table_ != nullptr);
    for (const auto& [action, isOn] : ticks_)
        action->setChecked(isOn());
    const GridLayout& layout = choices_.layout;
    pivot_->setEnabled(layout.isPivot() || !layout.rows.empty());
    swap_->setEnabled(layout.isPivot());
    totals_->setEnabled(addsUp(layout.field));
    totalsOverTime_->setEnabled(table_ && layout.totals && std::ranges::any_of(table_->dimensions, &Dimension::isTime));
}

} // namespace mathprog::ui
