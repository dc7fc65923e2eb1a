/** What can be done to an item. A holder is a party's index, or `SOLD`. */
export interface Handling {
  openMenu: (anchor: Element, id: string, holder: number) => void;
  drag: (id: string | undefined) => void;
  drop: (holder: number) => void;
  shift: (id: string, holder: number, step: 1 | -1) => void;
  toggleLock: (id: string, holder: number) => void;
  askWhyNot: (id: string, holder: number) => void;
}

/** Marks a drag as one of an item, so that a lot ignores dropped files and text. */
export const DRAG_TYPE = 'application/x-evenhand-item';
