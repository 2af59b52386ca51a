import { defineCustomElement } from 'vue'
import BuyButton from './BuyButton.ce.vue'

// Loading this file is enough for a plain page. single-spa calls the three exports.

const TAG = 'pinecart-buy'
if (!customElements.get(TAG)) customElements.define(TAG, defineCustomElement(BuyButton))

interface Props {
  name: string
  /** The product's slug. */
  product: string
  domElement?: Element
  domElementGetter?: () => Element
}

/**
 * By the name that single-spa gives each application or parcel, since one page may show several.
 */
const mounted = new Map<string, Element>()

export async function bootstrap(): Promise<void> {
  await customElements.whenDefined(TAG)
}

export async function mount({ name, product, domElement, domElementGetter }: Props): Promise<void> {
  const card = document.createElement(TAG)
  card.setAttribute('product', product)

  const container = domElement ?? domElementGetter?.() ?? document.body
  container.append(card)
  mounted.set(name, card)
}

export async function unmount({ name }: Props): Promise<void> {
  mounted.get(name)?.remove()
  mounted.delete(name)
}
