import { basename } from 'node:path'
import { LRUCache } from 'lru-cache'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { shortHashOf } from '#platform/tokens'
import { isUploadedPicture, pictureAt } from '#shared/catalog/pictures'
import { describeLook } from '#shared/look/css'
import { headerPalette, palettesOf } from '#shared/look/palette'
import { STANDARD_LOOK } from '#shared/look/presets'
import type { Look } from '#shared/schemas/look'
import { readPictureAsPng } from '../catalog/pictures'
import { readSettings, type Settings } from '../settings/settings'

// The shop's logo and colours, for its pages, mails and documents.

export type Brand = ReturnType<typeof showBrand>

const LOGO_MARGIN = 16

function workOut(look: Look | null, accent: string) {
  const drawn = look ?? STANDARD_LOOK
  const colors = { ...palettesOf(drawn, accent), header: headerPalette(drawn, accent) }
  return { colors, shown: look && describeLook(look, accent) }
}

/** Colours take some milliseconds to work out, and change far less often than they are needed. */
const recentLooks = new LRUCache<string, ReturnType<typeof workOut>>({ max: 2 })

function lookOf({ look, accent }: Settings) {
  const key = JSON.stringify([look, accent])
  const workedOut = recentLooks.get(key) ?? workOut(look, accent)
  recentLooks.set(key, workedOut)
  return workedOut
}

/** For the storefront's pages. Null for the standard look. */
export function showLook(settings: Settings) {
  return lookOf(settings).shown
}

/** An uploaded logo is served as PNG, on the background that it was made for. */
function logoUrlOf({ logoUrl }: Settings, background: string) {
  if (!logoUrl || !isUploadedPicture(logoUrl)) return logoUrl
  return `/logo.png?v=${shortHashOf(logoUrl + background)}`
}

export function showBrand(db: Db) {
  const settings = readSettings(db)
  const { colors } = lookOf(settings)

  return {
    name: settings.name,
    logoUrl: logoUrlOf(settings, colors.header.bg),
    logoHasName: settings.logoHasName,
    corners: (settings.look ?? STANDARD_LOOK).corners,
    ...colors,
  }
}

/** Undefined for a shop without an uploaded logo. A lost file must not hold up an invoice either. */
export async function readLogo(db: Db, config: Config): Promise<Buffer | undefined> {
  const settings = readSettings(db)
  if (!settings.logoUrl || !isUploadedPicture(settings.logoUrl)) return undefined

  const fileName = basename(pictureAt(settings.logoUrl, 480))
  const backdrop = { background: lookOf(settings).colors.header.bg, margin: LOGO_MARGIN }
  return readPictureAsPng(config.folder, fileName, backdrop).catch(() => undefined)
}
