import { chromium } from 'playwright-core'
import { findBrowser } from '../../build/scripts/find-browser.ts'

/** The users' laptop, less the browser's own bars. */
export const LAPTOP = { width: 1366, height: 700 }

/** Each of these starts one more process for every window, which no test sees. */
const UNSEEN_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'SpareRendererForSitePerProcess',
]
/** Playwright turns these off too, but Chromium reads only the last such list. */
const DISTURBING_FEATURES = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
]

export function launchBrowser() {
  const args = [
    '--disable-quic',
    // Drawing directly costs less than drawing through an emulated graphics card.
    '--disable-gpu',
    '--disable-software-rasterizer',
    `--disable-features=${[...UNSEEN_FEATURES, ...DISTURBING_FEATURES]}`,
  ]
  return chromium.launch({ executablePath: findBrowser(), args })
}
