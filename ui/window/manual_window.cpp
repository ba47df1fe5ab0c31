#include "ui/window/manual_window.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// Shows Markdown with pictures that fit, room between paragraphs, and links to headings.
class ManualBrowser : public QTextBrowser {
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        // Leaves room for the margins, a list's indent and the scroll bar.
        image = image.scaledToWidth(qRound(std::min(image.width(), viewport()->width() - 100) * devicePixelRatio()),
                                    Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        static const QRegularExpression dropped(QStringLiteral("[^\\w\\- ]"));
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        document()->setDocumentMargin(18);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                table->setFormat(format);
            }
        QTextCursor target(document());
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
            if (block.text().toLower().remove(dropped).replace(u' ', u'-') == name.fragment())
                target = QTextCursor(block);
        }
        setTextCursor(target);
        verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect().top() - 12);
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent), browser_(new ManualBrowser) {
    setWindowTitle(tr("BEplan manual"));
    resize(QSize(900, 720).boundedTo(screen()->availableSize() - QSize(20, 60)));
    browser_->setAccessibleName(windowTitle());
    browser_->setOpenExternalLinks(true);
    browser_->setSearchPaths({u":/docs"_s});
    auto* back = new QPushButton(tr("Back"));
    back->setToolTip(tr("Go to the page shown before"));
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);
    auto* contents = new QPushButton(tr("Contents"));
    contents->setToolTip(tr("Go to the list of all pages"));
    auto* bar = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        bar->addWidget(button);
    }
    bar->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(browser_);
    connect(back, &QPushButton::clicked, browser_, &QTextBrowser::backward);
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(contents, &QPushButton::clicked, this, [this] { showPage(u"index.md"_s); });
}

void ManualWindow::showPage(const QString& link) {
    show();
    raise();
    activateWindow();
    browser_->setSource(QUrl(u"qrc:/docs/"_s + link));
    browser_->setFocus();
}

QString ManualWindow::linkFor(View view) {
    constexpr std::array kAnchors{"overview",        "compare",  "power",      "sample-size", "type-i-error",
                                  "decision-scheme", "protocol", "evaluation", "programme"};
    return u"window.md#"_s + kAnchors.at(static_cast<std::size_t>(view));
}

} // namespace beplan::ui
