#include "core/data/header_words.h"

#include "core/data/vocabulary.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

constexpr std::size_t kLongestHeader = 100;

constexpr PerRole<std::string_view> kRoleWords{
    {"subject subjects subj sub sbj id usubjid participant volunteer vol patient animal rand random randomization "
     "randomisation proband probanden probandin teilnehmer patienten subjekt sujeto voluntario participante paciente "
     "individuo",
     "period per prd aperiod occasion occ studyperiod treatmentperiod dosingperiod periode perioden studienperiode "
     "periodo",
     "sequence seq trtseq trtseqp trtseqa treatmentsequence treatmentorder sequencegroup sequenz reihenfolge abfolge "
     "behandlungssequenz behandlungsfolge secuencia",
     "treatment trt treat tmt trta trtp formulation form product drug treatmentgroup behandlung behandlungs "
     "formulierung praparat produkt prufpraparat tratamiento formulacion producto medicamento farmaco",
     "stage stg astage studystage trialstage stufe studienstufe stadium etapa estadio part studypart teil studienteil "
     "parte",
     "parameter param pptest pkparameter pkparam metric endpoint kenngrosse zielgrosse metrik parametro metrica",
     "value result estimate aval ppstresn ppstres pporres wert messwert ergebnis valor resultado",
     "group grp cohort dosinggroup dosegroup dosingcohort gruppe gruppen kohorte dosierungsgruppe grupo cohorte "
     "grupodedosificacion",
     "exclude excluded excl exclusion exclusionflag excludeflag exclflag exclfl omit omitted ausschluss ausgeschlossen "
     "ausschliessen excluir excluido pksumxf ncaxfl ncaxfn",
     "predose predoseconc predoseconcentration predosevalue predoselevel cpredose cpre c0 predosis vordosis pradosis",
     "baseline base basal basiswert ausgangswert lineabase"}};

constexpr std::string_view kKeepingFlags =
    "include included incl inclusion includeflag inclusionflag inclfl analysisflag evaluable pkevaluable keep use "
    "valid pkfn pkasfn pkpopfn pkfl pkasfl pkpopfl pkpop pkset pkpopulation einschluss eingeschlossen auswertbar "
    "incluir incluido";

constexpr PerRole<std::string_view> kHintWords{
    {"subject subj volunteer participant patient screening enrolment enrollment proband sujeto",
     "period visit avisit avisitn visitnum session day treatmentday besuch visite visita", "", "",
     "stage part phase aphase step interim stufe abschnitt etapa fase", "", "",
     "group grp cohort panel wave gruppe kohorte grupo cohorte tanda",
     "flag flagged fl outlier drop dropped dropout withdrawn ignore reject rejected status ausreisser atipico"}};

std::optional<ColumnRole> roleOfWord(std::string_view word) {
    for (const ColumnRole role : kColumnRoles)
        if (isOneOf(word, kRoleWords[role]))
            return role;
    return std::nullopt;
}

bool hasWordOf(std::string_view header, std::string_view words) {
    return isOneOf(bareWord(header), words) ||
           std::ranges::any_of(headerWords(header), [words](auto word) { return isOneOf(bareWord(word), words); });
}

} // namespace

std::vector<std::string_view> headerWords(std::string_view header) {
    enum class Class { Gap, Lower, Upper, Digit };
    const auto classOf = [](unsigned char c) {
        return c >= '0' && c <= '9'                  ? Class::Digit
               : c >= 'A' && c <= 'Z'                ? Class::Upper
               : (c >= 'a' && c <= 'z') || c >= 0x80 ? Class::Lower
                                                     : Class::Gap;
    };
    std::vector<std::string_view> words;
    Class before = Class::Gap;
    for (std::size_t at = 0, start = 0; at < header.size() && header.size() <= kLongestHeader; ++at) {
        const Class now = classOf(header[at]);
        if (now != Class::Gap && now != before && (before != Class::Upper || now != Class::Lower)) {
            start = at;
            words.emplace_back();
        }
        if (now != Class::Gap)
            words.back() = header.substr(start, at + 1 - start);
        before = now;
    }
    return words;
}

std::optional<ColumnRole> roleOfHeader(std::string_view header) {
    if (header.size() > kLongestHeader)
        return std::nullopt;
    const std::string bare = bareWord(header);
    if (isAnalysisFlag(header) || isOneOf(bare, kKeepingFlags))
        return ColumnRole::Exclude;
    for (const std::string_view prefix : {"", "numerode", "numerodel", "numero", "node", "nde", "no", "nr", "n",
                                          "codigode", "codigo", "iddel", "idde", "id", "unique"}) {
        if (!bare.starts_with(prefix))
            continue;
        const std::string_view word = std::string_view(bare).substr(prefix.size());
        for (const std::string_view suffix :
             {"", "id", "identifier", "no", "nr", "num", "number", "nummer", "code", "cd", "name", "n", "c"})
            if (word.ends_with(suffix))
                if (const auto role = roleOfWord(word.substr(0, word.size() - suffix.size())))
                    return role;
    }
    return std::nullopt;
}

int rankOfHeader(std::string_view header) {
    const std::string word = bareWord(header);
    int rank = 0;
    for (const std::string_view words :
         {"aval paramcd anl01fl", "ppstresn ppstres pptestcd", "", "pporres", "avalc ppstresc paramn",
          "part partn partc studypart teil studienteil parte vol rand randno random randomno animal"}) {
        if (isOneOf(word, words))
            return rank;
        ++rank;
    }
    return 2;
}

