// The lists of all owners or drivers: their balances, and the areas for subsidy claims.
import { t } from '#renderer/locales/i18n.ts'
import { balanceOf, effectOf, type OwnerAccount } from '#shared/accounts/account.ts'
import { sumYuan } from '#shared/accounts/money.ts'
import type { AccountState } from '#shared/accounts/season-accounts.ts'
import type { Payment } from '#shared/accounts/terms.ts'
import { areaCell, areaTitle, yuanCell, yuanTitle, type AccountDocument } from './document.ts'
import { accountName, gapTexts } from './statement.ts'

function stateText({ account, settledAt, presentTotalYuan }: AccountState): string {
  if (presentTotalYuan !== undefined) return t('accounts.states.changed')
  if (settledAt) return t('accounts.states.settled')
  return t(gapTexts(account).length ? 'accounts.states.incomplete' : 'accounts.states.open')
}

export function balanceList(
  subject: 'owners' | 'drivers',
  states: AccountState[],
  paymentsOf: (party: string) => Payment[],
): AccountDocument {
  const sums = states.map(({ account }) => {
    const own = paymentsOf(account.party)
    return [account.totalYuan, sumYuan(own.map(effectOf)), balanceOf(account, own)]
  })
  const isOwners = subject === 'owners'
  const section = {
    titles: [
      t(isOwners ? 'tickets.owner' : 'terms.machine'),
      t(isOwners ? 'keys.village' : 'keys.driver'),
      t('keys.phone'),
      ...[t('accounts.charges'), t('terms.payments'), t('accounts.balance')].map(yuanTitle),
      t('tickets.state'),
    ],
    rows: states.map((state, at) => {
      const { account } = state
      const detail = account.kind === 'owner' ? account.village : account.driver
      return [
        accountName(account),
        detail ?? '',
        account.phone ?? '',
        ...sums[at].map(yuanCell),
        stateText(state),
      ]
    }),
    total: [
      t('results.total'),
      '',
      '',
      ...[0, 1, 2].map((at) => yuanCell(sumYuan(sums.map((own) => own[at])))),
      '',
    ],
    notes: [t('accounts.signsAndRounding')],
    parties: states.map(({ account }) => account.party),
  }
  const title = t(isOwners ? 'accounts.ownersList' : 'accounts.driversList')
  return { title, head: [], warnings: [], sections: [section], conclusion: [], signatures: [] }
}

/** A row for each owner and crop, by village. Villages keep their order: sorting would put 二组 before 一组. */
export function areaList(owners: OwnerAccount[]): AccountDocument {
  const lines = [...Map.groupBy(owners, ({ village }) => village).values()]
    .flat()
    .flatMap((owner) => {
      const cut = owner.fields.filter(({ areaHa }) => areaHa > 0)
      return [...Map.groupBy(cut, ({ crop = '' }) => crop)].map(([crop, fields]) => ({
        owner,
        crop,
        fields,
      }))
    })
  const areasHa = (own: typeof lines): number[] =>
    own.flatMap(({ fields }) => fields.map(({ areaHa }) => areaHa))
  const section = {
    titles: [
      t('accounts.serial'),
      t('keys.village'),
      t('tickets.owner'),
      t('keys.phone'),
      t('tickets.crop'),
      t('accounts.cutOn'),
      areaTitle(),
      t('accounts.signature'),
    ],
    rows: lines.map((line, at) => {
      const { owner, crop, fields } = line
      const dates = fields.flatMap(({ date }) => date ?? []).sort()
      const span = [...new Set([dates.at(0), dates.at(-1)])].join(' – ')
      return [
        String(at + 1),
        owner.village ?? '',
        accountName(owner),
        owner.phone ?? '',
        crop,
        span,
        areaCell(...areasHa([line])),
        '',
      ]
    }),
    total: [t('results.total'), '', '', '', '', '', areaCell(...areasHa(lines)), ''],
    isSigned: true,
  }
  return {
    title: t('accounts.areaList'),
    head: [],
    warnings: [],
    sections: [section],
    conclusion: [],
    signatures: [t('accounts.centreSigns'), t('accounts.villageSigns'), t('accounts.signedOn')],
  }
}
