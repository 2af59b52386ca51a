const STORE_LOOKUP = 'CallExpression[callee.name=/^use\\w+Store$/][arguments.length=0]'

/**
 * `useCartStore()` finds the active Pinia. After an `await` on the server, that may be another
 * visitor's. The top level of `<script setup>` is safe, since Vue restores its context there.
 */
export const noStoreAfterAwait = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { late: 'Look the store up before the first await.' },
  },
  create(context) {
    const openFunctions = []

    function markAwaited() {
      const innermost = openFunctions.at(-1)
      if (innermost) innermost.hasAwaited = true
    }

    return {
      ':function': () => openFunctions.push({ hasAwaited: false }),
      ':function:exit': () => openFunctions.pop(),
      'AwaitExpression:exit': markAwaited,
      'ForOfStatement[await=true] > .body': markAwaited,
      [STORE_LOOKUP](node) {
        const isLate = openFunctions.some(({ hasAwaited }) => hasAwaited)
        if (isLate) context.report({ node, messageId: 'late' })
      },
    }
  },
}
