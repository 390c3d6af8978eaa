#pragma once

#include "ui/parts/documents/anchor.h"

namespace mathprog::ui {

class LiveCheck;
class RunSession;

/// A diagnostic in the user's language, with places that follow the text.
struct Finding {
    struct Remark {
        QString text;
        Anchor place;
        /// As it was found. 0 when it points nowhere.
        int line = 0;
    };
    struct Repair {
        Anchor place;
        std::string before;
        std::string after;
        /// It turns the whole text from a textbook's notation into MathProg.
        bool converts = false;

        /// What it does, such as "insert ';'".
        QString description() const;
        /// False once the text that it would replace has been edited.
        bool appliesTo(const Document& document) const;
    };

    Severity severity = Severity::Error;
    Remark main;
    std::vector<Remark> notes;
    std::optional<Repair> repair;
    /// For one that the last run has found, whose spans lead into the files of tables too.
    std::optional<Diagnostic> ofRun;
};

/// The problems of the text as it stands, which it marks in the editors: those of the live check, and those that only
/// the last run could find. One of the latter goes when its text is changed.
class ProblemList : public QObject {
    Q_OBJECT

public:
    ProblemList(Documents& documents, const LiveCheck& live, RunSession& session);

    const std::vector<Finding>& all() const { return all_; }
    int count(Severity severity) const;
    /// Those that touch a range of a document, errors first.
    std::vector<const Finding*> within(const Document& document, TextRange range) const;

    /// "line 14" in the model that is checked, "base.dat:3" in another file, and empty for a remark without a place.
    QString briefPlace(const Finding::Remark& remark) const;
    /// "flour.mod, line 14: text", with the line where it is now.
    QString describe(const Finding::Remark& remark) const;
    /// Goes to a finding or, from 0, to one of its notes.
    void reveal(const Finding& finding, std::optional<std::size_t> note = {}) const;

    /// Applies a finding's repair as one step of Undo, in its file, which it brings to the front.
    void mend(Finding finding);

signals:
    void changed();
    /// A text has been converted to MathProg, with these assumptions.
    void converted(const QStringList& assumptions);

private:
    long lineOf(const Finding::Remark& remark) const;
    void takeCheck();
    void takeRun();
    bool isSame(const Finding& one, const Finding& other) const;
    bool hasBeenEdited(const Finding& finding) const;
    /// The name of the document in front if it is a data file that the run does not read.
    QString uncheckedFile() const;
    void publish();
    void mark(Document* document) const;

    Documents& documents_;
    const LiveCheck& live_;
    RunSession& session_;
    std::vector<Finding> checked_;
    std::vector<Finding> ran_;
    std::vector<Finding> all_;
    QString unchecked_;
};

} // namespace mathprog::ui
