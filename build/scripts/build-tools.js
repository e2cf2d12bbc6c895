// `npm install --global GIT_URL` builds its clone without installing the build tools there.
// Plain JavaScript, because the Node that runs TypeScript is one of them.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import process from 'node:process'

if (!existsSync('node_modules/vite')) {
  const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env
  // npm would link the command to its temporary clone, and then delete the clone.
  if (isGlobal === 'true' && copies !== 'true' && basename(process.cwd()).startsWith('git-clone')) {
    process.stderr.write('To install GrainRelay globally from git, add --install-links.\n')
    process.exit(1)
  }
  execSync('npm install --global=false --location=project --prefix=. --include=dev --no-save', {
    stdio: 'inherit',
  })
}
