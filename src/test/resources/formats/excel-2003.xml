<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
  <Styles>
    <Style ss:ID="Default"><NumberFormat/></Style>
    <Style ss:ID="hours"><NumberFormat ss:Format="[h]:mm"/></Style>
    <Style ss:ID="boldHours" ss:Parent="hours"><Font ss:Bold="1"/></Style>
    <Style ss:ID="date"><NumberFormat ss:Format="Short Date"/></Style>
    <Style ss:ID="fixed"><NumberFormat ss:Format="Fixed"/></Style>
    <Style ss:ID="percent"><NumberFormat ss:Format="Percent"/></Style>
    <Style ss:ID="digits"><NumberFormat ss:Format="0\:00"/></Style>
  </Styles>
  <Worksheet ss:Name="Pumps">
    <Table>
      <Column ss:Index="2" ss:Span="1" ss:StyleID="boldHours"/>
      <Row>
        <Cell ss:StyleID="date"><Data ss:Type="DateTime">2025-03-14T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="DateTime">1899-12-31T12:30:00.000</Data></Cell>
        <Cell><Data ss:Type="DateTime">1900-02-28T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="Number">812</Data><Comment><Data>999</Data></Comment></Cell>
      </Row>
      <Row ss:Span="1"/>
      <Row ss:StyleID="hours">
        <Cell><Data ss:Type="DateTime">1900-02-29T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="DateTime">1900-03-01T00:00:00.000</Data></Cell>
      </Row>
      <Row ss:Index="7">
        <Cell ss:MergeAcross="1" ss:MergeDown="1">
          <ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">PU-<B>100</B></ss:Data>
        </Cell>
        <Cell ss:StyleID="fixed"><Data ss:Type="Number">1.5</Data></Cell>
        <Cell ss:StyleID="percent"><Data ss:Type="Number">0.9</Data></Cell>
      </Row>
      <Row ss:Hidden="1">
        <Cell ss:Index="3" ss:StyleID="digits"><Data ss:Type="Number">1230</Data></Cell>
        <Cell><Data ss:Type="Error">#N/A</Data></Cell>
        <Cell ss:Formula="=1+1"/>
      </Row>
    </Table>
    <PageBreaks xmlns="urn:schemas-microsoft-com:office:excel"><RowBreaks><RowBreak><Row>4</Row></RowBreak></RowBreaks></PageBreaks>
  </Worksheet>
  <Worksheet ss:Name="Hidden">
    <Table><Row><Cell ss:Index="2"><Data ss:Type="Number">1</Data></Cell></Row></Table>
    <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
  </Worksheet>
</Workbook>
