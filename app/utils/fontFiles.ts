import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url'
import interExtended from '@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2?url'
import jost from '@fontsource-variable/jost/files/jost-latin-wght-normal.woff2?url'
import jostExtended from '@fontsource-variable/jost/files/jost-latin-ext-wght-normal.woff2?url'
import archivo from '@fontsource-variable/archivo/files/archivo-latin-wght-normal.woff2?url'
import archivoExtended from '@fontsource-variable/archivo/files/archivo-latin-ext-wght-normal.woff2?url'
import nunito from '@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?url'
import nunitoExtended from '@fontsource-variable/nunito/files/nunito-latin-ext-wght-normal.woff2?url'
import oswald from '@fontsource-variable/oswald/files/oswald-latin-wght-normal.woff2?url'
import oswaldExtended from '@fontsource-variable/oswald/files/oswald-latin-ext-wght-normal.woff2?url'
import lora from '@fontsource-variable/lora/files/lora-latin-wght-normal.woff2?url'
import loraExtended from '@fontsource-variable/lora/files/lora-latin-ext-wght-normal.woff2?url'
import fraunces from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2?url'
import frauncesExtended from '@fontsource-variable/fraunces/files/fraunces-latin-ext-wght-normal.woff2?url'
import cormorant from '@fontsource-variable/cormorant/files/cormorant-latin-wght-normal.woff2?url'
import cormorantExtended from '@fontsource-variable/cormorant/files/cormorant-latin-ext-wght-normal.woff2?url'
import type { BuiltInFont } from '#shared/look/choices'

/** The URLs of each font's two files: for Western European letters, and for other Latin ones. */
export const FONT_FILES: Record<string, { latin: string; extended: string }> = {
  Inter: { latin: inter, extended: interExtended },
  Jost: { latin: jost, extended: jostExtended },
  Archivo: { latin: archivo, extended: archivoExtended },
  Nunito: { latin: nunito, extended: nunitoExtended },
  Oswald: { latin: oswald, extended: oswaldExtended },
  Lora: { latin: lora, extended: loraExtended },
  Fraunces: { latin: fraunces, extended: frauncesExtended },
  Cormorant: { latin: cormorant, extended: cormorantExtended },
} satisfies Record<BuiltInFont, unknown>
