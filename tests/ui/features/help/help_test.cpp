#include "engine/assist/ampl_words.h"
#include "engine/run/run.h"
#include "engine/semantics/ampl_functions.h"
#include "engine/semantics/ampl_names.h"
#include "engine/semantics/functions.h"
#include "engine/syntax/ampl_grammar.h"
#include "engine/syntax/lexer.h"
#include "engine/tables/confinement.h"
#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/features/help/help_window.h"
#include "ui/session/text/conversions.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTreeWidget>

namespace mathprog::ui {
namespace {

struct Printed : RunListener {
    void output(OutputStream /*stream*/, std::string_view piece) override { text += fromUtf8(piece); }
    QString text;
};

QString topicShown(const Studio& studio) {
    const HelpWindow* help = studio.find<HelpWindow>();
    return help->isVisible() ? help->findChild<QTextBrowser*>()->toPlainText().section('\n', 1, 1) : QString();
}

void pressInHelp(const Studio& studio, const char* keys) {
    HelpWindow* help = studio.find<HelpWindow>();
    QVERIFY(QTest::qWaitForWindowActive(help));
    const QKeyCombination key = QKeySequence(keys)[0];
    QTest::keyClick(help->windowHandle(), key.key(), key.keyboardModifiers());
}

} // namespace

class HelpTest : public QObject {
    Q_OBJECT

    const Reference reference_{QLocale("en")};

private slots:
    void examplesPrintWhatTheReferenceSays_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("stated");
        QTest::addColumn<bool>("beyondGlpsol");
        QTest::addColumn<bool>("isAmpl");
        for (const Topic& topic : reference_.topics()) {
            for (int at = 0; at < topic.passages.size(); ++at) {
                const Passage& example = topic.passages[at];
                if (example.kind == Passage::Kind::Example)
                    QTest::addRow("%s %d", qPrintable(topic.id), at)
                        << example.text() << topic.passages.value(at + 1).text() << example.beyondGlpsol
                        << example.isAmpl;
            }
        }
    }

    void examplesPrintWhatTheReferenceSays() {
        QFETCH(const QString, model);
        QFETCH(const bool, beyondGlpsol);
        QFETCH(const bool, isAmpl);
        const QTemporaryDir folder;
        RunRequest request;
        request.model = {isAmpl ? "example.run" : "example.mod", DecodedText{model.toStdString()}};
        request.translator.baseFolder = toPath(folder.path());
        request.translator.confinement = Confinement::none();
        Printed printed;
        for (const Diagnostic& found : run(request, printed, {}).diagnostics)
            QVERIFY2(beyondGlpsol && found.severity == Severity::Note, formatDiagnostic(found).c_str());
        QTEST(printed.text, "stated");
        if (beyondGlpsol || isAmpl)
            return;
        const Outcome glpsol = runProgram(GLPSOL, {"-m", "/dev/stdin", "-y", "printed"}, folder.path(), model.toUtf8());
        QFile file(folder.filePath("printed"));
        QVERIFY(glpsol.succeeded && file.open(QIODevice::ReadOnly));
        QTEST(QString::fromUtf8(file.readAll()), "stated");
    }

    void everyWordAndSignHasAnEntry() {
        QStringList keys = QString("and by cross diff div else if in Infinity inter less mod not or s.t. symdiff then "
                                   "union within .lb .ub .status .val .dual min{ max{ \"CSV\" \"xBASE\" \"XLSX\" "
                                   "\"SQLite\" \"SQLite3\" \"ODBC\" \"iODBC\" \"MySQL\" data:set data:param data:tr")
                               .split(' ');
        for (const std::string_view keyword : keywords())
            keys << fromUtf8(keyword);
        for (const Function& function : builtInFunctions())
            keys << fromUtf8(function.name);
        // Every sign is one or two characters of ASCII, so the lexer itself can list them.
        for (char first = '!'; first <= '~'; ++first) {
            for (char second = ' '; second <= '~'; ++second) {
                const std::string text = {first, second};
                if (const Token token = Lexer(text).next(); token.kind >= TokenKind::And && !isMistake(token.kind))
                    keys << fromUtf8(text.substr(0, token.end));
            }
        }
        QSet<TokenKind> kinds;
        for (const QString& key : keys) {
            QVERIFY2(reference_.withKey(key), qPrintable(key));
            kinds << Lexer(key.toStdString()).next().kind;
        }
        for (const char* sign : {"==>", "<==", "<==>", "<<", "$"}) {
            QVERIFY2(reference_.withKey(QString("ampl:") + sign), sign);
            kinds << Lexer(std::string(sign) + 'a', Section::Script).next().kind;
        }
        for (int kind = static_cast<int>(TokenKind::And); !isMistake(static_cast<TokenKind>(kind)); ++kind)
            QVERIFY2(kinds.contains(static_cast<TokenKind>(kind)), qPrintable(QString::number(kind)));
    }

    void everyWordOfAmplHasAnEntry() {
        QStringList keys;
        for (const CommandWord& command : commandWords())
            keys << fromUtf8(command.word);
        for (const AmplSignature& function : amplFunctions())
            keys << fromUtf8(function.name);
        for (const AmplSuffixWord& suffix : amplSuffixWords())
            keys << '.' + fromUtf8(suffix.word);
        for (const BuiltinName& builtin : builtinNames())
            keys << fromUtf8(builtin.word);
        for (const KnownOption& option : knownOptions())
            keys << fromUtf8(option.name);
        for (const QString& key : keys)
            QVERIFY2(reference_.withKey("ampl:" + key), qPrintable(key));
    }

