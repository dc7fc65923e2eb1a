import { readFileSync, writeFileSync } from 'node:fs';
import type { Rectangle } from 'electron';
import { z } from 'zod';

export const SMALLEST = { width: 800, height: 560 };
const FIRST = { width: 1280, height: 800 };

const placementSchema = z.object({
  x: z.int().optional(),
  y: z.int().optional(),
  width: z.int().min(SMALLEST.width),
  height: z.int().min(SMALLEST.height),
  maximized: z.boolean().optional(),
  zoomLevel: z.number().min(-4).max(6).optional(),
});

/** Where the window was left. Without `x` and `y` it is centred. */
export type Placement = z.infer<typeof placementSchema>;

export function readPlacement(path: string): Placement {
  try {
    return placementSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return FIRST;
  }
}

export function writePlacement(path: string, placement: Placement): void {
  try {
    writeFileSync(path, JSON.stringify(placement), { mode: 0o600 });
  } catch {
    // A forgotten size is no reason to keep the window from closing.
  }
}

/** Keeps the window within reach after a screen was unplugged. `areas` has the primary screen first. */
export function fitToScreens(
  { x = NaN, y = NaN, ...rest }: Placement,
  areas: readonly Rectangle[],
): Placement {
  const middle = x + rest.width / 2;
  const home = areas.find(
    (area) =>
      middle >= area.x && middle < area.x + area.width && y >= area.y && y < area.y + area.height - 40,
  );
  const { width, height } = home ?? areas[0];
  const size = { width: Math.min(rest.width, width), height: Math.min(rest.height, height) };
  return { ...rest, ...size, ...(home && { x, y }) };
}
