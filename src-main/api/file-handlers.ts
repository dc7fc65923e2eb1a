import type { Audience } from '../../src-core/common/audience.ts';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { partiesOf, type CaseFile } from '../../src-core/kinds.ts';
import type { Exported, Settings } from '../contract/contract.ts';
import type { ReportOptions } from '../export/options.ts';
import { agreementNameOf } from '../export/paper-names.ts';
import type { HandOver } from '../guard/hand-over.ts';
import type { Dialogs, Extension } from '../window/dialogs.ts';
import type { WorkerPool } from '../worker/pool.ts';
import type { Handlers } from './payloads.ts';

function nameOfParty(file: CaseFile, id: string): string {
  const party = partiesOf(file).find((each) => each.id === id);
  if (!party) throw new InputError(fault('case.noSuchParty'));
  return party.name;
}

/** It leads the file's name, where a long title cannot cut it off, so that no report goes to the wrong person. */
function labelOf(file: CaseFile, audience: Audience, format: Extension): string {
  if (audience.kind === 'party') return `For ${nameOfParty(file, audience.id)} only`;
  if (audience.kind === 'mediator') return 'Mediator only';
  return format === 'xlsx' ? 'Joint accounts' : 'Joint report';
}

export function fileHandlers(
  dialogs: Dialogs,
  workers: WorkerPool,
  handOver: HandOver,
  letterhead: () => Settings & Pick<ReportOptions, 'locale'>,
): Handlers<'files' | 'export'> {
  async function save(
    title: string,
    extension: Extension,
    write: (path: string) => Promise<Exported>,
  ): Promise<Exported | null> {
    const path = await dialogs.chooseToSave(title, extension);
    return path === null ? null : write(path);
  }

  return {
    'files.open': async ({ accept = 'any' }) => {
      const path = await dialogs.chooseToOpen(accept);
      return path === null ? null : workers.run('readFile', { path, accept });
    },
    'files.read': ({ accept = 'any', ...dropped }) => workers.run('readDropped', { ...dropped, accept }),
    'export.case': ({ file, passphrase }) =>
      save(file.title, 'evenhand', (path) => workers.run('writeCase', { path, file, passphrase })),
    async 'export.report'({ file, audience, format, secret }) {
      await handOver.expectMediator(secret);
      return save(`${labelOf(file, audience, format)} - ${file.title}`, format, (path) => {
        const options = { ...letterhead(), audience, format, date: new Date() };
        return workers.run('writeReport', { path, file, options });
      });
    },
    async 'export.agreement'({ file, format, secret }) {
      await handOver.expectMediator(secret);
      return save(`${agreementNameOf(file)} - ${file.title}`, format, (path) => {
        const options = { ...letterhead(), format, date: new Date() };
        return workers.run('writeAgreement', { path, file, options });
      });
    },
    'export.papers': async ({ file }) => {
      const parent = await dialogs.chooseFolder('Where to make the folder of papers');
      if (parent === null) return null;
      return workers.run('writePapers', { parent, file, options: { ...letterhead(), date: new Date() } });
    },
    'export.figures': async ({ file, party }) => {
      const title = `Figures of ${nameOfParty(file, party)} - ${file.title}`;
      const path = await dialogs.chooseToSave(title, 'xlsx', 'csv');
      if (path === null) return null;
      const format = /\.csv$/i.test(path) ? 'csv' : 'xlsx';
      return workers.run('writeFigures', { path, file, party, options: { ...letterhead(), format } });
    },
  };
}
