import { containing, exactly, fold, without } from './match.ts';

/**
 * `claims` is the side of a balance sheet that holds both debts and equity; `trading` is income and expenses;
 * `memo` is what accounts mention without counting it.
 */
export type Section = 'asset' | 'cash' | 'debt' | 'equity' | 'claims' | 'trading' | 'memo';

const FILLER =
  containing(`and, of, for, the, all, other, less, current, non, noncurrent, fixed, long, short, term, longterm, tangible, intangible
  financial, trade, business, partners?, owners?, members?, shareholders?, stockholders?, partnership, amounts?, falling, due, within, in, after
  more, than, one, year, equivalents?, represented, financed, by, und, der, sonstige, kurzfristige[sr]?, langfristige[sr]?, immaterielle
  et, des?, du, d, l, a, autres, immobilise, circulant, financieres, court, terme, y, no, otros, corriente, circulante, fijo, corto, largo, plazo
  e, altri, corrente, fisso, breve, lungo, termine, en, overige, vaste, vlottende, materiele, kortlopende, langlopende, nao, do, i, trwale
  obrotowe, dlugoterminowe, krotkoterminowe, och, og, ja, kortfristi*, langfristi*, kortsiktig, langsiktig, pysyvat, vaihtuvat`);

const ASSETS = `assets, aktiva, aktivseite, vermogen*, anlagevermogen, umlaufvermogen, actifs?, activos?, attivo, attivita, activa, bezittingen
  ativos?, aktywa, majatek, *tillgangar, eiendeler, anleggsmidler, omlopsmidler, *aktiver, vastaavaa, vastaavat, varat`;
const DEBTS = `liabilities, debts, creditors, verbindlichkeiten, schulden, fremdkapital, ruckstellungen, dettes, pasivos?, deudas, acreedores
  debiti, passivita, vreemd vermogen, voorzieningen, dividas, zobowiazania, skulder, gjeld, gaeld*, velat, vieras paaoma`;
const EQUITY = `equity, capital( accounts?)?, capital reserves, eigenkapital, kapital, kapitalkonten, capitaux propres, fonds propres
  patrimonio( neto| netto| liquido)?, fondos propios, capital proprio, eigen vermogen, (kapital|fundusz)( fundusz)? wlasny, eget kapital
  egenkapital, oma paaoma`;
const CLAIMS = 'passiva, passivseite, passifs?, passivos?, pasywa, passiver, vastattavaa';

const MAIN: [RegExp, Section][] = [
  [exactly(`${CLAIMS}, (${DEBTS}, passivo) (${EQUITY}), (${EQUITY}) (${DEBTS}, passivo)`), 'claims'],
  [exactly(EQUITY), 'equity'],
  [exactly(DEBTS), 'debt'],
  [exactly(ASSETS), 'asset'],
  [exactly(`income, revenues?, turnover, expenses?, expenditure, overheads?, cost sales, cost goods sold, direct costs, operating expenses
    profit loss, ertrage, aufwendungen, ingresos, gastos, ricavi, opbrengsten, receitas, despesas, przychody, intakter, kostnader`), 'trading'],
  [exactly(`memo(randum)?( items?| only)?, contingent (liabilities|assets), contingencies, off balance sheet( items)?, nachrichtlich, not included, excluded( items| assets)?
    eventualverbindlichkeiten, (engagements )?hors bilan, conti ordine, cuentas orden`), 'memo'],
]; // prettier-ignore

