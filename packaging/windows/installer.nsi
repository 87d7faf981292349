; For one user, with no administrator. `scripts/package-windows` gives VERSION, STAGE, SIZE_KB and OUT.
; The data folder is %LOCALAPPDATA%\myoarcade, which nothing here touches.

Target amd64-unicode
Name "myoarcade"
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
BrandingText "myoarcade ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\myoarcade"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\myoarcade"

!include MUI2.nsh
!define MUI_ICON "${STAGE}/myoarcade.ico"
!define MUI_UNICON "${STAGE}/myoarcade.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\myoarcade.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The system's language chooses among these, and the first stands in for any other.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE Russian

LangString DataStays ${LANG_ENGLISH} "myoarcade will be removed. People's results stay in $LOCALAPPDATA\myoarcade."
LangString DataStays ${LANG_SPANISH} "Se quitará myoarcade. Los resultados se conservan en $LOCALAPPDATA\myoarcade."
LangString DataStays ${LANG_GERMAN} "myoarcade wird entfernt. Die Ergebnisse bleiben in $LOCALAPPDATA\myoarcade erhalten."
LangString DataStays ${LANG_FRENCH} "myoarcade va être retiré. Les résultats restent dans $LOCALAPPDATA\myoarcade."
LangString DataStays ${LANG_RUSSIAN} "myoarcade будет удалён. Результаты останутся в $LOCALAPPDATA\myoarcade."

Section
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/files/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    SetOutPath "$PROFILE"
    CreateShortcut "$SMPROGRAMS\myoarcade.lnk" "$INSTDIR\myoarcade.exe"
    ; A terminal that knows the command, so that the user's own PATH need not be edited.
    CreateShortcut "$SMPROGRAMS\myoarcade terminal.lnk" "$SYSDIR\cmd.exe" '/k set "PATH=$INSTDIR;%PATH%"'

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "myoarcade"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\myoarcade.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${SIZE_KB}
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !include "${STAGE}/remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\myoarcade.lnk"
    Delete "$SMPROGRAMS\myoarcade terminal.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
