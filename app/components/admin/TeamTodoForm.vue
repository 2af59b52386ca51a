<script setup lang="ts">
import { teamTodoInput } from '#shared/schemas/todos'

const { $api } = useNuxtApp()
const store = useTeamTodosStore()
type Row = (typeof store.items)[number]

const links = reactive<Pick<Row, 'assignee' | 'order' | 'product'>>({
  assignee: null,
  order: null,
  product: null,
})
const ids = () => ({
  assigneeId: links.assignee?.id ?? null,
  orderId: links.order?.id ?? null,
  productId: links.product?.id ?? null,
})

const { values, row, edit, editor } = useRecordForm(teamTodoInput, {
  initial(row?: Row) {
    Object.assign(links, {
      assignee: row?.assignee ?? null,
      order: row?.order ?? null,
      product: row?.product ?? null,
    })
    return { text: row?.text ?? '', dueOn: row?.dueOn ?? null, ...ids() }
  },
  submit: (data, row) => store.save(data, row?.id),
})
watch(links, () => Object.assign(values.value, ids()))

const findStaff = (q: string) => $api('/api/admin/staff', { query: { q } })
const findOrders = async (q: string) =>
  (await $api('/api/admin/orders', { query: { q } })).items.map(({ id, number }) => ({
    id,
    number,
  }))
const findProducts = async (q: string) =>
  (await $api('/api/admin/products', { query: { q } })).items.map(({ id, name }) => ({ id, name }))

defineExpose({ edit })
</script>

<template>
  <AdminEditor :editor :title="row ? $t('admin.todos.todo') : $t('admin.todos.new')">
    <FormText v-model="values.text" name="text" :label="$t('admin.todos.todo')" />
    <FormField name="assigneeId" :label="$t('admin.todos.assignee')" optional>
      <AdminPicker
        v-model="links.assignee"
        :search="findStaff"
        :describe="person => person.name"
        :label="$t('admin.todos.assignee')"
      />
    </FormField>
    <FormField name="dueOn" :label="$t('admin.todos.dueOn')" optional>
      <FormDay v-model="values.dueOn" />
    </FormField>
    <FormField name="orderId" :label="$t('admin.orders.order')" optional>
      <AdminPicker
        v-model="links.order"
        :search="findOrders"
        :describe="order => `#${order.number}`"
        :label="$t('admin.orders.order')"
      />
    </FormField>
    <FormField name="productId" :label="$t('admin.activity.kinds.product')" optional>
      <AdminPicker
        v-model="links.product"
        :search="findProducts"
        :describe="product => product.name"
        :label="$t('admin.activity.kinds.product')"
      />
    </FormField>
  </AdminEditor>
</template>