const CATEGORIES: [RegExp, Section][] = [
  [exactly(`cash, banks?, bank accounts, cash (at )?bank( hand)?, cash cash, bank cash, checking savings, liquide mittel, flussige mittel
    kasse bank, bankkonten, disponibilites, tresorerie, tesoreria, efectivo, disponibilita liquide, liquide middelen, disponibilidades
    caixa bancos, srodki pieniezne, kassa bank, likvid* (medel|midler|beholdninger), rahat pankkisaamiset`), 'cash'],
  [exactly(`loans, borrowings, mortgages, credit cards, (accounts )?payables?, provisions, accruals, darlehen, kredite, emprunts, prestamos
    leningen, crediteuren, emprestimos, kredyty, lainat`), 'debt'],
  [exactly(`(motor )?vehicles, (office )?equipment, (property )?plant (equipment|machinery), machinery, tools, furniture( fittings| fixtures)?
    fixtures fittings, property, premises, (land )?buildings, investments, stocks?, inventory, inventories, (accounts )?receivables?, debtors
    sachanlagen, finanzanlagen, vorrate, forderungen, fahrzeuge, fuhrpark, maschinen, immobilisations( *corporelles)?, creances, vehicules
    inmovilizado( material)?, existencias, deudores, immobilizzazioni( *materiali)?, crediti, rimanenze, voorraden, vorderingen, imobilizado
    zapasy, naleznosci, fordringar, fordringer, varulager`), 'asset'],
]; // prettier-ignore

const SINGULARS: [RegExp, Section][] = [
  [containing('equity, eigenkapital, retained earnings'), 'equity'],
  [containing('receivable'), 'asset'],
  [containing(`liability, debt, loan, mortgage, creditor, lender, payable, credit card, overdraft, owed, schuld, verbindlichkeit, kredit, glaubiger
    dette, emprunt, deuda, prestamo, debito, lening, divida, zobowiazanie, dlug, skuld, lan, velka`), 'debt'],
  [exactly('bank account, money, bargeld, geld, kasse, banque, caisse, banco, caja, banca, cassa, kas, caixa, gotowka, kassa, kontanter'), 'cash'],
  [containing('asset, aktivum, anlage, bien, bene, bezit, bem, aktywo, tillgang, eiendel, aktiv, prepayment, prepaid, vehicle, tool, machine, building'), 'asset'],
  [exactly('sales, depreciation expense'), 'trading'],
]; // prettier-ignore

function find(table: [RegExp, Section][], label: string): Section | undefined {
  const core = without(label, FILLER);
  return table.find(([pattern]) => pattern.test(core))?.[1];
}

/** For labels that can only name a part of a balance sheet: "Current liabilities". */
export function mainSectionOf(label: string): Section | undefined {
  if (/^(financed|represented) by$/.test(label)) return 'claims';
  if (/^(partner|member|owner|shareholder)s? (funds|interests|(capital and )?current accounts)$/.test(label))
    return 'equity';
  // Alone, "passivo" covers equity too.
  if (/^pass?ivo .*(corrente|circulante)$/.test(label)) return 'debt';
  return find(MAIN, label);
}

/** Also for labels that may as well name one item: "Vehicles". */
export function sectionOf(label: string): Section | undefined {
  return mainSectionOf(label) ?? find(CATEGORIES, label);
}

/** For a cell that states a row's type. */
export function typeOf(label: string): Section | undefined {
  if (label === 'a' || /\bto us$|^fixed income$/.test(label)) return 'asset';
  if (label === 'l') return 'debt';
  const section = sectionOf(label) ?? find(SINGULARS, label);
  return section === 'claims' ? 'debt' : section;
}

/** The header of a column that says on which side of a ledger each balance stands. */
export const LEDGER_SIDE = exactly('dr? ?cr?, cr? dr?, debit (or )?credit, s ?h, soll haben, d h, d a');

export const SIGN_HEADER = /^\s*(sign[eo]?|segno|sinal|teken|vorzeichen|vz|znak|±|\+ ?\/? ?[-−])\s*$/i;
export const SIGN = /^[-+−]$/;

/** For a cell such as "Cr". A single letter or a sign means a side only under a header that says so. */
export function sideOf(text: string, header: string): 'asset' | 'debt' | undefined {
  if (SIGN_HEADER.test(header) && SIGN.test(text)) return text === '+' ? 'asset' : 'debt';
  const mark = fold(text);
  if (mark.length === 1 && !LEDGER_SIDE.test(fold(header))) return undefined;
  if (/^(d|dr|debit|s|soll)$/.test(mark)) return 'asset';
  return /^(c|cr|credit|h|haben|a)$/.test(mark) ? 'debt' : undefined;
}

/** True if nothing is left but words such as "of the". */
export function isFiller(label: string): boolean {
  return without(label, FILLER) === '';
}
