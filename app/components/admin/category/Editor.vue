<script setup lang="ts">
import { categoryInput } from '#shared/schemas/products'

const emit = defineEmits<{ saved: [category: { id: number; path: string }] }>()
const user = useUserStore()
const categories = useCategoriesStore()

const { values, row, edit, editor } = useRecordForm(categoryInput, {
  initial: (category?: CategoryRow) => ({
    version: category?.version,
    name: category?.name ?? '',
    parentId: category?.parent?.id ?? null,
    position: category?.position ?? null,
    description: category?.description ?? '',
    imageUrl: category?.imageUrl ?? null,
    searchTitle: category?.searchTitle ?? '',
    searchDescription: category?.searchDescription ?? '',
  }),
  rows: () => categories.list?.items,
  async submit(data, category) {
    const saving = category ? categories.update(category.id, data) : categories.create(data)
    const { id } = await saving
    // The shop's menus and lists of categories follow.
    await user.loadVisit()
    const path = parent.value ? `${parent.value.path} › ${data.name}` : data.name
    emit('saved', { id, path })
  },
})

const isUploading = ref(false)

// The picker shows the parent's path, and the form sends its id.
const pickedParent = ref<CategoryRow['parent']>(null)
const parent: WritableComputedRef<CategoryRow['parent']> = computed({
  get() {
    const known = [pickedParent.value, row.value?.parent]
    return known.find(category => category?.id === values.value.parentId) ?? null
  },
  set(category) {
    pickedParent.value = category
    values.value.parentId = category?.id ?? null
  },
})

defineExpose({ open: edit })
</script>

<template>
  <AdminEditor :editor :waiting="isUploading" :title="row?.name ?? $t('admin.categories.new')">
    <FormText v-model="values.name" name="name" :label="$t('admin.name')" autofocus />
    <FormField name="parentId" :label="$t('admin.categories.parent')" optional>
      <AdminFieldPicker
        v-model="parent"
        :search="categories.find"
        :describe="category => category.path"
        :label="$t('admin.categories.parent')"
      />
    </FormField>
    <FormNumber
      v-model="values.position"
      name="position"
      :digits="0"
      :label="$t('admin.categories.position')"
      :help="$t('admin.categories.positionHelp')"
      optional
    />
    <FormTextarea
      v-model="values.description"
      name="description"
      :label="$t('admin.categories.description')"
      optional
    />
    <AdminFieldPicture
      v-model="values.imageUrl"
      :label="$t('admin.home.addPicture')"
      :remove-label="$t('admin.home.removePicture')"
      @busy="isUploading = $event"
    />
    <AdminFieldSearchListing v-model="values" />
  </AdminEditor>
</template>
