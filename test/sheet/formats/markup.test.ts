import { describe, expect, test } from 'vitest';
import { htmlOf, refusalOf, sheetOf, textsOf, workbookOf } from './support.ts';

const textsIn = async (file, name) => textsOf(await sheetOf(file, name));

describe('a web page', () => {
  test('has its lines of text and its tables one below the other', async () => {
    const page = `<!DOCTYPE html><head><title>Report</title><script>write('<td>1')</script></head>
      <h1>Fern &amp; Moss</h1>in&nbsp;&euro;<!-- <td>2 -->
      <table><caption>Assets</caption><tr><td>Oak<br>desk\n <i>old</i></td><td>900</td></tr></table>
      <table><tr><th>Loan</th><td>-5</td></tr></table>`;
    expect(await textsIn(page)).toEqual([
      ['Fern & Moss'],
      ['in\u00A0€'],
      ['Assets'],
      ['Oak desk old', '900'],
      ['Loan', '-5'],
    ]);
  });

  test('that LibreOffice saved from a workbook keeps its sheets apart', async () => {
    const { sheets } = await workbookOf(`<html><h1>Übersicht</h1><a href="#table0">Assets</a>
      <A NAME="table0"><h1>Tabelle 1: <em>Assets</em></h1></A><table><tr><td>Van<td>1<td>900</table><hr>
      <A NAME="table1"><h1>Tabelle 2: <em>Debts: 2026</em></h1></A><table><tr><td>Loan<td>70</table>`);
    expect(sheets.map((sheet) => [sheet.name, sheet.rows[0].number, textsOf(sheet)])).toEqual([
      ['Assets', 1, [['Van', '1', '900']]],
      ['Debts: 2026', 1, [['Loan', '70']]],
    ]);
  });

  test('loses no table to an anchor like LibreOffice’s', async () => {
    const { sheets } = await workbookOf('<table><td>Van</table><a name=table0></a><table><td>Loan</table>');
    expect(sheets.map((sheet) => [sheet.name, textsOf(sheet)])).toEqual([
      ['firm', [['Van']]],
      ['Table 1', [['Loan']]],
    ]);
  });

  test('need not close its tags, nor start with one', async () => {
    const page = 'List<TABLE><TR><TD><FONT><B>Van<TD>900<TR><TD>Saw<TD>5';
    const { rows } = await sheetOf(page);
    expect(textsOf({ rows })).toEqual([['List'], ['Van', '900'], ['Saw', '5']]); // prettier-ignore
    expect(rows.map(({ bold }) => bold)).toEqual([undefined, [0], undefined]);
  });

  test('has merges where cells span, and later cells move past them', async () => {
    const sheet = await sheetOf(`<table><tr><td rowspan=2>Asset<td colspan=2>Van<td>900
      <tr><td>Saw<td><td>5<tr><td rowspan=99>Debt`);
    expect(textsOf(sheet)).toEqual([['Asset', 'Van', '', '900'], ['', 'Saw', '', '5'], ['Debt']]); // prettier-ignore
    expect(sheet.merges).toEqual([
      { top: 1, bottom: 2, left: 0, right: 0 },
      { top: 1, bottom: 1, left: 1, right: 2 },
    ]);
  });

  test('shows indentation and bold by its spaces, styles and classes', async () => {
    const { rows } =
      await sheetOf(`<style><!-- td.sum, .other { font-weight: 700 } .in { padding: 0 0 0 20px }
      @media print { td { display: none } .in { font-weight: bold } } --></style><table>
      <tr><td>\n  &nbsp;&nbsp;Van<tr><td class=in>Saw<tr><td><div style="margin-left:2em">Desk</div>
      <tr><td class="sum">Total<tr style="font-weight:bold"><td>Net<td style="font-weight:normal">5`);
    expect(rows.map(({ cells, bold }) => [cells[0], bold])).toEqual([
      ['  Van', undefined],
      ['   Saw', undefined],
      ['     Desk', undefined],
      ['Total', [0]],
      ['Net', [0]],
    ]);
  });

  test('tells of hidden rows and columns, and drops hidden words', async () => {
    const sheet = await sheetOf(`<table><col><col style="display:none">
      <tr><td>Van<td>1<td hidden>2<td><span style="display: none">000</span>900
      <tr style="display:none"><td>Saw<td>3<td hidden>4<td>5`);
    expect(textsOf(sheet)[0]).toEqual(['Van', '1', '2', '900']);
    expect([sheet.hiddenColumns, sheet.rows[1].hidden]).toEqual([[1, 2], true]);
  });

  test('may use tables for its layout', async () => {
    const inner = (rows) => htmlOf(rows).replace(/<\/?(html|body)>/g, '');
    const sides = [inner([[inner([['', 'Van']]), 900], ['Saw', 5]]), inner([['Loan', 70]])]; // prettier-ignore
    expect(await textsIn(htmlOf([sides]))).toEqual([['Van', '900'], ['Saw', '5'], ['Loan', '70']]); // prettier-ignore
  });

  test('gives the number behind a rounded text, but not behind a date or a figure in thousands', async () => {
    const { rows } = await sheetOf(`<table><tr><td x:num="1250.4">$1,250<td sdval="-5.25">(5,25)
      <td x:num="46203">30/06/2026<td x:num="18000">18<td x:num>7`);
    expect(rows[0].cells).toEqual([
      { kind: 'number', text: '1250.4', currency: '$' },
      { kind: 'number', text: '-5.25' },
      '30/06/2026',
      '18',
      '7',
    ]);
  });

  test('takes the currency from the locale of a format that LibreOffice noted', async () => {
    const { rows } = await sheetOf('<table><td sdval="12000" sdnum="1033;0;[$$-1009]#,##0.00">$12,000.00');
    expect(rows[0].cells).toEqual([{ kind: 'number', text: '12000', currency: 'CAD' }]);
  });

  test('has its formulas worked out', async () => {
    const page = htmlOf([['Van', '1,200.50'], ['Saw', 5], ['Total', '=SUM(B1:B2)']]); // prettier-ignore
    expect((await textsIn(page))[2]).toEqual(['Total', '1205.5']);
  });

  test('is read in the encoding that it names', async () => {
    const file = Buffer.from('<meta charset="iso-8859-2"><table><td>\xB1', 'latin1');
    const { sheets, notices } = await workbookOf(file);
    expect([textsOf(sheets[0]), notices]).toEqual([[['ą']], []]);
  });

  test('is not what a CSV file becomes by having tags in it', async () => {
    expect(await textsIn('<Firm>,5', 'a.csv')).toEqual([['<Firm>', '5']]);
    expect(await textsIn('Van,5,<table><td>', 'a.csv')).toEqual([['Van', '5', '<table><td>']]);
  });

  test.each([
    ['holds no table', '<html><frameset><frame src="sheet001.htm"></frameset></html>'],
    ['holds no table', '<?xml version="1.0"?><ENVELOPE><NAME>Van</NAME></ENVELOPE>'],
    ['a web archive', 'MIME-Version: 1.0\n\n<html><table><td>1'],
    ['damaged', '<table><td>'.repeat(200)],
  ])('is refused with the words "%s" (%#)', async (words, page) => {
    expect(await refusalOf(page)).toContain(words);
  });
});

