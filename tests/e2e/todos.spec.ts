import { actAs, expect, press, sharedTest as test, visit } from './fixtures'

const titles = page => page.getByTestId('todo-title')
const items = page => page.getByTestId('todo-item')
const newTodo = page => page.getByPlaceholder('What needs to be done?')
const editor = page => page.getByRole('textbox', { name: 'Edit' })

let member

/** Every request has been answered once a second client sees this list. */
function expectSaved(texts) {
  async function savedTexts() {
    const { body } = await member.get('/api/todos')
    return body.items.map(todo => (todo.completed ? `${todo.text} done` : todo.text))
  }
  return expect.poll(savedTexts).toEqual(texts)
}

async function edit(page, index, text) {
  await titles(page).nth(index).dblclick()
  await expect(editor(page)).toBeFocused()
  await editor(page).fill(text)
}

async function completeAllButSecond(page) {
  for (const index of [0, 2]) await items(page).nth(index).getByRole('checkbox').check()
  await expectSaved(['one done', 'two', 'three done'])
}

test.beforeEach(async ({ page, shop }) => {
  member = await shop.member()
  await actAs(page, shop, member)
  await visit(page, '/todos')
  for (const text of ['  one  ', 'two', ' ', 'three']) {
    await newTodo(page).fill(text)
    await page.keyboard.press('Enter')
  }
  await expect(titles(page)).toHaveText(['one', 'two', 'three'])
})

test('the count and "mark all" follow the todos', async ({ page }) => {
  await expect(page.getByTestId('todo-count')).toHaveText('3 items left')
  await page.getByLabel('Mark all as complete').check()
  await expect(items(page)).toHaveClass(['completed', 'completed', 'completed'])

  await items(page).nth(1).getByRole('checkbox').uncheck()
  await expect(page.getByLabel('Mark all as complete')).not.toBeChecked()
  await expect(page.getByTestId('todo-count')).toHaveText('1 item left')
  await expectSaved(['one done', 'two', 'three done'])
})

test('the filter lives in the URL, through reload and Back', async ({ page }) => {
  await completeAllButSecond(page)
  await page.getByRole('link', { name: 'Active' }).click()
  await expect(page).toHaveURL('/todos?filter=active')
  await visit(page, page.url())
  await expect(titles(page)).toHaveText(['two'])

  await page.getByRole('link', { name: 'Completed' }).click()
  await expect(page.getByRole('link', { name: 'Completed' })).toHaveClass('selected')
  await expect(titles(page)).toHaveText(['one', 'three'])
  await page.goBack()
  await expect(titles(page)).toHaveText(['two'])
})

test('completed todos can be cleared', async ({ page }) => {
  await completeAllButSecond(page)
  await press(page, 'Clear completed')
  await expect(page.getByRole('button', { name: 'Clear completed' })).toBeHidden()
  await expectSaved(['two'])
})

test('Enter and blur save an edit, Escape cancels it, and an empty one deletes', async ({
  page,
}) => {
  await edit(page, 0, '  uno ')
  await page.keyboard.press('Enter')
  await edit(page, 1, 'dos')
  await editor(page).blur()
  await edit(page, 1, 'never')
  await page.keyboard.press('Escape')
  await edit(page, 2, '')
  await page.keyboard.press('Enter')

  await expect(titles(page)).toHaveText(['uno', 'dos'])
  await expectSaved(['uno', 'dos'])
})

test('Enter does nothing while an input method is composing', async ({ page }) => {
  const composingEnter = { key: 'Enter', isComposing: true }
  await newTodo(page).fill('にほん')
  await newTodo(page).dispatchEvent('keydown', composingEnter)
  await expect(titles(page)).toHaveText(['one', 'two', 'three'])

  await edit(page, 0, 'いち')
  await editor(page).dispatchEvent('keydown', composingEnter)
  await expect(items(page).first().getByRole('checkbox')).toBeHidden()
})

test("the list works through TodoMVC's class names", async ({ page }) => {
  const rows = page.locator('.todo-list li')
  await rows.nth(0).locator('.toggle').check()
  await rows.nth(1).locator('label').dblclick()
  await rows.nth(1).locator('.edit').fill('dos')
  await page.keyboard.press('Enter')
  await rows.nth(2).hover()
  await rows.nth(2).locator('.destroy').click()

  await expectSaved(['one done', 'dos'])
})

test('coming back to the page shows what another device has added', async ({ page }) => {
  await expectSaved(['one', 'two', 'three'])
  await page.getByRole('link', { name: 'Account' }).click()
  await member.post('/api/todos', { text: 'four' })
  await page.getByRole('link', { name: 'My todos' }).click()
  await expect(titles(page)).toHaveText(['one', 'two', 'three', 'four'])
})
