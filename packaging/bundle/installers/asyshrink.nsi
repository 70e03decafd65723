; The Windows installer, for NSIS 3. bundle/windows.py runs it, and defines VERSION, BUNDLE, ICON, TARGET and KIBIBYTES.

; Debian's NSIS can make a 64-bit installer, which a Wine without 32-bit libraries needs. NSIS for Windows cannot.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Unicode true
!endif
SetCompressor /SOLID lzma
ManifestDPIAware true
RequestExecutionLevel user  ; many people cannot administer their work computer

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define PROGRAMS "Software\Microsoft\Windows\CurrentVersion\Uninstall"
!define ENTRY "${PROGRAMS}\AsyShrink"
!define OLD_ENTRY "${PROGRAMS}\AsyShrink_is1"  ; of the installers up to 1.1.0
!define FILE_TYPE "Software\Classes\.asyshrink"
!define PROJECT "Software\Classes\AsyShrink.Project"
!define FIRST_BUILD 17763  ; Windows 10 1809, the oldest that Qt runs on

Name AsyShrink
OutFile "${TARGET}"
InstallDir "$LOCALAPPDATA\Programs\AsyShrink"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "AsyShrink ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName AsyShrink
VIAddVersionKey /LANG=0 FileDescription AsyShrink
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\AsyShrink.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR

LangString ProjectType ${LANG_ENGLISH} "AsyShrink project"
LangString ProjectType ${LANG_PORTUGUESEBR} "Projeto do AsyShrink"
LangString StillOpen ${LANG_ENGLISH} "AsyShrink is open. Save your work and close it, then try again."
LangString StillOpen ${LANG_PORTUGUESEBR} "O AsyShrink está aberto. Salve seu trabalho, feche-o e tente de novo."
LangString TooOld ${LANG_ENGLISH} "AsyShrink needs 64-bit Windows 10 (1809) or newer."
LangString TooOld ${LANG_PORTUGUESEBR} "O AsyShrink precisa do Windows 10 (1809) de 64 bits, ou mais novo."
LangString Taken ${LANG_ENGLISH} "$INSTDIR holds another program. Choose another folder."
LangString Taken ${LANG_PORTUGUESEBR} "$INSTDIR contém outro programa. Escolha outra pasta."
LangString ForAllUsers ${LANG_ENGLISH} "An older AsyShrink is still installed for all users, in $0.$\n$\nRemove it? That needs an administrator, and other users of this computer would have to install AsyShrink again."
LangString ForAllUsers ${LANG_PORTUGUESEBR} "Um AsyShrink mais antigo continua instalado para todos os usuários, em $0.$\n$\nRemovê-lo? Isso exige um administrador, e os outros usuários deste computador teriam de instalar o AsyShrink de novo."

!macro Refuse MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel 2
  Quit
!macroend

; A running program cannot be opened for writing.
!macro RequireClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

; Only the app's own files go: people keep their work beside a program, too.
!macro RemoveApp
  !insertmacro RequireClosed AsyShrink.exe
  !insertmacro RequireClosed asyshrink.com
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\AsyShrink.exe"
  Delete "$INSTDIR\asyshrink.com"
  Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
!macroend

; If 1.1.0 or older lay in this very folder, its uninstaller must go, or it would later delete the new files.
!macro ForgetOldVersion ROOT
  ReadRegStr $0 ${ROOT} "${OLD_ENTRY}" "Inno Setup: App Path"
  ${If} $0 == $INSTDIR
    Delete "$INSTDIR\unins000.*"
    DeleteRegKey ${ROOT} "${OLD_ENTRY}"
  ${EndIf}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"  ; the file types have changed
!macroend

Function .onInit
  ReadRegStr $0 HKCU "${OLD_ENTRY}" "Inno Setup: App Path"
  ${If} $0 != ""
  ${AndIf} $INSTDIR == "$LOCALAPPDATA\Programs\AsyShrink"
    StrCpy $INSTDIR $0
  ${EndIf}
FunctionEnd

; 1.1.0 could be installed for all users, where this installer may not write. Its own uninstaller asks for the rights.
; A silent installation leaves that copy alone, since other people may use it.
Function OfferToRemoveCopyForAllUsers
  ReadRegStr $0 HKLM64 "${OLD_ENTRY}" "Inno Setup: App Path"
  ReadRegStr $1 HKLM64 "${OLD_ENTRY}" UninstallString
  ${If} $1 != ""
  ${AndIf} $0 != $INSTDIR
  ${AndIf} ${Cmd} `MessageBox MB_YESNO|MB_ICONQUESTION "$(ForAllUsers)" /SD IDNO IDYES`
    ExecWait "$1 /SILENT /NORESTART"
  ${EndIf}
FunctionEnd

Section
  ${IfNot} ${AtLeastBuild} ${FIRST_BUILD}
  ${OrIf} ${IsNativeIA32}
    !insertmacro Refuse "$(TooOld)"
  ${EndIf}
  ; Other programs have a folder of this name too.
  ${If} ${FileExists} "$INSTDIR\_internal\*"
  ${AndIfNot} ${FileExists} "$INSTDIR\AsyShrink.exe"
    !insertmacro Refuse "$(Taken)"
  ${EndIf}
  !insertmacro RemoveApp  ; an older version's libraries must not mix with the new ones
  !insertmacro ForgetOldVersion HKCU
  !insertmacro ForgetOldVersion HKLM64

  SetOutPath $INSTDIR
  File "${BUNDLE}\AsyShrink.exe"  ; first, so that an installation that was cut short can be repeated
  File /r /x AsyShrink.exe "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath $DOCUMENTS  ; where the shortcut starts
  CreateShortcut "$SMPROGRAMS\AsyShrink.lnk" "$INSTDIR\AsyShrink.exe"

  WriteRegStr HKCU "${FILE_TYPE}" "" AsyShrink.Project
  WriteRegStr HKCU "${PROJECT}" "" "$(ProjectType)"
  WriteRegStr HKCU "${PROJECT}\DefaultIcon" "" "$INSTDIR\AsyShrink.exe,0"
  WriteRegStr HKCU "${PROJECT}\shell\open\command" "" '"$INSTDIR\AsyShrink.exe" "%1"'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${ENTRY}" DisplayName AsyShrink
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\AsyShrink.exe"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KIBIBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  Call OfferToRemoveCopyForAllUsers
SectionEnd

Section Uninstall
  !insertmacro RemoveApp
  ; A copy that was installed later, elsewhere, owns these.
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\AsyShrink.lnk"
    DeleteRegKey HKCU "${FILE_TYPE}"
    DeleteRegKey HKCU "${PROJECT}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
  ${EndIf}
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
SectionEnd
