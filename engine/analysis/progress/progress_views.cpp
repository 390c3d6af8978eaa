#include "engine/analysis/progress/progress_views.h"

#include "engine/system/one_of.h"

#include <cmath>

namespace mathprog {
namespace {

using Number = std::optional<double>;
using Stroke = Plot::Stroke;

Number gapInPercent(const ProgressSample& sample) {
    const Number gap = sample.gap();
    return gap ? Number(*gap * 100) : gap;
}

Number counted(std::int64_t count) {
    return static_cast<double>(count);
}

class Plotter {
public:
    Plotter(const ProgressTrace& trace, bool ofSearch, const Translate& translate) : translate_(translate) {
        plot_.kind = PlotKind::Lines;
        for (const ProgressSample& sample : trace.samples())
            if ((sample.phase == SolvePhase::Search) == ofSearch)
                samples_.push_back(&sample);
    }

    Plot make(ProgressMeasure measure, ProgressAxis axis) {
        place(axis);
        draw(measure);
        plot_.title = plot_.valueTitle;
        return std::move(plot_);
    }

private:
    using Reader = std::function<Number(const ProgressSample&)>;

    std::string word(const Message& message) const { return cellText(message, translate_); }

    void place(ProgressAxis axis) {
        constexpr double longestInMilliseconds = 5;
        const bool isShort = samples_.empty() || samples_.back()->seconds < longestInMilliseconds;
        plot_.categoryTitle = word(axis == ProgressAxis::Iteration ? Message::tr("Iteration")
                                   : axis == ProgressAxis::Nodes   ? Message::tr("Finished nodes")
                                   : isShort                       ? Message::tr("Time (ms)")
                                                                   : Message::tr("Time (s)"));
        for (const ProgressSample* sample : samples_) {
            const double time =
                isShort ? std::round(sample->seconds * 1e6) / 1e3 : std::round(sample->seconds * 1e3) / 1e3;
            const std::int64_t count = axis == ProgressAxis::Nodes ? sample->finishedNodes : sample->iteration;
            plot_.positions.push_back(axis == ProgressAxis::Time ? time : static_cast<double>(count));
            plot_.categories.push_back(cellText(plot_.positions.back()));
        }
    }

    void draw(ProgressMeasure measure) {
        switch (measure) {
        case ProgressMeasure::Objective:
            plot_.valueTitle = word(Message::tr("Objective"));
            plot_.includesZero = false;
            return addPhases(&ProgressSample::objective);
        case ProgressMeasure::Infeasibility: return addInfeasibility();
        case ProgressMeasure::Bounds:
            plot_.valueTitle = word(Message::tr("Objective"));
            plot_.includesZero = false;
            add(Message::tr("Best solution"), Stroke::Steps, &ProgressSample::objective);
            add(Message::tr("Best bound"), Stroke::Steps, &ProgressSample::bound);
            return add(Message::tr("New solution"), Stroke::Marks,
                       [](const ProgressSample& sample) { return sample.isNewSolution ? sample.objective : Number(); });
        case ProgressMeasure::Gap:
            plot_.valueTitle = word(Message::tr("Gap (%)"));
            return add(Message::tr("Gap (%)"), Stroke::Steps, gapInPercent);
        case ProgressMeasure::Nodes:
            plot_.valueTitle = word(Message::tr("Nodes"));
            add(Message::tr("Finished nodes"), Stroke::Steps,
                [](const auto& sample) { return counted(sample.finishedNodes); });
            return add(Message::tr("Open nodes"), Stroke::Steps,
                       [](const auto& sample) { return counted(sample.openNodes); });
        }
    }

    /// The interior-point method gains about a digit at each step.
    void addInfeasibility() {
        const bool isInterior = !samples_.empty() && samples_.front()->phase == SolvePhase::Interior;
        plot_.valueTitle = word(isInterior ? Message::tr("log infeasibility") : Message::tr("Infeasibility"));
        addPhases([isInterior](const ProgressSample& sample) {
            if (!isInterior || !sample.infeasibility)
                return sample.infeasibility;
            return *sample.infeasibility > 0 ? Number(std::log10(*sample.infeasibility)) : Number();
        });
    }

