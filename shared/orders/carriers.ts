import { fold } from '../texts/text'

/** Each carrier's tracking page. The number goes at its end. */
const TRACKING_PAGES: Record<string, string> = {
  'Australia Post': 'https://auspost.com.au/mypost/track/#/details/',
  'Canada Post': 'https://www.canadapost-postescanada.ca/track-reperage/en#/search?searchFor=',
  Chronopost: 'https://www.chronopost.fr/tracking-no-cms/suivi-page?listeNumerosLT=',
  DHL: 'https://www.dhl.de/en/privatkunden/pakete-empfangen/verfolgen.html?piececode=',
  'DHL Express':
    'https://www.dhl.com/us-en/home/tracking/tracking-express.html?submit=1&tracking-id=',
  Evri: 'https://www.evri.com/track/parcel/',
  FedEx: 'https://www.fedex.com/fedextrack/?trknbr=',
  'La Poste': 'https://www.laposte.fr/outils/suivre-vos-envois?code=',
  'Royal Mail': 'https://www.royalmail.com/track-your-item#/tracking-results/',
  UPS: 'https://www.ups.com/track?tracknum=',
  USPS: 'https://tools.usps.com/go/TrackConfirmAction?tLabels=',
}

export const CARRIERS = Object.keys(TRACKING_PAGES)

const WEB_URL = /^https?:\/\/\S+$/

export function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '')
}

/** Where a parcel can be followed. With any other carrier, staff enter the whole link. */
export function trackingUrlOf(carrier: string, tracking: string): string | null {
  if (WEB_URL.test(tracking)) return tracking

  const known = CARRIERS.find(name => fold(name) === fold(carrier))
  if (!known || tracking === '') return null

  const number = withoutSpaces(tracking)
  return TRACKING_PAGES[known] + encodeURIComponent(number)
}
