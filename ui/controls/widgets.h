#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

#include <initializer_list>

// Small builders that keep the panels' code about their content.

namespace cutcell {

/// Side by side or one under the other, without margins. A null widget is a stretch.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
QVBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int spacing = 4);
QWidget* widgetOf(QLayout* layout);

QLabel* heading(const QString& text);
/// A label that wraps, and never reads its text as HTML.
QLabel* plainLabel(const QString& text = {});
QToolButton* buttonFor(QAction* action);
/// A drop-down list that the mouse wheel does not change in passing.
QComboBox* chooser(const QString& name, const QStringList& items);

} // namespace cutcell
