/** Code is compiled as for the page. The state classes need no more of a page than `support.ts` gives them. */
export default { name: 'page', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };
