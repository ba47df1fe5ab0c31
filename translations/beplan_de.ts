<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Language</name>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test is &quot;%1&quot;, and the reference &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values were read as natural logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values were read as decimal logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no observations below the header in row %1. Add a row for each subject and period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These columns were not used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is empty. Choose the row that holds the headers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table was found. The data need a header row and at least the columns Subject, Treatment and one metric.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no data. Choose a file or paste cells that hold the subjects&apos; values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text file has no sheets. Leave the sheet unset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot; with data. Choose one of these: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has several sheets. Choose one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; was read; no other has the headers of subject data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name exactly one column. Give a position or one of these headers: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was given two meanings. Give it one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; may mean the same. Choose the one to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed Subject. Choose the subjects&apos; column from these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed Treatment. Choose the treatments&apos; column from these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row stands above the header: &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row repeats the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row is a comment: &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row is not an observation: &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet has hidden or filtered rows (%1). They were read like the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Give every column a header, and put quotes around numbers whose comma would split them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has %2 cells, but the header has %3. Write NA for each missing value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is unclear which column holds the parameters&apos; values. Give that column, and no other, the header Value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; suggests logarithms. Say whether the values are raw, natural logarithms or decimal logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value in row %1 is negative. Correct it, or say that the values are logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; are small and vary little, as logarithms do. Say whether they are raw, natural logarithms or decimal logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; are small and were taken as raw. If they are logarithms, set the scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value in row %1 is a date. Format the cell as a number and enter the value again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value %1 in row %2 does not have the chosen decimal mark. Correct the value or the choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; in row %2 is not a number. Correct it, or write NA if it is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value in row %1 is %2, but must be greater than zero. Correct it, or write NA if it is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value %1 in row %2 is too large for a logarithm. Say that the values are raw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column of values was found. Choose the metric&apos;s column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data hold several metrics. Choose one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;, and no other column of values. Add the metric&apos;s column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;. Choose one of these: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several columns are headed &quot;%1&quot;. Rename one, or choose the metric by its position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 names no parameter. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row holds another metric, &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The metric &quot;%1&quot; has no values. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has a decimal point (%2), but row %3 a decimal comma (%4). Use one decimal mark throughout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value %1 in row %2 may have decimals or thousands. Choose the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first data already hold subjects of stage 2. Give both stages together, or each on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data added as stage 2 hold two stages. Give both stages together, or each on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two stages have different designs. Check their periods and sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject %1 is in the data of both stages. Add only the new subjects as stage 2, with codes of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage in row %1 is &quot;%2&quot;. Write 1 or 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period in row %1 is &quot;%2&quot;. Write a whole number from 1 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data hold stage 2 only. Add the rows of stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject %1 is in one stage in row %2 and in the other in row %3. Correct the stage, or give each subject a code of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject %1 has the sequence %2 in row %3, but %4 in an earlier row. Correct the sequence, or give each subject a code of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject %1 is in rows %2 and %3, but no column is headed Period. Choose the periods&apos; column, or remove the duplicate if the groups are parallel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 repeats the subject (%2) and period of row %3. Remove or correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence in row %1 has more than %2 periods. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treatment in row %1 contradicts the sequence %2 of subject %3. Correct the treatment, the period or the sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the sequence %3 different treatments in one period. Correct the treatment, the period or the sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence of subject %1 (row %2) cannot be told from its treatments. Write it out, such as TRTR, in a column headed Sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data have more than %1 sequences. Check the periods and treatments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 names no subject. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of subject %1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 names no treatment. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treatment &quot;%1&quot; is not being compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data hold fewer than two treatments. Check the treatments&apos; column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treatments are &quot;%1&quot; and &quot;%2&quot;. Say which is the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data hold more than two treatments (%1); &quot;%2&quot; first appears in row %3. Correct the labels, or say which is the test and which the reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no treatment &quot;%1&quot;. Choose one of these: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test and the reference are the same. Choose two different treatments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data have more than %1 columns. Keep only the columns to evaluate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 sheets. Save only the sheet to evaluate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data have more than %1 rows or %2 cells. Keep only the rows and columns to evaluate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save only the sheet to evaluate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SAS transport file is damaged or incomplete. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data are larger than %1 MB. Keep only the rows and columns to evaluate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is an old Excel workbook (XLS) or has a password. Save it as XLSX without a password, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was written by PROC CPORT. Write it with the XPORT engine of SAS, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not text, XLSX or SAS transport. Save the data as CSV or XLSX.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file &quot;%1&quot; cannot be read. Check its name and your access to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period effects do not cancel among the sequences of the complete subjects, so intra-subject contrasts would be biased. Estimate by ANOVA instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No subject has values for both treatments. Check the subjects&apos; codes and the missing values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from those of periods and subjects. A crossover needs evaluable subjects in at least two sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel groups have one value a subject, so subjects cannot be a random effect. Choose the model with fixed effects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject has no value for the test or the reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject has no value for the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject has no value for the reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few evaluable subjects to estimate the variance. Check that the data are complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values have no residual variance, so there is no confidence interval. Check that the right column is evaluated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values vary too much to be a pharmacokinetic metric. Check the column and whether it holds logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test group has %1 values and the reference group %2; each needs at least %3. Check the missing values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from that of the stage. Check the stages&apos; column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study passes only because percentages are rounded to two decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject missed a period, and so does not enter the estimate of the T/R ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject lacks a value for the reference, and so does not enter CVwR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject lacks a value for the test, and so does not enter CVwT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs CVwR, but too few subjects received the reference twice. Choose average bioequivalence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs CVwT, but too few subjects received the test twice. Choose another method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intra-subject contrasts have no random effect of subjects. Choose the model with fixed effects, or estimate by ANOVA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence interval comes from intra-subject contrasts. A regulator may ask for a mixed model with a variance for each treatment, whose interval can differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data have two stages, but were pooled and judged at an alpha of %1 without a two-stage method. Choose the method of the protocol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference&apos;s geometric mean is %1; it must be greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, which needs at least %1 subjects, spread over both sequences or groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage %1 was taken to have %2 and %3 subjects in its sequences or groups. Give their sizes if they differ from that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch&apos;s test took both groups of stage %1 to have the same CV. Give each group&apos;s CV, or evaluate the subject data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The t-test and Welch&apos;s test pool each group over both stages, which ratios and CVs alone do not allow. Give the reference&apos;s geometric mean in each stage, evaluate the subject data, or choose the ANOVA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study had already passed in stage 1, so the method would not have continued. Both stages were evaluated as given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method would have stopped the study after stage 1 without a pass. Both stages were evaluated as given, but the type I error may exceed that of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects; the method asks for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stages contradict each other so strongly that the repeated confidence interval is empty: its lower limit lies above its upper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A two-stage method needs a 2x2 crossover or parallel groups, but the data have the sequence %1. Choose another method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No subject of stage 2 is evaluable, so this is the interim analysis of stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, but its %1 evaluable subjects give no estimate with a variance. Check that the data are complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scaling constant is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit on swT/swR is %1; it must lie between 1 and 100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cap on scaling is %1; it must not lie below the switching CV of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed widened limits go with ABEL only; choose ABEL or another regulator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference scaling needs a design that gives the reference twice, such as 2x2x4, 2x2x3 or 2x3x3; %1 does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing variances needs a design that gives the test twice too, such as 2x2x4 or 2x2x3; %1 does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tolerance is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of simulated studies is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CV is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The T/R ratio is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sample size gives power at a T/R ratio of %1; it must lie strictly between the limits %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha is %1; it must be at least %2 and below %3. It is one-sided: %4 gives a 90% confidence interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target power is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dropout rate is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits are %1 and %2; the lower must lie between %3 and %4, the upper between %5 and %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ratio of the variances is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation is %1; it must lie between −1 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power and mean sizes printed for this design ignore its cap of 42; with the cap its power at a CV of 30% is about 75%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified Potvin B (Molins)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified Potvin C (Molins)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Montague D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuglsang B, power 90%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 95%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 90%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin B, Schütz&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin C, Schütz&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Montague D, Schütz&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu E, CV 10–30%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu F, CV 10–30%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu E, CV 30–55%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu F, CV 30–55%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Karalis–Macheras</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin B, parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potvin C, parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum combination test (Maurer)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard combination test (Maurer)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pocock group-sequential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bonferroni group-sequential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add-on (Japan 2012)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japan withdrew the add-on design in 2020; it is here only to show its inflated type I error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2×2 crossover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4-period full replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3-period full replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partial replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4-sequence full replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paired means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3×3 Latin square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Williams, 3 treatments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Williams, 4 treatments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balaam&apos;s design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2×2, measured twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a design. Give sequences of T and R such as TRTR|RTRT, or one of these names: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sequences of a design must have the same number of periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A design may have at most %1 sequences and %2 periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sequence is listed twice; list each once and give the size of each sequence instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parallel design has the two groups T|R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has %1 sequences; give as many sizes, each at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of subjects is %1; as the total over all %2 sequences it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only reference scaling needs an adjusted alpha; give a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method has no switching CV at which to adjust alpha; adjust it at the assumed CV, or give a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha can follow the observed CV in ABEL and RSABE only; choose another adjustment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 subjects leave no degrees of freedom for the variance in the design %2; use at least %3, in equal sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A design with further treatments assumes one CV for all; leave the test&apos;s CV out, or choose a design with T and R only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a known regulator; choose one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the design %1 the treatments cannot be told from periods or subjects; add sequences that give them in another order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the design %1 period effects do not cancel out of the intra-subject contrasts; use the ANOVA or a balanced design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The futility bound is %1; give the lower end of the region, between %2 and %3, or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of stage 2 is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cap on the total size is %1; with %2 subjects in stage 1 it must lie between %3 and %4, or be none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stops above a total of %1; with %2 subjects in stage 1 that limit must lie between %2 and %3, or be none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weight is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least 4 in all, and %2 in each sequence or group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1 subjects and a CV of %2 no alpha keeps the type I error at the nominal level; if alpha 1 is held, lower it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The degrees of freedom are %1; they must be at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence limits are %1 and %2; give the lower first, both above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the CV of at least one study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design has no exact solution in this scenario; let the engine be chosen, or choose simulation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible: the power falls short. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. A limit of %7 on the total size would cure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. Allow a larger n1, or narrow the range of CVs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only two-stage designs of type 1 or 2 can be optimised; start from one of Xu&apos;s or Potvin&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimising needs the exact engine: assume a fixed ratio, and for parallel groups choose the t-test or the ANOVA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2, because the test varies more than the rule allows; no size can cure that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2; assume a ratio further from the limits, lower the target, or relax the design&apos;s limits on size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No alpha brings this design&apos;s type I error down to the nominal level; use more subjects or a higher nominal level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has the sequences %1, but the data have %2. The data were evaluated as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design %1 was planned with a model of its own. The data were evaluated with one effect for each period, and without carry-over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was judged by a method that scales the limits, which %2 does not provide for this metric. Check the method against the protocol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects, which lies outside the sizes for which the method was published.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the adjusted alpha of the protocol as a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The metric is &quot;%1&quot; in stage 1, but &quot;%2&quot; in stage 2. Check that they are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary statistics serve two-stage designs only. Choose one of those, or evaluate the subject data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a folder. Choose another name for the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder “%1” does not exist. Create it, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be created (%2). Choose a folder in which you may write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be written (%2). Close it in other programs, and check that the disk is not full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one value for each CV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence is %1; it must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a known method; choose one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 allows no reference scaling; choose another regulator or method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A two-stage design is a 2x2 crossover or has parallel groups; choose one of these, or a single-stage method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest CV must not exceed the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost is %1; give an amount of zero or more, or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study compares between 1 and %1 designs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study file is damaged: the field “%1” is missing or has a value that it cannot have. Correct it, or open a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, or is no study file: its JSON breaks off in line %1 (%2). Open a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a BEplan study file; choose one that BEplan saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was saved by a newer BEplan, in format %1; this version reads up to format %2. Update BEplan to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study file “%1” cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is too large to be a study file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is too large to save; shorten its notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking by cost needs a cost per subject or per period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design of a practicable size reaches the target; assume a ratio further from the limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a whole number, such as 24, without separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a percentage, such as 30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number, such as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter whole numbers such as “12, 18, 24”, or a range such as “12:60:2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter at most %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure is %1 × %2 mm; each side must be between %3 and %4 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range of the axis “%1” is empty. Set its upper end above its lower end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resolution is %1 dpi; it must be between %2 and %3 dpi.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture of %1 million pixels is too large. Lower the resolution or the size, or save it as SVG or PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A figure cannot be saved as “%1”. End the name with .svg, .pdf or .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report cannot be saved as “%1”. End the name with .pdf, .html or .docx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table does not fit a worksheet (%1). Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be assembled in the temporary folder “%1”. Make room there, or save the table as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table cannot be saved as “%1”. End the name with .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document cannot be assembled in memory. Close other programs and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number between 0 and %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has no two-stage or reference-scaled design; only those need an adjusted alpha.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter percentages separated by semicolons, such as “25; 31.5”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a total such as 24, or two sizes such as “13; 11”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a mean greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has no two-stage design; add one first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportSaving</name>
    <message>
        <source>Computing the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was not written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>A type 2 design may test stage 1 at the unadjusted alpha, which European assessors have rejected. For %1 a type 1 design is the safer choice; check the current guideline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a custom design: no publication covers these settings, so the protocol must show that its type I error is controlled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not allow scaling of %2 in this design; check the current guideline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its scaling rule is not that of %1; check whether it would be accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its power of %1 is below the target, while %2 of studies are stopped for futility or held down by a limit on their size. Relax those rules or enlarge stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1 is so small that %1 of studies go on to stage 2; a larger n1 would save time at little cost in subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjusting alpha at each study&apos;s observed CVwR does not control the type I error; adjust for the worst case instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balaam&apos;s design is planned as in PowerTOST, with the estimate adjusted for carry-over. Without that term the variance is half as large; type the sequences TR|RT|TT|RR for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 subjects are fewer than the %2 evaluable ones that %3 asks for in this design; check the current guideline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design calls for at least %1 subjects in stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was validated for n1 %1 and CVs of %2 only; outside that range it counts as a custom design, whose type I error the protocol must show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, above the cap; the minimum prevails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, at which the study stops; no study reaches stage 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exact engine did not reach the tolerance; see each result&apos;s own error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some studies would need more than %1 subjects, and are counted as stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type I error reaches %1 at a CV of %2, above the nominal %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ratio of %1 is optimistic for a highly variable drug; the usual advice is to plan with 90%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 judges %2 by its point estimate alone. Plan for the other metric, or add it as a second one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further reasons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, lies within %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, does not lie within %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point estimate, %1, lies within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point estimate, %1, lies outside %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion does not exceed zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion exceeds zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both non-central t-tests are significant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A non-central t-test is not significant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is acceptable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is too high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stops for futility; bioequivalence is not concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is concluded in stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stops after stage 1; bioequivalence is not concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interim power, %1, reaches the target of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 90% confidence interval, %1, lies wholly outside %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would need more than %1 subjects in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study continues with %1 evaluable subjects in stage 2, %2 in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1 dropouts, enrol %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with effects for stage and treatment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ANOVA table is given for information only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data are analysed with effects for sequence, subject within sequence, period and treatment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pooled analysis adds stage and sequence × stage, and nests periods in stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pooled analysis adds stage, without sequence × stage, and nests periods in stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All effects are fixed (the EMA&apos;s Method A).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects are a random effect, fitted by REML with containment degrees of freedom (the EMA&apos;s Method B); the ANOVA table has fixed effects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVwR is estimated from the data of the reference alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was evaluated from summary statistics. If these were rounded, the last digits can differ from those of the subject data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 subjects, metric “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No subject was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates and confidence limits are compared with the acceptance limits as percentages rounded to two decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is concluded after stage 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded after stage 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both combination tests are significant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A combination test is not significant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: estimate %2, %3 confidence interval %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band marks the limits, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture alone does not decide: see the conditions of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence interval and acceptance limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T/R ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path through the decision scheme: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps that this study took are highlighted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluation of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluation of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some subjects were left out, wholly or in part; they are listed under “Data”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The approximation of power gives zero when, at this CV and size, the interval is expected to be about as wide as the limits or wider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence and stage are tested against the subjects&apos; mean square, and the other terms against the residual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated %1 confidence interval (α = %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 confidence interval (α = %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total CV, both groups pooled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within-subject CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (s = %2, %3 df)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVs of the test and the reference in stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometric mean of the reference in stage %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence × stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point estimate of T/R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Implied limits at the observed CVwR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptance limits at the observed CVwR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptance limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total CV of the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVwR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total CV of the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVwT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions for bioequivalence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence interval within %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point estimate within %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper bound of the scaled criterion at most 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both non-central t-tests significant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper confidence limit of σwT/σwR at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interim analysis of stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90% confidence interval, for the futility rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interim power (α = %1, ratio %2; %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects needed in stage 2 (n2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To enrol in stage 2, with %1 dropouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects needed in both stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final analysis of both stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median-unbiased estimate of T/R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of both stages&apos; variances pooled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point estimate of stage 2 alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of stage 2 alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, both stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>df</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This chart is about two-stage designs, and the study has none. Add one, or choose another chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is judged by its point estimate alone; choose the other metric.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power against the CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power against the true ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power against the sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcomes against the true ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution of the total sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean sample size against the CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean sample size against the true ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total sample size against the size of stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map of the type I error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error against the CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map of the power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map of the mean sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map of the chance of a second stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptance limits against CVwR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below the floor already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far each assumption may move before power falls below %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power as assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest evaluable subjects (n or n1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most dropouts among those enrolled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check by simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference in standard errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power in stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance of a second stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects, mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error at the assumed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results agree: the largest difference is %1 standard errors, with %2 studies and seed %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results differ by up to %1 standard errors, with %2 studies and seed %3. Repeat with another seed; if the difference stays, do not rely on either result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* No exact solution exists; this is a second simulation with the next seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: desired consumer risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects (n, or n1 in two stages)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True CVwR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True T/R ratio on the scale of the unscaled limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean total subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The true ratio lies on the limit that applies at each true CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True ratio %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test&apos;s variance is %1 times the reference&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like for like: where the limits are scaled, the true ratio is scaled with them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers along a curve are the median total sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits for the confidence interval, or for the FDA those that its criterion implies. Under scaling the point estimate must also lie within 80.00–125.00%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimated CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower %1 limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper %1 limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power at the estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected: CV uncertain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected: CV and ratio uncertain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power of the ABE criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power of the scaled criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power of the point-estimate constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power of the limit on swT/swR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exact (Owen&apos;s Q)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>non-central t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shifted central t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 adjusted at the CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 adjusted at the observed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjusted %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVwR %1, CVwT %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, true ratio %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact; error below %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 simulated studies, seed %2; standard error %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at CV %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molins, Figure 3: power as the CV rises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two-stage designs hold their power by growing, as the medians along the curves show, until the limit of 150 subjects stops them near a CV of 55%. ABEL holds it with 24 subjects, because its limits widen. Try n1 12 and 36.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molins, Figure 4: like for like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here the true ratio keeps the same share of each method&apos;s own limit. At 112% neither design reaches 80% power for a highly variable drug. Try 95% and 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molins, Figure 5: the two modes of N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies end with 24 subjects or with at least 36, never in between. Hardly any has the mean size of 40, so read the median and the 95th percentile instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 10–30%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cap of 42 makes a second spike, and at a CV of 30% it pulls the power down to 75%; the paper&apos;s 80% ignores the cap. Raise the cap under Advanced to see the power return.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 30–55%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The futility rule stops most studies of a poor formulation after stage 1, so the mean size falls away on both sides. The fixed design pays for 82 subjects whatever the true ratio is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inflated type I error of ABEL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near a CVwR of 30%, chance overestimates widen the limits and the error reaches 0.08. Adjusting alpha for that worst case cures it everywhere; adjusting at each study&apos;s observed CVwR does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The add-on design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Testing twice at 0.05 raises the patient&apos;s risk to 0.075. Pocock&apos;s 0.0294 brings it back to about 0.05, and Bonferroni&apos;s 0.025 below it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schütz: the cost of the first stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 14 or 16 subjects in stage 1 the mean total equals the fixed design&apos;s 20; a smaller first stage saves nothing. Tools → Choose n1 shows the whole table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Question or action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the first stage, against a fixed design of %1 subjects (power %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentiles 5 / 50 / 95</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least mean N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stage-1 power %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects in stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed design, n %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An excess within four standard errors is noise, and is not coloured as inflation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha is adjusted anew for each size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Border of the feasible designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost over the two alphas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n1 %1, futility bound %2, CVs %3. Beyond the border the type I error is too high or the power too low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABE: average bioequivalence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABEL: expanding limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RSABE: reference-scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTID: narrow therapeutic index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HVNTID: highly variable NTID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ncTOST: non-central t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The designs compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power, both metrics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metric that drives the size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst type I error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error of the whole study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects, 5th / 50th / 95th percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods per subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Administrations, mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects to enrol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost, mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits at the assumed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power lost by adjusting alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size for the target, unadjusted / adjusted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The risk of passing a product that is not equivalent stays within %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A product that is not equivalent passes in up to %1 of studies, more than the %2 allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes in %1 of studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes in only %1 of studies, short of the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of studies end after stage 1 with %2 subjects and the rest go on, so the total is not known in advance: the median is %3, and 19 studies in 20 need at most %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs %1 subjects, each dosed once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs %1 subjects, each of whom must complete %2 periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design reaches the target power of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” reaches the target power of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only “%1” reaches the target power of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the designs that reach %1 power, “%2” needs the fewest subjects (%3) and administrations (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the designs that reach %1 power, “%2” needs the fewest subjects (%3) and “%4” the fewest administrations (%5 on average).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like for like (λ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At one true ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How each number was obtained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine and error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has two stages, each with two parallel groups. Stage 1 has %1 evaluable subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has two stages, each a 2×2 crossover. Stage 1 has %1 evaluable subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has two parallel groups, with %1 evaluable subjects in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is a crossover with the sequences %1 and %2 evaluable subjects in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are allocated %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To allow for %1 dropouts, %2 subjects are enrolled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2 is enlarged in the same proportion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures below assume that a further %1 of stage 1 and %2 of stage 2 are lost and not replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1 the plan assumes: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation of the two metrics is taken as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target power is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After stage 1 the following rules are applied in this order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules apply to each metric. The study stops if one of them fails or is futile; otherwise the larger second stage is run, and a metric that has passed in stage 1 is not tested again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under these assumptions the power is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of studies pass in stage 1 and %2 go on to stage 2. The total sample size has a mean of %3; its 5th, 50th and 95th percentiles are %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over CVs of %1, the largest type I error for %2 is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed with BEplan %1 (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error of %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error near the switching CV. Alpha is therefore lowered to %2, fixed in advance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No publication has validated this design for these settings, so its type I error was computed for the design exactly as specified, with the true ratio on the acceptance limit. All levels and rules are fixed in advance and do not depend on the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error was obtained by numerical integration, without simulation noise, and maximised over the whole range of CVs rather than over a grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error was obtained by simulation over a grid of CVs, and its highest values were simulated afresh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its maximum is %1, which exceeds the nominal %2: alpha must be adjusted before this design is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its maximum is %1, which does not exceed the nominal %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the number of evaluable subjects differs from the plan, alpha is adjusted in the same way for that number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table shows the error for the planned size and for neighbouring ones; values above the nominal level are in bold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Justification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design and sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision rules and model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power and type I error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check in R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This gives the power for one metric, apart from simulation noise and those packages&apos; approximations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>References</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 confidence interval (α = %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above that CV the limits are widened to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above that CV the limits are widened to exp(±%1·swR).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above that CV the two one-sided tests are made against the scaled limits exp(±%1·swR), using the non-central t distribution with Hedges&apos; correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above that CV the upper %1 confidence bound of (μT − μR)² − %2²·σ²wR, by Howe&apos;s approximation, must not exceed zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the variance of stage 1 and an assumed ratio of %1 (method: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the variance and the ratio observed in stage 1 (method: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power of stage 1 is computed at α = %1 from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is at least %1, the study stops and bioequivalence is not concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is at least %1, the study stops, and bioequivalence is concluded only if %2 lies within %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise %1 further subjects enter stage 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise stage 2 is sized from the two tests&apos; conditional error rates and the conditional power that gives %1 overall, using %2, on the side of the observed ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise the total sample size N is re-estimated as the smallest even number with a power of %1 at α = %2, on N − %3 degrees of freedom, from %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A total above %1 is lowered to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2 has at least %1 subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After stage 2 the data of both stages are pooled. Bioequivalence is concluded if %1 lies within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After stage 2 each one-sided test&apos;s stage-wise p-values are turned into normal deviates z1 and z2. Bioequivalence is concluded if, for both tests, √w·z1 + √(1 − w)·z2 reaches %1 (α = %2) with w = %3. Repeated confidence intervals and the median-unbiased estimate are reported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by Welch&apos;s test with Satterthwaite&apos;s degrees of freedom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by the t-test with a pooled variance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is concluded if the point estimate of the T/R ratio lies within %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bioequivalence is concluded if %1 of the T/R ratio lies within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In addition, the upper %1 confidence bound of (μT − μR)² − %2²·σ²wR must not exceed zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper limit of the %1 confidence interval of σwT/σwR must not exceed %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the observed CVwR is at most %1, bioequivalence is concluded if %2 of the T/R ratio lies within %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the evaluation, scaling starts at swR = %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling ends at a CVwR of %1, with limits of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point estimate must lie within %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The α stated is that for the assumed CVwR; it is adjusted anew for the observed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the point estimate of stage 1 lies outside %1, the study stops for futility.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If %1 of stage 1 lies within %2, bioequivalence is concluded and the study stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the 90% confidence interval of stage 1 lies wholly outside %1, the study stops for futility.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the total exceeds %1, the study stops after stage 1 and bioequivalence is not concluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with fixed effects for sequence, subject within sequence, period and treatment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each stage is analysed on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pooled analysis has fixed effects for stage, sequence, sequence × stage, subject within sequence × stage, period within stage, and treatment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pooled analysis is an ANOVA with effects for stage and treatment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pooled analysis joins each group&apos;s subjects of both stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by the paired t-test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The T/R ratio and the within-subject variances are estimated from intra-subject contrasts of the log-transformed data, with sequence as a fixed effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimate is adjusted for first-order carry-over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVwR is estimated from the data of the reference alone (the EMA&apos;s Method A).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 interval (α %2) within %3?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1: %1 subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90% interval wholly outside %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total above %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop and fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate outside %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ratio of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the observed ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power at least %1, for α %2 and %3?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2: %1 more subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size stage 2 by conditional error and power, for %1; n2 at least %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the total for %1 power at α %2; n2 at least %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, total at most %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After stage 2: both combination tests significant at α %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After stage 2, pooled: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 subjects in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate CVwR. Up to %1 the limits are %2; above, they are scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 criterion met at α %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %1 criteria met at α %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate within %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision scheme: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentages are shares of all studies. %1. %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 subjects, CV %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest alpha is %1, which gives a %2 confidence interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum type I error is then %1; before, it was %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power goes from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design can only be simulated: alpha has a standard error of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before adjusting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With alpha %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The neighbouring sizes are not covered by the adjustment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Futility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed at stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed at stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed at stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed at stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped for futility or size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total sample size: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of studies lie beyond the right edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcomes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two stages or reference scaling?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods of computation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study depends on its data only through a normal estimate and independent chi-square variances. The exact engine integrates over these by Gauss quadrature and reports a bound on its error. Where no such integral is available, the same statistics are simulated, and the standard error is reported. The type I error is the probability of passing when the true ratio lies on the limit that applies at the true CV. Sample sizes are totals over all sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The regulator&apos;s rules are the user&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules for %1 follow secondary sources (%2); check the current guideline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison of bioequivalence designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protocol text: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistical methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits widen with the CV, so few subjects suffice, but each must complete %1 periods, and alpha is lowered to %2 to keep the type I error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simplest analysis, in %1 periods; it must be sized for the highest CV, and is larger than needed if the CV turns out lower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two periods, and the size follows the CV that is found; but the total is not known in advance (up to about %1), and a second stage takes time. Alpha is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: %1 studies a point, seed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>agrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>erratum; agrees with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The validation FAILED; do not use this installation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The validation passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that agree with their source: %1. Known errata of a source, confirmed by an independent calculation: %2. Failures: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation of this installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at %1 on %2 (%3, instruction set %4), with Qt %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptance range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2, limits %3 to %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computing… %p%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::AdjustAlphaDialog</name>
    <message>
        <source>Adjust alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the largest alpha whose type I error stays at the nominal level for every size listed and every CV in the range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A two-stage or reference-scaled design of this study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes (n, or n1) to cover, such as “24” or “12:60:2”. Include those to which dropouts may take the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold alpha 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the level of stage 1, and adjusts only that of the final test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map of the type I error before adjusting appears here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map after adjusting appears here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the design this alpha</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::AdvancedDesignForm</name>
    <message>
        <source>Sequence sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects in each sequence, such as “14, 10”, for an unbalanced study. Leave it empty for sequences as equal as possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The acceptance limits for the T/R ratio. For a narrow therapeutic index the EMA uses 90.00–111.11%, Health Canada 90.0–112.0%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type I error that the whole study must not exceed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of each one-sided test: 0.05 gives a 90% confidence interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variances from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are planned with intra-subject contrasts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intra-subject contrasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scaled limits are exp(±constant · swR).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits are scaled above this CVwR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap on scaling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits widen no further above this CVwR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point estimate must lie between this and its reciprocal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widened limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixed lower limit, with its reciprocal as the upper one, that applies above the switching CV in place of scaling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and tests a powered study at the nominal level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed second stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combination test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one-sided level of the test after stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one-sided level of the final test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1&apos;s weight in the combination test. With two weights the larger statistic counts. The alphas follow from the weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ratio that the protocol fixes for interim power and for sizing stage 2, whatever the true one is. Leave it empty to use the ratio observed in stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>observed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power for sizing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power that the protocol asks of stage 1, and for which stage 2 is sized.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How power is computed inside the design. It is part of the protocol; the power that BEplan reports is always exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Df for sizing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The degrees of freedom with which the total is re-estimated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the final test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half of n1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As many as n1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest second stage that is run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the second stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum n2 is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n2 is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum n2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop above N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the total would be larger than this, the study stops after stage 1 and fails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Futility: interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s 90% confidence interval lies wholly outside the range from this ratio to its reciprocal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Futility: estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s point estimate lies outside the range from this ratio to its reciprocal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the estimate before any test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As Karalis and Macheras do. Otherwise it is checked only for a study that has not passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of this stage&apos;s subjects who drop out and are not replaced, which shows what unplanned losses do to power and type I error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost in stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost in stage 2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::AssumptionsForm</name>
    <message>
        <source>Metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pharmacokinetic metric that the CV and ratio below describe. Regulators allow scaling for some metrics only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The true coefficient of variation in percent: within subjects for a crossover, total for parallel groups. If test and reference differ, this is the reference&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometric mean ratio of test to reference that you expect in truth, in percent. It is not the ratio that a two-stage design assumes when it re-estimates its size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance of passing that the study should have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of subjects expected to drop out. The number to enrol is n / (1 − rate), rounded up to whole sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the scaling rule of the scaled designs, the minimum size, and the warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name under which this regulator appears in warnings and reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits are scaled above this CVwR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scaled limits are exp(±constant · swR).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap on scaling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits widen no further above this CVwR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May be scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled in a 4-period full replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the regulator lets this metric be judged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest number of evaluable subjects that the regulator accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both Cmax and AUC must pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds the other metric, with its own CV and ratio. The regulator decides which of the two may be scaled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other metric&apos;s true CV, in percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other metric&apos;s true ratio, in percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The within-subject correlation of the two metrics&apos; logarithms, between −1 and 1. Zero is the cautious choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ChartView</name>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a cell, or use the arrow keys and Enter, to make it the scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the chart, or use the arrow keys, to read its values.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::CvDialog</name>
    <message>
        <source>CV tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates the CV from earlier studies, and shows what its uncertainty does to the power of this study&apos;s designs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you know of the earlier studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A confidence interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CVs of one or more studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The published confidence interval of the T/R ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence level of that interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CVs (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One CV for each study, separated by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout of the earlier studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total of each study. For a confidence interval you may give the size of each sequence instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those of each CV, for studies of different layouts. They replace the subjects and the layout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one-sided confidence of each limit of the CV. Planning with an upper limit of 75% or 80% is common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimated CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected power (assurance) averages the power over what the earlier studies leave unknown. It takes the estimated CV, and the study&apos;s true ratio as the estimated one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the estimate into the form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the upper confidence limit into the form</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataMappingDialog</name>
    <message>
        <source>How to read the pasted cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rows of the data, with the meaning of each column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the data in this way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard these answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worksheet or SAS data set to read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column or parameter to evaluate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treatment that is the test product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treatment that is the reference product. Rows with a third treatment are skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the values are as measured, or logarithms already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Natural logarithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal logarithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sign between a value&apos;s whole part and its decimals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of the row that holds the headers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with each subject&apos;s code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the period; parallel groups need none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the sequence; optional if the treatments tell it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the stage, 1 or 2; optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that names the metric, if each metric has rows of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic: none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No such column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows shown: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects read: %1. Rows skipped: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataSlot</name>
    <message>
        <source>None yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file, or paste cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data of stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the data come from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read a CSV, TSV, XLSX or SAS transport file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read cells copied from a spreadsheet, with their headers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the data, and choose the metric, the columns and the scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget these data; the file stays as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open subject data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject data (*.csv *.tsv *.txt *.xlsx *.xpt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells with their headers, and paste again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignForm</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own name for this design. Leave it empty to name it after its method and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjust alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling inflates the type I error near the switching CV. Adjusting for the worst case controls it at every CV; adjusting at the assumed CV costs less power, but controls it only there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No: as given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the worst case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the assumed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the observed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A single-stage criterion, or a published two-stage design. Editing a published design under Advanced makes it a custom one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequences of test (T) and reference (R). Scaling needs a layout that gives the reference twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both stages are 2×2 crossovers, or both have two parallel groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2×2 crossover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups different variances. The ANOVA has a term for the stage; in one stage it is the t-test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1 (n1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 1: the total over both sequences, not the number in each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects (n)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects: the total over all sequences, not the number in each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size it for the target power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the smallest size in equal sequences that reaches the target power in each metric, and the regulator&apos;s minimum.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignList</name>
    <message>
        <source>&amp;Add design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Duplicate design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The designs that are compared. Select one to edit it below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove design</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluateDialog</name>
    <message>
        <source>Evaluate data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The decision of a real study, one metric at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the observed CV into the planning form; Undo takes it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Append this result to the study&apos;s report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This result has been added to the study&apos;s report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the result…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this result as a PDF, Word or HTML document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>evaluation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the size, the point estimate and the CV of stage 1, and press Compute for the interim decision. Add stage 2 for the final one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a CSV, XLSX or SAS transport file, or paste cells from a spreadsheet. The data need a header, and a row for each subject and period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Answer under “Columns…”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the observed CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planning form now assumes %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method of the protocol: one of this study&apos;s designs with its settings, or a method as it was published.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judged as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the study&apos;s two metrics this is. It decides the rule that applies, and the CV that is taken over into the planning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each subject and period; or, for a two-stage design, each stage&apos;s size, point estimate and CV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole study, or its stage 1: a row for each subject and period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subjects of stage 2, if they are not in the data above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the treatments were given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2×2 crossover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2 is complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter stage 2 for the final decision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of stage 2 that is expected to drop out, for the number to enrol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EMA&apos;s Method A takes subjects as a fixed effect, and Method B as a random one (REML). They differ only where periods are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups unequal variances; the t-test pools them; the ANOVA also has a term for the stage. Where the design names none, Welch&apos;s test applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Term for sequence × stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the EMA&apos;s pooled model. Without it the ANOVA table changes, but with fixed subjects the interval does not.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationTabs</name>
    <message>
        <source>Numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimates, the ANOVA, what was left out, and the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence interval against the acceptance limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The way that the study took through the decision scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result; select and copy any part of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views of the result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportDialog</name>
    <message>
        <source>Export Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure as it will be saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>States the assumptions behind the figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Captio&amp;n:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy C&amp;aption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the caption as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The caption is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy a picture to paste into a document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;Data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the numbers behind the figure as XLSX or CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the figure as PDF, SVG or PNG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close this window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As PNG: %1 × %2 pixels. PDF and SVG stay sharp at any size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportForm</name>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of PNG files and the clipboard; SVG and PDF need none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dpi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In greyscale, dashes and hatching tell the parts apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;olours:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty for a figure without a title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The usual sizes for journals, documents and slides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4 page, text width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>US Letter page, text width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4 page, landscape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal, one column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal, one and a half columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal, two columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height of the figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic range of the x axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic range of the y axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the range that the chart has on screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower end of the x axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower end of the y axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the axis starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper end of the x axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper end of the y axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the axis ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;X axis:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Y axis:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigurePane</name>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the numbers behind the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the chart as a picture, or the table as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the figure or its data as a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigureView</name>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart that is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a scenario</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::FirstStageDialog</name>
    <message>
        <source>Choose n1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each size of the first stage costs at the assumed CV and ratio. Select a row to use its n1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A two-stage design of this study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest n1 that passes in stage 1 with this probability is marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the first stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this n1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the design the first stage of the selected row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::FormPanel</name>
    <message>
        <source>More assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unequal variances, costs, engine, title and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every setting of the selected design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::FurtherAssumptionsForm</name>
    <message>
        <source>Compare like for like (λ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places each design&apos;s true ratio at the same share λ of its own limit, so that a scaled design gets no credit for merely having wider limits (Molins et al. 2017).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each enrolled subject costs once, in any currency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each period of each enrolled subject costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV of the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test&apos;s true CV, if it differs from the reference&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pooled CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another way to enter the two CVs: the CV of their mean variance, with the ratio of the variances below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance ratio T/R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test&apos;s within-subject variance over the reference&apos;s. Changing it keeps the pooled CV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test&apos;s CV, other metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exact engine integrates, without noise. Simulation is used where no integral is known, or always if you choose so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact where possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always simulate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest error allowed to the exact engine in any probability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many studies are simulated for a number in the overview. Charts use a twentieth of them for each point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own remarks. They are shown above the results and in the report.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::JobRunner</name>
    <message>
        <source>The computation failed (%1). Save the study and report this.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::MainWindow</name>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the repor&amp;t…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;protocol text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export all &amp;figures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help on &amp;this view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Validate this installation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About BEplan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About BEplan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BEplan %1 plans and evaluates bioequivalence studies.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover a study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BEplan ended unexpectedly while a study had unsaved changes (%1). Open that study?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was not recovered</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ManualWindow</name>
    <message>
        <source>BEplan manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the page shown before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the list of all pages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::OptimiseDialog</name>
    <message>
        <source>Optimise design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the two alphas, the futility bound and the first stage that cost least over a range of CVs, while the type I error and the power hold at each of them (Xu et al. 2016).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design whose other settings are kept, and with which the result is compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 is Xu&apos;s method E, type 2 method F.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ratio for sizing stage 2, and at which the power must hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power that must hold at every CV of the range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu&apos;s cost punishes a mean size above the fixed design&apos;s quadratically, over true ratios from 70% to 100%. The mean size is taken at the assumed ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Xu&apos;s cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Compute. The search takes some seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the optimal design to the comparison</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::OverviewView</name>
    <message>
        <source>Adjust alpha…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The designs compared</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::PresentationBar</name>
    <message>
        <source>CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n1 or n, all designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the presentation mode (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProtocolView</name>
    <message>
        <source>Protocol text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The statistical methods of this design, for its protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the text, to paste it into a word processor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the text with the decision scheme as PDF, DOCX or HTML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>protocol</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultView</name>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design that is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The metric that is shown, as if it were the only one</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultsPanel</name>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The views of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdated: these are the last valid results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the marked field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdated: these results are for earlier input.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::SensitivityView</name>
    <message>
        <source>Power floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least power that you would still accept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far each assumption may move before power falls below the floor, while the others stay as assumed and the protocol&apos;s alpha is kept. In a two-stage design the sizes are those of stage 1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::SettingsMenu</name>
    <message>
        <source>&amp;Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of &amp;reports</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::SimulationCheckDialog</name>
    <message>
        <source>Check by simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulates every design of the study, and puts the result beside the exact one. Differences of up to about three standard errors are chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many studies are simulated for each number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::StageInputs</name>
    <message>
        <source>Subjects n%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluable subjects of this stage alone: their total, or two numbers for the sequences TR and RT, or for the test and the reference group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point estimate of the T/R ratio in this stage alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The within-subject CV of this stage alone. For parallel groups it is the total CV: pooled, or the reference&apos;s if the test&apos;s is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test&apos;s CV %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total CV of the test group in this stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of R %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometric mean of the reference group in this stage. The t-test and Welch&apos;s test need it to pool each group over the stages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total, or by sequence: 13; 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyDocument</name>
    <message>
        <source>Add design</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyFiles</name>
    <message>
        <source>study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BEplan study (*.beplan)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was not opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was not saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has changes that are not saved. Save them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::SuggestDialog</name>
    <message>
        <source>Suggest designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the designs that the regulator allows, each sized to reach the target power at every CV of the range, and with its type I error controlled. Select rows to add them to the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest CV that you think plausible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest CV that you think plausible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means over the range of CVs. The cost needs a price under More assumptions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What speaks for and against each design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the selected designs to the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1 under %2, at a true ratio of %3 and a target power of %4. Check the current guideline before you rely on a design.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::TableView</name>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select cells and copy them, or right-click to copy the whole table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolActions</name>
    <message>
        <source>&amp;Suggest designs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the designs that suit a range of CVs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Adjust alpha…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose &amp;n1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the sizes of the first stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Optimise design…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the best two-stage design for a range of CVs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;CV tools…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate the CV from earlier studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check by s&amp;imulation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put simulated results beside the exact ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Evaluate data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluate a real study, from summary statistics or subject data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder for the figures; files of the same names are replaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures were not written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures are in %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolDialog</name>
    <message>
        <source>Compute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the computation, or stop it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study holds as many designs as it can; remove one first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>beplan::ui::ValidationDialog</name>
    <message>
        <source>Validate this installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recomputes the published tables and worked examples of five papers on this computer, and compares the exact engine with simulation. Save the dated report for your qualification records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save every row as PDF, DOCX or HTML</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
