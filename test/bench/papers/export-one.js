// Makes one export with the built library, and prints what that cost the whole process.
// Plain JavaScript, as stripping types would add its own time and memory.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [libraryPath, folder, call, optionsText] = process.argv.slice(2);
const library = await import(pathToFileURL(libraryPath).href);
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const file = library.parseCaseFile(read('case.json'));
const { party, ...options } = JSON.parse(optionsText);

const exported = await library[call](file, party ?? library.parseResult(read('result.json')), options);
const files = exported.papers ?? [exported];
for (const { bytes } of files) writeFileSync(join(folder, 'paper'), bytes, { flush: true });

const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(
  JSON.stringify({
    seconds: performance.now() / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    kilobytes: files.reduce((total, { bytes }) => total + bytes.length, 0) / 1000,
  }),
);
