import type { scenariosEn } from './scenarios-en.ts'

export const scenariosZh: typeof scenariosEn = {
  scenarios: {
    title: '作业日',
    unnamed: '未命名',
    welcome: '哪辆车、几点、去哪块地？',
    fleet: '收割机 / 运粮车',
    notPlanned: '尚未生成',
    outdated: '生成后数据有改动',
    planned: '{finish} 收工 · {cost}',
    rename: '重命名',
    duplicate: '复制',
    export: '导出',
    delete: '删除',
    restore: '恢复',
    nameRule: '请输入名称，不超过 {most} 个字。',
    copyOf: '{name}（副本）',
    deleted: '已删除“{name}”。',
    bin: '已删除的作业日（{count}）',
  },
  examples: {
    village: '示例：四个村的麦收日',
    villageHint:
      '22 块地、5 台收割机、4 辆运粮车、烘干中心和种子仓库，含午休，还有一条河和一座限重桥。数据为虚构，规模贴近实际。',
    paper: '示例：论文参数',
    paperHint:
      '按曹光乔等（2020）的参数：6 台收割机、4 辆运粮车。论文的地块表无法获得，地块为虚构。',
    plan: '生成示例方案',
  },
  import: {
    button: '导入作业日文件',
    refused: '未能导入“{file}”',
    asDraft: '仍然打开，在表格里改正',
  },
}
