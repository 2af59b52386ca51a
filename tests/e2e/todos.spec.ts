import { actAs, expect, press, test, visit } from './fixtures'

test.use({ settings: {} })

const titles = page => page.getByTestId('todo-title')
const items = page => page.getByTestId('todo-item')
const editor = page => page.getByRole('textbox', { name: 'Edit' })

/** Every request has been answered once a second client sees this list. */
const saved = (member, texts) =>
  expect
    .poll(async () =>
      (await member.get('/api/todos')).body.items.map(
        todo => `${todo.text}${todo.completed ? ' done' : ''}`,
      ),
    )
    .toEqual(texts)

async function start(page, shop) {
  const member = await shop.member('member@example.com')
  await actAs(page, shop, member)
  await visit(page, '/todos')
  for (const text of ['  one  ', 'two', ' ', 'three']) {
    await page.getByPlaceholder('What needs to be done?').fill(text)
    await page.keyboard.press('Enter')
  }
  await expect(titles(page)).toHaveText(['one', 'two', 'three'])
  return member
}

test('add, toggle, toggle all, count, filter and clear', async ({ page, shop }) => {
  const member = await start(page, shop)
  await expect(page.getByTestId('todo-count')).toHaveText('3 items left')
  await page.getByLabel('Mark all as complete').check()
  await expect(items(page)).toHaveClass(['completed', 'completed', 'completed'])
  await items(page).nth(1).getByRole('checkbox').uncheck()
  await expect(page.getByLabel('Mark all as complete')).not.toBeChecked()
  await expect(page.getByTestId('todo-count')).toHaveText('1 item left')

  await page.getByRole('link', { name: 'Active' }).click()
  await expect(page).toHaveURL('/todos?filter=active')
  await saved(member, ['one done', 'two', 'three done'])
  await visit(page, page.url())
  await expect(titles(page)).toHaveText(['two'])
  await page.getByRole('link', { name: 'Completed' }).click()
  await expect(page.getByRole('link', { name: 'Completed' })).toHaveClass('selected')
  await expect(titles(page)).toHaveText(['one', 'three'])
  await page.goBack()
  await expect(titles(page)).toHaveText(['two'])

  await page.getByRole('link', { name: 'All' }).click()
  await press(page, 'Clear completed')
  await expect(page.getByRole('button', { name: 'Clear completed' })).toBeHidden()
  await saved(member, ['two'])
})

test('Enter and blur save, Escape cancels, empty deletes, and Enter while composing does nothing', async ({
  page,
  shop,
}) => {
  const member = await start(page, shop)
  async function edit(index, text) {
    await titles(page).nth(index).dblclick()
    await expect(editor(page)).toBeFocused()
    await editor(page).fill(text)
  }

  await edit(0, '  uno ')
  await editor(page).dispatchEvent('keydown', { key: 'Enter', isComposing: true })
  await expect(items(page).first().getByRole('checkbox')).toBeHidden()
  await page.keyboard.press('Enter')
  await edit(1, 'dos')
  await editor(page).blur()
  await edit(1, 'never')
  await page.keyboard.press('Escape')
  await edit(2, '')
  await page.keyboard.press('Enter')
  await page.getByPlaceholder('What needs to be done?').fill('にほん')
  await page
    .getByPlaceholder('What needs to be done?')
    .dispatchEvent('keydown', { key: 'Enter', isComposing: true })

  await expect(titles(page)).toHaveText(['uno', 'dos'])
  await saved(member, ['uno', 'dos'])
})