    void f1KnowsTheDialect() {
        Studio studio;
        Document* document = studio.open("a.run", "var x; let x := ceil(2);\ndisplay x.dual, first({1});\n");
        const QList<std::pair<std::string_view, QString>> places = {{"et x", "ampl-let"},
                                                                    {"eil", "ceil"},
                                                                    {"isplay", "ampl-output"},
                                                                    {"ual", "ampl-suffixes"},
                                                                    {"irst", "ampl-ordered"}};
        for (const auto& [place, id] : places) {
            document->goTo(static_cast<long>(document->bytes().find(place)));
            document->send(Document::SCI_COLOURISE, 0, -1);
            studio.press("F1");
            QCOMPARE(topicShown(studio), reference_.withId(id)->title);
            pressInHelp(studio, "Esc");
        }
    }

    void everyFunctionIsUsedInAnExampleOfItsTopic() {
        for (const Function& function : builtInFunctions()) {
            const QString name = fromUtf8(function.name);
            QVERIFY2(std::ranges::any_of(reference_.withKey(name)->passages,
                                         [&](const Passage& passage) {
                                             return passage.kind == Passage::Kind::Example &&
                                                    passage.text().contains(name + '(');
                                         }),
                     qPrintable(name));
        }
    }

    void linksAndKeysLeadToOneTopic() {
        const QRegularExpression link(R"(\]\(#([^)]*)\))");
        for (const Topic& topic : reference_.topics()) {
            QCOMPARE(reference_.withId(topic.id), &topic);
            for (const QString& key : topic.keys)
                QVERIFY2(reference_.withKey(key) == &topic, qPrintable(key));
            for (const Passage& passage : topic.passages)
                for (const QRegularExpressionMatch& match : link.globalMatch(passage.text()))
                    QVERIFY2(reference_.withId(match.captured(1)), qPrintable(match.captured(1)));
        }
    }

    void translationsHaveTheSameTopicsLinksAndExamples() {
        const auto outline = [](const Topic& topic) {
            static const QRegularExpression link(R"(\]\(#[^)]*\))");
            QStringList parts = topic.keys + QStringList(topic.id);
            for (const Passage& passage : topic.passages) {
                const bool isCode = passage.kind >= Passage::Kind::Syntax;
                parts << (isCode ? passage.text() : QString::number(static_cast<int>(passage.kind)));
                for (const QRegularExpressionMatch& match : link.globalMatch(passage.text()))
                    parts << match.captured();
            }
            parts.sort();
            return parts;
        };
        for (const char* language : {"de", "es", "pt_BR"}) {
            const Reference translated{QLocale(language)};
            QCOMPARE(translated.topics().size(), reference_.topics().size());
            QVERIFY(translated.topics()[0].title != reference_.topics()[0].title);
            for (int at = 0; at < translated.topics().size(); ++at)
                QCOMPARE(outline(translated.topics()[at]), outline(reference_.topics()[at]));
        }
    }

    void f1OpensTheTopicAtTheCaret() {
        Studio studio;
        Document* document = studio.open("a.mod", "param p := min{i in S} min(i, 2) ** ceil(x.dual);\n"
                                                  "table t IN 'CSV' f: [k];\ndata;\nparam q (tr) : a :=\n");
        const QList<std::pair<std::string_view, QString>> places = {
            {"aram p", "param"},       {"p :=", "param"},   {"min{", "iterated-min"}, {"min(", "min"},
            {"* ceil", "arithmetic"},  {"(x.dual", "ceil"}, {"ual", "dual"},          {"SV", "csv"},
            {"param q", "param-data"}, {"tr)", "transpose"}};
        for (const auto& [place, id] : places) {
            document->goTo(static_cast<long>(document->bytes().find(place)));
            document->send(Document::SCI_COLOURISE, 0, -1);
            studio.press("F1");
            QCOMPARE(topicShown(studio), reference_.withId(id)->title);
            pressInHelp(studio, "Esc");
            QCOMPARE(topicShown(studio), "");
        }
    }

    void searchLinksAndHistoryWorkByKeyboard() {
        Studio studio;
        studio.press("F1");
        QCOMPARE(topicShown(studio), "A first model");
        pressInHelp(studio, "Ctrl+F");
        QTest::keyClicks(studio.find<HelpWindow>()->focusWidget(), "shadow price");
        QCOMPARE(topicShown(studio), reference_.withId("dual")->title);
        pressInHelp(studio, "Alt+Left");
        QCOMPARE(topicShown(studio), "A first model");
        studio.find<HelpWindow>()->findChild<QTextBrowser*>()->setFocus();
        for (const char* key : {"Tab", "Tab", "Return"})
            pressInHelp(studio, key);
        QCOMPARE(topicShown(studio), "var");
    }

    void anExampleOpensReadyToRun() {
        Studio studio;
        studio.press("F1");
        for (const char* key : {"Tab", "Return"})
            pressInHelp(studio, key);
        QCOMPARE(studio.editor()->title(), "first-model.mod");
        studio.run();
        QCOMPARE(studio.text("output"), "6 trays and 2 cakes earn 28\n");
    }
};

static const Suite<HelpTest> helpSuite;

} // namespace mathprog::ui

#include "help_test.moc"
