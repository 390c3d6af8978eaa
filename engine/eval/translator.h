#pragma once

#include "engine/data/override.h"
#include "engine/problem/problem.h"
#include "engine/problem/solution.h"
#include "engine/tables/connection.h"
#include "engine/text/diagnostic.h"

#include <filesystem>

namespace mathprog {

class Confinement;
class Inspector;
struct DisplayRecord;
struct TranslationCache;

struct TranslatorOptions {
    /// Relative paths in printf and table statements start here. Empty means the working directory.
    std::filesystem::path baseFolder;
    int seed = 1;
    /// For sweeps, writers and solvers. 0 means one for each core.
    unsigned threads = 0;
    /// False evaluates every expression the plain way, with the same results. The tests compare the two.
    bool shortcuts = true;
    /// True uses shortcuts however little work there is, so that small tests reach them.
    bool eager = false;
    /// What "@name" means in a table statement.
    Connections connections;
    /// When set, it is filled with what the display statements show.
    std::shared_ptr<DisplayRecord> displays;
    /// Where two name the same member, the later one wins.
    std::vector<Override> overrides;
    /// When set, the files that the model writes go into this folder instead. See OutputFolder.
    std::filesystem::path outputFolder;
    /// False skips the model's output to files and databases.
    bool writesOutput = true;
    /// When set, it decides which files the model may write and which databases it may touch.
    std::shared_ptr<Confinement> confinement;
    /// False leaves Translator::profile() empty, which saves memory in a model of very many statements.
    bool keepsProfile = true;
    /// Keeps what a later translation can reuse. That takes a second copy of the data.
    bool keepsCache = false;
    /// What an earlier translation kept. It never changes a result: whatever no longer holds is worked out again.
    /// Any number of translations may use it at once.
    std::shared_ptr<const TranslationCache> cache;
};

/// The statement that is being executed.
struct StatementProgress {
    /// Its name, or its keyword when it has none.
    std::string name;
    Span statement;
    /// From 0 to 1: the share of the statements above `solve`, or of those below it, that is done.
    double fraction = 0;
};

/// What one statement took, with the sets and parameters that it was the first to need.
struct StatementCost {
    std::string name;
    Span statement;
    double seconds = 0;
    std::size_t rows = 0;
    std::size_t nonZeros = 0;
    /// Its rows were copied from TranslatorOptions::cache.
    bool reused = false;
    /// About one for each tuple that a loop has visited, in units of a few thousand. It is the same on every machine.
    std::uint64_t steps = 0;
};

enum class OutputStream {
    /// display and plain printf: what -y captures.
    Display,
    /// printf to "/dev/stdout" or "/dev/stderr".
    StandardOutput,
    StandardError,
};

/// Calls come one at a time, while a member of Translator is running, but not always on the caller's thread.
class TranslatorListener {
public:
    virtual ~TranslatorListener() = default;

    virtual void output(OutputStream /*stream*/, std::string_view /*text*/) {}
    /// Whole lines in glpsol's words, such as "Generating cost...\n".
    virtual void log(std::string_view /*text*/) {}
    virtual void diagnostic(const Diagnostic& /*diagnostic*/) {}
    virtual void progress(const StatementProgress& /*progress*/) {}
};

/// A model or data file, already decoded.
struct SourceText {
    /// The path as the user gave it.
    std::string name;
    DecodedText content;
};

/// Turns a model and its data into a problem, and runs the statements below `solve` on its solution.
/// Call read(), generate() and report() in that order, each only after the one before returned Done.
class Translator {
public:
    enum class Outcome { Done, Failed, Stopped };

    /// It adds each file that it reads to `sources`.
    Translator(TranslatorOptions options, std::shared_ptr<Sources> sources, TranslatorListener& listener,
               std::stop_token stop);
    ~Translator();

    /// Parses and checks everything and reports all independent mistakes. It has no side effects.
    /// With data files, the model's own data section is ignored.
    Outcome read(SourceText model, std::vector<SourceText> data);
    /// Executes the statements above `solve`.
    Outcome generate();
    /// Reports the files that report() could not write, where that can be told without a solution. It may be left out.
    Outcome checkOutputs();
    /// Executes the statements below `solve`. The solution must have values.
    Outcome report(const Solution& solution);
    /// Ends the translation, and hands over what it has worked out. Null unless read() returned Done.
    std::shared_ptr<const Inspector> inspector(std::shared_ptr<const Solution> solution);

    /// Null before generate(). After a failed or stopped generate(), the rows that were finished.
    std::shared_ptr<const Problem> problem() const;
    /// One entry for each statement that has been executed.
    std::vector<StatementCost> profile() const;
    std::vector<std::filesystem::path> writtenFiles() const;
    /// Keeps alive all files that spans point into: those that it has read, and those that it took from the cache.
    std::shared_ptr<const Sources> sources() const;
    /// Null without TranslatorOptions::keepsCache, and when the model could not be read or memory ran out.
    std::shared_ptr<const TranslationCache> cache() const;

private:
    class Work;
    std::shared_ptr<Work> work_;
};

} // namespace mathprog
