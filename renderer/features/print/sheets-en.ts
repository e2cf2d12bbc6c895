// The print page and its dialogs. What drivers and owners read is in shared/sheets/wording-en.ts.
export const sheetsEn = {
  print: {
    print: 'Print 1 page | Print {count} pages',
    pdf: 'Save as PDF',
    pdfInBrowser: 'For a PDF, choose “Save as PDF” as the printer.',
    saved: 'The PDF is saved.',
    large: 'This is a large day. Tick the sheets that you want.',
    overview: 'Overview of the day',
    trucks: 'Truck sheets',
    harvesters: 'Harvester sheets',
    preview: 'Preview',
    nothing: 'Tick a sheet on the left to see it here.',
    searching: 'Still looking for a cheaper plan',
    searchingHint: 'The sheets appear here when the search ends, within a minute.',
    stopAndPrint: 'Print the best so far',
    sheets: 'Print sheets',
    calls: 'Owners to call',
    bothSides: 'My printer prints on both sides',
    papers:
      '1 sheet of paper. | {count} sheets of paper. Blank backs keep the drivers apart. Choose two-sided in the print dialog.',
    onlyChanged: 'Only the drivers whose stops have changed are listed.',
    showAll: 'List the others too',
  },
  calls: {
    title: 'Call the owners',
    hint: 'For the evening before: whose fields are cut on this day, and at about what time.',
    noOwners: 'Some fields have no owner or phone. Add them to the fields, and they appear here.',
    none: 'Every field has been begun. There is nobody left to call.',
    copy: 'Copy the message',
    copiedOne: 'Copied ✓',
  },
}
