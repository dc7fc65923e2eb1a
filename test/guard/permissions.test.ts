import { expect, it } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { CALL_NAMES, dispatch } from '../../src-main/api/payloads.ts';
import { expectPermitted } from '../../src-main/guard/permissions.ts';

const ZOE = { kind: 'party', id: 'zoe' };
const BEN = { kind: 'party', id: 'ben' };

function isPermitted(name, payload, audience, isLocked = false) {
  try {
    expectPermitted(name, payload, { isLocked, audience, caseId: 'open' });
    return true;
  } catch {
    return false;
  }
}

const permitted = (audience, isLocked) =>
  CALL_NAMES.filter((name) => isPermitted(name, { id: 'other', audience: MEDIATOR }, audience, isLocked));

it('lets the mediator make every call', () => {
  expect(permitted(MEDIATOR, false)).toEqual(CALL_NAMES);
});

it.each([MEDIATOR, ZOE])('lets %o do nothing with a locked store but unlock it', (audience) => {
  expect(permitted(audience, true).join(' ')).toBe(
    'app.launch app.setUnsaved lock.lock lock.unlock solve.stop',
  );
});

it.each([JOINT, ZOE])('lets %o reach no stored case, backup, file or secret', (audience) => {
  expect(permitted(audience, false).join(' ')).toBe(
    'app.launch app.setUnsaved lock.lock lock.park lock.unlock screen.show settings.load export.agreement solve.start solve.stop',
  );
  expect(isPermitted('cases.save', { id: 'open' }, audience)).toBe(true);
  expect(isPermitted('cases.load', { id: 'open' }, audience)).toBe(false);
});

it('lets a party save the joint report and their own, and everyone only the joint one', () => {
  const readersFor = (audience) =>
    [MEDIATOR, JOINT, ZOE, BEN].filter((reader) =>
      isPermitted('export.report', { audience: reader }, audience),
    );
  expect([readersFor(ZOE), readersFor(JOINT)]).toEqual([[JOINT, ZOE], [JOINT]]);
});

it('refuses a call before its handler runs', () => {
  const situation = { isLocked: false, audience: ZOE, caseId: null };
  expect(() => dispatch({ 'cases.list': () => [] }, 'cases.list', {}, situation)).toThrow('for the mediator');
});
