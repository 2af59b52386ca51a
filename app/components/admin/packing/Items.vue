<script setup lang="ts">
import type { Answer } from '#shared/questions'

interface Item {
  name: string
  sku: string | null
  imageUrl: string | null
  answers: Answer[]
  quantity: number
}

defineProps<{ heading: string; items: Item[]; pictures?: boolean }>()
</script>

<template>
  <table class="w-full text-left text-sm [&_:is(th,td)]:p-2">
    <thead>
      <tr class="border-b border-default">
        <th class="w-1/4">{{ $t('product.sku') }}</th>
        <th>{{ heading }}</th>
        <th class="text-end">{{ $t('cart.quantity') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(item, index) in items"
        :key="index"
        class="break-inside-avoid border-b border-default"
      >
        <td class="wrap-anywhere">{{ item.sku }}</td>
        <td class="wrap-anywhere">
          <div class="flex items-center gap-3">
            <AppPicture v-if="pictures" :src="item.imageUrl" class="size-10 shrink-0 rounded-md" />
            <div class="min-w-0">
              <bdi>{{ item.name }}</bdi>
              <QuestionAnswers :answers="item.answers" />
            </div>
          </div>
        </td>
        <td class="text-end font-semibold tabular-nums">{{ item.quantity }}</td>
      </tr>
    </tbody>
  </table>
</template>
