// Puts a message on the clipboard, to be pasted into WeChat.
import { t } from '#renderer/locales/i18n.ts'
import { messageText, type PhoneMessage } from '#shared/sheets/phone-messages.ts'
import { notify } from '../notify.ts'
import { messagePicture } from './message-picture.ts'

export async function copyText(message: PhoneMessage): Promise<void> {
  await navigator.clipboard.writeText(messageText(message))
  notify(t('phone.copied'))
}

export async function copyPicture(message: PhoneMessage): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': messagePicture(message) })])
  notify(t('phone.copied'))
}
