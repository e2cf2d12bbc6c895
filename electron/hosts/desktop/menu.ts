import { Menu, shell, type MenuItemConstructorOptions } from 'electron'
import type { Language } from '#shared/domain/settings.ts'

const LABELS = {
  file: { en: 'File', zh: '文件' },
  quit: { en: 'Quit', zh: '退出' },
  edit: { en: 'Edit', zh: '编辑' },
  undo: { en: 'Undo', zh: '撤销' },
  redo: { en: 'Redo', zh: '重做' },
  cut: { en: 'Cut', zh: '剪切' },
  copy: { en: 'Copy', zh: '复制' },
  paste: { en: 'Paste', zh: '粘贴' },
  selectAll: { en: 'Select all', zh: '全选' },
  view: { en: 'View', zh: '视图' },
  zoomIn: { en: 'Zoom in', zh: '放大' },
  zoomOut: { en: 'Zoom out', zh: '缩小' },
  resetZoom: { en: 'Actual size', zh: '实际大小' },
  help: { en: 'Help', zh: '帮助' },
  log: { en: 'Show log file', zh: '显示日志文件' },
} satisfies Record<string, Record<Language, string>>

type Role = keyof typeof LABELS & NonNullable<MenuItemConstructorOptions['role']>

export function setMenu(language: Language, logFile: string): void {
  const items = (...roles: Role[]): MenuItemConstructorOptions[] =>
    roles.map((role) => ({ role, label: LABELS[role][language] }))
  const showLog = {
    label: LABELS.log[language],
    click: (): void => shell.showItemInFolder(logFile),
  }
  const template: MenuItemConstructorOptions[] = [
    process.platform === 'darwin'
      ? { role: 'appMenu' }
      : { label: LABELS.file[language], submenu: items('quit') },
    {
      // Without this role, copy and paste do not work on macOS.
      role: 'editMenu',
      label: LABELS.edit[language],
      submenu: items('undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'),
    },
    { label: LABELS.view[language], submenu: items('zoomIn', 'zoomOut', 'resetZoom') },
    { role: 'help', label: LABELS.help[language], submenu: [showLog] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
