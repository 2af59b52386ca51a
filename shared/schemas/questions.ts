import * as z from 'zod'
import { LIMITS } from '../limits'
import { findAnswerError, type Question } from '../questions'
import { id, multiline, requiredLine, version } from './common'

const question = z.object({
  label: requiredLine(200),
  required: z.boolean().default(false),
  /** In characters as a person sees them, so an emoji is one. */
  maxLength: z.int().min(1).max(LIMITS.answerLength).default(100),
})

function haveOwnLabels(questions: Question[]): boolean {
  return new Set(questions.map(({ label }) => label)).size === questions.length
}

export const questionsInput = z
  .array(question)
  .max(LIMITS.questions)
  .refine(haveOwnLabels, 'validation.questionTwice')

/** A text for each of the product's questions, in their order. */
export const answersInput = z
  .array(multiline(LIMITS.answersSize))
  .max(LIMITS.questions)
  .refine(texts => texts.join('').length <= LIMITS.answersSize, 'validation.answersLong')

/** For a form, which knows the questions. */
export function answersFormInput(
  questions: Question[],
): z.ZodObject<{ answers: typeof answersInput }> {
  const answers = answersInput.superRefine((texts, context) => {
    for (const [index, asked] of questions.entries()) {
      const error = findAnswerError(asked, texts[index])
      const path = [index]
      if (error === 'missing')
        context.addIssue({ code: 'custom', path, message: 'validation.required' })
      if (error === 'too_long') {
        context.addIssue({ code: 'too_big', path, origin: 'string', maximum: asked.maxLength })
      }
    }
  })
  return z.object({ answers })
}

export const changeAnswersInput = z.object({
  lineId: id,
  answers: answersInput,
  /** The order's, as staff saw it. */
  version,
})
export type ChangeAnswersInput = z.output<typeof changeAnswersInput>
