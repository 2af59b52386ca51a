import { invalid } from '#platform/errors'
import { findAnswerError, type Answer, type Question } from '#shared/questions'

/** Refuses answers that do not fit the questions. Returns one for each. */
export function checkAnswers(questions: Question[], answers: string[] = []): string[] {
  const hasExtra = answers.slice(questions.length).some(text => text !== '')
  if (hasExtra) throw invalid('too_many_answers', 'answers', { count: questions.length })

  for (const [index, question] of questions.entries()) {
    const error = findAnswerError(question, answers[index])
    const values = { label: question.label, max: question.maxLength }
    if (error) throw invalid(`answer_${error}`, `answers.${index}`, values)
  }
  return questions.map((_, index) => answers[index] ?? '')
}

/**
 * A cart's answers, beside the questions as they are today. If one no longer fits, or its question has
 * gone, the shopper must look at them again.
 */
export function matchAnswers(
  questions: Question[],
  given: Answer[],
): { answers: string[]; fit: boolean } {
  const textsByLabel = new Map(given.map(({ label, text }) => [label, text]))
  const answers = questions.map(({ label }) => textsByLabel.get(label) ?? '')

  const areAllAsked = given.every(({ label }) => questions.some(asked => asked.label === label))
  const areValid = questions.every((asked, index) => !findAnswerError(asked, answers[index]))
  return { answers, fit: areAllAsked && areValid }
}
