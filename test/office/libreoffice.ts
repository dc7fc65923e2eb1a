// LibreOffice as a second reader of the files that Evenhand writes. A start takes seconds, so convert all at once.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** By default Calc shows the results saved in a workbook. With this it works out every formula itself. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

const csvOfEachSheet = (isAsShown: boolean): string =>
  `csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,${isAsShown},false,false,-1`;

/** What to convert to. A workbook `firm.xlsx` gives a CSV for each sheet, such as `firm-Summary.csv`. */
export const TO = {
  pdf: 'pdf',
  xlsx: 'xlsx',
  text: 'txt:Text (encoded):UTF8',
  csvAsShown: csvOfEachSheet(true),
  csvOfValues: csvOfEachSheet(false),
};

/** Opens the files, given by name, in one run with a profile of its own. Gives what it saved, by name. */
export async function convert(
  files: Record<string, Uint8Array>,
  target: string,
): Promise<Record<string, Buffer>> {
  const folder = await mkdtemp(join(tmpdir(), 'evenhand-office-'));
  const [profile, saved] = [join(folder, 'profile'), join(folder, 'saved')];
  try {
    await mkdir(join(profile, 'user'), { recursive: true });
    await mkdir(saved);
    await writeFile(join(profile, 'user', 'registrymodifications.xcu'), ALWAYS_RECALCULATE);
    for (const [name, bytes] of Object.entries(files)) await writeFile(join(folder, name), bytes);

    const flags = [`-env:UserInstallation=${pathToFileURL(profile).href}`, '--headless', '--norestore'];
    const { stdout, stderr } = await run(
      'soffice',
      [...flags, '--convert-to', target, '--outdir', saved, ...Object.keys(files)],
      { cwd: folder, env: { ...process.env, LC_ALL: 'C.UTF-8' }, timeout: 100_000 },
    );
    // It ends with status 0 even where it could not open a file.
    const names = await readdir(saved);
    for (const name of Object.keys(files)) {
      const stem = name.replace(/\.\w+$/, '');
      const isSaved = names.some((each) => each.startsWith(`${stem}.`) || each.startsWith(`${stem}-`));
      if (!isSaved) throw new Error(`LibreOffice did not convert ${name}.\n${stdout}${stderr}`);
    }
    return Object.fromEntries(
      await Promise.all(names.map(async (name) => [name, await readFile(join(saved, name))])),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
