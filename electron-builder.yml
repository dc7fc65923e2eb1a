appId: app.evenhand.desktop
productName: Evenhand
directories:
  output: release
  buildResources: assets

# better-sqlite3 ships Node-API binaries, which need no rebuild.
npmRebuild: false
files:
  - dist/{node,preload,renderer}/**
  - assets/icon.png
  - '!node_modules/**/*.{map,ts,cts,mts,md,png}'
  - '!node_modules/zod/**'
  - '!node_modules/@expo-google-fonts/*/*/**'
  - node_modules/@expo-google-fonts/noto-sans/{400Regular,600SemiBold}/*.ttf
  - node_modules/@expo-google-fonts/noto-sans-sc/400Regular/*.ttf
  # It is a development dependency, so that those who install only the command or the library are spared it.
  - from: node_modules/better-sqlite3
    to: node_modules/better-sqlite3
    filter: [package.json, lib/**]
extraResources:
  - from: dist/NOTICES.txt
    to: NOTICES.txt
asar:
  smartUnpack: false
asarUnpack: '**/*.node'
afterPack: ./scripts/packaging/sqlite-check.ts
artifactBuildCompleted: ./scripts/packaging/deb.ts

electronFuses:
  runAsNode: false
  enableCookieEncryption: false # There are no cookies, and this would ask for the system's keychain.
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  loadBrowserProcessSpecificV8Snapshot: false # The app has no snapshot of its own, and would not start.
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: evenhand
    name: Evenhand case
    description: Evenhand case
    mimeType: application/x-evenhand-case
    role: Editor

publish: null

# Each system names its own SQLite, because ${platform} would be that of the machine that builds.
win:
  target: nsis
  files:
    - from: node_modules/better-sqlite3/prebuilds
      to: node_modules/better-sqlite3/prebuilds
      filter: win32-${arch}.node
nsis:
  # File associations need an installation for all users.
  perMachine: true
  oneClick: false
mac:
  category: public.app-category.business
  target:
    - target: dmg
      arch: [arm64, x64]
  files:
    - from: node_modules/better-sqlite3/prebuilds
      to: node_modules/better-sqlite3/prebuilds
      filter: darwin-${arch}.node
linux:
  executableName: evenhand-desktop # The command is evenhand.
  # The .deb is made from it. There is no AppImage, whose menu entry would switch Chromium's sandbox off.
  target: tar.gz
  files:
    - from: node_modules/better-sqlite3/prebuilds
      to: node_modules/better-sqlite3/prebuilds
      filter: linux-${arch}.node
