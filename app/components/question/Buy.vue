<script setup lang="ts">
import type { Product, Variant } from '#shared/api'
import { answersFormInput } from '#shared/schemas/questions'

// In place of the plain button, for a product that asks something.
const { product, variant } = defineProps<{ product: Product; variant: Variant }>()

const cart = useCartStore()

const form = useForm(answersFormInput(product.questions), {
  initial: () => ({ answers: product.questions.map(() => '') }),
  async submit({ answers }) {
    await cart.addPersonal(variant.id, { answers })
    cart.openDrawer()
  },
})
const { values } = form
</script>

<template>
  <AppForm :form>
    <QuestionFields v-model="values.answers" :questions="product.questions" />
    <ProductAvailability :product :variant />
    <button class="button h-12 w-full text-base">{{ $t('product.add') }}</button>
  </AppForm>
</template>
