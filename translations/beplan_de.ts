<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Language</name>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The test is &quot;%1&quot;, and the reference &quot;%2&quot;.</source>
        <translation>Test ist „%1“, Referenz ist „%2“.</translation>
    </message>
    <message>
        <source>The values were read as natural logarithms.</source>
        <translation>Die Werte wurden als natürliche Logarithmen gelesen.</translation>
    </message>
    <message>
        <source>The values were read as decimal logarithms.</source>
        <translation>Die Werte wurden als dekadische Logarithmen gelesen.</translation>
    </message>
    <message>
        <source>There are no observations below the header in row %1. Add a row for each subject and period.</source>
        <translation>Unter der Kopfzeile in Zeile %1 stehen keine Beobachtungen. Fügen Sie je Proband und Periode eine Zeile hinzu.</translation>
    </message>
    <message>
        <source>These columns were not used: %1.</source>
        <translation>Diese Spalten wurden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>Row %1 is empty. Choose the row that holds the headers.</source>
        <translation>Zeile %1 ist leer. Wählen Sie die Zeile mit den Überschriften.</translation>
    </message>
    <message>
        <source>No table was found. The data need a header row and at least the columns Subject, Treatment and one metric.</source>
        <translation>Es wurde keine Tabelle gefunden. Die Daten benötigen eine Kopfzeile und mindestens die Spalten Subject, Treatment und eine Zielgröße.</translation>
    </message>
    <message>
        <source>There are no data. Choose a file or paste cells that hold the subjects&apos; values.</source>
        <translation>Es liegen keine Daten vor. Wählen Sie eine Datei oder fügen Sie Zellen mit den Werten der Probanden ein.</translation>
    </message>
    <message>
        <source>A text file has no sheets. Leave the sheet unset.</source>
        <translation>Eine Textdatei hat keine Blätter. Geben Sie kein Blatt an.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot; with data. Choose one of these: %2.</source>
        <translation>Es gibt kein Blatt „%1“ mit Daten. Wählen Sie eines von diesen: %2.</translation>
    </message>
    <message>
        <source>The file has several sheets. Choose one of these: %1.</source>
        <translation>Die Datei hat mehrere Blätter. Wählen Sie eines davon: %1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; was read; no other has the headers of subject data.</source>
        <translation>Das Blatt „%1“ wurde gelesen; kein anderes hat die Überschriften von Probandendaten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name exactly one column. Give a position or one of these headers: %2.</source>
        <translation>„%1“ bezeichnet nicht genau eine Spalte. Geben Sie eine Position oder eine dieser Überschriften an: %2.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was given two meanings. Give it one.</source>
        <translation>Der Spalte „%1“ wurden zwei Bedeutungen zugewiesen. Weisen Sie ihr nur eine zu.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; may mean the same. Choose the one to use.</source>
        <translation>Die Spalten „%1“ und „%2“ bedeuten möglicherweise dasselbe. Wählen Sie, welche verwendet wird.</translation>
    </message>
    <message>
        <source>No column is headed Subject. Choose the subjects&apos; column from these: %1.</source>
        <translation>Keine Spalte heißt Subject. Wählen Sie die Spalte der Probanden aus diesen: %1.</translation>
    </message>
    <message>
        <source>The row stands above the header: &quot;%1&quot;.</source>
        <translation>Die Zeile steht über der Kopfzeile: „%1“.</translation>
    </message>
    <message>
        <source>The row repeats the header.</source>
        <translation>Die Zeile wiederholt die Kopfzeile.</translation>
    </message>
    <message>
        <source>The row is a comment: &quot;%1&quot;.</source>
        <translation>Die Zeile ist ein Kommentar: „%1“.</translation>
    </message>
    <message>
        <source>The row is not an observation: &quot;%1&quot;.</source>
        <translation>Die Zeile ist keine Beobachtung: „%1“.</translation>
    </message>
    <message>
        <source>The sheet has hidden or filtered rows (%1). They were read like the others.</source>
        <translation>Das Blatt hat ausgeblendete oder gefilterte Zeilen (%1). Sie wurden wie die übrigen gelesen.</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Give every column a header, and put quotes around numbers whose comma would split them.</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile. Geben Sie jeder Spalte eine Überschrift und setzen Sie Zahlen, die an ihrem Komma getrennt würden, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Row %1 has %2 cells, but the header has %3. Write NA for each missing value.</source>
        <translation>Zeile %1 hat %2 Zellen, die Kopfzeile aber %3. Schreiben Sie NA für jeden fehlenden Wert.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; suggests logarithms. Say whether the values are raw, natural logarithms or decimal logarithms.</source>
        <translation>Der Name „%1“ deutet auf Logarithmen hin. Geben Sie an, ob es Rohwerte, natürliche oder dekadische Logarithmen sind.</translation>
    </message>
    <message>
        <source>The value in row %1 is negative. Correct it, or say that the values are logarithms.</source>
        <translation>Der Wert in Zeile %1 ist negativ. Korrigieren Sie ihn oder geben Sie an, dass die Werte Logarithmen sind.</translation>
    </message>
    <message>
        <source>The value in row %1 is a date. Format the cell as a number and enter the value again.</source>
        <translation>Der Wert in Zeile %1 ist ein Datum. Formatieren Sie die Zelle als Zahl und geben Sie den Wert erneut ein.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 does not have the chosen decimal mark. Correct the value or the choice.</source>
        <translation>Der Wert %1 in Zeile %2 hat nicht das gewählte Dezimalzeichen. Korrigieren Sie den Wert oder die Auswahl.</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; in row %2 is not a number. Correct it, or write NA if it is missing.</source>
        <translation>Der Wert „%1“ in Zeile %2 ist keine Zahl. Korrigieren Sie ihn oder schreiben Sie NA, falls er fehlt.</translation>
    </message>
    <message>
        <source>The value in row %1 is %2, but must be greater than zero. Correct it, or write NA if it is missing.</source>
        <translation>Der Wert in Zeile %1 ist %2, muss aber größer als null sein. Korrigieren Sie ihn oder schreiben Sie NA, falls er fehlt.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 is too large for a logarithm. Say that the values are raw.</source>
        <translation>Der Wert %1 in Zeile %2 ist zu groß für einen Logarithmus. Geben Sie an, dass es Rohwerte sind.</translation>
    </message>
    <message>
        <source>No column of values was found. Choose the metric&apos;s column.</source>
        <translation>Es wurde keine Spalte mit Werten gefunden. Wählen Sie die Spalte der Zielgröße.</translation>
    </message>
    <message>
        <source>The data hold several metrics. Choose one of these: %1.</source>
        <translation>Die Daten enthalten mehrere Zielgrößen. Wählen Sie eine davon: %1.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;, and no other column of values. Add the metric&apos;s column.</source>
        <translation>Es gibt keine Zielgröße „%1“ und keine andere Spalte mit Werten. Fügen Sie die Spalte der Zielgröße hinzu.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>Es gibt keine Zielgröße „%1“. Wählen Sie eine von diesen: %2.</translation>
    </message>
    <message>
        <source>Several columns are headed &quot;%1&quot;. Rename one, or choose the metric by its position.</source>
        <translation>Mehrere Spalten heißen „%1“. Benennen Sie eine um oder wählen Sie die Zielgröße über ihre Position.</translation>
    </message>
    <message>
        <source>Row %1 names no parameter. Fill it in.</source>
        <translation>In Zeile %1 fehlt der Parameter. Tragen Sie ihn ein.</translation>
    </message>
    <message>
        <source>The row holds another metric, &quot;%1&quot;.</source>
        <translation>Die Zeile enthält eine andere Zielgröße, „%1“.</translation>
    </message>
    <message>
        <source>The metric &quot;%1&quot; has no values. Choose another.</source>
        <translation>Die Zielgröße „%1“ hat keine Werte. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>Row %1 has a decimal point (%2), but row %3 a decimal comma (%4). Use one decimal mark throughout.</source>
        <translation>Zeile %1 hat einen Dezimalpunkt (%2), Zeile %3 aber ein Dezimalkomma (%4). Verwenden Sie durchgehend dasselbe Dezimalzeichen.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 may have decimals or thousands. Choose the decimal mark.</source>
        <translation>Der Wert %1 in Zeile %2 kann ein Dezimal- oder ein Tausendertrennzeichen enthalten. Wählen Sie das Dezimalzeichen.</translation>
    </message>
    <message>
        <source>The first data already hold subjects of stage 2. Give both stages together, or each on its own.</source>
        <translation>Die ersten Daten enthalten bereits Probanden der Stufe 2. Geben Sie beide Stufen zusammen oder jede für sich an.</translation>
    </message>
    <message>
        <source>The data added as stage 2 hold two stages. Give both stages together, or each on its own.</source>
        <translation>Die als Stufe 2 hinzugefügten Daten enthalten zwei Stufen. Geben Sie beide Stufen zusammen oder jede für sich an.</translation>
    </message>
    <message>
        <source>The two stages have different designs. Check their periods and sequences.</source>
        <translation>Die beiden Stufen haben verschiedene Designs. Prüfen Sie ihre Perioden und Sequenzen.</translation>
    </message>
    <message>
        <source>Subject %1 is in the data of both stages. Add only the new subjects as stage 2, with codes of their own.</source>
        <translation>Proband %1 kommt in den Daten beider Stufen vor. Fügen Sie als Stufe 2 nur die neuen Probanden hinzu, mit eigenen Codes.</translation>
    </message>
    <message>
        <source>The stage in row %1 is &quot;%2&quot;. Write 1 or 2.</source>
        <translation>Die Stufe in Zeile %1 ist „%2“. Schreiben Sie 1 oder 2.</translation>
    </message>
    <message>
        <source>The period in row %1 is &quot;%2&quot;. Write a whole number from 1 to %3.</source>
        <translation>Die Periode in Zeile %1 ist „%2“. Schreiben Sie eine ganze Zahl von 1 bis %3.</translation>
    </message>
    <message>
        <source>The data hold stage 2 only. Add the rows of stage 1.</source>
        <translation>Die Daten enthalten nur Stufe 2. Fügen Sie die Zeilen der Stufe 1 hinzu.</translation>
    </message>
    <message>
        <source>Subject %1 is in one stage in row %2 and in the other in row %3. Correct the stage, or give each subject a code of its own.</source>
        <translation>Proband %1 gehört in Zeile %2 zur einen und in Zeile %3 zur anderen Stufe. Korrigieren Sie die Stufe oder geben Sie jedem Probanden einen eigenen Code.</translation>
    </message>
    <message>
        <source>Subject %1 has the sequence %2 in row %3, but %4 in an earlier row. Correct the sequence, or give each subject a code of its own.</source>
        <translation>Proband %1 hat in Zeile %3 die Sequenz %2, in einer früheren Zeile aber %4. Korrigieren Sie die Sequenz oder geben Sie jedem Probanden einen eigenen Code.</translation>
    </message>
    <message>
        <source>Subject %1 is in rows %2 and %3, but no column is headed Period. Choose the periods&apos; column, or remove the duplicate if the groups are parallel.</source>
        <translation>Proband %1 steht in den Zeilen %2 und %3, aber keine Spalte heißt Period. Wählen Sie die Spalte der Perioden oder entfernen Sie bei Parallelgruppen das Duplikat.</translation>
    </message>
    <message>
        <source>Row %1 repeats the subject (%2) and period of row %3. Remove or correct one of them.</source>
        <translation>Zeile %1 wiederholt Proband (%2) und Periode aus Zeile %3. Entfernen oder korrigieren Sie eine der beiden.</translation>
    </message>
    <message>
        <source>The sequence in row %1 has more than %2 periods. Correct it.</source>
        <translation>Die Sequenz in Zeile %1 hat mehr als %2 Perioden. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>The treatment in row %1 contradicts the sequence %2 of subject %3. Correct the treatment, the period or the sequence.</source>
        <translation>Die Behandlung in Zeile %1 widerspricht der Sequenz %2 von Proband %3. Korrigieren Sie Behandlung, Periode oder Sequenz.</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the sequence %3 different treatments in one period. Correct the treatment, the period or the sequence.</source>
        <translation>Die Zeilen %1 und %2 nennen für die Sequenz %3 verschiedene Behandlungen in derselben Periode. Korrigieren Sie Behandlung, Periode oder Sequenz.</translation>
    </message>
    <message>
        <source>The sequence of subject %1 (row %2) cannot be told from its treatments. Write it out, such as TRTR, in a column headed Sequence.</source>
        <translation>Die Sequenz von Proband %1 (Zeile %2) lässt sich aus seinen Behandlungen nicht ableiten. Schreiben Sie sie in einer Spalte namens Sequence aus, etwa TRTR.</translation>
    </message>
    <message>
        <source>The data have more than %1 sequences. Check the periods and treatments.</source>
        <translation>Die Daten haben mehr als %1 Sequenzen. Prüfen Sie die Perioden und Behandlungen.</translation>
    </message>
    <message>
        <source>Row %1 names no subject. Fill it in.</source>
        <translation>In Zeile %1 fehlt der Proband. Tragen Sie ihn ein.</translation>
    </message>
    <message>
        <source>The value of subject %1 is missing.</source>
        <translation>Der Wert von Proband %1 fehlt.</translation>
    </message>
    <message>
        <source>Row %1 names no treatment. Fill it in.</source>
        <translation>In Zeile %1 fehlt die Behandlung. Tragen Sie sie ein.</translation>
    </message>
    <message>
        <source>The treatment &quot;%1&quot; is not being compared.</source>
        <translation>Die Behandlung „%1“ gehört nicht zum Vergleich.</translation>
    </message>
    <message>
        <source>The data hold fewer than two treatments. Check the treatments&apos; column.</source>
        <translation>Die Daten enthalten weniger als zwei Behandlungen. Prüfen Sie die Spalte der Behandlungen.</translation>
    </message>
    <message>
        <source>The treatments are &quot;%1&quot; and &quot;%2&quot;. Say which is the test.</source>
        <translation>Die Behandlungen sind „%1“ und „%2“. Geben Sie an, welche das Testpräparat ist.</translation>
    </message>
    <message>
        <source>The data hold more than two treatments (%1); &quot;%2&quot; first appears in row %3. Correct the labels, or say which is the test and which the reference.</source>
        <translation>Die Daten enthalten mehr als zwei Behandlungen (%1); „%2“ kommt erstmals in Zeile %3 vor. Korrigieren Sie die Bezeichnungen oder geben Sie an, welche Test und welche Referenz ist.</translation>
    </message>
    <message>
        <source>There is no treatment &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>Es gibt keine Behandlung „%1“. Wählen Sie eine von diesen: %2.</translation>
    </message>
    <message>
        <source>The test and the reference are the same. Choose two different treatments.</source>
        <translation>Test und Referenz sind identisch. Wählen Sie zwei verschiedene Behandlungen.</translation>
    </message>
    <message>
        <source>The data have more than %1 columns. Keep only the columns to evaluate.</source>
        <translation>Die Daten haben mehr als %1 Spalten. Behalten Sie nur die auszuwertenden Spalten.</translation>
    </message>
    <message>
        <source>The file has more than %1 sheets. Save only the sheet to evaluate.</source>
        <translation>Die Datei hat mehr als %1 Blätter. Speichern Sie nur das auszuwertende Blatt.</translation>
    </message>
    <message>
        <source>The data have more than %1 rows or %2 cells. Keep only the rows and columns to evaluate.</source>
        <translation>Die Daten haben mehr als %1 Zeilen oder %2 Zellen. Behalten Sie nur die auszuwertenden Zeilen und Spalten.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save only the sheet to evaluate.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Speichern Sie nur das auszuwertende Blatt.</translation>
    </message>
    <message>
        <source>The SAS transport file is damaged or incomplete. Export it again.</source>
        <translation>Die SAS-Transportdatei ist beschädigt oder unvollständig. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The data are larger than %1 MB. Keep only the rows and columns to evaluate.</source>
        <translation>Die Daten sind größer als %1 MB. Behalten Sie nur die auszuwertenden Zeilen und Spalten.</translation>
    </message>
    <message>
        <source>The file was written by PROC CPORT. Write it with the XPORT engine of SAS, or as CSV.</source>
        <translation>Die Datei wurde mit PROC CPORT geschrieben. Schreiben Sie sie mit der XPORT-Engine von SAS oder als CSV.</translation>
    </message>
    <message>
        <source>The file &quot;%1&quot; cannot be read. Check its name and your access to it.</source>
        <translation>Die Datei „%1“ kann nicht gelesen werden. Prüfen Sie den Namen und Ihre Zugriffsrechte.</translation>
    </message>
    <message>
        <source>No subject has values for both treatments. Check the subjects&apos; codes and the missing values.</source>
        <translation>Kein Proband hat Werte für beide Behandlungen. Prüfen Sie die Probandencodes und die fehlenden Werte.</translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from those of periods and subjects. A crossover needs evaluable subjects in at least two sequences.</source>
        <translation>Der Behandlungseffekt lässt sich nicht von den Perioden- und Probandeneffekten trennen. Ein Crossover benötigt auswertbare Probanden in mindestens zwei Sequenzen.</translation>
    </message>
    <message>
        <source>Parallel groups have one value a subject, so subjects cannot be a random effect. Choose the model with fixed effects.</source>
        <translation>Bei Parallelgruppen gibt es einen Wert je Proband; die Probanden können daher kein zufälliger Effekt sein. Wählen Sie das Modell mit festen Effekten.</translation>
    </message>
    <message>
        <source>The subject has no value for the test.</source>
        <translation>Der Proband hat keinen Wert für das Testpräparat.</translation>
    </message>
    <message>
        <source>The subject has no value for the reference.</source>
        <translation>Der Proband hat keinen Wert für die Referenz.</translation>
    </message>
    <message>
        <source>There are too few evaluable subjects to estimate the variance. Check that the data are complete.</source>
        <translation>Es gibt zu wenige auswertbare Probanden, um die Varianz zu schätzen. Prüfen Sie, ob die Daten vollständig sind.</translation>
    </message>
    <message>
        <source>The values have no residual variance, so there is no confidence interval. Check that the right column is evaluated.</source>
        <translation>Die Werte haben keine Residualvarianz, daher gibt es kein Konfidenzintervall. Prüfen Sie, ob die richtige Spalte ausgewertet wird.</translation>
    </message>
    <message>
        <source>The values vary too much to be a pharmacokinetic metric. Check the column and whether it holds logarithms.</source>
        <translation>Die Werte streuen zu stark für eine pharmakokinetische Zielgröße. Prüfen Sie die Spalte und ob sie Logarithmen enthält.</translation>
    </message>
    <message>
        <source>The test group has %1 values and the reference group %2; each needs at least %3. Check the missing values.</source>
        <translation>Die Testgruppe hat %1 Werte und die Referenzgruppe %2; jede benötigt mindestens %3. Prüfen Sie die fehlenden Werte.</translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from that of the stage. Check the stages&apos; column.</source>
        <translation>Der Behandlungseffekt lässt sich nicht vom Effekt der Stufe trennen. Prüfen Sie die Spalte der Stufen.</translation>
    </message>
    <message>
        <source>The subject missed a period, and so does not enter the estimate of the T/R ratio.</source>
        <translation>Dem Probanden fehlt eine Periode; er geht daher nicht in die Schätzung des T/R-Verhältnisses ein.</translation>
    </message>
    <message>
        <source>The subject lacks a value for the reference, and so does not enter CVwR.</source>
        <translation>Dem Probanden fehlt ein Wert für die Referenz; er geht daher nicht in CVwR ein.</translation>
    </message>
    <message>
        <source>The subject lacks a value for the test, and so does not enter CVwT.</source>
        <translation>Dem Probanden fehlt ein Wert für das Testpräparat; er geht daher nicht in CVwT ein.</translation>
    </message>
    <message>
        <source>This method needs CVwR, but too few subjects received the reference twice. Choose average bioequivalence.</source>
        <translation>Diese Methode benötigt CVwR, aber zu wenige Probanden haben die Referenz zweimal erhalten. Wählen Sie die mittlere Bioäquivalenz.</translation>
    </message>
    <message>
        <source>This method needs CVwT, but too few subjects received the test twice. Choose another method.</source>
        <translation>Diese Methode benötigt CVwT, aber zu wenige Probanden haben das Testpräparat zweimal erhalten. Wählen Sie eine andere Methode.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts have no random effect of subjects. Choose the model with fixed effects, or estimate by ANOVA.</source>
        <translation>Intraindividuelle Kontraste haben keinen zufälligen Probandeneffekt. Wählen Sie das Modell mit festen Effekten oder schätzen Sie mit der ANOVA.</translation>
    </message>
    <message>
        <source>The confidence interval comes from intra-subject contrasts. A regulator may ask for a mixed model with a variance for each treatment, whose interval can differ.</source>
        <translation>Das Konfidenzintervall beruht auf intraindividuellen Kontrasten. Eine Behörde kann ein gemischtes Modell mit einer Varianz je Behandlung verlangen, dessen Intervall abweichen kann.</translation>
    </message>
    <message>
        <source>The reference&apos;s geometric mean is %1; it must be greater than zero.</source>
        <translation>Das geometrische Mittel der Referenz ist %1; es muss größer als null sein.</translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, which needs at least %1 subjects, spread over both sequences or groups.</source>
        <translation>Der Kombinationstest wertet Stufe 2 für sich aus; dazu sind mindestens %1 Probanden nötig, verteilt auf beide Sequenzen oder Gruppen.</translation>
    </message>
    <message>
        <source>Stage %1 was taken to have %2 and %3 subjects in its sequences or groups. Give their sizes if they differ from that.</source>
        <translation>Für Stufe %1 wurden %2 und %3 Probanden in den Sequenzen oder Gruppen angenommen. Geben Sie deren Größen an, falls sie davon abweichen.</translation>
    </message>
    <message>
        <source>Welch&apos;s test took both groups of stage %1 to have the same CV. Give each group&apos;s CV, or evaluate the subject data.</source>
        <translation>Für den Welch-Test wurde in beiden Gruppen der Stufe %1 derselbe CV angenommen. Geben Sie den CV jeder Gruppe an oder werten Sie die Probandendaten aus.</translation>
    </message>
    <message>
        <source>The t-test and Welch&apos;s test pool each group over both stages, which ratios and CVs alone do not allow. Give the reference&apos;s geometric mean in each stage, evaluate the subject data, or choose the ANOVA.</source>
        <translation>t-Test und Welch-Test poolen jede Gruppe über beide Stufen, was mit Verhältnissen und CVs allein nicht möglich ist. Geben Sie das geometrische Mittel der Referenz in jeder Stufe an, werten Sie die Probandendaten aus oder wählen Sie die ANOVA.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects; the method asks for %2.</source>
        <translation>Stufe 2 hat %1 auswertbare Probanden; die Methode verlangt %2.</translation>
    </message>
    <message>
        <source>The stages contradict each other so strongly that the repeated confidence interval is empty: its lower limit lies above its upper.</source>
        <translation>Die Stufen widersprechen einander so stark, dass das wiederholte Konfidenzintervall leer ist: Seine untere Grenze liegt über der oberen.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least 4.</source>
        <translation>Stufe 1 hat %1 auswertbare Probanden; nötig sind mindestens 4.</translation>
    </message>
    <message>
        <source>No subject of stage 2 is evaluable, so this is the interim analysis of stage 1.</source>
        <translation>Kein Proband der Stufe 2 ist auswertbar; dies ist daher die Zwischenanalyse der Stufe 1.</translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, but its %1 evaluable subjects give no estimate with a variance. Check that the data are complete.</source>
        <translation>Der Kombinationstest wertet Stufe 2 für sich aus, aber ihre %1 auswertbaren Probanden liefern keinen Schätzer mit Varianz. Prüfen Sie, ob die Daten vollständig sind.</translation>
    </message>
    <message>
        <source>The scaling constant is %1; it must lie between %2 and %3.</source>
        <translation>Die Skalierungskonstante ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The limit on swT/swR is %1; it must lie between 1 and 100.</source>
        <translation>Die Grenze für swT/swR ist %1; sie muss zwischen 1 und 100 liegen.</translation>
    </message>
    <message>
        <source>The cap on scaling is %1; it must not lie below the switching CV of %2.</source>
        <translation>Die Obergrenze der Skalierung ist %1; sie darf nicht unter dem Schwellen-CV von %2 liegen.</translation>
    </message>
    <message>
        <source>Fixed widened limits go with ABEL only; choose ABEL or another regulator.</source>
        <translation>Feste erweiterte Grenzen gibt es nur bei ABEL; wählen Sie ABEL oder eine andere Behörde.</translation>
    </message>
    <message>
        <source>Reference scaling needs a design that gives the reference twice, such as 2x2x4, 2x2x3 or 2x3x3; %1 does not.</source>
        <translation>Die Referenzskalierung erfordert ein Design, in dem die Referenz zweimal gegeben wird, etwa 2x2x4, 2x2x3 oder 2x3x3; bei %1 ist das nicht der Fall.</translation>
    </message>
    <message>
        <source>Comparing variances needs a design that gives the test twice too, such as 2x2x4 or 2x2x3; %1 does not.</source>
        <translation>Der Vergleich der Varianzen erfordert ein Design, in dem auch das Testpräparat zweimal gegeben wird, etwa 2x2x4 oder 2x2x3; bei %1 ist das nicht der Fall.</translation>
    </message>
    <message>
        <source>The tolerance is %1; it must lie between %2 and %3.</source>
        <translation>Die Toleranz ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The number of simulated studies is %1; it must lie between %2 and %3.</source>
        <translation>Die Zahl der simulierten Studien ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The CV is %1; it must lie between %2 and %3.</source>
        <translation>Der CV ist %1; er muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The T/R ratio is %1; it must lie between %2 and %3.</source>
        <translation>Das T/R-Verhältnis ist %1; es muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>No sample size gives power at a T/R ratio of %1; it must lie strictly between the limits %2 and %3.</source>
        <translation>Bei einem T/R-Verhältnis von %1 liefert keine Fallzahl ausreichende Power; es muss echt zwischen den Grenzen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Alpha is %1; it must be at least %2 and below %3. It is one-sided: %4 gives a 90% confidence interval.</source>
        <translation>Alpha ist %1; es muss mindestens %2 betragen und unter %3 liegen. Es ist einseitig: %4 ergibt ein 90&#xa0;%-Konfidenzintervall.</translation>
    </message>
    <message>
        <source>The target power is %1; it must lie between %2 and %3.</source>
        <translation>Die Ziel-Power ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The dropout rate is %1; it must lie between %2 and %3.</source>
        <translation>Die Drop-out-Rate ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The limits are %1 and %2; the lower must lie between %3 and %4, the upper between %5 and %6.</source>
        <translation>Die Grenzen sind %1 und %2; die untere muss zwischen %3 und %4 liegen, die obere zwischen %5 und %6.</translation>
    </message>
    <message>
        <source>The ratio of the variances is %1; it must lie between %2 and %3.</source>
        <translation>Das Verhältnis der Varianzen ist %1; es muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The correlation is %1; it must lie between −1 and 1.</source>
        <translation>Die Korrelation ist %1; sie muss zwischen −1 und 1 liegen.</translation>
    </message>
    <message>
        <source>Potvin B</source>
        <translation>Potvin B</translation>
    </message>
    <message>
        <source>Potvin C</source>
        <translation>Potvin C</translation>
    </message>
    <message>
        <source>Modified Potvin B (Molins)</source>
        <translation>Potvin B, modifiziert (Molins)</translation>
    </message>
    <message>
        <source>Modified Potvin C (Molins)</source>
        <translation>Potvin C, modifiziert (Molins)</translation>
    </message>
    <message>
        <source>Montague D</source>
        <translation>Montague D</translation>
    </message>
    <message>
        <source>Fuglsang B, power 90%</source>
        <translation>Fuglsang B, Power 90&#xa0;%</translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 95%</source>
        <translation>Fuglsang C, Verhältnis 95&#xa0;%</translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 90%</source>
        <translation>Fuglsang C, Verhältnis 90&#xa0;%</translation>
    </message>
    <message>
        <source>Potvin B, Schütz&apos;s alpha</source>
        <translation>Potvin B, Alpha nach Schütz</translation>
    </message>
    <message>
        <source>Potvin C, Schütz&apos;s alpha</source>
        <translation>Potvin C, Alpha nach Schütz</translation>
    </message>
    <message>
        <source>Montague D, Schütz&apos;s alpha</source>
        <translation>Montague D, Alpha nach Schütz</translation>
    </message>
    <message>
        <source>Xu E, CV 10–30%</source>
        <translation>Xu E, CV 10–30&#xa0;%</translation>
    </message>
    <message>
        <source>Xu F, CV 10–30%</source>
        <translation>Xu F, CV 10–30&#xa0;%</translation>
    </message>
    <message>
        <source>Xu E, CV 30–55%</source>
        <translation>Xu E, CV 30–55&#xa0;%</translation>
    </message>
    <message>
        <source>Xu F, CV 30–55%</source>
        <translation>Xu F, CV 30–55&#xa0;%</translation>
    </message>
    <message>
        <source>Karalis–Macheras</source>
        <translation>Karalis–Macheras</translation>
    </message>
    <message>
        <source>Potvin B, parallel groups</source>
        <translation>Potvin B, Parallelgruppen</translation>
    </message>
    <message>
        <source>Potvin C, parallel groups</source>
        <translation>Potvin C, Parallelgruppen</translation>
    </message>
    <message>
        <source>Maximum combination test (Maurer)</source>
        <translation>Maximum-Kombinationstest (Maurer)</translation>
    </message>
    <message>
        <source>Standard combination test (Maurer)</source>
        <translation>Standard-Kombinationstest (Maurer)</translation>
    </message>
    <message>
        <source>Pocock group-sequential</source>
        <translation>Pocock, gruppensequenziell</translation>
    </message>
    <message>
        <source>Bonferroni group-sequential</source>
        <translation>Bonferroni, gruppensequenziell</translation>
    </message>
    <message>
        <source>Add-on (Japan 2012)</source>
        <translation>Add-on (Japan 2012)</translation>
    </message>
    <message>
        <source>Japan withdrew the add-on design in 2020; it is here only to show its inflated type I error.</source>
        <translation>Japan hat das Add-on-Design 2020 zurückgezogen; es dient hier nur dazu, seinen überhöhten Fehler 1. Art zu zeigen.</translation>
    </message>
    <message>
        <source>2×2 crossover</source>
        <translation>2×2-Crossover</translation>
    </message>
    <message>
        <source>4-period full replicate</source>
        <translation>Voll repliziert, 4 Perioden</translation>
    </message>
    <message>
        <source>3-period full replicate</source>
        <translation>Voll repliziert, 3 Perioden</translation>
    </message>
    <message>
        <source>Partial replicate</source>
        <translation>Partiell repliziert</translation>
    </message>
    <message>
        <source>4-sequence full replicate</source>
        <translation>Voll repliziert, 4 Sequenzen</translation>
    </message>
    <message>
        <source>Parallel groups</source>
        <translation>Parallelgruppen</translation>
    </message>
    <message>
        <source>Paired means</source>
        <translation>Gepaarte Mittelwerte</translation>
    </message>
    <message>
        <source>3×3 Latin square</source>
        <translation>Lateinisches Quadrat 3×3</translation>
    </message>
    <message>
        <source>Williams, 3 treatments</source>
        <translation>Williams, 3 Behandlungen</translation>
    </message>
    <message>
        <source>Williams, 4 treatments</source>
        <translation>Williams, 4 Behandlungen</translation>
    </message>
    <message>
        <source>Balaam&apos;s design</source>
        <translation>Balaam-Design</translation>
    </message>
    <message>
        <source>2×2, measured twice</source>
        <translation>2×2, zweimal gemessen</translation>
    </message>
    <message>
        <source>“%1” is not a design. Give sequences of T and R such as TRTR|RTRT, or one of these names: %2.</source>
        <translation>„%1“ ist kein Design. Geben Sie Sequenzen aus T und R an, etwa TRTR|RTRT, oder einen dieser Namen: %2.</translation>
    </message>
    <message>
        <source>All sequences of a design must have the same number of periods.</source>
        <translation>Alle Sequenzen eines Designs müssen gleich viele Perioden haben.</translation>
    </message>
    <message>
        <source>A design may have at most %1 sequences and %2 periods.</source>
        <translation>Ein Design darf höchstens %1 Sequenzen und %2 Perioden haben.</translation>
    </message>
    <message>
        <source>A sequence is listed twice; list each once and give the size of each sequence instead.</source>
        <translation>Eine Sequenz ist doppelt aufgeführt; nennen Sie jede nur einmal und geben Sie stattdessen die Größe jeder Sequenz an.</translation>
    </message>
    <message>
        <source>The design has %1 sequences; give as many sizes, each at least 1.</source>
        <translation>Das Design hat %1 Sequenzen; geben Sie ebenso viele Größen an, jede mindestens 1.</translation>
    </message>
    <message>
        <source>The number of subjects is %1; as the total over all %2 sequences it must lie between %2 and %3.</source>
        <translation>Die Zahl der Probanden ist %1; als Summe über alle %2 Sequenzen muss sie zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Only reference scaling needs an adjusted alpha; give a number.</source>
        <translation>Nur die Referenzskalierung benötigt ein adjustiertes Alpha; geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>Alpha can follow the observed CV in ABEL and RSABE only; choose another adjustment.</source>
        <translation>Alpha kann nur bei ABEL und RSABE dem beobachteten CV folgen; wählen Sie eine andere Adjustierung.</translation>
    </message>
    <message>
        <source>%1 subjects leave no degrees of freedom for the variance in the design %2; use at least %3, in equal sequences.</source>
        <translation>Mit %1 Probanden bleiben im Design %2 keine Freiheitsgrade für die Varianz; verwenden Sie mindestens %3, in gleich großen Sequenzen.</translation>
    </message>
    <message>
        <source>In the design %1 the treatments cannot be told from periods or subjects; add sequences that give them in another order.</source>
        <translation>Im Design %1 lassen sich die Behandlungen nicht von Perioden oder Probanden trennen; fügen Sie Sequenzen mit anderer Reihenfolge hinzu.</translation>
    </message>
    <message>
        <source>In the design %1 period effects do not cancel out of the intra-subject contrasts; use the ANOVA or a balanced design.</source>
        <translation>Im Design %1 heben sich die Periodeneffekte in den intraindividuellen Kontrasten nicht auf; verwenden Sie die ANOVA oder ein balanciertes Design.</translation>
    </message>
    <message>
        <source>The futility bound is %1; give the lower end of the region, between %2 and %3, or none.</source>
        <translation>Die Futility-Grenze ist %1; geben Sie das untere Ende des Bereichs an, zwischen %2 und %3, oder keine Grenze.</translation>
    </message>
    <message>
        <source>The size of stage 2 is %1; it must lie between %2 and %3.</source>
        <translation>Die Fallzahl der Stufe 2 ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The cap on the total size is %1; with %2 subjects in stage 1 it must lie between %3 and %4, or be none.</source>
        <translation>Die Obergrenze der Gesamtfallzahl ist %1; bei %2 Probanden in Stufe 1 muss sie zwischen %3 und %4 liegen oder entfallen.</translation>
    </message>
    <message>
        <source>The study stops above a total of %1; with %2 subjects in stage 1 that limit must lie between %2 and %3, or be none.</source>
        <translation>Die Studie wird oberhalb einer Gesamtfallzahl von %1 beendet; bei %2 Probanden in Stufe 1 muss diese Grenze zwischen %2 und %3 liegen oder entfallen.</translation>
    </message>
    <message>
        <source>A weight is %1; it must lie between %2 and %3.</source>
        <translation>Ein Gewicht ist %1; es muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>With %1 subjects and a CV of %2 no alpha keeps the type I error at the nominal level; if alpha 1 is held, lower it.</source>
        <translation>Bei %1 Probanden und einem CV von %2 hält kein Alpha den Fehler 1. Art auf dem nominalen Niveau; falls Alpha 1 festgehalten wird, senken Sie es.</translation>
    </message>
    <message>
        <source>The degrees of freedom are %1; they must be at least 1.</source>
        <translation>Die Zahl der Freiheitsgrade ist %1; sie muss mindestens 1 betragen.</translation>
    </message>
    <message>
        <source>The confidence limits are %1 and %2; give the lower first, both above zero.</source>
        <translation>Die Konfidenzgrenzen sind %1 und %2; geben Sie die untere zuerst an, beide größer als null.</translation>
    </message>
    <message>
        <source>Give the CV of at least one study.</source>
        <translation>Geben Sie den CV mindestens einer Studie an.</translation>
    </message>
    <message>
        <source>This design has no exact solution in this scenario; let the engine be chosen, or choose simulation.</source>
        <translation>Für dieses Design gibt es in diesem Szenario keine exakte Lösung; lassen Sie das Rechenverfahren automatisch wählen oder wählen Sie die Simulation.</translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible: the power falls short. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. A limit of %7 on the total size would cure it.</source>
        <translation>Kein Design mit n1 von %1 bis %2 ist zulässig: Die Power reicht nicht aus. Das nächstliegende (n1 %3) hat bei einem CV von %5 eine Power von %4, mit einem Fehler 1. Art von bis zu %6. Eine Grenze von %7 für die Gesamtfallzahl würde Abhilfe schaffen.</translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. Allow a larger n1, or narrow the range of CVs.</source>
        <translation>Kein Design mit n1 von %1 bis %2 ist zulässig. Das nächstliegende (n1 %3) hat bei einem CV von %5 eine Power von %4, mit einem Fehler 1. Art von bis zu %6. Lassen Sie ein größeres n1 zu oder engen Sie den CV-Bereich ein.</translation>
    </message>
    <message>
        <source>Optimising needs the exact engine: assume a fixed ratio, and for parallel groups choose the t-test or the ANOVA.</source>
        <translation>Die Optimierung erfordert das exakte Rechenverfahren: Nehmen Sie ein festes Verhältnis an und wählen Sie bei Parallelgruppen den t-Test oder die ANOVA.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2, because the test varies more than the rule allows; no size can cure that.</source>
        <translation>Selbst %1 Probanden ergeben nur eine Power von %2, weil das Testpräparat stärker streut, als die Regel erlaubt; daran ändert keine Fallzahl etwas.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2; assume a ratio further from the limits, lower the target, or relax the design&apos;s limits on size.</source>
        <translation>Selbst %1 Probanden ergeben nur eine Power von %2; nehmen Sie ein Verhältnis mit mehr Abstand zu den Grenzen an, senken Sie das Ziel oder lockern Sie die Fallzahlgrenzen des Designs.</translation>
    </message>
    <message>
        <source>No alpha brings this design&apos;s type I error down to the nominal level; use more subjects or a higher nominal level.</source>
        <translation>Kein Alpha senkt den Fehler 1. Art dieses Designs auf das nominale Niveau; verwenden Sie mehr Probanden oder ein höheres nominales Niveau.</translation>
    </message>
    <message>
        <source>The power is %1; it must lie between %2 and %3.</source>
        <translation>Die Power ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The design has the sequences %1, but the data have %2. The data were evaluated as they are.</source>
        <translation>Das Design hat die Sequenzen %1, die Daten haben aber %2. Die Daten wurden so ausgewertet, wie sie vorliegen.</translation>
    </message>
    <message>
        <source>The design %1 was planned with a model of its own. The data were evaluated with one effect for each period, and without carry-over.</source>
        <translation>Das Design %1 wurde mit einem eigenen Modell geplant. Die Daten wurden mit einem Effekt je Periode und ohne Carry-over ausgewertet.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects, which lies outside the sizes for which the method was published.</source>
        <translation>Stufe 1 hat %1 auswertbare Probanden; das liegt außerhalb der Fallzahlen, für die die Methode publiziert wurde.</translation>
    </message>
    <message>
        <source>The metric is &quot;%1&quot; in stage 1, but &quot;%2&quot; in stage 2. Check that they are the same.</source>
        <translation>Die Zielgröße heißt in Stufe 1 „%1“, in Stufe 2 aber „%2“. Prüfen Sie, ob es dieselbe ist.</translation>
    </message>
    <message>
        <source>“%1” is a folder. Choose another name for the file.</source>
        <translation>„%1“ ist ein Ordner. Wählen Sie einen anderen Dateinamen.</translation>
    </message>
    <message>
        <source>The folder “%1” does not exist. Create it, or choose another folder.</source>
        <translation>Der Ordner „%1“ existiert nicht. Legen Sie ihn an oder wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>“%1” cannot be created (%2). Choose a folder in which you may write.</source>
        <translation>„%1“ kann nicht erstellt werden (%2). Wählen Sie einen Ordner, für den Sie Schreibrechte haben.</translation>
    </message>
    <message>
        <source>“%1” cannot be written (%2). Close it in other programs, and check that the disk is not full.</source>
        <translation>„%1“ kann nicht geschrieben werden (%2). Schließen Sie die Datei in anderen Programmen und prüfen Sie, ob der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>Give one value for each CV.</source>
        <translation>Geben Sie für jeden CV einen Wert an.</translation>
    </message>
    <message>
        <source>The confidence is %1; it must lie between %2 and %3.</source>
        <translation>Das Konfidenzniveau ist %1; es muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>“%1” is not a known method; choose one of %2.</source>
        <translation>„%1“ ist keine bekannte Methode; wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>The lowest CV must not exceed the highest.</source>
        <translation>Der niedrigste CV darf den höchsten nicht übersteigen.</translation>
    </message>
    <message>
        <source>A study compares between 1 and %1 designs.</source>
        <translation>Eine Studie vergleicht 1 bis %1 Designs.</translation>
    </message>
    <message>
        <source>This is not a BEplan study file; choose one that BEplan saved.</source>
        <translation>Dies ist keine BEplan-Studiendatei; wählen Sie eine mit BEplan gespeicherte Datei.</translation>
    </message>
    <message>
        <source>The file was saved by a newer BEplan, in format %1; this version reads up to format %2. Update BEplan to open it.</source>
        <translation>Die Datei wurde mit einer neueren Version von BEplan im Format %1 gespeichert; diese Version liest bis Format %2. Aktualisieren Sie BEplan, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>The study is too large to save; shorten its notes.</source>
        <translation>Die Studie ist zu groß zum Speichern; kürzen Sie die Notizen.</translation>
    </message>
    <message>
        <source>Ranking by cost needs a cost per subject or per period.</source>
        <translation>Für die Rangfolge nach Kosten sind Kosten je Proband oder je Periode nötig.</translation>
    </message>
    <message>
        <source>No design of a practicable size reaches the target; assume a ratio further from the limits.</source>
        <translation>Kein Design mit praktikabler Fallzahl erreicht das Ziel; nehmen Sie ein Verhältnis mit mehr Abstand zu den Grenzen an.</translation>
    </message>
    <message>
        <source>Enter a percentage, such as 30.</source>
        <translation>Geben Sie einen Prozentwert ein, etwa 30.</translation>
    </message>
    <message>
        <source>Enter a number, such as %1.</source>
        <translation>Geben Sie eine Zahl ein, etwa %1.</translation>
    </message>
    <message>
        <source>Enter whole numbers such as “12, 18, 24”, or a range such as “12:60:2”.</source>
        <translation>Geben Sie ganze Zahlen wie „12, 18, 24“ oder einen Bereich wie „12:60:2“ ein.</translation>
    </message>
    <message>
        <source>Enter at most %1 values.</source>
        <translation>Geben Sie höchstens %1 Werte ein.</translation>
    </message>
    <message>
        <source>The figure is %1 × %2 mm; each side must be between %3 and %4 mm.</source>
        <translation>Die Abbildung misst %1 × %2 mm; jede Seite muss zwischen %3 und %4 mm lang sein.</translation>
    </message>
    <message>
        <source>The range of the axis “%1” is empty. Set its upper end above its lower end.</source>
        <translation>Der Bereich der Achse „%1“ ist leer. Setzen Sie das obere Ende über das untere.</translation>
    </message>
    <message>
        <source>The resolution is %1 dpi; it must be between %2 and %3 dpi.</source>
        <translation>Die Auflösung ist %1 dpi; sie muss zwischen %2 und %3 dpi liegen.</translation>
    </message>
    <message>
        <source>A picture of %1 million pixels is too large. Lower the resolution or the size, or save it as SVG or PDF.</source>
        <translation>Ein Bild mit %1 Millionen Pixeln ist zu groß. Verringern Sie Auflösung oder Größe oder speichern Sie es als SVG oder PDF.</translation>
    </message>
    <message>
        <source>A figure cannot be saved as “%1”. End the name with .svg, .pdf or .png.</source>
        <translation>Eine Abbildung kann nicht als „%1“ gespeichert werden. Der Name muss auf .svg, .pdf oder .png enden.</translation>
    </message>
    <message>
        <source>A report cannot be saved as “%1”. End the name with .pdf, .html or .docx.</source>
        <translation>Ein Bericht kann nicht als „%1“ gespeichert werden. Der Name muss auf .pdf, .html oder .docx enden.</translation>
    </message>
    <message>
        <source>The table does not fit a worksheet (%1). Save it as CSV.</source>
        <translation>Die Tabelle passt nicht in ein Arbeitsblatt (%1). Speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be assembled in the temporary folder “%1”. Make room there, or save the table as CSV.</source>
        <translation>Die Arbeitsmappe kann im temporären Ordner „%1“ nicht erstellt werden. Schaffen Sie dort Platz oder speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>A table cannot be saved as “%1”. End the name with .csv or .xlsx.</source>
        <translation>Eine Tabelle kann nicht als „%1“ gespeichert werden. Der Name muss auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>The document cannot be assembled in memory. Close other programs and try again.</source>
        <translation>Das Dokument kann im Arbeitsspeicher nicht erstellt werden. Schließen Sie andere Programme und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%.</source>
        <translation>Dieses Feld erwartet Prozent: Geben Sie für einen CV von 30&#xa0;% die Zahl 30 ein. Der kleinste CV ist hier 1&#xa0;%.</translation>
    </message>
    <message>
        <source>The study has no two-stage or reference-scaled design; only those need an adjusted alpha.</source>
        <translation>Die Studie hat kein zweistufiges oder referenzskaliertes Design; nur diese benötigen ein adjustiertes Alpha.</translation>
    </message>
    <message>
        <source>The study has no two-stage design; add one first.</source>
        <translation>Die Studie hat kein zweistufiges Design; fügen Sie zuerst eines hinzu.</translation>
    </message>
    <message>
        <source>The subject has a value for neither the test nor the reference.</source>
        <translation>Der Proband hat weder für den Test noch für die Referenz einen Wert.</translation>
    </message>
    <message>
        <source>Give at least one CV.</source>
        <translation>Geben Sie mindestens einen CV an.</translation>
    </message>
    <message>
        <source>Give at least one number of subjects.</source>
        <translation>Geben Sie mindestens eine Probandenzahl an.</translation>
    </message>
    <message>
        <source>%1 dosing groups are too many for the model. Check the column of groups, or evaluate without it.</source>
        <translation>%1 Dosierungsgruppen sind zu viele für das Modell. Prüfen Sie die Spalte der Gruppen oder werten Sie ohne sie aus.</translation>
    </message>
    <message>
        <source>A crossover needs evaluable subjects in at least two sequences, to tell the treatment from the period. If all were to have one sequence, choose the paired design.</source>
        <translation>Ein Crossover braucht auswertbare Probanden in mindestens zwei Sequenzen, um die Behandlung von der Periode zu trennen. Wenn alle dieselbe Sequenz haben sollten, wählen Sie das gepaarte Design.</translation>
    </message>
    <message>
        <source>No group has more than one sequence or treatment, so the groups were not taken as dosing groups and are not in the model.</source>
        <translation>Keine Gruppe hat mehr als eine Sequenz oder Behandlung; die Gruppen gelten daher nicht als Dosierungsgruppen und stehen nicht im Modell.</translation>
    </message>
    <message>
        <source>The mixed model cannot be fitted to these data. Check the values, or choose the model with fixed effects.</source>
        <translation>Das gemischte Modell lässt sich an diese Daten nicht anpassen. Prüfen Sie die Werte oder wählen Sie das Modell mit festen Effekten.</translation>
    </message>
    <message>
        <source>The block size is %1; with %2 sequences it must be a multiple of %2, and at most %3.</source>
        <translation>Die Blockgröße ist %1; bei %2 Sequenzen muss sie ein Vielfaches von %2 und höchstens %3 sein.</translation>
    </message>
    <message>
        <source>The seed is too long; use at most 15 digits.</source>
        <translation>Der Startwert ist zu lang; verwenden Sie höchstens 15 Ziffern.</translation>
    </message>
    <message>
        <source>The stage is %1; it must be 1 or 2.</source>
        <translation>Die Stufe ist %1; sie muss 1 oder 2 sein.</translation>
    </message>
    <message>
        <source>The first subject&apos;s number is %1; it must lie between 1 and %2.</source>
        <translation>Die Nummer des ersten Probanden ist %1; sie muss zwischen 1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The design has one sequence, so there is nothing to randomise.</source>
        <translation>Das Design hat nur eine Sequenz; es gibt nichts zu randomisieren.</translation>
    </message>
    <message>
        <source>The sequences have unequal sizes, from %1 to %2 subjects.</source>
        <translation>Die Sequenzen sind ungleich groß, von %1 bis %2 Probanden.</translation>
    </message>
    <message>
        <source>The limits are met only because percentages are rounded to steps of %1.</source>
        <translation>Die Grenzen werden nur eingehalten, weil Prozentwerte auf Schritte von %1 gerundet werden.</translation>
    </message>
    <message>
        <source>The subject missed a period, and so does not enter the scaled criterion.</source>
        <translation>Dem Probanden fehlt eine Periode; er geht daher nicht in das skalierte Kriterium ein.</translation>
    </message>
    <message>
        <source>Period effects do not cancel among the sequences of the complete subjects, or too few are complete, so intra-subject contrasts give no sound estimate. Estimate by ANOVA instead.</source>
        <translation>Die Periodeneffekte heben sich zwischen den Sequenzen der vollständigen Probanden nicht auf, oder zu wenige sind vollständig; intraindividuelle Kontraste liefern daher keinen verlässlichen Schätzer. Schätzen Sie stattdessen mit der ANOVA.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts give no unbiased estimate in these sequences, so the scaled criterion takes the model&apos;s estimate. No guideline describes that: ask the regulator.</source>
        <translation>Intraindividuelle Kontraste liefern in diesen Sequenzen keinen unverzerrten Schätzer; das skalierte Kriterium verwendet daher den des Modells. Keine Leitlinie beschreibt das: Fragen Sie die Behörde.</translation>
    </message>
    <message>
        <source>All subjects had the same sequence, so the model has no period effects. Any change over time is taken for an effect of the treatment.</source>
        <translation>Alle Probanden hatten dieselbe Sequenz; das Modell hat daher keine Periodeneffekte. Jede Veränderung über die Zeit gilt als Effekt der Behandlung.</translation>
    </message>
    <message>
        <source>The sequences or groups were taken to be as equal as possible. Give their sizes if they differ from that.</source>
        <translation>Die Sequenzen oder Gruppen wurden als möglichst gleich groß angenommen. Geben Sie ihre Größen an, wenn sie davon abweichen.</translation>
    </message>
    <message>
        <source>A summary does not tell the residual variance of a replicate study, so it was derived from CVwR and CVwT. Evaluate the subject data for a decision that is to be filed.</source>
        <translation>Kennzahlen geben die Residualvarianz einer replizierten Studie nicht an; sie wurde daher aus CVwR und CVwT abgeleitet. Werten Sie für eine Entscheidung, die eingereicht werden soll, die Probandendaten aus.</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index %1 asks for its NTID procedure, in one stage of a full replicate. These figures are for %2, which it would not accept.</source>
        <translation>Bei enger therapeutischer Breite verlangt %1 das eigene NTID-Verfahren, einstufig in einem voll replizierten Design. Diese Zahlen gelten für %2, was die Behörde nicht akzeptieren würde.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 by its point estimate alone; check the current guideline.</source>
        <translation>%1 beurteilt %2 nicht allein anhand des Punktschätzers; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>%1 judges %2 by its point estimate alone; these figures are for its confidence interval, which asks more.</source>
        <translation>%1 beurteilt %2 allein anhand des Punktschätzers; diese Zahlen gelten für das Konfidenzintervall, das mehr verlangt.</translation>
    </message>
    <message>
        <source>%1 scales by %3 and does not provide %2, which is computed here with the constants of its %3. Choose each regulator&apos;s own scaling.</source>
        <translation>%1 skaliert mit %3 und sieht %2 nicht vor; es wird hier mit den Konstanten berechnet, die dort für %3 gelten. Wählen Sie die Skalierung je Behörde.</translation>
    </message>
    <message>
        <source>%1 scales by %3 and does not provide %2. Choose each regulator&apos;s own scaling.</source>
        <translation>%1 skaliert mit %3 und sieht %2 nicht vor. Wählen Sie die Skalierung je Behörde.</translation>
    </message>
    <message>
        <source>%1 allows scaling of %2 only in a four-period full replicate; check the current guideline.</source>
        <translation>%1 erlaubt die Skalierung von %2 nur in einem voll replizierten Design mit vier Perioden; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>It is not known whether “%2” is a Cmax or an AUC, and %1 scales only one of them; say which it is.</source>
        <translation>Es ist nicht bekannt, ob „%2“ eine Cmax oder eine AUC ist, und %1 skaliert nur eine von beiden; geben Sie die Art an.</translation>
    </message>
    <message>
        <source>%1 does not allow scaling of %2; check the current guideline.</source>
        <translation>%1 erlaubt keine Skalierung von %2; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>A one-sided limit needs a single stage without scaling, judged by its confidence interval. Choose ABE, or test both limits.</source>
        <translation>Eine einseitige Grenze erfordert ein einstufiges Design ohne Skalierung, das anhand des Konfidenzintervalls beurteilt wird. Wählen Sie ABE oder testen Sie beide Grenzen.</translation>
    </message>
    <message>
        <source>The design %1 has room for 1 to %2 test products, not %3. Choose one with a treatment for each, such as 3x6x3 for two.</source>
        <translation>Das Design %1 hat Platz für 1 bis %2 Testpräparate, nicht für %3. Wählen Sie eines mit einer Behandlung je Präparat, etwa 3x6x3 für zwei.</translation>
    </message>
    <message>
        <source>The record of %1 has no rule for a narrow therapeutic index, so the usual limits are applied. Check the current guideline, and enter its limits.</source>
        <translation>Der Eintrag für %1 hat keine Regel für enge therapeutische Breite; daher gelten die üblichen Grenzen. Prüfen Sie die aktuelle Leitlinie und geben Sie deren Grenzen ein.</translation>
    </message>
    <message>
        <source>A type 2 design may test stage 1 at the unadjusted alpha, which European assessors have rejected. For %1 a type 1 design is the safer choice; check the current guideline.</source>
        <translation>Ein Design vom Typ 2 kann Stufe 1 mit dem unadjustierten Alpha testen, was europäische Assessoren abgelehnt haben. Für %1 ist ein Design vom Typ 1 die sicherere Wahl; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>%1 asks that each comparison leave out the other treatments&apos; data. Pooling them overstates the power; choose the pairwise comparison.</source>
        <translation>%1 verlangt, dass jeder Vergleich die Daten der übrigen Behandlungen weglässt. Sie zu poolen überschätzt die Power; wählen Sie den paarweisen Vergleich.</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index %1 needs a design that gives both products twice, such as 2x2x4; %2 does not.</source>
        <translation>Bei enger therapeutischer Breite verlangt %1 ein Design, in dem beide Präparate zweimal gegeben werden, etwa 2x2x4; bei %2 ist das nicht der Fall.</translation>
    </message>
    <message>
        <source>Its limits or scaling constants are not those of %1; check whether they would be accepted.</source>
        <translation>Die Grenzen oder Skalierungskonstanten entsprechen nicht denen von %1; prüfen Sie, ob sie akzeptiert würden.</translation>
    </message>
    <message>
        <source>Xu et al. print a power and mean sizes that ignore this design&apos;s cap of 42. BEplan applies the cap, and finds about 75% power at a CV of 30%.</source>
        <translation>Xu et al. nennen eine Power und mittlere Fallzahlen, die die Obergrenze dieses Designs von 42 außer Acht lassen. BEplan wendet die Obergrenze an und findet bei einem CV von 30 % eine Power von etwa 75 %.</translation>
    </message>
    <message>
        <source>Each regulator&apos;s basic rule</source>
        <translation>Grundregel je Behörde</translation>
    </message>
    <message>
        <source>Each regulator&apos;s own scaling</source>
        <translation>Skalierung je Behörde</translation>
    </message>
    <message>
        <source>ABE: average bioequivalence</source>
        <translation>ABE: mittlere Bioäquivalenz</translation>
    </message>
    <message>
        <source>ABEL: expanding limits</source>
        <translation>ABEL: erweiterte Grenzen</translation>
    </message>
    <message>
        <source>RSABE: reference-scaled</source>
        <translation>RSABE: referenzskaliert</translation>
    </message>
    <message>
        <source>NTID: narrow therapeutic index</source>
        <translation>NTID: enge therapeutische Breite</translation>
    </message>
    <message>
        <source>HVNTID: highly variable NTID</source>
        <translation>HVNTID: hochvariables NTID</translation>
    </message>
    <message>
        <source>ncTOST: non-central t</source>
        <translation>ncTOST: nichtzentrales t</translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation>Nur Punktschätzer</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index, Cmax needs the narrow limits only where it matters clinically. BEplan applies them to be safe; an own copy of this record can relax them.</source>
        <translation>Bei enger therapeutischer Breite gelten die engen Grenzen für Cmax nur, wo Cmax klinisch von Bedeutung ist. BEplan wendet sie vorsichtshalber an; in einer eigenen Kopie dieses Eintrags lassen sie sich lockern.</translation>
    </message>
    <message>
        <source>The FDA asks for Cmax, AUC0-t and AUC0-∞. It allows adaptive designs that are fully prespecified; that it still names Potvin C is unconfirmed.</source>
        <translation>Die FDA verlangt Cmax, AUC0-t und AUC0-∞. Sie erlaubt adaptive Designs, die vollständig vorab festgelegt sind; dass sie Potvin C weiterhin nennt, ist unbestätigt.</translation>
    </message>
    <message>
        <source>Cmax now needs its whole confidence interval. Whether it may be scaled is unconfirmed, so BEplan scales AUC only.</source>
        <translation>Für Cmax zählt jetzt das gesamte Konfidenzintervall. Ob Cmax skaliert werden darf, ist unbestätigt; BEplan skaliert daher nur die AUC.</translation>
    </message>
    <message>
        <source>AUC may be scaled in the prequalification programme only, in a four-period full replicate.</source>
        <translation>Die AUC darf nur im Präqualifizierungsprogramm skaliert werden, in einem voll replizierten Design mit vier Perioden.</translation>
    </message>
    <message>
        <source>Add-on designs were withdrawn in 2020.</source>
        <translation>Add-on-Designs wurden 2020 zurückgezogen.</translation>
    </message>
    <message>
        <source>M13A leaves highly variable drugs, a narrow therapeutic index and adaptive designs to M13C, which has not appeared; the regional rules stand there.</source>
        <translation>M13A überlässt hochvariable Arzneimittel, enge therapeutische Breite und adaptive Designs der noch nicht erschienenen M13C; dafür gelten weiter die regionalen Regeln.</translation>
    </message>
    <message>
        <source>This rule was replaced on 27 December 2025; use it for earlier studies only.</source>
        <translation>Diese Regel wurde am 27. Dezember 2025 ersetzt; verwenden Sie sie nur für frühere Studien.</translation>
    </message>
    <message>
        <source>This rule was replaced in August 2022; use it for earlier studies only.</source>
        <translation>Diese Regel wurde im August 2022 ersetzt; verwenden Sie sie nur für frühere Studien.</translation>
    </message>
    <message>
        <source>“%1” is not a known regulator; choose one of %2, or give the path of a regulator&apos;s file.</source>
        <translation>„%1“ ist keine bekannte Behörde; wählen Sie aus %2 oder geben Sie den Pfad einer Behördendatei an.</translation>
    </message>
    <message>
        <source>Each subject has one row, as in parallel groups, but the column &quot;%1&quot; (%2) looks like the subjects of a crossover. Choose the subjects&apos; column.</source>
        <translation>Jeder Proband hat eine Zeile, wie bei Parallelgruppen, aber die Spalte „%1“ (%2) sieht aus wie die Probanden eines Crossovers. Wählen Sie die Spalte der Probanden.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the period. Choose the periods&apos; column, or say that there is none.</source>
        <translation>Die Spalte „%1“ (%2) enthält vielleicht die Periode. Wählen Sie die Spalte der Perioden oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the stage. Choose the stages&apos; column, or say that there is none.</source>
        <translation>Die Spalte „%1“ (%2) enthält vielleicht die Stufe. Wählen Sie die Spalte der Stufen oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the dosing group. Choose the groups&apos; column, or say that there is none.</source>
        <translation>Die Spalte „%1“ (%2) enthält vielleicht die Dosierungsgruppe. Wählen Sie die Spalte der Gruppen oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may flag rows to exclude. Choose the flags&apos; column, filter the rows by it, or say that there is none.</source>
        <translation>Die Spalte „%1“ (%2) kennzeichnet vielleicht auszuschließende Zeilen. Wählen Sie die Spalte der Kennzeichen, filtern Sie die Zeilen danach oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; may mean the same. Choose the subjects&apos; column.</source>
        <translation>Die Spalten „%1“ und „%2“ bedeuten vielleicht dasselbe. Wählen Sie die Spalte der Probanden.</translation>
    </message>
    <message>
        <source>It is unclear which column holds the parameters&apos; values. Choose the values&apos; column from these: %1.</source>
        <translation>Es ist unklar, welche Spalte die Werte der Parameter enthält. Wählen Sie die Spalte der Werte aus diesen: %1.</translation>
    </message>
    <message>
        <source>The values were taken from the column &quot;%1&quot;. Those in &quot;%2&quot; differ.</source>
        <translation>Die Werte stammen aus der Spalte „%1“. Die in „%2“ weichen ab.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as the stage.</source>
        <translation>Die Spalte „%1“ wurde als Stufe gelesen.</translation>
    </message>
    <message>
        <source>The file is not a workbook, is damaged or has a password. Save it again as XLSX or CSV, without a password.</source>
        <translation>Die Datei ist keine Arbeitsmappe, ist beschädigt oder hat ein Kennwort. Speichern Sie sie erneut als XLSX oder CSV, ohne Kennwort.</translation>
    </message>
    <message>
        <source>The SAS data set is damaged, incomplete or encrypted. Export it again, or as CSV.</source>
        <translation>Der SAS-Datensatz ist beschädigt, unvollständig oder verschlüsselt. Exportieren Sie ihn erneut oder als CSV.</translation>
    </message>
    <message>
        <source>The file is not a table of text, a workbook (XLSX, XLS, ODS) or a SAS file (XPT, SAS7BDAT). Save the data as CSV or XLSX.</source>
        <translation>Die Datei ist weder eine Texttabelle noch eine Arbeitsmappe (XLSX, XLS, ODS) oder SAS-Datei (XPT, SAS7BDAT). Speichern Sie die Daten als CSV oder XLSX.</translation>
    </message>
    <message>
        <source>The file does not name its metric. The values were taken as %1.</source>
        <translation>Die Datei nennt ihre Zielgröße nicht. Die Werte wurden als %1 gelesen.</translation>
    </message>
    <message>
        <source>The sequence %1 in row %2 does not tell the period, because it repeats the treatment. Choose the periods&apos; column, or number the treatments as T1 and T2.</source>
        <translation>Die Sequenz %1 in Zeile %2 bestimmt die Periode nicht, weil sie die Behandlung wiederholt. Wählen Sie die Spalte der Perioden oder nummerieren Sie die Behandlungen als T1 und T2.</translation>
    </message>
    <message>
        <source>The treatments %1 were read as administrations of one test and one reference.</source>
        <translation>Die Behandlungen %1 wurden als Verabreichungen eines Tests und einer Referenz gelesen.</translation>
    </message>
    <message>
        <source>The data tell no periods. Each subject&apos;s T and R were read as a pair.</source>
        <translation>Die Daten nennen keine Perioden. T und R jedes Probanden wurden als Paar gelesen.</translation>
    </message>
    <message>
        <source>Period %1 of subject %2 is excluded.</source>
        <translation>Periode %1 von Proband %2 ist ausgeschlossen.</translation>
    </message>
    <message>
        <source>Period %1 of subject %2 is excluded: %3</source>
        <translation>Periode %1 von Proband %2 ist ausgeschlossen: %3</translation>
    </message>
    <message>
        <source>Subject %1 is excluded.</source>
        <translation>Proband %1 ist ausgeschlossen.</translation>
    </message>
    <message>
        <source>Subject %1 is excluded: %2</source>
        <translation>Proband %1 ist ausgeschlossen: %2</translation>
    </message>
    <message>
        <source>Row %1 has a formula without a saved value in the column &quot;%2&quot;. Open the file in a spreadsheet program, let it calculate, and save it again.</source>
        <translation>Zeile %1 hat in der Spalte „%2“ eine Formel ohne gespeicherten Wert. Öffnen Sie die Datei in einer Tabellenkalkulation, lassen Sie sie berechnen und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Row %1 has the error %2 in the column &quot;%3&quot;. Correct the cell.</source>
        <translation>Zeile %1 hat in der Spalte „%3“ den Fehler %2. Korrigieren Sie die Zelle.</translation>
    </message>
    <message>
        <source>A value of subject %1 is excluded, because %2 is &quot;%3&quot;.</source>
        <translation>Ein Wert von Proband %1 ist ausgeschlossen, weil %2 „%3“ ist.</translation>
    </message>
    <message>
        <source>Values excluded by the flag &quot;%1&quot;: %2.</source>
        <translation>Durch das Kennzeichen „%1“ ausgeschlossene Werte: %2.</translation>
    </message>
    <message>
        <source>The interval that ends at %1 has no values of this metric.</source>
        <translation>Das Intervall, das bei %1 endet, hat keine Werte dieser Zielgröße.</translation>
    </message>
    <message>
        <source>There is no subject &quot;%1&quot; to exclude. Choose one of these: %2.</source>
        <translation>Es gibt keinen Probanden „%1“ zum Ausschließen. Wählen Sie einen von diesen: %2.</translation>
    </message>
    <message>
        <source>Subject %1 has no period %2 to exclude. Give the period as the file numbers it.</source>
        <translation>Proband %1 hat keine Periode %2 zum Ausschließen. Geben Sie die Periode so an, wie die Datei sie zählt.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; have different units (%2). Convert them to one.</source>
        <translation>Die Werte von „%1“ haben verschiedene Einheiten (%2). Rechnen Sie sie in eine um.</translation>
    </message>
    <message>
        <source>No row has &quot;%1&quot; in the column &quot;%2&quot;. Choose one of these: %3.</source>
        <translation>Keine Zeile hat „%1“ in der Spalte „%2“. Wählen Sie aus diesen: %3.</translation>
    </message>
    <message>
        <source>Only rows with %1 = %2 are evaluated.</source>
        <translation>Nur Zeilen mit %1 = %2 werden ausgewertet.</translation>
    </message>
    <message>
        <source>No row passes all the filters. Remove one.</source>
        <translation>Keine Zeile erfüllt alle Filter. Entfernen Sie einen.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; is &quot;%2&quot; in row %3. Write Y or N, or say that there is no column of flags.</source>
        <translation>Das Kennzeichen „%1“ ist „%2“ in Zeile %3. Schreiben Sie Y oder N oder geben Sie an, dass es keine Spalte mit Kennzeichen gibt.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; excludes every row. Choose another column of flags, or say that there is none.</source>
        <translation>Das Kennzeichen „%1“ schließt jede Zeile aus. Wählen Sie eine andere Spalte mit Kennzeichen oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>Subject %1 is in one group in row %2 and in another in row %3. Correct the group, or say that there is no column of groups.</source>
        <translation>Proband %1 ist in Zeile %2 in einer Gruppe und in Zeile %3 in einer anderen. Korrigieren Sie die Gruppe oder geben Sie an, dass es keine Spalte der Gruppen gibt.</translation>
    </message>
    <message>
        <source>Row %1 has several treatments, but no sequence such as TR tells their order. Choose the sequences&apos; column or, if the data are paired, say that there is no column of periods.</source>
        <translation>Zeile %1 hat mehrere Behandlungen, aber keine Sequenz wie TR nennt ihre Reihenfolge. Wählen Sie die Spalte der Sequenzen oder geben Sie bei gepaarten Daten an, dass es keine Spalte der Perioden gibt.</translation>
    </message>
    <message>
        <source>Row %1 names no group. Fill it in, or say that there is no column of groups.</source>
        <translation>Zeile %1 nennt keine Gruppe. Tragen Sie sie ein oder geben Sie an, dass es keine Spalte der Gruppen gibt.</translation>
    </message>
    <message>
        <source>The sequence &quot;%1&quot; in row %2 does not tell the order of the treatments. Write it out, such as TR.</source>
        <translation>Die Sequenz „%1“ in Zeile %2 nennt die Reihenfolge der Behandlungen nicht. Schreiben Sie sie aus, etwa TR.</translation>
    </message>
    <message>
        <source>The study has %1 metrics; at most %2 can be planned together.</source>
        <translation>Die Studie hat %1 Zielgrößen; höchstens %2 lassen sich gemeinsam planen.</translation>
    </message>
    <message>
        <source>These correlations cannot all hold at once: two metrics that are each closely tied to a third are tied to each other too. Make them weaker or more alike; %1 for every pair is usual.</source>
        <translation>Diese Korrelationen können nicht alle zugleich gelten: Zwei Zielgrößen, die beide eng mit einer dritten zusammenhängen, hängen auch miteinander zusammen. Wählen Sie schwächere oder ähnlichere Werte; üblich ist %1 für jedes Paar.</translation>
    </message>
    <message>
        <source>Pooling further treatments assumes one CV for all; leave the test&apos;s CV out, or compare the treatments pairwise.</source>
        <translation>Das Poolen weiterer Behandlungen setzt für alle denselben CV voraus; lassen Sie den CV des Testpräparats weg oder vergleichen Sie die Behandlungen paarweise.</translation>
    </message>
    <message>
        <source>Sizing by conditional power needs the combination test; choose that as the final test, or another rule for n2.</source>
        <translation>Die Fallzahlbestimmung nach bedingter Power erfordert den Kombinationstest; wählen Sie ihn als Abschlusstest oder eine andere Regel für n2.</translation>
    </message>
    <message>
        <source>“%1” was not written, because the disk is full. Free some space, or save to another disk. An earlier file of that name is unchanged.</source>
        <translation>„%1“ wurde nicht geschrieben, weil der Datenträger voll ist. Schaffen Sie Platz oder speichern Sie auf einem anderen Datenträger. Eine frühere Datei dieses Namens ist unverändert.</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Break-even</translation>
    </message>
    <message>
        <source>Which design wins</source>
        <translation>Welches Design gewinnt</translation>
    </message>
    <message>
        <source>If the CV is not what you assumed</source>
        <translation>Wenn der CV anders ist als angenommen</translation>
    </message>
    <message>
        <source>Power against the CV</source>
        <translation>Power nach CV</translation>
    </message>
    <message>
        <source>Power against the true ratio</source>
        <translation>Power nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Power against the sample size</source>
        <translation>Power nach Fallzahl</translation>
    </message>
    <message>
        <source>Outcomes against the true ratio</source>
        <translation>Ausgänge nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Passing in each stage against the true ratio</source>
        <translation>Bestehen je Stufe nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Decisions in stage 1 against the true ratio</source>
        <translation>Entscheidungen in Stufe 1 nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Stops for futility against the true ratio</source>
        <translation>Futility-Abbrüche nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Distribution of the total sample size</source>
        <translation>Verteilung der Gesamtfallzahl</translation>
    </message>
    <message>
        <source>Mean sample size against the CV</source>
        <translation>Mittlere Fallzahl nach CV</translation>
    </message>
    <message>
        <source>Mean sample size against the true ratio</source>
        <translation>Mittlere Fallzahl nach wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Total sample size against the size of stage 1</source>
        <translation>Gesamtfallzahl nach Größe der Stufe 1</translation>
    </message>
    <message>
        <source>Map of the type I error</source>
        <translation>Karte des Fehlers 1. Art</translation>
    </message>
    <message>
        <source>Type I error against the CV</source>
        <translation>Fehler 1. Art nach CV</translation>
    </message>
    <message>
        <source>Map of the desired consumer risk (RSABE)</source>
        <translation>Karte des angestrebten Patientenrisikos (RSABE)</translation>
    </message>
    <message>
        <source>Map of the power</source>
        <translation>Karte der Power</translation>
    </message>
    <message>
        <source>Map of the mean sample size</source>
        <translation>Karte der mittleren Fallzahl</translation>
    </message>
    <message>
        <source>Map of the chance of a second stage</source>
        <translation>Karte der Wahrscheinlichkeit für Stufe 2</translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation>Entscheidungsschema</translation>
    </message>
    <message>
        <source>Acceptance limits against CVwR</source>
        <translation>Akzeptanzgrenzen nach CVwR</translation>
    </message>
    <message>
        <source>This chart is about the FDA&apos;s RSABE; select such a design.</source>
        <translation>Dieses Diagramm betrifft das RSABE-Verfahren der FDA; wählen Sie ein solches Design.</translation>
    </message>
    <message>
        <source>Size table</source>
        <translation>Fallzahltabelle</translation>
    </message>
    <message>
        <source>How far the assumptions may move</source>
        <translation>Wie weit die Annahmen abweichen dürfen</translation>
    </message>
    <message>
        <source>Table of operating characteristics</source>
        <translation>Tabelle der Operationscharakteristiken</translation>
    </message>
    <message>
        <source>The value is %1; it must lie between %2 and %3.</source>
        <translation>Der Wert ist %1; er muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Alpha cannot be adjusted for the sequences that the data have, so it is that of the planned design, and may not hold the level.</source>
        <translation>Alpha lässt sich für die Sequenzen der Daten nicht adjustieren; es ist daher das des geplanten Designs und hält das Niveau möglicherweise nicht ein.</translation>
    </message>
    <message>
        <source>%1 judges %2 by its last point estimate alone, so it takes no part in the two-stage decision. Enter another metric, or evaluate the subject data.</source>
        <translation>%1 beurteilt %2 allein nach dem letzten Punktschätzer; die Zielgröße nimmt daher an der zweistufigen Entscheidung nicht teil. Geben Sie eine andere Zielgröße ein oder werten Sie die Probandendaten aus.</translation>
    </message>
    <message>
        <source>There are summaries of two stages, but the method has one. Choose a two-stage method.</source>
        <translation>Es liegen Kennzahlen zweier Stufen vor, die Methode hat aber nur eine. Wählen Sie eine zweistufige Methode.</translation>
    </message>
    <message>
        <source>The study had already passed in stage 1, so the method would not have continued. The analysis of both stages does not change its decision.</source>
        <translation>Die Studie hatte bereits in Stufe 1 bestanden und wäre nach dieser Methode nicht fortgesetzt worden. Die Analyse beider Stufen ändert die Entscheidung nicht.</translation>
    </message>
    <message>
        <source>The method would have stopped the study after stage 1 without a pass. The analysis of both stages does not change that decision, because its type I error is not controlled.</source>
        <translation>Die Methode hätte die Studie nach Stufe 1 als nicht bestanden beendet. Die Analyse beider Stufen ändert diese Entscheidung nicht, weil ihr Fehler 1. Art nicht kontrolliert ist.</translation>
    </message>
    <message>
        <source>The method would have stopped the study after stage 1. The combination test keeps its level although the study went on.</source>
        <translation>Die Methode hätte die Studie nach Stufe 1 beendet. Der Kombinationstest hält sein Niveau ein, obwohl die Studie fortgesetzt wurde.</translation>
    </message>
    <message>
        <source>No metric is chosen. Choose at least one.</source>
        <translation>Es ist keine Zielgröße gewählt. Wählen Sie mindestens eine.</translation>
    </message>
    <message>
        <source>No regulator is chosen. Choose at least one.</source>
        <translation>Es ist keine Behörde gewählt. Wählen Sie mindestens eine.</translation>
    </message>
    <message>
        <source>No first stage of up to %1 subjects gives a power of %2; assume a ratio further from the limits, lower the target, or relax the design&apos;s limits on size.</source>
        <translation>Keine erste Stufe mit bis zu %1 Probanden ergibt eine Power von %2; nehmen Sie ein Verhältnis weiter weg von den Grenzen an, senken Sie das Ziel oder lockern Sie die Fallzahlgrenzen des Designs.</translation>
    </message>
    <message>
        <source>A list here has at most %1 values; shorten it.</source>
        <translation>Eine Liste hat hier höchstens %1 Werte; kürzen Sie sie.</translation>
    </message>
    <message>
        <source>Give sizes between 2 and %1.</source>
        <translation>Geben Sie Fallzahlen zwischen 2 und %1 an.</translation>
    </message>
    <message>
        <source>%1 is judged by its point estimate alone; choose another metric.</source>
        <translation>%1 wird allein nach dem Punktschätzer beurteilt; wählen Sie eine andere Zielgröße.</translation>
    </message>
    <message>
        <source>That makes %1 comparisons that must all pass, and the power can be computed for %2. Plan with the most variable metrics only.</source>
        <translation>Das ergibt %1 Vergleiche, die alle bestehen müssen; die Power lässt sich für %2 berechnen. Planen Sie nur mit den am stärksten streuenden Zielgrößen.</translation>
    </message>
    <message>
        <source>Give the lower and the upper limit, such as 80% and 125%.</source>
        <translation>Geben Sie die untere und die obere Grenze an, etwa 80 % und 125 %.</translation>
    </message>
    <message>
        <source>Give one weight for the standard test, or two for the maximum test.</source>
        <translation>Geben Sie ein Gewicht für den Standardtest oder zwei für den Maximumtest an.</translation>
    </message>
    <message>
        <source>This applies to single-stage designs only.</source>
        <translation>Dies gilt nur für einstufige Designs.</translation>
    </message>
    <message>
        <source>This applies to two-stage designs only; choose one as the method.</source>
        <translation>Dies gilt nur für zweistufige Designs; wählen Sie ein solches als Methode.</translation>
    </message>
    <message>
        <source>This applies to reference scaling only; choose a method such as scaled, abel or rsabe.</source>
        <translation>Dies gilt nur für die Referenzskalierung; wählen Sie eine Methode wie scaled, abel oder rsabe.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Your own name for this design. Leave it empty to name it after its method and size.</source>
        <translation>Ihr eigener Name für dieses Design. Lassen Sie das Feld leer, um es nach Methode und Fallzahl zu benennen.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>A name such as 2x2x4, or the sequences of test (T) and reference (R), such as TRTR|RTRT. Scaling needs a layout that gives the reference twice.</source>
        <translation>Ein Name wie 2x2x4 oder die Sequenzen aus Test (T) und Referenz (R), etwa TRTR|RTRT. Die Skalierung erfordert eine Anordnung, in der die Referenz zweimal gegeben wird.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups different variances. The ANOVA has a term for the stage; in one stage it is the t-test.</source>
        <translation>Der Welch-Test lässt verschiedene Varianzen der Gruppen zu. Die ANOVA hat einen Term für die Stufe; bei nur einer Stufe entspricht sie dem t-Test.</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>t-Test</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Welch-Test</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>This applies to parallel groups only; choose that layout.</source>
        <translation>Dies gilt nur für Parallelgruppen; wählen Sie diese Anordnung.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>With more than two treatments: pairwise leaves out the others&apos; data, as ICH M13A asks; pooled keeps them in the model.</source>
        <translation>Bei mehr als zwei Behandlungen: „Paarweise“ lässt die Daten der übrigen weg, wie ICH M13A es verlangt; „Gepoolt“ behält sie im Modell.</translation>
    </message>
    <message>
        <source>Pairwise</source>
        <translation>Paarweise</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Gepoolt</translation>
    </message>
    <message>
        <source>Test products</source>
        <translation>Testpräparate</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>All must pass</source>
        <translation>Alle müssen bestehen</translation>
    </message>
    <message>
        <source>Any may pass</source>
        <translation>Eines genügt</translation>
    </message>
    <message>
        <source>In a fixed order</source>
        <translation>In fester Reihenfolge</translation>
    </message>
    <message>
        <source>Size it for the target power</source>
        <translation>Auf Ziel-Power auslegen</translation>
    </message>
    <message>
        <source>Subjects (n)</source>
        <translation>Probanden (n)</translation>
    </message>
    <message>
        <source>Evaluable subjects: the total over all sequences, not the number in each.</source>
        <translation>Auswertbare Probanden: die Summe über alle Sequenzen, nicht die Zahl je Sequenz.</translation>
    </message>
    <message>
        <source>Stage 1 (n1)</source>
        <translation>Stufe 1 (n1)</translation>
    </message>
    <message>
        <source>Sequence sizes</source>
        <translation>Sequenzgrößen</translation>
    </message>
    <message>
        <source>Subjects in each sequence, such as “14, 10”, for an unbalanced study. Leave it empty for sequences as equal as possible.</source>
        <translation>Probanden je Sequenz für eine unbalancierte Studie, etwa „14, 10“. Lassen Sie das Feld für möglichst gleich große Sequenzen leer.</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>The acceptance limits for the T/R ratio, if they are not the regulator&apos;s. A lower limit alone takes its reciprocal as the upper. They move the constraint on the estimate with them.</source>
        <translation>Die Akzeptanzgrenzen für das T/R-Verhältnis, falls es nicht die der Behörde sind. Zu einer unteren Grenze allein gilt ihr Kehrwert als obere. Die Bedingung für den Punktschätzer verschiebt sich mit ihnen.</translation>
    </message>
    <message>
        <source>Which limits the confidence interval must respect. One-sided tests usually take an alpha of 0.025.</source>
        <translation>Welche Grenzen das Konfidenzintervall einhalten muss. Einseitige Tests verwenden üblicherweise ein Alpha von 0,025.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Äquivalenz</translation>
    </message>
    <message>
        <source>Non-inferiority</source>
        <translation>Nichtunterlegenheit</translation>
    </message>
    <message>
        <source>Non-superiority</source>
        <translation>Nichtüberlegenheit</translation>
    </message>
    <message>
        <source>Variances from</source>
        <translation>Varianzen aus</translation>
    </message>
    <message>
        <source>The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are planned with intra-subject contrasts.</source>
        <translation>Die EMA schätzt Varianzen mit der ANOVA (Methode A); für die FDA und Health Canada wird mit intraindividuellen Kontrasten geplant.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts</source>
        <translation>Intraindiv. Kontraste</translation>
    </message>
    <message>
        <source>Scaling constant</source>
        <translation>Skalierungskonstante</translation>
    </message>
    <message>
        <source>The scaled limits are exp(±constant · swR).</source>
        <translation>Die skalierten Grenzen sind exp(±Konstante · swR).</translation>
    </message>
    <message>
        <source>Switching CV</source>
        <translation>Schwellen-CV</translation>
    </message>
    <message>
        <source>The limits are scaled above this CVwR.</source>
        <translation>Oberhalb dieses CVwR werden die Grenzen skaliert.</translation>
    </message>
    <message>
        <source>Cap on scaling</source>
        <translation>CV-Obergrenze</translation>
    </message>
    <message>
        <source>The limits widen no further above this CVwR.</source>
        <translation>Oberhalb dieses CVwR werden die Grenzen nicht mehr weiter.</translation>
    </message>
    <message>
        <source>Estimate limits</source>
        <translation>Schätzergrenzen</translation>
    </message>
    <message>
        <source>The point estimate must lie within these limits.</source>
        <translation>Der Punktschätzer muss innerhalb dieser Grenzen liegen.</translation>
    </message>
    <message>
        <source>Widened limits</source>
        <translation>Erweiterte Grenzen</translation>
    </message>
    <message>
        <source>Fixed limits that apply above the switching CV in place of scaling.</source>
        <translation>Feste Grenzen, die oberhalb des Schwellen-CV anstelle der Skalierung gelten.</translation>
    </message>
    <message>
        <source>Limit on swT/swR</source>
        <translation>Grenze für swT/swR</translation>
    </message>
    <message>
        <source>The upper confidence limit of the ratio of the standard deviations must not exceed this.</source>
        <translation>Die obere Konfidenzgrenze des Verhältnisses der Standardabweichungen darf diesen Wert nicht überschreiten.</translation>
    </message>
    <message>
        <source>Sets the order of stage 1&apos;s questions, the rule for n2 and the final test at once.</source>
        <translation>Legt die Reihenfolge der Prüfungen in Stufe 1, die Regel für n2 und den Abschlusstest zugleich fest.</translation>
    </message>
    <message>
        <source>Stage 1 asks</source>
        <translation>Stufe 1 prüft</translation>
    </message>
    <message>
        <source>Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and tests a powered study at the nominal level.</source>
        <translation>Typ 1 testet zuerst und prüft danach die Power. Typ 2 prüft zuerst die Power und testet eine Studie mit ausreichender Power zum nominalen Niveau.</translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation>Typ 1: erst Test</translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation>Typ 2: erst Power</translation>
    </message>
    <message>
        <source>The test only</source>
        <translation>Nur Test</translation>
    </message>
    <message>
        <source>n2 follows from</source>
        <translation>n2 folgt aus</translation>
    </message>
    <message>
        <source>Stage 2 is sized for the power of both stages together, or for the conditional power of the combination test, or has a fixed size.</source>
        <translation>Stufe 2 wird auf die Power beider Stufen zusammen oder auf die bedingte Power des Kombinationstests ausgelegt, oder sie hat eine feste Fallzahl.</translation>
    </message>
    <message>
        <source>The total power</source>
        <translation>Gesamt-Power</translation>
    </message>
    <message>
        <source>The conditional power</source>
        <translation>Bedingter Power</translation>
    </message>
    <message>
        <source>Nothing: it is fixed</source>
        <translation>Nichts: n2 ist fest</translation>
    </message>
    <message>
        <source>Final test</source>
        <translation>Abschlusstest</translation>
    </message>
    <message>
        <source>The data of both stages are pooled, or the stages&apos; p-values are combined.</source>
        <translation>Die Daten beider Stufen werden gepoolt, oder die p-Werte der Stufen werden kombiniert.</translation>
    </message>
    <message>
        <source>Pooled data</source>
        <translation>Gepoolte Daten</translation>
    </message>
    <message>
        <source>Combination test</source>
        <translation>Kombinationstest</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Stage 1&apos;s weight in the combination test. With two weights the larger statistic counts. The alphas follow from the weights.</source>
        <translation>Das Gewicht der Stufe 1 im Kombinationstest. Bei zwei Gewichten zählt die größere Prüfgröße. Die Alphas ergeben sich aus den Gewichten.</translation>
    </message>
    <message>
        <source>This applies to the combination test only; choose the method maurer.</source>
        <translation>Dies gilt nur für den Kombinationstest; wählen Sie die Methode maurer.</translation>
    </message>
    <message>
        <source>Nominal alpha</source>
        <translation>Nominales Alpha</translation>
    </message>
    <message>
        <source>The type I error that the whole study must not exceed.</source>
        <translation>Der Fehler 1. Art, den die gesamte Studie nicht überschreiten darf.</translation>
    </message>
    <message>
        <source>Adjust alpha</source>
        <translation>Alpha adjustieren</translation>
    </message>
    <message>
        <source>No: as given</source>
        <translation>Nein: wie angegeben</translation>
    </message>
    <message>
        <source>For the worst case</source>
        <translation>Für ungünstigsten Fall</translation>
    </message>
    <message>
        <source>At the assumed CV</source>
        <translation>Beim angenommenen CV</translation>
    </message>
    <message>
        <source>At the observed CV</source>
        <translation>Beim beobachteten CV</translation>
    </message>
    <message>
        <source>A two-stage design takes a number; the tool that adjusts alpha finds one.</source>
        <translation>Ein zweistufiges Design benötigt eine Zahl; das Werkzeug „Alpha adjustieren“ findet eine.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The level of each one-sided test: 0.05 gives a 90% confidence interval.</source>
        <translation>Das Niveau jedes einseitigen Tests: 0,05 ergibt ein 90&#xa0;%-Konfidenzintervall.</translation>
    </message>
    <message>
        <source>In two stages it is the level of both.</source>
        <translation>Bei zwei Stufen ist es das Niveau beider.</translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation>Alpha 1</translation>
    </message>
    <message>
        <source>The one-sided level of the test after stage 1.</source>
        <translation>Das einseitige Niveau des Tests nach Stufe 1.</translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation>Alpha 2</translation>
    </message>
    <message>
        <source>The one-sided level of the final test.</source>
        <translation>Das einseitige Niveau des abschließenden Tests.</translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation>Angen. Verhältnis</translation>
    </message>
    <message>
        <source>The ratio that the protocol fixes for interim power and for sizing stage 2, whatever the true one is; or else the ratio observed in stage 1.</source>
        <translation>Das Verhältnis, das der Prüfplan für die Interim-Power und die Fallzahl der Stufe 2 festlegt, unabhängig vom wahren; oder aber das in Stufe 1 beobachtete Verhältnis.</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>beobachtet</translation>
    </message>
    <message>
        <source>Power for sizing</source>
        <translation>Power für Fallzahl</translation>
    </message>
    <message>
        <source>The power that the protocol asks of stage 1, and for which stage 2 is sized.</source>
        <translation>Die Power, die der Prüfplan von Stufe 1 verlangt und auf die Stufe 2 ausgelegt wird.</translation>
    </message>
    <message>
        <source>Power method</source>
        <translation>Power-Methode</translation>
    </message>
    <message>
        <source>How power is computed inside the design. It is part of the protocol; the power that BEplan reports is always exact.</source>
        <translation>Wie die Power innerhalb des Designs berechnet wird. Das ist Teil des Prüfplans; die von BEplan ausgewiesene Power ist immer exakt.</translation>
    </message>
    <message>
        <source>exact (Owen&apos;s Q)</source>
        <translation>exakt (Owens Q)</translation>
    </message>
    <message>
        <source>non-central t</source>
        <translation>nichtzentrales t</translation>
    </message>
    <message>
        <source>shifted central t</source>
        <translation>verschobenes zentrales t</translation>
    </message>
    <message>
        <source>Df for sizing</source>
        <translation>FG für Fallzahl</translation>
    </message>
    <message>
        <source>N − 2</source>
        <translation>N − 2</translation>
    </message>
    <message>
        <source>N − 3</source>
        <translation>N − 3</translation>
    </message>
    <message>
        <source>As the final test</source>
        <translation>Wie im Abschlusstest</translation>
    </message>
    <message>
        <source>This applies to two-stage designs that re-estimate their size; a second stage of fixed size is set with n2.</source>
        <translation>Dies gilt für zweistufige Designs, die ihre Fallzahl neu schätzen; eine zweite Stufe fester Größe wird mit n2 festgelegt.</translation>
    </message>
    <message>
        <source>This applies to a second stage of fixed size; one that is re-estimated takes a minimum n2.</source>
        <translation>Dies gilt für eine zweite Stufe fester Größe; eine neu geschätzte erhält ein minimales n2.</translation>
    </message>
    <message>
        <source>Minimum n2 is</source>
        <translation>Minimales n2 ist</translation>
    </message>
    <message>
        <source>The smallest second stage that is run.</source>
        <translation>Die kleinste zweite Stufe, die durchgeführt wird.</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Eine Zahl</translation>
    </message>
    <message>
        <source>Half of n1</source>
        <translation>Die Hälfte von n1</translation>
    </message>
    <message>
        <source>As many as n1</source>
        <translation>So groß wie n1</translation>
    </message>
    <message>
        <source>Minimum n2</source>
        <translation>Minimales n2</translation>
    </message>
    <message>
        <source>n2 is</source>
        <translation>n2 ist</translation>
    </message>
    <message>
        <source>The size of the second stage.</source>
        <translation>Die Fallzahl der zweiten Stufe.</translation>
    </message>
    <message>
        <source>n2</source>
        <translation>n2</translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation>Obergrenze für N</translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation>Eine größere Gesamtfallzahl wird auf diesen Wert gesenkt, und die Studie wird fortgesetzt.</translation>
    </message>
    <message>
        <source>Stop above N</source>
        <translation>Abbruch bei N über</translation>
    </message>
    <message>
        <source>If the total would be larger than this, the study stops after stage 1 and fails.</source>
        <translation>Wäre die Gesamtfallzahl größer als dieser Wert, endet die Studie nach Stufe 1 als nicht bestanden.</translation>
    </message>
    <message>
        <source>Futility: interval</source>
        <translation>Futility: Intervall</translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s 90% confidence interval lies wholly outside the range from this ratio to its reciprocal.</source>
        <translation>Die Studie wird beendet, wenn das 90&#xa0;%-Konfidenzintervall der Stufe 1 vollständig außerhalb des Bereichs von diesem Verhältnis bis zu seinem Kehrwert liegt.</translation>
    </message>
    <message>
        <source>Futility: estimate</source>
        <translation>Futility: Schätzer</translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s point estimate lies outside the range from this ratio to its reciprocal.</source>
        <translation>Die Studie wird beendet, wenn der Punktschätzer der Stufe 1 außerhalb des Bereichs von diesem Verhältnis bis zu seinem Kehrwert liegt.</translation>
    </message>
    <message>
        <source>Check the estimate before any test</source>
        <translation>Schätzer vor allen Tests prüfen</translation>
    </message>
    <message>
        <source>As Karalis and Macheras do. Otherwise it is checked only for a study that has not passed.</source>
        <translation>Wie bei Karalis und Macheras. Andernfalls wird er nur geprüft, wenn die Studie nicht bestanden hat.</translation>
    </message>
    <message>
        <source>Lost in stage 1</source>
        <translation>Ausfälle in Stufe 1</translation>
    </message>
    <message>
        <source>The share of this stage&apos;s subjects who drop out and are not replaced, which shows what unplanned losses do to power and type I error.</source>
        <translation>Der Anteil der Probanden dieser Stufe, die ausscheiden und nicht ersetzt werden. Er zeigt, wie sich ungeplante Ausfälle auf Power und Fehler 1. Art auswirken.</translation>
    </message>
    <message>
        <source>Lost in stage 2</source>
        <translation>Ausfälle in Stufe 2</translation>
    </message>
    <message>
        <source>The file is damaged: the field “%1” is missing or has a value that it cannot have. Correct it, or open a backup.</source>
        <translation>Die Datei ist beschädigt: Das Feld „%1“ fehlt oder hat einen unzulässigen Wert. Korrigieren Sie es oder öffnen Sie eine Sicherungskopie.</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read (%2).</source>
        <translation>Die Datei „%1“ kann nicht gelesen werden (%2).</translation>
    </message>
    <message>
        <source>“%1” is too large to be a file of BEplan&apos;s.</source>
        <translation>„%1“ ist zu groß für eine BEplan-Datei.</translation>
    </message>
    <message>
        <source>The file is damaged, or is none of BEplan&apos;s: its JSON breaks off in line %1 (%2). Open a backup.</source>
        <translation>Die Datei ist beschädigt oder keine BEplan-Datei: Ihr JSON bricht in Zeile %1 ab (%2). Öffnen Sie eine Sicherungskopie.</translation>
    </message>
    <message>
        <source>This is not a regulator&apos;s file: its field “format” must be “beplan-regulator”. Choose one that BEplan saved.</source>
        <translation>Dies ist keine Behördendatei: Ihr Feld „format“ muss „beplan-regulator“ lauten. Wählen Sie eine mit BEplan gespeicherte Datei.</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>The method that it provides for a highly variable drug.</source>
        <translation>Die Methode, die die Behörde für ein hochvariables Arzneimittel vorsieht.</translation>
    </message>
    <message>
        <source>Switching swR</source>
        <translation>Schwellen-swR</translation>
    </message>
    <message>
        <source>Real data are scaled from this standard deviation on, if the guideline names one in place of the CV.</source>
        <translation>Reale Daten werden ab dieser Standardabweichung skaliert, falls die Leitlinie eine solche anstelle des CV nennt.</translation>
    </message>
    <message>
        <source>Rule for Cmax</source>
        <translation>Regel für Cmax</translation>
    </message>
    <message>
        <source>How the regulator lets this metric be judged.</source>
        <translation>Wie diese Zielgröße nach den Regeln der Behörde beurteilt werden darf.</translation>
    </message>
    <message>
        <source>Not scaled</source>
        <translation>Nicht skaliert</translation>
    </message>
    <message>
        <source>May be scaled</source>
        <translation>Skalierung erlaubt</translation>
    </message>
    <message>
        <source>Scaled in a 4-period full replicate</source>
        <translation>Skaliert, wenn voll repliziert (4 Perioden)</translation>
    </message>
    <message>
        <source>Rule for AUC</source>
        <translation>Regel für AUC</translation>
    </message>
    <message>
        <source>The name under which this regulator appears in warnings and reports.</source>
        <translation>Der Name, unter dem diese Behörde in Warnungen und Berichten erscheint.</translation>
    </message>
    <message>
        <source>Narrow index</source>
        <translation>Enge ther. Breite</translation>
    </message>
    <message>
        <source>What it asks of a drug with a narrow therapeutic index.</source>
        <translation>Was die Behörde bei einem Arzneimittel mit enger therapeutischer Breite verlangt.</translation>
    </message>
    <message>
        <source>No rule on record</source>
        <translation>Keine Regel erfasst</translation>
    </message>
    <message>
        <source>ABE within narrow limits</source>
        <translation>ABE mit engen Grenzen</translation>
    </message>
    <message>
        <source>The NTID procedure</source>
        <translation>Das NTID-Verfahren</translation>
    </message>
    <message>
        <source>Narrow limits, Cmax</source>
        <translation>Enge Grenzen, Cmax</translation>
    </message>
    <message>
        <source>The limits for a drug with a narrow therapeutic index.</source>
        <translation>Die Grenzen für ein Arzneimittel mit enger therapeutischer Breite.</translation>
    </message>
    <message>
        <source>Narrow limits, AUC</source>
        <translation>Enge Grenzen, AUC</translation>
    </message>
    <message>
        <source>Fewest subjects</source>
        <translation>Mindestfallzahl</translation>
    </message>
    <message>
        <source>The smallest number of evaluable subjects that the regulator accepts.</source>
        <translation>Die kleinste Zahl auswertbarer Probanden, die die Behörde akzeptiert.</translation>
    </message>
    <message>
        <source>Fewest if scaled</source>
        <translation>Minimum, skaliert</translation>
    </message>
    <message>
        <source>Fewest in a group</source>
        <translation>Minimum je Gruppe</translation>
    </message>
    <message>
        <source>The smallest number of evaluable subjects in each group of a parallel study.</source>
        <translation>Die kleinste Zahl auswertbarer Probanden in jeder Gruppe einer Parallelgruppenstudie.</translation>
    </message>
    <message>
        <source>Fewest with R twice</source>
        <translation>Minimum mit 2× R</translation>
    </message>
    <message>
        <source>With reference scaling, the smallest number of subjects who receive the reference twice.</source>
        <translation>Bei Referenzskalierung die kleinste Zahl der Probanden, die die Referenz zweimal erhalten.</translation>
    </message>
    <message>
        <source>Model for real data</source>
        <translation>Modell (reale Daten)</translation>
    </message>
    <message>
        <source>The model behind the confidence interval of a replicate study.</source>
        <translation>Das Modell, auf dem das Konfidenzintervall einer replizierten Studie beruht.</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Probanden fest (Methode A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Probanden zufällig (Methode B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Probanden zufällig, Satterthwaite-FG</translation>
    </message>
    <message>
        <source>Mixed model (Method C)</source>
        <translation>Gemischtes Modell (Methode C)</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalstellen</translation>
    </message>
    <message>
        <source>Percentages are rounded to this many decimals before they are compared with the limits.</source>
        <translation>Prozentwerte werden vor dem Vergleich mit den Grenzen auf so viele Nachkommastellen gerundet.</translation>
    </message>
    <message>
        <source>Accepts two-stage designs of type 2</source>
        <translation>Akzeptiert zweistufige Designs vom Typ 2</translation>
    </message>
    <message>
        <source>Such a design may test stage 1 at the unadjusted alpha.</source>
        <translation>Ein solches Design kann Stufe 1 mit dem unadjustierten Alpha testen.</translation>
    </message>
    <message>
        <source>Asks for pairwise comparisons</source>
        <translation>Verlangt paarweise Vergleiche</translation>
    </message>
    <message>
        <source>With more than two treatments, each comparison leaves out the others&apos; data.</source>
        <translation>Bei mehr als zwei Behandlungen lässt jeder Vergleich die Daten der übrigen weg.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Where these rules come from. Reports cite it.</source>
        <translation>Woher diese Regeln stammen. Berichte zitieren diese Angabe.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The date of the newest source.</source>
        <translation>Das Datum der neuesten Quelle.</translation>
    </message>
    <message>
        <source>In the record of %1, the field “%2” is wrong. %3</source>
        <translation>Im Eintrag für %1 ist das Feld „%2“ falsch. %3</translation>
    </message>
    <message>
        <source>A study has between 1 and %1 metrics.</source>
        <translation>Eine Studie hat 1 bis %1 Zielgrößen.</translation>
    </message>
    <message>
        <source>Two metrics are called “%1”; give each a name with letters or digits of its own.</source>
        <translation>Zwei Zielgrößen heißen „%1“; geben Sie jeder einen Namen, der sich in Buchstaben oder Ziffern unterscheidet.</translation>
    </message>
    <message>
        <source>Choose between 1 and %1 regulators.</source>
        <translation>Wählen Sie 1 bis %1 Behörden.</translation>
    </message>
    <message>
        <source>The regulator “%1” is listed twice; list each once.</source>
        <translation>Die Behörde „%1“ ist doppelt aufgeführt; nennen Sie jede nur einmal.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>What is written after every amount of money, such as EUR.</source>
        <translation>Was hinter jedem Geldbetrag steht, etwa EUR.</translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation>Kosten je Proband</translation>
    </message>
    <message>
        <source>What each enrolled subject costs once, in any currency.</source>
        <translation>Was jeder eingeschlossene Proband einmalig kostet, in beliebiger Währung.</translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation>Kosten je Periode</translation>
    </message>
    <message>
        <source>What each period of each enrolled subject costs. Those who drop out are charged in full.</source>
        <translation>Was jede Periode jedes eingeschlossenen Probanden kostet. Drop-outs werden voll berechnet.</translation>
    </message>
    <message>
        <source>Cost per stage</source>
        <translation>Kosten je Stufe</translation>
    </message>
    <message>
        <source>What each stage costs whatever its size. A study of one stage pays it once.</source>
        <translation>Was jede Stufe unabhängig von ihrer Größe kostet. Eine einstufige Studie zahlt es einmal.</translation>
    </message>
    <message>
        <source>Cost per study</source>
        <translation>Kosten je Studie</translation>
    </message>
    <message>
        <source>What the study costs once, whatever its design.</source>
        <translation>Was die Studie einmalig kostet, unabhängig vom Design.</translation>
    </message>
    <message>
        <source>Weeks per period</source>
        <translation>Wochen je Periode</translation>
    </message>
    <message>
        <source>How long one period takes, with its washout.</source>
        <translation>Wie lange eine Periode samt Auswaschphase dauert.</translation>
    </message>
    <message>
        <source>Weeks between stages</source>
        <translation>Wochen zwischen Stufen</translation>
    </message>
    <message>
        <source>How long the interim analysis and the new recruitment take. It counts only if stage 2 follows.</source>
        <translation>Wie lange Zwischenanalyse und neue Rekrutierung dauern. Das zählt nur, wenn Stufe 2 folgt.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Vergleichen nach</translation>
    </message>
    <message>
        <source>What makes a design the cheaper one. By default money if there are prices, and else administrations.</source>
        <translation>Was ein Design zum günstigeren macht. Vorgabe sind die Kosten, wenn es Preise gibt, sonst die Verabreichungen.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation>Verabreichungen</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Money, if there are prices</source>
        <translation>Kosten, wenn es Preise gibt</translation>
    </message>
    <message>
        <source>CVs</source>
        <translation>CVs</translation>
    </message>
    <message>
        <source>True CVs in percent, such as “20 25 30”.</source>
        <translation>Wahre CVs in Prozent, etwa „20 25 30“.</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Verhältnisse</translation>
    </message>
    <message>
        <source>True T/R ratios in percent, such as “90 95 100”.</source>
        <translation>Wahre T/R-Verhältnisse in Prozent, etwa „90 95 100“.</translation>
    </message>
    <message>
        <source>Target powers</source>
        <translation>Ziel-Power</translation>
    </message>
    <message>
        <source>Target powers in percent, such as “80 90”.</source>
        <translation>Ziel-Power in Prozent, etwa „80 90“.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Fallzahlen</translation>
    </message>
    <message>
        <source>Subjects (n, or n1 in two stages), such as “12 24 36”.</source>
        <translation>Probanden (n, bei zwei Stufen n1), etwa „12 24 36“.</translation>
    </message>
    <message>
        <source>Power floor</source>
        <translation>Mindest-Power</translation>
    </message>
    <message>
        <source>The least power that you would still accept.</source>
        <translation>Die geringste Power, die Sie noch akzeptieren würden.</translation>
    </message>
    <message>
        <source>Drug class</source>
        <translation>Wirkstoffklasse</translation>
    </message>
    <message>
        <source>A narrow therapeutic index takes each regulator&apos;s own limits and method.</source>
        <translation>Bei enger therapeutischer Breite gelten die eigenen Grenzen und die eigene Methode jeder Behörde.</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Narrow therapeutic index</source>
        <translation>Enge therapeutische Breite</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Ziel-Power</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Drop-outs</translation>
    </message>
    <message>
        <source>The share of subjects expected to drop out. The number to enrol is n / (1 − rate), rounded up to whole sequences.</source>
        <translation>Der erwartete Anteil ausscheidender Probanden. Einzuschließen sind n / (1 − Rate), aufgerundet auf ein Vielfaches der Sequenzzahl.</translation>
    </message>
    <message>
        <source>Compare like for like (λ)</source>
        <translation>Gleichwertig vergleichen (λ)</translation>
    </message>
    <message>
        <source>Places each design&apos;s true ratio at the same share λ of its own limit, so that a scaled design gets no credit for merely having wider limits (Molins et al. 2017).</source>
        <translation>Legt das wahre Verhältnis jedes Designs auf denselben Anteil λ seiner eigenen Grenze, damit ein skaliertes Design nicht allein von seinen weiteren Grenzen profitiert (Molins et al. 2017).</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Rechenverfahren</translation>
    </message>
    <message>
        <source>Exact only</source>
        <translation>Nur exakt</translation>
    </message>
    <message>
        <source>Always simulate</source>
        <translation>Immer simulieren</translation>
    </message>
    <message>
        <source>Exact where possible</source>
        <translation>Exakt, wo möglich</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The largest error allowed to the exact engine in any probability. The default is 0.00001.</source>
        <translation>Der größte Fehler, der dem exakten Rechenverfahren bei einer Wahrscheinlichkeit erlaubt ist. Die Vorgabe ist 0,00001.</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>Simulierte Studien</translation>
    </message>
    <message>
        <source>How many studies are simulated for one number; a million by default. Charts use a twentieth of them for each point.</source>
        <translation>Wie viele Studien für eine Zahl simuliert werden; die Vorgabe ist eine Million. Diagramme verwenden je Punkt ein Zwanzigstel davon.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation>Derselbe Startwert liefert auf jedem Computer dieselben simulierten Ergebnisse.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>Der Titel des Berichts.</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Behandlungen</translation>
    </message>
    <message>
        <source>The names of the test, the reference and any further treatments, for the protocol, with semicolons between them: “Tablet A; Brand; Tablet B”.</source>
        <translation>Die Namen des Testpräparats, der Referenz und etwaiger weiterer Behandlungen für den Prüfplan, durch Semikolons getrennt: „Tablette A; Original; Tablette B“.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Your own remarks. They are shown above the results and in the report.</source>
        <translation>Ihre eigenen Anmerkungen. Sie erscheinen über den Ergebnissen und im Bericht.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>The within-subject correlation of two metrics&apos; logarithms, between −1 and 1; by default 0.5. Zero is the cautious choice.</source>
        <translation>Die intraindividuelle Korrelation der Logarithmen zweier Zielgrößen, zwischen −1 und 1; die Vorgabe ist 0,5. Null ist die vorsichtige Wahl.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>Your name for this metric, such as AUC0-72. Leave it empty to name it after its kind.</source>
        <translation>Ihr Name für diese Zielgröße, etwa AUC0-72. Lassen Sie das Feld leer, um sie nach ihrer Art zu benennen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Cmax</source>
        <translation>Cmax</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>The true coefficient of variation: within subjects for a crossover, total for parallel groups. If test and reference differ, this is the reference&apos;s.</source>
        <translation>Der wahre Variationskoeffizient: intraindividuell beim Crossover, gesamt bei Parallelgruppen. Unterscheiden sich Test und Referenz, ist dies der Wert der Referenz.</translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation>Wahres T/R-Verhältnis</translation>
    </message>
    <message>
        <source>The geometric mean ratio of test to reference that you expect in truth. It is not the ratio that a two-stage design assumes when it re-estimates its size.</source>
        <translation>Das tatsächlich erwartete Verhältnis der geometrischen Mittel von Test zu Referenz. Es ist nicht das Verhältnis, das ein zweistufiges Design bei der Neuschätzung der Fallzahl annimmt.</translation>
    </message>
    <message>
        <source>CV of the test</source>
        <translation>Test-CV</translation>
    </message>
    <message>
        <source>The test&apos;s true CV, if it differs from the reference&apos;s.</source>
        <translation>Der wahre CV des Testpräparats, falls er von dem der Referenz abweicht.</translation>
    </message>
    <message>
        <source>as the reference</source>
        <translation>wie Referenz</translation>
    </message>
    <message>
        <source>Enter two percentages, such as “80–125”.</source>
        <translation>Geben Sie zwei Prozentwerte ein, etwa „80–125“.</translation>
    </message>
    <message>
        <source>Enter numbers separated by semicolons.</source>
        <translation>Geben Sie durch Semikolons getrennte Zahlen ein.</translation>
    </message>
    <message>
        <source>Nothing is chosen for the report; choose a section or a figure under File → Export the report.</source>
        <translation>Für den Bericht ist nichts ausgewählt; wählen Sie einen Abschnitt oder eine Abbildung unter Datei → Bericht exportieren.</translation>
    </message>
    <message>
        <source>One-page summary</source>
        <translation>Zusammenfassung auf einer Seite</translation>
    </message>
    <message>
        <source>Comparison in full</source>
        <translation>Vollständiger Vergleich</translation>
    </message>
    <message>
        <source>Your notes, the assumptions, all numbers and all warnings.</source>
        <translation>Ihre Notizen, die Annahmen, alle Zahlen und alle Warnungen.</translation>
    </message>
    <message>
        <source>Protocol texts</source>
        <translation>Prüfplantexte</translation>
    </message>
    <message>
        <source>The statistical-methods text of each design.</source>
        <translation>Der Text zu den statistischen Methoden jedes Designs.</translation>
    </message>
    <message>
        <source>Methods of computation</source>
        <translation>Berechnungsmethoden</translation>
    </message>
    <message>
        <source>How each number was obtained, and the sources of the regulators&apos; rules.</source>
        <translation>Wie jede Zahl ermittelt wurde, und die Quellen der Behördenregeln.</translation>
    </message>
    <message>
        <source>Repeat the figures for every metric</source>
        <translation>Abbildungen für jede Zielgröße wiederholen</translation>
    </message>
    <message>
        <source>Otherwise a figure of one metric is drawn only for those that drive a size.</source>
        <translation>Sonst wird die Abbildung einer Zielgröße nur für diejenigen gezeichnet, die eine Fallzahl bestimmen.</translation>
    </message>
    <message>
        <source>Source of the CV</source>
        <translation>Quelle des CV</translation>
    </message>
    <message>
        <source>The pilot study or publication that this CV comes from, for the protocol to cite. It belongs to this value: with another CV the field is empty.</source>
        <translation>Die Pilotstudie oder Publikation, aus der dieser CV stammt; der Prüfplan zitiert sie. Sie gehört zu diesem Wert: Bei einem anderen CV ist das Feld leer.</translation>
    </message>
    <message>
        <source>This method needs CVwR, but too few subjects of stage 2 received the reference twice. Check that the data are complete.</source>
        <translation>Diese Methode benötigt CVwR, aber zu wenige Probanden der Stufe 2 haben die Referenz zweimal erhalten. Prüfen Sie, ob die Daten vollständig sind.</translation>
    </message>
    <message>
        <source>Two stages with scaling</source>
        <translation>Zwei Stufen mit Skalierung</translation>
    </message>
    <message>
        <source>Two stages scale by ABEL only; choose that, or a single stage.</source>
        <translation>Bei zwei Stufen wird nur mit ABEL skaliert; wählen Sie ABEL oder ein einstufiges Design.</translation>
    </message>
    <message>
        <source>Two stages with scaling start as a 2x2 crossover; choose that layout, or another method.</source>
        <translation>Zwei Stufen mit Skalierung beginnen als 2x2-Crossover; wählen Sie diese Anordnung oder eine andere Methode.</translation>
    </message>
    <message>
        <source>Two stages with scaling size stage 2 for the total power, and pool the data; choose these settings, or another method.</source>
        <translation>Bei zwei Stufen mit Skalierung wird Stufe 2 auf die Gesamt-Power ausgelegt, und die Daten werden gepoolt; wählen Sie diese Einstellungen oder eine andere Methode.</translation>
    </message>
    <message>
        <source>Two stages with scaling size stage 2 for an assumed ratio; give a number.</source>
        <translation>Bei zwei Stufen mit Skalierung wird Stufe 2 auf ein angenommenes Verhältnis ausgelegt; geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>Two stages with scaling adjust alpha for the worst case; choose that, or give a number.</source>
        <translation>Bei zwei Stufen mit Skalierung wird Alpha für den ungünstigsten Fall adjustiert; wählen Sie das oder geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>A replicate stage 2 has at least %1 subjects, so the cap on the total size must be at least %2, or none.</source>
        <translation>Eine replizierte Stufe 2 hat mindestens %1 Probanden; die Obergrenze der Gesamtfallzahl muss daher mindestens %2 betragen oder entfallen.</translation>
    </message>
    <message>
        <source>This two-stage design goes with unscaled limits and a given alpha only; for scaling choose the method two-stage-abel.</source>
        <translation>Dieses zweistufige Design ist nur mit unskalierten Grenzen und einem vorgegebenen Alpha möglich; wählen Sie für die Skalierung die Methode two-stage-abel.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least %3 in all, and %2 in each sequence or group.</source>
        <translation>Stufe 1 hat %1 auswertbare Probanden; nötig sind mindestens %3 insgesamt und %2 je Sequenz oder Gruppe.</translation>
    </message>
    <message>
        <source>This chart is about ABEL and RSABE; select such a design, and a metric that it scales.</source>
        <translation>Dieses Diagramm betrifft ABEL und RSABE; wählen Sie ein solches Design und eine Zielgröße, die es skaliert.</translation>
    </message>
    <message>
        <source>Ways to adjust alpha, and their type I error</source>
        <translation>Alpha-Adjustierungen und ihr Fehler 1. Art</translation>
    </message>
    <message>
        <source>Ways to adjust alpha, and their power</source>
        <translation>Alpha-Adjustierungen und ihre Power</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Stufe %1: %2</translation>
    </message>
    <message>
        <source>Stage 1 has the metrics %1, but stage 2 has %2. Give them the same headers.</source>
        <translation>Stufe 1 hat die Zielgrößen %1, Stufe 2 aber %2. Geben Sie ihnen dieselben Überschriften.</translation>
    </message>
    <message>
        <source>These metrics were left out of the evaluation: %1.</source>
        <translation>Diese Zielgrößen wurden bei der Auswertung weggelassen: %1.</translation>
    </message>
    <message>
        <source>No alpha keeps the type I error of this design at the nominal level; let stage 1 test first, or give a number.</source>
        <translation>Kein Alpha hält den Fehler 1. Art dieses Designs auf dem nominalen Niveau; lassen Sie Stufe 1 zuerst testen oder geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 1: the total over all sequences, not the number in each.</source>
        <translation>Auswertbare Probanden in Stufe 1: die Summe über alle Sequenzen, nicht die Zahl je Sequenz.</translation>
    </message>
    <message>
        <source>Scaling inflates the type I error near the switching CV. Adjusting for the worst case controls it at every CV; adjusting at the assumed CV costs less power, but controls it only there. A calibrated table of alphas by the observed CV controls it at every CV, and costs little power at high ones.</source>
        <translation>Die Skalierung überhöht den Fehler 1. Art nahe dem Schwellen-CV. Die Adjustierung für den ungünstigsten Fall kontrolliert ihn bei jedem CV; die Adjustierung beim angenommenen CV kostet weniger Power, kontrolliert ihn aber nur dort. Eine kalibrierte Alpha-Tabelle nach dem beobachteten CV kontrolliert ihn bei jedem CV und kostet bei hohen CVs wenig Power.</translation>
    </message>
    <message>
        <source>By a calibrated table</source>
        <translation>Per kalibrierter Tabelle</translation>
    </message>
    <message>
        <source>Replicate above CV</source>
        <translation>Repliziert bei CV über</translation>
    </message>
    <message>
        <source>If the CV of stage 1 lies above this, stage 2 is a full replicate (TRTR|RTRT) and the study is judged by ABEL. Otherwise stage 2 is a 2×2 crossover.</source>
        <translation>Liegt der CV der Stufe 1 über diesem Wert, ist Stufe 2 voll repliziert (TRTR|RTRT), und die Studie wird mit ABEL beurteilt. Andernfalls ist Stufe 2 ein 2×2-Crossover.</translation>
    </message>
    <message>
        <source>This applies to two stages with scaling only; choose the method two-stage-abel.</source>
        <translation>Dies gilt nur für zwei Stufen mit Skalierung; wählen Sie die Methode two-stage-abel.</translation>
    </message>
    <message>
        <source>The degrees of freedom with which the total is re-estimated: those of a single stage (N − 2 in a 2×2 crossover), or those of the pooled analysis (N − 3).</source>
        <translation>Die Freiheitsgrade, mit denen die Gesamtfallzahl neu geschätzt wird: die einer einzelnen Stufe (N − 2 im 2×2-Crossover) oder die der gepoolten Analyse (N − 3).</translation>
    </message>
    <message>
        <source>Evaluation of the real study</source>
        <translation>Auswertung der echten Studie</translation>
    </message>
    <message>
        <source>The results of the Evaluation tab, if the study has data.</source>
        <translation>Die Ergebnisse des Reiters Auswertung, wenn die Studie Daten hat.</translation>
    </message>
    <message>
        <source>The file is damaged: the data of stage %1 no longer have the checksum with which they were saved. Open a backup.</source>
        <translation>Die Datei ist beschädigt: Die Daten der Stufe %1 haben nicht mehr die Prüfsumme, mit der sie gespeichert wurden. Öffnen Sie eine Sicherungskopie.</translation>
    </message>
    <message>
        <source>Enter a whole number of at most 15 digits.</source>
        <translation>Geben Sie eine ganze Zahl mit höchstens 15 Ziffern ein.</translation>
    </message>
    <message>
        <source>Enter a total such as 24, or each sequence&apos;s size, such as “13; 11”.</source>
        <translation>Geben Sie eine Gesamtzahl wie 24 oder die Größe jeder Sequenz ein, etwa „13; 11“.</translation>
    </message>
    <message>
        <source>Enter a number greater than zero.</source>
        <translation>Geben Sie eine Zahl größer als null ein.</translation>
    </message>
    <message>
        <source>Enter stage 1 as well.</source>
        <translation>Geben Sie auch Stufe 1 ein.</translation>
    </message>
    <message>
        <source>A scaled metric needs the CVwR of the replicate stage 2; give it.</source>
        <translation>Eine skalierte Zielgröße braucht den CVwR der replizierten Stufe 2; geben Sie ihn an.</translation>
    </message>
    <message>
        <source>A replicate stage 2 needs at least 3 subjects to give a CVwR.</source>
        <translation>Eine replizierte Stufe 2 braucht mindestens 3 Probanden, um einen CVwR zu liefern.</translation>
    </message>
    <message>
        <source>Stage 2 was entered as a full replicate, but this method keeps the layout of stage 1. Choose two stages with scaling, or enter stage 2 anew.</source>
        <translation>Stufe 2 wurde als vollständig repliziert eingegeben, aber diese Methode behält die Anordnung der Stufe 1 bei. Wählen Sie zwei Stufen mit Skalierung, oder geben Sie Stufe 2 neu ein.</translation>
    </message>
    <message>
        <source>Distribution of the administrations</source>
        <translation>Verteilung der Verabreichungen</translation>
    </message>
    <message>
        <source>No metric of this study is judged by its confidence interval, so there is nothing to optimise.</source>
        <translation>Keine Zielgröße dieser Studie wird nach ihrem Konfidenzintervall beurteilt; es gibt daher nichts zu optimieren.</translation>
    </message>
    <message>
        <source>Only two-stage designs of type 1 or 2 can be optimised; start from one of Xu&apos;s or Potvin&apos;s, or from two stages with scaling.</source>
        <translation>Nur zweistufige Designs vom Typ 1 oder 2 lassen sich optimieren; beginnen Sie mit einem von Xu oder Potvin oder mit zwei Stufen mit Skalierung.</translation>
    </message>
    <message>
        <source>No metric is scaled under these regulators, so stage 2 would never be a replicate; start from one of Xu&apos;s or Potvin&apos;s designs.</source>
        <translation>Bei diesen Behörden wird keine Zielgröße skaliert, Stufe 2 wäre also nie repliziert; beginnen Sie mit einem Design von Xu oder Potvin.</translation>
    </message>
    <message>
        <source>Optimising needs the exact engine, which in this layout takes one CV for both products. Leave the test&apos;s CV out, and adjust alpha for it afterwards.</source>
        <translation>Die Optimierung braucht das exakte Rechenverfahren, das in dieser Anordnung einen CV für beide Präparate annimmt. Lassen Sie den CV des Testpräparats weg, und adjustieren Sie Alpha danach für ihn.</translation>
    </message>
    <message>
        <source>The minimum size of stage 2 is %1; it must lie between %2 and %3.</source>
        <translation>Die Mindestfallzahl der Stufe 2 ist %1; sie muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Within the dosing groups one treatment shows no variance. Check the data, or choose the t-test.</source>
        <translation>Innerhalb der Dosierungsgruppen zeigt eine Behandlung keine Varianz. Prüfen Sie die Daten oder wählen Sie den t-Test.</translation>
    </message>
    <message>
        <source>The dosing groups are not in the model, though ICH M13A asks for that.</source>
        <translation>Die Dosierungsgruppen sind nicht im Modell, obwohl ICH M13A das verlangt.</translation>
    </message>
    <message>
        <source>%1 does not provide %2 for a narrow therapeutic index. Choose the regulator&apos;s own rule for that class of drug; check the current guideline.</source>
        <translation>%1 sieht %2 bei enger therapeutischer Breite nicht vor. Wählen Sie die eigene Regel der Behörde für diese Wirkstoffklasse; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; are small and have no unit, so they could be logarithms. Say whether they are raw, natural logarithms or decimal logarithms.</source>
        <translation>Die Werte von „%1“ sind klein und haben keine Einheit, könnten also Logarithmen sein. Geben Sie an, ob es Rohwerte, natürliche oder dekadische Logarithmen sind.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; were taken as raw, but could be logarithms.</source>
        <translation>Die Werte von „%1“ wurden als Rohwerte gelesen, könnten aber Logarithmen sein.</translation>
    </message>
    <message>
        <source>The data hold several analytes, studies or conditions, which the column &quot;%1&quot; tells apart (%2). Keep the rows of one, such as %1=%3.</source>
        <translation>Die Daten enthalten mehrere Analyten, Studien oder Bedingungen, die die Spalte „%1“ unterscheidet (%2). Behalten Sie nur die Zeilen eines dieser Werte, etwa %1=%3.</translation>
    </message>
    <message>
        <source>Its limits do not follow CVwR; choose a regulator that scales.</source>
        <translation>Die Grenzen dieser Behörde hängen nicht vom CVwR ab; wählen Sie eine Behörde, die skaliert.</translation>
    </message>
    <message>
        <source>The upper limit is %1. Only one above %2 and below %3 tells the CV, since the limits widen no further.</source>
        <translation>Die obere Grenze ist %1. Nur eine über %2 und unter %3 lässt auf den CV schließen, da die Grenzen nicht darüber hinaus erweitert werden.</translation>
    </message>
    <message>
        <source>In a partial replicate the combination test holds its level only if test and reference vary equally. Choose a full replicate or a 2x2 crossover.</source>
        <translation>In einem partiell replizierten Design hält der Kombinationstest sein Niveau nur ein, wenn Test und Referenz gleich stark streuen. Wählen Sie ein voll repliziertes Design oder ein 2x2-Crossover.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Type %2 for the larger number, or %3 for the smaller.</source>
        <translation>„%1“ lässt sich auf zwei Arten lesen. Geben Sie %2 für die größere Zahl ein oder %3 für die kleinere.</translation>
    </message>
    <message>
        <source>The whole study: the highest error of any metric under any regulator.</source>
        <translation>Die gesamte Studie: der größte Fehler über alle Zielgrößen und Behörden.</translation>
    </message>
    <message>
        <source>Map over the ratio of the variances</source>
        <translation>Karte nach dem Verhältnis der Varianzen</translation>
    </message>
    <message>
        <source>For a metric that is judged by RSABE.</source>
        <translation>Für eine Zielgröße, die nach RSABE beurteilt wird.</translation>
    </message>
    <message>
        <source>The whole study.</source>
        <translation>Die gesamte Studie.</translation>
    </message>
    <message>
        <source>No metric of this study is judged by its confidence interval, so it has no alpha.</source>
        <translation>Keine Zielgröße dieser Studie wird nach ihrem Konfidenzintervall beurteilt; die Studie hat daher kein Alpha.</translation>
    </message>
    <message>
        <source>In this layout the type I error depends on the ratio of the variances, and the optimum for equal ones reaches %1. Choose a full replicate or a 2x2 crossover.</source>
        <translation>In dieser Anordnung hängt der Fehler 1. Art vom Verhältnis der Varianzen ab, und beim Optimum für gleiche Varianzen erreicht er %1. Wählen Sie ein voll repliziertes Design oder ein 2x2-Crossover.</translation>
    </message>
    <message>
        <source>With the other metrics the best design has a power of only %1. Optimise for the most variable metric, or lower the target.</source>
        <translation>Mit den übrigen Zielgrößen hat das beste Design nur eine Power von %1. Optimieren Sie für die variabelste Zielgröße oder senken Sie das Ziel.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 of a drug with a narrow therapeutic index by %3, but by %4 with limits of %5 to %6. Choose each regulator&apos;s own rule, or enter a regulator of your own.</source>
        <translation>%1 beurteilt %2 eines Wirkstoffs mit enger therapeutischer Breite nicht nach %3, sondern nach %4 mit Grenzen von %5 bis %6. Wählen Sie die eigene Regel jeder Behörde oder legen Sie eine eigene Behörde an.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 by %3, but by %4 with limits of %5 to %6. Choose each regulator&apos;s own rule, or enter a regulator of your own.</source>
        <translation>%1 beurteilt %2 nicht nach %3, sondern nach %4 mit Grenzen von %5 bis %6. Wählen Sie die eigene Regel jeder Behörde oder legen Sie eine eigene Behörde an.</translation>
    </message>
    <message>
        <source>No table of alphas holds this design&apos;s type I error at the nominal level; use more subjects.</source>
        <translation>Keine Alpha-Tabelle hält den Fehler 1. Art dieses Designs auf dem nominalen Niveau; verwenden Sie mehr Probanden.</translation>
    </message>
    <message>
        <source>Give the lower and the upper end, such as 0.5 and 2.</source>
        <translation>Geben Sie das untere und das obere Ende an, etwa 0.5 und 2.</translation>
    </message>
    <message>
        <source>Finds the smallest size in equal sequences with which the study passes in all its metrics as often as the target says, under all its regulators, and has their minimum. In two stages this is n1.</source>
        <translation>Sucht die kleinste Fallzahl mit gleich großen Sequenzen, mit der die Studie bei allen ihren Behörden so oft in allen Zielgrößen besteht, wie das Ziel vorgibt, und das Minimum der Behörden erreicht. Bei zwei Stufen ist dies n1.</translation>
    </message>
    <message>
        <source>The file has the field “%1”, which is not known or does not apply there. Correct its spelling or remove it; if a newer BEplan wrote it, update.</source>
        <translation>Die Datei hat das Feld „%1“, das unbekannt oder dort nicht anwendbar ist. Korrigieren Sie die Schreibweise oder entfernen Sie es; stammt es von einem neueren BEplan, aktualisieren Sie das Programm.</translation>
    </message>
    <message>
        <source>The smallest number of subjects in a study with reference scaling.</source>
        <translation>Die kleinste Zahl von Probanden in einer Studie mit Referenzskalierung.</translation>
    </message>
    <message>
        <source>That minimum counts</source>
        <translation>Dieses Minimum zählt</translation>
    </message>
    <message>
        <source>If it counts those who are enrolled, a study that loses some of them can still pass.</source>
        <translation>Zählt es die eingeschlossenen Probanden, kann eine Studie auch dann bestehen, wenn einige davon ausfallen.</translation>
    </message>
    <message>
        <source>Evaluable subjects</source>
        <translation>Auswertbare Probanden</translation>
    </message>
    <message>
        <source>Enrolled subjects</source>
        <translation>Eingeschlossene Probanden</translation>
    </message>
    <message>
        <source>Asks for the stage in the model</source>
        <translation>Verlangt die Stufe im Modell</translation>
    </message>
    <message>
        <source>Parallel groups of two stages then have a term for the stage, whatever the test.</source>
        <translation>Zweistufige Parallelgruppen haben dann einen Term für die Stufe, unabhängig vom Test.</translation>
    </message>
    <message>
        <source>Asks for AUC0-∞</source>
        <translation>Verlangt AUC0-∞</translation>
    </message>
    <message>
        <source>It must pass beside AUC0-t.</source>
        <translation>Sie muss neben AUC0-t bestehen.</translation>
    </message>
    <message>
        <source>Passed in stage 1</source>
        <translation>In Stufe 1 bestanden</translation>
    </message>
    <message>
        <source>If another metric calls for stage 2, the last analysis judges every metric on all data. One that stays passed could be concluded equivalent although all data contradict it.</source>
        <translation>Erfordert eine andere Zielgröße Stufe 2, beurteilt die letzte Analyse jede Zielgröße anhand aller Daten. Eine, die bestanden bleibt, könnte als äquivalent gelten, obwohl die Gesamtheit der Daten dem widerspricht.</translation>
    </message>
    <message>
        <source>Is judged again</source>
        <translation>Wird erneut beurteilt</translation>
    </message>
    <message>
        <source>Stays passed</source>
        <translation>Bleibt bestanden</translation>
    </message>
    <message>
        <source>Ratio for interim power</source>
        <translation>Verhältnis für Interim-Power</translation>
    </message>
    <message>
        <source>The ratio at which stage 1&apos;s power is judged, if it is not the one that sizes stage 2.</source>
        <translation>Das Verhältnis, bei dem die Power der Stufe 1 beurteilt wird, falls es nicht das für die Fallzahl der Stufe 2 ist.</translation>
    </message>
    <message>
        <source>as for sizing</source>
        <translation>wie für Fallzahl</translation>
    </message>
    <message>
        <source>Give the lower and the upper ratio of the variances, between %1 and %2.</source>
        <translation>Geben Sie das untere und das obere Verhältnis der Varianzen an, zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>The file names the regulator “%1”, which BEplan does not know, and gives no rules for it. Correct the id, or add its record.</source>
        <translation>Die Datei nennt die Behörde „%1“, die BEplan nicht kennt, und enthält keine Regeln für sie. Korrigieren Sie die Kennung oder ergänzen Sie ihren Eintrag.</translation>
    </message>
    <message>
        <source>The chance that the study passes in all its metrics, under all its regulators. The default is 80%.</source>
        <translation>Die Wahrscheinlichkeit, dass die Studie in allen Zielgrößen besteht, bei allen ihren Behörden. Die Vorgabe ist 80&#xa0;%.</translation>
    </message>
    <message>
        <source>Variance ratios</source>
        <translation>Varianzquotienten</translation>
    </message>
    <message>
        <source>The type I error is held for every ratio of the test&apos;s variance to the reference&apos;s in this range; by default 0.5 to 2. Without a range it is held for the assumed variances and the planned size alone, as in the papers.</source>
        <translation>Der Fehler 1. Art wird für jedes Verhältnis der Testvarianz zur Referenzvarianz in diesem Bereich eingehalten; die Vorgabe ist 0,5 bis 2. Ohne Bereich wird er nur für die angenommenen Varianzen und die geplante Fallzahl eingehalten, wie in den Publikationen.</translation>
    </message>
    <message>
        <source>as assumed</source>
        <translation>wie angenommen</translation>
    </message>
    <message>
        <source>Regulators are met</source>
        <translation>Behörden erfüllen</translation>
    </message>
    <message>
        <source>Together: one study must satisfy all regulators, and the target is the chance of that. Each alone: the figures are those of a study for one regulator, whichever asks the most.</source>
        <translation>Gemeinsam: Eine Studie muss bei allen Behörden bestehen, und das Ziel ist die Wahrscheinlichkeit dafür. Einzeln: Die Zahlen gelten für eine Studie für eine Behörde, und zwar die mit dem größten Bedarf.</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Each alone</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>The exact engine integrates, without noise. Where it does not apply, fixed quasi-random points are used. Random studies are simulated only if you choose so.</source>
        <translation>Das exakte Rechenverfahren integriert, ohne Rauschen. Wo es nicht anwendbar ist, werden feste quasizufällige Punkte verwendet. Zufällige Studien werden nur simuliert, wenn Sie das wählen.</translation>
    </message>
    <message>
        <source>An amendment needs a reason, which the report will state.</source>
        <translation>Eine Prüfplanänderung braucht einen Grund, den der Bericht nennen wird.</translation>
    </message>
    <message>
        <source>There are %1 evaluable subjects, and %2 asks for at least %3.</source>
        <translation>Es gibt %1 auswertbare Probanden; %2 verlangt mindestens %3.</translation>
    </message>
    <message>
        <source>One group has %1 evaluable subjects, and %2 asks for at least %3 in each.</source>
        <translation>Eine Gruppe hat %1 auswertbare Probanden; %2 verlangt mindestens %3 in jeder.</translation>
    </message>
    <message>
        <source>%1 subjects have the reference twice, and %2 asks for at least %3.</source>
        <translation>%1 Probanden haben die Referenz zweimal erhalten; %2 verlangt mindestens %3.</translation>
    </message>
    <message>
        <source>There are %1 subjects, and %2 asks that at least %3 be enrolled.</source>
        <translation>Es gibt %1 Probanden; %2 verlangt, dass mindestens %3 eingeschlossen werden.</translation>
    </message>
    <message>
        <source>BEplan has no rule of %1 for a narrow therapeutic index; enter it as a regulator of your own.</source>
        <translation>BEplan kennt keine Regel von %1 für eine enge therapeutische Breite; legen Sie sie als eigene Behörde an.</translation>
    </message>
    <message>
        <source>The data contradict the randomisation list (subjects: %1). Subject %2 has the sequence %3, but was assigned %4. Correct the data, exclude such subjects, or amend the list.</source>
        <translation>Die Daten widersprechen der Randomisierungsliste (Probanden: %1). Proband %2 hat die Sequenz %3, zugeteilt war aber %4. Korrigieren Sie die Daten, schließen Sie solche Probanden aus oder ändern Sie die Liste per Prüfplanänderung.</translation>
    </message>
    <message>
        <source>All %1 test products must pass, and only one was evaluated.</source>
        <translation>Alle %1 Testpräparate müssen bestehen, und nur eines wurde ausgewertet.</translation>
    </message>
    <message>
        <source>Any of the %1 test products may pass, and only one was evaluated.</source>
        <translation>Es genügt, wenn eines der %1 Testpräparate besteht, und nur eines wurde ausgewertet.</translation>
    </message>
    <message>
        <source>Each of the %1 test products is tested only if those before it have passed, and only one was evaluated.</source>
        <translation>Jedes der %1 Testpräparate wird nur getestet, wenn die vorangehenden bestanden haben, und nur eines wurde ausgewertet.</translation>
    </message>
    <message>
        <source>The pass rests on outliers in CVwR: without them the criteria are not met.</source>
        <translation>Das Bestehen beruht auf Ausreißern im CVwR: Ohne sie sind die Kriterien nicht erfüllt.</translation>
    </message>
    <message>
        <source>Stage 2 has the sequences %1, but for the metrics evaluated the protocol asks for %2.</source>
        <translation>Stufe 2 hat die Sequenzen %1, aber für die ausgewerteten Zielgrößen verlangt der Prüfplan %2.</translation>
    </message>
    <message>
        <source>The criteria were met in stage 1, but the study went on, and they are not met on all data.</source>
        <translation>Die Kriterien waren in Stufe 1 erfüllt, aber die Studie wurde fortgesetzt, und mit allen Daten sind sie nicht erfüllt.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects where %2 were asked for, and at that size no alpha keeps the level.</source>
        <translation>Stufe 2 hat %1 auswertbare Probanden statt der verlangten %2, und bei dieser Fallzahl hält kein Alpha das Niveau ein.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects where %2 were asked for. At that size the level needs an alpha of %3, at which the criteria are not met.</source>
        <translation>Stufe 2 hat %1 auswertbare Probanden statt der verlangten %2. Bei dieser Fallzahl erfordert das Niveau ein Alpha von %3, mit dem die Kriterien nicht erfüllt sind.</translation>
    </message>
    <message>
        <source>The protocol&apos;s alpha does not hold the type I error at %1: a product that is not equivalent passes in up to %2 of such studies.</source>
        <translation>Das Alpha des Prüfplans hält den Fehler 1. Art nicht bei %1: Ein nicht äquivalentes Präparat besteht in bis zu %2 solcher Studien.</translation>
    </message>
    <message>
        <source>The type I error cannot be computed for the sequences that the data have.</source>
        <translation>Für die Sequenzen in den Daten lässt sich der Fehler 1. Art nicht berechnen.</translation>
    </message>
    <message>
        <source>It is not known whether “%1” is a Cmax or an AUC, so it was not scaled.</source>
        <translation>Es ist nicht bekannt, ob „%1“ eine Cmax oder eine AUC ist; daher wurde nicht skaliert.</translation>
    </message>
    <message>
        <source>“%1” was taken for %2, which %3 lets be scaled.</source>
        <translation>„%1“ wurde als %2 aufgefasst, wofür %3 die Skalierung zulässt.</translation>
    </message>
    <message>
        <source>The data have two stages, but the method has one, so its alpha does not hold the level. Choose the two-stage method of the protocol.</source>
        <translation>Die Daten haben zwei Stufen, die Methode aber nur eine; ihr Alpha hält daher das Niveau nicht ein. Wählen Sie die zweistufige Methode des Prüfplans.</translation>
    </message>
    <message>
        <source>The limits or scaling constants are the protocol&apos;s own, not those of %1.</source>
        <translation>Die Grenzen oder Skalierungskonstanten sind die des Prüfplans, nicht die von %1.</translation>
    </message>
    <message>
        <source>%1 asks that at least %2 subjects were enrolled, which the data do not show.</source>
        <translation>%1 verlangt, dass mindestens %2 Probanden eingeschlossen wurden; das geht aus den Daten nicht hervor.</translation>
    </message>
    <message>
        <source>This alpha rests on what was planned, and no plan of this metric is known. Give the protocol&apos;s alpha as a number, or evaluate the study&apos;s file.</source>
        <translation>Dieses Alpha beruht auf der Planung, und für diese Zielgröße ist keine bekannt. Geben Sie das Alpha des Prüfplans als Zahl an oder werten Sie die Studiendatei aus.</translation>
    </message>
    <message>
        <source>Stage 2 has no values of %1, which the last analysis must judge. Add them to the data of stage 2.</source>
        <translation>Stufe 2 hat keine Werte für %1, das die letzte Analyse beurteilen muss. Ergänzen Sie sie in den Daten der Stufe 2.</translation>
    </message>
    <message>
        <source>These subjects are outliers in CVwR: %1. Without them it is %2. The test uses all data.</source>
        <translation>Diese Probanden sind Ausreißer im CVwR: %1. Ohne sie beträgt er %2. Der Test verwendet alle Daten.</translation>
    </message>
    <message>
        <source>This alpha rests on the planning. Give the protocol&apos;s alpha as a number, or evaluate the trial in its study file.</source>
        <translation>Dieses Alpha beruht auf der Planung. Geben Sie das Alpha des Prüfplans als Zahl an oder werten Sie die Prüfung in ihrer Studiendatei aus.</translation>
    </message>
    <message>
        <source>Enter a whole number, such as 24.</source>
        <translation>Geben Sie eine ganze Zahl ein, etwa 24.</translation>
    </message>
    <message>
        <source>What happens at each result</source>
        <translation>Was bei jedem Ergebnis geschieht</translation>
    </message>
    <message>
        <source>This chart compares designs, and the study has only one. Add another.</source>
        <translation>Dieses Diagramm vergleicht Designs, und die Studie hat nur eines. Fügen Sie ein weiteres hinzu.</translation>
    </message>
    <message>
        <source>There is nothing to map: the value is about %1 everywhere.</source>
        <translation>Es gibt nichts darzustellen: Der Wert liegt überall bei etwa %1.</translation>
    </message>
    <message>
        <source>The type I error of this part does not depend on the ratio of the variances.</source>
        <translation>Der Fehler 1. Art dieses Teils hängt nicht vom Verhältnis der Varianzen ab.</translation>
    </message>
    <message>
        <source>At a CV of %1 a single stage needs %2 subjects, and designs are optimised only up to %3. Lower the highest CV.</source>
        <translation>Bei einem CV von %1 braucht eine einzelne Stufe %2 Probanden; Designs werden nur bis %3 optimiert. Senken Sie den höchsten CV.</translation>
    </message>
    <message>
        <source>The recommendation, the main numbers and the break-even, for a manager.</source>
        <translation>Die Empfehlung, die wichtigsten Zahlen und der Break-even, für das Management.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Which designs may be recommended. By default only those that pass at most 5% of products that are not equivalent. A guideline&apos;s own scaling passes more, yet most studies are filed with it.</source>
        <translation>Welche Designs empfohlen werden dürfen. Standardmäßig nur solche, die höchstens 5 % der nicht äquivalenten Produkte bestehen lassen. Die Skalierung einer Leitlinie lässt mehr bestehen, doch die meisten Studien werden mit ihr eingereicht.</translation>
    </message>
    <message>
        <source>Risk held at 5%</source>
        <translation>Risiko bei 5 % gehalten</translation>
    </message>
    <message>
        <source>As guidelines accept</source>
        <translation>Wie Leitlinien es zulassen</translation>
    </message>
    <message>
        <source>Let BEplan choose the designs</source>
        <translation>BEplan wählt die Designs</translation>
    </message>
    <message>
        <source>The designs are then those that suit your assumptions best, and follow them. An edit of a design makes them yours.</source>
        <translation>Die Designs sind dann die, die am besten zu Ihren Annahmen passen, und folgen ihnen. Sobald Sie ein Design ändern, sind es Ihre.</translation>
    </message>
    <message>
        <source>Slides cannot be saved as “%1”. End the name with .pptx, .pdf, .png or .svg.</source>
        <translation>Folien lassen sich nicht als „%1“ speichern. Lassen Sie den Namen auf .pptx, .pdf, .png oder .svg enden.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold pre-dose values. Choose their column, or say that there is none.</source>
        <translation>Die Spalte „%1“ (%2) enthält vielleicht Werte vor der Gabe. Wählen Sie deren Spalte, oder geben Sie an, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold a baseline. Choose the baseline&apos;s column to have it subtracted, or say that there is none if the values are corrected already.</source>
        <translation>Die Spalte „%1“ (%2) enthält vielleicht einen Basiswert. Wählen Sie dessen Spalte, damit er abgezogen wird, oder geben Sie an, dass es keine gibt, wenn die Werte schon korrigiert sind.</translation>
    </message>
    <message>
        <source>The baseline &quot;%1&quot; cannot be subtracted from &quot;%2&quot;. Correct the values in the file, and say that there is no baseline.</source>
        <translation>Der Basiswert „%1“ lässt sich nicht von „%2“ abziehen. Korrigieren Sie die Werte in der Datei, und geben Sie an, dass es keinen Basiswert gibt.</translation>
    </message>
    <message>
        <source>The baseline in row %1 is missing, or not below the value. Correct it, or exclude that period.</source>
        <translation>Der Basiswert in Zeile %1 fehlt oder liegt nicht unter dem Wert. Korrigieren Sie ihn, oder schließen Sie diese Periode aus.</translation>
    </message>
    <message>
        <source>The baseline &quot;%1&quot; was subtracted from &quot;%2&quot;.</source>
        <translation>Der Basiswert „%1“ wurde von „%2“ abgezogen.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds pre-dose values, but no raw Cmax of the same period stands beside them. Add it, or say that there is no column of pre-dose values.</source>
        <translation>Die Spalte „%1“ enthält Werte vor der Gabe, doch daneben steht kein unlogarithmiertes Cmax derselben Periode. Ergänzen Sie es, oder geben Sie an, dass es keine Spalte mit Werten vor der Gabe gibt.</translation>
    </message>
    <message>
        <source>A value of subject %1 is excluded, because the pre-dose value %2 exceeds 5% of Cmax.</source>
        <translation>Ein Wert von Proband %1 ist ausgeschlossen, weil der Wert vor der Gabe, %2, 5 % von Cmax übersteigt.</translation>
    </message>
    <message>
        <source>Periods excluded for a pre-dose value above 5% of Cmax: %1.</source>
        <translation>Perioden, die wegen eines Werts vor der Gabe über 5 % von Cmax ausgeschlossen sind: %1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; has the headers of subject data, but is hidden. Choose one of these sheets: %2.</source>
        <translation>Das Blatt „%1“ hat die Überschriften von Probandendaten, ist aber ausgeblendet. Wählen Sie eines dieser Blätter: %2.</translation>
    </message>
    <message>
        <source>The SAS data set still holds rows that were deleted. Copy it with a DATA step, or export it as CSV.</source>
        <translation>Der SAS-Datensatz enthält noch gelöschte Zeilen. Kopieren Sie ihn mit einem DATA-Schritt, oder exportieren Sie ihn als CSV.</translation>
    </message>
    <message>
        <source>Without its subjects or its degrees of freedom, a study does not say how well the CV is known. Give the subjects.</source>
        <translation>Ohne ihre Probanden oder Freiheitsgrade sagt eine Studie nicht, wie gut der CV bekannt ist. Geben Sie die Probanden an.</translation>
    </message>
    <message>
        <source>Give the study&apos;s confidence interval, or its CV.</source>
        <translation>Geben Sie das Konfidenzintervall der Studie oder ihren CV an.</translation>
    </message>
    <message>
        <source>The range runs from %1 to %2; give its lower end first.</source>
        <translation>Der Bereich reicht von %1 bis %2; geben Sie das untere Ende zuerst an.</translation>
    </message>
    <message>
        <source>At most %1 studies can be pooled.</source>
        <translation>Höchstens %1 Studien lassen sich zusammenfassen.</translation>
    </message>
    <message>
        <source>Chance of success against the expected cost</source>
        <translation>Erfolgschance gegen die erwarteten Kosten</translation>
    </message>
    <message>
        <source>Which design wins if the CV is uncertain</source>
        <translation>Welches Design bei unsicherem CV gewinnt</translation>
    </message>
    <message>
        <source>What the reference products cost</source>
        <translation>Was die Referenzpräparate kosten</translation>
    </message>
    <message>
        <source>This is money, and the studies have no prices. Enter a cost per subject or per period.</source>
        <translation>Dies ist ein Geldbetrag, und die Studien haben keine Preise. Geben Sie Kosten je Proband oder je Periode ein.</translation>
    </message>
    <message>
        <source>No size gives a chance of success above %1, which is the chance that the true ratios lie within their limits. Lower the target, or gather more data.</source>
        <translation>Keine Fallzahl gibt eine Erfolgschance über %1, der Chance, dass die wahren Verhältnisse in ihren Grenzen liegen. Senken Sie das Ziel oder sammeln Sie mehr Daten.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a chance of success of only %2, because too much is unknown. Lower the target, or gather more data.</source>
        <translation>Selbst %1 Probanden geben nur eine Erfolgschance von %2, weil zu viel unbekannt ist. Senken Sie das Ziel oder sammeln Sie mehr Daten.</translation>
    </message>
    <message>
        <source>With several test products. All must pass: the power is that of all together. Any may pass: alpha is divided by their number, and the power is that of each. In a fixed order: alpha stands, and the power is that of the first. Against each reference: the further treatments are other regions&apos; references, and the one test product must pass against all.</source>
        <translation>Bei mehreren Testpräparaten. Alle müssen bestehen: Die Power gilt für alle zusammen. Eines genügt: Alpha wird durch ihre Zahl geteilt, und die Power gilt für jedes. In fester Reihenfolge: Alpha bleibt, und die Power gilt für das erste. Gegen jede Referenz: Die weiteren Behandlungen sind Referenzen anderer Regionen, und das eine Testpräparat muss gegen alle bestehen.</translation>
    </message>
    <message>
        <source>Against each reference</source>
        <translation>Gegen jede Referenz</translation>
    </message>
    <message>
        <source>The evaluable subjects of the pilot.</source>
        <translation>Die auswertbaren Probanden der Pilotstudie.</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The formulations in the pilot. The one whose estimate lies nearest to 100% may go on.</source>
        <translation>Die Formulierungen in der Pilotstudie. Weiter kommt die, deren Schätzung 100 % am nächsten liegt.</translation>
    </message>
    <message>
        <source>Go on from</source>
        <translation>Weiter ab</translation>
    </message>
    <message>
        <source>The programme goes on if the candidate&apos;s estimates lie between this ratio and its reciprocal: 90% stands for 90% to 111%.</source>
        <translation>Das Programm geht weiter, wenn die Schätzungen des Kandidaten zwischen diesem Verhältnis und seinem Kehrwert liegen: 90 % steht für 90 % bis 111 %.</translation>
    </message>
    <message>
        <source>Pivotal sizes</source>
        <translation>Pivotale Fallzahlen</translation>
    </message>
    <message>
        <source>From the pilot: each pivotal study of one stage is sized for its target power as if all CVs were off by as much as the pilot finds.</source>
        <translation>Aus der Pilotstudie: Jede einstufige pivotale Studie wird für ihre Zielpower so geplant, als wichen alle CVs so weit ab, wie die Pilotstudie findet.</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Wie geplant</translation>
    </message>
    <message>
        <source>From the pilot&apos;s CV</source>
        <translation>Aus dem CV der Pilotstudie</translation>
    </message>
    <message>
        <source>Candidates at hand</source>
        <translation>Verfügbare Kandidaten</translation>
    </message>
    <message>
        <source>How many formulations a pilot could choose from.</source>
        <translation>Unter wie vielen Formulierungen eine Pilotstudie wählen könnte.</translation>
    </message>
    <message>
        <source>Cost per candidate</source>
        <translation>Kosten je Kandidat</translation>
    </message>
    <message>
        <source>What it costs to make one formulation, whether or not it goes on.</source>
        <translation>Was die Herstellung einer Formulierung kostet, ob sie weiterkommt oder nicht.</translation>
    </message>
    <message>
        <source>Value of approval</source>
        <translation>Wert der Zulassung</translation>
    </message>
    <message>
        <source>What it is worth if all studies pass. With it the best pilot is the one with the highest expected gain; without it, the one with the least cost for each success.</source>
        <translation>Was es wert ist, wenn alle Studien bestehen. Damit ist die Pilotstudie mit dem höchsten erwarteten Gewinn die beste; sonst die mit den geringsten Kosten je Erfolg.</translation>
    </message>
    <message>
        <source>Your name for this study, such as Fasting.</source>
        <translation>Ihr Name für diese Studie, etwa Nüchtern.</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginnt</translation>
    </message>
    <message>
        <source>A study that waits is run only if that study has passed, and all that ran beside it.</source>
        <translation>Eine wartende Studie läuft nur, wenn jene Studie bestanden hat und alle, die neben ihr liefen.</translation>
    </message>
    <message>
        <source>Tie to the first</source>
        <translation>Bindung an die erste</translation>
    </message>
    <message>
        <source>The correlation of this study&apos;s true log ratio with that of the first pivotal study: 0 if that says nothing of it, 1 if it says all.</source>
        <translation>Die Korrelation des wahren logarithmierten Verhältnisses dieser Studie mit dem der ersten pivotalen: 0, wenn jenes nichts darüber sagt, 1, wenn es alles sagt.</translation>
    </message>
    <message>
        <source>A programme holds at most %1 studies; remove one first.</source>
        <translation>Ein Programm hat höchstens %1 Studien; entfernen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>A programme has one pilot; change the one that it has.</source>
        <translation>Ein Programm hat eine Pilotstudie; ändern Sie die vorhandene.</translation>
    </message>
    <message>
        <source>“%1” and “%2” wait for each other, so neither can start. Let one of them start at once.</source>
        <translation>„%1“ und „%2“ warten aufeinander, sodass keine beginnen kann. Lassen Sie eine sofort beginnen.</translation>
    </message>
    <message>
        <source>A pilot has between 1 and %1 candidates.</source>
        <translation>Eine Pilotstudie hat 1 bis %1 Kandidaten.</translation>
    </message>
    <message>
        <source>One study has room for %1 reference products. Plan a study for each region.</source>
        <translation>Eine Studie hat Platz für %1 Referenzpräparate. Planen Sie eine Studie je Region.</translation>
    </message>
    <message>
        <source>Region of the reference</source>
        <translation>Region der Referenz</translation>
    </message>
    <message>
        <source>Where it wants the reference product to come from. Leave it empty if it takes another region&apos;s.</source>
        <translation>Woher das Referenzpräparat stammen soll. Lassen Sie es leer, wenn sie das einer anderen Region annimmt.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 lies wholly outside the acceptance limits, so no study can succeed. Correct the range.</source>
        <translation>Der Bereich von %1 bis %2 liegt ganz außerhalb der Akzeptanzgrenzen, sodass keine Studie gelingen kann. Berichtigen Sie den Bereich.</translation>
    </message>
    <message>
        <source>Target is for</source>
        <translation>Ziel gilt für</translation>
    </message>
    <message>
        <source>The power takes the assumed CVs and ratios as true. The chance of success is the power averaged over what is not known of them; it is lower, and no size takes it to 100%.</source>
        <translation>Die Power nimmt die angenommenen CVs und Verhältnisse als wahr. Die Erfolgschance ist die über das Unbekannte gemittelte Power; sie ist niedriger, und keine Fallzahl bringt sie auf 100 %.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Power</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Erfolgschance</translation>
    </message>
    <message>
        <source>Range of the CV</source>
        <translation>Bereich des CV</translation>
    </message>
    <message>
        <source>In place of one CV: the range in which you are 90% sure that it lies.</source>
        <translation>Statt eines CV: der Bereich, in dem er mit 90 % Sicherheit liegt.</translation>
    </message>
    <message>
        <source>Range of the ratio</source>
        <translation>Bereich des Verhältnisses</translation>
    </message>
    <message>
        <source>In place of one true ratio: the range in which you are 90% sure that it lies.</source>
        <translation>Statt eines wahren Verhältnisses: der Bereich, in dem es mit 90 % Sicherheit liegt.</translation>
    </message>
    <message>
        <source>Give both ends of the range, such as 20-30.</source>
        <translation>Geben Sie beide Enden des Bereichs an, etwa 20-30.</translation>
    </message>
    <message>
        <source>Enter the two limits in percent, such as 82-112.</source>
        <translation>Geben Sie die beiden Grenzen in Prozent ein, etwa 82-112.</translation>
    </message>
    <message>
        <source>A subject with one period adds to the estimate only where subjects are random. Choose such a model, or leave those subjects out.</source>
        <translation>Ein Proband mit nur einer Periode trägt nur bei zufälligen Probandeneffekten zur Schätzung bei. Wählen Sie ein solches Modell, oder lassen Sie diese Probanden weg.</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model has two treatments. Choose another model, or the pairwise comparison.</source>
        <translation>Das gemischte Modell der FDA hat zwei Behandlungen. Wählen Sie ein anderes Modell oder den paarweisen Vergleich.</translation>
    </message>
    <message>
        <source>In a crossover each subject is its own control, so covariates have no place. Leave them out.</source>
        <translation>Im Crossover ist jeder Proband seine eigene Kontrolle; Kovariaten gehören nicht hinein. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>The subject has one product only. It stays in the model, but does not count as evaluable.</source>
        <translation>Der Proband hat nur ein Präparat. Er bleibt im Modell, zählt aber nicht als auswertbar.</translation>
    </message>
    <message>
        <source>No column is headed Treatment, and no sequences such as TR tell the treatment of each period. Say what the sequences&apos; codes stand for, or choose the treatments&apos; column from these: %1.</source>
        <translation>Keine Spalte heißt Treatment, und keine Sequenzen wie TR nennen die Behandlung jeder Periode. Geben Sie an, wofür die Sequenzcodes stehen, oder wählen Sie die Spalte der Behandlungen aus diesen: %1.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is neither a number nor one of at most %2 categories. Correct its column.</source>
        <translation>Die Kovariate „%1“ ist weder eine Zahl noch eine von höchstens %2 Kategorien. Korrigieren Sie ihre Spalte.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is not a column of its own. Name one of these: %2.</source>
        <translation>Die Kovariate „%1“ ist keine eigene Spalte. Nennen Sie eine von diesen: %2.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is missing in row %2. Fill it in, or exclude that subject.</source>
        <translation>Die Kovariate „%1“ fehlt in Zeile %2. Tragen Sie sie ein, oder schließen Sie den Probanden aus.</translation>
    </message>
    <message>
        <source>The sequences were read as %1.</source>
        <translation>Die Sequenzen wurden als %1 gelesen.</translation>
    </message>
    <message>
        <source>The measured content is %1 for the test, and %2 for the reference.</source>
        <translation>Der gemessene Gehalt ist %1 für den Test und %2 für die Referenz.</translation>
    </message>
    <message>
        <source>Give the measured content of the test and of the reference, each between %1 and %2 of its label&apos;s.</source>
        <translation>Geben Sie den gemessenen Gehalt von Test und Referenz an, jeweils zwischen %1 und %2 der Deklaration.</translation>
    </message>
    <message>
        <source>The dose in row %1 is not a number above zero. Correct it.</source>
        <translation>Die Dosis in Zeile %1 ist keine Zahl über null. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>Most values of &quot;%1&quot; exceed 5% of Cmax. At steady state, say so in the protocol; for an endogenous substance, choose it as the baseline.</source>
        <translation>Die meisten Werte von „%1“ übersteigen 5% von Cmax. Geben Sie ein Steady State im Prüfplan an; bei einer endogenen Substanz wählen Sie die Spalte als Basiswert.</translation>
    </message>
    <message>
        <source>The concentration in row %1 is negative. Correct it, or write BLQ if it is below the limit.</source>
        <translation>Die Konzentration in Zeile %1 ist negativ. Korrigieren Sie sie, oder schreiben Sie BLQ, wenn sie unter der Grenze liegt.</translation>
    </message>
    <message>
        <source>Row %1 has ND. Say whether that means not detected, which counts as zero, or not done, which is left out.</source>
        <translation>Zeile %1 enthält ND. Geben Sie an, ob das „nicht nachweisbar“ heißt (zählt als null) oder „nicht bestimmt“ (wird weggelassen).</translation>
    </message>
    <message>
        <source>Row %1 has the unit %2, but earlier rows have %3. Convert the values to one unit.</source>
        <translation>Zeile %1 hat die Einheit %2, frühere Zeilen aber %3. Rechnen Sie die Werte in eine Einheit um.</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give subject %3 two values at %4 h. Remove or correct one of them, or choose the column that tells them apart.</source>
        <translation>Die Zeilen %1 und %2 geben Proband %3 zwei Werte bei %4 h. Entfernen oder korrigieren Sie einen, oder wählen Sie die Spalte, die sie unterscheidet.</translation>
    </message>
    <message>
        <source>Choices about samples that these data do not have were passed over: %1.</source>
        <translation>Festlegungen zu Proben, die diese Daten nicht enthalten, wurden übergangen: %1.</translation>
    </message>
    <message>
        <source>ND was read as not done.</source>
        <translation>ND wurde als „nicht bestimmt“ gelesen.</translation>
    </message>
    <message>
        <source>ND was read as not detected.</source>
        <translation>ND wurde als „nicht nachweisbar“ gelesen.</translation>
    </message>
    <message>
        <source>Times count from the last dose, at %1 h.</source>
        <translation>Die Zeiten zählen ab der letzten Dosis bei %1 h.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; changes within the profile that begins in row %2. Correct it.</source>
        <translation>Die Spalte „%1“ ändert sich innerhalb des Profils, das in Zeile %2 beginnt. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>The periods count on over the dosing groups; each group&apos;s first was taken as period 1.</source>
        <translation>Die Perioden zählen über die Dosierungsgruppen weiter; die erste jeder Gruppe gilt als Periode 1.</translation>
    </message>
    <message>
        <source>Choose the sequences&apos; column, and write what its codes stand for as 1=RT; 2=TR.</source>
        <translation>Wählen Sie die Spalte der Sequenzen, und schreiben Sie die Bedeutung ihrer Codes als 1=RT; 2=TR.</translation>
    </message>
    <message>
        <source>It is unclear which column holds the concentrations. Choose the values&apos; column from these: %1.</source>
        <translation>Es ist unklar, welche Spalte die Konzentrationen enthält. Wählen Sie die Spalte der Werte aus diesen: %1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; may hold clock times. Choose the column with the time of the dose, or say that there is none if they count from the dose.</source>
        <translation>Die Spalte „%1“ enthält vielleicht Uhrzeiten. Wählen Sie die Spalte mit der Zeit der Dosis, oder geben Sie „keine“ an, wenn sie ab der Dosis zählen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in row %2 is not a time that the column &quot;%3&quot; can hold. Write hours, such as 1.5, or a clock time, such as 2027-03-01 08:30.</source>
        <translation>„%1“ in Zeile %2 ist keine Zeit, die in die Spalte „%3“ passt. Schreiben Sie Stunden, etwa 1.5, oder eine Uhrzeit, etwa 2027-03-01 08:30.</translation>
    </message>
    <message>
        <source>The clock time in row %1 does not tell its day. Add the dates, or a column of nominal times.</source>
        <translation>Die Uhrzeit in Zeile %1 nennt ihren Tag nicht. Ergänzen Sie die Daten oder eine Spalte mit Sollzeiten.</translation>
    </message>
    <message>
        <source>The sample in row %1 has the nominal time %2 h, but the actual time %3 h. Correct it, and give both in one unit.</source>
        <translation>Die Probe in Zeile %1 hat die Sollzeit %2 h, aber die Istzeit %3 h. Korrigieren Sie das, und geben Sie beide in einer Einheit an.</translation>
    </message>
    <message>
        <source>BEplan has layouts for 1 to %1 test products. For more, enter the sequences of a design of your own.</source>
        <translation>BEplan hat Schemata für 1 bis %1 Testpräparate. Für mehr geben Sie die Sequenzen eines eigenen Designs ein.</translation>
    </message>
    <message>
        <source>Two stages need two parallel groups, or a crossover in which every sequence gives both T and R, in equally many periods. Choose such a design in place of %1, or a single-stage method.</source>
        <translation>Zwei Stufen brauchen zwei Parallelgruppen oder ein Crossover, in dem jede Sequenz T und R in gleich vielen Perioden gibt. Wählen Sie ein solches Design statt %1 oder eine einstufige Methode.</translation>
    </message>
    <message>
        <source>Most pre-dose values exceed 5% of Cmax. At steady state give the dosing interval; for an endogenous substance have the baseline subtracted.</source>
        <translation>Die meisten Werte vor der Dosis übersteigen 5% von Cmax. Geben Sie im Steady State das Dosierungsintervall an; lassen Sie bei einer endogenen Substanz den Basiswert abziehen.</translation>
    </message>
    <message>
        <source>The data hold concentrations. Choose all the metrics that the regulator asks for, or some of these: %1.</source>
        <translation>Die Daten enthalten Konzentrationen. Wählen Sie alle Zielgrößen, die die Behörde verlangt, oder einige von diesen: %1.</translation>
    </message>
    <message>
        <source>No concentrations over time were found. Choose the columns of the subject, the time and the value.</source>
        <translation>Es wurden keine Konzentrationsverläufe gefunden. Wählen Sie die Spalten für Proband, Zeit und Wert.</translation>
    </message>
    <message>
        <source>The profile that begins in row %1 has no pre-dose value, and so no baseline. Add it, or exclude that period.</source>
        <translation>Das Profil, das in Zeile %1 beginnt, hat keinen Wert vor der Dosis und somit keinen Basiswert. Ergänzen Sie ihn, oder schließen Sie die Periode aus.</translation>
    </message>
    <message>
        <source>The profile that begins in row %1 has hardly a sample within the dosing interval of %2 h. If the times count from the first dose, give the time of the last.</source>
        <translation>Das Profil, das in Zeile %1 beginnt, hat kaum eine Probe im Dosierungsintervall von %2 h. Wenn die Zeiten ab der ersten Dosis zählen, geben Sie die Zeit der letzten an.</translation>
    </message>
    <message>
        <source>Concentrations at steady state need the dosing interval. Give it in hours.</source>
        <translation>Konzentrationen im Steady State brauchen das Dosierungsintervall. Geben Sie es in Stunden an.</translation>
    </message>
    <message>
        <source>The profile of subject %1 that begins in row %2 has no value above zero. Correct it, or exclude that period.</source>
        <translation>Das Profil von Proband %1, das in Zeile %2 beginnt, hat keinen Wert über null. Korrigieren Sie es, oder schließen Sie die Periode aus.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freisetzung</translation>
    </message>
    <message>
        <source>With modified release the EMA also scales troughs and partial AUCs, and at steady state every regulator asks for Cτ.</source>
        <translation>Bei veränderter Freisetzung skaliert die EMA auch Talspiegel und partielle AUCs, und im Steady State verlangt jede Behörde Cτ.</translation>
    </message>
    <message>
        <source>Immediate</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Verändert</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosierung</translation>
    </message>
    <message>
        <source>At steady state the metrics are those of one dosing interval, and no period is excluded for its pre-dose value.</source>
        <translation>Im Steady State gelten die Zielgrößen eines Dosierungsintervalls, und keine Periode wird wegen ihres Werts vor der Dosis ausgeschlossen.</translation>
    </message>
    <message>
        <source>Single dose</source>
        <translation>Einzeldosis</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Steady State</translation>
    </message>
    <message>
        <source>Interval τ (h)</source>
        <translation>Intervall τ (h)</translation>
    </message>
    <message>
        <source>The hours between two doses. Concentrations cannot be evaluated without it.</source>
        <translation>Die Stunden zwischen zwei Dosen. Ohne sie lassen sich Konzentrationen nicht auswerten.</translation>
    </message>
    <message>
        <source>Secondary metrics</source>
        <translation>Sekundäre Zielgrößen</translation>
    </message>
    <message>
        <source>Those that are described and never judged, with semicolons between them: “tmax; AUC0-∞; AUC0-2”. They need no CV.</source>
        <translation>Solche, die beschrieben und nie beurteilt werden, durch Semikolons getrennt: „tmax; AUC0-∞; AUC0-2“. Sie brauchen keinen CV.</translation>
    </message>
    <message>
        <source>Trapezoids</source>
        <translation>Trapeze</translation>
    </message>
    <message>
        <source>How areas are computed from concentrations.</source>
        <translation>Wie Flächen aus Konzentrationen berechnet werden.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Linear up, log down</source>
        <translation>Linear auf, log. ab</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basiswert</translation>
    </message>
    <message>
        <source>For a substance that the body makes itself, each period&apos;s mean pre-dose concentration is subtracted.</source>
        <translation>Bei einer körpereigenen Substanz wird die mittlere Konzentration vor der Dosis jeder Periode abgezogen.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Subtracted</source>
        <translation>Abgezogen</translation>
    </message>
    <message>
        <source>Content or dose</source>
        <translation>Gehalt oder Dosis</translation>
    </message>
    <message>
        <source>Values that are divided by the batch&apos;s content, or by the dose, decide only if the protocol says so. Both analyses are reported.</source>
        <translation>Durch den Gehalt der Charge oder die Dosis geteilte Werte entscheiden nur, wenn der Prüfplan es sagt. Beide Analysen werden berichtet.</translation>
    </message>
    <message>
        <source>Uncorrected values decide</source>
        <translation>Unkorrigierte Werte entscheiden</translation>
    </message>
    <message>
        <source>Corrected values decide</source>
        <translation>Korrigierte Werte entscheiden</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Kovariaten</translation>
    </message>
    <message>
        <source>For parallel groups: the columns of the data that enter the model, with semicolons between them, such as “Weight; Sex”.</source>
        <translation>Für Parallelgruppen: die Spalten der Daten, die ins Modell eingehen, durch Semikolons getrennt, etwa „Gewicht; Geschlecht“.</translation>
    </message>
    <message>
        <source>Modified release: more is scaled</source>
        <translation>Veränderte Freisetzung: mehr wird skaliert</translation>
    </message>
    <message>
        <source>With modified release, partial AUCs and troughs follow the rule for Cmax.</source>
        <translation>Bei veränderter Freisetzung folgen partielle AUCs und Talspiegel der Regel für Cmax.</translation>
    </message>
    <message>
        <source>“%1” is both a primary and a secondary metric; remove it from one of the two.</source>
        <translation>„%1“ ist sowohl primäre als auch sekundäre Zielgröße; entfernen Sie sie an einer der beiden Stellen.</translation>
    </message>
    <message>
        <source>The studies of this file differ in their class of drug, their release or their prices, which they must share. State those in the first study only.</source>
        <translation>Die Studien dieser Datei unterscheiden sich in Wirkstoffklasse, Freisetzung oder Preisen, die sie teilen müssen. Geben Sie diese nur in der ersten Studie an.</translation>
    </message>
    <message>
        <source>Whether it is a peak, an area, a partial area or a trough. Regulators allow scaling for some kinds only.</source>
        <translation>Ob es eine Spitze, eine Fläche, eine Teilfläche oder ein Talspiegel ist. Behörden erlauben Skalierung nur für manche Arten.</translation>
    </message>
    <message>
        <source>pAUC</source>
        <translation>pAUC</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Talspiegel</translation>
    </message>
    <message>
        <source>Fixed limits of this metric alone, in place of the design&apos;s and the regulator&apos;s. It is then not scaled.</source>
        <translation>Feste Grenzen nur dieser Zielgröße, anstelle derer des Designs und der Behörde. Sie wird dann nicht skaliert.</translation>
    </message>
    <message>
        <source>as the regulator</source>
        <translation>wie die Behörde</translation>
    </message>
    <message>
        <source>Which limits this metric&apos;s confidence interval must respect.</source>
        <translation>Welche Grenzen das Konfidenzintervall dieser Zielgröße einhalten muss.</translation>
    </message>
    <message>
        <source>The test must pass against all %1 references, and only one was evaluated.</source>
        <translation>Der Test muss gegen alle %1 Referenzen bestehen, und nur eine wurde ausgewertet.</translation>
    </message>
    <message>
        <source>The protocol corrects for content or dose, but the data give neither. Enter the batches&apos; content, or choose the doses&apos; column.</source>
        <translation>Der Prüfplan korrigiert für Gehalt oder Dosis, aber die Daten nennen keines von beiden. Geben Sie den Gehalt der Chargen ein, oder wählen Sie die Spalte der Dosen.</translation>
    </message>
    <message>
        <source>All treatments share one model, though %1 asks that each comparison leave out the others&apos; data.</source>
        <translation>Alle Behandlungen teilen ein Modell, obwohl %1 verlangt, dass jeder Vergleich die Daten der anderen weglässt.</translation>
    </message>
    <message>
        <source>“%1” is named twice.</source>
        <translation>„%1“ ist zweimal genannt.</translation>
    </message>
    <message>
        <source>“%1” is not among the metrics that are evaluated.</source>
        <translation>„%1“ gehört nicht zu den ausgewerteten Zielgrößen.</translation>
    </message>
    <message>
        <source>The level of two stages is known only for their usual model. Evaluate them without covariates, incomplete subjects or further treatments.</source>
        <translation>Das Niveau zweier Stufen ist nur für ihr übliches Modell bekannt. Werten Sie sie ohne Kovariaten, unvollständige Probanden oder weitere Behandlungen aus.</translation>
    </message>
    <message>
        <source>These subjects have less than 5% of the product&apos;s geometric mean: %1. They are in the analysis; ICH M13A lets such a period be excluded only exceptionally.</source>
        <translation>Diese Probanden haben weniger als 5% des geometrischen Mittels des Präparats: %1. Sie sind in der Analyse; ICH M13A erlaubt den Ausschluss einer solchen Periode nur ausnahmsweise.</translation>
    </message>
    <message>
        <source>By its name this is no measure of exposure, but it counts in the decision. Leave it out unless the protocol judges it.</source>
        <translation>Dem Namen nach ist dies kein Maß der Exposition, es zählt aber in der Entscheidung. Lassen Sie es weg, sofern der Prüfplan es nicht beurteilt.</translation>
    </message>
    <message>
        <source>Several test products need a single stage. To choose one of two after stage 1, take the method two-stage-select.</source>
        <translation>Mehrere Testpräparate brauchen eine einzige Stufe. Um nach Stufe 1 eines von zweien zu wählen, nehmen Sie die Methode two-stage-select.</translation>
    </message>
    <message>
        <source>In a replicate layout BEplan has the power of each test product, but not that of all together. Let any pass, or test them in a fixed order.</source>
        <translation>In einem replizierten Schema kennt BEplan die Power jedes Testpräparats, aber nicht die aller zusammen. Lassen Sie eines genügen, oder testen Sie in fester Reihenfolge.</translation>
    </message>
    <message>
        <source>Two candidates in one study</source>
        <translation>Zwei Kandidaten in einer Studie</translation>
    </message>
    <message>
        <source>Review of the sample size</source>
        <translation>Überprüfung der Fallzahl</translation>
    </message>
    <message>
        <source>Blinded review of the sample size</source>
        <translation>Verblindete Überprüfung der Fallzahl</translation>
    </message>
    <message>
        <source>Give the allocation of test to reference as two whole numbers from 1 to %1, such as 2:1.</source>
        <translation>Geben Sie die Zuteilung von Test zu Referenz als zwei ganze Zahlen von 1 bis %1 an, etwa 2:1.</translation>
    </message>
    <message>
        <source>An interaction cannot be planned with an alpha that follows the observed CV, or with pooled further treatments. Adjust alpha for the worst case, and compare pairwise.</source>
        <translation>Eine Wechselwirkung lässt sich nicht mit einem Alpha planen, das dem beobachteten CV folgt, und nicht mit gepoolten weiteren Behandlungen. Adjustieren Sie Alpha für den ungünstigsten Fall, und vergleichen Sie paarweise.</translation>
    </message>
    <message>
        <source>This design sizes stage 2 for the total power at an assumed ratio, and judges every metric on the pooled data. Choose these settings, or Potvin B.</source>
        <translation>Dieses Design bemisst Stufe 2 nach der Gesamtpower bei einem angenommenen Verhältnis und beurteilt jede Zielgröße an den gepoolten Daten. Wählen Sie diese Einstellungen oder Potvin B.</translation>
    </message>
    <message>
        <source>This design adjusts alpha for the worst case; choose that, or give a number.</source>
        <translation>Dieses Design adjustiert Alpha für den ungünstigsten Fall; wählen Sie das, oder geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>An interim test needs the treatments, so only a review can be blinded. Choose the method review-blinded.</source>
        <translation>Ein Zwischentest braucht die Behandlungen; nur eine Überprüfung kann verblindet sein. Wählen Sie die Methode review-blinded.</translation>
    </message>
    <message>
        <source>A review of the sample size needs a 2×2 crossover, or parallel groups with the t-test or the ANOVA. Choose one of these, or Potvin B.</source>
        <translation>Eine Überprüfung der Fallzahl braucht ein 2×2-Crossover oder Parallelgruppen mit t-Test oder ANOVA. Wählen Sie eines davon oder Potvin B.</translation>
    </message>
    <message>
        <source>A blinded review has no estimate to stop on. Leave the futility rule out, or stop above a total.</source>
        <translation>Eine verblindete Überprüfung hat keinen Schätzer, nach dem sie abbrechen könnte. Lassen Sie die Futility-Regel weg, oder brechen Sie oberhalb einer Gesamtzahl ab.</translation>
    </message>
    <message>
        <source>Two candidates start in a crossover of three treatments that are compared pairwise. Choose the design 3x6x3, or a pilot and a pivotal study.</source>
        <translation>Zwei Kandidaten beginnen in einem Crossover dreier Behandlungen, die paarweise verglichen werden. Wählen Sie das Design 3x6x3 oder eine Pilot- und eine Hauptstudie.</translation>
    </message>
    <message>
        <source>BEplan cannot carry the choice between two candidates over to other studies. Plan that study alone, or choose the candidate in a pilot.</source>
        <translation>BEplan kann die Wahl zwischen zwei Kandidaten nicht auf andere Studien übertragen. Planen Sie diese Studie allein, oder wählen Sie den Kandidaten in einer Pilotstudie.</translation>
    </message>
    <message>
        <source>This study chooses between candidates itself. To compare it with pilots, give it a design with one test product.</source>
        <translation>Diese Studie wählt selbst zwischen Kandidaten. Um sie mit Pilotstudien zu vergleichen, geben Sie ihr ein Design mit einem Testpräparat.</translation>
    </message>
    <message>
        <source>Allocation T:R</source>
        <translation>Zuteilung T:R</translation>
    </message>
    <message>
        <source>The ratio of the test group&apos;s size to the reference group&apos;s, such as 2:1.</source>
        <translation>Das Verhältnis der Größe der Testgruppe zu der der Referenzgruppe, etwa 2:1.</translation>
    </message>
    <message>
        <source>This applies to two parallel groups in one stage; elsewhere give the sequences&apos; sizes.</source>
        <translation>Das gilt für zwei Parallelgruppen in einer Stufe; sonst geben Sie die Größen der Sequenzen an.</translation>
    </message>
    <message>
        <source>Interaction SD</source>
        <translation>SD der Wechselwirkung</translation>
    </message>
    <message>
        <source>The standard deviation σD of the subject-by-formulation interaction, on the log scale. It lowers the power, and can raise the type I error of the ANOVA.</source>
        <translation>Die Standardabweichung σD der Wechselwirkung von Proband und Formulierung, auf der Log-Skala. Sie senkt die Power und kann den Fehler 1. Art der ANOVA erhöhen.</translation>
    </message>
    <message>
        <source>This applies to a replicate layout in one stage; elsewhere add σD²/2 to the variance behind the CV.</source>
        <translation>Das gilt für ein repliziertes Schema in einer Stufe; sonst addieren Sie σD²/2 zur Varianz hinter dem CV.</translation>
    </message>
    <message>
        <source>How many treatments are each compared with the reference. All have the test&apos;s CV, and its ratio unless the metric gives them their own.</source>
        <translation>Wie viele Behandlungen je mit der Referenz verglichen werden. Alle haben den CV des Tests und sein Verhältnis, sofern die Zielgröße ihnen kein eigenes gibt.</translation>
    </message>
    <message>
        <source>The size only: a review</source>
        <translation>Nur die Fallzahl: Überprüfung</translation>
    </message>
    <message>
        <source>Review is</source>
        <translation>Überprüfung ist</translation>
    </message>
    <message>
        <source>A blinded review takes the variance that ignores the treatments. Either kind raises the type I error, so alpha is lowered.</source>
        <translation>Eine verblindete Überprüfung nimmt die Varianz, die die Behandlungen ignoriert. Beide Arten erhöhen den Fehler 1. Art; daher wird Alpha gesenkt.</translation>
    </message>
    <message>
        <source>Unblinded</source>
        <translation>Unverblindet</translation>
    </message>
    <message>
        <source>Blinded</source>
        <translation>Verblindet</translation>
    </message>
    <message>
        <source>A review has no interim test; give the alpha of its one test.</source>
        <translation>Eine Überprüfung hat keinen Zwischentest; geben Sie das Alpha ihres einen Tests an.</translation>
    </message>
    <message>
        <source>Ratios of further tests</source>
        <translation>Verhältnisse weiterer Tests</translation>
    </message>
    <message>
        <source>The true ratio of the second candidate or test product, and of any further ones.</source>
        <translation>Das wahre Verhältnis des zweiten Kandidaten oder Testpräparats und etwaiger weiterer.</translation>
    </message>
    <message>
        <source>as the first</source>
        <translation>wie das erste</translation>
    </message>
    <message>
        <source>Stage 1 must hold both candidates and the reference. Say only which treatment is the reference; the protocol&apos;s rule chooses the test.</source>
        <translation>Stufe 1 muss beide Kandidaten und die Referenz enthalten. Geben Sie nur an, welche Behandlung die Referenz ist; den Test wählt die Regel des Prüfplans.</translation>
    </message>
    <message>
        <source>The choice between two candidates needs the data of both. Evaluate the subject data.</source>
        <translation>Die Wahl zwischen zwei Kandidaten braucht die Daten beider. Werten Sie die Probandendaten aus.</translation>
    </message>
    <message>
        <source>This evaluation shows the treatments. To keep the review blinded, let someone outside the study run it, and pass on only the size of stage 2.</source>
        <translation>Diese Auswertung zeigt die Behandlungen. Damit die Überprüfung verblindet bleibt, lassen Sie sie von jemandem außerhalb der Studie ausführen, der nur die Fallzahl von Stufe 2 weitergibt.</translation>
    </message>
    <message>
        <source>The ANOVA ignores the interaction that is assumed, so the type I error exceeds alpha. Adjust alpha, or estimate by intra-subject contrasts.</source>
        <translation>Die ANOVA ignoriert die angenommene Wechselwirkung; der Fehler 1. Art übersteigt daher Alpha. Adjustieren Sie Alpha, oder schätzen Sie mit Kontrasten innerhalb der Probanden.</translation>
    </message>
</context>
<context>
    <name>ReportSaving</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>The report was not written</source>
        <translation>Der Bericht wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save as a document</source>
        <translation>Als Dokument speichern</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation>Word-Dokument (*.docx)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Bericht wird geschrieben…</translation>
    </message>
    <message>
        <source>Writing the slides…</source>
        <translation>Folien werden geschrieben…</translation>
    </message>
    <message>
        <source>The slides were not written</source>
        <translation>Die Folien wurden nicht geschrieben</translation>
    </message>
    <message>
        <source>Writing the figures…</source>
        <translation>Abbildungen werden geschrieben…</translation>
    </message>
    <message>
        <source>The figures were not written</source>
        <translation>Die Abbildungen wurden nicht geschrieben</translation>
    </message>
    <message>
        <source>None of the chosen charts applies to the designs of this study.</source>
        <translation>Keines der gewählten Diagramme passt zu den Designs dieser Studie.</translation>
    </message>
    <message>
        <source>Save as slides</source>
        <translation>Als Folien speichern</translation>
    </message>
    <message>
        <source>A PNG picture for each slide (*.png)</source>
        <translation>Ein PNG-Bild je Folie (*.png)</translation>
    </message>
    <message>
        <source>An SVG drawing for each slide (*.svg)</source>
        <translation>Eine SVG-Grafik je Folie (*.svg)</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Tabelle wird geschrieben…</translation>
    </message>
    <message>
        <source>The table was not written</source>
        <translation>Die Tabelle wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>PowerPoint presentation (*.pptx)</source>
        <translation>PowerPoint-Präsentation (*.pptx)</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>Replace files</source>
        <translation>Dateien ersetzen</translation>
    </message>
    <message>
        <source>The folder already holds:
%1

Do you want to replace that?</source>
        <translation>Der Ordner enthält bereits:
%1

Möchten Sie das ersetzen?</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>This is a custom design: no publication covers these settings, so the protocol must show that its type I error is controlled.</source>
        <translation>Dies ist ein eigenes Design: Keine Publikation deckt diese Einstellungen ab, daher muss der Prüfplan zeigen, dass der Fehler 1. Art kontrolliert wird.</translation>
    </message>
    <message>
        <source>Its power of %1 is below the target, while %2 of studies are stopped for futility or held down by a limit on their size. Relax those rules or enlarge stage 1.</source>
        <translation>Die Power von %1 liegt unter dem Ziel, während %2 der Studien wegen Aussichtslosigkeit beendet oder durch eine Fallzahlgrenze beschränkt werden. Lockern Sie diese Regeln oder vergrößern Sie Stufe 1.</translation>
    </message>
    <message>
        <source>Stage 1 is so small that %1 of studies go on to stage 2; a larger n1 would save time at little cost in subjects.</source>
        <translation>Stufe 1 ist so klein, dass %1 der Studien in Stufe 2 gehen; ein größeres n1 würde Zeit sparen und nur wenige Probanden mehr kosten.</translation>
    </message>
    <message>
        <source>Adjusting alpha at each study&apos;s observed CVwR does not control the type I error; adjust for the worst case instead.</source>
        <translation>Alpha beim beobachteten CVwR der jeweiligen Studie zu adjustieren, kontrolliert den Fehler 1. Art nicht; adjustieren Sie stattdessen für den ungünstigsten Fall.</translation>
    </message>
    <message>
        <source>Balaam&apos;s design is planned as in PowerTOST, with the estimate adjusted for carry-over. Without that term the variance is half as large; type the sequences TR|RT|TT|RR for it.</source>
        <translation>Das Balaam-Design wird wie in PowerTOST geplant, mit einem für Carry-over adjustierten Schätzer. Ohne diesen Term ist die Varianz halb so groß; geben Sie dafür die Sequenzen TR|RT|TT|RR ein.</translation>
    </message>
    <message>
        <source>This design calls for at least %1 subjects in stage 1.</source>
        <translation>Dieses Design verlangt mindestens %1 Probanden in Stufe 1.</translation>
    </message>
    <message>
        <source>It was validated for n1 %1 and CVs of %2 only; outside that range it counts as a custom design, whose type I error the protocol must show.</source>
        <translation>Es wurde nur für n1 %1 und CVs von %2 validiert; außerhalb dieses Bereichs gilt es als eigenes Design, dessen Fehler 1. Art im Prüfplan darzulegen ist.</translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, above the cap; the minimum prevails.</source>
        <translation>Mit der kleinsten zweiten Stufe steigt die Gesamtfallzahl auf %1 und damit über die Obergrenze; das Minimum hat Vorrang.</translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, at which the study stops; no study reaches stage 2.</source>
        <translation>Mit der kleinsten zweiten Stufe steigt die Gesamtfallzahl auf %1, bei der die Studie beendet wird; keine Studie erreicht Stufe 2.</translation>
    </message>
    <message>
        <source>The exact engine did not reach the tolerance; see each result&apos;s own error.</source>
        <translation>Das exakte Rechenverfahren hat die Toleranz nicht erreicht; beachten Sie den Fehler des jeweiligen Ergebnisses.</translation>
    </message>
    <message>
        <source>Some studies would need more than %1 subjects, and are counted as stopped.</source>
        <translation>Einige Studien würden mehr als %1 Probanden benötigen und zählen als abgebrochen.</translation>
    </message>
    <message>
        <source>The type I error reaches %1 at a CV of %2, above the nominal %3.</source>
        <translation>Der Fehler 1. Art erreicht %1 bei einem CV von %2 und liegt damit über dem nominalen Niveau von %3.</translation>
    </message>
    <message>
        <source>A ratio of %1 is optimistic for a highly variable drug; the usual advice is to plan with 90%.</source>
        <translation>Ein Verhältnis von %1 ist für ein hochvariables Arzneimittel optimistisch; üblicherweise wird empfohlen, mit 90&#xa0;% zu planen.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Further reasons.</source>
        <translation>Weitere Gründe.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Subjects left out</source>
        <translation>Ausgeschlossene Probanden</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation>Übersprungene Zeilen</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, lies within %3.</source>
        <translation>Das %1-Konfidenzintervall, %2, liegt innerhalb von %3.</translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, does not lie within %3.</source>
        <translation>Das %1-Konfidenzintervall, %2, liegt nicht innerhalb von %3.</translation>
    </message>
    <message>
        <source>The point estimate, %1, lies within %2.</source>
        <translation>Der Punktschätzer, %1, liegt innerhalb von %2.</translation>
    </message>
    <message>
        <source>The point estimate, %1, lies outside %2.</source>
        <translation>Der Punktschätzer, %1, liegt außerhalb von %2.</translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion does not exceed zero.</source>
        <translation>Die obere Schranke des skalierten Kriteriums ist nicht größer als null.</translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion exceeds zero.</source>
        <translation>Die obere Schranke des skalierten Kriteriums ist größer als null.</translation>
    </message>
    <message>
        <source>Both non-central t-tests are significant.</source>
        <translation>Beide nichtzentralen t-Tests sind signifikant.</translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is acceptable.</source>
        <translation>Die obere Konfidenzgrenze von σwT/σwR ist akzeptabel.</translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is too high.</source>
        <translation>Die obere Konfidenzgrenze von σwT/σwR ist zu hoch.</translation>
    </message>
    <message>
        <source>The study stops for futility; bioequivalence is not concluded.</source>
        <translation>Die Studie wird wegen Aussichtslosigkeit beendet; Bioäquivalenz ist nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded in stage 1.</source>
        <translation>Bioäquivalenz ist in Stufe 1 nachgewiesen.</translation>
    </message>
    <message>
        <source>The study stops after stage 1; bioequivalence is not concluded.</source>
        <translation>Die Studie endet nach Stufe 1; Bioäquivalenz ist nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>The interim power, %1, reaches the target of %2.</source>
        <translation>Die Interim-Power, %1, erreicht das Ziel von %2.</translation>
    </message>
    <message>
        <source>The 90% confidence interval, %1, lies wholly outside %2.</source>
        <translation>Das 90&#xa0;%-Konfidenzintervall, %1, liegt vollständig außerhalb von %2.</translation>
    </message>
    <message>
        <source>It would need more than %1 subjects in all.</source>
        <translation>Es wären insgesamt mehr als %1 Probanden nötig.</translation>
    </message>
    <message>
        <source>The study continues with %1 evaluable subjects in stage 2, %2 in all.</source>
        <translation>Die Studie wird mit %1 auswertbaren Probanden in Stufe 2 fortgesetzt, insgesamt %2.</translation>
    </message>
    <message>
        <source>With %1 dropouts, enrol %2.</source>
        <translation>Bei %1 Drop-outs sind %2 einzuschließen.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with effects for stage and treatment.</source>
        <translation>Die logarithmierten Daten werden mit einer ANOVA mit Effekten für Stufe und Behandlung ausgewertet.</translation>
    </message>
    <message>
        <source>The ANOVA table is given for information only.</source>
        <translation>Die ANOVA-Tabelle dient nur zur Information.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed with effects for sequence, subject within sequence, period and treatment.</source>
        <translation>Die logarithmierten Daten werden mit Effekten für Sequenz, Proband innerhalb der Sequenz, Periode und Behandlung ausgewertet.</translation>
    </message>
    <message>
        <source>The pooled analysis adds stage and sequence × stage, and nests periods in stages.</source>
        <translation>Die gepoolte Analyse enthält zusätzlich Stufe und Sequenz × Stufe; die Perioden sind in den Stufen geschachtelt.</translation>
    </message>
    <message>
        <source>The pooled analysis adds stage, without sequence × stage, and nests periods in stages.</source>
        <translation>Die gepoolte Analyse enthält zusätzlich die Stufe, nicht aber Sequenz × Stufe; die Perioden sind in den Stufen geschachtelt.</translation>
    </message>
    <message>
        <source>All effects are fixed (the EMA&apos;s Method A).</source>
        <translation>Alle Effekte sind fest (Methode A der EMA).</translation>
    </message>
    <message>
        <source>CVwR is estimated from the data of the reference alone.</source>
        <translation>CVwR wird allein aus den Daten der Referenz geschätzt.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>The study was evaluated from summary statistics. If these were rounded, the last digits can differ from those of the subject data.</source>
        <translation>Die Studie wurde anhand von Kennzahlen ausgewertet. Falls diese gerundet waren, können die letzten Stellen vom Ergebnis der Probandendaten abweichen.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Eingefügte Zellen</translation>
    </message>
    <message>
        <source>No subject was left out.</source>
        <translation>Kein Proband wurde ausgeschlossen.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded.</source>
        <translation>Bioäquivalenz ist nachgewiesen.</translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded.</source>
        <translation>Bioäquivalenz ist nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded after stage 2.</source>
        <translation>Bioäquivalenz ist nach Stufe 2 nachgewiesen.</translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded after stage 2.</source>
        <translation>Bioäquivalenz ist nach Stufe 2 nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>Both combination tests are significant.</source>
        <translation>Beide Kombinationstests sind signifikant.</translation>
    </message>
    <message>
        <source>T/R ratio</source>
        <translation>T/R-Verhältnis</translation>
    </message>
    <message>
        <source>Path through the decision scheme: %1</source>
        <translation>Weg durch das Entscheidungsschema: %1</translation>
    </message>
    <message>
        <source>Some subjects were left out, wholly or in part; they are listed under “Data”.</source>
        <translation>Einige Probanden wurden ganz oder teilweise ausgeschlossen; sie sind unter „Daten“ aufgeführt.</translation>
    </message>
    <message>
        <source>The approximation of power gives zero when, at this CV and size, the interval is expected to be about as wide as the limits or wider.</source>
        <translation>Die Näherung der Power ergibt null, wenn das Intervall bei diesem CV und dieser Fallzahl voraussichtlich etwa so breit wie der Akzeptanzbereich oder breiter ist.</translation>
    </message>
    <message>
        <source>Bioequivalence study</source>
        <translation>Bioäquivalenzstudie</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Repeated %1 confidence interval (α = %2)</source>
        <translation>Wiederholtes %1-Konfidenzintervall (α = %2)</translation>
    </message>
    <message>
        <source>%1 confidence interval (α = %2)</source>
        <translation>%1-Konfidenzintervall (α = %2)</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Freiheitsgrade</translation>
    </message>
    <message>
        <source>Total CV, both groups pooled</source>
        <translation>Gesamt-CV, beide Gruppen gepoolt</translation>
    </message>
    <message>
        <source>Within-subject CV</source>
        <translation>Intraindividueller CV</translation>
    </message>
    <message>
        <source>%1 (s = %2, %3 df)</source>
        <translation>%1 (s = %2, %3 FG)</translation>
    </message>
    <message>
        <source>CVs of the test and the reference in stage %1</source>
        <translation>CVs von Test und Referenz in Stufe %1</translation>
    </message>
    <message>
        <source>Geometric mean of the reference in stage %1</source>
        <translation>Geometrisches Mittel der Referenz in Stufe %1</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Sequence × stage</source>
        <translation>Sequenz × Stufe</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Proband</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Behandlung</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Evaluable subjects</source>
        <translation>Auswertbare Probanden</translation>
    </message>
    <message>
        <source>Point estimate of T/R</source>
        <translation>Punktschätzer für T/R</translation>
    </message>
    <message>
        <source>Implied limits at the observed CVwR</source>
        <translation>Implizite Grenzen beim beobachteten CVwR</translation>
    </message>
    <message>
        <source>Acceptance limits at the observed CVwR</source>
        <translation>Akzeptanzgrenzen beim beobachteten CVwR</translation>
    </message>
    <message>
        <source>Acceptance limits</source>
        <translation>Akzeptanzgrenzen</translation>
    </message>
    <message>
        <source>Total CV of the reference</source>
        <translation>Gesamt-CV der Referenz</translation>
    </message>
    <message>
        <source>CVwR</source>
        <translation>CVwR</translation>
    </message>
    <message>
        <source>Total CV of the test</source>
        <translation>Gesamt-CV des Testpräparats</translation>
    </message>
    <message>
        <source>CVwT</source>
        <translation>CVwT</translation>
    </message>
    <message>
        <source>Conditions for bioequivalence</source>
        <translation>Bedingungen für Bioäquivalenz</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Confidence interval within %1</source>
        <translation>Konfidenzintervall innerhalb von %1</translation>
    </message>
    <message>
        <source>Point estimate within %1</source>
        <translation>Punktschätzer innerhalb von %1</translation>
    </message>
    <message>
        <source>Upper bound of the scaled criterion at most 0</source>
        <translation>Obere Schranke des skalierten Kriteriums höchstens 0</translation>
    </message>
    <message>
        <source>Both non-central t-tests significant</source>
        <translation>Beide nichtzentralen t-Tests signifikant</translation>
    </message>
    <message>
        <source>Upper confidence limit of σwT/σwR at most %1</source>
        <translation>Obere Konfidenzgrenze von σwT/σwR höchstens %1</translation>
    </message>
    <message>
        <source>Interim analysis of stage 1</source>
        <translation>Zwischenanalyse der Stufe 1</translation>
    </message>
    <message>
        <source>90% confidence interval, for the futility rule</source>
        <translation>90&#xa0;%-Konfidenzintervall, für die Futility-Regel</translation>
    </message>
    <message>
        <source>Interim power (α = %1, ratio %2; %3)</source>
        <translation>Interim-Power (α = %1, Verhältnis %2; %3)</translation>
    </message>
    <message>
        <source>Final analysis of both stages</source>
        <translation>Endanalyse beider Stufen</translation>
    </message>
    <message>
        <source>Median-unbiased estimate of T/R</source>
        <translation>Median-unverzerrter Schätzer für T/R</translation>
    </message>
    <message>
        <source>CV of both stages&apos; variances pooled</source>
        <translation>CV aus den gepoolten Varianzen beider Stufen</translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 2</source>
        <translation>Auswertbare Probanden in Stufe 2</translation>
    </message>
    <message>
        <source>Point estimate of stage 2 alone</source>
        <translation>Punktschätzer der Stufe 2 allein</translation>
    </message>
    <message>
        <source>CV of stage 2 alone</source>
        <translation>CV der Stufe 2 allein</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 1</source>
        <translation>ANOVA der natürlichen Logarithmen, Stufe 1</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 2</source>
        <translation>ANOVA der natürlichen Logarithmen, Stufe 2</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, both stages</source>
        <translation>ANOVA der natürlichen Logarithmen, beide Stufen</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms</source>
        <translation>ANOVA der natürlichen Logarithmen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>df</source>
        <translation>FG</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>Quadratsumme</translation>
    </message>
    <message>
        <source>Mean square</source>
        <translation>Mittleres Quadrat</translation>
    </message>
    <message>
        <source>Total sample size against the size of stage 1</source>
        <translation>Gesamtfallzahl nach Größe der Stufe 1</translation>
    </message>
    <message>
        <source>below the floor already</source>
        <translation>bereits unter dem Minimum</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <translation>%1 von %2 (%3)</translation>
    </message>
    <message>
        <source>How far each assumption may move before power falls below %1</source>
        <translation>Wie weit jede Annahme abweichen darf, bevor die Power unter %1 fällt</translation>
    </message>
    <message>
        <source>Power as assumed</source>
        <translation>Power laut Annahmen</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>Niedrigster CV</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>Höchster CV</translation>
    </message>
    <message>
        <source>Lowest ratio</source>
        <translation>Niedrigstes Verhältnis</translation>
    </message>
    <message>
        <source>Highest ratio</source>
        <translation>Höchstes Verhältnis</translation>
    </message>
    <message>
        <source>Fewest evaluable subjects (n or n1)</source>
        <translation>Mindestzahl auswertbarer Probanden (n oder n1)</translation>
    </message>
    <message>
        <source>Most dropouts among those enrolled</source>
        <translation>Höchstzahl der Drop-outs unter den Eingeschlossenen</translation>
    </message>
    <message>
        <source>Check by simulation</source>
        <translation>Prüfung durch Simulation</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>Difference in standard errors</source>
        <translation>Differenz in Standardfehlern</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Power</translation>
    </message>
    <message>
        <source>Power in stage 1</source>
        <translation>Power in Stufe 1</translation>
    </message>
    <message>
        <source>Chance of a second stage</source>
        <translation>Wahrscheinlichkeit für Stufe 2</translation>
    </message>
    <message>
        <source>Subjects, mean</source>
        <translation>Probanden, Mittel</translation>
    </message>
    <message>
        <source>Type I error at the assumed CV</source>
        <translation>Fehler 1. Art beim angenommenen CV</translation>
    </message>
    <message>
        <source>The results agree: the largest difference is %1 standard errors, with %2 studies and seed %3.</source>
        <translation>Die Ergebnisse stimmen überein: Die größte Differenz beträgt %1 Standardfehler, bei %2 Studien und Startwert %3.</translation>
    </message>
    <message>
        <source>The results differ by up to %1 standard errors, with %2 studies and seed %3. Repeat with another seed; if the difference stays, do not rely on either result.</source>
        <translation>Die Ergebnisse weichen um bis zu %1 Standardfehler voneinander ab, bei %2 Studien und Startwert %3. Wiederholen Sie die Prüfung mit einem anderen Startwert; bleibt die Differenz bestehen, verlassen Sie sich auf keines der beiden Ergebnisse.</translation>
    </message>
    <message>
        <source>%1: stage 1</source>
        <translation>%1: Stufe 1</translation>
    </message>
    <message>
        <source>%1: desired consumer risk</source>
        <translation>%1: angestrebtes Patientenrisiko</translation>
    </message>
    <message>
        <source>Subjects (n, or n1 in two stages)</source>
        <translation>Probanden (n, bei zwei Stufen n1)</translation>
    </message>
    <message>
        <source>True CV</source>
        <translation>Wahrer CV</translation>
    </message>
    <message>
        <source>True CVwR</source>
        <translation>Wahrer CVwR</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>True T/R ratio on the scale of the unscaled limits</source>
        <translation>Wahres T/R-Verhältnis auf der Skala der unskalierten Grenzen</translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation>Wahres T/R-Verhältnis</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Ziel %1</translation>
    </message>
    <message>
        <source>Mean total subjects</source>
        <translation>Mittlere Gesamtfallzahl</translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation>Fehler 1. Art</translation>
    </message>
    <message>
        <source>Nominal %1</source>
        <translation>Nominal %1</translation>
    </message>
    <message>
        <source>The true ratio lies on the limit that applies at each true CV</source>
        <translation>Das wahre Verhältnis liegt auf der Grenze, die beim jeweiligen wahren CV gilt</translation>
    </message>
    <message>
        <source>True ratio %1</source>
        <translation>Wahres Verhältnis %1</translation>
    </message>
    <message>
        <source>The test&apos;s variance is %1 times the reference&apos;s</source>
        <translation>Die Varianz des Testpräparats ist %1-mal so groß wie die der Referenz</translation>
    </message>
    <message>
        <source>Like for like: where the limits are scaled, the true ratio is scaled with them</source>
        <translation>Gleichwertiger Vergleich: Wo die Grenzen skaliert werden, wird das wahre Verhältnis mitskaliert</translation>
    </message>
    <message>
        <source>Numbers along a curve are the median total sample size</source>
        <translation>Die Zahlen entlang einer Kurve sind die mediane Gesamtfallzahl</translation>
    </message>
    <message>
        <source>The limits for the confidence interval, or for the FDA those that its criterion implies. Under scaling the point estimate must also lie within 80.00–125.00%.</source>
        <translation>Die Grenzen für das Konfidenzintervall, bei der FDA die aus ihrem Kriterium folgenden. Bei Skalierung muss außerdem der Punktschätzer innerhalb von 80,00–125,00&#xa0;% liegen.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzer</translation>
    </message>
    <message>
        <source>Upper %1 limit</source>
        <translation>Obere %1-Grenze</translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation>Nur Punktschätzer</translation>
    </message>
    <message>
        <source>Power of the ABE criterion</source>
        <translation>Power des ABE-Kriteriums</translation>
    </message>
    <message>
        <source>Power of the scaled criterion</source>
        <translation>Power des skalierten Kriteriums</translation>
    </message>
    <message>
        <source>Power of the point-estimate constraint</source>
        <translation>Power der Punktschätzer-Bedingung</translation>
    </message>
    <message>
        <source>Power of the limit on swT/swR</source>
        <translation>Power der Grenze für swT/swR</translation>
    </message>
    <message>
        <source>exact (Owen&apos;s Q)</source>
        <translation>exakt (Owens Q)</translation>
    </message>
    <message>
        <source>non-central t</source>
        <translation>nichtzentrales t</translation>
    </message>
    <message>
        <source>shifted central t</source>
        <translation>verschobenes zentrales t</translation>
    </message>
    <message>
        <source>parallel groups</source>
        <translation>Parallelgruppen</translation>
    </message>
    <message>
        <source>%1 adjusted at the CV</source>
        <translation>%1, adjustiert beim CV</translation>
    </message>
    <message>
        <source>%1 adjusted at the observed CV</source>
        <translation>%1, adjustiert beim beobachteten CV</translation>
    </message>
    <message>
        <source>Adjusted %1</source>
        <translation>%1, adjustiert</translation>
    </message>
    <message>
        <source>%1, custom</source>
        <translation>%1, abgewandelt</translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation>Eigenes zweistufiges Design</translation>
    </message>
    <message>
        <source>CV %1</source>
        <translation>CV %1</translation>
    </message>
    <message>
        <source>CVwR %1, CVwT %2</source>
        <translation>CVwR %1, CVwT %2</translation>
    </message>
    <message>
        <source>%1, true ratio %2</source>
        <translation>%1, wahres Verhältnis %2</translation>
    </message>
    <message>
        <source>Exact; error below %1</source>
        <translation>Exakt; Fehler unter %1</translation>
    </message>
    <message>
        <source>%1 simulated studies, seed %2; standard error %3</source>
        <translation>%1 simulierte Studien, Startwert %2; Standardfehler %3</translation>
    </message>
    <message>
        <source>%1 at CV %2</source>
        <translation>%1 bei CV %2</translation>
    </message>
    <message>
        <source>Molins, Figure 3: power as the CV rises</source>
        <translation>Molins, Abbildung 3: Power bei steigendem CV</translation>
    </message>
    <message>
        <source>Molins, Figure 4: like for like</source>
        <translation>Molins, Abbildung 4: gleichwertiger Vergleich</translation>
    </message>
    <message>
        <source>Molins, Figure 5: the two modes of N</source>
        <translation>Molins, Abbildung 5: die zwei Gipfel von N</translation>
    </message>
    <message>
        <source>Studies end with 24 subjects or with at least 36, never in between. Hardly any has the mean size of 40, so read the median and the 95th percentile instead.</source>
        <translation>Die Studien enden mit 24 Probanden oder mit mindestens 36, nie dazwischen. Kaum eine hat die mittlere Fallzahl von 40; achten Sie daher auf den Median und das 95. Perzentil.</translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 10–30%</source>
        <translation>Designs nach Xu für CVs von 10–30&#xa0;%</translation>
    </message>
    <message>
        <source>The cap of 42 makes a second spike, and at a CV of 30% it pulls the power down to 75%; the paper&apos;s 80% ignores the cap. Raise the cap under Advanced to see the power return.</source>
        <translation>Die Obergrenze von 42 erzeugt eine zweite Spitze und drückt bei einem CV von 30&#xa0;% die Power auf 75&#xa0;%; die 80&#xa0;% der Publikation lassen sie außer Acht. Erhöhen Sie die Obergrenze unter „Erweitert“, dann steigt die Power wieder.</translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 30–55%</source>
        <translation>Designs nach Xu für CVs von 30–55&#xa0;%</translation>
    </message>
    <message>
        <source>The futility rule stops most studies of a poor formulation after stage 1, so the mean size falls away on both sides. The fixed design pays for 82 subjects whatever the true ratio is.</source>
        <translation>Die Futility-Regel beendet die meisten Studien mit einer schlechten Formulierung nach Stufe 1, sodass die mittlere Fallzahl nach beiden Seiten abfällt. Das feste Design kostet 82 Probanden, gleich wie das wahre Verhältnis ist.</translation>
    </message>
    <message>
        <source>The inflated type I error of ABEL</source>
        <translation>Der überhöhte Fehler 1. Art von ABEL</translation>
    </message>
    <message>
        <source>Near a CVwR of 30%, chance overestimates widen the limits and the error reaches 0.08. Adjusting alpha for that worst case cures it everywhere; adjusting at each study&apos;s observed CVwR does not.</source>
        <translation>Nahe einem CVwR von 30&#xa0;% erweitern zufällige Überschätzungen die Grenzen, und der Fehler erreicht 0,08. Wird Alpha für diesen ungünstigsten Fall adjustiert, ist das überall behoben; die Adjustierung beim beobachteten CVwR der jeweiligen Studie leistet das nicht.</translation>
    </message>
    <message>
        <source>The add-on design</source>
        <translation>Das Add-on-Design</translation>
    </message>
    <message>
        <source>Testing twice at 0.05 raises the patient&apos;s risk to 0.075. Pocock&apos;s 0.0294 brings it back to about 0.05, and Bonferroni&apos;s 0.025 below it.</source>
        <translation>Zweimaliges Testen bei 0,05 erhöht das Patientenrisiko auf 0,075. Mit 0,0294 nach Pocock sinkt es wieder auf etwa 0,05, mit 0,025 nach Bonferroni darunter.</translation>
    </message>
    <message>
        <source>Schütz: the cost of the first stage</source>
        <translation>Schütz: die Kosten der ersten Stufe</translation>
    </message>
    <message>
        <source>With 14 or 16 subjects in stage 1 the mean total equals the fixed design&apos;s 20; a smaller first stage saves nothing. Tools → Choose n1 shows the whole table.</source>
        <translation>Mit 14 oder 16 Probanden in Stufe 1 entspricht die mittlere Gesamtfallzahl den 20 des festen Designs; eine kleinere erste Stufe spart nichts. Extras → n1 wählen zeigt die ganze Tabelle.</translation>
    </message>
    <message>
        <source>%1 (%)</source>
        <translation>%1 (%)</translation>
    </message>
    <message>
        <source>%1: label</source>
        <translation>%1: Beschriftung</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Question or action</source>
        <translation>Frage oder Aktion</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Führt zu</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obere Schranke</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untere Grenze</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Obere Grenze</translation>
    </message>
    <message>
        <source>Cost of the first stage, against a fixed design of %1 subjects (power %2)</source>
        <translation>Kosten der ersten Stufe, verglichen mit einem festen Design mit %1 Probanden (Power %2)</translation>
    </message>
    <message>
        <source>Mean N</source>
        <translation>Mittleres N</translation>
    </message>
    <message>
        <source>Percentiles 5 / 50 / 95</source>
        <translation>Perzentile 5 / 50 / 95</translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation>Power in Stufe 1</translation>
    </message>
    <message>
        <source>Second stage</source>
        <translation>Zweite Stufe</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>least mean N</source>
        <translation>kleinstes mittleres N</translation>
    </message>
    <message>
        <source>stage-1 power %1</source>
        <translation>Power in Stufe 1: %1</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95. Perzentil</translation>
    </message>
    <message>
        <source>Subjects in stage 1</source>
        <translation>Probanden in Stufe 1</translation>
    </message>
    <message>
        <source>Total subjects</source>
        <translation>Gesamtfallzahl</translation>
    </message>
    <message>
        <source>Fixed design, n %1</source>
        <translation>Festes Design, n %1</translation>
    </message>
    <message>
        <source>An excess within four standard errors is noise, and is not coloured as inflation</source>
        <translation>Eine Überschreitung um bis zu vier Standardfehler ist Rauschen und wird nicht als Überhöhung eingefärbt</translation>
    </message>
    <message>
        <source>Alpha is adjusted anew for each size</source>
        <translation>Alpha wird für jede Fallzahl neu adjustiert</translation>
    </message>
    <message>
        <source>Maximum %1</source>
        <translation>Maximum %1</translation>
    </message>
    <message>
        <source>Border of the feasible designs</source>
        <translation>Rand der zulässigen Designs</translation>
    </message>
    <message>
        <source>Cost over the two alphas</source>
        <translation>Kosten nach den beiden Alphas</translation>
    </message>
    <message>
        <source>n1 %1, futility bound %2, CVs %3. Beyond the border the type I error is too high or the power too low.</source>
        <translation>n1 %1, Futility-Grenze %2, CVs %3. Jenseits des Randes ist der Fehler 1. Art zu hoch oder die Power zu niedrig.</translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation>Alpha 1</translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation>Alpha 2</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>The designs compared</source>
        <translation>Die Designs im Vergleich</translation>
    </message>
    <message>
        <source>Power alone</source>
        <translation>Power einzeln</translation>
    </message>
    <message>
        <source>Worst type I error</source>
        <translation>Größter Fehler 1. Art</translation>
    </message>
    <message>
        <source>Subjects, 5th / 50th / 95th percentile</source>
        <translation>Probanden, 5. / 50. / 95. Perzentil</translation>
    </message>
    <message>
        <source>Periods per subject</source>
        <translation>Perioden je Proband</translation>
    </message>
    <message>
        <source>Administrations, mean</source>
        <translation>Verabreichungen, Mittel</translation>
    </message>
    <message>
        <source>Subjects to enrol</source>
        <translation>Einzuschließende Probanden</translation>
    </message>
    <message>
        <source>%1 in stage 1</source>
        <translation>%1 in Stufe 1</translation>
    </message>
    <message>
        <source>Cost, mean</source>
        <translation>Kosten, Mittel</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Limits at the assumed CV</source>
        <translation>Grenzen beim angenommenen CV</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Wahres Verhältnis</translation>
    </message>
    <message>
        <source>Power lost by adjusting alpha</source>
        <translation>Power-Verlust durch Alpha-Adjustierung</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Prozentpunkte</translation>
    </message>
    <message>
        <source>Size for the target, unadjusted / adjusted</source>
        <translation>Fallzahl für das Ziel, unadjustiert / adjustiert</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Rechenverfahren</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Passes in %1 of studies.</source>
        <translation>Besteht in %1 der Studien.</translation>
    </message>
    <message>
        <source>Passes in only %1 of studies, short of the target.</source>
        <translation>Besteht nur in %1 der Studien und verfehlt das Ziel.</translation>
    </message>
    <message>
        <source>%1 of studies end after stage 1 with %2 subjects and the rest go on, so the total is not known in advance: the median is %3, and 19 studies in 20 need at most %4.</source>
        <translation>%1 der Studien enden nach Stufe 1 mit %2 Probanden, die übrigen werden fortgesetzt; die Gesamtfallzahl steht also nicht im Voraus fest: Der Median ist %3, und 19 von 20 Studien benötigen höchstens %4.</translation>
    </message>
    <message>
        <source>It needs %1 subjects, each dosed once.</source>
        <translation>Es benötigt %1 Probanden mit je einer Verabreichung.</translation>
    </message>
    <message>
        <source>It needs %1 subjects, each of whom must complete %2 periods.</source>
        <translation>Es benötigt %1 Probanden, die jeweils %2 Perioden abschließen müssen.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Like for like (λ)</source>
        <translation>Gleichwertig (λ)</translation>
    </message>
    <message>
        <source>At one true ratio</source>
        <translation>Bei gleichem wahrem Verhältnis</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Ziel-Power</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Drop-outs</translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation>Kosten je Proband</translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation>Kosten je Periode</translation>
    </message>
    <message>
        <source>How each number was obtained</source>
        <translation>Wie jede Zahl ermittelt wurde</translation>
    </message>
    <message>
        <source>Engine and error</source>
        <translation>Rechenverfahren und Fehler</translation>
    </message>
    <message>
        <source>The study has two stages, each with two parallel groups. Stage 1 has %1 evaluable subjects.</source>
        <translation>Die Studie hat zwei Stufen mit je zwei Parallelgruppen. Stufe 1 umfasst %1 auswertbare Probanden.</translation>
    </message>
    <message>
        <source>The study has two stages, each a 2×2 crossover. Stage 1 has %1 evaluable subjects.</source>
        <translation>Die Studie hat zwei Stufen, jeweils als 2×2-Crossover. Stufe 1 umfasst %1 auswertbare Probanden.</translation>
    </message>
    <message>
        <source>The study is a crossover with the sequences %1 and %2 evaluable subjects in all.</source>
        <translation>Die Studie ist ein Crossover mit den Sequenzen %1 und insgesamt %2 auswertbaren Probanden.</translation>
    </message>
    <message>
        <source>They are allocated %1.</source>
        <translation>Die Zuteilung erfolgt im Verhältnis %1.</translation>
    </message>
    <message>
        <source>To allow for %1 dropouts, %2 subjects are enrolled.</source>
        <translation>Um %1 Drop-outs auszugleichen, werden %2 Probanden eingeschlossen.</translation>
    </message>
    <message>
        <source>The figures below assume that a further %1 of stage 1 and %2 of stage 2 are lost and not replaced.</source>
        <translation>Die folgenden Zahlen setzen voraus, dass weitere %1 der Stufe 1 und %2 der Stufe 2 ausfallen und nicht ersetzt werden.</translation>
    </message>
    <message>
        <source>For %1 the plan assumes: %2.</source>
        <translation>Für %1 wird bei der Planung angenommen: %2.</translation>
    </message>
    <message>
        <source>The target power is %1.</source>
        <translation>Die Ziel-Power beträgt %1.</translation>
    </message>
    <message>
        <source>After stage 1 the following rules are applied in this order.</source>
        <translation>Nach Stufe 1 werden die folgenden Regeln in dieser Reihenfolge angewendet.</translation>
    </message>
    <message>
        <source>Under these assumptions the power is %1.</source>
        <translation>Unter diesen Annahmen beträgt die Power %1.</translation>
    </message>
    <message>
        <source>%1 of studies pass in stage 1 and %2 go on to stage 2. The total sample size has a mean of %3; its 5th, 50th and 95th percentiles are %4.</source>
        <translation>%1 der Studien bestehen in Stufe 1, und %2 gehen in Stufe 2. Die Gesamtfallzahl beträgt im Mittel %3; ihr 5., 50. und 95. Perzentil liegen bei %4.</translation>
    </message>
    <message>
        <source>Type I error of %1 (%2)</source>
        <translation>Fehler 1. Art von %1 (%2)</translation>
    </message>
    <message>
        <source>No publication has validated this design for these settings, so its type I error was computed for the design exactly as specified, with the true ratio on the acceptance limit. All levels and rules are fixed in advance and do not depend on the data.</source>
        <translation>Dieses Design wurde für diese Einstellungen in keiner Publikation validiert. Sein Fehler 1. Art wurde daher für das Design genau wie festgelegt berechnet, mit dem wahren Verhältnis auf der Akzeptanzgrenze. Alle Niveaus und Regeln sind vorab festgelegt und hängen nicht von den Daten ab.</translation>
    </message>
    <message>
        <source>The error was obtained by numerical integration, without simulation noise, and maximised over the whole range of CVs rather than over a grid.</source>
        <translation>Der Fehler wurde durch numerische Integration ohne Simulationsrauschen ermittelt und über den gesamten CV-Bereich maximiert, nicht nur über ein Gitter.</translation>
    </message>
    <message>
        <source>Justification</source>
        <translation>Begründung</translation>
    </message>
    <message>
        <source>Design and sample size</source>
        <translation>Design und Fallzahl</translation>
    </message>
    <message>
        <source>Decision rules and model</source>
        <translation>Entscheidungsregeln und Modell</translation>
    </message>
    <message>
        <source>Power and type I error</source>
        <translation>Power und Fehler 1. Art</translation>
    </message>
    <message>
        <source>Check in R</source>
        <translation>Überprüfung in R</translation>
    </message>
    <message>
        <source>This gives the power for one metric, apart from simulation noise and those packages&apos; approximations.</source>
        <translation>Dies ergibt die Power für eine Zielgröße, abgesehen vom Simulationsrauschen und den Näherungen dieser Pakete.</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>the %1 confidence interval (α = %2)</source>
        <translation>das %1-Konfidenzintervall (α = %2)</translation>
    </message>
    <message>
        <source>the variance of stage 1 and an assumed ratio of %1 (method: %2)</source>
        <translation>der Varianz der Stufe 1 und einem angenommenen Verhältnis von %1 (Methode: %2)</translation>
    </message>
    <message>
        <source>the variance and the ratio observed in stage 1 (method: %1)</source>
        <translation>den in Stufe 1 beobachteten Werten der Varianz und des Verhältnisses (Methode: %1)</translation>
    </message>
    <message>
        <source>The power of stage 1 is computed at α = %1 from %2.</source>
        <translation>Die Power der Stufe 1 wird bei α = %1 aus %2 berechnet.</translation>
    </message>
    <message>
        <source>Otherwise %1 further subjects enter stage 2.</source>
        <translation>Andernfalls werden %1 weitere Probanden in Stufe 2 aufgenommen.</translation>
    </message>
    <message>
        <source>Otherwise the total sample size N is re-estimated as the smallest even number with a power of %1 at α = %2, on N − %3 degrees of freedom, from %4.</source>
        <translation>Andernfalls wird die Gesamtfallzahl N neu geschätzt als die kleinste gerade Zahl, die bei α = %2 und N − %3 Freiheitsgraden eine Power von %1 erreicht, ausgehend von %4.</translation>
    </message>
    <message>
        <source>A total above %1 is lowered to %1.</source>
        <translation>Eine Gesamtfallzahl über %1 wird auf %1 gesenkt.</translation>
    </message>
    <message>
        <source>Stage 2 has at least %1 subjects.</source>
        <translation>Stufe 2 umfasst mindestens %1 Probanden.</translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by Welch&apos;s test with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>Die logarithmierten Daten der beiden Gruppen werden mit dem Welch-Test mit Freiheitsgraden nach Satterthwaite verglichen.</translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by the t-test with a pooled variance.</source>
        <translation>Die logarithmierten Daten der beiden Gruppen werden mit dem t-Test mit gepoolter Varianz verglichen.</translation>
    </message>
    <message>
        <source>The upper limit of the %1 confidence interval of σwT/σwR must not exceed %2.</source>
        <translation>Die obere Grenze des %1-Konfidenzintervalls von σwT/σwR darf %2 nicht überschreiten.</translation>
    </message>
    <message>
        <source>Scaling ends at a CVwR of %1, with limits of %2.</source>
        <translation>Die Skalierung endet bei einem CVwR von %1, mit Grenzen von %2.</translation>
    </message>
    <message>
        <source>The point estimate must lie within %1.</source>
        <translation>Der Punktschätzer muss innerhalb von %1 liegen.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with fixed effects for sequence, subject within sequence, period and treatment.</source>
        <translation>Die logarithmierten Daten werden mit einer ANOVA mit festen Effekten für Sequenz, Proband innerhalb der Sequenz, Periode und Behandlung ausgewertet.</translation>
    </message>
    <message>
        <source>Each stage is analysed on its own.</source>
        <translation>Jede Stufe wird für sich ausgewertet.</translation>
    </message>
    <message>
        <source>The pooled analysis has fixed effects for stage, sequence, sequence × stage, subject within sequence × stage, period within stage, and treatment.</source>
        <translation>Die gepoolte Analyse enthält feste Effekte für Stufe, Sequenz, Sequenz × Stufe, Proband innerhalb von Sequenz × Stufe, Periode innerhalb der Stufe und Behandlung.</translation>
    </message>
    <message>
        <source>The pooled analysis is an ANOVA with effects for stage and treatment.</source>
        <translation>Die gepoolte Analyse ist eine ANOVA mit Effekten für Stufe und Behandlung.</translation>
    </message>
    <message>
        <source>The pooled analysis joins each group&apos;s subjects of both stages.</source>
        <translation>Die gepoolte Analyse fasst je Gruppe die Probanden beider Stufen zusammen.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by the paired t-test.</source>
        <translation>Die logarithmierten Daten werden mit dem gepaarten t-Test ausgewertet.</translation>
    </message>
    <message>
        <source>The T/R ratio and the within-subject variances are estimated from intra-subject contrasts of the log-transformed data, with sequence as a fixed effect.</source>
        <translation>Das T/R-Verhältnis und die intraindividuellen Varianzen werden aus intraindividuellen Kontrasten der logarithmierten Daten geschätzt, mit der Sequenz als festem Effekt.</translation>
    </message>
    <message>
        <source>The estimate is adjusted for first-order carry-over.</source>
        <translation>Der Schätzer wird für Carry-over erster Ordnung adjustiert.</translation>
    </message>
    <message>
        <source>%1 interval (α %2) within %3?</source>
        <translation>%1-Intervall (α %2) innerhalb von %3?</translation>
    </message>
    <message>
        <source>Stage 1: %1 subjects</source>
        <translation>Stufe 1: %1 Probanden</translation>
    </message>
    <message>
        <source>90% interval wholly outside %1?</source>
        <translation>90&#xa0;%-Intervall vollständig außerhalb von %1?</translation>
    </message>
    <message>
        <source>Total above %1?</source>
        <translation>Gesamtfallzahl über %1?</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Stop and fail</source>
        <translation>Abbruch, nicht bestanden</translation>
    </message>
    <message>
        <source>Estimate outside %1?</source>
        <translation>Schätzer außerhalb von %1?</translation>
    </message>
    <message>
        <source>a ratio of %1</source>
        <translation>ein Verhältnis von %1</translation>
    </message>
    <message>
        <source>the observed ratio</source>
        <translation>das beobachtete Verhältnis</translation>
    </message>
    <message>
        <source>Power at least %1, for α %2 and %3?</source>
        <translation>Power mindestens %1, für α %2 und %3?</translation>
    </message>
    <message>
        <source>Stage 2: %1 more subjects</source>
        <translation>Stufe 2: %1 weitere Probanden</translation>
    </message>
    <message>
        <source>Size stage 2 by conditional error and power, for %1; n2 at least %2</source>
        <translation>Fallzahl der Stufe 2 aus bedingtem Fehler und bedingter Power bestimmen, für %1; n2 mindestens %2</translation>
    </message>
    <message>
        <source>Find the total for %1 power at α %2; n2 at least %3</source>
        <translation>Gesamtfallzahl für %1 Power bei α %2 bestimmen; n2 mindestens %3</translation>
    </message>
    <message>
        <source>%1, total at most %2</source>
        <translation>%1, insgesamt höchstens %2</translation>
    </message>
    <message>
        <source>After stage 2, pooled: %1</source>
        <translation>Nach Stufe 2, gepoolt: %1</translation>
    </message>
    <message>
        <source>%1 subjects in %2</source>
        <translation>%1 Probanden, Anordnung: %2</translation>
    </message>
    <message>
        <source>%1 criterion met at α %2?</source>
        <translation>%1-Kriterium bei α %2 erfüllt?</translation>
    </message>
    <message>
        <source>All %1 criteria met at α %2?</source>
        <translation>Alle %1-Kriterien bei α %2 erfüllt?</translation>
    </message>
    <message>
        <source>Estimate within %1?</source>
        <translation>Schätzer innerhalb von %1?</translation>
    </message>
    <message>
        <source>Decision scheme: %1</source>
        <translation>Entscheidungsschema: %1</translation>
    </message>
    <message>
        <source>Percentages are shares of all studies. %1. %2.</source>
        <translation>Prozentwerte sind Anteile an allen Studien. %1. %2.</translation>
    </message>
    <message>
        <source>%1 (%2 subjects, CV %3)</source>
        <translation>%1 (%2 Probanden, CV %3)</translation>
    </message>
    <message>
        <source>The largest alpha is %1, which gives a %2 confidence interval.</source>
        <translation>Das größte Alpha ist %1; es ergibt ein %2-Konfidenzintervall.</translation>
    </message>
    <message>
        <source>The maximum type I error is then %1; before, it was %2.</source>
        <translation>Der maximale Fehler 1. Art beträgt dann %1; zuvor waren es %2.</translation>
    </message>
    <message>
        <source>Power goes from %1 to %2.</source>
        <translation>Die Power ändert sich von %1 auf %2.</translation>
    </message>
    <message>
        <source>This design can only be simulated: alpha has a standard error of %1.</source>
        <translation>Dieses Design lässt sich nur simulieren: Alpha hat einen Standardfehler von %1.</translation>
    </message>
    <message>
        <source>Before adjusting</source>
        <translation>Vor der Adjustierung</translation>
    </message>
    <message>
        <source>With alpha %1</source>
        <translation>Mit Alpha %1</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Abgedeckt</translation>
    </message>
    <message>
        <source>The neighbouring sizes are not covered by the adjustment.</source>
        <translation>Die benachbarten Fallzahlen sind von der Adjustierung nicht abgedeckt.</translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation>Das Optimum neben dem Ausgangsdesign</translation>
    </message>
    <message>
        <source>Futility</source>
        <translation>Futility</translation>
    </message>
    <message>
        <source>Least power</source>
        <translation>Geringste Power</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>Passed at stage 1</source>
        <translation>In Stufe 1 bestanden</translation>
    </message>
    <message>
        <source>Passed at stage 2</source>
        <translation>In Stufe 2 bestanden</translation>
    </message>
    <message>
        <source>Failed at stage 2</source>
        <translation>In Stufe 2 nicht bestanden</translation>
    </message>
    <message>
        <source>Failed at stage 1</source>
        <translation>In Stufe 1 nicht bestanden</translation>
    </message>
    <message>
        <source>Stopped for futility or size</source>
        <translation>Abbruch wegen Futility oder Fallzahl</translation>
    </message>
    <message>
        <source>Total sample size: %1</source>
        <translation>Gesamtfallzahl: %1</translation>
    </message>
    <message>
        <source>Share of studies</source>
        <translation>Anteil der Studien</translation>
    </message>
    <message>
        <source>Stage 1: %1</source>
        <translation>Stufe 1: %1</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Mittel %1</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>Median %1</translation>
    </message>
    <message>
        <source>%1 of studies lie beyond the right edge</source>
        <translation>%1 der Studien liegen jenseits des rechten Randes</translation>
    </message>
    <message>
        <source>Outcomes: %1</source>
        <translation>Ausgänge: %1</translation>
    </message>
    <message>
        <source>Two stages or reference scaling?</source>
        <translation>Zwei Stufen oder Referenzskalierung?</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Methods of computation</source>
        <translation>Berechnungsmethoden</translation>
    </message>
    <message>
        <source>Comparison of bioequivalence designs</source>
        <translation>Vergleich von Bioäquivalenzdesigns</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Protocol text: %1</source>
        <translation>Prüfplantext: %1</translation>
    </message>
    <message>
        <source>Statistical methods</source>
        <translation>Statistische Methoden</translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation>Vorgeschlagene Designs</translation>
    </message>
    <message>
        <source>Mean subjects</source>
        <translation>Mittlere Fallzahl</translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation>Verabreichungen</translation>
    </message>
    <message>
        <source>Simulated: %1 studies a point, seed %2</source>
        <translation>Simuliert: %1 Studien je Punkt, Startwert %2</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publiziert</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Berechnet</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>stimmt überein</translation>
    </message>
    <message>
        <source>FAILS</source>
        <translation>WEICHT AB</translation>
    </message>
    <message>
        <source>erratum; agrees with %1</source>
        <translation>Erratum; stimmt mit %1 überein</translation>
    </message>
    <message>
        <source>The validation FAILED; do not use this installation.</source>
        <translation>Die Validierung ist FEHLGESCHLAGEN; verwenden Sie diese Installation nicht.</translation>
    </message>
    <message>
        <source>The validation passed.</source>
        <translation>Die Validierung wurde bestanden.</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>Validation of this installation</source>
        <translation>Validierung dieser Installation</translation>
    </message>
    <message>
        <source>Run at %1 on %2 (%3, instruction set %4), with Qt %5.</source>
        <translation>Ausgeführt am %1 unter %2 (%3, Befehlssatz %4), mit Qt %5.</translation>
    </message>
    <message>
        <source>Acceptance range</source>
        <translation>Akzeptanzbereich</translation>
    </message>
    <message>
        <source>Current scenario</source>
        <translation>Aktuelles Szenario</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2, limits %3 to %4</source>
        <translation>%1: %2, Grenzen %3 bis %4</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Abbildung %1. %2</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabelle %1. %2</translation>
    </message>
    <message>
        <source>At least one non-central t-test is not significant.</source>
        <translation>Mindestens ein nichtzentraler t-Test ist nicht signifikant.</translation>
    </message>
    <message>
        <source>At least one combination test is not significant.</source>
        <translation>Mindestens ein Kombinationstest ist nicht signifikant.</translation>
    </message>
    <message>
        <source>The true ratio lies on the limit of the FDA&apos;s desired consumer risk model</source>
        <translation>Das wahre Verhältnis liegt auf der Grenze des FDA-Modells des angestrebten Patientenrisikos</translation>
    </message>
    <message>
        <source>%1 or %2, whichever gives the larger value</source>
        <translation>%1 oder %2, je nachdem, was den größeren Wert ergibt</translation>
    </message>
    <message>
        <source>Simulation error</source>
        <translation>Simulationsfehler</translation>
    </message>
    <message>
        <source>Below the target power</source>
        <translation>Unter der Ziel-Power</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>%1: lower bound</source>
        <translation>%1: untere Schranke</translation>
    </message>
    <message>
        <source>%1: upper bound</source>
        <translation>%1: obere Schranke</translation>
    </message>
    <message>
        <source>%1: remark</source>
        <translation>%1: Anmerkung</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>Bestes Design</translation>
    </message>
    <message>
        <source>%1 alone, as if it were the only metric.</source>
        <translation>%1 allein, als wäre es die einzige Zielgröße.</translation>
    </message>
    <message>
        <source>%1 is judged by its point estimate alone; choose another metric.</source>
        <translation>%1 wird allein nach dem Punktschätzer beurteilt; wählen Sie eine andere Zielgröße.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>The budget has no prices, so administrations stand in for money.</source>
        <translation>Das Budget enthält keine Preise, daher stehen Verabreichungen für die Kosten.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Which design wins: %1</source>
        <translation>Welches Design gewinnt: %1</translation>
    </message>
    <message>
        <source>Each design is sized anew at each CV, for the least mean cost.</source>
        <translation>Jedes Design wird bei jedem CV neu auf die geringsten mittleren Kosten bemessen.</translation>
    </message>
    <message>
        <source>Break-even %1</source>
        <translation>Break-even %1</translation>
    </message>
    <message>
        <source>Each design keeps its size and its alpha. Where it lacks its power, a low mean is no saving.</source>
        <translation>Jedes Design behält Fallzahl und Alpha. Wo ihm die Power fehlt, ist ein niedriges Mittel keine Ersparnis.</translation>
    </message>
    <message>
        <source>Pass in stage 1</source>
        <translation>Bestanden in Stufe 1</translation>
    </message>
    <message>
        <source>Pass in stage 2</source>
        <translation>Bestanden in Stufe 2</translation>
    </message>
    <message>
        <source>Decided in stage 1</source>
        <translation>Entschieden in Stufe 1</translation>
    </message>
    <message>
        <source>Beneath, as a share of the studies that have a second stage.</source>
        <translation>Unten als Anteil der Studien mit zweiter Stufe.</translation>
    </message>
    <message>
        <source>±2 standard errors</source>
        <translation>±2 Standardfehler</translation>
    </message>
    <message>
        <source>Ratio %1</source>
        <translation>Verhältnis %1</translation>
    </message>
    <message>
        <source>Above it they are %1</source>
        <translation>Darüber betragen sie %1</translation>
    </message>
    <message>
        <source>Above it they widen to exp(±%1·swR)</source>
        <translation>Darüber werden sie auf exp(±%1·swR) erweitert</translation>
    </message>
    <message>
        <source>Above it the criterion is (ln ratio)² ≤ (%1·σwR)²</source>
        <translation>Darüber gilt das Kriterium (ln Verhältnis)² ≤ (%1·σwR)²</translation>
    </message>
    <message>
        <source>%1, capped at %3 from CVwR %2 on</source>
        <translation>%1, ab CVwR %2 begrenzt auf %3</translation>
    </message>
    <message>
        <source>%1, without a cap</source>
        <translation>%1, ohne Obergrenze</translation>
    </message>
    <message>
        <source>Estimate CVwR. Up to %1 the limits are %2</source>
        <translation>CVwR schätzen. Bis einschließlich %1 gelten die Grenzen %2</translation>
    </message>
    <message>
        <source>%1 interval (α %2) within these limits?</source>
        <translation>%1-Intervall (α %2) innerhalb dieser Grenzen?</translation>
    </message>
    <message>
        <source>This study keeps the rules for %1 that it was saved with. BEplan&apos;s record has changed since, in: %2.</source>
        <translation>Diese Studie behält die Regeln für %1, mit denen sie gespeichert wurde. Der Eintrag in BEplan hat sich seither geändert, und zwar in: %2.</translation>
    </message>
    <message>
        <source>One subject in %1 is drawn.</source>
        <translation>Gezeichnet ist einer von je %1 Probanden.</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Geometrisches Mittel</translation>
    </message>
    <message>
        <source>%1 of each subject</source>
        <translation>%1 je Proband</translation>
    </message>
    <message>
        <source>Each dot is one subject.</source>
        <translation>Jeder Punkt ist ein Proband.</translation>
    </message>
    <message>
        <source>Each line is one subject.</source>
        <translation>Jede Linie ist ein Proband.</translation>
    </message>
    <message>
        <source>Each line is one subject, with the geometric mean of repeated values.</source>
        <translation>Jede Linie ist ein Proband, mit dem geometrischen Mittel wiederholter Werte.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Sequence %1</source>
        <translation>Sequenz %1</translation>
    </message>
    <message>
        <source>T/R ratio of %1 in each subject</source>
        <translation>T/R-Verhältnis von %1 je Proband</translation>
    </message>
    <message>
        <source>The acceptance limits apply to the study&apos;s mean ratio, not to single subjects.</source>
        <translation>Die Akzeptanzgrenzen gelten für das mittlere Verhältnis der Studie, nicht für einzelne Probanden.</translation>
    </message>
    <message>
        <source>Confidence intervals and acceptance limits</source>
        <translation>Konfidenzintervalle und Akzeptanzgrenzen</translation>
    </message>
    <message>
        <source>Point estimates with their %1 confidence intervals; the bands mark the limits.</source>
        <translation>Punktschätzer mit ihren Konfidenzintervallen (%1); die Bänder markieren die Grenzen.</translation>
    </message>
    <message>
        <source>For %1 the picture alone does not decide: see the conditions of the method.</source>
        <translation>Für %1 entscheidet das Bild allein nicht: Beachten Sie die Bedingungen der Methode.</translation>
    </message>
    <message>
        <source>The steps that this metric took are highlighted.</source>
        <translation>Die Schritte, die diese Zielgröße durchlaufen hat, sind hervorgehoben.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed with effects for subject and treatment, as in the paired t-test.</source>
        <translation>Die logarithmierten Daten werden mit Effekten für Proband und Behandlung ausgewertet, wie im gepaarten t-Test.</translation>
    </message>
    <message>
        <source>The model adds dosing group and sequence × group, and nests periods in groups (ICH M13A).</source>
        <translation>Das Modell enthält zusätzlich Dosierungsgruppe und Sequenz × Gruppe; die Perioden sind in den Gruppen geschachtelt (ICH M13A).</translation>
    </message>
    <message>
        <source>CVwR comes from intra-subject contrasts.</source>
        <translation>CVwR stammt aus intraindividuellen Kontrasten.</translation>
    </message>
    <message>
        <source>The scaled criterion takes its estimate from intra-subject contrasts.</source>
        <translation>Das skalierte Kriterium verwendet den Schätzer aus intraindividuellen Kontrasten.</translation>
    </message>
    <message>
        <source>The model has an effect for each dosing group.</source>
        <translation>Das Modell hat einen Effekt für jede Dosierungsgruppe.</translation>
    </message>
    <message>
        <source>The dosing groups&apos; contrasts are weighted by their precision.</source>
        <translation>Die Kontraste der Dosierungsgruppen werden nach ihrer Präzision gewichtet.</translation>
    </message>
    <message>
        <source>Alpha was adjusted for the evaluable subjects, by the method of the protocol.</source>
        <translation>Alpha wurde nach der Methode des Prüfplans für die auswertbaren Probanden adjustiert.</translation>
    </message>
    <message>
        <source>The study is judged for %1.</source>
        <translation>Die Studie wird für %1 beurteilt.</translation>
    </message>
    <message>
        <source>The study passes only if every metric meets the criteria that apply to it; the rules below are applied to each metric on its own.</source>
        <translation>Die Studie besteht nur, wenn jede Zielgröße die für sie geltenden Kriterien erfüllt; die folgenden Regeln werden auf jede Zielgröße einzeln angewandt.</translation>
    </message>
    <message>
        <source>A subject is an outlier in CVwR if its studentised residual in the model of the reference lies outside %1 to %2, twice the interquartile range beyond the quartiles.</source>
        <translation>Ein Proband ist ein Ausreißer im CVwR, wenn sein studentisiertes Residuum im Modell der Referenz außerhalb von %1 bis %2 liegt, also mehr als zwei Interquartilsabstände jenseits der Quartile.</translation>
    </message>
    <message>
        <source>There is none.</source>
        <translation>Es gibt keinen.</translation>
    </message>
    <message>
        <source>Group × treatment, tested in a model of its own: F = %1 on %2 df, p: %3. This test decides nothing.</source>
        <translation>Gruppe × Behandlung, in einem eigenen Modell getestet: F = %1 bei %2 Freiheitsgraden, p: %3. Dieser Test entscheidet nichts.</translation>
    </message>
    <message>
        <source>Terms above the subject are tested against the subjects&apos; mean square, and the others against the residual.</source>
        <translation>Die Terme oberhalb des Probanden werden gegen das mittlere Quadrat der Probanden getestet, die übrigen gegen das Residuum.</translation>
    </message>
    <message>
        <source>Analysis of variance</source>
        <translation>Varianzanalyse</translation>
    </message>
    <message>
        <source>%1, SHA-256 %2</source>
        <translation>%1, SHA-256 %2</translation>
    </message>
    <message>
        <source>The data were read from:</source>
        <translation>Die Daten wurden gelesen aus:</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Schlussfolgerung</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Sequence × group</source>
        <translation>Sequenz × Gruppe</translation>
    </message>
    <message>
        <source>Group × treatment</source>
        <translation>Gruppe × Behandlung</translation>
    </message>
    <message>
        <source>Descriptive statistics of the evaluable subjects&apos; values</source>
        <translation>Deskriptive Statistik der Werte der auswertbaren Probanden</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>Geom. mean</source>
        <translation>Geom. Mittel</translation>
    </message>
    <message>
        <source>Geom. CV</source>
        <translation>Geom. CV</translation>
    </message>
    <message>
        <source>Min.</source>
        <translation>Min.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Max.</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>The combination test</source>
        <translation>Der Kombinationstest</translation>
    </message>
    <message>
        <source>Against the lower limit</source>
        <translation>Gegen die untere Grenze</translation>
    </message>
    <message>
        <source>Against the upper limit</source>
        <translation>Gegen die obere Grenze</translation>
    </message>
    <message>
        <source>Critical value</source>
        <translation>Kritischer Wert</translation>
    </message>
    <message>
        <source>p of stage %1</source>
        <translation>p der Stufe %1</translation>
    </message>
    <message>
        <source>z of stage %1</source>
        <translation>z der Stufe %1</translation>
    </message>
    <message>
        <source>Conditional error for stage 2</source>
        <translation>Bedingte Fehlerrate für Stufe 2</translation>
    </message>
    <message>
        <source>Combined z</source>
        <translation>Kombiniertes z</translation>
    </message>
    <message>
        <source>Geometric least-squares mean of the test</source>
        <translation>Geometrisches Kleinste-Quadrate-Mittel des Testpräparats</translation>
    </message>
    <message>
        <source>Geometric least-squares mean of the reference</source>
        <translation>Geometrisches Kleinste-Quadrate-Mittel der Referenz</translation>
    </message>
    <message>
        <source>Between-subject CV</source>
        <translation>Interindividueller CV</translation>
    </message>
    <message>
        <source>%1 within and %2 between subjects</source>
        <translation>%1 intra- und %2 interindividuell</translation>
    </message>
    <message>
        <source>%1 in total</source>
        <translation>%1 insgesamt</translation>
    </message>
    <message>
        <source>Results by metric</source>
        <translation>Ergebnisse nach Zielgröße</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Confidence interval</source>
        <translation>Konfidenzintervall</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterien</translation>
    </message>
    <message>
        <source>Point estimate of T/R, by contrasts</source>
        <translation>Punktschätzer für T/R, aus Kontrasten</translation>
    </message>
    <message>
        <source>CV of the reference in the mixed model</source>
        <translation>CV der Referenz im gemischten Modell</translation>
    </message>
    <message>
        <source>CV of the test in the mixed model</source>
        <translation>CV des Testpräparats im gemischten Modell</translation>
    </message>
    <message>
        <source>Interval of the mixed model, for information</source>
        <translation>Intervall des gemischten Modells, zur Information</translation>
    </message>
    <message>
        <source>Without the outliers in CVwR</source>
        <translation>Ohne die Ausreißer im CVwR</translation>
    </message>
    <message>
        <source>Subjects (studentised residual)</source>
        <translation>Probanden (studentisiertes Residuum)</translation>
    </message>
    <message>
        <source>met</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>nicht erfüllt</translation>
    </message>
    <message>
        <source>Evaluable subjects that this metric needs in stage 2</source>
        <translation>Auswertbare Probanden, die diese Zielgröße in Stufe 2 braucht</translation>
    </message>
    <message>
        <source>Both stages, for information only</source>
        <translation>Beide Stufen, nur zur Information</translation>
    </message>
    <message>
        <source>Geometric least-squares means of T and R in stage 2</source>
        <translation>Geometrische Kleinste-Quadrate-Mittel von T und R in Stufe 2</translation>
    </message>
    <message>
        <source>%1 is concluded.</source>
        <translation>%1 ist nachgewiesen.</translation>
    </message>
    <message>
        <source>%1 is not concluded.</source>
        <translation>%1 ist nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>There are no data for %1.</source>
        <translation>Für %1 liegen keine Daten vor.</translation>
    </message>
    <message>
        <source>The study has no conclusion yet.</source>
        <translation>Die Studie hat noch keine Schlussfolgerung.</translation>
    </message>
    <message>
        <source>Unless it stops, stage 2 needs at least %1 evaluable subjects.</source>
        <translation>Sofern sie nicht endet, braucht Stufe 2 mindestens %1 auswertbare Probanden.</translation>
    </message>
    <message>
        <source>That size is set by %1.</source>
        <translation>Diese Fallzahl wird durch %1 bestimmt.</translation>
    </message>
    <message>
        <source>The criteria are met for %1.</source>
        <translation>Die Kriterien sind für %1 erfüllt.</translation>
    </message>
    <message>
        <source>The criteria are not met for %1.</source>
        <translation>Die Kriterien sind für %1 nicht erfüllt.</translation>
    </message>
    <message>
        <source>Those of %1 are all met.</source>
        <translation>Die von %1 sind alle erfüllt.</translation>
    </message>
    <message>
        <source>%1 meets the criteria.</source>
        <translation>%1 erfüllt die Kriterien.</translation>
    </message>
    <message>
        <source>%1 meets the criteria in stage 1.</source>
        <translation>%1 erfüllt die Kriterien in Stufe 1.</translation>
    </message>
    <message>
        <source>%1 does not meet the criteria.</source>
        <translation>%1 erfüllt die Kriterien nicht.</translation>
    </message>
    <message>
        <source>%1 does not meet the criteria in stage 1, and allows no second stage.</source>
        <translation>%1 erfüllt die Kriterien in Stufe 1 nicht und lässt keine zweite Stufe zu.</translation>
    </message>
    <message>
        <source>%1 needs a second stage of %2 evaluable subjects.</source>
        <translation>%1 braucht eine zweite Stufe mit %2 auswertbaren Probanden.</translation>
    </message>
    <message>
        <source>%1 will be judged by its point estimate after stage 2.</source>
        <translation>%1 wird nach Stufe 2 anhand des Punktschätzers beurteilt.</translation>
    </message>
    <message>
        <source>%1 would have needed a second stage.</source>
        <translation>%1 hätte eine zweite Stufe gebraucht.</translation>
    </message>
    <message>
        <source>met in stage 1</source>
        <translation>in Stufe 1 erfüllt</translation>
    </message>
    <message>
        <source>futile</source>
        <translation>aussichtslos</translation>
    </message>
    <message>
        <source>not met in stage 1</source>
        <translation>in Stufe 1 nicht erfüllt</translation>
    </message>
    <message>
        <source>needs n2 = %1</source>
        <translation>braucht n2 = %1</translation>
    </message>
    <message>
        <source>judged after stage 2</source>
        <translation>nach Stufe 2 beurteilt</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>Power, all metrics</source>
        <translation>Power, alle Zielgrößen</translation>
    </message>
    <message>
        <source>Chance of satisfying all regulators</source>
        <translation>Wahrscheinlichkeit, bei allen Behörden zu bestehen</translation>
    </message>
    <message>
        <source>What drives the size</source>
        <translation>Was die Fallzahl bestimmt</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>quasi-random points</source>
        <translation>quasizufällige Punkte</translation>
    </message>
    <message>
        <source>%1 drives its size.</source>
        <translation>%1 bestimmt die Fallzahl.</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Behörden</translation>
    </message>
    <message>
        <source>Drug class</source>
        <translation>Wirkstoffklasse</translation>
    </message>
    <message>
        <source>Narrow therapeutic index</source>
        <translation>Enge therapeutische Breite</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>die Referenz</translation>
    </message>
    <message>
        <source>a further treatment</source>
        <translation>eine weitere Behandlung</translation>
    </message>
    <message>
        <source>test product %1</source>
        <translation>Testpräparat %1</translation>
    </message>
    <message>
        <source>the test product</source>
        <translation>das Testpräparat</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>The drug has a narrow therapeutic index.</source>
        <translation>Das Arzneimittel hat eine enge therapeutische Breite.</translation>
    </message>
    <message>
        <source>The correlation of the metrics is taken as %1.</source>
        <translation>Die Korrelation der Zielgrößen wird mit %1 angesetzt.</translation>
    </message>
    <message>
        <source>The target is a power of %1 to pass in all metrics.</source>
        <translation>Ziel ist eine Power von %1 für das Bestehen in allen Zielgrößen.</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 nach %2</translation>
    </message>
    <message>
        <source>That is the chance that all test products pass, if each is as assumed; one alone passes with %1.</source>
        <translation>Das ist die Wahrscheinlichkeit, dass alle Testpräparate bestehen, wenn jedes den Annahmen entspricht; ein einzelnes besteht mit einer Wahrscheinlichkeit von %1.</translation>
    </message>
    <message>
        <source>For %1 these figures take intra-subject contrasts of complete data in place of the mixed model.</source>
        <translation>Für %1 beruhen diese Zahlen auf intraindividuellen Kontrasten vollständiger Daten anstelle des gemischten Modells.</translation>
    </message>
    <message>
        <source>For %1 these figures take the ANOVA of complete data in place of the mixed model.</source>
        <translation>Für %1 beruhen diese Zahlen auf der ANOVA vollständiger Daten anstelle des gemischten Modells.</translation>
    </message>
    <message>
        <source>They put the switch at a CVwR of %1, of which swR = %2 is the rounded value.</source>
        <translation>Sie setzen die Schwelle bei einem CVwR von %1 an; swR = %2 ist der entsprechende gerundete Wert.</translation>
    </message>
    <message>
        <source>These figures compute the power at the interim analysis by the method “%1”; the study itself uses “%2”.</source>
        <translation>Für diese Zahlen wird die Power in der Zwischenanalyse mit der Methode „%1“ berechnet; die Studie selbst verwendet „%2“.</translation>
    </message>
    <message>
        <source>%1 asks for at least %2 evaluable subjects in this design.</source>
        <translation>%1 verlangt in diesem Design mindestens %2 auswertbare Probanden.</translation>
    </message>
    <message>
        <source>These rules do not hold the type I error of %1 at %2.</source>
        <translation>Diese Regeln begrenzen den Fehler 1. Art für %1 nicht auf %2.</translation>
    </message>
    <message>
        <source>The combination test holds its level whatever the rules for the size of stage 2 and for futility (Maurer et al. 2018), so its proof covers these settings. As a check, the type I error was computed for the design exactly as specified.</source>
        <translation>Der Kombinationstest hält sein Niveau unabhängig von den Regeln für die Fallzahl der Stufe 2 und für Futility ein (Maurer et al. 2018); sein Beweis deckt daher diese Einstellungen ab. Zur Kontrolle wurde der Fehler 1. Art für das Design genau wie festgelegt berechnet.</translation>
    </message>
    <message>
        <source>Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error near the switching CV.</source>
        <translation>Da die Grenzen vom beobachteten CVwR abhängen, würde ein Test zum Niveau %1 den Fehler 1. Art nahe dem Schwellen-CV überhöhen.</translation>
    </message>
    <message>
        <source>Alpha is therefore lowered to %1, whatever the number of evaluable subjects.</source>
        <translation>Alpha wird daher auf %1 gesenkt, unabhängig von der Zahl der auswertbaren Probanden.</translation>
    </message>
    <message>
        <source>%1 takes no part in the interim decision, and is judged on all data when the study ends.</source>
        <translation>%1 geht nicht in die Zwischenentscheidung ein und wird am Ende der Studie anhand aller Daten beurteilt.</translation>
    </message>
    <message>
        <source>A test product passes only if it does so in %1.</source>
        <translation>Ein Testpräparat besteht nur, wenn es in %1 besteht.</translation>
    </message>
    <message>
        <source>The study shows bioequivalence only if it does so in %1.</source>
        <translation>Die Studie weist Bioäquivalenz nur nach, wenn der Nachweis für %1 gelingt.</translation>
    </message>
    <message>
        <source>Since all must pass, α is not adjusted for their number.</source>
        <translation>Da alle bestehen müssen, wird α nicht für ihre Anzahl adjustiert.</translation>
    </message>
    <message>
        <source>All %1 test products must pass, so α is not adjusted for their number either.</source>
        <translation>Alle %1 Testpräparate müssen bestehen; daher wird α auch für ihre Anzahl nicht adjustiert.</translation>
    </message>
    <message>
        <source>The study succeeds if any of the %1 test products passes, so α is divided by their number (Bonferroni).</source>
        <translation>Die Studie ist erfolgreich, wenn mindestens eines der %1 Testpräparate besteht; daher wird α durch ihre Anzahl geteilt (Bonferroni).</translation>
    </message>
    <message>
        <source>The %1 test products are tested in the order in which they are named, each only if those before it have passed, so α is not adjusted for their number either.</source>
        <translation>Die %1 Testpräparate werden in der Reihenfolge ihrer Nennung getestet, jedes nur, wenn die vorangehenden bestanden haben; daher wird α auch für ihre Anzahl nicht adjustiert.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric if there is a value of it.</source>
        <translation>Ein Proband ist für eine Zielgröße auswertbar, wenn für sie ein Wert vorliegt.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric if there is a value of it after both the test and the reference.</source>
        <translation>Ein Proband ist für eine Zielgröße auswertbar, wenn für sie sowohl nach dem Testpräparat als auch nach der Referenz ein Wert vorliegt.</translation>
    </message>
    <message>
        <source>%1 is not part of the power calculation, so the power of the whole study is lower than stated. Add it to the study, or say why it will pass.</source>
        <translation>%1 ist nicht Teil der Power-Berechnung; die Power der gesamten Studie ist daher niedriger als angegeben. Fügen Sie die Zielgröße der Studie hinzu oder begründen Sie, warum sie bestehen wird.</translation>
    </message>
    <message>
        <source>Decision rules and model: %1</source>
        <translation>Entscheidungsregeln und Modell: %1</translation>
    </message>
    <message>
        <source>Evaluable subjects and exclusions</source>
        <translation>Auswertbare Probanden und Ausschlüsse</translation>
    </message>
    <message>
        <source>Missing values are not imputed. If subjects are dosed in groups, the groups enter the model.</source>
        <translation>Fehlende Werte werden nicht imputiert. Werden die Probanden in Gruppen dosiert, gehen die Gruppen in das Modell ein.</translation>
    </message>
    <message>
        <source>To be written by the sponsor: why a wider difference in %1 is clinically irrelevant. Wider limits need that justification.</source>
        <translation>Vom Sponsor zu ergänzen: warum ein größerer Unterschied in %1 klinisch nicht relevant ist. Erweiterte Grenzen erfordern diese Begründung.</translation>
    </message>
    <message>
        <source>Randomisation list of stage 2</source>
        <translation>Randomisierungsliste der Stufe 2</translation>
    </message>
    <message>
        <source>Randomisation list</source>
        <translation>Randomisierungsliste</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periode %1</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>%1 subjects (%2), numbered from %3, in blocks of %4. Stage %5, seed %6, generator SplitMix64.</source>
        <translation>%1 Probanden (%2), nummeriert ab %3, in Blöcken zu %4. Stufe %5, Startwert %6, Generator SplitMix64.</translation>
    </message>
    <message>
        <source>T is the test and R the reference. The same settings give the same list on any computer, so keep the seed as confidential as the list.</source>
        <translation>T ist das Testpräparat und R die Referenz. Dieselben Einstellungen ergeben auf jedem Computer dieselbe Liste; behandeln Sie den Startwert daher so vertraulich wie die Liste.</translation>
    </message>
    <message>
        <source>Otherwise the limits are widened to %1.</source>
        <translation>Andernfalls werden die Grenzen auf %1 erweitert.</translation>
    </message>
    <message>
        <source>Otherwise the limits are widened to exp(±%1·swR).</source>
        <translation>Andernfalls werden die Grenzen auf exp(±%1·swR) erweitert.</translation>
    </message>
    <message>
        <source>Otherwise the two one-sided tests are made against the scaled limits exp(±%1·swR), using the non-central t distribution with Hedges&apos; correction.</source>
        <translation>Andernfalls werden die beiden einseitigen Tests gegen die skalierten Grenzen exp(±%1·swR) durchgeführt, mit der nichtzentralen t-Verteilung und der Korrektur nach Hedges.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at most %1; the alternative is that it is greater.</source>
        <translation>Die Nullhypothese lautet, dass das Verhältnis der geometrischen Mittel, T/R, höchstens %1 beträgt; die Alternative, dass es größer ist.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at least %1; the alternative is that it is smaller.</source>
        <translation>Die Nullhypothese lautet, dass das Verhältnis der geometrischen Mittel, T/R, mindestens %1 beträgt; die Alternative, dass es kleiner ist.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at most %1 or at least %2; the alternative is that it lies between them. It is tested by two one-sided tests.</source>
        <translation>Die Nullhypothese lautet, dass das Verhältnis der geometrischen Mittel, T/R, höchstens %1 oder mindestens %2 beträgt; die Alternative, dass es dazwischen liegt. Sie wird mit zwei einseitigen Tests geprüft.</translation>
    </message>
    <message>
        <source>For a highly variable reference, the scaled limits at its true variability take the place of these.</source>
        <translation>Bei einer hochvariablen Referenz treten die skalierten Grenzen bei ihrer wahren Variabilität an die Stelle dieser Grenzen.</translation>
    </message>
    <message>
        <source>The hypothesis that σwT/σwR exceeds %1 must be rejected too.</source>
        <translation>Auch die Hypothese, dass σwT/σwR größer als %1 ist, muss verworfen werden.</translation>
    </message>
    <message>
        <source>Non-inferiority is concluded if the lower limit of %1 of the T/R ratio is at least %2.</source>
        <translation>Nichtunterlegenheit gilt als nachgewiesen, wenn %1 des T/R-Verhältnisses eine untere Grenze von mindestens %2 hat.</translation>
    </message>
    <message>
        <source>Non-superiority is concluded if the upper limit of %1 of the T/R ratio is at most %2.</source>
        <translation>Nichtüberlegenheit gilt als nachgewiesen, wenn %1 des T/R-Verhältnisses eine obere Grenze von höchstens %2 hat.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects and the assumed CVwR; it is adjusted anew for the observed CVwR and the evaluable subjects in each sequence.</source>
        <translation>Das angegebene α gilt für %1 auswertbare Probanden und den angenommenen CVwR; es wird für den beobachteten CVwR und die auswertbaren Probanden in jeder Sequenz neu adjustiert.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects; with any other number or allocation it is adjusted anew in the same way, and rounded down.</source>
        <translation>Das angegebene α gilt für %1 auswertbare Probanden; bei jeder anderen Zahl oder Zuteilung wird es auf dieselbe Weise neu adjustiert und abgerundet.</translation>
    </message>
    <message>
        <source>Subjects are a random effect, fitted by REML with containment degrees of freedom (the EMA&apos;s Method B).</source>
        <translation>Die Probanden sind ein zufälliger Effekt, geschätzt mit REML und Containment-Freiheitsgraden (Methode B der EMA).</translation>
    </message>
    <message>
        <source>Subjects are a random effect, fitted by REML with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>Die Probanden sind ein zufälliger Effekt, geschätzt mit REML und Freiheitsgraden nach Satterthwaite.</translation>
    </message>
    <message>
        <source>The confidence interval comes from the FDA&apos;s mixed model (Method C): each subject has correlated random effects under test and reference, and each treatment its own residual variance. It is fitted by REML, with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>Das Konfidenzintervall stammt aus dem gemischten Modell der FDA (Methode C): Jeder Proband hat korrelierte zufällige Effekte unter Test und Referenz, und jede Behandlung ihre eigene Residualvarianz. Es wird mit REML und Freiheitsgraden nach Satterthwaite geschätzt.</translation>
    </message>
    <message>
        <source>Each comparison of two treatments leaves out the data of the others.</source>
        <translation>Jeder Vergleich zweier Behandlungen lässt die Daten der übrigen weg.</translation>
    </message>
    <message>
        <source>The data of all treatments enter one model, with one residual variance.</source>
        <translation>Die Daten aller Behandlungen gehen in ein Modell mit einer Residualvarianz ein.</translation>
    </message>
    <message>
        <source>Estimates and confidence limits are rounded to steps of %1 before they are compared with the acceptance limits.</source>
        <translation>Schätzer und Konfidenzgrenzen werden vor dem Vergleich mit den Akzeptanzgrenzen auf Schritte von %1 gerundet.</translation>
    </message>
    <message>
        <source>Warning: the true CV is unknown, and outside this range the type I error reaches %1. Hold the level at any CV to cure that.</source>
        <translation>Warnung: Der wahre CV ist unbekannt, und außerhalb dieses Bereichs erreicht der Fehler 1. Art %1. Halten Sie das Niveau bei jedem CV ein, um das zu beheben.</translation>
    </message>
    <message>
        <source>At any CV</source>
        <translation>Bei jedem CV</translation>
    </message>
    <message>
        <source>Cannot reach %1 within %2 subjects</source>
        <translation>Erreicht %1 nicht mit %2 Probanden</translation>
    </message>
    <message>
        <source>Cannot reach %1</source>
        <translation>Erreicht %1 nicht</translation>
    </message>
    <message>
        <source>The power is the whole study&apos;s; only %1 is varied, with %2 as assumed.</source>
        <translation>Die Power gilt für die ganze Studie; nur %1 wird variiert, %2 wie angenommen.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 for %2 with %3</source>
        <translation>%1 für %2 mit %3</translation>
    </message>
    <message>
        <source>The rules for %1 rest on the agency&apos;s own notice and on secondary sources; the guideline itself was not read in full.</source>
        <translation>Die Regeln für %1 beruhen auf der eigenen Mitteilung der Behörde und auf Sekundärquellen; die Leitlinie selbst wurde nicht vollständig gelesen.</translation>
    </message>
    <message>
        <source>The rules for %1 rest on secondary sources only.</source>
        <translation>Die Regeln für %1 beruhen nur auf Sekundärquellen.</translation>
    </message>
    <message>
        <source>The rules for %1 are the user&apos;s own.</source>
        <translation>Die Regeln für %1 sind benutzerdefiniert.</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Quelle: %1.</translation>
    </message>
    <message>
        <source>As of %1.</source>
        <translation>Stand: %1.</translation>
    </message>
    <message>
        <source>Check the current guideline.</source>
        <translation>Prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>Regulator&apos;s rule</source>
        <translation>Regel der Behörde</translation>
    </message>
    <message>
        <source>Non-inferiority</source>
        <translation>Nichtunterlegenheit</translation>
    </message>
    <message>
        <source>Non-superiority</source>
        <translation>Nichtüberlegenheit</translation>
    </message>
    <message>
        <source>Bioequivalence</source>
        <translation>Bioäquivalenz</translation>
    </message>
    <message>
        <source>Integrated over %1 fixed quasi-random points; standard error %2</source>
        <translation>Integriert über %1 feste quasizufällige Punkte; Standardfehler %2</translation>
    </message>
    <message>
        <source>not reachable</source>
        <translation>nicht erreichbar</translation>
    </message>
    <message>
        <source>Target power (%)</source>
        <translation>Ziel-Power (%)</translation>
    </message>
    <message>
        <source>CV (%)</source>
        <translation>CV (%)</translation>
    </message>
    <message>
        <source>True ratio (%)</source>
        <translation>Wahres Verhältnis (%)</translation>
    </message>
    <message>
        <source>Operating characteristics of %1. %2.</source>
        <translation>Operationscharakteristiken von %1. %2.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>%1 enrolled × %2</source>
        <translation>%1 Eingeschlossene × %2</translation>
    </message>
    <message>
        <source>%1 subject periods × %2</source>
        <translation>%1 Probandenperioden × %2</translation>
    </message>
    <message>
        <source>%1 stages × %2</source>
        <translation>%1 Stufen × %2</translation>
    </message>
    <message>
        <source>%1 for the stage</source>
        <translation>%1 für die Stufe</translation>
    </message>
    <message>
        <source>%1 for the study</source>
        <translation>%1 für die Studie</translation>
    </message>
    <message>
        <source>On average %1</source>
        <translation>Im Mittel %1</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Kosten (%1)</translation>
    </message>
    <message>
        <source>%1 subjects</source>
        <translation>%1 Probanden</translation>
    </message>
    <message>
        <source>%1 administrations</source>
        <translation>%1 Verabreichungen</translation>
    </message>
    <message>
        <source>The two-stage designs keep about 80% power up to a CV of 40% by growing, as the medians along the curves show. Beyond that the limit of 150 subjects stops ever more studies: at 55% less than half pass. ABEL levels off with 24 subjects, because its limits widen.</source>
        <translation>Die zweistufigen Designs halten bis zu einem CV von 40&#xa0;% etwa 80&#xa0;% Power, indem sie wachsen, wie die Mediane entlang der Kurven zeigen. Darüber stoppt die Grenze von 150 Probanden immer mehr Studien: Bei 55&#xa0;% besteht weniger als die Hälfte. ABEL bleibt mit 24 Probanden stabil, weil sich die Grenzen erweitern.</translation>
    </message>
    <message>
        <source>Here the true ratio keeps the same share of each method&apos;s own limit. At 112% neither design reaches 80% power for a highly variable drug.</source>
        <translation>Hier liegt das wahre Verhältnis stets beim selben Anteil der Grenze der jeweiligen Methode. Bei 112&#xa0;% erreicht keines der beiden Designs für ein hochvariables Arzneimittel 80&#xa0;% Power.</translation>
    </message>
    <message>
        <source>Xu, Figures 4 to 8: a curve for each CV</source>
        <translation>Xu, Abbildungen 4 bis 8: eine Kurve je CV</translation>
    </message>
    <message>
        <source>The futility rule keeps a study of a poor formulation small at any CV. The Power tab has the passes in each stage, the decisions in stage 1 and the stops for futility.</source>
        <translation>Die Futility-Regel hält die Studie einer schlechten Formulierung bei jedem CV klein. Der Reiter Power zeigt das Bestehen je Stufe, die Entscheidungen in Stufe 1 und die Futility-Abbrüche.</translation>
    </message>
    <message>
        <source>%1, own</source>
        <translation>%1, eigene Kopie</translation>
    </message>
    <message>
        <source>not reproduced; agrees with %1</source>
        <translation>nicht reproduziert; stimmt mit %1 überein</translation>
    </message>
    <message>
        <source>%1 comes from %2</source>
        <translation>%1 stammt aus %2</translation>
    </message>
    <message>
        <source>Published values: %1 agree, %2 are errata of their source, %3 are not reproduced by BEplan or by a second program, and %4 fail.</source>
        <translation>Publizierte Werte: %1 stimmen überein, %2 sind Errata ihrer Quelle, %3 werden weder von BEplan noch von einem zweiten Programm reproduziert, und %4 weichen ab.</translation>
    </message>
    <message>
        <source>One of BEplan&apos;s engines against the other: %1 agree, and %2 fail.</source>
        <translation>Die beiden Rechenverfahren von BEplan im Vergleich: %1 Werte stimmen überein, %2 weichen ab.</translation>
    </message>
    <message>
        <source>The values of a second program were computed with %1.</source>
        <translation>Die Werte eines zweiten Programms wurden mit %1 berechnet.</translation>
    </message>
    <message>
        <source>Not yet computed</source>
        <translation>Noch nicht berechnet</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>95%: up to %1</source>
        <translation>95 %: bis %1</translation>
    </message>
    <message>
        <source>%1 weeks; 95%: up to %2</source>
        <translation>%1 Wochen; 95 %: bis %2</translation>
    </message>
    <message>
        <source>%1 weeks</source>
        <translation>%1 Wochen</translation>
    </message>
    <message>
        <source>Driven by %1</source>
        <translation>Bestimmt durch %1</translation>
    </message>
    <message>
        <source>Enrol %1 first</source>
        <translation>Zunächst %1 einschließen</translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation>Stufe 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Stufe 2</translation>
    </message>
    <message>
        <source>Its power is short of %1.</source>
        <translation>Seine Power liegt unter %1.</translation>
    </message>
    <message>
        <source>The designs as planned; in brackets, what 95% of studies do not exceed</source>
        <translation>Die Designs wie geplant; in Klammern, was 95 % der Studien nicht überschreiten</translation>
    </message>
    <message>
        <source>The designs as planned</source>
        <translation>Die Designs wie geplant</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>Further warnings, in the full comparison: %1.</source>
        <translation>Weitere Warnungen im vollständigen Vergleich: %1.</translation>
    </message>
    <message>
        <source>Power and type I error are the worst under any of these regulators.</source>
        <translation>Power und Fehler 1. Art sind die ungünstigsten unter diesen Behörden.</translation>
    </message>
    <message>
        <source>%1 with “%2”</source>
        <translation>%1 mit „%2“</translation>
    </message>
    <message>
        <source>A point estimate alone does not control the type I error.</source>
        <translation>Ein Punktschätzer allein kontrolliert den Fehler 1. Art nicht.</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Break-even</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>im Mittel %1</translation>
    </message>
    <message>
        <source>Filed with %1</source>
        <translation>Einreichung bei %1</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Kalibriert</translation>
    </message>
    <message>
        <source>For the worst case</source>
        <translation>Für ungünstigsten Fall</translation>
    </message>
    <message>
        <source>Unadjusted</source>
        <translation>Unadjustiert</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Above, the alpha that each policy applies at an observed CVwR; below, its type I error at that true CVwR, with %1 subjects. The calibrated table: %2.</source>
        <translation>Oben das Alpha, das jede Adjustierung bei einem beobachteten CVwR anwendet; unten ihr Fehler 1. Art bei diesem wahren CVwR, mit %1 Probanden. Die kalibrierte Tabelle: %2.</translation>
    </message>
    <message>
        <source>With %1 subjects and a true ratio of %2.</source>
        <translation>Mit %1 Probanden und einem wahren Verhältnis von %2.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Stage 1: %1 subjects in %2</source>
        <translation>Stufe 1: %1 Probanden, Anordnung: %2</translation>
    </message>
    <message>
        <source>%1 criterion met at the table&apos;s α for that CVwR?</source>
        <translation>%1-Kriterium beim α der Tabelle für diesen CVwR erfüllt?</translation>
    </message>
    <message>
        <source>Not recommended</source>
        <translation>Nicht empfohlen</translation>
    </message>
    <message>
        <source>Two stages with scaling are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Zwei Stufen mit Skalierung sind ein neues Design, das keine Leitlinie beschreibt. Lassen Sie sich von der Behörde beraten, bevor Sie es verwenden.</translation>
    </message>
    <message>
        <source>No guideline or paper describes a calibrated alpha; seek the agency&apos;s advice first.</source>
        <translation>Keine Leitlinie und keine Publikation beschreibt ein kalibriertes Alpha; lassen Sie sich zuerst von der Behörde beraten.</translation>
    </message>
    <message>
        <source>Alpha is that of the protocol&apos;s table for the observed CVwR.</source>
        <translation>Alpha ist das der Tabelle des Prüfplans für den beobachteten CVwR.</translation>
    </message>
    <message>
        <source>Layout of stage 2</source>
        <translation>Anordnung der Stufe 2</translation>
    </message>
    <message>
        <source>CVwR in stage 2</source>
        <translation>CVwR in Stufe 2</translation>
    </message>
    <message>
        <source>Stage 2 has the layout %1.</source>
        <translation>Stufe 2 hat die Anordnung %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>%1, or %2 in stage 2</source>
        <translation>%1, oder %2 in Stufe 2</translation>
    </message>
    <message>
        <source>by a table</source>
        <translation>nach Tabelle</translation>
    </message>
    <message>
        <source>The study has two stages. Stage 1 is a 2×2 crossover with %1 evaluable subjects; stage 2 is a 2×2 crossover or, if the variability is high, a full replicate.</source>
        <translation>Die Studie hat zwei Stufen. Stufe 1 ist ein 2×2-Crossover mit %1 auswertbaren Probanden; Stufe 2 ist ein 2×2-Crossover oder, bei hoher Variabilität, voll repliziert.</translation>
    </message>
    <message>
        <source>The study has two stages, each a crossover with the sequences %1. Stage 1 has %2 evaluable subjects.</source>
        <translation>Die Studie hat zwei Stufen, jeweils als Crossover mit den Sequenzen %1. Stufe 1 umfasst %2 auswertbare Probanden.</translation>
    </message>
    <message>
        <source>The source of that CV is: %1.</source>
        <translation>Die Quelle dieses CV ist: %1.</translation>
    </message>
    <message>
        <source>%1 of studies go on in a full replicate, and the mean number of administrations is %2.</source>
        <translation>%1 der Studien werden voll repliziert fortgesetzt, und die mittlere Zahl der Verabreichungen beträgt %2.</translation>
    </message>
    <message>
        <source>The power of %1 falls short of the target of %2.</source>
        <translation>Die Power von %1 verfehlt das Ziel von %2.</translation>
    </message>
    <message>
        <source>Otherwise the total sample size N is re-estimated as the smallest multiple of %1 with a power of %2 at α = %3, on %4 degrees of freedom, from %5.</source>
        <translation>Andernfalls wird die Gesamtfallzahl N neu geschätzt als das kleinste Vielfache von %1, das bei α = %3 und %4 Freiheitsgraden eine Power von %2 erreicht, ausgehend von %5.</translation>
    </message>
    <message>
        <source>For a 2×2 crossover, the total sample size N is the smallest even number with a power of %1 at α = %2, on %3 degrees of freedom, from %4. Stage 2 has at least %5 subjects.</source>
        <translation>Bei einem 2×2-Crossover ist die Gesamtfallzahl N die kleinste gerade Zahl, die bei α = %2 und %3 Freiheitsgraden eine Power von %1 erreicht, ausgehend von %4. Stufe 2 umfasst mindestens %5 Probanden.</translation>
    </message>
    <message>
        <source>For a full replicate, stage 2 has the smallest even number of subjects, at least %1, with which the pooled study, taken as one of fixed size, has an exact power of %2 under %3 at α = %4, for the variance of stage 1 and an assumed ratio of %5.</source>
        <translation>Ist Stufe 2 voll repliziert, umfasst sie die kleinste gerade Zahl von Probanden, mindestens %1, mit der die gepoolte Studie, als Studie fester Fallzahl betrachtet, nach %3 bei α = %4 eine exakte Power von %2 hat, für die Varianz der Stufe 1 und ein angenommenes Verhältnis von %5.</translation>
    </message>
    <message>
        <source>After a replicate stage 2 the data of both stages are pooled, and CVwR is estimated from the reference&apos;s data of stage 2 alone.</source>
        <translation>Nach einer replizierten Stufe 2 werden die Daten beider Stufen gepoolt, und CVwR wird allein aus den Daten der Referenz in Stufe 2 geschätzt.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects in stage 1; with any other number or allocation it is adjusted anew in the same way, and rounded down.</source>
        <translation>Das angegebene α gilt für %1 auswertbare Probanden in Stufe 1; bei jeder anderen Zahl oder Zuteilung wird es auf dieselbe Weise neu adjustiert und abgerundet.</translation>
    </message>
    <message>
        <source>the 1 − 2α confidence interval</source>
        <translation>das (1 − 2α)-Konfidenzintervall</translation>
    </message>
    <message>
        <source>The observed CVwR, unrounded, gives α by this table, whatever the number of evaluable subjects:</source>
        <translation>Aus dem beobachteten, ungerundeten CVwR ergibt sich α nach dieser Tabelle, unabhängig von der Zahl der auswertbaren Probanden:</translation>
    </message>
    <message>
        <source>The data of all treatments enter the model; a further treatment has an effect of its own in each stage.</source>
        <translation>Die Daten aller Behandlungen gehen in das Modell ein; eine weitere Behandlung hat in jeder Stufe einen eigenen Effekt.</translation>
    </message>
    <message>
        <source>Evaluation: %1</source>
        <translation>Auswertung: %1</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>The data could not be evaluated. %1</source>
        <translation>Die Daten konnten nicht ausgewertet werden. %1</translation>
    </message>
    <message>
        <source>In the guideline</source>
        <translation>In der Leitlinie</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>It is the regulators&apos; own rule; check the current guideline.</source>
        <translation>Dies ist die eigene Regel der Behörden; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>Scaling for high variability is not listed: the regulators do not provide it for this drug and these metrics.</source>
        <translation>Die Skalierung für hohe Variabilität fehlt: Die Behörden sehen sie für dieses Arzneimittel und diese Zielgrößen nicht vor.</translation>
    </message>
    <message>
        <source>Scaling is not listed: at these CVs no limit widens.</source>
        <translation>Die Skalierung fehlt: Bei diesen CVs erweitert sich keine Grenze.</translation>
    </message>
    <message>
        <source>Scaling is not listed: it would save no subjects.</source>
        <translation>Die Skalierung fehlt: Sie würde keine Probanden sparen.</translation>
    </message>
    <message>
        <source>Two stages are not listed: a regulator judges this study by a rule that has one stage.</source>
        <translation>Zweistufige Designs fehlen: Eine Behörde beurteilt diese Studie nach einer einstufigen Regel.</translation>
    </message>
    <message>
        <source>Two stages are not listed: no first stage up to the size of the single-stage study reaches the target.</source>
        <translation>Zweistufige Designs fehlen: Keine erste Stufe bis zur Größe der einstufigen Studie erreicht das Ziel.</translation>
    </message>
    <message>
        <source>It takes %1, but comes after the designs that hold the level: its type I error reaches %2 at a CV of %3.</source>
        <translation>Es braucht %1, steht aber hinter den Designs, die das Niveau einhalten: Sein Fehler 1. Art erreicht %2 bei einem CV von %3.</translation>
    </message>
    <message>
        <source>It takes %1, %2 more than %3.</source>
        <translation>Es braucht %1, %2 mehr als %3.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, but more administrations.</source>
        <translation>Es braucht %1 wie %2, aber mehr Verabreichungen.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, but more subjects.</source>
        <translation>Es braucht %1 wie %2, aber mehr Probanden.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, which is the more usual design.</source>
        <translation>Es braucht %1 wie %2, das das üblichere Design ist.</translation>
    </message>
    <message>
        <source>The size follows the CV that is found, so it is not known in advance: at a CV of %1 the 95th percentile is %2 subjects, and up to one study in 20 needs more. A second stage takes time.</source>
        <translation>Die Fallzahl folgt dem gefundenen CV und steht daher nicht vorab fest: Bei einem CV von %1 liegt das 95. Perzentil bei %2 Probanden, und bis zu eine von 20 Studien braucht mehr. Eine zweite Stufe kostet Zeit.</translation>
    </message>
    <message>
        <source>The regulators&apos; own rule in %1 periods, with alpha lowered to %2 to keep the type I error.</source>
        <translation>Die eigene Regel der Behörden in %1 Perioden; Alpha wird auf %2 gesenkt, um den Fehler 1. Art einzuhalten.</translation>
    </message>
    <message>
        <source>One stage of %1 periods, sized for the least favourable CV; at any other it is larger than needed.</source>
        <translation>Eine Stufe mit %1 Perioden, bemessen für den ungünstigsten CV; bei jedem anderen ist sie größer als nötig.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Most scaled studies use this unadjusted method.</source>
        <translation>Die Grenzen erweitern sich mit dem CV, und jeder Proband muss %1 Perioden abschließen. Die meisten skalierten Studien verwenden diese unadjustierte Methode.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Alpha is lowered to %2 to keep the type I error.</source>
        <translation>Die Grenzen erweitern sich mit dem CV, und jeder Proband muss %1 Perioden abschließen. Alpha wird auf %2 gesenkt, um den Fehler 1. Art einzuhalten.</translation>
    </message>
    <message>
        <source>No design can be recommended: each of these inflates the type I error.</source>
        <translation>Kein Design ist zu empfehlen: Jedes davon überhöht den Fehler 1. Art.</translation>
    </message>
    <message>
        <source>risk %1: inflated</source>
        <translation>Risiko %1: überhöht</translation>
    </message>
    <message>
        <source>risk %1</source>
        <translation>Risiko %1</translation>
    </message>
    <message>
        <source>%1; for %2. The risk is the worst type I error at any CV.</source>
        <translation>%1; für %2. Das Risiko ist der größte Fehler 1. Art bei beliebigem CV.</translation>
    </message>
    <message>
        <source>A square is the mean; its bar runs from stage 1 alone to the 95th percentile.</source>
        <translation>Ein Quadrat ist der Mittelwert; sein Balken reicht von Stufe 1 allein bis zum 95. Perzentil.</translation>
    </message>
    <message>
        <source>What each design takes, and its risk</source>
        <translation>Aufwand und Risiko jedes Designs</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>inflates the type I error</source>
        <translation>überhöht den Fehler 1. Art</translation>
    </message>
    <message>
        <source>Size for a power of %1</source>
        <translation>Fallzahl für eine Power von %1</translation>
    </message>
    <message>
        <source>the upper %1 confidence limit from %2</source>
        <translation>obere %1-Konfidenzgrenze aus: %2</translation>
    </message>
    <message>
        <source>Calibrated %1</source>
        <translation>%1, kalibriert</translation>
    </message>
    <message>
        <source>%1, adapted</source>
        <translation>%1, angepasst</translation>
    </message>
    <message>
        <source>Any CVwR</source>
        <translation>Jeder CVwR</translation>
    </message>
    <message>
        <source>CVwR up to %1</source>
        <translation>CVwR bis einschließlich %1</translation>
    </message>
    <message>
        <source>CVwR above %1</source>
        <translation>CVwR über %1</translation>
    </message>
    <message>
        <source>CVwR above %1 and up to %2</source>
        <translation>CVwR über %1 bis einschließlich %2</translation>
    </message>
    <message>
        <source>%1: α = %2, the %3 confidence interval</source>
        <translation>%1: α = %2, das %3-Konfidenzintervall</translation>
    </message>
    <message>
        <source>Of the sizes that reach a power of %1 and hold the type I error at any CV, n1 %2 needs the fewest subjects: %3 on average, against %4 in a single stage.</source>
        <translation>Von den Größen, die eine Power von %1 erreichen und den Fehler 1. Art bei jedem CV einhalten, braucht n1 %2 die wenigsten Probanden: im Mittel %3, gegenüber %4 in einer Stufe.</translation>
    </message>
    <message>
        <source>No size can be recommended: those that reach a power of %1 inflate the type I error. Adjust alpha first, or try larger sizes.</source>
        <translation>Keine Größe ist zu empfehlen: Die mit einer Power von %1 überhöhen den Fehler 1. Art. Adjustieren Sie zuerst Alpha, oder versuchen Sie größere Stufen.</translation>
    </message>
    <message>
        <source>No size can be recommended: all are below the regulator&apos;s minimum. Try larger sizes.</source>
        <translation>Keine Größe ist zu empfehlen: Alle liegen unter dem Minimum der Behörde. Versuchen Sie größere Stufen.</translation>
    </message>
    <message>
        <source>No size can be recommended: none reaches a power of %1; n1 %2 comes closest, with %3. Try larger sizes, or relax the design&apos;s limits on size and its futility rules.</source>
        <translation>Keine Größe ist zu empfehlen: Keine erreicht eine Power von %1; n1 %2 kommt mit %3 am nächsten. Versuchen Sie größere Stufen, oder lockern Sie die Fallzahlgrenzen und Futility-Regeln des Designs.</translation>
    </message>
    <message>
        <source>below the regulator&apos;s minimum</source>
        <translation>unter dem Minimum der Behörde</translation>
    </message>
    <message>
        <source>below the target power</source>
        <translation>unter der Ziel-Power</translation>
    </message>
    <message>
        <source>Values of other programs: %1 agree, and %2 fail.</source>
        <translation>Werte anderer Programme: %1 stimmen überein, %2 weichen ab.</translation>
    </message>
    <message>
        <source>n1 %1, replicate above a CV of %2, CVs %3. Beyond the border the type I error is too high or the power too low.</source>
        <translation>n1 %1, repliziert bei einem CV über %2, CVs %3. Jenseits des Randes ist der Fehler 1. Art zu hoch oder die Power zu niedrig.</translation>
    </message>
    <message>
        <source>Total, as found below, above %1?</source>
        <translation>Gesamtzahl, wie unten bestimmt, über %1?</translation>
    </message>
    <message>
        <source>CV of stage 1 above %1?</source>
        <translation>CV der Stufe 1 über %1?</translation>
    </message>
    <message>
        <source>CV of a scaled metric above %1?</source>
        <translation>CV einer skalierten Zielgröße über %1?</translation>
    </message>
    <message>
        <source>Stage 2 in %1, sized for %2 power; n2 at least %3</source>
        <translation>Stufe 2 in %1, bemessen für %2 Power; n2 mindestens %3</translation>
    </message>
    <message>
        <source>Passed after a 2×2 stage 2</source>
        <translation>Nach 2×2-Stufe 2 bestanden</translation>
    </message>
    <message>
        <source>Passed after a replicate stage 2</source>
        <translation>Nach replizierter Stufe 2 bestanden</translation>
    </message>
    <message>
        <source>Failed after a replicate stage 2</source>
        <translation>Nach replizierter Stufe 2 nicht bestanden</translation>
    </message>
    <message>
        <source>Failed after a 2×2 stage 2</source>
        <translation>Nach 2×2-Stufe 2 nicht bestanden</translation>
    </message>
    <message>
        <source>Administrations: %1</source>
        <translation>Verabreichungen: %1</translation>
    </message>
    <message>
        <source>Two stages in this layout are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Zwei Stufen in dieser Anordnung sind ein neues Design, das keine Leitlinie beschreibt. Lassen Sie sich von der Behörde beraten, bevor Sie es verwenden.</translation>
    </message>
    <message>
        <source>Replicate above CV</source>
        <translation>Repliziert bei CV über</translation>
    </message>
    <message>
        <source>New design</source>
        <translation>Neues Design</translation>
    </message>
    <message>
        <source>A calibrated alpha is not listed: here it would save nothing.</source>
        <translation>Ein kalibriertes Alpha ist nicht aufgeführt: Hier würde es nichts sparen.</translation>
    </message>
    <message>
        <source>Two stages with scaling are not listed: here they would save nothing.</source>
        <translation>Zwei Stufen mit Skalierung sind nicht aufgeführt: Hier würden sie nichts sparen.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Alpha follows the observed CVwR by a table, which keeps the type I error and gives power back at a high CV.</source>
        <translation>Die Grenzen erweitern sich mit dem CV, und jeder Proband muss %1 Perioden abschließen. Alpha folgt nach einer Tabelle dem beobachteten CVwR; das hält den Fehler 1. Art ein und gibt bei hohem CV Power zurück.</translation>
    </message>
    <message>
        <source>Above a CV of %1 stage 2 has four periods and the limits widen, so a high CV costs far less than without scaling. The size is not known in advance: at a CV of %2 the 95th percentile is %3 subjects. A second stage takes time.</source>
        <translation>Über einem CV von %1 hat Stufe 2 vier Perioden, und die Grenzen erweitern sich; ein hoher CV kostet daher weit weniger als ohne Skalierung. Die Fallzahl steht nicht vorab fest: Bei einem CV von %2 liegt das 95. Perzentil bei %3 Probanden. Eine zweite Stufe kostet Zeit.</translation>
    </message>
    <message>
        <source>risk %1; new design</source>
        <translation>Risiko %1; neues Design</translation>
    </message>
    <message>
        <source>Five approaches to an uncertain CV</source>
        <translation>Fünf Wege bei unsicherem CV</translation>
    </message>
    <message>
        <source>Each design has 80% power or nearly so at every CV up to 60%, and holds the type I error. The fixed crossover pays for the worst case, and Potvin B grows steeply with the CV. ABEL costs the same at any CV, and a little less with a calibrated alpha. Two stages with scaling cost what Potvin B does up to a CV of 30%, and half of it at 50%. These last two are new designs that need the agency&apos;s advice.</source>
        <translation>Jedes Design hat bei jedem CV bis 60&#xa0;% eine Power von 80&#xa0;% oder knapp darunter und hält den Fehler 1. Art ein. Das feste Crossover zahlt für den ungünstigsten Fall, und Potvin B wächst steil mit dem CV. ABEL kostet bei jedem CV gleich viel, mit kalibriertem Alpha etwas weniger. Zwei Stufen mit Skalierung kosten bis zu einem CV von 30&#xa0;% so viel wie Potvin B, bei 50&#xa0;% die Hälfte. Die beiden letzten sind neue Designs, zu denen die Behörde beraten sollte.</translation>
    </message>
    <message>
        <source>In this layout the combination test&apos;s proof needs equal CVs of test and reference.</source>
        <translation>In dieser Anordnung setzt der Beweis des Kombinationstests gleiche CVs von Test- und Referenzpräparat voraus.</translation>
    </message>
    <message>
        <source>Where they may differ, check the type I error with the test&apos;s CV.</source>
        <translation>Wo sie sich unterscheiden können, prüfen Sie den Fehler 1. Art mit dem CV des Testpräparats.</translation>
    </message>
    <message>
        <source>Variance of the test over that of the reference</source>
        <translation>Verhältnis der Varianzen von Test und Referenz</translation>
    </message>
    <message>
        <source>Covered from</source>
        <translation>Abgedeckt ab</translation>
    </message>
    <message>
        <source>Covered up to</source>
        <translation>Abgedeckt bis</translation>
    </message>
    <message>
        <source>%1 With a power of at least %2, the %3 interval decides.</source>
        <translation>%1 Bei einer Power von mindestens %2 entscheidet das %3-Intervall.</translation>
    </message>
    <message>
        <source>both combination tests significant at α %1?</source>
        <translation>beide Kombinationstests signifikant bei α %1?</translation>
    </message>
    <message>
        <source>ABEL met at α %1?</source>
        <translation>ABEL bei α %1 erfüllt?</translation>
    </message>
    <message>
        <source>Every metric passes?</source>
        <translation>Besteht jede Zielgröße?</translation>
    </message>
    <message>
        <source>For any metric that does not pass:</source>
        <translation>Für jede Zielgröße, die nicht besteht:</translation>
    </message>
    <message>
        <source>%1. The largest n2 of any metric counts</source>
        <translation>%1. Es zählt das größte n2 aller Zielgrößen</translation>
    </message>
    <message>
        <source>After stage 2: %1</source>
        <translation>Nach Stufe 2: %1</translation>
    </message>
    <message>
        <source>After stage 2, every metric on all data:</source>
        <translation>Nach Stufe 2, jede Zielgröße mit allen Daten:</translation>
    </message>
    <message>
        <source>After stage 2, every metric that has not passed yet:</source>
        <translation>Nach Stufe 2, jede noch nicht bestandene Zielgröße:</translation>
    </message>
    <message>
        <source>estimate within %1</source>
        <translation>Schätzer innerhalb von %1</translation>
    </message>
    <message>
        <source>the table&apos;s α</source>
        <translation>α laut Tabelle</translation>
    </message>
    <message>
        <source>α %1</source>
        <translation>α %1</translation>
    </message>
    <message>
        <source>%1 interval (%2) within %3</source>
        <translation>%1-Intervall (%2) innerhalb von %3</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1. Up to CVwR %2 the limits are %3. %4</source>
        <translation>%1. Bis einschließlich CVwR %2 gelten die Grenzen %3. %4</translation>
    </message>
    <message>
        <source>%1. Estimate within %2</source>
        <translation>%1. Schätzer innerhalb von %2</translation>
    </message>
    <message>
        <source>%1: %2. Met in %3</source>
        <translation>%1: %2. Erfüllt in %3</translation>
    </message>
    <message>
        <source>All of these met?</source>
        <translation>Alles davon erfüllt?</translation>
    </message>
    <message>
        <source>At the end of the study %1 must also have its %2.</source>
        <translation>Am Ende der Studie muss für %1 außerdem gelten: %2.</translation>
    </message>
    <message>
        <source>The others stay as assumed, and the protocol&apos;s alpha is kept.</source>
        <translation>Die übrigen bleiben wie angenommen, und das Alpha des Prüfplans bleibt.</translation>
    </message>
    <message>
        <source>Power of the whole study</source>
        <translation>Power der gesamten Studie</translation>
    </message>
    <message>
        <source>* No exact solution exists; this is integrated over fixed quasi-random points.</source>
        <translation>* Es gibt keine exakte Lösung; dieser Wert ist über feste quasizufällige Punkte integriert.</translation>
    </message>
    <message>
        <source>The whole study, under all its regulators.</source>
        <translation>Die gesamte Studie, bei allen ihren Behörden.</translation>
    </message>
    <message>
        <source>The whole study; %1 is varied, and the other metrics are as assumed.</source>
        <translation>Die gesamte Studie; %1 wird variiert, die übrigen Zielgrößen sind wie angenommen.</translation>
    </message>
    <message>
        <source>Where it matters, the error is the highest for a test variance of %1 to %2 times the reference&apos;s</source>
        <translation>Wo es darauf ankommt, ist der Fehler der größte bei einer Testvarianz vom %1- bis %2-Fachen der Referenzvarianz</translation>
    </message>
    <message>
        <source>true CVs of %1</source>
        <translation>wahren CVs von %1</translation>
    </message>
    <message>
        <source>true CVs of %1 and a test variance of %2 to %3 times the reference&apos;s</source>
        <translation>wahren CVs von %1 und einer Testvarianz vom %2- bis %3-Fachen der Referenzvarianz</translation>
    </message>
    <message>
        <source>true CVs of %1, for equal variances of test and reference only</source>
        <translation>wahren CVs von %1 (nur für gleiche Varianzen von Test und Referenz)</translation>
    </message>
    <message>
        <source>true CVs of %1, for a test variance of %2 times the reference&apos;s only</source>
        <translation>wahren CVs von %1 (nur für eine Testvarianz vom %2-Fachen der Referenzvarianz)</translation>
    </message>
    <message>
        <source>Integrated over fixed quasi-random points; standard error about %1 or less</source>
        <translation>Integriert über feste quasizufällige Punkte; Standardfehler etwa %1 oder weniger</translation>
    </message>
    <message>
        <source>The regulators judge it by different rules, and each is planned for alone. One study for all takes the largest of their second stages, so it may need more.</source>
        <translation>Die Behörden beurteilen es nach verschiedenen Regeln, und für jede wird einzeln geplant. Eine Studie für alle nimmt die größte ihrer zweiten Stufen und kann daher mehr benötigen.</translation>
    </message>
    <message>
        <source>The type I error reaches %1 at a CV of %2 if the test&apos;s variance is %4 times the reference&apos;s, above the nominal %3.</source>
        <translation>Der Fehler 1. Art erreicht %1 bei einem CV von %2, wenn die Varianz des Testpräparats %4-mal so groß ist wie die der Referenz, und liegt damit über dem nominalen Niveau von %3.</translation>
    </message>
    <message>
        <source>%1 subjects are fewer than the %2 that %3 asks for in this design; check the current guideline.</source>
        <translation>%1 Probanden sind weniger als die %2, die %3 bei diesem Design verlangt; prüfen Sie die aktuelle Leitlinie.</translation>
    </message>
    <message>
        <source>Its type I error is held for the assumed variances only, and rises if the test varies more.</source>
        <translation>Sein Fehler 1. Art wird nur für die angenommenen Varianzen eingehalten und steigt, wenn das Testpräparat stärker streut.</translation>
    </message>
    <message>
        <source>The test uses all data.</source>
        <translation>Der Test verwendet alle Daten.</translation>
    </message>
    <message>
        <source>The protocol was amended after it was frozen; see “Protocol”.</source>
        <translation>Der Prüfplan wurde nach dem Festschreiben geändert; siehe „Prüfplan“.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Prüfplan</translation>
    </message>
    <message>
        <source>No conclusion is drawn.</source>
        <translation>Es wird keine Schlussfolgerung gezogen.</translation>
    </message>
    <message>
        <source>The statistical criteria themselves are met.</source>
        <translation>Die statistischen Kriterien selbst sind erfüllt.</translation>
    </message>
    <message>
        <source>The statistical criteria are not met either.</source>
        <translation>Auch die statistischen Kriterien sind nicht erfüllt.</translation>
    </message>
    <message>
        <source>The last analysis will judge every metric on all data.</source>
        <translation>Die letzte Analyse wird jede Zielgröße anhand aller Daten beurteilen.</translation>
    </message>
    <message>
        <source>This evaluation is kept as BEplan 1 showed it; this version would draw no conclusion.</source>
        <translation>Diese Auswertung bleibt so, wie BEplan 1 sie zeigte; diese Version würde keine Schlussfolgerung ziehen.</translation>
    </message>
    <message>
        <source>concluded</source>
        <translation>nachgewiesen</translation>
    </message>
    <message>
        <source>not concluded</source>
        <translation>nicht nachgewiesen</translation>
    </message>
    <message>
        <source>goes on to stage 2</source>
        <translation>weiter mit Stufe 2</translation>
    </message>
    <message>
        <source>stopped for futility</source>
        <translation>Abbruch wegen Futility</translation>
    </message>
    <message>
        <source>no conclusion</source>
        <translation>keine Schlussfolgerung</translation>
    </message>
    <message>
        <source>The verdict on record, from BEplan %1, is “%2”, but BEplan %3 computes “%4” from the same protocol and data:</source>
        <translation>Der gespeicherte Befund aus BEplan %1 lautet „%2“, aber BEplan %3 berechnet aus demselben Prüfplan und denselben Daten „%4“:</translation>
    </message>
    <message>
        <source>Stage 2 is sized for a power of %1 in each metric, so that the whole study has %2.</source>
        <translation>Stufe 2 wird auf eine Power von %1 je Zielgröße ausgelegt, damit die gesamte Studie %2 erreicht.</translation>
    </message>
    <message>
        <source>The same with the other metrics as assumed</source>
        <translation>Dasselbe, übrige Zielgrößen wie angenommen</translation>
    </message>
    <message>
        <source>Stage 2 enrols the n2 evaluable subjects that the rules below ask for, divided by %1 and rounded up to a multiple of %2.</source>
        <translation>In Stufe 2 werden so viele Probanden eingeschlossen: die n2 auswertbaren, die die folgenden Regeln verlangen, geteilt durch %1 und aufgerundet auf ein Vielfaches von %2.</translation>
    </message>
    <message>
        <source>The target is a chance of %1 of satisfying all regulators at once.</source>
        <translation>Das Ziel ist eine Wahrscheinlichkeit von %1, bei allen Behörden zugleich zu bestehen.</translation>
    </message>
    <message>
        <source>Over %1, the largest type I error for %2 is %3.</source>
        <translation>Bei %1 beträgt für %2 der größte Fehler 1. Art %3.</translation>
    </message>
    <message>
        <source>An error of up to %1 counts as holding the level, since the million simulated studies of the literature cannot tell it from %2.</source>
        <translation>Bei einem Fehler von bis zu %1 gilt das Niveau als eingehalten, da die in der Literatur übliche Million simulierter Studien ihn nicht von %2 unterscheiden kann.</translation>
    </message>
    <message>
        <source>Under these assumptions the chance of satisfying all regulators at once is %1; the power is %2.</source>
        <translation>Unter diesen Annahmen beträgt die Wahrscheinlichkeit, bei allen Behörden zugleich zu bestehen, %1; die Power beträgt %2.</translation>
    </message>
    <message>
        <source>For %1 these figures leave out the term for the stage, which takes one degree of freedom.</source>
        <translation>Für %1 lassen diese Zahlen den Term für die Stufe außer Acht, der einen Freiheitsgrad kostet.</translation>
    </message>
    <message>
        <source>%1 asks that at least %2 subjects be enrolled in this design.</source>
        <translation>%1 verlangt, dass in diesem Design mindestens %2 Probanden eingeschlossen werden.</translation>
    </message>
    <message>
        <source>No publication describes this design, so its type I error was computed for the design exactly as specified, with the true ratio on the limit that applies at the true CV. Both stages use the largest α of four decimals that keeps this error at or below %1 over %4. For the planned %2 subjects in stage 1 it is %3.</source>
        <translation>Dieses Design ist in keiner Publikation beschrieben. Sein Fehler 1. Art wurde daher für das Design genau wie festgelegt berechnet, mit dem wahren Verhältnis auf der Grenze, die beim wahren CV gilt. Beide Stufen verwenden das größte α mit vier Nachkommastellen, das diesen Fehler bei %4 auf höchstens %1 hält. Für die geplanten %2 Probanden in Stufe 1 beträgt es %3.</translation>
    </message>
    <message>
        <source>Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error.</source>
        <translation>Da die Grenzen vom beobachteten CVwR abhängen, würde ein Test zum Niveau %1 den Fehler 1. Art überhöhen.</translation>
    </message>
    <message>
        <source>In this layout the ANOVA understates the standard error if the test varies more than the reference, so testing at %1 would inflate the type I error.</source>
        <translation>In dieser Anordnung unterschätzt die ANOVA den Standardfehler, wenn das Testpräparat stärker streut als die Referenz; ein Test zum Niveau %1 würde daher den Fehler 1. Art überhöhen.</translation>
    </message>
    <message>
        <source>Alpha therefore follows the observed CVwR by a table that is fixed in advance. It is calibrated so that the type I error is at most %1 over %2, with %3 evaluable subjects. No guideline or paper describes this method; seek the agency&apos;s advice first.</source>
        <translation>Alpha folgt daher dem beobachteten CVwR nach einer vorab festgelegten Tabelle. Sie ist so kalibriert, dass der Fehler 1. Art mit %3 auswertbaren Probanden bei %2 höchstens %1 beträgt. Keine Leitlinie und keine Publikation beschreibt diese Methode; lassen Sie sich zuerst von der Behörde beraten.</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>at the CVwR that is observed</source>
        <translation>beim beobachteten CVwR</translation>
    </message>
    <message>
        <source>at a true CVwR of %1</source>
        <translation>bei einem wahren CVwR von %1</translation>
    </message>
    <message>
        <source>Alpha is therefore the largest level of four significant digits at which the type I error is at most %1 %2, for the evaluable subjects in each sequence. For the planned %3 it is %4.</source>
        <translation>Alpha ist daher das größte Niveau mit vier signifikanten Stellen, mit dem der Fehler 1. Art %2 höchstens %1 beträgt, für die auswertbaren Probanden in jeder Sequenz. Für die geplanten %3 Probanden beträgt es %4.</translation>
    </message>
    <message>
        <source>The error was computed over a grid of CVs, and its highest values afresh with a standard error.</source>
        <translation>Der Fehler wurde über ein Gitter von CVs berechnet; seine höchsten Werte wurden erneut berechnet, mit Standardfehler.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which exceeds the nominal %2: alpha must be adjusted before this design is used.</source>
        <translation>Bei %3 beträgt sein Maximum %1 und übersteigt das nominale Niveau von %2: Alpha muss adjustiert werden, bevor dieses Design verwendet wird.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which a million simulated studies could not tell from the nominal %2.</source>
        <translation>Bei %3 beträgt sein Maximum %1, was eine Million simulierter Studien nicht vom nominalen Niveau von %2 unterscheiden könnte.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which does not exceed the nominal %2.</source>
        <translation>Bei %3 beträgt sein Maximum %1 und übersteigt das nominale Niveau von %2 nicht.</translation>
    </message>
    <message>
        <source>The table shows the error for the planned size and for neighbouring ones; values that do not hold the level are in bold.</source>
        <translation>Die Tabelle zeigt den Fehler für die geplante und für benachbarte Fallzahlen; Werte, die das Niveau nicht einhalten, sind fett gedruckt.</translation>
    </message>
    <message>
        <source>For %1, AUC stands for both AUC0-t and AUC0-∞, each of which must pass; the power counts them as one.</source>
        <translation>Für %1 steht AUC sowohl für AUC0-t als auch für AUC0-∞, die beide bestehen müssen; die Power zählt sie als eine Zielgröße.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric, and counts towards a size or a regulator&apos;s minimum, if there is a value of it after both the test and the reference. In a replicate layout the values of the other subjects stay in the model, and a variance within subjects comes from those who have that product twice.</source>
        <translation>Ein Proband ist für eine Zielgröße auswertbar und zählt für eine Fallzahl oder das Minimum einer Behörde, wenn sowohl nach dem Testpräparat als auch nach der Referenz ein Wert dieser Zielgröße vorliegt. In einer replizierten Anordnung bleiben die Werte der übrigen Probanden im Modell, und eine intraindividuelle Varianz stammt von denen, die das betreffende Präparat zweimal erhalten haben.</translation>
    </message>
    <message>
        <source>A subject who missed a period does not enter the contrast of test and reference, which may therefore rest on fewer subjects than are evaluable.</source>
        <translation>Ein Proband, dem eine Periode fehlt, geht nicht in den Kontrast von Test und Referenz ein; dieser kann daher auf weniger Probanden beruhen, als auswertbar sind.</translation>
    </message>
    <message>
        <source>To show that the CVwR of %1 does not come from outliers, each subject&apos;s studentised residual in the model of the reference is examined; one that lies more than twice the interquartile range beyond the quartiles is an outlier. The test uses all data, and the result without the outliers is reported beside it. If the criteria are met only with the outliers, no conclusion is drawn.</source>
        <translation>Um zu zeigen, dass der CVwR von %1 nicht auf Ausreißern beruht, wird das studentisierte Residuum jedes Probanden im Modell der Referenz geprüft; liegt es um mehr als das Doppelte des Interquartilsabstands jenseits der Quartile, ist es ein Ausreißer. Der Test verwendet alle Daten; das Ergebnis ohne die Ausreißer wird daneben berichtet. Sind die Kriterien nur mit den Ausreißern erfüllt, wird keine Schlussfolgerung gezogen.</translation>
    </message>
    <message>
        <source>Otherwise the upper %1 confidence bound of (μT − μR)² − %2·σ²wR, by Howe&apos;s approximation, must not exceed zero.</source>
        <translation>Andernfalls darf die obere %1-Konfidenzschranke von (μT − μR)² − %2·σ²wR nach der Näherung von Howe nicht größer als null sein.</translation>
    </message>
    <message>
        <source>If it is at least %1, the metric fails.</source>
        <translation>Beträgt sie mindestens %1, besteht die Zielgröße nicht.</translation>
    </message>
    <message>
        <source>If it is at least %1, the metric passes if %2 lies within %3, and otherwise fails.</source>
        <translation>Beträgt sie mindestens %1, besteht die Zielgröße, wenn %2 innerhalb von %3 liegt, und sonst nicht.</translation>
    </message>
    <message>
        <source>Otherwise stage 2 is sized by conditional power. Each one-sided test has the conditional error 1 − Φ(min over w of (%3 − √w·z1)/√(1 − w)), with the weights w and the deviate z1 given below. The conditional target is 1 − (1 − %1)/(1 − P1), where P1 is the power of stage 1 at α = %4; if P1 reaches %1 it is %1. n2 is the smallest multiple of %5 with which two one-sided tests at those conditional errors, on the degrees of freedom of stage 2 alone, reach that target, from %2. That ratio is taken on the side of 100% on which stage 1&apos;s estimate lies.</source>
        <translation>Andernfalls wird die Fallzahl der Stufe 2 nach der bedingten Power bestimmt. Jeder einseitige Test hat den bedingten Fehler 1 − Φ(Minimum über w von (%3 − √w·z1)/√(1 − w)), mit den unten angegebenen Gewichten w und dem Standardnormalwert z1. Das bedingte Ziel ist 1 − (1 − %1)/(1 − P1), wobei P1 die Power der Stufe 1 bei α = %4 ist; beträgt P1 mindestens %1, ist das Ziel %1. n2 ist das kleinste Vielfache von %5, mit dem zwei einseitige Tests bei diesen bedingten Fehlern und den Freiheitsgraden der Stufe 2 allein dieses Ziel erreichen, ausgehend von %2. Dieses Verhältnis wird auf der Seite von 100&#xa0;% angesetzt, auf der der Schätzer der Stufe 1 liegt.</translation>
    </message>
    <message>
        <source>Otherwise the metric needs a stage 2. Stage 2 is a full replicate (TRTR|RTRT) if a metric that may be scaled needs a stage 2 and has a CV above %1 in stage 1, and else a 2×2 crossover.</source>
        <translation>Andernfalls benötigt die Zielgröße eine Stufe 2. Stufe 2 ist voll repliziert (TRTR|RTRT), wenn eine Zielgröße, die skaliert werden darf, eine Stufe 2 benötigt und in Stufe 1 einen CV über %1 hat, und sonst ein 2×2-Crossover.</translation>
    </message>
    <message>
        <source>If the total exceeds %1, the metric fails in stage 1.</source>
        <translation>Übersteigt die Gesamtfallzahl %1, besteht die Zielgröße in Stufe 1 nicht.</translation>
    </message>
    <message>
        <source>After a 2×2 stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.</source>
        <translation>Nach einer Stufe 2 als 2×2-Crossover werden die Daten beider Stufen gepoolt. Die Zielgröße besteht, wenn %1 innerhalb von %2 liegt.</translation>
    </message>
    <message>
        <source>After stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.</source>
        <translation>Nach Stufe 2 werden die Daten beider Stufen gepoolt. Die Zielgröße besteht, wenn %1 innerhalb von %2 liegt.</translation>
    </message>
    <message>
        <source>After stage 2 each one-sided test&apos;s stage-wise p-values are turned into normal deviates z1 and z2. The metric passes if, for both tests, √w·z1 + √(1 − w)·z2 reaches %1 (α = %2) with w = %3. Repeated confidence intervals and the median-unbiased estimate are reported.</source>
        <translation>Nach Stufe 2 werden die stufenweisen p-Werte jedes einseitigen Tests in Standardnormalwerte z1 und z2 umgerechnet. Die Zielgröße besteht, wenn für beide Tests √w·z1 + √(1 − w)·z2 mit w = %3 mindestens %1 (α = %2) beträgt. Berichtet werden wiederholte Konfidenzintervalle und der median-unverzerrte Schätzer.</translation>
    </message>
    <message>
        <source>All these rules bind: data that are collected after a stop cannot lead to a conclusion of bioequivalence. If stage 2 has more evaluable subjects than were asked for, the criteria must also be met at the α that keeps the type I error for that size.</source>
        <translation>Alle diese Regeln sind bindend: Daten, die nach einem Abbruch erhoben werden, können nicht zum Nachweis der Bioäquivalenz führen. Hat Stufe 2 mehr auswertbare Probanden als verlangt, müssen die Kriterien auch bei dem α erfüllt sein, das den Fehler 1. Art für diese Fallzahl einhält.</translation>
    </message>
    <message>
        <source>Only the tests and their levels bind. The stops without a pass and the size of stage 2, with any cap, are the sponsor&apos;s intention: the combination test holds its level if the study goes on or takes another size, and such a departure is reported.</source>
        <translation>Bindend sind nur die Tests und ihre Niveaus. Die Abbrüche ohne Bestehen und die Fallzahl der Stufe 2 samt etwaiger Obergrenze sind die Absicht des Sponsors: Der Kombinationstest hält sein Niveau auch ein, wenn die Studie fortgesetzt wird oder eine andere Fallzahl verwendet; eine solche Abweichung wird berichtet.</translation>
    </message>
    <message>
        <source>The hypothesis that (μT − μR)² exceeds %1·σ²wR must be rejected too.</source>
        <translation>Auch die Hypothese, dass (μT − μR)² größer als %1·σ²wR ist, muss verworfen werden.</translation>
    </message>
    <message>
        <source>The metric passes if the point estimate of the T/R ratio lies within %1.</source>
        <translation>Die Zielgröße besteht, wenn der Punktschätzer des T/R-Verhältnisses innerhalb von %1 liegt.</translation>
    </message>
    <message>
        <source>The metric passes if %1 of the T/R ratio lies within %2.</source>
        <translation>Die Zielgröße besteht, wenn %1 des T/R-Verhältnisses innerhalb von %2 liegt.</translation>
    </message>
    <message>
        <source>In addition, the upper %1 confidence bound of (μT − μR)² − %2·σ²wR must not exceed zero.</source>
        <translation>Zusätzlich darf die obere %1-Konfidenzschranke von (μT − μR)² − %2·σ²wR nicht größer als null sein.</translation>
    </message>
    <message>
        <source>If the observed swR is below %1, the metric passes if %2 of the T/R ratio lies within %3.</source>
        <translation>Liegt das beobachtete swR unter %1, besteht die Zielgröße, wenn %2 des T/R-Verhältnisses innerhalb von %3 liegt.</translation>
    </message>
    <message>
        <source>If the observed CVwR is at most %1, the metric passes if %2 of the T/R ratio lies within %3.</source>
        <translation>Beträgt der beobachtete CVwR höchstens %1, besteht die Zielgröße, wenn %2 des T/R-Verhältnisses innerhalb von %3 liegt.</translation>
    </message>
    <message>
        <source>If the point estimate of stage 1 lies outside %1, the metric is futile.</source>
        <translation>Liegt der Punktschätzer der Stufe 1 außerhalb von %1, gilt die Zielgröße als aussichtslos.</translation>
    </message>
    <message>
        <source>If %1 of stage 1 lies within %2, the metric passes in stage 1.</source>
        <translation>Liegt %1 der Stufe 1 innerhalb von %2, besteht die Zielgröße in Stufe 1.</translation>
    </message>
    <message>
        <source>If the 90% confidence interval of stage 1 lies wholly outside %1, the metric is futile.</source>
        <translation>Liegt das 90&#xa0;%-Konfidenzintervall der Stufe 1 vollständig außerhalb von %1, gilt die Zielgröße als aussichtslos.</translation>
    </message>
    <message>
        <source>The pooled analysis has an effect for the stage as well; Welch&apos;s test then fits a variance for each treatment by REML.</source>
        <translation>Die gepoolte Analyse enthält auch einen Effekt für die Stufe; der Welch-Test schätzt dann mit REML eine Varianz je Behandlung.</translation>
    </message>
    <message>
        <source>The rules below give the outcome of stage 1 for each metric under each regulator. The study stops after stage 1 if all pass, or if one fails or is futile; otherwise it runs the largest second stage that any of them asks for.</source>
        <translation>Die folgenden Regeln liefern das Ergebnis der Stufe 1 für jede Zielgröße bei jeder Behörde. Die Studie wird nach Stufe 1 beendet, wenn alle bestehen oder wenn eine nicht besteht oder aussichtslos ist; andernfalls wird die größte zweite Stufe durchgeführt, die eine von ihnen verlangt.</translation>
    </message>
    <message>
        <source>The last analysis then judges every metric on all data, also one that passed in stage 1.</source>
        <translation>Die letzte Analyse beurteilt dann jede Zielgröße anhand aller Daten, auch eine, die in Stufe 1 bestanden hat.</translation>
    </message>
    <message>
        <source>A metric that has passed in stage 1 is not tested again.</source>
        <translation>Eine Zielgröße, die in Stufe 1 bestanden hat, wird nicht erneut getestet.</translation>
    </message>
    <message>
        <source>A study passes only if it satisfies all of them.</source>
        <translation>Eine Studie besteht nur, wenn sie bei allen Behörden besteht.</translation>
    </message>
    <message>
        <source>cannot be evaluated</source>
        <translation>nicht auswertbar</translation>
    </message>
    <message>
        <source>%1, n2 %2</source>
        <translation>%1, n2 %2</translation>
    </message>
    <message>
        <source>The protocol by which the study is evaluated</source>
        <translation>Der Prüfplan, nach dem die Studie ausgewertet wird</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>The protocol was frozen on %1.</source>
        <translation>Der Prüfplan wurde am %1 festgeschrieben.</translation>
    </message>
    <message>
        <source>The protocol was frozen as it stood in a file of BEplan 1.</source>
        <translation>Der Prüfplan wurde so festgeschrieben, wie er in einer Datei von BEplan 1 stand.</translation>
    </message>
    <message>
        <source>It has not been amended.</source>
        <translation>Er wurde nicht geändert.</translation>
    </message>
    <message>
        <source>Amendment %1, %2</source>
        <translation>Prüfplanänderung %1, %2</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Grund: %1</translation>
    </message>
    <message>
        <source>It was made after results were known. The verdict until then: %1.</source>
        <translation>Die Änderung erfolgte, nachdem Ergebnisse bekannt waren. Der Befund bis dahin: %1.</translation>
    </message>
    <message>
        <source>It was made before there was a verdict.</source>
        <translation>Die Änderung erfolgte, bevor ein Befund vorlag.</translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation>Das ändert nichts.</translation>
    </message>
    <message>
        <source>There are no results yet, so no verdict changes.</source>
        <translation>Es gibt noch keine Ergebnisse; daher ändert sich kein Befund.</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Was sich ändert</translation>
    </message>
    <message>
        <source>The verdict stays: %1.</source>
        <translation>Der Befund bleibt: %1.</translation>
    </message>
    <message>
        <source>The verdict changes from “%1” to “%2”.</source>
        <translation>Der Befund ändert sich von „%1“ zu „%2“.</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>With the amendment</source>
        <translation>Mit der Änderung</translation>
    </message>
    <message>
        <source>the type I error is held for the assumed variances only</source>
        <translation>der Fehler 1. Art wird nur für die angenommenen Varianzen eingehalten</translation>
    </message>
    <message>
        <source>a metric that passes in stage 1 is not judged again</source>
        <translation>eine in Stufe 1 bestandene Zielgröße wird nicht erneut beurteilt</translation>
    </message>
    <message>
        <source>each regulator is planned for alone</source>
        <translation>für jede Behörde wird einzeln geplant</translation>
    </message>
    <message>
        <source>%1, adjusted anew for the evaluable subjects</source>
        <translation>%1, für die auswertbaren Probanden neu adjustiert</translation>
    </message>
    <message>
        <source>%1 subjects in %2, from number %3, seed %4</source>
        <translation>%1 Probanden, Anordnung: %2, ab Nummer %3, Startwert %4</translation>
    </message>
    <message>
        <source>Assumed for %1</source>
        <translation>Angenommen für %1</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Probanden fest (Methode A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Probanden zufällig (Methode B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Probanden zufällig, Satterthwaite-FG</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model (Method C)</source>
        <translation>Gemischtes FDA-Modell (Methode C)</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>t-Test</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Welch-Test</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>As each regulator asks</source>
        <translation>Wie je Behörde verlangt</translation>
    </message>
    <message>
        <source>Test of parallel groups</source>
        <translation>Test für Parallelgruppen</translation>
    </message>
    <message>
        <source>As in the design</source>
        <translation>Wie im Design</translation>
    </message>
    <message>
        <source>Term for sequence × stage</source>
        <translation>Term Sequenz × Stufe</translation>
    </message>
    <message>
        <source>Dosing groups in the model of parallel groups</source>
        <translation>Dosierungsgruppen im Modell für Parallelgruppen</translation>
    </message>
    <message>
        <source>Accept data in a single sequence</source>
        <translation>Daten mit nur einer Sequenz zulassen</translation>
    </message>
    <message>
        <source>A doubt withholds the conclusion</source>
        <translation>Bei Zweifeln keine Schlussfolgerung</translation>
    </message>
    <message>
        <source>Randomisation of stage 1</source>
        <translation>Randomisierung der Stufe 1</translation>
    </message>
    <message>
        <source>Randomisation of stage 2</source>
        <translation>Randomisierung der Stufe 2</translation>
    </message>
    <message>
        <source>Judged as Cmax</source>
        <translation>Als Cmax beurteilt</translation>
    </message>
    <message>
        <source>Judged as AUC</source>
        <translation>Als AUC beurteilt</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Assumptions of the plan on which no verdict rests</source>
        <translation>Annahmen der Planung, auf denen kein Befund beruht</translation>
    </message>
    <message>
        <source>Zone or study</source>
        <translation>Zone oder Studie</translation>
    </message>
    <message>
        <source>Passed with %1 subjects</source>
        <translation>Bestanden mit %1 Probanden</translation>
    </message>
    <message>
        <source>Failed with %1 subjects</source>
        <translation>Nicht bestanden mit %1 Probanden</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 hat %2.</translation>
    </message>
    <message>
        <source>This chart has nothing to show of the designs in this study. Choose another chart.</source>
        <translation>Dieses Diagramm hat zu den Designs dieser Studie nichts zu zeigen. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>Not eligible</source>
        <translation>Nicht zulässig</translation>
    </message>
    <message>
        <source>Where its line is missing, “%1”: %2.</source>
        <translation>Wo die Linie fehlt, „%1“: %2.</translation>
    </message>
    <message>
        <source>None is eligible</source>
        <translation>Keines ist zulässig</translation>
    </message>
    <message>
        <source>A new design wins only where no other is eligible: %1.</source>
        <translation>Ein neues Design gewinnt nur, wo kein anderes zulässig ist: %1.</translation>
    </message>
    <message>
        <source>This is an outline.</source>
        <translation>Dies ist eine grobe Vorschau.</translation>
    </message>
    <message>
        <source>Passes at stage 1</source>
        <translation>Besteht in Stufe 1</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Besteht</translation>
    </message>
    <message>
        <source>Passes for some regulators only</source>
        <translation>Besteht nur bei manchen Behörden</translation>
    </message>
    <message>
        <source>Fails at stage 1</source>
        <translation>Scheitert in Stufe 1</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Scheitert</translation>
    </message>
    <message>
        <source>Stops for futility or size</source>
        <translation>Abbruch wegen Futility oder Fallzahl</translation>
    </message>
    <message>
        <source>Goes on to stage 2</source>
        <translation>Geht in Stufe 2</translation>
    </message>
    <message>
        <source>Goes on in four periods</source>
        <translation>Geht mit vier Perioden weiter</translation>
    </message>
    <message>
        <source>The zones hold if the test shows the same CV as the reference.</source>
        <translation>Die Zonen gelten, wenn das Testpräparat denselben CV zeigt wie die Referenz.</translation>
    </message>
    <message>
        <source>CV observed in stage 1</source>
        <translation>In Stufe 1 beobachteter CV</translation>
    </message>
    <message>
        <source>Observed CV of the reference</source>
        <translation>Beobachteter CV der Referenz</translation>
    </message>
    <message>
        <source>Observed CV</source>
        <translation>Beobachteter CV</translation>
    </message>
    <message>
        <source>Observed T/R ratio</source>
        <translation>Beobachtetes Verhältnis T/R</translation>
    </message>
    <message>
        <source>What happens at each result: %1</source>
        <translation>Was bei jedem Ergebnis geschieht: %1</translation>
    </message>
    <message>
        <source>The dots are %1 simulated studies (%2).</source>
        <translation>Die Punkte sind %1 simulierte Studien (%2).</translation>
    </message>
    <message>
        <source>The zones take the other metrics to pass; the dots count them too.</source>
        <translation>Die Zonen setzen voraus, dass die anderen Zielgrößen bestehen; die Punkte berücksichtigen auch diese.</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Diese Studie</translation>
    </message>
    <message>
        <source>Cap of %1: %2 of studies</source>
        <translation>Obergrenze %1: %2 der Studien</translation>
    </message>
    <message>
        <source>At a CV of %1 no size makes one of these designs eligible.</source>
        <translation>Bei einem CV von %1 macht keine Fallzahl eines dieser Designs zulässig.</translation>
    </message>
    <message>
        <source>From a CV of %1 on, “%2” is never dearer than “%3”.</source>
        <translation>Ab einem CV von %1 ist „%2“ nie teurer als „%3“.</translation>
    </message>
    <message>
        <source>Just above a CV of %1, “%2” takes the lead from “%3”.</source>
        <translation>Knapp über einem CV von %1 übernimmt „%2“ die Führung von „%3“.</translation>
    </message>
    <message>
        <source>Just below a CV of %1, “%2” takes the lead from “%3”.</source>
        <translation>Knapp unter einem CV von %1 übernimmt „%2“ die Führung von „%3“.</translation>
    </message>
    <message>
        <source>Sized anew, “%3” leads at every CV from %1 to %2.</source>
        <translation>Neu bemessen führt „%3“ bei jedem CV von %1 bis %2.</translation>
    </message>
    <message>
        <source>“%1” cannot win: a regulator does not provide its rule.</source>
        <translation>„%1“ kann nicht gewinnen: Eine Behörde sieht seine Regel nicht vor.</translation>
    </message>
    <message>
        <source>“%1” is cheaper in places, but is a new design that needs the agency&apos;s advice.</source>
        <translation>„%1“ ist stellenweise günstiger, ist aber ein neues Design, das eine Beratung durch die Behörde braucht.</translation>
    </message>
    <message>
        <source>“%1” does not win where its type I error is inflated.</source>
        <translation>„%1“ gewinnt nicht, wo sein Fehler 1. Art erhöht ist.</translation>
    </message>
    <message>
        <source>Where “%1” wins, it passes up to %2 of products that are not equivalent.</source>
        <translation>Wo „%1“ gewinnt, lässt es bis zu %2 der nicht äquivalenten Produkte bestehen.</translation>
    </message>
    <message>
        <source>Numerical error below %1</source>
        <translation>Numerischer Fehler unter %1</translation>
    </message>
    <message>
        <source>a cap of %1 subjects</source>
        <translation>eine Obergrenze von %1 Probanden</translation>
    </message>
    <message>
        <source>a stop above %1 subjects</source>
        <translation>einen Abbruch über %1 Probanden</translation>
    </message>
    <message>
        <source>a stop if the interval lies outside %1</source>
        <translation>einen Abbruch, wenn das Intervall außerhalb von %1 liegt</translation>
    </message>
    <message>
        <source>a stop if the estimate lies outside %1</source>
        <translation>einen Abbruch, wenn der Schätzwert außerhalb von %1 liegt</translation>
    </message>
    <message>
        <source>stage 2 sized for a ratio of %1 and a power of %2</source>
        <translation>eine Stufe 2, die für ein Verhältnis von %1 und eine Power von %2 bemessen wird</translation>
    </message>
    <message>
        <source>Power %1</source>
        <translation>Power %1</translation>
    </message>
    <message>
        <source>%1 under %2: the evaluable subjects in stage 1 that give the least mean cost, and that cost, for each CV and true ratio.</source>
        <translation>%1 nach %2: die auswertbaren Probanden in Stufe 1 mit den geringsten mittleren Kosten, und diese Kosten, je CV und wahrem Verhältnis.</translation>
    </message>
    <message>
        <source>%1 under %2: the evaluable subjects, and their cost, for each CV and true ratio.</source>
        <translation>%1 nach %2: die auswertbaren Probanden und ihre Kosten, je CV und wahrem Verhältnis.</translation>
    </message>
    <message>
        <source>In brackets, those to enrol for %1 dropouts.</source>
        <translation>In Klammern die Einzuschließenden bei %1 Drop-outs.</translation>
    </message>
    <message>
        <source>It is published, which is no promise that an agency accepts it.</source>
        <translation>Es ist publiziert; das verspricht nicht, dass eine Behörde es akzeptiert.</translation>
    </message>
    <message>
        <source>Its kind is known, but no publication covers these settings; its protocol shows the type I error.</source>
        <translation>Seine Art ist bekannt, doch keine Publikation deckt diese Einstellungen ab; sein Prüfplan weist den Fehler 1. Art nach.</translation>
    </message>
    <message>
        <source>No guideline or paper describes a design of this kind; seek the agency&apos;s advice first.</source>
        <translation>Keine Leitlinie und keine Publikation beschreibt ein Design dieser Art; lassen Sie sich zuerst von der Behörde beraten.</translation>
    </message>
    <message>
        <source>It sizes stage 2 for a ratio of %1, but you expect %2, so stage 1 has to make up for the difference. Find the size, or an assumed ratio of %2 under Advanced, lets stage 2 do that.</source>
        <translation>Es bemisst Stufe 2 für ein Verhältnis von %1, Sie erwarten aber %2; Stufe 1 muss den Unterschied ausgleichen. Mit „Fallzahl suchen“ oder einem angenommenen Verhältnis von %2 unter „Erweitert“ übernimmt das Stufe 2.</translation>
    </message>
    <message>
        <source>Where stage 1 fell</source>
        <translation>Wo Stufe 1 liegt</translation>
    </message>
    <message>
        <source>Where stage 1 fell: %1</source>
        <translation>Wo Stufe 1 liegt: %1</translation>
    </message>
    <message>
        <source>What the protocol asks of this metric alone, with the %1 subjects of stage 1.</source>
        <translation>Was der Prüfplan von dieser Zielgröße allein verlangt, mit den %1 Probanden der Stufe 1.</translation>
    </message>
    <message>
        <source>The worst type I error, which is that of %1: %2.</source>
        <translation>Der größte Fehler 1. Art, nämlich der von %1: %2.</translation>
    </message>
    <message>
        <source>Enrol %1, dosed once</source>
        <translation>%1 einschließen, eine Gabe</translation>
    </message>
    <message>
        <source>Enrol %1, for %2 periods</source>
        <translation>%1 einschließen, %2 Perioden</translation>
    </message>
    <message>
        <source>Mean N %1; 95%: up to %2</source>
        <translation>Mittleres N %1; 95 %: bis %2</translation>
    </message>
    <message>
        <source>Power: %1</source>
        <translation>Power: %1</translation>
    </message>
    <message>
        <source>Doses</source>
        <translation>Dosen</translation>
    </message>
    <message>
        <source>%1 doses</source>
        <translation>%1 Dosen</translation>
    </message>
    <message>
        <source>two stages with wider limits</source>
        <translation>zwei Stufen mit erweiterten Grenzen</translation>
    </message>
    <message>
        <source>two stages</source>
        <translation>zwei Stufen</translation>
    </message>
    <message>
        <source>wider limits</source>
        <translation>erweiterte Grenzen</translation>
    </message>
    <message>
        <source>wider limits by the agencies&apos; own rule</source>
        <translation>erweiterte Grenzen nach der Regel der Behörden</translation>
    </message>
    <message>
        <source>the rule for a narrow index</source>
        <translation>die Regel für enge therapeutische Breite</translation>
    </message>
    <message>
        <source>one stage of %1 periods</source>
        <translation>eine Stufe mit %1 Perioden</translation>
    </message>
    <message>
        <source>The numbers to enrol allow for %1 dropouts.</source>
        <translation>Die Zahlen der Einzuschließenden berücksichtigen %1 Drop-outs.</translation>
    </message>
    <message>
        <source>%1 a subject</source>
        <translation>%1 je Proband</translation>
    </message>
    <message>
        <source>%1 a subject and period</source>
        <translation>%1 je Proband und Periode</translation>
    </message>
    <message>
        <source>%1 a stage</source>
        <translation>%1 je Stufe</translation>
    </message>
    <message>
        <source>%1 a study</source>
        <translation>%1 je Studie</translation>
    </message>
    <message>
        <source>The prices are %1.</source>
        <translation>Die Preise sind %1.</translation>
    </message>
    <message>
        <source>Doses count the evaluable subjects.</source>
        <translation>Die Dosen zählen die auswertbaren Probanden.</translation>
    </message>
    <message>
        <source>Computed with BEplan %1. %2.</source>
        <translation>Berechnet mit BEplan %1. %2.</translation>
    </message>
    <message>
        <source>A study depends on its data only through a normal estimate and independent chi-square variances. The exact engine integrates over these by Gauss quadrature and reports a bound on its error. Where no such integral is available, as for several metrics, it averages over a fixed set of quasi-random points, and reports the standard error. The type I error is the probability of passing when the true ratio lies on the limit that applies at the true CV. Sample sizes are totals over all sequences.</source>
        <translation>Eine Studie hängt von ihren Daten nur über einen normalverteilten Schätzwert und unabhängige Chi-Quadrat-verteilte Varianzen ab. Das exakte Verfahren integriert über diese mit Gauß-Quadratur und gibt eine Schranke für seinen Fehler an. Wo es kein solches Integral gibt, etwa bei mehreren Zielgrößen, mittelt es über eine feste Menge quasi-zufälliger Punkte und gibt den Standardfehler an. Der Fehler 1. Art ist die Wahrscheinlichkeit zu bestehen, wenn das wahre Verhältnis auf der Grenze liegt, die beim wahren CV gilt. Fallzahlen sind Summen über alle Sequenzen.</translation>
    </message>
    <message>
        <source>Tables and figures</source>
        <translation>Tabellen und Abbildungen</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>Two stages are not fitted, because a single stage needs more than %1 subjects.</source>
        <translation>Zwei Stufen werden nicht angepasst, weil eine einzelne Stufe mehr als %1 Probanden braucht.</translation>
    </message>
    <message>
        <source>It falls short of the target at a CV of %1.</source>
        <translation>Bei einem CV von %1 verfehlt es das Ziel.</translation>
    </message>
    <message>
        <source>With %1, whatever takes less is new or not eligible.</source>
        <translation>Es braucht %1; was weniger braucht, ist neu oder nicht zulässig.</translation>
    </message>
    <message>
        <source>With %1, no other design takes less.</source>
        <translation>Es braucht %1; kein anderes Design braucht weniger.</translation>
    </message>
    <message>
        <source>It takes %1, against %2 for %3, but is a new design, and so comes after the others.</source>
        <translation>Es braucht %1, gegenüber %2 für %3, ist aber ein neues Design und steht daher hinter den anderen.</translation>
    </message>
    <message>
        <source>For every CV from %1 to %2 the choice would be %3, with %4 subjects to enrol.</source>
        <translation>Für jeden CV von %1 bis %2 fiele die Wahl auf %3, mit %4 einzuschließenden Probanden.</translation>
    </message>
    <message>
        <source>“%1” would save %2; add it to the study to take its place.</source>
        <translation>„%1“ würde %2 sparen; fügen Sie es der Studie hinzu, damit es an dessen Stelle tritt.</translation>
    </message>
    <message>
        <source>“%1” saves %2, but %3.</source>
        <translation>„%1“ spart %2, aber %3.</translation>
    </message>
    <message>
        <source>it is a new design that needs the agency&apos;s advice</source>
        <translation>es ist ein neues Design, das eine Beratung durch die Behörde braucht</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>%1 (in the study)</source>
        <translation>%1 (in der Studie)</translation>
    </message>
    <message>
        <source>To enrol</source>
        <translation>Einzuschließen</translation>
    </message>
    <message>
        <source>%1 first</source>
        <translation>zuerst %1</translation>
    </message>
    <message>
        <source>Power is the chance that the study passes. The risk is the highest chance that a product that is not equivalent passes.</source>
        <translation>Die Power ist die Chance, dass die Studie besteht. Das Risiko ist die größte Wahrscheinlichkeit, dass ein nicht äquivalentes Produkt besteht.</translation>
    </message>
    <message>
        <source>Doses given</source>
        <translation>Verabreichte Dosen</translation>
    </message>
    <message>
        <source>Which study passes %1 of the time for the least, and at what risk?</source>
        <translation>Welche Studie besteht mit dem geringsten Aufwand in %1 der Fälle, und mit welchem Risiko?</translation>
    </message>
    <message>
        <source>Does this study pass %1 of the time, and at what risk?</source>
        <translation>Besteht diese Studie in %1 der Fälle, und mit welchem Risiko?</translation>
    </message>
    <message>
        <source>The CV says how much one person&apos;s values vary from dose to dose, and the true ratio how far the products really differ. Neither is known before the study.</source>
        <translation>Der CV sagt, wie stark die Werte einer Person von Gabe zu Gabe schwanken, das wahre Verhältnis, wie weit sich die Produkte wirklich unterscheiden. Beides ist vor der Studie unbekannt.</translation>
    </message>
    <message>
        <source>%1: the first result decides whether the study passes, stops or goes on.</source>
        <translation>%1: Das erste Ergebnis entscheidet, ob die Studie besteht, abbricht oder weitergeht.</translation>
    </message>
    <message>
        <source>%1: the more the reference varies, the further the result may lie from 100%.</source>
        <translation>%1: Je stärker die Referenz schwankt, desto weiter darf das Ergebnis von 100 % entfernt liegen.</translation>
    </message>
    <message>
        <source>%1: the more the values vary, the nearer to 100% the result must lie.</source>
        <translation>%1: Je stärker die Werte schwanken, desto näher muss das Ergebnis an 100 % liegen.</translation>
    </message>
    <message>
        <source>Each dot is one study that could happen with this product. Where it falls is chance; what happens there is fixed in the protocol.</source>
        <translation>Jeder Punkt ist eine Studie, wie sie mit diesem Produkt ausfallen könnte. Wo er liegt, ist Zufall; was dort geschieht, legt der Prüfplan fest.</translation>
    </message>
    <message>
        <source>If our assumptions hold, the chance of passing is %1.</source>
        <translation>Stimmen unsere Annahmen, beträgt die Chance zu bestehen %1.</translation>
    </message>
    <message>
        <source>Chance of passing</source>
        <translation>Chance zu bestehen</translation>
    </message>
    <message>
        <source>If our assumptions hold, %1 of %2 designs pass at least %3 of the time.</source>
        <translation>Stimmen unsere Annahmen, bestehen %1 von %2 Designs in mindestens %3 der Fälle.</translation>
    </message>
    <message>
        <source>%1: %2 of studies end at %3 subjects, and 19 in 20 need at most %4.</source>
        <translation>%1: %2 der Studien enden mit %3 Probanden, und 19 von 20 brauchen höchstens %4.</translation>
    </message>
    <message>
        <source>The size is not known in advance, so the budget must allow for more than the mean. These are evaluable subjects.</source>
        <translation>Die Fallzahl steht vorab nicht fest; das Budget muss daher mehr als den Mittelwert vorsehen. Gezählt sind auswertbare Probanden.</translation>
    </message>
    <message>
        <source>False passes</source>
        <translation>Zu Unrecht bestanden</translation>
    </message>
    <message>
        <source>Intended %1</source>
        <translation>Vorgesehen: %1</translation>
    </message>
    <message>
        <source>%1: a product that is not equivalent passes in up to %2 of studies.</source>
        <translation>%1: Ein nicht äquivalentes Produkt besteht in bis zu %2 der Studien.</translation>
    </message>
    <message>
        <source>A product that is not equivalent passes in up to %1 of studies.</source>
        <translation>Ein nicht äquivalentes Produkt besteht in bis zu %1 der Studien.</translation>
    </message>
    <message>
        <source>This is the patient&apos;s risk, which statisticians call the type I error.</source>
        <translation>Das ist das Risiko der Patienten; in der Statistik heißt es Fehler 1. Art.</translation>
    </message>
    <message>
        <source>new design</source>
        <translation>neues Design</translation>
    </message>
    <message>
        <source>risk %1: too high</source>
        <translation>Risiko %1: zu hoch</translation>
    </message>
    <message>
        <source>not provided</source>
        <translation>nicht vorgesehen</translation>
    </message>
    <message>
        <source>passes only %1</source>
        <translation>besteht nur zu %1</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Bestehen</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Empfehlung</translation>
    </message>
    <message>
        <source>Studies run: %1. Passed: %2. Subjects on average: %3.</source>
        <translation>Studien: %1. Bestanden: %2. Probanden im Mittel: %3.</translation>
    </message>
    <message>
        <source>a regulator does not provide its rule</source>
        <translation>eine Behörde sieht seine Regel nicht vor</translation>
    </message>
    <message>
        <source>it passes up to %1 of products that are not equivalent</source>
        <translation>es lässt bis zu %1 der nicht äquivalenten Produkte bestehen</translation>
    </message>
    <message>
        <source>“%1” reaches the target, but %2.</source>
        <translation>„%1“ erreicht das Ziel, aber %2.</translation>
    </message>
    <message>
        <source>Recommended: %1, with %2 subjects to enrol first, for %3.</source>
        <translation>Empfohlen: %1, mit zunächst %2 einzuschließenden Probanden, für %3.</translation>
    </message>
    <message>
        <source>Recommended: %1, with %2 subjects to enrol, for %3.</source>
        <translation>Empfohlen: %1, mit %2 einzuschließenden Probanden, für %3.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended.</source>
        <translation>So wie geplant lässt sich kein Design empfehlen.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended: the power is at most %1, short of %2.</source>
        <translation>So wie geplant lässt sich kein Design empfehlen: Die Power beträgt höchstens %1 statt %2.</translation>
    </message>
    <message>
        <source>Sized for this study, the choice would be %1, with %2 subjects to enrol first, for %3.</source>
        <translation>Für diese Studie bemessen, wäre die Wahl: %1, mit zunächst %2 einzuschließenden Probanden, für %3.</translation>
    </message>
    <message>
        <source>Sized for this study, the choice would be %1, with %2 subjects to enrol, for %3.</source>
        <translation>Für diese Studie bemessen, wäre die Wahl: %1, mit %2 einzuschließenden Probanden, für %3.</translation>
    </message>
    <message>
        <source>The agencies&apos; own rule saves %1, and passes up to %2 of products that are not equivalent.</source>
        <translation>Die Regel der Behörden spart %1 und lässt bis zu %2 der nicht äquivalenten Produkte bestehen.</translation>
    </message>
    <message>
        <source>It passes up to %1 of products that are not equivalent. Holding that risk at %2 costs %3.</source>
        <translation>Es lässt bis zu %1 der nicht äquivalenten Produkte bestehen. Dieses Risiko bei %2 zu halten kostet %3.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Find the sizes</source>
        <translation>Fallzahlen suchen</translation>
    </message>
    <message>
        <source>Accept the agencies&apos; rule</source>
        <translation>Regel der Behörden zulassen</translation>
    </message>
    <message>
        <source>Hold the risk</source>
        <translation>Risiko halten</translation>
    </message>
    <message>
        <source>Passed in the end</source>
        <translation>Am Ende bestanden</translation>
    </message>
    <message>
        <source>Failed in the end</source>
        <translation>Am Ende gescheitert</translation>
    </message>
    <message>
        <source>About equal: within %1</source>
        <translation>Etwa gleich: innerhalb von %1</translation>
    </message>
    <message>
        <source>%1: deepest at %2 or more</source>
        <translation>%1: am kräftigsten ab %2</translation>
    </message>
    <message>
        <source>%1, “%2”</source>
        <translation>%1, „%2“</translation>
    </message>
    <message>
        <source>What each design needs for %1</source>
        <translation>Was jedes Design für %1 braucht</translation>
    </message>
    <message>
        <source>Each design is sized anew for %1 at each of %2 points, and the shades run smoothly between them.</source>
        <translation>Jedes Design wird an jedem von %2 Punkten neu für %1 geplant; die Farbtöne verlaufen dazwischen glatt.</translation>
    </message>
    <message>
        <source>Assumed CV of %1</source>
        <translation>Angenommener CV von %1</translation>
    </message>
    <message>
        <source>Assumed CV</source>
        <translation>Angenommener CV</translation>
    </message>
    <message>
        <source>The true CV may be higher by</source>
        <translation>Der wahre CV kann höher sein um</translation>
    </message>
    <message>
        <source>At 40% and an assumed CV of 30%, you are 90% sure that the CV lies between 21% and 42%.</source>
        <translation>Bei 40 % und einem angenommenen CV von 30 % liegt der CV mit 90 % Sicherheit zwischen 21 % und 42 %.</translation>
    </message>
    <message>
        <source>The ratios are taken as known.</source>
        <translation>Die Verhältnisse gelten als bekannt.</translation>
    </message>
    <message>
        <source>%1 spent</source>
        <translation>%1 ausgegeben</translation>
    </message>
    <message>
        <source>no, %1</source>
        <translation>nein, %1</translation>
    </message>
    <message>
        <source>yes, %1</source>
        <translation>ja, %1</translation>
    </message>
    <message>
        <source>%1: does the best of %2 candidates lie within %3?</source>
        <translation>%1: Liegt der beste von %2 Kandidaten in %3?</translation>
    </message>
    <message>
        <source>%1: do the estimates lie within %2?</source>
        <translation>%1: Liegen die Schätzungen in %2?</translation>
    </message>
    <message>
        <source>Stop after the pilot</source>
        <translation>Ende nach der Pilotstudie</translation>
    </message>
    <message>
        <source>%1, at once: do all pass?</source>
        <translation>%1, gleichzeitig: Bestehen alle?</translation>
    </message>
    <message>
        <source>%1: does it pass?</source>
        <translation>%1: Besteht sie?</translation>
    </message>
    <message>
        <source>One of them fails</source>
        <translation>Eine davon scheitert</translation>
    </message>
    <message>
        <source>%1 fails</source>
        <translation>%1 scheitert</translation>
    </message>
    <message>
        <source>File for approval</source>
        <translation>Zulassung beantragen</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Erfolg</translation>
    </message>
    <message>
        <source>How the programme may end</source>
        <translation>Wie das Programm enden kann</translation>
    </message>
    <message>
        <source>The arrows give the chance of each answer once that point is reached; the boxes, the chance of ending there and what has been spent by then on average.</source>
        <translation>Die Pfeile nennen die Chance jeder Antwort, wenn der Punkt erreicht ist; die Kästen die Chance, dort zu enden, und was bis dahin im Mittel ausgegeben ist.</translation>
    </message>
    <message>
        <source>Doses for each success</source>
        <translation>Gaben je Erfolg</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Erwarteter Gewinn</translation>
    </message>
    <message>
        <source>Cost of each success</source>
        <translation>Kosten je Erfolg</translation>
    </message>
    <message>
        <source>Is a pilot worth it?</source>
        <translation>Lohnt eine Pilotstudie?</translation>
    </message>
    <message>
        <source>Subjects in the pilot</source>
        <translation>Probanden der Pilotstudie</translation>
    </message>
    <message>
        <source>%1 candidates</source>
        <translation>%1 Kandidaten</translation>
    </message>
    <message>
        <source>One candidate</source>
        <translation>Ein Kandidat</translation>
    </message>
    <message>
        <source>No pilot</source>
        <translation>Keine Pilotstudie</translation>
    </message>
    <message>
        <source>No pilot, two stages</source>
        <translation>Keine Pilotstudie, zwei Stufen</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Am besten</translation>
    </message>
    <message>
        <source>The value of approval times its chance, less the expected cost: higher is better.</source>
        <translation>Der Wert der Zulassung mal ihrer Chance, abzüglich der erwarteten Kosten: Höher ist besser.</translation>
    </message>
    <message>
        <source>The expected cost over the chance of success, as if a new formulation followed each failure: lower is better.</source>
        <translation>Die erwarteten Kosten geteilt durch die Erfolgschance, als folgte jedem Scheitern eine neue Formulierung: Niedriger ist besser.</translation>
    </message>
    <message>
        <source>Each pilot has the rule for going on that serves it best.</source>
        <translation>Jede Pilotstudie hat die für sie beste Regel zum Weitermachen.</translation>
    </message>
    <message>
        <source>%1, expected</source>
        <translation>%1, erwartet</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Erfolgschance</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Effizienzgrenze</translation>
    </message>
    <message>
        <source>%1, 95th percentile</source>
        <translation>%1, 95. Perzentil</translation>
    </message>
    <message>
        <source>Each curve runs over a design&apos;s sizes; the planned one is labelled. On the frontier no eligible design succeeds more often for the same mean cost.</source>
        <translation>Jede Kurve läuft über die Fallzahlen eines Designs; die geplante ist beschriftet. Auf der Effizienzgrenze gelingt kein geeignetes Design bei gleichen mittleren Kosten öfter.</translation>
    </message>
    <message>
        <source>With what is not known, even twice the cost buys a chance of success of only %1.</source>
        <translation>Bei dem, was unbekannt ist, bringen selbst doppelte Kosten nur eine Erfolgschance von %1.</translation>
    </message>
    <message>
        <source>With what is not known, “%1” succeeds %2 of the time for the least.</source>
        <translation>Bei dem, was unbekannt ist, gelingt „%1“ am günstigsten in %2 der Fälle.</translation>
    </message>
    <message>
        <source>With what is not known, “%1” succeeds %2 of the time for %3 less than “%4”.</source>
        <translation>Bei dem, was unbekannt ist, gelingt „%1“ in %2 der Fälle für %3 weniger als „%4“.</translation>
    </message>
    <message>
        <source>What the earlier studies say</source>
        <translation>Was die früheren Studien sagen</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Its central 90%</source>
        <translation>Seine mittleren 90 %</translation>
    </message>
    <message>
        <source>What that means for the designs</source>
        <translation>Was das für die Designs heißt</translation>
    </message>
    <message>
        <source>Size for a chance of success of %1</source>
        <translation>Fallzahl für eine Erfolgschance von %1</translation>
    </message>
    <message>
        <source>No size gives a chance of success above %1, the chance that the true ratios lie within their limits.</source>
        <translation>Keine Fallzahl gibt eine Erfolgschance über %1, der Chance, dass die wahren Verhältnisse in ihren Grenzen liegen.</translation>
    </message>
    <message>
        <source>the %1 confidence interval %2</source>
        <translation>das %1-Konfidenzintervall %2</translation>
    </message>
    <message>
        <source>a CV of %1</source>
        <translation>ein CV von %1</translation>
    </message>
    <message>
        <source>%1 degrees of freedom</source>
        <translation>%1 Freiheitsgrade</translation>
    </message>
    <message>
        <source>a chance of success of %1</source>
        <translation>eine Erfolgschance von %1</translation>
    </message>
    <message>
        <source>a power of %1</source>
        <translation>eine Power von %1</translation>
    </message>
    <message>
        <source>these studies, pooled: %1</source>
        <translation>diesen Studien zusammen: %1</translation>
    </message>
    <message>
        <source>The CV and the ratio come from %1.</source>
        <translation>CV und Verhältnis stammen aus %1.</translation>
    </message>
    <message>
        <source>The CV comes from %1.</source>
        <translation>Der CV stammt aus %1.</translation>
    </message>
    <message>
        <source>The ratio comes from %1.</source>
        <translation>Das Verhältnis stammt aus %1.</translation>
    </message>
    <message>
        <source>Parallel groups give and need the total CV, and a crossover that within subjects. The evidence on %1 is of the other kind.</source>
        <translation>Parallele Gruppen geben und brauchen den Gesamt-CV, ein Crossover den intraindividuellen. Die Evidenz zu %1 ist von der anderen Art.</translation>
    </message>
    <message>
        <source>The evidence on %1 does not give the reference&apos;s own CV, so its CV of test and reference together is taken for that.</source>
        <translation>Die Evidenz zu %1 nennt den CV der Referenz nicht; daher gilt dafür ihr gemeinsamer CV von Test und Referenz.</translation>
    </message>
    <message>
        <source>The study has %1 reference products, and the test must pass against each.</source>
        <translation>Die Studie hat %1 Referenzpräparate, und der Test muss gegen jedes bestehen.</translation>
    </message>
    <message>
        <source>One reference product is taken to serve all of them.</source>
        <translation>Es wird angenommen, dass ein Referenzpräparat für alle genügt.</translation>
    </message>
    <message>
        <source>This study repeats one that has failed. With two attempts a product that is not equivalent passes in up to %1, not %2, and no alpha of this study undoes that (Fuglsang 2015). Both studies must be reported.</source>
        <translation>Diese Studie wiederholt eine gescheiterte. Bei zwei Versuchen besteht ein nicht äquivalentes Präparat in bis zu %1 statt %2, und kein Alpha dieser Studie macht das rückgängig (Fuglsang 2015). Beide Studien sind zu berichten.</translation>
    </message>
    <message>
        <source>What the reference products cost</source>
        <translation>Was die Referenzpräparate kosten</translation>
    </message>
    <message>
        <source>Reference products</source>
        <translation>Referenzpräparate</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Designs</translation>
    </message>
    <message>
        <source>Chance that all pass</source>
        <translation>Chance, dass alle bestehen</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Eines für alle</translation>
    </message>
    <message>
        <source>A study for each</source>
        <translation>Je eine Studie</translation>
    </message>
    <message>
        <source>All in one study</source>
        <translation>Alle in einer Studie</translation>
    </message>
    <message>
        <source>It has %1 reference products, and the regulators are of %2 regions.</source>
        <translation>Es hat %1 Referenzpräparate, und die Behörden gehören zu %2 Regionen.</translation>
    </message>
    <message>
        <source>Its chance of success is short of %1.</source>
        <translation>Seine Erfolgschance bleibt unter %1.</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>The power averaged over what is not known of the CVs and ratios.</source>
        <translation>Die Power, gemittelt über das, was von CVs und Verhältnissen unbekannt ist.</translation>
    </message>
    <message>
        <source>The most that any size gives</source>
        <translation>Das Höchste, was eine Fallzahl gibt</translation>
    </message>
    <message>
        <source>Target chance of success</source>
        <translation>Ziel-Erfolgschance</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1 (bis %2)</translation>
    </message>
    <message>
        <source>a pilot of %1 subjects with %3 candidates, going on within %2</source>
        <translation>eine Pilotstudie mit %1 Probanden und %3 Kandidaten, weiter innerhalb %2</translation>
    </message>
    <message>
        <source>a pilot of %1 subjects, going on within %2</source>
        <translation>eine Pilotstudie mit %1 Probanden, weiter innerhalb %2</translation>
    </message>
    <message>
        <source>raises the expected gain from %1 to %2</source>
        <translation>hebt den erwarteten Gewinn von %1 auf %2</translation>
    </message>
    <message>
        <source>lowers the cost of each success from %1 to %2</source>
        <translation>senkt die Kosten je Erfolg von %1 auf %2</translation>
    </message>
    <message>
        <source>The bioequivalence programme</source>
        <translation>Das Bioäquivalenzprogramm</translation>
    </message>
    <message>
        <source>In brackets is the central 90% of what is known.</source>
        <translation>In Klammern stehen die mittleren 90 % des Bekannten.</translation>
    </message>
    <message>
        <source>The true ratios of %1 and %2 correlate at %3.</source>
        <translation>Die wahren Verhältnisse von %1 und %2 korrelieren mit %3.</translation>
    </message>
    <message>
        <source>The programme cannot succeed unless what has failed is repeated: %1.</source>
        <translation>Das Programm kann nur gelingen, wenn das Gescheiterte wiederholt wird: %1.</translation>
    </message>
    <message>
        <source>The programme has no pivotal study; add one.</source>
        <translation>Das Programm hat keine pivotale Studie; fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>All pivotal studies have passed.</source>
        <translation>Alle pivotalen Studien haben bestanden.</translation>
    </message>
    <message>
        <source>From here on the programme succeeds with a chance of %1.</source>
        <translation>Von hier an gelingt das Programm mit einer Chance von %1.</translation>
    </message>
    <message>
        <source>The programme succeeds with a chance of %1.</source>
        <translation>Das Programm gelingt mit einer Chance von %1.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Es braucht %1.</translation>
    </message>
    <message>
        <source>It takes %1 on average, and %2 at worst.</source>
        <translation>Es braucht im Mittel %1 und schlimmstenfalls %2.</translation>
    </message>
    <message>
        <source>It lasts %1 weeks.</source>
        <translation>Es dauert %1 Wochen.</translation>
    </message>
    <message>
        <source>It lasts %1 weeks on average, and %2 at worst.</source>
        <translation>Es dauert im Mittel %1 Wochen und schlimmstenfalls %2.</translation>
    </message>
    <message>
        <source>The studies</source>
        <translation>Die Studien</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Is run</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Then passes</source>
        <translation>Besteht dann</translation>
    </message>
    <message>
        <source>As planned it falls short of %1.</source>
        <translation>Wie geplant verfehlt sie %1.</translation>
    </message>
    <message>
        <source>A regulator does not provide its rule.</source>
        <translation>Eine Behörde sieht ihre Regel nicht vor.</translation>
    </message>
    <message>
        <source>It passes up to %1 of products that are not equivalent.</source>
        <translation>Sie lässt bis zu %1 der nicht äquivalenten Präparate bestehen.</translation>
    </message>
    <message>
        <source>The true ratios are taken as known in %1, which flatters the chance of success. Give a range such as 85-110 for each, or evidence.</source>
        <translation>Die wahren Verhältnisse gelten in %1 als bekannt, was die Erfolgschance schönt. Geben Sie für jedes einen Bereich wie 85-110 oder Evidenz an.</translation>
    </message>
    <message>
        <source>One reference product is taken to serve several regions in %1.</source>
        <translation>In %1 soll ein Referenzpräparat für mehrere Regionen genügen.</translation>
    </message>
    <message>
        <source>A pilot is worth it. The best is %1: it %2.</source>
        <translation>Eine Pilotstudie lohnt. Am besten ist %1: Sie %2.</translation>
    </message>
    <message>
        <source>Two stages do better than a pilot: running %1 so %2.</source>
        <translation>Zwei Stufen sind besser als eine Pilotstudie: %1 so durchzuführen %2.</translation>
    </message>
    <message>
        <source>A pilot is not worth it.</source>
        <translation>Eine Pilotstudie lohnt nicht.</translation>
    </message>
    <message>
        <source>Even so the programme is expected to cost more than it gains.</source>
        <translation>Dennoch kostet das Programm voraussichtlich mehr, als es einbringt.</translation>
    </message>
    <message>
        <source>If %1 candidates were at hand, a pilot would do better still.</source>
        <translation>Mit %1 Kandidaten wäre eine Pilotstudie noch besser.</translation>
    </message>
    <message>
        <source>Ways to begin</source>
        <translation>Mögliche Anfänge</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Go on within</source>
        <translation>Weiter innerhalb</translation>
    </message>
    <message>
        <source>Goes on</source>
        <translation>Geht weiter</translation>
    </message>
    <message>
        <source>Succeeds</source>
        <translation>Gelingt</translation>
    </message>
    <message>
        <source>Pilot, %1 candidates</source>
        <translation>Pilotstudie, %1 Kandidaten</translation>
    </message>
    <message>
        <source>Pilot, one candidate</source>
        <translation>Pilotstudie, ein Kandidat</translation>
    </message>
    <message>
        <source>Passed so far: %1.</source>
        <translation>Bisher bestanden: %1.</translation>
    </message>
    <message>
        <source>At worst every study is run, and one whose size is open takes what 95% do not exceed. The risk is the highest chance that a product that is not equivalent passes.</source>
        <translation>Schlimmstenfalls läuft jede Studie, und eine mit offener Fallzahl braucht, was 95 % nicht überschreiten. Das Risiko ist die höchste Chance, dass ein nicht äquivalentes Präparat besteht.</translation>
    </message>
    <message>
        <source>What is the chance of approval, and what will it take?</source>
        <translation>Wie groß ist die Chance auf Zulassung, und was braucht es dazu?</translation>
    </message>
    <message>
        <source>passes %1</source>
        <translation>besteht zu %1</translation>
    </message>
    <message>
        <source>Every pivotal study must pass, and each may fail.</source>
        <translation>Jede pivotale Studie muss bestehen, und jede kann scheitern.</translation>
    </message>
    <message>
        <source>A study&apos;s chance is that once it is started, after all before it have passed.</source>
        <translation>Die Chance einer Studie gilt ab ihrem Beginn, nachdem alle vor ihr bestanden haben.</translation>
    </message>
    <message>
        <source>a further reference</source>
        <translation>eine weitere Referenz</translation>
    </message>
    <message>
        <source>This is a pilot study, and is not sized for a power.</source>
        <translation>Dies ist eine Pilotstudie; ihre Fallzahl zielt auf keine Power.</translation>
    </message>
    <message>
        <source>The target is a chance of success of %1: the power of the whole study, averaged over what is not known.</source>
        <translation>Ziel ist eine Erfolgschance von %1: die Power der ganzen Studie, gemittelt über das Unbekannte.</translation>
    </message>
    <message>
        <source>Averaged over what is not known, the chance of success is %1.</source>
        <translation>Über das Unbekannte gemittelt beträgt die Erfolgschance %1.</translation>
    </message>
    <message>
        <source>The total sample size then has a mean of %1 and a 95th percentile of %2.</source>
        <translation>Die Gesamtfallzahl hat dann einen Mittelwert von %1 und ein 95. Perzentil von %2.</translation>
    </message>
    <message>
        <source>The chance of success of %1 falls short of the target of %2.</source>
        <translation>Die Erfolgschance von %1 verfehlt das Ziel von %2.</translation>
    </message>
    <message>
        <source>It must pass against all %1 references, so α is not adjusted for their number either.</source>
        <translation>Es muss gegen alle %1 Referenzen bestehen; daher wird α auch für deren Zahl nicht adjustiert.</translation>
    </message>
    <message>
        <source>Success is the power averaged over what is not known, of which the brackets give the central 90%.</source>
        <translation>Erfolg ist die über das Unbekannte gemittelte Power; die Klammern nennen dessen mittlere 90 %.</translation>
    </message>
    <message>
        <source>With what is not known: %1.</source>
        <translation>Bei dem, was unbekannt ist: %1.</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>With what is not known, its chance of success is %1.</source>
        <translation>Bei dem, was unbekannt ist, beträgt seine Erfolgschance %1.</translation>
    </message>
    <message>
        <source>A pilot with %1 subjects to enrol, for %2. It need not pass; the Programme shows what it is worth.</source>
        <translation>Eine Pilotstudie mit %1 einzuschließenden Probanden, für %2. Sie muss nicht bestehen; das Programm zeigt, was sie wert ist.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended: the chance of success is at most %1, short of %2.</source>
        <translation>Wie geplant ist kein Design zu empfehlen: Die Erfolgschance beträgt höchstens %1 und verfehlt %2.</translation>
    </message>
    <message>
        <source>Do two stages earn their place?</source>
        <translation>Lohnen sich zwei Stufen?</translation>
    </message>
    <message>
        <source>The CV is only known to lie between 15% and 40%. A single stage must pay for the high end in every study; two stages pay for it only where it is true. Narrow the range, and their lead goes.</source>
        <translation>Vom CV ist nur bekannt, dass er zwischen 15 % und 40 % liegt. Eine Stufe bezahlt in jeder Studie für das obere Ende; zwei Stufen nur dort, wo es zutrifft. Verengen Sie den Bereich, und ihr Vorsprung schwindet.</translation>
    </message>
    <message>
        <source>Pilot, fasting and fed</source>
        <translation>Pilotstudie, nüchtern und mit Mahlzeit</translation>
    </message>
    <message>
        <source>Each pivotal study has 80% power at the assumed ratio, but the ratio is not known, and both must pass. A pilot picks the better of two formulations.</source>
        <translation>Jede pivotale Studie hat beim angenommenen Verhältnis 80 % Power, doch das Verhältnis ist unbekannt, und beide müssen bestehen. Eine Pilotstudie wählt die bessere von zwei Formulierungen.</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Pilotstudie</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Studie %1</translation>
    </message>
    <message>
        <source>Fasting</source>
        <translation>Nüchtern</translation>
    </message>
    <message>
        <source>Single dose</source>
        <translation>Einzeldosis</translation>
    </message>
    <message>
        <source>Pivotal</source>
        <translation>Pivotal</translation>
    </message>
    <message>
        <source>Fed</source>
        <translation>Mit Mahlzeit</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Steady State</translation>
    </message>
    <message>
        <source>Further strength</source>
        <translation>Weitere Stärke</translation>
    </message>
    <message>
        <source>%1, repeated</source>
        <translation>%1, wiederholt</translation>
    </message>
    <message>
        <source>modified release</source>
        <translation>veränderte Freisetzung</translation>
    </message>
    <message>
        <source>immediate release</source>
        <translation>sofortige Freisetzung</translation>
    </message>
    <message>
        <source>single dose</source>
        <translation>Einzeldosis</translation>
    </message>
    <message>
        <source>at steady state with doses every %1 h</source>
        <translation>im Steady State mit Dosen alle %1 h</translation>
    </message>
    <message>
        <source>at steady state</source>
        <translation>im Steady State</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an analysis of covariance with one residual variance.</source>
        <translation>Die log-transformierten Daten werden mit einer Kovarianzanalyse mit einer Restvarianz ausgewertet.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with one residual variance.</source>
        <translation>Die log-transformierten Daten werden mit einer ANOVA mit einer Restvarianz ausgewertet.</translation>
    </message>
    <message>
        <source>All treatments are in one model.</source>
        <translation>Alle Behandlungen sind in einem Modell.</translation>
    </message>
    <message>
        <source>Subjects with one period stay in the model.</source>
        <translation>Probanden mit einer Periode bleiben im Modell.</translation>
    </message>
    <message>
        <source>Each value is first divided by its batch&apos;s content or by its dose.</source>
        <translation>Jeder Wert wird zuerst durch den Gehalt seiner Charge oder seine Dosis geteilt.</translation>
    </message>
    <message>
        <source>Secondary metrics</source>
        <translation>Sekundäre Zielgrößen</translation>
    </message>
    <message>
        <source>%1, stage %2</source>
        <translation>%1, Stufe %2</translation>
    </message>
    <message>
        <source>Concentrations</source>
        <translation>Konzentrationen</translation>
    </message>
    <message>
        <source>Each subject&apos;s profiles</source>
        <translation>Die Profile jedes Probanden</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Kovariaten</translation>
    </message>
    <message>
        <source>Corrected for content or dose, for information</source>
        <translation>Für Gehalt oder Dosis korrigiert, zur Information</translation>
    </message>
    <message>
        <source>Uncorrected, for information</source>
        <translation>Unkorrigiert, zur Information</translation>
    </message>
    <message>
        <source>Without the covariates, for information</source>
        <translation>Ohne die Kovariaten, zur Information</translation>
    </message>
    <message>
        <source>%1 is concluded for %2 only.</source>
        <translation>%1 wird nur für %2 festgestellt.</translation>
    </message>
    <message>
        <source>The criteria are met against %1.</source>
        <translation>Die Kriterien sind gegenüber %1 erfüllt.</translation>
    </message>
    <message>
        <source>The criteria are not met against %1.</source>
        <translation>Die Kriterien sind gegenüber %1 nicht erfüllt.</translation>
    </message>
    <message>
        <source>There is no conclusion on %1.</source>
        <translation>Zu %1 gibt es keine Schlussfolgerung.</translation>
    </message>
    <message>
        <source>The order of testing does not reach %1.</source>
        <translation>Die Testreihenfolge erreicht %1 nicht.</translation>
    </message>
    <message>
        <source>Concentration above baseline</source>
        <translation>Konzentration über dem Basiswert</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>%1, logarithmic</source>
        <translation>%1, logarithmisch</translation>
    </message>
    <message>
        <source>Time (h)</source>
        <translation>Zeit (h)</translation>
    </message>
    <message>
        <source>Terminal fit</source>
        <translation>Terminale Anpassung</translation>
    </message>
    <message>
        <source>%1, period %2</source>
        <translation>%1, Periode %2</translation>
    </message>
    <message>
        <source>Mean concentrations</source>
        <translation>Mittlere Konzentrationen</translation>
    </message>
    <message>
        <source>Arithmetic means at the nominal times. Values below the limit count as zero.</source>
        <translation>Arithmetische Mittel zu den Sollzeiten. Werte unter der Grenze zählen als null.</translation>
    </message>
    <message>
        <source>Subject %1</source>
        <translation>Proband %1</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Choices about single samples</source>
        <translation>Festlegungen zu einzelnen Proben</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Festlegung</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>Probe %1</translation>
    </message>
    <message>
        <source>BLQ is below the limit of quantification, a dash is a missing sample, and a value in brackets is excluded.</source>
        <translation>BLQ liegt unter der Bestimmungsgrenze, ein Strich ist eine fehlende Probe, und ein Wert in Klammern ist ausgeschlossen.</translation>
    </message>
    <message>
        <source>The metrics come from a non-compartmental analysis at the actual sampling times, with the pre-dose sample at time 0. A value below the limit of quantification counts as zero, and a missing sample is left out.</source>
        <translation>Die Zielgrößen stammen aus einer nichtkompartimentellen Analyse zu den tatsächlichen Entnahmezeiten, mit der Probe vor der Dosis zur Zeit 0. Ein Wert unter der Bestimmungsgrenze zählt als null, und eine fehlende Probe wird weggelassen.</translation>
    </message>
    <message>
        <source>Areas are linear trapezoids.</source>
        <translation>Flächen sind lineare Trapeze.</translation>
    </message>
    <message>
        <source>Areas are linear trapezoids, and logarithmic ones where the concentration falls and stays above zero.</source>
        <translation>Flächen sind lineare Trapeze, und logarithmische, wo die Konzentration fällt und über null bleibt.</translation>
    </message>
    <message>
        <source>Each period&apos;s mean pre-dose value is subtracted, and what is then negative is set to zero.</source>
        <translation>Der mittlere Wert vor der Dosis jeder Periode wird abgezogen; was dann negativ ist, wird null gesetzt.</translation>
    </message>
    <message>
        <source>AUCτ and Cτ are taken at exactly τ; Cmax and Cmin are the observations within the dosing interval.</source>
        <translation>AUCτ und Cτ werden genau bei τ bestimmt; Cmax und Cmin sind die Beobachtungen im Dosierungsintervall.</translation>
    </message>
    <message>
        <source>AUC0-t ends at the last positive value, and AUC0-∞ adds that value over λz.</source>
        <translation>AUC0-t endet beim letzten positiven Wert, und AUC0-∞ addiert diesen Wert geteilt durch λz.</translation>
    </message>
    <message>
        <source>λz is fitted to the last three or more positive values after tmax: as many as give an adjusted R² within 0.0001 of the best. A poor fit excludes nothing, and any other choice of points is reported with its reason.</source>
        <translation>λz wird an die letzten drei oder mehr positiven Werte nach tmax angepasst: so viele, wie ein adjustiertes R² innerhalb von 0.0001 des besten ergeben. Eine schlechte Anpassung schließt nichts aus, und jede andere Wahl der Punkte wird mit ihrem Grund berichtet.</translation>
    </message>
    <message>
        <source>Pharmacokinetic parameters</source>
        <translation>Pharmakokinetische Parameter</translation>
    </message>
    <message>
        <source>Analyte</source>
        <translation>Analyt</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Checks on %1 profiles</source>
        <translation>Prüfungen an %1 Profilen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>As the rules say</source>
        <translation>Nach den Regeln</translation>
    </message>
    <message>
        <source>Taken into the fit</source>
        <translation>In die Anpassung aufgenommen</translation>
    </message>
    <message>
        <source>Taken out of the fit</source>
        <translation>Aus der Anpassung genommen</translation>
    </message>
    <message>
        <source>No sample was excluded, and no fit was changed.</source>
        <translation>Keine Probe wurde ausgeschlossen und keine Anpassung geändert.</translation>
    </message>
    <message>
        <source>The first %1 subjects are listed. The exported parameters have them all.</source>
        <translation>Die ersten %1 Probanden sind aufgeführt. Die exportierten Parameter enthalten alle.</translation>
    </message>
    <message>
        <source>Terminal fits</source>
        <translation>Terminale Anpassungen</translation>
    </message>
    <message>
        <source>The study has %1 parallel groups, with %2 evaluable subjects in all.</source>
        <translation>Die Studie hat %1 Parallelgruppen mit insgesamt %2 auswertbaren Probanden.</translation>
    </message>
    <message>
        <source>Product and dosing: %1.</source>
        <translation>Präparat und Dosierung: %1.</translation>
    </message>
    <message>
        <source>These metrics are secondary, and are described without a test: %1.</source>
        <translation>Diese Zielgrößen sind sekundär und werden ohne Test beschrieben: %1.</translation>
    </message>
    <message>
        <source>tmax is described by its median and range, and by the Hodges–Lehmann estimate of the difference.</source>
        <translation>tmax wird durch Median und Spannweite sowie durch den Hodges-Lehmann-Schätzer der Differenz beschrieben.</translation>
    </message>
    <message>
        <source>Each value is divided by its batch&apos;s measured content or by its dose. That analysis decides, and the uncorrected one is reported too.</source>
        <translation>Jeder Wert wird durch den gemessenen Gehalt seiner Charge oder seine Dosis geteilt. Diese Analyse entscheidet; die unkorrigierte wird ebenfalls berichtet.</translation>
    </message>
    <message>
        <source>In place of the test above, an analysis of covariance with %1 decides, and the analysis without them is reported too. The power does not count on them.</source>
        <translation>Anstelle des obigen Tests entscheidet eine Kovarianzanalyse mit %1; die Analyse ohne sie wird ebenfalls berichtet. Die Power rechnet nicht mit ihnen.</translation>
    </message>
    <message>
        <source>No period is excluded for its pre-dose concentration; the troughs of the last doses are reported, to show that steady state was reached.</source>
        <translation>Keine Periode wird wegen ihrer Konzentration vor der Dosis ausgeschlossen; die Talspiegel der letzten Dosen werden berichtet, um das Steady State zu belegen.</translation>
    </message>
    <message>
        <source>No period is excluded for its pre-dose concentration, since the body makes the substance.</source>
        <translation>Keine Periode wird wegen ihrer Konzentration vor der Dosis ausgeschlossen, da der Körper die Substanz bildet.</translation>
    </message>
    <message>
        <source>A period is excluded if its pre-dose concentration exceeds 5% of Cmax.</source>
        <translation>Eine Periode wird ausgeschlossen, wenn ihre Konzentration vor der Dosis 5% von Cmax übersteigt.</translation>
    </message>
    <message>
        <source>An AUC below 5% of the product&apos;s geometric mean may exceptionally be excluded. Any other exclusion needs a reason that this protocol names, and is decided before the bioanalysis. No value is excluded as a statistical outlier, and all exclusions are reported (ICH M13A).</source>
        <translation>Eine AUC unter 5% des geometrischen Mittels des Präparats kann ausnahmsweise ausgeschlossen werden. Jeder andere Ausschluss braucht einen in diesem Prüfplan genannten Grund und wird vor der Bioanalytik entschieden. Kein Wert wird als statistischer Ausreißer ausgeschlossen, und alle Ausschlüsse werden berichtet (ICH M13A).</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Zielgrößen</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from the two sequences&apos; half period differences.</source>
        <translation>Für %1 ist T − R der Hodges-Lehmann-Schätzer aus den halben Periodendifferenzen der beiden Sequenzen.</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from the two groups.</source>
        <translation>Für %1 ist T − R der Hodges-Lehmann-Schätzer aus den beiden Gruppen.</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from each subject&apos;s mean difference.</source>
        <translation>Für %1 ist T − R der Hodges-Lehmann-Schätzer aus der mittleren Differenz jedes Probanden.</translation>
    </message>
    <message>
        <source>Its interval takes the ranks as normal.</source>
        <translation>Sein Intervall nimmt die Ränge als normalverteilt an.</translation>
    </message>
    <message>
        <source>There are ties, which the interval does not allow for.</source>
        <translation>Es gibt Bindungen, die das Intervall nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Secondary metrics, which decide nothing</source>
        <translation>Sekundäre Zielgrößen, die nichts entscheiden</translation>
    </message>
    <message>
        <source>90% confidence interval</source>
        <translation>90%-Konfidenzintervall</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Two stages are not listed: several test products, and one-sided limits, need a single stage.</source>
        <translation>Zwei Stufen sind nicht aufgeführt: mehrere Testpräparate und einseitige Grenzen brauchen eine einzige Stufe.</translation>
    </message>
    <message>
        <source>Pre-dose value above 5% of Cmax</source>
        <translation>Wert vor der Dosis über 5% von Cmax</translation>
    </message>
    <message>
        <source>AUC0-t covers less than 80% of AUC0-∞</source>
        <translation>AUC0-t deckt weniger als 80% von AUC0-∞ ab</translation>
    </message>
    <message>
        <source>Cmax at the first sample</source>
        <translation>Cmax bei der ersten Probe</translation>
    </message>
    <message>
        <source>AUC below 5% of the geometric mean</source>
        <translation>AUC unter 5% des geometrischen Mittels</translation>
    </message>
    <message>
        <source>Adjusted R² of λz below 0.80</source>
        <translation>Adjustiertes R² von λz unter 0.80</translation>
    </message>
    <message>
        <source>No λz</source>
        <translation>Kein λz</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles the pre-dose value exceeds 5% of Cmax.</source>
        <translation>In %1 von %2 Profilen übersteigt der Wert vor der Dosis 5% von Cmax.</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles AUC0-t covers less than 80% of AUC0-∞, so ICH M13A asks that the study&apos;s validity be discussed.</source>
        <translation>In %1 von %2 Profilen deckt AUC0-t weniger als 80% von AUC0-∞ ab; ICH M13A verlangt daher, die Gültigkeit der Studie zu erörtern.</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles Cmax lies at the first sample, so the true peak may have been missed.</source>
        <translation>In %1 von %2 Profilen liegt Cmax bei der ersten Probe; die wahre Spitze kann verpasst worden sein.</translation>
    </message>
    <message>
        <source>Keep subjects with one period</source>
        <translation>Probanden mit einer Periode behalten</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Präparat</translation>
    </message>
    <message>
        <source>As the protocol says</source>
        <translation>Wie im Prüfplan</translation>
    </message>
    <message>
        <source>Judged as a partial AUC</source>
        <translation>Als partielle AUC beurteilt</translation>
    </message>
    <message>
        <source>Judged as a trough</source>
        <translation>Als Talspiegel beurteilt</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Sekundär</translation>
    </message>
    <message>
        <source>Closed forms: %1 agree, and %2 fail.</source>
        <translation>Geschlossene Formen: %1 stimmen überein, %2 schlagen fehl.</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>In der Anpassung</translation>
    </message>
    <message>
        <source>Two candidates in one study</source>
        <translation>Zwei Kandidaten in einer Studie</translation>
    </message>
    <message>
        <source>Choose the candidate nearer to 100%; any stage 2 is a 2×2 crossover</source>
        <translation>Den Kandidaten näher an 100% wählen; eine Stufe 2 ist ein 2×2-Crossover</translation>
    </message>
    <message>
        <source>Estimate the variance without the treatments</source>
        <translation>Die Varianz ohne die Behandlungen schätzen</translation>
    </message>
    <message>
        <source>For every metric:</source>
        <translation>Für jede Zielgröße:</translation>
    </message>
    <message>
        <source>further tests %1</source>
        <translation>weitere Tests %1</translation>
    </message>
    <message>
        <source>Two candidates in one study are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Zwei Kandidaten in einer Studie sind ein neues Design, das keine Leitlinie beschreibt. Holen Sie vor der Anwendung den Rat der Behörde ein.</translation>
    </message>
    <message>
        <source>Subject-by-formulation variance; its upper 95% bound</source>
        <translation>Varianz der Wechselwirkung Proband × Formulierung; ihre obere 95%-Grenze</translation>
    </message>
    <message>
        <source>At the review its power is %1.</source>
        <translation>Bei der Überprüfung ist ihre Power %1.</translation>
    </message>
    <message>
        <source>%1 needs no further subjects, and will be judged on all data.</source>
        <translation>%1 braucht keine weiteren Probanden und wird an allen Daten beurteilt.</translation>
    </message>
    <message>
        <source>two candidates in one study</source>
        <translation>zwei Kandidaten in einer Studie</translation>
    </message>
    <message>
        <source>a review of the size</source>
        <translation>eine Überprüfung der Fallzahl</translation>
    </message>
    <message>
        <source>Two candidates in one study do better than a pilot: running %1 so %2. That is a new design, which needs the agency&apos;s advice.</source>
        <translation>Zwei Kandidaten in einer Studie sind besser als eine Pilotstudie: %1 so durchzuführen %2. Das ist ein neues Design, das den Rat der Behörde braucht.</translation>
    </message>
    <message>
        <source>The study has two stages. Stage 1 is a crossover of two candidates and the reference, with the sequences %1 and %2 evaluable subjects; stage 2 is a 2×2 crossover of the chosen candidate.</source>
        <translation>Die Studie hat zwei Stufen. Stufe 1 ist ein Crossover zweier Kandidaten und der Referenz mit den Sequenzen %1 und %2 auswertbaren Probanden; Stufe 2 ist ein 2×2-Crossover des gewählten Kandidaten.</translation>
    </message>
    <message>
        <source>They are allocated %1, test to reference.</source>
        <translation>Sie werden %1 zugeteilt, Test zu Referenz.</translation>
    </message>
    <message>
        <source>The subject-by-formulation interaction is taken to have a standard deviation of %1.</source>
        <translation>Für die Wechselwirkung von Proband und Formulierung wird eine Standardabweichung von %1 angenommen.</translation>
    </message>
    <message>
        <source>That is the power of the first test product&apos;s own comparison, and of any other with its ratios.</source>
        <translation>Das ist die Power des eigenen Vergleichs des ersten Testpräparats und jedes anderen mit dessen Verhältnissen.</translation>
    </message>
    <message>
        <source>The power is the chance that the chosen candidate passes. The type I error is taken with the candidates on opposite limits, where it is largest. The choice draws the estimate toward 100%: by 2 to 4 points if both true ratios are 90% and the CV is 25%.</source>
        <translation>Die Power ist die Wahrscheinlichkeit, dass der gewählte Kandidat besteht. Der Fehler 1. Art wird mit den Kandidaten auf entgegengesetzten Grenzen bestimmt, wo er am größten ist. Die Wahl zieht den Schätzer zu 100%: um 2 bis 4 Punkte, wenn beide wahren Verhältnisse 90% sind und der CV 25% ist.</translation>
    </message>
    <message>
        <source>Each candidate is compared with the reference. The one whose estimate lies nearer to 100% on the log scale is chosen, and the other is dropped; with several metrics each candidate&apos;s worst counts, and a tie goes to the first. The rules below apply to the chosen one.</source>
        <translation>Jeder Kandidat wird mit der Referenz verglichen. Der, dessen Schätzer auf der Log-Skala näher an 100% liegt, wird gewählt, der andere fallengelassen; bei mehreren Zielgrößen zählt die schlechteste jedes Kandidaten, und bei Gleichstand gilt der erste. Die folgenden Regeln gelten für den gewählten.</translation>
    </message>
    <message>
        <source>The review is blinded: the variance of stage 1 is that which ignores the treatments. In a crossover it is half the variance of the subjects&apos; differences between the periods.</source>
        <translation>Die Überprüfung ist verblindet: Die Varianz von Stufe 1 ist die, die die Behandlungen ignoriert. Im Crossover ist sie die halbe Varianz der Periodendifferenzen der Probanden.</translation>
    </message>
    <message>
        <source>There is no interim test. The power of stage 1 is computed at α = %1 from %2. If it is at least %3 for every metric, the study ends there, and the metric passes if %4 lies within %5.</source>
        <translation>Es gibt keinen Zwischentest. Die Power von Stufe 1 wird bei α = %1 berechnet, aus: %2. Beträgt sie für jede Zielgröße mindestens %3, endet die Studie dort, und die Zielgröße besteht, wenn %4 innerhalb von %5 liegt.</translation>
    </message>
    <message>
        <source>The rules below give the size that each metric needs under each regulator. The study runs the largest, and then judges every metric once, on all data.</source>
        <translation>Die folgenden Regeln ergeben die Fallzahl, die jede Zielgröße unter jeder Behörde braucht. Die Studie führt die größte durch und beurteilt dann jede Zielgröße einmal, an allen Daten.</translation>
    </message>
    <message>
        <source>This holds for the candidate %1, whose estimates in stage 1 lie nearer to 100% (at worst %2) than those of %3 (%4). That choice draws its estimates toward 100%, so they flatter it.</source>
        <translation>Das gilt für den Kandidaten %1, dessen Schätzer in Stufe 1 näher an 100% liegen (schlimmstenfalls %2) als die von %3 (%4). Diese Wahl zieht seine Schätzer zu 100%, sodass sie ihn begünstigen.</translation>
    </message>
    <message>
        <source>Stage 2 gave %1, but the protocol&apos;s rule chose %2.</source>
        <translation>Stufe 2 gab %1, aber die Regel des Prüfplans wählte %2.</translation>
    </message>
    <message>
        <source>A review of the sample size raises the type I error even without an interim test. So that error was computed for the design exactly as specified, and the test uses the largest α of four decimals that keeps it at or below %1 over %4. For the planned %2 subjects in stage 1 it is %3.</source>
        <translation>Eine Überprüfung der Fallzahl erhöht den Fehler 1. Art auch ohne Zwischentest. Daher wurde dieser Fehler für das Design genau wie festgelegt berechnet, und der Test verwendet das größte α mit vier Dezimalstellen, das ihn über %4 bei höchstens %1 hält. Für die geplanten %2 Probanden in Stufe 1 ist es %3.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Computing… %p%</source>
        <translation>Berechnung… %p&#xa0;%</translation>
    </message>
</context>
<context>
    <name>beplan::ui::AdjustAlphaDialog</name>
    <message>
        <source>Adjust alpha</source>
        <translation>Alpha adjustieren</translation>
    </message>
    <message>
        <source>Finds the largest alpha whose type I error stays at the nominal level for every size listed and every CV in the range.</source>
        <translation>Sucht das größte Alpha, bei dem der Fehler 1. Art für jede aufgeführte Fallzahl und jeden CV des Bereichs das nominale Niveau einhält.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>A two-stage or reference-scaled design of this study.</source>
        <translation>Ein zweistufiges oder referenzskaliertes Design dieser Studie.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Fallzahlen</translation>
    </message>
    <message>
        <source>The sizes (n, or n1) to cover, such as “24” or “12:60:2”. Include those to which dropouts may take the study.</source>
        <translation>Die abzudeckenden Fallzahlen (n oder n1), etwa „24“ oder „12:60:2“. Nehmen Sie auch die auf, die sich durch Drop-outs ergeben können.</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>Niedrigster CV</translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation>Das untere Ende der abzudeckenden wahren CVs.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>Höchster CV</translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation>Das obere Ende der abzudeckenden wahren CVs.</translation>
    </message>
    <message>
        <source>Hold alpha 1</source>
        <translation>Alpha 1 festhalten</translation>
    </message>
    <message>
        <source>Keeps the level of stage 1, and adjusts only that of the final test.</source>
        <translation>Behält das Niveau der Stufe 1 bei und adjustiert nur das des abschließenden Tests.</translation>
    </message>
    <message>
        <source>The map of the type I error before adjusting appears here.</source>
        <translation>Hier erscheint die Karte des Fehlers 1. Art vor der Adjustierung.</translation>
    </message>
    <message>
        <source>The map after adjusting appears here.</source>
        <translation>Hier erscheint die Karte nach der Adjustierung.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Give the design this alpha</source>
        <translation>Dieses Alpha für das Design übernehmen</translation>
    </message>
    <message>
        <source>Hold the level at any CV</source>
        <translation>Niveau bei jedem CV einhalten</translation>
    </message>
    <message>
        <source>The true CV is unknown, so the type I error is held at every CV from 5% to 100%.</source>
        <translation>Der wahre CV ist unbekannt; daher wird der Fehler 1. Art bei jedem CV von 5 % bis 100 % eingehalten.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::AssumptionsForm</name>
    <message>
        <source>Regulators</source>
        <translation>Behörden</translation>
    </message>
    <message>
        <source>Tick each regulator that the study is filed with. One size satisfies all, each under its own rules.</source>
        <translation>Wählen Sie jede Behörde aus, bei der die Studie eingereicht wird. Eine Fallzahl genügt allen, jeder nach ihren eigenen Regeln.</translation>
    </message>
    <message>
        <source>Rules that have changed</source>
        <translation>Geänderte Regeln</translation>
    </message>
    <message>
        <source>The study was saved with an earlier record of a regulator.</source>
        <translation>Die Studie wurde mit einem früheren Eintrag einer Behörde gespeichert.</translation>
    </message>
    <message>
        <source>Use today&apos;s rules</source>
        <translation>Aktuelle Regeln nutzen</translation>
    </message>
    <message>
        <source>Replaces the saved record by BEplan&apos;s current one. Undo takes it back.</source>
        <translation>Ersetzt den gespeicherten Eintrag durch den aktuellen von BEplan. „Rückgängig“ nimmt das zurück.</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Wahres T/R</translation>
    </message>
    <message>
        <source>Add a metric</source>
        <translation>Zielgröße hinzufügen</translation>
    </message>
    <message>
        <source>Add a metric. The study passes only if all its metrics do.</source>
        <translation>Eine Zielgröße hinzufügen. Die Studie besteht nur, wenn alle ihre Zielgrößen bestehen.</translation>
    </message>
    <message>
        <source>Remove the metric</source>
        <translation>Zielgröße entfernen</translation>
    </message>
    <message>
        <source>Remove this metric</source>
        <translation>Diese Zielgröße entfernen</translation>
    </message>
    <message>
        <source>Reference products</source>
        <translation>Referenzpräparate</translation>
    </message>
    <message>
        <source>Regulators ask for their own region&apos;s reference product. A study for each makes a programme of this study; Compare shows what each way costs.</source>
        <translation>Behörden verlangen das Referenzpräparat ihrer Region. Je eine Studie macht aus dieser Studie ein Programm; der Vergleich zeigt, was jeder Weg kostet.</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Eines für alle</translation>
    </message>
    <message>
        <source>A study for each</source>
        <translation>Je eine Studie</translation>
    </message>
    <message>
        <source>All in one study</source>
        <translation>Alle in einer Studie</translation>
    </message>
    <message>
        <source>If you are unsure, type the range in which you are 90% sure that it lies, with a dash.</source>
        <translation>Wenn Sie unsicher sind, geben Sie mit einem Bindestrich den Bereich ein, in dem der Wert mit 90 % Sicherheit liegt.</translation>
    </message>
    <message>
        <source>Earlier studies</source>
        <translation>Frühere Studien</translation>
    </message>
    <message>
        <source>Take the CVs and ratios from a pilot or from papers, with what those leave unknown</source>
        <translation>CVs und Verhältnisse aus einer Pilotstudie oder aus Publikationen übernehmen, samt dem, was diese offenlassen</translation>
    </message>
    <message>
        <source>Take them from earlier studies…</source>
        <translation>Aus früheren Studien übernehmen…</translation>
    </message>
    <message>
        <source>In italics: from an earlier study…</source>
        <translation>Kursiv: aus einer früheren Studie…</translation>
    </message>
    <message>
        <source>In italics: from %1 earlier studies…</source>
        <translation>Kursiv: aus %1 früheren Studien…</translation>
    </message>
    <message>
        <source>That of all pairs of metrics. “More assumptions” has each pair.</source>
        <translation>Die aller Paare von Zielgrößen. „Weitere Annahmen“ hat jedes Paar.</translation>
    </message>
    <message>
        <source>by pair</source>
        <translation>je Paar</translation>
    </message>
</context>
<context>
    <name>beplan::ui::CardView</name>
    <message>
        <source>Adjust alpha…</source>
        <translation>Alpha adjustieren…</translation>
    </message>
    <message>
        <source>Find the size</source>
        <translation>Fallzahl suchen</translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation>Das größte Alpha suchen, das den Fehler 1. Art auf dem nominalen Niveau hält</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Power</translation>
    </message>
    <message>
        <source>How many subjects the studies need in all</source>
        <translation>Wie viele Probanden die Studien insgesamt brauchen</translation>
    </message>
    <message>
        <source>All warnings</source>
        <translation>Alle Warnungen</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>The cheapest design that reaches the target, meets the study&apos;s standard and is provided by every regulator</source>
        <translation>Das günstigste Design, das das Ziel erreicht, den Maßstab der Studie erfüllt und von jeder Behörde vorgesehen ist</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>The worst type I error: the highest chance that a product that is not equivalent passes</source>
        <translation>Der größte Fehler 1. Art: die höchste Wahrscheinlichkeit, dass ein nicht äquivalentes Produkt besteht</translation>
    </message>
    <message>
        <source>Show or hide all warnings about this design</source>
        <translation>Alle Warnungen zu diesem Design ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Cure the warning</source>
        <translation>Die Warnung beheben</translation>
    </message>
    <message>
        <source>Give this design the size that reaches the target for the least. Two stages are adapted to the assumptions too.</source>
        <translation>Diesem Design die Fallzahl geben, die das Ziel mit dem geringsten Aufwand erreicht. Zwei Stufen werden auch an die Annahmen angepasst.</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Erfolg</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Erfolgschance</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Click a cell, or use the arrow keys and Enter, to make it the scenario.</source>
        <translation>Klicken Sie auf eine Zelle oder verwenden Sie Pfeiltasten und Eingabetaste, um sie als Szenario zu übernehmen.</translation>
    </message>
    <message>
        <source>Point at the chart, or use the arrow keys, to read its values.</source>
        <translation>Zeigen Sie auf das Diagramm oder verwenden Sie die Pfeiltasten, um Werte abzulesen.</translation>
    </message>
    <message>
        <source>Drag to zoom, click a curve&apos;s name to hide it, double-click to see all again.</source>
        <translation>Ziehen vergrößert, ein Klick auf den Namen blendet eine Kurve aus, ein Doppelklick zeigt wieder alles.</translation>
    </message>
    <message>
        <source>Zoomed in. Double-click the chart to see all of it.</source>
        <translation>Vergrößert. Ein Doppelklick zeigt das ganze Diagramm.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ConventionsBanner</name>
    <message>
        <source>This study gives the numbers that it gave in BEplan 1: %1.</source>
        <translation>Diese Studie liefert dieselben Zahlen wie in BEplan 1: %1.</translation>
    </message>
    <message>
        <source>Use today&apos;s safer settings</source>
        <translation>Neue, sicherere Einstellungen nutzen</translation>
    </message>
    <message>
        <source>Sizes and alphas may change. A frozen trial stays as it is, and Undo takes it back.</source>
        <translation>Fallzahlen und Alphas können sich ändern. Eine festgeschriebene Prüfung bleibt, wie sie ist, und „Rückgängig“ nimmt die Umstellung zurück.</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Beibehalten</translation>
    </message>
    <message>
        <source>Hide this offer. The settings stay in the form.</source>
        <translation>Blendet dieses Angebot aus. Die Einstellungen bleiben im Formular.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataIntake</name>
    <message>
        <source>Pasted cells</source>
        <translation>Eingefügte Zellen</translation>
    </message>
    <message>
        <source>Open subject data</source>
        <translation>Probandendaten öffnen</translation>
    </message>
    <message>
        <source>Subject data (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)</source>
        <translation>Probandendaten (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells with their headers, and paste again.</source>
        <translation>Die Zwischenablage enthält keinen Text. Kopieren Sie die Zellen samt Überschriften und fügen Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>Daten hinzufügen</translation>
    </message>
    <message>
        <source>Add stage 2</source>
        <translation>Stufe 2 hinzufügen</translation>
    </message>
    <message>
        <source>No data were added. %1</source>
        <translation>Es wurden keine Daten hinzugefügt. %1</translation>
    </message>
    <message>
        <source>Columns and exclusions</source>
        <translation>Spalten und Ausschlüsse</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Kopie speichern</translation>
    </message>
    <message>
        <source>Remove data</source>
        <translation>Daten entfernen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataMappingDialog</name>
    <message>
        <source>How to read the pasted cells</source>
        <translation>Eingefügte Zellen einlesen</translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation>%1 einlesen</translation>
    </message>
    <message>
        <source>Read the data in this way</source>
        <translation>Die Daten so einlesen</translation>
    </message>
    <message>
        <source>Discard these answers</source>
        <translation>Diese Angaben verwerfen</translation>
    </message>
    <message>
        <source>Rows shown: %1 of %2.</source>
        <translation>Angezeigte Zeilen: %1 von %2.</translation>
    </message>
    <message>
        <source>As it will be read</source>
        <translation>Wie gelesen wird</translation>
    </message>
    <message>
        <source>As it is in the file</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>Subjects with values: %1. Values left out: %2.</source>
        <translation>Probanden mit Werten: %1. Ausgelassene Werte: %2.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataMappingForm</name>
    <message>
        <source>Subject</source>
        <translation>Proband</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Behandlung</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>The worksheet or SAS data set to read</source>
        <translation>Das zu lesende Arbeitsblatt oder der SAS-Datensatz</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>The column or parameter to evaluate</source>
        <translation>Die auszuwertende Spalte oder der Parameter</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>The treatment that is the test product</source>
        <translation>Die Behandlung, die das Testpräparat ist</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>The treatment that is the reference product. Rows with a third treatment are skipped.</source>
        <translation>Die Behandlung, die das Referenzpräparat ist. Zeilen mit einer dritten Behandlung werden übersprungen.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Whether the values are as measured, or logarithms already</source>
        <translation>Ob die Werte wie gemessen oder bereits logarithmiert vorliegen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Rohwerte</translation>
    </message>
    <message>
        <source>Natural logarithms</source>
        <translation>Natürliche Logarithmen</translation>
    </message>
    <message>
        <source>Decimal logarithms</source>
        <translation>Dekadische Logarithmen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>The sign between a value&apos;s whole part and its decimals</source>
        <translation>Das Zeichen zwischen dem ganzzahligen Teil eines Werts und seinen Dezimalstellen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>The number of the row that holds the headers</source>
        <translation>Die Nummer der Zeile mit den Überschriften</translation>
    </message>
    <message>
        <source>The column with each subject&apos;s code</source>
        <translation>Die Spalte mit dem Code jedes Probanden</translation>
    </message>
    <message>
        <source>The column with the period; parallel groups need none</source>
        <translation>Die Spalte mit der Periode; bei Parallelgruppen nicht nötig</translation>
    </message>
    <message>
        <source>The column with the sequence; optional if the treatments tell it</source>
        <translation>Die Spalte mit der Sequenz; optional, wenn sie aus den Behandlungen hervorgeht</translation>
    </message>
    <message>
        <source>The column with the treatment</source>
        <translation>Die Spalte mit der Behandlung</translation>
    </message>
    <message>
        <source>The column with the stage, 1 or 2; optional</source>
        <translation>Die Spalte mit der Stufe, 1 oder 2; optional</translation>
    </message>
    <message>
        <source>The column that names the metric, if each metric has rows of its own</source>
        <translation>Die Spalte, die die Zielgröße nennt, falls jede Zielgröße eigene Zeilen hat</translation>
    </message>
    <message>
        <source>The column with the values, if each metric has rows of its own</source>
        <translation>Die Spalte mit den Werten, wenn jede Zielgröße eigene Zeilen hat</translation>
    </message>
    <message>
        <source>The column with the dosing group; optional</source>
        <translation>Die Spalte mit der Dosierungsgruppe; optional</translation>
    </message>
    <message>
        <source>The column that marks rows to exclude or, like ANL01FL, rows to keep; optional</source>
        <translation>Die Spalte, die auszuschließende Zeilen kennzeichnet oder, wie ANL01FL, die zu behaltenden; optional</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
    <message>
        <source>No such column</source>
        <translation>Keine solche Spalte</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Pre-dose</source>
        <translation>Vor der Gabe</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basiswert</translation>
    </message>
    <message>
        <source>The column with the concentration before a single dose. A period above 5% of Cmax is excluded; optional</source>
        <translation>Die Spalte mit der Konzentration vor einer Einzeldosis. Eine Periode über 5 % von Cmax wird ausgeschlossen; optional</translation>
    </message>
    <message>
        <source>The column with a baseline that is to be subtracted; optional</source>
        <translation>Die Spalte mit einem Basiswert, der abgezogen werden soll; optional</translation>
    </message>
    <message>
        <source>Dose</source>
        <translation>Dosis</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Actual time</source>
        <translation>Istzeit</translation>
    </message>
    <message>
        <source>Time of the dose</source>
        <translation>Zeit der Dosis</translation>
    </message>
    <message>
        <source>ND means</source>
        <translation>ND bedeutet</translation>
    </message>
    <message>
        <source>Not detected counts as zero; not done is left out</source>
        <translation>Nicht nachweisbar zählt als null; nicht bestimmt wird weggelassen</translation>
    </message>
    <message>
        <source>Not detected</source>
        <translation>Nicht nachweisbar</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Nicht bestimmt</translation>
    </message>
    <message>
        <source>Last dose (h)</source>
        <translation>Letzte Dosis (h)</translation>
    </message>
    <message>
        <source>Its time, if the file&apos;s times count from the first dose</source>
        <translation>Ihre Zeit, wenn die Zeiten der Datei ab der ersten Dosis zählen</translation>
    </message>
    <message>
        <source>The column with the dose, by which the values may be divided; optional</source>
        <translation>Die Spalte mit der Dosis, durch die die Werte geteilt werden können; optional</translation>
    </message>
    <message>
        <source>Of concentrations: the column with the nominal time, or with the only one</source>
        <translation>Bei Konzentrationen: die Spalte mit der Sollzeit oder der einzigen Zeit</translation>
    </message>
    <message>
        <source>The column with the actual time; optional</source>
        <translation>Die Spalte mit der Istzeit; optional</translation>
    </message>
    <message>
        <source>The column with the clock time of the dose, if the samples have clock times</source>
        <translation>Die Spalte mit der Uhrzeit der Dosis, wenn die Proben Uhrzeiten haben</translation>
    </message>
    <message>
        <source>Sequence codes</source>
        <translation>Sequenzcodes</translation>
    </message>
    <message>
        <source>What the file&apos;s codes of sequences stand for, if it has no column of treatments</source>
        <translation>Wofür die Sequenzcodes der Datei stehen, wenn sie keine Spalte der Behandlungen hat</translation>
    </message>
    <message>
        <source>The batch&apos;s measured content. The corrected values decide only if the protocol says so.</source>
        <translation>Der gemessene Gehalt der Charge. Die korrigierten Werte entscheiden nur, wenn der Prüfplan es sagt.</translation>
    </message>
    <message>
        <source>Content of T</source>
        <translation>Gehalt von T</translation>
    </message>
    <message>
        <source>Content of R</source>
        <translation>Gehalt von R</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataOmissionsPanel</name>
    <message>
        <source>Column to filter by</source>
        <translation>Spalte zum Filtern</translation>
    </message>
    <message>
        <source>The column that tells the rows apart</source>
        <translation>Die Spalte, die die Zeilen unterscheidet</translation>
    </message>
    <message>
        <source>Entry to keep</source>
        <translation>Zu behaltender Eintrag</translation>
    </message>
    <message>
        <source>Rows with this entry are kept. Choose a further one to keep both.</source>
        <translation>Zeilen mit diesem Eintrag bleiben. Wählen Sie einen weiteren, um beide zu behalten.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Evaluate only these rows</source>
        <translation>Nur diese Zeilen auswerten</translation>
    </message>
    <message>
        <source>Subject to exclude</source>
        <translation>Auszuschließender Proband</translation>
    </message>
    <message>
        <source>Choose a subject here, or click its row in the table</source>
        <translation>Wählen Sie hier einen Probanden oder klicken Sie auf seine Zeile in der Tabelle</translation>
    </message>
    <message>
        <source>Period to exclude</source>
        <translation>Auszuschließende Periode</translation>
    </message>
    <message>
        <source>One period, or the whole subject</source>
        <translation>Eine Periode oder der ganze Proband</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Why these data are excluded; the report states it</source>
        <translation>Warum diese Daten ausgeschlossen werden; der Bericht nennt den Grund</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Leave these data out. A reason is needed.</source>
        <translation>Diese Daten auslassen. Ein Grund ist nötig.</translation>
    </message>
    <message>
        <source>Filters and exclusions</source>
        <translation>Filter und Ausschlüsse</translation>
    </message>
    <message>
        <source>Select one to take it back</source>
        <translation>Wählen Sie einen Eintrag, um ihn zurückzunehmen</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Remove the selected filter or exclusion</source>
        <translation>Den gewählten Filter oder Ausschluss entfernen</translation>
    </message>
    <message>
        <source>Reason, such as vomiting after the dose</source>
        <translation>Grund, etwa Erbrechen nach der Verabreichung</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Nur behalten</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Column…</source>
        <translation>Spalte…</translation>
    </message>
    <message>
        <source>Subject…</source>
        <translation>Proband…</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periode %1</translation>
    </message>
    <message>
        <source>All periods</source>
        <translation>Alle Perioden</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Entry…</source>
        <translation>Eintrag…</translation>
    </message>
    <message>
        <source>Only rows with %1 = %2</source>
        <translation>Nur Zeilen mit %1 = %2</translation>
    </message>
    <message>
        <source>Without period %1 of subject %2</source>
        <translation>Ohne Periode %1 von Proband %2</translation>
    </message>
    <message>
        <source>Without subject %1</source>
        <translation>Ohne Proband %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignForm</name>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation>Eigenes zweistufiges Design</translation>
    </message>
    <message>
        <source>Other sequences</source>
        <translation>Andere Sequenzen</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Sequenzen</translation>
    </message>
    <message>
        <source>What each regulator provides, a single-stage criterion, or a published two-stage design. Editing a published design under Advanced makes it a custom one.</source>
        <translation>Was die jeweilige Behörde vorsieht, ein einstufiges Kriterium oder ein publiziertes zweistufiges Design. Wird ein publiziertes Design unter „Erweitert“ geändert, gilt es als eigenes Design.</translation>
    </message>
    <message>
        <source>One stage, as each regulator provides</source>
        <translation>Einstufig, wie von jeder Behörde vorgesehen</translation>
    </message>
    <message>
        <source>One stage, with a named criterion</source>
        <translation>Einstufig, mit benanntem Kriterium</translation>
    </message>
    <message>
        <source>Two stages, with a re-estimated size</source>
        <translation>Zweistufig, mit neu geschätzter Fallzahl</translation>
    </message>
    <message>
        <source>Two stages, with a stop for futility</source>
        <translation>Zweistufig, mit Abbruch wegen Futility</translation>
    </message>
    <message>
        <source>Two stages, with a combination test</source>
        <translation>Zweistufig, mit Kombinationstest</translation>
    </message>
    <message>
        <source>Two stages, in parallel groups</source>
        <translation>Zweistufig, in Parallelgruppen</translation>
    </message>
    <message>
        <source>Two stages of fixed sizes</source>
        <translation>Zweistufig, mit festen Fallzahlen</translation>
    </message>
    <message>
        <source>Two stages, with settings of your own</source>
        <translation>Zweistufig, mit eigenen Einstellungen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignList</name>
    <message>
        <source>&amp;Add design</source>
        <translation>Design &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Duplicate design</source>
        <translation>Design &amp;duplizieren</translation>
    </message>
    <message>
        <source>Re&amp;name design</source>
        <translation>Design &amp;umbenennen</translation>
    </message>
    <message>
        <source>Re&amp;move design</source>
        <translation>Design &amp;entfernen</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Designs</translation>
    </message>
    <message>
        <source>The designs that are compared. Select one to edit it below.</source>
        <translation>Die verglichenen Designs. Wählen Sie eines aus, um es unten zu bearbeiten.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove design</source>
        <translation>Design entfernen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationInvitation</name>
    <message>
        <source>Drop the study&apos;s data here</source>
        <translation>Daten der Studie hier ablegen</translation>
    </message>
    <message>
        <source>Open subject data…</source>
        <translation>Probandendaten öffnen…</translation>
    </message>
    <message>
        <source>Read a text file, a workbook or a SAS file</source>
        <translation>Eine Textdatei, Arbeitsmappe oder SAS-Datei lesen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Read cells copied from a spreadsheet, with their headers</source>
        <translation>Aus einer Tabellenkalkulation kopierte Zellen samt Überschriften einlesen</translation>
    </message>
    <message>
        <source>Type summaries…</source>
        <translation>Kennzahlen eingeben…</translation>
    </message>
    <message>
        <source>Evaluate from each stage&apos;s size, point estimate and CV, as a report prints them</source>
        <translation>Anhand von Fallzahl, Punktschätzer und CV jeder Stufe auswerten, wie ein Bericht sie nennt</translation>
    </message>
    <message>
        <source>Not dosed yet?</source>
        <translation>Noch nicht dosiert?</translation>
    </message>
    <message>
        <source>Randomisation list…</source>
        <translation>Randomisierungsliste…</translation>
    </message>
    <message>
        <source>Assign the subjects to the sequences</source>
        <translation>Die Probanden den Sequenzen zuteilen</translation>
    </message>
    <message>
        <source>Concentrations over time, or each subject&apos;s Cmax and AUC, as Excel, CSV, ODS or SAS file. The study keeps a copy.</source>
        <translation>Konzentrationsverläufe oder Cmax und AUC jedes Probanden, als Excel-, CSV-, ODS- oder SAS-Datei. Die Studie behält eine Kopie.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationOptions</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>By default each regulator&apos;s own. Fixed and random subjects differ only where periods are missing.</source>
        <translation>Vorgabe ist das Modell der jeweiligen Behörde. Feste und zufällige Probandeneffekte unterscheiden sich nur, wenn Perioden fehlen.</translation>
    </message>
    <message>
        <source>As each regulator asks</source>
        <translation>Wie je Behörde verlangt</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Probanden fest (Methode A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Probanden zufällig (Methode B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Probanden zufällig, Satterthwaite-FG</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model (Method C)</source>
        <translation>Gemischtes FDA-Modell (Methode C)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups unequal variances; the t-test pools them; the ANOVA also has a term for the stage. Where the design names none, Welch&apos;s test applies.</source>
        <translation>Der Welch-Test lässt ungleiche Varianzen der Gruppen zu; der t-Test poolt sie; die ANOVA hat zusätzlich einen Term für die Stufe. Nennt das Design keinen Test, gilt der Welch-Test.</translation>
    </message>
    <message>
        <source>As in the design</source>
        <translation>Wie im Design</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>t-Test</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Welch-Test</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>Term for sequence × stage</source>
        <translation>Term Sequenz × Stufe</translation>
    </message>
    <message>
        <source>Part of the EMA&apos;s pooled model. Without it the ANOVA table changes, but with fixed subjects the interval does not.</source>
        <translation>Teil des gepoolten Modells der EMA. Ohne ihn ändert sich die ANOVA-Tabelle, bei festem Probandeneffekt aber nicht das Intervall.</translation>
    </message>
    <message>
        <source>Accept data in a single sequence</source>
        <translation>Daten mit nur einer Sequenz zulassen</translation>
    </message>
    <message>
        <source>For paired and fixed-sequence studies, which assume that the periods do not differ.</source>
        <translation>Für gepaarte Studien und Studien mit fester Sequenz, die voraussetzen, dass sich die Perioden nicht unterscheiden.</translation>
    </message>
    <message>
        <source>A change here is an amendment. You see its effect before it applies.</source>
        <translation>Eine Änderung hier ist eine Prüfplanänderung. Sie sehen ihre Wirkung, bevor sie gilt.</translation>
    </message>
    <message>
        <source>Keep subjects with one period</source>
        <translation>Probanden mit einer Periode behalten</translation>
    </message>
    <message>
        <source>They add to the estimate only in a model with random subjects.</source>
        <translation>Sie tragen nur in einem Modell mit zufälligen Probanden zur Schätzung bei.</translation>
    </message>
    <message>
        <source>Its kind decides which of a regulator&apos;s rules applies. A secondary metric is described, and decides nothing.</source>
        <translation>Ihre Art entscheidet, welche Regel einer Behörde gilt. Eine sekundäre Zielgröße wird beschrieben und entscheidet nichts.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationPages</name>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>The figure that is shown</source>
        <translation>Die angezeigte Abbildung</translation>
    </message>
    <message>
        <source>The result; select and copy any part of it</source>
        <translation>Das Ergebnis; jeder Teil lässt sich markieren und kopieren</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Each confidence interval against its acceptance limits</source>
        <translation>Jedes Konfidenzintervall im Vergleich zu seinen Akzeptanzgrenzen</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>Each subject&apos;s values and ratio</source>
        <translation>Werte und Verhältnis jedes Probanden</translation>
    </message>
    <message>
        <source>Decision path</source>
        <translation>Entscheidungsweg</translation>
    </message>
    <message>
        <source>The way that the study took through the decision scheme</source>
        <translation>Der Weg der Studie durch das Entscheidungsschema</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>The estimates, the means, the CVs and the ANOVA</source>
        <translation>Die Schätzer, die Mittelwerte, die CVs und die ANOVA</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>The sources, and all that was left out, with the reasons</source>
        <translation>Die Quellen und alles, was ausgelassen wurde, mit den Gründen</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>How the data were evaluated</source>
        <translation>Wie die Daten ausgewertet wurden</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Which metrics count, and the model</source>
        <translation>Welche Zielgrößen zählen, und das Modell</translation>
    </message>
    <message>
        <source>Views of the result</source>
        <translation>Ansichten des Ergebnisses</translation>
    </message>
    <message>
        <source>Subjects left out: %1</source>
        <translation>Weggelassene Probanden: %1</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>The concentrations over time, their terminal fits and the checks on them</source>
        <translation>Die Konzentrationsverläufe, ihre terminalen Anpassungen und die Prüfungen daran</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationSources</name>
    <message>
        <source>Randomise stage 2…</source>
        <translation>Stufe 2 randomisieren…</translation>
    </message>
    <message>
        <source>Make the randomisation list for stage 2</source>
        <translation>Die Randomisierungsliste für Stufe 2 erstellen</translation>
    </message>
    <message>
        <source>Add stage 2…</source>
        <translation>Stufe 2 hinzufügen…</translation>
    </message>
    <message>
        <source>Read the subjects of stage 2 from a file, or drop it here</source>
        <translation>Die Probanden der Stufe 2 aus einer Datei einlesen oder die Datei hier ablegen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Read cells copied from a spreadsheet, with their headers</source>
        <translation>Aus einer Tabellenkalkulation kopierte Zellen samt Überschriften einlesen</translation>
    </message>
    <message>
        <source>Evaluated from summary statistics</source>
        <translation>Anhand von Kennzahlen ausgewertet</translation>
    </message>
    <message>
        <source>Edit the summaries…</source>
        <translation>Kennzahlen bearbeiten…</translation>
    </message>
    <message>
        <source>Change the numbers, or add those of stage 2</source>
        <translation>Die Zahlen ändern oder die der Stufe 2 ergänzen</translation>
    </message>
    <message>
        <source>Open subject data…</source>
        <translation>Probandendaten öffnen…</translation>
    </message>
    <message>
        <source>Evaluate the subjects&apos; values in place of the summaries</source>
        <translation>Die Werte der Probanden anstelle der Kennzahlen auswerten</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Replace, save or remove these data</source>
        <translation>Diese Daten ersetzen, speichern oder entfernen</translation>
    </message>
    <message>
        <source>Replace by a file…</source>
        <translation>Durch eine Datei ersetzen…</translation>
    </message>
    <message>
        <source>Replace by pasted cells</source>
        <translation>Durch eingefügte Zellen ersetzen</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Remove from the study</source>
        <translation>Aus der Studie entfernen</translation>
    </message>
    <message>
        <source>Columns and exclusions…</source>
        <translation>Spalten und Ausschlüsse…</translation>
    </message>
    <message>
        <source>See the data as they are read, and exclude subjects or periods with a reason</source>
        <translation>Die Daten so ansehen, wie sie gelesen werden, und Probanden oder Perioden mit Begründung ausschließen</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Stufe %1: %2</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Daten: %1</translation>
    </message>
    <message>
        <source>Your exclusions: %1</source>
        <translation>Ihre Ausschlüsse: %1</translation>
    </message>
    <message>
        <source>Kept in the study. SHA-256: %1</source>
        <translation>In der Studie gespeichert. SHA-256: %1</translation>
    </message>
    <message>
        <source>Stage 2: no data yet</source>
        <translation>Stufe 2: noch keine Daten</translation>
    </message>
    <message>
        <source>Stage 2: not needed</source>
        <translation>Stufe 2: nicht nötig</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationView</name>
    <message>
        <source>Use these CVs</source>
        <translation>CVs übernehmen</translation>
    </message>
    <message>
        <source>Export the results…</source>
        <translation>Ergebnisse exportieren…</translation>
    </message>
    <message>
        <source>Save the results report as a PDF, Word or HTML document</source>
        <translation>Den Ergebnisbericht als PDF-, Word- oder HTML-Dokument speichern</translation>
    </message>
    <message>
        <source>Further warnings are under “Numbers”.</source>
        <translation>Weitere Warnungen stehen unter „Zahlen“.</translation>
    </message>
    <message>
        <source>Open subject data</source>
        <translation>Probandendaten öffnen</translation>
    </message>
    <message>
        <source>The study has data already. What is “%1”?</source>
        <translation>Die Studie hat bereits Daten. Was enthält „%1“?</translation>
    </message>
    <message>
        <source>New data of stage 1</source>
        <translation>Neue Daten der Stufe 1</translation>
    </message>
    <message>
        <source>New data of the study</source>
        <translation>Neue Daten der Studie</translation>
    </message>
    <message>
        <source>New data of stage 2</source>
        <translation>Neue Daten der Stufe 2</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Stufe 2</translation>
    </message>
    <message>
        <source>Use the observed CVs</source>
        <translation>Beobachtete CVs übernehmen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The planning form now assumes %1.</source>
        <translation>Das Planungsformular nimmt jetzt %1 an.</translation>
    </message>
    <message>
        <source>results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>%1 results</source>
        <translation>%1 Ergebnisse</translation>
    </message>
    <message>
        <source>Put the observed CVs into the planning form; the trial stays as it is</source>
        <translation>Die beobachteten CVs in das Planungsformular übernehmen; die Prüfung bleibt, wie sie ist</translation>
    </message>
    <message>
        <source>Plan the next study</source>
        <translation>Nächste Studie planen</translation>
    </message>
    <message>
        <source>Make these results the evidence for the next study, or for a repeat of this one</source>
        <translation>Diese Ergebnisse zur Evidenz für die nächste Studie oder für eine Wiederholung machen</translation>
    </message>
    <message>
        <source>Was this study a pilot, or a pivotal one?</source>
        <translation>War dies eine Pilotstudie oder eine pivotale?</translation>
    </message>
    <message>
        <source>A pilot</source>
        <translation>Eine Pilotstudie</translation>
    </message>
    <message>
        <source>Pivotal</source>
        <translation>Pivotal</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Pilotstudie</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvidenceDialog</name>
    <message>
        <source>Earlier studies</source>
        <translation>Frühere Studien</translation>
    </message>
    <message>
        <source>Enter what a pilot or a paper reports of each metric: its confidence interval, or its CV and ratio. Several studies are pooled.</source>
        <translation>Geben Sie ein, was eine Pilotstudie oder Publikation zu jeder Zielgröße berichtet: ihr Konfidenzintervall oder CV und Verhältnis. Mehrere Studien werden zusammengefasst.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>The study that is shown below. One without results is dropped.</source>
        <translation>Die unten gezeigte Studie. Eine ohne Ergebnisse entfällt.</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Your name for this study. The protocol cites it.</source>
        <translation>Ihr Name für diese Studie. Der Prüfplan zitiert ihn.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>The layout of this study.</source>
        <translation>Das Schema dieser Studie.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>Its evaluable subjects in all, or in each sequence.</source>
        <translation>Ihre auswertbaren Probanden insgesamt oder je Sequenz.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>The confidence level of its intervals.</source>
        <translation>Das Konfidenzniveau ihrer Intervalle.</translation>
    </message>
    <message>
        <source>such as Pilot study P-01</source>
        <translation>etwa Pilotstudie P-01</translation>
    </message>
    <message>
        <source>Take from them</source>
        <translation>Daraus übernehmen</translation>
    </message>
    <message>
        <source>A ratio carries over only if the formulation is the same.</source>
        <translation>Ein Verhältnis ist nur bei gleicher Formulierung übertragbar.</translation>
    </message>
    <message>
        <source>The CVs and the ratios</source>
        <translation>CVs und Verhältnisse</translation>
    </message>
    <message>
        <source>The CVs only</source>
        <translation>Nur die CVs</translation>
    </message>
    <message>
        <source>The ratios only</source>
        <translation>Nur die Verhältnisse</translation>
    </message>
    <message>
        <source>Upper limit at</source>
        <translation>Obere Grenze bei</translation>
    </message>
    <message>
        <source>The one-sided confidence of the CV&apos;s upper limit. Planning with one of 75% or 80% is common.</source>
        <translation>Die einseitige Konfidenz der oberen Grenze des CV. Üblich ist die Planung mit 75 % oder 80 %.</translation>
    </message>
    <message>
        <source>What the earlier studies say</source>
        <translation>Was die früheren Studien sagen</translation>
    </message>
    <message>
        <source>What that means for the designs</source>
        <translation>Was das für die Designs heißt</translation>
    </message>
    <message>
        <source>The power takes the estimates as true. The chance of success is the power averaged over what the earlier studies leave unknown. Both are those of the whole study.</source>
        <translation>Die Power nimmt die Schätzungen als wahr. Die Erfolgschance ist die Power, gemittelt über das, was die früheren Studien offenlassen. Beide gelten für die ganze Studie.</translation>
    </message>
    <message>
        <source>Use this evidence</source>
        <translation>Diese Evidenz verwenden</translation>
    </message>
    <message>
        <source>Plan with these estimates, and with what they leave unknown</source>
        <translation>Mit diesen Schätzungen planen, und mit dem, was sie offenlassen</translation>
    </message>
    <message>
        <source>Use the upper limits</source>
        <translation>Obere Grenzen verwenden</translation>
    </message>
    <message>
        <source>Plan with each CV&apos;s upper confidence limit as if it were known</source>
        <translation>Mit der oberen Konfidenzgrenze jedes CV planen, als wäre sie bekannt</translation>
    </message>
    <message>
        <source>Interval (%)</source>
        <translation>Intervall (%)</translation>
    </message>
    <message>
        <source>or CV</source>
        <translation>oder CV</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>df</source>
        <translation>FG</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>The confidence interval of the T/R ratio, such as 82-112.</source>
        <translation>Das Konfidenzintervall des T/R-Verhältnisses, etwa 82-112.</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>The CV, if it is reported. Of a replicate study give the reference&apos;s, which its interval does not tell.</source>
        <translation>Der CV, falls berichtet. Geben Sie bei einer replizierten Studie den der Referenz an, den ihr Intervall nicht verrät.</translation>
    </message>
    <message>
        <source>The point estimate, if there is no interval.</source>
        <translation>Die Punktschätzung, falls es kein Intervall gibt.</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Freiheitsgrade</translation>
    </message>
    <message>
        <source>Only where they do not follow from the subjects and the layout.</source>
        <translation>Nur wenn sie nicht aus Probanden und Schema folgen.</translation>
    </message>
    <message>
        <source>A further study</source>
        <translation>Eine weitere Studie</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Studie %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportDialog</name>
    <message>
        <source>Export Figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The figure as it will be saved</source>
        <translation>Die Abbildung, wie sie gespeichert wird</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Bildunterschrift</translation>
    </message>
    <message>
        <source>States the assumptions behind the figure</source>
        <translation>Nennt die Annahmen hinter der Abbildung</translation>
    </message>
    <message>
        <source>Captio&amp;n:</source>
        <translation>&amp;Bildunterschrift:</translation>
    </message>
    <message>
        <source>Copy C&amp;aption</source>
        <translation>T&amp;ext kopieren</translation>
    </message>
    <message>
        <source>Copy the caption as text</source>
        <translation>Die Bildunterschrift als Text kopieren</translation>
    </message>
    <message>
        <source>The caption is on the clipboard.</source>
        <translation>Die Bildunterschrift ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy a picture to paste into a document</source>
        <translation>Ein Bild zum Einfügen in ein Dokument kopieren</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>Die Abbildung ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Save &amp;Data…</source>
        <translation>&amp;Daten speichern…</translation>
    </message>
    <message>
        <source>Save the numbers behind the figure as XLSX or CSV</source>
        <translation>Die Zahlen hinter der Abbildung als XLSX oder CSV speichern</translation>
    </message>
    <message>
        <source>Save Data</source>
        <translation>Daten speichern</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Kommagetrennte Werte (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Save Figure…</source>
        <translation>Bild &amp;speichern…</translation>
    </message>
    <message>
        <source>Save the figure as PDF, SVG or PNG</source>
        <translation>Die Abbildung als PDF, SVG oder PNG speichern</translation>
    </message>
    <message>
        <source>Save Figure</source>
        <translation>Abbildung speichern</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Grafik (*.svg)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close this window</source>
        <translation>Dieses Fenster schließen</translation>
    </message>
    <message>
        <source>As PNG: %1 × %2 pixels. PDF and SVG stay sharp at any size.</source>
        <translation>Als PNG: %1 × %2 Pixel. PDF und SVG bleiben in jeder Größe scharf.</translation>
    </message>
    <message>
        <source>Saved as “%1”.</source>
        <translation>Gespeichert als „%1“.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportForm</name>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Of PNG files and the clipboard; SVG and PDF need none</source>
        <translation>Für PNG-Dateien und die Zwischenablage; SVG und PDF benötigen keine</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation>&amp;Auflösung:</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>In greyscale, dashes and hatching tell the parts apart</source>
        <translation>In Graustufen unterscheiden Strichelung und Schraffur die Teile</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbig</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>C&amp;olours:</source>
        <translation>&amp;Farben:</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Leave it empty for a figure without a title</source>
        <translation>Für eine Abbildung ohne Titel leer lassen</translation>
    </message>
    <message>
        <source>No title</source>
        <translation>Kein Titel</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>The usual sizes for journals, documents and slides</source>
        <translation>Die üblichen Größen für Zeitschriften, Dokumente und Folien</translation>
    </message>
    <message>
        <source>A4 page, text width</source>
        <translation>A4-Seite, Textbreite</translation>
    </message>
    <message>
        <source>US Letter page, text width</source>
        <translation>US-Letter-Seite, Textbreite</translation>
    </message>
    <message>
        <source>A4 page, landscape</source>
        <translation>A4-Seite, Querformat</translation>
    </message>
    <message>
        <source>Journal, one column</source>
        <translation>Zeitschrift, einspaltig</translation>
    </message>
    <message>
        <source>Journal, one and a half columns</source>
        <translation>Zeitschrift, 1,5-spaltig</translation>
    </message>
    <message>
        <source>Journal, two columns</source>
        <translation>Zeitschrift, zweispaltig</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Folie, 16:9</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Vorlage:</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The width of the figure</source>
        <translation>Die Breite der Abbildung</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The height of the figure</source>
        <translation>Die Höhe der Abbildung</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>Automatic range</source>
        <translation>Automatischer Bereich</translation>
    </message>
    <message>
        <source>Automatic range of the x axis</source>
        <translation>Automatischer Bereich der x-Achse</translation>
    </message>
    <message>
        <source>Automatic range of the y axis</source>
        <translation>Automatischer Bereich der y-Achse</translation>
    </message>
    <message>
        <source>Use the range that the chart has on screen</source>
        <translation>Den Bereich verwenden, den das Diagramm auf dem Bildschirm hat</translation>
    </message>
    <message>
        <source>Lower end of the x axis</source>
        <translation>Unteres Ende der x-Achse</translation>
    </message>
    <message>
        <source>Lower end of the y axis</source>
        <translation>Unteres Ende der y-Achse</translation>
    </message>
    <message>
        <source>Where the axis starts</source>
        <translation>Wo die Achse beginnt</translation>
    </message>
    <message>
        <source>Upper end of the x axis</source>
        <translation>Oberes Ende der x-Achse</translation>
    </message>
    <message>
        <source>Upper end of the y axis</source>
        <translation>Oberes Ende der y-Achse</translation>
    </message>
    <message>
        <source>Where the axis ends</source>
        <translation>Wo die Achse endet</translation>
    </message>
    <message>
        <source>&amp;X axis:</source>
        <translation>&amp;x-Achse:</translation>
    </message>
    <message>
        <source>&amp;Y axis:</source>
        <translation>&amp;y-Achse:</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigureBatchDialog</name>
    <message>
        <source>Export figures</source>
        <translation>Abbildungen exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Each is written for every design, metric and regulator that it depends on</source>
        <translation>Jedes wird für alle Designs, Zielgrößen und Behörden geschrieben, von denen es abhängt</translation>
    </message>
    <message>
        <source>All charts</source>
        <translation>Alle Diagramme</translation>
    </message>
    <message>
        <source>Picture (PNG)</source>
        <translation>Bild (PNG)</translation>
    </message>
    <message>
        <source>Drawing (SVG)</source>
        <translation>Grafik (SVG)</translation>
    </message>
    <message>
        <source>Document (PDF)</source>
        <translation>Dokument (PDF)</translation>
    </message>
    <message>
        <source>Its numbers (CSV)</source>
        <translation>Zahlen (CSV)</translation>
    </message>
    <message>
        <source>Its caption (text)</source>
        <translation>Bildunterschrift (Text)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>The names start with</source>
        <translation>Namen beginnen mit</translation>
    </message>
    <message>
        <source>Tick at least one chart and one kind of file.</source>
        <translation>Wählen Sie mindestens ein Diagramm und einen Dateityp aus.</translation>
    </message>
    <message>
        <source>Folder: choose one, or give its whole path.</source>
        <translation>Ordner: Wählen Sie einen aus oder geben Sie seinen vollständigen Pfad an.</translation>
    </message>
    <message>
        <source>A file&apos;s name cannot contain %1; leave it out.</source>
        <translation>Ein Dateiname darf %1 nicht enthalten; lassen Sie es weg.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigurePane</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Show the chart</source>
        <translation>Das Diagramm anzeigen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Show the numbers behind the chart</source>
        <translation>Die Zahlen hinter dem Diagramm anzeigen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the chart as a picture, or the table as text</source>
        <translation>Das Diagramm als Bild oder die Tabelle als Text kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Save the figure or its data as a file</source>
        <translation>Die Abbildung oder ihre Daten als Datei speichern</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>Copy as a &amp;picture</source>
        <translation>Als &amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;numbers</source>
        <translation>&amp;Zahlen kopieren</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Show the &amp;whole chart</source>
        <translation>&amp;Ganzes Diagramm zeigen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigureView</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Pick a scenario</source>
        <translation>Szenario wählen</translation>
    </message>
    <message>
        <source>The chart or table that is shown</source>
        <translation>Das gezeigte Diagramm oder die gezeigte Tabelle</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Draws each design once for each of several sizes, CVs or ratios</source>
        <translation>Zeichnet jedes Design für mehrere Fallzahlen, CVs oder Verhältnisse</translation>
    </message>
    <message>
        <source>By subjects</source>
        <translation>Nach Probanden</translation>
    </message>
    <message>
        <source>By administrations</source>
        <translation>Nach Verabreichungen</translation>
    </message>
    <message>
        <source>By money</source>
        <translation>Nach Kosten</translation>
    </message>
    <message>
        <source>One curve a design</source>
        <translation>Eine Kurve je Design</translation>
    </message>
    <message>
        <source>A curve for each size</source>
        <translation>Eine Kurve je Fallzahl</translation>
    </message>
    <message>
        <source>A curve for each CV</source>
        <translation>Eine Kurve je CV</translation>
    </message>
    <message>
        <source>A curve for each ratio</source>
        <translation>Eine Kurve je Verhältnis</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>Teil der Studie</translation>
    </message>
    <message>
        <source>The whole study, or one metric as if it were the only one</source>
        <translation>Die gesamte Studie oder eine Zielgröße, so als wäre sie die einzige</translation>
    </message>
    <message>
        <source>The metric that drives the size</source>
        <translation>Fallzahlbestimmende Zielgröße</translation>
    </message>
    <message>
        <source>The whole study</source>
        <translation>Die gesamte Studie</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FirstStageDialog</name>
    <message>
        <source>Choose n1</source>
        <translation>n1 wählen</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>A two-stage design of this study.</source>
        <translation>Ein zweistufiges Design dieser Studie.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Fallzahlen</translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation>Die zu prüfenden Fallzahlen der Stufe 1, etwa „12:60:2“.</translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation>Power in Stufe 1</translation>
    </message>
    <message>
        <source>The smallest n1 that passes in stage 1 with this probability is marked.</source>
        <translation>Markiert wird das kleinste n1, mit dem die Studie mit dieser Wahrscheinlichkeit in Stufe 1 besteht.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Cost of the first stage</source>
        <translation>Kosten der ersten Stufe</translation>
    </message>
    <message>
        <source>Use this n1</source>
        <translation>n1 übernehmen</translation>
    </message>
    <message>
        <source>Give the design the first stage of the selected row</source>
        <translation>Die erste Stufe der gewählten Zeile für das Design übernehmen</translation>
    </message>
    <message>
        <source>What each size of the first stage costs in the whole study, at the assumed CVs and ratios. Select a row to use its n1.</source>
        <translation>Was jede Größe der ersten Stufe in der ganzen Studie kostet, bei den angenommenen CVs und Verhältnissen. Wählen Sie eine Zeile, um ihr n1 zu übernehmen.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FormPanel</name>
    <message>
        <source>More assumptions</source>
        <translation>Weitere Annahmen</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Every setting of the selected design</source>
        <translation>Alle Einstellungen des gewählten Designs</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Designs</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Prices and times</source>
        <translation>Preise und Zeiten</translation>
    </message>
    <message>
        <source>Unequal variances, engine, title and notes</source>
        <translation>Ungleiche Varianzen, Rechenverfahren, Titel und Notizen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FurtherAssumptionsForm</name>
    <message>
        <source>Pooled CV</source>
        <translation>Gepoolter CV</translation>
    </message>
    <message>
        <source>Variance ratio T/R</source>
        <translation>Varianzquotient T/R</translation>
    </message>
    <message>
        <source>The test&apos;s within-subject variance over the reference&apos;s. Changing it keeps the pooled CV.</source>
        <translation>Die intraindividuelle Varianz des Testpräparats geteilt durch die der Referenz. Bei einer Änderung bleibt der gepoolte CV erhalten.</translation>
    </message>
    <message>
        <source>Another way to enter the first metric&apos;s two CVs: the CV of their mean variance, with the ratio of the variances below.</source>
        <translation>Eine andere Art, die beiden CVs der ersten Zielgröße einzugeben: der CV ihrer mittleren Varianz, zusammen mit dem Verhältnis der Varianzen darunter.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::JobRunner</name>
    <message>
        <source>The computation failed (%1). Save the study and report this.</source>
        <translation>Die Berechnung ist fehlgeschlagen (%1). Speichern Sie die Studie und melden Sie den Fehler.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::MainWindow</name>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export the repor&amp;t…</source>
        <translation>Be&amp;richt exportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;protocol text…</source>
        <translation>&amp;Prüfplantext exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Rückgängig:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Wiederholen:</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>&amp;Präsentationsmodus</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Help on &amp;this view</source>
        <translation>Hilfe zu dieser &amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Validate this installation…</source>
        <translation>Installation &amp;validieren…</translation>
    </message>
    <message>
        <source>&amp;About BEplan</source>
        <translation>Über &amp;BEplan</translation>
    </message>
    <message>
        <source>About BEplan</source>
        <translation>Über BEplan</translation>
    </message>
    <message>
        <source>BEplan %1 plans and evaluates bioequivalence studies.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>BEplan %1 plant Bioäquivalenzstudien und wertet sie aus.

Es ist freie Software unter der GNU General Public License, Version 3 oder später, und wird ohne jede Gewährleistung bereitgestellt.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Recover a study</source>
        <translation>Studie wiederherstellen</translation>
    </message>
    <message>
        <source>BEplan ended unexpectedly while a study had unsaved changes (%1). Open that study?</source>
        <translation>BEplan wurde unerwartet beendet, während eine Studie ungespeicherte Änderungen hatte (%1). Diese Studie öffnen?</translation>
    </message>
    <message>
        <source>The study was not recovered</source>
        <translation>Die Studie wurde nicht wiederhergestellt</translation>
    </message>
    <message>
        <source>Export &amp;figures…</source>
        <translation>&amp;Abbildungen exportieren…</translation>
    </message>
    <message>
        <source>Export a one-page su&amp;mmary…</source>
        <translation>Zusa&amp;mmenfassung auf einer Seite exportieren…</translation>
    </message>
    <message>
        <source>Export the s&amp;lides…</source>
        <translation>Fo&amp;lien exportieren…</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ManualWindow</name>
    <message>
        <source>BEplan manual</source>
        <translation>BEplan-Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Go to the page shown before</source>
        <translation>Zur zuvor angezeigten Seite</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Go to the list of all pages</source>
        <translation>Zur Liste aller Seiten</translation>
    </message>
</context>
<context>
    <name>beplan::ui::OptimiseDialog</name>
    <message>
        <source>Optimise design</source>
        <translation>Design optimieren</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Ausgangsdesign</translation>
    </message>
    <message>
        <source>The design whose other settings are kept, and with which the result is compared.</source>
        <translation>Das Design, dessen übrige Einstellungen erhalten bleiben und mit dem das Ergebnis verglichen wird.</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Type 1 is Xu&apos;s method E, type 2 method F.</source>
        <translation>Typ 1 ist Methode E nach Xu, Typ 2 Methode F.</translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation>Typ 1: erst Test</translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation>Typ 2: erst Power</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>Niedrigster CV</translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation>Das untere Ende der abzudeckenden wahren CVs.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>Höchster CV</translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation>Das obere Ende der abzudeckenden wahren CVs.</translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation>Obergrenze für N</translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation>Eine größere Gesamtfallzahl wird auf diesen Wert gesenkt, und die Studie wird fortgesetzt.</translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation>Angen. Verhältnis</translation>
    </message>
    <message>
        <source>The ratio for sizing stage 2, and at which the power must hold.</source>
        <translation>Das Verhältnis, mit dem die Fallzahl der Stufe 2 bestimmt wird und bei dem die Power erreicht werden muss.</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Ziel-Power</translation>
    </message>
    <message>
        <source>The power that must hold at every CV of the range.</source>
        <translation>Die Power, die bei jedem CV des Bereichs erreicht werden muss.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Fallzahlen</translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation>Die zu prüfenden Fallzahlen der Stufe 1, etwa „12:60:2“.</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>Xu&apos;s cost</source>
        <translation>Kosten nach Xu</translation>
    </message>
    <message>
        <source>Mean sample size</source>
        <translation>Mittlere Fallzahl</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation>Das Optimum neben dem Ausgangsdesign</translation>
    </message>
    <message>
        <source>Press Compute. The search takes some seconds.</source>
        <translation>Klicken Sie auf „Berechnen“. Die Suche dauert einige Sekunden.</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Zur Studie hinzufügen</translation>
    </message>
    <message>
        <source>Add the optimal design to the comparison</source>
        <translation>Das optimale Design zum Vergleich hinzufügen</translation>
    </message>
    <message>
        <source>Hold the level at any CV</source>
        <translation>Niveau bei jedem CV einhalten</translation>
    </message>
    <message>
        <source>The true CV is unknown, so the type I error is held at every CV from 5% to 100%.</source>
        <translation>Der wahre CV ist unbekannt; daher wird der Fehler 1. Art bei jedem CV von 5 % bis 100 % eingehalten.</translation>
    </message>
    <message>
        <source>Finds the two alphas, the first stage, and the futility bound or the threshold for a replicate stage 2, that cost least over a range of CVs, while the type I error and the power hold at each of them (after Xu et al. 2016).</source>
        <translation>Findet die beiden Alphas, die erste Stufe und die Futility-Grenze oder die Schwelle für eine replizierte Stufe 2, die über einen Bereich von CVs am wenigsten kosten, während Fehler 1. Art und Power bei jedem davon eingehalten werden (nach Xu et al. 2016).</translation>
    </message>
    <message>
        <source>Xu&apos;s cost punishes a mean size above the fixed design&apos;s quadratically, over true ratios from 70% to 100%. The other two are taken at the assumed ratio.</source>
        <translation>Die Kostenfunktion nach Xu bestraft eine mittlere Fallzahl über der des festen Designs quadratisch, über wahre Verhältnisse von 70&#xa0;% bis 100&#xa0;%. Die beiden anderen werden beim angenommenen Verhältnis bestimmt.</translation>
    </message>
    <message>
        <source>Mean administrations</source>
        <translation>Mittlere Verabreichungen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::OverviewView</name>
    <message>
        <source>The designs compared</source>
        <translation>Die Designs im Vergleich</translation>
    </message>
    <message>
        <source>Click to see this chart in full, with its numbers</source>
        <translation>Klicken, um dieses Diagramm groß und mit seinen Zahlen zu sehen</translation>
    </message>
    <message>
        <source>All numbers</source>
        <translation>Alle Zahlen</translation>
    </message>
    <message>
        <source>The table with a column for each design</source>
        <translation>Die Tabelle mit einer Spalte je Design</translation>
    </message>
    <message>
        <source>Find the size</source>
        <translation>Fallzahl suchen</translation>
    </message>
    <message>
        <source>No size reaches the target. Assume a ratio further from the limits, or lower the target.</source>
        <translation>Keine Fallzahl erreicht das Ziel. Nehmen Sie ein Verhältnis an, das weiter von den Grenzen entfernt ist, oder senken Sie das Ziel.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::PageInputs</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>beplan::ui::Presentation</name>
    <message>
        <source>Go to this slide; the arrow keys step through them</source>
        <translation>Zu dieser Folie gehen; die Pfeiltasten blättern</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Wie geplant</translation>
    </message>
    <message>
        <source>Put the sliders back at the study&apos;s own values</source>
        <translation>Die Regler auf die Werte der Studie zurücksetzen</translation>
    </message>
    <message>
        <source>Save all slides, with the sliders as they stand</source>
        <translation>Alle Folien mit der jetzigen Stellung der Regler speichern</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Leave the presentation mode (Esc)</source>
        <translation>Den Präsentationsmodus verlassen (Esc)</translation>
    </message>
    <message>
        <source>There is no result for these values.</source>
        <translation>Für diese Werte gibt es kein Ergebnis.</translation>
    </message>
    <message>
        <source>Run 100 studies</source>
        <translation>100 Studien laufen lassen</translation>
    </message>
    <message>
        <source>Let a hundred simulated studies fall, one by one</source>
        <translation>Hundert simulierte Studien fallen lassen, eine nach der anderen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy this slide, to paste it into another talk</source>
        <translation>Diese Folie kopieren, um sie in einen anderen Vortrag einzufügen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
</context>
<context>
    <name>beplan::ui::PresentationBar</name>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Was wäre, wenn?</translation>
    </message>
    <message>
        <source>Shows what would happen; the study stays as it is</source>
        <translation>Zeigt, was geschähe; die Studie bleibt unverändert</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Wahres Verhältnis</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProfilesPage</name>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>The arrow keys step through the subjects; those with a finding come first</source>
        <translation>Die Pfeiltasten gehen durch die Probanden; die mit einem Befund kommen zuerst</translation>
    </message>
    <message>
        <source>Parameters and findings</source>
        <translation>Parameter und Befunde</translation>
    </message>
    <message>
        <source>Parameters…</source>
        <translation>Parameter…</translation>
    </message>
    <message>
        <source>Save every profile&apos;s parameters as XLSX or CSV</source>
        <translation>Die Parameter jedes Profils als XLSX oder CSV speichern</translation>
    </message>
    <message>
        <source>Subject %1</source>
        <translation>Proband %1</translation>
    </message>
    <message>
        <source>Means, stage %1</source>
        <translation>Mittelwerte, Stufe %1</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Click a sample to exclude it, or to change the fit.</source>
        <translation>Klicken Sie auf eine Probe, um sie auszuschließen oder die Anpassung zu ändern.</translation>
    </message>
    <message>
        <source>No check has found anything.</source>
        <translation>Keine Prüfung hat etwas gefunden.</translation>
    </message>
    <message>
        <source>Save the parameters</source>
        <translation>Parameter speichern</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>parameter</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProgrammePanel</name>
    <message>
        <source>After the pilot</source>
        <translation>Nach der Pilotstudie</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>If %1 has passed</source>
        <translation>Wenn %1 bestanden hat</translation>
    </message>
    <message>
        <source>Add a study</source>
        <translation>Studie hinzufügen</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Diese Studie</translation>
    </message>
    <message>
        <source>All studies</source>
        <translation>Alle Studien</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Pilotstudie</translation>
    </message>
    <message>
        <source>Add a pilot</source>
        <translation>Eine Pilotstudie hinzufügen</translation>
    </message>
    <message>
        <source>Fed</source>
        <translation>Mit Mahlzeit</translation>
    </message>
    <message>
        <source>Add a fed study</source>
        <translation>Eine Studie mit Mahlzeit hinzufügen</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Steady State</translation>
    </message>
    <message>
        <source>Add a study at steady state</source>
        <translation>Eine Studie im Steady State hinzufügen</translation>
    </message>
    <message>
        <source>Further strength</source>
        <translation>Weitere Stärke</translation>
    </message>
    <message>
        <source>Add a study of a further strength</source>
        <translation>Eine Studie einer weiteren Stärke hinzufügen</translation>
    </message>
    <message>
        <source>Remove this study</source>
        <translation>Diese Studie entfernen</translation>
    </message>
    <message>
        <source>Remove the study</source>
        <translation>Die Studie entfernen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProgrammeView</name>
    <message>
        <source>Plan it so</source>
        <translation>So planen</translation>
    </message>
    <message>
        <source>Give the programme this start; Undo takes it back</source>
        <translation>Dem Programm diesen Anfang geben; Rückgängig nimmt es zurück</translation>
    </message>
    <message>
        <source>Export the page…</source>
        <translation>Seite exportieren…</translation>
    </message>
    <message>
        <source>Save one page for management</source>
        <translation>Eine Seite für das Management speichern</translation>
    </message>
    <message>
        <source>programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Export the slides…</source>
        <translation>Folien exportieren…</translation>
    </message>
    <message>
        <source>Save the programme as a short talk</source>
        <translation>Das Programm als kurzen Vortrag speichern</translation>
    </message>
    <message>
        <source>The programme is under way.</source>
        <translation>Das Programm läuft bereits.</translation>
    </message>
    <message>
        <source>A pilot tells a good formulation from a poor one. Under Plan, type a range such as 85-110 for the true ratio to see what that is worth.</source>
        <translation>Eine Pilotstudie unterscheidet eine gute Formulierung von einer schlechten. Geben Sie unter Planen für das wahre Verhältnis einen Bereich wie 85-110 ein, um zu sehen, was das wert ist.</translation>
    </message>
    <message>
        <source>The studies</source>
        <translation>Die Studien</translation>
    </message>
    <message>
        <source>Ways to begin</source>
        <translation>Wege zu beginnen</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Outcomes</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Is a pilot worth it?</source>
        <translation>Lohnt sich eine Pilotstudie?</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProtocolDialog</name>
    <message>
        <source>Amend the protocol</source>
        <translation>Prüfplan ändern</translation>
    </message>
    <message>
        <source>Freeze the protocol</source>
        <translation>Prüfplan festschreiben</translation>
    </message>
    <message>
        <source>The report lists every amendment with its date, its reason and the verdict until then.</source>
        <translation>Der Bericht nennt jede Prüfplanänderung mit Datum, Grund und dem Befund bis dahin.</translation>
    </message>
    <message>
        <source>The study is evaluated by these rules from now on. Later edits of the plan do not reach it; a change is an amendment, with a reason.</source>
        <translation>Die Studie wird von nun an nach diesen Regeln ausgewertet. Späteres Bearbeiten der Planung wirkt sich nicht darauf aus; jede Änderung ist eine Prüfplanänderung mit Begründung.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The title of the trial&apos;s reports.</source>
        <translation>Der Titel der Berichte zur Prüfung.</translation>
    </message>
    <message>
        <source>such as Study BE-2027-01</source>
        <translation>etwa Studie BE-2027-01</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Why the protocol is changed.</source>
        <translation>Warum der Prüfplan geändert wird.</translation>
    </message>
    <message>
        <source>What the verdict will rest on</source>
        <translation>Worauf der Befund beruhen wird</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Evaluate the study by these rules</source>
        <translation>Die Studie nach diesen Regeln auswerten</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>One of this study&apos;s designs with its settings, or a method as it was published. The regulators, the metrics and the class of drug are those of the planning form.</source>
        <translation>Eines der Designs dieser Studie mit seinen Einstellungen oder eine Methode, wie sie publiziert wurde. Behörden, Zielgrößen und Wirkstoffklasse sind die des Planungsformulars.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProtocolView</name>
    <message>
        <source>Protocol text</source>
        <translation>Prüfplantext</translation>
    </message>
    <message>
        <source>The statistical methods of this design, for its protocol</source>
        <translation>Die statistischen Methoden dieses Designs, für den Prüfplan</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the text, to paste it into a word processor</source>
        <translation>Den Text zum Einfügen in eine Textverarbeitung kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>protocol</source>
        <translation>Prüfplan</translation>
    </message>
    <message>
        <source>Save the text with its tables and figures as PDF, DOCX or HTML</source>
        <translation>Den Text mit seinen Tabellen und Abbildungen als PDF, DOCX oder HTML speichern</translation>
    </message>
    <message>
        <source>Tables and figures…</source>
        <translation>Tabellen und Abbildungen…</translation>
    </message>
    <message>
        <source>Choose what the exported protocol holds beside its text</source>
        <translation>Wählen, was der exportierte Prüfplan neben dem Text enthält</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RandomisationDialog</name>
    <message>
        <source>Randomisation list</source>
        <translation>Randomisierungsliste</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Each stage has a list of its own.</source>
        <translation>Jede Stufe hat eine eigene Liste.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Choose a layout, or type its sequences, such as TRT|RTR.</source>
        <translation>Wählen Sie eine Anordnung oder geben Sie ihre Sequenzen ein, etwa TRT|RTR.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Probanden</translation>
    </message>
    <message>
        <source>All who will be dosed: their total, or each sequence&apos;s size, such as “13; 11”.</source>
        <translation>Alle, die dosiert werden: ihre Gesamtzahl oder die Größe jeder Sequenz, etwa „13; 11“.</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>A multiple of the number of sequences.</source>
        <translation>Ein Vielfaches der Zahl der Sequenzen.</translation>
    </message>
    <message>
        <source>First subject</source>
        <translation>Erster Proband</translation>
    </message>
    <message>
        <source>The number of the first subject.</source>
        <translation>Die Nummer des ersten Probanden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same list. Keep it as confidential as the list.</source>
        <translation>Derselbe Startwert ergibt dieselbe Liste. Behandeln Sie ihn so vertraulich wie die Liste.</translation>
    </message>
    <message>
        <source>The only stage, or stage 1</source>
        <translation>Einzige Stufe oder Stufe 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Stufe 2</translation>
    </message>
    <message>
        <source>Each sequence twice</source>
        <translation>Jede Sequenz zweimal</translation>
    </message>
    <message>
        <source>Follow the study</source>
        <translation>Der Studie folgen</translation>
    </message>
    <message>
        <source>Take the layout and the size that the study asks for</source>
        <translation>Die Anordnung und die Fallzahl übernehmen, die die Studie verlangt</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Save the list as XLSX, CSV or PDF</source>
        <translation>Die Liste als XLSX, CSV oder PDF speichern</translation>
    </message>
    <message>
        <source>The study asks for %1 subjects in %2.</source>
        <translation>Die Studie verlangt %1 Probanden, Anordnung: %2.</translation>
    </message>
    <message>
        <source>randomisation stage 2</source>
        <translation>Randomisierung Stufe 2</translation>
    </message>
    <message>
        <source>randomisation</source>
        <translation>Randomisierung</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Assigns the subjects to the sequences, in blocks. A list that you keep or export is frozen with the protocol, and the data are checked against it.</source>
        <translation>Teilt die Probanden in Blöcken den Sequenzen zu. Eine Liste, die Sie behalten oder exportieren, wird mit dem Prüfplan festgeschrieben, und die Daten werden mit ihr abgeglichen.</translation>
    </message>
    <message>
        <source>Keep this list</source>
        <translation>Liste behalten</translation>
    </message>
    <message>
        <source>Make this the trial&apos;s list</source>
        <translation>Diese Liste zur Liste der Prüfung machen</translation>
    </message>
    <message>
        <source>This is not the trial&apos;s list. Replacing that is an amendment.</source>
        <translation>Dies ist nicht die Liste der Prüfung. Jene zu ersetzen ist eine Prüfplanänderung.</translation>
    </message>
    <message>
        <source>Replace the list…</source>
        <translation>Liste ersetzen…</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RecommendationBar</name>
    <message>
        <source>Its protocol</source>
        <translation>Sein Prüfplan</translation>
    </message>
    <message>
        <source>Looking for what would change that…</source>
        <translation>Es wird gesucht, was das ändern würde…</translation>
    </message>
    <message>
        <source>Show the protocol text of the recommended design</source>
        <translation>Den Prüfplantext des empfohlenen Designs zeigen</translation>
    </message>
    <message>
        <source>Follow this up</source>
        <translation>Dem nachgehen</translation>
    </message>
    <message>
        <source>Checking the type I errors…</source>
        <translation>Fehler 1. Art werden geprüft…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Show what each design needs at each CV</source>
        <translation>Zeigen, was jedes Design bei jedem CV braucht</translation>
    </message>
    <message>
        <source>Change the study so; Undo takes it back</source>
        <translation>Die Studie so ändern; Rückgängig nimmt es zurück</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RegulatorDialog</name>
    <message>
        <source>BEplan regulator (*.beplan-regulator)</source>
        <translation>BEplan-Behördendatei (*.beplan-regulator)</translation>
    </message>
    <message>
        <source>Regulators&apos; rules</source>
        <translation>Regeln der Behörden</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Behörde</translation>
    </message>
    <message>
        <source>The regulators of this study</source>
        <translation>Die Behörden dieser Studie</translation>
    </message>
    <message>
        <source>Make an own copy</source>
        <translation>Eigene Kopie anlegen</translation>
    </message>
    <message>
        <source>Add a copy of this record to the study, which you can edit</source>
        <translation>Der Studie eine Kopie dieses Eintrags hinzufügen, die Sie bearbeiten können</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Als Datei speichern…</translation>
    </message>
    <message>
        <source>Save this record, to use it in any study</source>
        <translation>Diesen Eintrag speichern, um ihn in jeder Studie verwenden zu können</translation>
    </message>
    <message>
        <source>Save the regulator</source>
        <translation>Behörde speichern</translation>
    </message>
    <message>
        <source>regulator</source>
        <translation>Behörde</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Open a regulator</source>
        <translation>Behörde öffnen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a regulator to the study</source>
        <translation>Eine Behörde zur Studie hinzufügen</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Behörden</translation>
    </message>
    <message>
        <source>To change these rules, make an own copy.</source>
        <translation>Legen Sie eine eigene Kopie an, um diese Regeln zu ändern.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RegulatorTicks</name>
    <message>
        <source>Their rules…</source>
        <translation>Ihre Regeln…</translation>
    </message>
    <message>
        <source>See each regulator&apos;s rules and their source, add a replaced one, or make, save and open your own</source>
        <translation>Die Regeln jeder Behörde und ihre Quelle ansehen, abgelöste Regeln hinzufügen oder eigene anlegen, speichern und öffnen</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Behörden</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ReportDialog</name>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Summary only</source>
        <translation>Nur Zusammenfassung</translation>
    </message>
    <message>
        <source>Tick nothing but the one-page summary</source>
        <translation>Nur die Zusammenfassung auf einer Seite auswählen</translation>
    </message>
    <message>
        <source>Usual report</source>
        <translation>Üblicher Bericht</translation>
    </message>
    <message>
        <source>Tick every section and the main figures</source>
        <translation>Alle Abschnitte und die wichtigsten Abbildungen auswählen</translation>
    </message>
    <message>
        <source>Keep the choice</source>
        <translation>Auswahl behalten</translation>
    </message>
    <message>
        <source>Keep this choice in the study, for later</source>
        <translation>Diese Auswahl für später in der Studie behalten</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>As in the view “%1”</source>
        <translation>Wie in der Ansicht „%1“</translation>
    </message>
    <message>
        <source>Contents of the report</source>
        <translation>Inhalt des Berichts</translation>
    </message>
    <message>
        <source>Tables and figures of the protocol</source>
        <translation>Tabellen und Abbildungen des Prüfplans</translation>
    </message>
    <message>
        <source>Keep this choice in the study, and write the document</source>
        <translation>Diese Auswahl in der Studie behalten und das Dokument schreiben</translation>
    </message>
    <message>
        <source>Tables and figures</source>
        <translation>Tabellen und Abbildungen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultView</name>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>The design that is shown</source>
        <translation>Das angezeigte Design</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultsPanel</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Power</translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation>Fallzahl</translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation>Fehler 1. Art</translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation>Entscheidungsschema</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Prüfplan</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>The views of the results</source>
        <translation>Die Ansichten der Ergebnisse</translation>
    </message>
    <message>
        <source>Outdated: these are the last valid results.</source>
        <translation>Veraltet: Dies sind die letzten gültigen Ergebnisse.</translation>
    </message>
    <message>
        <source>Correct the marked field.</source>
        <translation>Korrigieren Sie das markierte Feld.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planen</translation>
    </message>
    <message>
        <source>Choose, size and describe a design</source>
        <translation>Ein Design wählen, bemessen und beschreiben</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>Evaluate the real study</source>
        <translation>Die echte Studie auswerten</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Plan a pilot, or several studies together</source>
        <translation>Eine Pilotstudie oder mehrere Studien zusammen planen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SampleDialog</name>
    <message>
        <source>A sample of subject %1</source>
        <translation>Eine Probe von Proband %1</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Several may lie at one point.</source>
        <translation>An einem Punkt können mehrere liegen.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwendung</translation>
    </message>
    <message>
        <source>An excluded sample enters no metric. The fit gives λz, the half-life and AUC0-∞.</source>
        <translation>Eine ausgeschlossene Probe geht in keine Zielgröße ein. Die Anpassung ergibt λz, die Halbwertszeit und AUC0-∞.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>The report lists it.</source>
        <translation>Der Bericht führt ihn auf.</translation>
    </message>
    <message>
        <source>%1, at %2 h</source>
        <translation>%1, bei %2 h</translation>
    </message>
    <message>
        <source>Give the reason; the report must state it.</source>
        <translation>Geben Sie den Grund an; der Bericht muss ihn nennen.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SettingEdit</name>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>the regulator&apos;s, or “none”</source>
        <translation>wie Behörde, oder „ohne“</translation>
    </message>
    <message>
        <source>the regulator&apos;s</source>
        <translation>wie Behörde</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SettingsMenu</name>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Wie das Fenster</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language of &amp;reports</source>
        <translation>Sprache der &amp;Berichte</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SimulationCheckDialog</name>
    <message>
        <source>Check by simulation</source>
        <translation>Prüfung durch Simulation</translation>
    </message>
    <message>
        <source>Simulates every design of the study, and puts the result beside the exact one. Differences of up to about three standard errors are chance.</source>
        <translation>Simuliert jedes Design der Studie und stellt das Ergebnis neben das exakte. Differenzen bis zu etwa drei Standardfehlern sind Zufall.</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>Simulierte Studien</translation>
    </message>
    <message>
        <source>How many studies are simulated for each number.</source>
        <translation>Wie viele Studien für jede Zahl simuliert werden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation>Derselbe Startwert liefert auf jedem Computer dieselben simulierten Ergebnisse.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyBar</name>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>The study that the form and the views are about</source>
        <translation>Die Studie, um die es im Formular und in den Ansichten geht</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyDocument</name>
    <message>
        <source>Add design</source>
        <translation>Design hinzufügen</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyFiles</name>
    <message>
        <source>study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Studie öffnen</translation>
    </message>
    <message>
        <source>BEplan study (*.beplan)</source>
        <translation>BEplan-Studie (*.beplan)</translation>
    </message>
    <message>
        <source>The study was not opened</source>
        <translation>Die Studie wurde nicht geöffnet</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Studie speichern</translation>
    </message>
    <message>
        <source>The study was not saved</source>
        <translation>Die Studie wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>The study has changes that are not saved. Save them?</source>
        <translation>Die Studie hat ungespeicherte Änderungen. Möchten Sie sie speichern?</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>Another window or program has saved %1 since you opened or saved it here.</source>
        <translation>Ein anderes Fenster oder Programm hat %1 gespeichert, seit Sie die Datei hier geöffnet oder gespeichert haben.</translation>
    </message>
    <message>
        <source>Reload shows the other version; Undo brings yours back.
Keep both saves yours as %1.
Overwrite erases the other version.</source>
        <translation>„Neu laden“ zeigt die andere Version; „Rückgängig“ holt Ihre zurück.
„Beide behalten“ speichert Ihre als %1.
„Überschreiben“ löscht die andere Version.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Neu laden</translation>
    </message>
    <message>
        <source>&amp;Keep both</source>
        <translation>&amp;Beide behalten</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SuggestDialog</name>
    <message>
        <source>Suggest designs</source>
        <translation>Designs vorschlagen</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>Niedrigster CV</translation>
    </message>
    <message>
        <source>The lowest CV that you think plausible.</source>
        <translation>Der niedrigste CV, den Sie für plausibel halten.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>Höchster CV</translation>
    </message>
    <message>
        <source>The highest CV that you think plausible.</source>
        <translation>Der höchste CV, den Sie für plausibel halten.</translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation>Vorgeschlagene Designs</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Zur Studie hinzufügen</translation>
    </message>
    <message>
        <source>Add the selected designs to the comparison</source>
        <translation>Die gewählten Designs zum Vergleich hinzufügen</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>The metric whose CV is uncertain. The others keep theirs.</source>
        <translation>Die Zielgröße, deren CV unsicher ist. Die anderen behalten ihren.</translation>
    </message>
    <message>
        <source>The selected design</source>
        <translation>Das gewählte Design</translation>
    </message>
    <message>
        <source>Why the selected design has its rank, and its settings</source>
        <translation>Warum das gewählte Design diesen Rang hat, und seine Einstellungen</translation>
    </message>
    <message>
        <source>Sizing the designs…</source>
        <translation>Die Designs werden bemessen…</translation>
    </message>
    <message>
        <source>The study has no room for these designs; remove some of its own first.</source>
        <translation>Die Studie hat keinen Platz für diese Designs; entfernen Sie zuerst einige.</translation>
    </message>
    <message>
        <source>Designs for this study&apos;s assumptions, regulators and budget. Give a range of CVs to size each for all of it.</source>
        <translation>Designs für die Annahmen, Behörden und das Budget dieser Studie. Geben Sie einen CV-Bereich an, um jedes für den ganzen Bereich zu bemessen.</translation>
    </message>
    <message>
        <source>Allow for an uncertain CV</source>
        <translation>Unsicheren CV einplanen</translation>
    </message>
    <message>
        <source>From 5 points below the assumed CV to 10 above it</source>
        <translation>Von 5 Punkten unter dem angenommenen CV bis 10 darüber</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SummariesDialog</name>
    <message>
        <source>Evaluable subjects</source>
        <translation>Auswertbare Probanden</translation>
    </message>
    <message>
        <source>Point estimate</source>
        <translation>Punktschätzer</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>CV of the test</source>
        <translation>Test-CV</translation>
    </message>
    <message>
        <source>Mean of R</source>
        <translation>Mittel von R</translation>
    </message>
    <message>
        <source>Summary statistics</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>How the treatments were given.</source>
        <translation>Wie die Behandlungen verabreicht wurden.</translation>
    </message>
    <message>
        <source>Enter each stage alone. Leave stage 2 empty for the interim decision.</source>
        <translation>Geben Sie jede Stufe für sich ein. Lassen Sie Stufe 2 für die Zwischenentscheidung leer.</translation>
    </message>
    <message>
        <source>%1, stage %2</source>
        <translation>%1, Stufe %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Their total, or the size of each sequence or group, such as “13; 11”.</source>
        <translation>Ihre Gesamtzahl oder die Größe jeder Sequenz oder Gruppe, etwa „13; 11“.</translation>
    </message>
    <message>
        <source>The point estimate of the T/R ratio in this stage alone.</source>
        <translation>Der Punktschätzer des T/R-Verhältnisses allein in dieser Stufe.</translation>
    </message>
    <message>
        <source>The within-subject CV; for parallel groups the total CV. With a CV of the test, it is the reference&apos;s.</source>
        <translation>Der intraindividuelle CV; bei Parallelgruppen der Gesamt-CV. Ist ein CV des Testpräparats angegeben, ist dies der der Referenz.</translation>
    </message>
    <message>
        <source>The CV of the test alone, if the report gives it.</source>
        <translation>Der CV des Testpräparats allein, falls der Bericht ihn nennt.</translation>
    </message>
    <message>
        <source>The geometric mean of the reference group in this stage. The t-test and Welch&apos;s test need it to pool each group over the stages.</source>
        <translation>Das geometrische Mittel der Referenzgruppe in dieser Stufe. t-Test und Welch-Test benötigen es, um jede Gruppe über die Stufen zu poolen.</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Derselbe</translation>
    </message>
    <message>
        <source>For stage 2</source>
        <translation>Für Stufe 2</translation>
    </message>
    <message>
        <source>Layout of stage 2</source>
        <translation>Anordnung der Stufe 2</translation>
    </message>
    <message>
        <source>The layout that stage 2 had. The interim decision says which the method asks for.</source>
        <translation>Die Anordnung, die Stufe 2 hatte. Die Zwischenentscheidung sagt, welche die Methode verlangt.</translation>
    </message>
    <message>
        <source>The reference&apos;s within-subject CV in the replicate stage 2 alone.</source>
        <translation>Der intraindividuelle CV der Referenz in der replizierten Stufe 2 allein.</translation>
    </message>
    <message>
        <source>If scaled</source>
        <translation>Falls skaliert</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TablePane</name>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the table, to paste it into Word or Excel</source>
        <translation>Die Tabelle kopieren, um sie in Word oder Excel einzufügen</translation>
    </message>
    <message>
        <source>Copied. It pastes into Word and Excel as a table.</source>
        <translation>Kopiert. Sie lässt sich in Word und Excel als Tabelle einfügen.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Save the table as XLSX or CSV</source>
        <translation>Die Tabelle als XLSX oder CSV speichern</translation>
    </message>
    <message>
        <source>Save Table</source>
        <translation>Tabelle speichern</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Kommagetrennte Werte (*.csv)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TableView</name>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Select cells and copy them, or right-click to copy the whole table.</source>
        <translation>Markieren und kopieren Sie Zellen, oder kopieren Sie per Rechtsklick die ganze Tabelle.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>&amp;Ganze Tabelle kopieren</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolActions</name>
    <message>
        <source>&amp;Suggest designs…</source>
        <translation>Designs &amp;vorschlagen…</translation>
    </message>
    <message>
        <source>List the designs that suit a range of CVs</source>
        <translation>Die Designs auflisten, die zu einem CV-Bereich passen</translation>
    </message>
    <message>
        <source>&amp;Adjust alpha…</source>
        <translation>&amp;Alpha adjustieren…</translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation>Das größte Alpha suchen, das den Fehler 1. Art auf dem nominalen Niveau hält</translation>
    </message>
    <message>
        <source>Choose &amp;n1…</source>
        <translation>&amp;n1 wählen…</translation>
    </message>
    <message>
        <source>Compare the sizes of the first stage</source>
        <translation>Die Größen der ersten Stufe vergleichen</translation>
    </message>
    <message>
        <source>&amp;Optimise design…</source>
        <translation>Design &amp;optimieren…</translation>
    </message>
    <message>
        <source>Find the best two-stage design for a range of CVs</source>
        <translation>Das beste zweistufige Design für einen CV-Bereich suchen</translation>
    </message>
    <message>
        <source>Check by s&amp;imulation…</source>
        <translation>Durch &amp;Simulation prüfen…</translation>
    </message>
    <message>
        <source>Put simulated results beside the exact ones</source>
        <translation>Simulierte Ergebnisse neben die exakten stellen</translation>
    </message>
    <message>
        <source>Evaluate a real study, from summary statistics or subject data</source>
        <translation>Eine reale Studie anhand von Kennzahlen oder Probandendaten auswerten</translation>
    </message>
    <message>
        <source>%1 summary</source>
        <translation>%1 Zusammenfassung</translation>
    </message>
    <message>
        <source>%1 slides</source>
        <translation>%1 Folien</translation>
    </message>
    <message>
        <source>&amp;Randomisation list…</source>
        <translation>&amp;Randomisierungsliste…</translation>
    </message>
    <message>
        <source>Assign the subjects to the sequences</source>
        <translation>Die Probanden den Sequenzen zuteilen</translation>
    </message>
    <message>
        <source>&amp;Evaluate data</source>
        <translation>&amp;Daten auswerten</translation>
    </message>
    <message>
        <source>Ear&amp;lier studies…</source>
        <translation>&amp;Frühere Studien…</translation>
    </message>
    <message>
        <source>Take the CVs and ratios from a pilot or from papers</source>
        <translation>CVs und Verhältnisse aus einer Pilotstudie oder aus Publikationen übernehmen</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolDialog</name>
    <message>
        <source>Compute</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Start the computation, or stop it</source>
        <translation>Die Berechnung starten oder stoppen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>The study holds as many designs as it can; remove one first.</source>
        <translation>Die Studie enthält bereits die Höchstzahl an Designs; entfernen Sie zuerst eines.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TrialPanel</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The title of the trial&apos;s reports.</source>
        <translation>Der Titel der Berichte zur Prüfung.</translation>
    </message>
    <message>
        <source>The frozen protocol</source>
        <translation>Der festgeschriebene Prüfplan</translation>
    </message>
    <message>
        <source>The rules by which the study is evaluated. Edits of the plan do not reach them.</source>
        <translation>Die Regeln, nach denen die Studie ausgewertet wird. Änderungen der Planung wirken sich nicht auf sie aus.</translation>
    </message>
    <message>
        <source>Amend the protocol…</source>
        <translation>Prüfplan ändern…</translation>
    </message>
    <message>
        <source>Take another design, or what the planning form holds now</source>
        <translation>Ein anderes Design übernehmen oder den jetzigen Stand des Planungsformulars</translation>
    </message>
    <message>
        <source>Randomisation…</source>
        <translation>Randomisierung…</translation>
    </message>
    <message>
        <source>See or make the randomisation list</source>
        <translation>Die Randomisierungsliste ansehen oder erstellen</translation>
    </message>
    <message>
        <source>Discard the trial…</source>
        <translation>Prüfung verwerfen…</translation>
    </message>
    <message>
        <source>Keep the plan alone, for another trial</source>
        <translation>Nur die Planung behalten, für eine weitere Prüfung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Prüfplan</translation>
    </message>
    <message>
        <source>Discard the trial</source>
        <translation>Prüfung verwerfen</translation>
    </message>
    <message>
        <source>The frozen protocol, its amendments, the randomisation and the data leave this study. Undo brings them back.</source>
        <translation>Der festgeschriebene Prüfplan, seine Änderungen, die Randomisierung und die Daten werden aus dieser Studie entfernt. „Rückgängig“ holt sie zurück.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ValidationDialog</name>
    <message>
        <source>Validate this installation</source>
        <translation>Installation validieren</translation>
    </message>
    <message>
        <source>Recomputes the published tables and worked examples of five papers on this computer, and compares the exact engine with simulation. Save the dated report for your qualification records.</source>
        <translation>Berechnet die publizierten Tabellen und Rechenbeispiele aus fünf Arbeiten auf diesem Computer neu und vergleicht das exakte Rechenverfahren mit der Simulation. Speichern Sie den datierten Bericht für Ihre Qualifizierungsunterlagen.</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Save every row as PDF, DOCX or HTML</source>
        <translation>Alle Zeilen als PDF, DOCX oder HTML speichern</translation>
    </message>
</context>
</TS>
