<w>
<Relationship Id='a' Type='x/worksheet' Target='../xl/./work%62ook.xml'/>
<Relationship Type='x/styles' Target='/xl/workbook.xml'/>
<Relationship Type='x/sharedStrings' Target='workbook.xml'/>
<sheet name='A' id='a'/><calcPr fullCalcOnLoad='1'/><si><t>Title</t></si>
<numFmt numFmtId='164' formatCode='d.m'/><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs>
<row r='1'><c r='A1' t='s'><v>0</v></c></row>
<row><c t='inlineStr'><is><t>Subject</t><rPh><t>x</t></rPh></is></c><c t='inlineStr'><is><t>Sequence</t><rPh><t>x</t></rPh></is></c><c t='inlineStr'><is><t>Period</t><rPh><t>x</t></rPh></is></c><c t='inlineStr'><is><t>Cmax</t><rPh><t>x</t></rPh></is></c></row>
<row><c s='0'><f>1</f><v>1</v></c><c t='inlineStr'><is><t>TR</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>1</v></c><c s='0'><f>1</f><v>50</v></c></row>
<row><c s='0'><f>1</f><v>1</v></c><c t='inlineStr'><is><t>TR</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>2</v></c><c s='0'><f>1</f><v>61</v></c></row>
<row><c s='0'><f>1</f><v>2</v></c><c t='inlineStr'><is><t>RT</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>1</v></c><c s='0'><f>1</f><v>72</v></c></row>
<row><c s='0'><f>1</f><v>2</v></c><c t='inlineStr'><is><t>RT</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>2</v></c><c s='0'><f>1</f><v>93</v></c></row>
<row><c s='0'><f>1</f><v>3</v></c><c t='inlineStr'><is><t>TR_x000D_</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>1</v></c><c s='0'><f>1</f><v>45</v></c></row>
<row><c s='0'><f>1</f><v>3</v></c><c t='inlineStr'><is><t>TR</t><rPh><t>x</t></rPh></is></c><c s='0'><f>1</f><v>2</v></c><c s='0'><f>1</f><v>41</v></c></row>
<mergeCell ref='A3:A4'/>
</w>
