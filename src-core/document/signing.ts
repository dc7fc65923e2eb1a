/** The words of a signature block, the same in every format. Each label has a line to write on. */
export const SIGNING = {
  signer: { lead: 'Signed by', lines: ['Signature', 'Date'] },
  witness: { lead: 'In the presence of this witness', lines: ['Signature', 'Name', 'Address', ''] },
} as const;
