#include "ui/controls/run_list.h"

#include "ui/figure/plot/stamps.h"
#include "ui/figure/style/typefaces.h"
#include "ui/panels/run_names.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace cutcell {
namespace {

constexpr int verdictRole = Qt::UserRole; // the badge's colour
constexpr int badgeRole = Qt::AccessibleDescriptionRole;

/// The badge of a limited run is long, and has a line of its own.
int linesOf(const Run& run) {
    return isLimited(run.scheme) ? 2 : 1;
}

int heightOfRun(const Run& run, const QFontMetrics& metrics) {
    return linesOf(run) * (metrics.height() + 9);
}

class RunDelegate : public QStyledItemDelegate {
public:
    RunDelegate(const Document& document, QObject* parent)
        : QStyledItemDelegate(parent), m_document(document) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        const std::vector<Run>& runs = m_document.scene().runs;
        return {100, index.row() < std::ssize(runs)
                         ? heightOfRun(runs[index.row()], option.fontMetrics)
                         : 0};
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(option.rect);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QPalette palette = QApplication::palette();
        const Theme& theme = Theme::matching(palette);
        const Run& run = m_document.scene().runs.at(index.row());
        painter->save();
        painter->fillRect(option.rect, option.state.testFlag(QStyle::State_Selected) ? theme.shade
                                                                                     : theme.paper);

        QStyleOptionViewItem checkBox = option;
        initStyleOption(&checkBox, index);
        checkBox.rect =
            QApplication::style()->subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &checkBox);
        checkBox.state |= run.hidden ? QStyle::State_Off : QStyle::State_On;
        QApplication::style()->drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &checkBox,
                                             painter);

        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(run.hidden ? 0.5 : 1);
        const QRectF swatch(checkBox.rect.right() + 5, option.rect.top(), 22, option.rect.height());
        drawRunSwatch(*painter, theme, run, swatch);
        QRectF label(swatch.topRight() + QPointF(5, 0), QRectF(option.rect).bottomRight());
        label.setHeight(label.height() / linesOf(run));
        const QVariant verdict = index.data(verdictRole);
        const QString badge = index.data(badgeRole).toString();
        const QString name = index.data().toString();
        const QPointF corner = label.topLeft();
        label.moveTopLeft({});
        const auto paintWords = [&](QPainter& one) {
            if (verdict.isValid()) {
                const QRectF line = label.translated(0, (linesOf(run) - 1) * label.height());
                const double badgeLeft = paintBadge(
                    one, theme, line, static_cast<Verdict>(verdict.toInt()), badge, option.font);
                label.setRight(linesOf(run) == 1 ? badgeLeft - 3 : label.right());
            }
            one.setFont(option.font);
            one.setPen(theme.ink);
            one.drawText(
                label, Qt::AlignVCenter,
                option.fontMetrics.elidedText(name, Qt::ElideRight, qRound(label.width())));
        };
        const std::size_t key =
            qHashMulti(0, name, badge, label.width(), linesOf(run), option.font, theme.ink.rgb());
        stamp(*painter, corner, key, {0, 0, label.width(), 1.0 * option.rect.height()}, paintWords);
        painter->restore();
    }

private:
    /// Returns its left edge.
    static double paintBadge(QPainter& painter, const Theme& theme, QRectF row, Verdict verdict,
                             const QString& badge, const QFont& font) {
        painter.setFont(labFont(qRound(0.86 * font.pixelSize())));
        row.setLeft(row.right() - painter.fontMetrics().horizontalAdvance(badge) - 14);
        row.adjust(0, 3, -3, -3);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.of(verdict));
        painter.drawRoundedRect(row, 4, 4);
        painter.setPen(theme.ink);
        painter.drawText(row, Qt::AlignCenter, badge);
        return row.left();
    }

    const Document& m_document;
};

/// The badge and the tooltip of a run. With no frame it has no badge.
void showOutcome(QListWidgetItem& entry, int run, const Scheme& scheme, const Frame* frame) {
    QStringList tooltip{entry.text(), toQString(scheme.text())};
    std::optional<Verdict> verdict = frame != nullptr ? frame->runs[run].verdict : std::nullopt;
    QString badge = verdict ? verdictBadge(*verdict, scheme) : QString();
    if (frame != nullptr && frame->runs[run].failure) {
        verdict = Verdict::Unstable;
        badge = failureBadge(frame->runs[run]);
        tooltip << failureSentence(frame->runs[run]).replace(": ", ":\n");
    }
    entry.setData(verdictRole, verdict ? QVariant(static_cast<int>(*verdict)) : QVariant());
    entry.setData(badgeRole, badge);
    entry.setToolTip(plainTooltip(tooltip.join('\n')));
}

} // namespace

