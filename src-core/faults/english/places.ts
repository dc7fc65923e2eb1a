import type { Place } from '../../basics/place.ts';
import { quotedCell } from './sheet.ts';

const NOUNS = { party: 'Party', item: 'Item', group: 'Group', segment: 'Segment', scenario: 'Scenario' };

export function nameOfPlace(place: Place): string {
  switch (place.kind) {
    case 'length':
      return 'The length';
    case 'division':
      return 'The division';
    case 'line':
      return `Line ${place.number}${place.column === undefined ? '' : `, column ${place.column}`}`;
    case 'row':
      return place.name ? `Row ${place.key}, ${quotedCell(place.name)}` : `Row ${place.key}`;
    case 'segmentOf':
      return `${nameOfPlace(place.party)}, segment ${place.number}`;
    default:
      return `${NOUNS[place.kind]} ${place.name === undefined ? place.number : `"${place.name}"`}`;
  }
}
