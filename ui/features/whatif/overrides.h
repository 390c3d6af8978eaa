#pragma once

#include "engine/analysis/sweep/sweep_range.h"
#include "engine/data/override.h"

#include <QElapsedTimer>
#include <QTimer>

#include <functional>
#include <map>
#include <vector>

namespace mathprog::ui {

class RunChoice;
class RunSession;

/// The overrides of the model that Run runs. After each change the results follow, by a preview.
class Overrides : public QObject {
    Q_OBJECT

public:
    static constexpr int sliderSteps = 250;

    Overrides(RunChoice& choice, RunSession& session, QObject* parent);

    /// Empty when no model is open.
    const QString& model() const;
    std::vector<Override> all() const;
    /// `before` is the value that the last run had, if that is known.
    void put(const Override& one, const QString& before = {});
    void remove(const std::string& target, Override::Kind kind = Override::Kind::Set);
    void clear();

    /// A value for one member. An empty one takes its override away.
    struct CellChange {
        std::string target;
        std::string value;
        /// As for put().
        QString before;
    };
    /// As one step of undo(). A member that gets its original value back is no longer overridden.
    void changeCells(const std::vector<CellChange>& changes);
    /// The same for overrides of single members, each with the value that it has now.
    void tryValues(const std::vector<std::pair<Override, QString>>& values);
    /// For when the sources have changed, so that the original values and the steps to undo no longer hold.
    void startAnewWith(const std::vector<Override>& overrides);

    /// These take back and repeat the changes that were made here, until the overrides are set from elsewhere.
    void undo() { restore(past_, future_); }
    void redo() { restore(future_, past_); }

    /// The value that a target had before it was overridden. Empty when that is not known.
    QString original(const std::string& target) const;
    /// The steps of a slider for an override's number. They stay the same for as long as they reach it.
    SweepRange sliderRange(const Override& one);
    /// The steps that a slider or a sweep would have. The value may be empty, and `before` is as for put().
    SweepRange proposedRange(const Override& one, const QString& before, int steps = sliderSteps) const;
    void chooseSliderRange(const Override& one, const SweepRange& range);
    /// Whether runs are quick enough to follow a slider while it is held.
    bool followsLive() const;

signals:
    void changed();

private:
    struct Slider {
        std::optional<SweepRange> range;
        bool isChosen = false;
        bool knowsDeclaration = false;
    };
    struct Details {
        QString original;
        std::map<Override::Kind, Slider> sliders;
    };

    /// By model and target.
    using AllDetails = std::map<std::pair<QString, std::string>, Details>;
    struct State {
        std::vector<Override> overrides;
        AllDetails details;
    };

    /// The text that declares a target in the last run that could be read. Nothing for a cost.
    std::string declarationOf(const std::string& target) const;
    std::pair<QString, std::string> keyOf(const std::string& target) const;
    /// Makes a change one step of undo(). Quick changes to the same `dragged` target are one.
    void commit(const std::vector<Override>& overrides, const std::function<void()>& changeDetails,
                const std::string& dragged = {});
    void restore(std::vector<State>& from, std::vector<State>& to);
    void replaceAll(const std::vector<Override>& overrides);
    void followChoice();
    void previewWhenFree();

    RunChoice& choice_;
    RunSession& session_;
    AllDetails details_;
    std::vector<State> past_;
    std::vector<State> future_;
    /// The model and the overrides that those two lead from.
    std::pair<QString, std::vector<Override>> present_;
    std::string dragged_;
    QElapsedTimer dragAge_;
    bool owesPreview_ = false;
    QElapsedTimer previewAge_;
    QTimer patience_;
};

} // namespace mathprog::ui
