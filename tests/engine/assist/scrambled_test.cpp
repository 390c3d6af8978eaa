#include "engine/assist/completion.h"
#include "engine/assist/data_layout.h"
#include "engine/assist/data_skeleton.h"
#include "engine/assist/description.h"
#include "engine/assist/pasted_table.h"
#include "engine/assist/rename.h"
#include "tests/engine/assist/analysed.h"

#include <gtest/gtest.h>

#include <random>

namespace mathprog {
namespace {

/// Cuts a text short, or removes, repeats or moves pieces of it, at any byte.
std::string scrambled(std::string text, std::mt19937& random) {
    const auto below = [&](std::size_t limit) { return random() % (limit + 1); };
    for (std::size_t changes = 1 + below(2); changes > 0; --changes) {
        const std::size_t at = below(text.size());
        const std::string piece = text.substr(below(text.size()), below(random() % 2 ? 3 : 40));
        switch (random() % 5) {
        case 0: text.resize(at); break;
        case 1: text.erase(at, piece.size()); break;
        case 2: text.insert(at, piece); break;
        case 3: text.replace(at, piece.size(), piece); break;
        default: text.insert(at, 1, "{}[](),;:'\"#.*\n\t"[random() % 16]);
        }
    }
    return text;
}

bool liesInItsFile(const Span& span) {
    return !span.file || (span.begin <= span.end && span.end <= span.file->text().size());
}

void askAt(const Analysis& analysis, const SourceFile& file, std::uint32_t offset) {
    const std::string_view text = file.text();
    const Surroundings caret = {.before = text.substr(0, offset), .file = analysis.files.model.get()};
    EXPECT_LE(complete(analysis, caret).typed, offset);
    if (const auto tip = callTip(analysis, caret)) {
        EXPECT_TRUE(tip->begin <= tip->end && tip->end <= tip->text.size());
    }
}

void askAbout(const Analysis& analysis, const Occurrence& name) {
    EXPECT_FALSE(describe(analysis, name).code.empty());
    try {
        for (const Fix& edit : planRename(analysis, name, "fresh_name"))
            EXPECT_TRUE(liesInItsFile(edit.span));
    } catch (const Failure& refusal) {
        EXPECT_FALSE(refusal.diagnostic.message.text().empty());
    }
}

// MATHPROG_TEST_MODELS makes it search longer.
TEST(ScrambledModels, EveryServiceAnswersWithPlacesInsideTheText) {
    const char* wanted = std::getenv("MATHPROG_TEST_MODELS");
    const int count = wanted ? std::atoi(wanted) : 1200;
    std::vector<SourcePtr> models = exampleModels();
    std::erase_if(models, [](const SourcePtr& model) { return model->text().size() > 8000; });
    std::mt19937 random(5);
    for (int round = 0; round < count && !HasFailure(); ++round) {
        const SourcePtr& original = models[random() % models.size()];
        const SourcePtr model = source(original->name(), scrambled(original->text(), random));
        SCOPED_TRACE(model->text());
        const auto analysis = analyse({model});
        for (const Diagnostic& one : analysis->diagnostics)
            EXPECT_TRUE(liesInItsFile(one.span) && (!one.fix || liesInItsFile(one.fix->span)));
        for (const Occurrence& name : analysis->occurrences)
            ASSERT_TRUE(liesInItsFile(name.span) && name.span.text() == name.home.text());
        // The editor also asks about text that is newer than its analysis.
        for (const SourceFile* file : {model.get(), model.get(), model.get(), original.get()})
            askAt(*analysis, *file, random() % (file->text().size() + 1));
        if (!analysis->occurrences.empty())
            askAbout(*analysis, analysis->occurrences[random() % analysis->occurrences.size()]);

        const std::string piece = model->text().substr(random() % (model->text().size() + 1), 600);
        EXPECT_EQ(compactText(alignData(piece)), compactText(piece));
        const std::string skeleton = dataSkeleton(*analysis).text;
        EXPECT_TRUE(skeleton.empty() || skeleton.ends_with('\n'));
        const CopiedRange cells = readCopiedRange(scrambled("\ta\tb\nr\t1\t2,5\n\"s\"\t\t3\n", random));
        EXPECT_EQ(waysToPaste(analysis.get(), cells, false).empty(), cells.empty());
    }
}

} // namespace
} // namespace mathprog
