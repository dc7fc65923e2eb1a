import type { Layout } from '../columns/layout.ts';
import type { Entry } from '../lines/entries.ts';
import type { Node, SumTree } from '../sums/sum.ts';
import { containing } from '../words/match.ts';
import { mainSectionOf, type Section } from '../words/sections.ts';
import type { Leaf } from './account.ts';
import type { Group } from './groups.ts';
import { sectionInName, sectionWithin, typesOf } from './sections.ts';

const CONTINGENT = containing('^contingent, ^eventual*, ^memo(randum)?');

type Proof = Pick<Leaf, 'entry' | 'provenBy' | 'factor'>;

export function byTable<Item>(items: readonly Item[], layoutOf: (item: Item) => Layout): Map<Layout, Item[]> {
  const tables = new Map<Layout, Item[]>();
  for (const item of items) {
    const table = tables.get(layoutOf(item)) ?? [];
    tables.set(layoutOf(item), table);
    table.push(item);
  }
  return tables;
}

/** A sum proves its rows' signs only if it adds up. */
function proofsUnder(root: Node): Proof[] {
  const proofs: Proof[] = [];
  const waiting: { node: Node; provenBy: Entry | undefined; factor: 1 | -1 }[] = [
    { node: root, provenBy: undefined, factor: 1 },
  ];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, provenBy, factor } = next;
    if (!node.sum) proofs.push({ entry: node.entry, provenBy, factor });
    for (const term of node.sum?.terms.toReversed() ?? []) {
      if (node.sum?.holds)
        waiting.push({
          node: term.node,
          provenBy: provenBy ?? node.entry,
          factor: term.sign === factor ? 1 : -1,
        });
      else waiting.push({ node: term.node, provenBy: undefined, factor: 1 });
    }
  }
  return proofs;
}

/** Many rows share a path, so what a group makes of a section is worked out once. */
function pathReader(): (path: readonly Group[], isProven: boolean) => Section | undefined {
  const known = new Map<Group, Map<string, Section | undefined>>();
  return (path, isProven) => {
    let section: Section | undefined;
    for (const group of path) {
      const results = known.get(group) ?? new Map<string, Section | undefined>();
      const key = `${section} ${isProven}`;
      if (!results.has(key)) known.set(group, results.set(key, sectionWithin(section, group, isProven)));
      section = results.get(key);
    }
    return section;
  };
}

function ownSection({ entry, provenBy }: Proof, tree: SumTree): Section | undefined {
  const isInSectionTotal = provenBy && mainSectionOf(provenBy.words.subject ?? '');
  if (CONTINGENT.test(entry.label) && !isInSectionTotal) return 'memo';
  if (tree.nodes.get(entry)?.isStandIn) return mainSectionOf(entry.words.subject ?? '');
  return entry.words.section === 'debt' ? 'debt' : sectionInName(entry);
}

/** The rows that are no sums, in the sheet's order. */
export function leavesIn(tree: SumTree, paths: readonly (readonly Group[])[]): Leaf[] {
  const proofs = tree.roots.flatMap(proofsUnder).sort((a, b) => a.entry.at - b.entry.at);
  const sectionAt = pathReader();
  return [...byTable(proofs, ({ entry }) => entry.layout)].flatMap(([layout, own]) => {
    const types = typesOf(
      layout,
      own.map(({ entry }) => entry),
    );
    return own.map((proof, at): Leaf => {
      const path = paths[proof.entry.at];
      const section = types[at] ?? ownSection(proof, tree) ?? sectionAt(path, proof.provenBy !== undefined);
      return { ...proof, path, section, isTyped: types[at] !== undefined };
    });
  });
}
