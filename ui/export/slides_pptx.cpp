#include "ui/export/slides_pptx.h"

#include "core/document/text.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/slide_view.h"
#include "ui/export/office_package.h"
#include "ui/export/picture_files.h"

namespace beplan::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr auto kSlideNamespaces = R"( xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main")"
                                  R"( xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships")"
                                  R"( xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main")";
constexpr auto kColourMap = R"(<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" )"
                            R"(accent3="accent3" accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" )"
                            R"(folHlink="folHlink"/>)";

// On a slide of 1280 × 720.
constexpr QRectF kSentenceBox(40, 18, 1200, 92);
constexpr QRectF kFigureBox(24, 108, 1232, 548);
constexpr QRectF kFootnoteBox(40, 656, 1200, 56);
constexpr QRectF kTitleBox(110, 170, 1060, 190);
constexpr QRectF kSubtitleBox(110, 370, 1060, 240);

QString transformOf(const QRectF& box) {
    constexpr double kEmuPerUnit = 9525;
    return uR"(<a:xfrm><a:off x="%1" y="%2"/><a:ext cx="%3" cy="%4"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>)"_s
        .arg(qRound(kEmuPerUnit * box.x()))
        .arg(qRound(kEmuPerUnit * box.y()))
        .arg(qRound(kEmuPerUnit * box.width()))
        .arg(qRound(kEmuPerUnit * box.height()));
}

struct Placeholder {
    int id = 0;
    const char* kind = ""; ///< the attributes that tie it to the layout's
    QRectF box;
    int points = 0;
    const char* anchor = "t";

    [[nodiscard]] QString holding(const QString& text, const QString& language = u"en"_s) const {
        QString paragraphs;
        for (const QString& line : text.split(u'\n'))
            paragraphs += uR"(<a:p><a:r><a:rPr lang="%1" sz="%2"/><a:t>%3</a:t></a:r></a:p>)"_s.arg(
                language, QString::number(100 * points), escapeMarkup(line));
        return uR"(<p:sp><p:nvSpPr><p:cNvPr id="%1" name="Text %1"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph %2/></p:nvPr></p:nvSpPr>)"
               uR"(<p:spPr>%3</p:spPr><p:txBody><a:bodyPr anchor="%4"><a:normAutofit/></a:bodyPr><a:lstStyle/>%5</p:txBody></p:sp>)"_s
                   .arg(QString::number(id), kind, transformOf(box), anchor, paragraphs);
    }
};

constexpr Placeholder kSentence{2, R"(type="title")", kSentenceBox, 24, "ctr"};
constexpr Placeholder kFootnote{3, R"(type="body" idx="1")", kFootnoteBox, 11, "ctr"};
constexpr Placeholder kTitle{2, kSentence.kind, kTitleBox, 36, "b"};
constexpr Placeholder kSubtitle{3, kFootnote.kind, kSubtitleBox, 20};
constexpr Placeholder kNotes{3, R"(type="body" idx="1")", {72, 456, 576, 432}, 12};

QString shapeTree(const QString& shapes) {
    return R"(<p:cSld><p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>)" +
           shapes + "</p:spTree></p:cSld>";
}

QString notesShapes(const QString& notes, const QString& language) {
    return R"(<p:sp><p:nvSpPr><p:cNvPr id="2" name="Slide"/><p:cNvSpPr/><p:nvPr><p:ph type="sldImg" idx="2"/></p:nvPr></p:nvSpPr><p:spPr>)" +
           transformOf({72, 96, 576, 324}) + "</p:spPr></p:sp>" + kNotes.holding(notes, language);
}

QString pictureShape(const QString& description) {
    return uR"(<p:pic><p:nvPicPr><p:cNvPr id="4" name="Figure" descr="%1"/><p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr>)"
           uR"(<p:blipFill><a:blip r:embed="png"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">)"
           uR"(<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="svg"/>)"
           uR"(</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></p:blipFill><p:spPr>%2</p:spPr></p:pic>)"_s
               .arg(escapeMarkup(description), transformOf(kFigureBox));
}

QByteArray themePart() {
    QString colours;
    for (const auto& [name, rgb] : {std::pair{"dk1", "1B2733"},
                                    {"lt1", "FFFFFF"},
                                    {"dk2", "4D5966"},
                                    {"lt2", "EEF2F6"},
                                    {"accent1", "0072B2"},
                                    {"accent2", "D55E00"},
                                    {"accent3", "009E73"},
                                    {"accent4", "CC79A7"},
                                    {"accent5", "E69F00"},
                                    {"accent6", "56B4E9"},
                                    {"hlink", "17456E"},
                                    {"folHlink", "4D5966"}})
        colours += uR"(<a:%1><a:srgbClr val="%2"/></a:%1>)"_s.arg(name, rgb);
    const QString font = R"(<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>)";
    const QString fill = R"(<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>)";
    return xmlPart(
        "a:theme", R"( xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="BEplan")",
        uR"(<a:themeElements><a:clrScheme name="BEplan">%1</a:clrScheme><a:fontScheme name="BEplan"><a:majorFont>%2</a:majorFont><a:minorFont>%2</a:minorFont></a:fontScheme>)"
        uR"(<a:fmtScheme name="BEplan"><a:fillStyleLst>%3</a:fillStyleLst><a:lnStyleLst>%4</a:lnStyleLst><a:effectStyleLst>%5</a:effectStyleLst>)"
        uR"(<a:bgFillStyleLst>%3</a:bgFillStyleLst></a:fmtScheme></a:themeElements>)"_s.arg(
            colours, font, fill.repeated(3), (R"(<a:ln w="9525">)" + fill + "</a:ln>").repeated(3),
            u"<a:effectStyle><a:effectLst/></a:effectStyle>"_s.repeated(3)));
}

