import { PASSWORD } from '../support/server'
import { actAs, addToCart, expect, fill, press, sharedTest as test, visit } from './fixtures'

let member

test.beforeEach(async ({ shop }) => {
  member = await shop.member()
})

async function signIn(page) {
  await fill(page, { Email: member.user.email, Password: PASSWORD })
  await press(page, 'Sign in')
}

async function addTodo(page, text) {
  await page.getByPlaceholder('What needs to be done?').fill(text)
  await page.keyboard.press('Enter')
}

test('signing in leaves no token where a script could read it', async ({ page, context }) => {
  await visit(page, '/products/everyday-mug')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await signIn(page)
  await expect(page).toHaveURL('/account')

  const [cookie] = await context.cookies()
  const [token] = cookie.value.split('.')
  const readable = await page.evaluate(async () => ({
    localStorage: Object.keys(localStorage),
    sessionStorage: Object.keys(sessionStorage),
    databases: await indexedDB.databases(),
    cookie: document.cookie,
  }))
  expect(cookie).toMatchObject({ name: 'better-auth.session_token', httpOnly: true })
  expect(readable).toEqual({
    localStorage: ['pinecart:recent'],
    sessionStorage: [],
    databases: [],
    cookie: '',
  })

  const stores = await page.evaluate(() => JSON.stringify(window.useNuxtApp().$pinia.state.value))
  expect(stores).toContain(member.user.email)
  expect(stores).not.toContain(token)
})

test.describe('when the sign-in has expired', () => {
  test.beforeEach(async ({ page, shop, expected }) => {
    expected.push(/401/)
    await actAs(page, shop, member)
  })

  test('an action leads to the login and back', async ({ page, context }) => {
    await visit(page, '/todos?filter=active')
    await context.clearCookies()
    // It asks first, since the todo is not saved.
    page.once('dialog', question => question.accept())
    await addTodo(page, 'Too late')
    await signIn(page)
    await expect(page).toHaveURL('/todos?filter=active')
  })

  test('a page that needs its data leads to the login and back', async ({ page, context }) => {
    await visit(page, '/account')
    await context.clearCookies()
    await page.getByRole('link', { name: 'My todos' }).click()
    await signIn(page)
    await expect(page).toHaveURL('/todos')
  })

  test('a panel that needs its data leads to the login and back', async ({ page, context }) => {
    await visit(page, '/cart')
    await context.clearCookies()
    await page.getByRole('link', { name: 'Account' }).click()
    await expect(page).toHaveURL(/login/)
    await signIn(page)
    await expect(page.getByText('You have not ordered anything yet.')).toBeVisible()
  })

  test('the way back never leads to another site', async ({ page }) => {
    await visit(page, '/login?redirect=//elsewhere.example')
    await signIn(page)
    await expect(page).toHaveURL('/account')
  })
})

test.describe('a second tab', () => {
  let otherTab

  test.beforeEach(async ({ page, context, shop }) => {
    await actAs(page, shop, member)
    otherTab = await context.newPage()
    await visit(otherTab, '/todos')
  })

  test('follows the todos', async ({ page }) => {
    await visit(page, '/todos')
    await addTodo(page, 'In both')
    await expect(otherTab.getByTestId('todo-title')).toHaveText('In both')
  })

  test('follows the cart, and gives it up at sign-out', async ({ page }) => {
    await addToCart(page, '/products/everyday-mug')
    await expect(otherTab.getByRole('link', { name: 'Cart, 1 item' })).toBeVisible()

    await visit(page, '/account')
    await press(page, 'Sign out')
    await expect(otherTab).toHaveURL('/')
    await expect(otherTab.getByRole('link', { name: 'Cart, empty' })).toBeVisible()
  })
})
