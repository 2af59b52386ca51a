<script setup lang="ts">
import { orderLabel } from '#shared/orders/order'
import { teamTodoInput } from '#shared/schemas/todos'
import type { TeamTodoRow } from '#shared/api'

// The pickers show names, and the form sends ids.
const assignee = ref<TeamTodoRow['assignee']>(null)
const order = ref<TeamTodoRow['order']>(null)
const product = ref<TeamTodoRow['product']>(null)

function valuesOf(todo?: TeamTodoRow) {
  return {
    text: todo?.text ?? '',
    dueOn: todo?.dueOn ?? null,
    assigneeId: todo?.assignee?.id ?? null,
    orderId: todo?.order?.id ?? null,
    productId: todo?.product?.id ?? null,
  }
}

const { values, row, edit, editor } = useRecordForm(teamTodoInput, {
  initial: valuesOf,
  submit(body, todo) {
    if (!todo) return $fetch('/api/admin/todos', { method: 'POST', body })

    // Only these, so that what a colleague has changed meanwhile stays.
    const changes = changedFields(valuesOf(todo), body)
    return $fetch(`/api/admin/todos/${todo.id}`, { method: 'PATCH', body: changes })
  },
})

watch([assignee, order, product], () => {
  values.value.assigneeId = assignee.value?.id ?? null
  values.value.orderId = order.value?.id ?? null
  values.value.productId = product.value?.id ?? null
})

function open(todo?: TeamTodoRow) {
  assignee.value = todo?.assignee ?? null
  order.value = todo?.order ?? null
  product.value = todo?.product ?? null
  edit(todo)
}
defineExpose({ open })

function findStaff(q: string) {
  return $fetch('/api/admin/staff', { query: { q } })
}

async function findOrders(q: string) {
  const list = await $fetch('/api/admin/orders', { query: { q } })
  return list.items.map(({ id, number, importedName }) => ({ id, number, importedName }))
}

async function findProducts(q: string) {
  const list = await $fetch('/api/admin/products', { query: { q } })
  return list.items.map(({ id, name }) => ({ id, name }))
}
</script>

<template>
  <AdminEditor :editor :title="row ? $t('admin.todos.todo') : $t('admin.todos.new')">
    <FormText v-model="values.text" name="text" :label="$t('admin.todos.todo')" />
    <FormField name="assigneeId" :label="$t('admin.todos.assignee')" optional>
      <AdminFieldPicker
        v-model="assignee"
        :search="findStaff"
        :describe="({ name }) => name"
        :label="$t('admin.todos.assignee')"
      />
    </FormField>
    <FormField name="dueOn" :label="$t('admin.todos.dueOn')" optional>
      <FormDay v-model="values.dueOn" />
    </FormField>
    <FormField name="orderId" :label="$t('admin.orders.order')" optional>
      <AdminFieldPicker
        v-model="order"
        :search="findOrders"
        :describe="orderLabel"
        :label="$t('admin.orders.order')"
      />
    </FormField>
    <FormField name="productId" :label="$t('admin.activity.kinds.product')" optional>
      <AdminFieldPicker
        v-model="product"
        :search="findProducts"
        :describe="({ name }) => name"
        :label="$t('admin.activity.kinds.product')"
      />
    </FormField>
  </AdminEditor>
</template>
