<?xml version="1.0" encoding="UTF-8"?>
<o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
    xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
  <o:body><o:spreadsheet><t:table t:name="Pumps">
    <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
    <t:table-row t:number-rows-repeated="2" t:visibility="filter">
      <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="1234"><p>12.34</p></t:table-cell>
      <t:table-cell o:value-type="currency" o:value="2400"><p>$2,400.00</p></t:table-cell>
    </t:table-row>
    <t:table-row>
      <t:table-cell t:number-columns-spanned="2" t:number-rows-spanned="2"><p>A<s/><span>1</span></p></t:table-cell>
      <t:covered-table-cell><p>covered</p></t:covered-table-cell>
      <t:table-cell o:value-type="time" o:time-value="PT12H30M00S"/>
      <t:table-cell t:formula="of:=1+1"/>
    </t:table-row>
    <t:table-row>
      <t:covered-table-cell t:number-columns-repeated="2"/>
      <t:table-cell o:value-type="date" o:date-value="2025-03-14T10:30:00"/>
      <t:table-cell o:value-type="boolean" o:boolean-value="true"><p>WAHR</p></t:table-cell>
    </t:table-row>
    <t:table-row t:number-rows-repeated="2000000000"><t:table-cell t:number-columns-repeated="2000000000"/></t:table-row>
  </t:table></o:spreadsheet></o:body>
</o:document-content>
