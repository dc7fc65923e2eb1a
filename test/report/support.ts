import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { dueCash } from '../../src-core/items/accounts/dues.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { layOutReport } from '../../src-core/items/report/report.ts';
import { divisionOf } from '../../src-core/items/result/read.ts';
import { toResult } from '../../src-core/items/result/write.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { drawDivision, RULES, smallCases } from '../support/cases.ts';

export const JOINT = { kind: 'joint' };
export const MEDIATOR = { kind: 'mediator' };
export const party = (id) => ({ kind: 'party', id });
export const audiencesOf = (file) => [JOINT, MEDIATOR, ...file.parties.map(({ id }) => party(id))];
export const ENGLISH = { locale: 'en-US' };

export const resultFor = (firm, division, claims = {}) => ({
  ...toResult(firm, certify(firm, division), {
    goal: claims.goal ?? 'envy-free',
    method: 'search',
    proven: false,
  }),
  ...claims,
});

/** `lots` maps each party's id to `[item ids, cash]`. */
export function resultOf(firm, lots, { sold = [], paid = [], ...claims } = {}) {
  const parties = Object.entries(lots).map(([id, [items, cash = '0']]) => ({ id, items, cash }));
  return resultFor(firm, divisionOf(firm, { parties, sold, paid }), claims);
}

/** Small cases of either version with all terms mixed, each with some goal and division. Half have the cash of the dues. */
export const dividedCases = fc
  .tuple(
    fc.oneof(
      { weight: 1, arbitrary: smallCases({ maxParties: 4, maxItems: 8, terms: true, rules: RULES }) },
      { weight: 3, arbitrary: smallCases({ maxParties: 4, maxItems: 8, settlement: true, rules: RULES }) },
    ),
    fc.nat(),
    fc.constantFrom(...GOALS),
    fc.boolean(),
  )
  .map(([file, seed, goal, isAtDues]) => {
    const firm = compileCase(file);
    const { holders, cash } = drawDivision(firm, seed);
    const division = { holders, cash: isAtDues && firm.agreed ? dueCash(firm, holders) : cash };
    return { file, firm, division, goal, result: resultFor(firm, division, { goal }) };
  });

export const documentOf = (explanation) => layOutReport(explanation, { version: '1.2.3' });

/** Reads back what pdfkit wrote: for each page, its pieces of text with where they start. */
export function readPdf(bytes) {
  const source = Buffer.from(bytes).toString('latin1');
  const objects = new Map(
    [...source.matchAll(/^(\d+) 0 obj\n(.*?)\nendobj$/gms)].map(([, id, body]) => [id, body]),
  );
  const follow = (body, key) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(body)[1]);
  const inflate = (body) =>
    inflateSync(Buffer.from(/stream\n(.*)\nendstream/s.exec(body)[1], 'latin1')).toString();
  const codes = (hex) => hex.match(/\w{4}/g)?.map((code) => parseInt(code, 16)) ?? [];
  const alphabets = new Map();
  const alphabetOf = (font) => {
    if (alphabets.has(font)) return alphabets.get(font);
    const lists = inflate(follow(font, 'ToUnicode'))
      .match(/\[.*\]/g)
      .join('');
    return alphabets
      .set(
        font,
        lists.match(/<.*?>/g).map((hex) => String.fromCharCode(...codes(hex))),
      )
      .get(font);
  };
  return [...objects.values()]
    .filter((body) => body.includes('/Type /Page\n'))
    .map((page) => {
      let font;
      const pieces = [...inflate(follow(page, 'Contents')).matchAll(/^BT$.*?^ET$/gms)].map(([run]) => {
        font = /\/(F\d+) [\d.]+ Tf/.exec(run)?.[1] ?? font;
        const alphabet = alphabetOf(follow(follow(page, 'Resources'), font));
        const [, x, y] = /(\S+) (\S+) Tm/.exec(run).map(Number);
        return {
          x,
          y,
          text: codes(run.match(/<\w*>/g)?.join('') ?? '')
            .map((glyph) => alphabet[glyph])
            .join(''),
        };
      });
      const [, width, height] = /MediaBox \[0 0 (\S+) (\S+)\]/.exec(page).map(Number);
      return { width, height, pieces, text: pieces.map((piece) => piece.text).join('') };
    });
}

export async function solved(file, audience = JOINT, goal = file.goal ?? 'envy-free') {
  const firm = compileCase(file);
  return explain(firm, await solve(firm, { goal }), audience, ENGLISH);
}