test('an XML spreadsheet of Excel 2003 gives its cells, styles and formulas', async () => {
  const data = (type, text) => `<Data ss:Type="${type}">${text}</Data>`;
  const { sheets } = await workbookOf(`
    <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
      <Style ss:ID="bold"><Font ss:Bold="1"/></Style>
      <Style ss:ID="in" ss:Parent="bold"><Alignment ss:Indent="1"/></Style>
      <Style ss:ID="money"><NumberFormat ss:Format="[$$-1009]#,##0"/></Style>
      <Style ss:ID="plain"><NumberFormat ss:Format="Standard"/></Style>
    </Styles><Worksheet ss:Name="List"><Table>
      <Column ss:Index="2" ss:Hidden="1"/><Column ss:StyleID="money"/>
      <Row><Cell ss:MergeAcross="1">${data('String', 'As <B>at</B>')}</Cell><Cell>${data('DateTime', '2026-06-30T00:00:00')}</Cell></Row>
      <Row ss:Index="3" ss:Hidden="1">
        <Cell ss:StyleID="in">${data('String', 'Van')}<Comment><Data>old</Data></Comment></Cell>
        <Cell ss:Index="3">${data('Number', 900)}</Cell></Row>
      <Row><Cell ss:Index="3" ss:StyleID="plain" ss:Formula="=SUM(R3C:R[-1]C3)">${data('Number', 0)}</Cell></Row>
    </Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`);
  const terms = [{ area: { top: 3, bottom: 3, left: 2, right: 2 }, sign: 1 }];
  expect(sheets).toEqual([
    {
      name: 'List',
      hidden: true,
      hiddenColumns: [1],
      merges: [{ top: 1, bottom: 1, left: 0, right: 1 }],
      rows: [
        { number: 1, cells: ['As at', '', { kind: 'date', text: '2026-06-30' }] },
        {
          number: 3,
          cells: ['  Van', '', { kind: 'number', text: '900', currency: 'CAD' }],
          hidden: true,
          bold: [0],
        },
        { number: 4, cells: ['', '', { kind: 'number', text: '900', terms }] },
      ],
    },
  ]);
});
