import type { Place } from '../place.ts';

const NOUNS = { party: 'Party', item: 'Item', group: 'Group', segment: 'Segment', scenario: 'Scenario' };

export function labelOf(place: Place): string {
  switch (place.kind) {
    case 'length':
      return 'The length';
    case 'division':
      return 'The division';
    case 'line':
      return `Line ${place.number}${place.column === undefined ? '' : `, column ${place.column}`}`;
    case 'segmentOf':
      return `${labelOf(place.party)}, segment ${place.number}`;
    default:
      return `${NOUNS[place.kind]} ${place.name === undefined ? place.number : `"${place.name}"`}`;
  }
}
