// The front door: what the window may use of this folder.
export { DEFAULT_TIME_LIMIT, type SolveRequest } from './request.ts';
