#include "solver/input/words.h"
#include "ui/figure/typeset/note_document.h"
#include "ui/text/tex_macros.h"
#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell {

// NOLINTBEGIN(misc-no-recursion): notes are no deeper than deepestNotes
namespace {

void collectRawParts(const Note& note, QStringList& sentences) {
    static const QRegularExpression command(R"(\\(?:begin\{\w+\*?\}|(?!end\{)[a-zA-Z]{2,}))");
    const QString quoted = toQString(inQuotes(note.text.simplified().toStdString()));
    if (note.kind == Note::Kind::RunawayFormula) {
        sentences << Text::tr("the macros of %1 add more than %2 characters")
                         .arg(quoted, QString::number(mostExpandedCharacters));
    } else if (note.isFormula()) {
        const QStringList unknown = unknownCommandsIn(note.source);
        for (const QString& name : unknown) {
            sentences << Text::tr("%1 is unknown").arg(name);
        }
        if (constexpr double anySize = 20;
            unknown.isEmpty() && !typesetMath(note.source, anySize, false)) {
            sentences << Text::tr("%1 lacks a brace or another part").arg(quoted);
        }
    } else if (note.kind == Note::Kind::Words) {
        for (const auto& match : command.globalMatch(note.text)) {
            sentences << Text::tr("%1 is not in a formula").arg(match.captured());
        }
    } else if (note.kind != Note::Kind::Code && note.kind != Note::Kind::CodeBlock) {
        for (const Note& part : note.parts) {
            collectRawParts(part, sentences);
        }
    }
}

} // namespace

QString plainTextOf(const Note& notes, QString (*ofFormula)(const Note&)) {
    if (notes.isFormula()) {
        return ofFormula(notes);
    }
    QString text = notes.kind == Note::Kind::Link ? QString() : notes.text;
    for (const Note& part : notes.parts) {
        const bool startsLine =
            part.kind < Note::Kind::Emphasis || part.kind == Note::Kind::LineBreak;
        text += (startsLine && !text.isEmpty() ? "\n" : "") + plainTextOf(part, ofFormula);
    }
    return text;
}
// NOLINTEND(misc-no-recursion)

QStringList rawPartsOf(const UserText& typed) {
    QStringList sentences;
    collectRawParts(readNotes(typed), sentences);
    sentences.removeDuplicates();
    return sentences;
}

} // namespace cutcell
