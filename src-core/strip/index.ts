// The front door: what the window may use of this folder.
export { compileStrip, missingFigures, stripDigest } from './compile.ts';
export { stripDrawing, type StripPicture } from './drawing.ts';
export { changeParty, withNewParty, withNewSegment } from './edit.ts';
export { explainStrip } from './explain.ts';
export { wholeWorthOf } from './model.ts';
export { changesOnlyOwn } from './own-changes.ts';
export { hasCurrentProposal } from './proposal.ts';
export { barsOf, piecesTable } from './report.ts';
export { STRIP_GOALS, type Effort, type SegmentEntry, type StripCaseFile } from './schema.ts';
export { isAboutFigures, stripViewOf } from './view.ts';
