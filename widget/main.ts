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

/** By the name that single-spa gives each application or parcel, since one page may show several. */
const mounted = new Map<string, Element>()

export async function bootstrap() {
  await customElements.whenDefined(TAG)
}

export async function mount({ name, product, domElement, domElementGetter }: Props) {
  const card = document.createElement(TAG)
  card.setAttribute('product', product)
  mounted.set(name, (domElement ?? domElementGetter?.() ?? document.body).appendChild(card))
}

export async function unmount({ name }: Props) {
  mounted.get(name)?.remove()
  mounted.delete(name)
}
