#include "ui/window/conventions_banner.h"

#include "core/study/conventions.h"
#include "ui/base/form.h"
#include "ui/views/evaluation/evaluation_sources.h"

#include <QHBoxLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {

ConventionsBanner::ConventionsBanner(StudyDocument& document, QWidget* parent) : QFrame(parent) {
    setObjectName("conventionsBanner");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QLabel* text = plainLabel();
    const auto follow = [this, text, &document] {
        const bool offered = !declined_ && document.saved().format < kStudyFormatVersion;
        const QStringList kept = offered ? firstConventionsIn(document.study()) : QStringList();
        text->setText(tr("This study gives the numbers that it gave in BEplan 1: %1.").arg(kept.join(u"; "_s)));
        setHidden(kept.isEmpty());
    };
    auto* line = new QHBoxLayout(this);
    line->addWidget(text, 1);
    line->addWidget(namedButton(
        "takeConventions", tr("Use today's safer settings"),
        tr("Sizes and alphas may change. A frozen trial stays as it is, and Undo takes it back."), [&document] {
            document.edit(tr("Use today's safer settings"),
                          [](Study& study) { study = underTodaysConventions(study); });
        }));
    line->addWidget(namedButton("keepConventions", tr("Keep them"),
                                tr("Hide this offer. The settings stay in the form."), [this, follow] {
                                    declined_ = true;
                                    follow();
                                }));
    connect(&document, &StudyDocument::replaced, this, [this] { declined_ = false; });
    connect(&document, &StudyDocument::studyChanged, this, follow);
    hide();
    QMetaObject::invokeMethod(this, follow, Qt::QueuedConnection);
}

} // namespace beplan::ui
