// All firms and people are fictional.
import { describe, expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { itemsOf, messagesOf, preview } from './support.ts';

const PARTIES = ['Ana', 'Ben'];

// Each has its title, its text, the items to come out of it, and how many totals it holds.
const SHEETS = [
  ['an online package, with account numbers and one column', `
    Fern Design
    Balance Sheet
    "As of December 31, 2026"

    ,Total
    ASSETS,
       Current Assets,
          Bank Accounts,
             1010 Operating,"1,201.00"
             1020 Reserve,800.00
          Total Bank Accounts,"$2,001.00"
          Accounts Receivable,
             Accounts Receivable (A/R),"5,281.52"
          Total Accounts Receivable,"$5,281.52"
       Total Current Assets,"$7,282.52"
       Fixed Assets,
          Truck,
             Depreciation,"-1,495.00"
             Original Cost,"13,495.00"
          Total Truck,"$12,000.00"
       Total Fixed Assets,"$12,000.00"
    TOTAL ASSETS,"$19,282.52"
    LIABILITIES AND EQUITY,
       Liabilities,
          Credit Cards,
             Mastercard,157.72
          Total Credit Cards,$157.72
          Notes Payable,"5,000.00"
       Total Liabilities,"$5,157.72"
       Equity,
          Opening Balance Equity,"10,000.00"
          Retained Earnings,
          Net Income,"4,124.80"
       Total Equity,"$14,124.80"
    TOTAL LIABILITIES AND EQUITY,"$19,282.52"

    "Monday, Jan 04, 2027 09:12:44 AM - Accrual Basis"`,
    '1010 Operating cash 1201; 1020 Reserve cash 800; Accounts Receivable (A/R) 5281.52; Truck: Original Cost 12000; Mastercard owes 157.72; Notes Payable owes 5000', 10],
  ['a desktop package, which indents by column', `
    ,,,,"Dec 31, 26"
    ASSETS,,,,
    ,Current Assets,,,
    ,,Checking/Savings,,
    ,,,First National,4000.00
    ,,Total Checking/Savings,,4000.00
    ,,Inventory Asset,,900.00
    ,Total Current Assets,,,4900.00
    ,Fixed Assets,,,
    ,,Lathe,,3000.00
    ,,Mill,,1000.00
    ,,Accumulated Depreciation,,-400.00
    ,Total Fixed Assets,,,3600.00
    TOTAL ASSETS,,,,8500.00
    LIABILITIES & EQUITY,,,,
    ,Liabilities,,,
    ,,Payroll Liabilities,,500.00
    ,Total Liabilities,,,500.00
    ,Equity,,,
    ,,Ana Equity,,8000.00
    ,Total Equity,,,8000.00
    TOTAL LIABILITIES & EQUITY,,,,8500.00`,
    'First National cash 4000; Inventory Asset 900; Lathe 2700; Mill 900; Payroll Liabilities owes 500', 7],
  ['headings in one column and accounts in the next', `
    Balance Sheet,,,
    As at 31 March 2026,,,
    ,,,
    ,Account,31 Mar 2026,31 Mar 2025
    ,,,
    Assets,,,
    ,Bank,,
    ,Business Bank Account,7430.22,100
    ,Total Bank,7430.22,100
    ,Fixed Assets,,
    ,Computer Equipment,2000,2000
    ,Office Equipment,900,900
    ,Less Accumulated Depreciation on Computer Equipment,-500,-250
    ,Total Fixed Assets,2400,2650
    Total Assets,,9830.22,2750
    ,,,
    Liabilities,,,
    ,Current Liabilities,,
    ,Accounts Payable,1000,50
    ,VAT,-200,0
    ,Total Current Liabilities,800,50
    Total Liabilities,,800,50
    ,,,
    ,Net Assets,9030.22,2700
    ,,,
    Equity,,,
    ,Current Year Earnings,9030.22,2700
    Total Equity,,9030.22,2700`,
    'Business Bank Account cash 7430.22; Computer Equipment 1500; Office Equipment 900; Accounts Payable owes 1000; VAT 200', 7],
  ['British accounts, with an inner and an outer column', `
    Oak & Ash,,,
    ,Notes,£,£
    Fixed assets,,,
    Tangible assets,4,,"40,000"
    Current assets,,,
    Stock,,"3,000",
    Debtors,5,"7,000",
    Cash at bank and in hand,,"2,500",
    ,,"12,500",
    Creditors: amounts falling due within one year,6,"(4,500)",
    Net current assets,,,"8,000"
    Total assets less current liabilities,,,"48,000"
    Creditors: amounts falling due after more than one year,7,,"(10,000)"
    Net assets,,,"38,000"
    Represented by:,,,
    Capital accounts,8,,"30,000"
    Current accounts,9,,"8,000"
    ,,,"38,000"`,
    'Tangible assets 40000; Stock 3000; Debtors 7000; Cash at bank and in hand cash 2500; Creditors: amounts falling due within one year owes 4500; Creditors: amounts falling due after more than one year owes 10000', 5],
  ['German, with totals on the headings', `
    Bilanz zum 31.12.2026;;
    Position;Geschäftsjahr EUR;Vorjahr EUR
    AKTIVA;;
    A. Anlagevermögen;150.000,00;1,00
    I. Sachanlagen;150.000,00;1,00
    1. Halle;120.000,00;1,00
    2. Maschinen;30.000,00;0,00
    B. Umlaufvermögen;25.500,50;0,00
    I. Vorräte;5.500,50;0,00
    II. Kassenbestand;20.000,00;0,00
    Summe Aktiva;175.500,50;1,00
    PASSIVA;;
    A. Eigenkapital;100.000,00;1,00
    I. Kapital Ana;60.000,00;1,00
    II. Kapital Ben;40.000,00;0,00
    B. Rückstellungen;5.500,50;0,00
    C. Verbindlichkeiten;70.000,00;0,00
    1. gegenüber Kreditinstituten;50.000,00;0,00
    2. aus Lieferungen;20.000,00;0,00
    Summe Passiva;175.500,50;1,00`,
    '1. Halle 120000; 2. Maschinen 30000; I. Vorräte 5500.5; II. Kassenbestand cash 20000; B. Rückstellungen owes 5500.5; 1. gegenüber Kreditinstituten owes 50000; 2. aus Lieferungen owes 20000', 7],
  ['German, on two sides', `
    Aktiva;EUR;Passiva;EUR
    Fuhrpark;30.000,-;Eigenkapital;22.000,-
    Werkzeug;4.000,-;Darlehen;15.000,-
    Bank;5.000,-;Lieferanten;2.000,-
    Bilanzsumme;39.000,-;Bilanzsumme;39.000,-`,
    'Fuhrpark 30000; Werkzeug 4000; Bank cash 5000; Darlehen owes 15000; Lieferanten owes 2000', 2],
  ['French, with gross, depreciation and net', `
    Libellé;Brut;Amortissements;Net
    ACTIF;;;
    Matériel;12 000,00;2 000,00;10 000,00
    Créances clients;3 500,25;;3 500,25
    Disponibilités;1 000,00;;1 000,00
    Total actif;16 500,25;2 000,00;14 500,25
    PASSIF;;;
    Capitaux propres;;;
    Capital social;;;9 000,00
    Total capitaux propres;;;9 000,00
    Dettes;;;
    Emprunt bancaire;;;5 500,25
    Total des dettes;;;5 500,25
    Total général;;;14 500,25`,
    'Matériel 10000; Créances clients 3500.25; Disponibilités cash 1000; Emprunt bancaire owes 5500.25', 4],
  ['Spanish', `
    Concepto;Importe
    ACTIVO NO CORRIENTE;
    Terrenos;50.000,00 €
    Furgoneta;20.000,00 €
    Amortización acumulada;-5.000,00 €
    ACTIVO CORRIENTE;
    Caja;1.000,00 €
    TOTAL ACTIVO;66.000,00 €
    PATRIMONIO NETO;
    Capital social;46.000,00 €
    PASIVO CORRIENTE;
    Proveedores;20.000,00 €
    TOTAL PATRIMONIO NETO Y PASIVO;66.000,00 €`,
    'Terrenos 50000; Furgoneta 15000; Caja cash 1000; Proveedores owes 20000', 2],
  ['Italian', `
    Voce;Valore
    ATTIVO;
    Furgone;€ 18.000,00
    Fondo ammortamento furgone;€ -3.000,00
    Cassa;€ 500,00
    Totale attivo;€ 15.500,00
    PASSIVO;
    Capitale sociale;€ 10.000,00
    Debiti verso fornitori;€ 5.500,00
    Totale passivo;€ 15.500,00`,
    'Furgone 15000; Cassa cash 500; Debiti verso fornitori owes 5500', 2],
  ['Dutch', `
    Omschrijving;Bedrag
    Activa;
    Bestelbus;12.500,00
    Liquide middelen;2.500,00
    Totaal activa;15.000,00
    Passiva;
    Eigen vermogen;
    Kapitaal Ana;9.000,00
    Kortlopende schulden;
    Crediteuren;6.000,00
    Totaal passiva;15.000,00`,
    'Bestelbus 12500; Liquide middelen cash 2500; Crediteuren owes 6000', 2],
  ['Portuguese', `
    Descrição;Valor (R$)
    Ativo circulante;
    Caixa;1.000,00
    Estoques;4.000,00
    Total do ativo;5.000,00
    Passivo circulante;
    Fornecedores;2.000,00
    Patrimônio líquido;
    Capital social;3.000,00
    Total do passivo e patrimônio líquido;5.000,00`,
    'Caixa cash 1000; Estoques 4000; Fornecedores owes 2000', 2],
  ['Polish', `
    Lp.;Wyszczególnienie;Kwota
    ;AKTYWA;
    1;Samochód;45 000,00 zł
    2;Środki pieniężne;5 000,00 zł
    ;Aktywa razem;50 000,00 zł
    ;PASYWA;
    3;Kapitał własny;30 000,00 zł
    4;Kredyt bankowy;20 000,00 zł
    ;Pasywa razem;50 000,00 zł`,
    'Samochód 45000; Środki pieniężne cash 5000; Kredyt bankowy owes 20000', 2],
  ['Swedish, with the credit side negative', `
    Konto;Benämning;Belopp
    ;TILLGÅNGAR;
    1220;Inventarier;80 000,00
    1229;Ackumulerade avskrivningar;−30 000,00
    1930;Företagskonto;10 000,00
    ;Summa tillgångar;60 000,00
    ;EGET KAPITAL OCH SKULDER;
    2010;Eget kapital Ana;−35 000,00
    2440;Leverantörsskulder;−25 000,00
    ;Summa eget kapital och skulder;−60 000,00`,
    'Inventarier 50000; Företagskonto cash 10000; Leverantörsskulder owes 25000', 2],
  ['Norwegian', `
    Beskrivelse;Beløp
    Eiendeler;
    Varebil;kr 150 000
    Bankinnskudd;kr 20 000
    Sum eiendeler;kr 170 000
    Gjeld;
    Billån;kr 70 000
    Sum gjeld;kr 70 000`,
    'Varebil 150000; Bankinnskudd cash 20000; Billån owes 70000', 2],
  ['Danish', 'Betegnelse;Værdi\nAktiver;\nVarevogn;90.000,00 kr.\nAktiver i alt;90.000,00 kr.\nGæld;\nBanklån;40.000,00 kr.\nGæld i alt;40.000,00 kr.', 'Varevogn 90000; Banklån owes 40000', 2],
  ['Finnish', 'Nimike;Arvo\nVarat;\nPakettiauto;9 000,00\nVarat yhteensä;9 000,00\nVelat;\nPankkilaina;4 000,00\nVelat yhteensä;4 000,00', 'Pakettiauto 9000; Pankkilaina owes 4000', 2],
  ['no headings, only totals', 'Item,Amount\nVan,900\nSaw,100\nTotal assets,1000\nTimber Ltd,300\nTotal liabilities,300\nNet worth,700', 'Van 900; Saw 100; Timber Ltd owes 300', 3],
  ['two lists under one another', 'Assets,Value\nVan,900\nTotal,900\n\nLiabilities,Value\nTimber Ltd,300\nTax office,50\nTotal,350', 'Van 900; Timber Ltd owes 300; Tax office owes 50', 2],
  ['a column for assets and one for debts', 'Item,Assets,Liabilities\nVan,900,\nTimber Ltd,,300', 'Van 900; Timber Ltd owes 300', 0],
  ['a total under each of those columns', 'Item,Assets,Liabilities\nVan,900,\nTimber Ltd,,300\nTotal,900,300', 'Van 900; Timber Ltd owes 300', 1],
  ['a trial balance with types', 'Code,Account,Account Type,Debit,Credit\n1,Van,Fixed Asset,900,\n2,Sales,Revenue,,700\n3,Rent,Expense,100,\n4,Timber Ltd,Current Liability,,300', 'Van 900; Timber Ltd owes 300', 0],
  ['an overdraft among the bank accounts', 'Assets,\nBank accounts,\nMain,-200\nSavings,500\nTotal bank accounts,300\nVan,900\nTotal assets,1200', 'Main owes 200; Savings cash 500; Van 900', 2],
  ['a bank among the debts', 'Liabilities,\nBank,\n  Term loan,500\n  Current account,20\nAssets,\nVan,900', 'Term loan owes 500; Current account owes 20; Van 900', 0],
  ['an allowance', 'Assets,\nTrade debtors,1000\nStock,500\nProvision for doubtful debts,100\nTotal assets,1400', 'Trade debtors 900; Stock 500', 1],
  ['a net line after depreciation', 'Assets,\nEquipment,1000\nLess: accumulated depreciation,(400)\nNet equipment,600\nStock,50\nTotal assets,650', 'Equipment 600; Stock 50', 2],
  ['a summary whose rows are whole sections', 'Item,Value\nFixed assets,900\nCurrent assets,300\nCurrent liabilities,200\nNet assets,1000', 'Fixed assets 900; Current assets 300; Current liabilities owes 200', 1],
  ['amounts in thousands', "Balance sheet,\n,£'000\nAssets,\nPremises,1.5\nLiabilities,\nLoan,1", 'Premises 1500; Loan owes 1000', 0],
]; // prettier-ignore

describe('balance sheets', () => {
  test.each(SHEETS)('%s', (_, text, items, totals) => {
    const read = preview(text, { parties: PARTIES });
    expect(messagesOf(read.questions)).toBe('');
    expect(itemsOf(read)).toBe(items);
    expect(read.totals.map(({ agrees }) => agrees)).toEqual(Array(totals).fill(true));
    expect(messagesOf(read.notices.filter(({ warning }) => warning))).toMatch(
      /^$|^Amounts are taken to be in thousands.*$/,
    );
    compileCase(read.draft);
  });
});

describe('depreciation', () => {
  const SHEET = 'Item,Value\nLand,1000\nLathe,200\nMill,100\nAccumulated depreciation,-100';

  test('is shared pro rata to the cent, spares land, and says so', () => {
    const read = preview(SHEET);
    expect(itemsOf(read)).toBe('Land 1000; Lathe 133.33; Mill 66.67');
    expect(messagesOf(read.notices)).toContain('lowers "Lathe" and "Mill", pro rata');
  });

  test('goes where the user says', () => {
    expect(itemsOf(preview(SHEET, { lowers: { 5: ['3'] } }))).toBe('Land 1000; Lathe 100; Mill 100');
  });

  test('beyond its asset is a question', () => {
    expect(messagesOf(preview('Item,Value\nSaw,50\nLess depreciation,80').questions)).toContain(
      'more than the value of "Saw"',
    );
  });
});

describe('capital accounts', () => {
  const SHEET =
    'Assets,\nVan,1000\nEquity,\nCapital - Ana Ruiz,700\nDrawings - Ana,100\nBen capital,300\nRetained earnings,100';
  const capitalOf = (choices) =>
    preview(SHEET, { parties: ['Ana Ruiz', 'Ben'], ...choices }).draft.parties.map(({ capital }) => capital);

  test('are offered, and taken only when asked for', () => {
    expect(capitalOf({})).toEqual([undefined, undefined]);
    expect(capitalOf({ capital: true })).toEqual(['600.00', '300.00']);
    expect(capitalOf({ capital: true, owners: { 7: 'Ben', 5: '' } })).toEqual(['700.00', '400.00']);
  });

  test.each([
    [
      'a ledger writes them negative',
      'Item,Type,Value\nVan,Asset,900\nLoan,Liability,-100\nAna,Equity,-800',
      '800.00',
    ],
    [
      'an insolvent firm has them negative',
      'Item,Type,Value\nVan,Asset,100\nLoan,Liability,900\nAna,Equity,-800',
      '-800.00',
    ],
    [
      'a column of credits holds them',
      'Item,Type,Debit,Credit\nVan,Asset,900,\nSales,Revenue,,1700\nAna,Equity,,100\nRent,Expense,900,',
      '100.00',
    ],
  ])('have the right sign where %s', (_, text, capital) => {
    expect(preview(text, { parties: PARTIES, capital: true }).draft.parties[0].capital).toBe(capital);
  });

  test('that differ from the net value are a warning', () => {
    expect(messagesOf(preview('Assets,\nVan,1000\nEquity,\nAna,900').notices)).toContain(
      'come to 1,000.00, but the partners’ capital is 900.00',
    );
  });

  test('an owner who is no party is a question', () => {
    expect(messagesOf(preview(SHEET, { parties: PARTIES, owners: { 7: 'Bne' } }).questions)).toContain(
      '"Bne"',
    );
  });
});
