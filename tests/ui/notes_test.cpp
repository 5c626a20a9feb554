#include "solver/input/input_error.h"
#include "tests/support/suite.h"
#include "ui/figure/typeset/note_document.h"
#include "ui/options/scene_file.h"
#include "ui/scene/lecture.h"

namespace cutcell {

/// Markdown and LaTeX as people paste them.
class NotesTest : public QObject {
    Q_OBJECT

    /// Such as "p(a $x$)": each block with its parts, and each formula with its source.
    // NOLINTNEXTLINE(misc-no-recursion): notes are no deeper than deepestNotes
    static QString outlineOf(const Note& note) {
        using enum Note::Kind;
        static const std::map<Note::Kind, QString> names{
            {Paragraph, "p"}, {Quote, "quote"}, {Bullets, "ul"},  {Numbers, "ol"}, {Item, "li"},
            {Table, "table"}, {Row, "tr"},      {HeadCell, "th"}, {Cell, "td"},    {Code, "code"},
            {Emphasis, "em"}, {Strong, "b"},    {Heading, "h"},   {Link, "a"}};
        if (note.isFormula()) {
            const QString dollars = note.kind == Formula ? "$" : "$$";
            return dollars + note.source.simplified() + dollars;
        }
        QString inner = note.text;
        for (const Note& part : note.parts) {
            inner += outlineOf(part);
        }
        return names.contains(note.kind) ? names.at(note.kind) + '(' + inner.trimmed() + ')'
                                         : inner;
    }

private slots:
    static void notesKeepTheirStructure_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("outline");
        QTest::newRow("round") << R"(\(u_t\) and \(u_x\))" << "p($u_t$ and $u_x$)";
        QTest::newRow("square") << R"(\[u=1\])" << "p($$u=1$$)";
        QTest::newRow("stars") << "$a*b$ *c* $d*e$" << "p($a*b$ em(c) $d*e$)";
        QTest::newRow("environment") << "\\begin{align}\na &= b \\\\\n- c &= d\n\\end{align}"
                                     << R"(p($$\begin{align} a &= b \\ - c &= d \end{align}$$))";
        QTest::newRow("list") << "1. a\n   $$x$$\n2. b\n3. c" << "ol(li(a $$x$$)li(b)li(c))";
        QTest::newRow("quote") << "> $$x\n> + y$$" << "quote(p($$x + y$$))";
        QTest::newRow("code") << "`\"$x$\"`" << "p(code(\"$x$\"))";
        QTest::newRow("table") << "| a | b |\n|---|---|\n| $|x|$ | 2 |"
                               << "table(tr(th(a)th(b))tr(td($|x|$)td(2)))";
        QTest::newRow("text") << R"($\text{if $x<0$}$)" << R"(p($\text{if $x<0$}$))";
        QTest::newRow("comment") << R"(\def\a{x} %\def\a{y} 5% $\a$)" << "p(5% $x$)";
        QTest::newRow("prose") << R"(\emph{Poincar\'e \textbf{$x$} {a}} 10\,000 N\"{u}x)"
                               << "p(em(Poincaré b($x$) {a}) 10\u202F000 Nüx)";
        QTest::newRow("items") << "a \\begin{enumerate}\n  \\item b\n  \\begin{itemize} \\item c"
                                  "\\end{itemize}\n  \\item $d$\n\\end{enumerate} e"
                               << "p(a)ol(li(b ul(li(c)))li($d$))p(e)";
        QTest::newRow("indented") << "    $x$" << "p($x$)";
        QTest::newRow("macro") << R"(\newcommand{\dd}[2][t]{d_#1#2}$\dd{u}\dd[x]v$)"
                               << "p($d_tud_xv$)";
    }

    static void notesKeepTheirStructure() {
        const QFETCH(QString, typed);
        const QFETCH(QString, outline);
        QCOMPARE(outlineOf(readNotes({typed})).remove(' '), QString(outline).remove(' '));
        QCOMPARE(rawPartsOf({typed}), QStringList());
    }

    static void aMacroHoldsForTheWholeLectureAndForASlideSavedAlone() {
        const Contents lecture = readContents(R"({"slides": [{"title": "$\\R$"},
            {"notes": "\\newcommand{\\R}{\\mathbb{R}}"}]})");
        const Contents alone = readContents(writeContents({lecture.slideAlone(0)}));
        QCOMPARE(outlineOf(readNotes(alone.scene.titleText())), R"($\mathbb{R}$)");
    }

    static void delimitersThatAFileWouldLoseAreWarnedOf() {
        const InputWarnings warnings;
        QCOMPARE(readContents(R"json({"notes": "\\(u\\)"})json").scene.notes, R"(\(u\))");
        QVERIFY(warnings.messages().empty());
        readContents(R"json({"notes": "\(u\)"})json");
        QCOMPARE(warnings.messages().size(), 1U);
    }

    static void whatStaysRawIsNamed() {
        QCOMPARE(rawPartsOf({R"($\nosuch x$ \cite{a} `\code` $x^{2$)"}).mid(0, 2),
                 (QStringList{R"(\nosuch is unknown)", R"(\cite is not in a formula)"}));
    }

    static void macrosHaveTheirLimit() {
        for (const char* runaway : {R"(\def\a{\a}$\a$)", R"(\def\a#1{\a{#1#1}}$\a x$)"}) {
            VERIFY_CONTAINS(rawPartsOf({runaway}).join(""), "add more than 20000 characters");
        }
    }

    static void deepListsKeepTheirWords() {
        const Note notes = readNotes({QString("> - ").repeated(2000) + "end"});
        QCOMPARE(plainTextOf(notes, [](const Note& formula) { return formula.text; }), "end");
    }
};

ADD_TO_SUITE(NotesTest);

} // namespace cutcell

#include "notes_test.moc"