std::optional<ColumnRole> hintOfHeader(std::string_view header) {
    if (hasWordOf(header, "age weight sex bmi blood race ethnic alter edad date datum fecha time"))
        return std::nullopt;
    const std::string word = bareWord(header);
    const auto contains = [&word](std::string_view part) { return word.find(part) != std::string::npos; };
    if (contains("predos") && !contains("corr") && !word.ends_with("fl"))
        return ColumnRole::Predose;
    if (hasWordOf(header, "baseline basal") && !contains("corr") && !contains("adj") && !word.ends_with("fl"))
        return ColumnRole::Baseline;
    if (word.ends_with("fl") || word.ends_with("fn") || contains("excl") || contains("includ") || contains("ausschl"))
        return ColumnRole::Exclude;
    for (const ColumnRole role :
         {ColumnRole::Exclude, ColumnRole::Stage, ColumnRole::Group, ColumnRole::Period, ColumnRole::Subject})
        if (hasWordOf(header, kHintWords[role]))
            return role;
    if (contains("stage") || contains("stufe"))
        return ColumnRole::Stage;
    if (contains("group") || contains("grp") || contains("cohort") || contains("gruppe"))
        return ColumnRole::Group;
    return std::nullopt;
}

bool marksRowsToKeep(std::string_view header) {
    const std::string word = bareWord(header);
    return isAnalysisFlag(header) || isOneOf(word, kKeepingFlags) || word.starts_with("includ") ||
           isOneOf(word, "saffl ittfl fasfl pprotfl ppfl complfl randfl enrlfl evalfl saffn ittfn fasfn pprotfn ppfn "
                         "complfn randfn enrlfn evalfn");
}

bool isAnalysisFlag(std::string_view header) {
    const std::string word = bareWord(header);
    return word.size() <= 7 && word.starts_with("anl") && (word.ends_with("fl") || word.ends_with("fn"));
}

bool isBookkeepingHeader(std::string_view header) {
    const std::string word = bareWord(header);
    return word.empty() ||
           isOneOf(word,
                   "obs obsnumber obsno observation row index no nr n unnamed0 age weight height bmi sex gender "
                   "race smoker dose site siteid center centre study studyid date time visit visitnum avisitn day "
                   "start end aseq ppseq alter gewicht grosse geschlecht raucher dosis zentrum studie datum "
                   "edad peso talla altura imc sexo fumador centro estudio fecha");
}

bool namesLogarithm(std::string_view header) {
    const std::string key = labelKey(header);
    return key.starts_with("ln") || key.starts_with("lg") || key.find("log") != std::string::npos ||
           key.find("(ln") != std::string::npos || key.ends_with("ln") || key.starts_with("lauc") ||
           key.starts_with("lcmax");
}

bool isAnalyteHeader(std::string_view header) {
    return isOneOf(
        bareWord(header),
        "analyte analytename compound moiety ppcat ppspec pctestcd pctest pcspec matrix specimen analyt analito");
}

bool isReplicateHeader(std::string_view header) {
    return isOneOf(bareWord(header), "replicate rep repl replication occurrence wiederholung replikat replica");
}

bool isUnitHeader(std::string_view header) {
    return isOneOf(bareWord(header), "unit units avalu ppstresu einheit unidad unidades");
}

bool isUnitHeaderOf(std::string_view header, std::string_view values) {
    const std::string word = bareWord(header);
    const std::string own = bareWord(values);
    if (!own.empty() && word.starts_with(own) && isOneOf(word.substr(own.size()), "u unit units einheit unidad"))
        return true;
    return isUnitHeader(header) && !(own == "pporres" && word == "ppstresu");
}

bool isTimeHeader(std::string_view header) {
    const std::string word = bareWord(header);
    return isOneOf(word, "hour hours hr hrs h tad tafd atpt atptn pctpt pctptnum pceltm nfrlt afrlt nrrlt arrlt "
                         "stunde stunden hora horas") ||
           (!isExposureMetric(header) && hasWordOf(header, "time timepoint ntime zeit zeitpunkt tiempo"));
}

bool namesUnit(std::string_view header) {
    return hasWordOf(header, "ml dl l ng pg ug µg μg mcg mg nmol pmol umol µmol μmol nm pm iu miu");
}

bool isConditionHeader(std::string_view header) {
    return isOneOf(bareWord(header),
                   "condition conditions food meal prandial prandialstate feeding foodcondition fedstate "
                   "study studyid studyno studynumber studycode trial protocol strength bedingung studie "
                   "condicion condición estudio");
}

std::optional<bool> meansFed(std::string_view entry) {
    if (hasWordOf(entry, "fasting fasted fast nüchtern nuechtern ayunas ayuno"))
        return false;
    return hasWordOf(entry, "fed food meal postprandial nonfasting alimentos") ? std::optional(true) : std::nullopt;
}

bool isUnit(std::string_view text) {
    return text.starts_with('(') || text.starts_with('[') || text == "%" || isOneOf(text, "h hr min d L mL") ||
           (text.find('/') != std::string_view::npos &&
            text.find_first_of("lLh", text.find('/')) != std::string::npos && !isExposureMetric(text));
}

} // namespace beplan::analysis
