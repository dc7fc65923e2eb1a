import { expect, it, vi } from 'vitest';
import { MEDIATOR } from '../../src-core/common/audience.ts';
import { KINDS } from '../../src-core/kinds.ts';
import { dispatch, type Handlers } from '../../src-main/api/payloads.ts';
import { attempt } from '../../src-main/contract/failure.ts';
import { firm } from '../store/support.ts';

const echo = new Proxy({}, { get: () => (payload: unknown) => payload }) as Handlers;
const file = firm('Joinery');
const mediator = { isLocked: false, audience: MEDIATOR, caseId: null };

it('passes a well-formed payload on', () => {
  expect(dispatch(echo, 'cases.save', { id: 'a', file }, mediator)).toEqual({ id: 'a', file });
});

it.each<[unknown, unknown, string]>([
  ['constructor', undefined, 'no such call'],
  ['cases.load', { id: 7 }, '"id" must be text'],
  ['cases.create', {}, 'is missing'],
  ['cases.create', { file: { ...file, titel: '' } }, 'unknown key, "titel"'],
  ['cases.create', { file: { ...file, items: new Array(5001).fill(0) } }, 'the limit is 5,000'],
  ['export.case', { file, path: 'elsewhere' }, 'unknown key, "path"'],
  ['files.open', { path: 'elsewhere' }, 'unknown key, "path"'],
  ['solve.start', { run: 1, file, request: { effort: 'long' } }, 'unknown key, "effort"'],
  ['export.figures', { file: KINDS.graph.blank('', ''), party: 'a' }, 'needs a case of the kind "items"'],
  ['solve.start', { run: 1, file, request: { timeLimit: -1 } }, 'timeLimit'],
])('refuses %s with a faulty name or payload', (name, payload, message) => {
  expect(() => dispatch(echo, name, payload, mediator)).toThrow(message);
});

it('logs where a fault arose, and none of its message', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const outcome = await attempt(() => {
    throw new RangeError('Van is 18000\n    at 21000 for Zoë');
  });
  expect(outcome).toMatchObject({ failure: { kind: 'bug' } });
  expect(log.mock.calls.join()).toMatch(/^RangeError\n.*calls\.test\.ts/);
  expect(log.mock.calls.join()).not.toMatch(/18000|21000|Zoë/);
  log.mockRestore();
});
