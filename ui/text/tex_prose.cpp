#include "ui/text/tex_prose.h"

#include "ui/text/tex_spans.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

class ProseReader {
public:
    explicit ProseReader(QStringView text) : m_text(text) {}

    QString read() {
        while (m_position < m_text.size()) {
            const QChar next = m_text[m_position];
            if (next == '`') {
                copy(endOfCode(m_text, m_position) - m_position);
            } else if (next == '\\') {
                if (!takesEmphasis() && !takesList() && !takesSpace() && !takesAccent()) {
                    copy(2);
                }
            } else {
                takeCharacter(next);
            }
        }
        return m_markdown;
    }

private:
    void copy(qsizetype count) {
        m_markdown += m_text.mid(m_position, count);
        m_position += count;
    }

    /// Moves behind the match, if there is one.
    QRegularExpressionMatch take(const QRegularExpression& pattern) {
        constexpr int longest = 24;
        auto match = pattern.match(m_text.mid(m_position, longest).toString());
        m_position += match.capturedLength();
        return match;
    }

    void takeCharacter(QChar character) {
        ++m_position;
        if (character == '{') {
            m_closings << "}";
        }
        m_markdown +=
            character == '}' && !m_closings.isEmpty() ? m_closings.takeLast() : QString(character);
    }

    bool takesEmphasis() {
        static const QRegularExpression opening(R"(^\\(emph|textit|textbf)\{)");
        const auto match = take(opening);
        if (match.hasMatch()) {
            m_closings << (match.captured(1) == "textbf" ? "**" : "*");
            m_markdown += m_closings.back();
        }
        return match.hasMatch();
    }

    bool takesList() {
        static const QRegularExpression border(R"(^\\(begin|end)\{(itemize|enumerate)\}\s*)");
        static const QRegularExpression item(R"(^\\item(?![a-zA-Z])\s*)");
        constexpr int deepest = 8;
        if (const auto match = take(border); match.hasMatch()) {
            if (match.captured(1) == "begin") {
                m_bullets << (match.captured(2) == "itemize" ? "-  " : "1. ");
            } else if (!m_bullets.isEmpty()) {
                m_bullets.removeLast();
            }
            m_markdown += m_bullets.isEmpty() ? "\n\n" : "";
            return true;
        }
        if (m_bullets.isEmpty() || !take(item).hasMatch()) {
            return false;
        }
        const qsizetype depth = std::min<qsizetype>(m_bullets.size() - 1, deepest);
        m_markdown = std::move(m_markdown).trimmed();
        m_markdown += '\n' + QString(3 * depth, ' ') + m_bullets.back();
        return true;
    }

    bool takesSpace() {
        static const QRegularExpression space(R"(^\\(?:([,;: ])|\\(?=\s)[ \t]*\n?))");
        const auto match = take(space);
        if (match.hasMatch()) {
            const QString width = match.captured(1) == "," ? "\u202F" : " ";
            m_markdown += match.capturedLength(1) > 0 ? width : "  \n";
        }
        return match.hasMatch();
    }

    bool takesAccent() {
        static const QRegularExpression accented(
            R"(^\\(['"`^~])(?|\{([a-zA-Z])\}|([aeiounyAEIOUNY])))");
        const auto match = take(accented);
        if (match.hasMatch()) {
            const QChar mark = QStringView(u"\u0301\u0308\u0300\u0302\u0303")
                                   .at(QString("'\"`^~").indexOf(match.captured(1)));
            m_markdown +=
                QString(match.captured(2) + mark).normalized(QString::NormalizationForm_C);
        }
        return match.hasMatch();
    }

    QStringView m_text;
    qsizetype m_position = 0;
    QString m_markdown;
    QStringList m_closings; ///< what stands for the } of each open group
    QStringList m_bullets;  ///< of each open list
};

} // namespace

QString markdownOfTexProse(QStringView text) {
    return ProseReader(text).read();
}

} // namespace cutcell
