/** Days in the shop's time zone, both included. Null leaves that end open. */
interface Days {
  startsOn: string | null
  endsOn: string | null
}

export type DaysState = 'early' | 'active' | 'expired'

export function stateOn(today: string, { startsOn, endsOn }: Days): DaysState {
  if (startsOn && today < startsOn) return 'early'
  if (endsOn && today > endsOn) return 'expired'
  return 'active'
}
