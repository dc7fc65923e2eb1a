// Mixed-integer programs as HiGHS reads them. A linear expression is a list of [coefficient, variable],
// and the variable `one` is fixed at 1.

export const times = (factor, terms) =>
  terms.map(([coefficient, variable]) => [factor * coefficient, variable]);

export function written(terms) {
  const merged = new Map([['one', 0]]);
  for (const [coefficient, variable] of terms)
    merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
  return [...merged]
    .map(([variable, value]) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${variable}`)
    .join(' ');
}

export function programText(objective, { rows, bounds, binaries }) {
  const whole = binaries.length > 0 ? ['Binaries', ...binaries] : [];
  return ['Minimize', written(objective), 'Subject To', ...rows, 'Bounds', ...bounds, ...whole, 'End'].join(
    '\n',
  );
}

/** The model's criteria in turn, with HiGHS's own settings and one time limit for all. */
export function solveInTurn(highs, { criteria, places, items, rows, bounds, binaries }, seconds) {
  const start = performance.now();
  const held = [...rows];
  let holders = null;
  for (const objective of criteria) {
    const left = seconds - (performance.now() - start) / 1000;
    const solution = highs.solve(programText(objective, { rows: held, bounds, binaries }), {
      time_limit: Math.max(left, 0.001),
      output_flag: false,
    });
    const taken = places.filter((place) => solution.Columns[place.name].Primal > 0.5);
    if (taken.length === items) holders = taken.map((place) => place.holder);
    if (solution.Status !== 'Optimal') return { holders, proven: false };
    held.push(`${written(objective)} <= ${solution.ObjectiveValue + 1e-4}`);
  }
  return { holders, proven: true };
}
