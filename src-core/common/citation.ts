/** Which of the paper's theorems covers a case, or why none does. */
export type Citation<Cited extends string> =
  | {
      readonly theorem: Cited;
      /** For any audience: it holds no figure and names no party. */
      readonly sentence: string;
    }
  | {
      readonly theorem: null;
      readonly sentence: string;
      /** Which condition fails, and for whom. It can betray a party's figures: for the mediator only. */
      readonly reason: string;
    };

export function noTheorem(reason: string): Citation<never> {
  const sentence = 'No theorem is cited for this case, so the verdict rests on the exact check alone.';
  return { theorem: null, sentence, reason };
}
