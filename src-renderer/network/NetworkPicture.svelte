<script lang="ts">
  import { range, sum } from '../../src-core/basics/index.ts';
  import { partyColour } from '../components/party-colour.ts';
  import { layoutOf, type Dot, type Link, type Sketch } from './sketch.ts';

  interface Shapes {
    names: { label: string; x: number; y: number }[];
    cut: string;
    parts: { dots: string; edges: string; x: number; y: number }[];
  }

  const { sketch, partCount }: { sketch: Sketch; partCount: number } = $props();
  const [WIDTH, HEIGHT, MARGIN] = [800, 420, 48];
  const MOST_NAMED = 40;
  /** Milliseconds of layout between two chances for the window to answer. */
  const SLICE = 12;

  let settled = $state.raw<Sketch>();
  $effect(() => {
    const layout = layoutOf(sketch, partCount);
    let timer = setTimeout(function advance() {
      const start = performance.now();
      while (layout.alpha() > layout.alphaMin() && performance.now() - start < SLICE) layout.tick();
      if (layout.alpha() > layout.alphaMin()) timer = setTimeout(advance);
      else settled = sketch;
    });
    return () => clearTimeout(timer);
  });

  function scaleOf(values: readonly number[], size: number): (value: number) => number {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return (value) =>
      least === most ? size / 2 : MARGIN + ((value - least) / (most - least)) * (size - 2 * MARGIN);
  }

  // One path for all the dots of a part, and one for its edges, keeps thousands of them cheap.
  function shapesOf({ dots, links, showsVertices }: Sketch): Shapes {
    const isNamed = showsVertices && dots.length <= MOST_NAMED;
    const xOf = scaleOf(
      dots.map((dot) => dot.x),
      WIDTH,
    );
    const yOf = scaleOf(
      dots.map((dot) => dot.y),
      HEIGHT,
    );
    const at = ({ x, y }: Dot): string => `${xOf(x).toFixed(1)} ${yOf(y).toFixed(1)}`;
    const lines = (chosen: Link[]): string =>
      chosen.map(({ source, target }) => `M${at(source)}L${at(target)}`).join('');
    return {
      names: !isNamed ? [] : dots.map(({ label, x, y }) => ({ label, x: xOf(x), y: yOf(y) })),
      cut: lines(links.filter(({ source, target }) => source.part !== target.part)),
      parts: range(partCount).map((part) => {
        const own = dots.filter((dot) => dot.part === part);
        return {
          dots: own.map((dot) => `M${at(dot)}h0`).join(''),
          edges: lines(links.filter(({ source, target }) => source.part === part && target.part === part)),
          x: xOf(sum(own.map((dot) => dot.x)) / own.length),
          // Above the part, where the middle would hide a name.
          y: isNamed
            ? yOf(Math.min(...own.map((dot) => dot.y))) - 33
            : yOf(sum(own.map((dot) => dot.y)) / own.length),
        };
      }),
    };
  }

  const isDense = $derived(sketch.links.length > 500);
  const dotSize = $derived(Math.max(3.5, Math.min(10, 110 / Math.sqrt(sketch.dots.length))));
  const caption = $derived(
    sketch.showsVertices
      ? 'Each part has a colour and a number. The grey links are cut.'
      : 'The clients are too many to draw. Each number is a part, and a line joins parts that share a link.',
  );
</script>

<figure class="card padded">
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="The network in {partCount} parts">
    {#if settled === sketch}
      {@const { names, cut, parts } = shapesOf(sketch)}
      <g stroke-width={isDense ? 0.3 : 1.2}>
        <path
          d={cut}
          stroke="var(--rule-strong)"
          opacity={isDense ? 0.35 : 0.7}
          stroke-dasharray={isDense ? undefined : '4 3'}
        />
        {#each parts as { edges }, part (part)}<path
            d={edges}
            stroke={partyColour(part)}
            opacity="0.7"
          />{/each}
      </g>
      {#each parts as { dots }, part (part)}
        <path class="dots" d={dots} stroke={partyColour(part)} stroke-width={dotSize} />
      {/each}
      {#each parts as { x, y }, part (part)}
        <rect x={x - 12} y={y - 10} width="24" height="20" rx="5" fill={partyColour(part)} />
        <text class="number" {x} y={y + 4}>{part + 1}</text>
      {/each}
      {#each names as { label, x, y }, index (index)}<text class="name" {x} y={y - 9}>
          {label.slice(0, 18)}
        </text>{/each}
    {:else}
      <text class="name" x={WIDTH / 2} y={HEIGHT / 2}>Drawing…</text>
    {/if}
  </svg>
  <figcaption class="small soft">{caption}</figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: 28rem;
  }

  path {
    fill: none;
    stroke-linecap: round;
  }

  text {
    font-size: 11px;
    text-anchor: middle;
  }

  .number {
    fill: var(--on-accent);
    font-weight: 600;
  }

  .name {
    fill: var(--ink);
    stroke: var(--paper);
    stroke-width: 3px;
    paint-order: stroke;
  }
</style>
