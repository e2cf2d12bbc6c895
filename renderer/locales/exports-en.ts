export const exportsEn = {
  exports: {
    xlsx: 'Excel',
    csv: 'CSV',
    allRecords: 'All lists (Excel)',
    listAsCsv: '{list} (CSV)',
    template: 'Blank ledger ({format})',
    templateName: 'Ledger',
  },
}
