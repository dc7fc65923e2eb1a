import type { ItemsCaseFile, Wording } from '../../src-core/items/case/index.ts';
import { isStandard, withKeptWording } from '../../src-core/items/edit/index.ts';
import { attempt } from './api.ts';

/** The mediator's wording for later cases. A case takes a copy of it, and never refers to it. */
class Kept {
  wording = $state.raw<Wording>({});
  isUnreadable = $state(false);

  get isEmpty(): boolean {
    return isStandard(this.wording);
  }

  async load(): Promise<void> {
    const loaded = await attempt('wording.load');
    if (loaded) ({ wording: this.wording, isUnreadable: this.isUnreadable } = loaded.value);
  }

  /** False if it could not be stored, which the user has been told. */
  async replaceBy(wording: Wording): Promise<boolean> {
    if (!(await attempt('wording.save', wording))) return false;
    this.wording = wording;
    this.isUnreadable = false;
    return true;
  }

  copyInto(file: ItemsCaseFile): ItemsCaseFile {
    return withKeptWording(file, this.wording);
  }
}

export const kept = new Kept();
