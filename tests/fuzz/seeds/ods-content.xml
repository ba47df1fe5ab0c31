<d><table name='A'>
<table-row number-rows-repeated='2'><table-cell number-columns-repeated='2' number-rows-spanned='2' formula='x'><annotation><p>a<s/></p></annotation></table-cell></table-row>
<table-row><table-cell><p>Subject</p></table-cell><table-cell><p>Sequence</p></table-cell><table-cell><p>Period</p></table-cell><table-cell><p>Cmax</p></table-cell></table-row>
<table-row><table-cell value-type='float' value='1'/><table-cell><p>TR</p></table-cell><table-cell value-type='float' value='1'/><table-cell value-type='float' value='50'/></table-row>
<table-row><table-cell value-type='float' value='1'/><table-cell><p>TR</p></table-cell><table-cell value-type='float' value='2'/><table-cell value-type='float' value='61'/></table-row>
<table-row><table-cell value-type='float' value='2'/><table-cell><p>RT</p></table-cell><table-cell value-type='float' value='1'/><table-cell value-type='float' value='72'/></table-row>
<table-row><table-cell value-type='float' value='2'/><table-cell><p>RT</p></table-cell><table-cell value-type='float' value='2'/><table-cell value-type='float' value='93'/></table-row>
<table-row><table-cell value-type='float' value='3'/><table-cell><p>TR</p></table-cell><table-cell value-type='float' value='1'/><table-cell value-type='float' value='45'/></table-row>
<table-row><table-cell value-type='float' value='3'/><table-cell><p>TR</p></table-cell><table-cell value-type='float' value='2'/><table-cell value-type='float' value='41'/></table-row>
</table></d>
