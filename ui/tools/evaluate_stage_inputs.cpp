#include "ui/tools/evaluate_stage_inputs.h"

#include "core/design/checks.h"

#include <QRegularExpression>

namespace beplan::ui {

StageInputs::StageInputs(Form& form, int stage)
    : QObject(&form), form_(form), size_(new QLineEdit), ratio_(new NumberEdit(Unit::Percent)),
      cv_(new NumberEdit(Unit::Percent)), cvTest_(new NumberEdit(Unit::Percent)), mean_(new NumberEdit(Unit::Number)) {
    const bool first = stage == 0;
    const QString number = QString::number(stage + 1);
    const auto add = [&](const char* name, const Form::Row& row, QLineEdit* input) {
        form.add(row, input)->setObjectName(name + number);
        connect(input, &QLineEdit::textEdited, this, &StageInputs::edited);
    };
    add("n",
        {tr("Subjects n%1").arg(number),
         tr("Evaluable subjects of this stage alone: their total, or two numbers for the sequences TR and RT, or for "
            "the test and the reference group."),
         first ? std::vector<Field>{Field::N1, Field::SequenceSizes} : std::vector<Field>{Field::N2}},
        size_);
    add("pe",
        {tr("Estimate %1").arg(number),
         tr("The point estimate of the T/R ratio in this stage alone."),
         {first ? Field::Estimate : Field::Estimate2}},
        ratio_);
    add("cv",
        {tr("CV %1").arg(number),
         tr("The within-subject CV of this stage alone. For parallel groups it is the total CV: pooled, or the "
            "reference's if the test's is given."),
         {first ? Field::Cv : Field::Cv2}},
        cv_);
    add("cvTest", {tr("Test's CV %1").arg(number), tr("The total CV of the test group in this stage.")}, cvTest_);
    add("mean",
        {tr("Mean of R %1").arg(number),
         tr("The geometric mean of the reference group in this stage. The t-test and Welch's test need it to pool "
            "each group over the stages.")},
        mean_);
    size_->setPlaceholderText(tr("Total, or by sequence: 13; 11"));
    cvTest_->allowEmpty(tr("The same"));
}

void StageInputs::show(Shown shown) {
    shown_ = shown;
    for (QWidget* input : std::initializer_list<QWidget*>{size_, ratio_, cv_})
        form_.setRowVisible(input, shown.stage);
    form_.setRowVisible(cvTest_, shown.stage && shown.parallel);
    form_.setRowVisible(mean_, shown.stage && shown.referenceMean);
}

bool StageInputs::isFilled() const {
    return !shown_.stage || !(size_->text().isEmpty() || ratio_->text().isEmpty() || cv_->text().isEmpty() ||
                              (shown_.referenceMean && mean_->text().isEmpty()));
}

std::optional<analysis::ReportedStage> StageInputs::read() const {
    analysis::ReportedStage stage;
    bool valid = true;
    // The complaint goes to the input itself, so the field that is named does not matter.
    const auto take = [&](QWidget* input, const auto& assign) {
        if (!valid)
            return;
        try {
            assign();
        } catch (const InputError&) {
            form_.complain(input, JobFailure::current().text);
            input->setFocus();
            valid = false;
        }
    };
    take(size_, [&] {
        static const QRegularExpression pattern(uR"(^\s*([1-9]\d{0,6})(?:\s*[,;+/ ]\s*([1-9]\d{0,6}))?\s*$)"_qs);
        const QRegularExpressionMatch match = pattern.match(size_->text());
        if (!match.hasMatch())
            throw InputError(Field::N, Message::tr("Enter a total such as 24, or two sizes such as “13; 11”."));
        const int size = match.captured(1).toInt();
        stage.n = match.hasCaptured(2) ? Subjects::ofSequences({size, match.captured(2).toInt()}) : Subjects{size};
    });
    take(ratio_, [&] { stage.ratio = ratio_->value(Field::Estimate).value(); });
    take(cv_, [&] { stage.cv = cv_->value(Field::Cv).value(); });
    if (shown_.parallel)
        take(cvTest_, [&] {
            stage.cvTest = cvTest_->value(Field::CvTest);
            if (stage.cvTest)
                checkCv(Field::CvTest, *stage.cvTest);
        });
    if (shown_.referenceMean)
        take(mean_, [&] {
            stage.referenceMean = mean_->value(Field::Estimate);
            if (stage.referenceMean <= 0.0)
                throw InputError(Field::Estimate, Message::tr("Enter a mean greater than zero."));
        });
    return valid ? std::optional(stage) : std::nullopt;
}

} // namespace beplan::ui
