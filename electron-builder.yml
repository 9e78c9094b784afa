appId: org.holdfast.app
artifactName: Holdfast-${version}-${os}-${arch}.${ext}
icon: src-main/desktop/icon.png
publish: null

files:
  - out/**
  - samples/*.csv
  - LICENSE
  # The addon's prebuilt binaries serve Electron. A build made for Node 20 would win over them.
  - '!node_modules/better-sqlite3/{build,deps,src}/**'
  - '!node_modules/node-addon-api/**'
npmRebuild: false
asarUnpack:
  - '**/*.node'

fileAssociations:
  - ext: holdfast
    name: Holdfast workspace
    description: Holdfast workspace
    mimeType: application/x-holdfast
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

toolsets:
  # The default runtime needs FUSE 2, and always starts the app with --no-sandbox.
  appimage: 1.0.3

win:
  target: nsis
nsis:
  # NSIS registers file associations only for an install for all users.
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.business
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  # The name "holdfast" belongs to the command line.
  executableName: holdfast-desktop
  syncDesktopName: true
  category: Science
  maintainer: The Holdfast authors
  target: [AppImage, deb]
