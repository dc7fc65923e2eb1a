import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { FIGURES_OF, HEADERS, referenceTo } from '../../src-core/sheet/figures/labels.ts';
import { Reading } from '../../src-renderer/import/reading.svelte.ts';
import { readFigures } from '../../src-renderer/import/returned-figures.ts';
import { createReplier } from '../../src-renderer/import/sheet-jobs.ts';
import { caseFile } from '../support/cases.ts';

const COUNT = 1400;
const sheetOf = (rows) => workbookFromText(rows.map((cells) => cells.join('\t')).join('\n'));
const listOf = (count) =>
  sheetOf([['Item', 'Ana', 'Ben'], ...range(count).map((at) => [`Lot ${at}`, 100 + 7 * at, 90 + 3 * at])]);
const LARGE = listOf(COUNT);
const skip = (row) => ({ rows: { [row]: 'skip' } });
const turn = () => new Promise((resolve) => setImmediate(resolve));

let workers;

/** Does the real work, but only when the test says so. It even answers after it was ended. */
class FakeWorker extends EventTarget {
  requests = [];
  terminate = vi.fn();
  #replyTo = createReplier();
  #answered = 0;

  constructor() {
    super();
    workers.push(this);
  }

  postMessage(request) {
    this.requests.push(structuredClone(request));
  }

  answer() {
    const data = structuredClone(this.#replyTo(this.requests[this.#answered++]));
    this.dispatchEvent(new MessageEvent('message', { data }));
    return turn();
  }

  fail(message, type = 'error') {
    this.dispatchEvent(Object.assign(new Event(type), { message }));
    return turn();
  }
}

beforeEach(() => {
  workers = [];
  vi.stubGlobal('Worker', FakeWorker);
});
afterEach(() => void vi.unstubAllGlobals());

async function opened() {
  const reading = new Reading(LARGE);
  await workers[0].answer();
  return { reading, worker: workers[0] };
}

test('a small sheet is read at once, without a worker', () => {
  const reading = new Reading(listOf(300));
  reading.choose(skip(2));
  expect(reading.approved.items).toHaveLength(299);
  reading.undo();
  expect(reading.approved.items).toHaveLength(300);
  expect(workers).toEqual([]);
});

test('a few very long cells make a sheet large', () => {
  const reading = new Reading(sheetOf(range(20).map(() => ['a'.repeat(30_000), 1])));
  expect([reading.hasPreview, reading.isBusy, reading.approved]).toEqual([false, true, undefined]);
});

test('the last preview stays while a choice is read, but cannot be imported', async () => {
  const { reading, worker } = await opened();
  const last = reading.preview;
  reading.choose(skip(2));
  expect(reading.preview).toBe(last);
  expect([reading.isBusy, reading.approved]).toEqual([true, undefined]);
  expect(reading.pending(({ rows }) => rows?.[2])).toBe('skip');
  await worker.answer();
  expect(reading.approved.items).toHaveLength(COUNT - 1);
  expect(reading.pending(({ rows }) => rows?.[2])).toBeUndefined();
  expect(worker.requests.map(({ workbook }) => Boolean(workbook))).toEqual([true, false]);
});

test('a late answer is dropped, and of the choices made meanwhile only the last is read', async () => {
  const { reading, worker } = await opened();
  const last = reading.preview;
  for (const row of [2, 3, 4]) reading.choose(skip(row));
  await worker.answer();
  expect(reading.preview).toBe(last);
  expect(reading.approved).toBeUndefined();
  await worker.answer();
  expect(reading.approved.items).toHaveLength(COUNT - 3);
  expect(worker.requests).toHaveLength(3);
});

test.each(['answer', 'fail'])('an undone choice changes nothing when its job ends: %s', async (ending) => {
  const { reading, worker } = await opened();
  reading.choose(skip(2));
  reading.undo();
  expect(reading.approved.items).toHaveLength(COUNT);
  await worker[ending]();
  expect(reading.approved.items).toHaveLength(COUNT);
  expect(reading.failure).toBeUndefined();
});

test('a preview with an open question cannot be imported', () => {
  expect(new Reading(workbookFromText('Item,Ana,Ben\nVan,1,2\nDesk,tbc,3')).approved).toBeUndefined();
});

test('a preview of other sheets is known for one until the answer comes', async () => {
  const { reading, worker } = await opened();
  reading.choose({ sheets: [LARGE.name] });
  expect(reading.showsOtherSheets).toBe(true);
  await worker.answer();
  reading.choose(skip(2));
  expect(reading.showsOtherSheets).toBe(false);
});

test.each(['error', 'messageerror'])('after an %s, a new worker reads the same choices', async (type) => {
  const { reading, worker } = await opened();
  reading.choose(skip(2));
  await worker.fail('Out of order.', type);
  expect([reading.isBusy, reading.approved, reading.failure]).toEqual([false, undefined, expect.any(String)]);
  expect(worker.terminate).toHaveBeenCalled();
  expect(workers).toHaveLength(1);

  reading.choose(skip(3));
  await worker.answer();
  await worker.fail('Still out of order.');
  expect(reading.isBusy).toBe(true);
  await workers[1].answer();
  expect(reading.approved.items).toHaveLength(COUNT - 2);
});

test('a worker that cannot be started is a failure, which can be tried again', async () => {
  vi.stubGlobal('Worker', undefined);
  const reading = new Reading(LARGE);
  await reading.settled();
  expect([reading.hasPreview, reading.failure]).toEqual([false, expect.any(String)]);
  vi.stubGlobal('Worker', FakeWorker);
  reading.refresh();
  await workers[0].answer();
  expect(reading.approved.items).toHaveLength(COUNT);
});

test('closing ends the worker, and a field that is left afterwards starts no other', async () => {
  const { reading, worker } = await opened();
  reading.choose(skip(2));
  reading.close();
  await worker.answer();
  reading.choose(skip(3));
  await reading.settled();
  expect(worker.terminate).toHaveBeenCalled();
  expect(workers).toHaveLength(1);
  expect([reading.approved, reading.failure]).toEqual([undefined, undefined]);
});

const FILE = caseFile({
  items: range(COUNT).map((at) => ({ id: `i${at}`, name: `Lot ${at}`, value: '10' })),
});
const [PARTY] = FILE.parties;
const RETURNED = sheetOf([
  [FIGURES_OF, PARTY.name],
  [HEADERS.name, HEADERS.agreed, HEADERS.value, HEADERS.cost, HEADERS.reference],
  ...FILE.items.map(({ id, name }) => [name, 10, 12, '', referenceTo(id)]),
]);

test('returned figures go into the case with any edit that was made meanwhile', async () => {
  let file = FILE;
  const figures = readFigures(() => file, PARTY.id, RETURNED);
  file = { ...FILE, title: 'Renamed' };
  await workers[0].answer();
  await workers[0].answer();
  expect(await figures).toMatchObject({ count: COUNT, file: { title: 'Renamed' } });
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('returned figures are dropped if the case was left meanwhile', async () => {
  let file = FILE;
  const figures = readFigures(() => file, PARTY.id, RETURNED);
  file = undefined;
  await workers[0].answer();
  expect(await figures).toBeUndefined();
});

test('a returned sheet is refused as input, and is still read if the worker fails', async () => {
  const refusal = readFigures(() => FILE, PARTY.id, LARGE).catch((error) => error);
  await workers[0].answer();
  expect(await refusal).toBeInstanceOf(InputError);
  const figures = readFigures(() => FILE, PARTY.id, RETURNED);
  await workers[1].fail('Out of order.');
  expect((await figures).count).toBe(COUNT);
});
