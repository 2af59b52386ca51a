<script setup lang="ts">
import { optionsOf } from '#shared/catalog'
import type { ProductValues } from '#shared/schemas/products'
import { addOption, addValue, removeOption, removeValue, renameValue } from '#shared/variants'

const values = defineModel<ProductValues>({ required: true })
const options = computed(() => optionsOf(values.value.optionNames, values.value.variants))

function add() {
  values.value.variants = addOption(values.value.variants)
  values.value.optionNames.push('')
}

function remove(index: number) {
  values.value.variants = removeOption(values.value.variants, index)
  values.value.optionNames.splice(index, 1)
}

function rename(index: number, from: string, { target }: Event) {
  if (!(target instanceof HTMLInputElement)) return
  const to = target.value.trim()
  if (!to || options.value[index]!.values.includes(to)) target.value = from
  else values.value.variants = renameValue(values.value.variants, index, from, to)
}
</script>

<template>
  <AdminPanel :title="$t('admin.options.title')">
    <p v-if="!options.length" class="text-sm text-muted">{{ $t('admin.options.intro') }}</p>
    <div
      v-for="(option, index) in options"
      :key="index"
      class="space-y-2 rounded-lg border border-default p-3"
    >
      <div class="flex items-end gap-2">
        <div class="flex-1">
          <FormText
            v-model="values.optionNames[index]"
            :name="`optionNames.${index}`"
            :label="$t('admin.options.name', { number: index + 1 })"
          />
        </div>
        <button
          type="button"
          class="icon-button text-base"
          :aria-label="$t('admin.options.remove', { number: index + 1 })"
          @click="remove(index)"
        >
          <Icon name="i-lucide-trash-2" />
        </button>
      </div>
      <div class="flex flex-wrap gap-2">
        <span
          v-for="(value, position) in option.values.filter(Boolean)"
          :key="position"
          class="flex max-w-full items-center rounded-md bg-elevated"
        >
          <input
            :value
            :size="value.length + 1"
            dir="auto"
            :aria-label="$t('admin.options.rename', { value })"
            class="h-9 min-w-8 ps-3 text-sm"
            @change="rename(index, value, $event)"
          />
          <button
            type="button"
            class="icon-button size-8 text-sm"
            :aria-label="$t('cart.removeItem', { name: value })"
            @click="values.variants = removeValue(values.variants, index, value)"
          >
            <Icon name="i-lucide-x" />
          </button>
        </span>
        <AdminAdder
          class="w-44"
          :placeholder="$t('admin.options.addValue')"
          :aria-label="$t('admin.options.addValueTo', { number: index + 1 })"
          @add="values.variants = addValue(values.variants, index, $event)"
        />
      </div>
    </div>
    <UButton
      color="neutral"
      variant="outline"
      icon="i-lucide-plus"
      :label="$t('admin.options.add')"
      @click="add"
    />
  </AdminPanel>
</template>
