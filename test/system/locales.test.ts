import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { draftAgreement } from '../../src-core/items/agreement/draft.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { amountFormatter } from '../../src-core/money/amount.ts';
import {
  localeFor,
  NUMBER_FORMATS,
  readSystemLocale,
  regionSetIn,
  sampleNumber,
} from '../../src-core/money/locales.ts';
import { decimalMarkOf, parseTyped } from '../../src-core/money/typed.ts';
import { resultOn } from '../agreement/support.ts';
import { documentOf, JOINT } from '../report/support.ts';

const plain = (text) => text.replace(/\s/g, ' ').replaceAll('’', "'");

describe('the system’s locale', () => {
  it.each([
    ['en-US@rg=dezzzz', 'DE', '1.234.567,89'],
    ['en_US@calendar=gregorian;rg=dezzzz', 'DE', '1.234.567,89'],
    ['en-US-u-rg-dezzzz', 'DE', '1.234.567,89'],
    ['en-GB@rg=frzzzz', 'FR', '1 234 567,89'],
    ['en-US@rg=brzzzz', 'BR', '1.234.567,89'],
    ['en-US@rg=mxzzzz', 'MX', '1,234,567.89'],
    ['en-PE', 'PE', '1,234,567.89'],
    ['en-LI', 'LI', '1,234,567.89'],
    ['es-ES@rg=mxzzzz', 'MX', '1,234,567.89'],
    ['en-BR', 'BR', '1.234.567,89'],
    ['de-DE@rg=chzzzz', 'CH', "1'234'567.89"],
    ['fr-FR@rg=uszzzz', 'US', '1,234,567.89'],
    ['zh-Hans-CN@rg=dezzzz', 'DE', '1.234.567,89'],
    ['en-US@rg=sazzzz', 'SA', '1,234,567.89'],
    ['fr-CA', 'CA', '1 234 567,89'],
    ['en-CA', 'CA', '1,234,567.89'],
    ['de-DE@euro', 'DE', '1.234.567,89'],
    ['de_DE.UTF-8', 'DE', '1.234.567,89'],
    ['de', 'DE', '1.234.567,89'],
    ['C', 'GB', '1,234,567.89'],
    ['', 'GB', '1,234,567.89'],
  ])('"%s" is in %s, and writes %s', (reported, expectedRegion, written) => {
    const { locale, region } = readSystemLocale(reported, 'en-GB');
    expect([region, plain(sampleNumber(locale))]).toEqual([expectedRegion, written]);
  });

  it('names a region of its own only where one was set', () => {
    expect(['en-GB@rg=usca', 'en-US', 'de-DE@euro'].map(regionSetIn)).toEqual(['US', undefined, undefined]);
  });

  it('takes 12.500 for thousands on a Mac that is set to English in Germany', () => {
    const { locale } = readSystemLocale('en-US@rg=dezzzz', 'en-US');
    expect(parseTyped('12.500', 'EUR', decimalMarkOf(locale))).toEqual({ amount: 1_250_000 });
    expect(amountFormatter('EUR', locale)(1_250_000)).toBe('€12.500,00');
  });
});

describe('a chosen number format', () => {
  it('gives way to a system that writes the same', () => {
    expect(['system', 'en-GB', 'en-DE'].map((choice) => localeFor(choice, 'en-US'))).toEqual([
      'en-US',
      'en-US',
      'en-DE',
    ]);
  });

  it.each(NUMBER_FORMATS)('%s writes every currency as its sample shows', (locale) => {
    for (const currency of ['EUR', 'USD', 'GBP', 'CHF', 'DKK', 'SEK', 'INR']) {
      expect(plain(amountFormatter(currency, locale)(123_456_789))).toContain(plain(sampleNumber(locale)));
    }
  });
});

it('never shows between thousands the mark that, typed, starts the decimals', () => {
  const regions = 'AT BE BR CH CZ DE DK EE ES FI FR GR IE IT LU NL NO PL PT SE SI TR US ZA'.split(' ');
  for (const language of ['en', 'de', 'fr', 'pt'])
    for (const region of regions) {
      const { locale } = readSystemLocale(`${language}-US@rg=${region}zzzz`, 'en');
      const shown = amountFormatter('EUR', locale)(1_250_000);
      expect(shown, locale).not.toContain(`12${decimalMarkOf(locale)}500`);
    }
});

it.each([
  ['en-US', '5.125%'],
  ['en-DE', '5,125%'],
])('in %s, the screen, the report and the agreement all give the rate as %s', async (locale, rate) => {
  const file = JSON.parse(readFileSync(new URL('../../examples/retirement.json', import.meta.url), 'utf8'));
  file.instalments.interest = '5.125';
  const firm = compileCase(file);
  const explanation = explain(firm, await resultOn(file), JOINT, { locale });
  const { verdict, terms } = explanation;
  const agreement = draftAgreement(firm, explanation, { version: '1.2.3' }).document;
  for (const shown of [verdict, terms, documentOf(explanation), agreement])
    expect(new Set(JSON.stringify(shown).match(/5[.,]125%/g))).toEqual(new Set([rate]));
});
