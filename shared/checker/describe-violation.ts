import type { Language } from '../model/settings.ts'
import type { Evidence, Rule, Violation } from './violation.ts'

/** `{subject}`, `{found}` and `{expected}` stand for the violation's evidence. */
const MESSAGES: Record<Rule, Record<Language, string>> = {
  'unknown-machine': {
    en: 'The day has no machine {subject}.',
    zh: '作业日里没有机具 {subject}。',
  },
  'machine-listed-twice': {
    en: 'The plan lists this machine twice.',
    zh: '方案把这台机具列了两次。',
  },
  'unknown-place': {
    en: 'The day has no such place for this step: {subject}.',
    zh: '作业日里没有可用于这一步的地点 {subject}。',
  },
  'starts-too-early': {
    en: 'It starts at minute {found}, but the machine is not free until {expected}.',
    zh: '第 {found} 分钟开始，但机具到第 {expected} 分钟才有空。',
  },
  'works-while-off': {
    en: '{found} min of it fall in the machine’s break.',
    zh: '有 {found} 分钟落在休息时段内。',
  },
  'wrong-duration': {
    en: 'It lasts {found} min and should last {expected}.',
    zh: '用时 {found} 分钟，应为 {expected} 分钟。',
  },
  'wrong-place': {
    en: 'It happens at {found}, but the machine is at {expected}.',
    zh: '这一步在 {found}，机具却在 {expected}。',
  },
  'empty-step': {
    en: 'Tonnes must be above zero, and a drive must join two different places.',
    zh: '吨数须大于 0，行驶须连接两个不同的地点。',
  },
  'field-not-ready': {
    en: '{subject} is cut at minute {found}, but is not ready until {expected}.',
    zh: '第 {found} 分钟收割 {subject}，但它到第 {expected} 分钟才能收。',
  },
  'field-shared': {
    en: '{subject} is also cut by {found}.',
    zh: '{subject} 同时由 {found} 收割。',
  },
  'field-not-cut': {
    en: '{found} t are cut in {subject}, which yields {expected} t.',
    zh: '{subject} 应收 {expected} 吨，实收 {found} 吨。',
  },
  'field-left-unfinished': {
    en: 'The harvester leaves {subject} with {found} t standing.',
    zh: '离开 {subject} 时还有 {found} 吨未收。',
  },
  'field-order': {
    en: 'It must begin with its own fields in order: {expected} is due, not {found}.',
    zh: '须先按顺序收割指定地块：应为 {expected}，实为 {found}。',
  },
  'tank-overflow': {
    en: 'The tank holds {expected} t and gets {found} t.',
    zh: '粮仓容量 {expected} 吨，却装到 {found} 吨。',
  },
  'tank-overdrawn': {
    en: '{found} t are taken from a tank that has {expected} t.',
    zh: '粮仓里只有 {expected} 吨，却卸出 {found} 吨。',
  },
  'tank-not-full': {
    en: 'With this way of unloading, the tank must be full first: it has {found} of {expected} t.',
    zh: '这种卸粮方式须满仓才能卸粮：容量 {expected} 吨，现有 {found} 吨。',
  },
  'tank-not-emptied': {
    en: 'With this way of unloading, the tank must be empty before cutting resumes: it has {found} t.',
    zh: '这种卸粮方式须卸空才能继续收割：仓里还有 {found} 吨。',
  },
  'grain-left-in-tank': {
    en: 'The harvester leaves or ends with {found} t in its tank.',
    zh: '离开地块或收工时，粮仓里还有 {found} 吨。',
  },
  'transfer-unmatched': {
    en: '{subject} has no loading with the same field, times and tonnes.',
    zh: '{subject} 没有地块、时间和吨数都相同的卸粮步骤。',
  },
  'truck-overloaded': {
    en: 'The truck carries {expected} t and gets {found} t.',
    zh: '运粮车载重 {expected} 吨，却装到 {found} 吨。',
  },
  'lots-mixed': {
    en: 'Lot {found} is loaded on top of lot {expected}.',
    zh: '批次 {found} 与车上的批次 {expected} 混装。',
  },
  'partial-tip': {
    en: 'It unloads {found} t, but the whole load is {expected} t.',
    zh: '卸下 {found} 吨，整车却是 {expected} 吨。',
  },
  'truck-not-full': {
    en: 'Only the last load may be short: this one has {found} of {expected} t.',
    zh: '只有最后一车可以不满：载重 {expected} 吨，这一车 {found} 吨。',
  },
  'truck-ends-loaded': {
    en: 'The truck ends the day with {found} t on board.',
    zh: '收工时车上还有 {found} 吨。',
  },
  'lot-not-taken': {
    en: '{subject} does not take lot {found}.',
    zh: '{subject} 不接收批次 {found}。',
  },
  'no-free-bay': {
    en: 'All {expected} bays of {subject} are in use.',
    zh: '{subject} 的 {expected} 个卸车位都被占用。',
  },
  'station-overfilled': {
    en: '{subject} holds {expected} t and gets {found} t.',
    zh: '{subject} 只能收 {expected} 吨，却收了 {found} 吨。',
  },
  'truck-too-heavy': {
    en: '{subject} admits trucks of up to {expected} t, and this one carries {found} t.',
    zh: '{subject} 限 {expected} 吨以下的车，这辆车载重 {found} 吨。',
  },
  'station-off': {
    en: '{subject} is paused while the truck unloads.',
    zh: '卸车时 {subject} 暂停收粮。',
  },
  'station-closed': {
    en: '{subject} closes at minute {expected}, but unloading starts at {found}.',
    zh: '{subject} 第 {expected} 分钟起不再收粮，这一车第 {found} 分钟才卸。',
  },
  'machine-out': {
    en: 'It is out for the day from minute {expected}, but still works at {found}.',
    zh: '第 {expected} 分钟起当天退出，第 {found} 分钟却还在作业。',
  },
  'wrong-total': {
    en: 'totals.{subject} is {found}, but the steps give {expected}.',
    zh: 'totals.{subject} 写的是 {found}，按步骤算出 {expected}。',
  },
}

export function describeViolation(violation: Violation, language: Language): string {
  return MESSAGES[violation.rule][language].replace(/\{(\w+)\}/g, (_, key: keyof Evidence) => {
    const value = violation[key] ?? '—'
    return typeof value === 'number' ? String(Number(value.toFixed(4))) : value
  })
}