    void add(const Message& name, Stroke stroke, const Reader& read) {
        plot_.series.push_back(word(name));
        plot_.strokes.push_back(stroke);
        std::vector<Number>& values = plot_.values.emplace_back();
        for (const ProgressSample* sample : samples_)
            values.push_back(read(*sample));
    }

    /// The line of a phase begins where the one before it has ended.
    void addPhases(const Reader& read) {
        plot_.seriesTitle = word(Message::tr("Phase"));
        std::vector<SolvePhase> phases;
        for (const ProgressSample* sample : samples_)
            if (std::ranges::find(phases, sample->phase) == phases.end())
                phases.push_back(sample->phase);
        for (const SolvePhase phase : phases) {
            add(phaseName(phase), Stroke::Line,
                [&](const ProgressSample& sample) { return sample.phase == phase ? read(sample) : Number(); });
            for (std::size_t at = 1; at < samples_.size(); ++at)
                if (samples_[at]->phase == phase)
                    plot_.values.back()[at - 1] = read(*samples_[at - 1]);
        }
    }

    const Translate& translate_;
    std::vector<const ProgressSample*> samples_;
    Plot plot_;
};

class SampleSheet final : public Sheet {
public:
    explicit SampleSheet(std::shared_ptr<const ProgressTrace> trace) : trace_(std::move(trace)) {
        columns_ = {{Message::tr("Time (s)"),
                     [](const ProgressSample& sample) { return Number(std::round(sample.seconds * 1e6) / 1e6); }},
                    {Message::tr("Iteration"), [](const ProgressSample& sample) { return counted(sample.iteration); }},
                    {Message::tr("Objective"), &ProgressSample::objective}};
        if (trace_->has(SolvePhase::Search)) {
            columns_.push_back({Message::tr("Best bound"), &ProgressSample::bound});
            columns_.push_back({Message::tr("Gap (%)"), gapInPercent});
            columns_.push_back({Message::tr("Finished nodes"),
                                [](const ProgressSample& sample) { return counted(sample.finishedNodes); }});
            columns_.push_back(
                {Message::tr("Open nodes"), [](const ProgressSample& sample) { return counted(sample.openNodes); }});
        }
        columns_.push_back({Message::tr("Infeasibility"), &ProgressSample::infeasibility});
    }

    std::size_t rowCount() const override { return trace_->samples().size(); }
    std::size_t columnCount() const override { return columns_.size() + 1; }
    std::size_t labelColumns() const override { return 1; }
    Cell heading(std::size_t column) const override {
        return column == 0 ? Message::tr("Phase") : columns_[column - 1].heading;
    }

    Cell cell(std::size_t row, std::size_t column) const override {
        const ProgressSample& sample = trace_->samples()[row];
        if (column == 0)
            return sample.isNewSolution ? Message::tr("New solution") : phaseName(sample.phase);
        const Number number = columns_[column - 1].read(sample);
        return number ? Cell(*number) : Cell();
    }

private:
    struct Column {
        Message heading;
        std::function<Number(const ProgressSample&)> read;
    };

    std::shared_ptr<const ProgressTrace> trace_;
    std::vector<Column> columns_;
};

} // namespace

Plot plotOf(const ProgressTrace& trace, ProgressMeasure measure, ProgressAxis axis, const Translate& translate) {
    const bool isOfSearch = isOneOf(measure, ProgressMeasure::Bounds, ProgressMeasure::Gap, ProgressMeasure::Nodes);
    return Plotter(trace, isOfSearch, translate).make(measure, axis);
}

std::shared_ptr<const Sheet> sheetOf(std::shared_ptr<const ProgressTrace> trace) {
    return std::make_shared<SampleSheet>(std::move(trace));
}

} // namespace mathprog
