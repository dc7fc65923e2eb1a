// The reader also puts a difference as a question or a warning. The reconciliation tells it, once.
import type { Preview, Question } from '../../src-core/sheet/index.ts';

export function otherQuestions(questions: readonly Question[]): Question[] {
  return questions.filter((question) => !question.isAboutDifferences);
}

export function otherWarnings({ notices, certificate }: Preview): string[] {
  return notices
    .filter(({ warning, message }) => warning && !certificate.statement.includes(message))
    .map(({ message }) => message);
}
