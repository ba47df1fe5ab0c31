#include "ui/base/preferences.h"

#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

namespace beplan::ui::preferences {
namespace {

constexpr qsizetype kRecentFiles = 8;

} // namespace

Theme theme() {
    const QString name = QSettings().value("theme").toString();
    return name == u"light" ? Theme::Light : name == u"dark" ? Theme::Dark : Theme::System;
}

void setTheme(Theme theme) {
    QSettings().setValue("theme", theme == Theme::Light ? "light" : theme == Theme::Dark ? "dark" : "system");
}

Language language() {
    return languageOfCode(QSettings().value("language").toString()).value_or(Language::System);
}

void setLanguage(Language language) {
    QSettings().setValue("language", languageCode(language));
}

std::optional<Language> reportLanguage() {
    return languageOfCode(QSettings().value("reportLanguage").toString());
}

void setReportLanguage(std::optional<Language> language) {
    QSettings().setValue("reportLanguage", language ? languageCode(*language) : QString());
}

Language effectiveReportLanguage() {
    return reportLanguage().value_or(language());
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void noteRecentFile(const QString& path) {
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    QSettings().setValue("recentFiles", files.mid(0, kRecentFiles));
    noteFolderOf(path);
}

void forgetRecentFiles() {
    QSettings().remove("recentFiles");
}

QString folder() {
    return QSettings().value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)).toString();
}

void noteFolderOf(const QString& path) {
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

} // namespace beplan::ui::preferences