void addMasters(OfficePackage& package) {
    const auto textStyle = [](const char* tag, const Placeholder& of, const char* bold, const char* colour,
                              const char* font) {
        return uR"(<p:%1><a:lvl1pPr marL="0" indent="0" algn="l"><a:buNone/><a:defRPr sz="%2" b="%3"><a:solidFill><a:schemeClr val="%4"/></a:solidFill>)"
               uR"(<a:latin typeface="%5"/></a:defRPr></a:lvl1pPr></p:%1>)"_s.arg(tag, QString::number(100 * of.points),
                                                                                  bold, colour, font);
    };
    const QString shapes = shapeTree(kSentence.holding({}) + kFootnote.holding({}));
    package.addPart(
        "ppt/slideMasters/slideMaster1.xml", "presentationml.slideMaster",
        xmlPart(
            "p:sldMaster", kSlideNamespaces,
            shapes + kColourMap +
                R"(<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="layout"/></p:sldLayoutIdLst><p:txStyles>)" +
                textStyle("titleStyle", kSentence, "1", "tx1", "+mj-lt") +
                textStyle("bodyStyle", kFootnote, "0", "tx2", "+mn-lt") + "<p:otherStyle/></p:txStyles>"),
        relationship("layout", "slideLayout", "../slideLayouts/slideLayout1.xml") +
            relationship("theme", "theme", "../theme/theme1.xml"));
    package.addPart("ppt/slideLayouts/slideLayout1.xml", "presentationml.slideLayout",
                    xmlPart("p:sldLayout", kSlideNamespaces, shapes),
                    relationship("master", "slideMaster", "../slideMasters/slideMaster1.xml"));
    package.addPart("ppt/notesMasters/notesMaster1.xml", "presentationml.notesMaster",
                    xmlPart("p:notesMaster", kSlideNamespaces, shapeTree(notesShapes({}, u"en"_s)) + kColourMap),
                    relationship("theme", "theme", "../theme/theme2.xml"));
    for (const char* theme : {"ppt/theme/theme1.xml", "ppt/theme/theme2.xml"})
        package.addPart(theme, "theme", themePart());
}

void addSlide(OfficePackage& package, const Slide& slide, const QString& number) {
    constexpr double kFallbackDpi = 144;
    const QString language = Text::locale().name().replace(u'_', u'-');
    QString shapes = (slide.figure ? kSentence : kTitle).holding(slide.sentence, language) +
                     (slide.figure ? kFootnote : kSubtitle).holding(slide.detail, language);
    QString links = relationship("layout", "slideLayout", "../slideLayouts/slideLayout1.xml") +
                    relationship("notes", "notesSlide", "../notesSlides/notesSlide" + number + ".xml");
    if (slide.figure) {
        const Picture picture{
            slide.figure->title, slide.figure->caption, kFigureBox.size() / kUnitsPerMm, [&slide](QPainter& painter) {
                drawSlideFigure(painter, kFigureBox.size(), *slide.figure, ChartStyle::print().projected(kSlideSize));
            }};
        for (const auto& [suffix, content] :
             {std::pair{u"png"_s, pngOf(imageOf(picture, kFallbackDpi))}, {u"svg"_s, svgFileOf(picture)}}) {
            package.addMedium("ppt/media/figure" + number + u'.' + suffix, content);
            links += relationship(suffix, "image", "../media/figure" + number + u'.' + suffix);
        }
        shapes += pictureShape(slide.figure->title);
    }
    package.addPart("ppt/slides/slide" + number + ".xml", "presentationml.slide",
                    xmlPart("p:sld", kSlideNamespaces, shapeTree(shapes)), links);
    package.addPart("ppt/notesSlides/notesSlide" + number + ".xml", "presentationml.notesSlide",
                    xmlPart("p:notes", kSlideNamespaces, shapeTree(notesShapes(slide.notes, language))),
                    relationship("master", "notesMaster", "../notesMasters/notesMaster1.xml") +
                        relationship("slide", "slide", "../slides/slide" + number + ".xml"));
}

} // namespace

QByteArray slidesPptx(const SlideDeck& deck, const Control& control) {
    constexpr std::size_t kFirstSlideId = 256;
    OfficePackage package;
    addMasters(package);
    QString slides;
    QString links = relationship("master", "slideMaster", "slideMasters/slideMaster1.xml") +
                    relationship("notes", "notesMaster", "notesMasters/notesMaster1.xml") +
                    relationship("theme", "theme", "theme/theme1.xml");
    for (std::size_t index = 0; index < deck.slides.size(); ++index) {
        control.checkpoint();
        const QString number = QString::number(index + 1);
        addSlide(package, deck.slides[index], number);
        slides += uR"(<p:sldId id="%1" r:id="slide%2"/>)"_s.arg(QString::number(kFirstSlideId + index), number);
        links += relationship("slide" + number, "slide", "slides/slide" + number + ".xml");
        control.report(static_cast<double>(index + 1) / static_cast<double>(deck.slides.size()));
    }
    package.addPart(
        "ppt/presentation.xml", "presentationml.presentation.main",
        xmlPart("p:presentation", kSlideNamespaces,
                R"(<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="master"/></p:sldMasterIdLst>)"
                R"(<p:notesMasterIdLst><p:notesMasterId r:id="notes"/></p:notesMasterIdLst><p:sldIdLst>)" +
                    slides +
                    R"(</p:sldIdLst><p:sldSz cx="12192000" cy="6858000"/><p:notesSz cx="6858000" cy="9144000"/>)"),
        links);
    return package.zipped("ppt/presentation.xml", deck.title);
}

} // namespace beplan::ui
