import type { exportsEn } from './exports-en.ts'

export const exportsZh: typeof exportsEn = {
  exports: {
    xlsx: 'Excel',
    csv: 'CSV',
    allRecords: '全部表格（Excel）',
    listAsCsv: '{list}（CSV）',
    template: '空白台账模板（{format}）',
    templateName: '台账模板',
  },
}