RunList::RunList(Document& document, const LiveSolver& solver)
    : m_document(document), m_solver(solver),
      m_add(addRunAction(tr("&Add run"), tr("Ctrl+R"),
                         [](Scene& scene) { scene.addRun({scene.parseScheme("dod:kappa=1")}); })),
      m_duplicate(addRunAction(tr("&Duplicate run"), tr("Ctrl+D"),
                               [](Scene& scene) { scene.addRun(scene.selectedRun()); })),
      m_remove(addRunAction(tr("Re&move run"), tr("Ctrl+Del"), &Scene::removeSelectedRun)) {
    m_add->setIconText(tr("Add"));
    m_duplicate->setIconText(tr("Duplicate"));
    m_remove->setIconText(tr("Remove"));
    addRunAction(tr("&Hide or show run"), tr("Ctrl+H"),
                 [](Scene& scene) { scene.selectedRun().hidden = !scene.selectedRun().hidden; });
    addAction(tr("Re&name run"), Qt::Key_F2, this, [this] { editItem(currentItem()); });

    setAccessibleName(tr("Runs"));
    setItemDelegate(new RunDelegate(document, this));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setEditTriggers(DoubleClicked);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!m_isRefreshing && row >= 0) {
            m_document.browse([row](Scene& scene) { scene.view.selectedRun = row; });
        }
    });
    connect(this, &QListWidget::itemChanged, this, &RunList::applyItem);
    connect(&document, &Document::changed, this, &RunList::refresh);
    connect(&solver, &LiveSolver::pictureChanged, this, &RunList::refresh);
    refresh();
}

QWidget* RunList::withHeading() {
    auto* const top = rowOf({heading(tr("Runs")), nullptr, buttonFor(m_add), buttonFor(m_duplicate),
                             buttonFor(m_remove)});
    return widgetOf(columnOf({widgetOf(top), this}));
}

QSize RunList::sizeHint() const {
    int height = 2 * frameWidth();
    for (const Run& run : m_document.scene().runs) {
        height += heightOfRun(run, fontMetrics());
    }
    return {200, height};
}

QAction* RunList::addRunAction(const QString& text, const QKeySequence& key,
                               const Document::Change& change) {
    return addAction(text, key, this,
                     [this, text, change] { m_document.edit(text.toLower().remove('&'), change); });
}

void RunList::refresh() {
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const Scene& scene = m_document.scene();
    const int runs = static_cast<int>(scene.runs.size());
    while (count() != runs) {
        if (count() > runs) {
            delete takeItem(count() - 1);
        } else {
            addItem(QString());
            item(count() - 1)->setFlags(item(count() - 1)->flags() | Qt::ItemIsEditable);
        }
    }
    if (height() != sizeHint().height()) {
        updateGeometry();
    }
    const auto& picture = m_solver.picture();
    for (int row = 0; row < runs; ++row) {
        QListWidgetItem& entry = *item(row);
        entry.setText(runLabel(scene.runs[row], scene));
        entry.setCheckState(scene.runs[row].hidden ? Qt::Unchecked : Qt::Checked);
        // An old verdict is not shown beside a new label.
        const bool isCurrent = picture && picture->scene.runs.size() == scene.runs.size() &&
                               !m_solver.isPictureOld() && !scene.keepsVerdictsBack() &&
                               !picture->scene.keepsVerdictsBack();
        showOutcome(entry, row, scene.runs[row].scheme, isCurrent ? picture->frame.get() : nullptr);
    }
    setCurrentRow(scene.view.selectedRun);
    if (scene.runs != m_paintedRuns) { // the items do not hold a run's style
        m_paintedRuns = scene.runs;
        viewport()->update();
    }
    m_add->setEnabled(runs < mostRuns);
    m_duplicate->setEnabled(runs < mostRuns);
    m_remove->setEnabled(runs > 1);
}

void RunList::applyItem(const QListWidgetItem* item) {
    if (m_isRefreshing) {
        return;
    }
    m_document.edit(tr("change a run"), [&](Scene& scene) {
        Run& run = scene.runs[row(item)];
        run.hidden = item->checkState() == Qt::Unchecked;
        if (item->text() != runLabel(run, scene)) {
            run.label = item->text().simplified().left(longestLabel);
        }
    });
    refresh(); // an emptied name brings the automatic one back
}

} // namespace cutcell
