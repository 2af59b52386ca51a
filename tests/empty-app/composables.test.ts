import { readFileSync } from 'node:fs'
import { mountSuspended, registerEndpoint } from '@nuxt/test-utils/runtime'
import { createError, getQuery, readBody } from 'h3'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import NotesPage from './pages/index.vue'

let notes

beforeEach(() => {
  notes = ['one', 'two', 'three'].map((text, id) => ({ id, text }))
})

registerEndpoint('/api/notes', {
  method: 'GET',
  handler(event) {
    const { page, pageSize } = getQuery(event)
    const items = notes.slice((page - 1) * pageSize, page * pageSize)
    return { items, total: notes.length, pageSize: Number(pageSize) }
  },
})

registerEndpoint('/api/notes', {
  method: 'POST',
  async handler(event) {
    const { text } = await readBody(event)
    const isTaken = notes.some(note => note.text === text)
    if (isTaken) throw createError({ statusCode: 409, data: { fields: { text: 'It is taken' } } })

    notes.unshift({ id: notes.length, text })
    return notes[0]
  },
})

async function openPage() {
  const page = await mountSuspended(NotesPage, { route: '/' })
  onTestFinished(() => page.unmount())

  async function add(text) {
    await page.get('input').setValue(text)
    await page.get('form').trigger('submit')
  }

  const listed = () => page.findAll('li').map(item => item.text())
  const errors = () => page.findAll('[role=alert]').map(alert => alert.text())
  return { page, add, listed, errors }
}

test('the app has nothing of the shop', () => {
  expect(useNuxtApp().$pinia).toBeUndefined()
  expect(useNuxtApp().$texts).toBeUndefined()
})

test.each(['useForm', 'usePagination'])('%s imports only Vue, VueUse and Zod', name => {
  const code = readFileSync(`composables/${name}.ts`, 'utf8')
  const imported = [...code.matchAll(/ from '(.+)'$/gm)].map(([, source]) => source)

  expect(['vue', 'vue-router', '@vueuse/core', 'zod']).toEqual(expect.arrayContaining(imported))
})

test('usePagination turns the pages of a list', async () => {
  const { page, listed } = await openPage()
  expect(listed()).toEqual(['one', 'two'])

  await page.findAll('button')[1].trigger('click')
  await expect.poll(listed).toEqual(['three'])
  expect(page.text()).toContain('Page 2 of 2')
})

test("useForm shows the schema's and the server's errors, and then saves", async () => {
  const { page, add, listed, errors } = await openPage()

  await add(' ')
  await expect.poll(errors).toEqual(['Write something'])
  await add('two')
  await expect.poll(errors).toEqual(['It is taken'])

  await add('four')
  await expect.poll(listed).toEqual(['four', 'one'])
  await expect.poll(() => page.get('input').element.value).toBe('')
})
