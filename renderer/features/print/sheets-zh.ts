import type { sheetsEn } from './sheets-en.ts'

export const sheetsZh: typeof sheetsEn = {
  print: {
    print: '打印（共 {count} 页）',
    pdf: '保存为 PDF',
    pdfInBrowser: '要保存 PDF，请把打印机选为“另存为 PDF”。',
    saved: 'PDF 已保存。',
    large: '这一天的单子很多，请勾选需要的。',
    overview: '全天总览',
    trucks: '运粮车派车单',
    harvesters: '收割机作业单',
    preview: '打印预览',
    nothing: '请在左边勾选要打印的单子。',
    searching: '正在寻找更省的方案',
    searchingHint: '一分钟内结束，届时这里会显示各张单子。',
    stopAndPrint: '就用目前最好的，打印',
    sheets: '打印派车单',
    calls: '农户通知单',
    bothSides: '我的打印机能双面打印',
    papers: '共 {count} 张纸。已加空白背面，每位司机各拿一张；请在打印窗口里选双面。',
    onlyChanged: '只列出任务有变动的司机。',
    showAll: '也列出其他司机',
  },
  calls: {
    title: '通知农户',
    hint: '头天晚上用：这一天割谁家的地，大约几点。',
    noOwners: '有的地块没填户主或电话。在地块里补上，这里就会显示。',
    none: '各块地都已开割，不用再通知了。',
    copy: '复制通知',
    copiedOne: '已复制 ✓',
  },
}
