#pragma once

#include "engine/pictures/scene.h"
#include "engine/study/kept/run_recipe.h"
#include "engine/study/study.h"

namespace mathprog {

/// A paragraph, a picture or a table. Its texts are plain, and in the reader's language.
struct StudyPart {
    std::string text;
    /// Of a view. Its notes also say why a view has nothing to show.
    Caption caption;
    std::shared_ptr<const Picture> picture;
    /// The table, or the numbers behind the picture.
    std::shared_ptr<const Sheet> sheet;
    DigitFormat digits;
    /// False for a text, and for the tables that every report has.
    bool isView = false;
    bool isFigure = false;

    /// As it is read: a label as it is, and a value rounded.
    std::string cellWords(std::size_t row, std::size_t column, const Translate& translate) const;
    bool isTotal(std::size_t row, std::size_t column) const;
};

/// A study laid out for its readers, ready to become a web page, a PDF or a workbook.
struct StudyReport {
    std::string title;
    std::string date;
    /// The table of scenarios comes first, and that of the inputs last.
    std::vector<StudyPart> parts;
};

/// The plan of a project that has none: all of its views.
ReportPlan defaultPlan(const Project& project, std::string title);

/// `recipes` go with the study's scenarios. A view of one run shows each of the plan's scenarios in turn, if it is a
/// figure, and else the first. A project without views gets the picture that fits its first run. Throws a Failure for a
/// view or a scenario that there is not, and Stopped.
StudyReport studyReportOf(const ReportPlan& plan, const std::vector<View>& views, Study study,
                          const std::vector<RunRecipe>& recipes, std::string date, const std::stop_token& stop);

} // namespace mathprog
