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
  - '!node_modules/{zod,node-addon-api}/**'
  - '!node_modules/better-sqlite3/{deps,src,prebuilds}/**'
  - node_modules/better-sqlite3/prebuilds/${platform}-${arch}.node
  - '!node_modules/@expo-google-fonts/*/*/**'
  - node_modules/@expo-google-fonts/noto-sans/{400Regular,600SemiBold}/*.ttf
  - node_modules/@expo-google-fonts/noto-sans-sc/400Regular/*.ttf
extraResources:
  - from: dist/NOTICES.txt
    to: NOTICES.txt
asar:
  smartUnpack: false
asarUnpack: '**/*.node'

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
win:
  target: nsis
nsis:
  # File associations need an installation for all users.
  perMachine: true
  oneClick: false
mac:
  category: public.app-category.business
  target:
    - target: dmg
      arch: [arm64, x64]
linux:
  category: Office
  executableName: evenhand-desktop # The command is evenhand.
  target: [AppImage, tar.gz]
