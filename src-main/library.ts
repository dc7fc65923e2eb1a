// The package's entry: the core, and what needs Node.

export * from '../src-core/index.ts';
export type { ExportedReport, ExportOptions } from './export/options.ts';
export { exportReport } from './export/report.ts';
export { readCase, type ReadCase, type ReadOptions } from './import/read-case.ts';
export { divide } from './solver/divide.ts';
