#pragma once

#include "ui/base/study_document.h"

#include <QTabBar>

namespace beplan::ui {

/// A tab for each study of the programme. It is hidden while there is only one.
class StudyBar : public QTabBar {
    Q_OBJECT

public:
    explicit StudyBar(StudyDocument& document, QWidget* parent = nullptr) : QTabBar(parent) {
        setObjectName("studies");
        setAccessibleName(tr("Studies"));
        setToolTip(tr("The study that the form and the views are about"));
        setExpanding(false);
        setAutoHide(true);
        const auto follow = [this, &document] {
            const QSignalBlocker quiet(this);
            const Programme& programme = document.programme();
            while (count() > std::ssize(programme.studies))
                removeTab(0);
            while (count() < std::ssize(programme.studies))
                addTab({});
            for (int tab = 0; tab < count(); ++tab)
                setTabText(tab, programme.nameOf(tab).replace(u'&', QStringLiteral("&&")));
            setCurrentIndex(static_cast<int>(document.shown()));
        };
        connect(&document, &StudyDocument::programmeChanged, this, follow);
        connect(this, &QTabBar::currentChanged, this, [&document](int tab) { document.showStudy(tab); });
        follow();
    }
};

} // namespace beplan::ui
