<script lang="ts">
  import { colourOf, type Drawing, type Ink } from '../../src-core/document/index.ts';

  interface Props {
    drawing: Drawing;
    /** By default as on white paper. */
    colour?: (ink: Ink) => string;
  }

  const { drawing, colour = colourOf }: Props = $props();
</script>

<svg viewBox="0 0 {drawing.width} {drawing.height}" role="img" aria-label={drawing.description}>
  {#each drawing.shapes as shape, index (index)}
    {@const paint = { fill: colour(shape.ink), opacity: shape.opacity }}
    {#if shape.kind === 'rect'}
      <rect {...paint} x={shape.x} y={shape.y} width={shape.width} height={shape.height} />
    {:else if shape.kind === 'circle'}
      <circle {...paint} cx={shape.x} cy={shape.y} r={shape.radius} />
    {:else if shape.kind === 'line'}
      <line
        x1={shape.x1}
        y1={shape.y1}
        x2={shape.x2}
        y2={shape.y2}
        opacity={paint.opacity}
        stroke={paint.fill}
        stroke-width={shape.width}
        stroke-dasharray={shape.dashed ? '3 2' : undefined}
      />
    {:else}
      <text
        {...paint}
        x={shape.x}
        y={shape.y}
        font-size={shape.size}
        text-anchor={shape.anchor}
        dominant-baseline="text-before-edge"
      >
        {shape.text}
      </text>
    {/if}
  {/each}
</svg>
