import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { findHeader, kindIn } from '#shared/import/header.ts'

export const IMPORT_EXTENSIONS =
  '.xlsx,.xls,.xlsm,.et,.ods,.csv,.tsv,.txt,.geojson,.json,.kml,.kmz,.ovkml,.ovkmz,.zip,.shp,.dbf,.prj,.cpg,.shx,.gpkg,.gpx,.xml'

/** What the import page is to read, wherever it was picked, dropped or pasted. */
export const incomingFiles = shallowRef<File[]>([])

export function hasHeadings(block: string[][]): boolean {
  const header = findHeader(block)
  return Boolean(header && kindIn(block) && block.length > header.lastRow + 1)
}

export function useImporting(): (incoming: File[] | string) => Promise<void> {
  const router = useRouter()
  return async (incoming) => {
    incomingFiles.value =
      typeof incoming === 'string' ? [new File([incoming], t('importing.pasted'))] : incoming
    // The road map takes what is dropped on it as roads.
    if (router.currentRoute.value.name !== 'roadEditor') await router.push({ name: 'import' })
  }
}

/** A weighbridge's report shares the ledger's preview, but belongs to the accounts. */
export const isPreviewingTickets = shallowRef(false)
