import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { withChoices } from '../../src-core/sheet/model/choices.ts';

const MOST_QUESTIONS = 3;

/** Whether some answers that are offered, short of accepting a difference, lead to the net value. */
function leadsTo(workbook, net, choices, questionsLeft) {
  const { questions, sums } = interpretSheet(workbook, choices, 'en');
  if (questions.length === 0) return sums?.net === net;
  const answers =
    questionsLeft > 0 ? questions[0].answers.filter((each) => !each.choices.acceptsDifferences) : [];
  return answers.some((answer) =>
    leadsTo(workbook, net, withChoices(choices, answer.choices), questionsLeft - 1),
  );
}

/** How a sheet fares: `right` at once, right once `answered`, `asked` about to no end, or `wrong` without a question. */
export function outcomeOf({ workbook, net }) {
  const choices = { parties: ['Ana', 'Ben'] };
  const { questions, sums } = interpretSheet(workbook, choices, 'en');
  if (questions.length === 0) return sums?.net === net ? 'right' : 'wrong';
  return leadsTo(workbook, net, choices, MOST_QUESTIONS) ? 'answered' : 'asked';
}
