@Block
<o:document-content><o:automatic-styles><s:style s:name="h"><s:table-properties t:display="false"/></s:style></o:automatic-styles><o:body><o:spreadsheet>
<t:table t:name="It's"><t:table-header-rows><t:table-row><t:table-cell/><t:table-cell o:value-type="date" o:date-value="2030-01-31"/><t:table-cell o:value-type="time" o:time-value="PT08H30M00S"/></t:table-row></t:table-header-rows>
<t:table-row><t:table-cell><x:p>a<x:s x:c="2"/><x:span>b</x:span></x:p></t:table-cell><t:table-cell t:number-columns-spanned="2" o:value-type="float" o:value="1.5"/><t:covered-table-cell/></t:table-row>
<t:table-row><t:table-cell o:string-value="c"/><t:table-cell t:number-columns-repeated="2" o:value-type="boolean" o:boolean-value="true"/></t:table-row>
<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="1024"/></t:table-row></t:table>
<t:table t:name="Hidden" t:style-name="h"/>
<t:named-expressions><t:named-range t:name="Block" t:cell-range-address="$'It''s'.$A$1:.$C$3"/></t:named-expressions>
</o:spreadsheet></o:body></o:document-content>
