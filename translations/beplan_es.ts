<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Language</name>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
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
        <translation>El producto de prueba es «%1» y el de referencia, «%2».</translation>
    </message>
    <message>
        <source>The values were read as natural logarithms.</source>
        <translation>Los valores se leyeron como logaritmos naturales.</translation>
    </message>
    <message>
        <source>The values were read as decimal logarithms.</source>
        <translation>Los valores se leyeron como logaritmos decimales.</translation>
    </message>
    <message>
        <source>There are no observations below the header in row %1. Add a row for each subject and period.</source>
        <translation>No hay observaciones bajo el encabezado de la fila %1. Añada una fila por sujeto y periodo.</translation>
    </message>
    <message>
        <source>These columns were not used: %1.</source>
        <translation>No se usaron estas columnas: %1.</translation>
    </message>
    <message>
        <source>Row %1 is empty. Choose the row that holds the headers.</source>
        <translation>La fila %1 está vacía. Elija la fila que contiene los encabezados.</translation>
    </message>
    <message>
        <source>No table was found. The data need a header row and at least the columns Subject, Treatment and one metric.</source>
        <translation>No se encontró ninguna tabla. Los datos necesitan una fila de encabezados y, como mínimo, las columnas Subject, Treatment y un parámetro.</translation>
    </message>
    <message>
        <source>There are no data. Choose a file or paste cells that hold the subjects&apos; values.</source>
        <translation>No hay datos. Elija un archivo o pegue celdas con los valores de los sujetos.</translation>
    </message>
    <message>
        <source>A text file has no sheets. Leave the sheet unset.</source>
        <translation>Un archivo de texto no tiene hojas. No indique ninguna hoja.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot; with data. Choose one of these: %2.</source>
        <translation>No hay ninguna hoja «%1» con datos. Elija una de estas: %2.</translation>
    </message>
    <message>
        <source>The file has several sheets. Choose one of these: %1.</source>
        <translation>El archivo tiene varias hojas. Elija una de estas: %1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; was read; no other has the headers of subject data.</source>
        <translation>Se leyó la hoja «%1»; ninguna otra tiene encabezados de datos individuales.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name exactly one column. Give a position or one of these headers: %2.</source>
        <translation>«%1» no identifica una única columna. Indique una posición o uno de estos encabezados: %2.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was given two meanings. Give it one.</source>
        <translation>Se han asignado dos significados a la columna «%1». Asígnele solo uno.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; may mean the same. Choose the one to use.</source>
        <translation>Las columnas «%1» y «%2» podrían significar lo mismo. Elija cuál usar.</translation>
    </message>
    <message>
        <source>No column is headed Subject. Choose the subjects&apos; column from these: %1.</source>
        <translation>Ninguna columna tiene el encabezado Subject. Elija la columna de los sujetos entre estas: %1.</translation>
    </message>
    <message>
        <source>The row stands above the header: &quot;%1&quot;.</source>
        <translation>La fila está por encima del encabezado: «%1».</translation>
    </message>
    <message>
        <source>The row repeats the header.</source>
        <translation>La fila repite el encabezado.</translation>
    </message>
    <message>
        <source>The row is a comment: &quot;%1&quot;.</source>
        <translation>La fila es un comentario: «%1».</translation>
    </message>
    <message>
        <source>The row is not an observation: &quot;%1&quot;.</source>
        <translation>La fila no es una observación: «%1».</translation>
    </message>
    <message>
        <source>The sheet has hidden or filtered rows (%1). They were read like the others.</source>
        <translation>La hoja tiene filas ocultas o filtradas (%1). Se leyeron como las demás.</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Give every column a header, and put quotes around numbers whose comma would split them.</source>
        <translation>La fila %1 tiene más celdas que el encabezado. Ponga un encabezado a cada columna y entrecomille los números que su coma partiría en dos.</translation>
    </message>
    <message>
        <source>Row %1 has %2 cells, but the header has %3. Write NA for each missing value.</source>
        <translation>La fila %1 tiene %2 celdas, pero el encabezado tiene %3. Escriba NA en cada valor ausente.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; suggests logarithms. Say whether the values are raw, natural logarithms or decimal logarithms.</source>
        <translation>El nombre «%1» sugiere logaritmos. Indique si son valores sin transformar, logaritmos naturales o logaritmos decimales.</translation>
    </message>
    <message>
        <source>The value in row %1 is negative. Correct it, or say that the values are logarithms.</source>
        <translation>El valor de la fila %1 es negativo. Corríjalo o indique que los valores son logaritmos.</translation>
    </message>
    <message>
        <source>The value in row %1 is a date. Format the cell as a number and enter the value again.</source>
        <translation>El valor de la fila %1 es una fecha. Dé a la celda formato de número y vuelva a introducir el valor.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 does not have the chosen decimal mark. Correct the value or the choice.</source>
        <translation>El valor %1 de la fila %2 no lleva el separador decimal elegido. Corrija el valor o la elección.</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; in row %2 is not a number. Correct it, or write NA if it is missing.</source>
        <translation>El valor «%1» de la fila %2 no es un número. Corríjalo o, si falta, escriba NA.</translation>
    </message>
    <message>
        <source>The value in row %1 is %2, but must be greater than zero. Correct it, or write NA if it is missing.</source>
        <translation>El valor de la fila %1 es %2, pero debe ser mayor que cero. Corríjalo o, si falta, escriba NA.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 is too large for a logarithm. Say that the values are raw.</source>
        <translation>El valor %1 de la fila %2 es demasiado grande para ser un logaritmo. Indique que los valores están sin transformar.</translation>
    </message>
    <message>
        <source>No column of values was found. Choose the metric&apos;s column.</source>
        <translation>No se encontró ninguna columna de valores. Elija la columna del parámetro.</translation>
    </message>
    <message>
        <source>The data hold several metrics. Choose one of these: %1.</source>
        <translation>Los datos contienen varios parámetros. Elija uno de estos: %1.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;, and no other column of values. Add the metric&apos;s column.</source>
        <translation>No existe el parámetro «%1» ni ninguna otra columna de valores. Añada la columna del parámetro.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>No existe el parámetro «%1». Elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>Several columns are headed &quot;%1&quot;. Rename one, or choose the metric by its position.</source>
        <translation>Varias columnas tienen el encabezado «%1». Cambie el nombre de una o elija el parámetro por su posición.</translation>
    </message>
    <message>
        <source>Row %1 names no parameter. Fill it in.</source>
        <translation>La fila %1 no indica ningún parámetro. Complétela.</translation>
    </message>
    <message>
        <source>The row holds another metric, &quot;%1&quot;.</source>
        <translation>La fila contiene otro parámetro, «%1».</translation>
    </message>
    <message>
        <source>The metric &quot;%1&quot; has no values. Choose another.</source>
        <translation>El parámetro «%1» no tiene valores. Elija otro.</translation>
    </message>
    <message>
        <source>Row %1 has a decimal point (%2), but row %3 a decimal comma (%4). Use one decimal mark throughout.</source>
        <translation>La fila %1 tiene punto decimal (%2), pero la fila %3 tiene coma decimal (%4). Use siempre el mismo separador decimal.</translation>
    </message>
    <message>
        <source>The value %1 in row %2 may have decimals or thousands. Choose the decimal mark.</source>
        <translation>El valor %1 de la fila %2 puede tener decimales o millares. Elija el separador decimal.</translation>
    </message>
    <message>
        <source>The first data already hold subjects of stage 2. Give both stages together, or each on its own.</source>
        <translation>Los primeros datos ya contienen sujetos de la etapa 2. Proporcione ambas etapas juntas o cada una por separado.</translation>
    </message>
    <message>
        <source>The data added as stage 2 hold two stages. Give both stages together, or each on its own.</source>
        <translation>Los datos añadidos como etapa 2 contienen dos etapas. Proporcione ambas etapas juntas o cada una por separado.</translation>
    </message>
    <message>
        <source>The two stages have different designs. Check their periods and sequences.</source>
        <translation>Las dos etapas tienen diseños distintos. Revise sus periodos y secuencias.</translation>
    </message>
    <message>
        <source>Subject %1 is in the data of both stages. Add only the new subjects as stage 2, with codes of their own.</source>
        <translation>El sujeto %1 figura en los datos de ambas etapas. Añada como etapa 2 solo los sujetos nuevos, con códigos propios.</translation>
    </message>
    <message>
        <source>The stage in row %1 is &quot;%2&quot;. Write 1 or 2.</source>
        <translation>La etapa de la fila %1 es «%2». Escriba 1 o 2.</translation>
    </message>
    <message>
        <source>The period in row %1 is &quot;%2&quot;. Write a whole number from 1 to %3.</source>
        <translation>El periodo de la fila %1 es «%2». Escriba un número entero de 1 a %3.</translation>
    </message>
    <message>
        <source>The data hold stage 2 only. Add the rows of stage 1.</source>
        <translation>Los datos solo contienen la etapa 2. Añada las filas de la etapa 1.</translation>
    </message>
    <message>
        <source>Subject %1 is in one stage in row %2 and in the other in row %3. Correct the stage, or give each subject a code of its own.</source>
        <translation>El sujeto %1 está en una etapa en la fila %2 y en la otra en la fila %3. Corrija la etapa o asigne a cada sujeto un código propio.</translation>
    </message>
    <message>
        <source>Subject %1 has the sequence %2 in row %3, but %4 in an earlier row. Correct the sequence, or give each subject a code of its own.</source>
        <translation>El sujeto %1 tiene la secuencia %2 en la fila %3, pero %4 en una fila anterior. Corrija la secuencia o asigne a cada sujeto un código propio.</translation>
    </message>
    <message>
        <source>Subject %1 is in rows %2 and %3, but no column is headed Period. Choose the periods&apos; column, or remove the duplicate if the groups are parallel.</source>
        <translation>El sujeto %1 está en las filas %2 y %3, pero ninguna columna tiene el encabezado Period. Elija la columna de los periodos o, si los grupos son paralelos, elimine el duplicado.</translation>
    </message>
    <message>
        <source>Row %1 repeats the subject (%2) and period of row %3. Remove or correct one of them.</source>
        <translation>La fila %1 repite el sujeto (%2) y el periodo de la fila %3. Elimine o corrija una de las dos.</translation>
    </message>
    <message>
        <source>The sequence in row %1 has more than %2 periods. Correct it.</source>
        <translation>La secuencia de la fila %1 tiene más de %2 periodos. Corríjala.</translation>
    </message>
    <message>
        <source>The treatment in row %1 contradicts the sequence %2 of subject %3. Correct the treatment, the period or the sequence.</source>
        <translation>El tratamiento de la fila %1 contradice la secuencia %2 del sujeto %3. Corrija el tratamiento, el periodo o la secuencia.</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the sequence %3 different treatments in one period. Correct the treatment, the period or the sequence.</source>
        <translation>Las filas %1 y %2 asignan a la secuencia %3 tratamientos distintos en un mismo periodo. Corrija el tratamiento, el periodo o la secuencia.</translation>
    </message>
    <message>
        <source>The sequence of subject %1 (row %2) cannot be told from its treatments. Write it out, such as TRTR, in a column headed Sequence.</source>
        <translation>La secuencia del sujeto %1 (fila %2) no puede deducirse de sus tratamientos. Escríbala completa, por ejemplo TRTR, en una columna con el encabezado Sequence.</translation>
    </message>
    <message>
        <source>The data have more than %1 sequences. Check the periods and treatments.</source>
        <translation>Los datos tienen más de %1 secuencias. Revise los periodos y los tratamientos.</translation>
    </message>
    <message>
        <source>Row %1 names no subject. Fill it in.</source>
        <translation>La fila %1 no indica ningún sujeto. Complétela.</translation>
    </message>
    <message>
        <source>The value of subject %1 is missing.</source>
        <translation>Falta el valor del sujeto %1.</translation>
    </message>
    <message>
        <source>Row %1 names no treatment. Fill it in.</source>
        <translation>La fila %1 no indica ningún tratamiento. Complétela.</translation>
    </message>
    <message>
        <source>The treatment &quot;%1&quot; is not being compared.</source>
        <translation>El tratamiento «%1» no forma parte de la comparación.</translation>
    </message>
    <message>
        <source>The data hold fewer than two treatments. Check the treatments&apos; column.</source>
        <translation>Los datos contienen menos de dos tratamientos. Revise la columna de los tratamientos.</translation>
    </message>
    <message>
        <source>The treatments are &quot;%1&quot; and &quot;%2&quot;. Say which is the test.</source>
        <translation>Los tratamientos son «%1» y «%2». Indique cuál es el de prueba.</translation>
    </message>
    <message>
        <source>The data hold more than two treatments (%1); &quot;%2&quot; first appears in row %3. Correct the labels, or say which is the test and which the reference.</source>
        <translation>Los datos contienen más de dos tratamientos (%1); «%2» aparece por primera vez en la fila %3. Corrija las etiquetas o indique cuál es el de prueba y cuál el de referencia.</translation>
    </message>
    <message>
        <source>There is no treatment &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>No existe el tratamiento «%1». Elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>The test and the reference are the same. Choose two different treatments.</source>
        <translation>El producto de prueba y el de referencia son el mismo. Elija dos tratamientos distintos.</translation>
    </message>
    <message>
        <source>The data have more than %1 columns. Keep only the columns to evaluate.</source>
        <translation>Los datos tienen más de %1 columnas. Conserve solo las que vaya a evaluar.</translation>
    </message>
    <message>
        <source>The file has more than %1 sheets. Save only the sheet to evaluate.</source>
        <translation>El archivo tiene más de %1 hojas. Guarde solo la que vaya a evaluar.</translation>
    </message>
    <message>
        <source>The data have more than %1 rows or %2 cells. Keep only the rows and columns to evaluate.</source>
        <translation>Los datos tienen más de %1 filas o %2 celdas. Conserve solo las filas y columnas que vaya a evaluar.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save only the sheet to evaluate.</source>
        <translation>El libro ocupa más de %1 MB descomprimido. Guarde solo la hoja que vaya a evaluar.</translation>
    </message>
    <message>
        <source>The SAS transport file is damaged or incomplete. Export it again.</source>
        <translation>El archivo de transporte de SAS está dañado o incompleto. Vuelva a exportarlo.</translation>
    </message>
    <message>
        <source>The data are larger than %1 MB. Keep only the rows and columns to evaluate.</source>
        <translation>Los datos ocupan más de %1 MB. Conserve solo las filas y columnas que vaya a evaluar.</translation>
    </message>
    <message>
        <source>The file was written by PROC CPORT. Write it with the XPORT engine of SAS, or as CSV.</source>
        <translation>El archivo se creó con PROC CPORT. Créelo con el motor XPORT de SAS o como CSV.</translation>
    </message>
    <message>
        <source>The file &quot;%1&quot; cannot be read. Check its name and your access to it.</source>
        <translation>No se puede leer el archivo «%1». Compruebe su nombre y los permisos de acceso.</translation>
    </message>
    <message>
        <source>No subject has values for both treatments. Check the subjects&apos; codes and the missing values.</source>
        <translation>Ningún sujeto tiene valores de ambos tratamientos. Revise los códigos de los sujetos y los valores ausentes.</translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from those of periods and subjects. A crossover needs evaluable subjects in at least two sequences.</source>
        <translation>El efecto del tratamiento no puede distinguirse de los de periodo y sujeto. Un diseño cruzado necesita sujetos evaluables en al menos dos secuencias.</translation>
    </message>
    <message>
        <source>Parallel groups have one value a subject, so subjects cannot be a random effect. Choose the model with fixed effects.</source>
        <translation>En grupos paralelos hay un solo valor por sujeto, por lo que el sujeto no puede ser un efecto aleatorio. Elija el modelo de efectos fijos.</translation>
    </message>
    <message>
        <source>The subject has no value for the test.</source>
        <translation>El sujeto no tiene ningún valor del producto de prueba.</translation>
    </message>
    <message>
        <source>The subject has no value for the reference.</source>
        <translation>El sujeto no tiene ningún valor del producto de referencia.</translation>
    </message>
    <message>
        <source>There are too few evaluable subjects to estimate the variance. Check that the data are complete.</source>
        <translation>No hay suficientes sujetos evaluables para estimar la varianza. Compruebe que los datos estén completos.</translation>
    </message>
    <message>
        <source>The values have no residual variance, so there is no confidence interval. Check that the right column is evaluated.</source>
        <translation>Los valores no tienen varianza residual, por lo que no hay intervalo de confianza. Compruebe que se evalúa la columna correcta.</translation>
    </message>
    <message>
        <source>The values vary too much to be a pharmacokinetic metric. Check the column and whether it holds logarithms.</source>
        <translation>Los valores varían demasiado para ser un parámetro farmacocinético. Revise la columna y compruebe si contiene logaritmos.</translation>
    </message>
    <message>
        <source>The test group has %1 values and the reference group %2; each needs at least %3. Check the missing values.</source>
        <translation>El grupo de prueba tiene %1 valores y el de referencia, %2; cada uno necesita al menos %3. Revise los valores ausentes.</translation>
    </message>
    <message>
        <source>The effect of the treatment cannot be told from that of the stage. Check the stages&apos; column.</source>
        <translation>El efecto del tratamiento no puede distinguirse del de la etapa. Revise la columna de las etapas.</translation>
    </message>
    <message>
        <source>The subject missed a period, and so does not enter the estimate of the T/R ratio.</source>
        <translation>Al sujeto le falta un periodo, por lo que no entra en la estimación del cociente T/R.</translation>
    </message>
    <message>
        <source>The subject lacks a value for the reference, and so does not enter CVwR.</source>
        <translation>Al sujeto le falta un valor del producto de referencia, por lo que no entra en el CVwR.</translation>
    </message>
    <message>
        <source>The subject lacks a value for the test, and so does not enter CVwT.</source>
        <translation>Al sujeto le falta un valor del producto de prueba, por lo que no entra en el CVwT.</translation>
    </message>
    <message>
        <source>This method needs CVwR, but too few subjects received the reference twice. Choose average bioequivalence.</source>
        <translation>Este método necesita el CVwR, pero no hay suficientes sujetos que recibieran dos veces la referencia. Elija la bioequivalencia promedio.</translation>
    </message>
    <message>
        <source>This method needs CVwT, but too few subjects received the test twice. Choose another method.</source>
        <translation>Este método necesita el CVwT, pero no hay suficientes sujetos que recibieran dos veces el producto de prueba. Elija otro método.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts have no random effect of subjects. Choose the model with fixed effects, or estimate by ANOVA.</source>
        <translation>Los contrastes intraindividuales no tienen efecto aleatorio de sujeto. Elija el modelo de efectos fijos o estime mediante ANOVA.</translation>
    </message>
    <message>
        <source>The confidence interval comes from intra-subject contrasts. A regulator may ask for a mixed model with a variance for each treatment, whose interval can differ.</source>
        <translation>El intervalo de confianza procede de contrastes intraindividuales. Una agencia puede pedir un modelo mixto con una varianza por tratamiento, cuyo intervalo puede ser distinto.</translation>
    </message>
    <message>
        <source>The reference&apos;s geometric mean is %1; it must be greater than zero.</source>
        <translation>La media geométrica de la referencia es %1; debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, which needs at least %1 subjects, spread over both sequences or groups.</source>
        <translation>La prueba de combinación analiza la etapa 2 por separado, lo que exige al menos %1 sujetos repartidos entre ambas secuencias o grupos.</translation>
    </message>
    <message>
        <source>Stage %1 was taken to have %2 and %3 subjects in its sequences or groups. Give their sizes if they differ from that.</source>
        <translation>Se ha supuesto que la etapa %1 tiene %2 y %3 sujetos en sus secuencias o grupos. Indique sus tamaños si son otros.</translation>
    </message>
    <message>
        <source>Welch&apos;s test took both groups of stage %1 to have the same CV. Give each group&apos;s CV, or evaluate the subject data.</source>
        <translation>En la prueba de Welch se ha supuesto el mismo CV para ambos grupos de la etapa %1. Indique el CV de cada grupo o evalúe los datos individuales.</translation>
    </message>
    <message>
        <source>The t-test and Welch&apos;s test pool each group over both stages, which ratios and CVs alone do not allow. Give the reference&apos;s geometric mean in each stage, evaluate the subject data, or choose the ANOVA.</source>
        <translation>La prueba t y la de Welch reúnen los datos de cada grupo de ambas etapas, lo que no es posible solo con cocientes y CV. Indique la media geométrica de la referencia en cada etapa, evalúe los datos individuales o elija el ANOVA.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects; the method asks for %2.</source>
        <translation>La etapa 2 tiene %1 sujetos evaluables; el método exige %2.</translation>
    </message>
    <message>
        <source>The stages contradict each other so strongly that the repeated confidence interval is empty: its lower limit lies above its upper.</source>
        <translation>Las etapas se contradicen tanto que el intervalo de confianza repetido está vacío: su límite inferior es mayor que el superior.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least 4.</source>
        <translation>La etapa 1 tiene %1 sujetos evaluables; necesita al menos 4.</translation>
    </message>
    <message>
        <source>No subject of stage 2 is evaluable, so this is the interim analysis of stage 1.</source>
        <translation>Ningún sujeto de la etapa 2 es evaluable, así que este es el análisis intermedio de la etapa 1.</translation>
    </message>
    <message>
        <source>The combination test analyses stage 2 alone, but its %1 evaluable subjects give no estimate with a variance. Check that the data are complete.</source>
        <translation>La prueba de combinación analiza la etapa 2 por separado, pero sus %1 sujetos evaluables no dan una estimación con varianza. Compruebe que los datos estén completos.</translation>
    </message>
    <message>
        <source>The scaling constant is %1; it must lie between %2 and %3.</source>
        <translation>La constante de escalado es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The limit on swT/swR is %1; it must lie between 1 and 100.</source>
        <translation>El límite de swT/swR es %1; debe estar entre 1 y 100.</translation>
    </message>
    <message>
        <source>The cap on scaling is %1; it must not lie below the switching CV of %2.</source>
        <translation>El tope del escalado es %1; no debe ser inferior al CV umbral de %2.</translation>
    </message>
    <message>
        <source>Fixed widened limits go with ABEL only; choose ABEL or another regulator.</source>
        <translation>Los límites ampliados fijos solo se admiten con ABEL; elija ABEL u otra agencia.</translation>
    </message>
    <message>
        <source>Reference scaling needs a design that gives the reference twice, such as 2x2x4, 2x2x3 or 2x3x3; %1 does not.</source>
        <translation>El escalado a la referencia necesita un diseño que administre dos veces la referencia, como 2x2x4, 2x2x3 o 2x3x3; %1 no lo hace.</translation>
    </message>
    <message>
        <source>Comparing variances needs a design that gives the test twice too, such as 2x2x4 or 2x2x3; %1 does not.</source>
        <translation>Para comparar varianzas se necesita un diseño que también administre dos veces el producto de prueba, como 2x2x4 o 2x2x3; %1 no lo hace.</translation>
    </message>
    <message>
        <source>The tolerance is %1; it must lie between %2 and %3.</source>
        <translation>La tolerancia es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The number of simulated studies is %1; it must lie between %2 and %3.</source>
        <translation>El número de estudios simulados es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The CV is %1; it must lie between %2 and %3.</source>
        <translation>El CV es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The T/R ratio is %1; it must lie between %2 and %3.</source>
        <translation>El cociente T/R es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>No sample size gives power at a T/R ratio of %1; it must lie strictly between the limits %2 and %3.</source>
        <translation>Ningún tamaño muestral da potencia con un cociente T/R de %1; este debe estar estrictamente entre los límites %2 y %3.</translation>
    </message>
    <message>
        <source>Alpha is %1; it must be at least %2 and below %3. It is one-sided: %4 gives a 90% confidence interval.</source>
        <translation>Alfa es %1; debe ser como mínimo %2 y menor que %3. Es unilateral: %4 da un intervalo de confianza del 90&#xa0;%.</translation>
    </message>
    <message>
        <source>The target power is %1; it must lie between %2 and %3.</source>
        <translation>La potencia objetivo es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The dropout rate is %1; it must lie between %2 and %3.</source>
        <translation>La tasa de abandonos es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The limits are %1 and %2; the lower must lie between %3 and %4, the upper between %5 and %6.</source>
        <translation>Los límites son %1 y %2; el inferior debe estar entre %3 y %4, y el superior, entre %5 y %6.</translation>
    </message>
    <message>
        <source>The ratio of the variances is %1; it must lie between %2 and %3.</source>
        <translation>El cociente de las varianzas es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The correlation is %1; it must lie between −1 and 1.</source>
        <translation>La correlación es %1; debe estar entre −1 y 1.</translation>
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
        <translation>Potvin B modificado (Molins)</translation>
    </message>
    <message>
        <source>Modified Potvin C (Molins)</source>
        <translation>Potvin C modificado (Molins)</translation>
    </message>
    <message>
        <source>Montague D</source>
        <translation>Montague D</translation>
    </message>
    <message>
        <source>Fuglsang B, power 90%</source>
        <translation>Fuglsang B, potencia 90&#xa0;%</translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 95%</source>
        <translation>Fuglsang C, cociente 95&#xa0;%</translation>
    </message>
    <message>
        <source>Fuglsang C, ratio 90%</source>
        <translation>Fuglsang C, cociente 90&#xa0;%</translation>
    </message>
    <message>
        <source>Potvin B, Schütz&apos;s alpha</source>
        <translation>Potvin B, alfa de Schütz</translation>
    </message>
    <message>
        <source>Potvin C, Schütz&apos;s alpha</source>
        <translation>Potvin C, alfa de Schütz</translation>
    </message>
    <message>
        <source>Montague D, Schütz&apos;s alpha</source>
        <translation>Montague D, alfa de Schütz</translation>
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
        <translation>Potvin B, grupos paralelos</translation>
    </message>
    <message>
        <source>Potvin C, parallel groups</source>
        <translation>Potvin C, grupos paralelos</translation>
    </message>
    <message>
        <source>Maximum combination test (Maurer)</source>
        <translation>Prueba de combinación máxima (Maurer)</translation>
    </message>
    <message>
        <source>Standard combination test (Maurer)</source>
        <translation>Prueba de combinación estándar (Maurer)</translation>
    </message>
    <message>
        <source>Pocock group-sequential</source>
        <translation>Secuencial por grupos (Pocock)</translation>
    </message>
    <message>
        <source>Bonferroni group-sequential</source>
        <translation>Secuencial por grupos (Bonferroni)</translation>
    </message>
    <message>
        <source>Add-on (Japan 2012)</source>
        <translation>Add-on (Japón 2012)</translation>
    </message>
    <message>
        <source>Japan withdrew the add-on design in 2020; it is here only to show its inflated type I error.</source>
        <translation>Japón retiró el diseño add-on en 2020; se incluye solo para mostrar su error de tipo I inflado.</translation>
    </message>
    <message>
        <source>2×2 crossover</source>
        <translation>Cruzado 2×2</translation>
    </message>
    <message>
        <source>4-period full replicate</source>
        <translation>Replicado completo, 4 periodos</translation>
    </message>
    <message>
        <source>3-period full replicate</source>
        <translation>Replicado completo, 3 periodos</translation>
    </message>
    <message>
        <source>Partial replicate</source>
        <translation>Replicado parcial</translation>
    </message>
    <message>
        <source>4-sequence full replicate</source>
        <translation>Replicado completo, 4 secuencias</translation>
    </message>
    <message>
        <source>Parallel groups</source>
        <translation>Grupos paralelos</translation>
    </message>
    <message>
        <source>Paired means</source>
        <translation>Medias pareadas</translation>
    </message>
    <message>
        <source>3×3 Latin square</source>
        <translation>Cuadrado latino 3×3</translation>
    </message>
    <message>
        <source>Williams, 3 treatments</source>
        <translation>Williams, 3 tratamientos</translation>
    </message>
    <message>
        <source>Williams, 4 treatments</source>
        <translation>Williams, 4 tratamientos</translation>
    </message>
    <message>
        <source>Balaam&apos;s design</source>
        <translation>Diseño de Balaam</translation>
    </message>
    <message>
        <source>2×2, measured twice</source>
        <translation>2×2, con doble medición</translation>
    </message>
    <message>
        <source>“%1” is not a design. Give sequences of T and R such as TRTR|RTRT, or one of these names: %2.</source>
        <translation>«%1» no es un diseño. Indique secuencias de T y R, como TRTR|RTRT, o uno de estos nombres: %2.</translation>
    </message>
    <message>
        <source>All sequences of a design must have the same number of periods.</source>
        <translation>Todas las secuencias de un diseño deben tener el mismo número de periodos.</translation>
    </message>
    <message>
        <source>A design may have at most %1 sequences and %2 periods.</source>
        <translation>Un diseño puede tener como máximo %1 secuencias y %2 periodos.</translation>
    </message>
    <message>
        <source>A sequence is listed twice; list each once and give the size of each sequence instead.</source>
        <translation>Hay una secuencia repetida; escriba cada una solo una vez e indique el tamaño de cada secuencia.</translation>
    </message>
    <message>
        <source>The design has %1 sequences; give as many sizes, each at least 1.</source>
        <translation>El diseño tiene %1 secuencias; indique otros tantos tamaños, cada uno de al menos 1.</translation>
    </message>
    <message>
        <source>The number of subjects is %1; as the total over all %2 sequences it must lie between %2 and %3.</source>
        <translation>El número de sujetos es %1; como total de las %2 secuencias, debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Only reference scaling needs an adjusted alpha; give a number.</source>
        <translation>Solo el escalado a la referencia necesita un alfa ajustado; indique un número.</translation>
    </message>
    <message>
        <source>Alpha can follow the observed CV in ABEL and RSABE only; choose another adjustment.</source>
        <translation>Alfa solo puede depender del CV observado en ABEL y RSABE; elija otro ajuste.</translation>
    </message>
    <message>
        <source>%1 subjects leave no degrees of freedom for the variance in the design %2; use at least %3, in equal sequences.</source>
        <translation>Con %1 sujetos no quedan grados de libertad para la varianza en el diseño %2; use al menos %3, en secuencias iguales.</translation>
    </message>
    <message>
        <source>In the design %1 the treatments cannot be told from periods or subjects; add sequences that give them in another order.</source>
        <translation>En el diseño %1 los tratamientos no pueden distinguirse de los periodos o los sujetos; añada secuencias que los administren en otro orden.</translation>
    </message>
    <message>
        <source>In the design %1 period effects do not cancel out of the intra-subject contrasts; use the ANOVA or a balanced design.</source>
        <translation>En el diseño %1 los efectos de periodo no se anulan en los contrastes intraindividuales; use el ANOVA o un diseño equilibrado.</translation>
    </message>
    <message>
        <source>The futility bound is %1; give the lower end of the region, between %2 and %3, or none.</source>
        <translation>La cota de futilidad es %1; indique el extremo inferior de la región, entre %2 y %3, o ninguna.</translation>
    </message>
    <message>
        <source>The size of stage 2 is %1; it must lie between %2 and %3.</source>
        <translation>El tamaño de la etapa 2 es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The cap on the total size is %1; with %2 subjects in stage 1 it must lie between %3 and %4, or be none.</source>
        <translation>El tope del tamaño total es %1; con %2 sujetos en la etapa 1 debe estar entre %3 y %4, u omitirse.</translation>
    </message>
    <message>
        <source>The study stops above a total of %1; with %2 subjects in stage 1 that limit must lie between %2 and %3, or be none.</source>
        <translation>El estudio se detiene por encima de un total de %1; con %2 sujetos en la etapa 1 ese límite debe estar entre %2 y %3, u omitirse.</translation>
    </message>
    <message>
        <source>A weight is %1; it must lie between %2 and %3.</source>
        <translation>Uno de los pesos es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>With %1 subjects and a CV of %2 no alpha keeps the type I error at the nominal level; if alpha 1 is held, lower it.</source>
        <translation>Con %1 sujetos y un CV de %2, ningún alfa mantiene el error de tipo I en el nivel nominal; si ha fijado alfa 1, redúzcalo.</translation>
    </message>
    <message>
        <source>The degrees of freedom are %1; they must be at least 1.</source>
        <translation>Los grados de libertad son %1; deben ser al menos 1.</translation>
    </message>
    <message>
        <source>The confidence limits are %1 and %2; give the lower first, both above zero.</source>
        <translation>Los límites de confianza son %1 y %2; indique primero el inferior, y ambos mayores que cero.</translation>
    </message>
    <message>
        <source>Give the CV of at least one study.</source>
        <translation>Indique el CV de al menos un estudio.</translation>
    </message>
    <message>
        <source>This design has no exact solution in this scenario; let the engine be chosen, or choose simulation.</source>
        <translation>Este diseño no tiene solución exacta en este escenario; deje que el motor de cálculo se elija automáticamente o elija la simulación.</translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible: the power falls short. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. A limit of %7 on the total size would cure it.</source>
        <translation>Ningún diseño con n1 de %1 a %2 es factible: la potencia no es suficiente. El más próximo (n1 %3) tiene una potencia del %4 con un CV del %5 y un error de tipo I de hasta %6. Se resolvería con un límite de %7 para el tamaño total.</translation>
    </message>
    <message>
        <source>No design with n1 from %1 to %2 is feasible. The nearest (n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. Allow a larger n1, or narrow the range of CVs.</source>
        <translation>Ningún diseño con n1 de %1 a %2 es factible. El más próximo (n1 %3) tiene una potencia del %4 con un CV del %5 y un error de tipo I de hasta %6. Permita un n1 mayor o reduzca el rango de CV.</translation>
    </message>
    <message>
        <source>Optimising needs the exact engine: assume a fixed ratio, and for parallel groups choose the t-test or the ANOVA.</source>
        <translation>La optimización necesita el motor de cálculo exacto: suponga un cociente fijo y, con grupos paralelos, elija la prueba t o el ANOVA.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2, because the test varies more than the rule allows; no size can cure that.</source>
        <translation>Incluso con %1 sujetos la potencia es solo del %2, porque el producto de prueba varía más de lo que permite la regla; ningún tamaño puede remediarlo.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a power of only %2; assume a ratio further from the limits, lower the target, or relax the design&apos;s limits on size.</source>
        <translation>Incluso con %1 sujetos la potencia es solo del %2; suponga un cociente más alejado de los límites, reduzca el objetivo o relaje los límites de tamaño del diseño.</translation>
    </message>
    <message>
        <source>No alpha brings this design&apos;s type I error down to the nominal level; use more subjects or a higher nominal level.</source>
        <translation>Ningún alfa reduce el error de tipo I de este diseño al nivel nominal; use más sujetos o un nivel nominal mayor.</translation>
    </message>
    <message>
        <source>The power is %1; it must lie between %2 and %3.</source>
        <translation>La potencia es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>The design has the sequences %1, but the data have %2. The data were evaluated as they are.</source>
        <translation>El diseño tiene las secuencias %1, pero los datos tienen %2. Los datos se evaluaron tal como están.</translation>
    </message>
    <message>
        <source>The design %1 was planned with a model of its own. The data were evaluated with one effect for each period, and without carry-over.</source>
        <translation>El diseño %1 se planificó con un modelo propio. Los datos se evaluaron con un efecto por periodo y sin efecto de arrastre.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects, which lies outside the sizes for which the method was published.</source>
        <translation>La etapa 1 tiene %1 sujetos evaluables, fuera de los tamaños para los que se publicó el método.</translation>
    </message>
    <message>
        <source>The metric is &quot;%1&quot; in stage 1, but &quot;%2&quot; in stage 2. Check that they are the same.</source>
        <translation>El parámetro es «%1» en la etapa 1, pero «%2» en la etapa 2. Compruebe que se trata del mismo.</translation>
    </message>
    <message>
        <source>“%1” is a folder. Choose another name for the file.</source>
        <translation>«%1» es una carpeta. Elija otro nombre para el archivo.</translation>
    </message>
    <message>
        <source>The folder “%1” does not exist. Create it, or choose another folder.</source>
        <translation>La carpeta «%1» no existe. Créela o elija otra.</translation>
    </message>
    <message>
        <source>“%1” cannot be created (%2). Choose a folder in which you may write.</source>
        <translation>No se puede crear «%1» (%2). Elija una carpeta en la que tenga permiso de escritura.</translation>
    </message>
    <message>
        <source>“%1” cannot be written (%2). Close it in other programs, and check that the disk is not full.</source>
        <translation>No se puede escribir «%1» (%2). Ciérrelo en otros programas y compruebe que el disco no esté lleno.</translation>
    </message>
    <message>
        <source>Give one value for each CV.</source>
        <translation>Indique un valor por cada CV.</translation>
    </message>
    <message>
        <source>The confidence is %1; it must lie between %2 and %3.</source>
        <translation>El nivel de confianza es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>“%1” is not a known method; choose one of %2.</source>
        <translation>«%1» no es un método conocido; elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>The lowest CV must not exceed the highest.</source>
        <translation>El CV mínimo no debe superar el máximo.</translation>
    </message>
    <message>
        <source>A study compares between 1 and %1 designs.</source>
        <translation>Un estudio compara entre 1 y %1 diseños.</translation>
    </message>
    <message>
        <source>This is not a BEplan study file; choose one that BEplan saved.</source>
        <translation>Este no es un archivo de estudio de BEplan; elija uno guardado con BEplan.</translation>
    </message>
    <message>
        <source>The file was saved by a newer BEplan, in format %1; this version reads up to format %2. Update BEplan to open it.</source>
        <translation>El archivo se guardó con una versión más reciente de BEplan, en el formato %1; esta versión lee hasta el formato %2. Actualice BEplan para abrirlo.</translation>
    </message>
    <message>
        <source>The study is too large to save; shorten its notes.</source>
        <translation>El estudio es demasiado grande para guardarlo; acorte sus notas.</translation>
    </message>
    <message>
        <source>Ranking by cost needs a cost per subject or per period.</source>
        <translation>Para ordenar por coste se necesita un coste por sujeto o por periodo.</translation>
    </message>
    <message>
        <source>No design of a practicable size reaches the target; assume a ratio further from the limits.</source>
        <translation>Ningún diseño de tamaño viable alcanza el objetivo; suponga un cociente más alejado de los límites.</translation>
    </message>
    <message>
        <source>Enter a percentage, such as 30.</source>
        <translation>Introduzca un porcentaje, como 30.</translation>
    </message>
    <message>
        <source>Enter a number, such as %1.</source>
        <translation>Introduzca un número, como %1.</translation>
    </message>
    <message>
        <source>Enter whole numbers such as “12, 18, 24”, or a range such as “12:60:2”.</source>
        <translation>Introduzca números enteros, como «12, 18, 24», o un rango, como «12:60:2».</translation>
    </message>
    <message>
        <source>Enter at most %1 values.</source>
        <translation>Introduzca como máximo %1 valores.</translation>
    </message>
    <message>
        <source>The figure is %1 × %2 mm; each side must be between %3 and %4 mm.</source>
        <translation>La figura mide %1 × %2 mm; cada lado debe medir entre %3 y %4 mm.</translation>
    </message>
    <message>
        <source>The range of the axis “%1” is empty. Set its upper end above its lower end.</source>
        <translation>El rango del eje «%1» está vacío. Sitúe su extremo superior por encima del inferior.</translation>
    </message>
    <message>
        <source>The resolution is %1 dpi; it must be between %2 and %3 dpi.</source>
        <translation>La resolución es de %1 ppp; debe estar entre %2 y %3 ppp.</translation>
    </message>
    <message>
        <source>A picture of %1 million pixels is too large. Lower the resolution or the size, or save it as SVG or PDF.</source>
        <translation>Una imagen de %1 millones de píxeles es demasiado grande. Reduzca la resolución o el tamaño, o guárdela como SVG o PDF.</translation>
    </message>
    <message>
        <source>A figure cannot be saved as “%1”. End the name with .svg, .pdf or .png.</source>
        <translation>No se puede guardar una figura como «%1». El nombre debe terminar en .svg, .pdf o .png.</translation>
    </message>
    <message>
        <source>A report cannot be saved as “%1”. End the name with .pdf, .html or .docx.</source>
        <translation>No se puede guardar un informe como «%1». El nombre debe terminar en .pdf, .html o .docx.</translation>
    </message>
    <message>
        <source>The table does not fit a worksheet (%1). Save it as CSV.</source>
        <translation>La tabla no cabe en una hoja de cálculo (%1). Guárdela como CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be assembled in the temporary folder “%1”. Make room there, or save the table as CSV.</source>
        <translation>No se puede generar el libro en la carpeta temporal «%1». Libere espacio en ella o guarde la tabla como CSV.</translation>
    </message>
    <message>
        <source>A table cannot be saved as “%1”. End the name with .csv or .xlsx.</source>
        <translation>No se puede guardar una tabla como «%1». El nombre debe terminar en .csv o .xlsx.</translation>
    </message>
    <message>
        <source>The document cannot be assembled in memory. Close other programs and try again.</source>
        <translation>No se puede generar el documento en memoria. Cierre otros programas y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%.</source>
        <translation>Este campo se expresa en porcentaje: para un CV del 30&#xa0;%, introduzca 30. El menor CV admitido aquí es el 1&#xa0;%.</translation>
    </message>
    <message>
        <source>The study has no two-stage or reference-scaled design; only those need an adjusted alpha.</source>
        <translation>El estudio no tiene ningún diseño en dos etapas ni escalado a la referencia; solo estos necesitan un alfa ajustado.</translation>
    </message>
    <message>
        <source>The study has no two-stage design; add one first.</source>
        <translation>El estudio no tiene ningún diseño en dos etapas; añada uno primero.</translation>
    </message>
    <message>
        <source>The subject has a value for neither the test nor the reference.</source>
        <translation>El sujeto no tiene ningún valor ni de la prueba ni de la referencia.</translation>
    </message>
    <message>
        <source>Give at least one CV.</source>
        <translation>Indique al menos un CV.</translation>
    </message>
    <message>
        <source>Give at least one number of subjects.</source>
        <translation>Indique al menos un número de sujetos.</translation>
    </message>
    <message>
        <source>%1 dosing groups are too many for the model. Check the column of groups, or evaluate without it.</source>
        <translation>%1 grupos de dosificación son demasiados para el modelo. Compruebe la columna de grupos o evalúe sin ella.</translation>
    </message>
    <message>
        <source>A crossover needs evaluable subjects in at least two sequences, to tell the treatment from the period. If all were to have one sequence, choose the paired design.</source>
        <translation>Un diseño cruzado necesita sujetos evaluables en al menos dos secuencias para distinguir el tratamiento del periodo. Si todos debían tener una misma secuencia, elija el diseño pareado.</translation>
    </message>
    <message>
        <source>No group has more than one sequence or treatment, so the groups were not taken as dosing groups and are not in the model.</source>
        <translation>Ningún grupo tiene más de una secuencia o tratamiento, por lo que no se tomaron como grupos de dosificación y no están en el modelo.</translation>
    </message>
    <message>
        <source>The mixed model cannot be fitted to these data. Check the values, or choose the model with fixed effects.</source>
        <translation>El modelo mixto no puede ajustarse a estos datos. Compruebe los valores o elija el modelo de efectos fijos.</translation>
    </message>
    <message>
        <source>The block size is %1; with %2 sequences it must be a multiple of %2, and at most %3.</source>
        <translation>El tamaño de bloque es %1; con %2 secuencias debe ser múltiplo de %2 y como máximo %3.</translation>
    </message>
    <message>
        <source>The seed is too long; use at most 15 digits.</source>
        <translation>La semilla es demasiado larga; use como máximo 15 dígitos.</translation>
    </message>
    <message>
        <source>The stage is %1; it must be 1 or 2.</source>
        <translation>La etapa es %1; debe ser 1 o 2.</translation>
    </message>
    <message>
        <source>The first subject&apos;s number is %1; it must lie between 1 and %2.</source>
        <translation>El número del primer sujeto es %1; debe estar entre 1 y %2.</translation>
    </message>
    <message>
        <source>The design has one sequence, so there is nothing to randomise.</source>
        <translation>El diseño tiene una sola secuencia, por lo que no hay nada que aleatorizar.</translation>
    </message>
    <message>
        <source>The sequences have unequal sizes, from %1 to %2 subjects.</source>
        <translation>Las secuencias tienen tamaños desiguales, de %1 a %2 sujetos.</translation>
    </message>
    <message>
        <source>The limits are met only because percentages are rounded to steps of %1.</source>
        <translation>Los límites se cumplen solo porque los porcentajes se redondean a pasos de %1.</translation>
    </message>
    <message>
        <source>The subject missed a period, and so does not enter the scaled criterion.</source>
        <translation>Al sujeto le falta un periodo, por lo que no entra en el criterio escalado.</translation>
    </message>
    <message>
        <source>Period effects do not cancel among the sequences of the complete subjects, or too few are complete, so intra-subject contrasts give no sound estimate. Estimate by ANOVA instead.</source>
        <translation>Los efectos de periodo no se anulan entre las secuencias de los sujetos completos, o hay muy pocos completos, por lo que los contrastes intraindividuales no dan una estimación fiable. Estime mediante ANOVA.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts give no unbiased estimate in these sequences, so the scaled criterion takes the model&apos;s estimate. No guideline describes that: ask the regulator.</source>
        <translation>Los contrastes intraindividuales no dan una estimación insesgada en estas secuencias, por lo que el criterio escalado usa la del modelo. Ninguna guía lo describe: consulte a la agencia.</translation>
    </message>
    <message>
        <source>All subjects had the same sequence, so the model has no period effects. Any change over time is taken for an effect of the treatment.</source>
        <translation>Todos los sujetos tuvieron la misma secuencia, por lo que el modelo no tiene efectos de periodo. Todo cambio en el tiempo se toma como efecto del tratamiento.</translation>
    </message>
    <message>
        <source>The sequences or groups were taken to be as equal as possible. Give their sizes if they differ from that.</source>
        <translation>Se supuso que las secuencias o grupos eran lo más iguales posible. Indique sus tamaños si no es así.</translation>
    </message>
    <message>
        <source>A summary does not tell the residual variance of a replicate study, so it was derived from CVwR and CVwT. Evaluate the subject data for a decision that is to be filed.</source>
        <translation>Los estadísticos de resumen no indican la varianza residual de un estudio replicado, por lo que se derivó del CVwR y el CVwT. Evalúe los datos individuales para una decisión que vaya a presentarse.</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index %1 asks for its NTID procedure, in one stage of a full replicate. These figures are for %2, which it would not accept.</source>
        <translation>Para un estrecho margen terapéutico, %1 exige su procedimiento NTID, en una sola etapa con un diseño replicado completo. Estas cifras corresponden a %2, que no aceptaría.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 by its point estimate alone; check the current guideline.</source>
        <translation>%1 no evalúa %2 solo por su estimación puntual; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>%1 judges %2 by its point estimate alone; these figures are for its confidence interval, which asks more.</source>
        <translation>%1 evalúa %2 solo por su estimación puntual; estas cifras corresponden a su intervalo de confianza, que es más exigente.</translation>
    </message>
    <message>
        <source>%1 scales by %3 and does not provide %2, which is computed here with the constants of its %3. Choose each regulator&apos;s own scaling.</source>
        <translation>%1 escala mediante %3 y no prevé %2, que aquí se calcula con las constantes de su %3. Elija el escalado de cada agencia.</translation>
    </message>
    <message>
        <source>%1 scales by %3 and does not provide %2. Choose each regulator&apos;s own scaling.</source>
        <translation>%1 escala mediante %3 y no prevé %2. Elija el escalado de cada agencia.</translation>
    </message>
    <message>
        <source>%1 allows scaling of %2 only in a four-period full replicate; check the current guideline.</source>
        <translation>%1 solo permite escalar %2 en un diseño replicado completo de cuatro periodos; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>It is not known whether “%2” is a Cmax or an AUC, and %1 scales only one of them; say which it is.</source>
        <translation>No se sabe si «%2» es una Cmax o un AUC, y %1 solo escala uno de los dos; indique cuál es.</translation>
    </message>
    <message>
        <source>%1 does not allow scaling of %2; check the current guideline.</source>
        <translation>%1 no permite escalar %2; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>A one-sided limit needs a single stage without scaling, judged by its confidence interval. Choose ABE, or test both limits.</source>
        <translation>Un límite unilateral necesita una sola etapa sin escalado, evaluada por su intervalo de confianza. Elija ABE o contraste ambos límites.</translation>
    </message>
    <message>
        <source>The design %1 has room for 1 to %2 test products, not %3. Choose one with a treatment for each, such as 3x6x3 for two.</source>
        <translation>El diseño %1 admite de 1 a %2 productos de prueba, no %3. Elija uno con un tratamiento para cada producto, como 3x6x3 para dos.</translation>
    </message>
    <message>
        <source>The record of %1 has no rule for a narrow therapeutic index, so the usual limits are applied. Check the current guideline, and enter its limits.</source>
        <translation>La ficha de %1 no tiene ninguna regla para un estrecho margen terapéutico, por lo que se aplican los límites habituales. Consulte la guía vigente e introduzca sus límites.</translation>
    </message>
    <message>
        <source>A type 2 design may test stage 1 at the unadjusted alpha, which European assessors have rejected. For %1 a type 1 design is the safer choice; check the current guideline.</source>
        <translation>Un diseño de tipo 2 puede contrastar la etapa 1 con el alfa sin ajustar, algo que los evaluadores europeos han rechazado. Para %1 es más seguro un diseño de tipo 1; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>%1 asks that each comparison leave out the other treatments&apos; data. Pooling them overstates the power; choose the pairwise comparison.</source>
        <translation>%1 exige que cada comparación omita los datos de los demás tratamientos. Agruparlos sobrestima la potencia; elija la comparación por pares.</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index %1 needs a design that gives both products twice, such as 2x2x4; %2 does not.</source>
        <translation>Para un estrecho margen terapéutico, %1 exige un diseño que administre dos veces ambos productos, como 2x2x4; %2 no lo hace.</translation>
    </message>
    <message>
        <source>Its limits or scaling constants are not those of %1; check whether they would be accepted.</source>
        <translation>Sus límites o constantes de escalado no son los de %1; compruebe si se aceptarían.</translation>
    </message>
    <message>
        <source>Xu et al. print a power and mean sizes that ignore this design&apos;s cap of 42. BEplan applies the cap, and finds about 75% power at a CV of 30%.</source>
        <translation>Xu et al. publican una potencia y unos tamaños medios que ignoran el tope de 42 de este diseño. BEplan aplica el tope y obtiene una potencia de cerca del 75 % con un CV del 30 %.</translation>
    </message>
    <message>
        <source>Each regulator&apos;s basic rule</source>
        <translation>Regla básica de cada agencia</translation>
    </message>
    <message>
        <source>Each regulator&apos;s own scaling</source>
        <translation>Escalado de cada agencia</translation>
    </message>
    <message>
        <source>ABE: average bioequivalence</source>
        <translation>ABE: bioequivalencia promedio</translation>
    </message>
    <message>
        <source>ABEL: expanding limits</source>
        <translation>ABEL: límites ampliables</translation>
    </message>
    <message>
        <source>RSABE: reference-scaled</source>
        <translation>RSABE: escalado a la referencia</translation>
    </message>
    <message>
        <source>NTID: narrow therapeutic index</source>
        <translation>NTID: estrecho margen terapéutico</translation>
    </message>
    <message>
        <source>HVNTID: highly variable NTID</source>
        <translation>HVNTID: NTID de alta variabilidad</translation>
    </message>
    <message>
        <source>ncTOST: non-central t</source>
        <translation>ncTOST: t no central</translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation>Solo estimación puntual</translation>
    </message>
    <message>
        <source>For a narrow therapeutic index, Cmax needs the narrow limits only where it matters clinically. BEplan applies them to be safe; an own copy of this record can relax them.</source>
        <translation>Con un estrecho margen terapéutico, Cmax solo necesita los límites estrechos cuando tiene importancia clínica. BEplan los aplica por prudencia; pueden relajarse en una copia propia de esta ficha.</translation>
    </message>
    <message>
        <source>The FDA asks for Cmax, AUC0-t and AUC0-∞. It allows adaptive designs that are fully prespecified; that it still names Potvin C is unconfirmed.</source>
        <translation>La FDA exige Cmax, AUC0-t y AUC0-∞. Permite diseños adaptativos totalmente preespecificados; no está confirmado que siga mencionando Potvin C.</translation>
    </message>
    <message>
        <source>Cmax now needs its whole confidence interval. Whether it may be scaled is unconfirmed, so BEplan scales AUC only.</source>
        <translation>Para Cmax se exige ahora todo su intervalo de confianza. No está confirmado que pueda escalarse, por lo que BEplan solo escala el AUC.</translation>
    </message>
    <message>
        <source>AUC may be scaled in the prequalification programme only, in a four-period full replicate.</source>
        <translation>El AUC solo puede escalarse en el programa de precalificación, con un diseño replicado completo de cuatro periodos.</translation>
    </message>
    <message>
        <source>Add-on designs were withdrawn in 2020.</source>
        <translation>Los diseños add-on se retiraron en 2020.</translation>
    </message>
    <message>
        <source>M13A leaves highly variable drugs, a narrow therapeutic index and adaptive designs to M13C, which has not appeared; the regional rules stand there.</source>
        <translation>M13A remite los fármacos de alta variabilidad, el estrecho margen terapéutico y los diseños adaptativos a M13C, aún no publicada; para ellos siguen vigentes las reglas regionales.</translation>
    </message>
    <message>
        <source>This rule was replaced on 27 December 2025; use it for earlier studies only.</source>
        <translation>Esta regla se sustituyó el 27 de diciembre de 2025; úsela solo para estudios anteriores.</translation>
    </message>
    <message>
        <source>This rule was replaced in August 2022; use it for earlier studies only.</source>
        <translation>Esta regla se sustituyó en agosto de 2022; úsela solo para estudios anteriores.</translation>
    </message>
    <message>
        <source>“%1” is not a known regulator; choose one of %2, or give the path of a regulator&apos;s file.</source>
        <translation>«%1» no es una agencia conocida; elija entre %2 o indique la ruta de un archivo de agencia.</translation>
    </message>
    <message>
        <source>Each subject has one row, as in parallel groups, but the column &quot;%1&quot; (%2) looks like the subjects of a crossover. Choose the subjects&apos; column.</source>
        <translation>Cada sujeto tiene una fila, como en grupos paralelos, pero la columna «%1» (%2) parece contener los sujetos de un estudio cruzado. Elija la columna de los sujetos.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the period. Choose the periods&apos; column, or say that there is none.</source>
        <translation>La columna «%1» (%2) podría contener el periodo. Elija la columna de los periodos o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the stage. Choose the stages&apos; column, or say that there is none.</source>
        <translation>La columna «%1» (%2) podría contener la etapa. Elija la columna de las etapas o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold the dosing group. Choose the groups&apos; column, or say that there is none.</source>
        <translation>La columna «%1» (%2) podría contener el grupo de dosificación. Elija la columna de los grupos o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may flag rows to exclude. Choose the flags&apos; column, filter the rows by it, or say that there is none.</source>
        <translation>La columna «%1» (%2) podría marcar filas que deben excluirse. Elija la columna de los indicadores, filtre las filas por ella o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; may mean the same. Choose the subjects&apos; column.</source>
        <translation>Las columnas «%1» y «%2» podrían significar lo mismo. Elija la columna de los sujetos.</translation>
    </message>
    <message>
        <source>It is unclear which column holds the parameters&apos; values. Choose the values&apos; column from these: %1.</source>
        <translation>No está claro qué columna contiene los valores de los parámetros. Elija la columna de los valores entre estas: %1.</translation>
    </message>
    <message>
        <source>The values were taken from the column &quot;%1&quot;. Those in &quot;%2&quot; differ.</source>
        <translation>Los valores se tomaron de la columna «%1». Los de «%2» son distintos.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as the stage.</source>
        <translation>La columna «%1» se leyó como la etapa.</translation>
    </message>
    <message>
        <source>The file is not a workbook, is damaged or has a password. Save it again as XLSX or CSV, without a password.</source>
        <translation>El archivo no es un libro de cálculo, está dañado o tiene contraseña. Guárdelo de nuevo como XLSX o CSV, sin contraseña.</translation>
    </message>
    <message>
        <source>The SAS data set is damaged, incomplete or encrypted. Export it again, or as CSV.</source>
        <translation>El conjunto de datos de SAS está dañado, incompleto o cifrado. Expórtelo de nuevo, o como CSV.</translation>
    </message>
    <message>
        <source>The file is not a table of text, a workbook (XLSX, XLS, ODS) or a SAS file (XPT, SAS7BDAT). Save the data as CSV or XLSX.</source>
        <translation>El archivo no es una tabla de texto, un libro de cálculo (XLSX, XLS, ODS) ni un archivo de SAS (XPT, SAS7BDAT). Guarde los datos como CSV o XLSX.</translation>
    </message>
    <message>
        <source>The file does not name its metric. The values were taken as %1.</source>
        <translation>El archivo no nombra su parámetro. Los valores se tomaron como %1.</translation>
    </message>
    <message>
        <source>The sequence %1 in row %2 does not tell the period, because it repeats the treatment. Choose the periods&apos; column, or number the treatments as T1 and T2.</source>
        <translation>La secuencia %1 de la fila %2 no determina el periodo, porque repite el tratamiento. Elija la columna de los periodos o numere los tratamientos como T1 y T2.</translation>
    </message>
    <message>
        <source>The treatments %1 were read as administrations of one test and one reference.</source>
        <translation>Los tratamientos %1 se leyeron como administraciones de un solo producto de prueba y una sola referencia.</translation>
    </message>
    <message>
        <source>The data tell no periods. Each subject&apos;s T and R were read as a pair.</source>
        <translation>Los datos no indican periodos. T y R de cada sujeto se leyeron como un par.</translation>
    </message>
    <message>
        <source>Period %1 of subject %2 is excluded.</source>
        <translation>El periodo %1 del sujeto %2 está excluido.</translation>
    </message>
    <message>
        <source>Period %1 of subject %2 is excluded: %3</source>
        <translation>El periodo %1 del sujeto %2 está excluido: %3</translation>
    </message>
    <message>
        <source>Subject %1 is excluded.</source>
        <translation>El sujeto %1 está excluido.</translation>
    </message>
    <message>
        <source>Subject %1 is excluded: %2</source>
        <translation>El sujeto %1 está excluido: %2</translation>
    </message>
    <message>
        <source>Row %1 has a formula without a saved value in the column &quot;%2&quot;. Open the file in a spreadsheet program, let it calculate, and save it again.</source>
        <translation>La fila %1 tiene una fórmula sin valor guardado en la columna «%2». Abra el archivo en un programa de hojas de cálculo, deje que calcule y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Row %1 has the error %2 in the column &quot;%3&quot;. Correct the cell.</source>
        <translation>La fila %1 tiene el error %2 en la columna «%3». Corrija la celda.</translation>
    </message>
    <message>
        <source>A value of subject %1 is excluded, because %2 is &quot;%3&quot;.</source>
        <translation>Un valor del sujeto %1 está excluido, porque %2 es «%3».</translation>
    </message>
    <message>
        <source>Values excluded by the flag &quot;%1&quot;: %2.</source>
        <translation>Valores excluidos por el indicador «%1»: %2.</translation>
    </message>
    <message>
        <source>The interval that ends at %1 has no values of this metric.</source>
        <translation>El intervalo que termina en %1 no tiene valores de este parámetro.</translation>
    </message>
    <message>
        <source>There is no subject &quot;%1&quot; to exclude. Choose one of these: %2.</source>
        <translation>No hay ningún sujeto «%1» que excluir. Elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>Subject %1 has no period %2 to exclude. Give the period as the file numbers it.</source>
        <translation>El sujeto %1 no tiene un periodo %2 que excluir. Indique el periodo tal como lo numera el archivo.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; have different units (%2). Convert them to one.</source>
        <translation>Los valores de «%1» tienen unidades distintas (%2). Conviértalos a una sola.</translation>
    </message>
    <message>
        <source>No row has &quot;%1&quot; in the column &quot;%2&quot;. Choose one of these: %3.</source>
        <translation>Ninguna fila tiene «%1» en la columna «%2». Elija entre estos: %3.</translation>
    </message>
    <message>
        <source>Only rows with %1 = %2 are evaluated.</source>
        <translation>Solo se evalúan las filas con %1 = %2.</translation>
    </message>
    <message>
        <source>No row passes all the filters. Remove one.</source>
        <translation>Ninguna fila cumple todos los filtros. Quite uno.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; is &quot;%2&quot; in row %3. Write Y or N, or say that there is no column of flags.</source>
        <translation>El indicador «%1» es «%2» en la fila %3. Escriba Y o N, o indique que no hay columna de indicadores.</translation>
    </message>
    <message>
        <source>The flag &quot;%1&quot; excludes every row. Choose another column of flags, or say that there is none.</source>
        <translation>El indicador «%1» excluye todas las filas. Elija otra columna de indicadores o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>Subject %1 is in one group in row %2 and in another in row %3. Correct the group, or say that there is no column of groups.</source>
        <translation>El sujeto %1 está en un grupo en la fila %2 y en otro en la fila %3. Corrija el grupo o indique que no hay columna de grupos.</translation>
    </message>
    <message>
        <source>Row %1 has several treatments, but no sequence such as TR tells their order. Choose the sequences&apos; column or, if the data are paired, say that there is no column of periods.</source>
        <translation>La fila %1 tiene varios tratamientos, pero ninguna secuencia como TR indica su orden. Elija la columna de las secuencias o, si los datos son pareados, indique que no hay columna de periodos.</translation>
    </message>
    <message>
        <source>Row %1 names no group. Fill it in, or say that there is no column of groups.</source>
        <translation>La fila %1 no indica ningún grupo. Complételo o indique que no hay columna de grupos.</translation>
    </message>
    <message>
        <source>The sequence &quot;%1&quot; in row %2 does not tell the order of the treatments. Write it out, such as TR.</source>
        <translation>La secuencia «%1» de la fila %2 no indica el orden de los tratamientos. Escríbala completa, por ejemplo TR.</translation>
    </message>
    <message>
        <source>The study has %1 metrics; at most %2 can be planned together.</source>
        <translation>El estudio tiene %1 parámetros; se pueden planificar juntos %2 como máximo.</translation>
    </message>
    <message>
        <source>These correlations cannot all hold at once: two metrics that are each closely tied to a third are tied to each other too. Make them weaker or more alike; %1 for every pair is usual.</source>
        <translation>Estas correlaciones no pueden cumplirse todas a la vez: dos parámetros muy ligados a un tercero también están ligados entre sí. Elija valores más débiles o más parecidos; lo habitual es %1 para cada par.</translation>
    </message>
    <message>
        <source>Pooling further treatments assumes one CV for all; leave the test&apos;s CV out, or compare the treatments pairwise.</source>
        <translation>Agrupar más tratamientos supone un mismo CV para todos; omita el CV del producto de prueba o compare los tratamientos por pares.</translation>
    </message>
    <message>
        <source>Sizing by conditional power needs the combination test; choose that as the final test, or another rule for n2.</source>
        <translation>Dimensionar por potencia condicional exige la prueba de combinación; elíjala como prueba final o elija otra regla para n2.</translation>
    </message>
    <message>
        <source>“%1” was not written, because the disk is full. Free some space, or save to another disk. An earlier file of that name is unchanged.</source>
        <translation>No se guardó «%1» porque el disco está lleno. Libere espacio o guarde en otro disco. Si ya había un archivo con ese nombre, no ha cambiado.</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Punto de equilibrio</translation>
    </message>
    <message>
        <source>Which design wins</source>
        <translation>Qué diseño gana</translation>
    </message>
    <message>
        <source>If the CV is not what you assumed</source>
        <translation>Si el CV no es el supuesto</translation>
    </message>
    <message>
        <source>Power against the CV</source>
        <translation>Potencia según el CV</translation>
    </message>
    <message>
        <source>Power against the true ratio</source>
        <translation>Potencia según el cociente real</translation>
    </message>
    <message>
        <source>Power against the sample size</source>
        <translation>Potencia según el tamaño muestral</translation>
    </message>
    <message>
        <source>Outcomes against the true ratio</source>
        <translation>Desenlaces según el cociente real</translation>
    </message>
    <message>
        <source>Passing in each stage against the true ratio</source>
        <translation>Cumplimiento en cada etapa según el cociente real</translation>
    </message>
    <message>
        <source>Decisions in stage 1 against the true ratio</source>
        <translation>Decisiones en la etapa 1 según el cociente real</translation>
    </message>
    <message>
        <source>Stops for futility against the true ratio</source>
        <translation>Paradas por futilidad según el cociente real</translation>
    </message>
    <message>
        <source>Distribution of the total sample size</source>
        <translation>Distribución del tamaño muestral total</translation>
    </message>
    <message>
        <source>Mean sample size against the CV</source>
        <translation>Tamaño muestral medio según el CV</translation>
    </message>
    <message>
        <source>Mean sample size against the true ratio</source>
        <translation>Tamaño muestral medio según el cociente real</translation>
    </message>
    <message>
        <source>Total sample size against the size of stage 1</source>
        <translation>Tamaño muestral total según el de la etapa 1</translation>
    </message>
    <message>
        <source>Map of the type I error</source>
        <translation>Mapa del error de tipo I</translation>
    </message>
    <message>
        <source>Type I error against the CV</source>
        <translation>Error de tipo I según el CV</translation>
    </message>
    <message>
        <source>Map of the desired consumer risk (RSABE)</source>
        <translation>Mapa del riesgo del consumidor deseado (RSABE)</translation>
    </message>
    <message>
        <source>Map of the power</source>
        <translation>Mapa de la potencia</translation>
    </message>
    <message>
        <source>Map of the mean sample size</source>
        <translation>Mapa del tamaño muestral medio</translation>
    </message>
    <message>
        <source>Map of the chance of a second stage</source>
        <translation>Mapa de la probabilidad de segunda etapa</translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation>Árbol de decisión</translation>
    </message>
    <message>
        <source>Acceptance limits against CVwR</source>
        <translation>Límites de aceptación según el CVwR</translation>
    </message>
    <message>
        <source>This chart is about the FDA&apos;s RSABE; select such a design.</source>
        <translation>Este gráfico trata del RSABE de la FDA; seleccione un diseño de ese tipo.</translation>
    </message>
    <message>
        <source>Size table</source>
        <translation>Tabla de tamaños</translation>
    </message>
    <message>
        <source>How far the assumptions may move</source>
        <translation>Cuánto pueden variar los supuestos</translation>
    </message>
    <message>
        <source>Table of operating characteristics</source>
        <translation>Tabla de características operativas</translation>
    </message>
    <message>
        <source>The value is %1; it must lie between %2 and %3.</source>
        <translation>El valor es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Alpha cannot be adjusted for the sequences that the data have, so it is that of the planned design, and may not hold the level.</source>
        <translation>Alfa no puede ajustarse para las secuencias de los datos, por lo que es el del diseño previsto y podría no mantener el nivel.</translation>
    </message>
    <message>
        <source>%1 judges %2 by its last point estimate alone, so it takes no part in the two-stage decision. Enter another metric, or evaluate the subject data.</source>
        <translation>%1 evalúa %2 solo por su última estimación puntual, por lo que no interviene en la decisión en dos etapas. Introduzca otro parámetro o evalúe los datos individuales.</translation>
    </message>
    <message>
        <source>There are summaries of two stages, but the method has one. Choose a two-stage method.</source>
        <translation>Hay estadísticos de resumen de dos etapas, pero el método tiene una. Elija un método en dos etapas.</translation>
    </message>
    <message>
        <source>The study had already passed in stage 1, so the method would not have continued. The analysis of both stages does not change its decision.</source>
        <translation>El estudio ya cumplía en la etapa 1, por lo que el método no habría continuado. El análisis de ambas etapas no cambia su decisión.</translation>
    </message>
    <message>
        <source>The method would have stopped the study after stage 1 without a pass. The analysis of both stages does not change that decision, because its type I error is not controlled.</source>
        <translation>El método habría detenido el estudio tras la etapa 1 sin que cumpliera. El análisis de ambas etapas no cambia esa decisión, porque su error de tipo I no está controlado.</translation>
    </message>
    <message>
        <source>The method would have stopped the study after stage 1. The combination test keeps its level although the study went on.</source>
        <translation>El método habría detenido el estudio tras la etapa 1. La prueba de combinación mantiene su nivel aunque el estudio continuó.</translation>
    </message>
    <message>
        <source>No metric is chosen. Choose at least one.</source>
        <translation>No se ha elegido ningún parámetro. Elija al menos uno.</translation>
    </message>
    <message>
        <source>No regulator is chosen. Choose at least one.</source>
        <translation>No se ha elegido ninguna agencia. Elija al menos una.</translation>
    </message>
    <message>
        <source>No first stage of up to %1 subjects gives a power of %2; assume a ratio further from the limits, lower the target, or relax the design&apos;s limits on size.</source>
        <translation>Ninguna primera etapa de hasta %1 sujetos da una potencia del %2; suponga un cociente más alejado de los límites, baje el objetivo o relaje los límites de tamaño del diseño.</translation>
    </message>
    <message>
        <source>A list here has at most %1 values; shorten it.</source>
        <translation>Aquí una lista tiene como máximo %1 valores; acórtela.</translation>
    </message>
    <message>
        <source>Give sizes between 2 and %1.</source>
        <translation>Indique tamaños entre 2 y %1.</translation>
    </message>
    <message>
        <source>%1 is judged by its point estimate alone; choose another metric.</source>
        <translation>%1 se evalúa solo por su estimación puntual; elija otro parámetro.</translation>
    </message>
    <message>
        <source>That makes %1 comparisons that must all pass, and the power can be computed for %2. Plan with the most variable metrics only.</source>
        <translation>Resultan %1 comparaciones que deben cumplir todas, y la potencia puede calcularse para %2. Planifique solo con los parámetros más variables.</translation>
    </message>
    <message>
        <source>Give the lower and the upper limit, such as 80% and 125%.</source>
        <translation>Indique el límite inferior y el superior, como 80 % y 125 %.</translation>
    </message>
    <message>
        <source>Give one weight for the standard test, or two for the maximum test.</source>
        <translation>Indique un peso para la prueba estándar o dos para la prueba máxima.</translation>
    </message>
    <message>
        <source>This applies to single-stage designs only.</source>
        <translation>Solo se aplica a diseños de una sola etapa.</translation>
    </message>
    <message>
        <source>This applies to two-stage designs only; choose one as the method.</source>
        <translation>Solo se aplica a diseños en dos etapas; elija uno como método.</translation>
    </message>
    <message>
        <source>This applies to reference scaling only; choose a method such as scaled, abel or rsabe.</source>
        <translation>Solo se aplica al escalado a la referencia; elija un método como scaled, abel o rsabe.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Your own name for this design. Leave it empty to name it after its method and size.</source>
        <translation>El nombre que quiera dar a este diseño. Déjelo vacío para nombrarlo según su método y tamaño.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>A name such as 2x2x4, or the sequences of test (T) and reference (R), such as TRTR|RTRT. Scaling needs a layout that gives the reference twice.</source>
        <translation>Un nombre como 2x2x4, o las secuencias de prueba (T) y referencia (R), como TRTR|RTRT. El escalado necesita un esquema que administre dos veces la referencia.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups different variances. The ANOVA has a term for the stage; in one stage it is the t-test.</source>
        <translation>La prueba de Welch admite varianzas distintas en los grupos. El ANOVA tiene un término para la etapa; con una sola etapa equivale a la prueba t.</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>Prueba t</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Prueba de Welch</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>This applies to parallel groups only; choose that layout.</source>
        <translation>Solo se aplica a grupos paralelos; elija ese esquema.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>With more than two treatments: pairwise leaves out the others&apos; data, as ICH M13A asks; pooled keeps them in the model.</source>
        <translation>Con más de dos tratamientos: «Por pares» omite los datos de los demás, como exige ICH M13A; «Conjunta» los mantiene en el modelo.</translation>
    </message>
    <message>
        <source>Pairwise</source>
        <translation>Por pares</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Conjunta</translation>
    </message>
    <message>
        <source>Test products</source>
        <translation>Productos de prueba</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>All must pass</source>
        <translation>Deben cumplir todos</translation>
    </message>
    <message>
        <source>Any may pass</source>
        <translation>Basta con uno</translation>
    </message>
    <message>
        <source>In a fixed order</source>
        <translation>En orden fijo</translation>
    </message>
    <message>
        <source>Size it for the target power</source>
        <translation>Tamaño según potencia objetivo</translation>
    </message>
    <message>
        <source>Subjects (n)</source>
        <translation>Sujetos (n)</translation>
    </message>
    <message>
        <source>Evaluable subjects: the total over all sequences, not the number in each.</source>
        <translation>Sujetos evaluables: el total de todas las secuencias, no el número de cada una.</translation>
    </message>
    <message>
        <source>Stage 1 (n1)</source>
        <translation>Etapa 1 (n1)</translation>
    </message>
    <message>
        <source>Sequence sizes</source>
        <translation>n por secuencia</translation>
    </message>
    <message>
        <source>Subjects in each sequence, such as “14, 10”, for an unbalanced study. Leave it empty for sequences as equal as possible.</source>
        <translation>Sujetos de cada secuencia, como «14, 10», para un estudio desequilibrado. Déjelo vacío para que las secuencias sean lo más iguales posible.</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>iguales</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>The acceptance limits for the T/R ratio, if they are not the regulator&apos;s. A lower limit alone takes its reciprocal as the upper. They move the constraint on the estimate with them.</source>
        <translation>Los límites de aceptación del cociente T/R, si no son los de la agencia. Si solo se indica el inferior, el superior es su inverso. La restricción de la estimación puntual se desplaza con ellos.</translation>
    </message>
    <message>
        <source>Which limits the confidence interval must respect. One-sided tests usually take an alpha of 0.025.</source>
        <translation>Qué límites debe respetar el intervalo de confianza. Las pruebas unilaterales suelen usar un alfa de 0,025.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalencia</translation>
    </message>
    <message>
        <source>Non-inferiority</source>
        <translation>No inferioridad</translation>
    </message>
    <message>
        <source>Non-superiority</source>
        <translation>No superioridad</translation>
    </message>
    <message>
        <source>Variances from</source>
        <translation>Varianzas por</translation>
    </message>
    <message>
        <source>The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are planned with intra-subject contrasts.</source>
        <translation>La EMA estima las varianzas mediante ANOVA (método A); para la FDA y Health Canada se planifica con contrastes intraindividuales.</translation>
    </message>
    <message>
        <source>Intra-subject contrasts</source>
        <translation>Contrastes intraindividuales</translation>
    </message>
    <message>
        <source>Scaling constant</source>
        <translation>Constante de escalado</translation>
    </message>
    <message>
        <source>The scaled limits are exp(±constant · swR).</source>
        <translation>Los límites escalados son exp(±constante · swR).</translation>
    </message>
    <message>
        <source>Switching CV</source>
        <translation>CV umbral</translation>
    </message>
    <message>
        <source>The limits are scaled above this CVwR.</source>
        <translation>Los límites se escalan por encima de este CVwR.</translation>
    </message>
    <message>
        <source>Cap on scaling</source>
        <translation>Tope del escalado</translation>
    </message>
    <message>
        <source>The limits widen no further above this CVwR.</source>
        <translation>Por encima de este CVwR los límites ya no se amplían más.</translation>
    </message>
    <message>
        <source>Estimate limits</source>
        <translation>Límites de estimación</translation>
    </message>
    <message>
        <source>The point estimate must lie within these limits.</source>
        <translation>La estimación puntual debe estar dentro de estos límites.</translation>
    </message>
    <message>
        <source>Widened limits</source>
        <translation>Límites ampliados</translation>
    </message>
    <message>
        <source>Fixed limits that apply above the switching CV in place of scaling.</source>
        <translation>Límites fijos que se aplican por encima del CV umbral en lugar del escalado.</translation>
    </message>
    <message>
        <source>Limit on swT/swR</source>
        <translation>Límite de swT/swR</translation>
    </message>
    <message>
        <source>The upper confidence limit of the ratio of the standard deviations must not exceed this.</source>
        <translation>El límite superior de confianza del cociente de las desviaciones estándar no debe superar este valor.</translation>
    </message>
    <message>
        <source>Sets the order of stage 1&apos;s questions, the rule for n2 and the final test at once.</source>
        <translation>Fija a la vez el orden de las comprobaciones de la etapa 1, la regla para n2 y la prueba final.</translation>
    </message>
    <message>
        <source>Stage 1 asks</source>
        <translation>En la etapa 1</translation>
    </message>
    <message>
        <source>Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and tests a powered study at the nominal level.</source>
        <translation>El tipo 1 contrasta primero y comprueba después la potencia. El tipo 2 comprueba primero la potencia y, si es suficiente, contrasta al nivel nominal.</translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation>Tipo 1: prueba primero</translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation>Tipo 2: potencia primero</translation>
    </message>
    <message>
        <source>The test only</source>
        <translation>Solo la prueba</translation>
    </message>
    <message>
        <source>n2 follows from</source>
        <translation>n2 según</translation>
    </message>
    <message>
        <source>Stage 2 is sized for the power of both stages together, or for the conditional power of the combination test, or has a fixed size.</source>
        <translation>La etapa 2 se dimensiona para la potencia de ambas etapas juntas o para la potencia condicional de la prueba de combinación, o bien tiene un tamaño fijo.</translation>
    </message>
    <message>
        <source>The total power</source>
        <translation>La potencia total</translation>
    </message>
    <message>
        <source>The conditional power</source>
        <translation>La potencia condicional</translation>
    </message>
    <message>
        <source>Nothing: it is fixed</source>
        <translation>Nada: es fijo</translation>
    </message>
    <message>
        <source>Final test</source>
        <translation>Prueba final</translation>
    </message>
    <message>
        <source>The data of both stages are pooled, or the stages&apos; p-values are combined.</source>
        <translation>Se agrupan los datos de ambas etapas o se combinan sus valores p.</translation>
    </message>
    <message>
        <source>Pooled data</source>
        <translation>Datos agrupados</translation>
    </message>
    <message>
        <source>Combination test</source>
        <translation>Prueba de combinación</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Stage 1&apos;s weight in the combination test. With two weights the larger statistic counts. The alphas follow from the weights.</source>
        <translation>El peso de la etapa 1 en la prueba de combinación. Con dos pesos cuenta el mayor estadístico. Los alfas se derivan de los pesos.</translation>
    </message>
    <message>
        <source>This applies to the combination test only; choose the method maurer.</source>
        <translation>Solo se aplica a la prueba de combinación; elija el método maurer.</translation>
    </message>
    <message>
        <source>Nominal alpha</source>
        <translation>Alfa nominal</translation>
    </message>
    <message>
        <source>The type I error that the whole study must not exceed.</source>
        <translation>El error de tipo I que no debe superar el estudio completo.</translation>
    </message>
    <message>
        <source>Adjust alpha</source>
        <translation>Ajustar alfa</translation>
    </message>
    <message>
        <source>No: as given</source>
        <translation>No: el indicado</translation>
    </message>
    <message>
        <source>For the worst case</source>
        <translation>Para el peor caso</translation>
    </message>
    <message>
        <source>At the assumed CV</source>
        <translation>En el CV supuesto</translation>
    </message>
    <message>
        <source>At the observed CV</source>
        <translation>En el CV observado</translation>
    </message>
    <message>
        <source>A two-stage design takes a number; the tool that adjusts alpha finds one.</source>
        <translation>Un diseño en dos etapas necesita un número; la herramienta «Ajustar alfa» lo encuentra.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>The level of each one-sided test: 0.05 gives a 90% confidence interval.</source>
        <translation>El nivel de cada prueba unilateral: 0,05 da un intervalo de confianza del 90&#xa0;%.</translation>
    </message>
    <message>
        <source>In two stages it is the level of both.</source>
        <translation>En dos etapas es el nivel de ambas.</translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation>Alfa 1</translation>
    </message>
    <message>
        <source>The one-sided level of the test after stage 1.</source>
        <translation>El nivel unilateral de la prueba tras la etapa 1.</translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation>Alfa 2</translation>
    </message>
    <message>
        <source>The one-sided level of the final test.</source>
        <translation>El nivel unilateral de la prueba final.</translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation>Cociente supuesto</translation>
    </message>
    <message>
        <source>The ratio that the protocol fixes for interim power and for sizing stage 2, whatever the true one is; or else the ratio observed in stage 1.</source>
        <translation>El cociente que fija el protocolo para la potencia intermedia y para dimensionar la etapa 2, sea cual sea el real; o bien el cociente observado en la etapa 1.</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>observado</translation>
    </message>
    <message>
        <source>Power for sizing</source>
        <translation>Potencia exigida</translation>
    </message>
    <message>
        <source>The power that the protocol asks of stage 1, and for which stage 2 is sized.</source>
        <translation>La potencia que el protocolo exige a la etapa 1 y para la que se dimensiona la etapa 2.</translation>
    </message>
    <message>
        <source>Power method</source>
        <translation>Cálculo de potencia</translation>
    </message>
    <message>
        <source>How power is computed inside the design. It is part of the protocol; the power that BEplan reports is always exact.</source>
        <translation>Cómo se calcula la potencia dentro del diseño. Forma parte del protocolo; la potencia que indica BEplan es siempre exacta.</translation>
    </message>
    <message>
        <source>exact (Owen&apos;s Q)</source>
        <translation>exacto (Q de Owen)</translation>
    </message>
    <message>
        <source>non-central t</source>
        <translation>t no central</translation>
    </message>
    <message>
        <source>shifted central t</source>
        <translation>t central desplazada</translation>
    </message>
    <message>
        <source>Df for sizing</source>
        <translation>gl para el tamaño</translation>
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
        <translation>Como la prueba final</translation>
    </message>
    <message>
        <source>This applies to two-stage designs that re-estimate their size; a second stage of fixed size is set with n2.</source>
        <translation>Se aplica a diseños en dos etapas que reestiman su tamaño; una segunda etapa de tamaño fijo se indica con n2.</translation>
    </message>
    <message>
        <source>This applies to a second stage of fixed size; one that is re-estimated takes a minimum n2.</source>
        <translation>Se aplica a una segunda etapa de tamaño fijo; si se reestima, se indica un n2 mínimo.</translation>
    </message>
    <message>
        <source>Minimum n2 is</source>
        <translation>El n2 mínimo es</translation>
    </message>
    <message>
        <source>The smallest second stage that is run.</source>
        <translation>La menor segunda etapa que se realiza.</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un número</translation>
    </message>
    <message>
        <source>Half of n1</source>
        <translation>La mitad de n1</translation>
    </message>
    <message>
        <source>As many as n1</source>
        <translation>Igual a n1</translation>
    </message>
    <message>
        <source>Minimum n2</source>
        <translation>n2 mínimo</translation>
    </message>
    <message>
        <source>n2 is</source>
        <translation>n2 es</translation>
    </message>
    <message>
        <source>The size of the second stage.</source>
        <translation>El tamaño de la segunda etapa.</translation>
    </message>
    <message>
        <source>n2</source>
        <translation>n2</translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation>Tope de N</translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation>Un total mayor se reduce a este valor y el estudio continúa.</translation>
    </message>
    <message>
        <source>Stop above N</source>
        <translation>Detener si N supera</translation>
    </message>
    <message>
        <source>If the total would be larger than this, the study stops after stage 1 and fails.</source>
        <translation>Si el total fuera mayor que este valor, el estudio se detiene tras la etapa 1 y no cumple.</translation>
    </message>
    <message>
        <source>Futility: interval</source>
        <translation>Futilidad: intervalo</translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s 90% confidence interval lies wholly outside the range from this ratio to its reciprocal.</source>
        <translation>El estudio se detiene si el intervalo de confianza del 90&#xa0;% de la etapa 1 está totalmente fuera del rango entre este cociente y su inverso.</translation>
    </message>
    <message>
        <source>Futility: estimate</source>
        <translation>Futilidad: estimación</translation>
    </message>
    <message>
        <source>The study stops if stage 1&apos;s point estimate lies outside the range from this ratio to its reciprocal.</source>
        <translation>El estudio se detiene si la estimación puntual de la etapa 1 está fuera del rango entre este cociente y su inverso.</translation>
    </message>
    <message>
        <source>Check the estimate before any test</source>
        <translation>Comprobar primero la estimación</translation>
    </message>
    <message>
        <source>As Karalis and Macheras do. Otherwise it is checked only for a study that has not passed.</source>
        <translation>Antes de cualquier prueba, como hacen Karalis y Macheras. Si no, solo se comprueba cuando el estudio no ha cumplido.</translation>
    </message>
    <message>
        <source>Lost in stage 1</source>
        <translation>Pérdidas en etapa 1</translation>
    </message>
    <message>
        <source>The share of this stage&apos;s subjects who drop out and are not replaced, which shows what unplanned losses do to power and type I error.</source>
        <translation>La proporción de sujetos de esta etapa que abandonan y no se reemplazan; muestra el efecto de las pérdidas imprevistas en la potencia y el error de tipo I.</translation>
    </message>
    <message>
        <source>Lost in stage 2</source>
        <translation>Pérdidas en etapa 2</translation>
    </message>
    <message>
        <source>The file is damaged: the field “%1” is missing or has a value that it cannot have. Correct it, or open a backup.</source>
        <translation>El archivo está dañado: el campo «%1» falta o tiene un valor no admitido. Corríjalo o abra una copia de seguridad.</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read (%2).</source>
        <translation>No se puede leer el archivo «%1» (%2).</translation>
    </message>
    <message>
        <source>“%1” is too large to be a file of BEplan&apos;s.</source>
        <translation>«%1» es demasiado grande para ser un archivo de BEplan.</translation>
    </message>
    <message>
        <source>The file is damaged, or is none of BEplan&apos;s: its JSON breaks off in line %1 (%2). Open a backup.</source>
        <translation>El archivo está dañado o no es de BEplan: su JSON se interrumpe en la línea %1 (%2). Abra una copia de seguridad.</translation>
    </message>
    <message>
        <source>This is not a regulator&apos;s file: its field “format” must be “beplan-regulator”. Choose one that BEplan saved.</source>
        <translation>Este no es un archivo de agencia: su campo «format» debe ser «beplan-regulator». Elija uno guardado con BEplan.</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Escalado</translation>
    </message>
    <message>
        <source>The method that it provides for a highly variable drug.</source>
        <translation>El método que la agencia prevé para un fármaco de alta variabilidad.</translation>
    </message>
    <message>
        <source>Switching swR</source>
        <translation>swR umbral</translation>
    </message>
    <message>
        <source>Real data are scaled from this standard deviation on, if the guideline names one in place of the CV.</source>
        <translation>Los datos reales se escalan a partir de esta desviación estándar, si la guía indica una en lugar del CV.</translation>
    </message>
    <message>
        <source>Rule for Cmax</source>
        <translation>Regla para Cmax</translation>
    </message>
    <message>
        <source>How the regulator lets this metric be judged.</source>
        <translation>Cómo permite la agencia evaluar este parámetro.</translation>
    </message>
    <message>
        <source>Not scaled</source>
        <translation>Sin escalado</translation>
    </message>
    <message>
        <source>May be scaled</source>
        <translation>Admite escalado</translation>
    </message>
    <message>
        <source>Scaled in a 4-period full replicate</source>
        <translation>Escalado en replicado completo de 4 periodos</translation>
    </message>
    <message>
        <source>Rule for AUC</source>
        <translation>Regla para AUC</translation>
    </message>
    <message>
        <source>The name under which this regulator appears in warnings and reports.</source>
        <translation>El nombre con el que aparece esta agencia en las advertencias y los informes.</translation>
    </message>
    <message>
        <source>Narrow index</source>
        <translation>Margen estrecho</translation>
    </message>
    <message>
        <source>What it asks of a drug with a narrow therapeutic index.</source>
        <translation>Lo que la agencia exige a un fármaco de estrecho margen terapéutico.</translation>
    </message>
    <message>
        <source>No rule on record</source>
        <translation>No consta ninguna regla</translation>
    </message>
    <message>
        <source>ABE within narrow limits</source>
        <translation>ABE con límites estrechos</translation>
    </message>
    <message>
        <source>The NTID procedure</source>
        <translation>El procedimiento NTID</translation>
    </message>
    <message>
        <source>Narrow limits, Cmax</source>
        <translation>Lím. estrechos, Cmax</translation>
    </message>
    <message>
        <source>The limits for a drug with a narrow therapeutic index.</source>
        <translation>Los límites para un fármaco de estrecho margen terapéutico.</translation>
    </message>
    <message>
        <source>Narrow limits, AUC</source>
        <translation>Lím. estrechos, AUC</translation>
    </message>
    <message>
        <source>Fewest subjects</source>
        <translation>Mínimo de sujetos</translation>
    </message>
    <message>
        <source>The smallest number of evaluable subjects that the regulator accepts.</source>
        <translation>El menor número de sujetos evaluables que acepta la agencia.</translation>
    </message>
    <message>
        <source>Fewest if scaled</source>
        <translation>Mínimo con escalado</translation>
    </message>
    <message>
        <source>Fewest in a group</source>
        <translation>Mínimo por grupo</translation>
    </message>
    <message>
        <source>The smallest number of evaluable subjects in each group of a parallel study.</source>
        <translation>El menor número de sujetos evaluables en cada grupo de un estudio paralelo.</translation>
    </message>
    <message>
        <source>Fewest with R twice</source>
        <translation>Mínimo con R doble</translation>
    </message>
    <message>
        <source>With reference scaling, the smallest number of subjects who receive the reference twice.</source>
        <translation>Con escalado a la referencia, el menor número de sujetos que reciben dos veces la referencia.</translation>
    </message>
    <message>
        <source>Model for real data</source>
        <translation>Modelo (datos reales)</translation>
    </message>
    <message>
        <source>The model behind the confidence interval of a replicate study.</source>
        <translation>El modelo en que se basa el intervalo de confianza de un estudio replicado.</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Sujetos fijos (método A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Sujetos aleatorios (método B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Sujetos aleatorios, gl de Satterthwaite</translation>
    </message>
    <message>
        <source>Mixed model (Method C)</source>
        <translation>Modelo mixto (método C)</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Decimales</translation>
    </message>
    <message>
        <source>Percentages are rounded to this many decimals before they are compared with the limits.</source>
        <translation>Los porcentajes se redondean a este número de decimales antes de compararlos con los límites.</translation>
    </message>
    <message>
        <source>Accepts two-stage designs of type 2</source>
        <translation>Acepta diseños en dos etapas de tipo 2</translation>
    </message>
    <message>
        <source>Such a design may test stage 1 at the unadjusted alpha.</source>
        <translation>Un diseño así puede contrastar la etapa 1 con el alfa sin ajustar.</translation>
    </message>
    <message>
        <source>Asks for pairwise comparisons</source>
        <translation>Exige comparaciones por pares</translation>
    </message>
    <message>
        <source>With more than two treatments, each comparison leaves out the others&apos; data.</source>
        <translation>Con más de dos tratamientos, cada comparación omite los datos de los demás.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Where these rules come from. Reports cite it.</source>
        <translation>De dónde proceden estas reglas. Los informes lo citan.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>The date of the newest source.</source>
        <translation>La fecha de la fuente más reciente.</translation>
    </message>
    <message>
        <source>In the record of %1, the field “%2” is wrong. %3</source>
        <translation>En la ficha de %1, el campo «%2» es incorrecto. %3</translation>
    </message>
    <message>
        <source>A study has between 1 and %1 metrics.</source>
        <translation>Un estudio tiene entre 1 y %1 parámetros.</translation>
    </message>
    <message>
        <source>Two metrics are called “%1”; give each a name with letters or digits of its own.</source>
        <translation>Dos parámetros se llaman «%1»; dé a cada uno un nombre que se distinga por sus letras o cifras.</translation>
    </message>
    <message>
        <source>Choose between 1 and %1 regulators.</source>
        <translation>Elija entre 1 y %1 agencias.</translation>
    </message>
    <message>
        <source>The regulator “%1” is listed twice; list each once.</source>
        <translation>La agencia «%1» está repetida; indique cada una solo una vez.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>What is written after every amount of money, such as EUR.</source>
        <translation>Lo que se escribe tras cada importe, por ejemplo EUR.</translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation>Coste por sujeto</translation>
    </message>
    <message>
        <source>What each enrolled subject costs once, in any currency.</source>
        <translation>Lo que cuesta, una sola vez, cada sujeto incluido, en cualquier moneda.</translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation>Coste por periodo</translation>
    </message>
    <message>
        <source>What each period of each enrolled subject costs. Those who drop out are charged in full.</source>
        <translation>Lo que cuesta cada periodo de cada sujeto incluido. Los que abandonan se cuentan íntegros.</translation>
    </message>
    <message>
        <source>Cost per stage</source>
        <translation>Coste por etapa</translation>
    </message>
    <message>
        <source>What each stage costs whatever its size. A study of one stage pays it once.</source>
        <translation>Lo que cuesta cada etapa sea cual sea su tamaño. Un estudio de una etapa lo paga una vez.</translation>
    </message>
    <message>
        <source>Cost per study</source>
        <translation>Coste por estudio</translation>
    </message>
    <message>
        <source>What the study costs once, whatever its design.</source>
        <translation>Lo que cuesta el estudio una vez, sea cual sea su diseño.</translation>
    </message>
    <message>
        <source>Weeks per period</source>
        <translation>Semanas por periodo</translation>
    </message>
    <message>
        <source>How long one period takes, with its washout.</source>
        <translation>Cuánto dura un periodo, con su lavado.</translation>
    </message>
    <message>
        <source>Weeks between stages</source>
        <translation>Semanas entre etapas</translation>
    </message>
    <message>
        <source>How long the interim analysis and the new recruitment take. It counts only if stage 2 follows.</source>
        <translation>Cuánto duran el análisis intermedio y el nuevo reclutamiento. Solo cuenta si sigue la etapa 2.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Comparar por</translation>
    </message>
    <message>
        <source>What makes a design the cheaper one. By default money if there are prices, and else administrations.</source>
        <translation>Lo que hace más barato a un diseño. Por defecto el dinero si hay precios, y si no las administraciones.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation>Administraciones</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Dinero</translation>
    </message>
    <message>
        <source>Money, if there are prices</source>
        <translation>Dinero, si hay precios</translation>
    </message>
    <message>
        <source>CVs</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>True CVs in percent, such as “20 25 30”.</source>
        <translation>CV reales en porcentaje, por ejemplo «20 25 30».</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Cocientes</translation>
    </message>
    <message>
        <source>True T/R ratios in percent, such as “90 95 100”.</source>
        <translation>Cocientes T/R reales en porcentaje, por ejemplo «90 95 100».</translation>
    </message>
    <message>
        <source>Target powers</source>
        <translation>Potencias objetivo</translation>
    </message>
    <message>
        <source>Target powers in percent, such as “80 90”.</source>
        <translation>Potencias objetivo en porcentaje, por ejemplo «80 90».</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>Subjects (n, or n1 in two stages), such as “12 24 36”.</source>
        <translation>Sujetos (n, o n1 en dos etapas), por ejemplo «12 24 36».</translation>
    </message>
    <message>
        <source>Power floor</source>
        <translation>Potencia mínima</translation>
    </message>
    <message>
        <source>The least power that you would still accept.</source>
        <translation>La menor potencia que aún aceptaría.</translation>
    </message>
    <message>
        <source>Drug class</source>
        <translation>Clase de fármaco</translation>
    </message>
    <message>
        <source>A narrow therapeutic index takes each regulator&apos;s own limits and method.</source>
        <translation>Con un estrecho margen terapéutico se aplican los límites y el método propios de cada agencia.</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habitual</translation>
    </message>
    <message>
        <source>Narrow therapeutic index</source>
        <translation>Estrecho margen terapéutico</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Potencia objetivo</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Abandonos</translation>
    </message>
    <message>
        <source>The share of subjects expected to drop out. The number to enrol is n / (1 − rate), rounded up to whole sequences.</source>
        <translation>La proporción prevista de sujetos que abandonan. El número a incluir es n / (1 − tasa), redondeado al alza hasta completar las secuencias.</translation>
    </message>
    <message>
        <source>Compare like for like (λ)</source>
        <translation>En igualdad de condiciones (λ)</translation>
    </message>
    <message>
        <source>Places each design&apos;s true ratio at the same share λ of its own limit, so that a scaled design gets no credit for merely having wider limits (Molins et al. 2017).</source>
        <translation>Sitúa el cociente real de cada diseño en la misma fracción λ de su propio límite, para que un diseño escalado no salga favorecido solo por tener límites más amplios (Molins et al. 2017).</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor de cálculo</translation>
    </message>
    <message>
        <source>Exact only</source>
        <translation>Solo exacto</translation>
    </message>
    <message>
        <source>Always simulate</source>
        <translation>Simular siempre</translation>
    </message>
    <message>
        <source>Exact where possible</source>
        <translation>Exacto si es posible</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>The largest error allowed to the exact engine in any probability. The default is 0.00001.</source>
        <translation>El mayor error permitido al motor de cálculo exacto en cualquier probabilidad. Por defecto es 0,00001.</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>Estudios simulados</translation>
    </message>
    <message>
        <source>How many studies are simulated for one number; a million by default. Charts use a twentieth of them for each point.</source>
        <translation>Cuántos estudios se simulan para cada cifra; por defecto, un millón. Los gráficos usan la vigésima parte para cada punto.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation>La misma semilla da los mismos resultados simulados en cualquier equipo.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>El título del informe.</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamientos</translation>
    </message>
    <message>
        <source>The names of the test, the reference and any further treatments, for the protocol, with semicolons between them: “Tablet A; Brand; Tablet B”.</source>
        <translation>Los nombres del producto de prueba, de la referencia y de los demás tratamientos, si los hay, para el protocolo, separados por punto y coma: «Comprimido A; Marca; Comprimido B».</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Your own remarks. They are shown above the results and in the report.</source>
        <translation>Sus propios comentarios. Se muestran encima de los resultados y en el informe.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlación</translation>
    </message>
    <message>
        <source>The within-subject correlation of two metrics&apos; logarithms, between −1 and 1; by default 0.5. Zero is the cautious choice.</source>
        <translation>La correlación intraindividual de los logaritmos de dos parámetros, entre −1 y 1; por defecto, 0,5. Cero es la opción prudente.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Your name for this metric, such as AUC0-72. Leave it empty to name it after its kind.</source>
        <translation>El nombre que quiera dar a este parámetro, como AUC0-72. Déjelo vacío para nombrarlo según su tipo.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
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
        <translation>El coeficiente de variación real: intraindividual en un diseño cruzado y total en grupos paralelos. Si difiere entre prueba y referencia, este es el de la referencia.</translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation>Cociente T/R real</translation>
    </message>
    <message>
        <source>The geometric mean ratio of test to reference that you expect in truth. It is not the ratio that a two-stage design assumes when it re-estimates its size.</source>
        <translation>El cociente de medias geométricas prueba/referencia que realmente espera. No es el cociente que supone un diseño en dos etapas al reestimar su tamaño.</translation>
    </message>
    <message>
        <source>CV of the test</source>
        <translation>CV de T</translation>
    </message>
    <message>
        <source>The test&apos;s true CV, if it differs from the reference&apos;s.</source>
        <translation>El CV real del producto de prueba, si difiere del de la referencia.</translation>
    </message>
    <message>
        <source>as the reference</source>
        <translation>como la referencia</translation>
    </message>
    <message>
        <source>Enter two percentages, such as “80–125”.</source>
        <translation>Introduzca dos porcentajes, como «80–125».</translation>
    </message>
    <message>
        <source>Enter numbers separated by semicolons.</source>
        <translation>Introduzca números separados por punto y coma.</translation>
    </message>
    <message>
        <source>Nothing is chosen for the report; choose a section or a figure under File → Export the report.</source>
        <translation>No hay nada elegido para el informe; elija una sección o una figura en Archivo → Exportar el informe.</translation>
    </message>
    <message>
        <source>One-page summary</source>
        <translation>Resumen de una página</translation>
    </message>
    <message>
        <source>Comparison in full</source>
        <translation>Comparación completa</translation>
    </message>
    <message>
        <source>Your notes, the assumptions, all numbers and all warnings.</source>
        <translation>Sus notas, los supuestos, todas las cifras y todas las advertencias.</translation>
    </message>
    <message>
        <source>Protocol texts</source>
        <translation>Textos del protocolo</translation>
    </message>
    <message>
        <source>The statistical-methods text of each design.</source>
        <translation>El texto de métodos estadísticos de cada diseño.</translation>
    </message>
    <message>
        <source>Methods of computation</source>
        <translation>Métodos de cálculo</translation>
    </message>
    <message>
        <source>How each number was obtained, and the sources of the regulators&apos; rules.</source>
        <translation>Cómo se obtuvo cada cifra, y las fuentes de las reglas de las agencias.</translation>
    </message>
    <message>
        <source>Repeat the figures for every metric</source>
        <translation>Repetir las figuras para cada parámetro</translation>
    </message>
    <message>
        <source>Otherwise a figure of one metric is drawn only for those that drive a size.</source>
        <translation>Si no, la figura de un parámetro solo se dibuja para los que determinan un tamaño.</translation>
    </message>
    <message>
        <source>Source of the CV</source>
        <translation>Fuente del CV</translation>
    </message>
    <message>
        <source>The pilot study or publication that this CV comes from, for the protocol to cite. It belongs to this value: with another CV the field is empty.</source>
        <translation>El estudio piloto o la publicación de donde procede este CV, para citarlo en el protocolo. Pertenece a este valor: con otro CV el campo queda vacío.</translation>
    </message>
    <message>
        <source>This method needs CVwR, but too few subjects of stage 2 received the reference twice. Check that the data are complete.</source>
        <translation>Este método necesita el CVwR, pero no hay suficientes sujetos de la etapa 2 que recibieran dos veces la referencia. Compruebe que los datos estén completos.</translation>
    </message>
    <message>
        <source>Two stages with scaling</source>
        <translation>Dos etapas con escalado</translation>
    </message>
    <message>
        <source>Two stages scale by ABEL only; choose that, or a single stage.</source>
        <translation>En dos etapas solo se escala mediante ABEL; elija ABEL o una sola etapa.</translation>
    </message>
    <message>
        <source>Two stages with scaling start as a 2x2 crossover; choose that layout, or another method.</source>
        <translation>Las dos etapas con escalado empiezan con un diseño cruzado 2x2; elija ese esquema u otro método.</translation>
    </message>
    <message>
        <source>Two stages with scaling size stage 2 for the total power, and pool the data; choose these settings, or another method.</source>
        <translation>En dos etapas con escalado, la etapa 2 se dimensiona para la potencia total y los datos se agrupan; elija esa configuración u otro método.</translation>
    </message>
    <message>
        <source>Two stages with scaling size stage 2 for an assumed ratio; give a number.</source>
        <translation>En dos etapas con escalado, la etapa 2 se dimensiona para un cociente supuesto; indique un número.</translation>
    </message>
    <message>
        <source>Two stages with scaling adjust alpha for the worst case; choose that, or give a number.</source>
        <translation>En dos etapas con escalado, alfa se ajusta para el peor caso; elija esa opción o indique un número.</translation>
    </message>
    <message>
        <source>A replicate stage 2 has at least %1 subjects, so the cap on the total size must be at least %2, or none.</source>
        <translation>Una etapa 2 replicada tiene al menos %1 sujetos, por lo que el tope del tamaño total debe ser como mínimo %2, u omitirse.</translation>
    </message>
    <message>
        <source>This two-stage design goes with unscaled limits and a given alpha only; for scaling choose the method two-stage-abel.</source>
        <translation>Este diseño en dos etapas solo admite límites sin escalar y un alfa dado; para escalar, elija el método two-stage-abel.</translation>
    </message>
    <message>
        <source>Stage 1 has %1 evaluable subjects; it needs at least %3 in all, and %2 in each sequence or group.</source>
        <translation>La etapa 1 tiene %1 sujetos evaluables; necesita al menos %3 en total y %2 en cada secuencia o grupo.</translation>
    </message>
    <message>
        <source>This chart is about ABEL and RSABE; select such a design, and a metric that it scales.</source>
        <translation>Este gráfico trata de ABEL y RSABE; seleccione un diseño de ese tipo y un parámetro que este escale.</translation>
    </message>
    <message>
        <source>Ways to adjust alpha, and their type I error</source>
        <translation>Formas de ajustar alfa y su error de tipo I</translation>
    </message>
    <message>
        <source>Ways to adjust alpha, and their power</source>
        <translation>Formas de ajustar alfa y su potencia</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Etapa %1: %2</translation>
    </message>
    <message>
        <source>Stage 1 has the metrics %1, but stage 2 has %2. Give them the same headers.</source>
        <translation>La etapa 1 tiene los parámetros %1, pero la etapa 2 tiene %2. Póngales los mismos encabezados.</translation>
    </message>
    <message>
        <source>These metrics were left out of the evaluation: %1.</source>
        <translation>Estos parámetros se omitieron de la evaluación: %1.</translation>
    </message>
    <message>
        <source>No alpha keeps the type I error of this design at the nominal level; let stage 1 test first, or give a number.</source>
        <translation>Ningún alfa mantiene el error de tipo I de este diseño en el nivel nominal; haga que la etapa 1 contraste primero o indique un número.</translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 1: the total over all sequences, not the number in each.</source>
        <translation>Sujetos evaluables en la etapa 1: el total de todas las secuencias, no el número de cada una.</translation>
    </message>
    <message>
        <source>Scaling inflates the type I error near the switching CV. Adjusting for the worst case controls it at every CV; adjusting at the assumed CV costs less power, but controls it only there. A calibrated table of alphas by the observed CV controls it at every CV, and costs little power at high ones.</source>
        <translation>El escalado infla el error de tipo I cerca del CV umbral. El ajuste para el peor caso lo controla con cualquier CV; el ajuste en el CV supuesto resta menos potencia, pero solo lo controla en ese CV. Una tabla calibrada de alfas según el CV observado lo controla con cualquier CV y resta poca potencia con los CV altos.</translation>
    </message>
    <message>
        <source>By a calibrated table</source>
        <translation>Con tabla calibrada</translation>
    </message>
    <message>
        <source>Replicate above CV</source>
        <translation>Replicar si CV supera</translation>
    </message>
    <message>
        <source>If the CV of stage 1 lies above this, stage 2 is a full replicate (TRTR|RTRT) and the study is judged by ABEL. Otherwise stage 2 is a 2×2 crossover.</source>
        <translation>Si el CV de la etapa 1 supera este valor, la etapa 2 es un replicado completo (TRTR|RTRT) y el estudio se evalúa mediante ABEL. En caso contrario, la etapa 2 es un cruzado 2×2.</translation>
    </message>
    <message>
        <source>This applies to two stages with scaling only; choose the method two-stage-abel.</source>
        <translation>Solo se aplica a dos etapas con escalado; elija el método two-stage-abel.</translation>
    </message>
    <message>
        <source>The degrees of freedom with which the total is re-estimated: those of a single stage (N − 2 in a 2×2 crossover), or those of the pooled analysis (N − 3).</source>
        <translation>Los grados de libertad con los que se reestima el total: los de una sola etapa (N − 2 en un cruzado 2×2) o los del análisis conjunto (N − 3).</translation>
    </message>
    <message>
        <source>Evaluation of the real study</source>
        <translation>Evaluación del estudio real</translation>
    </message>
    <message>
        <source>The results of the Evaluation tab, if the study has data.</source>
        <translation>Los resultados de la pestaña Evaluación, si el estudio tiene datos.</translation>
    </message>
    <message>
        <source>The file is damaged: the data of stage %1 no longer have the checksum with which they were saved. Open a backup.</source>
        <translation>El archivo está dañado: los datos de la etapa %1 ya no tienen la suma de comprobación con la que se guardaron. Abra una copia de seguridad.</translation>
    </message>
    <message>
        <source>Enter a whole number of at most 15 digits.</source>
        <translation>Introduzca un número entero de 15 dígitos como máximo.</translation>
    </message>
    <message>
        <source>Enter a total such as 24, or each sequence&apos;s size, such as “13; 11”.</source>
        <translation>Introduzca un total, como 24, o el tamaño de cada secuencia, como «13; 11».</translation>
    </message>
    <message>
        <source>Enter a number greater than zero.</source>
        <translation>Introduzca un número mayor que cero.</translation>
    </message>
    <message>
        <source>Enter stage 1 as well.</source>
        <translation>Introduzca también la etapa 1.</translation>
    </message>
    <message>
        <source>A scaled metric needs the CVwR of the replicate stage 2; give it.</source>
        <translation>Un parámetro escalado necesita el CVwR de la etapa 2 replicada; indíquelo.</translation>
    </message>
    <message>
        <source>A replicate stage 2 needs at least 3 subjects to give a CVwR.</source>
        <translation>Una etapa 2 replicada necesita al menos 3 sujetos para dar un CVwR.</translation>
    </message>
    <message>
        <source>Stage 2 was entered as a full replicate, but this method keeps the layout of stage 1. Choose two stages with scaling, or enter stage 2 anew.</source>
        <translation>La etapa 2 se introdujo como replicado completo, pero este método conserva el esquema de la etapa 1. Elija dos etapas con escalado, o vuelva a introducir la etapa 2.</translation>
    </message>
    <message>
        <source>Distribution of the administrations</source>
        <translation>Distribución de las administraciones</translation>
    </message>
    <message>
        <source>No metric of this study is judged by its confidence interval, so there is nothing to optimise.</source>
        <translation>Ningún parámetro de este estudio se juzga por su intervalo de confianza, así que no hay nada que optimizar.</translation>
    </message>
    <message>
        <source>Only two-stage designs of type 1 or 2 can be optimised; start from one of Xu&apos;s or Potvin&apos;s, or from two stages with scaling.</source>
        <translation>Solo se pueden optimizar diseños de dos etapas de tipo 1 o 2; parta de uno de Xu o de Potvin, o de dos etapas con escalado.</translation>
    </message>
    <message>
        <source>No metric is scaled under these regulators, so stage 2 would never be a replicate; start from one of Xu&apos;s or Potvin&apos;s designs.</source>
        <translation>Con estas agencias no se escala ningún parámetro, así que la etapa 2 nunca sería replicada; parta de un diseño de Xu o de Potvin.</translation>
    </message>
    <message>
        <source>Optimising needs the exact engine, which in this layout takes one CV for both products. Leave the test&apos;s CV out, and adjust alpha for it afterwards.</source>
        <translation>La optimización necesita el motor de cálculo exacto, que en este esquema toma un solo CV para ambos productos. Omita el CV del producto de prueba y ajuste después alfa para él.</translation>
    </message>
    <message>
        <source>The minimum size of stage 2 is %1; it must lie between %2 and %3.</source>
        <translation>El tamaño mínimo de la etapa 2 es %1; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Within the dosing groups one treatment shows no variance. Check the data, or choose the t-test.</source>
        <translation>Dentro de los grupos de dosificación, un tratamiento no muestra varianza. Revise los datos o elija la prueba t.</translation>
    </message>
    <message>
        <source>The dosing groups are not in the model, though ICH M13A asks for that.</source>
        <translation>Los grupos de dosificación no están en el modelo, aunque ICH M13A lo exige.</translation>
    </message>
    <message>
        <source>%1 does not provide %2 for a narrow therapeutic index. Choose the regulator&apos;s own rule for that class of drug; check the current guideline.</source>
        <translation>%1 no prevé %2 para un estrecho margen terapéutico. Elija la regla propia de la agencia para esa clase de fármaco; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; are small and have no unit, so they could be logarithms. Say whether they are raw, natural logarithms or decimal logarithms.</source>
        <translation>Los valores de «%1» son pequeños y no tienen unidad, por lo que podrían ser logaritmos. Indique si son valores sin transformar, logaritmos naturales o logaritmos decimales.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; were taken as raw, but could be logarithms.</source>
        <translation>Los valores de «%1» se tomaron como valores sin transformar, pero podrían ser logaritmos.</translation>
    </message>
    <message>
        <source>The data hold several analytes, studies or conditions, which the column &quot;%1&quot; tells apart (%2). Keep the rows of one, such as %1=%3.</source>
        <translation>Los datos contienen varios analitos, estudios o condiciones, que distingue la columna «%1» (%2). Conserve las filas de uno solo, por ejemplo %1=%3.</translation>
    </message>
    <message>
        <source>Its limits do not follow CVwR; choose a regulator that scales.</source>
        <translation>Sus límites no dependen del CVwR; elija una agencia que aplique escalado.</translation>
    </message>
    <message>
        <source>The upper limit is %1. Only one above %2 and below %3 tells the CV, since the limits widen no further.</source>
        <translation>El límite superior es %1. Solo uno mayor que %2 y menor que %3 permite deducir el CV, ya que los límites no se amplían más.</translation>
    </message>
    <message>
        <source>In a partial replicate the combination test holds its level only if test and reference vary equally. Choose a full replicate or a 2x2 crossover.</source>
        <translation>En un replicado parcial, la prueba de combinación solo mantiene su nivel si los productos de prueba y de referencia varían por igual. Elija un replicado completo o un cruzado 2x2.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Type %2 for the larger number, or %3 for the smaller.</source>
        <translation>«%1» puede leerse de dos maneras. Escriba %2 para el número mayor o %3 para el menor.</translation>
    </message>
    <message>
        <source>The whole study: the highest error of any metric under any regulator.</source>
        <translation>El estudio completo: el mayor error de cualquier parámetro ante cualquier agencia.</translation>
    </message>
    <message>
        <source>Map over the ratio of the variances</source>
        <translation>Mapa según el cociente de las varianzas</translation>
    </message>
    <message>
        <source>For a metric that is judged by RSABE.</source>
        <translation>Para un parámetro que se evalúa por RSABE.</translation>
    </message>
    <message>
        <source>The whole study.</source>
        <translation>El estudio completo.</translation>
    </message>
    <message>
        <source>No metric of this study is judged by its confidence interval, so it has no alpha.</source>
        <translation>Ningún parámetro de este estudio se juzga por su intervalo de confianza, así que el estudio no tiene alfa.</translation>
    </message>
    <message>
        <source>In this layout the type I error depends on the ratio of the variances, and the optimum for equal ones reaches %1. Choose a full replicate or a 2x2 crossover.</source>
        <translation>En este esquema, el error de tipo I depende del cociente de las varianzas, y con el óptimo para varianzas iguales llega a %1. Elija un replicado completo o un cruzado 2x2.</translation>
    </message>
    <message>
        <source>With the other metrics the best design has a power of only %1. Optimise for the most variable metric, or lower the target.</source>
        <translation>Con los demás parámetros, el mejor diseño tiene una potencia de solo el %1. Optimice para el parámetro más variable o reduzca el objetivo.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 of a drug with a narrow therapeutic index by %3, but by %4 with limits of %5 to %6. Choose each regulator&apos;s own rule, or enter a regulator of your own.</source>
        <translation>%1 no evalúa %2 de un fármaco de estrecho margen terapéutico por %3, sino por %4 con límites de %5 a %6. Elija la regla propia de cada agencia o defina su propia agencia.</translation>
    </message>
    <message>
        <source>%1 does not judge %2 by %3, but by %4 with limits of %5 to %6. Choose each regulator&apos;s own rule, or enter a regulator of your own.</source>
        <translation>%1 no evalúa %2 por %3, sino por %4 con límites de %5 a %6. Elija la regla propia de cada agencia o defina su propia agencia.</translation>
    </message>
    <message>
        <source>No table of alphas holds this design&apos;s type I error at the nominal level; use more subjects.</source>
        <translation>Ninguna tabla de alfas mantiene el error de tipo I de este diseño en el nivel nominal; use más sujetos.</translation>
    </message>
    <message>
        <source>Give the lower and the upper end, such as 0.5 and 2.</source>
        <translation>Indique el extremo inferior y el superior, como 0.5 y 2.</translation>
    </message>
    <message>
        <source>Finds the smallest size in equal sequences with which the study passes in all its metrics as often as the target says, under all its regulators, and has their minimum. In two stages this is n1.</source>
        <translation>Busca el menor tamaño, con secuencias iguales, con el que el estudio cumple en todos sus parámetros con la frecuencia que marca el objetivo, ante todas sus agencias, y alcanza el mínimo de estas. En dos etapas es n1.</translation>
    </message>
    <message>
        <source>The file has the field “%1”, which is not known or does not apply there. Correct its spelling or remove it; if a newer BEplan wrote it, update.</source>
        <translation>El archivo tiene el campo «%1», que es desconocido o no se aplica ahí. Corrija su nombre o elimínelo; si lo escribió un BEplan más reciente, actualice el programa.</translation>
    </message>
    <message>
        <source>The smallest number of subjects in a study with reference scaling.</source>
        <translation>El menor número de sujetos en un estudio con escalado a la referencia.</translation>
    </message>
    <message>
        <source>That minimum counts</source>
        <translation>Ese mínimo cuenta</translation>
    </message>
    <message>
        <source>If it counts those who are enrolled, a study that loses some of them can still pass.</source>
        <translation>Si cuenta los sujetos incluidos, un estudio que pierda algunos aún puede cumplir.</translation>
    </message>
    <message>
        <source>Evaluable subjects</source>
        <translation>Sujetos evaluables</translation>
    </message>
    <message>
        <source>Enrolled subjects</source>
        <translation>Sujetos incluidos</translation>
    </message>
    <message>
        <source>Asks for the stage in the model</source>
        <translation>Exige la etapa en el modelo</translation>
    </message>
    <message>
        <source>Parallel groups of two stages then have a term for the stage, whatever the test.</source>
        <translation>Los grupos paralelos en dos etapas tienen entonces un término para la etapa, sea cual sea la prueba.</translation>
    </message>
    <message>
        <source>Asks for AUC0-∞</source>
        <translation>Exige AUC0-∞</translation>
    </message>
    <message>
        <source>It must pass beside AUC0-t.</source>
        <translation>Debe cumplir junto con AUC0-t.</translation>
    </message>
    <message>
        <source>Passed in stage 1</source>
        <translation>Si cumple en la etapa 1</translation>
    </message>
    <message>
        <source>If another metric calls for stage 2, the last analysis judges every metric on all data. One that stays passed could be concluded equivalent although all data contradict it.</source>
        <translation>Si otro parámetro exige la etapa 2, el último análisis evalúa cada parámetro con todos los datos. Uno que se siga dando por cumplido podría declararse equivalente aunque el conjunto de los datos lo contradiga.</translation>
    </message>
    <message>
        <source>Is judged again</source>
        <translation>Se evalúa de nuevo</translation>
    </message>
    <message>
        <source>Stays passed</source>
        <translation>Se da por cumplido</translation>
    </message>
    <message>
        <source>Ratio for interim power</source>
        <translation>Cociente para pot. intermedia</translation>
    </message>
    <message>
        <source>The ratio at which stage 1&apos;s power is judged, if it is not the one that sizes stage 2.</source>
        <translation>El cociente con el que se evalúa la potencia de la etapa 1, si no es el que dimensiona la etapa 2.</translation>
    </message>
    <message>
        <source>as for sizing</source>
        <translation>el del tamaño</translation>
    </message>
    <message>
        <source>Give the lower and the upper ratio of the variances, between %1 and %2.</source>
        <translation>Indique el cociente de varianzas inferior y el superior, entre %1 y %2.</translation>
    </message>
    <message>
        <source>The file names the regulator “%1”, which BEplan does not know, and gives no rules for it. Correct the id, or add its record.</source>
        <translation>El archivo nombra la agencia «%1», que BEplan no conoce, y no da reglas para ella. Corrija el identificador o añada su registro.</translation>
    </message>
    <message>
        <source>The chance that the study passes in all its metrics, under all its regulators. The default is 80%.</source>
        <translation>La probabilidad de que el estudio cumpla en todos sus parámetros, ante todas sus agencias. Por defecto es del 80&#xa0;%.</translation>
    </message>
    <message>
        <source>Variance ratios</source>
        <translation>Cocientes de varianzas</translation>
    </message>
    <message>
        <source>The type I error is held for every ratio of the test&apos;s variance to the reference&apos;s in this range; by default 0.5 to 2. Without a range it is held for the assumed variances and the planned size alone, as in the papers.</source>
        <translation>El error de tipo I se mantiene para cualquier cociente entre la varianza de prueba y la de referencia en este rango; por defecto, de 0,5 a 2. Sin rango, se mantiene solo para las varianzas supuestas y el tamaño previsto, como en las publicaciones.</translation>
    </message>
    <message>
        <source>as assumed</source>
        <translation>según lo supuesto</translation>
    </message>
    <message>
        <source>Regulators are met</source>
        <translation>Cumplir ante las agencias</translation>
    </message>
    <message>
        <source>Together: one study must satisfy all regulators, and the target is the chance of that. Each alone: the figures are those of a study for one regulator, whichever asks the most.</source>
        <translation>En conjunto: un solo estudio debe cumplir ante todas las agencias, y el objetivo es la probabilidad de lograrlo. Por separado: las cifras son las de un estudio para una sola agencia, la que más exige.</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>En conjunto</translation>
    </message>
    <message>
        <source>Each alone</source>
        <translation>Por separado</translation>
    </message>
    <message>
        <source>The exact engine integrates, without noise. Where it does not apply, fixed quasi-random points are used. Random studies are simulated only if you choose so.</source>
        <translation>El motor exacto integra, sin ruido. Donde no es aplicable, se usan puntos cuasialeatorios fijos. Solo se simulan estudios aleatorios si usted lo elige.</translation>
    </message>
    <message>
        <source>An amendment needs a reason, which the report will state.</source>
        <translation>Una enmienda necesita un motivo, que constará en el informe.</translation>
    </message>
    <message>
        <source>There are %1 evaluable subjects, and %2 asks for at least %3.</source>
        <translation>Hay %1 sujetos evaluables, y %2 exige al menos %3.</translation>
    </message>
    <message>
        <source>One group has %1 evaluable subjects, and %2 asks for at least %3 in each.</source>
        <translation>Un grupo tiene %1 sujetos evaluables, y %2 exige al menos %3 en cada uno.</translation>
    </message>
    <message>
        <source>%1 subjects have the reference twice, and %2 asks for at least %3.</source>
        <translation>%1 sujetos recibieron dos veces la referencia, y %2 exige al menos %3.</translation>
    </message>
    <message>
        <source>There are %1 subjects, and %2 asks that at least %3 be enrolled.</source>
        <translation>Hay %1 sujetos, y %2 exige que se incluyan al menos %3.</translation>
    </message>
    <message>
        <source>BEplan has no rule of %1 for a narrow therapeutic index; enter it as a regulator of your own.</source>
        <translation>BEplan no tiene ninguna regla de %1 para un estrecho margen terapéutico; defínala como agencia propia.</translation>
    </message>
    <message>
        <source>The data contradict the randomisation list (subjects: %1). Subject %2 has the sequence %3, but was assigned %4. Correct the data, exclude such subjects, or amend the list.</source>
        <translation>Los datos contradicen la lista de aleatorización (sujetos: %1). El sujeto %2 tiene la secuencia %3, pero se le asignó %4. Corrija los datos, excluya a esos sujetos o enmiende la lista.</translation>
    </message>
    <message>
        <source>All %1 test products must pass, and only one was evaluated.</source>
        <translation>Los %1 productos de prueba deben cumplir todos, y solo se evaluó uno.</translation>
    </message>
    <message>
        <source>Any of the %1 test products may pass, and only one was evaluated.</source>
        <translation>Basta con que cumpla cualquiera de los %1 productos de prueba, y solo se evaluó uno.</translation>
    </message>
    <message>
        <source>Each of the %1 test products is tested only if those before it have passed, and only one was evaluated.</source>
        <translation>Cada uno de los %1 productos de prueba se contrasta solo si los anteriores han cumplido, y solo se evaluó uno.</translation>
    </message>
    <message>
        <source>The pass rests on outliers in CVwR: without them the criteria are not met.</source>
        <translation>El cumplimiento depende de valores atípicos en el CVwR: sin ellos no se cumplen los criterios.</translation>
    </message>
    <message>
        <source>Stage 2 has the sequences %1, but for the metrics evaluated the protocol asks for %2.</source>
        <translation>La etapa 2 tiene las secuencias %1, pero para los parámetros evaluados el protocolo exige %2.</translation>
    </message>
    <message>
        <source>The criteria were met in stage 1, but the study went on, and they are not met on all data.</source>
        <translation>Los criterios se cumplieron en la etapa 1, pero el estudio continuó, y con todos los datos no se cumplen.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects where %2 were asked for, and at that size no alpha keeps the level.</source>
        <translation>La etapa 2 tiene %1 sujetos evaluables en lugar de los %2 exigidos, y con ese tamaño ningún alfa mantiene el nivel.</translation>
    </message>
    <message>
        <source>Stage 2 has %1 evaluable subjects where %2 were asked for. At that size the level needs an alpha of %3, at which the criteria are not met.</source>
        <translation>La etapa 2 tiene %1 sujetos evaluables en lugar de los %2 exigidos. Con ese tamaño, mantener el nivel requiere un alfa de %3, con el que no se cumplen los criterios.</translation>
    </message>
    <message>
        <source>The protocol&apos;s alpha does not hold the type I error at %1: a product that is not equivalent passes in up to %2 of such studies.</source>
        <translation>El alfa del protocolo no mantiene el error de tipo I en %1: un producto no equivalente se acepta hasta en el %2 de tales estudios.</translation>
    </message>
    <message>
        <source>The type I error cannot be computed for the sequences that the data have.</source>
        <translation>El error de tipo I no puede calcularse para las secuencias que tienen los datos.</translation>
    </message>
    <message>
        <source>It is not known whether “%1” is a Cmax or an AUC, so it was not scaled.</source>
        <translation>No se sabe si «%1» es una Cmax o un AUC, por lo que no se escaló.</translation>
    </message>
    <message>
        <source>“%1” was taken for %2, which %3 lets be scaled.</source>
        <translation>«%1» se tomó como %2, que %3 permite escalar.</translation>
    </message>
    <message>
        <source>The data have two stages, but the method has one, so its alpha does not hold the level. Choose the two-stage method of the protocol.</source>
        <translation>Los datos tienen dos etapas, pero el método solo una, por lo que su alfa no mantiene el nivel. Elija el método en dos etapas del protocolo.</translation>
    </message>
    <message>
        <source>The limits or scaling constants are the protocol&apos;s own, not those of %1.</source>
        <translation>Los límites o las constantes de escalado son los propios del protocolo, no los de %1.</translation>
    </message>
    <message>
        <source>%1 asks that at least %2 subjects were enrolled, which the data do not show.</source>
        <translation>%1 exige que se hayan incluido al menos %2 sujetos, lo que no consta en los datos.</translation>
    </message>
    <message>
        <source>This alpha rests on what was planned, and no plan of this metric is known. Give the protocol&apos;s alpha as a number, or evaluate the study&apos;s file.</source>
        <translation>Este alfa se basa en lo planificado, y no se conoce ningún plan de este parámetro. Indique el alfa del protocolo como número o evalúe el archivo del estudio.</translation>
    </message>
    <message>
        <source>Stage 2 has no values of %1, which the last analysis must judge. Add them to the data of stage 2.</source>
        <translation>La etapa 2 no tiene valores de %1, que el último análisis debe evaluar. Añádalos a los datos de la etapa 2.</translation>
    </message>
    <message>
        <source>These subjects are outliers in CVwR: %1. Without them it is %2. The test uses all data.</source>
        <translation>Estos sujetos son atípicos en el CVwR: %1. Sin ellos es %2. La prueba usa todos los datos.</translation>
    </message>
    <message>
        <source>This alpha rests on the planning. Give the protocol&apos;s alpha as a number, or evaluate the trial in its study file.</source>
        <translation>Este alfa se basa en la planificación. Indique el alfa del protocolo como número o evalúe el ensayo en su archivo de estudio.</translation>
    </message>
    <message>
        <source>Enter a whole number, such as 24.</source>
        <translation>Introduzca un número entero, como 24.</translation>
    </message>
    <message>
        <source>What happens at each result</source>
        <translation>Qué ocurre con cada resultado</translation>
    </message>
    <message>
        <source>This chart compares designs, and the study has only one. Add another.</source>
        <translation>Este gráfico compara diseños, y el estudio solo tiene uno. Añada otro.</translation>
    </message>
    <message>
        <source>There is nothing to map: the value is about %1 everywhere.</source>
        <translation>No hay nada que representar: el valor es de aproximadamente %1 en todas partes.</translation>
    </message>
    <message>
        <source>The type I error of this part does not depend on the ratio of the variances.</source>
        <translation>El error de tipo I de esta parte no depende del cociente de varianzas.</translation>
    </message>
    <message>
        <source>At a CV of %1 a single stage needs %2 subjects, and designs are optimised only up to %3. Lower the highest CV.</source>
        <translation>Con un CV de %1 una sola etapa necesita %2 sujetos, y los diseños solo se optimizan hasta %3. Reduzca el CV máximo.</translation>
    </message>
    <message>
        <source>The recommendation, the main numbers and the break-even, for a manager.</source>
        <translation>La recomendación, las cifras principales y el punto de equilibrio, para la dirección.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Which designs may be recommended. By default only those that pass at most 5% of products that are not equivalent. A guideline&apos;s own scaling passes more, yet most studies are filed with it.</source>
        <translation>Qué diseños pueden recomendarse. Por defecto, solo los que aprueban como máximo el 5 % de los productos no equivalentes. El escalado propio de una guía aprueba más, pero la mayoría de los estudios se presentan con él.</translation>
    </message>
    <message>
        <source>Risk held at 5%</source>
        <translation>Riesgo limitado al 5 %</translation>
    </message>
    <message>
        <source>As guidelines accept</source>
        <translation>Según aceptan las guías</translation>
    </message>
    <message>
        <source>Let BEplan choose the designs</source>
        <translation>BEplan elige los diseños</translation>
    </message>
    <message>
        <source>The designs are then those that suit your assumptions best, and follow them. An edit of a design makes them yours.</source>
        <translation>Los diseños son entonces los que mejor se ajustan a sus supuestos, y los siguen. Al editar un diseño pasan a ser suyos.</translation>
    </message>
    <message>
        <source>Slides cannot be saved as “%1”. End the name with .pptx, .pdf, .png or .svg.</source>
        <translation>Las diapositivas no se pueden guardar como «%1». Termine el nombre en .pptx, .pdf, .png o .svg.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold pre-dose values. Choose their column, or say that there is none.</source>
        <translation>La columna «%1» (%2) puede contener valores predosis. Elija su columna, o indique que no hay ninguna.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; (%2) may hold a baseline. Choose the baseline&apos;s column to have it subtracted, or say that there is none if the values are corrected already.</source>
        <translation>La columna «%1» (%2) puede contener un valor basal. Elija su columna para que se reste, o indique que no hay ninguna si los valores ya están corregidos.</translation>
    </message>
    <message>
        <source>The baseline &quot;%1&quot; cannot be subtracted from &quot;%2&quot;. Correct the values in the file, and say that there is no baseline.</source>
        <translation>El valor basal «%1» no se puede restar de «%2». Corrija los valores en el archivo e indique que no hay valor basal.</translation>
    </message>
    <message>
        <source>The baseline in row %1 is missing, or not below the value. Correct it, or exclude that period.</source>
        <translation>El valor basal de la fila %1 falta o no es inferior al valor. Corríjalo o excluya ese periodo.</translation>
    </message>
    <message>
        <source>The baseline &quot;%1&quot; was subtracted from &quot;%2&quot;.</source>
        <translation>Se restó el valor basal «%1» de «%2».</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds pre-dose values, but no raw Cmax of the same period stands beside them. Add it, or say that there is no column of pre-dose values.</source>
        <translation>La columna «%1» contiene valores predosis, pero no hay junto a ellos un Cmax sin transformar del mismo periodo. Añádalo, o indique que no hay columna de valores predosis.</translation>
    </message>
    <message>
        <source>A value of subject %1 is excluded, because the pre-dose value %2 exceeds 5% of Cmax.</source>
        <translation>Se excluye un valor del sujeto %1, porque el valor predosis %2 supera el 5 % de Cmax.</translation>
    </message>
    <message>
        <source>Periods excluded for a pre-dose value above 5% of Cmax: %1.</source>
        <translation>Periodos excluidos por un valor predosis superior al 5 % de Cmax: %1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; has the headers of subject data, but is hidden. Choose one of these sheets: %2.</source>
        <translation>La hoja «%1» tiene los encabezados de datos de sujetos, pero está oculta. Elija una de estas hojas: %2.</translation>
    </message>
    <message>
        <source>The SAS data set still holds rows that were deleted. Copy it with a DATA step, or export it as CSV.</source>
        <translation>El conjunto de datos SAS aún contiene filas eliminadas. Cópielo con un paso DATA, o expórtelo como CSV.</translation>
    </message>
    <message>
        <source>Without its subjects or its degrees of freedom, a study does not say how well the CV is known. Give the subjects.</source>
        <translation>Sin sus sujetos ni sus grados de libertad, un estudio no dice cuán bien se conoce el CV. Indique los sujetos.</translation>
    </message>
    <message>
        <source>Give the study&apos;s confidence interval, or its CV.</source>
        <translation>Indique el intervalo de confianza del estudio o su CV.</translation>
    </message>
    <message>
        <source>The range runs from %1 to %2; give its lower end first.</source>
        <translation>El rango va de %1 a %2; indique primero su extremo inferior.</translation>
    </message>
    <message>
        <source>At most %1 studies can be pooled.</source>
        <translation>Se pueden combinar como máximo %1 estudios.</translation>
    </message>
    <message>
        <source>Chance of success against the expected cost</source>
        <translation>Probabilidad de éxito frente al coste esperado</translation>
    </message>
    <message>
        <source>Which design wins if the CV is uncertain</source>
        <translation>Qué diseño gana si el CV es incierto</translation>
    </message>
    <message>
        <source>What the reference products cost</source>
        <translation>Lo que cuestan los productos de referencia</translation>
    </message>
    <message>
        <source>This is money, and the studies have no prices. Enter a cost per subject or per period.</source>
        <translation>Esto es dinero, y los estudios no tienen precios. Introduzca un coste por sujeto o por periodo.</translation>
    </message>
    <message>
        <source>No size gives a chance of success above %1, which is the chance that the true ratios lie within their limits. Lower the target, or gather more data.</source>
        <translation>Ningún tamaño da una probabilidad de éxito superior a %1, que es la de que los cocientes verdaderos estén dentro de sus límites. Baje el objetivo o reúna más datos.</translation>
    </message>
    <message>
        <source>Even %1 subjects give a chance of success of only %2, because too much is unknown. Lower the target, or gather more data.</source>
        <translation>Incluso %1 sujetos dan una probabilidad de éxito de solo %2, porque se desconoce demasiado. Baje el objetivo o reúna más datos.</translation>
    </message>
    <message>
        <source>With several test products. All must pass: the power is that of all together. Any may pass: alpha is divided by their number, and the power is that of each. In a fixed order: alpha stands, and the power is that of the first. Against each reference: the further treatments are other regions&apos; references, and the one test product must pass against all.</source>
        <translation>Con varios productos de prueba. Todos deben pasar: la potencia es la de todos juntos. Basta uno: alfa se divide por su número y la potencia es la de cada uno. En orden fijo: alfa se mantiene y la potencia es la del primero. Frente a cada referencia: los demás tratamientos son referencias de otras regiones, y el único producto de prueba debe pasar frente a todas.</translation>
    </message>
    <message>
        <source>Against each reference</source>
        <translation>Frente a cada referencia</translation>
    </message>
    <message>
        <source>The evaluable subjects of the pilot.</source>
        <translation>Los sujetos evaluables del piloto.</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidatos</translation>
    </message>
    <message>
        <source>The formulations in the pilot. The one whose estimate lies nearest to 100% may go on.</source>
        <translation>Las formulaciones del piloto. Puede seguir aquella cuya estimación esté más cerca del 100 %.</translation>
    </message>
    <message>
        <source>Go on from</source>
        <translation>Seguir desde</translation>
    </message>
    <message>
        <source>The programme goes on if the candidate&apos;s estimates lie between this ratio and its reciprocal: 90% stands for 90% to 111%.</source>
        <translation>El programa sigue si las estimaciones del candidato están entre este cociente y su recíproco: 90 % significa de 90 % a 111 %.</translation>
    </message>
    <message>
        <source>Pivotal sizes</source>
        <translation>Tamaños pivotales</translation>
    </message>
    <message>
        <source>From the pilot: each pivotal study of one stage is sized for its target power as if all CVs were off by as much as the pilot finds.</source>
        <translation>Según el piloto: cada estudio pivotal de una etapa se dimensiona para su potencia objetivo como si todos los CV se desviaran tanto como halla el piloto.</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Según lo previsto</translation>
    </message>
    <message>
        <source>From the pilot&apos;s CV</source>
        <translation>Según el CV del piloto</translation>
    </message>
    <message>
        <source>Candidates at hand</source>
        <translation>Candidatos disponibles</translation>
    </message>
    <message>
        <source>How many formulations a pilot could choose from.</source>
        <translation>Entre cuántas formulaciones podría elegir un piloto.</translation>
    </message>
    <message>
        <source>Cost per candidate</source>
        <translation>Coste por candidato</translation>
    </message>
    <message>
        <source>What it costs to make one formulation, whether or not it goes on.</source>
        <translation>Lo que cuesta fabricar una formulación, siga adelante o no.</translation>
    </message>
    <message>
        <source>Value of approval</source>
        <translation>Valor de la aprobación</translation>
    </message>
    <message>
        <source>What it is worth if all studies pass. With it the best pilot is the one with the highest expected gain; without it, the one with the least cost for each success.</source>
        <translation>Lo que vale que pasen todos los estudios. Con él, el mejor piloto es el de mayor ganancia esperada; sin él, el de menor coste por éxito.</translation>
    </message>
    <message>
        <source>Your name for this study, such as Fasting.</source>
        <translation>Su nombre para este estudio, como Ayunas.</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Empieza</translation>
    </message>
    <message>
        <source>A study that waits is run only if that study has passed, and all that ran beside it.</source>
        <translation>Un estudio que espera solo se realiza si aquel ha pasado, y todos los que se hicieron a la vez.</translation>
    </message>
    <message>
        <source>Tie to the first</source>
        <translation>Vínculo con el primero</translation>
    </message>
    <message>
        <source>The correlation of this study&apos;s true log ratio with that of the first pivotal study: 0 if that says nothing of it, 1 if it says all.</source>
        <translation>La correlación del log-cociente verdadero de este estudio con el del primer pivotal: 0 si aquel no dice nada de él, 1 si lo dice todo.</translation>
    </message>
    <message>
        <source>A programme holds at most %1 studies; remove one first.</source>
        <translation>Un programa tiene como máximo %1 estudios; quite uno primero.</translation>
    </message>
    <message>
        <source>A programme has one pilot; change the one that it has.</source>
        <translation>Un programa tiene un piloto; cambie el que ya tiene.</translation>
    </message>
    <message>
        <source>“%1” and “%2” wait for each other, so neither can start. Let one of them start at once.</source>
        <translation>«%1» y «%2» se esperan mutuamente, así que ninguno puede empezar. Deje que uno empiece de inmediato.</translation>
    </message>
    <message>
        <source>A pilot has between 1 and %1 candidates.</source>
        <translation>Un piloto tiene entre 1 y %1 candidatos.</translation>
    </message>
    <message>
        <source>One study has room for %1 reference products. Plan a study for each region.</source>
        <translation>En un estudio caben %1 productos de referencia. Planifique un estudio por región.</translation>
    </message>
    <message>
        <source>Region of the reference</source>
        <translation>Región de la referencia</translation>
    </message>
    <message>
        <source>Where it wants the reference product to come from. Leave it empty if it takes another region&apos;s.</source>
        <translation>De dónde quiere que proceda el producto de referencia. Déjelo vacío si acepta el de otra región.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 lies wholly outside the acceptance limits, so no study can succeed. Correct the range.</source>
        <translation>El rango de %1 a %2 queda por completo fuera de los límites de aceptación, así que ningún estudio puede tener éxito. Corrija el rango.</translation>
    </message>
    <message>
        <source>Target is for</source>
        <translation>El objetivo es de</translation>
    </message>
    <message>
        <source>The power takes the assumed CVs and ratios as true. The chance of success is the power averaged over what is not known of them; it is lower, and no size takes it to 100%.</source>
        <translation>La potencia toma como ciertos los CV y cocientes supuestos. La probabilidad de éxito es la potencia promediada sobre lo que se desconoce de ellos; es menor, y ningún tamaño la lleva al 100 %.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Probabilidad de éxito</translation>
    </message>
    <message>
        <source>Range of the CV</source>
        <translation>Rango del CV</translation>
    </message>
    <message>
        <source>In place of one CV: the range in which you are 90% sure that it lies.</source>
        <translation>En lugar de un CV: el rango en el que está con un 90 % de seguridad.</translation>
    </message>
    <message>
        <source>Range of the ratio</source>
        <translation>Rango del cociente</translation>
    </message>
    <message>
        <source>In place of one true ratio: the range in which you are 90% sure that it lies.</source>
        <translation>En lugar de un cociente verdadero: el rango en el que está con un 90 % de seguridad.</translation>
    </message>
    <message>
        <source>Give both ends of the range, such as 20-30.</source>
        <translation>Indique ambos extremos del rango, como 20-30.</translation>
    </message>
    <message>
        <source>Enter the two limits in percent, such as 82-112.</source>
        <translation>Introduzca los dos límites en porcentaje, como 82-112.</translation>
    </message>
    <message>
        <source>A subject with one period adds to the estimate only where subjects are random. Choose such a model, or leave those subjects out.</source>
        <translation>Un sujeto con un solo periodo solo aporta a la estimación si los sujetos son aleatorios. Elija un modelo así u omita esos sujetos.</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model has two treatments. Choose another model, or the pairwise comparison.</source>
        <translation>El modelo mixto de la FDA tiene dos tratamientos. Elija otro modelo o la comparación por pares.</translation>
    </message>
    <message>
        <source>In a crossover each subject is its own control, so covariates have no place. Leave them out.</source>
        <translation>En un diseño cruzado cada sujeto es su propio control, y no caben covariables. Omítalas.</translation>
    </message>
    <message>
        <source>The subject has one product only. It stays in the model, but does not count as evaluable.</source>
        <translation>El sujeto tiene un solo producto. Sigue en el modelo, pero no cuenta como evaluable.</translation>
    </message>
    <message>
        <source>No column is headed Treatment, and no sequences such as TR tell the treatment of each period. Say what the sequences&apos; codes stand for, or choose the treatments&apos; column from these: %1.</source>
        <translation>Ninguna columna se titula Treatment, y no hay secuencias como TR que indiquen el tratamiento de cada periodo. Indique qué significan los códigos de secuencia o elija la columna de tratamientos entre estas: %1.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is neither a number nor one of at most %2 categories. Correct its column.</source>
        <translation>La covariable «%1» no es un número ni una de %2 categorías como máximo. Corrija su columna.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is not a column of its own. Name one of these: %2.</source>
        <translation>La covariable «%1» no es una columna propia. Indique una de estas: %2.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; is missing in row %2. Fill it in, or exclude that subject.</source>
        <translation>Falta la covariable «%1» en la fila %2. Complétela o excluya a ese sujeto.</translation>
    </message>
    <message>
        <source>The sequences were read as %1.</source>
        <translation>Las secuencias se leyeron como %1.</translation>
    </message>
    <message>
        <source>The measured content is %1 for the test, and %2 for the reference.</source>
        <translation>El contenido medido es %1 para el producto de prueba y %2 para la referencia.</translation>
    </message>
    <message>
        <source>Give the measured content of the test and of the reference, each between %1 and %2 of its label&apos;s.</source>
        <translation>Indique el contenido medido de la prueba y de la referencia, cada uno entre %1 y %2 del declarado.</translation>
    </message>
    <message>
        <source>The dose in row %1 is not a number above zero. Correct it.</source>
        <translation>La dosis de la fila %1 no es un número mayor que cero. Corríjala.</translation>
    </message>
    <message>
        <source>Most values of &quot;%1&quot; exceed 5% of Cmax. At steady state, say so in the protocol; for an endogenous substance, choose it as the baseline.</source>
        <translation>La mayoría de los valores de «%1» superan el 5% de Cmax. En estado estacionario, indíquelo en el protocolo; para una sustancia endógena, elíjala como valor basal.</translation>
    </message>
    <message>
        <source>The concentration in row %1 is negative. Correct it, or write BLQ if it is below the limit.</source>
        <translation>La concentración de la fila %1 es negativa. Corríjala o escriba BLQ si está por debajo del límite.</translation>
    </message>
    <message>
        <source>Row %1 has ND. Say whether that means not detected, which counts as zero, or not done, which is left out.</source>
        <translation>La fila %1 contiene ND. Indique si significa no detectado, que cuenta como cero, o no realizado, que se omite.</translation>
    </message>
    <message>
        <source>Row %1 has the unit %2, but earlier rows have %3. Convert the values to one unit.</source>
        <translation>La fila %1 tiene la unidad %2, pero las anteriores tienen %3. Convierta los valores a una sola unidad.</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give subject %3 two values at %4 h. Remove or correct one of them, or choose the column that tells them apart.</source>
        <translation>Las filas %1 y %2 dan al sujeto %3 dos valores a las %4 h. Elimine o corrija uno, o elija la columna que los distingue.</translation>
    </message>
    <message>
        <source>Choices about samples that these data do not have were passed over: %1.</source>
        <translation>Se omitieron decisiones sobre muestras que estos datos no contienen: %1.</translation>
    </message>
    <message>
        <source>ND was read as not done.</source>
        <translation>ND se leyó como no realizado.</translation>
    </message>
    <message>
        <source>ND was read as not detected.</source>
        <translation>ND se leyó como no detectado.</translation>
    </message>
    <message>
        <source>Times count from the last dose, at %1 h.</source>
        <translation>Los tiempos se cuentan desde la última dosis, a las %1 h.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; changes within the profile that begins in row %2. Correct it.</source>
        <translation>La columna «%1» cambia dentro del perfil que empieza en la fila %2. Corríjala.</translation>
    </message>
    <message>
        <source>The periods count on over the dosing groups; each group&apos;s first was taken as period 1.</source>
        <translation>Los periodos se numeran de corrido entre los grupos de dosificación; el primero de cada grupo se tomó como periodo 1.</translation>
    </message>
    <message>
        <source>Choose the sequences&apos; column, and write what its codes stand for as 1=RT; 2=TR.</source>
        <translation>Elija la columna de secuencias y escriba el significado de sus códigos como 1=RT; 2=TR.</translation>
    </message>
    <message>
        <source>It is unclear which column holds the concentrations. Choose the values&apos; column from these: %1.</source>
        <translation>No está claro qué columna contiene las concentraciones. Elija la columna de valores entre estas: %1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; may hold clock times. Choose the column with the time of the dose, or say that there is none if they count from the dose.</source>
        <translation>La columna «%1» puede contener horas de reloj. Elija la columna con la hora de la dosis, o indique que no la hay si se cuentan desde la dosis.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in row %2 is not a time that the column &quot;%3&quot; can hold. Write hours, such as 1.5, or a clock time, such as 2027-03-01 08:30.</source>
        <translation>«%1» en la fila %2 no es un tiempo válido para la columna «%3». Escriba horas, como 1.5, o una hora de reloj, como 2027-03-01 08:30.</translation>
    </message>
    <message>
        <source>The clock time in row %1 does not tell its day. Add the dates, or a column of nominal times.</source>
        <translation>La hora de la fila %1 no indica su día. Añada las fechas o una columna de tiempos nominales.</translation>
    </message>
    <message>
        <source>The sample in row %1 has the nominal time %2 h, but the actual time %3 h. Correct it, and give both in one unit.</source>
        <translation>La muestra de la fila %1 tiene el tiempo nominal %2 h, pero el real %3 h. Corríjalo y dé ambos en la misma unidad.</translation>
    </message>
    <message>
        <source>BEplan has layouts for 1 to %1 test products. For more, enter the sequences of a design of your own.</source>
        <translation>BEplan tiene esquemas para 1 a %1 productos de prueba. Para más, introduzca las secuencias de un diseño propio.</translation>
    </message>
    <message>
        <source>Two stages need two parallel groups, or a crossover in which every sequence gives both T and R, in equally many periods. Choose such a design in place of %1, or a single-stage method.</source>
        <translation>Dos etapas requieren dos grupos paralelos o un diseño cruzado en el que cada secuencia dé T y R en igual número de periodos. Elija un diseño así en lugar de %1, o un método de una etapa.</translation>
    </message>
    <message>
        <source>Most pre-dose values exceed 5% of Cmax. At steady state give the dosing interval; for an endogenous substance have the baseline subtracted.</source>
        <translation>La mayoría de los valores predosis superan el 5% de Cmax. En estado estacionario indique el intervalo de dosificación; para una sustancia endógena haga restar el valor basal.</translation>
    </message>
    <message>
        <source>The data hold concentrations. Choose all the metrics that the regulator asks for, or some of these: %1.</source>
        <translation>Los datos contienen concentraciones. Elija todos los parámetros que pide la agencia, o algunos de estos: %1.</translation>
    </message>
    <message>
        <source>No concentrations over time were found. Choose the columns of the subject, the time and the value.</source>
        <translation>No se encontraron concentraciones en el tiempo. Elija las columnas del sujeto, el tiempo y el valor.</translation>
    </message>
    <message>
        <source>The profile that begins in row %1 has no pre-dose value, and so no baseline. Add it, or exclude that period.</source>
        <translation>El perfil que empieza en la fila %1 no tiene valor predosis ni, por tanto, valor basal. Añádalo o excluya ese periodo.</translation>
    </message>
    <message>
        <source>The profile that begins in row %1 has hardly a sample within the dosing interval of %2 h. If the times count from the first dose, give the time of the last.</source>
        <translation>El perfil que empieza en la fila %1 apenas tiene muestras dentro del intervalo de dosificación de %2 h. Si los tiempos se cuentan desde la primera dosis, indique el de la última.</translation>
    </message>
    <message>
        <source>Concentrations at steady state need the dosing interval. Give it in hours.</source>
        <translation>Las concentraciones en estado estacionario requieren el intervalo de dosificación. Indíquelo en horas.</translation>
    </message>
    <message>
        <source>The profile of subject %1 that begins in row %2 has no value above zero. Correct it, or exclude that period.</source>
        <translation>El perfil del sujeto %1 que empieza en la fila %2 no tiene ningún valor mayor que cero. Corríjalo o excluya ese periodo.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberación</translation>
    </message>
    <message>
        <source>With modified release the EMA also scales troughs and partial AUCs, and at steady state every regulator asks for Cτ.</source>
        <translation>Con liberación modificada la EMA escala también los valles y las AUC parciales, y en estado estacionario toda agencia pide Cτ.</translation>
    </message>
    <message>
        <source>Immediate</source>
        <translation>Inmediata</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificada</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosificación</translation>
    </message>
    <message>
        <source>At steady state the metrics are those of one dosing interval, and no period is excluded for its pre-dose value.</source>
        <translation>En estado estacionario los parámetros son los de un intervalo de dosificación, y ningún periodo se excluye por su valor predosis.</translation>
    </message>
    <message>
        <source>Single dose</source>
        <translation>Dosis única</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Estado estacionario</translation>
    </message>
    <message>
        <source>Interval τ (h)</source>
        <translation>Intervalo τ (h)</translation>
    </message>
    <message>
        <source>The hours between two doses. Concentrations cannot be evaluated without it.</source>
        <translation>Las horas entre dos dosis. Sin ellas no se pueden evaluar las concentraciones.</translation>
    </message>
    <message>
        <source>Secondary metrics</source>
        <translation>Parámetros secundarios</translation>
    </message>
    <message>
        <source>Those that are described and never judged, with semicolons between them: “tmax; AUC0-∞; AUC0-2”. They need no CV.</source>
        <translation>Los que se describen y nunca se juzgan, separados por punto y coma: «tmax; AUC0-∞; AUC0-2». No necesitan CV.</translation>
    </message>
    <message>
        <source>Trapezoids</source>
        <translation>Trapecios</translation>
    </message>
    <message>
        <source>How areas are computed from concentrations.</source>
        <translation>Cómo se calculan las áreas a partir de las concentraciones.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineales</translation>
    </message>
    <message>
        <source>Linear up, log down</source>
        <translation>Lineal al subir, log al bajar</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Valor basal</translation>
    </message>
    <message>
        <source>For a substance that the body makes itself, each period&apos;s mean pre-dose concentration is subtracted.</source>
        <translation>Para una sustancia que el propio cuerpo produce, se resta la concentración predosis media de cada periodo.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Subtracted</source>
        <translation>Restado</translation>
    </message>
    <message>
        <source>Content or dose</source>
        <translation>Contenido o dosis</translation>
    </message>
    <message>
        <source>Values that are divided by the batch&apos;s content, or by the dose, decide only if the protocol says so. Both analyses are reported.</source>
        <translation>Los valores divididos por el contenido del lote o por la dosis solo deciden si el protocolo lo dice. Se presentan ambos análisis.</translation>
    </message>
    <message>
        <source>Uncorrected values decide</source>
        <translation>Deciden los valores sin corregir</translation>
    </message>
    <message>
        <source>Corrected values decide</source>
        <translation>Deciden los valores corregidos</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Covariables</translation>
    </message>
    <message>
        <source>For parallel groups: the columns of the data that enter the model, with semicolons between them, such as “Weight; Sex”.</source>
        <translation>Para grupos paralelos: las columnas de los datos que entran en el modelo, separadas por punto y coma, como «Peso; Sexo».</translation>
    </message>
    <message>
        <source>Modified release: more is scaled</source>
        <translation>Liberación modificada: se escala más</translation>
    </message>
    <message>
        <source>With modified release, partial AUCs and troughs follow the rule for Cmax.</source>
        <translation>Con liberación modificada, las AUC parciales y los valles siguen la regla de Cmax.</translation>
    </message>
    <message>
        <source>“%1” is both a primary and a secondary metric; remove it from one of the two.</source>
        <translation>«%1» es a la vez parámetro primario y secundario; quítelo de uno de los dos.</translation>
    </message>
    <message>
        <source>The studies of this file differ in their class of drug, their release or their prices, which they must share. State those in the first study only.</source>
        <translation>Los estudios de este archivo difieren en la clase de fármaco, la liberación o los precios, que deben compartir. Indíquelos solo en el primer estudio.</translation>
    </message>
    <message>
        <source>Whether it is a peak, an area, a partial area or a trough. Regulators allow scaling for some kinds only.</source>
        <translation>Si es un pico, un área, un área parcial o un valle. Las agencias solo permiten escalar algunos tipos.</translation>
    </message>
    <message>
        <source>pAUC</source>
        <translation>pAUC</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Valle</translation>
    </message>
    <message>
        <source>Fixed limits of this metric alone, in place of the design&apos;s and the regulator&apos;s. It is then not scaled.</source>
        <translation>Límites fijos solo de este parámetro, en lugar de los del diseño y la agencia. Entonces no se escala.</translation>
    </message>
    <message>
        <source>as the regulator</source>
        <translation>como la agencia</translation>
    </message>
    <message>
        <source>Which limits this metric&apos;s confidence interval must respect.</source>
        <translation>Qué límites debe respetar el intervalo de confianza de este parámetro.</translation>
    </message>
    <message>
        <source>The test must pass against all %1 references, and only one was evaluated.</source>
        <translation>La prueba debe superar las %1 referencias, y solo se evaluó una.</translation>
    </message>
    <message>
        <source>The protocol corrects for content or dose, but the data give neither. Enter the batches&apos; content, or choose the doses&apos; column.</source>
        <translation>El protocolo corrige por contenido o dosis, pero los datos no dan ninguno. Introduzca el contenido de los lotes o elija la columna de dosis.</translation>
    </message>
    <message>
        <source>All treatments share one model, though %1 asks that each comparison leave out the others&apos; data.</source>
        <translation>Todos los tratamientos comparten un modelo, aunque %1 pide que cada comparación omita los datos de los demás.</translation>
    </message>
    <message>
        <source>“%1” is named twice.</source>
        <translation>«%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>“%1” is not among the metrics that are evaluated.</source>
        <translation>«%1» no está entre los parámetros evaluados.</translation>
    </message>
    <message>
        <source>The level of two stages is known only for their usual model. Evaluate them without covariates, incomplete subjects or further treatments.</source>
        <translation>El nivel de dos etapas solo se conoce para su modelo habitual. Evalúelas sin covariables, sujetos incompletos ni otros tratamientos.</translation>
    </message>
    <message>
        <source>These subjects have less than 5% of the product&apos;s geometric mean: %1. They are in the analysis; ICH M13A lets such a period be excluded only exceptionally.</source>
        <translation>Estos sujetos tienen menos del 5% de la media geométrica del producto: %1. Están en el análisis; ICH M13A solo permite excluir un periodo así de forma excepcional.</translation>
    </message>
    <message>
        <source>By its name this is no measure of exposure, but it counts in the decision. Leave it out unless the protocol judges it.</source>
        <translation>Por su nombre no es una medida de exposición, pero cuenta en la decisión. Omítalo salvo que el protocolo lo juzgue.</translation>
    </message>
    <message>
        <source>Several test products need a single stage. To choose one of two after stage 1, take the method two-stage-select.</source>
        <translation>Varios productos de prueba requieren una sola etapa. Para elegir uno de dos tras la etapa 1, use el método two-stage-select.</translation>
    </message>
    <message>
        <source>In a replicate layout BEplan has the power of each test product, but not that of all together. Let any pass, or test them in a fixed order.</source>
        <translation>En un esquema replicado BEplan da la potencia de cada producto de prueba, pero no la de todos juntos. Deje que baste cualquiera, o pruébelos en un orden fijo.</translation>
    </message>
    <message>
        <source>Two candidates in one study</source>
        <translation>Dos candidatos en un estudio</translation>
    </message>
    <message>
        <source>Review of the sample size</source>
        <translation>Revisión del tamaño muestral</translation>
    </message>
    <message>
        <source>Blinded review of the sample size</source>
        <translation>Revisión ciega del tamaño muestral</translation>
    </message>
    <message>
        <source>Give the allocation of test to reference as two whole numbers from 1 to %1, such as 2:1.</source>
        <translation>Indique la asignación de prueba a referencia como dos números enteros de 1 a %1, como 2:1.</translation>
    </message>
    <message>
        <source>An interaction cannot be planned with an alpha that follows the observed CV, or with pooled further treatments. Adjust alpha for the worst case, and compare pairwise.</source>
        <translation>No se puede planificar una interacción con un alfa que sigue al CV observado ni con otros tratamientos combinados. Ajuste alfa para el peor caso y compare por pares.</translation>
    </message>
    <message>
        <source>This design sizes stage 2 for the total power at an assumed ratio, and judges every metric on the pooled data. Choose these settings, or Potvin B.</source>
        <translation>Este diseño dimensiona la etapa 2 para la potencia total con un cociente supuesto y juzga cada parámetro con los datos combinados. Elija esos ajustes o Potvin B.</translation>
    </message>
    <message>
        <source>This design adjusts alpha for the worst case; choose that, or give a number.</source>
        <translation>Este diseño ajusta alfa para el peor caso; elija eso o indique un número.</translation>
    </message>
    <message>
        <source>An interim test needs the treatments, so only a review can be blinded. Choose the method review-blinded.</source>
        <translation>Una prueba intermedia necesita los tratamientos; solo una revisión puede ser ciega. Elija el método review-blinded.</translation>
    </message>
    <message>
        <source>A review of the sample size needs a 2×2 crossover, or parallel groups with the t-test or the ANOVA. Choose one of these, or Potvin B.</source>
        <translation>Una revisión del tamaño muestral requiere un cruzado 2×2, o grupos paralelos con la prueba t o el ANOVA. Elija uno de ellos o Potvin B.</translation>
    </message>
    <message>
        <source>A blinded review has no estimate to stop on. Leave the futility rule out, or stop above a total.</source>
        <translation>Una revisión ciega no tiene una estimación por la que detenerse. Omita la regla de futilidad o deténgase por encima de un total.</translation>
    </message>
    <message>
        <source>Two candidates start in a crossover of three treatments that are compared pairwise. Choose the design 3x6x3, or a pilot and a pivotal study.</source>
        <translation>Dos candidatos empiezan en un cruzado de tres tratamientos que se comparan por pares. Elija el diseño 3x6x3, o un piloto y un estudio pivotal.</translation>
    </message>
    <message>
        <source>BEplan cannot carry the choice between two candidates over to other studies. Plan that study alone, or choose the candidate in a pilot.</source>
        <translation>BEplan no puede trasladar la elección entre dos candidatos a otros estudios. Planifique ese estudio solo o elija el candidato en un piloto.</translation>
    </message>
    <message>
        <source>This study chooses between candidates itself. To compare it with pilots, give it a design with one test product.</source>
        <translation>Este estudio elige por sí mismo entre candidatos. Para compararlo con pilotos, asígnele un diseño con un producto de prueba.</translation>
    </message>
    <message>
        <source>Allocation T:R</source>
        <translation>Asignación T:R</translation>
    </message>
    <message>
        <source>The ratio of the test group&apos;s size to the reference group&apos;s, such as 2:1.</source>
        <translation>La razón entre el tamaño del grupo de prueba y el de referencia, como 2:1.</translation>
    </message>
    <message>
        <source>This applies to two parallel groups in one stage; elsewhere give the sequences&apos; sizes.</source>
        <translation>Se aplica a dos grupos paralelos en una etapa; en otros casos indique los tamaños de las secuencias.</translation>
    </message>
    <message>
        <source>Interaction SD</source>
        <translation>DE de la interacción</translation>
    </message>
    <message>
        <source>The standard deviation σD of the subject-by-formulation interaction, on the log scale. It lowers the power, and can raise the type I error of the ANOVA.</source>
        <translation>La desviación estándar σD de la interacción sujeto-formulación, en escala logarítmica. Reduce la potencia y puede elevar el error de tipo I del ANOVA.</translation>
    </message>
    <message>
        <source>This applies to a replicate layout in one stage; elsewhere add σD²/2 to the variance behind the CV.</source>
        <translation>Se aplica a un esquema replicado en una etapa; en otros casos sume σD²/2 a la varianza del CV.</translation>
    </message>
    <message>
        <source>How many treatments are each compared with the reference. All have the test&apos;s CV, and its ratio unless the metric gives them their own.</source>
        <translation>Cuántos tratamientos se comparan con la referencia. Todos tienen el CV de la prueba, y su cociente salvo que el parámetro les dé uno propio.</translation>
    </message>
    <message>
        <source>The size only: a review</source>
        <translation>Solo el tamaño: una revisión</translation>
    </message>
    <message>
        <source>Review is</source>
        <translation>La revisión es</translation>
    </message>
    <message>
        <source>A blinded review takes the variance that ignores the treatments. Either kind raises the type I error, so alpha is lowered.</source>
        <translation>Una revisión ciega toma la varianza que ignora los tratamientos. Ambos tipos elevan el error de tipo I, por lo que se reduce alfa.</translation>
    </message>
    <message>
        <source>Unblinded</source>
        <translation>Abierta</translation>
    </message>
    <message>
        <source>Blinded</source>
        <translation>Ciega</translation>
    </message>
    <message>
        <source>A review has no interim test; give the alpha of its one test.</source>
        <translation>Una revisión no tiene prueba intermedia; indique el alfa de su única prueba.</translation>
    </message>
    <message>
        <source>Ratios of further tests</source>
        <translation>Cocientes de otras pruebas</translation>
    </message>
    <message>
        <source>The true ratio of the second candidate or test product, and of any further ones.</source>
        <translation>El cociente real del segundo candidato o producto de prueba, y de los siguientes.</translation>
    </message>
    <message>
        <source>as the first</source>
        <translation>como el primero</translation>
    </message>
    <message>
        <source>Stage 1 must hold both candidates and the reference. Say only which treatment is the reference; the protocol&apos;s rule chooses the test.</source>
        <translation>La etapa 1 debe contener ambos candidatos y la referencia. Indique solo qué tratamiento es la referencia; la regla del protocolo elige la prueba.</translation>
    </message>
    <message>
        <source>The choice between two candidates needs the data of both. Evaluate the subject data.</source>
        <translation>La elección entre dos candidatos necesita los datos de ambos. Evalúe los datos de los sujetos.</translation>
    </message>
    <message>
        <source>This evaluation shows the treatments. To keep the review blinded, let someone outside the study run it, and pass on only the size of stage 2.</source>
        <translation>Esta evaluación muestra los tratamientos. Para que la revisión siga siendo ciega, debe ejecutarla alguien ajeno al estudio y comunicar solo el tamaño de la etapa 2.</translation>
    </message>
    <message>
        <source>The ANOVA ignores the interaction that is assumed, so the type I error exceeds alpha. Adjust alpha, or estimate by intra-subject contrasts.</source>
        <translation>El ANOVA ignora la interacción supuesta, por lo que el error de tipo I supera alfa. Ajuste alfa o estime con contrastes intrasujeto.</translation>
    </message>
</context>
<context>
    <name>ReportSaving</name>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>The report was not written</source>
        <translation>No se guardó el informe</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Save as a document</source>
        <translation>Guardar como documento</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation>Documento de Word (*.docx)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Guardando el informe…</translation>
    </message>
    <message>
        <source>Writing the slides…</source>
        <translation>Guardando las diapositivas…</translation>
    </message>
    <message>
        <source>The slides were not written</source>
        <translation>No se guardaron las diapositivas</translation>
    </message>
    <message>
        <source>Writing the figures…</source>
        <translation>Guardando las figuras…</translation>
    </message>
    <message>
        <source>The figures were not written</source>
        <translation>No se guardaron las figuras</translation>
    </message>
    <message>
        <source>None of the chosen charts applies to the designs of this study.</source>
        <translation>Ninguno de los gráficos elegidos se aplica a los diseños de este estudio.</translation>
    </message>
    <message>
        <source>Save as slides</source>
        <translation>Guardar como diapositivas</translation>
    </message>
    <message>
        <source>A PNG picture for each slide (*.png)</source>
        <translation>Una imagen PNG por diapositiva (*.png)</translation>
    </message>
    <message>
        <source>An SVG drawing for each slide (*.svg)</source>
        <translation>Un dibujo SVG por diapositiva (*.svg)</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Guardando la tabla…</translation>
    </message>
    <message>
        <source>The table was not written</source>
        <translation>No se guardó la tabla</translation>
    </message>
    <message>
        <source>PowerPoint presentation (*.pptx)</source>
        <translation>Presentación de PowerPoint (*.pptx)</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>Replace files</source>
        <translation>Reemplazar archivos</translation>
    </message>
    <message>
        <source>The folder already holds:
%1

Do you want to replace that?</source>
        <translation>La carpeta ya contiene:
%1

¿Desea reemplazarlo?</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>This is a custom design: no publication covers these settings, so the protocol must show that its type I error is controlled.</source>
        <translation>Es un diseño personalizado: ninguna publicación cubre esta configuración, por lo que el protocolo debe demostrar que su error de tipo I está controlado.</translation>
    </message>
    <message>
        <source>Its power of %1 is below the target, while %2 of studies are stopped for futility or held down by a limit on their size. Relax those rules or enlarge stage 1.</source>
        <translation>Su potencia, del %1, es inferior al objetivo, y el %2 de los estudios se detiene por futilidad o queda restringido por un límite de tamaño. Relaje esas reglas o amplíe la etapa 1.</translation>
    </message>
    <message>
        <source>Stage 1 is so small that %1 of studies go on to stage 2; a larger n1 would save time at little cost in subjects.</source>
        <translation>La etapa 1 es tan pequeña que el %1 de los estudios pasa a la etapa 2; un n1 mayor ahorraría tiempo a cambio de pocos sujetos más.</translation>
    </message>
    <message>
        <source>Adjusting alpha at each study&apos;s observed CVwR does not control the type I error; adjust for the worst case instead.</source>
        <translation>Ajustar alfa en el CVwR observado de cada estudio no controla el error de tipo I; ajústelo para el peor caso.</translation>
    </message>
    <message>
        <source>Balaam&apos;s design is planned as in PowerTOST, with the estimate adjusted for carry-over. Without that term the variance is half as large; type the sequences TR|RT|TT|RR for it.</source>
        <translation>El diseño de Balaam se planifica como en PowerTOST, con la estimación ajustada por el efecto de arrastre. Sin ese término la varianza es la mitad; para ello, escriba las secuencias TR|RT|TT|RR.</translation>
    </message>
    <message>
        <source>This design calls for at least %1 subjects in stage 1.</source>
        <translation>Este diseño requiere al menos %1 sujetos en la etapa 1.</translation>
    </message>
    <message>
        <source>It was validated for n1 %1 and CVs of %2 only; outside that range it counts as a custom design, whose type I error the protocol must show.</source>
        <translation>Solo se validó para un n1 de %1 y CV de %2; fuera de ese rango se considera un diseño personalizado, cuyo error de tipo I debe demostrarse en el protocolo.</translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, above the cap; the minimum prevails.</source>
        <translation>La segunda etapa mínima eleva el total a %1, por encima del tope; prevalece el mínimo.</translation>
    </message>
    <message>
        <source>The smallest second stage takes the total to %1, at which the study stops; no study reaches stage 2.</source>
        <translation>La segunda etapa mínima eleva el total a %1, con el que el estudio se detiene; ningún estudio llega a la etapa 2.</translation>
    </message>
    <message>
        <source>The exact engine did not reach the tolerance; see each result&apos;s own error.</source>
        <translation>El motor de cálculo exacto no alcanzó la tolerancia; consulte el error de cada resultado.</translation>
    </message>
    <message>
        <source>Some studies would need more than %1 subjects, and are counted as stopped.</source>
        <translation>Algunos estudios necesitarían más de %1 sujetos y se cuentan como detenidos.</translation>
    </message>
    <message>
        <source>The type I error reaches %1 at a CV of %2, above the nominal %3.</source>
        <translation>El error de tipo I llega a %1 con un CV del %2, por encima del valor nominal de %3.</translation>
    </message>
    <message>
        <source>A ratio of %1 is optimistic for a highly variable drug; the usual advice is to plan with 90%.</source>
        <translation>Un cociente del %1 es optimista para un fármaco de alta variabilidad; suele recomendarse planificar con el 90&#xa0;%.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Further reasons.</source>
        <translation>Otros motivos.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>Subjects left out</source>
        <translation>Sujetos excluidos</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation>Filas omitidas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, lies within %3.</source>
        <translation>El intervalo de confianza del %1, %2, está comprendido en %3.</translation>
    </message>
    <message>
        <source>The %1 confidence interval, %2, does not lie within %3.</source>
        <translation>El intervalo de confianza del %1, %2, no está comprendido en %3.</translation>
    </message>
    <message>
        <source>The point estimate, %1, lies within %2.</source>
        <translation>La estimación puntual, %1, está dentro de %2.</translation>
    </message>
    <message>
        <source>The point estimate, %1, lies outside %2.</source>
        <translation>La estimación puntual, %1, está fuera de %2.</translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion does not exceed zero.</source>
        <translation>La cota superior del criterio escalado no es mayor que cero.</translation>
    </message>
    <message>
        <source>The upper bound of the scaled criterion exceeds zero.</source>
        <translation>La cota superior del criterio escalado es mayor que cero.</translation>
    </message>
    <message>
        <source>Both non-central t-tests are significant.</source>
        <translation>Ambas pruebas t no centrales son significativas.</translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is acceptable.</source>
        <translation>El límite superior de confianza de σwT/σwR es aceptable.</translation>
    </message>
    <message>
        <source>The upper confidence limit of σwT/σwR is too high.</source>
        <translation>El límite superior de confianza de σwT/σwR es demasiado alto.</translation>
    </message>
    <message>
        <source>The study stops for futility; bioequivalence is not concluded.</source>
        <translation>El estudio se detiene por futilidad; no se concluye bioequivalencia.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded in stage 1.</source>
        <translation>Se concluye bioequivalencia en la etapa 1.</translation>
    </message>
    <message>
        <source>The study stops after stage 1; bioequivalence is not concluded.</source>
        <translation>El estudio se detiene tras la etapa 1; no se concluye bioequivalencia.</translation>
    </message>
    <message>
        <source>The interim power, %1, reaches the target of %2.</source>
        <translation>La potencia intermedia, %1, alcanza el objetivo del %2.</translation>
    </message>
    <message>
        <source>The 90% confidence interval, %1, lies wholly outside %2.</source>
        <translation>El intervalo de confianza del 90&#xa0;%, %1, está totalmente fuera de %2.</translation>
    </message>
    <message>
        <source>It would need more than %1 subjects in all.</source>
        <translation>Necesitaría más de %1 sujetos en total.</translation>
    </message>
    <message>
        <source>The study continues with %1 evaluable subjects in stage 2, %2 in all.</source>
        <translation>El estudio continúa con %1 sujetos evaluables en la etapa 2, %2 en total.</translation>
    </message>
    <message>
        <source>With %1 dropouts, enrol %2.</source>
        <translation>Con un %1 de abandonos, deben incluirse %2.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with effects for stage and treatment.</source>
        <translation>Los datos transformados logarítmicamente se analizan mediante un ANOVA con efectos de etapa y tratamiento.</translation>
    </message>
    <message>
        <source>The ANOVA table is given for information only.</source>
        <translation>La tabla del ANOVA se presenta solo a título informativo.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed with effects for sequence, subject within sequence, period and treatment.</source>
        <translation>Los datos transformados logarítmicamente se analizan con efectos de secuencia, sujeto dentro de secuencia, periodo y tratamiento.</translation>
    </message>
    <message>
        <source>The pooled analysis adds stage and sequence × stage, and nests periods in stages.</source>
        <translation>El análisis conjunto añade la etapa y secuencia × etapa, y anida los periodos en las etapas.</translation>
    </message>
    <message>
        <source>The pooled analysis adds stage, without sequence × stage, and nests periods in stages.</source>
        <translation>El análisis conjunto añade la etapa, sin secuencia × etapa, y anida los periodos en las etapas.</translation>
    </message>
    <message>
        <source>All effects are fixed (the EMA&apos;s Method A).</source>
        <translation>Todos los efectos son fijos (método A de la EMA).</translation>
    </message>
    <message>
        <source>CVwR is estimated from the data of the reference alone.</source>
        <translation>El CVwR se estima únicamente con los datos de la referencia.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>The study was evaluated from summary statistics. If these were rounded, the last digits can differ from those of the subject data.</source>
        <translation>El estudio se evaluó a partir de estadísticos de resumen. Si estaban redondeados, las últimas cifras pueden diferir de las obtenidas con los datos individuales.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Celdas pegadas</translation>
    </message>
    <message>
        <source>No subject was left out.</source>
        <translation>No se excluyó a ningún sujeto.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded.</source>
        <translation>Se concluye bioequivalencia.</translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded.</source>
        <translation>No se concluye bioequivalencia.</translation>
    </message>
    <message>
        <source>Bioequivalence is concluded after stage 2.</source>
        <translation>Se concluye bioequivalencia tras la etapa 2.</translation>
    </message>
    <message>
        <source>Bioequivalence is not concluded after stage 2.</source>
        <translation>No se concluye bioequivalencia tras la etapa 2.</translation>
    </message>
    <message>
        <source>Both combination tests are significant.</source>
        <translation>Ambas pruebas de combinación son significativas.</translation>
    </message>
    <message>
        <source>T/R ratio</source>
        <translation>Cociente T/R</translation>
    </message>
    <message>
        <source>Path through the decision scheme: %1</source>
        <translation>Recorrido por el árbol de decisión: %1</translation>
    </message>
    <message>
        <source>Some subjects were left out, wholly or in part; they are listed under “Data”.</source>
        <translation>Se excluyó total o parcialmente a algunos sujetos; se enumeran en «Datos».</translation>
    </message>
    <message>
        <source>The approximation of power gives zero when, at this CV and size, the interval is expected to be about as wide as the limits or wider.</source>
        <translation>La aproximación de la potencia da cero cuando, con este CV y este tamaño, se espera que el intervalo sea aproximadamente tan ancho como los límites o más.</translation>
    </message>
    <message>
        <source>Bioequivalence study</source>
        <translation>Estudio de bioequivalencia</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Repeated %1 confidence interval (α = %2)</source>
        <translation>Intervalo de confianza repetido del %1 (α = %2)</translation>
    </message>
    <message>
        <source>%1 confidence interval (α = %2)</source>
        <translation>Intervalo de confianza del %1 (α = %2)</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Grados de libertad</translation>
    </message>
    <message>
        <source>Total CV, both groups pooled</source>
        <translation>CV total, combinado de ambos grupos</translation>
    </message>
    <message>
        <source>Within-subject CV</source>
        <translation>CV intraindividual</translation>
    </message>
    <message>
        <source>%1 (s = %2, %3 df)</source>
        <translation>%1 (s = %2, %3 gl)</translation>
    </message>
    <message>
        <source>CVs of the test and the reference in stage %1</source>
        <translation>CV de prueba y de referencia en la etapa %1</translation>
    </message>
    <message>
        <source>Geometric mean of the reference in stage %1</source>
        <translation>Media geométrica de la referencia en la etapa %1</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Secuencia</translation>
    </message>
    <message>
        <source>Sequence × stage</source>
        <translation>Secuencia × etapa</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Sujeto</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Evaluable subjects</source>
        <translation>Sujetos evaluables</translation>
    </message>
    <message>
        <source>Point estimate of T/R</source>
        <translation>Estimación puntual de T/R</translation>
    </message>
    <message>
        <source>Implied limits at the observed CVwR</source>
        <translation>Límites implícitos con el CVwR observado</translation>
    </message>
    <message>
        <source>Acceptance limits at the observed CVwR</source>
        <translation>Límites de aceptación con el CVwR observado</translation>
    </message>
    <message>
        <source>Acceptance limits</source>
        <translation>Límites de aceptación</translation>
    </message>
    <message>
        <source>Total CV of the reference</source>
        <translation>CV total de la referencia</translation>
    </message>
    <message>
        <source>CVwR</source>
        <translation>CVwR</translation>
    </message>
    <message>
        <source>Total CV of the test</source>
        <translation>CV total del producto de prueba</translation>
    </message>
    <message>
        <source>CVwT</source>
        <translation>CVwT</translation>
    </message>
    <message>
        <source>Conditions for bioequivalence</source>
        <translation>Condiciones de bioequivalencia</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Se cumple</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Confidence interval within %1</source>
        <translation>Intervalo de confianza comprendido en %1</translation>
    </message>
    <message>
        <source>Point estimate within %1</source>
        <translation>Estimación puntual dentro de %1</translation>
    </message>
    <message>
        <source>Upper bound of the scaled criterion at most 0</source>
        <translation>Cota superior del criterio escalado no mayor que 0</translation>
    </message>
    <message>
        <source>Both non-central t-tests significant</source>
        <translation>Ambas pruebas t no centrales significativas</translation>
    </message>
    <message>
        <source>Upper confidence limit of σwT/σwR at most %1</source>
        <translation>Límite superior de confianza de σwT/σwR no mayor que %1</translation>
    </message>
    <message>
        <source>Interim analysis of stage 1</source>
        <translation>Análisis intermedio de la etapa 1</translation>
    </message>
    <message>
        <source>90% confidence interval, for the futility rule</source>
        <translation>Intervalo de confianza del 90&#xa0;%, para la regla de futilidad</translation>
    </message>
    <message>
        <source>Interim power (α = %1, ratio %2; %3)</source>
        <translation>Potencia intermedia (α = %1, cociente %2; %3)</translation>
    </message>
    <message>
        <source>Final analysis of both stages</source>
        <translation>Análisis final de ambas etapas</translation>
    </message>
    <message>
        <source>Median-unbiased estimate of T/R</source>
        <translation>Estimación de T/R insesgada en mediana</translation>
    </message>
    <message>
        <source>CV of both stages&apos; variances pooled</source>
        <translation>CV de las varianzas combinadas de ambas etapas</translation>
    </message>
    <message>
        <source>Evaluable subjects in stage 2</source>
        <translation>Sujetos evaluables en la etapa 2</translation>
    </message>
    <message>
        <source>Point estimate of stage 2 alone</source>
        <translation>Estimación puntual solo de la etapa 2</translation>
    </message>
    <message>
        <source>CV of stage 2 alone</source>
        <translation>CV solo de la etapa 2</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 1</source>
        <translation>ANOVA de los logaritmos naturales, etapa 1</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, stage 2</source>
        <translation>ANOVA de los logaritmos naturales, etapa 2</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms, both stages</source>
        <translation>ANOVA de los logaritmos naturales, ambas etapas</translation>
    </message>
    <message>
        <source>ANOVA of the natural logarithms</source>
        <translation>ANOVA de los logaritmos naturales</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>df</source>
        <translation>gl</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>Suma de cuadrados</translation>
    </message>
    <message>
        <source>Mean square</source>
        <translation>Cuadrado medio</translation>
    </message>
    <message>
        <source>Total sample size against the size of stage 1</source>
        <translation>Tamaño muestral total según el de la etapa 1</translation>
    </message>
    <message>
        <source>below the floor already</source>
        <translation>ya por debajo del mínimo</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <translation>%1 de %2 (%3)</translation>
    </message>
    <message>
        <source>How far each assumption may move before power falls below %1</source>
        <translation>Cuánto puede variar cada supuesto antes de que la potencia baje del %1</translation>
    </message>
    <message>
        <source>Power as assumed</source>
        <translation>Potencia prevista</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>CV mínimo</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>CV máximo</translation>
    </message>
    <message>
        <source>Lowest ratio</source>
        <translation>Cociente mínimo</translation>
    </message>
    <message>
        <source>Highest ratio</source>
        <translation>Cociente máximo</translation>
    </message>
    <message>
        <source>Fewest evaluable subjects (n or n1)</source>
        <translation>Mínimo de sujetos evaluables (n o n1)</translation>
    </message>
    <message>
        <source>Most dropouts among those enrolled</source>
        <translation>Máximo de abandonos entre los incluidos</translation>
    </message>
    <message>
        <source>Check by simulation</source>
        <translation>Comprobación por simulación</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Error estándar</translation>
    </message>
    <message>
        <source>Difference in standard errors</source>
        <translation>Diferencia en errores estándar</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Power in stage 1</source>
        <translation>Potencia en etapa 1</translation>
    </message>
    <message>
        <source>Chance of a second stage</source>
        <translation>Probabilidad de segunda etapa</translation>
    </message>
    <message>
        <source>Subjects, mean</source>
        <translation>Sujetos, media</translation>
    </message>
    <message>
        <source>Type I error at the assumed CV</source>
        <translation>Error de tipo I con el CV supuesto</translation>
    </message>
    <message>
        <source>The results agree: the largest difference is %1 standard errors, with %2 studies and seed %3.</source>
        <translation>Los resultados concuerdan: la mayor diferencia es de %1 errores estándar, con %2 estudios y la semilla %3.</translation>
    </message>
    <message>
        <source>The results differ by up to %1 standard errors, with %2 studies and seed %3. Repeat with another seed; if the difference stays, do not rely on either result.</source>
        <translation>Los resultados difieren hasta en %1 errores estándar, con %2 estudios y la semilla %3. Repita con otra semilla; si la diferencia persiste, no confíe en ninguno de los dos resultados.</translation>
    </message>
    <message>
        <source>%1: stage 1</source>
        <translation>%1: etapa 1</translation>
    </message>
    <message>
        <source>%1: desired consumer risk</source>
        <translation>%1: riesgo del consumidor deseado</translation>
    </message>
    <message>
        <source>Subjects (n, or n1 in two stages)</source>
        <translation>Sujetos (n, o n1 en dos etapas)</translation>
    </message>
    <message>
        <source>True CV</source>
        <translation>CV real</translation>
    </message>
    <message>
        <source>True CVwR</source>
        <translation>CVwR real</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>True T/R ratio on the scale of the unscaled limits</source>
        <translation>Cociente T/R real en la escala de los límites sin escalar</translation>
    </message>
    <message>
        <source>True T/R ratio</source>
        <translation>Cociente T/R real</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>Mean total subjects</source>
        <translation>Total medio de sujetos</translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation>Error de tipo I</translation>
    </message>
    <message>
        <source>Nominal %1</source>
        <translation>Nominal %1</translation>
    </message>
    <message>
        <source>The true ratio lies on the limit that applies at each true CV</source>
        <translation>El cociente real está en el límite aplicable a cada CV real</translation>
    </message>
    <message>
        <source>True ratio %1</source>
        <translation>Cociente real %1</translation>
    </message>
    <message>
        <source>The test&apos;s variance is %1 times the reference&apos;s</source>
        <translation>La varianza del producto de prueba es %1 veces la de la referencia</translation>
    </message>
    <message>
        <source>Like for like: where the limits are scaled, the true ratio is scaled with them</source>
        <translation>En igualdad de condiciones: cuando se escalan los límites, el cociente real se escala con ellos</translation>
    </message>
    <message>
        <source>Numbers along a curve are the median total sample size</source>
        <translation>Los números a lo largo de una curva son la mediana del tamaño muestral total</translation>
    </message>
    <message>
        <source>The limits for the confidence interval, or for the FDA those that its criterion implies. Under scaling the point estimate must also lie within 80.00–125.00%.</source>
        <translation>Los límites para el intervalo de confianza o, en el caso de la FDA, los que implica su criterio. Con escalado, la estimación puntual debe estar además dentro de 80,00–125,00&#xa0;%.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Upper %1 limit</source>
        <translation>Límite superior del %1</translation>
    </message>
    <message>
        <source>Point estimate only</source>
        <translation>Solo estimación puntual</translation>
    </message>
    <message>
        <source>Power of the ABE criterion</source>
        <translation>Potencia del criterio ABE</translation>
    </message>
    <message>
        <source>Power of the scaled criterion</source>
        <translation>Potencia del criterio escalado</translation>
    </message>
    <message>
        <source>Power of the point-estimate constraint</source>
        <translation>Potencia de la restricción de la estimación puntual</translation>
    </message>
    <message>
        <source>Power of the limit on swT/swR</source>
        <translation>Potencia del límite de swT/swR</translation>
    </message>
    <message>
        <source>exact (Owen&apos;s Q)</source>
        <translation>exacto (Q de Owen)</translation>
    </message>
    <message>
        <source>non-central t</source>
        <translation>t no central</translation>
    </message>
    <message>
        <source>shifted central t</source>
        <translation>t central desplazada</translation>
    </message>
    <message>
        <source>parallel groups</source>
        <translation>grupos paralelos</translation>
    </message>
    <message>
        <source>%1 adjusted at the CV</source>
        <translation>%1 con ajuste en el CV</translation>
    </message>
    <message>
        <source>%1 adjusted at the observed CV</source>
        <translation>%1 con ajuste en el CV observado</translation>
    </message>
    <message>
        <source>Adjusted %1</source>
        <translation>%1 con ajuste</translation>
    </message>
    <message>
        <source>%1, custom</source>
        <translation>%1, personalizado</translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation>Diseño en dos etapas personalizado</translation>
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
        <translation>%1, cociente real %2</translation>
    </message>
    <message>
        <source>Exact; error below %1</source>
        <translation>Exacto; error inferior a %1</translation>
    </message>
    <message>
        <source>%1 simulated studies, seed %2; standard error %3</source>
        <translation>%1 estudios simulados, semilla %2; error estándar %3</translation>
    </message>
    <message>
        <source>%1 at CV %2</source>
        <translation>%1 con CV %2</translation>
    </message>
    <message>
        <source>Molins, Figure 3: power as the CV rises</source>
        <translation>Molins, figura 3: la potencia al aumentar el CV</translation>
    </message>
    <message>
        <source>Molins, Figure 4: like for like</source>
        <translation>Molins, figura 4: en igualdad de condiciones</translation>
    </message>
    <message>
        <source>Molins, Figure 5: the two modes of N</source>
        <translation>Molins, figura 5: las dos modas de N</translation>
    </message>
    <message>
        <source>Studies end with 24 subjects or with at least 36, never in between. Hardly any has the mean size of 40, so read the median and the 95th percentile instead.</source>
        <translation>Los estudios terminan con 24 sujetos o con al menos 36, nunca con un número intermedio. Casi ninguno tiene el tamaño medio de 40, así que fíjese mejor en la mediana y el percentil 95.</translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 10–30%</source>
        <translation>Diseños de Xu para CV de 10–30&#xa0;%</translation>
    </message>
    <message>
        <source>The cap of 42 makes a second spike, and at a CV of 30% it pulls the power down to 75%; the paper&apos;s 80% ignores the cap. Raise the cap under Advanced to see the power return.</source>
        <translation>El tope de 42 crea un segundo pico y, con un CV del 30&#xa0;%, reduce la potencia al 75&#xa0;%; el 80&#xa0;% del artículo ignora el tope. Eleve el tope en «Avanzado» para ver cómo se recupera la potencia.</translation>
    </message>
    <message>
        <source>Xu&apos;s designs for CVs of 30–55%</source>
        <translation>Diseños de Xu para CV de 30–55&#xa0;%</translation>
    </message>
    <message>
        <source>The futility rule stops most studies of a poor formulation after stage 1, so the mean size falls away on both sides. The fixed design pays for 82 subjects whatever the true ratio is.</source>
        <translation>La regla de futilidad detiene tras la etapa 1 la mayoría de los estudios de una mala formulación, por lo que el tamaño medio disminuye a ambos lados. El diseño fijo cuesta 82 sujetos sea cual sea el cociente real.</translation>
    </message>
    <message>
        <source>The inflated type I error of ABEL</source>
        <translation>El error de tipo I inflado de ABEL</translation>
    </message>
    <message>
        <source>Near a CVwR of 30%, chance overestimates widen the limits and the error reaches 0.08. Adjusting alpha for that worst case cures it everywhere; adjusting at each study&apos;s observed CVwR does not.</source>
        <translation>Cerca de un CVwR del 30&#xa0;%, las sobrestimaciones debidas al azar amplían los límites y el error llega a 0,08. Ajustar alfa para ese peor caso lo corrige en todo el rango; ajustarlo en el CVwR observado de cada estudio, no.</translation>
    </message>
    <message>
        <source>The add-on design</source>
        <translation>El diseño add-on</translation>
    </message>
    <message>
        <source>Testing twice at 0.05 raises the patient&apos;s risk to 0.075. Pocock&apos;s 0.0294 brings it back to about 0.05, and Bonferroni&apos;s 0.025 below it.</source>
        <translation>Contrastar dos veces a 0,05 eleva el riesgo del paciente a 0,075. El 0,0294 de Pocock lo devuelve a cerca de 0,05, y el 0,025 de Bonferroni lo deja por debajo.</translation>
    </message>
    <message>
        <source>Schütz: the cost of the first stage</source>
        <translation>Schütz: el coste de la primera etapa</translation>
    </message>
    <message>
        <source>With 14 or 16 subjects in stage 1 the mean total equals the fixed design&apos;s 20; a smaller first stage saves nothing. Tools → Choose n1 shows the whole table.</source>
        <translation>Con 14 o 16 sujetos en la etapa 1, el total medio iguala los 20 del diseño fijo; una primera etapa menor no ahorra nada. Herramientas → Elegir n1 muestra la tabla completa.</translation>
    </message>
    <message>
        <source>%1 (%)</source>
        <translation>%1 (%)</translation>
    </message>
    <message>
        <source>%1: label</source>
        <translation>%1: etiqueta</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Question or action</source>
        <translation>Pregunta o acción</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Lleva a</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Cota superior</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Cost of the first stage, against a fixed design of %1 subjects (power %2)</source>
        <translation>Coste de la primera etapa, frente a un diseño fijo de %1 sujetos (potencia %2)</translation>
    </message>
    <message>
        <source>Mean N</source>
        <translation>N medio</translation>
    </message>
    <message>
        <source>Percentiles 5 / 50 / 95</source>
        <translation>Percentiles 5 / 50 / 95</translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation>Potencia en etapa 1</translation>
    </message>
    <message>
        <source>Second stage</source>
        <translation>Segunda etapa</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observación</translation>
    </message>
    <message>
        <source>least mean N</source>
        <translation>menor N medio</translation>
    </message>
    <message>
        <source>stage-1 power %1</source>
        <translation>potencia en etapa 1: %1</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>Percentil 95</translation>
    </message>
    <message>
        <source>Subjects in stage 1</source>
        <translation>Sujetos en la etapa 1</translation>
    </message>
    <message>
        <source>Total subjects</source>
        <translation>Total de sujetos</translation>
    </message>
    <message>
        <source>Fixed design, n %1</source>
        <translation>Diseño fijo, n %1</translation>
    </message>
    <message>
        <source>An excess within four standard errors is noise, and is not coloured as inflation</source>
        <translation>Un exceso de hasta cuatro errores estándar es ruido y no se colorea como inflación</translation>
    </message>
    <message>
        <source>Alpha is adjusted anew for each size</source>
        <translation>Alfa se ajusta de nuevo para cada tamaño</translation>
    </message>
    <message>
        <source>Maximum %1</source>
        <translation>Máximo %1</translation>
    </message>
    <message>
        <source>Border of the feasible designs</source>
        <translation>Frontera de los diseños factibles</translation>
    </message>
    <message>
        <source>Cost over the two alphas</source>
        <translation>Coste según los dos alfas</translation>
    </message>
    <message>
        <source>n1 %1, futility bound %2, CVs %3. Beyond the border the type I error is too high or the power too low.</source>
        <translation>n1 %1, cota de futilidad %2, CV %3. Más allá de la frontera, el error de tipo I es demasiado alto o la potencia, demasiado baja.</translation>
    </message>
    <message>
        <source>Alpha 1</source>
        <translation>Alfa 1</translation>
    </message>
    <message>
        <source>Alpha 2</source>
        <translation>Alfa 2</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>The designs compared</source>
        <translation>Comparación de los diseños</translation>
    </message>
    <message>
        <source>Power alone</source>
        <translation>Potencia por separado</translation>
    </message>
    <message>
        <source>Worst type I error</source>
        <translation>Error de tipo I máximo</translation>
    </message>
    <message>
        <source>Subjects, 5th / 50th / 95th percentile</source>
        <translation>Sujetos, percentiles 5 / 50 / 95</translation>
    </message>
    <message>
        <source>Periods per subject</source>
        <translation>Periodos por sujeto</translation>
    </message>
    <message>
        <source>Administrations, mean</source>
        <translation>Administraciones, media</translation>
    </message>
    <message>
        <source>Subjects to enrol</source>
        <translation>Sujetos a incluir</translation>
    </message>
    <message>
        <source>%1 in stage 1</source>
        <translation>%1 en la etapa 1</translation>
    </message>
    <message>
        <source>Cost, mean</source>
        <translation>Coste, media</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Limits at the assumed CV</source>
        <translation>Límites con el CV supuesto</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Cociente real</translation>
    </message>
    <message>
        <source>Power lost by adjusting alpha</source>
        <translation>Potencia perdida al ajustar alfa</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>Size for the target, unadjusted / adjusted</source>
        <translation>Tamaño para el objetivo, sin / con ajuste</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor de cálculo</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>simulación</translation>
    </message>
    <message>
        <source>Passes in %1 of studies.</source>
        <translation>Cumple en el %1 de los estudios.</translation>
    </message>
    <message>
        <source>Passes in only %1 of studies, short of the target.</source>
        <translation>Cumple solo en el %1 de los estudios, por debajo del objetivo.</translation>
    </message>
    <message>
        <source>%1 of studies end after stage 1 with %2 subjects and the rest go on, so the total is not known in advance: the median is %3, and 19 studies in 20 need at most %4.</source>
        <translation>El %1 de los estudios termina tras la etapa 1 con %2 sujetos y el resto continúa, por lo que el total no se conoce de antemano: la mediana es %3, y 19 de cada 20 estudios necesitan como máximo %4.</translation>
    </message>
    <message>
        <source>It needs %1 subjects, each dosed once.</source>
        <translation>Necesita %1 sujetos, con una sola administración cada uno.</translation>
    </message>
    <message>
        <source>It needs %1 subjects, each of whom must complete %2 periods.</source>
        <translation>Necesita %1 sujetos, cada uno de los cuales debe completar %2 periodos.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlación</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Like for like (λ)</source>
        <translation>En igualdad de condiciones (λ)</translation>
    </message>
    <message>
        <source>At one true ratio</source>
        <translation>Con un mismo cociente real</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Potencia objetivo</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Abandonos</translation>
    </message>
    <message>
        <source>Cost per subject</source>
        <translation>Coste por sujeto</translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation>Coste por periodo</translation>
    </message>
    <message>
        <source>How each number was obtained</source>
        <translation>Cómo se obtuvo cada cifra</translation>
    </message>
    <message>
        <source>Engine and error</source>
        <translation>Motor de cálculo y error</translation>
    </message>
    <message>
        <source>The study has two stages, each with two parallel groups. Stage 1 has %1 evaluable subjects.</source>
        <translation>El estudio consta de dos etapas, cada una con dos grupos paralelos. La etapa 1 tiene %1 sujetos evaluables.</translation>
    </message>
    <message>
        <source>The study has two stages, each a 2×2 crossover. Stage 1 has %1 evaluable subjects.</source>
        <translation>El estudio consta de dos etapas, cada una con un diseño cruzado 2×2. La etapa 1 tiene %1 sujetos evaluables.</translation>
    </message>
    <message>
        <source>The study is a crossover with the sequences %1 and %2 evaluable subjects in all.</source>
        <translation>El estudio es cruzado, con las secuencias %1 y un total de %2 sujetos evaluables.</translation>
    </message>
    <message>
        <source>They are allocated %1.</source>
        <translation>Se asignan según el reparto %1.</translation>
    </message>
    <message>
        <source>To allow for %1 dropouts, %2 subjects are enrolled.</source>
        <translation>En previsión de un %1 de abandonos, se incluyen %2 sujetos.</translation>
    </message>
    <message>
        <source>The figures below assume that a further %1 of stage 1 and %2 of stage 2 are lost and not replaced.</source>
        <translation>Las cifras siguientes suponen que, además, se pierde un %1 de la etapa 1 y un %2 de la etapa 2, sin reemplazo.</translation>
    </message>
    <message>
        <source>For %1 the plan assumes: %2.</source>
        <translation>Para %1, el plan supone: %2.</translation>
    </message>
    <message>
        <source>The target power is %1.</source>
        <translation>La potencia objetivo es del %1.</translation>
    </message>
    <message>
        <source>After stage 1 the following rules are applied in this order.</source>
        <translation>Tras la etapa 1 se aplican las reglas siguientes, en este orden.</translation>
    </message>
    <message>
        <source>Under these assumptions the power is %1.</source>
        <translation>Con estos supuestos, la potencia es del %1.</translation>
    </message>
    <message>
        <source>%1 of studies pass in stage 1 and %2 go on to stage 2. The total sample size has a mean of %3; its 5th, 50th and 95th percentiles are %4.</source>
        <translation>El %1 de los estudios cumple en la etapa 1 y el %2 continúa a la etapa 2. El tamaño muestral total tiene una media de %3; sus percentiles 5, 50 y 95 son %4.</translation>
    </message>
    <message>
        <source>Type I error of %1 (%2)</source>
        <translation>Error de tipo I de %1 (%2)</translation>
    </message>
    <message>
        <source>No publication has validated this design for these settings, so its type I error was computed for the design exactly as specified, with the true ratio on the acceptance limit. All levels and rules are fixed in advance and do not depend on the data.</source>
        <translation>Ninguna publicación ha validado este diseño con esta configuración, por lo que su error de tipo I se calculó para el diseño exactamente como se especifica, con el cociente real en el límite de aceptación. Todos los niveles y reglas se fijan de antemano y no dependen de los datos.</translation>
    </message>
    <message>
        <source>The error was obtained by numerical integration, without simulation noise, and maximised over the whole range of CVs rather than over a grid.</source>
        <translation>El error se obtuvo por integración numérica, sin ruido de simulación, y se maximizó en todo el rango de CV, no en una malla de valores.</translation>
    </message>
    <message>
        <source>Justification</source>
        <translation>Justificación</translation>
    </message>
    <message>
        <source>Design and sample size</source>
        <translation>Diseño y tamaño muestral</translation>
    </message>
    <message>
        <source>Decision rules and model</source>
        <translation>Reglas de decisión y modelo</translation>
    </message>
    <message>
        <source>Power and type I error</source>
        <translation>Potencia y error de tipo I</translation>
    </message>
    <message>
        <source>Check in R</source>
        <translation>Comprobación en R</translation>
    </message>
    <message>
        <source>This gives the power for one metric, apart from simulation noise and those packages&apos; approximations.</source>
        <translation>Así se obtiene la potencia para un parámetro, salvo por el ruido de simulación y las aproximaciones de esos paquetes.</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Referencias</translation>
    </message>
    <message>
        <source>the %1 confidence interval (α = %2)</source>
        <translation>el intervalo de confianza del %1 (α = %2)</translation>
    </message>
    <message>
        <source>the variance of stage 1 and an assumed ratio of %1 (method: %2)</source>
        <translation>la varianza de la etapa 1 y un cociente supuesto del %1 (método: %2)</translation>
    </message>
    <message>
        <source>the variance and the ratio observed in stage 1 (method: %1)</source>
        <translation>la varianza y el cociente observados en la etapa 1 (método: %1)</translation>
    </message>
    <message>
        <source>The power of stage 1 is computed at α = %1 from %2.</source>
        <translation>La potencia de la etapa 1 se calcula con α = %1 a partir de %2.</translation>
    </message>
    <message>
        <source>Otherwise %1 further subjects enter stage 2.</source>
        <translation>En caso contrario, entran %1 sujetos más en la etapa 2.</translation>
    </message>
    <message>
        <source>Otherwise the total sample size N is re-estimated as the smallest even number with a power of %1 at α = %2, on N − %3 degrees of freedom, from %4.</source>
        <translation>En caso contrario, el tamaño muestral total N se reestima como el menor número par que da una potencia del %1 con α = %2 y N − %3 grados de libertad, a partir de %4.</translation>
    </message>
    <message>
        <source>A total above %1 is lowered to %1.</source>
        <translation>Un total superior a %1 se reduce a %1.</translation>
    </message>
    <message>
        <source>Stage 2 has at least %1 subjects.</source>
        <translation>La etapa 2 tiene al menos %1 sujetos.</translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by Welch&apos;s test with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>Los datos transformados logarítmicamente de los dos grupos se comparan mediante la prueba de Welch con los grados de libertad de Satterthwaite.</translation>
    </message>
    <message>
        <source>The log-transformed data of the two groups are compared by the t-test with a pooled variance.</source>
        <translation>Los datos transformados logarítmicamente de los dos grupos se comparan mediante la prueba t con varianza combinada.</translation>
    </message>
    <message>
        <source>The upper limit of the %1 confidence interval of σwT/σwR must not exceed %2.</source>
        <translation>El límite superior del intervalo de confianza del %1 de σwT/σwR no debe ser mayor que %2.</translation>
    </message>
    <message>
        <source>Scaling ends at a CVwR of %1, with limits of %2.</source>
        <translation>El escalado termina en un CVwR del %1, con límites de %2.</translation>
    </message>
    <message>
        <source>The point estimate must lie within %1.</source>
        <translation>La estimación puntual debe estar dentro de %1.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with fixed effects for sequence, subject within sequence, period and treatment.</source>
        <translation>Los datos transformados logarítmicamente se analizan mediante un ANOVA con efectos fijos de secuencia, sujeto dentro de secuencia, periodo y tratamiento.</translation>
    </message>
    <message>
        <source>Each stage is analysed on its own.</source>
        <translation>Cada etapa se analiza por separado.</translation>
    </message>
    <message>
        <source>The pooled analysis has fixed effects for stage, sequence, sequence × stage, subject within sequence × stage, period within stage, and treatment.</source>
        <translation>El análisis conjunto tiene efectos fijos de etapa, secuencia, secuencia × etapa, sujeto dentro de secuencia × etapa, periodo dentro de etapa y tratamiento.</translation>
    </message>
    <message>
        <source>The pooled analysis is an ANOVA with effects for stage and treatment.</source>
        <translation>El análisis conjunto es un ANOVA con efectos de etapa y tratamiento.</translation>
    </message>
    <message>
        <source>The pooled analysis joins each group&apos;s subjects of both stages.</source>
        <translation>El análisis conjunto reúne, en cada grupo, a los sujetos de ambas etapas.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by the paired t-test.</source>
        <translation>Los datos transformados logarítmicamente se analizan mediante la prueba t para datos pareados.</translation>
    </message>
    <message>
        <source>The T/R ratio and the within-subject variances are estimated from intra-subject contrasts of the log-transformed data, with sequence as a fixed effect.</source>
        <translation>El cociente T/R y las varianzas intraindividuales se estiman a partir de contrastes intraindividuales de los datos transformados logarítmicamente, con la secuencia como efecto fijo.</translation>
    </message>
    <message>
        <source>The estimate is adjusted for first-order carry-over.</source>
        <translation>La estimación se ajusta por el efecto de arrastre de primer orden.</translation>
    </message>
    <message>
        <source>%1 interval (α %2) within %3?</source>
        <translation>¿Intervalo del %1 (α %2) dentro de %3?</translation>
    </message>
    <message>
        <source>Stage 1: %1 subjects</source>
        <translation>Etapa 1: %1 sujetos</translation>
    </message>
    <message>
        <source>90% interval wholly outside %1?</source>
        <translation>¿Intervalo del 90&#xa0;% totalmente fuera de %1?</translation>
    </message>
    <message>
        <source>Total above %1?</source>
        <translation>¿Total superior a %1?</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>Stop and fail</source>
        <translation>Detener: no cumple</translation>
    </message>
    <message>
        <source>Estimate outside %1?</source>
        <translation>¿Estimación fuera de %1?</translation>
    </message>
    <message>
        <source>a ratio of %1</source>
        <translation>un cociente del %1</translation>
    </message>
    <message>
        <source>the observed ratio</source>
        <translation>el cociente observado</translation>
    </message>
    <message>
        <source>Power at least %1, for α %2 and %3?</source>
        <translation>¿Potencia de al menos el %1, con α %2 y %3?</translation>
    </message>
    <message>
        <source>Stage 2: %1 more subjects</source>
        <translation>Etapa 2: %1 sujetos más</translation>
    </message>
    <message>
        <source>Size stage 2 by conditional error and power, for %1; n2 at least %2</source>
        <translation>Dimensionar la etapa 2 por error y potencia condicionales, para %1; n2 de al menos %2</translation>
    </message>
    <message>
        <source>Find the total for %1 power at α %2; n2 at least %3</source>
        <translation>Hallar el total para una potencia del %1 con α %2; n2 de al menos %3</translation>
    </message>
    <message>
        <source>%1, total at most %2</source>
        <translation>%1, total de %2 como máximo</translation>
    </message>
    <message>
        <source>After stage 2, pooled: %1</source>
        <translation>Tras la etapa 2, datos agrupados: %1</translation>
    </message>
    <message>
        <source>%1 subjects in %2</source>
        <translation>%1 sujetos en %2</translation>
    </message>
    <message>
        <source>%1 criterion met at α %2?</source>
        <translation>¿Se cumple el criterio %1 con α %2?</translation>
    </message>
    <message>
        <source>All %1 criteria met at α %2?</source>
        <translation>¿Se cumplen todos los criterios %1 con α %2?</translation>
    </message>
    <message>
        <source>Estimate within %1?</source>
        <translation>¿Estimación dentro de %1?</translation>
    </message>
    <message>
        <source>Decision scheme: %1</source>
        <translation>Árbol de decisión: %1</translation>
    </message>
    <message>
        <source>Percentages are shares of all studies. %1. %2.</source>
        <translation>Los porcentajes se refieren al total de estudios. %1. %2.</translation>
    </message>
    <message>
        <source>%1 (%2 subjects, CV %3)</source>
        <translation>%1 (%2 sujetos, CV %3)</translation>
    </message>
    <message>
        <source>The largest alpha is %1, which gives a %2 confidence interval.</source>
        <translation>El mayor alfa es %1, que da un intervalo de confianza del %2.</translation>
    </message>
    <message>
        <source>The maximum type I error is then %1; before, it was %2.</source>
        <translation>El error de tipo I máximo es entonces %1; antes era %2.</translation>
    </message>
    <message>
        <source>Power goes from %1 to %2.</source>
        <translation>La potencia pasa del %1 al %2.</translation>
    </message>
    <message>
        <source>This design can only be simulated: alpha has a standard error of %1.</source>
        <translation>Este diseño solo puede simularse: alfa tiene un error estándar de %1.</translation>
    </message>
    <message>
        <source>Before adjusting</source>
        <translation>Antes del ajuste</translation>
    </message>
    <message>
        <source>With alpha %1</source>
        <translation>Con alfa %1</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>The neighbouring sizes are not covered by the adjustment.</source>
        <translation>El ajuste no cubre los tamaños próximos.</translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation>El óptimo junto al diseño de partida</translation>
    </message>
    <message>
        <source>Futility</source>
        <translation>Futilidad</translation>
    </message>
    <message>
        <source>Least power</source>
        <translation>Potencia mínima</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Factible</translation>
    </message>
    <message>
        <source>Passed at stage 1</source>
        <translation>Cumple en la etapa 1</translation>
    </message>
    <message>
        <source>Passed at stage 2</source>
        <translation>Cumple en la etapa 2</translation>
    </message>
    <message>
        <source>Failed at stage 2</source>
        <translation>No cumple en la etapa 2</translation>
    </message>
    <message>
        <source>Failed at stage 1</source>
        <translation>No cumple en la etapa 1</translation>
    </message>
    <message>
        <source>Stopped for futility or size</source>
        <translation>Detenido por futilidad o tamaño</translation>
    </message>
    <message>
        <source>Total sample size: %1</source>
        <translation>Tamaño muestral total: %1</translation>
    </message>
    <message>
        <source>Share of studies</source>
        <translation>Proporción de estudios</translation>
    </message>
    <message>
        <source>Stage 1: %1</source>
        <translation>Etapa 1: %1</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Media %1</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>Mediana %1</translation>
    </message>
    <message>
        <source>%1 of studies lie beyond the right edge</source>
        <translation>El %1 de los estudios queda más allá del borde derecho</translation>
    </message>
    <message>
        <source>Outcomes: %1</source>
        <translation>Desenlaces: %1</translation>
    </message>
    <message>
        <source>Two stages or reference scaling?</source>
        <translation>¿Dos etapas o escalado a la referencia?</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Methods of computation</source>
        <translation>Métodos de cálculo</translation>
    </message>
    <message>
        <source>Comparison of bioequivalence designs</source>
        <translation>Comparación de diseños de bioequivalencia</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figuras</translation>
    </message>
    <message>
        <source>Protocol text: %1</source>
        <translation>Texto del protocolo: %1</translation>
    </message>
    <message>
        <source>Statistical methods</source>
        <translation>Métodos estadísticos</translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation>Diseños sugeridos</translation>
    </message>
    <message>
        <source>Mean subjects</source>
        <translation>Media de sujetos</translation>
    </message>
    <message>
        <source>Administrations</source>
        <translation>Administraciones</translation>
    </message>
    <message>
        <source>Simulated: %1 studies a point, seed %2</source>
        <translation>Simulado: %1 estudios por punto, semilla %2</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>concuerda</translation>
    </message>
    <message>
        <source>FAILS</source>
        <translation>FALLA</translation>
    </message>
    <message>
        <source>erratum; agrees with %1</source>
        <translation>errata; concuerda con %1</translation>
    </message>
    <message>
        <source>The validation FAILED; do not use this installation.</source>
        <translation>La validación ha FALLADO; no use esta instalación.</translation>
    </message>
    <message>
        <source>The validation passed.</source>
        <translation>La validación se ha superado.</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Validation of this installation</source>
        <translation>Validación de esta instalación</translation>
    </message>
    <message>
        <source>Run at %1 on %2 (%3, instruction set %4), with Qt %5.</source>
        <translation>Ejecutada el %1 en %2 (%3, conjunto de instrucciones %4), con Qt %5.</translation>
    </message>
    <message>
        <source>Acceptance range</source>
        <translation>Intervalo de aceptación</translation>
    </message>
    <message>
        <source>Current scenario</source>
        <translation>Escenario actual</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2, limits %3 to %4</source>
        <translation>%1: %2, límites de %3 a %4</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabla %1. %2</translation>
    </message>
    <message>
        <source>At least one non-central t-test is not significant.</source>
        <translation>Al menos una prueba t no central no es significativa.</translation>
    </message>
    <message>
        <source>At least one combination test is not significant.</source>
        <translation>Al menos una prueba de combinación no es significativa.</translation>
    </message>
    <message>
        <source>The true ratio lies on the limit of the FDA&apos;s desired consumer risk model</source>
        <translation>El cociente real está en el límite del modelo de riesgo del consumidor deseado de la FDA</translation>
    </message>
    <message>
        <source>%1 or %2, whichever gives the larger value</source>
        <translation>%1 o %2, el que dé el valor mayor</translation>
    </message>
    <message>
        <source>Simulation error</source>
        <translation>Error de simulación</translation>
    </message>
    <message>
        <source>Below the target power</source>
        <translation>Por debajo de la potencia objetivo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>%1: lower bound</source>
        <translation>%1: cota inferior</translation>
    </message>
    <message>
        <source>%1: upper bound</source>
        <translation>%1: cota superior</translation>
    </message>
    <message>
        <source>%1: remark</source>
        <translation>%1: observación</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>Mejor diseño</translation>
    </message>
    <message>
        <source>%1 alone, as if it were the only metric.</source>
        <translation>%1 por separado, como si fuera el único parámetro.</translation>
    </message>
    <message>
        <source>%1 is judged by its point estimate alone; choose another metric.</source>
        <translation>%1 se evalúa solo por su estimación puntual; elija otro parámetro.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>The budget has no prices, so administrations stand in for money.</source>
        <translation>El presupuesto no tiene precios, así que las administraciones sustituyen al dinero.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ahorro</translation>
    </message>
    <message>
        <source>Which design wins: %1</source>
        <translation>Qué diseño gana: %1</translation>
    </message>
    <message>
        <source>Each design is sized anew at each CV, for the least mean cost.</source>
        <translation>Cada diseño se dimensiona de nuevo en cada CV, con el menor coste medio.</translation>
    </message>
    <message>
        <source>Break-even %1</source>
        <translation>Punto de equilibrio %1</translation>
    </message>
    <message>
        <source>Each design keeps its size and its alpha. Where it lacks its power, a low mean is no saving.</source>
        <translation>Cada diseño conserva su tamaño y su alfa. Donde le falta potencia, una media baja no es un ahorro.</translation>
    </message>
    <message>
        <source>Pass in stage 1</source>
        <translation>Cumple en la etapa 1</translation>
    </message>
    <message>
        <source>Pass in stage 2</source>
        <translation>Cumple en la etapa 2</translation>
    </message>
    <message>
        <source>Decided in stage 1</source>
        <translation>Decidido en la etapa 1</translation>
    </message>
    <message>
        <source>Beneath, as a share of the studies that have a second stage.</source>
        <translation>Debajo, como proporción de los estudios con segunda etapa.</translation>
    </message>
    <message>
        <source>±2 standard errors</source>
        <translation>±2 errores estándar</translation>
    </message>
    <message>
        <source>Ratio %1</source>
        <translation>Cociente %1</translation>
    </message>
    <message>
        <source>Above it they are %1</source>
        <translation>Por encima son %1</translation>
    </message>
    <message>
        <source>Above it they widen to exp(±%1·swR)</source>
        <translation>Por encima se amplían a exp(±%1·swR)</translation>
    </message>
    <message>
        <source>Above it the criterion is (ln ratio)² ≤ (%1·σwR)²</source>
        <translation>Por encima el criterio es (ln cociente)² ≤ (%1·σwR)²</translation>
    </message>
    <message>
        <source>%1, capped at %3 from CVwR %2 on</source>
        <translation>%1, con tope en %3 a partir de un CVwR del %2</translation>
    </message>
    <message>
        <source>%1, without a cap</source>
        <translation>%1, sin tope</translation>
    </message>
    <message>
        <source>Estimate CVwR. Up to %1 the limits are %2</source>
        <translation>Estimar el CVwR. Hasta el %1 los límites son %2</translation>
    </message>
    <message>
        <source>%1 interval (α %2) within these limits?</source>
        <translation>¿Intervalo del %1 (α %2) dentro de estos límites?</translation>
    </message>
    <message>
        <source>This study keeps the rules for %1 that it was saved with. BEplan&apos;s record has changed since, in: %2.</source>
        <translation>Este estudio conserva las reglas de %1 con las que se guardó. La ficha de BEplan ha cambiado desde entonces en: %2.</translation>
    </message>
    <message>
        <source>One subject in %1 is drawn.</source>
        <translation>Se representa uno de cada %1 sujetos.</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Media geométrica</translation>
    </message>
    <message>
        <source>%1 of each subject</source>
        <translation>%1 de cada sujeto</translation>
    </message>
    <message>
        <source>Each dot is one subject.</source>
        <translation>Cada punto es un sujeto.</translation>
    </message>
    <message>
        <source>Each line is one subject.</source>
        <translation>Cada línea es un sujeto.</translation>
    </message>
    <message>
        <source>Each line is one subject, with the geometric mean of repeated values.</source>
        <translation>Cada línea es un sujeto, con la media geométrica de los valores repetidos.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Sequence %1</source>
        <translation>Secuencia %1</translation>
    </message>
    <message>
        <source>T/R ratio of %1 in each subject</source>
        <translation>Cociente T/R de %1 en cada sujeto</translation>
    </message>
    <message>
        <source>The acceptance limits apply to the study&apos;s mean ratio, not to single subjects.</source>
        <translation>Los límites de aceptación se aplican al cociente medio del estudio, no a sujetos individuales.</translation>
    </message>
    <message>
        <source>Confidence intervals and acceptance limits</source>
        <translation>Intervalos de confianza y límites de aceptación</translation>
    </message>
    <message>
        <source>Point estimates with their %1 confidence intervals; the bands mark the limits.</source>
        <translation>Estimaciones puntuales con sus intervalos de confianza del %1; las bandas marcan los límites.</translation>
    </message>
    <message>
        <source>For %1 the picture alone does not decide: see the conditions of the method.</source>
        <translation>Para %1 la imagen no basta para decidir: véanse las condiciones del método.</translation>
    </message>
    <message>
        <source>The steps that this metric took are highlighted.</source>
        <translation>Se resaltan los pasos que siguió este parámetro.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed with effects for subject and treatment, as in the paired t-test.</source>
        <translation>Los datos transformados logarítmicamente se analizan con efectos de sujeto y tratamiento, como en la prueba t para datos pareados.</translation>
    </message>
    <message>
        <source>The model adds dosing group and sequence × group, and nests periods in groups (ICH M13A).</source>
        <translation>El modelo añade el grupo de dosificación y secuencia × grupo, y anida los periodos en los grupos (ICH M13A).</translation>
    </message>
    <message>
        <source>CVwR comes from intra-subject contrasts.</source>
        <translation>El CVwR procede de contrastes intraindividuales.</translation>
    </message>
    <message>
        <source>The scaled criterion takes its estimate from intra-subject contrasts.</source>
        <translation>El criterio escalado toma su estimación de contrastes intraindividuales.</translation>
    </message>
    <message>
        <source>The model has an effect for each dosing group.</source>
        <translation>El modelo tiene un efecto para cada grupo de dosificación.</translation>
    </message>
    <message>
        <source>The dosing groups&apos; contrasts are weighted by their precision.</source>
        <translation>Los contrastes de los grupos de dosificación se ponderan por su precisión.</translation>
    </message>
    <message>
        <source>Alpha was adjusted for the evaluable subjects, by the method of the protocol.</source>
        <translation>Alfa se ajustó para los sujetos evaluables, según el método del protocolo.</translation>
    </message>
    <message>
        <source>The study is judged for %1.</source>
        <translation>El estudio se evalúa para %1.</translation>
    </message>
    <message>
        <source>The study passes only if every metric meets the criteria that apply to it; the rules below are applied to each metric on its own.</source>
        <translation>El estudio solo cumple si cada parámetro satisface los criterios que le corresponden; las reglas siguientes se aplican a cada parámetro por separado.</translation>
    </message>
    <message>
        <source>A subject is an outlier in CVwR if its studentised residual in the model of the reference lies outside %1 to %2, twice the interquartile range beyond the quartiles.</source>
        <translation>Un sujeto es atípico en el CVwR si su residuo estudentizado en el modelo de la referencia queda fuera de %1 a %2, dos veces el rango intercuartílico más allá de los cuartiles.</translation>
    </message>
    <message>
        <source>There is none.</source>
        <translation>No hay ninguno.</translation>
    </message>
    <message>
        <source>Group × treatment, tested in a model of its own: F = %1 on %2 df, p: %3. This test decides nothing.</source>
        <translation>Grupo × tratamiento, contrastado en un modelo aparte: F = %1 con %2 gl, p: %3. Esta prueba no decide nada.</translation>
    </message>
    <message>
        <source>Terms above the subject are tested against the subjects&apos; mean square, and the others against the residual.</source>
        <translation>Los términos situados sobre el sujeto se contrastan frente al cuadrado medio de los sujetos, y los demás, frente al residual.</translation>
    </message>
    <message>
        <source>Analysis of variance</source>
        <translation>Análisis de la varianza</translation>
    </message>
    <message>
        <source>%1, SHA-256 %2</source>
        <translation>%1, SHA-256 %2</translation>
    </message>
    <message>
        <source>The data were read from:</source>
        <translation>Los datos se leyeron de:</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Sequence × group</source>
        <translation>Secuencia × grupo</translation>
    </message>
    <message>
        <source>Group × treatment</source>
        <translation>Grupo × tratamiento</translation>
    </message>
    <message>
        <source>Descriptive statistics of the evaluable subjects&apos; values</source>
        <translation>Estadística descriptiva de los valores de los sujetos evaluables</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>DE</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>Geom. mean</source>
        <translation>Media geom.</translation>
    </message>
    <message>
        <source>Geom. CV</source>
        <translation>CV geom.</translation>
    </message>
    <message>
        <source>Min.</source>
        <translation>Mín.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Max.</source>
        <translation>Máx.</translation>
    </message>
    <message>
        <source>The combination test</source>
        <translation>La prueba de combinación</translation>
    </message>
    <message>
        <source>Against the lower limit</source>
        <translation>Frente al límite inferior</translation>
    </message>
    <message>
        <source>Against the upper limit</source>
        <translation>Frente al límite superior</translation>
    </message>
    <message>
        <source>Critical value</source>
        <translation>Valor crítico</translation>
    </message>
    <message>
        <source>p of stage %1</source>
        <translation>p de la etapa %1</translation>
    </message>
    <message>
        <source>z of stage %1</source>
        <translation>z de la etapa %1</translation>
    </message>
    <message>
        <source>Conditional error for stage 2</source>
        <translation>Error condicional para la etapa 2</translation>
    </message>
    <message>
        <source>Combined z</source>
        <translation>z combinada</translation>
    </message>
    <message>
        <source>Geometric least-squares mean of the test</source>
        <translation>Media geométrica de mínimos cuadrados del producto de prueba</translation>
    </message>
    <message>
        <source>Geometric least-squares mean of the reference</source>
        <translation>Media geométrica de mínimos cuadrados de la referencia</translation>
    </message>
    <message>
        <source>Between-subject CV</source>
        <translation>CV interindividual</translation>
    </message>
    <message>
        <source>%1 within and %2 between subjects</source>
        <translation>%1 intraindividual y %2 interindividual</translation>
    </message>
    <message>
        <source>%1 in total</source>
        <translation>%1 en total</translation>
    </message>
    <message>
        <source>Results by metric</source>
        <translation>Resultados por parámetro</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Confidence interval</source>
        <translation>Intervalo de confianza</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Criterios</translation>
    </message>
    <message>
        <source>Point estimate of T/R, by contrasts</source>
        <translation>Estimación puntual de T/R, por contrastes</translation>
    </message>
    <message>
        <source>CV of the reference in the mixed model</source>
        <translation>CV de la referencia en el modelo mixto</translation>
    </message>
    <message>
        <source>CV of the test in the mixed model</source>
        <translation>CV del producto de prueba en el modelo mixto</translation>
    </message>
    <message>
        <source>Interval of the mixed model, for information</source>
        <translation>Intervalo del modelo mixto, a título informativo</translation>
    </message>
    <message>
        <source>Without the outliers in CVwR</source>
        <translation>Sin los valores atípicos del CVwR</translation>
    </message>
    <message>
        <source>Subjects (studentised residual)</source>
        <translation>Sujetos (residuo estudentizado)</translation>
    </message>
    <message>
        <source>met</source>
        <translation>cumple</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>no cumple</translation>
    </message>
    <message>
        <source>Evaluable subjects that this metric needs in stage 2</source>
        <translation>Sujetos evaluables que este parámetro necesita en la etapa 2</translation>
    </message>
    <message>
        <source>Both stages, for information only</source>
        <translation>Ambas etapas, solo a título informativo</translation>
    </message>
    <message>
        <source>Geometric least-squares means of T and R in stage 2</source>
        <translation>Medias geométricas de mínimos cuadrados de T y R en la etapa 2</translation>
    </message>
    <message>
        <source>%1 is concluded.</source>
        <translation>%1: queda demostrada.</translation>
    </message>
    <message>
        <source>%1 is not concluded.</source>
        <translation>%1: no queda demostrada.</translation>
    </message>
    <message>
        <source>There are no data for %1.</source>
        <translation>No hay datos de %1.</translation>
    </message>
    <message>
        <source>The study has no conclusion yet.</source>
        <translation>El estudio aún no tiene conclusión.</translation>
    </message>
    <message>
        <source>Unless it stops, stage 2 needs at least %1 evaluable subjects.</source>
        <translation>Salvo que se detenga, la etapa 2 necesita al menos %1 sujetos evaluables.</translation>
    </message>
    <message>
        <source>That size is set by %1.</source>
        <translation>Ese tamaño viene determinado por %1.</translation>
    </message>
    <message>
        <source>The criteria are met for %1.</source>
        <translation>Se cumplen los criterios para %1.</translation>
    </message>
    <message>
        <source>The criteria are not met for %1.</source>
        <translation>No se cumplen los criterios para %1.</translation>
    </message>
    <message>
        <source>Those of %1 are all met.</source>
        <translation>Los de %1 se cumplen todos.</translation>
    </message>
    <message>
        <source>%1 meets the criteria.</source>
        <translation>%1 cumple los criterios.</translation>
    </message>
    <message>
        <source>%1 meets the criteria in stage 1.</source>
        <translation>%1 cumple los criterios en la etapa 1.</translation>
    </message>
    <message>
        <source>%1 does not meet the criteria.</source>
        <translation>%1 no cumple los criterios.</translation>
    </message>
    <message>
        <source>%1 does not meet the criteria in stage 1, and allows no second stage.</source>
        <translation>%1 no cumple los criterios en la etapa 1 y no admite una segunda etapa.</translation>
    </message>
    <message>
        <source>%1 needs a second stage of %2 evaluable subjects.</source>
        <translation>%1 necesita una segunda etapa de %2 sujetos evaluables.</translation>
    </message>
    <message>
        <source>%1 will be judged by its point estimate after stage 2.</source>
        <translation>%1 se evaluará por su estimación puntual tras la etapa 2.</translation>
    </message>
    <message>
        <source>%1 would have needed a second stage.</source>
        <translation>%1 habría necesitado una segunda etapa.</translation>
    </message>
    <message>
        <source>met in stage 1</source>
        <translation>cumple en la etapa 1</translation>
    </message>
    <message>
        <source>futile</source>
        <translation>fútil</translation>
    </message>
    <message>
        <source>not met in stage 1</source>
        <translation>no cumple en la etapa 1</translation>
    </message>
    <message>
        <source>needs n2 = %1</source>
        <translation>necesita n2 = %1</translation>
    </message>
    <message>
        <source>judged after stage 2</source>
        <translation>se evalúa tras la etapa 2</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>Power, all metrics</source>
        <translation>Potencia, todos los parámetros</translation>
    </message>
    <message>
        <source>Chance of satisfying all regulators</source>
        <translation>Probabilidad de cumplir ante todas las agencias</translation>
    </message>
    <message>
        <source>What drives the size</source>
        <translation>Qué determina el tamaño</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>quasi-random points</source>
        <translation>puntos cuasialeatorios</translation>
    </message>
    <message>
        <source>%1 drives its size.</source>
        <translation>%1 determina su tamaño.</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Agencias</translation>
    </message>
    <message>
        <source>Drug class</source>
        <translation>Clase de fármaco</translation>
    </message>
    <message>
        <source>Narrow therapeutic index</source>
        <translation>Estrecho margen terapéutico</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>el producto de referencia</translation>
    </message>
    <message>
        <source>a further treatment</source>
        <translation>un tratamiento adicional</translation>
    </message>
    <message>
        <source>test product %1</source>
        <translation>el producto de prueba %1</translation>
    </message>
    <message>
        <source>the test product</source>
        <translation>el producto de prueba</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 es %2</translation>
    </message>
    <message>
        <source>The drug has a narrow therapeutic index.</source>
        <translation>El fármaco es de estrecho margen terapéutico.</translation>
    </message>
    <message>
        <source>The correlation of the metrics is taken as %1.</source>
        <translation>Se supone que la correlación de los parámetros es %1.</translation>
    </message>
    <message>
        <source>The target is a power of %1 to pass in all metrics.</source>
        <translation>El objetivo es una potencia del %1 para cumplir en todos los parámetros.</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 según %2</translation>
    </message>
    <message>
        <source>That is the chance that all test products pass, if each is as assumed; one alone passes with %1.</source>
        <translation>Es la probabilidad de que cumplan todos los productos de prueba, si cada uno es como se supone; uno por separado cumple con una probabilidad del %1.</translation>
    </message>
    <message>
        <source>For %1 these figures take intra-subject contrasts of complete data in place of the mixed model.</source>
        <translation>Para %1, estas cifras usan contrastes intraindividuales de datos completos en lugar del modelo mixto.</translation>
    </message>
    <message>
        <source>For %1 these figures take the ANOVA of complete data in place of the mixed model.</source>
        <translation>Para %1, estas cifras usan el ANOVA de datos completos en lugar del modelo mixto.</translation>
    </message>
    <message>
        <source>They put the switch at a CVwR of %1, of which swR = %2 is the rounded value.</source>
        <translation>Sitúan el umbral en un CVwR del %1, cuyo valor redondeado es swR = %2.</translation>
    </message>
    <message>
        <source>These figures compute the power at the interim analysis by the method “%1”; the study itself uses “%2”.</source>
        <translation>Para estas cifras, la potencia en el análisis intermedio se calcula con el método «%1»; el estudio en sí usa «%2».</translation>
    </message>
    <message>
        <source>%1 asks for at least %2 evaluable subjects in this design.</source>
        <translation>%1 exige al menos %2 sujetos evaluables en este diseño.</translation>
    </message>
    <message>
        <source>These rules do not hold the type I error of %1 at %2.</source>
        <translation>Estas reglas no mantienen el error de tipo I de %1 en %2.</translation>
    </message>
    <message>
        <source>The combination test holds its level whatever the rules for the size of stage 2 and for futility (Maurer et al. 2018), so its proof covers these settings. As a check, the type I error was computed for the design exactly as specified.</source>
        <translation>La prueba de combinación mantiene su nivel sean cuales sean las reglas para el tamaño de la etapa 2 y para la futilidad (Maurer et al. 2018), por lo que su demostración cubre esta configuración. Como comprobación, el error de tipo I se calculó para el diseño exactamente como se especifica.</translation>
    </message>
    <message>
        <source>Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error near the switching CV.</source>
        <translation>Dado que los límites dependen del CVwR observado, contrastar al nivel %1 inflaría el error de tipo I cerca del CV umbral.</translation>
    </message>
    <message>
        <source>Alpha is therefore lowered to %1, whatever the number of evaluable subjects.</source>
        <translation>Por ello, alfa se reduce a %1, sea cual sea el número de sujetos evaluables.</translation>
    </message>
    <message>
        <source>%1 takes no part in the interim decision, and is judged on all data when the study ends.</source>
        <translation>%1 no interviene en la decisión intermedia y se evalúa con todos los datos al terminar el estudio.</translation>
    </message>
    <message>
        <source>A test product passes only if it does so in %1.</source>
        <translation>Un producto de prueba solo cumple si lo hace en %1.</translation>
    </message>
    <message>
        <source>The study shows bioequivalence only if it does so in %1.</source>
        <translation>El estudio solo demuestra bioequivalencia si lo hace en %1.</translation>
    </message>
    <message>
        <source>Since all must pass, α is not adjusted for their number.</source>
        <translation>Como todos deben cumplir, α no se ajusta por su número.</translation>
    </message>
    <message>
        <source>All %1 test products must pass, so α is not adjusted for their number either.</source>
        <translation>Los %1 productos de prueba deben cumplir todos, por lo que α tampoco se ajusta por su número.</translation>
    </message>
    <message>
        <source>The study succeeds if any of the %1 test products passes, so α is divided by their number (Bonferroni).</source>
        <translation>El estudio tiene éxito si cumple al menos uno de los %1 productos de prueba, por lo que α se divide entre su número (Bonferroni).</translation>
    </message>
    <message>
        <source>The %1 test products are tested in the order in which they are named, each only if those before it have passed, so α is not adjusted for their number either.</source>
        <translation>Los %1 productos de prueba se contrastan en el orden en que se nombran, cada uno solo si han cumplido los anteriores, por lo que α tampoco se ajusta por su número.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric if there is a value of it.</source>
        <translation>Un sujeto es evaluable para un parámetro si se dispone de un valor de este.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric if there is a value of it after both the test and the reference.</source>
        <translation>Un sujeto es evaluable para un parámetro si se dispone de un valor de este tanto tras el producto de prueba como tras el de referencia.</translation>
    </message>
    <message>
        <source>%1 is not part of the power calculation, so the power of the whole study is lower than stated. Add it to the study, or say why it will pass.</source>
        <translation>%1 no forma parte del cálculo de la potencia, por lo que la potencia del estudio completo es menor que la indicada. Añada el parámetro al estudio o explique por qué cumplirá.</translation>
    </message>
    <message>
        <source>Decision rules and model: %1</source>
        <translation>Reglas de decisión y modelo: %1</translation>
    </message>
    <message>
        <source>Evaluable subjects and exclusions</source>
        <translation>Sujetos evaluables y exclusiones</translation>
    </message>
    <message>
        <source>Missing values are not imputed. If subjects are dosed in groups, the groups enter the model.</source>
        <translation>Los valores ausentes no se imputan. Si los sujetos reciben la dosis en grupos, los grupos entran en el modelo.</translation>
    </message>
    <message>
        <source>To be written by the sponsor: why a wider difference in %1 is clinically irrelevant. Wider limits need that justification.</source>
        <translation>A redactar por el promotor: por qué una diferencia mayor en %1 carece de relevancia clínica. Unos límites más amplios requieren esa justificación.</translation>
    </message>
    <message>
        <source>Randomisation list of stage 2</source>
        <translation>Lista de aleatorización de la etapa 2</translation>
    </message>
    <message>
        <source>Randomisation list</source>
        <translation>Lista de aleatorización</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periodo %1</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>%1 subjects (%2), numbered from %3, in blocks of %4. Stage %5, seed %6, generator SplitMix64.</source>
        <translation>%1 sujetos (%2), numerados desde %3, en bloques de %4. Etapa %5, semilla %6, generador SplitMix64.</translation>
    </message>
    <message>
        <source>T is the test and R the reference. The same settings give the same list on any computer, so keep the seed as confidential as the list.</source>
        <translation>T es el producto de prueba y R la referencia. La misma configuración da la misma lista en cualquier equipo, así que mantenga la semilla tan confidencial como la lista.</translation>
    </message>
    <message>
        <source>Otherwise the limits are widened to %1.</source>
        <translation>En caso contrario, los límites se amplían a %1.</translation>
    </message>
    <message>
        <source>Otherwise the limits are widened to exp(±%1·swR).</source>
        <translation>En caso contrario, los límites se amplían a exp(±%1·swR).</translation>
    </message>
    <message>
        <source>Otherwise the two one-sided tests are made against the scaled limits exp(±%1·swR), using the non-central t distribution with Hedges&apos; correction.</source>
        <translation>En caso contrario, las dos pruebas unilaterales se realizan frente a los límites escalados exp(±%1·swR), usando la distribución t no central con la corrección de Hedges.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at most %1; the alternative is that it is greater.</source>
        <translation>La hipótesis nula es que el cociente de las medias geométricas, T/R, es igual o inferior al %1; la alternativa, que es mayor.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at least %1; the alternative is that it is smaller.</source>
        <translation>La hipótesis nula es que el cociente de las medias geométricas, T/R, es igual o superior al %1; la alternativa, que es menor.</translation>
    </message>
    <message>
        <source>The null hypothesis is that the ratio of the geometric means, T/R, is at most %1 or at least %2; the alternative is that it lies between them. It is tested by two one-sided tests.</source>
        <translation>La hipótesis nula es que el cociente de las medias geométricas, T/R, es igual o inferior al %1 o igual o superior al %2; la alternativa, que está entre ambos valores. Se contrasta mediante dos pruebas unilaterales.</translation>
    </message>
    <message>
        <source>For a highly variable reference, the scaled limits at its true variability take the place of these.</source>
        <translation>Con una referencia de alta variabilidad, estos límites se sustituyen por los escalados que corresponden a su variabilidad real.</translation>
    </message>
    <message>
        <source>The hypothesis that σwT/σwR exceeds %1 must be rejected too.</source>
        <translation>También debe rechazarse la hipótesis de que σwT/σwR es mayor que %1.</translation>
    </message>
    <message>
        <source>Non-inferiority is concluded if the lower limit of %1 of the T/R ratio is at least %2.</source>
        <translation>Se concluye no inferioridad si %1 del cociente T/R tiene un límite inferior igual o superior al %2.</translation>
    </message>
    <message>
        <source>Non-superiority is concluded if the upper limit of %1 of the T/R ratio is at most %2.</source>
        <translation>Se concluye no superioridad si %1 del cociente T/R tiene un límite superior igual o inferior al %2.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects and the assumed CVwR; it is adjusted anew for the observed CVwR and the evaluable subjects in each sequence.</source>
        <translation>El α indicado corresponde a %1 sujetos evaluables y al CVwR supuesto; se ajusta de nuevo para el CVwR observado y los sujetos evaluables de cada secuencia.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects; with any other number or allocation it is adjusted anew in the same way, and rounded down.</source>
        <translation>El α indicado corresponde a %1 sujetos evaluables; con cualquier otro número o reparto se ajusta de nuevo del mismo modo y se redondea a la baja.</translation>
    </message>
    <message>
        <source>Subjects are a random effect, fitted by REML with containment degrees of freedom (the EMA&apos;s Method B).</source>
        <translation>El sujeto es un efecto aleatorio, ajustado por REML con grados de libertad por el método de contención (método B de la EMA).</translation>
    </message>
    <message>
        <source>Subjects are a random effect, fitted by REML with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>El sujeto es un efecto aleatorio, ajustado por REML con los grados de libertad de Satterthwaite.</translation>
    </message>
    <message>
        <source>The confidence interval comes from the FDA&apos;s mixed model (Method C): each subject has correlated random effects under test and reference, and each treatment its own residual variance. It is fitted by REML, with Satterthwaite&apos;s degrees of freedom.</source>
        <translation>El intervalo de confianza procede del modelo mixto de la FDA (método C): cada sujeto tiene efectos aleatorios correlacionados con el producto de prueba y la referencia, y cada tratamiento, su propia varianza residual. Se ajusta por REML, con los grados de libertad de Satterthwaite.</translation>
    </message>
    <message>
        <source>Each comparison of two treatments leaves out the data of the others.</source>
        <translation>Cada comparación de dos tratamientos omite los datos de los demás.</translation>
    </message>
    <message>
        <source>The data of all treatments enter one model, with one residual variance.</source>
        <translation>Los datos de todos los tratamientos entran en un solo modelo, con una sola varianza residual.</translation>
    </message>
    <message>
        <source>Estimates and confidence limits are rounded to steps of %1 before they are compared with the acceptance limits.</source>
        <translation>Las estimaciones y los límites de confianza se redondean a pasos de %1 antes de compararlos con los límites de aceptación.</translation>
    </message>
    <message>
        <source>Warning: the true CV is unknown, and outside this range the type I error reaches %1. Hold the level at any CV to cure that.</source>
        <translation>Advertencia: el CV real es desconocido y, fuera de este rango, el error de tipo I alcanza %1. Mantenga el nivel con cualquier CV para evitarlo.</translation>
    </message>
    <message>
        <source>At any CV</source>
        <translation>Con cualquier CV</translation>
    </message>
    <message>
        <source>Cannot reach %1 within %2 subjects</source>
        <translation>No alcanza el %1 con %2 sujetos</translation>
    </message>
    <message>
        <source>Cannot reach %1</source>
        <translation>No alcanza el %1</translation>
    </message>
    <message>
        <source>The power is the whole study&apos;s; only %1 is varied, with %2 as assumed.</source>
        <translation>La potencia es la de todo el estudio; solo varía %1, con %2 según lo supuesto.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>%1 for %2 with %3</source>
        <translation>%1 para %2 con %3</translation>
    </message>
    <message>
        <source>The rules for %1 rest on the agency&apos;s own notice and on secondary sources; the guideline itself was not read in full.</source>
        <translation>Las reglas de %1 se basan en el aviso de la propia agencia y en fuentes secundarias; la guía en sí no se leyó íntegramente.</translation>
    </message>
    <message>
        <source>The rules for %1 rest on secondary sources only.</source>
        <translation>Las reglas de %1 se basan solo en fuentes secundarias.</translation>
    </message>
    <message>
        <source>The rules for %1 are the user&apos;s own.</source>
        <translation>Las reglas de %1 las ha definido el usuario.</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Fuente: %1.</translation>
    </message>
    <message>
        <source>As of %1.</source>
        <translation>Fecha de referencia: %1.</translation>
    </message>
    <message>
        <source>Check the current guideline.</source>
        <translation>Consulte la guía vigente.</translation>
    </message>
    <message>
        <source>Regulator&apos;s rule</source>
        <translation>Regla de la agencia</translation>
    </message>
    <message>
        <source>Non-inferiority</source>
        <translation>No inferioridad</translation>
    </message>
    <message>
        <source>Non-superiority</source>
        <translation>No superioridad</translation>
    </message>
    <message>
        <source>Bioequivalence</source>
        <translation>Bioequivalencia</translation>
    </message>
    <message>
        <source>Integrated over %1 fixed quasi-random points; standard error %2</source>
        <translation>Integrado sobre %1 puntos cuasialeatorios fijos; error estándar %2</translation>
    </message>
    <message>
        <source>not reachable</source>
        <translation>inalcanzable</translation>
    </message>
    <message>
        <source>Target power (%)</source>
        <translation>Potencia objetivo (%)</translation>
    </message>
    <message>
        <source>CV (%)</source>
        <translation>CV (%)</translation>
    </message>
    <message>
        <source>True ratio (%)</source>
        <translation>Cociente real (%)</translation>
    </message>
    <message>
        <source>Operating characteristics of %1. %2.</source>
        <translation>Características operativas de %1. %2.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Detenido</translation>
    </message>
    <message>
        <source>%1 enrolled × %2</source>
        <translation>%1 incluidos × %2</translation>
    </message>
    <message>
        <source>%1 subject periods × %2</source>
        <translation>%1 periodos-sujeto × %2</translation>
    </message>
    <message>
        <source>%1 stages × %2</source>
        <translation>%1 etapas × %2</translation>
    </message>
    <message>
        <source>%1 for the stage</source>
        <translation>%1 por la etapa</translation>
    </message>
    <message>
        <source>%1 for the study</source>
        <translation>%1 por el estudio</translation>
    </message>
    <message>
        <source>On average %1</source>
        <translation>De media, %1</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Coste (%1)</translation>
    </message>
    <message>
        <source>%1 subjects</source>
        <translation>%1 sujetos</translation>
    </message>
    <message>
        <source>%1 administrations</source>
        <translation>%1 administraciones</translation>
    </message>
    <message>
        <source>The two-stage designs keep about 80% power up to a CV of 40% by growing, as the medians along the curves show. Beyond that the limit of 150 subjects stops ever more studies: at 55% less than half pass. ABEL levels off with 24 subjects, because its limits widen.</source>
        <translation>Los diseños en dos etapas mantienen una potencia de cerca del 80&#xa0;% hasta un CV del 40&#xa0;% creciendo, como muestran las medianas a lo largo de las curvas. Más allá, el límite de 150 sujetos detiene cada vez más estudios: con el 55&#xa0;% pasa menos de la mitad. ABEL se estabiliza con 24 sujetos porque sus límites se amplían.</translation>
    </message>
    <message>
        <source>Here the true ratio keeps the same share of each method&apos;s own limit. At 112% neither design reaches 80% power for a highly variable drug.</source>
        <translation>Aquí el cociente real conserva la misma fracción del límite propio de cada método. Con el 112&#xa0;%, ninguno de los dos diseños alcanza una potencia del 80&#xa0;% para un fármaco de alta variabilidad.</translation>
    </message>
    <message>
        <source>Xu, Figures 4 to 8: a curve for each CV</source>
        <translation>Xu, figuras 4 a 8: una curva por cada CV</translation>
    </message>
    <message>
        <source>The futility rule keeps a study of a poor formulation small at any CV. The Power tab has the passes in each stage, the decisions in stage 1 and the stops for futility.</source>
        <translation>La regla de futilidad mantiene pequeño el estudio de una mala formulación con cualquier CV. La pestaña Potencia muestra el cumplimiento en cada etapa, las decisiones en la etapa 1 y las paradas por futilidad.</translation>
    </message>
    <message>
        <source>%1, own</source>
        <translation>%1, copia propia</translation>
    </message>
    <message>
        <source>not reproduced; agrees with %1</source>
        <translation>no reproducido; concuerda con %1</translation>
    </message>
    <message>
        <source>%1 comes from %2</source>
        <translation>%1 procede de %2</translation>
    </message>
    <message>
        <source>Published values: %1 agree, %2 are errata of their source, %3 are not reproduced by BEplan or by a second program, and %4 fail.</source>
        <translation>Valores publicados: %1 concuerdan, %2 son erratas de su fuente, %3 no los reproducen ni BEplan ni un segundo programa, y %4 fallan.</translation>
    </message>
    <message>
        <source>One of BEplan&apos;s engines against the other: %1 agree, and %2 fail.</source>
        <translation>Un motor de cálculo de BEplan frente al otro: %1 valores concuerdan y %2 fallan.</translation>
    </message>
    <message>
        <source>The values of a second program were computed with %1.</source>
        <translation>Los valores de un segundo programa se calcularon con %1.</translation>
    </message>
    <message>
        <source>Not yet computed</source>
        <translation>Aún sin calcular</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>95%: up to %1</source>
        <translation>95 %: hasta %1</translation>
    </message>
    <message>
        <source>%1 weeks; 95%: up to %2</source>
        <translation>%1 semanas; 95 %: hasta %2</translation>
    </message>
    <message>
        <source>%1 weeks</source>
        <translation>%1 semanas</translation>
    </message>
    <message>
        <source>Driven by %1</source>
        <translation>Lo determina %1</translation>
    </message>
    <message>
        <source>Enrol %1 first</source>
        <translation>Incluir %1 al inicio</translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation>Etapa 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Etapa 2</translation>
    </message>
    <message>
        <source>Its power is short of %1.</source>
        <translation>Su potencia no llega al %1.</translation>
    </message>
    <message>
        <source>The designs as planned; in brackets, what 95% of studies do not exceed</source>
        <translation>Los diseños según lo previsto; entre paréntesis, lo que el 95 % de los estudios no supera</translation>
    </message>
    <message>
        <source>The designs as planned</source>
        <translation>Los diseños según lo previsto</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Semanas</translation>
    </message>
    <message>
        <source>Further warnings, in the full comparison: %1.</source>
        <translation>Más advertencias en la comparación completa: %1.</translation>
    </message>
    <message>
        <source>Power and type I error are the worst under any of these regulators.</source>
        <translation>La potencia y el error de tipo I son los peores entre estas agencias.</translation>
    </message>
    <message>
        <source>%1 with “%2”</source>
        <translation>%1 con «%2»</translation>
    </message>
    <message>
        <source>A point estimate alone does not control the type I error.</source>
        <translation>Una estimación puntual por sí sola no controla el error de tipo I.</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Punto de equilibrio</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>%1 de media</translation>
    </message>
    <message>
        <source>Filed with %1</source>
        <translation>Se presenta ante %1</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibrado</translation>
    </message>
    <message>
        <source>For the worst case</source>
        <translation>Para el peor caso</translation>
    </message>
    <message>
        <source>Unadjusted</source>
        <translation>Sin ajustar</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Above, the alpha that each policy applies at an observed CVwR; below, its type I error at that true CVwR, with %1 subjects. The calibrated table: %2.</source>
        <translation>Arriba, el alfa que aplica cada ajuste con un CVwR observado; abajo, su error de tipo I con ese CVwR real, con %1 sujetos. La tabla calibrada: %2.</translation>
    </message>
    <message>
        <source>With %1 subjects and a true ratio of %2.</source>
        <translation>Con %1 sujetos y un cociente real del %2.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Stage 1: %1 subjects in %2</source>
        <translation>Etapa 1: %1 sujetos en %2</translation>
    </message>
    <message>
        <source>%1 criterion met at the table&apos;s α for that CVwR?</source>
        <translation>¿Se cumple el criterio %1 con el α de la tabla para ese CVwR?</translation>
    </message>
    <message>
        <source>Not recommended</source>
        <translation>No recomendado</translation>
    </message>
    <message>
        <source>Two stages with scaling are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Las dos etapas con escalado son un diseño nuevo que ninguna guía describe. Pida asesoramiento a la agencia antes de usarlo.</translation>
    </message>
    <message>
        <source>No guideline or paper describes a calibrated alpha; seek the agency&apos;s advice first.</source>
        <translation>Ninguna guía ni publicación describe un alfa calibrado; pida antes asesoramiento a la agencia.</translation>
    </message>
    <message>
        <source>Alpha is that of the protocol&apos;s table for the observed CVwR.</source>
        <translation>Alfa es el de la tabla del protocolo para el CVwR observado.</translation>
    </message>
    <message>
        <source>Layout of stage 2</source>
        <translation>Esquema de la etapa 2</translation>
    </message>
    <message>
        <source>CVwR in stage 2</source>
        <translation>CVwR en la etapa 2</translation>
    </message>
    <message>
        <source>Stage 2 has the layout %1.</source>
        <translation>La etapa 2 tiene el esquema %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>%1, or %2 in stage 2</source>
        <translation>%1, o %2 en la etapa 2</translation>
    </message>
    <message>
        <source>by a table</source>
        <translation>según una tabla</translation>
    </message>
    <message>
        <source>The study has two stages. Stage 1 is a 2×2 crossover with %1 evaluable subjects; stage 2 is a 2×2 crossover or, if the variability is high, a full replicate.</source>
        <translation>El estudio consta de dos etapas. La etapa 1 es un diseño cruzado 2×2 con %1 sujetos evaluables; la etapa 2 es un cruzado 2×2 o, si la variabilidad es alta, un replicado completo.</translation>
    </message>
    <message>
        <source>The study has two stages, each a crossover with the sequences %1. Stage 1 has %2 evaluable subjects.</source>
        <translation>El estudio consta de dos etapas, cada una con un diseño cruzado con las secuencias %1. La etapa 1 tiene %2 sujetos evaluables.</translation>
    </message>
    <message>
        <source>The source of that CV is: %1.</source>
        <translation>La fuente de ese CV es: %1.</translation>
    </message>
    <message>
        <source>%1 of studies go on in a full replicate, and the mean number of administrations is %2.</source>
        <translation>El %1 de los estudios continúa con un replicado completo, y el número medio de administraciones es %2.</translation>
    </message>
    <message>
        <source>The power of %1 falls short of the target of %2.</source>
        <translation>La potencia del %1 no alcanza el objetivo del %2.</translation>
    </message>
    <message>
        <source>Otherwise the total sample size N is re-estimated as the smallest multiple of %1 with a power of %2 at α = %3, on %4 degrees of freedom, from %5.</source>
        <translation>En caso contrario, el tamaño muestral total N se reestima como el menor múltiplo de %1 que da una potencia del %2 con α = %3 y %4 grados de libertad, a partir de %5.</translation>
    </message>
    <message>
        <source>For a 2×2 crossover, the total sample size N is the smallest even number with a power of %1 at α = %2, on %3 degrees of freedom, from %4. Stage 2 has at least %5 subjects.</source>
        <translation>Con un cruzado 2×2, el tamaño muestral total N es el menor número par que da una potencia del %1 con α = %2 y %3 grados de libertad, a partir de %4. La etapa 2 tiene al menos %5 sujetos.</translation>
    </message>
    <message>
        <source>For a full replicate, stage 2 has the smallest even number of subjects, at least %1, with which the pooled study, taken as one of fixed size, has an exact power of %2 under %3 at α = %4, for the variance of stage 1 and an assumed ratio of %5.</source>
        <translation>Con un replicado completo, la etapa 2 tiene el menor número par de sujetos, como mínimo %1, con el que el estudio conjunto, considerado de tamaño fijo, tiene una potencia exacta del %2 según %3 con α = %4, para la varianza de la etapa 1 y un cociente supuesto del %5.</translation>
    </message>
    <message>
        <source>After a replicate stage 2 the data of both stages are pooled, and CVwR is estimated from the reference&apos;s data of stage 2 alone.</source>
        <translation>Tras una etapa 2 replicada se agrupan los datos de ambas etapas, y el CVwR se estima únicamente con los datos de la referencia de la etapa 2.</translation>
    </message>
    <message>
        <source>The α stated is that for %1 evaluable subjects in stage 1; with any other number or allocation it is adjusted anew in the same way, and rounded down.</source>
        <translation>El α indicado corresponde a %1 sujetos evaluables en la etapa 1; con cualquier otro número o reparto se ajusta de nuevo del mismo modo y se redondea a la baja.</translation>
    </message>
    <message>
        <source>the 1 − 2α confidence interval</source>
        <translation>el intervalo de confianza de nivel 1 − 2α</translation>
    </message>
    <message>
        <source>The observed CVwR, unrounded, gives α by this table, whatever the number of evaluable subjects:</source>
        <translation>El CVwR observado, sin redondear, determina α según esta tabla, sea cual sea el número de sujetos evaluables:</translation>
    </message>
    <message>
        <source>The data of all treatments enter the model; a further treatment has an effect of its own in each stage.</source>
        <translation>Los datos de todos los tratamientos entran en el modelo; un tratamiento adicional tiene un efecto propio en cada etapa.</translation>
    </message>
    <message>
        <source>Evaluation: %1</source>
        <translation>Evaluación: %1</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>The data could not be evaluated. %1</source>
        <translation>No se pudieron evaluar los datos. %1</translation>
    </message>
    <message>
        <source>In the guideline</source>
        <translation>En la guía</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>It is the regulators&apos; own rule; check the current guideline.</source>
        <translation>Es la regla propia de las agencias; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Scaling for high variability is not listed: the regulators do not provide it for this drug and these metrics.</source>
        <translation>No figura el escalado por alta variabilidad: las agencias no lo prevén para este fármaco y estos parámetros.</translation>
    </message>
    <message>
        <source>Scaling is not listed: at these CVs no limit widens.</source>
        <translation>No figura el escalado: con estos CV no se amplía ningún límite.</translation>
    </message>
    <message>
        <source>Scaling is not listed: it would save no subjects.</source>
        <translation>No figura el escalado: no ahorraría sujetos.</translation>
    </message>
    <message>
        <source>Two stages are not listed: a regulator judges this study by a rule that has one stage.</source>
        <translation>No figuran diseños en dos etapas: una agencia evalúa este estudio con una regla de una sola etapa.</translation>
    </message>
    <message>
        <source>Two stages are not listed: no first stage up to the size of the single-stage study reaches the target.</source>
        <translation>No figuran diseños en dos etapas: ninguna primera etapa hasta el tamaño del estudio de una etapa alcanza el objetivo.</translation>
    </message>
    <message>
        <source>It takes %1, but comes after the designs that hold the level: its type I error reaches %2 at a CV of %3.</source>
        <translation>Requiere %1, pero va tras los diseños que mantienen el nivel: su error de tipo I alcanza %2 con un CV del %3.</translation>
    </message>
    <message>
        <source>It takes %1, %2 more than %3.</source>
        <translation>Requiere %1, un %2 más que %3.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, but more administrations.</source>
        <translation>Requiere %1, como %2, pero más administraciones.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, but more subjects.</source>
        <translation>Requiere %1, como %2, pero más sujetos.</translation>
    </message>
    <message>
        <source>It takes %1, as %2 does, which is the more usual design.</source>
        <translation>Requiere %1, como %2, que es el diseño más habitual.</translation>
    </message>
    <message>
        <source>The size follows the CV that is found, so it is not known in advance: at a CV of %1 the 95th percentile is %2 subjects, and up to one study in 20 needs more. A second stage takes time.</source>
        <translation>El tamaño depende del CV observado, así que no se conoce de antemano: con un CV del %1 el percentil 95 es de %2 sujetos, y hasta uno de cada 20 estudios necesita más. Una segunda etapa lleva tiempo.</translation>
    </message>
    <message>
        <source>The regulators&apos; own rule in %1 periods, with alpha lowered to %2 to keep the type I error.</source>
        <translation>La regla propia de las agencias en %1 periodos, con alfa reducido a %2 para mantener el error de tipo I.</translation>
    </message>
    <message>
        <source>One stage of %1 periods, sized for the least favourable CV; at any other it is larger than needed.</source>
        <translation>Una etapa de %1 periodos, dimensionada para el CV más desfavorable; con cualquier otro es mayor de lo necesario.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Most scaled studies use this unadjusted method.</source>
        <translation>Los límites se amplían con el CV, y cada sujeto debe completar %1 periodos. La mayoría de los estudios con escalado usa este método sin ajustar.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Alpha is lowered to %2 to keep the type I error.</source>
        <translation>Los límites se amplían con el CV, y cada sujeto debe completar %1 periodos. Alfa se reduce a %2 para mantener el error de tipo I.</translation>
    </message>
    <message>
        <source>No design can be recommended: each of these inflates the type I error.</source>
        <translation>No se puede recomendar ningún diseño: todos inflan el error de tipo I.</translation>
    </message>
    <message>
        <source>risk %1: inflated</source>
        <translation>riesgo %1: inflado</translation>
    </message>
    <message>
        <source>risk %1</source>
        <translation>riesgo %1</translation>
    </message>
    <message>
        <source>%1; for %2. The risk is the worst type I error at any CV.</source>
        <translation>%1; para %2. El riesgo es el error de tipo I máximo con cualquier CV.</translation>
    </message>
    <message>
        <source>A square is the mean; its bar runs from stage 1 alone to the 95th percentile.</source>
        <translation>El cuadrado es la media; su barra va de la etapa 1 sola al percentil 95.</translation>
    </message>
    <message>
        <source>What each design takes, and its risk</source>
        <translation>Lo que requiere cada diseño, y su riesgo</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Situación</translation>
    </message>
    <message>
        <source>inflates the type I error</source>
        <translation>infla el error de tipo I</translation>
    </message>
    <message>
        <source>Size for a power of %1</source>
        <translation>Tamaño para una potencia del %1</translation>
    </message>
    <message>
        <source>the upper %1 confidence limit from %2</source>
        <translation>el límite superior de confianza del %1 según %2</translation>
    </message>
    <message>
        <source>Calibrated %1</source>
        <translation>%1 calibrado</translation>
    </message>
    <message>
        <source>%1, adapted</source>
        <translation>%1, adaptado</translation>
    </message>
    <message>
        <source>Any CVwR</source>
        <translation>Cualquier CVwR</translation>
    </message>
    <message>
        <source>CVwR up to %1</source>
        <translation>CVwR igual o inferior al %1</translation>
    </message>
    <message>
        <source>CVwR above %1</source>
        <translation>CVwR superior al %1</translation>
    </message>
    <message>
        <source>CVwR above %1 and up to %2</source>
        <translation>CVwR superior al %1 e igual o inferior al %2</translation>
    </message>
    <message>
        <source>%1: α = %2, the %3 confidence interval</source>
        <translation>%1: α = %2, el intervalo de confianza del %3</translation>
    </message>
    <message>
        <source>Of the sizes that reach a power of %1 and hold the type I error at any CV, n1 %2 needs the fewest subjects: %3 on average, against %4 in a single stage.</source>
        <translation>De los tamaños que alcanzan una potencia del %1 y mantienen el error de tipo I con cualquier CV, n1 %2 necesita menos sujetos: %3 de media, frente a %4 en una sola etapa.</translation>
    </message>
    <message>
        <source>No size can be recommended: those that reach a power of %1 inflate the type I error. Adjust alpha first, or try larger sizes.</source>
        <translation>No se puede recomendar ningún tamaño: los que alcanzan una potencia del %1 inflan el error de tipo I. Ajuste primero alfa o pruebe tamaños mayores.</translation>
    </message>
    <message>
        <source>No size can be recommended: all are below the regulator&apos;s minimum. Try larger sizes.</source>
        <translation>No se puede recomendar ningún tamaño: todos quedan por debajo del mínimo de la agencia. Pruebe tamaños mayores.</translation>
    </message>
    <message>
        <source>No size can be recommended: none reaches a power of %1; n1 %2 comes closest, with %3. Try larger sizes, or relax the design&apos;s limits on size and its futility rules.</source>
        <translation>No se puede recomendar ningún tamaño: ninguno alcanza una potencia del %1; n1 %2 es el que más se acerca, con un %3. Pruebe tamaños mayores o relaje los límites de tamaño y las reglas de futilidad del diseño.</translation>
    </message>
    <message>
        <source>below the regulator&apos;s minimum</source>
        <translation>bajo el mínimo de la agencia</translation>
    </message>
    <message>
        <source>below the target power</source>
        <translation>bajo la potencia objetivo</translation>
    </message>
    <message>
        <source>Values of other programs: %1 agree, and %2 fail.</source>
        <translation>Valores de otros programas: %1 concuerdan y %2 fallan.</translation>
    </message>
    <message>
        <source>n1 %1, replicate above a CV of %2, CVs %3. Beyond the border the type I error is too high or the power too low.</source>
        <translation>n1 %1, replicado por encima de un CV del %2, CV %3. Más allá de la frontera, el error de tipo I es demasiado alto o la potencia, demasiado baja.</translation>
    </message>
    <message>
        <source>Total, as found below, above %1?</source>
        <translation>¿Total, según se halla abajo, mayor que %1?</translation>
    </message>
    <message>
        <source>CV of stage 1 above %1?</source>
        <translation>¿CV de la etapa 1 mayor que %1?</translation>
    </message>
    <message>
        <source>CV of a scaled metric above %1?</source>
        <translation>¿CV de un parámetro escalado mayor que %1?</translation>
    </message>
    <message>
        <source>Stage 2 in %1, sized for %2 power; n2 at least %3</source>
        <translation>Etapa 2 en %1, dimensionada para una potencia del %2; n2 al menos %3</translation>
    </message>
    <message>
        <source>Passed after a 2×2 stage 2</source>
        <translation>Cumple tras una etapa 2 de 2×2</translation>
    </message>
    <message>
        <source>Passed after a replicate stage 2</source>
        <translation>Cumple tras una etapa 2 replicada</translation>
    </message>
    <message>
        <source>Failed after a replicate stage 2</source>
        <translation>No cumple tras una etapa 2 replicada</translation>
    </message>
    <message>
        <source>Failed after a 2×2 stage 2</source>
        <translation>No cumple tras una etapa 2 de 2×2</translation>
    </message>
    <message>
        <source>Administrations: %1</source>
        <translation>Administraciones: %1</translation>
    </message>
    <message>
        <source>Two stages in this layout are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Las dos etapas en este esquema son un diseño nuevo que ninguna guía describe. Pida asesoramiento a la agencia antes de usarlo.</translation>
    </message>
    <message>
        <source>Replicate above CV</source>
        <translation>Replicar si CV supera</translation>
    </message>
    <message>
        <source>New design</source>
        <translation>Diseño nuevo</translation>
    </message>
    <message>
        <source>A calibrated alpha is not listed: here it would save nothing.</source>
        <translation>No se lista un alfa calibrado: aquí no ahorraría nada.</translation>
    </message>
    <message>
        <source>Two stages with scaling are not listed: here they would save nothing.</source>
        <translation>No se listan dos etapas con escalado: aquí no ahorrarían nada.</translation>
    </message>
    <message>
        <source>The limits widen with the CV, and each subject must complete %1 periods. Alpha follows the observed CVwR by a table, which keeps the type I error and gives power back at a high CV.</source>
        <translation>Los límites se amplían con el CV, y cada sujeto debe completar %1 periodos. El alfa sigue al CVwR observado según una tabla, lo que mantiene el error de tipo I y devuelve potencia con un CV alto.</translation>
    </message>
    <message>
        <source>Above a CV of %1 stage 2 has four periods and the limits widen, so a high CV costs far less than without scaling. The size is not known in advance: at a CV of %2 the 95th percentile is %3 subjects. A second stage takes time.</source>
        <translation>Por encima de un CV del %1 la etapa 2 tiene cuatro periodos y los límites se amplían, así que un CV alto cuesta mucho menos que sin escalado. El tamaño no se conoce de antemano: con un CV del %2 el percentil 95 es de %3 sujetos. Una segunda etapa lleva tiempo.</translation>
    </message>
    <message>
        <source>risk %1; new design</source>
        <translation>riesgo %1; diseño nuevo</translation>
    </message>
    <message>
        <source>Five approaches to an uncertain CV</source>
        <translation>Cinco enfoques para un CV incierto</translation>
    </message>
    <message>
        <source>Each design has 80% power or nearly so at every CV up to 60%, and holds the type I error. The fixed crossover pays for the worst case, and Potvin B grows steeply with the CV. ABEL costs the same at any CV, and a little less with a calibrated alpha. Two stages with scaling cost what Potvin B does up to a CV of 30%, and half of it at 50%. These last two are new designs that need the agency&apos;s advice.</source>
        <translation>Cada diseño tiene una potencia del 80&#xa0;%, o casi, con cualquier CV hasta el 60&#xa0;%, y mantiene el error de tipo I. El cruzado fijo paga por el peor caso, y Potvin B crece mucho con el CV. ABEL cuesta lo mismo con cualquier CV, y algo menos con un alfa calibrado. Las dos etapas con escalado cuestan lo que Potvin B hasta un CV del 30&#xa0;%, y la mitad con el 50&#xa0;%. Estos dos últimos son diseños nuevos que necesitan el asesoramiento de la agencia.</translation>
    </message>
    <message>
        <source>In this layout the combination test&apos;s proof needs equal CVs of test and reference.</source>
        <translation>En este esquema, la demostración de la prueba de combinación exige CV iguales de los productos de prueba y de referencia.</translation>
    </message>
    <message>
        <source>Where they may differ, check the type I error with the test&apos;s CV.</source>
        <translation>Donde puedan diferir, compruebe el error de tipo I con el CV del producto de prueba.</translation>
    </message>
    <message>
        <source>Variance of the test over that of the reference</source>
        <translation>Varianza de prueba dividida por la de referencia</translation>
    </message>
    <message>
        <source>Covered from</source>
        <translation>Cubierto desde</translation>
    </message>
    <message>
        <source>Covered up to</source>
        <translation>Cubierto hasta</translation>
    </message>
    <message>
        <source>%1 With a power of at least %2, the %3 interval decides.</source>
        <translation>%1 Con una potencia de al menos el %2, decide el intervalo del %3.</translation>
    </message>
    <message>
        <source>both combination tests significant at α %1?</source>
        <translation>¿ambas pruebas de combinación significativas con α %1?</translation>
    </message>
    <message>
        <source>ABEL met at α %1?</source>
        <translation>¿Se cumple ABEL con α %1?</translation>
    </message>
    <message>
        <source>Every metric passes?</source>
        <translation>¿Cumplen todos los parámetros?</translation>
    </message>
    <message>
        <source>For any metric that does not pass:</source>
        <translation>Para cada parámetro que no cumple:</translation>
    </message>
    <message>
        <source>%1. The largest n2 of any metric counts</source>
        <translation>%1. Cuenta el mayor n2 de todos los parámetros</translation>
    </message>
    <message>
        <source>After stage 2: %1</source>
        <translation>Tras la etapa 2: %1</translation>
    </message>
    <message>
        <source>After stage 2, every metric on all data:</source>
        <translation>Tras la etapa 2, cada parámetro con todos los datos:</translation>
    </message>
    <message>
        <source>After stage 2, every metric that has not passed yet:</source>
        <translation>Tras la etapa 2, cada parámetro que aún no ha cumplido:</translation>
    </message>
    <message>
        <source>estimate within %1</source>
        <translation>estimación dentro de %1</translation>
    </message>
    <message>
        <source>the table&apos;s α</source>
        <translation>α de la tabla</translation>
    </message>
    <message>
        <source>α %1</source>
        <translation>α %1</translation>
    </message>
    <message>
        <source>%1 interval (%2) within %3</source>
        <translation>intervalo del %1 (%2) dentro de %3</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1. Up to CVwR %2 the limits are %3. %4</source>
        <translation>%1. Hasta un CVwR del %2 los límites son %3. %4</translation>
    </message>
    <message>
        <source>%1. Estimate within %2</source>
        <translation>%1. Estimación dentro de %2</translation>
    </message>
    <message>
        <source>%1: %2. Met in %3</source>
        <translation>%1: %2. Se cumple en el %3</translation>
    </message>
    <message>
        <source>All of these met?</source>
        <translation>¿Se cumple todo ello?</translation>
    </message>
    <message>
        <source>At the end of the study %1 must also have its %2.</source>
        <translation>Al final del estudio, %1 debe cumplir además lo siguiente: %2.</translation>
    </message>
    <message>
        <source>The others stay as assumed, and the protocol&apos;s alpha is kept.</source>
        <translation>Los demás quedan según lo supuesto y se mantiene el alfa del protocolo.</translation>
    </message>
    <message>
        <source>Power of the whole study</source>
        <translation>Potencia del estudio completo</translation>
    </message>
    <message>
        <source>* No exact solution exists; this is integrated over fixed quasi-random points.</source>
        <translation>* No existe solución exacta; este valor se integra sobre puntos cuasialeatorios fijos.</translation>
    </message>
    <message>
        <source>The whole study, under all its regulators.</source>
        <translation>El estudio completo, ante todas sus agencias.</translation>
    </message>
    <message>
        <source>The whole study; %1 is varied, and the other metrics are as assumed.</source>
        <translation>El estudio completo; varía %1, y los demás parámetros quedan según lo supuesto.</translation>
    </message>
    <message>
        <source>Where it matters, the error is the highest for a test variance of %1 to %2 times the reference&apos;s</source>
        <translation>Donde influye, el error es el máximo para una varianza de prueba de %1 a %2 veces la de referencia</translation>
    </message>
    <message>
        <source>true CVs of %1</source>
        <translation>CV reales de %1</translation>
    </message>
    <message>
        <source>true CVs of %1 and a test variance of %2 to %3 times the reference&apos;s</source>
        <translation>CV reales de %1 y una varianza de prueba de %2 a %3 veces la de referencia</translation>
    </message>
    <message>
        <source>true CVs of %1, for equal variances of test and reference only</source>
        <translation>CV reales de %1 (solo para varianzas iguales de prueba y referencia)</translation>
    </message>
    <message>
        <source>true CVs of %1, for a test variance of %2 times the reference&apos;s only</source>
        <translation>CV reales de %1 (solo para una varianza de prueba de %2 veces la de referencia)</translation>
    </message>
    <message>
        <source>Integrated over fixed quasi-random points; standard error about %1 or less</source>
        <translation>Integrado sobre puntos cuasialeatorios fijos; error estándar de aproximadamente %1 o menos</translation>
    </message>
    <message>
        <source>The regulators judge it by different rules, and each is planned for alone. One study for all takes the largest of their second stages, so it may need more.</source>
        <translation>Las agencias lo evalúan con reglas distintas, y se planifica para cada una por separado. Un único estudio para todas toma la mayor de sus segundas etapas, por lo que puede necesitar más.</translation>
    </message>
    <message>
        <source>The type I error reaches %1 at a CV of %2 if the test&apos;s variance is %4 times the reference&apos;s, above the nominal %3.</source>
        <translation>El error de tipo I llega a %1 con un CV del %2 si la varianza del producto de prueba es %4 veces la de la referencia, por encima del valor nominal de %3.</translation>
    </message>
    <message>
        <source>%1 subjects are fewer than the %2 that %3 asks for in this design; check the current guideline.</source>
        <translation>%1 sujetos son menos que los %2 que exige %3 en este diseño; consulte la guía vigente.</translation>
    </message>
    <message>
        <source>Its type I error is held for the assumed variances only, and rises if the test varies more.</source>
        <translation>Su error de tipo I se mantiene solo para las varianzas supuestas, y aumenta si el producto de prueba varía más.</translation>
    </message>
    <message>
        <source>The test uses all data.</source>
        <translation>La prueba usa todos los datos.</translation>
    </message>
    <message>
        <source>The protocol was amended after it was frozen; see “Protocol”.</source>
        <translation>El protocolo se enmendó después de fijarlo; véase «Protocolo».</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>No conclusion is drawn.</source>
        <translation>No se extrae ninguna conclusión.</translation>
    </message>
    <message>
        <source>The statistical criteria themselves are met.</source>
        <translation>Los criterios estadísticos en sí se cumplen.</translation>
    </message>
    <message>
        <source>The statistical criteria are not met either.</source>
        <translation>Tampoco se cumplen los criterios estadísticos.</translation>
    </message>
    <message>
        <source>The last analysis will judge every metric on all data.</source>
        <translation>El último análisis evaluará cada parámetro con todos los datos.</translation>
    </message>
    <message>
        <source>This evaluation is kept as BEplan 1 showed it; this version would draw no conclusion.</source>
        <translation>Esta evaluación se conserva tal como la mostraba BEplan 1; esta versión no extraería ninguna conclusión.</translation>
    </message>
    <message>
        <source>concluded</source>
        <translation>demostrada</translation>
    </message>
    <message>
        <source>not concluded</source>
        <translation>no demostrada</translation>
    </message>
    <message>
        <source>goes on to stage 2</source>
        <translation>pasa a la etapa 2</translation>
    </message>
    <message>
        <source>stopped for futility</source>
        <translation>parada por futilidad</translation>
    </message>
    <message>
        <source>no conclusion</source>
        <translation>sin conclusión</translation>
    </message>
    <message>
        <source>The verdict on record, from BEplan %1, is “%2”, but BEplan %3 computes “%4” from the same protocol and data:</source>
        <translation>El dictamen registrado, de BEplan %1, es «%2», pero BEplan %3 obtiene «%4» con el mismo protocolo y los mismos datos:</translation>
    </message>
    <message>
        <source>Stage 2 is sized for a power of %1 in each metric, so that the whole study has %2.</source>
        <translation>La etapa 2 se dimensiona para una potencia del %1 en cada parámetro, de modo que el estudio completo tenga el %2.</translation>
    </message>
    <message>
        <source>The same with the other metrics as assumed</source>
        <translation>Lo mismo, con los demás parámetros según lo supuesto</translation>
    </message>
    <message>
        <source>Stage 2 enrols the n2 evaluable subjects that the rules below ask for, divided by %1 and rounded up to a multiple of %2.</source>
        <translation>El número de sujetos incluidos en la etapa 2 es el de los n2 evaluables que exigen las reglas siguientes, dividido por %1 y redondeado al alza a un múltiplo de %2.</translation>
    </message>
    <message>
        <source>The target is a chance of %1 of satisfying all regulators at once.</source>
        <translation>El objetivo es una probabilidad del %1 de cumplir ante todas las agencias a la vez.</translation>
    </message>
    <message>
        <source>Over %1, the largest type I error for %2 is %3.</source>
        <translation>Con %1, el mayor error de tipo I para %2 es %3.</translation>
    </message>
    <message>
        <source>An error of up to %1 counts as holding the level, since the million simulated studies of the literature cannot tell it from %2.</source>
        <translation>Se considera que un error de hasta %1 mantiene el nivel, ya que el millón de estudios simulados de la bibliografía no permite distinguirlo de %2.</translation>
    </message>
    <message>
        <source>Under these assumptions the chance of satisfying all regulators at once is %1; the power is %2.</source>
        <translation>Con estos supuestos, la probabilidad de cumplir ante todas las agencias a la vez es del %1; la potencia es del %2.</translation>
    </message>
    <message>
        <source>For %1 these figures leave out the term for the stage, which takes one degree of freedom.</source>
        <translation>Para %1, estas cifras omiten el término de la etapa, que consume un grado de libertad.</translation>
    </message>
    <message>
        <source>%1 asks that at least %2 subjects be enrolled in this design.</source>
        <translation>%1 exige que se incluyan al menos %2 sujetos en este diseño.</translation>
    </message>
    <message>
        <source>No publication describes this design, so its type I error was computed for the design exactly as specified, with the true ratio on the limit that applies at the true CV. Both stages use the largest α of four decimals that keeps this error at or below %1 over %4. For the planned %2 subjects in stage 1 it is %3.</source>
        <translation>Ninguna publicación describe este diseño, por lo que su error de tipo I se calculó para el diseño exactamente como se especifica, con el cociente real en el límite aplicable al CV real. Ambas etapas usan el mayor α de cuatro decimales que mantiene este error igual o inferior a %1 con %4. Para los %2 sujetos previstos en la etapa 1 es %3.</translation>
    </message>
    <message>
        <source>Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error.</source>
        <translation>Dado que los límites dependen del CVwR observado, contrastar al nivel %1 inflaría el error de tipo I.</translation>
    </message>
    <message>
        <source>In this layout the ANOVA understates the standard error if the test varies more than the reference, so testing at %1 would inflate the type I error.</source>
        <translation>En este esquema, el ANOVA subestima el error estándar si el producto de prueba varía más que el de referencia, por lo que contrastar al nivel %1 inflaría el error de tipo I.</translation>
    </message>
    <message>
        <source>Alpha therefore follows the observed CVwR by a table that is fixed in advance. It is calibrated so that the type I error is at most %1 over %2, with %3 evaluable subjects. No guideline or paper describes this method; seek the agency&apos;s advice first.</source>
        <translation>Por ello, alfa depende del CVwR observado según una tabla fijada de antemano. Está calibrada para que, con %3 sujetos evaluables, el error de tipo I no supere %1 con %2. Ninguna guía ni publicación describe este método; pida antes asesoramiento a la agencia.</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>at the CVwR that is observed</source>
        <translation>con el CVwR observado</translation>
    </message>
    <message>
        <source>at a true CVwR of %1</source>
        <translation>con un CVwR real del %1</translation>
    </message>
    <message>
        <source>Alpha is therefore the largest level of four significant digits at which the type I error is at most %1 %2, for the evaluable subjects in each sequence. For the planned %3 it is %4.</source>
        <translation>Por ello, alfa es el mayor nivel de cuatro cifras significativas para el que el error de tipo I no supera %1 %2, para los sujetos evaluables de cada secuencia. Para los %3 sujetos previstos es %4.</translation>
    </message>
    <message>
        <source>The error was computed over a grid of CVs, and its highest values afresh with a standard error.</source>
        <translation>El error se calculó en una malla de valores de CV, y sus valores más altos se calcularon de nuevo, con un error estándar.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which exceeds the nominal %2: alpha must be adjusted before this design is used.</source>
        <translation>Con %3, su máximo es %1, que supera el valor nominal de %2: debe ajustarse alfa antes de usar este diseño.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which a million simulated studies could not tell from the nominal %2.</source>
        <translation>Con %3, su máximo es %1, que un millón de estudios simulados no permitiría distinguir del valor nominal de %2.</translation>
    </message>
    <message>
        <source>Over %3 its maximum is %1, which does not exceed the nominal %2.</source>
        <translation>Con %3, su máximo es %1, que no supera el valor nominal de %2.</translation>
    </message>
    <message>
        <source>The table shows the error for the planned size and for neighbouring ones; values that do not hold the level are in bold.</source>
        <translation>La tabla muestra el error para el tamaño previsto y para tamaños próximos; los valores que no mantienen el nivel aparecen en negrita.</translation>
    </message>
    <message>
        <source>For %1, AUC stands for both AUC0-t and AUC0-∞, each of which must pass; the power counts them as one.</source>
        <translation>Para %1, AUC designa tanto AUC0-t como AUC0-∞, y ambos deben cumplir; la potencia los cuenta como uno solo.</translation>
    </message>
    <message>
        <source>A subject is evaluable for a metric, and counts towards a size or a regulator&apos;s minimum, if there is a value of it after both the test and the reference. In a replicate layout the values of the other subjects stay in the model, and a variance within subjects comes from those who have that product twice.</source>
        <translation>Un sujeto es evaluable para un parámetro, y cuenta para un tamaño o para el mínimo de una agencia, si hay un valor de ese parámetro tanto tras el producto de prueba como tras el de referencia. En un esquema replicado, los valores de los demás sujetos permanecen en el modelo, y cada varianza intraindividual procede de quienes recibieron dos veces ese producto.</translation>
    </message>
    <message>
        <source>A subject who missed a period does not enter the contrast of test and reference, which may therefore rest on fewer subjects than are evaluable.</source>
        <translation>Un sujeto al que le falte un periodo no entra en el contraste entre prueba y referencia, que por ello puede basarse en menos sujetos que los evaluables.</translation>
    </message>
    <message>
        <source>To show that the CVwR of %1 does not come from outliers, each subject&apos;s studentised residual in the model of the reference is examined; one that lies more than twice the interquartile range beyond the quartiles is an outlier. The test uses all data, and the result without the outliers is reported beside it. If the criteria are met only with the outliers, no conclusion is drawn.</source>
        <translation>Para demostrar que el CVwR de %1 no se debe a valores atípicos, se examina el residuo estudentizado de cada sujeto en el modelo de la referencia; es atípico el que queda a más de dos veces el rango intercuartílico más allá de los cuartiles. La prueba usa todos los datos, y junto a ella se presenta el resultado sin los valores atípicos. Si los criterios solo se cumplen con los valores atípicos, no se extrae ninguna conclusión.</translation>
    </message>
    <message>
        <source>Otherwise the upper %1 confidence bound of (μT − μR)² − %2·σ²wR, by Howe&apos;s approximation, must not exceed zero.</source>
        <translation>En caso contrario, la cota superior de confianza del %1 de (μT − μR)² − %2·σ²wR, según la aproximación de Howe, no debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>If it is at least %1, the metric fails.</source>
        <translation>Si es igual o superior al %1, el parámetro no cumple.</translation>
    </message>
    <message>
        <source>If it is at least %1, the metric passes if %2 lies within %3, and otherwise fails.</source>
        <translation>Si es igual o superior al %1, el parámetro cumple si %2 está comprendido en %3, y en caso contrario no cumple.</translation>
    </message>
    <message>
        <source>Otherwise stage 2 is sized by conditional power. Each one-sided test has the conditional error 1 − Φ(min over w of (%3 − √w·z1)/√(1 − w)), with the weights w and the deviate z1 given below. The conditional target is 1 − (1 − %1)/(1 − P1), where P1 is the power of stage 1 at α = %4; if P1 reaches %1 it is %1. n2 is the smallest multiple of %5 with which two one-sided tests at those conditional errors, on the degrees of freedom of stage 2 alone, reach that target, from %2. That ratio is taken on the side of 100% on which stage 1&apos;s estimate lies.</source>
        <translation>En caso contrario, la etapa 2 se dimensiona por potencia condicional. Cada prueba unilateral tiene el error condicional 1 − Φ(mínimo en w de (%3 − √w·z1)/√(1 − w)), con los pesos w y el valor normal tipificado z1 que se indican más abajo. El objetivo condicional es 1 − (1 − %1)/(1 − P1), donde P1 es la potencia de la etapa 1 con α = %4; si P1 alcanza %1, el objetivo es %1. n2 es el menor múltiplo de %5 con el que dos pruebas unilaterales, con esos errores condicionales y los grados de libertad de la etapa 2 sola, alcanzan ese objetivo, a partir de %2. Ese cociente se toma en el lado del 100&#xa0;% en el que está la estimación de la etapa 1.</translation>
    </message>
    <message>
        <source>Otherwise the metric needs a stage 2. Stage 2 is a full replicate (TRTR|RTRT) if a metric that may be scaled needs a stage 2 and has a CV above %1 in stage 1, and else a 2×2 crossover.</source>
        <translation>En caso contrario, el parámetro necesita una etapa 2. La etapa 2 es un replicado completo (TRTR|RTRT) si un parámetro que admite escalado necesita una etapa 2 y tiene un CV superior al %1 en la etapa 1; si no, es un cruzado 2×2.</translation>
    </message>
    <message>
        <source>If the total exceeds %1, the metric fails in stage 1.</source>
        <translation>Si el total es superior a %1, el parámetro no cumple en la etapa 1.</translation>
    </message>
    <message>
        <source>After a 2×2 stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.</source>
        <translation>Tras una etapa 2 cruzada 2×2 se agrupan los datos de ambas etapas. El parámetro cumple si %1 está comprendido en %2.</translation>
    </message>
    <message>
        <source>After stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.</source>
        <translation>Tras la etapa 2 se agrupan los datos de ambas etapas. El parámetro cumple si %1 está comprendido en %2.</translation>
    </message>
    <message>
        <source>After stage 2 each one-sided test&apos;s stage-wise p-values are turned into normal deviates z1 and z2. The metric passes if, for both tests, √w·z1 + √(1 − w)·z2 reaches %1 (α = %2) with w = %3. Repeated confidence intervals and the median-unbiased estimate are reported.</source>
        <translation>Tras la etapa 2, los valores p por etapa de cada prueba unilateral se transforman en valores normales tipificados z1 y z2. El parámetro cumple si, en ambas pruebas, √w·z1 + √(1 − w)·z2 es igual o superior a %1 (α = %2) con w = %3. Se presentan los intervalos de confianza repetidos y la estimación insesgada en mediana.</translation>
    </message>
    <message>
        <source>All these rules bind: data that are collected after a stop cannot lead to a conclusion of bioequivalence. If stage 2 has more evaluable subjects than were asked for, the criteria must also be met at the α that keeps the type I error for that size.</source>
        <translation>Todas estas reglas son vinculantes: los datos recogidos tras una parada no pueden llevar a concluir bioequivalencia. Si la etapa 2 tiene más sujetos evaluables que los exigidos, los criterios deben cumplirse también con el α que mantiene el error de tipo I para ese tamaño.</translation>
    </message>
    <message>
        <source>Only the tests and their levels bind. The stops without a pass and the size of stage 2, with any cap, are the sponsor&apos;s intention: the combination test holds its level if the study goes on or takes another size, and such a departure is reported.</source>
        <translation>Solo son vinculantes las pruebas y sus niveles. Las paradas sin haber cumplido y el tamaño de la etapa 2, con su posible tope, son la intención del promotor: la prueba de combinación mantiene su nivel si el estudio continúa o adopta otro tamaño, y tal desviación se hace constar en el informe.</translation>
    </message>
    <message>
        <source>The hypothesis that (μT − μR)² exceeds %1·σ²wR must be rejected too.</source>
        <translation>También debe rechazarse la hipótesis de que (μT − μR)² es mayor que %1·σ²wR.</translation>
    </message>
    <message>
        <source>The metric passes if the point estimate of the T/R ratio lies within %1.</source>
        <translation>El parámetro cumple si la estimación puntual del cociente T/R está dentro de %1.</translation>
    </message>
    <message>
        <source>The metric passes if %1 of the T/R ratio lies within %2.</source>
        <translation>El parámetro cumple si %1 del cociente T/R está comprendido en %2.</translation>
    </message>
    <message>
        <source>In addition, the upper %1 confidence bound of (μT − μR)² − %2·σ²wR must not exceed zero.</source>
        <translation>Además, la cota superior de confianza del %1 de (μT − μR)² − %2·σ²wR no debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>If the observed swR is below %1, the metric passes if %2 of the T/R ratio lies within %3.</source>
        <translation>Si la swR observada es inferior a %1, el parámetro cumple si %2 del cociente T/R está comprendido en %3.</translation>
    </message>
    <message>
        <source>If the observed CVwR is at most %1, the metric passes if %2 of the T/R ratio lies within %3.</source>
        <translation>Si el CVwR observado es igual o inferior al %1, el parámetro cumple si %2 del cociente T/R está comprendido en %3.</translation>
    </message>
    <message>
        <source>If the point estimate of stage 1 lies outside %1, the metric is futile.</source>
        <translation>Si la estimación puntual de la etapa 1 está fuera de %1, el parámetro se considera fútil.</translation>
    </message>
    <message>
        <source>If %1 of stage 1 lies within %2, the metric passes in stage 1.</source>
        <translation>Si %1 de la etapa 1 está comprendido en %2, el parámetro cumple en la etapa 1.</translation>
    </message>
    <message>
        <source>If the 90% confidence interval of stage 1 lies wholly outside %1, the metric is futile.</source>
        <translation>Si el intervalo de confianza del 90&#xa0;% de la etapa 1 está totalmente fuera de %1, el parámetro se considera fútil.</translation>
    </message>
    <message>
        <source>The pooled analysis has an effect for the stage as well; Welch&apos;s test then fits a variance for each treatment by REML.</source>
        <translation>El análisis agrupado tiene además un efecto para la etapa; la prueba de Welch ajusta entonces por REML una varianza para cada tratamiento.</translation>
    </message>
    <message>
        <source>The rules below give the outcome of stage 1 for each metric under each regulator. The study stops after stage 1 if all pass, or if one fails or is futile; otherwise it runs the largest second stage that any of them asks for.</source>
        <translation>Las reglas siguientes dan el resultado de la etapa 1 para cada parámetro ante cada agencia. El estudio se detiene tras la etapa 1 si todos cumplen, o si uno no cumple o es fútil; en caso contrario, se realiza la mayor segunda etapa que exija cualquiera de ellos.</translation>
    </message>
    <message>
        <source>The last analysis then judges every metric on all data, also one that passed in stage 1.</source>
        <translation>El último análisis evalúa entonces cada parámetro con todos los datos, incluso los que cumplieron en la etapa 1.</translation>
    </message>
    <message>
        <source>A metric that has passed in stage 1 is not tested again.</source>
        <translation>Un parámetro que ha cumplido en la etapa 1 no se contrasta de nuevo.</translation>
    </message>
    <message>
        <source>A study passes only if it satisfies all of them.</source>
        <translation>Un estudio solo cumple si lo hace ante todas las agencias.</translation>
    </message>
    <message>
        <source>cannot be evaluated</source>
        <translation>no se puede evaluar</translation>
    </message>
    <message>
        <source>%1, n2 %2</source>
        <translation>%1, n2 %2</translation>
    </message>
    <message>
        <source>The protocol by which the study is evaluated</source>
        <translation>El protocolo según el cual se evalúa el estudio</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>The protocol was frozen on %1.</source>
        <translation>El protocolo se fijó el %1.</translation>
    </message>
    <message>
        <source>The protocol was frozen as it stood in a file of BEplan 1.</source>
        <translation>El protocolo se fijó tal como figuraba en un archivo de BEplan 1.</translation>
    </message>
    <message>
        <source>It has not been amended.</source>
        <translation>No se ha enmendado.</translation>
    </message>
    <message>
        <source>Amendment %1, %2</source>
        <translation>Enmienda %1, %2</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Motivo: %1</translation>
    </message>
    <message>
        <source>It was made after results were known. The verdict until then: %1.</source>
        <translation>Se hizo cuando ya se conocían resultados. El dictamen hasta entonces: %1.</translation>
    </message>
    <message>
        <source>It was made before there was a verdict.</source>
        <translation>Se hizo antes de que hubiera un dictamen.</translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation>Esto no cambia nada.</translation>
    </message>
    <message>
        <source>There are no results yet, so no verdict changes.</source>
        <translation>Aún no hay resultados, así que no cambia ningún dictamen.</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>The verdict stays: %1.</source>
        <translation>El dictamen se mantiene: %1.</translation>
    </message>
    <message>
        <source>The verdict changes from “%1” to “%2”.</source>
        <translation>El dictamen pasa de «%1» a «%2».</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Actualmente</translation>
    </message>
    <message>
        <source>With the amendment</source>
        <translation>Con la enmienda</translation>
    </message>
    <message>
        <source>the type I error is held for the assumed variances only</source>
        <translation>el error de tipo I se mantiene solo para las varianzas supuestas</translation>
    </message>
    <message>
        <source>a metric that passes in stage 1 is not judged again</source>
        <translation>un parámetro que cumple en la etapa 1 no se evalúa de nuevo</translation>
    </message>
    <message>
        <source>each regulator is planned for alone</source>
        <translation>se planifica para cada agencia por separado</translation>
    </message>
    <message>
        <source>%1, adjusted anew for the evaluable subjects</source>
        <translation>%1, ajustado de nuevo para los sujetos evaluables</translation>
    </message>
    <message>
        <source>%1 subjects in %2, from number %3, seed %4</source>
        <translation>%1 sujetos en %2, desde el número %3, semilla %4</translation>
    </message>
    <message>
        <source>Assumed for %1</source>
        <translation>Supuesto para %1</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Sujetos fijos (método A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Sujetos aleatorios (método B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Sujetos aleatorios, gl de Satterthwaite</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model (Method C)</source>
        <translation>Modelo mixto de la FDA (método C)</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>Prueba t</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Prueba de Welch</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>As each regulator asks</source>
        <translation>Según exige cada agencia</translation>
    </message>
    <message>
        <source>Test of parallel groups</source>
        <translation>Prueba para grupos paralelos</translation>
    </message>
    <message>
        <source>As in the design</source>
        <translation>Como en el diseño</translation>
    </message>
    <message>
        <source>Term for sequence × stage</source>
        <translation>Término secuencia × etapa</translation>
    </message>
    <message>
        <source>Dosing groups in the model of parallel groups</source>
        <translation>Grupos de dosificación en el modelo de grupos paralelos</translation>
    </message>
    <message>
        <source>Accept data in a single sequence</source>
        <translation>Aceptar datos de una sola secuencia</translation>
    </message>
    <message>
        <source>A doubt withholds the conclusion</source>
        <translation>Una duda impide la conclusión</translation>
    </message>
    <message>
        <source>Randomisation of stage 1</source>
        <translation>Aleatorización de la etapa 1</translation>
    </message>
    <message>
        <source>Randomisation of stage 2</source>
        <translation>Aleatorización de la etapa 2</translation>
    </message>
    <message>
        <source>Judged as Cmax</source>
        <translation>Evaluar como Cmax</translation>
    </message>
    <message>
        <source>Judged as AUC</source>
        <translation>Evaluar como AUC</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habitual</translation>
    </message>
    <message>
        <source>Assumptions of the plan on which no verdict rests</source>
        <translation>Supuestos del plan en los que no se basa ningún dictamen</translation>
    </message>
    <message>
        <source>Zone or study</source>
        <translation>Zona o estudio</translation>
    </message>
    <message>
        <source>Passed with %1 subjects</source>
        <translation>Aprobado con %1 sujetos</translation>
    </message>
    <message>
        <source>Failed with %1 subjects</source>
        <translation>No aprobado con %1 sujetos</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 tiene %2.</translation>
    </message>
    <message>
        <source>This chart has nothing to show of the designs in this study. Choose another chart.</source>
        <translation>Este gráfico no tiene nada que mostrar de los diseños de este estudio. Elija otro.</translation>
    </message>
    <message>
        <source>Not eligible</source>
        <translation>No admisible</translation>
    </message>
    <message>
        <source>Where its line is missing, “%1”: %2.</source>
        <translation>Donde falta su línea, «%1»: %2.</translation>
    </message>
    <message>
        <source>None is eligible</source>
        <translation>Ninguno es admisible</translation>
    </message>
    <message>
        <source>A new design wins only where no other is eligible: %1.</source>
        <translation>Un diseño nuevo solo gana donde ningún otro es admisible: %1.</translation>
    </message>
    <message>
        <source>This is an outline.</source>
        <translation>Esto es un esbozo.</translation>
    </message>
    <message>
        <source>Passes at stage 1</source>
        <translation>Aprueba en la etapa 1</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Aprueba</translation>
    </message>
    <message>
        <source>Passes for some regulators only</source>
        <translation>Aprueba solo para algunas agencias</translation>
    </message>
    <message>
        <source>Fails at stage 1</source>
        <translation>Fracasa en la etapa 1</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Fracasa</translation>
    </message>
    <message>
        <source>Stops for futility or size</source>
        <translation>Se detiene por futilidad o tamaño</translation>
    </message>
    <message>
        <source>Goes on to stage 2</source>
        <translation>Pasa a la etapa 2</translation>
    </message>
    <message>
        <source>Goes on in four periods</source>
        <translation>Continúa con cuatro periodos</translation>
    </message>
    <message>
        <source>The zones hold if the test shows the same CV as the reference.</source>
        <translation>Las zonas valen si el producto de prueba muestra el mismo CV que la referencia.</translation>
    </message>
    <message>
        <source>CV observed in stage 1</source>
        <translation>CV observado en la etapa 1</translation>
    </message>
    <message>
        <source>Observed CV of the reference</source>
        <translation>CV observado de la referencia</translation>
    </message>
    <message>
        <source>Observed CV</source>
        <translation>CV observado</translation>
    </message>
    <message>
        <source>Observed T/R ratio</source>
        <translation>Cociente T/R observado</translation>
    </message>
    <message>
        <source>What happens at each result: %1</source>
        <translation>Qué ocurre con cada resultado: %1</translation>
    </message>
    <message>
        <source>The dots are %1 simulated studies (%2).</source>
        <translation>Los puntos son %1 estudios simulados (%2).</translation>
    </message>
    <message>
        <source>The zones take the other metrics to pass; the dots count them too.</source>
        <translation>Las zonas suponen que los demás parámetros aprueban; los puntos también los tienen en cuenta.</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Este estudio</translation>
    </message>
    <message>
        <source>Cap of %1: %2 of studies</source>
        <translation>Tope de %1: %2 de los estudios</translation>
    </message>
    <message>
        <source>At a CV of %1 no size makes one of these designs eligible.</source>
        <translation>Con un CV de %1 ningún tamaño hace admisible alguno de estos diseños.</translation>
    </message>
    <message>
        <source>From a CV of %1 on, “%2” is never dearer than “%3”.</source>
        <translation>A partir de un CV de %1, «%2» nunca es más caro que «%3».</translation>
    </message>
    <message>
        <source>Just above a CV of %1, “%2” takes the lead from “%3”.</source>
        <translation>Justo por encima de un CV de %1, «%2» adelanta a «%3».</translation>
    </message>
    <message>
        <source>Just below a CV of %1, “%2” takes the lead from “%3”.</source>
        <translation>Justo por debajo de un CV de %1, «%2» adelanta a «%3».</translation>
    </message>
    <message>
        <source>Sized anew, “%3” leads at every CV from %1 to %2.</source>
        <translation>Dimensionado de nuevo, «%3» es el mejor con cualquier CV de %1 a %2.</translation>
    </message>
    <message>
        <source>“%1” cannot win: a regulator does not provide its rule.</source>
        <translation>«%1» no puede ganar: una agencia no prevé su regla.</translation>
    </message>
    <message>
        <source>“%1” is cheaper in places, but is a new design that needs the agency&apos;s advice.</source>
        <translation>«%1» es más barato en algunas zonas, pero es un diseño nuevo que requiere el asesoramiento de la agencia.</translation>
    </message>
    <message>
        <source>“%1” does not win where its type I error is inflated.</source>
        <translation>«%1» no gana donde su error de tipo I está inflado.</translation>
    </message>
    <message>
        <source>Where “%1” wins, it passes up to %2 of products that are not equivalent.</source>
        <translation>Donde gana «%1», aprueba hasta %2 de los productos no equivalentes.</translation>
    </message>
    <message>
        <source>Numerical error below %1</source>
        <translation>Error numérico inferior a %1</translation>
    </message>
    <message>
        <source>a cap of %1 subjects</source>
        <translation>un tope de %1 sujetos</translation>
    </message>
    <message>
        <source>a stop above %1 subjects</source>
        <translation>una parada por encima de %1 sujetos</translation>
    </message>
    <message>
        <source>a stop if the interval lies outside %1</source>
        <translation>una parada si el intervalo queda fuera de %1</translation>
    </message>
    <message>
        <source>a stop if the estimate lies outside %1</source>
        <translation>una parada si la estimación queda fuera de %1</translation>
    </message>
    <message>
        <source>stage 2 sized for a ratio of %1 and a power of %2</source>
        <translation>una etapa 2 dimensionada para un cociente de %1 y una potencia de %2</translation>
    </message>
    <message>
        <source>Power %1</source>
        <translation>Potencia %1</translation>
    </message>
    <message>
        <source>%1 under %2: the evaluable subjects in stage 1 that give the least mean cost, and that cost, for each CV and true ratio.</source>
        <translation>%1 según %2: los sujetos evaluables de la etapa 1 que dan el menor coste medio, y ese coste, para cada CV y cociente real.</translation>
    </message>
    <message>
        <source>%1 under %2: the evaluable subjects, and their cost, for each CV and true ratio.</source>
        <translation>%1 según %2: los sujetos evaluables y su coste, para cada CV y cociente real.</translation>
    </message>
    <message>
        <source>In brackets, those to enrol for %1 dropouts.</source>
        <translation>Entre paréntesis, los que hay que incluir con %1 de abandonos.</translation>
    </message>
    <message>
        <source>It is published, which is no promise that an agency accepts it.</source>
        <translation>Está publicado, lo que no garantiza que una agencia lo acepte.</translation>
    </message>
    <message>
        <source>Its kind is known, but no publication covers these settings; its protocol shows the type I error.</source>
        <translation>Su tipo es conocido, pero ninguna publicación cubre estos ajustes; su protocolo muestra el error de tipo I.</translation>
    </message>
    <message>
        <source>No guideline or paper describes a design of this kind; seek the agency&apos;s advice first.</source>
        <translation>Ninguna guía ni artículo describe un diseño de este tipo; pida antes el asesoramiento de la agencia.</translation>
    </message>
    <message>
        <source>It sizes stage 2 for a ratio of %1, but you expect %2, so stage 1 has to make up for the difference. Find the size, or an assumed ratio of %2 under Advanced, lets stage 2 do that.</source>
        <translation>Dimensiona la etapa 2 para un cociente de %1, pero usted espera %2, así que la etapa 1 debe compensar la diferencia. Con «Buscar el tamaño», o un cociente supuesto de %2 en «Avanzado», lo hace la etapa 2.</translation>
    </message>
    <message>
        <source>Where stage 1 fell</source>
        <translation>Dónde cayó la etapa 1</translation>
    </message>
    <message>
        <source>Where stage 1 fell: %1</source>
        <translation>Dónde cayó la etapa 1: %1</translation>
    </message>
    <message>
        <source>What the protocol asks of this metric alone, with the %1 subjects of stage 1.</source>
        <translation>Lo que el protocolo exige a este parámetro por sí solo, con los %1 sujetos de la etapa 1.</translation>
    </message>
    <message>
        <source>The worst type I error, which is that of %1: %2.</source>
        <translation>El mayor error de tipo I, que es el de %1: %2.</translation>
    </message>
    <message>
        <source>Enrol %1, dosed once</source>
        <translation>Incluir %1, una dosis</translation>
    </message>
    <message>
        <source>Enrol %1, for %2 periods</source>
        <translation>Incluir %1, %2 periodos</translation>
    </message>
    <message>
        <source>Mean N %1; 95%: up to %2</source>
        <translation>N medio %1; 95 %: hasta %2</translation>
    </message>
    <message>
        <source>Power: %1</source>
        <translation>Potencia: %1</translation>
    </message>
    <message>
        <source>Doses</source>
        <translation>Dosis</translation>
    </message>
    <message>
        <source>%1 doses</source>
        <translation>%1 dosis</translation>
    </message>
    <message>
        <source>two stages with wider limits</source>
        <translation>dos etapas con límites ampliados</translation>
    </message>
    <message>
        <source>two stages</source>
        <translation>dos etapas</translation>
    </message>
    <message>
        <source>wider limits</source>
        <translation>límites ampliados</translation>
    </message>
    <message>
        <source>wider limits by the agencies&apos; own rule</source>
        <translation>límites ampliados según la regla de las agencias</translation>
    </message>
    <message>
        <source>the rule for a narrow index</source>
        <translation>la regla para margen terapéutico estrecho</translation>
    </message>
    <message>
        <source>one stage of %1 periods</source>
        <translation>una etapa de %1 periodos</translation>
    </message>
    <message>
        <source>The numbers to enrol allow for %1 dropouts.</source>
        <translation>Los sujetos a incluir tienen en cuenta %1 de abandonos.</translation>
    </message>
    <message>
        <source>%1 a subject</source>
        <translation>%1 por sujeto</translation>
    </message>
    <message>
        <source>%1 a subject and period</source>
        <translation>%1 por sujeto y periodo</translation>
    </message>
    <message>
        <source>%1 a stage</source>
        <translation>%1 por etapa</translation>
    </message>
    <message>
        <source>%1 a study</source>
        <translation>%1 por estudio</translation>
    </message>
    <message>
        <source>The prices are %1.</source>
        <translation>Los precios son %1.</translation>
    </message>
    <message>
        <source>Doses count the evaluable subjects.</source>
        <translation>Las dosis cuentan los sujetos evaluables.</translation>
    </message>
    <message>
        <source>Computed with BEplan %1. %2.</source>
        <translation>Calculado con BEplan %1. %2.</translation>
    </message>
    <message>
        <source>A study depends on its data only through a normal estimate and independent chi-square variances. The exact engine integrates over these by Gauss quadrature and reports a bound on its error. Where no such integral is available, as for several metrics, it averages over a fixed set of quasi-random points, and reports the standard error. The type I error is the probability of passing when the true ratio lies on the limit that applies at the true CV. Sample sizes are totals over all sequences.</source>
        <translation>Un estudio depende de sus datos solo a través de una estimación normal y de varianzas ji-cuadrado independientes. El motor exacto integra sobre ellas por cuadratura de Gauss e indica una cota de su error. Donde no existe tal integral, como con varios parámetros, promedia sobre un conjunto fijo de puntos cuasialeatorios e indica el error estándar. El error de tipo I es la probabilidad de aprobar cuando el cociente real está en el límite que corresponde al CV real. Los tamaños muestrales son totales de todas las secuencias.</translation>
    </message>
    <message>
        <source>Tables and figures</source>
        <translation>Tablas y figuras</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Fuente: %1</translation>
    </message>
    <message>
        <source>Two stages are not fitted, because a single stage needs more than %1 subjects.</source>
        <translation>No se ajustan dos etapas, porque una sola etapa necesita más de %1 sujetos.</translation>
    </message>
    <message>
        <source>It falls short of the target at a CV of %1.</source>
        <translation>No alcanza el objetivo con un CV de %1.</translation>
    </message>
    <message>
        <source>With %1, whatever takes less is new or not eligible.</source>
        <translation>Necesita %1; lo que necesita menos es nuevo o no es admisible.</translation>
    </message>
    <message>
        <source>With %1, no other design takes less.</source>
        <translation>Necesita %1; ningún otro diseño necesita menos.</translation>
    </message>
    <message>
        <source>It takes %1, against %2 for %3, but is a new design, and so comes after the others.</source>
        <translation>Necesita %1, frente a %2 de %3, pero es un diseño nuevo y por eso va detrás de los demás.</translation>
    </message>
    <message>
        <source>For every CV from %1 to %2 the choice would be %3, with %4 subjects to enrol.</source>
        <translation>Para cualquier CV de %1 a %2 la elección sería %3, con %4 sujetos a incluir.</translation>
    </message>
    <message>
        <source>“%1” would save %2; add it to the study to take its place.</source>
        <translation>«%1» ahorraría %2; añádalo al estudio para que ocupe su lugar.</translation>
    </message>
    <message>
        <source>“%1” saves %2, but %3.</source>
        <translation>«%1» ahorra %2, pero %3.</translation>
    </message>
    <message>
        <source>it is a new design that needs the agency&apos;s advice</source>
        <translation>es un diseño nuevo que requiere el asesoramiento de la agencia</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>%1 (in the study)</source>
        <translation>%1 (en el estudio)</translation>
    </message>
    <message>
        <source>To enrol</source>
        <translation>A incluir</translation>
    </message>
    <message>
        <source>%1 first</source>
        <translation>%1 al inicio</translation>
    </message>
    <message>
        <source>Power is the chance that the study passes. The risk is the highest chance that a product that is not equivalent passes.</source>
        <translation>La potencia es la probabilidad de que el estudio apruebe. El riesgo es la mayor probabilidad de que apruebe un producto no equivalente.</translation>
    </message>
    <message>
        <source>Doses given</source>
        <translation>Dosis administradas</translation>
    </message>
    <message>
        <source>Which study passes %1 of the time for the least, and at what risk?</source>
        <translation>¿Qué estudio aprueba el %1 de las veces al menor coste, y con qué riesgo?</translation>
    </message>
    <message>
        <source>Does this study pass %1 of the time, and at what risk?</source>
        <translation>¿Aprueba este estudio el %1 de las veces, y con qué riesgo?</translation>
    </message>
    <message>
        <source>The CV says how much one person&apos;s values vary from dose to dose, and the true ratio how far the products really differ. Neither is known before the study.</source>
        <translation>El CV indica cuánto varían los valores de una persona de una dosis a otra, y el cociente real, cuánto difieren realmente los productos. Ninguno se conoce antes del estudio.</translation>
    </message>
    <message>
        <source>%1: the first result decides whether the study passes, stops or goes on.</source>
        <translation>%1: el primer resultado decide si el estudio aprueba, se detiene o continúa.</translation>
    </message>
    <message>
        <source>%1: the more the reference varies, the further the result may lie from 100%.</source>
        <translation>%1: cuanto más varía la referencia, más puede alejarse el resultado del 100 %.</translation>
    </message>
    <message>
        <source>%1: the more the values vary, the nearer to 100% the result must lie.</source>
        <translation>%1: cuanto más varían los valores, más cerca del 100 % debe quedar el resultado.</translation>
    </message>
    <message>
        <source>Each dot is one study that could happen with this product. Where it falls is chance; what happens there is fixed in the protocol.</source>
        <translation>Cada punto es un estudio que podría darse con este producto. Dónde cae es azar; lo que ocurre allí lo fija el protocolo.</translation>
    </message>
    <message>
        <source>If our assumptions hold, the chance of passing is %1.</source>
        <translation>Si se cumplen nuestros supuestos, la probabilidad de aprobar es %1.</translation>
    </message>
    <message>
        <source>Chance of passing</source>
        <translation>Probabilidad de aprobar</translation>
    </message>
    <message>
        <source>If our assumptions hold, %1 of %2 designs pass at least %3 of the time.</source>
        <translation>Si se cumplen nuestros supuestos, %1 de %2 diseños aprueban al menos el %3 de las veces.</translation>
    </message>
    <message>
        <source>%1: %2 of studies end at %3 subjects, and 19 in 20 need at most %4.</source>
        <translation>%1: el %2 de los estudios termina con %3 sujetos, y 19 de cada 20 necesitan como máximo %4.</translation>
    </message>
    <message>
        <source>The size is not known in advance, so the budget must allow for more than the mean. These are evaluable subjects.</source>
        <translation>El tamaño no se conoce de antemano, así que el presupuesto debe prever más que la media. Son sujetos evaluables.</translation>
    </message>
    <message>
        <source>False passes</source>
        <translation>Aprobados indebidos</translation>
    </message>
    <message>
        <source>Intended %1</source>
        <translation>Previsto: %1</translation>
    </message>
    <message>
        <source>%1: a product that is not equivalent passes in up to %2 of studies.</source>
        <translation>%1: un producto no equivalente aprueba hasta en el %2 de los estudios.</translation>
    </message>
    <message>
        <source>A product that is not equivalent passes in up to %1 of studies.</source>
        <translation>Un producto no equivalente aprueba hasta en el %1 de los estudios.</translation>
    </message>
    <message>
        <source>This is the patient&apos;s risk, which statisticians call the type I error.</source>
        <translation>Es el riesgo del paciente, que en estadística se llama error de tipo I.</translation>
    </message>
    <message>
        <source>new design</source>
        <translation>diseño nuevo</translation>
    </message>
    <message>
        <source>risk %1: too high</source>
        <translation>riesgo %1: excesivo</translation>
    </message>
    <message>
        <source>not provided</source>
        <translation>no previsto</translation>
    </message>
    <message>
        <source>passes only %1</source>
        <translation>aprueba solo el %1</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Aprobar</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Recomendación</translation>
    </message>
    <message>
        <source>Studies run: %1. Passed: %2. Subjects on average: %3.</source>
        <translation>Estudios: %1. Aprobados: %2. Sujetos de media: %3.</translation>
    </message>
    <message>
        <source>a regulator does not provide its rule</source>
        <translation>una agencia no prevé su regla</translation>
    </message>
    <message>
        <source>it passes up to %1 of products that are not equivalent</source>
        <translation>aprueba hasta %1 de los productos no equivalentes</translation>
    </message>
    <message>
        <source>“%1” reaches the target, but %2.</source>
        <translation>«%1» alcanza el objetivo, pero %2.</translation>
    </message>
    <message>
        <source>Recommended: %1, with %2 subjects to enrol first, for %3.</source>
        <translation>Recomendado: %1, con %2 sujetos a incluir al inicio, por %3.</translation>
    </message>
    <message>
        <source>Recommended: %1, with %2 subjects to enrol, for %3.</source>
        <translation>Recomendado: %1, con %2 sujetos a incluir, por %3.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended.</source>
        <translation>Tal como están planeados, no se puede recomendar ningún diseño.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended: the power is at most %1, short of %2.</source>
        <translation>Tal como están planeados, no se puede recomendar ningún diseño: la potencia es como máximo %1, menos de %2.</translation>
    </message>
    <message>
        <source>Sized for this study, the choice would be %1, with %2 subjects to enrol first, for %3.</source>
        <translation>Dimensionada para este estudio, la elección sería %1, con %2 sujetos a incluir al inicio, por %3.</translation>
    </message>
    <message>
        <source>Sized for this study, the choice would be %1, with %2 subjects to enrol, for %3.</source>
        <translation>Dimensionada para este estudio, la elección sería %1, con %2 sujetos a incluir, por %3.</translation>
    </message>
    <message>
        <source>The agencies&apos; own rule saves %1, and passes up to %2 of products that are not equivalent.</source>
        <translation>La regla de las agencias ahorra %1, y aprueba hasta %2 de los productos no equivalentes.</translation>
    </message>
    <message>
        <source>It passes up to %1 of products that are not equivalent. Holding that risk at %2 costs %3.</source>
        <translation>Aprueba hasta %1 de los productos no equivalentes. Limitar ese riesgo a %2 tiene este coste: %3.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Find the sizes</source>
        <translation>Buscar los tamaños</translation>
    </message>
    <message>
        <source>Accept the agencies&apos; rule</source>
        <translation>Aceptar la regla de las agencias</translation>
    </message>
    <message>
        <source>Hold the risk</source>
        <translation>Limitar el riesgo</translation>
    </message>
    <message>
        <source>Passed in the end</source>
        <translation>Aprobado al final</translation>
    </message>
    <message>
        <source>Failed in the end</source>
        <translation>No aprobado al final</translation>
    </message>
    <message>
        <source>About equal: within %1</source>
        <translation>Casi iguales: dentro de %1</translation>
    </message>
    <message>
        <source>%1: deepest at %2 or more</source>
        <translation>%1: más intenso desde %2</translation>
    </message>
    <message>
        <source>%1, “%2”</source>
        <translation>%1, «%2»</translation>
    </message>
    <message>
        <source>What each design needs for %1</source>
        <translation>Lo que necesita cada diseño para %1</translation>
    </message>
    <message>
        <source>Each design is sized anew for %1 at each of %2 points, and the shades run smoothly between them.</source>
        <translation>Cada diseño se dimensiona de nuevo para %1 en cada uno de %2 puntos, y los tonos varían suavemente entre ellos.</translation>
    </message>
    <message>
        <source>Assumed CV of %1</source>
        <translation>CV supuesto de %1</translation>
    </message>
    <message>
        <source>Assumed CV</source>
        <translation>CV supuesto</translation>
    </message>
    <message>
        <source>The true CV may be higher by</source>
        <translation>El CV verdadero puede ser mayor en</translation>
    </message>
    <message>
        <source>At 40% and an assumed CV of 30%, you are 90% sure that the CV lies between 21% and 42%.</source>
        <translation>Con 40 % y un CV supuesto del 30 %, el CV está entre 21 % y 42 % con un 90 % de seguridad.</translation>
    </message>
    <message>
        <source>The ratios are taken as known.</source>
        <translation>Los cocientes se toman como conocidos.</translation>
    </message>
    <message>
        <source>%1 spent</source>
        <translation>%1 gastados</translation>
    </message>
    <message>
        <source>no, %1</source>
        <translation>no, %1</translation>
    </message>
    <message>
        <source>yes, %1</source>
        <translation>sí, %1</translation>
    </message>
    <message>
        <source>%1: does the best of %2 candidates lie within %3?</source>
        <translation>%1: ¿está el mejor de %2 candidatos dentro de %3?</translation>
    </message>
    <message>
        <source>%1: do the estimates lie within %2?</source>
        <translation>%1: ¿están las estimaciones dentro de %2?</translation>
    </message>
    <message>
        <source>Stop after the pilot</source>
        <translation>Parar tras el piloto</translation>
    </message>
    <message>
        <source>%1, at once: do all pass?</source>
        <translation>%1, a la vez: ¿pasan todos?</translation>
    </message>
    <message>
        <source>%1: does it pass?</source>
        <translation>%1: ¿pasa?</translation>
    </message>
    <message>
        <source>One of them fails</source>
        <translation>Uno de ellos falla</translation>
    </message>
    <message>
        <source>%1 fails</source>
        <translation>%1 falla</translation>
    </message>
    <message>
        <source>File for approval</source>
        <translation>Solicitar la aprobación</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Éxito</translation>
    </message>
    <message>
        <source>How the programme may end</source>
        <translation>Cómo puede terminar el programa</translation>
    </message>
    <message>
        <source>The arrows give the chance of each answer once that point is reached; the boxes, the chance of ending there and what has been spent by then on average.</source>
        <translation>Las flechas dan la probabilidad de cada respuesta una vez alcanzado ese punto; las cajas, la de terminar allí y lo gastado hasta entonces en promedio.</translation>
    </message>
    <message>
        <source>Doses for each success</source>
        <translation>Dosis por éxito</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Ganancia esperada</translation>
    </message>
    <message>
        <source>Cost of each success</source>
        <translation>Coste por éxito</translation>
    </message>
    <message>
        <source>Is a pilot worth it?</source>
        <translation>¿Vale la pena un piloto?</translation>
    </message>
    <message>
        <source>Subjects in the pilot</source>
        <translation>Sujetos del piloto</translation>
    </message>
    <message>
        <source>%1 candidates</source>
        <translation>%1 candidatos</translation>
    </message>
    <message>
        <source>One candidate</source>
        <translation>Un candidato</translation>
    </message>
    <message>
        <source>No pilot</source>
        <translation>Sin piloto</translation>
    </message>
    <message>
        <source>No pilot, two stages</source>
        <translation>Sin piloto, dos etapas</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>The value of approval times its chance, less the expected cost: higher is better.</source>
        <translation>El valor de la aprobación por su probabilidad, menos el coste esperado: más alto es mejor.</translation>
    </message>
    <message>
        <source>The expected cost over the chance of success, as if a new formulation followed each failure: lower is better.</source>
        <translation>El coste esperado entre la probabilidad de éxito, como si a cada fracaso siguiera una formulación nueva: más bajo es mejor.</translation>
    </message>
    <message>
        <source>Each pilot has the rule for going on that serves it best.</source>
        <translation>Cada piloto tiene la regla para seguir que mejor le sirve.</translation>
    </message>
    <message>
        <source>%1, expected</source>
        <translation>%1, esperado</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Probabilidad de éxito</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>%1, 95th percentile</source>
        <translation>%1, percentil 95</translation>
    </message>
    <message>
        <source>Each curve runs over a design&apos;s sizes; the planned one is labelled. On the frontier no eligible design succeeds more often for the same mean cost.</source>
        <translation>Cada curva recorre los tamaños de un diseño; el previsto está rotulado. En la frontera ningún diseño elegible tiene éxito más a menudo con el mismo coste medio.</translation>
    </message>
    <message>
        <source>With what is not known, even twice the cost buys a chance of success of only %1.</source>
        <translation>Con lo que se desconoce, incluso el doble del coste da una probabilidad de éxito de solo %1.</translation>
    </message>
    <message>
        <source>With what is not known, “%1” succeeds %2 of the time for the least.</source>
        <translation>Con lo que se desconoce, «%1» tiene éxito el %2 de las veces al menor coste.</translation>
    </message>
    <message>
        <source>With what is not known, “%1” succeeds %2 of the time for %3 less than “%4”.</source>
        <translation>Con lo que se desconoce, «%1» tiene éxito el %2 de las veces por %3 menos que «%4».</translation>
    </message>
    <message>
        <source>What the earlier studies say</source>
        <translation>Lo que dicen los estudios anteriores</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Its central 90%</source>
        <translation>Su 90 % central</translation>
    </message>
    <message>
        <source>What that means for the designs</source>
        <translation>Lo que significa para los diseños</translation>
    </message>
    <message>
        <source>Size for a chance of success of %1</source>
        <translation>Tamaño para una probabilidad de éxito de %1</translation>
    </message>
    <message>
        <source>No size gives a chance of success above %1, the chance that the true ratios lie within their limits.</source>
        <translation>Ningún tamaño da una probabilidad de éxito superior a %1, la de que los cocientes verdaderos estén dentro de sus límites.</translation>
    </message>
    <message>
        <source>the %1 confidence interval %2</source>
        <translation>el intervalo de confianza del %1, %2</translation>
    </message>
    <message>
        <source>a CV of %1</source>
        <translation>un CV de %1</translation>
    </message>
    <message>
        <source>%1 degrees of freedom</source>
        <translation>%1 grados de libertad</translation>
    </message>
    <message>
        <source>a chance of success of %1</source>
        <translation>una probabilidad de éxito de %1</translation>
    </message>
    <message>
        <source>a power of %1</source>
        <translation>una potencia de %1</translation>
    </message>
    <message>
        <source>these studies, pooled: %1</source>
        <translation>estos estudios, combinados: %1</translation>
    </message>
    <message>
        <source>The CV and the ratio come from %1.</source>
        <translation>El CV y el cociente proceden de %1.</translation>
    </message>
    <message>
        <source>The CV comes from %1.</source>
        <translation>El CV procede de %1.</translation>
    </message>
    <message>
        <source>The ratio comes from %1.</source>
        <translation>El cociente procede de %1.</translation>
    </message>
    <message>
        <source>Parallel groups give and need the total CV, and a crossover that within subjects. The evidence on %1 is of the other kind.</source>
        <translation>Los grupos paralelos dan y necesitan el CV total, y un cruzado el intrasujeto. La evidencia sobre %1 es del otro tipo.</translation>
    </message>
    <message>
        <source>The evidence on %1 does not give the reference&apos;s own CV, so its CV of test and reference together is taken for that.</source>
        <translation>La evidencia sobre %1 no da el CV propio de la referencia, así que se toma su CV conjunto de prueba y referencia.</translation>
    </message>
    <message>
        <source>The study has %1 reference products, and the test must pass against each.</source>
        <translation>El estudio tiene %1 productos de referencia, y la prueba debe pasar frente a cada uno.</translation>
    </message>
    <message>
        <source>One reference product is taken to serve all of them.</source>
        <translation>Se supone que un producto de referencia sirve para todas.</translation>
    </message>
    <message>
        <source>This study repeats one that has failed. With two attempts a product that is not equivalent passes in up to %1, not %2, and no alpha of this study undoes that (Fuglsang 2015). Both studies must be reported.</source>
        <translation>Este estudio repite uno fallido. Con dos intentos un producto no equivalente pasa hasta en el %1, no el %2, y ningún alfa de este estudio lo deshace (Fuglsang 2015). Deben notificarse ambos estudios.</translation>
    </message>
    <message>
        <source>What the reference products cost</source>
        <translation>Lo que cuestan los productos de referencia</translation>
    </message>
    <message>
        <source>Reference products</source>
        <translation>Productos de referencia</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Diseños</translation>
    </message>
    <message>
        <source>Chance that all pass</source>
        <translation>Probabilidad de que pasen todos</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Uno para todas</translation>
    </message>
    <message>
        <source>A study for each</source>
        <translation>Un estudio para cada una</translation>
    </message>
    <message>
        <source>All in one study</source>
        <translation>Todos en un estudio</translation>
    </message>
    <message>
        <source>It has %1 reference products, and the regulators are of %2 regions.</source>
        <translation>Tiene %1 productos de referencia, y las agencias son de %2 regiones.</translation>
    </message>
    <message>
        <source>Its chance of success is short of %1.</source>
        <translation>Su probabilidad de éxito no llega a %1.</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>como máximo %1</translation>
    </message>
    <message>
        <source>The power averaged over what is not known of the CVs and ratios.</source>
        <translation>La potencia promediada sobre lo que se desconoce de los CV y cocientes.</translation>
    </message>
    <message>
        <source>The most that any size gives</source>
        <translation>Lo máximo que da cualquier tamaño</translation>
    </message>
    <message>
        <source>Target chance of success</source>
        <translation>Probabilidad de éxito objetivo</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1 (hasta %2)</translation>
    </message>
    <message>
        <source>a pilot of %1 subjects with %3 candidates, going on within %2</source>
        <translation>un piloto de %1 sujetos con %3 candidatos, que sigue dentro de %2</translation>
    </message>
    <message>
        <source>a pilot of %1 subjects, going on within %2</source>
        <translation>un piloto de %1 sujetos, que sigue dentro de %2</translation>
    </message>
    <message>
        <source>raises the expected gain from %1 to %2</source>
        <translation>eleva la ganancia esperada de %1 a %2</translation>
    </message>
    <message>
        <source>lowers the cost of each success from %1 to %2</source>
        <translation>reduce el coste por éxito de %1 a %2</translation>
    </message>
    <message>
        <source>The bioequivalence programme</source>
        <translation>El programa de bioequivalencia</translation>
    </message>
    <message>
        <source>In brackets is the central 90% of what is known.</source>
        <translation>Entre paréntesis está el 90 % central de lo que se sabe.</translation>
    </message>
    <message>
        <source>The true ratios of %1 and %2 correlate at %3.</source>
        <translation>Los cocientes verdaderos de %1 y %2 tienen una correlación de %3.</translation>
    </message>
    <message>
        <source>The programme cannot succeed unless what has failed is repeated: %1.</source>
        <translation>El programa no puede tener éxito si no se repite lo que ha fallado: %1.</translation>
    </message>
    <message>
        <source>The programme has no pivotal study; add one.</source>
        <translation>El programa no tiene estudio pivotal; añada uno.</translation>
    </message>
    <message>
        <source>All pivotal studies have passed.</source>
        <translation>Todos los estudios pivotales han pasado.</translation>
    </message>
    <message>
        <source>From here on the programme succeeds with a chance of %1.</source>
        <translation>Desde aquí el programa tiene éxito con una probabilidad de %1.</translation>
    </message>
    <message>
        <source>The programme succeeds with a chance of %1.</source>
        <translation>El programa tiene éxito con una probabilidad de %1.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Requiere %1.</translation>
    </message>
    <message>
        <source>It takes %1 on average, and %2 at worst.</source>
        <translation>Requiere %1 en promedio, y %2 en el peor caso.</translation>
    </message>
    <message>
        <source>It lasts %1 weeks.</source>
        <translation>Dura %1 semanas.</translation>
    </message>
    <message>
        <source>It lasts %1 weeks on average, and %2 at worst.</source>
        <translation>Dura %1 semanas en promedio, y %2 en el peor caso.</translation>
    </message>
    <message>
        <source>The studies</source>
        <translation>Los estudios</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Is run</source>
        <translation>Se realiza</translation>
    </message>
    <message>
        <source>Then passes</source>
        <translation>Entonces pasa</translation>
    </message>
    <message>
        <source>As planned it falls short of %1.</source>
        <translation>Según lo previsto no alcanza %1.</translation>
    </message>
    <message>
        <source>A regulator does not provide its rule.</source>
        <translation>Una agencia no prevé su regla.</translation>
    </message>
    <message>
        <source>It passes up to %1 of products that are not equivalent.</source>
        <translation>Deja pasar hasta el %1 de los productos no equivalentes.</translation>
    </message>
    <message>
        <source>The true ratios are taken as known in %1, which flatters the chance of success. Give a range such as 85-110 for each, or evidence.</source>
        <translation>Los cocientes verdaderos se toman como conocidos en %1, lo que favorece la probabilidad de éxito. Indique para cada uno un rango como 85-110, o evidencia.</translation>
    </message>
    <message>
        <source>One reference product is taken to serve several regions in %1.</source>
        <translation>En %1 se supone que un producto de referencia sirve para varias regiones.</translation>
    </message>
    <message>
        <source>A pilot is worth it. The best is %1: it %2.</source>
        <translation>Un piloto vale la pena. El mejor es %1: %2.</translation>
    </message>
    <message>
        <source>Two stages do better than a pilot: running %1 so %2.</source>
        <translation>Dos etapas superan a un piloto: realizar así %1 %2.</translation>
    </message>
    <message>
        <source>A pilot is not worth it.</source>
        <translation>Un piloto no vale la pena.</translation>
    </message>
    <message>
        <source>Even so the programme is expected to cost more than it gains.</source>
        <translation>Aun así, se espera que el programa cueste más de lo que gana.</translation>
    </message>
    <message>
        <source>If %1 candidates were at hand, a pilot would do better still.</source>
        <translation>Con %1 candidatos disponibles, un piloto sería aún mejor.</translation>
    </message>
    <message>
        <source>Ways to begin</source>
        <translation>Formas de empezar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Go on within</source>
        <translation>Seguir dentro de</translation>
    </message>
    <message>
        <source>Goes on</source>
        <translation>Sigue</translation>
    </message>
    <message>
        <source>Succeeds</source>
        <translation>Tiene éxito</translation>
    </message>
    <message>
        <source>Pilot, %1 candidates</source>
        <translation>Piloto, %1 candidatos</translation>
    </message>
    <message>
        <source>Pilot, one candidate</source>
        <translation>Piloto, un candidato</translation>
    </message>
    <message>
        <source>Passed so far: %1.</source>
        <translation>Han pasado hasta ahora: %1.</translation>
    </message>
    <message>
        <source>At worst every study is run, and one whose size is open takes what 95% do not exceed. The risk is the highest chance that a product that is not equivalent passes.</source>
        <translation>En el peor caso se realizan todos los estudios, y uno de tamaño abierto requiere lo que el 95 % no supera. El riesgo es la mayor probabilidad de que pase un producto no equivalente.</translation>
    </message>
    <message>
        <source>What is the chance of approval, and what will it take?</source>
        <translation>¿Qué probabilidad de aprobación hay, y qué hará falta?</translation>
    </message>
    <message>
        <source>passes %1</source>
        <translation>pasa el %1</translation>
    </message>
    <message>
        <source>Every pivotal study must pass, and each may fail.</source>
        <translation>Todo estudio pivotal debe pasar, y cada uno puede fallar.</translation>
    </message>
    <message>
        <source>A study&apos;s chance is that once it is started, after all before it have passed.</source>
        <translation>La probabilidad de un estudio es la que tiene una vez iniciado, tras pasar todos los anteriores.</translation>
    </message>
    <message>
        <source>a further reference</source>
        <translation>otra referencia</translation>
    </message>
    <message>
        <source>This is a pilot study, and is not sized for a power.</source>
        <translation>Este es un estudio piloto, y no se dimensiona para una potencia.</translation>
    </message>
    <message>
        <source>The target is a chance of success of %1: the power of the whole study, averaged over what is not known.</source>
        <translation>El objetivo es una probabilidad de éxito de %1: la potencia de todo el estudio, promediada sobre lo que se desconoce.</translation>
    </message>
    <message>
        <source>Averaged over what is not known, the chance of success is %1.</source>
        <translation>Promediada sobre lo que se desconoce, la probabilidad de éxito es de %1.</translation>
    </message>
    <message>
        <source>The total sample size then has a mean of %1 and a 95th percentile of %2.</source>
        <translation>El tamaño total tiene entonces una media de %1 y un percentil 95 de %2.</translation>
    </message>
    <message>
        <source>The chance of success of %1 falls short of the target of %2.</source>
        <translation>La probabilidad de éxito de %1 no alcanza el objetivo de %2.</translation>
    </message>
    <message>
        <source>It must pass against all %1 references, so α is not adjusted for their number either.</source>
        <translation>Debe pasar frente a las %1 referencias, así que α tampoco se ajusta por su número.</translation>
    </message>
    <message>
        <source>Success is the power averaged over what is not known, of which the brackets give the central 90%.</source>
        <translation>El éxito es la potencia promediada sobre lo que se desconoce, cuyo 90 % central dan los paréntesis.</translation>
    </message>
    <message>
        <source>With what is not known: %1.</source>
        <translation>Con lo que se desconoce: %1.</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Compromiso</translation>
    </message>
    <message>
        <source>With what is not known, its chance of success is %1.</source>
        <translation>Con lo que se desconoce, su probabilidad de éxito es de %1.</translation>
    </message>
    <message>
        <source>A pilot with %1 subjects to enrol, for %2. It need not pass; the Programme shows what it is worth.</source>
        <translation>Un piloto con %1 sujetos por reclutar, por %2. No necesita pasar; el Programa muestra lo que vale.</translation>
    </message>
    <message>
        <source>As planned, no design can be recommended: the chance of success is at most %1, short of %2.</source>
        <translation>Según lo previsto no se puede recomendar ningún diseño: la probabilidad de éxito es como máximo %1, por debajo de %2.</translation>
    </message>
    <message>
        <source>Do two stages earn their place?</source>
        <translation>¿Se ganan su lugar las dos etapas?</translation>
    </message>
    <message>
        <source>The CV is only known to lie between 15% and 40%. A single stage must pay for the high end in every study; two stages pay for it only where it is true. Narrow the range, and their lead goes.</source>
        <translation>Del CV solo se sabe que está entre 15 % y 40 %. Una etapa paga el extremo alto en cada estudio; dos etapas solo donde es cierto. Estreche el rango y su ventaja desaparece.</translation>
    </message>
    <message>
        <source>Pilot, fasting and fed</source>
        <translation>Piloto, en ayunas y con alimentos</translation>
    </message>
    <message>
        <source>Each pivotal study has 80% power at the assumed ratio, but the ratio is not known, and both must pass. A pilot picks the better of two formulations.</source>
        <translation>Cada estudio pivotal tiene un 80 % de potencia con el cociente supuesto, pero este se desconoce y ambos deben pasar. Un piloto elige la mejor de dos formulaciones.</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Piloto</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Estudio %1</translation>
    </message>
    <message>
        <source>Fasting</source>
        <translation>Ayunas</translation>
    </message>
    <message>
        <source>Single dose</source>
        <translation>Dosis única</translation>
    </message>
    <message>
        <source>Pivotal</source>
        <translation>Pivotal</translation>
    </message>
    <message>
        <source>Fed</source>
        <translation>Con alimentos</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Estado estacionario</translation>
    </message>
    <message>
        <source>Further strength</source>
        <translation>Otra dosis</translation>
    </message>
    <message>
        <source>%1, repeated</source>
        <translation>%1, repetido</translation>
    </message>
    <message>
        <source>modified release</source>
        <translation>liberación modificada</translation>
    </message>
    <message>
        <source>immediate release</source>
        <translation>liberación inmediata</translation>
    </message>
    <message>
        <source>single dose</source>
        <translation>dosis única</translation>
    </message>
    <message>
        <source>at steady state with doses every %1 h</source>
        <translation>en estado estacionario con dosis cada %1 h</translation>
    </message>
    <message>
        <source>at steady state</source>
        <translation>en estado estacionario</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an analysis of covariance with one residual variance.</source>
        <translation>Los datos transformados logarítmicamente se analizan con un análisis de covarianza con una sola varianza residual.</translation>
    </message>
    <message>
        <source>The log-transformed data are analysed by an ANOVA with one residual variance.</source>
        <translation>Los datos transformados logarítmicamente se analizan con un ANOVA con una sola varianza residual.</translation>
    </message>
    <message>
        <source>All treatments are in one model.</source>
        <translation>Todos los tratamientos están en un modelo.</translation>
    </message>
    <message>
        <source>Subjects with one period stay in the model.</source>
        <translation>Los sujetos con un solo periodo siguen en el modelo.</translation>
    </message>
    <message>
        <source>Each value is first divided by its batch&apos;s content or by its dose.</source>
        <translation>Cada valor se divide primero por el contenido de su lote o por su dosis.</translation>
    </message>
    <message>
        <source>Secondary metrics</source>
        <translation>Parámetros secundarios</translation>
    </message>
    <message>
        <source>%1, stage %2</source>
        <translation>%1, etapa %2</translation>
    </message>
    <message>
        <source>Concentrations</source>
        <translation>Concentraciones</translation>
    </message>
    <message>
        <source>Each subject&apos;s profiles</source>
        <translation>Los perfiles de cada sujeto</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Covariables</translation>
    </message>
    <message>
        <source>Corrected for content or dose, for information</source>
        <translation>Corregido por contenido o dosis, a título informativo</translation>
    </message>
    <message>
        <source>Uncorrected, for information</source>
        <translation>Sin corregir, a título informativo</translation>
    </message>
    <message>
        <source>Without the covariates, for information</source>
        <translation>Sin las covariables, a título informativo</translation>
    </message>
    <message>
        <source>%1 is concluded for %2 only.</source>
        <translation>Se concluye %1 solo para %2.</translation>
    </message>
    <message>
        <source>The criteria are met against %1.</source>
        <translation>Se cumplen los criterios frente a %1.</translation>
    </message>
    <message>
        <source>The criteria are not met against %1.</source>
        <translation>No se cumplen los criterios frente a %1.</translation>
    </message>
    <message>
        <source>There is no conclusion on %1.</source>
        <translation>No hay conclusión sobre %1.</translation>
    </message>
    <message>
        <source>The order of testing does not reach %1.</source>
        <translation>El orden de las pruebas no llega a %1.</translation>
    </message>
    <message>
        <source>Concentration above baseline</source>
        <translation>Concentración sobre el valor basal</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Concentración</translation>
    </message>
    <message>
        <source>%1, logarithmic</source>
        <translation>%1, logarítmica</translation>
    </message>
    <message>
        <source>Time (h)</source>
        <translation>Tiempo (h)</translation>
    </message>
    <message>
        <source>Terminal fit</source>
        <translation>Ajuste terminal</translation>
    </message>
    <message>
        <source>%1, period %2</source>
        <translation>%1, periodo %2</translation>
    </message>
    <message>
        <source>Mean concentrations</source>
        <translation>Concentraciones medias</translation>
    </message>
    <message>
        <source>Arithmetic means at the nominal times. Values below the limit count as zero.</source>
        <translation>Medias aritméticas en los tiempos nominales. Los valores bajo el límite cuentan como cero.</translation>
    </message>
    <message>
        <source>Subject %1</source>
        <translation>Sujeto %1</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Excluida</translation>
    </message>
    <message>
        <source>Choices about single samples</source>
        <translation>Decisiones sobre muestras individuales</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>Muestra %1</translation>
    </message>
    <message>
        <source>BLQ is below the limit of quantification, a dash is a missing sample, and a value in brackets is excluded.</source>
        <translation>BLQ está bajo el límite de cuantificación, un guion es una muestra ausente y un valor entre paréntesis está excluido.</translation>
    </message>
    <message>
        <source>The metrics come from a non-compartmental analysis at the actual sampling times, with the pre-dose sample at time 0. A value below the limit of quantification counts as zero, and a missing sample is left out.</source>
        <translation>Los parámetros proceden de un análisis no compartimental en los tiempos reales de muestreo, con la muestra predosis en el tiempo 0. Un valor bajo el límite de cuantificación cuenta como cero, y una muestra ausente se omite.</translation>
    </message>
    <message>
        <source>Areas are linear trapezoids.</source>
        <translation>Las áreas son trapecios lineales.</translation>
    </message>
    <message>
        <source>Areas are linear trapezoids, and logarithmic ones where the concentration falls and stays above zero.</source>
        <translation>Las áreas son trapecios lineales, y logarítmicos donde la concentración baja y sigue sobre cero.</translation>
    </message>
    <message>
        <source>Each period&apos;s mean pre-dose value is subtracted, and what is then negative is set to zero.</source>
        <translation>Se resta el valor predosis medio de cada periodo, y lo que resulta negativo se pone a cero.</translation>
    </message>
    <message>
        <source>AUCτ and Cτ are taken at exactly τ; Cmax and Cmin are the observations within the dosing interval.</source>
        <translation>AUCτ y Cτ se toman exactamente en τ; Cmax y Cmin son las observaciones dentro del intervalo de dosificación.</translation>
    </message>
    <message>
        <source>AUC0-t ends at the last positive value, and AUC0-∞ adds that value over λz.</source>
        <translation>AUC0-t termina en el último valor positivo, y AUC0-∞ añade ese valor dividido por λz.</translation>
    </message>
    <message>
        <source>λz is fitted to the last three or more positive values after tmax: as many as give an adjusted R² within 0.0001 of the best. A poor fit excludes nothing, and any other choice of points is reported with its reason.</source>
        <translation>λz se ajusta a los tres o más últimos valores positivos tras tmax: tantos como den un R² ajustado a menos de 0.0001 del mejor. Un mal ajuste no excluye nada, y cualquier otra elección de puntos se informa con su motivo.</translation>
    </message>
    <message>
        <source>Pharmacokinetic parameters</source>
        <translation>Parámetros farmacocinéticos</translation>
    </message>
    <message>
        <source>Analyte</source>
        <translation>Analito</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Checks on %1 profiles</source>
        <translation>Comprobaciones en %1 perfiles</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobación</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>As the rules say</source>
        <translation>Según las reglas</translation>
    </message>
    <message>
        <source>Taken into the fit</source>
        <translation>Incluida en el ajuste</translation>
    </message>
    <message>
        <source>Taken out of the fit</source>
        <translation>Retirada del ajuste</translation>
    </message>
    <message>
        <source>No sample was excluded, and no fit was changed.</source>
        <translation>No se excluyó ninguna muestra ni se cambió ningún ajuste.</translation>
    </message>
    <message>
        <source>The first %1 subjects are listed. The exported parameters have them all.</source>
        <translation>Se listan los primeros %1 sujetos. Los parámetros exportados los contienen todos.</translation>
    </message>
    <message>
        <source>Terminal fits</source>
        <translation>Ajustes terminales</translation>
    </message>
    <message>
        <source>The study has %1 parallel groups, with %2 evaluable subjects in all.</source>
        <translation>El estudio tiene %1 grupos paralelos, con %2 sujetos evaluables en total.</translation>
    </message>
    <message>
        <source>Product and dosing: %1.</source>
        <translation>Producto y dosificación: %1.</translation>
    </message>
    <message>
        <source>These metrics are secondary, and are described without a test: %1.</source>
        <translation>Estos parámetros son secundarios y se describen sin prueba: %1.</translation>
    </message>
    <message>
        <source>tmax is described by its median and range, and by the Hodges–Lehmann estimate of the difference.</source>
        <translation>tmax se describe con su mediana y su rango, y con el estimador de Hodges–Lehmann de la diferencia.</translation>
    </message>
    <message>
        <source>Each value is divided by its batch&apos;s measured content or by its dose. That analysis decides, and the uncorrected one is reported too.</source>
        <translation>Cada valor se divide por el contenido medido de su lote o por su dosis. Ese análisis decide, y también se presenta el no corregido.</translation>
    </message>
    <message>
        <source>In place of the test above, an analysis of covariance with %1 decides, and the analysis without them is reported too. The power does not count on them.</source>
        <translation>En lugar de la prueba anterior decide un análisis de covarianza con %1, y también se presenta el análisis sin ellas. La potencia no cuenta con ellas.</translation>
    </message>
    <message>
        <source>No period is excluded for its pre-dose concentration; the troughs of the last doses are reported, to show that steady state was reached.</source>
        <translation>Ningún periodo se excluye por su concentración predosis; se presentan los valles de las últimas dosis para mostrar que se alcanzó el estado estacionario.</translation>
    </message>
    <message>
        <source>No period is excluded for its pre-dose concentration, since the body makes the substance.</source>
        <translation>Ningún periodo se excluye por su concentración predosis, ya que el cuerpo produce la sustancia.</translation>
    </message>
    <message>
        <source>A period is excluded if its pre-dose concentration exceeds 5% of Cmax.</source>
        <translation>Un periodo se excluye si su concentración predosis supera el 5% de Cmax.</translation>
    </message>
    <message>
        <source>An AUC below 5% of the product&apos;s geometric mean may exceptionally be excluded. Any other exclusion needs a reason that this protocol names, and is decided before the bioanalysis. No value is excluded as a statistical outlier, and all exclusions are reported (ICH M13A).</source>
        <translation>Un AUC inferior al 5% de la media geométrica del producto puede excluirse de forma excepcional. Cualquier otra exclusión requiere un motivo que este protocolo nombre, y se decide antes del bioanálisis. Ningún valor se excluye como atípico estadístico, y se informan todas las exclusiones (ICH M13A).</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from the two sequences&apos; half period differences.</source>
        <translation>Para %1, T − R es el estimador de Hodges–Lehmann de las semidiferencias entre periodos de las dos secuencias.</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from the two groups.</source>
        <translation>Para %1, T − R es el estimador de Hodges–Lehmann de los dos grupos.</translation>
    </message>
    <message>
        <source>For %1, T − R is the Hodges–Lehmann estimate from each subject&apos;s mean difference.</source>
        <translation>Para %1, T − R es el estimador de Hodges–Lehmann de la diferencia media de cada sujeto.</translation>
    </message>
    <message>
        <source>Its interval takes the ranks as normal.</source>
        <translation>Su intervalo toma los rangos como normales.</translation>
    </message>
    <message>
        <source>There are ties, which the interval does not allow for.</source>
        <translation>Hay empates, que el intervalo no tiene en cuenta.</translation>
    </message>
    <message>
        <source>Secondary metrics, which decide nothing</source>
        <translation>Parámetros secundarios, que no deciden nada</translation>
    </message>
    <message>
        <source>90% confidence interval</source>
        <translation>Intervalo de confianza del 90%</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Two stages are not listed: several test products, and one-sided limits, need a single stage.</source>
        <translation>No se listan dos etapas: varios productos de prueba y los límites unilaterales requieren una sola etapa.</translation>
    </message>
    <message>
        <source>Pre-dose value above 5% of Cmax</source>
        <translation>Valor predosis superior al 5% de Cmax</translation>
    </message>
    <message>
        <source>AUC0-t covers less than 80% of AUC0-∞</source>
        <translation>AUC0-t cubre menos del 80% de AUC0-∞</translation>
    </message>
    <message>
        <source>Cmax at the first sample</source>
        <translation>Cmax en la primera muestra</translation>
    </message>
    <message>
        <source>AUC below 5% of the geometric mean</source>
        <translation>AUC inferior al 5% de la media geométrica</translation>
    </message>
    <message>
        <source>Adjusted R² of λz below 0.80</source>
        <translation>R² ajustado de λz inferior a 0.80</translation>
    </message>
    <message>
        <source>No λz</source>
        <translation>Sin λz</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles the pre-dose value exceeds 5% of Cmax.</source>
        <translation>En %1 de %2 perfiles el valor predosis supera el 5% de Cmax.</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles AUC0-t covers less than 80% of AUC0-∞, so ICH M13A asks that the study&apos;s validity be discussed.</source>
        <translation>En %1 de %2 perfiles AUC0-t cubre menos del 80% de AUC0-∞, por lo que ICH M13A pide discutir la validez del estudio.</translation>
    </message>
    <message>
        <source>In %1 of %2 profiles Cmax lies at the first sample, so the true peak may have been missed.</source>
        <translation>En %1 de %2 perfiles Cmax está en la primera muestra, por lo que puede haberse perdido el pico real.</translation>
    </message>
    <message>
        <source>Keep subjects with one period</source>
        <translation>Conservar sujetos con un periodo</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>As the protocol says</source>
        <translation>Según el protocolo</translation>
    </message>
    <message>
        <source>Judged as a partial AUC</source>
        <translation>Juzgado como AUC parcial</translation>
    </message>
    <message>
        <source>Judged as a trough</source>
        <translation>Juzgado como valle</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Secundario</translation>
    </message>
    <message>
        <source>Closed forms: %1 agree, and %2 fail.</source>
        <translation>Formas cerradas: %1 coinciden y %2 fallan.</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>En el ajuste</translation>
    </message>
    <message>
        <source>Two candidates in one study</source>
        <translation>Dos candidatos en un estudio</translation>
    </message>
    <message>
        <source>Choose the candidate nearer to 100%; any stage 2 is a 2×2 crossover</source>
        <translation>Elegir el candidato más cercano al 100%; la etapa 2, si la hay, es un cruzado 2×2</translation>
    </message>
    <message>
        <source>Estimate the variance without the treatments</source>
        <translation>Estimar la varianza sin los tratamientos</translation>
    </message>
    <message>
        <source>For every metric:</source>
        <translation>Para cada parámetro:</translation>
    </message>
    <message>
        <source>further tests %1</source>
        <translation>otras pruebas %1</translation>
    </message>
    <message>
        <source>Two candidates in one study are a new design that no guideline describes. Ask the agency for advice before you use it.</source>
        <translation>Dos candidatos en un estudio son un diseño nuevo que ninguna guía describe. Pida asesoramiento a la agencia antes de usarlo.</translation>
    </message>
    <message>
        <source>Subject-by-formulation variance; its upper 95% bound</source>
        <translation>Varianza sujeto-formulación; su cota superior del 95%</translation>
    </message>
    <message>
        <source>At the review its power is %1.</source>
        <translation>En la revisión su potencia es %1.</translation>
    </message>
    <message>
        <source>%1 needs no further subjects, and will be judged on all data.</source>
        <translation>%1 no necesita más sujetos y se juzgará con todos los datos.</translation>
    </message>
    <message>
        <source>two candidates in one study</source>
        <translation>dos candidatos en un estudio</translation>
    </message>
    <message>
        <source>a review of the size</source>
        <translation>una revisión del tamaño</translation>
    </message>
    <message>
        <source>Two candidates in one study do better than a pilot: running %1 so %2. That is a new design, which needs the agency&apos;s advice.</source>
        <translation>Dos candidatos en un estudio superan a un piloto: realizar %1 así %2. Es un diseño nuevo, que requiere el asesoramiento de la agencia.</translation>
    </message>
    <message>
        <source>The study has two stages. Stage 1 is a crossover of two candidates and the reference, with the sequences %1 and %2 evaluable subjects; stage 2 is a 2×2 crossover of the chosen candidate.</source>
        <translation>El estudio tiene dos etapas. La etapa 1 es un cruzado de dos candidatos y la referencia, con las secuencias %1 y %2 sujetos evaluables; la etapa 2 es un cruzado 2×2 del candidato elegido.</translation>
    </message>
    <message>
        <source>They are allocated %1, test to reference.</source>
        <translation>Se asignan %1, prueba a referencia.</translation>
    </message>
    <message>
        <source>The subject-by-formulation interaction is taken to have a standard deviation of %1.</source>
        <translation>Se supone que la interacción sujeto-formulación tiene una desviación estándar de %1.</translation>
    </message>
    <message>
        <source>That is the power of the first test product&apos;s own comparison, and of any other with its ratios.</source>
        <translation>Es la potencia de la comparación propia del primer producto de prueba, y de cualquier otro con sus cocientes.</translation>
    </message>
    <message>
        <source>The power is the chance that the chosen candidate passes. The type I error is taken with the candidates on opposite limits, where it is largest. The choice draws the estimate toward 100%: by 2 to 4 points if both true ratios are 90% and the CV is 25%.</source>
        <translation>La potencia es la probabilidad de que el candidato elegido apruebe. El error de tipo I se toma con los candidatos en límites opuestos, donde es mayor. La elección acerca la estimación al 100%: de 2 a 4 puntos si ambos cocientes reales son del 90% y el CV del 25%.</translation>
    </message>
    <message>
        <source>Each candidate is compared with the reference. The one whose estimate lies nearer to 100% on the log scale is chosen, and the other is dropped; with several metrics each candidate&apos;s worst counts, and a tie goes to the first. The rules below apply to the chosen one.</source>
        <translation>Cada candidato se compara con la referencia. Se elige aquel cuya estimación está más cerca del 100% en escala logarítmica y se descarta el otro; con varios parámetros cuenta el peor de cada candidato, y un empate favorece al primero. Las reglas siguientes se aplican al elegido.</translation>
    </message>
    <message>
        <source>The review is blinded: the variance of stage 1 is that which ignores the treatments. In a crossover it is half the variance of the subjects&apos; differences between the periods.</source>
        <translation>La revisión es ciega: la varianza de la etapa 1 es la que ignora los tratamientos. En un cruzado es la mitad de la varianza de las diferencias entre periodos de los sujetos.</translation>
    </message>
    <message>
        <source>There is no interim test. The power of stage 1 is computed at α = %1 from %2. If it is at least %3 for every metric, the study ends there, and the metric passes if %4 lies within %5.</source>
        <translation>No hay prueba intermedia. La potencia de la etapa 1 se calcula con α = %1 a partir de %2. Si es al menos %3 para cada parámetro, el estudio termina ahí, y el parámetro aprueba si %4 está dentro de %5.</translation>
    </message>
    <message>
        <source>The rules below give the size that each metric needs under each regulator. The study runs the largest, and then judges every metric once, on all data.</source>
        <translation>Las reglas siguientes dan el tamaño que cada parámetro necesita con cada agencia. El estudio realiza el mayor y luego juzga cada parámetro una vez, con todos los datos.</translation>
    </message>
    <message>
        <source>This holds for the candidate %1, whose estimates in stage 1 lie nearer to 100% (at worst %2) than those of %3 (%4). That choice draws its estimates toward 100%, so they flatter it.</source>
        <translation>Esto vale para el candidato %1, cuyas estimaciones en la etapa 1 están más cerca del 100% (en el peor caso %2) que las de %3 (%4). Esa elección acerca sus estimaciones al 100%, por lo que lo favorecen.</translation>
    </message>
    <message>
        <source>Stage 2 gave %1, but the protocol&apos;s rule chose %2.</source>
        <translation>La etapa 2 administró %1, pero la regla del protocolo eligió %2.</translation>
    </message>
    <message>
        <source>A review of the sample size raises the type I error even without an interim test. So that error was computed for the design exactly as specified, and the test uses the largest α of four decimals that keeps it at or below %1 over %4. For the planned %2 subjects in stage 1 it is %3.</source>
        <translation>Una revisión del tamaño muestral eleva el error de tipo I incluso sin prueba intermedia. Por eso ese error se calculó para el diseño tal como se especifica, y la prueba usa el mayor α de cuatro decimales que lo mantiene en %1 o menos en %4. Para los %2 sujetos previstos en la etapa 1 es %3.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Computing… %p%</source>
        <translation>Calculando… %p&#xa0;%</translation>
    </message>
</context>
<context>
    <name>beplan::ui::AdjustAlphaDialog</name>
    <message>
        <source>Adjust alpha</source>
        <translation>Ajustar alfa</translation>
    </message>
    <message>
        <source>Finds the largest alpha whose type I error stays at the nominal level for every size listed and every CV in the range.</source>
        <translation>Busca el mayor alfa cuyo error de tipo I no supera el nivel nominal para ninguno de los tamaños indicados ni ningún CV del rango.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>A two-stage or reference-scaled design of this study.</source>
        <translation>Un diseño de este estudio, en dos etapas o escalado a la referencia.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>The sizes (n, or n1) to cover, such as “24” or “12:60:2”. Include those to which dropouts may take the study.</source>
        <translation>Los tamaños (n o n1) que deben cubrirse, como «24» o «12:60:2». Incluya aquellos a los que puedan llevar los abandonos.</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>CV mínimo</translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation>El extremo inferior de los CV reales que deben cubrirse.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>CV máximo</translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation>El extremo superior de los CV reales que deben cubrirse.</translation>
    </message>
    <message>
        <source>Hold alpha 1</source>
        <translation>Fijar alfa 1</translation>
    </message>
    <message>
        <source>Keeps the level of stage 1, and adjusts only that of the final test.</source>
        <translation>Mantiene el nivel de la etapa 1 y ajusta solo el de la prueba final.</translation>
    </message>
    <message>
        <source>The map of the type I error before adjusting appears here.</source>
        <translation>Aquí aparece el mapa del error de tipo I antes del ajuste.</translation>
    </message>
    <message>
        <source>The map after adjusting appears here.</source>
        <translation>Aquí aparece el mapa tras el ajuste.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Give the design this alpha</source>
        <translation>Asignar este alfa al diseño</translation>
    </message>
    <message>
        <source>Hold the level at any CV</source>
        <translation>Mantener el nivel con cualquier CV</translation>
    </message>
    <message>
        <source>The true CV is unknown, so the type I error is held at every CV from 5% to 100%.</source>
        <translation>El CV real es desconocido, por lo que el error de tipo I se controla con cualquier CV del 5 % al 100 %.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::AssumptionsForm</name>
    <message>
        <source>Regulators</source>
        <translation>Agencias</translation>
    </message>
    <message>
        <source>Tick each regulator that the study is filed with. One size satisfies all, each under its own rules.</source>
        <translation>Marque cada agencia ante la que se presenta el estudio. Un mismo tamaño satisface a todas, cada una según sus propias reglas.</translation>
    </message>
    <message>
        <source>Rules that have changed</source>
        <translation>Reglas que han cambiado</translation>
    </message>
    <message>
        <source>The study was saved with an earlier record of a regulator.</source>
        <translation>El estudio se guardó con una ficha anterior de una agencia.</translation>
    </message>
    <message>
        <source>Use today&apos;s rules</source>
        <translation>Usar las reglas actuales</translation>
    </message>
    <message>
        <source>Replaces the saved record by BEplan&apos;s current one. Undo takes it back.</source>
        <translation>Sustituye la ficha guardada por la actual de BEplan. Deshacer lo revierte.</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Cociente real</translation>
    </message>
    <message>
        <source>Add a metric</source>
        <translation>Añadir parámetro</translation>
    </message>
    <message>
        <source>Add a metric. The study passes only if all its metrics do.</source>
        <translation>Añadir un parámetro. El estudio solo cumple si cumplen todos sus parámetros.</translation>
    </message>
    <message>
        <source>Remove the metric</source>
        <translation>Quitar el parámetro</translation>
    </message>
    <message>
        <source>Remove this metric</source>
        <translation>Quitar este parámetro</translation>
    </message>
    <message>
        <source>Reference products</source>
        <translation>Productos de referencia</translation>
    </message>
    <message>
        <source>Regulators ask for their own region&apos;s reference product. A study for each makes a programme of this study; Compare shows what each way costs.</source>
        <translation>Las agencias piden el producto de referencia de su región. Un estudio para cada una convierte este estudio en un programa; Comparar muestra lo que cuesta cada vía.</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Uno para todas</translation>
    </message>
    <message>
        <source>A study for each</source>
        <translation>Un estudio para cada una</translation>
    </message>
    <message>
        <source>All in one study</source>
        <translation>Todos en un estudio</translation>
    </message>
    <message>
        <source>If you are unsure, type the range in which you are 90% sure that it lies, with a dash.</source>
        <translation>Si no está seguro, escriba con un guion el rango en el que está con un 90 % de seguridad.</translation>
    </message>
    <message>
        <source>Earlier studies</source>
        <translation>Estudios anteriores</translation>
    </message>
    <message>
        <source>Take the CVs and ratios from a pilot or from papers, with what those leave unknown</source>
        <translation>Tomar los CV y cocientes de un piloto o de artículos, con lo que estos dejan sin saber</translation>
    </message>
    <message>
        <source>Take them from earlier studies…</source>
        <translation>Tomarlos de estudios anteriores…</translation>
    </message>
    <message>
        <source>In italics: from an earlier study…</source>
        <translation>En cursiva: de un estudio anterior…</translation>
    </message>
    <message>
        <source>In italics: from %1 earlier studies…</source>
        <translation>En cursiva: de %1 estudios anteriores…</translation>
    </message>
    <message>
        <source>That of all pairs of metrics. “More assumptions” has each pair.</source>
        <translation>La de todos los pares de parámetros. «Más supuestos» tiene cada par.</translation>
    </message>
    <message>
        <source>by pair</source>
        <translation>por par</translation>
    </message>
</context>
<context>
    <name>beplan::ui::CardView</name>
    <message>
        <source>Adjust alpha…</source>
        <translation>Ajustar alfa…</translation>
    </message>
    <message>
        <source>Find the size</source>
        <translation>Buscar el tamaño</translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation>Buscar el mayor alfa que mantiene el error de tipo I en el nivel nominal</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>How many subjects the studies need in all</source>
        <translation>Cuántos sujetos necesitan los estudios en total</translation>
    </message>
    <message>
        <source>All warnings</source>
        <translation>Todas las advertencias</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendado</translation>
    </message>
    <message>
        <source>The cheapest design that reaches the target, meets the study&apos;s standard and is provided by every regulator</source>
        <translation>El diseño más barato que alcanza el objetivo, cumple el criterio del estudio y está previsto por todas las agencias</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>The worst type I error: the highest chance that a product that is not equivalent passes</source>
        <translation>El mayor error de tipo I: la mayor probabilidad de que apruebe un producto no equivalente</translation>
    </message>
    <message>
        <source>Show or hide all warnings about this design</source>
        <translation>Mostrar u ocultar todas las advertencias sobre este diseño</translation>
    </message>
    <message>
        <source>Cure the warning</source>
        <translation>Corregir la advertencia</translation>
    </message>
    <message>
        <source>Give this design the size that reaches the target for the least. Two stages are adapted to the assumptions too.</source>
        <translation>Dar a este diseño el tamaño que alcanza el objetivo al menor coste. Las dos etapas también se adaptan a los supuestos.</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Éxito</translation>
    </message>
    <message>
        <source>Chance of success</source>
        <translation>Probabilidad de éxito</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Click a cell, or use the arrow keys and Enter, to make it the scenario.</source>
        <translation>Haga clic en una celda, o use las flechas e Intro, para tomarla como escenario.</translation>
    </message>
    <message>
        <source>Point at the chart, or use the arrow keys, to read its values.</source>
        <translation>Señale el gráfico o use las flechas para leer sus valores.</translation>
    </message>
    <message>
        <source>Drag to zoom, click a curve&apos;s name to hide it, double-click to see all again.</source>
        <translation>Arrastre para ampliar, haga clic en el nombre de una curva para ocultarla y doble clic para volver a verlo todo.</translation>
    </message>
    <message>
        <source>Zoomed in. Double-click the chart to see all of it.</source>
        <translation>Ampliado. Haga doble clic en el gráfico para verlo entero.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ConventionsBanner</name>
    <message>
        <source>This study gives the numbers that it gave in BEplan 1: %1.</source>
        <translation>Este estudio da las mismas cifras que en BEplan 1: %1.</translation>
    </message>
    <message>
        <source>Use today&apos;s safer settings</source>
        <translation>Usar la configuración actual, más segura</translation>
    </message>
    <message>
        <source>Sizes and alphas may change. A frozen trial stays as it is, and Undo takes it back.</source>
        <translation>Los tamaños y los alfas pueden cambiar. Un ensayo ya fijado queda como está, y Deshacer revierte el cambio.</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>No cambiar</translation>
    </message>
    <message>
        <source>Hide this offer. The settings stay in the form.</source>
        <translation>Oculta esta oferta. La configuración sigue en el formulario.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataIntake</name>
    <message>
        <source>Pasted cells</source>
        <translation>Celdas pegadas</translation>
    </message>
    <message>
        <source>Open subject data</source>
        <translation>Abrir datos individuales</translation>
    </message>
    <message>
        <source>Subject data (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)</source>
        <translation>Datos individuales (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells with their headers, and paste again.</source>
        <translation>El portapapeles no contiene texto. Copie las celdas con sus encabezados y vuelva a pegar.</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>Añadir datos</translation>
    </message>
    <message>
        <source>Add stage 2</source>
        <translation>Añadir la etapa 2</translation>
    </message>
    <message>
        <source>No data were added. %1</source>
        <translation>No se añadieron datos. %1</translation>
    </message>
    <message>
        <source>Columns and exclusions</source>
        <translation>Columnas y exclusiones</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Guardar una copia</translation>
    </message>
    <message>
        <source>Remove data</source>
        <translation>Quitar datos</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataMappingDialog</name>
    <message>
        <source>How to read the pasted cells</source>
        <translation>Cómo leer las celdas pegadas</translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation>Cómo leer %1</translation>
    </message>
    <message>
        <source>Read the data in this way</source>
        <translation>Leer los datos de este modo</translation>
    </message>
    <message>
        <source>Discard these answers</source>
        <translation>Descartar estas respuestas</translation>
    </message>
    <message>
        <source>Rows shown: %1 of %2.</source>
        <translation>Filas mostradas: %1 de %2.</translation>
    </message>
    <message>
        <source>As it will be read</source>
        <translation>Como se leerá</translation>
    </message>
    <message>
        <source>As it is in the file</source>
        <translation>Como está en el archivo</translation>
    </message>
    <message>
        <source>Subjects with values: %1. Values left out: %2.</source>
        <translation>Sujetos con valores: %1. Valores omitidos: %2.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataMappingForm</name>
    <message>
        <source>Subject</source>
        <translation>Sujeto</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Secuencia</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Nombre de parámetro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>The worksheet or SAS data set to read</source>
        <translation>La hoja de cálculo o el conjunto de datos de SAS que se lee</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>The column or parameter to evaluate</source>
        <translation>La columna o el parámetro que se evalúa</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>The treatment that is the test product</source>
        <translation>El tratamiento que es el producto de prueba</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>The treatment that is the reference product. Rows with a third treatment are skipped.</source>
        <translation>El tratamiento que es el producto de referencia. Las filas con un tercer tratamiento se omiten.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Whether the values are as measured, or logarithms already</source>
        <translation>Si los valores están tal como se midieron o ya son logaritmos</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Sin transformar</translation>
    </message>
    <message>
        <source>Natural logarithms</source>
        <translation>Logaritmos naturales</translation>
    </message>
    <message>
        <source>Decimal logarithms</source>
        <translation>Logaritmos decimales</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>The sign between a value&apos;s whole part and its decimals</source>
        <translation>El signo entre la parte entera de un valor y sus decimales</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Fila de encabezados</translation>
    </message>
    <message>
        <source>The number of the row that holds the headers</source>
        <translation>El número de la fila que contiene los encabezados</translation>
    </message>
    <message>
        <source>The column with each subject&apos;s code</source>
        <translation>La columna con el código de cada sujeto</translation>
    </message>
    <message>
        <source>The column with the period; parallel groups need none</source>
        <translation>La columna con el periodo; innecesaria con grupos paralelos</translation>
    </message>
    <message>
        <source>The column with the sequence; optional if the treatments tell it</source>
        <translation>La columna con la secuencia; opcional si se deduce de los tratamientos</translation>
    </message>
    <message>
        <source>The column with the treatment</source>
        <translation>La columna con el tratamiento</translation>
    </message>
    <message>
        <source>The column with the stage, 1 or 2; optional</source>
        <translation>La columna con la etapa, 1 o 2; opcional</translation>
    </message>
    <message>
        <source>The column that names the metric, if each metric has rows of its own</source>
        <translation>La columna con el nombre del parámetro, si cada parámetro tiene sus propias filas</translation>
    </message>
    <message>
        <source>The column with the values, if each metric has rows of its own</source>
        <translation>La columna con los valores, si cada parámetro tiene sus propias filas</translation>
    </message>
    <message>
        <source>The column with the dosing group; optional</source>
        <translation>La columna con el grupo de dosificación; opcional</translation>
    </message>
    <message>
        <source>The column that marks rows to exclude or, like ANL01FL, rows to keep; optional</source>
        <translation>La columna que marca las filas que se excluyen o, como ANL01FL, las que se conservan; opcional</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automático: %1</translation>
    </message>
    <message>
        <source>No such column</source>
        <translation>No hay tal columna</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Pre-dose</source>
        <translation>Predosis</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Valor basal</translation>
    </message>
    <message>
        <source>The column with the concentration before a single dose. A period above 5% of Cmax is excluded; optional</source>
        <translation>La columna con la concentración antes de una dosis única. Se excluye el periodo que supere el 5 % de Cmax; opcional</translation>
    </message>
    <message>
        <source>The column with a baseline that is to be subtracted; optional</source>
        <translation>La columna con un valor basal que debe restarse; opcional</translation>
    </message>
    <message>
        <source>Dose</source>
        <translation>Dosis</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Actual time</source>
        <translation>Tiempo real</translation>
    </message>
    <message>
        <source>Time of the dose</source>
        <translation>Hora de la dosis</translation>
    </message>
    <message>
        <source>ND means</source>
        <translation>ND significa</translation>
    </message>
    <message>
        <source>Not detected counts as zero; not done is left out</source>
        <translation>No detectado cuenta como cero; no realizado se omite</translation>
    </message>
    <message>
        <source>Not detected</source>
        <translation>No detectado</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>No realizado</translation>
    </message>
    <message>
        <source>Last dose (h)</source>
        <translation>Última dosis (h)</translation>
    </message>
    <message>
        <source>Its time, if the file&apos;s times count from the first dose</source>
        <translation>Su tiempo, si los tiempos del archivo se cuentan desde la primera dosis</translation>
    </message>
    <message>
        <source>The column with the dose, by which the values may be divided; optional</source>
        <translation>La columna con la dosis, por la que pueden dividirse los valores; opcional</translation>
    </message>
    <message>
        <source>Of concentrations: the column with the nominal time, or with the only one</source>
        <translation>De concentraciones: la columna con el tiempo nominal, o con el único</translation>
    </message>
    <message>
        <source>The column with the actual time; optional</source>
        <translation>La columna con el tiempo real; opcional</translation>
    </message>
    <message>
        <source>The column with the clock time of the dose, if the samples have clock times</source>
        <translation>La columna con la hora de la dosis, si las muestras tienen horas de reloj</translation>
    </message>
    <message>
        <source>Sequence codes</source>
        <translation>Códigos de secuencia</translation>
    </message>
    <message>
        <source>What the file&apos;s codes of sequences stand for, if it has no column of treatments</source>
        <translation>Qué significan los códigos de secuencia del archivo, si no tiene columna de tratamientos</translation>
    </message>
    <message>
        <source>The batch&apos;s measured content. The corrected values decide only if the protocol says so.</source>
        <translation>El contenido medido del lote. Los valores corregidos solo deciden si el protocolo lo dice.</translation>
    </message>
    <message>
        <source>Content of T</source>
        <translation>Contenido de T</translation>
    </message>
    <message>
        <source>Content of R</source>
        <translation>Contenido de R</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DataOmissionsPanel</name>
    <message>
        <source>Column to filter by</source>
        <translation>Columna por la que filtrar</translation>
    </message>
    <message>
        <source>The column that tells the rows apart</source>
        <translation>La columna que distingue las filas</translation>
    </message>
    <message>
        <source>Entry to keep</source>
        <translation>Entrada que se conserva</translation>
    </message>
    <message>
        <source>Rows with this entry are kept. Choose a further one to keep both.</source>
        <translation>Se conservan las filas con esta entrada. Elija otra más para conservar ambas.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Evaluate only these rows</source>
        <translation>Evaluar solo estas filas</translation>
    </message>
    <message>
        <source>Subject to exclude</source>
        <translation>Sujeto que se excluye</translation>
    </message>
    <message>
        <source>Choose a subject here, or click its row in the table</source>
        <translation>Elija aquí un sujeto o haga clic en su fila de la tabla</translation>
    </message>
    <message>
        <source>Period to exclude</source>
        <translation>Periodo que se excluye</translation>
    </message>
    <message>
        <source>One period, or the whole subject</source>
        <translation>Un periodo, o el sujeto entero</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Why these data are excluded; the report states it</source>
        <translation>Por qué se excluyen estos datos; el informe lo indica</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Leave these data out. A reason is needed.</source>
        <translation>Omitir estos datos. Hace falta un motivo.</translation>
    </message>
    <message>
        <source>Filters and exclusions</source>
        <translation>Filtros y exclusiones</translation>
    </message>
    <message>
        <source>Select one to take it back</source>
        <translation>Seleccione uno para retirarlo</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Remove the selected filter or exclusion</source>
        <translation>Quitar el filtro o la exclusión que se ha seleccionado</translation>
    </message>
    <message>
        <source>Reason, such as vomiting after the dose</source>
        <translation>Motivo, por ejemplo vómitos tras la dosis</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Conservar solo</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Column…</source>
        <translation>Columna…</translation>
    </message>
    <message>
        <source>Subject…</source>
        <translation>Sujeto…</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periodo %1</translation>
    </message>
    <message>
        <source>All periods</source>
        <translation>Todos los periodos</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Entry…</source>
        <translation>Entrada…</translation>
    </message>
    <message>
        <source>Only rows with %1 = %2</source>
        <translation>Solo filas con %1 = %2</translation>
    </message>
    <message>
        <source>Without period %1 of subject %2</source>
        <translation>Sin el periodo %1 del sujeto %2</translation>
    </message>
    <message>
        <source>Without subject %1</source>
        <translation>Sin el sujeto %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignForm</name>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Custom two-stage design</source>
        <translation>Diseño en dos etapas personalizado</translation>
    </message>
    <message>
        <source>Other sequences</source>
        <translation>Otras secuencias</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Secuencias</translation>
    </message>
    <message>
        <source>What each regulator provides, a single-stage criterion, or a published two-stage design. Editing a published design under Advanced makes it a custom one.</source>
        <translation>Lo que prevé cada agencia, un criterio de una sola etapa o un diseño en dos etapas publicado. Si modifica un diseño publicado en «Avanzado», pasa a ser personalizado.</translation>
    </message>
    <message>
        <source>One stage, as each regulator provides</source>
        <translation>Una etapa, según prevé cada agencia</translation>
    </message>
    <message>
        <source>One stage, with a named criterion</source>
        <translation>Una etapa, con un criterio concreto</translation>
    </message>
    <message>
        <source>Two stages, with a re-estimated size</source>
        <translation>Dos etapas, con tamaño reestimado</translation>
    </message>
    <message>
        <source>Two stages, with a stop for futility</source>
        <translation>Dos etapas, con parada por futilidad</translation>
    </message>
    <message>
        <source>Two stages, with a combination test</source>
        <translation>Dos etapas, con prueba de combinación</translation>
    </message>
    <message>
        <source>Two stages, in parallel groups</source>
        <translation>Dos etapas, en grupos paralelos</translation>
    </message>
    <message>
        <source>Two stages of fixed sizes</source>
        <translation>Dos etapas de tamaño fijo</translation>
    </message>
    <message>
        <source>Two stages, with settings of your own</source>
        <translation>Dos etapas, con configuración propia</translation>
    </message>
</context>
<context>
    <name>beplan::ui::DesignList</name>
    <message>
        <source>&amp;Add design</source>
        <translation>&amp;Añadir diseño</translation>
    </message>
    <message>
        <source>&amp;Duplicate design</source>
        <translation>D&amp;uplicar diseño</translation>
    </message>
    <message>
        <source>Re&amp;name design</source>
        <translation>Re&amp;nombrar diseño</translation>
    </message>
    <message>
        <source>Re&amp;move design</source>
        <translation>&amp;Quitar diseño</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Diseños</translation>
    </message>
    <message>
        <source>The designs that are compared. Select one to edit it below.</source>
        <translation>Los diseños que se comparan. Seleccione uno para editarlo abajo.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove design</source>
        <translation>Quitar diseño</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationInvitation</name>
    <message>
        <source>Drop the study&apos;s data here</source>
        <translation>Suelte aquí los datos del estudio</translation>
    </message>
    <message>
        <source>Open subject data…</source>
        <translation>Abrir datos individuales…</translation>
    </message>
    <message>
        <source>Read a text file, a workbook or a SAS file</source>
        <translation>Leer un archivo de texto, un libro de cálculo o un archivo de SAS</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Read cells copied from a spreadsheet, with their headers</source>
        <translation>Leer celdas copiadas de una hoja de cálculo, con sus encabezados</translation>
    </message>
    <message>
        <source>Type summaries…</source>
        <translation>Introducir estadísticos…</translation>
    </message>
    <message>
        <source>Evaluate from each stage&apos;s size, point estimate and CV, as a report prints them</source>
        <translation>Evaluar a partir del tamaño, la estimación puntual y el CV de cada etapa, tal como figuran en un informe</translation>
    </message>
    <message>
        <source>Not dosed yet?</source>
        <translation>¿Aún sin administrar?</translation>
    </message>
    <message>
        <source>Randomisation list…</source>
        <translation>Lista de aleatorización…</translation>
    </message>
    <message>
        <source>Assign the subjects to the sequences</source>
        <translation>Asignar los sujetos a las secuencias</translation>
    </message>
    <message>
        <source>Concentrations over time, or each subject&apos;s Cmax and AUC, as Excel, CSV, ODS or SAS file. The study keeps a copy.</source>
        <translation>Concentraciones en el tiempo, o Cmax y AUC de cada sujeto, como archivo Excel, CSV, ODS o SAS. El estudio guarda una copia.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationOptions</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>By default each regulator&apos;s own. Fixed and random subjects differ only where periods are missing.</source>
        <translation>Por defecto, el de cada agencia. Los sujetos fijos y los aleatorios solo difieren cuando faltan periodos.</translation>
    </message>
    <message>
        <source>As each regulator asks</source>
        <translation>Según exige cada agencia</translation>
    </message>
    <message>
        <source>Fixed subjects (Method A)</source>
        <translation>Sujetos fijos (método A)</translation>
    </message>
    <message>
        <source>Random subjects (Method B)</source>
        <translation>Sujetos aleatorios (método B)</translation>
    </message>
    <message>
        <source>Random subjects, Satterthwaite&apos;s df</source>
        <translation>Sujetos aleatorios, gl de Satterthwaite</translation>
    </message>
    <message>
        <source>The FDA&apos;s mixed model (Method C)</source>
        <translation>Modelo mixto de la FDA (método C)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Welch&apos;s test allows the groups unequal variances; the t-test pools them; the ANOVA also has a term for the stage. Where the design names none, Welch&apos;s test applies.</source>
        <translation>La prueba de Welch admite varianzas desiguales en los grupos; la prueba t las combina; el ANOVA tiene además un término para la etapa. Si el diseño no indica ninguna, se aplica la prueba de Welch.</translation>
    </message>
    <message>
        <source>As in the design</source>
        <translation>Como en el diseño</translation>
    </message>
    <message>
        <source>t-test</source>
        <translation>Prueba t</translation>
    </message>
    <message>
        <source>Welch&apos;s test</source>
        <translation>Prueba de Welch</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>ANOVA</translation>
    </message>
    <message>
        <source>Term for sequence × stage</source>
        <translation>Término secuencia × etapa</translation>
    </message>
    <message>
        <source>Part of the EMA&apos;s pooled model. Without it the ANOVA table changes, but with fixed subjects the interval does not.</source>
        <translation>Forma parte del modelo conjunto de la EMA. Sin él cambia la tabla del ANOVA, pero, con sujetos fijos, el intervalo no.</translation>
    </message>
    <message>
        <source>Accept data in a single sequence</source>
        <translation>Aceptar datos de una sola secuencia</translation>
    </message>
    <message>
        <source>For paired and fixed-sequence studies, which assume that the periods do not differ.</source>
        <translation>Para estudios pareados y de secuencia fija, que suponen que los periodos no difieren.</translation>
    </message>
    <message>
        <source>A change here is an amendment. You see its effect before it applies.</source>
        <translation>Un cambio aquí es una enmienda. Verá su efecto antes de que se aplique.</translation>
    </message>
    <message>
        <source>Keep subjects with one period</source>
        <translation>Conservar sujetos con un periodo</translation>
    </message>
    <message>
        <source>They add to the estimate only in a model with random subjects.</source>
        <translation>Solo aportan a la estimación en un modelo con sujetos aleatorios.</translation>
    </message>
    <message>
        <source>Its kind decides which of a regulator&apos;s rules applies. A secondary metric is described, and decides nothing.</source>
        <translation>Su tipo decide qué regla de la agencia se aplica. Un parámetro secundario se describe y no decide nada.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationPages</name>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>The figure that is shown</source>
        <translation>La figura que se muestra</translation>
    </message>
    <message>
        <source>The result; select and copy any part of it</source>
        <translation>El resultado; puede seleccionar y copiar cualquier parte</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Each confidence interval against its acceptance limits</source>
        <translation>Cada intervalo de confianza frente a sus límites de aceptación</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>Each subject&apos;s values and ratio</source>
        <translation>Los valores y el cociente de cada sujeto</translation>
    </message>
    <message>
        <source>Decision path</source>
        <translation>Ruta de decisión</translation>
    </message>
    <message>
        <source>The way that the study took through the decision scheme</source>
        <translation>El recorrido del estudio por el árbol de decisión</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Cifras</translation>
    </message>
    <message>
        <source>The estimates, the means, the CVs and the ANOVA</source>
        <translation>Las estimaciones, las medias, los CV y el ANOVA</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>The sources, and all that was left out, with the reasons</source>
        <translation>Las fuentes y todo lo que se omitió, con los motivos</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>How the data were evaluated</source>
        <translation>Cómo se evaluaron los datos</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Which metrics count, and the model</source>
        <translation>Qué parámetros cuentan, y el modelo</translation>
    </message>
    <message>
        <source>Views of the result</source>
        <translation>Vistas del resultado</translation>
    </message>
    <message>
        <source>Subjects left out: %1</source>
        <translation>Sujetos omitidos: %1</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>The concentrations over time, their terminal fits and the checks on them</source>
        <translation>Las concentraciones en el tiempo, sus ajustes terminales y sus comprobaciones</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationSources</name>
    <message>
        <source>Randomise stage 2…</source>
        <translation>Aleatorizar la etapa 2…</translation>
    </message>
    <message>
        <source>Make the randomisation list for stage 2</source>
        <translation>Crear la lista de aleatorización de la etapa 2</translation>
    </message>
    <message>
        <source>Add stage 2…</source>
        <translation>Añadir la etapa 2…</translation>
    </message>
    <message>
        <source>Read the subjects of stage 2 from a file, or drop it here</source>
        <translation>Leer los sujetos de la etapa 2 de un archivo, o soltarlo aquí</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Read cells copied from a spreadsheet, with their headers</source>
        <translation>Leer celdas copiadas de una hoja de cálculo, con sus encabezados</translation>
    </message>
    <message>
        <source>Evaluated from summary statistics</source>
        <translation>Evaluado a partir de estadísticos de resumen</translation>
    </message>
    <message>
        <source>Edit the summaries…</source>
        <translation>Editar los estadísticos…</translation>
    </message>
    <message>
        <source>Change the numbers, or add those of stage 2</source>
        <translation>Cambiar las cifras o añadir las de la etapa 2</translation>
    </message>
    <message>
        <source>Open subject data…</source>
        <translation>Abrir datos individuales…</translation>
    </message>
    <message>
        <source>Evaluate the subjects&apos; values in place of the summaries</source>
        <translation>Evaluar los valores individuales en lugar de los estadísticos de resumen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Replace, save or remove these data</source>
        <translation>Reemplazar, guardar o quitar estos datos</translation>
    </message>
    <message>
        <source>Replace by a file…</source>
        <translation>Reemplazar por un archivo…</translation>
    </message>
    <message>
        <source>Replace by pasted cells</source>
        <translation>Reemplazar por celdas pegadas</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Remove from the study</source>
        <translation>Quitar del estudio</translation>
    </message>
    <message>
        <source>Columns and exclusions…</source>
        <translation>Columnas y exclusiones…</translation>
    </message>
    <message>
        <source>See the data as they are read, and exclude subjects or periods with a reason</source>
        <translation>Ver los datos tal como se leen y excluir sujetos o periodos con un motivo</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Etapa %1: %2</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Datos: %1</translation>
    </message>
    <message>
        <source>Your exclusions: %1</source>
        <translation>Sus exclusiones: %1</translation>
    </message>
    <message>
        <source>Kept in the study. SHA-256: %1</source>
        <translation>Se conservan en el estudio. SHA-256: %1</translation>
    </message>
    <message>
        <source>Stage 2: no data yet</source>
        <translation>Etapa 2: aún sin datos</translation>
    </message>
    <message>
        <source>Stage 2: not needed</source>
        <translation>Etapa 2: no es necesaria</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvaluationView</name>
    <message>
        <source>Use these CVs</source>
        <translation>Usar estos CV</translation>
    </message>
    <message>
        <source>Export the results…</source>
        <translation>Exportar resultados…</translation>
    </message>
    <message>
        <source>Save the results report as a PDF, Word or HTML document</source>
        <translation>Guardar el informe de resultados como documento PDF, Word o HTML</translation>
    </message>
    <message>
        <source>Further warnings are under “Numbers”.</source>
        <translation>Hay más advertencias en «Cifras».</translation>
    </message>
    <message>
        <source>Open subject data</source>
        <translation>Abrir datos individuales</translation>
    </message>
    <message>
        <source>The study has data already. What is “%1”?</source>
        <translation>El estudio ya tiene datos. ¿Qué contiene «%1»?</translation>
    </message>
    <message>
        <source>New data of stage 1</source>
        <translation>Datos nuevos de la etapa 1</translation>
    </message>
    <message>
        <source>New data of the study</source>
        <translation>Datos nuevos del estudio</translation>
    </message>
    <message>
        <source>New data of stage 2</source>
        <translation>Datos nuevos de la etapa 2</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Etapa 2</translation>
    </message>
    <message>
        <source>Use the observed CVs</source>
        <translation>Usar los CV observados</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The planning form now assumes %1.</source>
        <translation>El formulario de planificación supone ahora %1.</translation>
    </message>
    <message>
        <source>results</source>
        <translation>resultados</translation>
    </message>
    <message>
        <source>%1 results</source>
        <translation>%1 resultados</translation>
    </message>
    <message>
        <source>Put the observed CVs into the planning form; the trial stays as it is</source>
        <translation>Llevar los CV observados al formulario de planificación; el ensayo queda como está</translation>
    </message>
    <message>
        <source>Plan the next study</source>
        <translation>Planificar el siguiente estudio</translation>
    </message>
    <message>
        <source>Make these results the evidence for the next study, or for a repeat of this one</source>
        <translation>Hacer de estos resultados la evidencia del siguiente estudio, o de una repetición de este</translation>
    </message>
    <message>
        <source>Was this study a pilot, or a pivotal one?</source>
        <translation>¿Fue este estudio un piloto o uno pivotal?</translation>
    </message>
    <message>
        <source>A pilot</source>
        <translation>Un piloto</translation>
    </message>
    <message>
        <source>Pivotal</source>
        <translation>Pivotal</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Piloto</translation>
    </message>
</context>
<context>
    <name>beplan::ui::EvidenceDialog</name>
    <message>
        <source>Earlier studies</source>
        <translation>Estudios anteriores</translation>
    </message>
    <message>
        <source>Enter what a pilot or a paper reports of each metric: its confidence interval, or its CV and ratio. Several studies are pooled.</source>
        <translation>Introduzca lo que un piloto o un artículo informa de cada parámetro: su intervalo de confianza, o su CV y cociente. Varios estudios se combinan.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>The study that is shown below. One without results is dropped.</source>
        <translation>El estudio que se muestra abajo. Uno sin resultados se descarta.</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Cita</translation>
    </message>
    <message>
        <source>Your name for this study. The protocol cites it.</source>
        <translation>Su nombre para este estudio. El protocolo lo cita.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>The layout of this study.</source>
        <translation>El esquema de este estudio.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>Its evaluable subjects in all, or in each sequence.</source>
        <translation>Sus sujetos evaluables en total o en cada secuencia.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>The confidence level of its intervals.</source>
        <translation>El nivel de confianza de sus intervalos.</translation>
    </message>
    <message>
        <source>such as Pilot study P-01</source>
        <translation>como Estudio piloto P-01</translation>
    </message>
    <message>
        <source>Take from them</source>
        <translation>Tomar de ellos</translation>
    </message>
    <message>
        <source>A ratio carries over only if the formulation is the same.</source>
        <translation>Un cociente solo se traslada si la formulación es la misma.</translation>
    </message>
    <message>
        <source>The CVs and the ratios</source>
        <translation>Los CV y los cocientes</translation>
    </message>
    <message>
        <source>The CVs only</source>
        <translation>Solo los CV</translation>
    </message>
    <message>
        <source>The ratios only</source>
        <translation>Solo los cocientes</translation>
    </message>
    <message>
        <source>Upper limit at</source>
        <translation>Límite superior al</translation>
    </message>
    <message>
        <source>The one-sided confidence of the CV&apos;s upper limit. Planning with one of 75% or 80% is common.</source>
        <translation>La confianza unilateral del límite superior del CV. Es habitual planificar con 75 % u 80 %.</translation>
    </message>
    <message>
        <source>What the earlier studies say</source>
        <translation>Lo que dicen los estudios anteriores</translation>
    </message>
    <message>
        <source>What that means for the designs</source>
        <translation>Lo que significa para los diseños</translation>
    </message>
    <message>
        <source>The power takes the estimates as true. The chance of success is the power averaged over what the earlier studies leave unknown. Both are those of the whole study.</source>
        <translation>La potencia toma las estimaciones como ciertas. La probabilidad de éxito es la potencia promediada sobre lo que los estudios anteriores dejan sin saber. Ambas son de todo el estudio.</translation>
    </message>
    <message>
        <source>Use this evidence</source>
        <translation>Usar esta evidencia</translation>
    </message>
    <message>
        <source>Plan with these estimates, and with what they leave unknown</source>
        <translation>Planificar con estas estimaciones y con lo que dejan sin saber</translation>
    </message>
    <message>
        <source>Use the upper limits</source>
        <translation>Usar los límites superiores</translation>
    </message>
    <message>
        <source>Plan with each CV&apos;s upper confidence limit as if it were known</source>
        <translation>Planificar con el límite de confianza superior de cada CV como si se conociera</translation>
    </message>
    <message>
        <source>Interval (%)</source>
        <translation>Intervalo (%)</translation>
    </message>
    <message>
        <source>or CV</source>
        <translation>o CV</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>df</source>
        <translation>gl</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>The confidence interval of the T/R ratio, such as 82-112.</source>
        <translation>El intervalo de confianza del cociente T/R, como 82-112.</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>The CV, if it is reported. Of a replicate study give the reference&apos;s, which its interval does not tell.</source>
        <translation>El CV, si se informa. De un estudio replicado indique el de la referencia, que su intervalo no revela.</translation>
    </message>
    <message>
        <source>The point estimate, if there is no interval.</source>
        <translation>La estimación puntual, si no hay intervalo.</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Grados de libertad</translation>
    </message>
    <message>
        <source>Only where they do not follow from the subjects and the layout.</source>
        <translation>Solo si no se deducen de los sujetos y el esquema.</translation>
    </message>
    <message>
        <source>A further study</source>
        <translation>Otro estudio</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Estudio %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportDialog</name>
    <message>
        <source>Export Figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>The figure as it will be saved</source>
        <translation>La figura tal como se guardará</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Pie de figura</translation>
    </message>
    <message>
        <source>States the assumptions behind the figure</source>
        <translation>Indica los supuestos en que se basa la figura</translation>
    </message>
    <message>
        <source>Captio&amp;n:</source>
        <translation>Pie de &amp;figura:</translation>
    </message>
    <message>
        <source>Copy C&amp;aption</source>
        <translation>Copiar p&amp;ie</translation>
    </message>
    <message>
        <source>Copy the caption as text</source>
        <translation>Copiar el pie de figura como texto</translation>
    </message>
    <message>
        <source>The caption is on the clipboard.</source>
        <translation>El pie de figura está en el portapapeles.</translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation>&amp;Copiar figura</translation>
    </message>
    <message>
        <source>Copy a picture to paste into a document</source>
        <translation>Copiar una imagen para pegarla en un documento</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>La figura está en el portapapeles.</translation>
    </message>
    <message>
        <source>Save &amp;Data…</source>
        <translation>Guardar &amp;datos…</translation>
    </message>
    <message>
        <source>Save the numbers behind the figure as XLSX or CSV</source>
        <translation>Guardar los datos de la figura como XLSX o CSV</translation>
    </message>
    <message>
        <source>Save Data</source>
        <translation>Guardar datos</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Libro de Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Valores separados por comas (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Save Figure…</source>
        <translation>&amp;Guardar figura…</translation>
    </message>
    <message>
        <source>Save the figure as PDF, SVG or PNG</source>
        <translation>Guardar la figura como PDF, SVG o PNG</translation>
    </message>
    <message>
        <source>Save Figure</source>
        <translation>Guardar figura</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Close this window</source>
        <translation>Cerrar esta ventana</translation>
    </message>
    <message>
        <source>As PNG: %1 × %2 pixels. PDF and SVG stay sharp at any size.</source>
        <translation>Como PNG: %1 × %2 píxeles. PDF y SVG se ven nítidos a cualquier tamaño.</translation>
    </message>
    <message>
        <source>Saved as “%1”.</source>
        <translation>Se guardó como «%1».</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ExportForm</name>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Of PNG files and the clipboard; SVG and PDF need none</source>
        <translation>De los archivos PNG y del portapapeles; SVG y PDF no la necesitan</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> ppp</translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation>&amp;Resolución:</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>In greyscale, dashes and hatching tell the parts apart</source>
        <translation>En escala de grises, los trazos y las tramas distinguen los elementos</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>C&amp;olours:</source>
        <translation>C&amp;olores:</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Leave it empty for a figure without a title</source>
        <translation>Déjelo vacío para una figura sin título</translation>
    </message>
    <message>
        <source>No title</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Título:</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinido</translation>
    </message>
    <message>
        <source>The usual sizes for journals, documents and slides</source>
        <translation>Los tamaños habituales para revistas, documentos y diapositivas</translation>
    </message>
    <message>
        <source>A4 page, text width</source>
        <translation>Página A4, ancho del texto</translation>
    </message>
    <message>
        <source>US Letter page, text width</source>
        <translation>Página carta, ancho del texto</translation>
    </message>
    <message>
        <source>A4 page, landscape</source>
        <translation>Página A4, horizontal</translation>
    </message>
    <message>
        <source>Journal, one column</source>
        <translation>Revista, una columna</translation>
    </message>
    <message>
        <source>Journal, one and a half columns</source>
        <translation>Revista, columna y media</translation>
    </message>
    <message>
        <source>Journal, two columns</source>
        <translation>Revista, dos columnas</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositiva, 16:9</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Predefinido:</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>The width of the figure</source>
        <translation>El ancho de la figura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>The height of the figure</source>
        <translation>El alto de la figura</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>Ta&amp;maño:</translation>
    </message>
    <message>
        <source>Automatic range</source>
        <translation>Rango automático</translation>
    </message>
    <message>
        <source>Automatic range of the x axis</source>
        <translation>Rango automático del eje x</translation>
    </message>
    <message>
        <source>Automatic range of the y axis</source>
        <translation>Rango automático del eje y</translation>
    </message>
    <message>
        <source>Use the range that the chart has on screen</source>
        <translation>Usar el rango que tiene el gráfico en pantalla</translation>
    </message>
    <message>
        <source>Lower end of the x axis</source>
        <translation>Extremo inferior del eje x</translation>
    </message>
    <message>
        <source>Lower end of the y axis</source>
        <translation>Extremo inferior del eje y</translation>
    </message>
    <message>
        <source>Where the axis starts</source>
        <translation>Dónde empieza el eje</translation>
    </message>
    <message>
        <source>Upper end of the x axis</source>
        <translation>Extremo superior del eje x</translation>
    </message>
    <message>
        <source>Upper end of the y axis</source>
        <translation>Extremo superior del eje y</translation>
    </message>
    <message>
        <source>Where the axis ends</source>
        <translation>Dónde termina el eje</translation>
    </message>
    <message>
        <source>&amp;X axis:</source>
        <translation>Eje &amp;X:</translation>
    </message>
    <message>
        <source>&amp;Y axis:</source>
        <translation>Eje &amp;Y:</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigureBatchDialog</name>
    <message>
        <source>Export figures</source>
        <translation>Exportar figuras</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Each is written for every design, metric and regulator that it depends on</source>
        <translation>Cada uno se guarda para cada diseño, parámetro y agencia de los que depende</translation>
    </message>
    <message>
        <source>All charts</source>
        <translation>Todos los gráficos</translation>
    </message>
    <message>
        <source>Picture (PNG)</source>
        <translation>Imagen (PNG)</translation>
    </message>
    <message>
        <source>Drawing (SVG)</source>
        <translation>Dibujo (SVG)</translation>
    </message>
    <message>
        <source>Document (PDF)</source>
        <translation>Documento (PDF)</translation>
    </message>
    <message>
        <source>Its numbers (CSV)</source>
        <translation>Sus datos (CSV)</translation>
    </message>
    <message>
        <source>Its caption (text)</source>
        <translation>Su pie de figura (texto)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>The names start with</source>
        <translation>Prefijo de los nombres</translation>
    </message>
    <message>
        <source>Tick at least one chart and one kind of file.</source>
        <translation>Marque al menos un gráfico y un tipo de archivo.</translation>
    </message>
    <message>
        <source>Folder: choose one, or give its whole path.</source>
        <translation>Carpeta: elija una o indique su ruta completa.</translation>
    </message>
    <message>
        <source>A file&apos;s name cannot contain %1; leave it out.</source>
        <translation>Un nombre de archivo no puede contener %1; omítalo.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Por ejemplo: %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigurePane</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Show the chart</source>
        <translation>Mostrar el gráfico</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Show the numbers behind the chart</source>
        <translation>Mostrar los datos del gráfico</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the chart as a picture, or the table as text</source>
        <translation>Copiar el gráfico como imagen o la tabla como texto</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save the figure or its data as a file</source>
        <translation>Guardar la figura o sus datos en un archivo</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado al portapapeles.</translation>
    </message>
    <message>
        <source>Copy as a &amp;picture</source>
        <translation>Copiar como &amp;imagen</translation>
    </message>
    <message>
        <source>Copy the &amp;numbers</source>
        <translation>Copiar los &amp;números</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Show the &amp;whole chart</source>
        <translation>Mostrar &amp;todo el gráfico</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FigureView</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Pick a scenario</source>
        <translation>Elegir un escenario</translation>
    </message>
    <message>
        <source>The chart or table that is shown</source>
        <translation>El gráfico o la tabla que se muestra</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Draws each design once for each of several sizes, CVs or ratios</source>
        <translation>Dibuja cada diseño para varios tamaños, CV o cocientes</translation>
    </message>
    <message>
        <source>By subjects</source>
        <translation>Por sujetos</translation>
    </message>
    <message>
        <source>By administrations</source>
        <translation>Por administraciones</translation>
    </message>
    <message>
        <source>By money</source>
        <translation>Por dinero</translation>
    </message>
    <message>
        <source>One curve a design</source>
        <translation>Una curva por diseño</translation>
    </message>
    <message>
        <source>A curve for each size</source>
        <translation>Una curva por tamaño</translation>
    </message>
    <message>
        <source>A curve for each CV</source>
        <translation>Una curva por CV</translation>
    </message>
    <message>
        <source>A curve for each ratio</source>
        <translation>Una curva por cociente</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>Parte del estudio</translation>
    </message>
    <message>
        <source>The whole study, or one metric as if it were the only one</source>
        <translation>El estudio completo, o un parámetro como si fuera el único</translation>
    </message>
    <message>
        <source>The metric that drives the size</source>
        <translation>Parámetro que determina el tamaño</translation>
    </message>
    <message>
        <source>The whole study</source>
        <translation>El estudio completo</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FirstStageDialog</name>
    <message>
        <source>Choose n1</source>
        <translation>Elegir n1</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>A two-stage design of this study.</source>
        <translation>Un diseño en dos etapas de este estudio.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation>Los tamaños de la etapa 1 que se prueban, como «12:60:2».</translation>
    </message>
    <message>
        <source>Stage-1 power</source>
        <translation>Potencia en etapa 1</translation>
    </message>
    <message>
        <source>The smallest n1 that passes in stage 1 with this probability is marked.</source>
        <translation>Se marca el menor n1 que cumple en la etapa 1 con esta probabilidad.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Cost of the first stage</source>
        <translation>Coste de la primera etapa</translation>
    </message>
    <message>
        <source>Use this n1</source>
        <translation>Usar este n1</translation>
    </message>
    <message>
        <source>Give the design the first stage of the selected row</source>
        <translation>Asignar al diseño la primera etapa de la fila seleccionada</translation>
    </message>
    <message>
        <source>What each size of the first stage costs in the whole study, at the assumed CVs and ratios. Select a row to use its n1.</source>
        <translation>Lo que cuesta cada tamaño de la primera etapa en todo el estudio, con los CV y cocientes supuestos. Seleccione una fila para usar su n1.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FormPanel</name>
    <message>
        <source>More assumptions</source>
        <translation>Más supuestos</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Every setting of the selected design</source>
        <translation>Toda la configuración del diseño seleccionado</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Diseños</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>Prices and times</source>
        <translation>Precios y plazos</translation>
    </message>
    <message>
        <source>Unequal variances, engine, title and notes</source>
        <translation>Varianzas desiguales, motor de cálculo, título y notas</translation>
    </message>
</context>
<context>
    <name>beplan::ui::FurtherAssumptionsForm</name>
    <message>
        <source>Pooled CV</source>
        <translation>CV combinado</translation>
    </message>
    <message>
        <source>Variance ratio T/R</source>
        <translation>Varianzas T/R</translation>
    </message>
    <message>
        <source>The test&apos;s within-subject variance over the reference&apos;s. Changing it keeps the pooled CV.</source>
        <translation>El cociente entre la varianza intraindividual del producto de prueba y la de la referencia. Al cambiarlo se mantiene el CV combinado.</translation>
    </message>
    <message>
        <source>Another way to enter the first metric&apos;s two CVs: the CV of their mean variance, with the ratio of the variances below.</source>
        <translation>Otra forma de introducir los dos CV del primer parámetro: el CV de su varianza media, con el cociente de varianzas de abajo.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::JobRunner</name>
    <message>
        <source>The computation failed (%1). Save the study and report this.</source>
        <translation>El cálculo ha fallado (%1). Guarde el estudio y notifique el problema.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::MainWindow</name>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Ejemplos</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Export the repor&amp;t…</source>
        <translation>Exportar el &amp;informe…</translation>
    </message>
    <message>
        <source>Export the &amp;protocol text…</source>
        <translation>Exportar el texto del &amp;protocolo…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Deshacer:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Rehacer:</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>Modo de &amp;presentación</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Help on &amp;this view</source>
        <translation>Ayuda sobre &amp;esta vista</translation>
    </message>
    <message>
        <source>&amp;Validate this installation…</source>
        <translation>&amp;Validar esta instalación…</translation>
    </message>
    <message>
        <source>&amp;About BEplan</source>
        <translation>&amp;Acerca de BEplan</translation>
    </message>
    <message>
        <source>About BEplan</source>
        <translation>Acerca de BEplan</translation>
    </message>
    <message>
        <source>BEplan %1 plans and evaluates bioequivalence studies.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>BEplan %1 planifica y evalúa estudios de bioequivalencia.

Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y se ofrece sin garantía alguna.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Recover a study</source>
        <translation>Recuperar un estudio</translation>
    </message>
    <message>
        <source>BEplan ended unexpectedly while a study had unsaved changes (%1). Open that study?</source>
        <translation>BEplan se cerró inesperadamente mientras un estudio tenía cambios sin guardar (%1). ¿Desea abrir ese estudio?</translation>
    </message>
    <message>
        <source>The study was not recovered</source>
        <translation>No se recuperó el estudio</translation>
    </message>
    <message>
        <source>Export &amp;figures…</source>
        <translation>Exportar &amp;figuras…</translation>
    </message>
    <message>
        <source>Export a one-page su&amp;mmary…</source>
        <translation>Exportar un resu&amp;men de una página…</translation>
    </message>
    <message>
        <source>Export the s&amp;lides…</source>
        <translation>Exportar las &amp;diapositivas…</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ManualWindow</name>
    <message>
        <source>BEplan manual</source>
        <translation>Manual de BEplan</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Go to the page shown before</source>
        <translation>Ir a la página mostrada antes</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Go to the list of all pages</source>
        <translation>Ir a la lista de todas las páginas</translation>
    </message>
</context>
<context>
    <name>beplan::ui::OptimiseDialog</name>
    <message>
        <source>Optimise design</source>
        <translation>Optimizar diseño</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>The design whose other settings are kept, and with which the result is compared.</source>
        <translation>El diseño del que se conserva el resto de la configuración y con el que se compara el resultado.</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Type 1 is Xu&apos;s method E, type 2 method F.</source>
        <translation>El tipo 1 es el método E de Xu; el tipo 2, el método F.</translation>
    </message>
    <message>
        <source>Type 1: test first</source>
        <translation>Tipo 1: prueba primero</translation>
    </message>
    <message>
        <source>Type 2: power first</source>
        <translation>Tipo 2: potencia primero</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>CV mínimo</translation>
    </message>
    <message>
        <source>The lower end of the true CVs to cover.</source>
        <translation>El extremo inferior de los CV reales que deben cubrirse.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>CV máximo</translation>
    </message>
    <message>
        <source>The upper end of the true CVs to cover.</source>
        <translation>El extremo superior de los CV reales que deben cubrirse.</translation>
    </message>
    <message>
        <source>Cap on N</source>
        <translation>Tope de N</translation>
    </message>
    <message>
        <source>A larger total is lowered to this, and the study goes on.</source>
        <translation>Un total mayor se reduce a este valor y el estudio continúa.</translation>
    </message>
    <message>
        <source>Assumed ratio</source>
        <translation>Cociente supuesto</translation>
    </message>
    <message>
        <source>The ratio for sizing stage 2, and at which the power must hold.</source>
        <translation>El cociente para dimensionar la etapa 2 y con el que debe mantenerse la potencia.</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Potencia objetivo</translation>
    </message>
    <message>
        <source>The power that must hold at every CV of the range.</source>
        <translation>La potencia que debe mantenerse en todos los CV del rango.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>The sizes of stage 1 to try, such as “12:60:2”.</source>
        <translation>Los tamaños de la etapa 1 que se prueban, como «12:60:2».</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Xu&apos;s cost</source>
        <translation>Coste de Xu</translation>
    </message>
    <message>
        <source>Mean sample size</source>
        <translation>Tamaño muestral medio</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>The optimum beside the starting design</source>
        <translation>El óptimo junto al diseño de partida</translation>
    </message>
    <message>
        <source>Press Compute. The search takes some seconds.</source>
        <translation>Pulse Calcular. La búsqueda tarda unos segundos.</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Añadir al estudio</translation>
    </message>
    <message>
        <source>Add the optimal design to the comparison</source>
        <translation>Añadir el diseño óptimo a la comparación</translation>
    </message>
    <message>
        <source>Hold the level at any CV</source>
        <translation>Mantener el nivel con cualquier CV</translation>
    </message>
    <message>
        <source>The true CV is unknown, so the type I error is held at every CV from 5% to 100%.</source>
        <translation>El CV real es desconocido, por lo que el error de tipo I se controla con cualquier CV del 5 % al 100 %.</translation>
    </message>
    <message>
        <source>Finds the two alphas, the first stage, and the futility bound or the threshold for a replicate stage 2, that cost least over a range of CVs, while the type I error and the power hold at each of them (after Xu et al. 2016).</source>
        <translation>Halla los dos alfas, la primera etapa y la cota de futilidad o el umbral para una etapa 2 replicada que menos cuestan en un rango de CV, manteniendo el error de tipo I y la potencia en cada uno de ellos (según Xu et al. 2016).</translation>
    </message>
    <message>
        <source>Xu&apos;s cost punishes a mean size above the fixed design&apos;s quadratically, over true ratios from 70% to 100%. The other two are taken at the assumed ratio.</source>
        <translation>El coste de Xu penaliza cuadráticamente un tamaño medio superior al del diseño fijo, para cocientes reales del 70&#xa0;% al 100&#xa0;%. Los otros dos se toman en el cociente supuesto.</translation>
    </message>
    <message>
        <source>Mean administrations</source>
        <translation>Administraciones medias</translation>
    </message>
</context>
<context>
    <name>beplan::ui::OverviewView</name>
    <message>
        <source>The designs compared</source>
        <translation>Comparación de los diseños</translation>
    </message>
    <message>
        <source>Click to see this chart in full, with its numbers</source>
        <translation>Haga clic para ver este gráfico completo, con sus cifras</translation>
    </message>
    <message>
        <source>All numbers</source>
        <translation>Todas las cifras</translation>
    </message>
    <message>
        <source>The table with a column for each design</source>
        <translation>La tabla con una columna por diseño</translation>
    </message>
    <message>
        <source>Find the size</source>
        <translation>Buscar el tamaño</translation>
    </message>
    <message>
        <source>No size reaches the target. Assume a ratio further from the limits, or lower the target.</source>
        <translation>Ningún tamaño alcanza el objetivo. Suponga un cociente más alejado de los límites, o reduzca el objetivo.</translation>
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
        <translation>Ir a esta diapositiva; las flechas pasan de una a otra</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Según lo previsto</translation>
    </message>
    <message>
        <source>Put the sliders back at the study&apos;s own values</source>
        <translation>Devolver los deslizadores a los valores del estudio</translation>
    </message>
    <message>
        <source>Save all slides, with the sliders as they stand</source>
        <translation>Guardar todas las diapositivas, con los deslizadores como están</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Leave the presentation mode (Esc)</source>
        <translation>Salir del modo de presentación (Esc)</translation>
    </message>
    <message>
        <source>There is no result for these values.</source>
        <translation>No hay resultado para estos valores.</translation>
    </message>
    <message>
        <source>Run 100 studies</source>
        <translation>Simular 100 estudios</translation>
    </message>
    <message>
        <source>Let a hundred simulated studies fall, one by one</source>
        <translation>Dejar caer cien estudios simulados, uno a uno</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy this slide, to paste it into another talk</source>
        <translation>Copiar esta diapositiva, para pegarla en otra presentación</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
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
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>Shows what would happen; the study stays as it is</source>
        <translation>Muestra lo que ocurriría; el estudio no cambia</translation>
    </message>
    <message>
        <source>True ratio</source>
        <translation>Cociente real</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProfilesPage</name>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>The arrow keys step through the subjects; those with a finding come first</source>
        <translation>Las flechas recorren los sujetos; primero van los que tienen un hallazgo</translation>
    </message>
    <message>
        <source>Parameters and findings</source>
        <translation>Parámetros y hallazgos</translation>
    </message>
    <message>
        <source>Parameters…</source>
        <translation>Parámetros…</translation>
    </message>
    <message>
        <source>Save every profile&apos;s parameters as XLSX or CSV</source>
        <translation>Guardar los parámetros de cada perfil como XLSX o CSV</translation>
    </message>
    <message>
        <source>Subject %1</source>
        <translation>Sujeto %1</translation>
    </message>
    <message>
        <source>Means, stage %1</source>
        <translation>Medias, etapa %1</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Medias</translation>
    </message>
    <message>
        <source>Click a sample to exclude it, or to change the fit.</source>
        <translation>Haga clic en una muestra para excluirla o cambiar el ajuste.</translation>
    </message>
    <message>
        <source>No check has found anything.</source>
        <translation>Ninguna comprobación ha encontrado nada.</translation>
    </message>
    <message>
        <source>Save the parameters</source>
        <translation>Guardar los parámetros</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>parametros</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProgrammePanel</name>
    <message>
        <source>After the pilot</source>
        <translation>Tras el piloto</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>De inmediato</translation>
    </message>
    <message>
        <source>If %1 has passed</source>
        <translation>Si %1 ha pasado</translation>
    </message>
    <message>
        <source>Add a study</source>
        <translation>Añadir un estudio</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Este estudio</translation>
    </message>
    <message>
        <source>All studies</source>
        <translation>Todos los estudios</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Piloto</translation>
    </message>
    <message>
        <source>Add a pilot</source>
        <translation>Añadir un piloto</translation>
    </message>
    <message>
        <source>Fed</source>
        <translation>Con alimentos</translation>
    </message>
    <message>
        <source>Add a fed study</source>
        <translation>Añadir un estudio con alimentos</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Estado estacionario</translation>
    </message>
    <message>
        <source>Add a study at steady state</source>
        <translation>Añadir un estudio en estado estacionario</translation>
    </message>
    <message>
        <source>Further strength</source>
        <translation>Otra dosis</translation>
    </message>
    <message>
        <source>Add a study of a further strength</source>
        <translation>Añadir un estudio de otra dosis</translation>
    </message>
    <message>
        <source>Remove this study</source>
        <translation>Quitar este estudio</translation>
    </message>
    <message>
        <source>Remove the study</source>
        <translation>Quitar el estudio</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProgrammeView</name>
    <message>
        <source>Plan it so</source>
        <translation>Planificarlo así</translation>
    </message>
    <message>
        <source>Give the programme this start; Undo takes it back</source>
        <translation>Dar este inicio al programa; Deshacer lo revierte</translation>
    </message>
    <message>
        <source>Export the page…</source>
        <translation>Exportar la página…</translation>
    </message>
    <message>
        <source>Save one page for management</source>
        <translation>Guardar una página para la dirección</translation>
    </message>
    <message>
        <source>programme</source>
        <translation>programa</translation>
    </message>
    <message>
        <source>Export the slides…</source>
        <translation>Exportar las diapositivas…</translation>
    </message>
    <message>
        <source>Save the programme as a short talk</source>
        <translation>Guardar el programa como una charla breve</translation>
    </message>
    <message>
        <source>The programme is under way.</source>
        <translation>El programa está en marcha.</translation>
    </message>
    <message>
        <source>A pilot tells a good formulation from a poor one. Under Plan, type a range such as 85-110 for the true ratio to see what that is worth.</source>
        <translation>Un piloto distingue una buena formulación de una mala. En Planificar, escriba un rango como 85-110 para el cociente verdadero y verá lo que eso vale.</translation>
    </message>
    <message>
        <source>The studies</source>
        <translation>Los estudios</translation>
    </message>
    <message>
        <source>Ways to begin</source>
        <translation>Formas de empezar</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Outcomes</source>
        <translation>Desenlaces</translation>
    </message>
    <message>
        <source>Is a pilot worth it?</source>
        <translation>¿Vale la pena un piloto?</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProtocolDialog</name>
    <message>
        <source>Amend the protocol</source>
        <translation>Enmendar el protocolo</translation>
    </message>
    <message>
        <source>Freeze the protocol</source>
        <translation>Fijar el protocolo</translation>
    </message>
    <message>
        <source>The report lists every amendment with its date, its reason and the verdict until then.</source>
        <translation>El informe recoge cada enmienda con su fecha, su motivo y el dictamen hasta entonces.</translation>
    </message>
    <message>
        <source>The study is evaluated by these rules from now on. Later edits of the plan do not reach it; a change is an amendment, with a reason.</source>
        <translation>A partir de ahora, el estudio se evalúa según estas reglas. Las modificaciones posteriores del plan no le afectan; todo cambio es una enmienda, con su motivo.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The title of the trial&apos;s reports.</source>
        <translation>El título de los informes del ensayo.</translation>
    </message>
    <message>
        <source>such as Study BE-2027-01</source>
        <translation>p. ej., Estudio BE-2027-01</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Why the protocol is changed.</source>
        <translation>Por qué se modifica el protocolo.</translation>
    </message>
    <message>
        <source>What the verdict will rest on</source>
        <translation>En qué se basará el dictamen</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Enmendar</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Evaluate the study by these rules</source>
        <translation>Evaluar el estudio según estas reglas</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>One of this study&apos;s designs with its settings, or a method as it was published. The regulators, the metrics and the class of drug are those of the planning form.</source>
        <translation>Uno de los diseños de este estudio con su configuración, o un método tal como se publicó. Las agencias, los parámetros y la clase de fármaco son los del formulario de planificación.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ProtocolView</name>
    <message>
        <source>Protocol text</source>
        <translation>Texto del protocolo</translation>
    </message>
    <message>
        <source>The statistical methods of this design, for its protocol</source>
        <translation>Los métodos estadísticos de este diseño, para su protocolo</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the text, to paste it into a word processor</source>
        <translation>Copiar el texto para pegarlo en un procesador de textos</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>protocol</source>
        <translation>protocolo</translation>
    </message>
    <message>
        <source>Save the text with its tables and figures as PDF, DOCX or HTML</source>
        <translation>Guardar el texto con sus tablas y figuras como PDF, DOCX o HTML</translation>
    </message>
    <message>
        <source>Tables and figures…</source>
        <translation>Tablas y figuras…</translation>
    </message>
    <message>
        <source>Choose what the exported protocol holds beside its text</source>
        <translation>Elegir qué contiene el protocolo exportado además del texto</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RandomisationDialog</name>
    <message>
        <source>Randomisation list</source>
        <translation>Lista de aleatorización</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Each stage has a list of its own.</source>
        <translation>Cada etapa tiene su propia lista.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>Choose a layout, or type its sequences, such as TRT|RTR.</source>
        <translation>Elija un esquema o escriba sus secuencias, como TRT|RTR.</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujetos</translation>
    </message>
    <message>
        <source>All who will be dosed: their total, or each sequence&apos;s size, such as “13; 11”.</source>
        <translation>Todos los que recibirán la dosis: su total o el tamaño de cada secuencia, como «13; 11».</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Tamaño de bloque</translation>
    </message>
    <message>
        <source>A multiple of the number of sequences.</source>
        <translation>Un múltiplo del número de secuencias.</translation>
    </message>
    <message>
        <source>First subject</source>
        <translation>Primer sujeto</translation>
    </message>
    <message>
        <source>The number of the first subject.</source>
        <translation>El número del primer sujeto.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same list. Keep it as confidential as the list.</source>
        <translation>La misma semilla da la misma lista. Manténgala tan confidencial como la lista.</translation>
    </message>
    <message>
        <source>The only stage, or stage 1</source>
        <translation>Etapa única o etapa 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Etapa 2</translation>
    </message>
    <message>
        <source>Each sequence twice</source>
        <translation>Cada secuencia dos veces</translation>
    </message>
    <message>
        <source>Follow the study</source>
        <translation>Seguir el estudio</translation>
    </message>
    <message>
        <source>Take the layout and the size that the study asks for</source>
        <translation>Tomar el esquema y el tamaño que pide el estudio</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save the list as XLSX, CSV or PDF</source>
        <translation>Guardar la lista como XLSX, CSV o PDF</translation>
    </message>
    <message>
        <source>The study asks for %1 subjects in %2.</source>
        <translation>El estudio pide %1 sujetos en %2.</translation>
    </message>
    <message>
        <source>randomisation stage 2</source>
        <translation>aleatorización etapa 2</translation>
    </message>
    <message>
        <source>randomisation</source>
        <translation>aleatorización</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Libro de Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Assigns the subjects to the sequences, in blocks. A list that you keep or export is frozen with the protocol, and the data are checked against it.</source>
        <translation>Asigna los sujetos a las secuencias, por bloques. La lista que conserve o exporte queda fijada con el protocolo, y los datos se cotejan con ella.</translation>
    </message>
    <message>
        <source>Keep this list</source>
        <translation>Conservar esta lista</translation>
    </message>
    <message>
        <source>Make this the trial&apos;s list</source>
        <translation>Hacer de esta la lista del ensayo</translation>
    </message>
    <message>
        <source>This is not the trial&apos;s list. Replacing that is an amendment.</source>
        <translation>Esta no es la lista del ensayo. Sustituir aquella es una enmienda.</translation>
    </message>
    <message>
        <source>Replace the list…</source>
        <translation>Sustituir la lista…</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RecommendationBar</name>
    <message>
        <source>Its protocol</source>
        <translation>Su protocolo</translation>
    </message>
    <message>
        <source>Looking for what would change that…</source>
        <translation>Buscando qué lo cambiaría…</translation>
    </message>
    <message>
        <source>Show the protocol text of the recommended design</source>
        <translation>Mostrar el texto de protocolo del diseño recomendado</translation>
    </message>
    <message>
        <source>Follow this up</source>
        <translation>Seguir esta pista</translation>
    </message>
    <message>
        <source>Checking the type I errors…</source>
        <translation>Comprobando los errores de tipo I…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Show what each design needs at each CV</source>
        <translation>Mostrar qué necesita cada diseño con cada CV</translation>
    </message>
    <message>
        <source>Change the study so; Undo takes it back</source>
        <translation>Cambiar así el estudio; Deshacer lo revierte</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RegulatorDialog</name>
    <message>
        <source>BEplan regulator (*.beplan-regulator)</source>
        <translation>Agencia de BEplan (*.beplan-regulator)</translation>
    </message>
    <message>
        <source>Regulators&apos; rules</source>
        <translation>Reglas de las agencias</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Agencia</translation>
    </message>
    <message>
        <source>The regulators of this study</source>
        <translation>Las agencias de este estudio</translation>
    </message>
    <message>
        <source>Make an own copy</source>
        <translation>Crear copia propia</translation>
    </message>
    <message>
        <source>Add a copy of this record to the study, which you can edit</source>
        <translation>Añadir al estudio una copia de esta ficha, que podrá editar</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Guardar en archivo…</translation>
    </message>
    <message>
        <source>Save this record, to use it in any study</source>
        <translation>Guardar esta ficha para usarla en cualquier estudio</translation>
    </message>
    <message>
        <source>Save the regulator</source>
        <translation>Guardar la agencia</translation>
    </message>
    <message>
        <source>regulator</source>
        <translation>agencia</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Desde un archivo…</translation>
    </message>
    <message>
        <source>Open a regulator</source>
        <translation>Abrir una agencia</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add a regulator to the study</source>
        <translation>Añadir una agencia al estudio</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Agencias</translation>
    </message>
    <message>
        <source>To change these rules, make an own copy.</source>
        <translation>Para cambiar estas reglas, cree una copia propia.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::RegulatorTicks</name>
    <message>
        <source>Their rules…</source>
        <translation>Sus reglas…</translation>
    </message>
    <message>
        <source>See each regulator&apos;s rules and their source, add a replaced one, or make, save and open your own</source>
        <translation>Ver las reglas de cada agencia y su fuente, añadir unas ya sustituidas, o crear, guardar y abrir las propias</translation>
    </message>
    <message>
        <source>Regulators</source>
        <translation>Agencias</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ReportDialog</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>Summary only</source>
        <translation>Solo el resumen</translation>
    </message>
    <message>
        <source>Tick nothing but the one-page summary</source>
        <translation>Marcar solo el resumen de una página</translation>
    </message>
    <message>
        <source>Usual report</source>
        <translation>Informe habitual</translation>
    </message>
    <message>
        <source>Tick every section and the main figures</source>
        <translation>Marcar todas las secciones y las figuras principales</translation>
    </message>
    <message>
        <source>Keep the choice</source>
        <translation>Conservar la selección</translation>
    </message>
    <message>
        <source>Keep this choice in the study, for later</source>
        <translation>Conservar esta selección en el estudio, para más tarde</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>As in the view “%1”</source>
        <translation>Como en la vista «%1»</translation>
    </message>
    <message>
        <source>Contents of the report</source>
        <translation>Contenido del informe</translation>
    </message>
    <message>
        <source>Tables and figures of the protocol</source>
        <translation>Tablas y figuras del protocolo</translation>
    </message>
    <message>
        <source>Keep this choice in the study, and write the document</source>
        <translation>Guardar esta elección en el estudio y escribir el documento</translation>
    </message>
    <message>
        <source>Tables and figures</source>
        <translation>Tablas y figuras</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultView</name>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>The design that is shown</source>
        <translation>El diseño que se muestra</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ResultsPanel</name>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation>Tamaño muestral</translation>
    </message>
    <message>
        <source>Type I error</source>
        <translation>Error de tipo I</translation>
    </message>
    <message>
        <source>Decision scheme</source>
        <translation>Árbol de decisión</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>The views of the results</source>
        <translation>Las vistas de los resultados</translation>
    </message>
    <message>
        <source>Outdated: these are the last valid results.</source>
        <translation>Desactualizado: estos son los últimos resultados válidos.</translation>
    </message>
    <message>
        <source>Correct the marked field.</source>
        <translation>Corrija el campo marcado.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Choose, size and describe a design</source>
        <translation>Elegir, dimensionar y describir un diseño</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>Evaluate the real study</source>
        <translation>Evaluar el estudio real</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Plan a pilot, or several studies together</source>
        <translation>Planificar un piloto, o varios estudios juntos</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SampleDialog</name>
    <message>
        <source>A sample of subject %1</source>
        <translation>Una muestra del sujeto %1</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Several may lie at one point.</source>
        <translation>Puede haber varias en un mismo punto.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>An excluded sample enters no metric. The fit gives λz, the half-life and AUC0-∞.</source>
        <translation>Una muestra excluida no entra en ningún parámetro. El ajuste da λz, la semivida y AUC0-∞.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The report lists it.</source>
        <translation>El informe lo recoge.</translation>
    </message>
    <message>
        <source>%1, at %2 h</source>
        <translation>%1, a las %2 h</translation>
    </message>
    <message>
        <source>Give the reason; the report must state it.</source>
        <translation>Indique el motivo; el informe debe recogerlo.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SettingEdit</name>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>the regulator&apos;s, or “none”</source>
        <translation>según la agencia, o «ninguno»</translation>
    </message>
    <message>
        <source>the regulator&apos;s</source>
        <translation>según la agencia</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SettingsMenu</name>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Configuración</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Como la ventana</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Language of &amp;reports</source>
        <translation>Idioma de los i&amp;nformes</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SimulationCheckDialog</name>
    <message>
        <source>Check by simulation</source>
        <translation>Comprobación por simulación</translation>
    </message>
    <message>
        <source>Simulates every design of the study, and puts the result beside the exact one. Differences of up to about three standard errors are chance.</source>
        <translation>Simula todos los diseños del estudio y muestra el resultado junto al exacto. Las diferencias de hasta unos tres errores estándar se deben al azar.</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>Estudios simulados</translation>
    </message>
    <message>
        <source>How many studies are simulated for each number.</source>
        <translation>Cuántos estudios se simulan para cada cifra.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same simulated results on every computer.</source>
        <translation>La misma semilla da los mismos resultados simulados en cualquier equipo.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyBar</name>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>The study that the form and the views are about</source>
        <translation>El estudio del que tratan el formulario y las vistas</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyDocument</name>
    <message>
        <source>Add design</source>
        <translation>Añadir diseño</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
</context>
<context>
    <name>beplan::ui::StudyFiles</name>
    <message>
        <source>study</source>
        <translation>estudio</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Abrir un estudio</translation>
    </message>
    <message>
        <source>BEplan study (*.beplan)</source>
        <translation>Estudio de BEplan (*.beplan)</translation>
    </message>
    <message>
        <source>The study was not opened</source>
        <translation>No se abrió el estudio</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Guardar el estudio</translation>
    </message>
    <message>
        <source>The study was not saved</source>
        <translation>No se guardó el estudio</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>The study has changes that are not saved. Save them?</source>
        <translation>El estudio tiene cambios sin guardar. ¿Desea guardarlos?</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>El archivo ha cambiado</translation>
    </message>
    <message>
        <source>Another window or program has saved %1 since you opened or saved it here.</source>
        <translation>Otra ventana u otro programa ha guardado %1 desde que usted lo abrió o guardó aquí.</translation>
    </message>
    <message>
        <source>Reload shows the other version; Undo brings yours back.
Keep both saves yours as %1.
Overwrite erases the other version.</source>
        <translation>«Recargar» muestra la otra versión; «Deshacer» recupera la suya.
«Conservar ambas» guarda la suya como %1.
«Sobrescribir» borra la otra versión.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>&amp;Keep both</source>
        <translation>&amp;Conservar ambas</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SuggestDialog</name>
    <message>
        <source>Suggest designs</source>
        <translation>Sugerir diseños</translation>
    </message>
    <message>
        <source>Lowest CV</source>
        <translation>CV mínimo</translation>
    </message>
    <message>
        <source>The lowest CV that you think plausible.</source>
        <translation>El menor CV que considera plausible.</translation>
    </message>
    <message>
        <source>Highest CV</source>
        <translation>CV máximo</translation>
    </message>
    <message>
        <source>The highest CV that you think plausible.</source>
        <translation>El mayor CV que considera plausible.</translation>
    </message>
    <message>
        <source>Suggested designs</source>
        <translation>Diseños sugeridos</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Añadir al estudio</translation>
    </message>
    <message>
        <source>Add the selected designs to the comparison</source>
        <translation>Añadir los diseños seleccionados a la comparación</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>The metric whose CV is uncertain. The others keep theirs.</source>
        <translation>El parámetro cuyo CV es incierto. Los demás conservan el suyo.</translation>
    </message>
    <message>
        <source>The selected design</source>
        <translation>El diseño seleccionado</translation>
    </message>
    <message>
        <source>Why the selected design has its rank, and its settings</source>
        <translation>Por qué el diseño seleccionado ocupa su puesto, y su configuración</translation>
    </message>
    <message>
        <source>Sizing the designs…</source>
        <translation>Dimensionando los diseños…</translation>
    </message>
    <message>
        <source>The study has no room for these designs; remove some of its own first.</source>
        <translation>El estudio no tiene sitio para estos diseños; elimine antes alguno de los suyos.</translation>
    </message>
    <message>
        <source>Designs for this study&apos;s assumptions, regulators and budget. Give a range of CVs to size each for all of it.</source>
        <translation>Diseños para los supuestos, las agencias y el presupuesto de este estudio. Indique un rango de CV para dimensionar cada uno para todo él.</translation>
    </message>
    <message>
        <source>Allow for an uncertain CV</source>
        <translation>Prever un CV incierto</translation>
    </message>
    <message>
        <source>From 5 points below the assumed CV to 10 above it</source>
        <translation>De 5 puntos por debajo del CV supuesto a 10 por encima</translation>
    </message>
</context>
<context>
    <name>beplan::ui::SummariesDialog</name>
    <message>
        <source>Evaluable subjects</source>
        <translation>Sujetos evaluables</translation>
    </message>
    <message>
        <source>Point estimate</source>
        <translation>Estimación puntual</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>CV of the test</source>
        <translation>CV de T</translation>
    </message>
    <message>
        <source>Mean of R</source>
        <translation>Media de R</translation>
    </message>
    <message>
        <source>Summary statistics</source>
        <translation>Estadísticos de resumen</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>How the treatments were given.</source>
        <translation>Cómo se administraron los tratamientos.</translation>
    </message>
    <message>
        <source>Enter each stage alone. Leave stage 2 empty for the interim decision.</source>
        <translation>Introduzca cada etapa por separado. Deje vacía la etapa 2 para obtener la decisión intermedia.</translation>
    </message>
    <message>
        <source>%1, stage %2</source>
        <translation>%1, etapa %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Their total, or the size of each sequence or group, such as “13; 11”.</source>
        <translation>Su total o el tamaño de cada secuencia o grupo, como «13; 11».</translation>
    </message>
    <message>
        <source>The point estimate of the T/R ratio in this stage alone.</source>
        <translation>La estimación puntual del cociente T/R solo en esta etapa.</translation>
    </message>
    <message>
        <source>The within-subject CV; for parallel groups the total CV. With a CV of the test, it is the reference&apos;s.</source>
        <translation>El CV intraindividual; con grupos paralelos, el CV total. Si se indica un CV del producto de prueba, este es el de la referencia.</translation>
    </message>
    <message>
        <source>The CV of the test alone, if the report gives it.</source>
        <translation>El CV solo del producto de prueba, si el informe lo indica.</translation>
    </message>
    <message>
        <source>The geometric mean of the reference group in this stage. The t-test and Welch&apos;s test need it to pool each group over the stages.</source>
        <translation>La media geométrica del grupo de referencia en esta etapa. La prueba t y la de Welch la necesitan para reunir los datos de cada grupo de ambas etapas.</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>El mismo</translation>
    </message>
    <message>
        <source>For stage 2</source>
        <translation>Para la etapa 2</translation>
    </message>
    <message>
        <source>Layout of stage 2</source>
        <translation>Esquema de la etapa 2</translation>
    </message>
    <message>
        <source>The layout that stage 2 had. The interim decision says which the method asks for.</source>
        <translation>El esquema que tuvo la etapa 2. La decisión intermedia dice cuál pide el método.</translation>
    </message>
    <message>
        <source>The reference&apos;s within-subject CV in the replicate stage 2 alone.</source>
        <translation>El CV intraindividual de la referencia solo en la etapa 2 replicada.</translation>
    </message>
    <message>
        <source>If scaled</source>
        <translation>Si se escala</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TablePane</name>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the table, to paste it into Word or Excel</source>
        <translation>Copiar la tabla para pegarla en Word o Excel</translation>
    </message>
    <message>
        <source>Copied. It pastes into Word and Excel as a table.</source>
        <translation>Copiada. Se pega en Word y Excel como tabla.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save the table as XLSX or CSV</source>
        <translation>Guardar la tabla como XLSX o CSV</translation>
    </message>
    <message>
        <source>Save Table</source>
        <translation>Guardar tabla</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Libro de Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Valores separados por comas (*.csv)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TableView</name>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Select cells and copy them, or right-click to copy the whole table.</source>
        <translation>Seleccione celdas y cópielas, o haga clic con el botón derecho para copiar toda la tabla.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>Copiar &amp;toda la tabla</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolActions</name>
    <message>
        <source>&amp;Suggest designs…</source>
        <translation>&amp;Sugerir diseños…</translation>
    </message>
    <message>
        <source>List the designs that suit a range of CVs</source>
        <translation>Enumerar los diseños adecuados para un rango de CV</translation>
    </message>
    <message>
        <source>&amp;Adjust alpha…</source>
        <translation>&amp;Ajustar alfa…</translation>
    </message>
    <message>
        <source>Find the largest alpha that keeps the type I error at the nominal level</source>
        <translation>Buscar el mayor alfa que mantiene el error de tipo I en el nivel nominal</translation>
    </message>
    <message>
        <source>Choose &amp;n1…</source>
        <translation>Elegir &amp;n1…</translation>
    </message>
    <message>
        <source>Compare the sizes of the first stage</source>
        <translation>Comparar los tamaños de la primera etapa</translation>
    </message>
    <message>
        <source>&amp;Optimise design…</source>
        <translation>&amp;Optimizar diseño…</translation>
    </message>
    <message>
        <source>Find the best two-stage design for a range of CVs</source>
        <translation>Buscar el mejor diseño en dos etapas para un rango de CV</translation>
    </message>
    <message>
        <source>Check by s&amp;imulation…</source>
        <translation>Comprobar por s&amp;imulación…</translation>
    </message>
    <message>
        <source>Put simulated results beside the exact ones</source>
        <translation>Mostrar los resultados simulados junto a los exactos</translation>
    </message>
    <message>
        <source>Evaluate a real study, from summary statistics or subject data</source>
        <translation>Evaluar un estudio real a partir de estadísticos de resumen o de datos individuales</translation>
    </message>
    <message>
        <source>%1 summary</source>
        <translation>%1 resumen</translation>
    </message>
    <message>
        <source>%1 slides</source>
        <translation>%1 diapositivas</translation>
    </message>
    <message>
        <source>&amp;Randomisation list…</source>
        <translation>&amp;Lista de aleatorización…</translation>
    </message>
    <message>
        <source>Assign the subjects to the sequences</source>
        <translation>Asignar los sujetos a las secuencias</translation>
    </message>
    <message>
        <source>&amp;Evaluate data</source>
        <translation>&amp;Evaluar datos</translation>
    </message>
    <message>
        <source>Ear&amp;lier studies…</source>
        <translation>Estudios an&amp;teriores…</translation>
    </message>
    <message>
        <source>Take the CVs and ratios from a pilot or from papers</source>
        <translation>Tomar los CV y cocientes de un piloto o de artículos</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ToolDialog</name>
    <message>
        <source>Compute</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Start the computation, or stop it</source>
        <translation>Iniciar o detener el cálculo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>The study holds as many designs as it can; remove one first.</source>
        <translation>El estudio ya tiene el máximo de diseños; quite uno primero.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::TrialPanel</name>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The title of the trial&apos;s reports.</source>
        <translation>El título de los informes del ensayo.</translation>
    </message>
    <message>
        <source>The frozen protocol</source>
        <translation>El protocolo fijado</translation>
    </message>
    <message>
        <source>The rules by which the study is evaluated. Edits of the plan do not reach them.</source>
        <translation>Las reglas según las cuales se evalúa el estudio. Las modificaciones del plan no les afectan.</translation>
    </message>
    <message>
        <source>Amend the protocol…</source>
        <translation>Enmendar el protocolo…</translation>
    </message>
    <message>
        <source>Take another design, or what the planning form holds now</source>
        <translation>Tomar otro diseño, o lo que contiene ahora el formulario de planificación</translation>
    </message>
    <message>
        <source>Randomisation…</source>
        <translation>Aleatorización…</translation>
    </message>
    <message>
        <source>See or make the randomisation list</source>
        <translation>Ver o crear la lista de aleatorización</translation>
    </message>
    <message>
        <source>Discard the trial…</source>
        <translation>Descartar el ensayo…</translation>
    </message>
    <message>
        <source>Keep the plan alone, for another trial</source>
        <translation>Conservar solo el plan, para otro ensayo</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Discard the trial</source>
        <translation>Descartar el ensayo</translation>
    </message>
    <message>
        <source>The frozen protocol, its amendments, the randomisation and the data leave this study. Undo brings them back.</source>
        <translation>El protocolo fijado, sus enmiendas, la aleatorización y los datos se eliminan de este estudio. Deshacer los recupera.</translation>
    </message>
</context>
<context>
    <name>beplan::ui::ValidationDialog</name>
    <message>
        <source>Validate this installation</source>
        <translation>Validar esta instalación</translation>
    </message>
    <message>
        <source>Recomputes the published tables and worked examples of five papers on this computer, and compares the exact engine with simulation. Save the dated report for your qualification records.</source>
        <translation>Recalcula en este equipo las tablas publicadas y los ejemplos resueltos de cinco artículos, y compara el motor de cálculo exacto con la simulación. Guarde el informe fechado para sus registros de cualificación.</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Guardar el informe…</translation>
    </message>
    <message>
        <source>Save every row as PDF, DOCX or HTML</source>
        <translation>Guardar todas las filas como PDF, DOCX o HTML</translation>
    </message>
</context>
</TS>
