import { fullName } from './catalog/products'

// A product can ask its buyer something, such as the text of an engraving.

export interface Question {
  label: string
  required: boolean
  /** In characters as a person sees them. */
  maxLength: number
}

/** A line of a cart or an order. It has an answer for each question, which is '' if it was left out. */
export interface Answered {
  questions: Question[]
  answers: string[]
}

/** An answer that was given, with what was asked. */
export interface Answer {
  label: string
  text: string
}

const segmenter = new Intl.Segmenter()

/** A flag or a family is one character, although JavaScript's `length` counts up to eleven. */
export function visibleLength(text: string): number {
  return Array.from(segmenter.segment(text)).length
}

export function findAnswerError(
  question: Question,
  typed = '',
): 'missing' | 'too_long' | undefined {
  const text = typed.trim()
  if (text === '') return question.required ? 'missing' : undefined

  const isTooLong = text.length > question.maxLength && visibleLength(text) > question.maxLength
  return isTooLong ? 'too_long' : undefined
}

export function givenAnswers({ questions, answers }: Answered): Answer[] {
  const all = questions.map(({ label }, index) => ({ label, text: answers[index] ?? '' }))
  return all.filter(answer => answer.text !== '')
}

export function hasAnswers({ answers }: Pick<Answered, 'answers'>): boolean {
  return answers.some(text => text !== '')
}

/** As lines of text, such as "Engraving: A & B". */
export function answerLines(line: Answered): string[] {
  return givenAnswers(line).map(({ label, text }) => `${label}: ${text}`)
}

/** For a list in which two lines of one variant must be told apart. */
export function nameWithAnswers(line: { name: string; title: string; answers: string[] }): string {
  return [fullName(line.name, line.title), ...line.answers.filter(Boolean)].join(' · ')
}
