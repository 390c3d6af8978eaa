#pragma once

#include "engine/analysis/sweep/sweep_plan.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QSpinBox;

namespace mathprog::ui {

class ChangeBox;
class MemberBox;
class Overrides;
class RangeFields;
class RunSession;

/// The fields that say what is swept: one parameter, two, or the objectives of a trade-off.
class SweepForm : public QWidget {
    Q_OBJECT

public:
    enum class Mode { One, Two, TradeOff };

    /// What the fields hold, apart from the ranges.
    struct State {
        Mode mode = Mode::One;
        /// They have no values.
        std::array<Override, 2> changes;
        TradeOff tradeOff;
    };

    SweepForm(RunSession& session, const Overrides& overrides);

    /// Chooses the mode. It is for the caller to place.
    QComboBox* modeBox() const { return mode_; }
    State state() const;
    /// For another model. `last` is its sweep so far.
    void startAfresh(const State& state, const std::optional<Sweep>& last);
    /// Its ranges come back with its parameters.
    void remember(const std::optional<Sweep>& last) { last_ = last; }
    /// Leaves a trade-off, and puts a change into the first line unless its target is empty.
    void propose(const Override& change);
    void proposeTradeOff();

    /// Throws a Failure that says what is wrong.
    Sweep sweep() const;
    /// Whether the sweep would take the place of that override.
    bool sweeps(const Override& one) const;
    /// What a target in the form has been in the last run, or nothing.
    QString lastValueOf(const std::string& target) const;

signals:
    void changed();

private:
    struct Axis {
        MemberBox* target = nullptr;
        ChangeBox* change = nullptr;
        RangeFields* range = nullptr;
        QList<QWidget*> parts;

        Override asOverride() const;
    };

    Mode mode() const;
    std::size_t axisCount() const;
    void followMode();
    void proposeRange(const Axis& axis);
    QWidget* makeTradeOff(RunSession& session);

    const Overrides& overrides_;
    QComboBox* mode_;
    std::array<Axis, 2> axes_;
    std::array<MemberBox*, 2> objectives_{};
    QSpinBox* points_;
    QWidget* tradeOff_;
    std::optional<Sweep> last_;
};

} // namespace mathprog::ui
