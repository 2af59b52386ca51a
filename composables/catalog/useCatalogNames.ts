import type { InjectionKey } from 'vue'

export interface Named {
  id: number
  name: string
}

export type CatalogKind = 'categories' | 'products'

interface CatalogNames {
  nameOf: (kind: CatalogKind, id: number) => string
  learn: (kind: CatalogKind, item: Named) => void
}

const namesKey: InjectionKey<CatalogNames> = Symbol('catalog names')

/**
 * A form holds only the ids of categories and products. This gives its pickers the names that came
 * with it, and keeps those of what is picked.
 */
export function provideCatalogNames(
  getStored: () => Record<CatalogKind, Named[]> | undefined,
): void {
  const { t } = useI18n()
  const picked = reactive(new Map<string, string>())

  function nameOf(kind: CatalogKind, id: number): string {
    const stored = getStored()?.[kind].find(item => item.id === id)
    return picked.get(`${kind} ${id}`) || stored?.name || t('admin.scope.deleted')
  }

  function learn(kind: CatalogKind, { id, name }: Named): void {
    picked.set(`${kind} ${id}`, name)
  }

  provide(namesKey, { nameOf, learn })
}

export function useCatalogNames(): CatalogNames {
  return inject(namesKey)!
}
