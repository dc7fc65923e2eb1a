import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { OpenCase } from '../../src-renderer/state/open-case.svelte.ts';
import { caseFile } from '../support/cases.ts';
import { main, settle } from './support.ts';

const opened = () => new OpenCase('id', caseFile({ title: 'first' }));
const titled = (title) => (file) => ({ ...file, title });
const savedTitles = () => main.all('cases.save').map(({ file }) => file.title);
const isMarkedUnsaved = () => main.last('app.setUnsaved').unsaved;

describe('saving', () => {
  it('sends the edits made during one write together in the next', async () => {
    const open = opened();
    open.edit('Rename', titled('a'));
    await settle();
    open.edit('Rename', titled('b'));
    open.edit('Rename', titled('c'));
    await settle();
    expect(savedTitles()).toEqual(['a']);

    await main.last('cases.save').answer();
    expect([savedTitles(), open.isSaving, isMarkedUnsaved()]).toEqual([['a', 'c'], true, true]);
    await main.last('cases.save').answer();
    expect([savedTitles(), open.isSaving, isMarkedUnsaved()]).toEqual([['a', 'c'], false, false]);
  });

  it('writes an undo that arrives while the edit is being written', async () => {
    const open = opened();
    open.edit('Rename', titled('a'));
    await settle();
    open.undo();
    await main.last('cases.save').answer();
    expect(savedTitles()).toEqual(['a', 'first']);
  });

  it('keeps a failed edit on screen, and stores it when asked again', async () => {
    const open = opened();
    open.edit('Rename', titled('a'));
    const saved = open.save();
    await main.last('cases.save').fail('disk', 'The disk is full.');
    expect([await saved, open.file.title, isMarkedUnsaved()]).toEqual([false, 'a', true]);
    expect(open.failure).toBe('The disk is full.');

    const again = open.save();
    await main.last('cases.save').answer();
    expect([await again, open.failure, isMarkedUnsaved()]).toEqual([true, undefined, false]);
  });

  it('answers `save` only once an edit made in the meantime is stored too', async () => {
    const open = opened();
    open.edit('Rename', titled('a'));
    let isDone = false;
    void open.save().then(() => (isDone = true));
    open.edit('Rename', titled('b'));
    await main.last('cases.save').answer();
    expect(isDone).toBe(false);
    await main.last('cases.save').answer();
    expect([isDone, savedTitles().at(-1)]).toEqual([true, 'b']);
  });

  it('writes nothing for an edit that changes nothing', async () => {
    const open = opened();
    open.edit('Rename', (file) => file);
    await settle(1000);
    expect([main.calls, open.undoLabel]).toEqual([[], undefined]);
  });

  it('ends with the screen’s case on disk, however edits, drafts, answers and failures interleave', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom('edit', 'undo', 'redo', 'draft', 'drop', 'answer', 'fail', 'wait'), {
          size: 'medium',
        }),
        async (steps) => {
          main.calls.length = 0;
          const open = opened();
          let [onDisk, answered, drop] = ['first', 0, undefined];
          const waiting = () => main.all('cases.save').slice(answered);
          const reply = async (how) => {
            const [write] = waiting();
            if (!write) return;
            answered++;
            if (how === 'answer') onDisk = write.file.title;
            await (how === 'answer' ? write.answer() : write.fail('disk'));
          };
          for (const [at, step] of steps.entries()) {
            if (step === 'edit') open.edit('Rename', titled(`edit ${at}`));
            if (step === 'undo' && open.undoLabel) open.undo();
            if (step === 'redo' && open.redoLabel) open.redo();
            if (step === 'draft') drop = open.draft(titled(`draft ${at}`));
            if (step === 'drop') drop?.();
            if (step === 'wait') await settle(500);
            if (step === 'answer' || step === 'fail') await reply(step);
            expect(waiting().length).toBeLessThanOrEqual(1);
            // The window may close without asking only when nothing would be lost.
            if (main.last('app.setUnsaved')?.unsaved === false && !drop) expect(onDisk).toBe(open.file.title);
          }
          drop?.();
          await settle(500);
          const saved = open.save();
          while (waiting().length > 0) await reply('answer');
          expect([await saved, onDisk]).toEqual([true, open.file.title]);
        },
      ),
    ));
});

describe('text that is being typed', () => {
  it('is stored after a pause, is no undo step, and is taken back with its field', async () => {
    const open = opened();
    const drop = open.entry('Rename', (file, title) => ({ ...file, title })).ondraft('typi');
    await settle(100);
    expect(savedTitles()).toEqual([]);
    await settle(100);
    expect([savedTitles(), open.file.title, open.undoLabel]).toEqual([['typi'], 'first', undefined]);

    // The field is left while its text is still being written.
    drop();
    await main.last('cases.save').answer();
    expect(savedTitles()).toEqual(['typi', 'first']);
  });

  it('is owned up to where the case has no place for it yet', () => {
    const open = opened();
    const drop = open.draft();
    expect(open.isHoldingText).toBe(true);
    drop();
    expect(open.isHoldingText).toBe(false);
  });
});

describe('undo', () => {
  it('takes an amendment back with its edit', () => {
    const open = opened();
    open.edit('Rename', titled('a'));
    open.amend(titled('b'));
    open.undo();
    expect([open.file.title, open.undoLabel]).toEqual(['first', undefined]);
    open.redo();
    expect(open.file.title).toBe('b');
  });

  it('reaches into an earlier turn for the mediator alone', () => {
    const open = opened();
    open.edit('The mediator’s', titled('a'));
    open.beginTurn(JOINT);
    open.edit('Everyone’s', titled('b'));
    open.undo();
    expect([open.undoLabel, open.redoLabel]).toEqual([undefined, 'Everyone’s']);
    open.beginTurn(MEDIATOR);
    expect(open.undoLabel).toBe('The mediator’s');
  });
});
