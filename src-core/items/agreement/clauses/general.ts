// The clauses that every settlement ends with.
import type { StandardClause } from './clause.ts';

export const RECORDS: StandardClause = {
  id: 'records',
  title: 'Tax, records and notices',
  provisions: [
    {
      id: 'own-tax',
      text: 'Each Partner pays their own tax on their share of the Firm’s profits, and on what they receive or give up under this agreement.',
    },
    {
      id: 'returns',
      text: 'The Partners shall have the Firm’s last accounts and tax returns prepared and filed in time. They bear by Shares the cost of this, the other costs of winding up the Firm’s affairs, and any tax that the Firm itself owes and that {schedule: debts} leaves out.',
    },
    {
      id: 'keeping',
      text: 'The Firm’s books and records are kept by {keeper of records} for as long as the law requires, and any Partner may see and copy them on reasonable notice.',
    },
    {
      id: 'announcing',
      text: 'As soon as the partnership has ended, the Partners shall tell its bank, creditors, customers and the tax authorities, and give any public notice that the law provides for. From then on, no Partner may act or incur a debt in the name of all the Partners, except to carry out this agreement.',
    },
    {
      id: 'notices',
      text: 'A notice under this agreement must be in writing. It is sent to the Partner’s address in {clause: parties/who}, or to a new one that they have given in writing.',
    },
  ],
};

export const RELEASE: StandardClause = {
  id: 'release',
  title: 'Release',
  provisions: [
    {
      id: 'mutual',
      text: 'From Closing, each Partner releases every other from all claims that arise out of the partnership or its ending, whether known or not.',
    },
    {
      id: 'exceptions',
      text: 'The release does not cover a right or a duty under this agreement, or a claim for fraud or deliberate concealment.',
    },
  ],
};

export const LAW: StandardClause = {
  id: 'law',
  title: 'Disputes and governing law',
  provisions: [
    {
      id: 'mediation',
      text: 'If a dispute arises under this agreement, the Partners shall try to settle it by mediation for 30 days before any of them goes to court. This does not delay a claim for a sum that is overdue, or an urgent application.',
    },
    {
      id: 'law',
      text: 'This agreement is governed by the law of {governing law}, whose courts decide any dispute that is not settled.',
    },
  ],
};

export const GENERAL: StandardClause = {
  id: 'general',
  title: 'General',
  provisions: [
    {
      id: 'whole',
      text: 'These clauses and the schedules are the whole agreement on the ending of the partnership, and prevail over any earlier one. The mediator’s reports, and whatever a Partner told the mediator in confidence, are no part of it.',
    },
    {
      id: 'further',
      text: 'Each Partner shall sign any document that is reasonably needed to give it effect.',
    },
    {
      id: 'advice',
      text: 'Each Partner has had the chance to take their own legal and tax advice, and pays their own advisers. The mediator has acted for none of them, and has given no such advice.',
    },
    {
      id: 'signing',
      text: 'It binds the Partners, and their successors, once all of them have signed it, which they may do on separate copies. It can be changed only in writing signed by all.',
    },
  ],
};
